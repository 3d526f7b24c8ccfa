# How `audit` compares the figures of a report with the rules of fcc/kdb680106.yaml.
format: 1

audit:
  cited_as: ["680106"]
  authority: [fcc, usa]
  claims:
    compared: [value of measured-e-field in V/m, value of measured-h-field in A/m, value of no-inquiry]
    limit: [E_allowed in V/m, H_allowed in A/m, limit of no-inquiry]
    ratio: [ratio of measured-h-field, ratio of measured-e-field, ratio of no-inquiry]
  conventions:
    half-limit:
      title: half of the limit, under which no inquiry is needed
      for: [limit]
      given: { E: E_allowed in V/m, H: H_allowed in A/m }
      instead: { E: E / 2, H: H / 2 }
