# How `audit` compares the figures of a report with the rules of ised/rss102.yaml.
format: 1

audit:
  cited_as: [RSS-102]
  authority: [ic, ised, rss, canada]
  claims:
    compared: [value of eirp-exemption in mW, value of power-density in W/m², value of sar-exemption in mW]
    power_density: [S of power-density in W/m²]
    safe_distance: [compliance_distance of power-density in cm]
    threshold: [limit of eirp-exemption in mW, limit of sar-exemption in mW]
    limit: [S_limit in W/m², limit of eirp-exemption in mW, limit of sar-exemption in mW]
    ratio: [ratio of eirp-exemption, ratio of power-density, ratio of sar-exemption]
  conventions:
    pi:
      title: π as 3.14 or 3.1416, or 377 Ω for 120π
      given: { S: S of power-density in W/m² }
      instead: { S: [S * pi / 3.14, S * pi / 3.1416, S * 120 * pi / 377] }
