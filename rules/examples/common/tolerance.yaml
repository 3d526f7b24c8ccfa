# The examples of common/tolerance.yaml.
format: 1

examples:
  power-tolerance:
    - computed: from a rise of 1 dB, and of none
      with: { power: 22 dBm, measured_sar: 1 W/kg }
      cases:
        - { with: { tune_up: 22.001 dBm }, expect: { warnings: sar-taken-as-scaled } }
        - { with: { tune_up: 22 dBm }, expect: { warnings: none } }
    - computed: by multiplying the factors
      with: { power: 10 mW, tune_up: 20 mW }
      cases:
        - { with: { duty_cycle: 50 % }, expect: { sar_scaling: 2.000 } }
        - { with: { duty_cycle: 50.01 % }, expect: { sar_scaling: 3.9992 } }
    - computed: by adding decibels; a tolerance or a tune-up raises the conducted and the radiated figure, once
      with: { power: 30 dBm, eirp: 36 dBm }
      expect: { maximum_power: 32.0000 dBm, maximum_eirp: 38.0000 dBm, tune_up_rise: 1.58489 }
      cases:
        - with: { power: 30 ± 2 dBm }
        - with: { eirp: 36 ± 2 dBm }
        - with: { power: 30 ± 2 dBm, eirp: 36 ± 2 dBm, tolerance: 2 dB }
        - with: { tune_up: 32 dBm }
        - with: { tune_up: 32 dBm, gain: 0 dBi, cable_loss: 1 dB }
        - with: { tune_up: 30 ± 2 dBm, power: 30 ± 1 dBm, gain: 3 dBi }
        - with: { tune_up: 31 dBm, tolerance: 1 dB, gain: 6 dBi }
    - computed: by adding decibels, for chains of 1 W in all
      with: { chain_powers: [500 mW ± 2 dB, 500 mW ± 2 dB], erp: 33.85 dBm }
      expect: { maximum_power: 32.0000 dBm, maximum_eirp: 38.0000 dBm }
      cases:
        - with: { tolerance: 2 dB }
        - { with: { tolerance: 3 dB }, expect: { maximum_power: 33.0000 dBm, maximum_eirp: 39.0000 dBm } }
        - with: { chain_powers: [500 mW, 500 mW], tune_up: 32 dBm }
        - with: { chain_powers: [500 mW ± 100 %, 500 mW] }
          expect: { maximum_power: 1500 mW, maximum_eirp: 5971.61 mW }
    - computed: where one of the two powers is unknown
      expect: { tune_up_rise: 1 }
      cases:
        - with: { tune_up: 30 ± 2 dBm }
        - with: { gain: 0 dBi }
    - computed: from the greater of two tolerances
      expect: { available_power: 15.8489 mW, warnings: two-tolerances }
      cases:
        - with: { tune_up: 10 ± 1 dBm, tolerance: 2 dB }
        - with: { power: 10 ± 1 dBm, tolerance: 2 dB }
        - with: { power: 10 ± 2 dBm, tolerance: 0.001 dB }
        - { with: { power: 10 ± 2 dBm, tolerance: 0 dB }, expect: { warnings: none } }
