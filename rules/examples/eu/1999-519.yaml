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
        - { with: { measured_h_field: 0.16 A/m }, expect: { verdict: compliant } }
        - { with: { measured_e_field: 30.5 V/m }, expect: { field_share: 0.25000 } }
        - with: { frequency: 150 MHz, measured_e_field: 0 V/m, measured_h_field: 0.0365 A/m }
          expect: { field_share: 0.25000 }
        - { with: { distance: 1 cm, measured_e_field: 61 V/m }, expect: { verdict: evaluation-required } }
        - { with: { distance: 1 cm, measured_h_field: 0.16 A/m }, expect: { verdict: evaluation-required } }

  sar-range:
    - computed: from the limits for the public, at 10 GHz and just above
      with: { population: general, distance: 5 mm, eirp: 1 W }
      cases:
        - { with: { frequency: 10 GHz, measured_sar: 3 W/kg }, expect: { verdict: exceeds-limit } }
        - { with: { frequency: 10 GHz, measured_whole_body_sar: 1 W/kg }, expect: { verdict: exceeds-limit } }
        - { with: { frequency: 10.001 GHz, measured_sar: 3 W/kg }, expect: { verdict: evaluation-required } }
        - { with: { frequency: 10.001 GHz, measured_whole_body_sar: 1 W/kg }, expect: { verdict: evaluation-required } }
    - computed: at the end of the SAR limits
      with: { frequency: 10 GHz, measured_sar: 1 W/kg }
      expect: { SAR_end: 10 GHz }

  averaging-time:
    - computed: by counting the time on air in a window of 6 minutes that begins with a transmission
      with: { frequency: 10 GHz }
      cases:
        - { with: { duty_cycle: "1 min on, 2 min off" }, expect: { on_air_share: 33.3333 % } }
        - { with: { duty_cycle: "2 min on, 3 min off" }, expect: { on_air_share: 50 % } }
        - { with: { duty_cycle: 3 min every 24 h }, expect: { on_air_share: 50 % } }
        - { with: { duty_cycle: 1 s every 3.599 s }, expect: { on_air_share: 27.7855 % } }
        - { with: { duty_cycle: 1 s every 3.601 s }, expect: { on_air_share: 27.7778 % } }
        - with: { duty_cycle: 3 min every 24 h, frequency: 10.001 GHz }
          expect: { averaging_time: none, on_air_share: 100 % }
        - { with: { duty_cycle: 3 min every 24 h, frequency: 100 kHz }, expect: { on_air_share: 50 % } }
        - { with: { duty_cycle: 3 min every 24 h, frequency: 99.99 kHz }, expect: { on_air_share: 100 % } }

  peak-field-up-to-10mhz:
    - computed: from the peak level of 206.87 V/m at 200 kHz, and E = √(30·EIRP)/R
      with: { frequency: 200 kHz, distance: 1000 m, duty_cycle: 5 %, eirp: 1426550.4816927 kW }
      cases:
        - expect: { E_peak: 206.8732 V/m, status: met, verdict: compliant }
        - { with: { eirp: 1427263.8 kW }, expect: { verdict: exceeds-limit } }
        - { with: { duty_cycle: 100 % }, expect: { status: not-applicable } }
        - { with: { duty_cycle: 99.99 % }, expect: { status: met } }
        - { with: { frequency: 10.001 MHz }, expect: { status: not-applicable } }

  stimulation-sum:
    - computed: from the constants 87 V/m and 5 A/m; an EIRP of 630.75 kW gives 43.5 V/m at 100 m
      with: { frequency: 0.7 MHz, distance: 100 m, eirp: 630.75 kW }
      cases:
        - { sources: [{ frequency: 0.7 MHz }, { frequency: 0.9 MHz }], expect: { value: 1.00000, verdict: compliant } }
        - { sources: [{ frequency: 0.7 MHz }, { eirp: 631 kW }], expect: { verdict: exceeds-limit } }
        - { sources: [{ frequency: 0.7 MHz }, { frequency: 10 MHz }], expect: { value: 1.00000 } }
        - { sources: [{ frequency: 0.7 MHz }, { frequency: 10.001 MHz }], expect: { status: not-applicable } }
        - sources: [{ frequency: 0.7 MHz }, { frequency: 0.9 MHz }, { frequency: 100 MHz }]
          expect: { value: 1.00000 }
        - sources: [{ frequency: 0.7 MHz }, { measured_e_field: 8.7 V/m, measured_h_field: 0 A/m }]
          expect: { value: 0.600000 }
        - { sources: [{ frequency: 0.7 MHz }, { measured_e_field: 8.7 V/m }], expect: { value: 1.00000 } }
        - with: { frequency: 100 kHz, measured_e_field: 0 V/m }
          sources: [{ measured_h_field: 2 A/m }, { measured_h_field: 3.01 A/m }]
          expect: { value: 1.00200, verdict: exceeds-limit }
        - sources: [{ frequency: 0.7 MHz }, { distance: 1 m }]
          expect: { value: 0.5000000, H_term: 0.000000 }
        - with: { distance: 1000 m, eirp: 63075 kW, duty_cycle: 25 % }
          sources: [{ frequency: 99.99 kHz }, { frequency: 100 kHz }]
          expect: { value: 0.750000 }

  peak-field:
    - computed: from 32 times the level of 61 V/m
      with: { frequency: 3 GHz, eirp: 127010.13333333 W, distance: 1 m, duty_cycle: 0.0001 % }
      expect: { limit: 1952.00 V/m, status: met }

  peak-power-density:
    - computed: from 1000 times the level of 10 W/m²
      with: { frequency: 3 GHz, eirp: 125663.70614359 W, distance: 1 m, duty_cycle: 0.0001 % }
      expect: { limit: 10000.0 W/m², status: met }

  sar-limits:
    - computed: at the end of the SAR limits
      with: { frequency: 10 GHz, measured_sar: 1 W/kg }
      expect: { warnings: none }
