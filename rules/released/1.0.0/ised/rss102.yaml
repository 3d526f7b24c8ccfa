format: 1
id: ised-rss102
aliases: [rss102]
version: 1.0.0
title: Canada's exemption and reference levels for RF exposure (ISED RSS-102)
summary: >-
  The EIRP exemption and the power density reference levels of RSS-102, from 20 cm and from 10 MHz up, with the figures
  of Issue 5. It does not hold the SAR exemption table for under 20 cm, the SAR limits, nerve stimulation under 10 MHz,
  or any rule for implants: there an evaluation is required.
include: [common/power, common/far-field, common/audit]

definitions:
  scope:
    title: What this pack covers
    cite: RSS-102 Issue 5
    verified: quoted
    note: >-
      Exactly 20 cm is taken as covered, as labs take it. The derivation of the power and the
      bound of the near field are shared with the FCC packs, and cite the texts that they come from.
    given: { d: distance in cm, f: frequency in MHz }
    steps:
      least_distance:
        title: Least distance that is covered
        unit: cm
        formula: 20
    warnings:
      - code: measurement-unused
        when: measured_sar is given or measured_whole_body_sar is given
        message: This pack holds no SAR limit, so a measured SAR is not assessed.
    advice:
      - when: d < least_distance or implant is yes
        message: >-
          This pack does not hold the SAR exemption table of RSS-102 for under {least_distance}. Look the device up in
          that table, or have it evaluated.
      - when: f < 10
        message: Under 10 MHz nerve stimulation must be assessed too, and this pack does not hold those rules.
    examples:
      - computed: from the ends of what is covered
        with: { frequency: 2450 MHz, eirp: 1 mW, distance: 20 cm }
        cases:
          - expect: { least_distance: 20 cm, verdict: exempt, warnings: none }
          - { with: { distance: 19.99 cm }, expect: { verdict: evaluation-required, advice: SAR exemption table } }
          - { with: { implant: "yes" }, expect: { verdict: evaluation-required, advice: SAR exemption table } }
          - { with: { frequency: 9.999 MHz }, expect: { verdict: evaluation-required, advice: nerve stimulation } }
          - { with: { frequency: 10 MHz, eirp: 1 kW }, expect: { advice: none } }
          - { with: { measured_sar: 1 W/kg }, expect: { warnings: measurement-unused } }

  reference-levels:
    title: Reference levels for power density
    cite: RSS-102 Issue 5, field strength limits
    verified: quoted
    note: The rows share their edges, and the lower level is taken there. An occupational population is a controlled one.
    given: { f: frequency in MHz }
    steps:
      S_general:
        title: Power density limit, general public
        note: The rounded constants make small jumps at 20, 48, 300, 6000 and 150000 MHz.
        unit: W/m²
        on_edge: lower
        outside: none
        table:
          10 <= f <= 20: 2
          20 <= f <= 48: 8.944 / sqrt(f)
          48 <= f <= 300: 1.291
          300 <= f <= 6000: 0.02619 * f^0.6834
          6000 <= f <= 150000: 10
          150000 <= f <= 300000: 6.67e-5 * f
      S_controlled:
        title: Power density limit, controlled use
        note: The rounded constants make small jumps at 20, 48, 6000 and 150000 MHz.
        unit: W/m²
        on_edge: lower
        outside: none
        table:
          10 <= f <= 20: 10
          20 <= f <= 48: 44.72 / sqrt(f)
          48 <= f <= 100: 6.455
          100 <= f <= 6000: 0.6455 * sqrt(f)
          6000 <= f <= 150000: 50
          150000 <= f <= 300000: 3.33e-4 * f
      S_limit:
        title: Power density limit
        unit: W/m²
        table:
          population is general: S_general
          population is occupational: S_controlled
    examples:
      - computed: from the tables, on each edge and on both sides of it
        cases:
          - { with: { frequency: 9.995 MHz }, expect: { S_general: none, S_controlled: none } }
          - { with: { frequency: 10 MHz }, expect: { S_general: 2.000000 W/m², S_controlled: 10.00000 W/m² } }
          - { with: { frequency: 10.005 MHz }, expect: { S_general: 2.000000 W/m², S_controlled: 10.00000 W/m² } }
          - { with: { frequency: 19.99 MHz }, expect: { S_general: 2.000000 W/m², S_controlled: 10.00000 W/m² } }
          - { with: { frequency: 20 MHz }, expect: { S_general: 1.999939 W/m², S_controlled: 9.999696 W/m² } }
          - { with: { frequency: 20.01 MHz }, expect: { S_general: 1.999439 W/m², S_controlled: 9.997197 W/m² } }
          - { with: { frequency: 47.976 MHz }, expect: { S_general: 1.291278 W/m², S_controlled: 6.456390 W/m² } }
          - { with: { frequency: 48 MHz }, expect: { S_general: 1.290955 W/m², S_controlled: 6.454776 W/m² } }
          - { with: { frequency: 48.024 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 6.455000 W/m² } }
          - { with: { frequency: 99.95 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 6.455000 W/m² } }
          - { with: { frequency: 100 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 6.455000 W/m² } }
          - { with: { frequency: 100.05 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 6.456614 W/m² } }
          - { with: { frequency: 299.85 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 11.17759 W/m² } }
          - { with: { frequency: 300 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 11.18039 W/m² } }
          - { with: { frequency: 300.15 MHz }, expect: { S_general: 1.291661 W/m², S_controlled: 11.18318 W/m² } }
          - { with: { frequency: 5997 MHz }, expect: { S_general: 9.999439 W/m², S_controlled: 49.98771 W/m² } }
          - { with: { frequency: 6000 MHz }, expect: { S_general: 10.00000 W/m², S_controlled: 50.00000 W/m² } }
          - { with: { frequency: 6003 MHz }, expect: { S_general: 10.00000 W/m², S_controlled: 50.00000 W/m² } }
          - { with: { frequency: 149925 MHz }, expect: { S_general: 10.00000 W/m², S_controlled: 50.00000 W/m² } }
          - { with: { frequency: 150000 MHz }, expect: { S_general: 10.00000 W/m², S_controlled: 49.95000 W/m² } }
          - { with: { frequency: 150075 MHz }, expect: { S_general: 10.01000 W/m², S_controlled: 49.97498 W/m² } }
          - { with: { frequency: 299850 MHz }, expect: { S_general: 19.99999 W/m², S_controlled: 99.85005 W/m² } }
          - { with: { frequency: 300000 MHz }, expect: { S_general: 20.01000 W/m², S_controlled: 99.90000 W/m² } }
          - { with: { frequency: 300150 MHz }, expect: { S_general: none, S_controlled: none } }
      - computed: from the tables
        with: { frequency: 28 GHz }
        cases:
          - expect: { S_limit: 10 W/m² }
          - { with: { population: occupational }, expect: { S_limit: 50 W/m² } }

rules:
  eirp-exemption:
    title: Exemption by EIRP
    cite: RSS-102 Issue 5, exemption from routine RF exposure evaluation
    unverified: &issue-5 >-
      These are the figures of RSS-102 Issue 5, as filings quote them. Issue 6 has been mandatory since 2024-12-15, and
      that it keeps them was seen in no source.
    note: The thresholds are the same for controlled use. The pack stops at 300 GHz, where the reference levels do.
    grants: exempt
    given: { f: frequency in MHz, d: distance in cm, EIRP: average_eirp in W, least_distance: in cm }
    applies:
      - 10 <= f <= 300000
      - when: d >= least_distance
        otherwise: closer than {least_distance}, the SAR exemption table governs, which this pack does not hold
      - when: implant is no
        otherwise: this pack holds no rule for an implant
    steps:
      threshold:
        title: Threshold EIRP
        note: An edge belongs to the upper band, and the threshold jumps at 20, 48, 300 and 6000 MHz.
        unit: W
        table:
          f < 20: 1
          20 <= f < 48: 4.49 / sqrt(f)
          48 <= f < 300: 0.6
          300 <= f < 6000: 0.0131 * f^0.6834
          6000 <= f: 5
    test: EIRP <= threshold
    report_in: mW
    examples:
      - computed: from the table, on each edge and on both sides of it
        with: { eirp: 1 W, distance: 20 cm }
        cases:
          - { with: { frequency: 19.998 MHz }, expect: { threshold: 1 W } }
          - { with: { frequency: 20 MHz }, expect: { threshold: 1.00399 W } }
          - { with: { frequency: 20.002 MHz }, expect: { threshold: 1.00394 W } }
          - { with: { frequency: 47.9952 MHz }, expect: { threshold: 0.648108 W } }
          - { with: { frequency: 48 MHz }, expect: { threshold: 0.6 W } }
          - { with: { frequency: 48.0048 MHz }, expect: { threshold: 0.6 W } }
          - { with: { frequency: 299.97 MHz }, expect: { threshold: 0.6 W } }
          - { with: { frequency: 300 MHz }, expect: { threshold: 0.645856 W } }
          - { with: { frequency: 300.03 MHz }, expect: { threshold: 0.645901 W } }
          - { with: { frequency: 5999.4 MHz }, expect: { threshold: 5.003 W } }
          - { with: { frequency: 6000 MHz }, expect: { threshold: 5 W } }
          - { with: { frequency: 6000.6 MHz }, expect: { threshold: 5 W } }
      - computed: from the threshold of 1 W, and the conditions under which the rule applies
        with: { frequency: 10 MHz, eirp: 1 W, distance: 20 cm }
        cases:
          - expect: { status: met, value: 1000 mW, verdict: exempt }
          - { with: { eirp: 1.001 W }, expect: { status: not-met } }
          - { with: { frequency: 9.999 MHz }, expect: { status: not-applicable } }
          - { with: { frequency: 300 GHz }, expect: { status: met } }
          - { with: { frequency: 300.01 GHz }, expect: { status: not-applicable } }
          - { with: { distance: 19.99 cm }, expect: { status: not-applicable } }
          - { with: { implant: "yes" }, expect: { status: not-applicable } }

  power-density:
    title: Calculated power density
    cite: RSS-102 Issue 5, field strength limits
    unverified: *issue-5
    grants: compliant
    otherwise: exceeds-limit
    given:
      f: frequency in MHz
      R: distance in m
      EIRP: average_eirp in W
      least_distance: in m
      near_field_edge: in m
      S_limit: in W/m²
    applies:
      - 10 <= f <= 300000
      - when: R >= least_distance
        otherwise: closer than {least_distance}, a calculation cannot stand in for a measurement
      - when: implant is no
        otherwise: a far-field calculation does not apply to an implant
      - when: R >= near_field_edge or allow_near_field is yes
        otherwise: >-
          {R} is inside λ/2π = {near_field_edge}, where the formula is unreliable; the parameter allow_near_field
          permits it
    steps:
      S:
        title: Power density
        unit: W/m²
        formula: EIRP / (4 * pi * R^2)
      compliance_distance:
        title: Distance at which the power density equals the limit
        unit: cm
        formula: 100 * sqrt(EIRP / (4 * pi * S_limit))
    test: S <= S_limit
    warnings:
      - code: near-field
        when: R < near_field_edge
        message: The far-field formula is used at {R}, inside λ/2π = {near_field_edge}, where it is unreliable.
    advice:
      - message: >-
          The power density falls to the limit at about {compliance_distance}. Keep people further away, or lower the
          power or the gain.
      - when: least_distance <= R < near_field_edge and allow_near_field is no and implant is no and f >= 10
        message: >-
          {R} is inside λ/2π = {near_field_edge}. Measure the exposure and give measured_power_density, or accept the
          far-field formula with --set allow_near_field=yes.
    examples:
      - published: distances for controlled use at 1 W, from public filings
        with: { power: 1 W, distance: 1 m, population: occupational }
        cases:
          - { with: { frequency: 420 MHz, gain: 15 dBi }, expect: { compliance_distance: 44 cm } }
          - { with: { frequency: 698 MHz, gain: 15.8 dBi }, expect: { compliance_distance: 42 cm } }
      - computed: from the formula; the limit of 10 W/m² at 20 cm is an EIRP of 1.6π W
        with: { frequency: 28 GHz, eirp: 5.0265482457437 W, distance: 20 cm }
        cases:
          - expect: { S: 10 W/m², compliance_distance: 20 cm, status: met, verdict: compliant }
          - { with: { eirp: 5.027 W }, expect: { status: not-met, verdict: exceeds-limit } }
          - { with: { distance: 19.99 cm }, expect: { status: not-applicable } }
          - { with: { implant: "yes" }, expect: { status: not-applicable } }
          - { with: { frequency: 300 GHz }, expect: { status: met } }
          - { with: { frequency: 300.01 GHz }, expect: { status: not-applicable } }
          - { with: { frequency: 10 MHz, distance: 5 m }, expect: { status: met } }
          - { with: { frequency: 9.999 MHz, distance: 5 m }, expect: { status: not-applicable } }
          - { with: { frequency: 10 MHz }, expect: { advice: allow_near_field } }
          - { with: { frequency: 9.999 MHz }, expect: { advice: none } }
      - computed: from λ/2π, which is 1 m at 47.713451592369 MHz
        with: { frequency: 47.713451592369 MHz, eirp: 1 kW, distance: 99.9 cm }
        cases:
          - expect: { status: not-applicable, advice: allow_near_field }
          - { with: { allow_near_field: "yes" }, expect: { status: not-met, warnings: near-field } }
          - { with: { distance: 1 m }, expect: { status: not-met, warnings: none, advice: not allow_near_field } }
          - { with: { distance: 20 cm }, expect: { advice: allow_near_field } }
          - { with: { distance: 19.99 cm }, expect: { advice: none } }

  measured-power-density:
    title: Measured power density
    cite: RSS-102 Issue 5, field strength limits
    unverified: *issue-5
    note: Where the pack does not apply, a measurement can still show that the limit is exceeded, but not that it is met.
    grants: compliant
    otherwise: exceeds-limit
    overrides: true
    given: { d: distance in cm, S: measured_power_density in W/m², least_distance: in cm, S_limit: in W/m² }
    applies:
      - S is given
      - when: >-
          S > S_limit
          or d >= least_distance and implant is no
        otherwise: closer than {least_distance}, or for an implant, this pack cannot show compliance
    test: S <= S_limit
    examples:
      - computed: from the limit of 10 W/m²
        with: { frequency: 28 GHz, eirp: 100 W, distance: 20 cm, measured_power_density: 10 W/m² }
        cases:
          - expect: { status: met, verdict: compliant }
          - { with: { measured_power_density: 10.01 W/m², eirp: 1 mW }, expect: { verdict: exceeds-limit } }
          - { with: { distance: 19.99 cm }, expect: { status: not-applicable } }
          - { with: { distance: 5 mm, measured_power_density: 10.01 W/m² }, expect: { status: not-met } }
          - { with: { implant: "yes" }, expect: { status: not-applicable } }

group_rules:
  exemption-sum:
    title: Sum of the fractions of each threshold
    cite: RSS-102
    unverified: &sums That the ratios of several sources may sum to at most 1 was seen in no source.
    grants: exempt
    each_source:
      given: { fraction: ratio of eirp-exemption }
    test: sum(fraction) <= 1
    examples:
      - computed: from the threshold of 5 W
        with: { frequency: 28 GHz, distance: 20 cm }
        cases:
          - { sources: [{ eirp: 2 W }, { eirp: 3 W }], expect: { value: 1, status: met, verdict: exempt } }
          - { sources: [{ eirp: 2 W }, { eirp: 3.001 W }], expect: { status: not-met } }

  power-density-sum:
    title: Sum of the power density ratios
    cite: RSS-102
    unverified: *sums
    note: A source enters by its measured power density where it has one, else by the calculated one.
    grants: compliant
    otherwise: exceeds-limit
    each_source:
      given: { measured: ratio of measured-power-density, calculated: ratio of power-density }
      steps:
        ratio:
          title: Power density over its limit
          formula: first_given(measured, calculated)
    test: sum(ratio) <= 1
    examples:
      - computed: from the limit of 10 W/m², which at 20 cm is an EIRP of 1.6π W
        with: { frequency: 28 GHz, distance: 20 cm, eirp: 2.5132741228718 W }
        cases:
          - sources: [{ distance: 20 cm }, { measured_power_density: 5 W/m², eirp: 9 W }]
            expect: { value: 1, status: met, verdict: compliant }
          - sources: [{ distance: 20 cm }, { measured_power_density: 5.01 W/m², eirp: 9 W }]
            expect: { status: not-met, verdict: exceeds-limit }

audit:
  claims:
    power_density: [S of power-density in W/m²]
    threshold: [limit of eirp-exemption in mW]
    limit: [S_limit in W/m², limit of eirp-exemption in mW]
    ratio: [ratio of eirp-exemption, ratio of power-density]
  conventions:
    pi:
      title: π as 3.14 or 3.1416, or 377 Ω for 120π
      given: { S: S of power-density in W/m² }
      instead: { S: [S * pi / 3.14, S * pi / 3.1416, S * 120 * pi / 377] }
