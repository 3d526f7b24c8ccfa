# An invented device that is excluded from SAR testing under v06 and needs it under D04.
device: { name: Earbud }
transmitters:
  - { name: Bluetooth, frequency: 2480 MHz, power: 8 dBm, gain: 0 dBi, distance: 5 mm }
