format: 1
id: eu-1999-519
aliases: [eu]
version: 1.1.1
title: Europe's reference levels for the general public (Recommendation 1999/519/EC)
summary: >-
  The low-power exclusion of EN 62479 applies at any distance. From 20 cm, the fields are calculated as in EN 62311 and
  compared with the reference levels of Council Recommendation 1999/519/EC, on average and at their peaks. A measured
  SAR is compared with the SAR limits. The levels for workers are in the pack eu-workers. This pack has no rule for
  implants.
include: [eu/assessment, common/worst-window]
settings_in: [audit/eu/1999-519]
examples_in: examples/eu/1999-519

definitions:
  averaging-time:
    title: Averaging time
    cite: Council Recommendation 1999/519/EC, reference levels
    verified: quoted
    source: >-
      Council Recommendation 1999/519/EC, as enacted in Spain's RD 1066/2001, Annex II, and in France's decree 2002-775.
    note: >-
      Above 10 GHz the Recommendation has a shorter time, 68/f^1.05 minutes with f in GHz. This pack does not use it.
      There, and under 100 kHz, a source with times on air is taken as always on, which is the safe side.
    given: { f: frequency in MHz }
    steps:
      averaging_time:
        title: Averaging time
        symbol: T
        unit: min
        cases:
          0.1 <= f <= 10000: 6
          otherwise: none

  sar-range:
    title: Frequency range of the SAR limits
    cite: Council Recommendation 1999/519/EC, basic restrictions
    verified: quoted
    source: >-
      Council Recommendation 1999/519/EC, as enacted in Spain's RD 1066/2001, Annex II, and in France's decree 2002-775.
    steps:
      SAR_end: { title: Highest frequency of the SAR limits, symbol: f_SAR, unit: GHz, formula: 10 }

  reference-levels:
    title: The levels that apply
    cite: EN 62311; Council Recommendation 1999/519/EC
    verified: quoted
    source: >-
      Council Recommendation 1999/519/EC, as enacted in Spain's RD 1066/2001, Annex II, and in France's decree 2002-775.
    given:
      E_general: in V/m
      S_general: in W/m²
      EIRP: average_eirp in W
      r_calc: ratio of field-strength
      r_meas: ratio of measured-power-density
    steps:
      E_limit:
        title: Electric field limit
        symbol: E_lim
        unit: V/m
        formula: E_general
      S_level:
        title: Reference level for the power density
        symbol: S_ref
        unit: W/m²
        formula: S_general
      R_limit:
        title: Distance at which the field equals the level
        symbol: R_E
        unit: m
        formula: sqrt(30 * reflection * EIRP) / E_limit
      exposure_share:
        title: Square of the field over its limit
        symbol: q
        formula: first_given(max_given(field_share, max(r_meas, r_calc)^2), r_calc^2)
    warnings:
      - code: general-public-only
        when: population is occupational
        message: This pack has the field levels for the general public, and applies them to workers too. See eu-workers.

  field-limits:
    title: Limits for measured fields
    cite: Council Recommendation 1999/519/EC, reference levels
    verified: quoted
    source: >-
      Council Recommendation 1999/519/EC, as enacted in Spain's RD 1066/2001, Annex II, and in France's decree 2002-775.
    given: { E_limit: in V/m, H_general: in A/m }
    steps:
      E_allowed:
        title: Limit for a measured electric field
        symbol: E_max
        unit: V/m
        formula: E_limit
      H_allowed:
        title: Limit for a measured magnetic field
        symbol: H_max
        unit: A/m
        formula: H_general

rules:
  peak-field-up-to-10mhz:
    title: Peak electric field, up to 10 MHz
    cite: Council Recommendation 1999/519/EC, reference levels
    verified: quoted
    source: >-
      Council Recommendation 1999/519/EC, as enacted in Spain's RD 1066/2001, Annex II, and in France's decree 2002-775.
    given: { E: E of field-strength in V/m, D: duty_factor in %, E_limit: in V/m }
    applies: [on_air_factor is given, D < 100, E is given]
    steps:
      E_peak: { title: Peak electric field, symbol: E_pk, unit: V/m, formula: E * sqrt(100 / D) }
    cap: E_peak <= on_air_factor * E_limit

group_rules:
  low-power-sum:
    title: Sum of the fractions of each low-power level
    cite: EN 62479
    unverified: That the fractions of the low-power levels may sum to at most 1 was not found in any source.
    grants: exempt
    each_source:
      given: { fraction: ratio of low-power }
    test: sum(fraction) <= 1

  field-strength-sum:
    title: Sum of the squared field ratios
    cite: EN IEC 62311
    verified: quoted
    source: EN IEC 62311, as applied in test report AGC16823250801EH01.
    grants: compliant
    otherwise: exceeds-limit
    overrides: false
    each_source:
      given: { square: exposure_share }
    test: sum(square) <= 1

  stimulation-sum:
    title: Sum of the fields up to 10 MHz, for nerve stimulation
    cite: Council Recommendation 1999/519/EC, exposure to several sources
    unverified: >-
      The constants 87 V/m and 5 A/m are from France's decree 2002-775. The form of the sum was not found in any source.
    note: >-
      The level is 87 V/m up to 1 MHz and 5 A/m up to 150 kHz, so the same divisors apply at every frequency. A calculated
      magnetic field is left out, because the electric field of a plane wave always reaches its limit first.
    each_source:
      given:
        f: frequency in MHz
        E_calc: E of field-strength in V/m
        E_meas: measured_e_field in V/m
        H_meas: measured_h_field in A/m
        D: duty_factor in %
      steps:
        E_source:
          title: Calculated field, which is not averaged under 100 kHz
          symbol: E_src
          unit: V/m
          cases:
            f < 0.1: E_calc * sqrt(100 / D)
            otherwise: E_calc
        counts:
          title: 1 for a source up to 10 MHz, else 0
          symbol: k
          cases:
            f <= 10: 1
            otherwise: 0
        E_term:
          title: Electric field over 87 V/m
          symbol: r_E,stim
          cases:
            field_share is given: counts * first_given(E_meas, 0) / 87
            otherwise: counts * max_given(E_meas, E_source, 0) / 87
        H_term:
          title: Magnetic field over 5 A/m
          symbol: r_H,stim
          formula: counts * first_given(H_meas, 0) / 5
    applies:
      - when: sum(counts) >= 2
        otherwise: fewer than two sources are at 10 MHz or below
    cap: max(sum(E_term), sum(H_term)) <= 1
