format: 1
id: ised-rss102
aliases: [rss102]
version: 1.1.1
title: Canada's exemption and reference levels for RF exposure (ISED RSS-102)
summary: >-
  This pack has the EIRP exemption of RSS-102 Issue 6 and the power density reference levels of Issue 5, from 20 cm and
  from 10 MHz. Under 20 cm, the SAR exemption applies once a lab has filled in its table from the standard. The pack
  does not have the SAR limits, or the rules for nerve stimulation under 10 MHz.
include: [common/power, common/far-field, common/reflection, common/six-minutes, common/measured-fields,
  ised/sar-exemption]
settings_in: [audit/ised/rss102]
examples_in: examples/ised/rss102

definitions:
  scope:
    title: What this pack covers
    cite: RSS-102 Issue 5
    verified: quoted
    source: >-
      RSS-102 Issue 5, as quoted in public filings that were not recorded. The levels match a transcription of Safety
      Code 6.
    note: >-
      Exactly 20 cm is taken as covered, as labs take it. The derivation of the power and the
      bound of the near field are shared with the FCC packs, and cite the texts that they come from.
    given: { d: distance in cm, f: frequency in MHz }
    steps:
      least_distance:
        title: Minimum distance that is covered
        symbol: d_min
        unit: cm
        formula: 20
    warnings:
      - code: measurement-unused
        when: measured_sar is given or measured_whole_body_sar is given
        message: This pack has no SAR limit, so a measured SAR is not assessed.
    advice:
      - when: d < least_distance or implant is yes
        message: >-
          Closer than {least_distance}, or for an implant, a device must meet the SAR exemption table or have its SAR
          evaluated.
      - when: f < 10
        message: Under 10 MHz nerve stimulation must be assessed too, and this pack does not have those rules.

  reference-levels:
    title: Reference levels for power density
    cite: RSS-102 Issue 5, field strength limits
    verified: quoted
    source: >-
      RSS-102 Issue 5, as quoted in public filings that were not recorded. The levels match a transcription of Safety
      Code 6.
    note: The rows share their edges, and the lower level is taken there. An occupational population is a controlled one.
    given: { f: frequency in MHz }
    steps:
      S_general:
        title: Power density limit, general public
        symbol: S_gen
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
        symbol: S_con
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
        symbol: S_lim
        unit: W/m²
        table:
          population is general: S_general
          population is occupational: S_controlled

  field-limits:
    title: Limits for measured fields
    cite: RSS-102 Issue 5, field strength limits
    unverified: The levels for the fields were not found in any source. Those of a plane wave at the power density level are taken.
    given: { S_limit: in W/m² }
    steps:
      E_allowed: { title: Electric field limit, symbol: E_max, unit: V/m, formula: sqrt(377 * S_limit) }
      H_allowed: { title: Magnetic field limit, symbol: H_max, unit: A/m, formula: sqrt(S_limit / 377) }

  safe-distances:
    title: Safe distances
    cite: RSS-102 Issue 5, field strength limits
    verified: quoted
    source: >-
      RSS-102 Issue 5, as quoted in public filings that were not recorded. The levels match a transcription of Safety
      Code 6.
    given: { EIRP: average_eirp in W, S_limit: in W/m² }
    steps:
      safe_distance:
        title: Safe distance
        symbol: R_safe
        unit: m
        formula: sqrt(reflection * EIRP / (4 * pi * S_limit))

rules:
  eirp-exemption:
    title: Exemption by EIRP
    cite: RSS-102 Issue 5 and Issue 6, exemption from routine RF exposure evaluation
    verified: quoted
    source: RSS-102 Issue 6, as quoted in the exhibit of IC 25818-RUUVIAIR (2025).
    note: The thresholds are the same for controlled use. The pack stops at 300 GHz, where the reference levels do.
    grants: exempt
    given: { f: frequency in MHz, d: distance in cm, EIRP: average_eirp in W, least_distance: in cm }
    applies:
      - 10 <= f <= 300000
      - when: d >= least_distance
        title: the minimum distance of 20 cm for the exemption
        otherwise: closer than {least_distance}, the SAR exemption applies instead
      - when: implant is no
        otherwise: a medical implant has only the SAR exemption
    steps:
      threshold:
        title: Threshold EIRP
        symbol: EIRP_th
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
    warnings:
      - code: exactly-20-cm
        when: d == least_distance
        message: The SAR route of RSS-102 includes exactly {least_distance}, though labs file this exemption there.

  power-density:
    title: Calculated power density
    cite: RSS-102 Issue 5, field strength limits
    unverified: &issue-5 >-
      These are the figures of RSS-102 Issue 5, as filings quote them. Issue 6 has been mandatory since 2024-12-15, and
      that it keeps them was not found in any source.
    grants: compliant
    otherwise: exceeds-limit
    overrides: false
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
      - when: least_distance <= R < near_field_edge and allow_near_field is no and implant is no and f >= 10
        message: >-
          {R} is inside λ/2π = {near_field_edge}. Measure the exposure and give measured_power_density, or accept the
          far-field formula with --set allow_near_field=yes.

  measured-power-density:
    title: Measured power density
    cite: RSS-102 Issue 5, field strength limits
    unverified: *issue-5
    note: Where the pack does not apply, a measurement can still show that the limit is exceeded, but not that it is met.
    grants: compliant
    given: { d: distance in cm, S: measured_power_density in W/m², least_distance: in cm, S_limit: in W/m² }
    applies:
      - S is given
      - when: S > S_limit or (d >= least_distance and implant is no)
        otherwise: closer than {least_distance}, or for an implant, this pack cannot show compliance
    cap: S <= S_limit

group_rules:
  exemption-sum:
    title: Sum of the fractions of each threshold
    cite: RSS-102
    unverified: &sums That the ratios of several sources may sum to at most 1 was not found in any source.
    grants: exempt
    each_source:
      given: { r_EIRP: ratio of eirp-exemption, r_SAR: ratio of sar-exemption }
      steps:
        fraction: { title: Fraction of the threshold, symbol: r, formula: "min_given(r_EIRP, r_SAR)" }
    test: sum(fraction) <= 1

  power-density-sum:
    title: Sum of the power density ratios
    cite: RSS-102
    unverified: *sums
    note: A source enters by its measured power density where it has one, else by the calculated one.
    grants: compliant
    otherwise: exceeds-limit
    overrides: false
    each_source:
      given: { r_meas: ratio of measured-power-density, r_calc: ratio of power-density }
      steps:
        ratio:
          title: Power density over its limit
          symbol: r
          formula: first_given(max_given(r_meas, field_share), r_calc)
    test: sum(ratio) <= 1
