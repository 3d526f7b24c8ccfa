# The examples of eu/2013-35.yaml.
format: 1

examples:
  low-power-sum:
    - computed: from the levels of 20 mW and 40 mW
      with: { frequency: 2450 MHz, gain: 0 dBi, distance: 5 mm, population: general }
      cases:
        - sources: [{ power: 10 mW }, { power: 20 mW, body_part: extremity }]
          expect: { value: 1, status: met, verdict: exempt }
        - sources: [{ power: 10 mW }, { power: 10.01 mW }]
          expect: { status: not-met, verdict: evaluation-required }

  field-strength-sum:
    - computed: from the level of 135 V/m, which at 30 cm is an EIRP of 54.675 W
      with: { frequency: 2450 MHz, distance: 30 cm }
      cases:
        - { sources: [{ eirp: 30 W }, { eirp: 24.675 W }], expect: { value: 1, verdict: compliant } }
        - { sources: [{ eirp: 30 W }, { eirp: 24.7 W }], expect: { verdict: exceeds-limit } }

  averaging-time:
    - computed: by counting the time on air in 6 minutes
      with: { frequency: 10 GHz }
      cases:
        - { with: { duty_cycle: 3 min every 24 h }, expect: { on_air_share: 50 % } }
        - { with: { duty_cycle: "2 min on, 3 min off" }, expect: { on_air_share: 50 % } }
        - { with: { duty_cycle: 1 s every 3.599 s }, expect: { on_air_share: 27.7855 % } }
        - { with: { duty_cycle: 1 s every 3.601 s }, expect: { on_air_share: 27.7778 % } }
        - with: { duty_cycle: 3 min every 24 h, frequency: 10.001 GHz }
          expect: { averaging_time: none, on_air_share: 100 % }

  reference-levels:
    - computed: from the action levels
      with: { frequency: 2450 MHz, eirp: 10 W, distance: 30 cm }
      cases:
        - { expect: { E_limit: 140 V/m, S_level: 51.99061 W/m², exposure_share: 0.1828989 } }
        - { expect: { R_limit: 0.1237179 m } }
        - { with: { population: general }, expect: { verdict: evaluation-required, advice: workers only } }
        - { with: { measured_power_density: 40 W/m² }, expect: { exposure_share: 0.7693878 } }
        - { with: { frequency: 28 GHz, measured_power_density: 50 W/m² }, expect: { verdict: compliant } }
        - { with: { frequency: 28 GHz, measured_power_density: 50.02 W/m² }, expect: { verdict: exceeds-limit } }
        - { with: { frequency: 10 MHz }, expect: { warnings: none } }
        - { with: { frequency: 0.5 MHz, distance: 100 m, eirp: 124033333.33333 W }, expect: { verdict: compliant } }
        - { with: { frequency: 9.999 MHz }, expect: { warnings: nerve-stimulation } }

  field-limits:
    - computed: from the limits for measured fields
      with: { frequency: 2450 MHz, distance: 20 cm, power: 1 kW, gain: 0 dBi }
      cases:
        - { with: { measured_e_field: 140 V/m }, expect: { verdict: compliant } }
        - { with: { measured_h_field: 0.35809862195676 A/m }, expect: { verdict: compliant } }
        - { with: { measured_e_field: 70 V/m }, expect: { field_share: 0.25000 } }
        - with: { frequency: 150 MHz, measured_e_field: 0 V/m, measured_h_field: 0.0795774715 A/m }
          expect: { field_share: 0.25000 }
        - { with: { distance: 1 cm, measured_e_field: 140 V/m }, expect: { verdict: evaluation-required } }
        - { with: { distance: 1 cm, measured_h_field: 0.35809862195676 A/m }, expect: { verdict: evaluation-required } }
    - computed: for the public, and from the power density above 6 GHz
      with: { frequency: 2450 MHz }
      cases:
        - { with: { population: general }, expect: { H_allowed: none } }
        - { with: { frequency: 28 GHz }, expect: { E_allowed: 137.2953 V/m } }

  magnetic-field:
    - computed: from the level of 0.45 µT, which is 135 V/m
      with: { frequency: 2450 MHz, distance: 30 cm, eirp: 54.675 W }
      cases:
        - { expect: { B: 0.45 µT, verdict: compliant } }
        - { with: { eirp: 54.7 W }, expect: { verdict: exceeds-limit } }

  power-density:
    - computed: from the level of 50 W/m²
      with: { frequency: 6 GHz, distance: 20 cm, eirp: 25.132741228718 W }
      cases:
        - { expect: { status: met } }
        - { with: { eirp: 25.14 W }, expect: { status: not-met } }
        - { with: { frequency: 5.9 GHz }, expect: { status: not-applicable } }

  peak-field:
    - computed: from 32 times the level of 140 V/m
      with: { frequency: 3 GHz, eirp: 669013.33333333 W, distance: 1 m, duty_cycle: 0.0001 % }
      expect: { limit: 4480.00 V/m, status: met }

  peak-power-density:
    - computed: from 1000 times the level of 50 W/m²
      with: { frequency: 10 GHz, eirp: 628318.53071796 W, distance: 1 m, duty_cycle: 0.0001 % }
      expect: { limit: 50000.0 W/m², status: met }

  measured-power-density:
    - computed: from the level of 140 V/m
      with: { frequency: 2450 MHz, measured_power_density: 51.989389920424 W/m² }
      expect: { status: met }
