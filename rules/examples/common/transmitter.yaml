# The examples of common/transmitter.yaml.
format: 1

examples:
  frequency:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { frequency: 0 MHz }, expect: { refused: "yes" } }
        - { with: { frequency: 0.0005 MHz }, expect: { frequency: 0.0005 MHz } }
        - { with: { frequency: 1000 GHz }, expect: { frequency: 1000 GHz } }
        - { with: { frequency: 1000.5 GHz }, expect: { refused: "yes" } }
        - { with: { frequency: 2412-2462 MHz }, expect: { frequency: none } }

  power:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { power: 0 mW }, expect: { refused: "yes" } }
        - { with: { power: 0.0005 mW }, expect: { power: 0.0005 mW } }
        - { with: { power: 100000 kW }, expect: { power: 100000 kW } }
        - { with: { power: 100050 kW }, expect: { refused: "yes" } }
        - { with: { power: 1 to 2 mW }, expect: { power: 2 mW } }

  tune_up:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { tune_up: 0 mW }, expect: { refused: "yes" } }
        - { with: { tune_up: 0.0005 mW }, expect: { tune_up: 0.0005 mW } }
        - { with: { tune_up: 100000 kW }, expect: { tune_up: 100000 kW } }
        - { with: { tune_up: 100050 kW }, expect: { refused: "yes" } }
        - { with: { tune_up: 1 to 2 mW }, expect: { tune_up: 2 mW } }

  tolerance:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { tolerance: 0 dB }, expect: { tolerance: 0 dB } }
        - { with: { tolerance: 100 dB }, expect: { tolerance: 100 dB } }
        - { with: { tolerance: 100.05 dB }, expect: { refused: "yes" } }
        - { with: { tolerance: 1 to 2 dB }, expect: { tolerance: 2 dB } }

  gain:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { gain: -150 dBi }, expect: { gain: -150 dBi } }
        - { with: { gain: -150.075 dBi }, expect: { refused: "yes" } }
        - { with: { gain: 150 dBi }, expect: { gain: 150 dBi } }
        - { with: { gain: 150.075 dBi }, expect: { refused: "yes" } }
        - { with: { gain: 1 to 2 dBi }, expect: { gain: 2 dBi } }

  distance:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { distance: 0 mm }, expect: { distance: 0 mm } }
        - { with: { distance: -0.0005 mm }, expect: { refused: "yes" } }
        - { with: { distance: 1000 km }, expect: { distance: 1000 km } }
        - { with: { distance: 1000.5 km }, expect: { refused: "yes" } }
        - { with: { distance: 5 to 10 mm }, expect: { distance: 5 mm } }

  duty_cycle:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { duty_cycle: 0 % }, expect: { refused: "yes" } }
        - { with: { duty_cycle: 0.0005 % }, expect: { duty_cycle: 0.0005 % } }
        - { with: { duty_cycle: 100 % }, expect: { duty_cycle: 100 % } }
        - { with: { duty_cycle: 100.05 % }, expect: { refused: "yes" } }
        - { with: { duty_cycle: 10 to 20 % }, expect: { duty_cycle: 20 % } }

  mode_factor:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { mode_factor: 0 % }, expect: { refused: "yes" } }
        - { with: { mode_factor: 0.0005 % }, expect: { mode_factor: 0.0005 % } }
        - { with: { mode_factor: 100 % }, expect: { mode_factor: 100 % } }
        - { with: { mode_factor: 100.05 % }, expect: { refused: "yes" } }
        - { with: { mode_factor: 10 to 20 % }, expect: { mode_factor: 20 % } }

  cable_loss:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { cable_loss: 0 dB }, expect: { cable_loss: 0 dB } }
        - { with: { cable_loss: 100 dB }, expect: { cable_loss: 100 dB } }
        - { with: { cable_loss: 100.05 dB }, expect: { refused: "yes" } }
        - { with: { cable_loss: 1 to 2 dB }, expect: { cable_loss: 1 dB } }

  eirp:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { eirp: 0 mW }, expect: { refused: "yes" } }
        - { with: { eirp: 0.0005 mW }, expect: { eirp: 0.0005 mW } }
        - { with: { eirp: 1e9 kW }, expect: { eirp: 1e9 kW } }
        - { with: { eirp: 1000500000 kW }, expect: { refused: "yes" } }
        - { with: { eirp: 1 to 2 mW }, expect: { eirp: 2 mW } }

  erp:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { erp: 0 mW }, expect: { refused: "yes" } }
        - { with: { erp: 0.0005 mW }, expect: { erp: 0.0005 mW } }
        - { with: { erp: 1e9 kW }, expect: { erp: 1e9 kW } }
        - { with: { erp: 1000500000 kW }, expect: { refused: "yes" } }
        - { with: { erp: 1 to 2 mW }, expect: { erp: 2 mW } }

  field_strength:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { field_strength: 0 V/m }, expect: { refused: "yes" } }
        - { with: { field_strength: 0.0005 V/m }, expect: { field_strength: 0.0005 V/m } }
        - { with: { field_strength: 1000 kV/m }, expect: { field_strength: 1000 kV/m } }
        - { with: { field_strength: 1000.5 kV/m }, expect: { refused: "yes" } }
        - { with: { field_strength: 1 to 2 V/m }, expect: { field_strength: 2 V/m } }

  measurement_distance:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { measurement_distance: 0 m }, expect: { refused: "yes" } }
        - { with: { measurement_distance: 0.0005 m }, expect: { measurement_distance: 0.0005 m } }
        - { with: { measurement_distance: 3 to 10 m }, expect: { measurement_distance: 10 m } }

  chain_powers:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { chain_powers: 0 mW }, expect: { refused: "yes" } }
        - { with: { chain_powers: 0.0005 mW }, expect: { chain_powers: 0.0005 mW } }
        - { with: { chain_powers: 100000 kW }, expect: { chain_powers: 100000 kW } }
        - { with: { chain_powers: 100050 kW }, expect: { refused: "yes" } }
        - { with: { chain_powers: 1 to 2 mW }, expect: { chain_powers: 2 mW } }

  chain_gains:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { chain_gains: -150 dBi }, expect: { chain_gains: -150 dBi } }
        - { with: { chain_gains: -150.075 dBi }, expect: { refused: "yes" } }
        - { with: { chain_gains: 150 dBi }, expect: { chain_gains: 150 dBi } }
        - { with: { chain_gains: 150.075 dBi }, expect: { refused: "yes" } }
        - { with: { chain_gains: 1 to 2 dBi }, expect: { chain_gains: 2 dBi } }

  measured_sar:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { measured_sar: 0 W/kg }, expect: { measured_sar: 0 W/kg } }
        - { with: { measured_sar: -0.0005 W/kg }, expect: { refused: "yes" } }
        - { with: { measured_sar: 1 to 2 W/kg }, expect: { measured_sar: 2 W/kg } }

  measured_whole_body_sar:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { measured_whole_body_sar: 0 W/kg }, expect: { measured_whole_body_sar: 0 W/kg } }
        - { with: { measured_whole_body_sar: -0.0005 W/kg }, expect: { refused: "yes" } }
        - { with: { measured_whole_body_sar: 1 to 2 W/kg }, expect: { measured_whole_body_sar: 2 W/kg } }

  measured_power_density:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { measured_power_density: 0 mW/cm² }, expect: { measured_power_density: 0 mW/cm² } }
        - { with: { measured_power_density: -0.0005 mW/cm² }, expect: { refused: "yes" } }
        - { with: { measured_power_density: 1 to 2 mW/cm² }, expect: { measured_power_density: 2 mW/cm² } }

  antenna_spacing:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { antenna_spacing: 0 mm }, expect: { antenna_spacing: 0 mm } }
        - { with: { antenna_spacing: -0.0005 mm }, expect: { refused: "yes" } }
        - { with: { antenna_spacing: 1 to 2 cm }, expect: { antenna_spacing: 1 cm } }

  peak_separation:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { peak_separation: 0 mm }, expect: { refused: "yes" } }
        - { with: { peak_separation: 0.0005 mm }, expect: { peak_separation: 0.0005 mm } }
        - { with: { peak_separation: 1 to 2 cm }, expect: { peak_separation: 1 cm } }

  measured_e_field:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { measured_e_field: 0 V/m }, expect: { measured_e_field: 0 V/m } }
        - { with: { measured_e_field: -0.0005 V/m }, expect: { refused: "yes" } }
        - { with: { measured_e_field: 1 to 2 V/m }, expect: { measured_e_field: 2 V/m } }

  measured_h_field:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { measured_h_field: 0 A/m }, expect: { measured_h_field: 0 A/m } }
        - { with: { measured_h_field: -0.0005 A/m }, expect: { refused: "yes" } }
        - { with: { measured_h_field: 1 to 2 A/m }, expect: { measured_h_field: 2 A/m } }
    - computed: from the permeability of air, 4π·10⁻⁷ H/m
      cases:
        - { with: { measured_h_field: 2.048 µT }, expect: { measured_h_field: 1.629747 A/m } }
        - { with: { measured_h_field: 1 mT }, expect: { measured_h_field: 795.7747 A/m } }

  aperture_diameter:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { aperture_diameter: 0 mm }, expect: { refused: "yes" } }
        - { with: { aperture_diameter: 0.0005 mm }, expect: { aperture_diameter: 0.0005 mm } }
        - { with: { aperture_diameter: 1 to 2 m }, expect: { aperture_diameter: 1 m } }

  aperture_efficiency:
    - computed: from the ends of what it may be, and the end of a range that gives more exposure
      cases:
        - { with: { aperture_efficiency: 0 % }, expect: { refused: "yes" } }
        - { with: { aperture_efficiency: 0.0005 % }, expect: { aperture_efficiency: 0.0005 % } }
        - { with: { aperture_efficiency: 1 }, expect: { aperture_efficiency: 100 % } }
        - { with: { aperture_efficiency: 100.05 % }, expect: { refused: "yes" } }
        - { with: { aperture_efficiency: 55 to 65 % }, expect: { aperture_efficiency: 65 % } }

  eirp_limit:
    - computed: from the end of what it may be
      cases:
        - { with: { eirp_limit: 0 mW }, expect: { refused: "yes" } }
        - { with: { eirp_limit: 0.0005 mW }, expect: { eirp_limit: 0.0005 mW } }

  erp_limit:
    - computed: from the end of what it may be
      cases:
        - { with: { erp_limit: 0 mW }, expect: { refused: "yes" } }
        - { with: { erp_limit: 0.0005 mW }, expect: { erp_limit: 0.0005 mW } }
