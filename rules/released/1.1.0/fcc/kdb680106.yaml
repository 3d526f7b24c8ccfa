format: 1
id: fcc-kdb680106
aliases: [wpt]
version: 1.1.0
title: FCC wireless chargers (KDB 680106 D01)
summary: >-
  The measured fields of a wireless charger against the limits of 47 CFR 1.1310, and the conditions under which no
  inquiry to the FCC is needed. The power is that of one coil. It does not cover a charger that is used on the body.
include: [common/power, common/audit, fcc/limits]
examples_in: fcc/kdb680106.examples

definitions:
  device-category:
    title: What this pack covers
    cite: KDB 680106 D01 v04
    verified: quoted
    advice:
      - when: measured_e_field is not given or measured_h_field is not given
        message: Measure both fields with all coils working, and give them as measured_e_field and measured_h_field.

  field-limits:
    title: Limits for the fields of a charger
    cite: KDB 680106 D01; 47 CFR 1.1310(e)(1), Table 1
    verified: quoted
    note: From 100 to 300 kHz, the limits of 300 kHz apply. Those under 100 kHz were read in one quotation.
    given: { f: frequency in kHz, E_limit: in V/m, H_limit: in A/m }
    steps:
      E_allowed:
        title: Electric field limit
        symbol: E_max
        note: The limit jumps at 100 kHz.
        unit: V/m
        table:
          f < 100: 83
          100 <= f < 300: 614
          300 <= f: E_limit
      H_allowed:
        title: Magnetic field limit
        symbol: H_max
        note: The limit jumps at 100 kHz.
        unit: A/m
        table:
          f < 100: 90
          100 <= f < 300: 1.63
          300 <= f: H_limit

rules:
  measured-e-field:
    title: Measured electric field
    cited_in: field-limits
    verified: quoted
    given: { E: measured_e_field in V/m, E_allowed: in V/m }
    applies: [E is given]
    cap: E <= E_allowed
    advice:
      - message: The electric field is over its limit. Lower the power, or shield the coil.

  measured-h-field:
    title: Measured magnetic field
    cited_in: field-limits
    verified: quoted
    given: { H: measured_h_field in A/m, H_allowed: in A/m }
    applies: [H is given]
    cap: H <= H_allowed
    advice:
      - message: The magnetic field is over its limit. Lower the power, or shield the coil.

  no-inquiry:
    title: Fields under half of the limits (no inquiry)
    cite: KDB 680106 D01 v04
    verified: quoted
    note: The half is of the field strength. Fields that were measured nearer, as at the 15 cm of v03r01, count too.
    grants: compliant
    given:
      f: frequency in MHz
      d: distance in cm
      P: maximum_power in W
      E: measured_e_field in V/m
      H: measured_h_field in A/m
      E_allowed: in V/m
      H_allowed: in A/m
    applies:
      - E is given and H is given
      - f < 1
      - P <= 15
      - when: d <= 20
        otherwise: the fields must be measured at 20 cm or nearer
      - when: (category is not given or category is not portable) and implant is no
        otherwise: the charger must be a mobile device
    steps:
      share:
        title: Higher field over its limit
        symbol: r_max
        cases:
          E / E_allowed > H / H_allowed and E / E_allowed >= 0.5:
            formula: E / E_allowed
            unverified: That v04 holds the electric field to half of its limit too was seen in no source.
          otherwise: max(E / E_allowed, H / H_allowed)
    test: share < 0.5
    warnings:
      - code: charger-conditions
        when: share < 0.5
        message: >-
          This holds only if the client touches the charger, the charger is a mobile device, and all its coils were
          working when the fields were measured. None of that can be computed.
    advice:
      - when: E is given and H is given
        message: >-
          Send the FCC a KDB inquiry. None is needed only for a mobile charger under 1 MHz, with at most 15 W in each
          coil, whose fields at 20 cm are under half of the limits.

group_rules:
  all-coils:
    title: The fields of all coils together
    cite: KDB 680106 D01 v04
    verified: quoted
    note: Coils that were measured one by one are added in phase, which is the worst case.
    grants: compliant
    each_source:
      given: { share: value of no-inquiry }
    test: sum(share) < 0.5
    advice:
      - message: Measure the fields with all coils working, or send the FCC a KDB inquiry.

exhibit:
  sentences:
    compliant: The fields of the charger are within the limits, and no inquiry is needed, under {citations}.
    evaluation-required: The conditions of KDB 680106 are not shown to be met, and an inquiry to the FCC is needed.
    keep_distance: Keep at least {distance} between the charger and the body of any person.

audit:
  cited_as: ["680106"]
  authority: [fcc, usa]
  claims:
    compared: [value of measured-e-field in V/m, value of measured-h-field in A/m, value of no-inquiry]
    limit: [E_allowed in V/m, H_allowed in A/m, limit of no-inquiry]
    ratio: [ratio of measured-h-field, ratio of measured-e-field, ratio of no-inquiry]
  conventions:
    half-limit:
      title: half of the limit, under which no inquiry is needed
      for: [limit]
      given: { E: E_allowed in V/m, H: H_allowed in A/m }
      instead: { E: E / 2, H: H / 2 }
