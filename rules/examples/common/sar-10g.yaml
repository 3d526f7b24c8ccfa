# The examples of common/sar-10g.yaml.
format: 1

examples:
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

  sar-limits:
    - computed: from the limits
      with: { population: general }
      cases:
        - { expect: { SAR_limit: 2 W/kg, whole_body_limit: 0.08 W/kg } }
        - { with: { body_part: extremity }, expect: { SAR_limit: 4 W/kg } }
        - { with: { population: occupational }, expect: { SAR_limit: 10 W/kg, whole_body_limit: 0.4 W/kg } }
        - { with: { population: occupational, body_part: extremity }, expect: { SAR_limit: 20 W/kg } }
    - computed: above the end of the SAR limits
      with: { frequency: 28 GHz, measured_sar: 1 W/kg }
      expect: { warnings: measurement-unused }
    - computed: at the lower of the two ends that the packs have, and at the higher
      with: { measured_sar: 1 W/kg }
      cases:
        - { with: { frequency: 6 GHz }, expect: { warnings: none } }
        - { with: { frequency: 10.001 GHz }, expect: { warnings: measurement-unused } }

  measured-sar:
    - computed: from the limit for the public
      with: { population: general, frequency: 2450 MHz, eirp: 1 W, distance: 5 mm, measured_sar: 2 W/kg }
      cases:
        - { expect: { verdict: compliant, warnings: none } }
        - { with: { measured_sar: 2.001 W/kg }, expect: { verdict: exceeds-limit } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }
        - { with: { implant: "yes", measured_sar: 3 W/kg }, expect: { verdict: exceeds-limit } }
        - { with: { distance: 20 cm }, expect: { warnings: whole-body-unchecked } }
        - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100 kHz }, expect: { status: met } }

  measured-whole-body-sar:
    - computed: from the limit for the public
      with: { population: general, frequency: 2450 MHz, measured_whole_body_sar: 0.08 W/kg }
      cases:
        - { expect: { status: met } }
        - { with: { measured_whole_body_sar: 0.0801 W/kg }, expect: { verdict: exceeds-limit } }
        - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100 kHz }, expect: { status: met } }

  sar-sum:
    - computed: from the limit of 10 W/kg for workers
      with: { population: occupational, frequency: 2450 MHz, eirp: 1 W, distance: 5 mm }
      cases:
        - { sources: [{ measured_sar: 4 W/kg }, { measured_sar: 6 W/kg }], expect: { value: 1, verdict: compliant } }
        - { sources: [{ measured_sar: 4 W/kg }, { measured_sar: 6.001 W/kg }], expect: { status: not-met } }
        - { with: { distance: 1 m }, sources: [{ measured_sar: 0.001 W/kg }, { eirp: 1 W }], expect: { status: met } }
        - { with: { distance: 1 m }, sources: [{ eirp: 1 W }, { eirp: 1 W }], expect: { status: not-applicable } }

  sar-range:
    - computed: from the limits for the public, at 6 GHz and just above
      with: { population: general, distance: 5 mm, eirp: 1 W }
      cases:
        - { with: { frequency: 6 GHz, measured_sar: 3 W/kg }, expect: { verdict: exceeds-limit } }
        - { with: { frequency: 6 GHz, measured_whole_body_sar: 1 W/kg }, expect: { verdict: exceeds-limit } }
        - { with: { frequency: 6.001 GHz, measured_sar: 3 W/kg }, expect: { verdict: evaluation-required } }
        - { with: { frequency: 6.001 GHz, measured_whole_body_sar: 1 W/kg }, expect: { verdict: evaluation-required } }
