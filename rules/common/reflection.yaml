# Reflection from the ground can raise a calculated exposure.
format: 1
settings_in: [reading/reflection]
examples_in: examples/common/reflection

parameters:
  reflection:
    title: Reflection factor
    symbol: Γ
    help: Factor on the calculated power density. 1 in free space, 2.56 with ground reflection, 4 with full reflection
    default: 1
    at_least: 1
    at_most: 4
