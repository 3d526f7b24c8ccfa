# The examples of japan/radio-law.yaml.
format: 1

examples:
  averaging-time:
    - computed: by counting the time on air in 6 minutes
      with: { frequency: 10 GHz }
      cases:
        - { with: { duty_cycle: 3 min every 24 h }, expect: { on_air_share: 50 % } }
        - { with: { duty_cycle: "2 min on, 3 min off" }, expect: { on_air_share: 50 % } }
        - { with: { duty_cycle: 1 s every 3.599 s }, expect: { on_air_share: 27.7855 % } }
        - { with: { duty_cycle: 1 s every 3.601 s }, expect: { on_air_share: 27.7778 % } }

  reference-levels:
    - computed: from the tables, on each edge and on both sides of it
      cases:
        - { with: { frequency: 0.09993 MHz }, expect: { E_allowed: none, H_allowed: none, S_limit: none } }
        - { with: { frequency: 0.1 MHz }, expect: { E_allowed: none, H_allowed: none, S_limit: none } }
        - with: { frequency: 0.10007 MHz }
          expect: { E_allowed: 275.000 V/m, H_allowed: 21.7848 A/m, S_limit: 20.0597 mW/cm² }
        - with: { frequency: 2.9979 MHz }
          expect: { E_allowed: 275.000 V/m, H_allowed: 0.727176 A/m, S_limit: 19.9352 mW/cm² }
        - with: { frequency: 3 MHz }
          expect: { E_allowed: 275.000 V/m, H_allowed: 0.726667 A/m, S_limit: 19.9073 mW/cm² }
        - with: { frequency: 3.0021 MHz }
          expect: { E_allowed: 274.475 V/m, H_allowed: 0.726158 A/m, S_limit: 19.8794 mW/cm² }
        - with: { frequency: 29.979 MHz }
          expect: { E_allowed: 27.4859 V/m, H_allowed: 0.0727176 A/m, S_limit: 0.199352 mW/cm² }
        - with: { frequency: 30 MHz }
          expect: { E_allowed: 27.4667 V/m, H_allowed: 0.0726667 A/m, S_limit: 0.199073 mW/cm² }
        - with: { frequency: 30.021 MHz }
          expect: { E_allowed: 27.5000 V/m, H_allowed: 0.0728000 A/m, S_limit: 0.200000 mW/cm² }
        - with: { frequency: 299.79 MHz }
          expect: { E_allowed: 27.5000 V/m, H_allowed: 0.0728000 A/m, S_limit: 0.200000 mW/cm² }
        - with: { frequency: 300 MHz }
          expect: { E_allowed: 27.5000 V/m, H_allowed: 0.0728000 A/m, S_limit: 0.200000 mW/cm² }
        - with: { frequency: 300.21 MHz }
          expect: { E_allowed: 27.4626 V/m, H_allowed: 0.0728619 A/m, S_limit: 0.200140 mW/cm² }
        - with: { frequency: 1498.95 MHz }
          expect: { E_allowed: 61.3653 V/m, H_allowed: 0.162810 A/m, S_limit: 0.999300 mW/cm² }
        - with: { frequency: 1500 MHz }
          expect: { E_allowed: 61.3868 V/m, H_allowed: 0.162867 A/m, S_limit: 1.00000 mW/cm² }
        - with: { frequency: 1501.05 MHz }
          expect: { E_allowed: 61.4000 V/m, H_allowed: 0.163000 A/m, S_limit: 1.00000 mW/cm² }
        - with: { frequency: 299790 MHz }
          expect: { E_allowed: 61.4000 V/m, H_allowed: 0.163000 A/m, S_limit: 1.00000 mW/cm² }
        - with: { frequency: 300000 MHz }
          expect: { E_allowed: 61.4000 V/m, H_allowed: 0.163000 A/m, S_limit: 1.00000 mW/cm² }
        - { with: { frequency: 300210 MHz }, expect: { E_allowed: none, H_allowed: none, S_limit: none } }
    - computed: from what the pack has
      with: { frequency: 2450 MHz, eirp: 100 W, reflection: 4 }
      cases:
        - { with: { population: occupational }, expect: { warnings: general-public-only, safe_distance: 1.784124 m } }
        - { with: { measured_sar: 1 W/kg }, expect: { warnings: measurement-unused } }

  field-limits:
    - computed: from the limits for measured fields
      with: { frequency: 2450 MHz, distance: 20 cm, power: 1 kW, gain: 0 dBi }
      cases:
        - { with: { measured_e_field: 61.4 V/m }, expect: { verdict: compliant } }
        - { with: { measured_h_field: 0.163 A/m }, expect: { verdict: compliant } }
        - { with: { measured_e_field: 30.7 V/m }, expect: { field_share: 0.25000 } }
        - with: { frequency: 150 MHz, measured_e_field: 0 V/m, measured_h_field: 0.0364 A/m }
          expect: { field_share: 0.25000 }
        - { with: { distance: 1 cm, measured_e_field: 61.4 V/m }, expect: { verdict: evaluation-required } }
        - { with: { distance: 1 cm, measured_h_field: 0.163 A/m }, expect: { verdict: evaluation-required } }

  low-power:
    - computed: from the threshold
      with: { frequency: 2450 MHz, power: 20 mW, gain: 0 dBi, distance: 20 cm }
      cases:
        - { expect: { ratio: 1, verdict: exempt, unverified: "no" } }
        - { with: { power: 20.01 mW }, expect: { status: not-met } }
        - { with: { distance: 19.99 cm }, expect: { ratio: 1, unverified: "yes" } }
        - { with: { distance: 5 mm, power: 21 mW }, expect: { verdict: evaluation-required } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }
        - { with: { measured_sar: 1 W/kg }, expect: { status: not-applicable } }
        - { with: { frequency: 100 kHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100.01 kHz }, expect: { status: met } }
        - { with: { frequency: 300 GHz }, expect: { status: met } }
        - { with: { frequency: 300.01 GHz }, expect: { status: not-applicable } }

  low-power-sum:
    - computed: from the threshold
      with: { frequency: 2450 MHz, gain: 0 dBi, distance: 5 mm }
      cases:
        - { sources: [{ power: 10 mW }, { power: 10 mW }], expect: { verdict: exempt } }
        - { sources: [{ power: 10 mW }, { power: 10.01 mW }], expect: { verdict: evaluation-required } }

  instantaneous-limits:
    - computed: from the ends of the range
      cases:
        - { with: { frequency: 9.999 kHz }, expect: { E_peak_limit: none, H_peak_limit: none } }
        - { with: { frequency: 10 kHz }, expect: { E_peak_limit: 83 V/m, H_peak_limit: 21 A/m } }
        - { with: { frequency: 10 MHz }, expect: { E_peak_limit: 83 V/m } }
        - { with: { frequency: 10.001 MHz }, expect: { E_peak_limit: none } }

  safe-distances:
    - computed: from the limit of 10 W/m², and from the instantaneous limit of 83 V/m
      with: { eirp: 100 W }
      cases:
        - { with: { frequency: 2450 MHz, reflection: 4 }, expect: { safe_distance: 1.784124 m } }
        - { with: { frequency: 1 MHz, duty_cycle: 25 % }, expect: { safe_distance: 0.6599145 m } }

  instantaneous-e-field:
    - computed: from the limit of 83 V/m, which at 100 m is an EIRP of 2296.3 kW
      with: { frequency: 1 MHz, distance: 100 m, eirp: 2296.2792350748 kW, duty_cycle: 25 % }
      cases:
        - expect: { E_peak: 83.0000 V/m, verdict: compliant }
        - { with: { eirp: 2297.427 kW }, expect: { verdict: exceeds-limit } }
        - { with: { measured_e_field: 10 V/m, measured_h_field: 1 A/m }, expect: { E_peak: 10 V/m } }
        - { with: { measured_e_field: 83.1 V/m }, expect: { verdict: exceeds-limit } }
        - { with: { frequency: 10.001 MHz }, expect: { status: not-applicable } }

  instantaneous-h-field:
    - computed: from the limit of 21 A/m
      with: { frequency: 85 kHz, distance: 20 cm }
      cases:
        - { with: { measured_h_field: 21 A/m }, expect: { status: met } }
        - { with: { measured_h_field: 21.01 A/m }, expect: { verdict: exceeds-limit } }
