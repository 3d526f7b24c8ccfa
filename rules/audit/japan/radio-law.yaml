# How `audit` compares the figures of a report with the rules of japan/radio-law.yaml.
format: 1

audit:
  cited_as: [Radio Law, 電波法, 電波防護指針]
  authority: [japan, mic, telec]
  claims:
    compared: [value of low-power in mW]
    threshold: [limit of low-power in mW]
    limit: [limit of low-power in mW]
    ratio: [ratio of low-power]
