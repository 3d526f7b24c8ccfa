# A module that is sold with no antenna. `rfexpo solve examples/cellular-module.yaml --for gain` gives its table.
device: { name: Cellular module, model: CM-4 }
rules: mpe
category: mobile
distance: 20 cm
transmitters:
  - { name: LTE 2, radio: Cellular, band: LTE 2, tune_up: 24 dBm, gain: 5 dBi }
  - { name: LTE 13, radio: Cellular, band: LTE 13, tune_up: 24 dBm, gain: 5 dBi }
  - { name: LTE 66, radio: Cellular, band: LTE 66, tune_up: 24 dBm, gain: 5 dBi }
  - { name: 802.11b, radio: Wi-Fi, channel: 1-11, tune_up: 20 dBm, gain: 3 dBi }
simultaneous:
  - [Cellular, Wi-Fi]
