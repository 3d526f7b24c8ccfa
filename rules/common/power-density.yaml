# Calculated and measured power density. A pack that includes this has a definition reference-levels, with the step
# S_limit.
format: 1
include: [common/power, common/far-field, common/reflection, common/measured-fields]
settings_in: [audit/power-density]
examples_in: examples/common/power-density

definitions:
  scope:
    title: Where a calculation applies
    cite: 47 CFR 2.1091(b) (the authority's own text was not available)
    note: As labs do, a calculation is used from 20 cm. The derivation of the power is shared with the FCC packs.
    given: { d: distance in cm, S_limit: in W/m² }
    steps:
      least_distance:
        title: Minimum distance for a calculation
        symbol: d_min
        unit: cm
        formula: 20
    advice:
      - when: d < least_distance or implant is yes
        message: Closer than {least_distance}, or for an implant, this pack has no calculation. Have the SAR evaluated.
      - when: S_limit is not given
        message: This pack has no limit at this frequency.

  safe-distances:
    title: Safe distances
    replaceable: true
    cite: OET Bulletin 65 (the authority's own text was not available)
    given: { EIRP: average_eirp in W, S_limit: in W/m² }
    steps:
      safe_distance:
        title: Safe distance
        symbol: R_safe
        unit: m
        formula: sqrt(reflection * EIRP / (4 * pi * S_limit))

  share-in-a-sum:
    title: Each source's term in a sum
    cite: OET Bulletin 65 (the authority's own text was not available)
    given: { r_meas: ratio of measured-power-density, r_calc: ratio of power-density }
    steps:
      exposure_share:
        title: Power density over its limit
        symbol: r
        formula: first_given(max_given(r_meas, field_share), r_calc)

rules:
  power-density:
    title: Calculated power density
    cited_in: reference-levels
    verified: quoted
    source: >-
      The limits are those of the section reference-levels, which names its source. The formula is from OET Bulletin 65,
      Edition 97-01, page 18, as quoted in the exhibit of FCC ID 2AWYQ-CB09.
    grants: compliant
    otherwise: exceeds-limit
    overrides: false
    given:
      R: distance in m
      EIRP: average_eirp in W
      least_distance: in m
      near_field_edge: in m
      S_limit: in W/m²
    applies:
      - when: frequency is not given or S_limit is given
        otherwise: this pack has no limit at this frequency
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
      S:
        title: Power density
        unit: W/m²
        formula: reflection * EIRP / (4 * pi * R^2)
      E:
        title: Plane-wave electric field
        for_information: true
        unit: V/m
        formula: sqrt(377 * S)
      compliance_distance:
        title: Distance at which the power density equals the limit
        symbol: R_lim
        unit: cm
        formula: 100 * sqrt(reflection * EIRP / (4 * pi * S_limit))
    test: S <= S_limit
    safe_distances: { of: safe_distance in cm, for_each: population, shown_over: 20 cm }
    warnings:
      - code: near-field
        when: R < near_field_edge
        message: The far-field formula is used at {R}, inside λ/2π = {near_field_edge}, where it is unreliable.
    advice:
      - message: >-
          The power density falls to the limit at about {compliance_distance}. Keep people further away, or lower the
          power or the gain.
      - when: least_distance <= R < near_field_edge and allow_near_field is no and implant is no and S_limit is given
        message: >-
          {R} is inside λ/2π = {near_field_edge}. Measure the exposure and give measured_power_density, or accept the
          far-field formula with --set allow_near_field=yes.

  measured-power-density:
    title: Measured power density
    cited_in: reference-levels
    verified: quoted
    source: The limits are those of the section reference-levels, which names its source.
    note: Where the pack does not apply, a measurement can still show that the limit is exceeded, but not that it is met.
    grants: compliant
    given: { d: distance in cm, S: measured_power_density in W/m², least_distance: in cm, S_limit: in W/m² }
    applies:
      - S is given
      - when: S > S_limit or (d >= least_distance and implant is no)
        otherwise: closer than {least_distance}, or for an implant, this pack cannot show compliance
    cap: S <= S_limit

group_rules:
  power-density-sum:
    title: Sum of the power density ratios
    cited_in: reference-levels
    unverified: This authority's formula for several sources was not found in any source. The ratios are taken to sum to at most 1.
    grants: compliant
    otherwise: exceeds-limit
    overrides: false
    each_source:
      given: { share: exposure_share }
    test: sum(share) <= 1
