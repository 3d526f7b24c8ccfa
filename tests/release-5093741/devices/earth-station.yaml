# The antenna of file SES-LIC-20180501-00417, behind an invented fence.
device: { name: Earth station }
rules: mpe
category: fixed
transmitters:
  - name: Ku-band dish
    frequency: 14.25 GHz
    power: 87.1 W
    gain: 43.2 dBi
    aperture_diameter: 1.2 m
    aperture_efficiency: 0.65
    distance: 125 m
