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
        unit: mW
        formula: N * d / sqrt(f)
      estimate:
        title: Estimated SAR, should the source transmit with others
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
      factor: 1 + log10(100 / f)
      threshold:
        title: Threshold
        note: The threshold doubles just beyond 50 mm, as the guidance has it.
        unit: mW
        table:
          d <= 50: P50 * factor / 2
          d > 50: (P50 + (d - 50) * 100 / 150) * factor
    test: P <= threshold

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
