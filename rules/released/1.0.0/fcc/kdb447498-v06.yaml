format: 1
id: fcc-kdb447498-v06
aliases: [v06]
version: 1.0.0
title: FCC SAR test exclusion (KDB 447498 D01 v06)
summary: >-
  The SAR test exclusions of KDB 447498 D01 v06 for portable devices, and the MPE limits from 20 cm up. There is no
  exclusion above 6 GHz. The thresholds are the same for workers.
include: [fcc/evaluation, fcc/v06-implants]

definitions:
  exclusion-terms:
    title: Terms of the SAR test exclusion
    cite: KDB 447498 D01 v06, 4.3.1
    verified: quoted
    given: { d: distance in mm }
    steps:
      "N":
        title: Numeric threshold
        table:
          body_part is head-body: 3.0
          body_part is extremity: 7.5
      d_least:
        title: Distance, taken as 5 mm when less
        unit: mm
        formula: max(d, 5)
      d_rounded:
        title: Distance to the nearest mm
        unit: mm
        formula: round(d_least, 0)
    examples:
      - computed: from the wording of 4.3.1 a)
        cases:
          - { with: { distance: 0 mm }, expect: { d_least: 5 mm, d_rounded: 5 mm, "N": 3.0 } }
          - { with: { distance: 5.49 mm }, expect: { d_least: 5.49 mm, d_rounded: 5 mm } }
          - { with: { distance: 5.5 mm }, expect: { d_rounded: 6 mm } }
          - { with: { body_part: extremity }, expect: { "N": 7.5 } }

  estimated-sar:
    title: Estimated SAR of an excluded source
    cite: KDB 447498 D01 v06, 4.3.2
    verified: quoted
    note: Power and distance are not rounded here. The estimate steps to a fixed value beyond 50 mm.
    given: { f: frequency in GHz, P: available_power in mW, d: d_least in mm, d_rounded: in mm }
    steps:
      estimated_sar:
        title: Estimated SAR
        unit: W/kg
        cases:
          d_rounded <= 50 and body_part is head-body: (P / d) * sqrt(f) / 7.5
          d_rounded <= 50:
            formula: (P / d) * sqrt(f) / 18.75
            unverified: The divisor of 18.75 for estimated 10-g SAR was seen in no source.
          body_part is head-body:
            formula: 0.4
            unverified: The estimate of 0.4 W/kg beyond 50 mm was seen in no source.
          otherwise:
            formula: 1.0
            unverified: The 10-g estimate of 1.0 W/kg beyond 50 mm was seen in no source.
    examples:
      - published: FCC ID 2AN3WM5PAPERMONO
        with: { distance: 0 mm }
        cases:
          - { with: { frequency: 2480 MHz, power: 3.98 mW }, expect: { estimated_sar: 0.17 W/kg } }
          - { with: { frequency: 914.9 MHz, power: 14.13 mW }, expect: { estimated_sar: 0.36 W/kg } }
      - computed: from the formula, and on both sides of 50 mm after rounding
        with: { frequency: 2480 MHz, power: 3.98 mW }
        cases:
          - { with: { distance: 5 mm }, expect: { estimated_sar: 0.167139 W/kg } }
          - { with: { distance: 50.4 mm }, expect: { estimated_sar: 0.0165812 W/kg } }
          - { with: { distance: 50.5 mm }, expect: { estimated_sar: 0.4 W/kg } }
          - { with: { distance: 50.4 mm, body_part: extremity }, expect: { estimated_sar: 0.0066325 W/kg } }
          - { with: { distance: 50.5 mm, body_part: extremity }, expect: { estimated_sar: 1.0 W/kg } }

  group-terms:
    title: What a source brings to a group
    cite: KDB 447498 D01 v06, 4.3.2
    verified: quoted
    note: >-
      A portable source brings its SAR: the measured one, or the estimate if it is excluded. Any other source brings its
      MPE ratio, and so does a portable one above 6 GHz.
    given:
      f: frequency in GHz
      d: distance in cm
      mobile_distance: in cm
      a: met of sar-exclusion
      b: met of sar-exclusion-beyond-50mm
      c: met of sar-exclusion-below-100mhz
      estimated_sar: in W/kg
      measured_SAR: value of measured-sar in W/kg
      measured_MPE: ratio of measured-power-density
      calculated_MPE: ratio of power-density
    steps:
      is_portable:
        title: 1 if SAR governs the source, else 0
        cases:
          d < mobile_distance and f <= 6 or implant is yes: 1
          otherwise: 0
      source_sar:
        title: SAR of the source
        unit: W/kg
        cases:
          is_portable == 0: 0
          measured_SAR is given: measured_SAR
          a is yes or b is yes or c is yes: estimated_sar
          otherwise: none
      source_mpe_ratio:
        title: MPE ratio of the source
        cases:
          is_portable == 1: 0
          otherwise: first_given(measured_MPE, calculated_MPE)
    examples:
      - computed: from the estimated SAR and the MPE ratio, on both sides of 20 cm and 6 GHz
        with: { frequency: 6000 MHz, power: 100 mW, gain: 0 dBi, distance: 19.99 cm }
        cases:
          - expect: { is_portable: 1, source_sar: 0.4 W/kg, source_mpe_ratio: 0 }
          - { with: { distance: 20 cm }, expect: { is_portable: 0, source_sar: 0 W/kg, source_mpe_ratio: 0.0198944 } }
          - { with: { distance: 20 cm, implant: "yes" }, expect: { is_portable: 1, source_sar: none } }
          - { with: { frequency: 6001 MHz }, expect: { is_portable: 0, source_mpe_ratio: none } }
          - { with: { frequency: 6001 MHz, measured_power_density: 0.3 mW/cm² }, expect: { source_mpe_ratio: 0.3 } }
          - { with: { distance: 5 mm }, expect: { source_sar: none }, note: It is not excluded. }
          - { with: { distance: 5 mm, measured_sar: 1.2 W/kg }, expect: { source_sar: 1.2 W/kg } }
          - { with: { distance: 5 mm, frequency: 40 MHz }, expect: { source_sar: 0.533333 W/kg } }

rules:
  sar-exclusion:
    title: SAR test exclusion up to 50 mm
    cite: KDB 447498 D01 v06, 4.3.1 a)
    verified: quoted
    note: >-
      P is the conducted power, not EIRP. The rounded figure decides. Appendix A prints the step "threshold" to the
      nearest mW, so a power from that table can still fail: 10 mW at 2450 MHz and 5 mm gives 3.1.
    grants: exempt
    given: { f: frequency in GHz, P: available_power in mW, d: d_rounded in mm, d_least: in mm, estimated_sar: in W/kg }
    applies:
      - 0.1 <= f <= 6
      - d <= 50
      - when: implant is no
        otherwise: a medical implant has its own rule
    steps:
      P_rounded:
        title: Power to the nearest mW
        unit: mW
        formula: round(P, 0)
      rounded:
        title: Exclusion value, as prescribed
        formula: round((P_rounded / d) * sqrt(f), 1)
      unrounded:
        title: Exclusion value without rounding, as most labs print it
        formula: (P / d_least) * sqrt(f)
      threshold:
        title: The same test as a power
        for_information: true
        unit: mW
        formula: N * d / sqrt(f)
      estimate:
        title: Estimated SAR, should the source transmit with others
        for_information: true
        unit: W/kg
        cases:
          rounded <= N: estimated_sar
          otherwise: none
    test: rounded <= N
    beside: unrounded
    warnings:
      - code: rounding-decides
        when: unrounded <= N < rounded or rounded <= N < unrounded
        message: >-
          The prescribed rounding decides the result: {rounded} as prescribed and {unrounded} unrounded, against {N}.
    examples:
      - published: FCC ID 2AIT9-PJ-13-PJ-14
        with: { frequency: 433.9 MHz, tune_up: -12 ± 1 dBm, distance: 5 mm }
        expect: { unrounded: 0.0105, limit: 3.0, status: met }
      - published: FCC ID VYY1522A01
        with: { frequency: 433.92 MHz, field_strength: 64.20 dBuV/m @ 3 m, field_constant: 104.7, distance: 5 mm }
        expect: { unrounded: 0.0001, limit: 3.0, status: met }
      - published: KDB 447498 D01 v06, Appendix A
        with: { power: 1 mW }
        cases:
          - { with: { frequency: 150 MHz, distance: 50 mm }, expect: { threshold: 387 mW } }
          - { with: { frequency: 835 MHz, distance: 25 mm }, expect: { threshold: 82 mW } }
          - { with: { frequency: 2450 MHz, distance: 5 mm }, expect: { threshold: 10 mW } }
          - { with: { frequency: 5800 MHz, distance: 10 mm }, expect: { threshold: 12 mW } }
      - computed: from the formula, at the threshold; √f is 1 at 1 GHz
        with: { frequency: 1 GHz, distance: 10 mm }
        cases:
          - { with: { power: 30 mW }, expect: { value: 3.0, estimate: 0.4 W/kg, status: met, warnings: none } }
          - { with: { power: 31 mW }, expect: { value: 3.1, estimate: none, status: not-met, warnings: none } }
          - { with: { power: 30.4 mW }, expect: { value: 3.0, status: met, warnings: rounding-decides } }
          - { with: { power: 75 mW, body_part: extremity }, expect: { value: 7.5, status: met } }
          - { with: { power: 76 mW, body_part: extremity }, expect: { value: 7.6, status: not-met } }
      - computed: from the formula, where the prescribed rounding fails a source
        expect: { status: not-met, warnings: rounding-decides }
        cases:
          - { with: { frequency: 2402 MHz, power: 9.6 mW, distance: 5 mm }, expect: { value: 3.1, unrounded: 2.9757 } }
          - { with: { frequency: 1 GHz, power: 16.2 mW, distance: 5.4 mm }, expect: { value: 3.2, unrounded: 3.0 } }
          - note: The result is exactly 3.05, and a half rounds up.
            with: { frequency: 1960 MHz, power: 61 mW, distance: 28 mm }
            expect: { value: 3.1, warnings: none }
      - computed: from the conditions under which the rule applies
        with: { frequency: 2450 MHz, power: 1 mW, distance: 5 mm }
        cases:
          - { with: { frequency: 99.99 MHz }, expect: { status: not-applicable } }
          - { with: { frequency: 100 MHz }, expect: { status: met } }
          - { with: { frequency: 6000 MHz }, expect: { status: met } }
          - { with: { frequency: 6001 MHz }, expect: { status: not-applicable, verdict: evaluation-required } }
          - { with: { distance: 50.4 mm }, expect: { status: met } }
          - { with: { distance: 50.5 mm }, expect: { status: not-applicable } }
          - { with: { implant: "yes" }, expect: { status: not-applicable } }

  sar-exclusion-beyond-50mm:
    title: SAR test exclusion beyond 50 mm
    cite: KDB 447498 D01 v06, 4.3.1 b)
    verified: quoted
    note: >-
      The rounded distance chooses between a) and b); the formula takes power and distance as they are. Labs differ on
      rounding P50, and it is left unrounded.
    grants: exempt
    given:
      f: frequency in MHz
      P: available_power in mW
      d: distance in mm
      d_rounded: in mm
      mobile_distance: in mm
    applies:
      - 100 <= f <= 6000
      - d_rounded > 50
      - when: d < mobile_distance
        otherwise: from {mobile_distance} up, power density applies instead
      - when: implant is no
        otherwise: a medical implant has its own rule
    steps:
      P50:
        title: Threshold of a) at 50 mm
        unit: mW
        formula: N * 50 / sqrt(f / 1000)
      threshold:
        title: Threshold
        unit: mW
        table:
          100 <= f <= 1500: P50 + (d - 50) * f / 150
          1500 < f <= 6000: P50 + (d - 50) * 10
    test: P <= threshold
    examples:
      - computed: from the formulas, at the edges in frequency
        with: { power: 1 mW, distance: 100 mm }
        cases:
          - { with: { frequency: 99.99 MHz }, expect: { status: not-applicable } }
          - { with: { frequency: 100 MHz }, expect: { P50: 474.342 mW, limit: 507.675 mW } }
          - { with: { frequency: 1499 MHz }, expect: { limit: 622.182 mW } }
          - { with: { frequency: 1500 MHz }, expect: { limit: 622.474 mW } }
          - { with: { frequency: 1501 MHz }, expect: { limit: 622.434 mW } }
          - { with: { frequency: 6000 MHz }, expect: { limit: 561.237 mW } }
          - { with: { frequency: 6001 MHz }, expect: { status: not-applicable } }
          - { with: { frequency: 136-941 MHz }, expect: { limit: 369.93 mW }, note: The worst point is near 370 MHz. }
      - computed: from the formula, at the threshold and at the edges in distance
        with: { frequency: 4 GHz, power: 575 mW, distance: 100 mm }
        cases:
          - expect: { P50: 75 mW, limit: 575 mW, status: met }
          - { with: { power: 575.1 mW }, expect: { status: not-met } }
          - { with: { body_part: extremity }, expect: { P50: 187.5 mW, limit: 687.5 mW } }
          - { with: { distance: 50.4 mm }, expect: { status: not-applicable } }
          - { with: { distance: 50.5 mm }, expect: { limit: 80 mW } }
          - { with: { distance: 199.9 mm }, expect: { limit: 1574 mW } }
          - { with: { distance: 200 mm }, expect: { status: not-applicable } }
          - { with: { implant: "yes" }, expect: { status: not-applicable } }

  sar-exclusion-below-100mhz:
    title: SAR test exclusion below 100 MHz
    cite: KDB 447498 D01 v06, 4.3.1 c)
    verified: quoted
    note: The guidance gives no lowest frequency. It is taken as 100 kHz, where the SAR limits begin.
    grants: exempt
    given: { f: frequency in MHz, P: available_power in mW, d: distance in mm, mobile_distance: in mm }
    applies:
      - 0.1 <= f < 100
      - when: d < mobile_distance
        otherwise: from {mobile_distance} up, power density applies instead
      - when: implant is no
        otherwise: a medical implant has its own rule
    steps:
      P50:
        title: Threshold of a) at 50 mm and 100 MHz
        unit: mW
        formula: N * 50 / sqrt(0.1)
      factor:
        title: Factor for the frequency
        formula: 1 + log10(100 / f)
      threshold:
        title: Threshold
        note: The threshold doubles just beyond 50 mm, as the guidance has it.
        unit: mW
        table:
          d <= 50: P50 * factor / 2
          d > 50: (P50 + (d - 50) * 100 / 150) * factor
    test: P <= threshold
    examples:
      - published: FCC ID 2AN3WM5PAPERMONO
        with: { frequency: 13.56 MHz, field_strength: 66.65 dBuV/m @ 3 m, distance: 0 mm }
        expect: { threshold: 443 mW, status: met }
      - computed: from the formula, at the edges in frequency
        with: { power: 1 mW, distance: 5 mm }
        cases:
          - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
          - { with: { frequency: 100 kHz }, expect: { limit: 948.683 mW } }
          - { with: { frequency: 99.99 MHz }, expect: { limit: 237.181 mW } }
          - { with: { frequency: 100 MHz }, expect: { status: not-applicable } }
      - computed: from the formulas, at the threshold and at the edges in distance
        with: { frequency: 10 MHz, power: 474.34164902526 mW, distance: 50 mm }
        cases:
          - expect: { factor: 2, ratio: 1, status: met }
          - { with: { power: 474.4 mW }, expect: { status: not-met } }
          - { with: { body_part: extremity }, expect: { limit: 1185.85 mW } }
          - { with: { distance: 50.01 mm }, expect: { limit: 948.697 mW } }
          - { with: { distance: 199.9 mm }, expect: { limit: 1148.55 mW } }
          - { with: { distance: 200 mm }, expect: { status: not-applicable } }
          - { with: { implant: "yes" }, expect: { status: not-applicable } }

group_rules:
  sar-sum:
    title: Sum of SAR and MPE ratios
    cite: KDB 447498 D01 v06, 4.3.2, and mixed-host condition a)
    verified: quoted
    note: SAR is held against the general-population limit, for workers too.
    grants: exempt
    each_source:
      given: { portable: is_portable, SAR: source_sar in W/kg, SAR_general: in W/kg }
      steps:
        ratio:
          title: SAR over its limit, or the MPE ratio
          formula: SAR / SAR_general + source_mpe_ratio
    applies:
      - when: sum(portable) >= 1
        otherwise: no source is portable
    test: sum(ratio) <= 1
    advice:
      - when: sum(portable) >= 1
        message: >-
          Give measured_sar for the portable sources, and peak_separation for each pair of them under pairs. If that
          does not pass, SAR must be measured with the sources on together.
    examples:
      - computed: from the sum of the SAR and MPE ratios
        with: { frequency: 2450 MHz, power: 1 W, gain: 0 dBi, distance: 5 mm }
        cases:
          - sources: [{ power: 4 mW }, { distance: 20 cm }]
            expect: { value: 0.303294, status: met, rule: sar-sum }
          - { sources: [{ measured_sar: 0.8 W/kg }, { measured_sar: 0.8 W/kg }], expect: { value: 1, status: met } }
          - { sources: [{ measured_sar: 0.8 W/kg }, { measured_sar: 0.801 W/kg }], expect: { status: not-met } }
          - sources: [{ measured_sar: 0.8 W/kg }, { measured_sar: 1 W/kg, body_part: extremity }]
            expect: { value: 0.75 }
          - sources: [{ measured_sar: 1.5 W/kg }, { distance: 20 cm }]
            expect: { value: 1.13644, verdict: evaluation-required, advice: Give measured_sar }
          - note: The second source is not excluded, and has no measured SAR.
            sources: [{ power: 4 mW }, { power: 1 W }]
            expect: { status: not-applicable, verdict: evaluation-required }
          - sources: [{ distance: 20 cm }, { distance: 20 cm }]
            expect: { status: not-applicable, verdict: compliant, rule: mpe-sum }

  peak-separation:
    title: SAR to peak location separation ratio
    cite: KDB 447498 D01 v06, 4.3.2, and mixed-host condition b)
    verified: quoted
    note: A pair has the 10-g limit only if both of its sources are at an extremity in every mode.
    grants: exempt
    each_source:
      given: { portable: is_portable, SAR: source_sar in W/kg, mpe_ratio: source_mpe_ratio }
      steps:
        one_gram:
          title: 1 for a 1-g SAR, 0 for a 10-g SAR
          table:
            body_part is head-body: 1
            body_part is extremity: 0
    each_pair:
      among: portable == 1
      given: { R: peak_separation in mm }
      steps:
        SPLSR:
          title: Separation ratio
          formula: round((SAR_1 + SAR_2)^1.5 / R, 2)
        SPLSR_limit:
          title: Limit of the separation ratio
          cases:
            one_gram_1 == 0 and one_gram_2 == 0: 0.10
            otherwise: 0.04
        pair_ratio:
          title: Separation ratio over its limit
          formula: SPLSR / SPLSR_limit
    applies:
      - when: sum(portable) >= 2
        otherwise: it needs at least two portable sources
      - when: sum(mpe_ratio) <= 1
        otherwise: the MPE ratios sum to more than 1
    test: highest(pair_ratio) <= 1
    examples:
      - computed: from the formula, on both sides of the rounding at each limit
        with: { frequency: 2450 MHz, power: 1 W, gain: 0 dBi, distance: 5 mm }
        sources: [{ measured_sar: 1 W/kg }, { measured_sar: 1.25 W/kg }]
        cases:
          - { with: { peak_separation: 150 mm }, expect: { SPLSR: 0.02, one_gram: 1, rule: peak-separation } }
          - { with: { peak_separation: 75.01 mm }, expect: { SPLSR: 0.04, value: 1, limit: 1, status: met } }
          - { with: { peak_separation: 75 mm }, expect: { SPLSR: 0.05, status: not-met }, note: Exactly 0.045. }
          - { with: { peak_separation: 32.2 mm, body_part: extremity }, expect: { SPLSR: 0.1, value: 1, status: met } }
          - { with: { peak_separation: 32.1 mm, body_part: extremity }, expect: { SPLSR: 0.11, status: not-met } }
          - { expect: { status: not-applicable, verdict: evaluation-required }, note: The separation is unknown. }
      - computed: from the conditions on the sources
        with: { frequency: 2450 MHz, power: 1 W, distance: 5 mm, measured_sar: 1 W/kg, peak_separation: 10 cm }
        cases:
          - { sources: [{ body_part: extremity }, { body_part: head-body }], expect: { SPLSR_limit: 0.04 } }
          - { sources: [{ distance: 5 mm }, { distance: 20 cm, gain: 0 dBi }], expect: { status: not-applicable } }
          - sources: [{ distance: 5 mm }, { distance: 5 mm }, { distance: 20 cm, measured_power_density: 1 mW/cm² }]
            expect: { status: met }
          - sources: [{ distance: 5 mm }, { distance: 5 mm }, { distance: 20 cm, measured_power_density: 1.001 mW/cm² }]
            expect: { status: not-applicable }

audit:
  claims:
    exclusion_value: [rounded of sar-exclusion]
    threshold: &thresholds
      - { figure: threshold of sar-exclusion in mW, limit_on: available_power in mW }
      - limit of sar-exclusion-beyond-50mm in mW
      - limit of sar-exclusion-below-100mhz in mW
      - limit of sar-exclusion
    limit: *thresholds
    ratio: [ratio of sar-exclusion, ratio of sar-exclusion-beyond-50mm, ratio of sar-exclusion-below-100mhz]
    estimated_sar: [estimated_sar in W/kg]
  rounded: [P50 of sar-exclusion-beyond-50mm in mW, P50 of sar-exclusion-below-100mhz in mW]
  conventions:
    root-rounded:
      title: the frequency or its square root rounded
      for: [exclusion_value, threshold, limit, ratio, estimated_sar]
      given: { f: frequency in GHz }
      within: 2 %
      instead: { f: ["round(sqrt(f), 2)^2", "round(sqrt(f), 3)^2", "round(sqrt(f), 4)^2", "round(f, 2)", "round(f, 3)"] }
    distance-unrounded:
      title: the distance without the prescribed rounding
      for: [threshold, limit]
      given: { d: d_rounded in mm, d_least: in mm }
      instead: { d: d_least }
    unrounded:
      title: the value without the prescribed rounding
      given: { value: rounded of sar-exclusion, unrounded: unrounded of sar-exclusion }
      instead: { value: unrounded }
    inputs-rounded:
      title: the power and the distance rounded, but not the result
      given: { value: rounded of sar-exclusion, P: P_rounded of sar-exclusion in mW, d: d_rounded in mm, f: frequency in GHz }
      instead: { value: (P / d) * sqrt(f) }
    estimate-from-rounded:
      title: the estimate from the rounded exclusion value
      given: { SAR: estimated_sar in W/kg, rounded: rounded of sar-exclusion, unrounded: unrounded of sar-exclusion, d: d_rounded in mm }
      when: d <= 50
      instead: { SAR: SAR * rounded / unrounded }
  slips:
    at-50-mm:
      title: the threshold for 50 mm
      for: [threshold, limit]
      given: { d: d_rounded in mm }
      instead: { d: 50 }
    no-least-distance:
      title: a distance under 5 mm not taken as 5 mm
      given: { least: d_least in mm, d: distance in mm }
      instead: { least: d }
    no-root:
      title: the frequency without its square root
      given: { value: unrounded of sar-exclusion, f: frequency in GHz }
      instead: { value: value * sqrt(f) }
