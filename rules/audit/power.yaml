# What `audit` takes a report's power figures to mean, and which differences it can explain.
#
# Under `instead`, a symbol takes the value of a formula in place of its own. A list gives alternatives.
format: 1

audit:
  claims:
    power: [maximum_power in mW, available_power in mW]
    tune_up: [maximum_power in mW]
    gain: [antenna_gain in dBi]
    eirp: [maximum_eirp in mW, average_eirp in mW]
    erp: [maximum_erp in mW, average_erp in mW]

  passing_words: [pass, passed, passes, "yes", compliance, complies, complied, comply, compiles, excluded, exempted,
                  met, ok, p, conform, conforms, bestanden, conforme, cumple, 通过, 通過, 符合, 合格, 適合, 적합]
  exempting_words: [excluded, exempted]
  failing_words: [fail, failed, fails, "no", non-compliant, not compliant, not met, not exempt, 不符合, 不合格, 不適合]

  hidden_digits: 2 %
  rounding: 5 %
  carrying: 8 %
  rounded:
    - field_eirp in dBm
    - maximum_power in dBm
    - maximum_power in mW
    - net_gain
    - maximum_eirp in dBm
    - maximum_eirp in mW
    - available_power in mW
    - average_erp in mW

  conventions:
    field-constant:
      title: another field constant
      note: 104.7424 and 104.8424 are the 95.2 and 95.3 that labs subtract at 3 m.
      given: { K: field_constant }
      instead: { K: [104.8, 104.7, 104.7424, 104.77, 104.8424, 104.77121254719663] }
    dipole-gain:
      title: another figure for the gain of a dipole
      given: { G: dipole_gain in dBi }
      instead: { G: [2.17, 10 * log10(1.64)] }
    measured-figure:
      title: the measured figure, which is under the tune-up maximum
      for: [power, eirp, erp]
      given: { P: maximum_power in mW, measured: measured_power in mW }
      when: tune_up is given
      instead: { P: measured }
    round-power:
      title: a round power for a figure in dBm, such as 500 mW for 27 dBm
      given: { P: maximum_power in mW }
      within: 0.5 %
      instead: { P: ["round(P, -1)", "round(P, -2)"] }
    near-field-measurement:
      title: an EIRP from a field measured inside λ/2π, where that is unreliable
      given: { allowed: allow_near_field }
      when: field_strength is given and field_eirp is not given
      instead: { allowed: "yes" }
    peak-power:
      title: the duty cycle not applied, which is on the safe side
      given: { duty: duty_factor in % }
      instead: { duty: 100 }

  slips:
    erp-for-power:
      title: ERP in place of the available power
      given: { P: available_power in mW, ERP: average_erp in mW }
      instead: { P: ERP }
    eirp-for-power:
      title: EIRP in place of the available power
      given: { P: available_power in mW, EIRP: average_eirp in mW }
      instead: { P: EIRP }
    erp-for-eirp:
      title: ERP in place of EIRP
      given: { EIRP: average_eirp in mW, ERP: average_erp in mW }
      instead: { EIRP: ERP }
    eirp-for-erp:
      title: EIRP in place of ERP
      given: { G: dipole_gain in dBi }
      instead: { G: 0 }
    gain-in-dbi:
      title: the gain in dBi used as a numeric gain
      given: { numeric: net_gain, G: antenna_gain in dBi }
      instead: { numeric: G }
    gain-column-in-dbi:
      title: the gain in dBi used as a numeric gain
      for: [gain]
      given: { G: antenna_gain in dBi }
      instead: { G: 10 * log10(G) }
    no-gain:
      title: the antenna gain left out
      given: { numeric: net_gain }
      instead: { numeric: 1 }
    power-in-dbm:
      title: the power in dBm used as if it were in mW
      given: { P: maximum_power in mW }
      instead: { P: 10 * log10(P) }
    no-tolerance:
      title: the tolerance left out
      given:
        tolerance: in dB
        on_power: power.plus_minus
        on_tune_up: tune_up.plus_minus
        on_eirp: eirp.plus_minus
        on_erp: erp.plus_minus
        on_field: field_strength.plus_minus
      instead: { tolerance: 0, on_power: 0, on_tune_up: 0, on_eirp: 0, on_erp: 0, on_field: 0 }
    no-tune-up:
      title: the measured power in place of the tune-up maximum
      given: { P: maximum_power in mW, measured: measured_power in mW }
      instead: { P: measured }
