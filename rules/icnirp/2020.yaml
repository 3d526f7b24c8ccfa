format: 1
id: icnirp-2020
aliases: [icnirp]
version: 1.1.1
title: ICNIRP 2020 reference levels (as in Australia's RPS S-1)
summary: >-
  The reference levels for the whole body and for local exposure, for the public and for workers, from 100 kHz to
  300 GHz and from 20 cm up; and the limits for a measured SAR. It has no exemption, no rule for implants, no limit
  on absorbed power density, and no limit on exposures of under 6 minutes.
include: [common/power-density, common/sar-10g, common/worst-window]
settings_in: [audit/icnirp/2020]
examples_in: examples/icnirp/2020

definitions:
  averaging-time:
    title: Averaging time for the whole body
    cite: ICNIRP 2020
    verified: quoted
    source: >-
      ICNIRP 2020, as in ARPANSA RPS S-1 (Rev. 1, 2021), Tables 4, 5, 7 and 8, read in a transcription by Tartanleaf.com
      Inc.
    steps:
      averaging_time: { title: Averaging time, symbol: T, unit: min, formula: 30 }

  reference-levels:
    title: Reference levels for the whole body
    cite: ICNIRP 2020
    verified: quoted
    source: >-
      ICNIRP 2020, as in ARPANSA RPS S-1 (Rev. 1, 2021), Tables 4, 5, 7 and 8, read in a transcription by Tartanleaf.com
      Inc.
    note:
      - Read in transcriptions of ARPANSA RPS S-1, whose E and H may differ from ICNIRP's. On an edge, the lower level is used.
      - From 30 MHz the power density decides. Under 30 MHz, the level is that of a plane wave that meets both field levels.
    given: { f: frequency in MHz }
    steps:
      E_general:
        title: Electric field level for the public
        symbol: E_gen
        note: The rows do not meet exactly at 30 and 400 MHz.
        unit: V/m
        on_edge: lower
        outside: none
        table:
          0.1 <= f <= 30: 300 / f^0.7
          30 <= f <= 400: 27.7
          400 <= f <= 2000: 1.375 * sqrt(f)
      H_general:
        title: Magnetic field level for the public
        symbol: H_gen
        note: The rows do not meet exactly at 30 and 400 MHz.
        unit: A/m
        on_edge: lower
        outside: none
        table:
          0.1 <= f <= 30: 2.2 / f
          30 <= f <= 400: 0.073
          400 <= f <= 2000: 0.0037 * sqrt(f)
      S_general:
        title: Power density level for the public
        symbol: S_gen
        note: The rows do not meet exactly at 30 MHz.
        unit: W/m²
        on_edge: lower
        outside: none
        table:
          0.1 <= f <= 30: min(E_general^2 / 377, 377 * H_general^2)
          30 <= f <= 400: 2
          400 <= f <= 2000: f / 200
          2000 <= f <= 300000: 10
      E_occupational:
        title: Electric field level for workers
        symbol: E_occ
        note: The rows do not meet exactly at 30 and 400 MHz.
        unit: V/m
        on_edge: lower
        outside: none
        table:
          0.1 <= f <= 30: 660 / f^0.7
          30 <= f <= 400: 61
          400 <= f <= 2000: 3 * sqrt(f)
      H_occupational:
        title: Magnetic field level for workers
        symbol: H_occ
        note: The rows do not meet exactly at 30 MHz.
        unit: A/m
        on_edge: lower
        outside: none
        table:
          0.1 <= f <= 30: 4.9 / f
          30 <= f <= 400: 0.16
          400 <= f <= 2000: 0.008 * sqrt(f)
      S_occupational:
        title: Power density level for workers
        symbol: S_occ
        note: The rows do not meet exactly at 30 MHz.
        unit: W/m²
        on_edge: lower
        outside: none
        table:
          0.1 <= f <= 30: min(E_occupational^2 / 377, 377 * H_occupational^2)
          30 <= f <= 400: 10
          400 <= f <= 2000: f / 40
          2000 <= f <= 300000: 50
      S_limit:
        title: Power density level
        symbol: S_lim
        unit: W/m²
        table:
          population is general: S_general
          population is occupational: S_occupational

  local-levels:
    title: Reference levels for local exposure
    cite: ICNIRP 2020
    verified: quoted
    source: >-
      ICNIRP 2020, as in ARPANSA RPS S-1 (Rev. 1, 2021), Tables 4, 5, 7 and 8, read in a transcription by Tartanleaf.com
      Inc.
    note: Under 30 MHz, the level is that of a plane wave that meets both field levels.
    given: { f: frequency in MHz, S: S of power-density in W/m², on_air_share: in % }
    steps:
      S_local_general:
        title: Local level for the public
        symbol: S_loc,gen
        note: The rows do not meet exactly at 30, 400, 2000, 6000 and 300000 MHz.
        unit: W/m²
        on_edge: lower
        outside: none
        table:
          0.1 <= f <= 30: min((671 / f^0.7)^2 / 377, 377 * (4.9 / f)^2)
          30 <= f <= 400: 10
          400 <= f <= 2000: 0.058 * f^0.86
          2000 <= f <= 6000: 40
          6000 <= f < 300000: 55 / (f / 1000)^0.177
          300000 <= f <= 300000: 20
      S_local_occupational:
        title: Local level for workers
        symbol: S_loc,occ
        note: The rows do not meet exactly at 30, 400, 2000, 6000 and 300000 MHz.
        unit: W/m²
        on_edge: lower
        outside: none
        table:
          0.1 <= f <= 30: min((1504 / f^0.7)^2 / 377, 377 * (10.8 / f)^2)
          30 <= f <= 400: 50
          400 <= f <= 2000: 0.29 * f^0.86
          2000 <= f <= 6000: 200
          6000 <= f < 300000: 275 / (f / 1000)^0.177
          300000 <= f <= 300000: 100
      S_local:
        title: Local level
        symbol: S_loc
        unit: W/m²
        table:
          population is general: S_local_general
          population is occupational: S_local_occupational
      S_burst:
        title: Power density while the source is on air
        symbol: S_on
        unit: W/m²
        formula: S * 100 / on_air_share
    warnings:
      - code: short-burst
        when: S_burst is given and S_burst > S and S_burst > S_local
        message: >-
          While the source is on air, the power density is {S_burst}, which is above the local level of {S_local}. ICNIRP
          also limits exposures of under 6 minutes, and this pack does not have those limits. Check the bursts against them.

  field-limits:
    title: Limits for peaks and for measured fields
    cite: ICNIRP 2020
    verified: quoted
    source: >-
      ICNIRP 2020, as in ARPANSA RPS S-1 (Rev. 1, 2021), Tables 4, 5, 7 and 8, read in a transcription by Tartanleaf.com
      Inc.
    note: A measured field is compared with the levels for the whole body and for peaks; above 2 GHz, to those of a plane wave.
    given:
      f: frequency in MHz
      S_limit: in W/m²
      E_general: in V/m
      E_occupational: in V/m
      H_general: in A/m
      H_occupational: in A/m
    steps:
      E_peak_limit:
        title: Level for the peak electric field
        symbol: E_pk,lim
        unit: V/m
        cases:
          f > 10: none
          population is general: 83
          otherwise: 170
      H_peak_limit:
        title: Level for the peak magnetic field
        symbol: H_pk,lim
        unit: A/m
        cases:
          f > 10: none
          population is general: 21
          otherwise: 80
      E_level:
        title: Electric field level
        symbol: E_lim
        unit: V/m
        table:
          population is general: E_general
          population is occupational: E_occupational
      H_level:
        title: Magnetic field level
        symbol: H_lim
        unit: A/m
        table:
          population is general: H_general
          population is occupational: H_occupational
      E_allowed:
        title: Limit for a measured electric field
        symbol: E_max
        unit: V/m
        formula: min_given(first_given(E_level, sqrt(377 * S_limit)), E_peak_limit)
      H_allowed:
        title: Limit for a measured magnetic field
        symbol: H_max
        unit: A/m
        formula: min_given(first_given(H_level, sqrt(S_limit / 377)), H_peak_limit)

  local-window:
    title: The worst 6 minutes
    cite: ICNIRP 2020
    verified: quoted
    source: >-
      ICNIRP 2020, as in ARPANSA RPS S-1 (Rev. 1, 2021), Tables 4, 5, 7 and 8, read in a transcription by Tartanleaf.com
      Inc.
    given: { period: duty_cycle.period in s, on_air_time: in s, on_air_share: in % }
    steps:
      local_time:
        title: Averaging time for local exposure
        symbol: T_loc
        unit: s
        formula: 360
      local_periods:
        title: Whole periods in that time
        symbol: n_loc
        formula: floor(local_time / period)
      local_share:
        title: Share of that time on air
        symbol: D_loc
        unit: "%"
        formula: 100 * (local_periods * on_air_time + min(on_air_time, local_time - local_periods * period)) / local_time
      local_rise:
        title: Ratio of the 6-minute average to the 30-minute average
        symbol: k_loc
        formula: local_share / on_air_share

  safe-distances:
    title: Safe distances
    cite: ICNIRP 2020
    note: Each is where the far-field formula meets the levels for the whole body, for local exposure and for peaks.
    given: { EIRP: average_eirp in W, D: duty_factor in %, S_limit: in W/m², S_local: in W/m², E_peak_limit: in V/m }
    steps:
      S_lowest:
        title: Highest average power density that meets every level
        symbol: S_all
        unit: W/m²
        formula: min_given(S_limit, S_local / local_rise, E_peak_limit^2 / 377 * D / 100)
      safe_distance:
        title: Safe distance
        symbol: R_safe
        unit: m
        formula: sqrt(reflection * EIRP / (4 * pi * S_lowest))

rules:
  local-exposure:
    title: Local exposure over 6 minutes
    cite: ICNIRP 2020
    verified: quoted
    source: >-
      ICNIRP 2020, as in ARPANSA RPS S-1 (Rev. 1, 2021), Tables 4, 5, 7 and 8, read in a transcription by Tartanleaf.com
      Inc.
    note: The local levels are higher than those for the whole body, so only a source that is on air at times can reach them first.
    given: { S: S of power-density in W/m², S_local: in W/m² }
    applies: [local_rise is given, S is given]
    steps:
      S_6:
        title: Power density over 6 minutes
        symbol: S_6min
        unit: W/m²
        formula: S * local_rise
    cap: S_6 <= S_local

  peak-field:
    title: Peak electric field, up to 10 MHz
    cite: ICNIRP 2020
    verified: quoted
    source: >-
      ICNIRP 2020, as in ARPANSA RPS S-1 (Rev. 1, 2021), Tables 4, 5, 7 and 8, read in a transcription by Tartanleaf.com
      Inc.
    given: { E: E of power-density in V/m, D: duty_factor in %, E_peak_limit: in V/m }
    applies: [E_peak_limit is given, E is given]
    steps:
      E_peak: { title: Peak electric field, symbol: E_pk, unit: V/m, formula: E * sqrt(100 / D) }
    cap: E_peak <= E_peak_limit

group_rules:
  local-sum:
    title: Sum of the local exposures over 6 minutes
    cite: ICNIRP 2020
    unverified: That the local ratios may sum to at most 1 was not found in any source.
    each_source:
      given: { r_timed: ratio of local-exposure, S: S of power-density in W/m², S_local: in W/m² }
      steps:
        timed: { title: Ratio of a source that is on air at times, symbol: r_t, formula: "first_given(r_timed, 0)" }
        local: { title: Local ratio, symbol: r_loc, formula: "first_given(r_timed, S / S_local, 0)" }
    applies:
      - when: sum(timed) > 0
        otherwise: no source is on air at stated times
    cap: sum(local) <= 1
