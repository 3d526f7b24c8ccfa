# The share of the worst averaging window for which a source is on air. A pack that includes this defines the step
# averaging_time.
format: 1
include: [common/power]
examples_in: examples/common/worst-window

definitions:
  worst-window:
    title: The worst averaging window
    cite: OET Bulletin 65, Supplement B
    verified: quoted
    source: >-
      OET Bulletin 65, Supplement B, Edition 97-01, checked against its worked examples. Where they were read was not
      recorded.
    brief: []
    note: >-
      The worst window begins with a transmission. Where it holds 100 periods or more, their plain share is taken, as
      labs take it; the worst window is then at most 1 % higher.
    given: { duty_cycle: in %, period: duty_cycle.period in s, T: averaging_time in s, on_air_share: in % }
    steps:
      on_air_time:
        title: Time on air in each period
        symbol: t_on
        unit: s
        formula: period * duty_cycle / 100
      whole_periods:
        title: Whole periods in the averaging time
        symbol: n
        formula: floor(T / period)
      window_share:
        title: Share of the worst window on air
        symbol: D_win
        unit: "%"
        cases:
          T >= 100 * period: duty_cycle
          otherwise: 100 * (whole_periods * on_air_time + min(on_air_time, T - whole_periods * period)) / T
    warnings:
      - code: worst-window
        when: period is given and window_share > duty_cycle
        message: >-
          In the worst {averaging_time} the source is on air for {on_air_share}, which is used in place of {duty_cycle}.
