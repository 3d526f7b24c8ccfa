# Never edit this file: every release must open it.
format: 1
device: { name: Gateway, model: G-1, fcc_id: XXX-G1, applicant: Example Ltd, manufacturer: Example Ltd, description: Invented }
report: { lab: Example Lab, address: 1 Example Road, number: R-1, paper: a4 }
rules: v06
date: 2026-03-31
population: general
category: portable
implant: no
antenna_spacing: 3 cm
parameters: { field_constant: 104.8, reflection: 1, allow_near_field: no }
distance: 10 mm
transmitters:
  - name: Range
    radio: A
    frequency: 2402-2480 MHz
    power: 9 ± 1 dBm
    gain: 0.85 dBd
    cable_loss: 3 dB
    duty_cycle: 1/2
    claimed: { power: 10 mW, verdict: exempt }
  - { name: List, radio: A, frequency_mhz: [2412, 2462], tune_up: 2 mW, tolerance: 50 %, gain: 2 numeric, distance: <5 mm }
  - { name: Field, radio: B, frequency: 433.92 MHz, field_strength: 95.2576 dBµV/m, measurement_distance: 3 m, small_antenna: yes }
  - { name: ERP, radio: B, frequency: 915 MHz, erp: -2.15 dBm, body_part: extremity }
  - name: Chains
    radio: C
    frequency: 5800 MHz
    chain_powers: [100 mW, 100 mW]
    chain_gains: [0 dBi, 0 dBi]
    chain_signals: uncorrelated
    measured_sar: 1.55 W/kg
    measured_whole_body_sar: 0.01 W/kg
  - { name: Millimetre, radio: D, frequency: 60 GHz, eirp: 1 W, measured_power_density: 5 W/m² }
simultaneous: [[A, C], [B, D]]
pairs: [{ radios: [A, C], peak_separation: 80 mm }]
