# Calculated and measured exposure against the FCC's limits: the rules for what is not exempt.
format: 1
include: [common/power, common/audit, common/far-field, fcc/limits]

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
        for_information: true
        formula: E / E_limit
      H_ratio:
        title: Magnetic field over its limit
        for_information: true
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
    examples:
      - published: FCC ID 2AWYQ-CB09
        with: { frequency: 433.92 MHz, tune_up: -13 ± 1 dBm, gain: 1.0 dBi, distance: 20 cm }
        expect: { S: 0.00002 mW/cm², status: met }
      - computed: from the formula, for the same device
        note: That report prints a limit of 1.0, which holds only from 1500 MHz up.
        with: { frequency: 433.92 MHz, tune_up: -13 ± 1 dBm, gain: 1.0 dBi, distance: 20 cm }
        expect: { value: 0.0000158027 mW/cm², limit: 0.28928 mW/cm² }
      - computed: from the formulas, with a plane-wave impedance of 377 Ω
        with: { frequency: 146 MHz, eirp: 50 W, distance: 2 m }
        cases:
          - expect: { S: 0.0994718 mW/cm², E: 19.3651 V/m, H: 0.0513664 A/m, status: met, warnings: none }
          - expect: { E_ratio: 0.704187, H_ratio: 0.70365, compliance_distance: 141.047 cm }
          - { with: { reflection: 2.56 }, expect: { S: 0.254648 mW/cm², status: not-met, advice: falls to the limit } }
          - { with: { reflection: 2.56, population: occupational }, expect: { ratio: 0.254648, status: met } }
      - computed: from the formula, at the limit, which is an EIRP of 4π·20² mW
        with: { frequency: 2450 MHz, distance: 20 cm }
        cases:
          - { with: { eirp: 5026.5482457437 mW }, expect: { ratio: 1, status: met } }
          - { with: { eirp: 5027 mW }, expect: { status: not-met } }
          - { with: { power: 1 mW }, expect: { status: missing-input }, note: The gain is unknown. }
      - computed: from the conditions under which the rule applies
        with: { eirp: 1 W, distance: 200 m }
        cases:
          - { with: { frequency: 0.2999 MHz }, expect: { status: not-applicable } }
          - { with: { frequency: 0.3 MHz }, expect: { status: met } }
          - { with: { frequency: 100 GHz }, expect: { status: met } }
          - { with: { frequency: 100.01 GHz }, expect: { status: not-applicable } }
          - { with: { frequency: 2450 MHz, distance: 19.99 cm }, expect: { status: not-applicable } }
          - { with: { frequency: 2450 MHz, implant: "yes" }, expect: { status: not-applicable } }
      - computed: from λ/2π, which is 1 m at 47.713451592369 MHz
        with: { frequency: 47.713451592369 MHz, eirp: 1 kW, distance: 99.9 cm }
        cases:
          - expect: { status: not-applicable, advice: allow_near_field }
          - { with: { allow_near_field: "yes" }, expect: { status: not-met, warnings: near-field } }
          - { with: { distance: 1 m }, expect: { status: not-met, warnings: none } }
          - { with: { distance: 20 cm, frequency: 0.3 MHz }, expect: { advice: allow_near_field } }
          - { with: { distance: 20 cm, frequency: 0.2999 MHz }, expect: { advice: none } }
          - { with: { distance: 19.99 cm }, expect: { advice: none } }
          - note: On the edge there is no advice about the near field, even if the source fails for another cause.
            with: { distance: 1 m, eirp: 1 W, measured_sar: 2 W/kg }
            expect: { status: met, advice: none }

  measured-sar:
    title: Measured peak SAR
    cite: 47 CFR 1.1310(b) and (c)
    verified: rule-text
    grants: compliant
    otherwise: exceeds-limit
    overrides: true
    given: { f: frequency in MHz, d: distance in cm, SAR: measured_sar in W/kg, SAR_limit: in W/kg, mobile_distance: in cm }
    applies: [SAR is given, 0.1 <= f <= 6000]
    test: SAR <= SAR_limit
    warnings:
      - code: whole-body-unchecked
        when: d >= mobile_distance and measured_whole_body_sar is not given
        message: At {d} the whole body is exposed, and its SAR has a limit too. Give it as measured_whole_body_sar.
    examples:
      - computed: from the edge at 20 cm
        with: { frequency: 2450 MHz, measured_sar: 1 W/kg }
        cases:
          - { with: { distance: 19.99 cm }, expect: { warnings: none } }
          - { with: { distance: 20 cm }, expect: { warnings: whole-body-unchecked } }
      - computed: from the limit and the ends of its range
        with: { frequency: 2450 MHz, measured_sar: 1.6 W/kg }
        cases:
          - expect: { ratio: 1, status: met }
          - { with: { measured_sar: 1.601 W/kg }, expect: { status: not-met } }
          - { with: { body_part: extremity }, expect: { ratio: 0.4 } }
          - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
          - { with: { frequency: 100 kHz }, expect: { status: met } }
          - { with: { frequency: 6000 MHz }, expect: { status: met } }
          - { with: { frequency: 6001 MHz }, expect: { status: not-applicable } }
      - computed: from the limit, which overrides any exemption in every pack
        with: { frequency: 2450 MHz, power: 0.5 mW, gain: 0 dBi, distance: 5 mm, measured_sar: 2 W/kg }
        expect: { verdict: exceeds-limit }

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
    examples:
      - computed: from the limit and the ends of its range
        with: { frequency: 2450 MHz, measured_whole_body_sar: 0.08 W/kg }
        cases:
          - expect: { ratio: 1, status: met }
          - { with: { measured_whole_body_sar: 0.0801 W/kg }, expect: { status: not-met } }
          - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
          - { with: { frequency: 100 kHz }, expect: { status: met } }
          - { with: { frequency: 6000 MHz }, expect: { status: met } }
          - { with: { frequency: 6001 MHz }, expect: { status: not-applicable } }
      - computed: from the limit, which alone gives no pass in any pack
        with: { frequency: 2450 MHz, power: 1 W, gain: 0 dBi, distance: 5 mm, measured_whole_body_sar: 0.01 W/kg }
        expect: { status: met, verdict: evaluation-required }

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
      - when: >-
          d >= mobile_distance and implant is no
          or f > 6000
          or S > S_limit
        otherwise: SAR governs a portable device or an implant up to 6 GHz, so power density cannot show compliance
    test: S <= S_limit
    examples:
      - computed: from the limit and the ends of its range
        with: { frequency: 2450 MHz, distance: 20 cm, measured_power_density: 1 mW/cm² }
        cases:
          - expect: { ratio: 1, status: met }
          - { with: { measured_power_density: 1.001 mW/cm² }, expect: { status: not-met } }
          - { with: { frequency: 0.2999 MHz }, expect: { status: not-applicable } }
          - { with: { frequency: 0.3 MHz }, expect: { ratio: 0.01, status: met } }
          - { with: { frequency: 100 GHz }, expect: { status: met } }
          - { with: { frequency: 100.01 GHz }, expect: { status: not-applicable } }
      - computed: from the conditions where SAR governs, and a power density can fail but not pass
        with: { frequency: 6000 MHz, distance: 19.99 cm, measured_power_density: 1 mW/cm² }
        cases:
          - expect: { status: not-applicable }
          - { with: { distance: 20 cm, implant: "yes" }, expect: { status: not-applicable } }
          - { with: { measured_power_density: 1.001 mW/cm² }, expect: { status: not-met } }
          - { with: { frequency: 6001 MHz }, expect: { status: met } }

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
    examples:
      - computed: from the sum of the ratios
        with: { frequency: 2450 MHz, gain: 0 dBi, power: 1 W, distance: 20 cm }
        cases:
          - sources: [{ frequency: 2450 MHz }, { frequency: 900 MHz }]
            expect: { mpe_ratio: 0.198944, value: 0.530516, status: met }
          - sources: [{ measured_power_density: 0.6 mW/cm² }, { measured_power_density: 0.4 mW/cm² }]
            expect: { value: 1, status: met }
          - sources: [{ measured_power_density: 0.6 mW/cm² }, { measured_power_density: 0.401 mW/cm² }]
            expect: { status: not-met }
          - sources: [{ distance: 20 cm }, { distance: 19.99 cm }]
            expect: { status: not-applicable }

audit:
  claims:
    power_density: [S of power-density in mW/cm²]
    limit: [S_limit in mW/cm², limit of measured-sar in W/kg]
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
