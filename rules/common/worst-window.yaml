# The share of the worst averaging window for which a source is on air. A pack that includes this defines the step
# averaging_time.
format: 1
include: [common/power]

definitions:
  worst-window:
    title: The worst averaging window
    cite: OET Bulletin 65, Supplement B
    verified: quoted
    note: >-
      The worst window begins with a transmission. Where it holds 100 periods or more, their plain share is taken, as
      labs take it; the worst window is then at most 1 % higher.
    given: { duty_cycle: in %, period: duty_cycle.period in s, T: averaging_time in s, on_air_share: in % }
    steps:
      on_air_time:
        title: Time on air in each period
        unit: s
        formula: period * duty_cycle / 100
      whole_periods:
        title: Whole periods in the averaging time
        formula: floor(T / period)
      window_share:
        title: Share of the worst window on air
        unit: "%"
        cases:
          T >= 100 * period: duty_cycle
          otherwise: 100 * (whole_periods * on_air_time + min(on_air_time, T - whole_periods * period)) / T
    warnings:
      - code: worst-window
        when: period is given and window_share > duty_cycle
        message: >-
          In the worst {averaging_time} the source is on air for {on_air_share}, which counts in place of {duty_cycle}.
    examples:
      - computed: for times that give the same share in 6 minutes as in 30
        with: { frequency: 2450 MHz }
        cases:
          - { with: { duty_cycle: "1 h on, 1 h off" }, expect: { window_share: 100 %, warnings: worst-window } }
          - { with: { duty_cycle: 15 s every 2 min }, expect: { on_air_time: 15 s, window_share: 12.5 %, warnings: none } }
          - { with: { duty_cycle: 7 ms every 1.4 s }, expect: { window_share: 0.5 %, warnings: none } }
