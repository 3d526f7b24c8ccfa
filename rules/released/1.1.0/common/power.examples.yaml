# The examples of common/power.yaml.
format: 1

examples:
  chains:
    - computed: from the formulas
      cases:
        - { with: { chain_powers: [20 dBm, 17 dBm] }, expect: { chain_total: 150.119 mW, warnings: none } }
        - with: { chain_gains: [1.41 dBi, 1.41 dBi, 1.41 dBi, 0.86 dBi] }
          expect: { directional_gain: 7.29633 dBi }
        - with: { chain_gains: [2.66 dBi, 2.76 dBi], chain_signals: uncorrelated }
          expect: { directional_gain: 2.71029 dBi }
        - with: { chain_powers: [20 mW, 30 mW], chain_gains: [0 dBi, 0 dBi] }
          expect: { available_power: 50 mW, average_eirp: 100 mW }
        - with: { chain_powers: [20 mW, 30 mW], gain: 0 dBi }
          expect: { average_eirp: 50 mW, warnings: gain-taken-as-directional }
    - computed: from the conditions for a refusal
      expect: { refused: "yes" }
      cases:
        - with: { chain_powers: [20 mW, 30 mW], power: 50 mW }
        - with: { chain_gains: [0 dBi, 0 dBi], gain: 3 dBi }
        - with: { chain_powers: [20 mW, 30 mW], chain_gains: [0 dBi, 0 dBi, 0 dBi] }

  field-strength-to-eirp:
    - computed: from the condition
      with: { field_strength: 80 dBuV/m @ 3 m }
      cases:
        - { with: { distance: 3 m }, expect: { warnings: same-two-distances } }
        - { with: { distance: 20 cm }, expect: { warnings: none } }
    - computed: from λ/2π, which is 1 m at 47.713451592369 MHz, and EIRP = (E·d)²/30
      with: { frequency: 47.713451592369 MHz, field_strength: 1 V/m @ 99.9 cm }
      cases:
        - expect: { field_eirp: none, available_power: none, warnings: field-not-used }
        - { with: { power: 5 mW, gain: 0 dBi }, expect: { available_power: 5 mW, average_eirp: 5 mW } }
        - { with: { allow_near_field: "yes" }, expect: { field_eirp: 33.2667 mW, warnings: near-field } }
        - { with: { field_strength: 1 V/m @ 1 m }, expect: { field_eirp: 33.3333 mW, warnings: none } }
        - { with: { field_strength: 1 V/m @ 1 m, allow_near_field: "yes" }, expect: { warnings: none } }
    - published: FCC ID VYY-DD1146H
      with: { field_strength: 86.19 dBuV/m @ 3 m, field_constant: 104.8 }
      expect: { field_eirp: -9.07 dBm }
    - published: FCC ID VYY1522A01
      with: { field_strength: 64.20 dBuV/m @ 3 m, field_constant: 104.7 }
      expect: { field_eirp: 0.0008 mW }
    - computed: from EIRP = (E·d)²/30, which the default constant matches
      with: { field_strength: 1 V/m @ 3 m }
      expect: { field_eirp: 300 mW }

  worst-window:
    - computed: from the safe side
      with: { duty_cycle: 1 s every 2 s }
      expect: { window_share: none, on_air_share: 100 % }

  duty:
    - computed: by multiplying the shares
      expect: { warnings: none }
      cases:
        - { with: { duty_cycle: "1:8" }, expect: { duty_factor: 12.5 % } }
        - { with: { duty_cycle: 40 % x 50 % }, expect: { duty_factor: 20 % } }
        - { with: { duty_cycle: 50 %, mode_factor: 0.4 }, expect: { on_air_share: 50 %, duty_factor: 20 % } }
        - { with: { power: 1 W, gain: 0 dBi, mode_factor: 40 % }, expect: { average_eirp: 400 mW } }
    - computed: for a source that is on air for longer than any averaging time
      with: { frequency: 2450 MHz, duty_cycle: "1 h on, 1 h off" }
      expect: { on_air_share: 100 % }

  power-chain:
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
    - computed: from the formulas, for a radiated figure with its tolerance
      with: { tolerance: 3 dB }
      expect: { antenna_gain: 0 dBi, warnings: gain-assumed }
      cases:
        - { with: { eirp: 10 dBm }, expect: { average_eirp: 19.9526 mW, available_power: 19.9526 mW } }
        - { with: { erp: 10 dBm }, expect: { average_eirp: 32.7341 mW, average_erp: 19.9526 mW } }
        - { with: { field_strength: 1 V/m @ 3 m }, expect: { average_eirp: 598.579 mW } }
        - with: { eirp: 10 dBm, gain: 5 dBi, cable_loss: 1 dB }
          expect: { antenna_gain: 5 dBi, available_power: 7.94328 mW, warnings: none }
    - computed: from the formulas, with no gain stated
      with: { power: 5 mW }
      cases:
        - expect: { assumed_gain: none, average_eirp: none }
        - { with: { eirp: 50 mW }, expect: { assumed_gain: 10 dBi, available_power: 5 mW, warnings: none } }
        - { with: { eirp: 4 mW }, expect: { assumed_gain: 0 dBi, average_eirp: 4 mW } }
        - { with: { eirp: 50 mW, tune_up: 8 mW }, expect: { average_eirp: 80 mW, warnings: gain-assumed } }
    - computed: from the formulas, for a tune-up power beside measured figures
      with: { tune_up: 5 mW, gain: 0 dBi }
      expect: { available_power: 5 mW, average_eirp: 5 mW, warnings: none }
      cases:
        - with: { power: 5 mW, eirp: 5 mW }
        - with: { eirp: 5 mW }
        - with: { power: 4 mW, eirp: 3 mW }
        - with: { power: 4 mW, tolerance: 20 % }
          expect: { measured_power: 4 mW, available_power: 6 mW, average_eirp: 6 mW }
        - with: { eirp: 6 mW, power: 4 mW }
          expect: { average_eirp: 7.5 mW, warnings: measured-above-tune-up }
        - with: { power: 6 mW, eirp: 3 mW }
          expect: { available_power: 6 mW, average_eirp: 6 mW, warnings: measured-above-tune-up }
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
    - computed: by adding decibels, for a radiated figure and a tune-up power alone
      with: { tune_up: 30 ± 2 dBm, eirp: 36 dBm }
      expect: { maximum_eirp: 38.0000 dBm }
      cases:
        - with: { gain: 6 dBi }
        - with: { gain: 3 dBi }
        - with: { eirp: 36 ± 1 dBm }
        - { with: { eirp: 36 ± 3 dBm }, expect: { maximum_eirp: 39.0000 dBm } }
        - { with: { gain: 4 dBi }, expect: { maximum_eirp: 36.0000 dBm }, note: It was measured at the maximum. }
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
    - computed: from figures that differ by 5 %, and by just more
      note: An ERP of 17.85 dBm is an EIRP of 100 mW.
      cases:
        - { with: { eirp: 105 mW, erp: 17.85 dBm, gain: 0 dBi }, expect: { warnings: none } }
        - { with: { eirp: 105.1 mW, erp: 17.85 dBm, gain: 0 dBi }, expect: { warnings: radiated-figures-differ } }
        - { with: { power: 105 mW, eirp: 100 mW, gain: 0 dBi }, expect: { average_eirp: 100 mW, warnings: none } }
        - { with: { power: 105.1 mW, eirp: 100 mW, gain: 0 dBi }, expect: { warnings: radiated-below-conducted } }

  present-gain:
    - computed: by adding decibels
      cases:
        - { with: { gain: 3 dBi }, expect: { present_gain: 3 dBi } }
        - { with: { power: 10 dBm, eirp: 15 dBm, gain: 3 dBi, cable_loss: 1 dB }, expect: { present_gain: 6 dBi } }

  field_constant:
    - computed: from the ends of what it may be
      cases:
        - { with: { field_constant: 104 }, expect: { field_constant: 104 } }
        - { with: { field_constant: 103.948 }, expect: { refused: "yes" } }
        - { with: { field_constant: 105 }, expect: { field_constant: 105 } }
        - { with: { field_constant: 105.0525 }, expect: { refused: "yes" } }

  service-cap:
    - computed: from the caps, which hold for the maximum power
      with: { power: 1 W, gain: 0 dBi, duty_cycle: 10 % }
      cases:
        - { expect: { service_share: none, warnings: none } }
        - { with: { eirp_limit: 1 W }, expect: { service_share: 1, warnings: none } }
        - { with: { eirp_limit: 0.999 W }, expect: { warnings: over-service-cap } }
        - { with: { erp_limit: 1 W, gain: 0 dBd }, expect: { service_share: 1, warnings: none } }
        - { with: { erp_limit: 0.999 W, gain: 0 dBd }, expect: { warnings: over-service-cap } }
