format: 1
id: fcc-kdb447498-v06
aliases: [v06]
version: 1.1.1
title: FCC SAR test exclusion (KDB 447498 D01 v06)
summary: >-
  This pack applies the SAR test exclusions of KDB 447498 D01 v06 to portable devices, and the MPE limits from 20 cm.
  There is no exclusion above 6 GHz. The thresholds are the same for workers.
include: [fcc/evaluation, fcc/v06-implants]
settings_in: [audit/fcc/kdb447498-v06]
examples_in: examples/fcc/kdb447498-v06

definitions:
  exclusion-terms:
    title: Terms of the SAR test exclusion
    cite: KDB 447498 D01 v06, 4.3.1
    verified: quoted
    source: KDB 447498 D01 v06, as quoted in the exhibit of FCC ID 2AIT9-PJ-13-PJ-14.
    given: { d: distance in mm }
    steps:
      "N":
        title: Numeric threshold
        table:
          body_part is head-body: 3.0
          body_part is extremity: 7.5
      d_least:
        title: Distance, at least 5 mm
        symbol: d_5
        unit: mm
        formula: max(d, 5)
      d_rounded:
        title: Distance rounded to the nearest mm
        symbol: d_r
        unit: mm
        formula: round(d_least, 0)

  estimated-sar:
    title: Estimated SAR of an excluded source
    cite: KDB 447498 D01 v06, 4.3.2
    verified: quoted
    source: KDB 447498 D01 v06, reproduced from the figures in the exhibit of FCC ID 2AN3WM5PAPERMONO.
    note: Power and distance are not rounded here.
    given: { f: frequency in GHz, P: available_power in mW, d: d_least in mm, d_rounded: in mm }
    steps:
      estimated_sar:
        title: Estimated SAR
        symbol: SAR_est
        unit: W/kg
        cases:
          d_rounded <= 50 and body_part is head-body: (P / d) * sqrt(f) / 7.5
          d_rounded <= 50:
            formula: (P / d) * sqrt(f) / 18.75
            unverified: The divisor of 18.75 for estimated 10-g SAR was not found in any source.
          body_part is head-body:
            formula: 0.4
            unverified: The estimate of 0.4 W/kg beyond 50 mm was not found in any source.
          otherwise:
            formula: 1.0
            unverified: The 10-g estimate of 1.0 W/kg beyond 50 mm was not found in any source.

  group-terms:
    title: Each source's terms in a sum
    cite: KDB 447498 D01 v06, 4.3.2
    verified: quoted
    source: KDB 447498 D01 v06, as quoted in the exhibit of FCC ID 2AIT9-PJ-13-PJ-14.
    given:
      f: frequency in GHz
      d: distance in cm
      mobile_distance: in cm
      a: met of sar-exclusion
      b: met of sar-exclusion-beyond-50mm
      c: met of sar-exclusion-below-100mhz
      estimated_sar: in W/kg
      SAR_meas: value of measured-sar in W/kg
      r_meas: ratio of measured-power-density
      r_calc: ratio of power-density
    steps:
      is_portable:
        title: 1 for a portable source, else 0
        symbol: k
        cases:
          (d < mobile_distance and f <= 6) or implant is yes: 1
          otherwise: 0
      source_sar:
        title: SAR of the source
        symbol: SAR_s
        unit: W/kg
        cases:
          is_portable == 0: 0
          SAR_meas is given: SAR_meas
          a is yes or b is yes or c is yes: estimated_sar
          otherwise: none
      source_mpe_ratio:
        title: MPE ratio of the source
        symbol: r_s
        cases:
          is_portable == 1: 0
          otherwise: first_given(max_given(r_meas, field_share), r_calc)

rules:
  sar-exclusion:
    title: SAR test exclusion up to 50 mm
    cite: KDB 447498 D01 v06, 4.3.1 a)
    verified: quoted
    source: KDB 447498 D01 v06, as quoted in the exhibit of FCC ID 2AIT9-PJ-13-PJ-14.
    note: >-
      The rounded figure decides. Appendix A rounds its thresholds, so a power from it can fail: 10 mW at 2450 MHz and
      5 mm gives 3.1.
    grants: exempt
    given: { f: frequency in GHz, P: available_power in mW, d: d_rounded in mm, d_least: in mm, estimated_sar: in W/kg }
    applies:
      - 0.1 <= f <= 6
      - d <= 50
      - when: implant is no
        otherwise: a medical implant has its own rule
    steps:
      P_rounded:
        title: Power rounded to the nearest mW
        symbol: P_r
        unit: mW
        formula: round(P, 0)
      rounded:
        title: Exclusion value
        symbol: X
        formula: round((P_rounded / d) * sqrt(f), 1)
      unrounded:
        title: Unrounded exclusion value
        symbol: X_u
        formula: (P / d_least) * sqrt(f)
      threshold:
        title: Exclusion threshold as a power
        symbol: P_th
        for_information: true
        unit: mW
        formula: N * d / sqrt(f)
      estimate:
        title: Estimated SAR, for simultaneous transmission
        symbol: SAR_est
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

  sar-exclusion-beyond-50mm:
    title: SAR test exclusion beyond 50 mm
    cite: KDB 447498 D01 v06, 4.3.1 b)
    verified: quoted
    source: KDB 447498 D01 v06, as quoted in the exhibit of FCC ID 2AOSL-M236.
    note: The rounded distance chooses between a) and b). Nothing in the formula is rounded.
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
        title: Threshold at 50 mm
        symbol: P_50
        unit: mW
        formula: N * 50 / sqrt(f / 1000)
      threshold:
        title: Threshold
        symbol: P_th
        unit: mW
        table:
          100 <= f <= 1500: P50 + (d - 50) * f / 150
          1500 < f <= 6000: P50 + (d - 50) * 10
    test: P <= threshold

  sar-exclusion-below-100mhz:
    title: SAR test exclusion below 100 MHz
    cite: KDB 447498 D01 v06, 4.3.1 c)
    verified: quoted
    source: KDB 447498 D01 v06, as quoted in the exhibit of FCC ID 2AOSL-M236.
    note: The guidance gives no lowest frequency, so the lowest frequency of the SAR limits is used.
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
        title: Threshold at 50 mm, 100 MHz
        symbol: P_50
        unit: mW
        formula: N * 50 / sqrt(0.1)
      factor:
        title: Frequency factor
        symbol: F
        formula: 1 + log10(100 / f)
      threshold:
        title: Threshold
        symbol: P_th
        note: The threshold in the guidance jumps at 50 mm.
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
    source: KDB 447498 D01 v06, as quoted in the exhibit of FCC ID 2AIT9-PJ-13-PJ-14.
    note: SAR is compared with the general-population limit, for workers too.
    grants: exempt
    each_source:
      given: { portable: is_portable, SAR: source_sar in W/kg, SAR_general: in W/kg }
      steps:
        ratio:
          title: Exposure ratio
          symbol: r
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
    source: >-
      KDB 447498 D01 v06, as quoted in the exhibit of FCC ID 2AIT9-PJ-13-PJ-14. That exhibit gives the limit of 0.04.
      The filings that quote the formula and the limit of 0.10 were not recorded.
    grants: exempt
    each_source:
      given: { portable: is_portable, SAR: source_sar in W/kg, mpe_ratio: source_mpe_ratio }
      steps:
        one_gram:
          title: 1 for a 1-g SAR, else 0
          symbol: g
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
          title: Limit
          symbol: SPLSR_lim
          cases:
            one_gram_1 == 0 and one_gram_2 == 0: 0.10
            otherwise: 0.04
        pair_ratio:
          title: Share of the limit
          symbol: q
          formula: SPLSR / SPLSR_limit
    applies:
      - when: sum(portable) >= 2
        otherwise: it needs at least two portable sources
      - when: sum(mpe_ratio) <= 1
        otherwise: the MPE ratios sum to more than 1
    test: highest(pair_ratio) <= 1
