transmitters:
  - name: BLE
    radio: Bluetooth
    frequency: 2480 MHz
    power: 1e999 mW
    gain: 0 dBi
    distance: 5 mm
