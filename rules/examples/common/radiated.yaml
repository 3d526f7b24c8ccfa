# The examples of common/radiated.yaml.
format: 1

examples:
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

  field_constant:
    - computed: from the ends of what it may be
      cases:
        - { with: { field_constant: 104 }, expect: { field_constant: 104 } }
        - { with: { field_constant: 103.948 }, expect: { refused: "yes" } }
        - { with: { field_constant: 105 }, expect: { field_constant: 105 } }
        - { with: { field_constant: 105.0525 }, expect: { refused: "yes" } }

  radiated-power:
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
    - computed: from figures that differ by 5 %, and by just more
      note: An ERP of 17.85 dBm is an EIRP of 100 mW.
      cases:
        - { with: { eirp: 105 mW, erp: 17.85 dBm, gain: 0 dBi }, expect: { warnings: none } }
        - { with: { eirp: 105.1 mW, erp: 17.85 dBm, gain: 0 dBi }, expect: { warnings: radiated-figures-differ } }
        - { with: { power: 105 mW, eirp: 100 mW, gain: 0 dBi }, expect: { average_eirp: 100 mW, warnings: none } }
        - { with: { power: 105.1 mW, eirp: 100 mW, gain: 0 dBi }, expect: { warnings: radiated-below-conducted } }
