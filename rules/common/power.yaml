# The three powers that the rules use: available power, EIRP and ERP.
#
# For a device that gives one conducted power and one gain, measured_power is that power, duty_factor is its duty cycle,
# and declared_power and radiated_eirp are not given. The included files cover the other cases.
#
# first_given(a, b) is a if a is known, and b if it is not. max_given(a, b) is the greatest of those that are known.
format: 1
include: [common/transmitter, common/far-field, common/chains, common/duty, common/radiated, common/tolerance,
  common/solving]
settings_in: [reading/power, audit/power, exhibits/power]
examples_in: examples/common/power

definitions:
  power-chain:
    title: Available power, EIRP and ERP
    cite: 47 CFR 1.1307(b)(2), 2.1091(d)(2) and 2.1093(d)(4)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    note: >-
      The available power includes the tune-up tolerance, and is averaged over time. A consumer device may claim only a
      duty cycle that is inherent in the source.
    brief: [available_power, average_eirp, average_erp, dipole_gain, maximum_power]
    given:
      measured_power: in mW
      declared_power: in mW
      conducted_power: in mW
      radiated_eirp: in mW
      gain: in dBi
      directional_gain: in dBi
      assumed_gain: in dBi
      cable_loss: in dB
      declared_tolerance: in dB
      measured_tolerance: in dB
      duty_factor: in %
    steps:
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
      dipole_gain:
        title: Gain of a half-wave dipole
        symbol: G_d
        unit: dBi
        formula: 2.15
      maximum_power:
        title: Maximum power
        symbol: P_max
        unit: mW
        formula: max_given(measured_power, declared_power)
      antenna_gain:
        title: Antenna gain
        symbol: G
        unit: dBi
        formula: first_given(gain, directional_gain, assumed_gain)
      net_gain:
        title: Numeric gain, less cable loss
        symbol: g
        formula: 10^((antenna_gain - cable_loss) / 10)
      maximum_eirp:
        title: Maximum EIRP
        symbol: EIRP_max
        note:
          - Only the first case applies to a device that gives no radiated figure.
          - If the tune-up power is above the measured conducted power, a radiated figure is raised by the same factor.
          - >-
            With no conducted power, a radiated figure may be higher than the tune-up maximum and the gain give. It is then
            taken as measured at the nominal tune-up power, and is raised by the tolerance.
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

outputs:
  frequency_mhz: frequency in MHz
  distance_mm: distance in mm
  power_mw: available_power in mW
  eirp_mw: average_eirp in mW
  erp_mw: average_erp in mW
