transmitters:
  - name: BLE
    radio: Bluetooth
    frequency: 2480 MHz
    power: 8 dBn
    gain: 0 dBi
    distance: 5 mm
