# The examples of common/power.yaml.
format: 1

examples:
  power-chain:
    - computed: by adding decibels; the duty cycle is not yet in it
      with: { power: 10 dBm, gain: 3 dBd, duty_cycle: 50 % }
      expect: { maximum_erp: 13.0000 dBm }
    - published: FCC ID VYY-DD1146H
      with: { field_strength: 86.19 dBuV/m @ 3 m, field_constant: 104.8, gain: 0 dBi, tune_up: -9.00 dBm }
      expect: { measured_power: -9.07 dBm, available_power: 0.13 mW, average_erp: -11.15 dBm }
    - published: FCC ID 2AWYQ-CB09
      with: { tune_up: -13 ± 1 dBm, gain: 1.0 dBi }
      expect: { available_power: 0.063 mW, net_gain: 1.259 }
    - published: FCC ID VYYDM28LEUSH228V0
      with: { field_strength: 96.30 dBuV/m @ 3 m }
      expect: { average_erp: 0.78 mW }
    - computed: from the formulas, for a conducted power
      with: { power: 80 mW, gain: 6 dBi }
      cases:
        - expect: { available_power: 80 mW, average_eirp: 318.486 mW, average_erp: 194.129 mW, warnings: none }
        - { with: { cable_loss: 6 dB }, expect: { available_power: 80 mW, average_eirp: 80 mW } }
        - { with: { duty_cycle: 1/8 }, expect: { available_power: 10 mW, average_eirp: 39.8107 mW } }
        - { with: { gain: 0 dBd }, expect: { average_erp: 80 mW } }
        - { with: { gain: 0 dBic }, expect: { average_eirp: 80 mW } }
        - { with: { cable_loss: -6 dB }, expect: { average_eirp: 80 mW } }
        - { with: { tolerance: 2 dB }, expect: { available_power: 126.791 mW, warnings: none } }
        - { with: { tolerance: 10 % }, expect: { available_power: 88 mW } }
    - computed: by adding decibels, for a radiated figure and a tune-up power alone
      with: { tune_up: 30 ± 2 dBm, eirp: 36 dBm }
      expect: { maximum_eirp: 38.0000 dBm }
      cases:
        - with: { gain: 6 dBi }
        - with: { gain: 3 dBi }
        - with: { eirp: 36 ± 1 dBm }
        - { with: { eirp: 36 ± 3 dBm }, expect: { maximum_eirp: 39.0000 dBm } }
        - { with: { gain: 4 dBi }, expect: { maximum_eirp: 36.0000 dBm }, note: It was measured at the maximum. }
