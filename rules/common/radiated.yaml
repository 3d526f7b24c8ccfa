# Power that is known from a radiated measurement: an EIRP, an ERP or a field strength.
#
# This file is a part of common/power.yaml.
format: 1
include: [common/transmitter, common/far-field]
examples_in: examples/common/radiated

parameters:
  field_constant:
    title: Field constant
    symbol: K
    help: K in EIRP = E + 20·log10(d) − K. The default is exact, 90 + 10·log10(30); labs use 104.7 or 104.8
    default: 104.77121254719663
    at_least: 104
    at_most: 105

definitions:
  field-strength-to-eirp:
    title: EIRP from a far-field strength
    cite: ANSI C63.10-2013, 9.5
    verified: quoted
    source: ANSI C63.10-2013, 9.5, as quoted in the exhibit of FCC ID VYY1522A01.
    note: Inside λ/2π the field does not fall as 1/d, and says nothing of the power that a coil or a loop is fed.
    brief: []
    given:
      E: field_strength in dBµV/m
      measurement_distance: in m
      K: field_constant
      distance: in m
      near_field_edge: in m
    steps:
      field_eirp:
        title: EIRP from the field strength
        symbol: EIRP_E
        unit: dBm
        cases:
          E is given and frequency is given and measurement_distance < near_field_edge and allow_near_field is no: none
          otherwise: E + 20 * log10(measurement_distance) - K
    warnings:
      - code: field-not-used
        when: E is given and field_eirp is not given
        message: >-
          The field was measured at {measurement_distance}, inside λ/2π = {near_field_edge}, so it gives no EIRP and is
          not used. The assessment needs the conducted power and the gain, or a field measured further away. The
          parameter allow_near_field permits the far-field formula.
      - code: near-field
        when: E is given and measurement_distance < near_field_edge and allow_near_field is yes
        message: >-
          The EIRP is from a field measured at {measurement_distance}, inside λ/2π = {near_field_edge}, where that is
          unreliable.
      - code: same-two-distances
        when: field_strength is given and distance == measurement_distance
        message: The distance to the body, {distance}, is also the measuring distance. Check that it is meant as both.

  radiated-power:
    title: Measured radiated power
    cite: 47 CFR 1.1307(b)(2), 2.1091(d)(2) and 2.1093(d)(4)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    brief: []
    given:
      eirp: in mW
      erp: in mW
      field_eirp: in mW
      gain: in dBi
      directional_gain: in dBi
      dipole_gain: in dBi
      cable_loss: in dB
      measured_tolerance: in dB
      conducted_power: in mW
      measured_power: in mW
      declared_power: in mW
    steps:
      eirp_from_eirp:
        title: Stated EIRP with tolerance
        symbol: EIRP_1
        unit: mW
        formula: eirp * 10^(measured_tolerance / 10)
      eirp_from_erp:
        title: EIRP from the stated ERP, with tolerance
        symbol: EIRP_2
        unit: mW
        formula: erp * 10^((dipole_gain + measured_tolerance) / 10)
      eirp_from_field:
        title: EIRP from the field strength, with tolerance
        symbol: EIRP_3
        unit: mW
        formula: field_eirp * 10^(measured_tolerance / 10)
      radiated_eirp:
        title: Highest radiated figure, as EIRP
        symbol: EIRP_rad
        unit: mW
        formula: max_given(eirp_from_eirp, eirp_from_erp, eirp_from_field)
      assumed_gain:
        title: Gain assumed when none is stated
        symbol: G_0
        note: Labs assume 0 dBi. If the conducted and the radiated figure together show a higher gain, that gain is used.
        unit: dBi
        cases:
          radiated_eirp is not given: none
          conducted_power is not given: 0
          otherwise: max(0, 10 * log10(radiated_eirp / conducted_power) + cable_loss)
    warnings:
      - code: gain-assumed
        when: >-
          radiated_eirp is given and gain is not given and chain_gains is not given
          and (conducted_power is not given or tune_up is given)
        message: No antenna gain is given, so {antenna_gain} is assumed. With less gain, the available power is higher.
      - code: measured-above-tune-up
        when: measured_power > declared_power or radiated_eirp > declared_power * net_gain
        message: >-
          A measured figure is higher than the tune-up maximum of {declared_power} allows, so the measured one is used.
      - code: radiated-figures-differ
        when: radiated_eirp > 1.05 * min_given(eirp_from_eirp, eirp_from_erp, eirp_from_field)
        message: The radiated figures differ by more than 5 %. The highest is used, an EIRP of {radiated_eirp}.
      - code: radiated-below-conducted
        when: >-
          tune_up is not given and first_given(gain, directional_gain) is given
          and conducted_power * net_gain > 1.05 * radiated_eirp
        message: >-
          The radiated figure, an EIRP of {radiated_eirp}, is used as given, though power and gain give more.
          Leave it out to assess the higher one.
