# The averaging time of the packs whose own was seen in no source.
format: 1
include: [common/worst-window]

definitions:
  averaging-time:
    title: Averaging time
    cite: 47 CFR 1.1310(e)(1), Table 1, for want of the authority's own text
    unverified: >-
      This authority's averaging time was seen in no source. The FCC's shorter one, 6 minutes, is taken for everyone.
    note: Above 10 GHz the time is believed to be shorter, so none is taken, and times on air lower nothing.
    given: { f: frequency in GHz }
    steps:
      averaging_time:
        title: Averaging time
        unit: min
        cases:
          f <= 10: 6
          otherwise: none
    examples:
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
