format: 1
id: japan-radio-law
aliases: [japan]
version: 1.1.0
title: Japan's limits for field strength (Radio Law)
summary: >-
  The exemption of stations of at most 20 mW, then the field limits of the Radio Law's enforcement regulation, above
  100 kHz and from 20 cm up. It does not hold the SAR rule for portable devices, limits for workers, or any rule for
  implants.
include: [common/power-density, common/worst-window]
examples_in: japan/radio-law.examples

definitions:
  averaging-time:
    title: Averaging time
    cite: Radio Law enforcement regulation, Art. 21-4
    verified: quoted
    steps:
      averaging_time: { title: Averaging time, symbol: T, unit: min, formula: 6 }

  reference-levels:
    title: Limits for field strength and power density
    cite: Radio Law enforcement regulation, Art. 21-4 (formerly 21-3)
    verified: quoted
    note:
      - A row owns its upper edge. Above 1500 MHz, the power density is derived from the field, as 61.4²/3770.
      - Above 30 MHz the power density decides. Up to that, it is the one of a plane wave that meets both field limits.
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
        message: This pack holds one set of limits, and applies it to workers too.
      - code: measurement-unused
        when: measured_sar is given or measured_whole_body_sar is given
        message: This pack holds no SAR limit, so a measured SAR is not assessed.

  field-limits:
    title: Limits for measured fields
    cite: Radio Law enforcement regulation, Art. 21-4 (formerly 21-3)
    verified: quoted
    note: A measured field is held against the table of limits.

rules:
  low-power:
    title: Exemption of stations of at most 20 mW
    cite: Radio Law enforcement regulation, Art. 21-4 (formerly 21-3)
    verified: quoted
    note: This was read in one quotation.
    grants: exempt
    given: { f: frequency in MHz, d: distance in cm, P: available_power in mW, least_distance: in cm }
    applies:
      - 0.1 < f <= 300000
      - when: implant is no
        otherwise: this pack holds no rule for an implant
      - when: measured_sar is not given and measured_whole_body_sar is not given
        otherwise: a SAR is given, and this pack does not hold the SAR rule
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
              The SAR rule for portable devices was not found. That it spares a station of 20 mW too was seen in no source.
    test: P <= threshold

group_rules:
  low-power-sum:
    title: Several stations of at most 20 mW in total
    cite: Radio Law enforcement regulation, Art. 21-4 (formerly 21-3)
    unverified: That the powers of several stations may sum to at most 20 mW was seen in no source.
    grants: exempt
    each_source:
      given: { fraction: ratio of low-power }
    test: sum(fraction) <= 1

audit:
  cited_as: [Radio Law, 電波法, 電波防護指針]
  authority: [japan, mic, telec]
  claims:
    compared: [value of low-power in mW]
    threshold: [limit of low-power in mW]
    limit: [limit of low-power in mW]
    ratio: [ratio of low-power]
