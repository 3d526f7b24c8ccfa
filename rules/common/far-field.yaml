# Where a far-field calculation may be trusted.
format: 1
include: [common/transmitter]
settings_in: [reading/far-field]
examples_in: examples/common/far-field

parameters:
  allow_near_field:
    title: Far-field formula inside λ/2π
    phrases:
      "no": the formula is not allowed in the near field
      "yes": the formula is allowed in the near field
    help: Use the far-field formula inside λ/2π too, as some labs do (13.56 MHz at 20 cm). It gives a warning
    choices: ["no", "yes"]
    default: "no"

definitions:
  near-field:
    title: The reactive near field
    cite: 47 CFR 1.1307(b)(3)(i)(C)
    verified: rule-text
    source: 47 CFR, edition of 2026-09-23.
    note: The rule sets this distance for the MPE-based exemption. It is applied to every far-field calculation.
    brief: []
    given: { f: frequency in MHz }
    steps:
      wavelength:
        title: Wavelength
        symbol: λ
        unit: m
        formula: 299.792458 / f
      near_field_edge:
        title: Edge of the near field
        symbol: λ/2π
        unit: m
        formula: wavelength / (2 * pi)
