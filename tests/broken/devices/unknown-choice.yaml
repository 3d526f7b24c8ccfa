transmitters:
  - name: BLE
    radio: Bluetooth
    frequency: 2480 MHz
    power: 8 dBm
    gain: 0 dBi
    distance: 5 mm
    body_part: elbow
