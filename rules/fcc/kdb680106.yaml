format: 1
id: fcc-kdb680106
aliases: [wpt]
version: 1.1.1
title: FCC wireless chargers (KDB 680106 D01)
summary: >-
  This pack compares the measured fields of a wireless charger with the limits of 47 CFR 1.1310, and checks whether an
  inquiry to the FCC is needed. The power is that of one coil. It does not cover a charger that is used on the body.
include: [common/power, fcc/limits]
settings_in: [audit/fcc/kdb680106, exhibits/fcc/kdb680106]
examples_in: examples/fcc/kdb680106

definitions:
  device-category:
    title: What this pack covers
    cite: KDB 680106 D01 v04
    verified: quoted
    source: >-
      KDB 680106 D01 v03r01, as quoted in the exhibit of FCC ID 2APYY-WS21004. The filings that quote v04 were not
      recorded.
    advice:
      - when: measured_e_field is not given or measured_h_field is not given
        message: Measure both fields with all coils working, and give them as measured_e_field and measured_h_field.

  field-limits:
    title: Limits for the fields of a charger
    cite: KDB 680106 D01; 47 CFR 1.1310(e)(1), Table 1
    verified: quoted
    source: >-
      KDB 680106 D01 v03r01, as quoted in the exhibit of FCC ID 2APYY-WS21004. The filings that quote v04 were not
      recorded.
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
    source: >-
      KDB 680106 D01 v03r01, as quoted in the exhibit of FCC ID 2APYY-WS21004. The filings that quote v04 were not
      recorded.
    given: { E: measured_e_field in V/m, E_allowed: in V/m }
    applies: [E is given]
    cap: E <= E_allowed
    advice:
      - message: The electric field is over its limit. Lower the power, or shield the coil.

  measured-h-field:
    title: Measured magnetic field
    cited_in: field-limits
    verified: quoted
    source: >-
      KDB 680106 D01 v03r01, as quoted in the exhibit of FCC ID 2APYY-WS21004. The filings that quote v04 were not
      recorded.
    given: { H: measured_h_field in A/m, H_allowed: in A/m }
    applies: [H is given]
    cap: H <= H_allowed
    advice:
      - message: The magnetic field is over its limit. Lower the power, or shield the coil.

  no-inquiry:
    title: Fields under half of the limits (no inquiry)
    cite: KDB 680106 D01 v04
    verified: quoted
    source: >-
      KDB 680106 D01 v03r01, as quoted in the exhibit of FCC ID 2APYY-WS21004. The filings that quote v04 were not
      recorded.
    note: The half applies to the field strength. Fields that were measured closer, such as at the 15 cm of v03r01, are accepted.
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
            unverified: That v04 also limits the electric field to half of its limit was not found in any source.
          otherwise: max(E / E_allowed, H / H_allowed)
    test: share < 0.5
    warnings:
      - code: charger-conditions
        when: share < 0.5
        message: >-
          This result is valid only if the client device touches the charger, the charger is a mobile device, and all its coils were
          working when the fields were measured. Confirm these conditions, because they cannot be calculated.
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
    source: >-
      KDB 680106 D01 v03r01, as quoted in the exhibit of FCC ID 2APYY-WS21004. The filings that quote v04 were not
      recorded.
    note: Coils that were measured one by one are added in phase, which is the worst case.
    grants: compliant
    each_source:
      given: { share: value of no-inquiry }
    test: sum(share) < 0.5
    advice:
      - message: Measure the fields with all coils working, or send the FCC a KDB inquiry.
