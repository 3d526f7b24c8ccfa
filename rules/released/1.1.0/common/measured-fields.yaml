# Fields that a probe has read. A pack that includes this has a definition field-limits, with the steps E_allowed and
# H_allowed.
format: 1
include: [common/transmitter]
examples_in: common/measured-fields.examples

definitions:
  measured-fields:
    title: Measured fields
    cite: OET Bulletin 65, for want of a text of each authority
    note: Up to 300 MHz both fields must be measured. Nearer than 20 cm, a measured field can only fail.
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
        message: This pack holds no limit for the measured field at this frequency, so that is not assessed.

rules:
  measured-e-field:
    title: Measured electric field
    cited_in: field-limits
    verified: quoted
    note: A field shows compliance only from 20 cm, and up to 300 MHz only beside the other field.
    grants: compliant
    given: { E: measured_e_field in V/m, E_allowed: in V/m }
    applies:
      - E is given
      - when: field_share is given or E > E_allowed
        otherwise: a field shows compliance only from 20 cm, and up to 300 MHz only beside the other
    cap: E <= E_allowed

  measured-h-field:
    title: Measured magnetic field
    cited_in: field-limits
    verified: quoted
    grants: compliant
    given: { H: measured_h_field in A/m, H_allowed: in A/m }
    applies:
      - H is given
      - when: field_share is given or H > H_allowed
        otherwise: a field shows compliance only from 20 cm, and up to 300 MHz only beside the other
    cap: H <= H_allowed

audit:
  claims:
    compared: [value of measured-e-field in V/m, value of measured-h-field in A/m]
    limit: [limit of measured-e-field in V/m, limit of measured-h-field in A/m]
    ratio: [ratio of measured-e-field, ratio of measured-h-field]
