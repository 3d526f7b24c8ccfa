# The rules that Europe's two packs share. Each has a definition reference-levels, with the steps E_limit, S_level,
# R_limit and exposure_share.
format: 1
include: [common/power, common/far-field, common/reflection, common/measured-fields, common/sar-10g, eu/levels]
settings_in: [audit/eu/assessment]
examples_in: examples/eu/assessment

definitions:
  scope:
    title: What this pack covers
    cite: EN 62311
    verified: quoted
    source: EN 62311, as applied in test report CTL1906244051-WH (BeagleBone AI).
    note: >-
      Exactly 20 cm is taken as covered, as labs take it. The derivation of the power and the
      bound of the near field are shared with the FCC packs, and cite the texts that they come from.
    given: { d: distance in cm }
    steps:
      least_distance:
        title: Minimum distance for a calculation
        symbol: d_min
        unit: cm
        formula: 20
    advice:
      - when: d < least_distance or implant is yes
        message: >-
          Closer than {least_distance}, the SAR must be evaluated: give the result as measured_sar. This pack has no
          rule for an implant.

rules:
  low-power:
    title: Low-power exclusion
    cite: EN 62479
    verified: quoted
    source: >-
      EN 62479, as quoted in public filings. Which filings was not recorded, so check it against the document itself.
    note:
      - Labs differ on the quantity, so the greater of the available power and the EIRP is taken. EN 50663 has the same level.
      - The levels for workers were read in one quotation.
      - Pulses of over 1000 times the level are not excluded, since their peaks have a limit of their own.
    grants: exempt
    given: { f: frequency in MHz, P: available_power in mW, EIRP: average_eirp in mW, D: duty_factor in % }
    applies:
      - 10 <= f <= 300000
      - when: implant is no
        otherwise: this pack has no rule for an implant
      - when: D >= 0.1 or max(P, EIRP) * 100 / D <= 1000 * Pmax
        otherwise: the pulses are over 1000 times the low-power level
    steps:
      Pmax:
        title: Low-power exclusion level
        symbol: P_max,ex
        unit: mW
        table:
          population is general:
            table: { body_part is head-body: 20, body_part is extremity: 40 }
          population is occupational:
            table: { body_part is head-body: 100, body_part is extremity: 200 }
    test: max(P, EIRP) <= Pmax

  field-strength:
    title: Calculated electric field
    cited_in: reference-levels
    verified: quoted
    source: EN 62311, as applied in test report CTL1906244051-WH (BeagleBone AI).
    grants: compliant
    otherwise: exceeds-limit
    overrides: false
    given:
      R: distance in m
      R_limit: in cm
      EIRP: average_eirp in W
      least_distance: in m
      near_field_edge: in m
      E_limit: in V/m
      S_level: in W/m²
    applies:
      - when: frequency is not given or E_limit is given
        otherwise: this pack has no level for this case
      - when: R >= least_distance
        title: the minimum distance of 20 cm for a calculation
        otherwise: closer than {least_distance}, a calculation cannot replace a measurement
      - when: implant is no
        otherwise: a far-field calculation does not apply to an implant
      - when: R >= near_field_edge or allow_near_field is yes
        title: λ/2π, the edge of the near field
        otherwise: >-
          {R} is inside λ/2π = {near_field_edge}, where the formula is unreliable; the parameter allow_near_field
          permits it
    steps:
      E:
        title: Electric field
        unit: V/m
        formula: sqrt(30 * reflection * EIRP) / R
      H:
        title: Plane-wave magnetic field
        for_information: true
        unit: A/m
        formula: E / (120 * pi)
      S:
        title: Plane-wave power density
        unit: W/m²
        formula: reflection * EIRP / (4 * pi * R^2)
      S_ratio:
        title: Power density over its level
        for_information: true
        formula: S / S_level
      compliance_distance:
        title: Distance at which the field equals the limit
        symbol: R_lim
        unit: cm
        formula: R_limit
    test: E <= E_limit
    safe_distances: { of: safe_distance in cm, for_each: population, shown_over: 20 cm }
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

  peak-field:
    title: Peak electric field of a pulsed source
    cited_in: reference-levels
    verified: quoted
    source: >-
      For the public, Council Recommendation 1999/519/EC, as enacted in Spain's RD 1066/2001, Annex II, and in France's
      decree 2002-775. For workers, Directive 2013/35/EU, Annex III, as enacted in Spain's RD 299/2016, Annex III.
    note: With a duty factor of 1 % or more, the average reaches its level first.
    given: { f: frequency in MHz, E: E of field-strength in V/m, D: duty_factor in %, E_limit: in V/m }
    applies: [D < 1, E is given, f > 10]
    steps:
      E_peak: { title: Peak electric field, symbol: E_pk, unit: V/m, formula: E * sqrt(100 / D) }
    cap: E_peak <= 32 * E_limit

  peak-power-density:
    title: Peak power density of a pulsed source
    cited_in: reference-levels
    verified: quoted
    source: >-
      For the public, Council Recommendation 1999/519/EC, as enacted in Spain's RD 1066/2001, Annex II, and in France's
      decree 2002-775. For workers, Directive 2013/35/EU, Annex III, as enacted in Spain's RD 299/2016, Annex III.
    given: { f: frequency in MHz, S: S of field-strength in W/m², D: duty_factor in %, S_level: in W/m² }
    applies: [D < 1, S is given, f > 10]
    steps:
      S_peak: { title: Peak power density, symbol: S_pk, unit: W/m², formula: S * 100 / D }
    cap: S_peak <= 1000 * S_level

  measured-power-density:
    title: Measured power density, as the field of a plane wave
    cited_in: reference-levels
    verified: quoted
    source: >-
      For the public, Council Recommendation 1999/519/EC, as enacted in Spain's RD 1066/2001, Annex II, and in France's
      decree 2002-775. For workers, Directive 2013/35/EU, Annex III, as enacted in Spain's RD 299/2016, Annex III.
    note: >-
      The measured power density is converted to the field of a plane wave, and compared with the level for the field.
      It can show that the level is exceeded, but it cannot show compliance.
    given: { S: measured_power_density in W/m², E_allowed: in V/m }
    applies: [S is given]
    steps:
      E:
        title: Plane-wave electric field
        unit: V/m
        formula: sqrt(377 * S)
    cap: E <= E_allowed
