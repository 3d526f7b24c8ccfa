# How `audit` compares the figures of a report with the rules of common/power-density.yaml.
format: 1

audit:
  claims:
    compared: [value of power-density in W/m², value of measured-power-density in W/m²]
    power_density: [S of power-density in W/m²]
    electric_field: [E of power-density in V/m]
    safe_distance: [compliance_distance of power-density in cm]
    limit: [S_limit in W/m², E_allowed in V/m, H_allowed in A/m]
    ratio: [ratio of power-density, ratio of measured-power-density]
  conventions:
    pi:
      title: π as 3.14 or 3.1416, or 377 Ω for 120π
      given: { S: S of power-density in W/m² }
      instead: { S: [S * pi / 3.14, S * pi / 3.1416, S * 120 * pi / 377] }
