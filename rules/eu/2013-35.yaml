format: 1
id: eu-2013-35
aliases: [eu-workers]
version: 1.1.1
title: Europe's action levels for workers (Directive 2013/35/EU)
summary: >-
  For workers only: the low-power exclusion of EN 62479 at any distance; then, from 20 cm and from 100 kHz up, the
  thermal action levels of Annex III, calculated as in EN 62311; and the limits for a measured SAR. It does not have the
  levels for nerve stimulation, which apply up to 10 MHz, or any rule for implants.
include: [eu/assessment, common/worst-window]
settings_in: [audit/eu/2013-35, exhibits/eu/2013-35]
examples_in: examples/eu/2013-35

assumes: { population: occupational }

definitions:
  averaging-time:
    title: Averaging time
    cite: Directive 2013/35/EU, Annex III
    verified: quoted
    source: Directive 2013/35/EU, Annex III, as enacted in Spain's RD 299/2016, Annex III.
    note: Above 10 GHz the time is believed to be shorter, so a source with times on air is taken as always on.
    given: { f: frequency in GHz }
    steps:
      averaging_time:
        title: Averaging time
        symbol: T
        unit: min
        cases:
          f <= 10: 6
          otherwise: none

  reference-levels:
    title: The levels that apply
    cite: EN 62311; Directive 2013/35/EU, Annex III
    verified: quoted
    source: Directive 2013/35/EU, Annex III, as enacted in Spain's RD 299/2016, Annex III.
    note: Under 6 GHz, the power density for peaks is that of a plane wave at the level for the electric field.
    given:
      f: frequency in MHz
      E_occupational: in V/m
      S_occupational: in W/m²
      E_strictest: in V/m
      EIRP: average_eirp in W
      E: E of field-strength in V/m
      r_meas: ratio of measured-power-density
    steps:
      E_limit:
        title: Action level for the electric field
        symbol: E_lim
        unit: V/m
        table:
          population is general: none
          population is occupational: E_occupational
      S_level:
        title: Action level for the power density
        symbol: S_ref
        unit: W/m²
        formula: first_given(S_occupational, E_limit^2 / (120 * pi))
      R_limit:
        title: Distance at which the field equals the level
        symbol: R_E
        unit: m
        formula: sqrt(30 * reflection * EIRP) / E_limit
      exposure_share:
        title: Square of the field over the strictest level
        symbol: q
        formula: first_given(max_given(field_share, max(r_meas, E / E_strictest)^2), (E / E_strictest)^2)
    warnings:
      - code: nerve-stimulation
        when: f < 10
        message: Up to 10 MHz the Directive has levels for nerve stimulation too, which this pack does not have.
    advice:
      - when: population is general
        message: This pack has the field levels for workers only. For the public, use the pack eu.

  field-limits:
    title: Limits for measured fields
    cite: Directive 2013/35/EU, Annex III
    verified: quoted
    source: Directive 2013/35/EU, Annex III, as enacted in Spain's RD 299/2016, Annex III.
    given: { E_limit: in V/m, S_occupational: in W/m², B: B_occupational in A/m }
    steps:
      E_allowed:
        title: Limit for a measured electric field
        symbol: E_max
        unit: V/m
        formula: first_given(min(E_limit, sqrt(377 * S_occupational)), E_limit)
      H_allowed:
        title: Limit for a measured magnetic field
        symbol: H_max
        unit: A/m
        table:
          population is general: none
          population is occupational: B

rules:
  magnetic-field:
    title: Calculated magnetic flux density
    cited_in: reference-levels
    verified: quoted
    source: Directive 2013/35/EU, Annex III, as enacted in Spain's RD 299/2016, Annex III.
    note: A measurement of the fields takes the place of this.
    given: { E: E of field-strength in V/m, B_occupational: in µT }
    applies: [E is given, field_share is not given]
    steps:
      B: { title: Plane-wave magnetic flux density, unit: µT, formula: E / 300 }
    cap: B <= B_occupational

  power-density:
    title: Calculated power density, from 6 GHz
    cited_in: reference-levels
    verified: quoted
    source: Directive 2013/35/EU, Annex III, as enacted in Spain's RD 299/2016, Annex III.
    given: { S: S of field-strength in W/m², S_occupational: in W/m² }
    applies: [S_occupational is given, S is given, field_share is not given]
    cap: S <= S_occupational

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
