# How `audit` compares the figures of a report with the rules of eu/assessment.yaml.
format: 1

audit:
  claims:
    compared: [value of low-power in mW, value of field-strength in V/m, value of peak-field in V/m,
      value of peak-power-density in W/m²]
    power_density: [S of field-strength in W/m²]
    magnetic_field: [H of field-strength in A/m]
    electric_field: [E of field-strength in V/m]
    safe_distance: [compliance_distance of field-strength in cm]
    threshold: [limit of low-power in mW]
    limit: [E_limit in V/m, S_level in W/m², limit of low-power in mW, limit of peak-field in V/m,
      limit of peak-power-density in W/m²]
    ratio: [ratio of low-power, ratio of field-strength, S_ratio of field-strength, ratio of peak-field,
      ratio of peak-power-density]
  conventions:
    pi:
      title: π as 3.14 or 3.1416, or 377 Ω for 120π
      given: { S: S of field-strength in W/m² }
      instead: { S: [S * pi / 3.14, S * pi / 3.1416, S * 120 * pi / 377] }
    distance-by-density:
      title: the distance at which the power density, not the field, equals its level
      given:
        R: compliance_distance of field-strength in m
        E_limit: E_limit in V/m
        S_level: S_level in W/m²
      instead: { R: [R * E_limit / sqrt(120 * pi * S_level)] }
