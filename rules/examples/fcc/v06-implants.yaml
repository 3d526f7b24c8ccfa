# The examples of fcc/v06-implants.yaml.
format: 1

examples:
  implant-exclusion:
    - computed: from the threshold and the ends of its range
      with: { frequency: 403 MHz, power: 1 mW, implant: "yes" }
      cases:
        - expect: { ratio: 1, status: met }
        - { with: { power: 1.001 mW }, expect: { status: not-met } }
        - { with: { implant: "no" }, expect: { status: not-applicable } }
        - { with: { frequency: 99.99 kHz }, expect: { status: not-applicable } }
        - { with: { frequency: 100 kHz }, expect: { status: met } }
        - { with: { frequency: 6000 MHz }, expect: { status: met } }
        - { with: { frequency: 6001 MHz }, expect: { status: not-applicable } }

  implant-total:
    - computed: from the sum of the powers
      with: { frequency: 403 MHz, implant: "yes" }
      sources: [{ power: 0.5 mW }, { power: 0.5 mW }]
      cases:
        - expect: { value: 1 mW, status: met }
        - { sources: [{ power: 0.5 mW }, { power: 0.501 mW }], expect: { status: not-met } }
        - { with: { implant: "no" }, expect: { status: not-applicable } }
