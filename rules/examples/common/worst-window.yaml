# The examples of common/worst-window.yaml.
format: 1

examples:
  worst-window:
    - computed: for times that give the same share in 6 minutes as in 30
      with: { frequency: 2450 MHz }
      cases:
        - { with: { duty_cycle: "1 h on, 1 h off" }, expect: { window_share: 100 %, warnings: worst-window } }
        - { with: { duty_cycle: 15 s every 2 min }, expect: { on_air_time: 15 s, window_share: 12.5 %, warnings: none } }
        - { with: { duty_cycle: 7 ms every 1.4 s }, expect: { window_share: 0.5 %, warnings: none } }
