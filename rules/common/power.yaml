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

  field-strength-to-eirp:
    title: EIRP from a far-field strength
    cite: ANSI C63.10-2013, 9.5
    verified: quoted
    given: { E: field_strength in dBµV/m, d: measurement_distance in m, K: field_constant }
    steps:
      field_eirp:
        title: EIRP from the field strength
        unit: dBm
        formula: E + 20 * log10(d) - K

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
