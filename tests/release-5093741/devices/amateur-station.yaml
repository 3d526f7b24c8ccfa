# Times on air count by their worst window, and the ground reflects.
device: { name: Amateur station }
rules: mpe
category: fixed
parameters: { reflection: ground }
transmitters:
  - name: SSB on a dipole
    frequency: 14.0-14.35 MHz
    power: 1500 W
    mode_factor: 0.2
    duty_cycle: 2 min on, 2 min off
    gain: 0 dBd
    distance: 25 ft
  - { name: FM on a Yagi, frequency: 144-148 MHz, power: 50 W, gain: 9 dBi, cable_loss: 1 dB, distance: 40 ft }
simultaneous: []
