# How `audit` compares the figures of a report with the rules of fcc/kdb447498-v06.yaml.
format: 1

audit:
  cited_as: [447498 D01, Guidance v06, Guidance v05, SAR test exclusion]
  claims:
    exclusion_value: [rounded of sar-exclusion]
    compared:
      - rounded of sar-exclusion
      - value of sar-exclusion-beyond-50mm in mW
      - value of sar-exclusion-below-100mhz in mW
      - value of power-density in mW/cm²
    threshold: &thresholds
      - { figure: threshold of sar-exclusion in mW, limit_on: available_power in mW }
      - limit of sar-exclusion-beyond-50mm in mW
      - limit of sar-exclusion-below-100mhz in mW
      - limit of sar-exclusion
    limit: *thresholds
    ratio: [ratio of sar-exclusion, ratio of sar-exclusion-beyond-50mm, ratio of sar-exclusion-below-100mhz]
    estimated_sar: [estimated_sar in W/kg]
  rounded: [P50 of sar-exclusion-beyond-50mm in mW, P50 of sar-exclusion-below-100mhz in mW]
  conventions:
    whole-threshold:
      title: the threshold rounded to whole milliwatts, as Appendix A tabulates it
      for: [threshold, limit]
      given: { P: threshold of sar-exclusion in mW }
      within: 12 %
      instead: { P: "round(P, 0)" }
    root-rounded:
      title: the frequency or its square root rounded
      for: [exclusion_value, threshold, limit, ratio, estimated_sar]
      given: { f: frequency in GHz }
      within: 2 %
      instead: { f: ["round(sqrt(f), 2)^2", "round(sqrt(f), 3)^2", "round(sqrt(f), 4)^2", "round(f, 2)", "round(f, 3)"] }
    distance-unrounded:
      title: the distance without the prescribed rounding
      for: [threshold, limit]
      given: { d: d_rounded in mm, d_least: in mm }
      instead: { d: d_least }
    unrounded:
      title: the value without the prescribed rounding
      given: { value: rounded of sar-exclusion, unrounded: unrounded of sar-exclusion }
      instead: { value: unrounded }
    inputs-rounded:
      title: the power and the distance rounded, but not the result
      given: { value: rounded of sar-exclusion, P: P_rounded of sar-exclusion in mW, d: d_rounded in mm, f: frequency in GHz }
      instead: { value: (P / d) * sqrt(f) }
    estimate-from-rounded:
      title: the estimate from the rounded exclusion value
      given: { SAR: estimated_sar in W/kg, rounded: rounded of sar-exclusion, unrounded: unrounded of sar-exclusion, d: d_rounded in mm }
      when: d <= 50
      instead: { SAR: SAR * rounded / unrounded }
  slips:
    at-50-mm:
      title: the threshold for 50 mm
      for: [threshold, limit]
      given: { d: d_rounded in mm }
      instead: { d: 50 }
    no-least-distance:
      title: a distance under 5 mm not taken as 5 mm
      given: { least: d_least in mm, d: distance in mm }
      instead: { least: d }
    no-root:
      title: the frequency without its square root
      given: { value: unrounded of sar-exclusion, f: frequency in GHz }
      instead: { value: value * sqrt(f) }
