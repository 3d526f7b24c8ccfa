# The total power and the directional gain of a transmitter with several chains.
format: 1
include: [common/transmitter]
examples_in: examples/common/chains

definitions:
  chains:
    title: Several transmit chains
    cite: KDB 662911
    brief: []
    verified: quoted
    source: KDB 662911 D01, as quoted in the exhibit of FCC ID PY316200344.
    given: { P: chain_powers in mW, G: chain_gains in dBi }
    steps:
      chain_total:
        title: Total power of the chains
        symbol: P_Σ
        unit: mW
        formula: sum(P)
      directional_gain:
        title: Directional gain
        symbol: G_dir
        unit: dBi
        table:
          chain_signals is correlated: 10 * log10(sum(10^(G / 20))^2 / count(G))
          chain_signals is uncorrelated: 10 * log10(sum(10^(G / 10)) / count(G))
    refusals:
      - when: power is given and chain_powers is given
        message: both power and chain_powers are given
        mend: keep one of them
      - when: gain is given and chain_gains is given
        message: both gain and chain_gains are given
        mend: keep one of them
      - when: count(P) != count(G)
        message: chain_powers and chain_gains differ in length
        mend: give one power and one gain for each chain
    warnings:
      - code: gain-taken-as-directional
        when: chain_powers is given and gain is given
        message: >-
          The gain is taken as the directional gain of all chains together. If it is the gain of one antenna,
          give chain_gains instead.
