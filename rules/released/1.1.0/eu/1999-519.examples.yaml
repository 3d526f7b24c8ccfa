# The examples of eu/1999-519.yaml.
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
    - computed: from the limit of 61 V/m, which at 30 cm is an EIRP of 11.163 W
      with: { frequency: 2450 MHz, distance: 30 cm }
      cases:
        - { sources: [{ eirp: 5 W }, { eirp: 6.163 W }], expect: { value: 1, status: met, verdict: compliant } }
        - { sources: [{ eirp: 5 W }, { eirp: 6.17 W }], expect: { status: not-met, verdict: exceeds-limit } }

  reference-levels:
    - computed: from the level of 61 V/m, which at 30 cm is an EIRP of 11.163 W
      with: { frequency: 2450 MHz, eirp: 11.163 W, distance: 30 cm }
      cases:
        - { expect: { exposure_share: 1, R_limit: 30 cm, verdict: compliant, warnings: none } }
        - { with: { eirp: 11.164 W }, expect: { verdict: exceeds-limit } }
        - { with: { eirp: 5.5815 W }, expect: { exposure_share: 0.5 } }
        - { with: { eirp: 1 W, measured_power_density: 8 W/m² }, expect: { exposure_share: 0.8105348 } }
        - { with: { population: occupational }, expect: { E_limit: 61 V/m, warnings: general-public-only } }
        - { with: { measured_power_density: 9.871 W/m² }, expect: { verdict: exceeds-limit } }
    - computed: from the level for peaks, 10 kW/m² at 3 GHz
      with: { frequency: 3 GHz, distance: 1 m, duty_cycle: 0.01 % }
      cases:
        - { with: { eirp: 125663.70614359 W }, expect: { verdict: compliant } }
        - { with: { eirp: 125726.5 W }, expect: { verdict: exceeds-limit } }

  field-limits:
    - computed: from the limits for measured fields
      with: { frequency: 2450 MHz, distance: 20 cm, power: 1 kW, gain: 0 dBi }
      cases:
        - { with: { measured_e_field: 61 V/m }, expect: { verdict: compliant } }
        - { with: { measured_h_field: 0.16180371352785 A/m }, expect: { verdict: compliant } }
        - { with: { measured_e_field: 30.5 V/m }, expect: { field_share: 0.25000 } }
        - with: { frequency: 150 MHz, measured_e_field: 0 V/m, measured_h_field: 0.0371352785 A/m }
          expect: { field_share: 0.25000 }
        - { with: { distance: 1 cm, measured_e_field: 61 V/m }, expect: { verdict: evaluation-required } }
        - { with: { distance: 1 cm, measured_h_field: 0.16180371352785 A/m }, expect: { verdict: evaluation-required } }
    - computed: from where the magnetic level ends
      cases:
        - { with: { frequency: 9.999 MHz }, expect: { H_allowed: none } }
        - { with: { frequency: 10 MHz }, expect: { H_allowed: 0.07297564 A/m } }
