# Where a far-field calculation may be trusted.
format: 1
include: [common/transmitter]

parameters:
  allow_near_field:
    help: Use the far-field formula inside λ/2π too, as some labs do (13.56 MHz at 20 cm). It gives a warning
    choices: ["no", "yes"]
    default: "no"

definitions:
  near-field:
    title: The reactive near field
    cite: 47 CFR 1.1307(b)(3)(i)(C)
    verified: rule-text
    note: The rule sets this bound for the MPE-based exemption. It is applied here to every far-field calculation.
    given: { f: frequency in MHz }
    steps:
      wavelength:
        title: Free-space wavelength, λ
        unit: m
        formula: 299.792458 / f
      near_field_edge:
        title: λ/2π
        unit: m
        formula: wavelength / (2 * pi)
    examples:
      - computed: from the formula
        cases:
          - { with: { frequency: 13.56 MHz }, expect: { wavelength: 22.1086 m, near_field_edge: 3.51869 m } }
