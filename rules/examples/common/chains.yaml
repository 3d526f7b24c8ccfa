# The examples of common/chains.yaml.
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
