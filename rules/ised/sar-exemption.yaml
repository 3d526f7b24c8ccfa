# The SAR exemption of RSS-102, for 20 cm or closer. This file is a part of ised/rss102.yaml.
#
# The table is empty, because the standard was not available. A lab fills it in once from its own copy, and then releases
# the pack. docs/changing-a-rule.md gives the steps.
format: 1
include: [common/power]
examples_in: examples/ised/sar-exemption

definitions:
  sar-exemption-table:
    title: SAR exemption table
    cite: RSS-102, exemption limits for routine SAR evaluation
    unverified: >-
      The SAR exemption table is entered by the lab. That its rows are interpolated linearly, and that the 5 mm column
      applies under 5 mm, was not found in any source.
    note:
      - Each row is a frequency in MHz, each column is a distance in mm, and each figure is a power in mW.
      - Between two columns, the smaller distance is used.
      - >-
        No device is exempt below the first row or above the last. If the first row of the standard also covers lower
        frequencies, add a row at 10 MHz with the same figures.
    given: { f: frequency in MHz, d: distance in mm, least_distance: in mm }
    steps:
      table_threshold:
        title: Threshold from the table
        symbol: P_table
        unit: mW
        lookup:
          rows: { of: f, between: linear, outside: none }
          columns: { of: d, between: previous, outside: nearest, at: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50] }
          values: {}
    advice:
      - when: table_threshold is not given and d < least_distance
        message: >-
          The SAR exemption table has no figure for this frequency. rfexpo ships the table empty. Fill it in once from
          your own copy of RSS-102, and release the pack. On the page, paste it under Rules. On the command line, run
          "rfexpo rules export my-rules" and edit my-rules/ised/sar-exemption.yaml.

rules:
  sar-exemption:
    title: Exemption from SAR evaluation
    cite: RSS-102, exemption limits for routine SAR evaluation
    unverified: >-
      The test of the greater of conducted power and EIRP, the factors 2.5 for limbs and 5 for controlled use, and 1 mW for
      an implant were not found in any source.
    note: If both factors apply, only the greater one is used. Under 10 MHz, nerve stimulation must also be assessed.
    grants: exempt
    given:
      f: frequency in MHz
      d: distance in cm
      P: available_power in mW
      EIRP: average_eirp in mW
      least_distance: in cm
      table_threshold: in mW
    applies:
      - d <= least_distance
      - f >= 10
      - when: table_threshold is given
        otherwise: the SAR exemption table has no figure for this frequency and distance
      - when: measured_sar is not given and measured_whole_body_sar is not given
        otherwise: a SAR is given, and this pack does not have the SAR limits
    steps:
      threshold:
        title: Threshold
        symbol: P_th
        unit: mW
        cases:
          implant is yes: 1
          population is occupational: 5 * table_threshold
          body_part is extremity: 2.5 * table_threshold
          otherwise: table_threshold
    test: max(P, EIRP) <= threshold
