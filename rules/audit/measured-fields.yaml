# How `audit` compares the figures of a report with the rules of common/measured-fields.yaml.
format: 1

audit:
  claims:
    compared: [value of measured-e-field in V/m, value of measured-h-field in A/m]
    limit: [limit of measured-e-field in V/m, limit of measured-h-field in A/m]
    ratio: [ratio of measured-e-field, ratio of measured-h-field]
