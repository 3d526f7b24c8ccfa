# The examples of fcc/kdb447498-d04.yaml.
format: 1

examples:
  erp-for-exemptions:
    - computed: from the condition on the antenna
      with: { power: 5 mW }
      cases:
        - expect: { exemption_erp: none }
        - { with: { small_antenna: "yes" }, expect: { exemption_erp: 5 mW } }
        - { with: { small_antenna: "yes", gain: 10 dBd }, expect: { exemption_erp: 50 mW } }
        - { with: { gain: 10 dBd }, expect: { exemption_erp: 50 mW } }

  one-milliwatt:
    - computed: from the threshold and the ends of its range
      with: { frequency: 2450 MHz, power: 0 dBm }
      cases:
        - expect: { ratio: 1, status: met, verdict: exempt }
        - { with: { power: 1.001 mW }, expect: { status: not-met } }
        - { with: { gain: 20 dBi, distance: 0 mm, implant: "yes" }, expect: { status: met } }
        - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100 kHz }, expect: { status: met } }
        - { with: { frequency: 100 GHz }, expect: { status: met } }
        - { with: { frequency: 100.01 GHz }, expect: { status: not-applicable } }
    - computed: from the field strength of FCC ID VYYDM28LEUSH228V0, at 0 dBi
      note: That report holds its ERP of 0.78 mW against 1 mW, but the rule is about available power.
      with: { frequency: 433.92 MHz, field_strength: 96.30 dBuV/m @ 3 m }
      expect: { value: 1.27974 mW, status: not-met, verdict: incomplete }

  sar-based:
    - published: FCC ID VYY-DD1146H
      with: { frequency: 433.92 MHz, power: -9 dBm, gain: 0 dBi, distance: 5 mm }
      expect: { Pth: 23.17 mW, value: 0.13 mW, ratio: 0.01, status: met }
    - published: FCC 19-126, Table 1
      with: { power: 1 mW, gain: 0 dBi }
      cases:
        - { with: { frequency: 300 MHz, distance: 5 mm }, expect: { Pth: 39 mW } }
        - { with: { frequency: 300 MHz, distance: 20 mm }, expect: { Pth: 110 mW } }
        - { with: { frequency: 450 MHz, distance: 10 mm }, expect: { Pth: 44 mW } }
        - { with: { frequency: 835 MHz, distance: 5 mm }, expect: { Pth: 9.2 mW } }
        - { with: { frequency: 835 MHz, distance: 15 mm }, expect: { Pth: 44 mW } }
    - computed: from the formula, at the edges in frequency
      with: { power: 1 mW, gain: 0 dBi, distance: 5 mm }
      cases:
        - { with: { frequency: 299.9 MHz }, expect: { status: not-applicable } }
        - { with: { frequency: 300 MHz }, expect: { limit: 38.8826 mW } }
        - { with: { frequency: 1499 MHz }, expect: { ERP20: 3057.96 mW, limit: 4.06859 mW } }
        - { with: { frequency: 1500 MHz }, expect: { ERP20: 3060 mW, limit: 4.06478 mW } }
        - { with: { frequency: 1501 MHz }, expect: { ERP20: 3060 mW, limit: 4.06261 mW } }
        - { with: { frequency: 6000 MHz }, expect: { limit: 1.33896 mW } }
        - { with: { frequency: 6001 MHz }, expect: { status: not-applicable } }
    - computed: from the formula, at the edges in distance
      with: { frequency: 2450 MHz, power: 1 mW, gain: 0 dBi }
      cases:
        - { with: { distance: 0 mm }, expect: { limit: 2.74383 mW } }
        - { with: { distance: 4.999 mm }, expect: { limit: 2.74383 mW, unverified: "yes" } }
        - { with: { distance: 5 mm }, expect: { limit: 2.74383 mW, unverified: "no" } }
        - { with: { distance: 5.001 mm }, expect: { limit: 2.74488 mW } }
        - { with: { distance: 19.99 cm }, expect: { limit: 3057.09 mW } }
        - { with: { distance: 19.99 cm, body_part: extremity }, expect: { limit: 7642.73 mW } }
        - { with: { distance: 20 cm, body_part: extremity }, expect: { limit: 3060 mW } }
        - { with: { distance: 20.01 cm }, expect: { limit: 3060 mW } }
        - { with: { distance: 40 cm }, expect: { limit: 3060 mW } }
        - { with: { distance: 40.01 cm }, expect: { status: not-applicable } }
    - computed: from the greater of available power and ERP, at the threshold; Pth is 60/√f at 2 cm
      with: { frequency: 4 GHz, distance: 2 cm }
      cases:
        - { with: { power: 30 mW, gain: 0 dBi }, expect: { limit: 30 mW, status: met, rule: sar-based } }
        - { with: { power: 30.01 mW, gain: 0 dBi }, expect: { status: not-met } }
        - { with: { power: 4 mW, gain: 10 dBd }, expect: { value: 40 mW, status: not-met } }
        - { with: { power: 2 mW }, expect: { status: missing-input, verdict: incomplete } }
        - { with: { power: 2 mW, gain: 0 dBi, implant: "yes" }, expect: { status: not-applicable } }

  mpe-based:
    - computed: from Table 1, on each edge and on both sides of it
      with: { erp: 1 W, distance: 200 m }
      cases:
        - { with: { frequency: 0.2999 MHz }, expect: { status: not-applicable } }
        - { with: { frequency: 0.3 MHz }, expect: { ERPth: 76800 kW } }
        - { with: { frequency: 1.339 MHz }, expect: { ERPth: 76800 kW } }
        - { with: { frequency: 1.34 MHz }, expect: { ERPth: 76800 kW } }
        - { with: { frequency: 1.341 MHz }, expect: { ERPth: 76740 kW } }
        - { with: { frequency: 29.98 MHz }, expect: { ERPth: 153.538 kW } }
        - { with: { frequency: 30 MHz }, expect: { ERPth: 153.2 kW } }
        - { with: { frequency: 30.02 MHz }, expect: { ERPth: 153.2 kW } }
        - { with: { frequency: 299.8 MHz }, expect: { ERPth: 153.2 kW } }
        - { with: { frequency: 300 MHz }, expect: { ERPth: 153.2 kW } }
        - { with: { frequency: 300.2 MHz }, expect: { ERPth: 153.702 kW } }
        - { with: { frequency: 1499 MHz }, expect: { ERPth: 767.488 kW } }
        - { with: { frequency: 1500 MHz }, expect: { ERPth: 768 kW } }
        - { with: { frequency: 1501 MHz }, expect: { ERPth: 768 kW } }
        - { with: { frequency: 100000 MHz }, expect: { ERPth: 768 kW } }
        - { with: { frequency: 100001 MHz }, expect: { status: not-applicable } }
    - computed: from Table 1, at the threshold
      with: { frequency: 1000 MHz, erp: 12.8 W, distance: 1 m }
      cases:
        - expect: { limit: 12800 mW, status: met, rule: mpe-based }
        - { with: { erp: 12.81 W }, expect: { status: not-met } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }
    - computed: from λ/2π, which is 1 m at 47.713451592369 MHz
      with: { frequency: 47.713451592369 MHz, erp: 1 W }
      cases:
        - { with: { distance: 1 m }, expect: { ERPth: 3.83 W, status: met } }
        - { with: { distance: 99.9 cm }, expect: { status: not-applicable } }
        - { with: { distance: 99.9 cm, allow_near_field: "yes" }, expect: { status: not-applicable } }

  total-under-one-milliwatt:
    - computed: from the sum of the powers
      with: { frequency: 2450 MHz }
      cases:
        - { sources: [{ power: 0.5 mW }, { power: 0.4999 mW }], expect: { value: 0.9999 mW, status: met } }
        - { sources: [{ power: 0.5 mW }, { power: 0.5 mW }], expect: { status: not-met } }

  each-one-milliwatt:
    - computed: from the edges at 1 mW and 2 cm
      with: { frequency: 2450 MHz }
      sources: [{ power: 1 mW }, { power: 1 mW }]
      cases:
        - { with: { antenna_spacing: 2 cm }, expect: { status: met, verdict: exempt } }
        - { with: { antenna_spacing: 1.999 cm }, expect: { status: not-applicable } }
        - { expect: { status: not-applicable }, note: The spacing is unknown. }
        - with: { antenna_spacing: 2 cm }
          sources: [{ power: 0.1 mW }, { power: 1.001 mW }]
          expect: { status: not-met }

  exemption-sum:
    - computed: from the fractions of option B, 3060 mW at 30 cm, and option C, 19.2 W at 1 m
      with: { frequency: 2450 MHz, gain: 0 dBd }
      cases:
        - sources: [{ power: 1530 mW, distance: 30 cm }, { power: 9.6 W, distance: 1 m }]
          expect: { fraction: 0.5, value: 1, status: met, rule: exemption-sum }
        - sources: [{ power: 1530 mW, distance: 30 cm }, { power: 9.61 W, distance: 1 m }]
          expect: { status: not-met }
        - note: At 40 cm both options apply, and option C gives the lower fraction.
          sources: [{ power: 1536 mW, distance: 40 cm }, { power: 1536 mW, distance: 40 cm }]
          expect: { fraction: 0.5, status: met }
        - note: No option covers 60 GHz at 0 mm, and there is no fraction of 1 mW.
          sources: [{ power: 0.1 mW, distance: 0 mm, frequency: 60 GHz }, { power: 2 mW, distance: 30 cm }]
          expect: { status: not-applicable, verdict: evaluation-required }
    - computed: from measurements over the general-population limits
      with: { frequency: 2450 MHz, power: 10 W, gain: 0 dBi, distance: 20 cm }
      sources: [{ distance: 5 mm, measured_sar: 0.8 W/kg }, { measured_power_density: 0.3 mW/cm² }]
      cases:
        - expect: { fraction: 0.5, value: 0.8, status: met }
        - { with: { population: occupational }, expect: { value: 0.8 } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }
