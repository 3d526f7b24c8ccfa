# How `audit` compares the figures of a report with the rules of fcc/evaluation.yaml.
format: 1

audit:
  authority: [fcc, usa]
  claims:
    compared: [value of measured-sar in W/kg, value of measured-whole-body-sar in W/kg]
    electric_field: [E of power-density in V/m]
    magnetic_field: [H of power-density in A/m]
    power_density: [S of power-density in mW/cm²]
    safe_distance: [compliance_distance of power-density in cm]
    limit: [S_limit in mW/cm², E_limit in V/m, H_limit in A/m, limit of measured-sar in W/kg]
    ratio: [ratio of power-density, ratio of measured-sar, ratio of measured-power-density]
  rounded: [S of power-density in mW/cm², S_limit in mW/cm²]
  conventions:
    pi:
      title: π as 3.14 or 3.1416, or 377 Ω for 120π
      given: { S: S of power-density in mW/cm² }
      instead: { S: [S * pi / 3.14, S * pi / 3.1416, S * pi / 3.142, S * 120 * pi / 377] }
    near-field:
      title: the far-field formula inside λ/2π, where it is unreliable
      for: [power_density, ratio]
      given: { allowed: allow_near_field }
      instead: { allowed: "yes" }
  slips:
    distance-not-squared:
      title: the distance not squared
      given: { S: S of power-density in mW/cm², R: distance in cm }
      instead: { S: S * R }
