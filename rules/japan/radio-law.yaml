format: 1
id: japan-radio-law
aliases: [japan]
version: 1.1.1
title: Japan's limits for field strength (Radio Law)
summary: >-
  A station of at most 20 mW is exempt. Other stations are compared with the field limits of the Radio Law's enforcement
  regulation, above 100 kHz and from 20 cm, and with the instantaneous limits up to 10 MHz. This pack does not have the
  SAR rule for portable devices, limits for workers, or a rule for implants.
include: [common/power-density, common/worst-window]
settings_in: [audit/japan/radio-law]
examples_in: examples/japan/radio-law

definitions:
  averaging-time:
    title: Averaging time
    cite: Radio Law enforcement regulation, Art. 21-4
    verified: quoted
    source: >-
      Radio Law enforcement regulation, Art. 21-3 (now 21-4), as transcribed at www5a.biglobe.ne.jp/~uzy/bougo21_3.htm.
    steps:
      averaging_time: { title: Averaging time, symbol: T, unit: min, formula: 6 }

  reference-levels:
    title: Limits for field strength and power density
    cite: Radio Law enforcement regulation, Art. 21-4 (formerly 21-3)
    verified: quoted
    source: >-
      Radio Law enforcement regulation, Art. 21-3 (now 21-4), as transcribed at www5a.biglobe.ne.jp/~uzy/bougo21_3.htm.
    note:
      - An edge belongs to the row below it in frequency. Above 1500 MHz, the power density is derived from the field, as 61.4²/3770.
      - Above 30 MHz the power density decides. Up to 30 MHz, the limit is that of a plane wave that meets both field limits.
    given: { f: frequency in MHz }
    steps:
      E_allowed:
        title: Electric field limit
        symbol: E_lim
        note: The rows do not meet exactly at 3, 30, 300 and 1500 MHz.
        unit: V/m
        outside: none
        table:
          0.1 < f <= 3: 275
          3 < f <= 30: 824 / f
          30 < f <= 300: 27.5
          300 < f <= 1500: 1.585 * sqrt(f)
          1500 < f <= 300000: 61.4
      H_allowed:
        title: Magnetic field limit
        symbol: H_lim
        note: The rows do not meet exactly at 30, 300 and 1500 MHz.
        unit: A/m
        outside: none
        table:
          0.1 < f <= 30: 2.18 / f
          30 < f <= 300: 0.0728
          300 < f <= 1500: sqrt(f) / 237.8
          1500 < f <= 300000: 0.163
      S_limit:
        title: Power density limit
        symbol: S_lim
        note: The rows do not meet exactly at 30 MHz.
        unit: mW/cm²
        outside: none
        table:
          0.1 < f <= 30: min(E_allowed^2 / 3770, 37.7 * H_allowed^2)
          30 < f <= 300: 0.2
          300 < f <= 1500: f / 1500
          1500 < f <= 300000: 1
    warnings:
      - code: general-public-only
        when: population is occupational
        message: This pack has one set of limits, and applies it to workers too.
      - code: measurement-unused
        when: measured_sar is given or measured_whole_body_sar is given
        message: This pack has no SAR limit, so a measured SAR is not assessed.

  field-limits:
    title: Limits for measured fields
    cite: Radio Law enforcement regulation, Art. 21-4 (formerly 21-3)
    verified: quoted
    source: >-
      Radio Law enforcement regulation, Art. 21-3 (now 21-4), as transcribed at www5a.biglobe.ne.jp/~uzy/bougo21_3.htm.
    note: A measured field is compared with the table of limits.

  instantaneous-limits:
    title: Limits for instantaneous fields
    cite: Radio Law enforcement regulation, Art. 21-4 (formerly 21-3)
    verified: quoted
    source: >-
      MIC Notice 70 of 2016 gives these figures for wireless chargers at 79 to 90 kHz. The wider range is from one
      source, which was not recorded.
    note: These were found in one source only.
    given: { f: frequency in MHz }
    steps:
      E_peak_limit:
        title: Limit for the instantaneous electric field
        symbol: E_pk,lim
        unit: V/m
        cases:
          0.01 <= f <= 10: 83
          otherwise: none
      H_peak_limit:
        title: Limit for the instantaneous magnetic field
        symbol: H_pk,lim
        unit: A/m
        cases:
          E_peak_limit is given: 21
          otherwise: none

  safe-distances:
    title: Safe distances
    cite: Radio Law enforcement regulation, Art. 21-4 (formerly 21-3)
    note: Each is the distance at which the far-field formula meets both the average and the instantaneous limit.
    given: { EIRP: average_eirp in W, D: duty_factor in %, S_limit: in W/m², E_peak_limit: in V/m }
    steps:
      safe_distance:
        title: Safe distance
        symbol: R_safe
        unit: m
        formula: sqrt(reflection * EIRP / (4 * pi * min_given(S_limit, E_peak_limit^2 / 377 * D / 100)))

rules:
  low-power:
    title: Exemption of stations of at most 20 mW
    cite: Radio Law enforcement regulation, Art. 21-4 (formerly 21-3)
    verified: quoted
    source: >-
      Radio Law enforcement regulation, Art. 21-3 (now 21-4), as transcribed at www5a.biglobe.ne.jp/~uzy/bougo21_3.htm.
    note: This was found in one quotation only.
    grants: exempt
    given: { f: frequency in MHz, d: distance in cm, P: available_power in mW, least_distance: in cm }
    applies:
      - 0.1 < f <= 300000
      - when: implant is no
        otherwise: this pack has no rule for an implant
      - when: measured_sar is not given and measured_whole_body_sar is not given
        otherwise: a SAR is given, and this pack does not have the SAR rule
    steps:
      threshold:
        title: Threshold
        symbol: P_th
        unit: mW
        cases:
          d is given and d >= least_distance: 20
          otherwise:
            formula: 20
            unverified: >-
              The SAR rule for portable devices was not found. That it also exempts a station of 20 mW was not found in any source.
    test: P <= threshold

  instantaneous-e-field:
    title: Instantaneous electric field
    cited_in: instantaneous-limits
    verified: quoted
    source: The limit is that of the section instantaneous-limits, which names its source.
    note: A measurement of both fields takes the place of the calculation.
    given: { E_meas: measured_e_field in V/m, E_calc: E of power-density in V/m, D: duty_factor in %, E_peak_limit: in V/m }
    applies: [E_peak_limit is given, E_peak is given]
    steps:
      E_peak:
        title: Instantaneous electric field
        symbol: E_pk
        unit: V/m
        cases:
          field_share is given: E_meas
          otherwise: max_given(E_meas, E_calc * sqrt(100 / D))
    cap: E_peak <= E_peak_limit

  instantaneous-h-field:
    title: Instantaneous magnetic field
    cited_in: instantaneous-limits
    verified: quoted
    source: The limit is that of the section instantaneous-limits, which names its source.
    note: A calculated field is left out, because the electric field of a plane wave always reaches its limit first.
    given: { H: measured_h_field in A/m, H_peak_limit: in A/m }
    applies: [H_peak_limit is given, H is given]
    cap: H <= H_peak_limit

group_rules:
  low-power-sum:
    title: Several stations of at most 20 mW in total
    cite: Radio Law enforcement regulation, Art. 21-4 (formerly 21-3)
    unverified: That the powers of several stations may sum to at most 20 mW was not found in any source.
    grants: exempt
    each_source:
      given: { fraction: ratio of low-power }
    test: sum(fraction) <= 1
