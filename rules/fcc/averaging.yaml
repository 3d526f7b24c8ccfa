# The FCC's averaging times. They apply when a duty cycle is given as times on air.
format: 1
include: [common/worst-window]
examples_in: examples/fcc/averaging

definitions:
  averaging-time:
    title: Averaging time
    cite: 47 CFR 1.1310(e)(1), Table 1; OET Bulletin 65, Supplement B
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    note: The exemptions use the same averaging times.
    steps:
      averaging_time:
        title: Averaging time
        symbol: T
        unit: min
        cases:
          population is general or general_limits_only is yes: 30
          otherwise: 6
