# How `audit` compares the figures of a report with the rules of eu/2013-35.yaml.
format: 1

audit:
  cited_as: [2013/35]
  claims:
    compared: [value of magnetic-field in µT, value of power-density in W/m²]
    limit: [B_occupational in µT]
    ratio: [ratio of magnetic-field, ratio of power-density]
