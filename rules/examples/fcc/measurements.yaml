# The examples of fcc/measurements.yaml.
format: 1

examples:
  field-limits:
    - computed: from the limits for measured fields
      with: { frequency: 2450 MHz, distance: 20 cm, power: 1 kW, gain: 0 dBi }
      cases:
        - { with: { measured_e_field: 61.400325732035 V/m }, expect: { verdict: compliant } }
        - { with: { measured_h_field: 0.16286558549611 A/m }, expect: { verdict: compliant } }
        - { with: { measured_e_field: 30.7001629 V/m }, expect: { field_share: 0.25000 } }
        - with: { frequency: 150 MHz, measured_e_field: 0 V/m, measured_h_field: 0.0365 A/m }
          expect: { field_share: 0.25000 }
        - { with: { distance: 1 cm, measured_e_field: 61.400325732035 V/m }, expect: { verdict: evaluation-required } }
        - { with: { distance: 1 cm, measured_h_field: 0.16286558549611 A/m }, expect: { verdict: evaluation-required } }
    - computed: from the table, and from a plane wave above 300 MHz
      with: { distance: 20 cm }
      cases:
        - { with: { frequency: 146 MHz }, expect: { E_allowed: 27.5 V/m, H_allowed: 0.073 A/m } }
        - { with: { frequency: 2450 MHz }, expect: { E_allowed: 61.40033 V/m, H_allowed: 0.1628656 A/m } }
        - with: { frequency: 146 MHz, measured_e_field: 27.5 V/m, measured_h_field: 0.073 A/m }
          expect: { verdict: compliant }
        - with: { frequency: 146 MHz, measured_e_field: 27.5 V/m, power: 1 kW, gain: 0 dBi }
          expect: { verdict: evaluation-required }
        - with: { frequency: 146 MHz, measured_h_field: 0.073 A/m, power: 1 kW, gain: 0 dBi }
          expect: { verdict: evaluation-required }

  measured-sar:
    - computed: from the edge at 20 cm
      with: { frequency: 2450 MHz, measured_sar: 1 W/kg }
      cases:
        - { with: { distance: 19.99 cm }, expect: { warnings: none } }
        - { with: { distance: 20 cm }, expect: { warnings: whole-body-unchecked } }
    - computed: from the limit and the ends of its range
      with: { frequency: 2450 MHz, measured_sar: 1.6 W/kg }
      cases:
        - expect: { ratio: 1, status: met }
        - { with: { measured_sar: 1.601 W/kg }, expect: { status: not-met } }
        - { with: { body_part: extremity }, expect: { ratio: 0.4 } }
        - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100 kHz }, expect: { status: met } }
        - { with: { frequency: 6000 MHz }, expect: { status: met } }
        - { with: { frequency: 6001 MHz }, expect: { status: not-applicable } }
    - computed: from the limit, which overrides any exemption in every pack
      with: { frequency: 2450 MHz, power: 0.5 mW, gain: 0 dBi, distance: 5 mm, measured_sar: 2 W/kg }
      expect: { verdict: exceeds-limit }

  measured-whole-body-sar:
    - computed: from the limit and the ends of its range
      with: { frequency: 2450 MHz, measured_whole_body_sar: 0.08 W/kg }
      cases:
        - expect: { ratio: 1, status: met }
        - { with: { measured_whole_body_sar: 0.0801 W/kg }, expect: { status: not-met } }
        - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100 kHz }, expect: { status: met } }
        - { with: { frequency: 6000 MHz }, expect: { status: met } }
        - { with: { frequency: 6001 MHz }, expect: { status: not-applicable } }
    - computed: from the limit, which alone gives no pass in any pack
      with: { frequency: 2450 MHz, power: 1 W, gain: 0 dBi, distance: 5 mm, measured_whole_body_sar: 0.01 W/kg }
      expect: { status: met, verdict: evaluation-required }

  measured-power-density:
    - computed: from the limit and the ends of its range
      with: { frequency: 2450 MHz, distance: 20 cm, measured_power_density: 1 mW/cm² }
      cases:
        - expect: { ratio: 1, status: met }
        - { with: { measured_power_density: 1.001 mW/cm² }, expect: { status: not-met } }
        - { with: { frequency: 0.2999 MHz }, expect: { status: not-applicable } }
        - { with: { frequency: 0.3 MHz }, expect: { ratio: 0.01, status: met } }
        - { with: { frequency: 100 GHz }, expect: { status: met } }
        - { with: { frequency: 100.01 GHz }, expect: { status: not-applicable } }
    - computed: from the conditions where SAR governs, and a power density can fail but not pass
      with: { frequency: 6000 MHz, distance: 19.99 cm, measured_power_density: 1 mW/cm² }
      cases:
        - expect: { status: not-applicable }
        - { with: { distance: 20 cm, implant: "yes" }, expect: { status: not-applicable } }
        - { with: { measured_power_density: 1.001 mW/cm² }, expect: { status: not-met } }
        - { with: { frequency: 6001 MHz }, expect: { status: met } }

  whole-body-sum:
    - computed: from the limit of 0.08 W/kg
      with: { population: general, frequency: 2450 MHz, measured_sar: 0.1 W/kg, distance: 5 mm }
      cases:
        - sources: [{ measured_whole_body_sar: 0.04 W/kg }, { measured_whole_body_sar: 0.04 W/kg }]
          expect: { value: 1, status: met }
        - sources: [{ measured_whole_body_sar: 0.04 W/kg }, { measured_whole_body_sar: 0.04002 W/kg }]
          expect: { verdict: exceeds-limit }
        - { sources: [{ measured_whole_body_sar: 0.00001 W/kg }, { power: 1 W }], expect: { status: met } }
        - { sources: [{ power: 1 W }, { power: 1 W }], expect: { status: not-applicable } }
