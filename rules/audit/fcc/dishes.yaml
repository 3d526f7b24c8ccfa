# How `audit` compares the figures of a report with the rules of fcc/dishes.yaml.
format: 1

audit:
  claims:
    power_density: [S_surface in mW/cm², S_ground in mW/cm², S_near in mW/cm², S_far in mW/cm²]
