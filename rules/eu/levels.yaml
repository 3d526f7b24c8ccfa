# Europe's levels for the public and for workers.
format: 1
include: [common/power, common/reflection]
examples_in: examples/eu/levels

definitions:
  public-levels:
    title: Reference levels for the general public
    cite: Council Recommendation 1999/519/EC, reference levels
    verified: quoted
    source: >-
      Council Recommendation 1999/519/EC, as enacted in Spain's RD 1066/2001, Annex II, and in France's decree 2002-775.
    note: The rows share their edges, and the lower level is taken there.
    given: { f: frequency in MHz }
    steps:
      E_general:
        title: Electric field limit for the public
        symbol: E_gen
        note: The rows do not meet exactly at 10, 400 and 2000 MHz.
        unit: V/m
        on_edge: lower
        outside: none
        table:
          0.003 <= f <= 1: 87
          1 <= f <= 10: 87 / sqrt(f)
          10 <= f <= 400: 28
          400 <= f <= 2000: 1.375 * sqrt(f)
          2000 <= f <= 300000: 61
      H_general:
        title: Magnetic field limit for the public
        symbol: H_gen
        note: The rows do not meet exactly at 0.15, 400 and 2000 MHz.
        unit: A/m
        on_edge: lower
        outside: none
        table:
          0.003 <= f <= 0.15: 5
          0.15 <= f <= 10: 0.73 / f
          10 <= f <= 400: 0.073
          400 <= f <= 2000: 0.0037 * sqrt(f)
          2000 <= f <= 300000: 0.16
      S_general:
        title: Reference level for the power density of a plane wave
        symbol: S_gen
        note: The electric field decides the result. This level is used for peaks, and for audits of reports that print it.
        unit: W/m²
        on_edge: lower
        outside: none
        table:
          10 <= f <= 400: 2
          400 <= f <= 2000: f / 200
          2000 <= f <= 300000: 10
      peak_factor:
        title: Ratio of the allowed peak field to the level, up to 10 MHz
        symbol: k_pk
        note: The factor jumps at 0.1 MHz.
        outside: none
        table:
          0.003 <= f <= 0.1: 1.414
          0.1 < f <= 10: 10^(0.665 * log10(f / 0.1) + 0.176)
      on_air_factor:
        title: Ratio of the allowed field while on air to the level, up to 10 MHz
        symbol: k_on
        note: The levels are averaged only from 100 kHz. Under that, a source must meet the level while it is on air.
        cases:
          f < 0.1: 1
          otherwise: peak_factor

  action-levels:
    title: Action levels for workers
    cite: Directive 2013/35/EU, Annex III
    verified: quoted
    source: Directive 2013/35/EU, Annex III, as enacted in Spain's RD 299/2016, Annex III.
    note: These were read in Spain's RD 299/2016. An edge belongs to the row above it in frequency.
    given: { f: frequency in MHz }
    steps:
      E_occupational:
        title: Action level for the electric field
        symbol: E_AL
        note: The rows do not meet at 400 and 2000 MHz.
        unit: V/m
        outside: none
        table:
          0.1 <= f < 1: 610
          1 <= f < 10: 610 / f
          10 <= f < 400: 61
          400 <= f < 2000: 3 * sqrt(f)
          2000 <= f <= 300000: 140
      B_occupational:
        title: Action level for the magnetic flux density
        symbol: B_AL
        note: The rows do not meet at 2000 MHz.
        unit: µT
        outside: none
        table:
          0.1 <= f < 10: 2 / f
          10 <= f < 400: 0.2
          400 <= f < 2000: 0.01 * sqrt(f)
          2000 <= f <= 300000: 0.45
      S_occupational:
        title: Action level for the power density
        symbol: S_AL
        unit: W/m²
        cases:
          6000 <= f <= 300000: 50
          otherwise: none
      E_strictest:
        title: Field of a plane wave that meets every action level
        symbol: E_all
        unit: V/m
        formula: min_given(E_occupational, 300 * B_occupational, sqrt(120 * pi * S_occupational))

  safe-distances:
    title: Safe distances
    cite: EN 62311
    verified: quoted
    source: EN 62311, as applied in test report CTL1906244051-WH (BeagleBone AI).
    note: Each is where the far-field formula meets that tier's levels, for the average and for peaks.
    given:
      f: frequency in MHz
      EIRP: average_eirp in W
      D: duty_factor in %
      E_general: in V/m
      S_general: in W/m²
      E_occupational: in V/m
      S_occupational: in W/m²
      E_strictest: in V/m
    steps:
      E_average:
        title: Level for the average field
        symbol: E_avg
        unit: V/m
        table:
          population is general: E_general
          population is occupational: E_strictest
      E_of_peaks:
        title: Level for the peak field
        symbol: E_pk,lim
        unit: V/m
        cases:
          f <= 10 and population is general: on_air_factor * E_general
          f <= 10: none
          population is general: min(32 * E_general, sqrt(120 * pi * 1000 * S_general))
          otherwise: sqrt(1000 * first_given(120 * pi * S_occupational, E_occupational^2))
      safe_distance:
        title: Safe distance
        symbol: R_safe
        unit: m
        formula: sqrt(30 * reflection * EIRP) / min_given(E_average, E_of_peaks * sqrt(D / 100))
