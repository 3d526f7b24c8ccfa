# How `audit` compares the figures of a report with the rules of eu/1999-519.yaml.
format: 1

audit:
  cited_as: [1999/519, EN 62311, EN IEC 62311, EN 62479, EN 50663, EN 50665, EN 50385]
  authority: [eu, europe, ce, icnirp]
  claims:
    compared: [value of peak-field-up-to-10mhz in V/m]
    limit: [H_allowed in A/m, limit of peak-field-up-to-10mhz in V/m]
  conventions:
    flux-density-level:
      title: the level for the magnetic flux density, which is rounded separately
      for: [limit]
      given: { H: H_allowed in A/m }
      within: 2 %
      instead: { H: [H * 0.092 / 0.073 / (0.4 * pi), H * 0.0046 / 0.0037 / (0.4 * pi), H * 0.2 / 0.16 / (0.4 * pi)] }
