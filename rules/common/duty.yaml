# The share of the maximum power that counts after averaging over time.
format: 1
include: [common/transmitter]
examples_in: examples/common/duty

definitions:
  duty:
    title: Time averaging
    cite: 47 CFR 1.1307(b)(2), 2.1091(d)(2) and 2.1093(d)(4)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    brief: []
    note: The mode factor is defined in OET Bulletin 65, Supplement B.
    given: { duty_cycle: in %, period: duty_cycle.period in s, window_share: in %, mode_factor: in % }
    steps:
      on_air_share:
        title: Share of the time on air
        symbol: D_air
        unit: "%"
        cases:
          period is not given: duty_cycle
          otherwise: first_given(window_share, 100)
      duty_factor:
        title: Duty factor, over the worst averaging window
        symbol: D
        unit: "%"
        cases:
          mode_factor is not given: on_air_share
          otherwise: on_air_share * mode_factor / 100
    warnings:
      - code: times-not-averaged
        when: period is given and window_share is not given
        message: >-
          This pack has no averaging time for this source, so it is taken as always on air. To claim less, give the
          share of the worst window in %.

  worst-window:
    title: The worst averaging window
    cite: OET Bulletin 65, Supplement B
    note: A pack that has an averaging time includes common/worst-window, which replaces this section.
    replaceable: true
    brief: []
    steps:
      window_share:
        title: Share of the worst window on air
        symbol: D_win
        unit: "%"
        formula: none
