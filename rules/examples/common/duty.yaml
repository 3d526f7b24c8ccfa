# The examples of common/duty.yaml.
format: 1

examples:
  duty:
    - computed: by multiplying the shares
      expect: { warnings: none }
      cases:
        - { with: { duty_cycle: "1:8" }, expect: { duty_factor: 12.5 % } }
        - { with: { duty_cycle: 40 % x 50 % }, expect: { duty_factor: 20 % } }
        - { with: { duty_cycle: 50 %, mode_factor: 0.4 }, expect: { on_air_share: 50 %, duty_factor: 20 % } }
        - { with: { power: 1 W, gain: 0 dBi, mode_factor: 40 % }, expect: { average_eirp: 400 mW } }
    - computed: for a source that is on air for longer than any averaging time
      with: { frequency: 2450 MHz, duty_cycle: "1 h on, 1 h off" }
      expect: { on_air_share: 100 % }

  worst-window:
    - computed: from the safe side
      with: { duty_cycle: 1 s every 2 s }
      expect: { window_share: none, on_air_share: 100 % }
