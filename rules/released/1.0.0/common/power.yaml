# From the figures that a lab has to the three powers that the rules use.
#
# first_given(a, b) is a if it is known, else b. max_given(a, b) is the greatest of those known.
format: 1
include: [common/transmitter]

parameters:
  field_constant:
    help: K in EIRP = E + 20·log10(d) − K. The default is exact, 90 + 10·log10(30); labs use 104.7 or 104.8
    default: 104.77121254719663
    at_least: 104
    at_most: 105

outputs:
  frequency_mhz: frequency in MHz
  distance_mm: distance in mm
  power_mw: available_power in mW
  eirp_mw: average_eirp in mW
  erp_mw: average_erp in mW

# What `solve` holds still while it varies the power or the gain.
solving:
  power:
    now: maximum_power in mW
    without: [tune_up, tolerance, eirp, erp, field_strength, chain_powers, chain_gains]
    holding: { gain: present_gain in dBi }
  gain:
    now: present_gain in dBi
    without: [tune_up, tolerance, eirp, erp, field_strength, chain_powers, chain_gains]
    holding: { power: maximum_power in mW }

columns:
  # A second column for one of these inputs may show the figure worked out from the first, in place of the same value.
  repeats:
    power: [maximum_power in mW, available_power in mW]
    tune_up: [maximum_power in mW]
  # A column for one of these is a result, unless it is above the figure that the other columns give.
  derived:
    eirp: maximum_eirp in mW
    erp: maximum_erp in mW

definitions:
  chains:
    title: Several transmit chains
    cite: KDB 662911
    verified: quoted
    given: { P: chain_powers in mW, G: chain_gains in dBi }
    steps:
      chain_total:
        title: Total power of the chains
        unit: mW
        formula: sum(P)
      directional_gain:
        title: Directional gain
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
    examples:
      - computed: from the formulas
        cases:
          - { with: { chain_powers: [20 dBm, 17 dBm] }, expect: { chain_total: 150.119 mW, warnings: none } }
          - with: { chain_gains: [1.41 dBi, 1.41 dBi, 1.41 dBi, 0.86 dBi] }
            expect: { directional_gain: 7.29633 dBi }
          - with: { chain_gains: [2.66 dBi, 2.76 dBi], chain_signals: uncorrelated }
            expect: { directional_gain: 2.71029 dBi }
          - with: { chain_powers: [20 mW, 30 mW], chain_gains: [0 dBi, 0 dBi] }
            expect: { available_power: 50 mW, average_eirp: 100 mW }
          - with: { chain_powers: [20 mW, 30 mW], gain: 0 dBi }
            expect: { average_eirp: 50 mW, warnings: gain-taken-as-directional }
      - computed: from the conditions for a refusal
        expect: { refused: "yes" }
        cases:
          - with: { chain_powers: [20 mW, 30 mW], power: 50 mW }
          - with: { chain_gains: [0 dBi, 0 dBi], gain: 3 dBi }
          - with: { chain_powers: [20 mW, 30 mW], chain_gains: [0 dBi, 0 dBi, 0 dBi] }

  field-strength-to-eirp:
    title: EIRP from a far-field strength
    cite: ANSI C63.10-2013, 9.5
    verified: quoted
    given: { E: field_strength in dBµV/m, d: measurement_distance in m, K: field_constant, separation: distance in m }
    steps:
      field_eirp:
        title: EIRP from the field strength
        unit: dBm
        formula: E + 20 * log10(d) - K
    warnings:
      - code: same-two-distances
        when: field_strength is given and separation == d
        message: The distance to the body, {separation}, is also the measuring distance. Check that it is meant as both.
    examples:
      - computed: from the condition
        with: { field_strength: 80 dBuV/m @ 3 m }
        cases:
          - { with: { distance: 3 m }, expect: { warnings: same-two-distances } }
          - { with: { distance: 20 cm }, expect: { warnings: none } }
      - published: FCC ID VYY-DD1146H
        with: { field_strength: 86.19 dBuV/m @ 3 m, field_constant: 104.8 }
        expect: { field_eirp: -9.07 dBm }
      - published: FCC ID VYY1522A01
        with: { field_strength: 64.20 dBuV/m @ 3 m, field_constant: 104.7 }
        expect: { field_eirp: 0.0008 mW }
      - computed: from EIRP = (E·d)²/30, which the default constant matches
        with: { field_strength: 1 V/m @ 3 m }
        expect: { field_eirp: 300 mW }

  power-chain:
    title: Available power, EIRP and ERP
    cite: 47 CFR 1.1307(b)(2), 2.1091(d)(2) and 2.1093(d)(4)
    verified: rule-text
    note: >-
      Available power is the most that the source can deliver to a matched load, with tune-up tolerance, averaged over
      time. Consumer devices may use only a duty cycle that is inherent in the source.
    given:
      power: in mW
      tune_up: in mW
      eirp: in mW
      erp: in mW
      field_eirp: in mW
      chain_total: in mW
      tolerance: in dB
      gain: in dBi
      directional_gain: in dBi
      cable_loss: in dB
      duty_cycle: in %
    steps:
      added_tolerance:
        title: Tolerance on the measured figures
        note: Beside a tune-up power, the tolerance belongs to that and not to the measured figures.
        unit: dB
        cases:
          tolerance is given and tune_up is not given: tolerance
          otherwise: 0
      declared_power:
        title: Tune-up power with tolerance
        unit: mW
        formula: tune_up * 10^(max_given(tolerance, tune_up.plus_minus, 0) / 10)
      conducted_power:
        title: Conducted power with tolerance
        unit: mW
        formula: first_given(power, chain_total) * 10^(max_given(added_tolerance, power.plus_minus) / 10)
      eirp_from_eirp:
        title: Stated EIRP with tolerance
        unit: mW
        formula: eirp * 10^(max_given(added_tolerance, eirp.plus_minus) / 10)
      dipole_gain:
        title: Gain of a half-wave dipole
        unit: dBi
        formula: 2.15
      eirp_from_erp:
        title: EIRP from the stated ERP, with tolerance
        unit: mW
        formula: erp * 10^((dipole_gain + max_given(added_tolerance, erp.plus_minus)) / 10)
      eirp_from_field:
        title: EIRP from the field strength, with tolerance
        unit: mW
        formula: field_eirp * 10^(max_given(added_tolerance, field_strength.plus_minus) / 10)
      radiated_eirp:
        title: Highest radiated figure, as EIRP
        unit: mW
        formula: max_given(eirp_from_eirp, eirp_from_erp, eirp_from_field)
      assumed_gain:
        title: Gain taken when none is stated
        note: Labs take 0 dBi. Where a conducted and a radiated figure together show more, that is taken.
        unit: dBi
        cases:
          radiated_eirp is not given: none
          conducted_power is not given: 0
          otherwise: max(0, 10 * log10(radiated_eirp / conducted_power) + cable_loss)
      antenna_gain:
        title: Antenna gain
        unit: dBi
        formula: first_given(gain, directional_gain, assumed_gain)
      net_gain:
        title: Numeric gain, less cable loss
        formula: 10^((antenna_gain - cable_loss) / 10)
      measured_power:
        title: Conducted power, stated or derived from the radiated figure
        unit: mW
        formula: first_given(conducted_power, radiated_eirp / net_gain)
      maximum_power:
        title: Maximum conducted power
        unit: mW
        formula: max_given(measured_power, declared_power)
      maximum_eirp:
        title: Maximum EIRP
        note: A radiated figure is used as given. Beside a tune-up power, it counts only if it is the higher.
        unit: mW
        cases:
          radiated_eirp is given and tune_up is given: max(radiated_eirp, maximum_power * net_gain)
          radiated_eirp is given: radiated_eirp
          otherwise: maximum_power * net_gain
      maximum_erp:
        title: Maximum ERP
        unit: mW
        formula: maximum_eirp / 10^(dipole_gain / 10)
      available_power:
        title: Available power, time-averaged
        unit: mW
        formula: maximum_power * duty_cycle / 100
      average_eirp:
        title: EIRP, time-averaged
        unit: mW
        formula: maximum_eirp * duty_cycle / 100
      average_erp:
        title: ERP, time-averaged
        unit: mW
        formula: average_eirp / 10^(dipole_gain / 10)
    warnings:
      - code: gain-assumed
        when: >-
          radiated_eirp is given and gain is not given and chain_gains is not given and conducted_power is not given
          or radiated_eirp is given and gain is not given and chain_gains is not given and tune_up is given
        message: No antenna gain is given, so {antenna_gain} is taken. With less gain, the available power is higher.
      - code: two-tolerances
        when: >-
          tolerance is given and tune_up.plus_minus is given
          or added_tolerance > 0
          and max_given(power.plus_minus, eirp.plus_minus, erp.plus_minus, field_strength.plus_minus) is given
        message: Both a ± figure and a tolerance of {tolerance} are given. The greater counts; they are not added.
      - code: measured-above-tune-up
        when: measured_power > declared_power or radiated_eirp > declared_power * net_gain
        message: >-
          A measured figure is higher than the tune-up maximum of {declared_power} allows, so the measured one counts.
      - code: radiated-figures-differ
        when: radiated_eirp > 1.05 * min_given(eirp_from_eirp, eirp_from_erp, eirp_from_field)
        message: The radiated figures differ by more than 5 %. The highest counts, an EIRP of {radiated_eirp}.
      - code: radiated-below-conducted
        when: >-
          tune_up is not given and first_given(gain, directional_gain) is given
          and conducted_power * net_gain > 1.05 * radiated_eirp
        message: >-
          The radiated figure, an EIRP of {radiated_eirp}, is used as given, though power and gain give more.
          Leave it out to assess the higher one.
    examples:
      - computed: by adding decibels; the duty cycle is not yet in it
        with: { power: 10 dBm, gain: 3 dBd, duty_cycle: 50 % }
        expect: { maximum_erp: 13.0000 dBm }
      - published: FCC ID VYY-DD1146H
        with: { field_strength: 86.19 dBuV/m @ 3 m, field_constant: 104.8, gain: 0 dBi, tune_up: -9.00 dBm }
        expect: { measured_power: -9.07 dBm, available_power: 0.13 mW, average_erp: -11.15 dBm }
      - published: FCC ID 2AWYQ-CB09
        with: { tune_up: -13 ± 1 dBm, gain: 1.0 dBi }
        expect: { available_power: 0.063 mW, net_gain: 1.259 }
      - published: FCC ID VYYDM28LEUSH228V0
        with: { field_strength: 96.30 dBuV/m @ 3 m }
        expect: { average_erp: 0.78 mW }
      - computed: from the formulas, for a conducted power
        with: { power: 80 mW, gain: 6 dBi }
        cases:
          - expect: { available_power: 80 mW, average_eirp: 318.486 mW, average_erp: 194.129 mW, warnings: none }
          - { with: { cable_loss: 6 dB }, expect: { available_power: 80 mW, average_eirp: 80 mW } }
          - { with: { duty_cycle: 1/8 }, expect: { available_power: 10 mW, average_eirp: 39.8107 mW } }
          - { with: { gain: 0 dBd }, expect: { average_erp: 80 mW } }
          - { with: { tolerance: 2 dB }, expect: { available_power: 126.791 mW, warnings: none } }
          - { with: { tolerance: 10 % }, expect: { available_power: 88 mW } }
      - computed: from the formulas, for a radiated figure with its tolerance
        with: { tolerance: 3 dB }
        expect: { antenna_gain: 0 dBi, warnings: gain-assumed }
        cases:
          - { with: { eirp: 10 dBm }, expect: { average_eirp: 19.9526 mW, available_power: 19.9526 mW } }
          - { with: { erp: 10 dBm }, expect: { average_eirp: 32.7341 mW, average_erp: 19.9526 mW } }
          - { with: { field_strength: 1 V/m @ 3 m }, expect: { average_eirp: 598.579 mW } }
          - with: { eirp: 10 dBm, gain: 5 dBi, cable_loss: 1 dB }
            expect: { antenna_gain: 5 dBi, available_power: 7.94328 mW, warnings: none }
      - computed: from the formulas, with no gain stated
        with: { power: 5 mW }
        cases:
          - expect: { assumed_gain: none, average_eirp: none }
          - { with: { eirp: 50 mW }, expect: { assumed_gain: 10 dBi, available_power: 5 mW, warnings: none } }
          - { with: { eirp: 4 mW }, expect: { assumed_gain: 0 dBi, average_eirp: 4 mW } }
          - { with: { eirp: 50 mW, tune_up: 8 mW }, expect: { average_eirp: 80 mW, warnings: gain-assumed } }
      - computed: from the formulas, for a tune-up power beside measured figures
        with: { tune_up: 5 mW, gain: 0 dBi }
        expect: { available_power: 5 mW, average_eirp: 5 mW, warnings: none }
        cases:
          - with: { power: 5 mW, eirp: 5 mW }
          - with: { power: 4 mW, eirp: 3 mW }
          - with: { power: 4 mW, tolerance: 20 % }
            expect: { measured_power: 4 mW, available_power: 6 mW, average_eirp: 6 mW }
          - with: { eirp: 6 mW, power: 4 mW }
            expect: { average_eirp: 6 mW, warnings: measured-above-tune-up }
          - with: { power: 6 mW, eirp: 3 mW }
            expect: { available_power: 6 mW, average_eirp: 6 mW, warnings: measured-above-tune-up }
      - computed: from the greater of two tolerances
        expect: { available_power: 15.8489 mW, warnings: two-tolerances }
        cases:
          - with: { tune_up: 10 ± 1 dBm, tolerance: 2 dB }
          - with: { power: 10 ± 1 dBm, tolerance: 2 dB }
          - with: { power: 10 ± 2 dBm, tolerance: 0.001 dB }
          - { with: { power: 10 ± 2 dBm, tolerance: 0 dB }, expect: { warnings: none } }
      - computed: from figures that differ by 5 %, and by just more
        note: An ERP of 17.85 dBm is an EIRP of 100 mW.
        cases:
          - { with: { eirp: 105 mW, erp: 17.85 dBm, gain: 0 dBi }, expect: { warnings: none } }
          - { with: { eirp: 105.1 mW, erp: 17.85 dBm, gain: 0 dBi }, expect: { warnings: radiated-figures-differ } }
          - { with: { power: 105 mW, eirp: 100 mW, gain: 0 dBi }, expect: { average_eirp: 100 mW, warnings: none } }
          - { with: { power: 105.1 mW, eirp: 100 mW, gain: 0 dBi }, expect: { warnings: radiated-below-conducted } }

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
