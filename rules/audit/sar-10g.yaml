# How `audit` compares the figures of a report with the rules of common/sar-10g.yaml.
format: 1

audit:
  claims:
    compared: [value of measured-sar in W/kg, value of measured-whole-body-sar in W/kg]
    limit: [limit of measured-sar in W/kg, limit of measured-whole-body-sar in W/kg]
    ratio: [ratio of measured-sar]
