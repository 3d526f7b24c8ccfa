# The examples of common/measured-fields.yaml.
format: 1

examples:
  measured-fields:
    - computed: from the conditions under which a field shows compliance
      with: { frequency: 2450 MHz, distance: 20 cm, measured_e_field: 0 V/m }
      cases:
        - { expect: { field_share: 0, warnings: none } }
        - { with: { distance: 19.99 cm }, expect: { field_share: none } }
        - { with: { implant: "yes" }, expect: { field_share: none } }
        - { with: { frequency: 300 MHz }, expect: { field_share: none } }
        - { with: { frequency: 300.01 MHz }, expect: { field_share: 0 } }
        - { with: { frequency: 300 MHz, measured_h_field: 0 A/m }, expect: { field_share: 0 } }
        - { with: { frequency: 400 GHz }, expect: { warnings: measurement-unused } }

  measured-e-field:
    - computed: for fields far under and far over any limit
      with: { frequency: 2450 MHz, distance: 20 cm }
      cases:
        - { with: { measured_e_field: 1 V/m }, expect: { status: met, verdict: compliant } }
        - { with: { measured_e_field: 1 V/m, distance: 1 cm }, expect: { status: not-applicable } }
        - { with: { measured_e_field: 1 kV/m, distance: 1 cm }, expect: { verdict: exceeds-limit } }

  measured-h-field:
    - computed: for fields far under and far over any limit
      with: { frequency: 2450 MHz, distance: 20 cm }
      cases:
        - { with: { measured_h_field: 1 mA/m }, expect: { status: met, verdict: compliant } }
        - { with: { measured_h_field: 1 mA/m, distance: 1 cm }, expect: { status: not-applicable } }
        - { with: { measured_h_field: 9 A/m, distance: 1 cm }, expect: { verdict: exceeds-limit } }
