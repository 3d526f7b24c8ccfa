format: 1
id: eu-1999-519
aliases: [eu]
version: 1.0.0
title: Europe's reference levels for the general public (Recommendation 1999/519/EC)
summary: >-
  The low-power exclusion of EN 62479 at any distance, then the electric field reference levels of Council
  Recommendation 1999/519/EC from 20 cm up, calculated as in EN 62311. It does not hold the levels for workers, the
  magnetic field levels, the limits for SAR or power density, or any rule for implants.
include: [common/power, common/far-field, common/audit]

definitions:
  scope:
    title: What this pack covers
    cite: EN 62311
    verified: quoted
    note: >-
      Exactly 20 cm is taken as covered, as labs take it. The derivation of the power and the
      bound of the near field are shared with the FCC packs, and cite the texts that they come from.
    given: { d: distance in cm }
    steps:
      least_distance:
        title: Least distance for a calculation
        unit: cm
        formula: 20
    warnings:
      - code: general-public-only
        when: population is occupational
        message: This pack holds only the levels for the general public, and applies them to workers too.
      - code: measurement-unused
        when: measured_sar is given or measured_whole_body_sar is given
        message: This pack holds no SAR limit, so a measured SAR is not assessed.
    advice:
      - when: d < least_distance or implant is yes
        message: >-
          Closer than {least_distance}, or for an implant, the exposure must be evaluated. This pack does not hold the
          limits for that.
    examples:
      - computed: from the ends of what is covered
        with: { frequency: 2450 MHz, eirp: 1 W, distance: 20 cm }
        cases:
          - expect: { least_distance: 20 cm, verdict: compliant, warnings: none }
          - { with: { distance: 19.99 cm }, expect: { verdict: evaluation-required, advice: must be evaluated } }
          - { with: { implant: "yes" }, expect: { verdict: evaluation-required, advice: must be evaluated } }
          - { with: { eirp: 1 kW }, expect: { advice: none } }
          - { with: { population: occupational }, expect: { warnings: general-public-only } }
          - { with: { measured_sar: 1 W/kg }, expect: { warnings: measurement-unused } }

  reference-levels:
    title: Reference levels for the electric field
    cite: Council Recommendation 1999/519/EC, reference levels
    verified: quoted
    note: The rows share their edges, and the lower level is taken there.
    given: { f: frequency in MHz }
    steps:
      E_limit:
        title: Electric field limit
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
    examples:
      - computed: from the table, on each edge and on both sides of it
        cases:
          - { with: { frequency: 0.0029985 MHz }, expect: { E_limit: none } }
          - { with: { frequency: 0.003 MHz }, expect: { E_limit: 87.00000 V/m } }
          - { with: { frequency: 0.0030015 MHz }, expect: { E_limit: 87.00000 V/m } }
          - { with: { frequency: 0.9995 MHz }, expect: { E_limit: 87.00000 V/m } }
          - { with: { frequency: 1 MHz }, expect: { E_limit: 87.00000 V/m } }
          - { with: { frequency: 1.0005 MHz }, expect: { E_limit: 86.97826 V/m } }
          - { with: { frequency: 9.995 MHz }, expect: { E_limit: 27.51870 V/m } }
          - { with: { frequency: 10 MHz }, expect: { E_limit: 27.51182 V/m } }
          - { with: { frequency: 10.005 MHz }, expect: { E_limit: 28.00000 V/m } }
          - { with: { frequency: 399.8 MHz }, expect: { E_limit: 28.00000 V/m } }
          - { with: { frequency: 400 MHz }, expect: { E_limit: 27.50000 V/m } }
          - { with: { frequency: 400.2 MHz }, expect: { E_limit: 27.50687 V/m } }
          - { with: { frequency: 1999 MHz }, expect: { E_limit: 61.47649 V/m } }
          - { with: { frequency: 2000 MHz }, expect: { E_limit: 61.00000 V/m } }
          - { with: { frequency: 2001 MHz }, expect: { E_limit: 61.00000 V/m } }
          - { with: { frequency: 299850 MHz }, expect: { E_limit: 61.00000 V/m } }
          - { with: { frequency: 300000 MHz }, expect: { E_limit: 61.00000 V/m } }
          - { with: { frequency: 300150 MHz }, expect: { E_limit: none } }
          - { with: { frequency: 4 MHz }, expect: { E_limit: 43.5 V/m } }

rules:
  low-power:
    title: Low-power exclusion
    cite: EN 62479
    verified: quoted
    note: Labs differ on the quantity, so the greater of the available power and the EIRP is taken.
    grants: exempt
    given: { f: frequency in MHz, P: available_power in mW, EIRP: average_eirp in mW }
    applies:
      - 10 <= f <= 300000
      - when: implant is no
        otherwise: this pack holds no rule for an implant
    steps:
      Pmax:
        title: Low-power exclusion level
        unit: mW
        table:
          body_part is head-body: 20
          body_part is extremity: 40
    test: max(P, EIRP) <= Pmax
    examples:
      - computed: from the levels, and the ends of their range
        with: { frequency: 2450 MHz, power: 20 mW, gain: 0 dBi }
        cases:
          - expect: { ratio: 1, status: met, verdict: exempt }
          - { with: { gain: 0.01 dBi }, expect: { status: not-met } }
          - { with: { power: 20.01 mW, gain: -3 dBi }, expect: { status: not-met } }
          - { with: { body_part: extremity }, expect: { limit: 40 mW } }
          - { with: { frequency: 10 MHz }, expect: { status: met } }
          - { with: { frequency: 9.999 MHz }, expect: { status: not-applicable } }
          - { with: { frequency: 300 GHz }, expect: { status: met } }
          - { with: { frequency: 300.01 GHz }, expect: { status: not-applicable } }
          - { with: { implant: "yes" }, expect: { status: not-applicable } }

  field-strength:
    title: Calculated electric field
    cite: EN 62311; Council Recommendation 1999/519/EC
    verified: quoted
    grants: compliant
    otherwise: exceeds-limit
    given:
      f: frequency in MHz
      R: distance in m
      EIRP: average_eirp in W
      least_distance: in m
      near_field_edge: in m
      E_limit: in V/m
    applies:
      - 0.003 <= f <= 300000
      - when: R >= least_distance
        otherwise: closer than {least_distance}, a calculation cannot stand in for a measurement
      - when: implant is no
        otherwise: a far-field calculation does not apply to an implant
      - when: R >= near_field_edge or allow_near_field is yes
        otherwise: >-
          {R} is inside λ/2π = {near_field_edge}, where the formula is unreliable; the parameter allow_near_field
          permits it
    steps:
      E:
        title: Electric field
        unit: V/m
        formula: sqrt(30 * EIRP) / R
      compliance_distance:
        title: Distance at which the field equals the limit
        unit: cm
        formula: 100 * sqrt(30 * EIRP) / E_limit
    test: E <= E_limit
    warnings:
      - code: near-field
        when: R < near_field_edge
        message: The far-field formula is used at {R}, inside λ/2π = {near_field_edge}, where it is unreliable.
    advice:
      - message: >-
          The field falls to the limit at about {compliance_distance}. Keep people further away, or lower the power or
          the gain.
      - when: least_distance <= R < near_field_edge and allow_near_field is no and implant is no
        message: >-
          {R} is inside λ/2π = {near_field_edge}. Have the exposure measured, or accept the far-field formula with
          --set allow_near_field=yes.
    examples:
      - published: the EN 62311 report of the BeagleBone AI
        with: { frequency: 2402 MHz, power: 7.67 dBm, gain: 1.5 dBi, distance: 20 cm }
        expect: { E: 2.4890 V/m, limit: 61 V/m, status: met }
      - computed: from the formula; the limit of 61 V/m at 30 cm is an EIRP of 11.163 W
        with: { frequency: 2450 MHz, eirp: 11.163 W, distance: 30 cm }
        cases:
          - expect: { E: 61 V/m, compliance_distance: 30 cm, status: met, verdict: compliant }
          - { with: { eirp: 11.164 W }, expect: { status: not-met, verdict: exceeds-limit } }
          - { with: { distance: 19.99 cm }, expect: { status: not-applicable } }
          - { with: { implant: "yes" }, expect: { status: not-applicable } }
          - { with: { frequency: 300 GHz }, expect: { status: met } }
          - { with: { frequency: 300.01 GHz }, expect: { status: not-applicable } }
          - { with: { frequency: 3 kHz, distance: 20 km }, expect: { status: met } }
          - { with: { frequency: 2.999 kHz, distance: 20 km }, expect: { status: not-applicable } }
      - computed: from λ/2π, which is 1 m at 47.713451592369 MHz
        with: { frequency: 47.713451592369 MHz, eirp: 1 kW, distance: 99.9 cm }
        cases:
          - expect: { status: not-applicable, advice: allow_near_field }
          - { with: { allow_near_field: "yes" }, expect: { status: not-met, warnings: near-field } }
          - { with: { distance: 1 m }, expect: { status: not-met, warnings: none, advice: not allow_near_field } }
          - { with: { distance: 20 cm }, expect: { advice: allow_near_field } }
          - { with: { distance: 19.99 cm }, expect: { advice: none } }

  measured-power-density:
    title: Measured power density, as the field of a plane wave
    cite: Council Recommendation 1999/519/EC, reference levels
    unverified: The pack holds no level for power density, so a measured one is held against the level for the field.
    note: This grants nothing. It keeps a measurement that is plainly too high from being passed over.
    grants: nothing
    otherwise: exceeds-limit
    overrides: true
    given: { S: measured_power_density in W/m², E_limit: in V/m }
    applies: [S is given]
    steps:
      E:
        title: Plane-wave electric field
        unit: V/m
        formula: sqrt(377 * S)
    test: E <= E_limit
    examples:
      - computed: from the formula; the limit of 61 V/m is 3721/377 W/m²
        with: { frequency: 2450 MHz, eirp: 10 mW, distance: 20 cm }
        cases:
          - { with: { measured_power_density: 9.8700265251989 W/m² }, expect: { E: 61 V/m, status: met, verdict: exempt } }
          - { with: { measured_power_density: 9.871 W/m² }, expect: { verdict: exceeds-limit } }

group_rules:
  low-power-sum:
    title: Sum of the fractions of each low-power level
    cite: EN 62479
    unverified: That the fractions of the low-power levels may sum to at most 1 was seen in no source.
    grants: exempt
    each_source:
      given: { fraction: ratio of low-power }
    test: sum(fraction) <= 1
    examples:
      - computed: from the levels of 20 mW and 40 mW
        with: { frequency: 2450 MHz, gain: 0 dBi, distance: 5 mm }
        cases:
          - sources: [{ power: 10 mW }, { power: 20 mW, body_part: extremity }]
            expect: { value: 1, status: met, verdict: exempt }
          - sources: [{ power: 10 mW }, { power: 10.01 mW }]
            expect: { status: not-met, verdict: evaluation-required }

  field-strength-sum:
    title: Sum of the squared field ratios
    cite: EN 62311
    unverified: That the squares of the field ratios may sum to at most 1 was seen in no source.
    grants: compliant
    otherwise: exceeds-limit
    each_source:
      given: { ratio: ratio of field-strength }
      steps:
        square:
          title: Square of the field over its limit
          formula: ratio^2
    test: sum(square) <= 1
    examples:
      - computed: from the limit of 61 V/m, which at 30 cm is an EIRP of 11.163 W
        with: { frequency: 2450 MHz, distance: 30 cm }
        cases:
          - { sources: [{ eirp: 5 W }, { eirp: 6.163 W }], expect: { value: 1, status: met, verdict: compliant } }
          - { sources: [{ eirp: 5 W }, { eirp: 6.17 W }], expect: { status: not-met, verdict: exceeds-limit } }

audit:
  claims:
    electric_field: [E of field-strength in V/m]
    threshold: [limit of low-power in mW]
    limit: [E_limit in V/m, limit of low-power in mW]
    ratio: [ratio of low-power, ratio of field-strength]
