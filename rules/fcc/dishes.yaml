# The beam of a dish, and the safe distances of any antenna.
format: 1
include: [common/power, common/far-field, common/reflection, fcc/limits]
settings_in: [audit/fcc/dishes, exhibits/fcc/dishes]
examples_in: examples/fcc/dishes

definitions:
  dish:
    title: Dishes
    cite: OET Bulletin 65, aperture antennas
    verified: quoted
    source: OET Bulletin 65, Edition 97-01, as quoted in the exhibit of FCC file SES-LIC-20151231-00980.
    note: A diameter that the gain shows to be under 10 % efficient is not used.
    brief: [near_field_end, far_field_start, S_near, S_dish]
    given:
      aperture_diameter: in cm
      efficiency: aperture_efficiency in %
      R: distance in cm
      wavelength: in cm
      P: available_power in mW
      EIRP: average_eirp in mW
      G: antenna_gain in dBi
      L: cable_loss in dB
      S_limit: in mW/cm²
    steps:
      least_near_field:
        title: Minimum extent of the near field for this gain
        symbol: R_nf,min
        unit: cm
        formula: wavelength * 10^(G / 10) / (4 * pi^2)
      gain_efficiency:
        title: Efficiency that the gain shows
        symbol: η_G
        unit: "%"
        formula: 100 * 10^(G / 10) * (wavelength / (pi * aperture_diameter))^2
      dish_efficiency:
        title: Aperture efficiency
        symbol: η_d
        note: If the efficiency that the gain shows is over 5 % higher than the stated one, it is used instead.
        unit: "%"
        cases:
          efficiency is not given: 100
          gain_efficiency > 1.05 * efficiency: min(gain_efficiency, 100)
          otherwise: efficiency
      dish_diameter:
        title: Diameter of the dish
        symbol: D_d
        unit: cm
        cases:
          aperture_diameter is not given: none
          gain_efficiency < 10: none
          otherwise: aperture_diameter
      feed_power:
        title: Time-averaged power at the feed
        symbol: P_feed
        unit: mW
        note: A stated EIRP may show more than the stated power does.
        formula: max(P / 10^(L / 10), EIRP / 10^(G / 10))
      near_field_end:
        title: End of the near field
        symbol: R_nf
        unit: cm
        formula: dish_diameter^2 / (4 * wavelength)
      far_field_start:
        title: Start of the far field
        symbol: R_ff
        unit: cm
        formula: 0.6 * dish_diameter^2 / wavelength
      S_surface:
        title: Power density at the reflector
        symbol: S_surf
        note: This is 4P/A. Some exhibits print half of it.
        unit: mW/cm²
        formula: 16 * feed_power / (pi * dish_diameter^2)
      S_ground:
        title: Power density between the reflector and the ground
        symbol: S_gnd
        for_information: true
        unit: mW/cm²
        formula: S_surface / 4
      S_near:
        title: Near-field power density
        symbol: S_nf
        unit: mW/cm²
        formula: reflection * 16 * dish_efficiency / 100 * feed_power / (pi * dish_diameter^2)
      S_far:
        title: Power density where the far field starts
        symbol: S_ff
        unit: mW/cm²
        formula: reflection * EIRP / (4 * pi * far_field_start^2)
      S_dish:
        title: Power density on the axis of the dish
        symbol: S_axis
        unit: mW/cm²
        cases:
          dish_diameter is not given or R > far_field_start: none
          R <= near_field_end: S_near
          R < far_field_start: S_near * near_field_end / R
          otherwise: max(S_near * near_field_end / R, S_far)
    warnings:
      - code: diameter-not-used
        when: aperture_diameter is given and G is given and dish_diameter is not given
        message: >-
          A dish of {aperture_diameter} would have far more gain than {G}, so the diameter is not used. Check both.
      - code: efficiency-raised
        when: efficiency is given and dish_efficiency > efficiency
        message: The gain shows an aperture efficiency of {dish_efficiency}, which is used in place of {efficiency}.
      - code: reflector-surface
        when: aperture_diameter is given and S_surface > S_limit
        message: At the reflector the power density is {S_surface}, over the limit of {S_limit}. Keep people away from it.

  safe-distances:
    title: Safe distances
    cite: 47 CFR 1.1310(e)(1); OET Bulletin 65
    verified: quoted
    source: OET Bulletin 65, Edition 97-01, page 18, as quoted in the exhibit of FCC ID 2AWYQ-CB09.
    note: Each is the distance at which the formula meets the limit, even if that is too close to show compliance.
    given:
      EIRP: average_eirp in mW
      S_limit: in mW/cm²
      S_near: in mW/cm²
      S_far: in mW/cm²
      near_field_end: in cm
      far_field_start: in cm
    steps:
      R_dish:
        title: Safe distance, if it is closer than the far field of the dish
        symbol: R_d
        unit: cm
        cases:
          S_near is not given or S_far > S_limit: none
          S_near <= S_limit: 0
          otherwise: min(near_field_end * S_near / S_limit, far_field_start)
      safe_distance:
        title: Safe distance
        symbol: R_safe
        unit: cm
        formula: first_given(R_dish, sqrt(reflection * EIRP / (4 * pi * S_limit)))
