# The examples of fcc/dishes.yaml.
format: 1

examples:
  dish:
    - published: file SES-LIC-20180501-00417
      with: { frequency: 14250 MHz, aperture_diameter: 1.2 m, power: 87.1 W, gain: 43.2 dBi, aperture_efficiency: 0.65 }
      cases:
        - { expect: { near_field_end: 17.112 m, S_near: 20.023 mW/cm², far_field_start: 41.068 m } }
        - { expect: { S_far: 8.586 mW/cm², S_ground: 7.701 mW/cm² } }
    - published: file SES-LIC-20151231-00980, whose near field needs an efficiency of 65 %, not the 60 % that it states
      with: { frequency: 6100 MHz, aperture_diameter: 2.4 m, power: 12.6 W, gain: 41.6 dBi }
      cases:
        - with: { aperture_efficiency: 65 % }
          expect: { S_surface: 1.11 mW/cm², S_near: 0.72 mW/cm², near_field_end: 29.3 m }
    - computed: from the formulas, at a wavelength of 1 cm
      with: { frequency: 29979.2458 MHz, aperture_diameter: 1 m, power: 100 W, gain: 45 dBi }
      cases:
        - with: { distance: 25 m }
          expect: { S_dish: 50.92958 mW/cm², S_surface: 50.92958 mW/cm², verdict: exceeds-limit }
        - { with: { distance: 50 m }, expect: { S_dish: 25.46479 mW/cm² } }
        - { with: { distance: 60 m }, expect: { S_dish: 21.22066 mW/cm² } }
        - { with: { distance: 60 m, gain: 50 dBi }, expect: { S_dish: 22.10485 mW/cm² } }
        - { with: { distance: 59.99 m, gain: 50 dBi }, expect: { S_dish: 21.2242 mW/cm² } }
        - { with: { distance: 60.01 m }, expect: { S_dish: none } }
        - { with: { cable_loss: 3 dB, reflection: 4 }, expect: { S_near: 102.101 mW/cm² } }
        - { expect: { least_near_field: 801.0143 cm, warnings: reflector-surface } }
        - { with: { power: 1.9634954084936 W }, expect: { warnings: none } }
        - { with: { power: 1 W, eirp: 95 dBm }, expect: { feed_power: 100 W } }
        - with: { aperture_efficiency: 20 %, power: 1 W }
          expect: { dish_efficiency: 32.04057 %, warnings: efficiency-raised }
        - { with: { aperture_efficiency: 20 %, gain: 51 dBi }, expect: { dish_efficiency: 100 % } }
        - { with: { aperture_efficiency: 30.514830050855 %, power: 1 W }, expect: { warnings: none } }
        - { with: { aperture_efficiency: 30.50031 %, power: 1 W }, expect: { warnings: efficiency-raised } }
        - { with: { gain: 39.942997453883 dBi }, expect: { dish_diameter: 1 m } }
        - { with: { gain: 39.94083 dBi }, expect: { dish_diameter: none, warnings: diameter-not-used } }

  safe-distances:
    - published: OET Bulletin 65, Supplement B, with ground reflection
      with: { frequency: 144 MHz, gain: 24 dBi, reflection: 2.56, population: occupational }
      cases:
        - { with: { power: 500 W }, expect: { safe_distance: 166 ft } }
        - { with: { power: 1500 W }, expect: { safe_distance: 287 ft } }
    - computed: from the formulas
      with: { frequency: 144 MHz, gain: 24 dBi, reflection: 2.56, power: 1500 W }
      cases:
        - { expect: { safe_distance: 19590.51 cm } }
    - computed: from the regions of a dish of 1 m, at a wavelength of 1 cm
      with: { frequency: 29979.2458 MHz, aperture_diameter: 1 m, power: 100 W, gain: 45 dBi }
      cases:
        - { with: { power: 1.9634954084936 W }, expect: { safe_distance: 0 m } }
        - { with: { power: 3.9269908169872 W }, expect: { safe_distance: 50 m } }
        - { with: { power: 9.8174770424681 W }, expect: { safe_distance: 60 m } }
        - { with: { power: 19.634954084936 W }, expect: { safe_distance: 7029.267 cm } }
        - { with: { power: 14.305807102746 W }, expect: { R_dish: 60 m } }
