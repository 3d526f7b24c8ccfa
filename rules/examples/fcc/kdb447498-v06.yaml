# The examples of fcc/kdb447498-v06.yaml.
format: 1

examples:
  exclusion-terms:
    - computed: from the wording of 4.3.1 a)
      cases:
        - { with: { distance: 0 mm }, expect: { d_least: 5 mm, d_rounded: 5 mm, "N": 3.0 } }
        - { with: { distance: 5.49 mm }, expect: { d_least: 5.49 mm, d_rounded: 5 mm } }
        - { with: { distance: 5.5 mm }, expect: { d_rounded: 6 mm } }
        - { with: { body_part: extremity }, expect: { "N": 7.5 } }

  estimated-sar:
    - published: FCC ID 2AN3WM5PAPERMONO
      with: { distance: 0 mm }
      cases:
        - { with: { frequency: 2480 MHz, power: 3.98 mW }, expect: { estimated_sar: 0.17 W/kg } }
        - { with: { frequency: 914.9 MHz, power: 14.13 mW }, expect: { estimated_sar: 0.36 W/kg } }
    - computed: from the formula, and on both sides of 50 mm after rounding
      with: { frequency: 2480 MHz, power: 3.98 mW }
      cases:
        - { with: { distance: 5 mm }, expect: { estimated_sar: 0.167139 W/kg } }
        - { with: { distance: 50.4 mm }, expect: { estimated_sar: 0.0165812 W/kg } }
        - { with: { distance: 50.5 mm }, expect: { estimated_sar: 0.4 W/kg } }
        - { with: { distance: 50.4 mm, body_part: extremity }, expect: { estimated_sar: 0.0066325 W/kg } }
        - { with: { distance: 50.5 mm, body_part: extremity }, expect: { estimated_sar: 1.0 W/kg } }

  group-terms:
    - computed: from the estimated SAR and the MPE ratio, on both sides of 20 cm and 6 GHz
      with: { frequency: 6000 MHz, power: 100 mW, gain: 0 dBi, distance: 19.99 cm }
      cases:
        - expect: { is_portable: 1, source_sar: 0.4 W/kg, source_mpe_ratio: 0 }
        - { with: { distance: 20 cm }, expect: { is_portable: 0, source_sar: 0 W/kg, source_mpe_ratio: 0.0198944 } }
        - { with: { distance: 20 cm, implant: "yes" }, expect: { is_portable: 1, source_sar: none } }
        - { with: { frequency: 6001 MHz }, expect: { is_portable: 0, source_mpe_ratio: none } }
        - { with: { frequency: 6001 MHz, measured_power_density: 0.3 mW/cm² }, expect: { source_mpe_ratio: 0.3 } }
        - { with: { distance: 5 mm }, expect: { source_sar: none }, note: It is not excluded. }
        - { with: { distance: 5 mm, measured_sar: 1.2 W/kg }, expect: { source_sar: 1.2 W/kg } }
        - { with: { distance: 5 mm, frequency: 40 MHz }, expect: { source_sar: 0.533333 W/kg } }

  sar-exclusion:
    - published: FCC ID 2AIT9-PJ-13-PJ-14
      with: { frequency: 433.9 MHz, tune_up: -12 ± 1 dBm, distance: 5 mm }
      expect: { unrounded: 0.0105, limit: 3.0, status: met }
    - published: FCC ID VYY1522A01
      with: { frequency: 433.92 MHz, field_strength: 64.20 dBuV/m @ 3 m, field_constant: 104.7, distance: 5 mm }
      expect: { unrounded: 0.0001, limit: 3.0, status: met }
    - published: KDB 447498 D01 v06, Appendix A
      with: { power: 1 mW }
      cases:
        - { with: { frequency: 150 MHz, distance: 50 mm }, expect: { threshold: 387 mW } }
        - { with: { frequency: 835 MHz, distance: 25 mm }, expect: { threshold: 82 mW } }
        - { with: { frequency: 2450 MHz, distance: 5 mm }, expect: { threshold: 10 mW } }
        - { with: { frequency: 5800 MHz, distance: 10 mm }, expect: { threshold: 12 mW } }
    - computed: from the formula, at the threshold; √f is 1 at 1 GHz
      with: { frequency: 1 GHz, distance: 10 mm }
      cases:
        - { with: { power: 30 mW }, expect: { value: 3.0, estimate: 0.4 W/kg, status: met, warnings: none } }
        - { with: { power: 31 mW }, expect: { value: 3.1, estimate: none, status: not-met, warnings: none } }
        - { with: { power: 30.4 mW }, expect: { value: 3.0, status: met, warnings: rounding-decides } }
        - { with: { power: 75 mW, body_part: extremity }, expect: { value: 7.5, status: met } }
        - { with: { power: 76 mW, body_part: extremity }, expect: { value: 7.6, status: not-met } }
    - computed: from the formula, where the prescribed rounding fails a source
      expect: { status: not-met, warnings: rounding-decides }
      cases:
        - { with: { frequency: 2402 MHz, power: 9.6 mW, distance: 5 mm }, expect: { value: 3.1, unrounded: 2.9757 } }
        - { with: { frequency: 1 GHz, power: 16.2 mW, distance: 5.4 mm }, expect: { value: 3.2, unrounded: 3.0 } }
        - note: The result is exactly 3.05, and a half rounds up.
          with: { frequency: 1960 MHz, power: 61 mW, distance: 28 mm }
          expect: { value: 3.1, warnings: none }
    - computed: from the conditions under which the rule applies
      with: { frequency: 2450 MHz, power: 1 mW, distance: 5 mm }
      cases:
        - { with: { frequency: 99.99 MHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100 MHz }, expect: { status: met } }
        - { with: { frequency: 6000 MHz }, expect: { status: met } }
        - { with: { frequency: 6001 MHz }, expect: { status: not-applicable, verdict: evaluation-required } }
        - { with: { distance: 50.4 mm }, expect: { status: met } }
        - { with: { distance: 50.5 mm }, expect: { status: not-applicable } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }

  sar-exclusion-beyond-50mm:
    - computed: from the formulas, at the edges in frequency
      with: { power: 1 mW, distance: 100 mm }
      cases:
        - { with: { frequency: 99.99 MHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100 MHz }, expect: { P50: 474.342 mW, limit: 507.675 mW } }
        - { with: { frequency: 1499 MHz }, expect: { limit: 622.182 mW } }
        - { with: { frequency: 1500 MHz }, expect: { limit: 622.474 mW } }
        - { with: { frequency: 1501 MHz }, expect: { limit: 622.434 mW } }
        - { with: { frequency: 6000 MHz }, expect: { limit: 561.237 mW } }
        - { with: { frequency: 6001 MHz }, expect: { status: not-applicable } }
        - { with: { frequency: 136-941 MHz }, expect: { limit: 369.93 mW }, note: The worst point is near 370 MHz. }
    - computed: from the formula, at the threshold and at the edges in distance
      with: { frequency: 4 GHz, power: 575 mW, distance: 100 mm }
      cases:
        - expect: { P50: 75 mW, limit: 575 mW, status: met }
        - { with: { power: 575.1 mW }, expect: { status: not-met } }
        - { with: { body_part: extremity }, expect: { P50: 187.5 mW, limit: 687.5 mW } }
        - { with: { distance: 50.4 mm }, expect: { status: not-applicable } }
        - { with: { distance: 50.5 mm }, expect: { limit: 80 mW } }
        - { with: { distance: 199.9 mm }, expect: { limit: 1574 mW } }
        - { with: { distance: 200 mm }, expect: { status: not-applicable } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }

  sar-exclusion-below-100mhz:
    - published: FCC ID 2AN3WM5PAPERMONO
      with: { frequency: 13.56 MHz, field_strength: 66.65 dBuV/m @ 3 m, distance: 0 mm, allow_near_field: "yes" }
      expect: { threshold: 443 mW, status: met }
    - computed: from the formula, at the edges in frequency
      with: { power: 1 mW, distance: 5 mm }
      cases:
        - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100 kHz }, expect: { limit: 948.683 mW } }
        - { with: { frequency: 99.99 MHz }, expect: { limit: 237.181 mW } }
        - { with: { frequency: 100 MHz }, expect: { status: not-applicable } }
    - computed: from the formulas, at the threshold and at the edges in distance
      with: { frequency: 10 MHz, power: 474.34164902526 mW, distance: 50 mm }
      cases:
        - expect: { factor: 2, ratio: 1, status: met }
        - { with: { power: 474.4 mW }, expect: { status: not-met } }
        - { with: { body_part: extremity }, expect: { limit: 1185.85 mW } }
        - { with: { distance: 50.01 mm }, expect: { limit: 948.697 mW } }
        - { with: { distance: 199.9 mm }, expect: { limit: 1148.55 mW } }
        - { with: { distance: 200 mm }, expect: { status: not-applicable } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }

  sar-sum:
    - computed: from the sum of the SAR and MPE ratios
      with: { frequency: 2450 MHz, power: 1 W, gain: 0 dBi, distance: 5 mm }
      cases:
        - sources: [{ power: 4 mW }, { distance: 20 cm }]
          expect: { value: 0.303294, status: met, rule: sar-sum }
        - { sources: [{ measured_sar: 0.8 W/kg }, { measured_sar: 0.8 W/kg }], expect: { value: 1, status: met } }
        - { sources: [{ measured_sar: 0.8 W/kg }, { measured_sar: 0.801 W/kg }], expect: { status: not-met } }
        - sources: [{ measured_sar: 0.8 W/kg }, { measured_sar: 1 W/kg, body_part: extremity }]
          expect: { value: 0.75 }
        - sources: [{ measured_sar: 1.5 W/kg }, { distance: 20 cm }]
          expect: { value: 1.13644, verdict: evaluation-required, advice: Give measured_sar }
        - note: The second source is not excluded, and has no measured SAR.
          sources: [{ power: 4 mW }, { power: 1 W }]
          expect: { status: not-applicable, verdict: evaluation-required }
        - sources: [{ distance: 20 cm }, { distance: 20 cm }]
          expect: { status: not-applicable, verdict: compliant, rule: mpe-sum }

  peak-separation:
    - computed: from the formula, on both sides of the rounding at each limit
      with: { frequency: 2450 MHz, power: 1 W, gain: 0 dBi, distance: 5 mm }
      sources: [{ measured_sar: 1 W/kg }, { measured_sar: 1.25 W/kg }]
      cases:
        - { with: { peak_separation: 150 mm }, expect: { SPLSR: 0.02, one_gram: 1, rule: peak-separation } }
        - { with: { peak_separation: 75.01 mm }, expect: { SPLSR: 0.04, value: 1, limit: 1, status: met } }
        - { with: { peak_separation: 75 mm }, expect: { SPLSR: 0.05, status: not-met }, note: Exactly 0.045. }
        - { with: { peak_separation: 32.2 mm, body_part: extremity }, expect: { SPLSR: 0.1, value: 1, status: met } }
        - { with: { peak_separation: 32.1 mm, body_part: extremity }, expect: { SPLSR: 0.11, status: not-met } }
        - { expect: { status: not-applicable, verdict: evaluation-required }, note: The separation is unknown. }
    - computed: from the conditions on the sources
      with: { frequency: 2450 MHz, power: 1 W, distance: 5 mm, measured_sar: 1 W/kg, peak_separation: 10 cm }
      cases:
        - { sources: [{ body_part: extremity }, { body_part: head-body }], expect: { SPLSR_limit: 0.04 } }
        - { sources: [{ distance: 5 mm }, { distance: 20 cm, gain: 0 dBi }], expect: { status: not-applicable } }
        - sources: [{ distance: 5 mm }, { distance: 5 mm }, { distance: 20 cm, measured_power_density: 1 mW/cm² }]
          expect: { status: met }
        - sources: [{ distance: 5 mm }, { distance: 5 mm }, { distance: 20 cm, measured_power_density: 1.001 mW/cm² }]
          expect: { status: not-applicable }
