# The examples of common/power-density.yaml.
format: 1

examples:
  scope:
    - computed: from the ends of what is covered
      with: { frequency: 2450 MHz, eirp: 1 W, distance: 20 cm }
      cases:
        - { expect: { least_distance: 20 cm, verdict: compliant } }
        - { with: { distance: 19.99 cm }, expect: { verdict: evaluation-required, advice: Have the SAR evaluated } }
        - { with: { implant: "yes" }, expect: { verdict: evaluation-required } }
        - { with: { eirp: 1 kW }, expect: { advice: none } }
        - { with: { frequency: 400 GHz }, expect: { verdict: evaluation-required, advice: no limit } }

  safe-distances:
    - computed: from the limit of 10 W/m²
      with: { frequency: 2450 MHz, eirp: 100 W, reflection: 4 }
      cases:
        - { expect: { safe_distance: 1.784124 m } }

  share-in-a-sum:
    - computed: from the limit of 10 W/m²
      with: { frequency: 2450 MHz, distance: 20 cm }
      cases:
        - { with: { measured_power_density: 5 W/m² }, expect: { exposure_share: 0.5 } }

  power-density:
    - computed: from the formula; the limit of 10 W/m² at 20 cm is an EIRP of 1.6π W
      with: { frequency: 28 GHz, eirp: 5.0265482457437 W, distance: 20 cm }
      cases:
        - { expect: { S: 10 W/m², E: 61.40033 V/m, compliance_distance: 20 cm, verdict: compliant } }
        - { with: { eirp: 5.027 W }, expect: { verdict: exceeds-limit } }
        - { with: { reflection: 2.56 }, expect: { S: 25.6 W/m², compliance_distance: 32 cm } }
        - { with: { distance: 19.99 cm }, expect: { status: not-applicable } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }
    - computed: from λ/2π, which is 1 m at 47.713451592369 MHz
      with: { frequency: 47.713451592369 MHz, eirp: 1 kW, distance: 99.9 cm }
      cases:
        - { expect: { status: not-applicable, advice: allow_near_field } }
        - { with: { allow_near_field: "yes" }, expect: { status: not-met, warnings: near-field } }
        - { with: { distance: 1 m }, expect: { status: not-met, warnings: none, advice: not allow_near_field } }
        - { with: { distance: 20 cm }, expect: { advice: allow_near_field } }
        - { with: { distance: 19.99 cm }, expect: { advice: none } }

  measured-power-density:
    - computed: from the limit of 10 W/m²
      with: { frequency: 28 GHz, eirp: 100 W, distance: 20 cm, measured_power_density: 10 W/m² }
      cases:
        - { expect: { verdict: compliant } }
        - { with: { measured_power_density: 10.01 W/m², eirp: 1 mW }, expect: { verdict: exceeds-limit } }
        - { with: { distance: 19.99 cm }, expect: { status: not-applicable } }
        - { with: { distance: 5 mm, measured_power_density: 10.01 W/m² }, expect: { status: not-met } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }

  power-density-sum:
    - computed: from the limit of 10 W/m², which at 20 cm is an EIRP of 1.6π W
      with: { frequency: 28 GHz, distance: 20 cm, eirp: 2.5132741228718 W }
      cases:
        - sources: [{ distance: 20 cm }, { measured_power_density: 5 W/m², eirp: 9 W }]
          expect: { value: 1, verdict: compliant }
        - sources: [{ distance: 20 cm }, { measured_power_density: 5.01 W/m², eirp: 9 W }]
          expect: { verdict: exceeds-limit }
