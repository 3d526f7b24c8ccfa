# The examples of fcc/evaluation.yaml.
format: 1

examples:
  power-density:
    - computed: from the least near field of an antenna of 30 dBi, at a wavelength of 1 cm
      with: { frequency: 29979.2458 MHz, power: 1 mW, gain: 30 dBi }
      cases:
        - { with: { distance: 25 cm }, expect: { warnings: dish-near-field } }
        - { with: { distance: 25.330295910584 cm }, expect: { warnings: none } }
    - published: FCC ID 2AWYQ-CB09
      with: { frequency: 433.92 MHz, tune_up: -13 ± 1 dBm, gain: 1.0 dBi, distance: 20 cm }
      expect: { S: 0.00002 mW/cm², status: met }
    - computed: from the formula, for the same device
      note: That report prints a limit of 1.0, which holds only from 1500 MHz up.
      with: { frequency: 433.92 MHz, tune_up: -13 ± 1 dBm, gain: 1.0 dBi, distance: 20 cm }
      expect: { value: 0.0000158027 mW/cm², limit: 0.28928 mW/cm² }
    - computed: from the formulas, with a plane-wave impedance of 377 Ω
      with: { frequency: 146 MHz, eirp: 50 W, distance: 2 m }
      cases:
        - expect: { S: 0.0994718 mW/cm², E: 19.3651 V/m, H: 0.0513664 A/m, status: met, warnings: none }
        - expect: { E_ratio: 0.704187, H_ratio: 0.70365, compliance_distance: 141.047 cm }
        - { with: { reflection: 2.56 }, expect: { S: 0.254648 mW/cm², status: not-met, advice: falls to the limit } }
        - { with: { reflection: 2.56, population: occupational }, expect: { ratio: 0.254648, status: met } }
    - computed: from the formula, at the limit, which is an EIRP of 4π·20² mW
      with: { frequency: 2450 MHz, distance: 20 cm }
      cases:
        - { with: { eirp: 5026.5482457437 mW }, expect: { ratio: 1, status: met } }
        - { with: { eirp: 5027 mW }, expect: { status: not-met } }
        - { with: { power: 1 mW }, expect: { status: missing-input }, note: The gain is unknown. }
    - computed: from the conditions under which the rule applies
      with: { eirp: 1 W, distance: 200 m }
      cases:
        - { with: { frequency: 0.2999 MHz }, expect: { status: not-applicable } }
        - { with: { frequency: 0.3 MHz }, expect: { status: met } }
        - { with: { frequency: 100 GHz }, expect: { status: met } }
        - { with: { frequency: 100.01 GHz }, expect: { status: not-applicable } }
        - { with: { frequency: 2450 MHz, distance: 19.99 cm }, expect: { status: not-applicable } }
        - { with: { frequency: 2450 MHz, implant: "yes" }, expect: { status: not-applicable } }
    - computed: from λ/2π, which is 1 m at 47.713451592369 MHz
      with: { frequency: 47.713451592369 MHz, eirp: 1 kW, distance: 99.9 cm }
      cases:
        - expect: { status: not-applicable, advice: allow_near_field }
        - { with: { allow_near_field: "yes" }, expect: { status: not-met, warnings: near-field } }
        - { with: { distance: 1 m }, expect: { status: not-met, warnings: none } }
        - { with: { distance: 20 cm, frequency: 0.3 MHz }, expect: { advice: allow_near_field } }
        - { with: { distance: 20 cm, frequency: 0.2999 MHz }, expect: { advice: none } }
        - { with: { distance: 19.99 cm }, expect: { advice: none } }
        - note: On the edge there is no advice about the near field, even if the source fails for another cause.
          with: { distance: 1 m, eirp: 1 W, measured_sar: 2 W/kg }
          expect: { status: met, advice: none }

  mpe-sum:
    - computed: from the sum of the ratios
      with: { frequency: 2450 MHz, gain: 0 dBi, power: 1 W, distance: 20 cm }
      cases:
        - sources: [{ frequency: 2450 MHz }, { frequency: 900 MHz }]
          expect: { mpe_ratio: 0.198944, value: 0.530516, status: met }
        - sources: [{ measured_power_density: 0.6 mW/cm² }, { measured_power_density: 0.4 mW/cm² }]
          expect: { value: 1, status: met }
        - sources: [{ measured_power_density: 0.6 mW/cm² }, { measured_power_density: 0.401 mW/cm² }]
          expect: { status: not-met }
        - sources: [{ distance: 20 cm }, { distance: 19.99 cm }]
          expect: { status: not-applicable }
