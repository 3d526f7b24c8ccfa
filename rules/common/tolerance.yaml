# The tune-up tolerance. It applies when a device gives a tolerance, a ± figure or a tune-up power.
#
# This file is a part of common/power.yaml.
format: 1
include: [common/transmitter]
examples_in: examples/common/tolerance

definitions:
  power-tolerance:
    title: Power with tune-up tolerance
    cite: 47 CFR 1.1307(b)(2), 2.1091(d)(2) and 2.1093(d)(4)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    brief: [declared_power]
    given:
      power: in mW
      tune_up: in mW
      tolerance: in dB
      chain_total: in mW
      radiated_eirp: in mW
      maximum_power: in mW
      duty_factor: in %
    steps:
      added_tolerance:
        title: Tolerance stated beside the measured figures
        symbol: Δ_add
        note: If a tune-up power is given, the tolerance applies to it, and not to the measured figures.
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
        note: The total power of the chains already includes the ± tolerance of each chain.
        unit: mW
        cases:
          chain_powers.plus_minus is given: chain_total * 10^((measured_tolerance - chain_powers.plus_minus) / 10)
          otherwise: first_given(power, chain_total) * 10^(measured_tolerance / 10)
      measured_power:
        title: Measured power with tolerance
        symbol: P_meas
        unit: mW
        formula: first_given(conducted_power, radiated_eirp / net_gain)
      tune_up_rise:
        title: Ratio of the maximum power to the measured power
        symbol: k_tune
        for_information: true
        formula: first_given(10^(measured_tolerance / 10) * maximum_power / measured_power, 1)
      sar_scaling:
        title: Scaling factor for a measured SAR
        symbol: k_SAR
        note: A test signal that is on air for most of the time is scaled to a continuous one.
        for_information: true
        cases:
          duty_factor > 50: tune_up_rise * 100 / duty_factor
          otherwise: tune_up_rise
    warnings:
      - code: sar-taken-as-scaled
        when: measured_sar is given and tune_up_rise > 1
        message: >-
          The SAR is taken as already scaled to the maximum power. If it is as it was measured, multiply it by
          {tune_up_rise}.
      - code: two-tolerances
        when: >-
          (tolerance is given and tune_up.plus_minus is given)
          or (added_tolerance > 0 and written_tolerance is given)
        message: Both a ± figure and a tolerance of {tolerance} are given. The greater is used, and they are not added.
