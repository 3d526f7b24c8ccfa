# Where a far-field calculation may be trusted.
format: 1
include: [common/transmitter]
examples_in: common/far-field.examples

parameters:
  allow_near_field:
    title: Far-field formula inside λ/2π
    phrases:
      "no": the near field is ruled out
      "yes": the near field is allowed
    help: Use the far-field formula inside λ/2π too, as some labs do (13.56 MHz at 20 cm). It gives a warning
    choices: ["no", "yes"]
    default: "no"
    words:
      "yes": [ja, oui, sí, si, はい, あり, 有, 有り, 예, 네, 있음, 是]
      "no": [nein, non, いいえ, なし, 無, 無し, 아니요, 아니오, 없음, 否, 无]

definitions:
  near-field:
    title: The reactive near field
    cite: 47 CFR 1.1307(b)(3)(i)(C)
    verified: rule-text
    note: Set for the MPE-based exemption, this is applied to every far-field calculation.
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
