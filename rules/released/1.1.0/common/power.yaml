# From the figures that a lab has to the three powers that the rules use.
#
# first_given(a, b) is a if it is known, else b. max_given(a, b) is the greatest of those known.
format: 1
include: [common/transmitter, common/far-field]
examples_in: common/power.examples

parameters:
  field_constant:
    title: Field constant
    symbol: K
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
    cap: service_share
  gain:
    now: present_gain in dBi
    without: [tune_up, tolerance, eirp, erp, field_strength, chain_powers, chain_gains]
    holding: { power: maximum_power in mW }
    cap: service_share
  duty_cycle:
    now: on_air_share in %

# Beside what the device states, every exhibit shows these. One that only repeats another is left out.
exhibit:
  columns: [maximum_power in dBm, maximum_power in mW, available_power in mW, antenna_gain in dBi]

columns:
  # A second column for one of these inputs may show the figure worked out from the first, in place of the same value.
  repeats:
    power: [maximum_power in mW, available_power in mW]
    tune_up: [maximum_power in mW]
  # A column for one of these is a result, unless it is above the figure that the other columns give.
  derived:
    eirp: maximum_eirp in mW
    erp: maximum_erp in mW
  # A column for one of these may lack this factor, unless its heading says that it was scaled.
  unscaled:
    measured_sar: sar_scaling

definitions:
  chains:
    title: Several transmit chains
    cite: KDB 662911
    brief: []
    verified: quoted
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

  field-strength-to-eirp:
    title: EIRP from a far-field strength
    cite: ANSI C63.10-2013, 9.5
    verified: quoted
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

  worst-window:
    title: The worst averaging window
    cite: OET Bulletin 65, Supplement B
    note: A pack that has an averaging time includes common/worst-window, which takes the place of this.
    replaceable: true
    brief: []
    steps:
      window_share:
        title: Share of the worst window on air
        symbol: D_win
        unit: "%"
        formula: none

  duty:
    title: Share of the power that is averaged
    cite: 47 CFR 1.1307(b)(2), 2.1091(d)(2) and 2.1093(d)(4)
    verified: rule-text
    brief: []
    note: The mode's factor is that of OET Bulletin 65, Supplement B.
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
          This pack holds no averaging time for this source, so it is taken as always on air. To claim less, give the
          share of the worst window in %.

  power-chain:
    title: Available power, EIRP and ERP
    cite: 47 CFR 1.1307(b)(2), 2.1091(d)(2) and 2.1093(d)(4)
    verified: rule-text
    note: >-
      The maximum EIRP is the maximum power with gain and cable loss, or a radiated figure with tolerance. Consumer
      devices may use only an inherent duty cycle.
    brief: [declared_power, dipole_gain, maximum_power, available_power, average_eirp, average_erp]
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
      duty_factor: in %
    steps:
      added_tolerance:
        title: Tolerance stated beside the measured figures
        symbol: Δ_add
        note: Beside a tune-up power, the tolerance belongs to that and not to the measured figures.
        unit: dB
        cases:
          tolerance is given and tune_up is not given: tolerance
          otherwise: 0
      written_tolerance:
        title: Greatest ± on a measured figure
        symbol: Δ_±
        unit: dB
        formula: >-
          max_given(power.plus_minus, chain_powers.plus_minus, eirp.plus_minus, erp.plus_minus, field_strength.plus_minus)
      measured_tolerance:
        title: Tolerance on the measured figures
        symbol: Δ_meas
        note: The conducted and radiated figures are of one source, so a tolerance on any of them raises each, once.
        unit: dB
        formula: max_given(added_tolerance, written_tolerance)
      declared_tolerance:
        title: Tolerance on the tune-up power
        symbol: Δ_tune
        unit: dB
        cases:
          tune_up is given: max_given(tolerance, tune_up.plus_minus, 0)
          otherwise: none
      declared_power:
        title: Tune-up power with tolerance
        symbol: P_decl
        unit: mW
        formula: tune_up * 10^(declared_tolerance / 10)
      conducted_power:
        title: Conducted power with tolerance
        symbol: P_tol
        note: The total of the chains has their own ± in it already.
        unit: mW
        cases:
          chain_powers.plus_minus is given: chain_total * 10^((measured_tolerance - chain_powers.plus_minus) / 10)
          otherwise: first_given(power, chain_total) * 10^(measured_tolerance / 10)
      eirp_from_eirp:
        title: Stated EIRP with tolerance
        symbol: EIRP_1
        unit: mW
        formula: eirp * 10^(measured_tolerance / 10)
      dipole_gain:
        title: Gain of a half-wave dipole
        symbol: G_d
        unit: dBi
        formula: 2.15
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
        title: Gain taken when none is stated
        symbol: G_0
        note: Labs take 0 dBi. Where a conducted and a radiated figure together show more, that is taken.
        unit: dBi
        cases:
          radiated_eirp is not given: none
          conducted_power is not given: 0
          otherwise: max(0, 10 * log10(radiated_eirp / conducted_power) + cable_loss)
      antenna_gain:
        title: Antenna gain
        symbol: G
        unit: dBi
        formula: first_given(gain, directional_gain, assumed_gain)
      net_gain:
        title: Numeric gain, less cable loss
        symbol: g
        formula: 10^((antenna_gain - cable_loss) / 10)
      measured_power:
        title: Measured power with tolerance
        symbol: P_meas
        unit: mW
        formula: first_given(conducted_power, radiated_eirp / net_gain)
      maximum_power:
        title: Maximum power
        symbol: P_max
        unit: mW
        formula: max_given(measured_power, declared_power)
      tune_up_rise:
        title: Maximum power over the measured power before its tolerance
        symbol: k_tune
        for_information: true
        formula: first_given(10^(measured_tolerance / 10) * maximum_power / measured_power, 1)
      sar_scaling:
        title: Factor that a SAR lacks as it was measured
        symbol: k_SAR
        note: A test signal that is on air for most of the time stands for a continuous one.
        for_information: true
        cases:
          duty_factor > 50: tune_up_rise * 100 / duty_factor
          otherwise: tune_up_rise
      maximum_eirp:
        title: Maximum EIRP
        symbol: EIRP_max
        note:
          - A radiated figure rises as far as the tune-up power is above the conducted power that was measured with it.
          - >-
            With no conducted power, a radiated figure that the tune-up maximum and the gain cannot explain is taken as
            measured at the nominal tune-up power, and rises by its tolerance.
        unit: mW
        cases:
          radiated_eirp is not given: maximum_power * net_gain
          tune_up is not given: radiated_eirp
          conducted_power is given: maximum_power * max(net_gain, radiated_eirp / conducted_power)
          measured_power > declared_power: radiated_eirp * 10^(max(0, declared_tolerance - measured_tolerance) / 10)
          otherwise: maximum_power * net_gain
      maximum_erp:
        title: Maximum ERP
        symbol: ERP_max
        unit: mW
        formula: maximum_eirp / 10^(dipole_gain / 10)
      available_power:
        title: Time-averaged power
        symbol: P
        unit: mW
        formula: maximum_power * duty_factor / 100
      average_eirp:
        title: Time-averaged EIRP
        symbol: EIRP
        unit: mW
        formula: maximum_eirp * duty_factor / 100
      average_erp:
        title: Time-averaged ERP
        symbol: ERP
        unit: mW
        formula: average_eirp / 10^(dipole_gain / 10)
    warnings:
      - code: gain-assumed
        when: >-
          radiated_eirp is given and gain is not given and chain_gains is not given
          and (conducted_power is not given or tune_up is given)
        message: No antenna gain is given, so {antenna_gain} is taken. With less gain, the available power is higher.
      - code: sar-taken-as-scaled
        when: measured_sar is given and tune_up_rise > 1
        message: >-
          The SAR is taken as already scaled to the maximum power. If it is as it was measured, multiply it by
          {tune_up_rise}.
      - code: two-tolerances
        when: >-
          (tolerance is given and tune_up.plus_minus is given)
          or (added_tolerance > 0 and written_tolerance is given)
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

  present-gain:
    title: The gain that is held when the power is solved for
    cite: 47 CFR 1.1307(b)(2)
    note: A radiated figure can show more gain than the stated one. It would rise with the power, so the greater is held.
    given: { G: antenna_gain in dBi, P: maximum_power in mW, EIRP: maximum_eirp in mW, L: cable_loss in dB }
    steps:
      present_gain:
        title: Present gain
        symbol: G_now
        unit: dBi
        formula: max_given(G, 10 * log10(EIRP / P) + L)

  service-cap:
    title: Cap of the radio service
    cite: The rules of the radio service
    note: A cap is no exposure limit, so no verdict rests on it. It holds for the maximum power, not the averaged one.
    given: { EIRP: maximum_eirp in W, ERP: maximum_erp in W, eirp_limit: in W, erp_limit: in W }
    steps:
      service_share:
        title: Radiated power over the cap
        symbol: r_cap
        formula: max_given(EIRP / eirp_limit, ERP / erp_limit)
    warnings:
      - code: over-service-cap
        when: eirp_limit is given and EIRP > eirp_limit
        message: The EIRP of {EIRP} is over the radio service's cap of {eirp_limit}. Lower the gain or the power.
      - code: over-service-cap
        when: erp_limit is given and ERP > erp_limit
        message: The ERP of {ERP} is over the radio service's cap of {erp_limit}. Lower the gain or the power.
