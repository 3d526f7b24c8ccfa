# The FCC's exposure limits. The rules that use them are in the other files of this folder.
format: 1
include: [common/transmitter]

definitions:
  mpe-limits:
    title: Limits for maximum permissible exposure (MPE)
    cite: 47 CFR 1.1310(e)(1), Table 1
    verified: rule-text
    note: >-
      The rows share their edges, and the rule does not say which row owns one: the lower limit is taken.
      General-population limits are averaged over 30 minutes, occupational ones over 6.
    given: { f: frequency in MHz }
    steps:
      S_general:
        title: Power density limit, general population
        note: The rule's rows do not meet exactly at 1.34 MHz.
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
        title: Electric field limit, general population
        note: The rule's rows do not meet exactly at 1.34 and 30 MHz.
        unit: V/m
        on_edge: lower
        outside: none
        table:
          0.3 <= f <= 1.34: 614
          1.34 <= f <= 30: 824 / f
          30 <= f <= 300: 27.5
      H_general:
        title: Magnetic field limit, general population
        note: The rule's rows do not meet exactly at 1.34 MHz.
        unit: A/m
        on_edge: lower
        outside: none
        table:
          0.3 <= f <= 1.34: 1.63
          1.34 <= f <= 30: 2.19 / f
          30 <= f <= 300: 0.073
      S_occupational:
        title: Power density limit, occupational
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
        title: Electric field limit, occupational
        unit: V/m
        on_edge: lower
        outside: none
        table:
          0.3 <= f <= 3: 614
          3 <= f <= 30: 1842 / f
          30 <= f <= 300: 61.4
      H_occupational:
        title: Magnetic field limit, occupational
        unit: A/m
        on_edge: lower
        outside: none
        table:
          0.3 <= f <= 3: 1.63
          3 <= f <= 30: 4.89 / f
          30 <= f <= 300: 0.163
      S_limit:
        title: Power density limit
        unit: mW/cm²
        table:
          population is general: S_general
          population is occupational: S_occupational
      E_limit:
        title: Electric field limit
        unit: V/m
        table:
          population is general: E_general
          population is occupational: E_occupational
      H_limit:
        title: Magnetic field limit
        unit: A/m
        table:
          population is general: H_general
          population is occupational: H_occupational
    examples:
      - computed: from Table 1, for the general population, on each edge and on both sides of it
        cases:
          - { with: { frequency: 0.2999 MHz }, expect: { S_limit: none, E_limit: none, H_limit: none } }
          - { with: { frequency: 0.3 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
          - { with: { frequency: 1.339 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
          - { with: { frequency: 1.34 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
          - with: { frequency: 1.341 MHz }
            expect: { S_limit: 100.1 mW/cm², E_limit: 614.47 V/m, H_limit: 1.6331 A/m }
          - with: { frequency: 29.98 MHz }
            expect: { S_limit: 0.20027 mW/cm², E_limit: 27.485 V/m, H_limit: 0.073049 A/m }
          - { with: { frequency: 30 MHz }, expect: { S_limit: 0.2 mW/cm², E_limit: 27.467 V/m, H_limit: 0.073 A/m } }
          - { with: { frequency: 30.02 MHz }, expect: { S_limit: 0.2 mW/cm², E_limit: 27.5 V/m, H_limit: 0.073 A/m } }
          - { with: { frequency: 299.8 MHz }, expect: { S_limit: 0.2 mW/cm², E_limit: 27.5 V/m, H_limit: 0.073 A/m } }
          - { with: { frequency: 300 MHz }, expect: { S_limit: 0.2 mW/cm², E_limit: 27.5 V/m, H_limit: 0.073 A/m } }
          - { with: { frequency: 300.2 MHz }, expect: { S_limit: 0.20013 mW/cm², E_limit: none, H_limit: none } }
          - { with: { frequency: 1499 MHz }, expect: { S_limit: 0.99933 mW/cm² } }
          - { with: { frequency: 1500 MHz }, expect: { S_limit: 1 mW/cm² } }
          - { with: { frequency: 1501 MHz }, expect: { S_limit: 1 mW/cm² } }
          - { with: { frequency: 100000 MHz }, expect: { S_limit: 1 mW/cm² } }
          - { with: { frequency: 100001 MHz }, expect: { S_limit: none } }
      - computed: from Table 1, for workers, on each edge and on both sides of it
        with: { population: occupational }
        cases:
          - { with: { frequency: 0.2999 MHz }, expect: { S_limit: none, E_limit: none, H_limit: none } }
          - { with: { frequency: 0.3 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
          - { with: { frequency: 2.998 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
          - { with: { frequency: 3 MHz }, expect: { S_limit: 100 mW/cm², E_limit: 614 V/m, H_limit: 1.63 A/m } }
          - with: { frequency: 3.002 MHz }
            expect: { S_limit: 99.867 mW/cm², E_limit: 613.59 V/m, H_limit: 1.6289 A/m }
          - with: { frequency: 29.98 MHz }
            expect: { S_limit: 1.0013 mW/cm², E_limit: 61.441 V/m, H_limit: 0.16311 A/m }
          - { with: { frequency: 30 MHz }, expect: { S_limit: 1 mW/cm², E_limit: 61.4 V/m, H_limit: 0.163 A/m } }
          - { with: { frequency: 30.02 MHz }, expect: { S_limit: 1 mW/cm², E_limit: 61.4 V/m, H_limit: 0.163 A/m } }
          - { with: { frequency: 299.8 MHz }, expect: { S_limit: 1 mW/cm², E_limit: 61.4 V/m, H_limit: 0.163 A/m } }
          - { with: { frequency: 300 MHz }, expect: { S_limit: 1 mW/cm², E_limit: 61.4 V/m, H_limit: 0.163 A/m } }
          - { with: { frequency: 300.2 MHz }, expect: { S_limit: 1.0007 mW/cm², E_limit: none, H_limit: none } }
          - { with: { frequency: 1499 MHz }, expect: { S_limit: 4.9967 mW/cm² } }
          - { with: { frequency: 1500 MHz }, expect: { S_limit: 5 mW/cm² } }
          - { with: { frequency: 1501 MHz }, expect: { S_limit: 5 mW/cm² } }
          - { with: { frequency: 100000 MHz }, expect: { S_limit: 5 mW/cm² } }
          - { with: { frequency: 100001 MHz }, expect: { S_limit: none } }

  sar-limits:
    title: Limits for specific absorption rate (SAR)
    cite: 47 CFR 1.1310(b) and (c)
    verified: rule-text
    note: A value equal to its limit complies. SAR is averaged over 1 g of tissue, or over 10 g in an extremity.
    given: { f: frequency in MHz, peak: measured_sar in W/kg, whole_body: measured_whole_body_sar in W/kg }
    steps:
      SAR_general:
        title: Peak SAR limit, general population
        unit: W/kg
        table:
          body_part is head-body: 1.6
          body_part is extremity: 4
      SAR_occupational:
        title: Peak SAR limit, occupational
        unit: W/kg
        table:
          body_part is head-body: 8
          body_part is extremity: 20
      SAR_limit:
        title: Peak SAR limit
        unit: W/kg
        table:
          population is general: SAR_general
          population is occupational: SAR_occupational
      whole_body_limit:
        title: Whole-body SAR limit
        unit: W/kg
        table:
          population is general: 0.08
          population is occupational: 0.4
    warnings:
      - code: measurement-unused
        when: max_given(peak, whole_body) is given and f > 6000
        message: SAR limits end at 6 GHz, so a measured SAR does not count above that.
    examples:
      - computed: from the limits in the rule
        cases:
          - expect: { SAR_limit: 1.6 W/kg, whole_body_limit: 0.08 W/kg }
          - { with: { body_part: extremity }, expect: { SAR_limit: 4 W/kg } }
          - { with: { population: occupational }, expect: { SAR_limit: 8 W/kg, whole_body_limit: 0.4 W/kg } }
          - { with: { population: occupational, body_part: extremity }, expect: { SAR_limit: 20 W/kg } }
      - computed: from the end of the SAR limits at 6 GHz
        cases:
          - { with: { frequency: 6000 MHz, measured_sar: 1 W/kg }, expect: { warnings: none } }
          - { with: { frequency: 6001 MHz, measured_sar: 1 W/kg }, expect: { warnings: measurement-unused } }
          - { with: { frequency: 6001 MHz, measured_whole_body_sar: 1 W/kg }, expect: { warnings: measurement-unused } }
          - { with: { frequency: 6001 MHz }, expect: { warnings: none } }

  device-category:
    title: Portable and mobile devices
    cite: 47 CFR 2.1091(b) and 2.1093(b)
    verified: rule-text
    note: Distance decides, whatever category is declared. Exactly 20 cm is mobile, as labs take it.
    given: { d: distance in cm, f: frequency in GHz }
    steps:
      mobile_distance:
        title: Least distance of a mobile or fixed device
        unit: cm
        formula: 20
      in_SAR_range:
        title: 1 where the SAR limits hold, else 0
        cases:
          0.0001 <= f <= 6: 1
          otherwise: 0
      in_any_range:
        title: 1 where a SAR or MPE limit holds, else 0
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
      - when: d < mobile_distance and in_SAR_range == 1 or implant is yes and in_SAR_range == 1
        message: >-
          Have SAR evaluated and give the result as measured_sar, or lower the power, or move the antenna further from
          the body.
      - when: d < mobile_distance and in_SAR_range == 0 and in_any_range == 1
        message: >-
          This close, power density must be measured or modelled. Give the result as measured_power_density.
      - when: in_any_range == 0
        message: This pack holds no limit at this frequency. Ask the FCC how to evaluate it.
    examples:
      - computed: from the edge at 20 cm
        cases:
          - { with: { category: mobile, distance: 19.99 cm }, expect: { warnings: category-mismatch } }
          - { with: { category: mobile, distance: 20 cm }, expect: { warnings: none } }
          - { with: { category: portable, distance: 19.99 cm }, expect: { warnings: none } }
          - { with: { category: portable, distance: 20 cm }, expect: { warnings: category-mismatch } }
          - { with: { distance: 5 mm }, expect: { warnings: none } }
      - computed: from the ranges of the SAR and MPE limits, for a source that nothing exempts
        with: { power: 1 kW, gain: 0 dBi, distance: 5 mm }
        cases:
          - { with: { frequency: 99.99 kHz }, expect: { in_SAR_range: 0, advice: holds no limit } }
          - { with: { frequency: 100 kHz }, expect: { advice: Have SAR evaluated } }
          - { with: { frequency: 6000 MHz }, expect: { advice: Have SAR evaluated } }
          - { with: { frequency: 6001 MHz }, expect: { advice: measured or modelled } }
          - { with: { frequency: 100 GHz }, expect: { advice: measured or modelled } }
          - { with: { frequency: 100.01 GHz }, expect: { advice: holds no limit } }
      - computed: from the same ranges, at 20 cm, where only an implant needs SAR
        with: { power: 1 kW, gain: 0 dBi, distance: 20 cm }
        expect: { advice: none }
        cases:
          - with: { frequency: 100 kHz }
          - with: { frequency: 100 GHz }
          - { with: { frequency: 100 kHz, implant: "yes" }, expect: { advice: Have SAR evaluated } }
          - { with: { frequency: 6000 MHz, implant: "yes" }, expect: { advice: Have SAR evaluated } }
          - with: { frequency: 6001 MHz, implant: "yes" }
