format: 1
id: fcc-kdb447498-d04
aliases: [d04]
version: 1.0.0
title: FCC exemptions from routine RF exposure evaluation (KDB 447498 D04)
summary: >-
  The exemptions of 47 CFR 1.1307(b)(3) as KDB 447498 D04 applies them, then the MPE limits for what is not exempt.
  One source needs any one exemption. The thresholds are the same for workers.
effective: { from: 2021-05-03 }
include: [fcc/evaluation]

definitions:
  erp-for-exemptions:
    title: ERP when the gain is unknown
    cite: 47 CFR 1.1307(b)(3)(i)(C)
    verified: rule-text
    note: >-
      Available power may stand in for an unknown ERP only if the antenna is at most λ/4 long or has less gain than a
      dipole. The device file must say so, with small_antenna. This is applied to option B too.
    given: { P: available_power in mW, ERP: average_erp in mW }
    steps:
      exemption_erp:
        title: ERP for the exemptions
        unit: mW
        table:
          small_antenna is no: ERP
          small_antenna is yes: first_given(ERP, P)
    examples:
      - computed: from the condition on the antenna
        with: { power: 5 mW }
        cases:
          - expect: { exemption_erp: none }
          - { with: { small_antenna: "yes" }, expect: { exemption_erp: 5 mW } }
          - { with: { small_antenna: "yes", gain: 10 dBd }, expect: { exemption_erp: 50 mW } }
          - { with: { gain: 10 dBd }, expect: { exemption_erp: 50 mW } }

rules:
  one-milliwatt:
    title: 1 mW exemption (option A)
    cite: 47 CFR 1.1307(b)(3)(i)(A)
    verified: quoted
    note: This is about available power, not ERP, and holds at any distance. The frequency range is from KDB 447498 D04.
    grants: exempt
    given: { f: frequency in MHz, P: available_power in mW }
    applies: [0.1 <= f <= 100000]
    test: P <= 1
    examples:
      - computed: from the threshold and the ends of its range
        with: { frequency: 2450 MHz, power: 0 dBm }
        cases:
          - expect: { ratio: 1, status: met, verdict: exempt }
          - { with: { power: 1.001 mW }, expect: { status: not-met } }
          - { with: { gain: 20 dBi, distance: 0 mm, implant: "yes" }, expect: { status: met } }
          - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
          - { with: { frequency: 100 kHz }, expect: { status: met } }
          - { with: { frequency: 100 GHz }, expect: { status: met } }
          - { with: { frequency: 100.01 GHz }, expect: { status: not-applicable } }
      - computed: from the field strength of FCC ID VYYDM28LEUSH228V0, at 0 dBi
        note: That report holds its ERP of 0.78 mW against 1 mW, but the rule is about available power.
        with: { frequency: 433.92 MHz, field_strength: 96.30 dBuV/m @ 3 m }
        expect: { value: 1.27974 mW, status: not-met, verdict: incomplete }

  sar-based:
    title: SAR-based exemption (option B)
    cite: 47 CFR 1.1307(b)(3)(i)(B)
    verified: quoted
    grants: exempt
    given: { f: frequency in GHz, separation: distance in cm, P: available_power in mW, ERP: exemption_erp in mW }
    applies:
      - 0.3 <= f <= 6
      - separation <= 40
      - when: implant is no
        otherwise: a medical implant has only the 1 mW exemption
    steps:
      d:
        title: Distance in the formula
        unit: cm
        table:
          separation < 0.5:
            formula: 0.5
            unverified: Under 5 mm, labs compute the threshold at 5 mm. The CFR has no such clause.
          0.5 <= separation <= 40: separation
      ERP20:
        title: Threshold at 20 cm
        unit: mW
        table:
          0.3 <= f < 1.5: 2040 * f
          1.5 <= f <= 6: 3060
      x:
        title: Exponent
        formula: -log10(60 / (ERP20 * sqrt(f)))
      Pth:
        title: Threshold
        unit: mW
        table:
          d <= 20: ERP20 * (d / 20)^x
          20 < d: ERP20
      threshold:
        title: Threshold for the body part
        note: The extremity factor stops at 20 cm, because from there Pth already reaches the MPE limit.
        unit: mW
        cases:
          body_part is extremity and d < 20:
            formula: 2.5 * Pth
            unverified: For a 10-g extremity, D04 multiplies the threshold by 2.5. The CFR has no such clause.
          otherwise: Pth
    test: max(P, ERP) <= threshold
    examples:
      - published: FCC ID VYY-DD1146H
        with: { frequency: 433.92 MHz, power: -9 dBm, gain: 0 dBi, distance: 5 mm }
        expect: { Pth: 23.17 mW, value: 0.13 mW, ratio: 0.01, status: met }
      - published: FCC 19-126, Table 1
        with: { power: 1 mW, gain: 0 dBi }
        cases:
          - { with: { frequency: 300 MHz, distance: 5 mm }, expect: { Pth: 39 mW } }
          - { with: { frequency: 300 MHz, distance: 20 mm }, expect: { Pth: 110 mW } }
          - { with: { frequency: 450 MHz, distance: 10 mm }, expect: { Pth: 44 mW } }
          - { with: { frequency: 835 MHz, distance: 5 mm }, expect: { Pth: 9.2 mW } }
          - { with: { frequency: 835 MHz, distance: 15 mm }, expect: { Pth: 44 mW } }
      - computed: from the formula, at the edges in frequency
        with: { power: 1 mW, gain: 0 dBi, distance: 5 mm }
        cases:
          - { with: { frequency: 299.9 MHz }, expect: { status: not-applicable } }
          - { with: { frequency: 300 MHz }, expect: { limit: 38.8826 mW } }
          - { with: { frequency: 1499 MHz }, expect: { ERP20: 3057.96 mW, limit: 4.06859 mW } }
          - { with: { frequency: 1500 MHz }, expect: { ERP20: 3060 mW, limit: 4.06478 mW } }
          - { with: { frequency: 1501 MHz }, expect: { ERP20: 3060 mW, limit: 4.06261 mW } }
          - { with: { frequency: 6000 MHz }, expect: { limit: 1.33896 mW } }
          - { with: { frequency: 6001 MHz }, expect: { status: not-applicable } }
      - computed: from the formula, at the edges in distance
        with: { frequency: 2450 MHz, power: 1 mW, gain: 0 dBi }
        cases:
          - { with: { distance: 0 mm }, expect: { limit: 2.74383 mW } }
          - { with: { distance: 4.999 mm }, expect: { limit: 2.74383 mW, unverified: "yes" } }
          - { with: { distance: 5 mm }, expect: { limit: 2.74383 mW, unverified: "no" } }
          - { with: { distance: 5.001 mm }, expect: { limit: 2.74488 mW } }
          - { with: { distance: 19.99 cm }, expect: { limit: 3057.09 mW } }
          - { with: { distance: 19.99 cm, body_part: extremity }, expect: { limit: 7642.73 mW } }
          - { with: { distance: 20 cm, body_part: extremity }, expect: { limit: 3060 mW } }
          - { with: { distance: 20.01 cm }, expect: { limit: 3060 mW } }
          - { with: { distance: 40 cm }, expect: { limit: 3060 mW } }
          - { with: { distance: 40.01 cm }, expect: { status: not-applicable } }
      - computed: from the greater of available power and ERP, at the threshold; Pth is 60/√f at 2 cm
        with: { frequency: 4 GHz, distance: 2 cm }
        cases:
          - { with: { power: 30 mW, gain: 0 dBi }, expect: { limit: 30 mW, status: met, rule: sar-based } }
          - { with: { power: 30.01 mW, gain: 0 dBi }, expect: { status: not-met } }
          - { with: { power: 4 mW, gain: 10 dBd }, expect: { value: 40 mW, status: not-met } }
          - { with: { power: 2 mW }, expect: { status: missing-input, verdict: incomplete } }
          - { with: { power: 2 mW, gain: 0 dBi, implant: "yes" }, expect: { status: not-applicable } }

  mpe-based:
    title: MPE-based exemption (option C)
    cite: 47 CFR 1.1307(b)(3)(i)(C), Table 1
    verified: rule-text
    grants: exempt
    given: { f: frequency in MHz, R: distance in m, ERP: exemption_erp in W, near_field_edge: in m }
    applies:
      - 0.3 <= f <= 100000
      - when: R >= near_field_edge
        otherwise: "{R} is inside λ/2π = {near_field_edge}"
      - when: implant is no
        otherwise: a medical implant has only the 1 mW exemption
    steps:
      ERPth:
        title: Threshold ERP
        note: >-
          The rows share their edges, and the lower threshold is taken there. The rule's rounded constants make small
          jumps at 1.34, 30 and 300 MHz.
        unit: W
        on_edge: lower
        table:
          0.3 <= f <= 1.34: 1920 * R^2
          1.34 <= f <= 30: 3450 * R^2 / f^2
          30 <= f <= 300: 3.83 * R^2
          300 <= f <= 1500: 0.0128 * R^2 * f
          1500 <= f <= 100000: 19.2 * R^2
    test: ERP <= ERPth
    report_in: mW
    examples:
      - computed: from Table 1, on each edge and on both sides of it
        with: { erp: 1 W, distance: 200 m }
        cases:
          - { with: { frequency: 0.2999 MHz }, expect: { status: not-applicable } }
          - { with: { frequency: 0.3 MHz }, expect: { ERPth: 76800 kW } }
          - { with: { frequency: 1.339 MHz }, expect: { ERPth: 76800 kW } }
          - { with: { frequency: 1.34 MHz }, expect: { ERPth: 76800 kW } }
          - { with: { frequency: 1.341 MHz }, expect: { ERPth: 76740 kW } }
          - { with: { frequency: 29.98 MHz }, expect: { ERPth: 153.538 kW } }
          - { with: { frequency: 30 MHz }, expect: { ERPth: 153.2 kW } }
          - { with: { frequency: 30.02 MHz }, expect: { ERPth: 153.2 kW } }
          - { with: { frequency: 299.8 MHz }, expect: { ERPth: 153.2 kW } }
          - { with: { frequency: 300 MHz }, expect: { ERPth: 153.2 kW } }
          - { with: { frequency: 300.2 MHz }, expect: { ERPth: 153.702 kW } }
          - { with: { frequency: 1499 MHz }, expect: { ERPth: 767.488 kW } }
          - { with: { frequency: 1500 MHz }, expect: { ERPth: 768 kW } }
          - { with: { frequency: 1501 MHz }, expect: { ERPth: 768 kW } }
          - { with: { frequency: 100000 MHz }, expect: { ERPth: 768 kW } }
          - { with: { frequency: 100001 MHz }, expect: { status: not-applicable } }
      - computed: from Table 1, at the threshold
        with: { frequency: 1000 MHz, erp: 12.8 W, distance: 1 m }
        cases:
          - expect: { limit: 12800 mW, status: met, rule: mpe-based }
          - { with: { erp: 12.81 W }, expect: { status: not-met } }
          - { with: { implant: "yes" }, expect: { status: not-applicable } }
      - computed: from λ/2π, which is 1 m at 47.713451592369 MHz
        with: { frequency: 47.713451592369 MHz, erp: 1 W }
        cases:
          - { with: { distance: 1 m }, expect: { ERPth: 3.83 W, status: met } }
          - { with: { distance: 99.9 cm }, expect: { status: not-applicable } }
          - { with: { distance: 99.9 cm, allow_near_field: "yes" }, expect: { status: not-applicable } }

group_rules:
  total-under-one-milliwatt:
    title: Several sources under 1 mW in total
    cite: 47 CFR 1.1307(b)(3)(ii)(A)
    verified: rule-text
    note: The total must be under 1 mW; exactly 1 mW does not meet this. Antenna spacing does not matter.
    grants: exempt
    each_source:
      given: { P: value of one-milliwatt in mW }
    test: sum(P) < 1
    examples:
      - computed: from the sum of the powers
        with: { frequency: 2450 MHz }
        cases:
          - { sources: [{ power: 0.5 mW }, { power: 0.4999 mW }], expect: { value: 0.9999 mW, status: met } }
          - { sources: [{ power: 0.5 mW }, { power: 0.5 mW }], expect: { status: not-met } }

  each-one-milliwatt:
    title: Several sources of at most 1 mW each, 2 cm apart
    cite: 47 CFR 1.1307(b)(3)(ii)(A)
    verified: rule-text
    grants: exempt
    each_source:
      given: { P: value of one-milliwatt in mW }
    given: { spacing: antenna_spacing in cm }
    applies: [spacing >= 2]
    test: highest(P) <= 1
    examples:
      - computed: from the edges at 1 mW and 2 cm
        with: { frequency: 2450 MHz }
        sources: [{ power: 1 mW }, { power: 1 mW }]
        cases:
          - { with: { antenna_spacing: 2 cm }, expect: { status: met, verdict: exempt } }
          - { with: { antenna_spacing: 1.999 cm }, expect: { status: not-applicable } }
          - { expect: { status: not-applicable }, note: The spacing is unknown. }
          - with: { antenna_spacing: 2 cm }
            sources: [{ power: 0.1 mW }, { power: 1.001 mW }]
            expect: { status: not-met }

  exemption-sum:
    title: Sum of the fractions of each threshold
    cite: 47 CFR 1.1307(b)(3)(ii)(B)
    verified: rule-text
    note: >-
      Each source enters once, by its lowest term that applies. There is no term for the 1 mW exemption, which combines
      with nothing else. A measurement is held against the general-population limit, for workers too.
    grants: exempt
    each_source:
      given:
        option_B: ratio of sar-based
        option_C: ratio of mpe-based
        SAR: value of measured-sar in W/kg
        SAR_general: in W/kg
        S: value of measured-power-density in mW/cm²
        S_general: in mW/cm²
      steps:
        fraction:
          title: Lowest fraction that applies
          formula: min_given(option_B, option_C, SAR / SAR_general, S / S_general)
    applies:
      - when: implant is no
        otherwise: a medical implant has only the 1 mW exemptions
    test: sum(fraction) <= 1
    advice:
      - message: >-
          Lower the powers, or have the largest contributors evaluated and give measured_sar or measured_power_density.
    examples:
      - computed: from the fractions of option B, 3060 mW at 30 cm, and option C, 19.2 W at 1 m
        with: { frequency: 2450 MHz, gain: 0 dBd }
        cases:
          - sources: [{ power: 1530 mW, distance: 30 cm }, { power: 9.6 W, distance: 1 m }]
            expect: { fraction: 0.5, value: 1, status: met, rule: exemption-sum }
          - sources: [{ power: 1530 mW, distance: 30 cm }, { power: 9.61 W, distance: 1 m }]
            expect: { status: not-met }
          - note: At 40 cm both options apply, and option C gives the lower fraction.
            sources: [{ power: 1536 mW, distance: 40 cm }, { power: 1536 mW, distance: 40 cm }]
            expect: { fraction: 0.5, status: met }
          - note: No option covers 60 GHz at 0 mm, and there is no fraction of 1 mW.
            sources: [{ power: 0.1 mW, distance: 0 mm, frequency: 60 GHz }, { power: 2 mW, distance: 30 cm }]
            expect: { status: not-applicable, verdict: evaluation-required }
      - computed: from measurements over the general-population limits
        with: { frequency: 2450 MHz, power: 10 W, gain: 0 dBi, distance: 20 cm }
        sources: [{ distance: 5 mm, measured_sar: 0.8 W/kg }, { measured_power_density: 0.3 mW/cm² }]
        cases:
          - expect: { fraction: 0.5, value: 0.8, status: met }
          - { with: { population: occupational }, expect: { value: 0.8 } }
          - { with: { implant: "yes" }, expect: { status: not-applicable } }

audit:
  claims:
    threshold: [limit of sar-based in mW, limit of mpe-based in mW, limit of one-milliwatt in mW]
    limit: [limit of sar-based in mW, limit of mpe-based in mW, limit of one-milliwatt in mW]
    ratio: [ratio of sar-based, ratio of mpe-based, ratio of one-milliwatt]
  rounded: [x of sar-based, ERP20 of sar-based in mW, Pth of sar-based in mW]
  slips:
    erp-alone:
      title: ERP alone, where the greater of it and the available power counts
      given: { value: value of sar-based in mW, ERP: average_erp in mW }
      instead: { value: ERP }
