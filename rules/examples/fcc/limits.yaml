# The examples of fcc/limits.yaml.
format: 1

examples:
  mpe-limits:
    - computed: from Table 1, for the general population, on each edge and on both sides of it
      cases:
        - { with: { frequency: 0.2999 MHz }, expect: { S_limit: none, E_limit: none, H_limit: none } }
        - { with: { frequency: 0.3 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
        - { with: { frequency: 1.339 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
        - { with: { frequency: 1.34 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
        - with: { frequency: 1.341 MHz }
          expect: { S_limit: 100.1 mW/cm², E_limit: 614.47 V/m, H_limit: 1.6331 A/m }
        - with: { frequency: 29.98 MHz }
          expect: { S_limit: 0.20027 mW/cm², E_limit: 27.485 V/m, H_limit: 0.073049 A/m }
        - { with: { frequency: 30 MHz }, expect: { S_limit: 0.2 mW/cm², E_limit: 27.467 V/m, H_limit: 0.073 A/m } }
        - { with: { frequency: 30.02 MHz }, expect: { S_limit: 0.2 mW/cm², E_limit: 27.5 V/m, H_limit: 0.073 A/m } }
        - { with: { frequency: 299.8 MHz }, expect: { S_limit: 0.2 mW/cm², E_limit: 27.5 V/m, H_limit: 0.073 A/m } }
        - { with: { frequency: 300 MHz }, expect: { S_limit: 0.2 mW/cm², E_limit: 27.5 V/m, H_limit: 0.073 A/m } }
        - { with: { frequency: 300.2 MHz }, expect: { S_limit: 0.20013 mW/cm², E_limit: none, H_limit: none } }
        - { with: { frequency: 1499 MHz }, expect: { S_limit: 0.99933 mW/cm² } }
        - { with: { frequency: 1500 MHz }, expect: { S_limit: 1 mW/cm² } }
        - { with: { frequency: 1501 MHz }, expect: { S_limit: 1 mW/cm² } }
        - { with: { frequency: 100000 MHz }, expect: { S_limit: 1 mW/cm² } }
        - { with: { frequency: 100001 MHz }, expect: { S_limit: none } }
    - computed: from Table 1, for workers, on each edge and on both sides of it
      with: { population: occupational }
      cases:
        - { with: { frequency: 0.2999 MHz }, expect: { S_limit: none, E_limit: none, H_limit: none } }
        - { with: { frequency: 0.3 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
        - { with: { frequency: 2.998 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
        - { with: { frequency: 3 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
        - with: { frequency: 3.002 MHz }
          expect: { S_limit: 99.867 mW/cm², E_limit: 613.59 V/m, H_limit: 1.6289 A/m }
        - with: { frequency: 29.98 MHz }
          expect: { S_limit: 1.0013 mW/cm², E_limit: 61.441 V/m, H_limit: 0.16311 A/m }
        - { with: { frequency: 30 MHz }, expect: { S_limit: 1 mW/cm², E_limit: 61.4 V/m, H_limit: 0.163 A/m } }
        - { with: { frequency: 30.02 MHz }, expect: { S_limit: 1 mW/cm², E_limit: 61.4 V/m, H_limit: 0.163 A/m } }
        - { with: { frequency: 299.8 MHz }, expect: { S_limit: 1 mW/cm², E_limit: 61.4 V/m, H_limit: 0.163 A/m } }
        - { with: { frequency: 300 MHz }, expect: { S_limit: 1 mW/cm², E_limit: 61.4 V/m, H_limit: 0.163 A/m } }
        - { with: { frequency: 300.2 MHz }, expect: { S_limit: 1.0007 mW/cm², E_limit: none, H_limit: none } }
        - { with: { frequency: 1499 MHz }, expect: { S_limit: 4.9967 mW/cm² } }
        - { with: { frequency: 1500 MHz }, expect: { S_limit: 5 mW/cm² } }
        - { with: { frequency: 1501 MHz }, expect: { S_limit: 5 mW/cm² } }
        - { with: { frequency: 100000 MHz }, expect: { S_limit: 5 mW/cm² } }
        - { with: { frequency: 100001 MHz }, expect: { S_limit: none } }

  sar-limits:
    - computed: from the limits in the rule
      cases:
        - expect: { SAR_limit: 1.6 W/kg, whole_body_limit: 0.08 W/kg }
        - { with: { body_part: extremity }, expect: { SAR_limit: 4 W/kg } }
        - { with: { population: occupational }, expect: { SAR_limit: 8 W/kg, whole_body_limit: 0.4 W/kg } }
        - { with: { population: occupational, body_part: extremity }, expect: { SAR_limit: 20 W/kg } }
    - computed: from the end of the SAR limits at 6 GHz
      cases:
        - { with: { frequency: 6000 MHz, measured_sar: 1 W/kg }, expect: { warnings: none } }
        - { with: { frequency: 6001 MHz, measured_sar: 1 W/kg }, expect: { warnings: measurement-unused } }
        - { with: { frequency: 6001 MHz, measured_whole_body_sar: 1 W/kg }, expect: { warnings: measurement-unused } }
        - { with: { frequency: 6001 MHz }, expect: { warnings: none } }

  device-category:
    - computed: from the edge at 20 cm
      cases:
        - { with: { category: mobile, distance: 19.99 cm }, expect: { warnings: category-mismatch } }
        - { with: { category: mobile, distance: 20 cm }, expect: { warnings: none } }
        - { with: { category: portable, distance: 19.99 cm }, expect: { warnings: none } }
        - { with: { category: portable, distance: 20 cm }, expect: { warnings: category-mismatch } }
        - { with: { distance: 5 mm }, expect: { warnings: none } }
    - computed: from the ranges of the SAR and MPE limits, for a source that nothing exempts
      with: { power: 1 kW, gain: 0 dBi, distance: 5 mm }
      cases:
        - { with: { frequency: 99.99 kHz }, expect: { in_SAR_range: 0, advice: has no limit } }
        - { with: { frequency: 100 kHz }, expect: { advice: Have SAR evaluated } }
        - { with: { frequency: 6000 MHz }, expect: { advice: Have SAR evaluated } }
        - { with: { frequency: 6001 MHz }, expect: { advice: measured or modelled } }
        - { with: { frequency: 100 GHz }, expect: { advice: measured or modelled } }
        - { with: { frequency: 100.01 GHz }, expect: { advice: has no limit } }
    - computed: from the same ranges, at 20 cm, where only an implant needs SAR
      with: { power: 1 kW, gain: 0 dBi, distance: 20 cm }
      expect: { advice: none }
      cases:
        - with: { frequency: 100 kHz }
        - with: { frequency: 100 GHz }
        - { with: { frequency: 100 kHz, implant: "yes" }, expect: { advice: Have SAR evaluated } }
        - { with: { frequency: 6000 MHz, implant: "yes" }, expect: { advice: Have SAR evaluated } }
        - with: { frequency: 6001 MHz, implant: "yes" }

  unlicensed-devices:
    - computed: from the limits for the general population
      with: { population: occupational, general_limits_only: "yes", frequency: 5800 MHz }
      cases:
        - expect: { S_limit: 1 mW/cm², SAR_limit: 1.6 W/kg, whole_body_limit: 0.08 W/kg, warnings: general-limits-apply }
        - { with: { frequency: 100 MHz }, expect: { E_limit: 27.5 V/m, H_limit: 0.073 A/m } }
        - { with: { population: general }, expect: { warnings: none } }
        - { with: { general_limits_only: "no" }, expect: { S_limit: 5 mW/cm², warnings: none } }
    - computed: from the ends of the ranges that get a warning
      with: { population: occupational }
      cases:
        - { with: { frequency: 1919.9 MHz }, expect: { warnings: none } }
        - { with: { frequency: 1920 MHz }, expect: { warnings: may-be-u-nii } }
        - { with: { frequency: 1930 MHz }, expect: { warnings: may-be-u-nii } }
        - { with: { frequency: 1930.1 MHz }, expect: { warnings: none } }
        - { with: { frequency: 5149.9 MHz }, expect: { warnings: none } }
        - { with: { frequency: 5150 MHz }, expect: { S_limit: 5 mW/cm², warnings: may-be-u-nii } }
        - { with: { frequency: 7125 MHz }, expect: { warnings: may-be-u-nii } }
        - { with: { frequency: 7125.1 MHz }, expect: { warnings: none } }
