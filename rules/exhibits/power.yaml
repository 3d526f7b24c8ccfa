# The power figures that an exhibit shows.
format: 1

# Beside what the device states, every exhibit shows these. One that only repeats another is left out.
exhibit:
  columns: [maximum_power in dBm, maximum_power in mW, available_power in mW, antenna_gain in dBi]
