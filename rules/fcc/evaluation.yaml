# The calculated power density, compared with the FCC's limits. It applies to a source that is not exempt.
#
# S_dish and R_dish have a value only for a dish (fcc/dishes.yaml), and field_share only for a field that was measured
# with a probe (common/measured-fields.yaml). near_field_edge is λ/2π, and reflection is 1 unless the device sets it.
format: 1
include: [common/power, common/far-field, common/reflection, fcc/limits, fcc/averaging, fcc/measurements, fcc/dishes,
  bands/fcc-service-caps]
settings_in: [audit/fcc/evaluation]
examples_in: examples/fcc/evaluation

rules:
  power-density:
    title: Calculated power density
    cite: 47 CFR 1.1310(e)(1); OET Bulletin 65
    verified: quoted
    source: >-
      OET Bulletin 65, Edition 97-01, page 18, as quoted in the exhibit of FCC ID 2AWYQ-CB09; the limits are from 47
      CFR, edition of 2026-09-23.
    note: The power density decides the result. The field strengths are shown for information.
    grants: compliant
    otherwise: exceeds-limit
    overrides: false
    given:
      f: frequency in MHz
      R: distance in cm
      EIRP: average_eirp in mW
      mobile_distance: in cm
      near_field_edge: in cm
      S_limit: in mW/cm²
      E_limit: in V/m
      H_limit: in A/m
      S_dish: in mW/cm²
      R_dish: in cm
      least_near_field: in cm
    applies:
      - 0.3 <= f <= 100000
      - when: R >= mobile_distance
        title: the minimum distance of 20 cm for a calculation
        otherwise: closer than {mobile_distance}, a calculation cannot replace a measurement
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
        unit: mW/cm²
        formula: first_given(S_dish, reflection * EIRP / (4 * pi * R^2))
      E:
        title: Plane-wave electric field
        unit: V/m
        formula: sqrt(3770 * S)
      H:
        title: Plane-wave magnetic field
        unit: A/m
        formula: sqrt(S / 37.7)
      E_ratio:
        title: Electric field over its limit
        for_information: true
        formula: E / E_limit
      H_ratio:
        title: Magnetic field over its limit
        for_information: true
        formula: H / H_limit
      compliance_distance:
        title: Distance at which the power density equals the limit
        symbol: R_lim
        unit: cm
        formula: first_given(R_dish, sqrt(reflection * EIRP / (4 * pi * S_limit)))
    test: S <= S_limit
    safe_distances: { of: safe_distance in cm, for_each: population, shown_over: 20 cm }
    warnings:
      - code: dish-near-field
        when: aperture_diameter is not given and R < least_near_field
        message: >-
          The near field of an antenna with this gain reaches at least {least_near_field}, and the far-field formula
          overstates the power density inside it. For a dish, give aperture_diameter.
      - code: near-field
        when: R < near_field_edge
        message: The far-field formula is used at {R}, inside λ/2π = {near_field_edge}, where it is unreliable.
    advice:
      - message: >-
          The power density falls to the limit at about {compliance_distance}. Keep people further away, or lower the
          power or the gain.
      - when: mobile_distance <= R < near_field_edge and allow_near_field is no and implant is no and f >= 0.3
        message: >-
          {R} is inside λ/2π = {near_field_edge}. Measure the exposure and give measured_power_density, or accept the
          far-field formula with --set allow_near_field=yes.

group_rules:
  mpe-sum:
    title: Sum of MPE ratios
    cite: 47 CFR 1.1310(e)(1); OET Bulletin 65
    verified: quoted
    source: OET Bulletin 65, Edition 97-01, as applied in the exhibit of FCC ID 2AKDDRUUVIGATEWAY.
    grants: compliant
    otherwise: exceeds-limit
    overrides: false
    each_source:
      given: { r_meas: ratio of measured-power-density, r_calc: ratio of power-density }
      steps:
        mpe_ratio:
          title: MPE ratio
          symbol: r
          formula: first_given(max_given(r_meas, field_share), r_calc)
    test: sum(mpe_ratio) <= 1
