# The averaging time of the packs whose own was seen in no source.
format: 1
include: [common/worst-window]
examples_in: common/six-minutes.examples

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
        symbol: T
        unit: min
        cases:
          f <= 10: 6
          otherwise: none
