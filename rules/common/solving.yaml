# What `solve` holds still while it varies the power or the gain.
format: 1
include: [common/power]

solving:
  power:
    now: maximum_power in mW
    without: [tune_up, tolerance, eirp, erp, field_strength, chain_powers, chain_gains]
    holding: { gain: present_gain in dBi }
  gain:
    now: present_gain in dBi
    without: [tune_up, tolerance, eirp, erp, field_strength, chain_powers, chain_gains]
    holding: { power: maximum_power in mW }

definitions:
  present-gain:
    title: The gain that is held when the power is solved for
    cite: 47 CFR 1.1307(b)(2)
    note: A radiated figure can show more gain than the stated one. It would rise with the power, so the greater is held.
    given: { G: antenna_gain in dBi, P: maximum_power in mW, EIRP: maximum_eirp in mW, L: cable_loss in dB }
    steps:
      present_gain:
        title: Present gain
        unit: dBi
        formula: max_given(G, 10 * log10(EIRP / P) + L)
    examples:
      - computed: by adding decibels
        cases:
          - { with: { gain: 3 dBi }, expect: { present_gain: 3 dBi } }
          - { with: { power: 10 dBm, eirp: 15 dBm, gain: 3 dBi, cable_loss: 1 dB }, expect: { present_gain: 6 dBi } }
