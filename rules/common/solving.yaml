# What `solve` needs to find the highest power or gain. No verdict depends on this file.
#
# This file is a part of common/power.yaml.
format: 1
include: [common/transmitter]
examples_in: examples/common/solving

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

definitions:
  present-gain:
    title: The gain that stays fixed when solve varies the power
    cite: 47 CFR 1.1307(b)(2)
    note: A radiated figure can show more gain than the stated one. It would rise with the power, so the greater gain is used.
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
    note: A cap is not an exposure limit, so no verdict depends on it. It applies to the maximum power, not the average.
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
