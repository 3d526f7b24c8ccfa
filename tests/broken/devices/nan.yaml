transmitters:
  - name: BLE
    radio: Bluetooth
    frequency: 2480 MHz
    power: .nan
    gain: 0 dBi
    distance: 5 mm
