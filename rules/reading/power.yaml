# How the power columns of a lab's table relate to each other.
format: 1

columns:
  # A second column for one of these inputs may show the figure worked out from the first, in place of the same value.
  repeats:
    power: [maximum_power in mW, available_power in mW]
    tune_up: [maximum_power in mW]
  # A column for one of these is a result, unless it is above the figure that the other columns give.
  derived:
    eirp: maximum_eirp in mW
    erp: maximum_erp in mW
  # A column for one of these may lack this factor, unless its heading says that it was scaled.
  unscaled:
    measured_sar: sar_scaling
