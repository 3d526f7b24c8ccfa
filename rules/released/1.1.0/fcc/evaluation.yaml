# Calculated and measured exposure against the FCC's limits: the rules for what is not exempt.
format: 1
include: [common/power, common/audit, common/far-field, common/reflection, common/worst-window, common/measured-fields,
  fcc/limits, fcc/dishes, fcc/service-caps]
examples_in: fcc/evaluation.examples

definitions:
  averaging-time:
    title: Averaging time
    cite: 47 CFR 1.1310(e)(1), Table 1; OET Bulletin 65, Supplement B
    verified: rule-text
    note: The exemptions use these too.
    steps:
      averaging_time:
        title: Averaging time
        symbol: T
        unit: min
        table:
          population is general: 30
          population is occupational: 6

  field-limits:
    title: Limits for measured fields
    cite: 47 CFR 1.1310(e)(1), Table 1
    verified: rule-text
    given: { E_limit: in V/m, H_limit: in A/m, S_limit: in mW/cm² }
    steps:
      E_allowed:
        title: E-field limit, else a plane wave's
        symbol: E_max
        unit: V/m
        formula: first_given(E_limit, sqrt(3770 * S_limit))
      H_allowed:
        title: H-field limit, else a plane wave's
        symbol: H_max
        unit: A/m
        formula: first_given(H_limit, sqrt(S_limit / 37.7))
    brief: []

rules:
  power-density:
    title: Calculated power density
    cite: 47 CFR 1.1310(e)(1); OET Bulletin 65
    verified: quoted
    note: Power density decides, and not the field strengths.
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
        title: the 20 cm floor of a calculation
        otherwise: closer than {mobile_distance}, a calculation cannot stand in for a measurement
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

  measured-sar:
    title: Measured peak SAR
    cite: 47 CFR 1.1310(b) and (c)
    verified: rule-text
    grants: compliant
    given: { f: frequency in MHz, d: distance in cm, SAR: measured_sar in W/kg, SAR_limit: in W/kg, mobile_distance: in cm }
    applies: [SAR is given, 0.1 <= f <= 6000]
    cap: SAR <= SAR_limit
    warnings:
      - code: whole-body-unchecked
        when: d >= mobile_distance and measured_whole_body_sar is not given
        message: At {d} the whole body is exposed, and its SAR has a limit too. Give it as measured_whole_body_sar.

  measured-whole-body-sar:
    title: Measured whole-body SAR
    cite: 47 CFR 1.1310(b) and (c)
    verified: rule-text
    # Meeting this grants nothing, since the peak limit must be met too.
    given: { f: frequency in MHz, SAR: measured_whole_body_sar in W/kg, whole_body_limit: in W/kg }
    applies: [SAR is given, 0.1 <= f <= 6000]
    cap: SAR <= whole_body_limit

  measured-power-density:
    title: Measured power density
    cite: 47 CFR 1.1310(e)(1) and 2.1093(d)(1)
    verified: rule-text
    grants: compliant
    given:
      f: frequency in MHz
      d: distance in cm
      S: measured_power_density in mW/cm²
      mobile_distance: in cm
      S_limit: in mW/cm²
    applies:
      - S is given
      - 0.3 <= f <= 100000
      - when: (d >= mobile_distance and implant is no) or f > 6000 or S > S_limit
        otherwise: SAR governs a portable device or an implant up to 6 GHz, so power density cannot show compliance
    cap: S <= S_limit

group_rules:
  mpe-sum:
    title: Sum of MPE ratios
    cite: 47 CFR 1.1310(e)(1); OET Bulletin 65
    verified: quoted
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

  whole-body-sum:
    title: Sum of whole-body SAR
    cite: 47 CFR 1.1310(b) and (c)
    verified: rule-text
    each_source:
      given: { r: ratio of measured-whole-body-sar }
      steps:
        body_share: { title: Ratio, symbol: r_wb, formula: "first_given(r, 0)" }
    applies:
      - when: sum(body_share) > 0
        otherwise: no whole-body SAR is given
    cap: sum(body_share) <= 1

audit:
  authority: [fcc, usa]
  claims:
    compared: [value of measured-sar in W/kg, value of measured-whole-body-sar in W/kg]
    electric_field: [E of power-density in V/m]
    magnetic_field: [H of power-density in A/m]
    power_density: [S of power-density in mW/cm²]
    safe_distance: [compliance_distance of power-density in cm]
    limit: [S_limit in mW/cm², E_limit in V/m, H_limit in A/m, limit of measured-sar in W/kg]
    ratio: [ratio of power-density, ratio of measured-sar, ratio of measured-power-density]
  rounded: [S of power-density in mW/cm², S_limit in mW/cm²]
  conventions:
    pi:
      title: π as 3.14 or 3.1416, or 377 Ω for 120π
      given: { S: S of power-density in mW/cm² }
      instead: { S: [S * pi / 3.14, S * pi / 3.1416, S * pi / 3.142, S * 120 * pi / 377] }
    near-field:
      title: the far-field formula inside λ/2π, where it is unreliable
      for: [power_density, ratio]
      given: { allowed: allow_near_field }
      instead: { allowed: "yes" }
  slips:
    distance-not-squared:
      title: the distance not squared
      given: { S: S of power-density in mW/cm², R: distance in cm }
      instead: { S: S * R }
