# A lab's own pack, with the include paths and the keys of this release.
format: 1
id: house
version: 1.0.0
title: A lab's own limits
include: [common/power, common/audit, common/headings, common/languages, common/bands, fcc/limits, fcc/service-caps]
inputs:
  housing_loss: { help: Loss in the housing, dimension: level, default: 0 dB, headings: [radome] }
rules:
  half-the-limit:
    cite: House standard 2
    grants: compliant
    given: { R: distance in cm, EIRP: average_eirp in mW, S_limit: in mW/cm², L: housing_loss in dB }
    steps:
      S: { unit: mW/cm², formula: EIRP / 10^(L / 10) / (4 * pi * R^2) }
    test: S <= S_limit / 2
columns:
  name: [variant]
audit:
  cited_as: [House standard 2]
  claims:
    power_density: [S of half-the-limit in mW/cm²]
