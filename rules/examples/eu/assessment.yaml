# The examples of eu/assessment.yaml.
format: 1

examples:
  scope:
    - computed: from the ends of what is covered
      with: { frequency: 2450 MHz, eirp: 1 W, distance: 20 cm }
      cases:
        - { expect: { least_distance: 20 cm, verdict: compliant } }
        - { with: { distance: 19.99 cm }, expect: { verdict: evaluation-required, advice: must be evaluated } }
        - { with: { implant: "yes" }, expect: { verdict: evaluation-required, advice: must be evaluated } }
        - { with: { eirp: 1 kW }, expect: { advice: none } }

  low-power:
    - computed: from the levels, and the ends of their range
      with: { frequency: 2450 MHz, power: 20 mW, gain: 0 dBi, population: general }
      cases:
        - expect: { ratio: 1, status: met, verdict: exempt }
        - { with: { gain: 0.01 dBi }, expect: { status: not-met } }
        - { with: { power: 20.01 mW, gain: -3 dBi }, expect: { status: not-met } }
        - { with: { body_part: extremity }, expect: { limit: 40 mW } }
        - { with: { frequency: 10 MHz }, expect: { status: met } }
        - { with: { frequency: 9.999 MHz }, expect: { status: not-applicable } }
        - { with: { frequency: 300 GHz }, expect: { status: met } }
        - { with: { frequency: 300.01 GHz }, expect: { status: not-applicable } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }
        - { with: { population: occupational }, expect: { limit: 100 mW } }
        - { with: { population: occupational, body_part: extremity }, expect: { limit: 200 mW } }
        - { with: { power: 20 W, duty_cycle: 0.01 % }, expect: { status: met } }
        - { with: { power: 20.01 W, duty_cycle: 0.01 % }, expect: { status: not-applicable } }
        - { with: { power: 21 W, duty_cycle: 0.1 % }, expect: { status: not-met } }
        - { with: { power: 21 W, duty_cycle: 0.09995 % }, expect: { status: not-applicable } }

  field-strength:
    - published: the EN 62311 report of the BeagleBone AI
      with: { frequency: 2402 MHz, power: 7.67 dBm, gain: 1.5 dBi, distance: 20 cm }
      cases:
        - { expect: { E: 2.4890 V/m, status: met } }
    - computed: from the formulas
      with: { frequency: 2450 MHz, eirp: 11.163 W, distance: 30 cm }
      cases:
        - { expect: { E: 61 V/m, H: 0.161808 A/m, S: 9.87026 W/m² } }
        - { with: { reflection: 4 }, expect: { E: 122 V/m, S: 39.4810 W/m² } }
        - { with: { distance: 19.99 cm }, expect: { status: not-applicable } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }
        - { with: { frequency: 300 GHz }, expect: { status: met } }
        - { with: { frequency: 300.01 GHz }, expect: { status: not-applicable } }
    - computed: from λ/2π, which is 1 m at 47.713451592369 MHz
      with: { frequency: 47.713451592369 MHz, eirp: 1 kW, distance: 99.9 cm }
      cases:
        - { expect: { status: not-applicable, advice: allow_near_field } }
        - { with: { allow_near_field: "yes" }, expect: { status: not-met, warnings: near-field } }
        - { with: { distance: 1 m }, expect: { status: not-met, warnings: none, advice: not allow_near_field } }
        - { with: { distance: 20 cm }, expect: { advice: allow_near_field } }
        - { with: { distance: 19.99 cm }, expect: { advice: none } }

  peak-field:
    - computed: from the formula, for a peak of 6 kV/m
      with: { frequency: 3 GHz, eirp: 1200 kW, distance: 1 m, duty_cycle: 0.0001 % }
      cases:
        - { expect: { E_peak: 6000 V/m, verdict: exceeds-limit } }
        - { with: { duty_cycle: 0.9995 % }, expect: { status: not-met } }
        - { with: { duty_cycle: 1 % }, expect: { status: not-applicable } }
        - { with: { frequency: 10 MHz, distance: 5 m }, expect: { status: not-applicable } }
        - { with: { frequency: 10.001 MHz, distance: 500 m }, expect: { status: met } }

  peak-power-density:
    - computed: from the formula, for a peak of 1200 kW
      with: { frequency: 3 GHz, eirp: 1200 kW, distance: 1 m, duty_cycle: 0.0001 % }
      cases:
        - { expect: { S_peak: 95492.97 W/m², status: not-met } }
        - { with: { duty_cycle: 0.9995 % }, expect: { status: not-met } }
        - { with: { duty_cycle: 1 % }, expect: { status: not-applicable } }
        - { with: { frequency: 10 MHz, distance: 5 m }, expect: { status: not-applicable } }
        - { with: { frequency: 10.001 MHz, distance: 500 m }, expect: { status: met } }

  measured-power-density:
    - computed: from the formula
      with: { frequency: 2450 MHz, eirp: 10 mW, distance: 20 cm }
      cases:
        - { with: { measured_power_density: 9.8700265251989 W/m² }, expect: { E: 61 V/m, verdict: exempt } }
        - { with: { measured_power_density: 60 W/m² }, expect: { verdict: exceeds-limit } }
