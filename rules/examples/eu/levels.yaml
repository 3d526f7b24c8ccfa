# The examples of eu/levels.yaml.
format: 1

examples:
  public-levels:
    - computed: from the table, on each edge and on both sides of it
      cases:
        - { with: { frequency: 0.0029985 MHz }, expect: { E_general: none } }
        - { with: { frequency: 0.003 MHz }, expect: { E_general: 87.00000 V/m } }
        - { with: { frequency: 0.0030015 MHz }, expect: { E_general: 87.00000 V/m } }
        - { with: { frequency: 0.9995 MHz }, expect: { E_general: 87.00000 V/m } }
        - { with: { frequency: 1 MHz }, expect: { E_general: 87.00000 V/m } }
        - { with: { frequency: 1.0005 MHz }, expect: { E_general: 86.97826 V/m } }
        - { with: { frequency: 9.995 MHz }, expect: { E_general: 27.51870 V/m } }
        - { with: { frequency: 10 MHz }, expect: { E_general: 27.51182 V/m } }
        - { with: { frequency: 10.005 MHz }, expect: { E_general: 28.00000 V/m } }
        - { with: { frequency: 399.8 MHz }, expect: { E_general: 28.00000 V/m } }
        - { with: { frequency: 400 MHz }, expect: { E_general: 27.50000 V/m } }
        - { with: { frequency: 400.2 MHz }, expect: { E_general: 27.50687 V/m } }
        - { with: { frequency: 1999 MHz }, expect: { E_general: 61.47649 V/m } }
        - { with: { frequency: 2000 MHz }, expect: { E_general: 61.00000 V/m } }
        - { with: { frequency: 2001 MHz }, expect: { E_general: 61.00000 V/m } }
        - { with: { frequency: 299850 MHz }, expect: { E_general: 61.00000 V/m } }
        - { with: { frequency: 300000 MHz }, expect: { E_general: 61.00000 V/m } }
        - { with: { frequency: 300150 MHz }, expect: { E_general: none } }
    - computed: from the table of power densities
      cases:
        - { with: { frequency: 9.995 MHz }, expect: { S_general: none } }
        - { with: { frequency: 10 MHz }, expect: { S_general: 2.00000 W/m² } }
        - { with: { frequency: 399.8 MHz }, expect: { S_general: 2.00000 W/m² } }
        - { with: { frequency: 400 MHz }, expect: { S_general: 2.00000 W/m² } }
        - { with: { frequency: 400.2 MHz }, expect: { S_general: 2.00100 W/m² } }
        - { with: { frequency: 1999 MHz }, expect: { S_general: 9.99500 W/m² } }
        - { with: { frequency: 2000 MHz }, expect: { S_general: 10.00000 W/m² } }
        - { with: { frequency: 2001 MHz }, expect: { S_general: 10.00000 W/m² } }
        - { with: { frequency: 300000 MHz }, expect: { S_general: 10.00000 W/m² } }
        - { with: { frequency: 300150 MHz }, expect: { S_general: none } }
        - { with: { frequency: 4 MHz }, expect: { E_general: 43.5 V/m } }
    - computed: from the table of magnetic fields, on each edge and on both sides of it
      cases:
        - { with: { frequency: 0.0029985 MHz }, expect: { H_general: none } }
        - { with: { frequency: 0.003 MHz }, expect: { H_general: 5.00000 A/m } }
        - { with: { frequency: 0.0030015 MHz }, expect: { H_general: 5.00000 A/m } }
        - { with: { frequency: 0.149925 MHz }, expect: { H_general: 5.00000 A/m } }
        - { with: { frequency: 0.15 MHz }, expect: { H_general: 4.86667 A/m } }
        - { with: { frequency: 0.150075 MHz }, expect: { H_general: 4.86423 A/m } }
        - { with: { frequency: 9.995 MHz }, expect: { H_general: 0.0730365 A/m } }
        - { with: { frequency: 10 MHz }, expect: { H_general: 0.0730000 A/m } }
        - { with: { frequency: 10.005 MHz }, expect: { H_general: 0.0730000 A/m } }
        - { with: { frequency: 399.8 MHz }, expect: { H_general: 0.0730000 A/m } }
        - { with: { frequency: 400 MHz }, expect: { H_general: 0.0730000 A/m } }
        - { with: { frequency: 400.2 MHz }, expect: { H_general: 0.0740185 A/m } }
        - { with: { frequency: 1999 MHz }, expect: { H_general: 0.165428 A/m } }
        - { with: { frequency: 2000 MHz }, expect: { H_general: 0.160000 A/m } }
        - { with: { frequency: 2001 MHz }, expect: { H_general: 0.160000 A/m } }
        - { with: { frequency: 299850 MHz }, expect: { H_general: 0.160000 A/m } }
        - { with: { frequency: 300000 MHz }, expect: { H_general: 0.160000 A/m } }
        - { with: { frequency: 300150 MHz }, expect: { H_general: none } }
    - computed: from where averaging begins
      cases:
        - { with: { frequency: 99.99 kHz }, expect: { on_air_factor: 1.00000 } }
        - { with: { frequency: 100 kHz }, expect: { on_air_factor: 1.41400 } }
    - computed: from the factors for peaks
      cases:
        - { with: { frequency: 0.0029985 MHz }, expect: { peak_factor: none } }
        - { with: { frequency: 0.003 MHz }, expect: { peak_factor: 1.41400 } }
        - { with: { frequency: 0.1 MHz }, expect: { peak_factor: 1.41400 } }
        - { with: { frequency: 0.10005 MHz }, expect: { peak_factor: 1.50018 } }
        - { with: { frequency: 1 MHz }, expect: { peak_factor: 6.93426 } }
        - { with: { frequency: 10 MHz }, expect: { peak_factor: 32.0627 } }
        - { with: { frequency: 10.005 MHz }, expect: { peak_factor: none } }

  action-levels:
    - computed: from the tables, on each edge and on both sides of it
      cases:
        - { with: { frequency: 0.09993 MHz }, expect: { E_occupational: none, B_occupational: none } }
        - { with: { frequency: 0.1 MHz }, expect: { E_occupational: 610.000 V/m, B_occupational: 20.0000 µT } }
        - { with: { frequency: 0.10007 MHz }, expect: { E_occupational: 610.000 V/m, B_occupational: 19.9860 µT } }
        - { with: { frequency: 0.9993 MHz }, expect: { E_occupational: 610.000 V/m, B_occupational: 2.00140 µT } }
        - { with: { frequency: 1 MHz }, expect: { E_occupational: 610.000 V/m, B_occupational: 2.00000 µT } }
        - { with: { frequency: 1.0007 MHz }, expect: { E_occupational: 609.573 V/m, B_occupational: 1.99860 µT } }
        - { with: { frequency: 9.993 MHz }, expect: { E_occupational: 61.0427 V/m, B_occupational: 0.200140 µT } }
        - { with: { frequency: 10 MHz }, expect: { E_occupational: 61.0000 V/m, B_occupational: 0.200000 µT } }
        - { with: { frequency: 10.007 MHz }, expect: { E_occupational: 61.0000 V/m, B_occupational: 0.200000 µT } }
        - { with: { frequency: 399.72 MHz }, expect: { E_occupational: 61.0000 V/m, B_occupational: 0.200000 µT } }
        - { with: { frequency: 400 MHz }, expect: { E_occupational: 60.0000 V/m, B_occupational: 0.200000 µT } }
        - { with: { frequency: 400.28 MHz }, expect: { E_occupational: 60.0210 V/m, B_occupational: 0.200070 µT } }
        - { with: { frequency: 1998.6 MHz }, expect: { E_occupational: 134.117 V/m, B_occupational: 0.447057 µT } }
        - { with: { frequency: 2000 MHz }, expect: { E_occupational: 140.000 V/m, B_occupational: 0.450000 µT } }
        - { with: { frequency: 2001.4 MHz }, expect: { E_occupational: 140.000 V/m, B_occupational: 0.450000 µT } }
        - { with: { frequency: 299790 MHz }, expect: { E_occupational: 140.000 V/m, B_occupational: 0.450000 µT } }
        - { with: { frequency: 300000 MHz }, expect: { E_occupational: 140.000 V/m, B_occupational: 0.450000 µT } }
        - { with: { frequency: 300210 MHz }, expect: { E_occupational: none, B_occupational: none } }
    - computed: from the level for the power density, and from a plane wave
      cases:
        - { with: { frequency: 5999 MHz }, expect: { S_occupational: none } }
        - { with: { frequency: 6000 MHz }, expect: { S_occupational: 50 W/m² } }
        - { with: { frequency: 300000 MHz }, expect: { S_occupational: 50 W/m² } }
        - { with: { frequency: 300100 MHz }, expect: { S_occupational: none } }
        - { with: { frequency: 2450 MHz }, expect: { E_strictest: 135 V/m } }

  safe-distances:
    - computed: from the formula
      with: { frequency: 2450 MHz, eirp: 120 W, reflection: 4 }
      cases:
        - { with: { population: general }, expect: { safe_distance: 1.967213 m } }
        - { with: { population: occupational }, expect: { safe_distance: 0.8888889 m } }
        - { with: { population: general, duty_cycle: 0.0001 % }, expect: { safe_distance: 0.06180387 m } }
        - { with: { population: general, frequency: 10.001 MHz }, expect: { E_of_peaks: 868.3215 V/m } }
        - { with: { population: occupational, frequency: 10 MHz }, expect: { E_of_peaks: none } }
        - { with: { population: general, frequency: 10 MHz }, expect: { E_of_peaks: 882.1029 V/m } }
        - { with: { population: occupational }, expect: { E_of_peaks: 4427.189 V/m } }
        - { with: { population: occupational, frequency: 10 GHz }, expect: { E_of_peaks: 4341.608 V/m } }
