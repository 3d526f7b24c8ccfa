# Medical implants under KDB 447498 D01 v06.
format: 1
include: [common/power]
examples_in: examples/fcc/v06-implants

rules:
  implant-exclusion:
    title: SAR test exclusion for a medical implant
    cite: KDB 447498 D01 v06
    unverified: That an implant is excluded at 1 mW or less in total was not found in any source.
    grants: exempt
    given: { f: frequency in MHz, P: available_power in mW }
    applies:
      - when: implant is yes
        otherwise: the device is not an implant
      - 0.1 <= f <= 6000
    test: P <= 1

group_rules:
  implant-total:
    title: Total power of a medical implant
    cite: KDB 447498 D01 v06
    unverified: That an implant is excluded at 1 mW or less in total was not found in any source.
    grants: exempt
    each_source:
      given: { P: value of implant-exclusion in mW }
    applies:
      - when: implant is yes
        otherwise: the device is not an implant
    test: sum(P) <= 1
