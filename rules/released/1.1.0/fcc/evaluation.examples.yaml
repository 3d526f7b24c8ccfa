# The examples of fcc/evaluation.yaml.
format: 1

examples:
  averaging-time:
    - published: OET Bulletin 65, Supplement B, for 6 minutes
      with: { population: occupational }
      cases:
        - with: { power: 1500 W, mode_factor: 0.2, duty_cycle: "2 min on, 2 min off" }
          expect: { available_power: 200 W }
        - with: { power: 1500 W, mode_factor: 0.2, duty_cycle: "7 min on, 7 min off" }
          expect: { available_power: 300 W }
        - { with: { power: 500 W, mode_factor: 0.4, duty_cycle: 15 s every 2 min }, expect: { available_power: 25 W } }
        - { with: { power: 250 W, duty_cycle: "5 min on, 5 min off" }, expect: { available_power: 208.3 W } }
    - computed: by counting the time on air in a window of 30 minutes that begins with a transmission
      cases:
        - { with: { duty_cycle: "5 min on, 5 min off" }, expect: { on_air_share: 50 % } }
        - { with: { duty_cycle: "7 min on, 7 min off" }, expect: { on_air_share: 53.3333 % } }
        - { with: { duty_cycle: 3 min every 24 h }, expect: { on_air_share: 10 % } }
        - { with: { duty_cycle: 1 h every 24 h }, expect: { on_air_share: 100 % } }
        - { with: { duty_cycle: 7 ms every 14 s }, expect: { on_air_share: 0.05 % } }
        - { with: { duty_cycle: 1 s every 17.99 s }, expect: { on_air_share: 5.55864 % } }
        - { with: { duty_cycle: 1 s every 18.01 s }, expect: { on_air_share: 5.55556 % } }

  field-limits:
    - computed: from the limits for measured fields
      with: { frequency: 2450 MHz, distance: 20 cm, power: 1 kW, gain: 0 dBi }
      cases:
        - { with: { measured_e_field: 61.400325732035 V/m }, expect: { verdict: compliant } }
        - { with: { measured_h_field: 0.16286558549611 A/m }, expect: { verdict: compliant } }
        - { with: { measured_e_field: 30.7001629 V/m }, expect: { field_share: 0.25000 } }
        - with: { frequency: 150 MHz, measured_e_field: 0 V/m, measured_h_field: 0.0365 A/m }
          expect: { field_share: 0.25000 }
        - { with: { distance: 1 cm, measured_e_field: 61.400325732035 V/m }, expect: { verdict: evaluation-required } }
        - { with: { distance: 1 cm, measured_h_field: 0.16286558549611 A/m }, expect: { verdict: evaluation-required } }
    - computed: from the table, and from a plane wave above 300 MHz
      with: { distance: 20 cm }
      cases:
        - { with: { frequency: 146 MHz }, expect: { E_allowed: 27.5 V/m, H_allowed: 0.073 A/m } }
        - { with: { frequency: 2450 MHz }, expect: { E_allowed: 61.40033 V/m, H_allowed: 0.1628656 A/m } }
        - with: { frequency: 146 MHz, measured_e_field: 27.5 V/m, measured_h_field: 0.073 A/m }
          expect: { verdict: compliant }
        - with: { frequency: 146 MHz, measured_e_field: 27.5 V/m, power: 1 kW, gain: 0 dBi }
          expect: { verdict: evaluation-required }
        - with: { frequency: 146 MHz, measured_h_field: 0.073 A/m, power: 1 kW, gain: 0 dBi }
          expect: { verdict: evaluation-required }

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

  measured-sar:
    - computed: from the edge at 20 cm
      with: { frequency: 2450 MHz, measured_sar: 1 W/kg }
      cases:
        - { with: { distance: 19.99 cm }, expect: { warnings: none } }
        - { with: { distance: 20 cm }, expect: { warnings: whole-body-unchecked } }
    - computed: from the limit and the ends of its range
      with: { frequency: 2450 MHz, measured_sar: 1.6 W/kg }
      cases:
        - expect: { ratio: 1, status: met }
        - { with: { measured_sar: 1.601 W/kg }, expect: { status: not-met } }
        - { with: { body_part: extremity }, expect: { ratio: 0.4 } }
        - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100 kHz }, expect: { status: met } }
        - { with: { frequency: 6000 MHz }, expect: { status: met } }
        - { with: { frequency: 6001 MHz }, expect: { status: not-applicable } }
    - computed: from the limit, which overrides any exemption in every pack
      with: { frequency: 2450 MHz, power: 0.5 mW, gain: 0 dBi, distance: 5 mm, measured_sar: 2 W/kg }
      expect: { verdict: exceeds-limit }

  measured-whole-body-sar:
    - computed: from the limit and the ends of its range
      with: { frequency: 2450 MHz, measured_whole_body_sar: 0.08 W/kg }
      cases:
        - expect: { ratio: 1, status: met }
        - { with: { measured_whole_body_sar: 0.0801 W/kg }, expect: { status: not-met } }
        - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100 kHz }, expect: { status: met } }
        - { with: { frequency: 6000 MHz }, expect: { status: met } }
        - { with: { frequency: 6001 MHz }, expect: { status: not-applicable } }
    - computed: from the limit, which alone gives no pass in any pack
      with: { frequency: 2450 MHz, power: 1 W, gain: 0 dBi, distance: 5 mm, measured_whole_body_sar: 0.01 W/kg }
      expect: { status: met, verdict: evaluation-required }

  measured-power-density:
    - computed: from the limit and the ends of its range
      with: { frequency: 2450 MHz, distance: 20 cm, measured_power_density: 1 mW/cm² }
      cases:
        - expect: { ratio: 1, status: met }
        - { with: { measured_power_density: 1.001 mW/cm² }, expect: { status: not-met } }
        - { with: { frequency: 0.2999 MHz }, expect: { status: not-applicable } }
        - { with: { frequency: 0.3 MHz }, expect: { ratio: 0.01, status: met } }
        - { with: { frequency: 100 GHz }, expect: { status: met } }
        - { with: { frequency: 100.01 GHz }, expect: { status: not-applicable } }
    - computed: from the conditions where SAR governs, and a power density can fail but not pass
      with: { frequency: 6000 MHz, distance: 19.99 cm, measured_power_density: 1 mW/cm² }
      cases:
        - expect: { status: not-applicable }
        - { with: { distance: 20 cm, implant: "yes" }, expect: { status: not-applicable } }
        - { with: { measured_power_density: 1.001 mW/cm² }, expect: { status: not-met } }
        - { with: { frequency: 6001 MHz }, expect: { status: met } }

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
