# Measured SAR, power density and fields, compared with the FCC's limits. This file applies when a device gives one.
format: 1
include: [common/measured-fields, fcc/limits]
examples_in: examples/fcc/measurements

definitions:
  field-limits:
    title: Limits for measured fields
    cite: 47 CFR 1.1310(e)(1), Table 1
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    given: { E_limit: in V/m, H_limit: in A/m, S_limit: in mW/cm² }
    steps:
      E_allowed:
        title: Limit for a measured electric field
        symbol: E_max
        unit: V/m
        formula: first_given(E_limit, sqrt(3770 * S_limit))
      H_allowed:
        title: Limit for a measured magnetic field
        symbol: H_max
        unit: A/m
        formula: first_given(H_limit, sqrt(S_limit / 37.7))
    brief: []

rules:
  measured-sar:
    title: Measured peak SAR
    cite: 47 CFR 1.1310(b) and (c)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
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
    source: 47 CFR, edition of 2026-09-23.
    # Meeting this grants nothing, since the peak limit must be met too.
    given: { f: frequency in MHz, SAR: measured_whole_body_sar in W/kg, whole_body_limit: in W/kg }
    applies: [SAR is given, 0.1 <= f <= 6000]
    cap: SAR <= whole_body_limit

  measured-power-density:
    title: Measured power density
    cite: 47 CFR 1.1310(e)(1) and 2.1093(d)(1)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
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
  whole-body-sum:
    title: Sum of whole-body SAR
    cite: 47 CFR 1.1310(b) and (c)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    each_source:
      given: { r: ratio of measured-whole-body-sar }
      steps:
        body_share: { title: Ratio, symbol: r_wb, formula: "first_given(r, 0)" }
    applies:
      - when: sum(body_share) > 0
        otherwise: no whole-body SAR is given
    cap: sum(body_share) <= 1
