format: 1
id: eu-1999-519
aliases: [eu]
version: 1.1.0
title: Europe's reference levels for the general public (Recommendation 1999/519/EC)
summary: >-
  The low-power exclusion of EN 62479 at any distance; then, from 20 cm up, the reference levels of Council
  Recommendation 1999/519/EC for the electric field and for peaks, calculated as in EN 62311; and the limits for a
  measured SAR. The field levels for workers are in eu-workers. It holds no magnetic field level under 10 MHz, and no
  rule for implants.
include: [eu/assessment, common/six-minutes]
examples_in: eu/1999-519.examples

definitions:
  reference-levels:
    title: The levels that apply
    cite: EN 62311; Council Recommendation 1999/519/EC
    verified: quoted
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
        message: This pack holds the field levels for the general public, and applies them to workers too. See eu-workers.

  field-limits:
    title: Limits for measured fields
    cite: Council Recommendation 1999/519/EC, reference levels
    verified: quoted
    given: { f: frequency in MHz, E_limit: in V/m }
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
        cases:
          f < 10: none
          otherwise:
            formula: E_limit / 377
            unverified: The levels for the magnetic field were seen in no source. That of a plane wave is taken.

group_rules:
  low-power-sum:
    title: Sum of the fractions of each low-power level
    cite: EN 62479
    unverified: That the fractions of the low-power levels may sum to at most 1 was seen in no source.
    grants: exempt
    each_source:
      given: { fraction: ratio of low-power }
    test: sum(fraction) <= 1

  field-strength-sum:
    title: Sum of the squared field ratios
    cite: EN IEC 62311
    verified: quoted
    grants: compliant
    otherwise: exceeds-limit
    overrides: false
    each_source:
      given: { square: exposure_share }
    test: sum(square) <= 1

audit:
  cited_as: [1999/519, EN 62311, EN IEC 62311, EN 62479, EN 50663, EN 50665, EN 50385]
  authority: [eu, europe, ce, icnirp]
  claims:
    limit: [H_allowed in A/m]
  conventions:
    # The magnetic levels that reports print. They were seen in no source, and decide no verdict.
    magnetic-level-low:
      title: the magnetic level as reports tabulate it, which is unverified
      for: [limit]
      given: { H: H_allowed in A/m, f: frequency in MHz }
      when: 10 <= f <= 400
      instead: { H: [0.073, 0.092 / (0.4 * pi)] }
    magnetic-level-middle:
      title: the magnetic level as reports tabulate it, which is unverified
      for: [limit]
      given: { H: H_allowed in A/m, f: frequency in MHz }
      when: 400 <= f <= 2000
      instead: { H: [0.0037 * sqrt(f), 0.0046 * sqrt(f) / (0.4 * pi)] }
    magnetic-level-high:
      title: the magnetic level as reports tabulate it, which is unverified
      for: [limit]
      given: { H: H_allowed in A/m, f: frequency in MHz }
      when: f >= 2000
      instead: { H: [0.16, 0.2 / (0.4 * pi)] }
