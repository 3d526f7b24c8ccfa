# An invented authority, with a unit and an input that no shipped pack has. Never edit this file: every release must open it.
format: 1
id: atlantis-7
aliases: [atlantis]
version: 2.1.0
title: Invented rules for radios under water
summary: Water between the antenna and the body allows more power.
effective: { from: 2020-01-01, until: 2099-12-31 }
include: [common/power]

units:
  ppt: { dimension: salinity }

inputs:
  salinity:
    help: Salt in the water
    headings: [salt, salt content]
    dimension: salinity
    typical: [35 ppt]
    at_least: 0 ppt
    at_most: 300 ppt
    worst: lowest

parameters:
  safety_factor: { help: Divides every allowance, default: 1, at_least: 1 }

rules:
  brine:
    title: Allowance in salt water
    cite: Invented code 7.1
    verified: rule-text
    grants: exempt
    given: { f: frequency in GHz, d: distance in cm, s: salinity in ppt, EIRP: average_eirp in mW }
    applies:
      - { when: f <= 10, otherwise: "{f} is too high" }
    steps:
      base:
        unit: mW
        note: It jumps at 1.
        table:
          f < 1: 20
          1 <= f <= 10: { formula: 10, unverified: This row is invented. }
      allowance:
        unit: mW
        formula: (base + s * d) / safety_factor
    test: EIRP <= allowance
    warnings:
      - { code: fresh-water, when: s < 1, message: "At {s} the water is fresh." }
    advice:
      - message: Go deeper.
    examples:
      - computed: from the formula
        with: { power: 1 mW, gain: 0 dBi, distance: 2 cm, salinity: 35 ppt }
        cases:
          - { with: { frequency: 500 MHz }, expect: { allowance: 90 mW, status: met } }
          - { with: { frequency: 2 GHz }, expect: { allowance: 80 mW } }

group_rules:
  shoal:
    cite: Invented code 7.2
    grants: exempt
    each_source:
      given: { share: ratio of brine }
    test: sum(share) <= 1
    examples:
      - computed: from the formula
        with: { frequency: 2 GHz, gain: 0 dBi, distance: 2 cm, salinity: 35 ppt }
        sources: [{ power: 20 mW }, { power: 40 mW }]
        expect: { value: 0.75, status: met }

audit:
  claims:
    threshold: [limit of brine in mW]
  slips:
    fresh:
      title: the salt left out
      given: { s: salinity in ppt }
      instead: { s: 0 }
