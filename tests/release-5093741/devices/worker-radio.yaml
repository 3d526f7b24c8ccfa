device: {name: Worker radio}
population: workers
transmitters:
  - {name: UHF, radio: UHF, frequency: 450-470 MHz, power: 4 W, gain: 0 dBi, duty_cycle: 50 %, distance: 25 mm, measured_sar: 5.2 W/kg}
  - {name: BT, radio: BT, frequency: 2402-2480 MHz, power: 4 dBm, gain: 0 dBi, distance: 25 mm}
