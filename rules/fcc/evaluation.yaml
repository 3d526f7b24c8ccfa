# Calculated and measured exposure against the FCC's limits: the rules for what is not exempt.
format: 1
include: [common/power, common/far-field, fcc/limits]

parameters:
  reflection:
    help: Factor on the calculated power density. 1 in free space, 2.56 with ground reflection, 4 with full reflection
    default: 1
    at_least: 1
    at_most: 4

rules:
  power-density:
    title: Calculated power density
    cite: 47 CFR 1.1310(e)(1); OET Bulletin 65
    verified: quoted
    note: >-
      The formula holds in the far field, and gives a verdict only from 20 cm up. The plane-wave field strengths are
      shown beside their limits; power density decides.
    grants: compliant
    otherwise: exceeds-limit
    given:
      f: frequency in MHz
      R: distance in cm
      EIRP: average_eirp in mW
      mobile_distance: in cm
      near_field_edge: in cm
      S_limit: in mW/cm²
      E_limit: in V/m
      H_limit: in A/m
    applies:
      - 0.3 <= f <= 100000
      - when: R >= mobile_distance
        otherwise: closer than {mobile_distance}, a calculation cannot stand in for a measurement
      - when: implant is no
        otherwise: a far-field calculation does not apply to an implant
      - when: R >= near_field_edge or allow_near_field is yes
        otherwise: >-
          {R} is inside λ/2π = {near_field_edge}, where the formula is unreliable; the parameter allow_near_field
          permits it
    steps:
      S:
        title: Power density
        unit: mW/cm²
        formula: reflection * EIRP / (4 * pi * R^2)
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
        formula: E / E_limit
      H_ratio:
        title: Magnetic field over its limit
        formula: H / H_limit
      compliance_distance:
        title: Distance at which the power density equals the limit
        unit: cm
        formula: sqrt(reflection * EIRP / (4 * pi * S_limit))
    test: S <= S_limit
    warnings:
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
    otherwise: exceeds-limit
    overrides: true
    given: { f: frequency in MHz, SAR: measured_sar in W/kg, SAR_limit: in W/kg }
    applies: [SAR is given, 0.1 <= f <= 6000]
    test: SAR <= SAR_limit

  measured-whole-body-sar:
    title: Measured whole-body SAR
    cite: 47 CFR 1.1310(b) and (c)
    verified: rule-text
    note: This grants nothing when met, because the peak SAR limit must be met as well.
    grants: nothing
    otherwise: exceeds-limit
    overrides: true
    given: { f: frequency in MHz, SAR: measured_whole_body_sar in W/kg, whole_body_limit: in W/kg }
    applies: [SAR is given, 0.1 <= f <= 6000]
    test: SAR <= whole_body_limit

  measured-power-density:
    title: Measured power density
    cite: 47 CFR 1.1310(e)(1) and 2.1093(d)(1)
    verified: rule-text
    grants: compliant
    otherwise: exceeds-limit
    overrides: true
    given:
      f: frequency in MHz
      d: distance in cm
      S: measured_power_density in mW/cm²
      mobile_distance: in cm
      S_limit: in mW/cm²
    applies:
      - S is given
      - 0.3 <= f <= 100000
      - when: d >= mobile_distance and implant is no or f > 6000 or S > S_limit
        otherwise: SAR governs a portable device or an implant up to 6 GHz, so power density cannot show compliance
    test: S <= S_limit

group_rules:
  mpe-sum:
    title: Sum of MPE ratios
    cite: 47 CFR 1.1310(e)(1); OET Bulletin 65
    verified: quoted
    note: A source enters by its measured power density where it has one, else by the calculated one.
    grants: compliant
    otherwise: exceeds-limit
    each_source:
      given: { measured: ratio of measured-power-density, calculated: ratio of power-density }
      steps:
        mpe_ratio:
          title: Power density over its limit
          formula: first_given(measured, calculated)
    test: sum(mpe_ratio) <= 1
