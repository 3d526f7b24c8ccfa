transmitters:
  - name: BLE
    radio: Bluetooth
    frequency: 2480 MHz
    field_strength: 86 dBuV/m
    gain: 0 dBi
    distance: 5 mm
