format: 1
id: fcc-kdb447498-d04
aliases: [d04]
version: 1.1.1
title: FCC exemptions from routine RF exposure evaluation (KDB 447498 D04)
summary: >-
  This pack applies the exemptions of 47 CFR 1.1307(b)(3), as KDB 447498 D04 describes them. A source needs any one of
  them. A source that is not exempt is compared with the MPE limits. The thresholds are the same for workers.
effective: { from: 2021-05-03 }
include: [fcc/evaluation]
settings_in: [audit/fcc/kdb447498-d04]
examples_in: examples/fcc/kdb447498-d04

definitions:
  erp-for-exemptions:
    title: ERP when the gain is unknown
    cite: 47 CFR 1.1307(b)(3)(i)(C)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    note: >-
      A small antenna is at most λ/4 long, or has less gain than a dipole. The SAR-based exemption uses this ERP too.
    given: { P: available_power in mW, ERP: average_erp in mW }
    steps:
      exemption_erp:
        title: ERP for the exemptions
        symbol: ERP_ex
        unit: mW
        table:
          small_antenna is no: ERP
          small_antenna is yes: first_given(ERP, P)

rules:
  one-milliwatt:
    title: 1 mW exemption (option A)
    cite: 47 CFR 1.1307(b)(3)(i)(A)
    verified: quoted
    source: >-
      The range is from KDB 447498 D04 v01, B.2, as quoted in the exhibit of FCC ID VYYDM28LEUSH228V0. The limit is in
      47 CFR, edition of 2026-09-23.
    note: The test is on the available power, not the ERP, and applies at any distance.
    grants: exempt
    given: { f: frequency in MHz, P: available_power in mW }
    applies: [0.1 <= f <= 100000]
    test: P <= 1

  sar-based:
    title: SAR-based exemption (option B)
    cite: 47 CFR 1.1307(b)(3)(i)(B)
    verified: quoted
    source: >-
      The formula was read as quoted in the exhibit of FCC ID VYY-DD1146H. The ranges are in 47 CFR, edition of
      2026-09-23.
    grants: exempt
    given: { f: frequency in GHz, separation: distance in cm, P: available_power in mW, ERP: exemption_erp in mW }
    applies:
      - 0.3 <= f <= 6
      - separation <= 40
      - when: implant is no
        otherwise: a medical implant has only the 1 mW exemption
    steps:
      d:
        title: Distance used in the formula
        symbol: d_eff
        unit: cm
        table:
          separation < 0.5:
            formula: 0.5
            unverified: Under 5 mm, labs compute the threshold at 5 mm. The CFR has no such clause.
          0.5 <= separation <= 40: separation
      ERP20:
        title: Threshold at 20 cm
        symbol: ERP_20cm
        unit: mW
        table:
          0.3 <= f < 1.5: 2040 * f
          1.5 <= f <= 6: 3060
      x:
        title: Exponent
        formula: -log10(60 / (ERP20 * sqrt(f)))
      Pth:
        title: Threshold
        symbol: P_th
        unit: mW
        table:
          d <= 20: ERP20 * (d / 20)^x
          20 < d: ERP20
      threshold:
        title: Threshold for the body part
        symbol: P_lim
        note: The extremity factor stops at 20 cm, because from there Pth already reaches the MPE limit.
        unit: mW
        cases:
          body_part is extremity and d < 20:
            formula: 2.5 * Pth
            unverified: For a 10-g extremity, D04 multiplies the threshold by 2.5. The CFR has no such clause.
          otherwise: Pth
    test: max(P, ERP) <= threshold

  mpe-based:
    title: MPE-based exemption (option C)
    cite: 47 CFR 1.1307(b)(3)(i)(C), Table 1
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    grants: exempt
    given: { f: frequency in MHz, R: distance in m, ERP: exemption_erp in W, near_field_edge: in m }
    applies:
      - 0.3 <= f <= 100000
      - when: R >= near_field_edge
        title: λ/2π, the edge of the near field
        otherwise: "{R} is inside λ/2π = {near_field_edge}"
      - when: implant is no
        otherwise: a medical implant has only the 1 mW exemption
    steps:
      ERPth:
        title: Threshold ERP
        symbol: ERP_th
        note: The rule's rounded constants make small jumps at 1.34, 30 and 300 MHz.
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

group_rules:
  total-under-one-milliwatt:
    title: Several sources under 1 mW in total
    cite: 47 CFR 1.1307(b)(3)(ii)(A)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    note: The total must be under 1 mW; exactly 1 mW does not meet this. Antenna spacing does not matter.
    grants: exempt
    each_source:
      given: { P: value of one-milliwatt in mW }
    test: sum(P) < 1

  each-one-milliwatt:
    title: Several sources of at most 1 mW each, 2 cm apart
    cite: 47 CFR 1.1307(b)(3)(ii)(A)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    grants: exempt
    each_source:
      given: { P: value of one-milliwatt in mW }
    given: { spacing: antenna_spacing in cm }
    applies: [spacing >= 2]
    test: highest(P) <= 1

  exemption-sum:
    title: Sum of the fractions of each threshold
    cite: 47 CFR 1.1307(b)(3)(ii)(B)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    note: >-
      Each source enters once, by its lowest term that applies. There is no term for the 1 mW exemption, which combines
      with nothing else. A measurement is compared with the general-population limit, for workers too.
    grants: exempt
    each_source:
      given:
        r_B: ratio of sar-based
        r_C: ratio of mpe-based
        SAR: value of measured-sar in W/kg
        SAR_general: in W/kg
        S: value of measured-power-density in mW/cm²
        S_general: in mW/cm²
      steps:
        fraction:
          title: Fraction of the threshold
          symbol: r
          formula: min_given(r_B, r_C, SAR / SAR_general, S / S_general)
    applies:
      - when: implant is no
        otherwise: a medical implant has only the 1 mW exemptions
    test: sum(fraction) <= 1
    advice:
      - message: >-
          Lower the powers, or have the largest contributors evaluated and give measured_sar or measured_power_density.
