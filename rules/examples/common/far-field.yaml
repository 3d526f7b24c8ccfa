# The examples of common/far-field.yaml.
format: 1

examples:
  near-field:
    - computed: from the formula
      cases:
        - { with: { frequency: 13.56 MHz }, expect: { wavelength: 22.1086 m, near_field_edge: 3.51869 m } }
