# The examples of fcc/averaging.yaml.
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
    - computed: from the time for the general population, which a U-NII device always takes
      with: { population: occupational, general_limits_only: "yes" }
      expect: { averaging_time: 30 min }
