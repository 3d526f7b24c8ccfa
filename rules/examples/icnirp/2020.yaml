# The examples of icnirp/2020.yaml.
format: 1

examples:
  averaging-time:
    - computed: by counting the time on air in 30 minutes
      cases:
        - { with: { duty_cycle: 3 min every 24 h }, expect: { on_air_share: 10 % } }
        - { with: { duty_cycle: 1 s every 17.99 s }, expect: { on_air_share: 5.55864 % } }
        - { with: { duty_cycle: 1 s every 18.01 s }, expect: { on_air_share: 5.55556 % } }

  reference-levels:
    - computed: from the tables, on each edge and on both sides of it
      cases:
        - { with: { frequency: 0.09993 MHz }, expect: { E_general: none, H_general: none, S_general: none } }
        - with: { frequency: 0.1 MHz }
          expect: { E_general: 1503.56 V/m, H_general: 22.0000 A/m, S_general: 5996.55 W/m² }
        - with: { frequency: 0.10007 MHz }
          expect: { E_general: 1502.83 V/m, H_general: 21.9846 A/m, S_general: 5990.67 W/m² }
        - with: { frequency: 29.979 MHz }
          expect: { E_general: 27.7555 V/m, H_general: 0.0733847 A/m, S_general: 2.03026 W/m² }
        - with: { frequency: 30 MHz }
          expect: { E_general: 27.7000 V/m, H_general: 0.0730000 A/m, S_general: 2.00000 W/m² }
        - with: { frequency: 30.021 MHz }
          expect: { E_general: 27.7000 V/m, H_general: 0.0730000 A/m, S_general: 2.00000 W/m² }
        - with: { frequency: 399.72 MHz }
          expect: { E_general: 27.7000 V/m, H_general: 0.0730000 A/m, S_general: 2.00000 W/m² }
        - with: { frequency: 400 MHz }
          expect: { E_general: 27.5000 V/m, H_general: 0.0730000 A/m, S_general: 2.00000 W/m² }
        - with: { frequency: 400.28 MHz }
          expect: { E_general: 27.5096 V/m, H_general: 0.0740259 A/m, S_general: 2.00140 W/m² }
        - with: { frequency: 1998.6 MHz }
          expect: { E_general: 61.4703 V/m, H_general: 0.165411 A/m, S_general: 9.99300 W/m² }
        - with: { frequency: 2000 MHz }
          expect: { E_general: 61.4919 V/m, H_general: 0.165469 A/m, S_general: 10.0000 W/m² }
        - { with: { frequency: 2001.4 MHz }, expect: { E_general: none, H_general: none, S_general: 10.0000 W/m² } }
        - { with: { frequency: 299790 MHz }, expect: { E_general: none, H_general: none, S_general: 10.0000 W/m² } }
        - { with: { frequency: 300000 MHz }, expect: { E_general: none, H_general: none, S_general: 10.0000 W/m² } }
        - { with: { frequency: 300210 MHz }, expect: { E_general: none, H_general: none, S_general: none } }
    - computed: from the tables, on each edge and on both sides of it
      cases:
        - with: { frequency: 0.09993 MHz }
          expect: { E_occupational: none, H_occupational: none, S_occupational: none }
        - with: { frequency: 0.1 MHz }
          expect: { E_occupational: 3307.84 V/m, H_occupational: 49.0000 A/m, S_occupational: 29023.3 W/m² }
        - with: { frequency: 0.10007 MHz }
          expect: { E_occupational: 3306.22 V/m, H_occupational: 48.9657 A/m, S_occupational: 28994.9 W/m² }
        - with: { frequency: 29.979 MHz }
          expect: { E_occupational: 61.0621 V/m, H_occupational: 0.163448 A/m, S_occupational: 9.89014 W/m² }
        - with: { frequency: 30 MHz }
          expect: { E_occupational: 61.0000 V/m, H_occupational: 0.160000 A/m, S_occupational: 9.65120 W/m² }
        - with: { frequency: 30.021 MHz }
          expect: { E_occupational: 61.0000 V/m, H_occupational: 0.160000 A/m, S_occupational: 10.0000 W/m² }
        - with: { frequency: 399.72 MHz }
          expect: { E_occupational: 61.0000 V/m, H_occupational: 0.160000 A/m, S_occupational: 10.0000 W/m² }
        - with: { frequency: 400 MHz }
          expect: { E_occupational: 60.0000 V/m, H_occupational: 0.160000 A/m, S_occupational: 10.0000 W/m² }
        - with: { frequency: 400.28 MHz }
          expect: { E_occupational: 60.0210 V/m, H_occupational: 0.160056 A/m, S_occupational: 10.0070 W/m² }
        - with: { frequency: 1998.6 MHz }
          expect: { E_occupational: 134.117 V/m, H_occupational: 0.357646 A/m, S_occupational: 49.9650 W/m² }
        - with: { frequency: 2000 MHz }
          expect: { E_occupational: 134.164 V/m, H_occupational: 0.357771 A/m, S_occupational: 50.0000 W/m² }
        - with: { frequency: 2001.4 MHz }
          expect: { E_occupational: none, H_occupational: none, S_occupational: 50.0000 W/m² }
        - with: { frequency: 299790 MHz }
          expect: { E_occupational: none, H_occupational: none, S_occupational: 50.0000 W/m² }
        - with: { frequency: 300000 MHz }
          expect: { E_occupational: none, H_occupational: none, S_occupational: 50.0000 W/m² }
        - with: { frequency: 300210 MHz }
          expect: { E_occupational: none, H_occupational: none, S_occupational: none }
    - computed: from the level for workers
      with: { frequency: 2450 MHz, eirp: 100 W, reflection: 4 }
      cases:
        - { with: { population: occupational }, expect: { S_limit: 50 W/m², safe_distance: 0.7978846 m } }

  local-levels:
    - computed: from the tables, on each edge and on both sides of it
      cases:
        - { with: { frequency: 0.09993 MHz }, expect: { S_local_general: none, S_local_occupational: none } }
        - with: { frequency: 0.1 MHz }
          expect: { S_local_general: 29998.8 W/m², S_local_occupational: 150714. W/m² }
        - with: { frequency: 0.10007 MHz }
          expect: { S_local_general: 29969.4 W/m², S_local_occupational: 150567. W/m² }
        - with: { frequency: 29.979 MHz }
          expect: { S_local_general: 10.0716 W/m², S_local_occupational: 48.9277 W/m² }
        - { with: { frequency: 30 MHz }, expect: { S_local_general: 10.0000 W/m², S_local_occupational: 48.8592 W/m² } }
        - with: { frequency: 30.021 MHz }
          expect: { S_local_general: 10.0000 W/m², S_local_occupational: 50.0000 W/m² }
        - with: { frequency: 399.72 MHz }
          expect: { S_local_general: 10.0000 W/m², S_local_occupational: 50.0000 W/m² }
        - with: { frequency: 400 MHz }
          expect: { S_local_general: 10.0000 W/m², S_local_occupational: 50.0000 W/m² }
        - with: { frequency: 400.28 MHz }
          expect: { S_local_general: 10.0337 W/m², S_local_occupational: 50.1685 W/m² }
        - with: { frequency: 1998.6 MHz }
          expect: { S_local_general: 39.9993 W/m², S_local_occupational: 199.996 W/m² }
        - with: { frequency: 2000 MHz }
          expect: { S_local_general: 40.0000 W/m², S_local_occupational: 200.000 W/m² }
        - with: { frequency: 2001.4 MHz }
          expect: { S_local_general: 40.0000 W/m², S_local_occupational: 200.000 W/m² }
        - with: { frequency: 5995.8 MHz }
          expect: { S_local_general: 40.0000 W/m², S_local_occupational: 200.000 W/m² }
        - with: { frequency: 6000 MHz }
          expect: { S_local_general: 40.0000 W/m², S_local_occupational: 200.000 W/m² }
        - with: { frequency: 6004.2 MHz }
          expect: { S_local_general: 40.0476 W/m², S_local_occupational: 200.238 W/m² }
        - with: { frequency: 299790 MHz }
          expect: { S_local_general: 20.0432 W/m², S_local_occupational: 100.216 W/m² }
        - with: { frequency: 300000 MHz }
          expect: { S_local_general: 20.0000 W/m², S_local_occupational: 100.000 W/m² }
        - { with: { frequency: 300210 MHz }, expect: { S_local_general: none, S_local_occupational: none } }
    - computed: from the level for workers
      with: { frequency: 2450 MHz }
      cases:
        - { with: { population: occupational }, expect: { S_local: 200 W/m² } }
    - computed: from the local level of 40 W/m², which at 20 cm is an EIRP of 6.4π W
      with: { frequency: 2450 MHz, distance: 20 cm, eirp: 20.106192982975 W, duty_cycle: 10 % }
      cases:
        - expect: { S_burst: 40.0000 W/m², verdict: compliant, warnings: none }
        - { with: { eirp: 20.11 W }, expect: { verdict: compliant, warnings: short-burst } }
        - { with: { eirp: 30 W, duty_cycle: 100 % }, expect: { verdict: exceeds-limit, warnings: none } }

  field-limits:
    - computed: from the levels for peaks
      with: { frequency: 10 MHz }
      cases:
        - { expect: { E_peak_limit: 83 V/m, H_peak_limit: 21 A/m } }
        - { with: { population: occupational }, expect: { E_peak_limit: 170 V/m, H_peak_limit: 80 A/m } }
        - { with: { frequency: 6 GHz }, expect: { H_allowed: 0.1628656 A/m } }
        - { with: { frequency: 10.001 MHz }, expect: { E_peak_limit: none, H_peak_limit: none } }
        - { with: { frequency: 0.1 MHz }, expect: { E_allowed: 83 V/m, H_allowed: 21 A/m } }
        - { with: { population: occupational, frequency: 100 MHz }, expect: { E_allowed: 61 V/m, H_allowed: 0.16 A/m } }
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

  local-window:
    - computed: by counting the time on air
      cases:
        - { with: { duty_cycle: 2 min every 5 min }, expect: { local_share: 50 %, local_rise: 1.25 } }

  safe-distances:
    - computed: from the levels for local exposure and for peaks
      with: { frequency: 2450 MHz, eirp: 100 W }
      cases:
        - { with: { duty_cycle: 6 min every 1 h }, expect: { safe_distance: 0.446031 m } }
        - { with: { frequency: 1 MHz, duty_cycle: 25 % }, expect: { safe_distance: 0.6599145 m } }

  local-exposure:
    - computed: from the level of 40 W/m², for a source that is on air for 6 minutes in an hour
      with: { frequency: 2450 MHz, distance: 20 cm, eirp: 20.106192982975 W, duty_cycle: 6 min every 1 h }
      cases:
        - { expect: { S_6: 40 W/m², verdict: compliant } }
        - { with: { eirp: 20.2 W }, expect: { verdict: exceeds-limit } }
        - { with: { duty_cycle: 10 % }, expect: { status: not-applicable } }

  local-sum:
    - computed: from the level of 40 W/m²
      with: { frequency: 2450 MHz, distance: 20 cm }
      cases:
        - with: { eirp: 20.106192982975 W, duty_cycle: 3 min every 1 h }
          sources: [{ gain: 0 dBi }, { gain: 0 dBi }]
          expect: { value: 1, status: met }
        - with: { eirp: 20.11 W, duty_cycle: 3 min every 1 h }
          sources: [{ gain: 0 dBi }, { gain: 0 dBi }]
          expect: { verdict: exceeds-limit }
        - with: { eirp: 1 mW }
          sources: [{ duty_cycle: 3 min every 1 h }, { distance: 5 mm }]
          expect: { value: 2.486796e-5 }
        - { with: { eirp: 1 mW }, sources: [{ gain: 0 dBi }, { gain: 0 dBi }], expect: { status: not-applicable } }

  peak-field:
    - computed: from the level of 83 V/m
      with: { frequency: 1 MHz, distance: 100 m, eirp: 2296279.2350748 W, duty_cycle: 25 % }
      cases:
        - { expect: { E_peak: 83 V/m, verdict: compliant } }
        - { with: { eirp: 2300 kW }, expect: { verdict: exceeds-limit } }
        - { with: { frequency: 11 MHz }, expect: { status: not-applicable } }
