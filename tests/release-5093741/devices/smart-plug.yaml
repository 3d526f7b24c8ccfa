# An invented device with two radios that transmit together.
device: { name: Smart plug, model: SP-2 }
report: { lab: Example Test Laboratory, number: R-2026-014 }
date: 2026-03-31
distance: 20 cm
transmitters:
  - { name: 802.11b, radio: Wi-Fi, frequency: 2412-2462 MHz, power: 17 ± 1 dBm, gain: 2.5 dBi }
  - { name: 802.11n, radio: Wi-Fi, frequency: 2412-2462 MHz, power: 15 ± 1 dBm, gain: 2.5 dBi }
  - { name: Remote link, radio: SRD, frequency: 433.92 MHz, field_strength: 86.19 dBuV/m @ 3 m, gain: 0 dBi }
simultaneous:
  - [Wi-Fi, SRD]
