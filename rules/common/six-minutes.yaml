# The averaging time for a pack whose own averaging time was not found in any source.
format: 1
include: [common/worst-window]
examples_in: examples/common/six-minutes

definitions:
  averaging-time:
    title: Averaging time
    cite: 47 CFR 1.1310(e)(1), Table 1 (the authority's own text was not available)
    unverified: >-
      This authority's averaging time was not found in any source. The FCC's shorter one, 6 minutes, is taken for everyone.
    note: Above 10 GHz the time is believed to be shorter, so a source with times on air is taken as always on.
    given: { f: frequency in GHz }
    steps:
      averaging_time:
        title: Averaging time
        symbol: T
        unit: min
        cases:
          f <= 10: 6
          otherwise: none
