# The FCC's exposure limits. The rules that use them are in the other files of this folder.
format: 1
include: [common/transmitter]
examples_in: examples/fcc/limits

definitions:
  mpe-limits:
    title: Limits for maximum permissible exposure (MPE)
    cite: 47 CFR 1.1310(e)(1), Table 1
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    note: Neighbouring rows share an edge, and the rule does not say which row applies there. The lower limit is used.
    brief: [S_general, E_general, H_general, S_occupational, E_occupational, H_occupational]
    given: { f: frequency in MHz }
    steps:
      S_general:
        title: Power density limit for the public
        symbol: S_gen
        note: The limit in the regulation jumps at 1.34 MHz.
        unit: mW/cm²
        on_edge: lower
        outside: none
        table:
          0.3 <= f <= 1.34: 100
          1.34 <= f <= 30: 180 / f^2
          30 <= f <= 300: 0.2
          300 <= f <= 1500: f / 1500
          1500 <= f <= 100000: 1.0
      E_general:
        title: Electric field limit for the public
        symbol: E_gen
        note: The limit in the regulation jumps at 1.34 and 30 MHz.
        unit: V/m
        on_edge: lower
        outside: none
        table:
          0.3 <= f <= 1.34: 614
          1.34 <= f <= 30: 824 / f
          30 <= f <= 300: 27.5
      H_general:
        title: Magnetic field limit for the public
        symbol: H_gen
        note: The limit in the regulation jumps at 1.34 MHz.
        unit: A/m
        on_edge: lower
        outside: none
        table:
          0.3 <= f <= 1.34: 1.63
          1.34 <= f <= 30: 2.19 / f
          30 <= f <= 300: 0.073
      S_occupational:
        title: Power density limit for workers
        symbol: S_occ
        unit: mW/cm²
        on_edge: lower
        outside: none
        table:
          0.3 <= f <= 3: 100
          3 <= f <= 30: 900 / f^2
          30 <= f <= 300: 1.0
          300 <= f <= 1500: f / 300
          1500 <= f <= 100000: 5
      E_occupational:
        title: Electric field limit for workers
        symbol: E_occ
        unit: V/m
        on_edge: lower
        outside: none
        table:
          0.3 <= f <= 3: 614
          3 <= f <= 30: 1842 / f
          30 <= f <= 300: 61.4
      H_occupational:
        title: Magnetic field limit for workers
        symbol: H_occ
        unit: A/m
        on_edge: lower
        outside: none
        table:
          0.3 <= f <= 3: 1.63
          3 <= f <= 30: 4.89 / f
          30 <= f <= 300: 0.163
      S_limit:
        title: Power density limit
        symbol: S_lim
        unit: mW/cm²
        table:
          population is general: S_general
          population is occupational:
            cases:
              general_limits_only is yes: S_general
              otherwise: S_occupational
      E_limit:
        title: Electric field limit
        symbol: E_lim
        unit: V/m
        table:
          population is general: E_general
          population is occupational:
            cases:
              general_limits_only is yes: E_general
              otherwise: E_occupational
      H_limit:
        title: Magnetic field limit
        symbol: H_lim
        unit: A/m
        table:
          population is general: H_general
          population is occupational:
            cases:
              general_limits_only is yes: H_general
              otherwise: H_occupational

  sar-limits:
    title: Limits for specific absorption rate (SAR)
    cite: 47 CFR 1.1310(b) and (c)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    note: Peak SAR is averaged over 1 g, or over 10 g in an extremity.
    brief: [SAR_general, SAR_occupational, whole_body_limit]
    given: { f: frequency in MHz, peak: measured_sar in W/kg, whole_body: measured_whole_body_sar in W/kg }
    steps:
      SAR_general:
        title: Peak SAR limit for the public
        symbol: SAR_gen
        unit: W/kg
        table:
          body_part is head-body: 1.6
          body_part is extremity: 4
      SAR_occupational:
        title: Peak SAR limit for workers
        symbol: SAR_occ
        unit: W/kg
        table:
          body_part is head-body: 8
          body_part is extremity: 20
      SAR_limit:
        title: Peak SAR limit
        symbol: SAR_lim
        unit: W/kg
        table:
          population is general: SAR_general
          population is occupational:
            cases:
              general_limits_only is yes: SAR_general
              otherwise: SAR_occupational
      whole_body_limit:
        title: Whole-body SAR limit
        symbol: SAR_wb,lim
        unit: W/kg
        cases:
          population is general or general_limits_only is yes: 0.08
          otherwise: 0.4
    warnings:
      - code: measurement-unused
        when: max_given(peak, whole_body) is given and f > 6000
        message: The SAR limits end at 6 GHz, so the measured SAR is not used.

  unlicensed-devices:
    title: U-NII and unlicensed PCS devices
    cite: 47 CFR 2.1091(d)(1) and 2.1093(d)(1)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    note: >-
      These devices always take the general-population limits. A transmitter is one if its name, band or channel says
      so, or if general_limits_only is yes. Other services use the same frequencies, so a frequency alone gives only a
      warning.
    given: { f: frequency in MHz }
    warnings:
      - code: general-limits-apply
        when: population is occupational and general_limits_only is yes
        message: A U-NII or unlicensed PCS device may not use the occupational limits, so the general-population limits apply.
      - code: may-be-u-nii
        when: >-
          population is occupational and general_limits_only is unknown and (1920 <= f <= 1930 or 5150 <= f <= 7125)
        message: >-
          The occupational limits are used at {f}, but a U-NII device (such as Wi-Fi) or an unlicensed PCS device (such as
          DECT) may not use them. Set general_limits_only to yes for such a device, or to no for any other.

  device-category:
    title: Portable and mobile devices
    cite: 47 CFR 2.1091(b) and 2.1093(b)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    replaceable: true
    brief: []
    note: The distance decides the category, whichever one is declared. A device at exactly 20 cm is mobile.
    given: { d: distance in cm, f: frequency in GHz }
    steps:
      mobile_distance:
        title: Minimum distance of a mobile device
        symbol: d_mob
        unit: cm
        formula: 20
      in_SAR_range:
        title: 1 if the SAR limits apply at this frequency, else 0
        symbol: k_SAR
        cases:
          0.0001 <= f <= 6: 1
          otherwise: 0
      in_any_range:
        title: 1 if any limit applies at this frequency, else 0
        symbol: k_any
        cases:
          0.0001 <= f <= 100: 1
          otherwise: 0
    warnings:
      - code: category-mismatch
        when: category is not portable and d < mobile_distance
        message: The device is declared {category}, but at {d} it is assessed as portable.
      - code: category-mismatch
        when: category is portable and d >= mobile_distance
        message: The device is declared portable, but at {d} it is assessed as mobile. Check the distance.
    advice:
      - when: (d < mobile_distance or implant is yes) and in_SAR_range == 1
        message: >-
          Have SAR evaluated and give the result as measured_sar, or lower the power, or move the antenna further from
          the body.
      - when: d < mobile_distance and in_SAR_range == 0 and in_any_range == 1
        message: >-
          At this distance, the power density must be measured or modelled. Give the result as measured_power_density.
      - when: in_any_range == 0
        message: This pack has no limit at this frequency. Ask the FCC how to evaluate it.
