# Fields that a probe has read. A pack that includes this has a definition field-limits, with the steps E_allowed and
# H_allowed.
format: 1
include: [common/transmitter]
settings_in: [audit/measured-fields]
examples_in: examples/common/measured-fields

definitions:
  measured-fields:
    title: Measured fields
    cite: OET Bulletin 65 (each authority's own text was not available)
    note: Up to 300 MHz both fields must be measured. Closer than 20 cm, a measured field can fail, but it cannot show compliance.
    given:
      f: frequency in MHz
      d: distance in cm
      E: measured_e_field in V/m
      H: measured_h_field in A/m
      E_allowed: in V/m
      H_allowed: in A/m
    brief: []
    steps:
      E_share:
        title: Measured electric field over its limit
        symbol: r_E
        formula: E / E_allowed
      H_share:
        title: Measured magnetic field over its limit
        symbol: r_H
        formula: H / H_allowed
      field_share:
        title: Squared ratio of the measured fields
        symbol: r_field
        cases:
          max_given(E_share, H_share) is not given or d < 20 or implant is yes: none
          f > 300: max_given(E_share, H_share)^2
          otherwise: max(E_share, H_share)^2
    warnings:
      - code: measurement-unused
        when: (E is given and E_share is not given) or (H is given and H_share is not given)
        message: This pack has no average limit for the measured field at this frequency, so the field cannot show compliance.

rules:
  measured-e-field:
    title: Measured electric field
    cited_in: field-limits
    verified: quoted
    source: The limits are those of the section field-limits, which names its source.
    note: A field shows compliance only from 20 cm, and up to 300 MHz only if the other field is also measured.
    grants: compliant
    given: { E: measured_e_field in V/m, E_allowed: in V/m }
    applies:
      - E is given
      - when: field_share is given or E > E_allowed
        otherwise: a field shows compliance only from 20 cm, and up to 300 MHz only if the other field is also measured
    cap: E <= E_allowed

  measured-h-field:
    title: Measured magnetic field
    cited_in: field-limits
    verified: quoted
    source: The limits are those of the section field-limits, which names its source.
    grants: compliant
    given: { H: measured_h_field in A/m, H_allowed: in A/m }
    applies:
      - H is given
      - when: field_share is given or H > H_allowed
        otherwise: a field shows compliance only from 20 cm, and up to 300 MHz only if the other field is also measured
    cap: H <= H_allowed
