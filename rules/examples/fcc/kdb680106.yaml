# The examples of fcc/kdb680106.yaml.
format: 1

examples:
  device-category:
    - computed: from what must be given
      with: { frequency: 127 kHz, distance: 20 cm, power: 5 W }
      cases:
        - { with: { measured_h_field: 0.1 A/m }, expect: { verdict: evaluation-required, advice: Measure both } }

  field-limits:
    - computed: from the limits, on each edge and on both sides of it
      cases:
        - { with: { frequency: 99.99 kHz }, expect: { E_allowed: 83 V/m, H_allowed: 90 A/m } }
        - { with: { frequency: 100 kHz }, expect: { E_allowed: 614 V/m, H_allowed: 1.63 A/m } }
        - { with: { frequency: 100.01 kHz }, expect: { E_allowed: 614 V/m, H_allowed: 1.63 A/m } }
        - { with: { frequency: 299.9 kHz }, expect: { E_allowed: 614 V/m, H_allowed: 1.63 A/m } }
        - { with: { frequency: 300 kHz }, expect: { E_allowed: 614 V/m, H_allowed: 1.63 A/m } }
        - { with: { frequency: 6780 kHz }, expect: { E_allowed: 121.5339 V/m, H_allowed: 0.3230088 A/m } }

  measured-e-field:
    - computed: from the limit
      with: { frequency: 127 kHz, distance: 20 cm, power: 15 W, measured_e_field: 10 V/m, measured_h_field: 0.8 A/m }
      cases:
        - { with: { measured_e_field: 614 V/m }, expect: { status: met, verdict: evaluation-required } }
        - { with: { measured_e_field: 614.1 V/m }, expect: { verdict: exceeds-limit, advice: over its limit } }

  measured-h-field:
    - computed: from the limit
      with: { frequency: 127 kHz, distance: 20 cm, power: 15 W, measured_e_field: 10 V/m, measured_h_field: 0.8 A/m }
      cases:
        - { with: { measured_h_field: 1.63 A/m }, expect: { status: met, verdict: evaluation-required } }
        - with: { measured_h_field: 2.10 A/m }
          expect: { ratio: 1.28834, verdict: exceeds-limit, advice: over its limit }

  no-inquiry:
    - computed: from the conditions, since no filing with measured values was found
      with: { frequency: 127 kHz, distance: 20 cm, power: 15 W, measured_e_field: 10 V/m, measured_h_field: 0.8 A/m }
      cases:
        - { expect: { value: 0.4907975, verdict: compliant, warnings: charger-conditions } }
        - with: { measured_h_field: 0.815 A/m }
          expect: { status: not-met, warnings: none, advice: KDB inquiry, unverified: "no" }
        - { with: { measured_h_field: 0.8149 A/m }, expect: { status: met, warnings: charger-conditions } }
        - { with: { measured_e_field: 307 V/m }, expect: { status: not-met, unverified: "yes" } }
        - { with: { measured_e_field: 306.9 V/m }, expect: { status: met, unverified: "no" } }
        - { with: { measured_e_field: 307 V/m, measured_h_field: 0.815 A/m }, expect: { unverified: "no" } }
        - { with: { frequency: 999.9 kHz }, expect: { status: met } }
        - { with: { frequency: 1 MHz }, expect: { status: not-applicable } }
        - { with: { power: 15.01 W }, expect: { status: not-applicable } }
        - { with: { distance: 20.01 cm }, expect: { status: not-applicable } }
        - { with: { category: portable }, expect: { status: not-applicable } }
        - { with: { category: mobile }, expect: { status: met } }
        - { with: { implant: "yes" }, expect: { status: not-applicable } }

  all-coils:
    - computed: from half of the limit of 1.63 A/m
      with: { frequency: 127 kHz, distance: 20 cm, power: 15 W, measured_e_field: 10 V/m, measured_h_field: 0.8 A/m }
      cases:
        - { sources: [{ measured_h_field: 0.4 A/m }, { measured_h_field: 0.4149 A/m }], expect: { status: met } }
        - sources: [{ measured_h_field: 0.4 A/m }, { measured_h_field: 0.415 A/m }]
          expect: { status: not-met, advice: all coils }
