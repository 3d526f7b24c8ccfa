# How `audit` compares the figures of a report with the rules of icnirp/2020.yaml.
format: 1

audit:
  cited_as: [ICNIRP 2020, ICNIRP (2020), ARPANSA, RPS S-1, RPS3, AS/NZS 2772]
  authority: [australia, arpansa, acma, rcm, nz]
  claims:
    compared: [value of local-exposure in W/m², value of peak-field in V/m]
    limit: [S_local in W/m², E_peak_limit in V/m]
    ratio: [ratio of local-exposure, ratio of peak-field]
