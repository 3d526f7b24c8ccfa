# The examples of ised/sar-exemption.yaml.
format: 1

examples:
  # These hold whether or not the table is filled in.
  sar-exemption-table:
    - computed: for a frequency above any table
      with: { frequency: 400 GHz, power: 1 mW, gain: 0 dBi }
      cases:
        - { with: { distance: 19.99 cm }, expect: { table_threshold: none, advice: Fill it in } }
        - { with: { distance: 20 cm }, expect: { advice: none } }

  sar-exemption:
    - computed: from the conditions under which the rule applies
      with: { frequency: 2450 MHz, power: 0.001 mW, gain: 0 dBi, distance: 5 mm }
      expect: { status: not-applicable }
      cases:
        - with: { distance: 20.01 cm }
        - with: { frequency: 9.999 MHz }
        - with: { measured_sar: 1 W/kg }
