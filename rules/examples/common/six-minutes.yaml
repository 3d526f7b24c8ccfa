# The examples of common/six-minutes.yaml.
format: 1

examples:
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
