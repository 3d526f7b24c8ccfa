device: {name: Watch}
rules: v06
distance: 0 mm
body_part: wrist
transmitters:
  - {name: BLE, radio: BT, frequency: 2402-2480 MHz, power: 9.6 mW, gain: 0 dBi}
  - {name: LTE, radio: Cell, frequency: 1850-1910 MHz, power: 22 dBm, tune_up: 23 dBm, gain: 0 dBi, measured_sar: 2.5 W/kg}
  - {name: NFC, radio: NFC, frequency: 13.56 MHz, power: 20 mW}
