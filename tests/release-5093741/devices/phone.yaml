device: {name: Phone}
rules: v06
distance: 10 mm
transmitters:
  - {name: LTE, radio: Cell, frequency: 1880 MHz, power: 23 dBm, measured_sar: 1.2 W/kg}
  - {name: WLAN, radio: WiFi, frequency: 2437 MHz, power: 17 dBm, measured_sar: 0.8 W/kg}
  - {name: WLAN5, radio: WiFi, frequency: 5500 MHz, power: 7 dBm}
pairs: [{radios: [Cell, WiFi], peak_separation: 90 mm}]
