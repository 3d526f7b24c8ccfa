# The readings are invented: no filing with measured values was found.
device: { name: Wireless charger, model: QI-15 }
rules: wpt
category: mobile
frequency: 111-148 kHz
power: 15 W
distance: 20 cm
transmitters:
  - { name: Top, measured_e_field: 3.2 V/m, measured_h_field: 0.62 µT }
  - { name: Side, measured_e_field: 1.9 V/m, measured_h_field: 0.35 µT }
simultaneous: []
