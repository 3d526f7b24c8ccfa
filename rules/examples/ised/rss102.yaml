# The examples of ised/rss102.yaml.
format: 1

examples:
  scope:
    - computed: from the ends of what is covered
      with: { frequency: 2450 MHz, eirp: 1 mW, distance: 20 cm }
      cases:
        - expect: { least_distance: 20 cm, verdict: exempt, warnings: none }
        - { with: { distance: 19.99 cm, eirp: 1 kW }, expect: { verdict: evaluation-required, advice: SAR exemption table } }
        - { with: { implant: "yes", eirp: 1 W }, expect: { verdict: evaluation-required, advice: SAR exemption table } }
        - { with: { frequency: 9.999 MHz }, expect: { verdict: evaluation-required, advice: nerve stimulation } }
        - { with: { frequency: 10 MHz, eirp: 1 kW }, expect: { advice: none } }
        - { with: { measured_sar: 1 W/kg }, expect: { warnings: measurement-unused } }

  reference-levels:
    - computed: from the tables, on each edge and on both sides of it
      cases:
        - { with: { frequency: 9.995 MHz }, expect: { S_general: none, S_controlled: none } }
        - { with: { frequency: 10 MHz }, expect: { S_general: 2.000000 W/m², S_controlled: 10.00000 W/m² } }
        - { with: { frequency: 10.005 MHz }, expect: { S_general: 2.000000 W/m², S_controlled: 10.00000 W/m² } }
        - { with: { frequency: 19.99 MHz }, expect: { S_general: 2.000000 W/m², S_controlled: 10.00000 W/m² } }
        - { with: { frequency: 20 MHz }, expect: { S_general: 1.999939 W/m², S_controlled: 9.999696 W/m² } }
        - { with: { frequency: 20.01 MHz }, expect: { S_general: 1.999439 W/m², S_controlled: 9.997197 W/m² } }
        - { with: { frequency: 47.976 MHz }, expect: { S_general: 1.291278 W/m², S_controlled: 6.456390 W/m² } }
        - { with: { frequency: 48 MHz }, expect: { S_general: 1.290955 W/m², S_controlled: 6.454776 W/m² } }
        - { with: { frequency: 48.024 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 6.455000 W/m² } }
        - { with: { frequency: 99.95 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 6.455000 W/m² } }
        - { with: { frequency: 100 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 6.455000 W/m² } }
        - { with: { frequency: 100.05 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 6.456614 W/m² } }
        - { with: { frequency: 299.85 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 11.17759 W/m² } }
        - { with: { frequency: 300 MHz }, expect: { S_general: 1.291000 W/m², S_controlled: 11.18039 W/m² } }
        - { with: { frequency: 300.15 MHz }, expect: { S_general: 1.291661 W/m², S_controlled: 11.18318 W/m² } }
        - { with: { frequency: 5997 MHz }, expect: { S_general: 9.999439 W/m², S_controlled: 49.98771 W/m² } }
        - { with: { frequency: 6000 MHz }, expect: { S_general: 10.00000 W/m², S_controlled: 50.00000 W/m² } }
        - { with: { frequency: 6003 MHz }, expect: { S_general: 10.00000 W/m², S_controlled: 50.00000 W/m² } }
        - { with: { frequency: 149925 MHz }, expect: { S_general: 10.00000 W/m², S_controlled: 50.00000 W/m² } }
        - { with: { frequency: 150000 MHz }, expect: { S_general: 10.00000 W/m², S_controlled: 49.95000 W/m² } }
        - { with: { frequency: 150075 MHz }, expect: { S_general: 10.01000 W/m², S_controlled: 49.97498 W/m² } }
        - { with: { frequency: 299850 MHz }, expect: { S_general: 19.99999 W/m², S_controlled: 99.85005 W/m² } }
        - { with: { frequency: 300000 MHz }, expect: { S_general: 20.01000 W/m², S_controlled: 99.90000 W/m² } }
        - { with: { frequency: 300150 MHz }, expect: { S_general: none, S_controlled: none } }
    - computed: from the tables
      with: { frequency: 28 GHz }
      cases:
        - expect: { S_limit: 10 W/m² }
        - { with: { population: occupational }, expect: { S_limit: 50 W/m² } }

  field-limits:
    - computed: from the limits for measured fields
      with: { frequency: 2450 MHz, distance: 20 cm, power: 1 kW, gain: 0 dBi }
      cases:
        - { with: { measured_e_field: 45.218533695731 V/m }, expect: { verdict: compliant } }
        - { with: { measured_h_field: 0.11994306020088 A/m }, expect: { verdict: compliant } }
        - { with: { measured_e_field: 22.6092668 V/m }, expect: { field_share: 0.25000 } }
        - with: { frequency: 150 MHz, measured_e_field: 0 V/m, measured_h_field: 0.0292592002 A/m }
          expect: { field_share: 0.25000 }
        - { with: { distance: 1 cm, measured_e_field: 45.218533695731 V/m }, expect: { verdict: evaluation-required } }
        - { with: { distance: 1 cm, measured_h_field: 0.11994306020088 A/m }, expect: { verdict: evaluation-required } }

  safe-distances:
    - computed: from the formula
      with: { frequency: 28 GHz, eirp: 100 W, reflection: 4 }
      cases:
        - { expect: { safe_distance: 1.784124 m } }

  eirp-exemption:
    - published: IC 25818-RUUVIAIR, under Issue 6
      with: { frequency: 2480 MHz, eirp: 1 mW }
      cases:
        - { with: { distance: 21 cm }, expect: { threshold: 2.736 W, unverified: "no", warnings: none } }
        - { with: { distance: 20 cm }, expect: { warnings: exactly-20-cm } }
    - computed: from the table, on each edge and on both sides of it
      with: { eirp: 1 W, distance: 20 cm }
      cases:
        - { with: { frequency: 19.998 MHz }, expect: { threshold: 1 W } }
        - { with: { frequency: 20 MHz }, expect: { threshold: 1.00399 W } }
        - { with: { frequency: 20.002 MHz }, expect: { threshold: 1.00394 W } }
        - { with: { frequency: 47.9952 MHz }, expect: { threshold: 0.648108 W } }
        - { with: { frequency: 48 MHz }, expect: { threshold: 0.6 W } }
        - { with: { frequency: 48.0048 MHz }, expect: { threshold: 0.6 W } }
        - { with: { frequency: 299.97 MHz }, expect: { threshold: 0.6 W } }
        - { with: { frequency: 300 MHz }, expect: { threshold: 0.645856 W } }
        - { with: { frequency: 300.03 MHz }, expect: { threshold: 0.645901 W } }
        - { with: { frequency: 5999.4 MHz }, expect: { threshold: 5.003 W } }
        - { with: { frequency: 6000 MHz }, expect: { threshold: 5 W } }
        - { with: { frequency: 6000.6 MHz }, expect: { threshold: 5 W } }
    - computed: from the threshold of 1 W, and the conditions under which the rule applies
      with: { frequency: 10 MHz, eirp: 1 W, distance: 20 cm }
      cases:
        - expect: { status: met, value: 1000 mW, verdict: exempt }
        - { with: { eirp: 1.001 W }, expect: { status: not-met } }
        - { with: { frequency: 9.999 MHz }, expect: { status: not-applicable } }
        - { with: { frequency: 300 GHz }, expect: { status: met } }
        - { with: { frequency: 300.01 GHz }, expect: { status: not-applicable } }
        - { with: { distance: 19.99 cm }, expect: { status: not-applicable } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }

  power-density:
    - published: distances for controlled use at 1 W, from public filings
      with: { power: 1 W, distance: 1 m, population: occupational }
      cases:
        - { with: { frequency: 420 MHz, gain: 15 dBi }, expect: { compliance_distance: 44 cm } }
        - { with: { frequency: 698 MHz, gain: 15.8 dBi }, expect: { compliance_distance: 42 cm } }
    - computed: from the formula; the limit of 10 W/m² at 20 cm is an EIRP of 1.6π W
      with: { frequency: 28 GHz, eirp: 5.0265482457437 W, distance: 20 cm }
      cases:
        - expect: { S: 10 W/m², compliance_distance: 20 cm, status: met, verdict: compliant }
        - { with: { eirp: 5.027 W }, expect: { status: not-met, verdict: exceeds-limit } }
        - { with: { distance: 19.99 cm }, expect: { status: not-applicable } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }
        - { with: { frequency: 300 GHz }, expect: { status: met } }
        - { with: { frequency: 300.01 GHz }, expect: { status: not-applicable } }
        - { with: { frequency: 10 MHz, distance: 5 m }, expect: { status: met } }
        - { with: { frequency: 9.999 MHz, distance: 5 m }, expect: { status: not-applicable } }
        - { with: { frequency: 10 MHz }, expect: { advice: allow_near_field } }
        - { with: { frequency: 9.999 MHz }, expect: { advice: none } }
    - computed: from λ/2π, which is 1 m at 47.713451592369 MHz
      with: { frequency: 47.713451592369 MHz, eirp: 1 kW, distance: 99.9 cm }
      cases:
        - expect: { status: not-applicable, advice: allow_near_field }
        - { with: { allow_near_field: "yes" }, expect: { status: not-met, warnings: near-field } }
        - { with: { distance: 1 m }, expect: { status: not-met, warnings: none, advice: not allow_near_field } }
        - { with: { distance: 20 cm }, expect: { advice: allow_near_field } }
        - { with: { distance: 19.99 cm }, expect: { advice: none } }

  measured-power-density:
    - computed: from the limit of 10 W/m²
      with: { frequency: 28 GHz, eirp: 100 W, distance: 20 cm, measured_power_density: 10 W/m² }
      cases:
        - expect: { status: met, verdict: compliant }
        - { with: { measured_power_density: 10.01 W/m², eirp: 1 mW }, expect: { verdict: exceeds-limit } }
        - { with: { distance: 19.99 cm }, expect: { status: not-applicable } }
        - { with: { distance: 5 mm, measured_power_density: 10.01 W/m² }, expect: { status: not-met } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }

  exemption-sum:
    - computed: from the threshold of 5 W
      with: { frequency: 28 GHz, distance: 20 cm }
      cases:
        - { sources: [{ eirp: 2 W }, { eirp: 3 W }], expect: { value: 1, status: met, verdict: exempt } }
        - { sources: [{ eirp: 2 W }, { eirp: 3.001 W }], expect: { status: not-met } }

  power-density-sum:
    - computed: from the limit of 10 W/m², which at 20 cm is an EIRP of 1.6π W
      with: { frequency: 28 GHz, distance: 20 cm, eirp: 2.5132741228718 W }
      cases:
        - sources: [{ distance: 20 cm }, { measured_power_density: 5 W/m², eirp: 9 W }]
          expect: { value: 1, status: met, verdict: compliant }
        - sources: [{ distance: 20 cm }, { measured_power_density: 5.01 W/m², eirp: 9 W }]
          expect: { status: not-met, verdict: exceeds-limit }
