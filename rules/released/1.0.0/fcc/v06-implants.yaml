# Medical implants under KDB 447498 D01 v06.
format: 1
include: [common/power]

rules:
  implant-exclusion:
    title: SAR test exclusion for a medical implant
    cite: KDB 447498 D01 v06
    unverified: That an implant is excluded at 1 mW or less in total was seen in no source.
    grants: exempt
    given: { f: frequency in MHz, P: available_power in mW }
    applies:
      - when: implant is yes
        otherwise: the device is not an implant
      - 0.1 <= f <= 6000
    test: P <= 1
    examples:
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

group_rules:
  implant-total:
    title: Total power of a medical implant
    cite: KDB 447498 D01 v06
    unverified: That an implant is excluded at 1 mW or less in total was seen in no source.
    grants: exempt
    each_source:
      given: { P: value of implant-exclusion in mW }
    applies:
      - when: implant is yes
        otherwise: the device is not an implant
    test: sum(P) <= 1
    examples:
      - computed: from the sum of the powers
        with: { frequency: 403 MHz, implant: "yes" }
        sources: [{ power: 0.5 mW }, { power: 0.5 mW }]
        cases:
          - expect: { value: 1 mW, status: met }
          - { sources: [{ power: 0.5 mW }, { power: 0.501 mW }], expect: { status: not-met } }
          - { with: { implant: "no" }, expect: { status: not-applicable } }
