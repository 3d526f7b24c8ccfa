# What a device file may say. Every pack includes this, so one device file opens under all of them.
#
# An input's own name is a column heading for it, besides those listed.
format: 1
include: [common/headings]

units:
  dBd: { of: dBi, plus: 2.15 }

inputs:
  frequency:
    help: One value, a range (2412-2462 MHz) or a list. Every frequency in it must pass
    headings: [freq, frequencies, f, 频率, 주파수]
    last_resort_headings: [channel, ch, band]
    dimension: frequency
    typical: [2450 MHz, 5800 MHz, 915 MHz, 433.92 MHz, 150 MHz, 13.56 MHz]
    above: 0 MHz
    at_most: 1000 GHz
    worst: search
  power:
    help: Conducted power at the antenna port. "17 ± 1 dBm" adds the tolerance
    headings: [pwr, pout, conducted, output, p, 功率, 출력]
    column_may_hold: [field_strength]
    dimension: power
    typical: [10 mW, 0.1 mW, 1 W]
    above: 0 mW
    at_most: 100000 kW
    worst: highest
    plus_minus: true
  tune_up:
    help: The declared maximum conducted power. It stands in for the measured figures
    headings: [tuneup, tuned up, turn up, tune up limit, tune up tolerance, tuneup tolerance, target, target tolerance,
      including tolerance, incl tolerance, with tolerance, plus tolerance]
    column_may_hold: [tolerance]
    dimension: power
    optional: true
    above: 0 mW
    at_most: 100000 kW
    worst: highest
    plus_minus: true
  tolerance:
    help: Tune-up tolerance, in dB or as % of linear power
    headings: [tol, power tolerance, 容差, 허용오차]
    column_may_hold: [tune_up]
    dimension: tolerance
    optional: true
    at_least: 0 dB
    at_most: 100 dB
    worst: highest
  gain:
    help: Antenna gain, in dBi, dBd or as "1.26 numeric"
    headings: [g, antenna cable, gain loss, gain cable loss, 增益, 이득]
    dimension: gain
    typical: [0 dBi, 10 dBi]
    at_least: -150 dBi
    at_most: 150 dBi
    worst: highest
  distance:
    help: Least distance from the antenna to the body. "<5 mm" is taken as 0 mm
    headings: [separation, separation distance, dist, d, r, 距离, 거리]
    dimension: distance
    typical: [5 mm, 10 mm, 15 mm, 20 mm, 25 mm, 50 mm, 10 cm, 20 cm, 40 cm, 1 m]
    at_least: 0 mm
    at_most: 1000 km
    worst: lowest
  duty_cycle:
    help: Share of time on air that is inherent in the source, as 12.5 % or 1/8
    headings: [duty, duty ratio, 占空比]
    dimension: fraction
    default: 100 %
    above: 0 %
    at_most: 100 %
    worst: highest
  cable_loss:
    help: Loss between the port and the antenna. It lowers EIRP and ERP, not the available power
    headings: [loss, feeder loss, line loss]
    already_in_headings: [power to antenna, power into antenna, antenna input, antenna cable, gain loss, net gain]
    dimension: level
    default: 0 dB
    at_least: 0 dB
    at_most: 100 dB
    worst: lowest
  eirp:
    help: Equivalent isotropically radiated power
    headings: [e i r p, isotropic radiated, isotropically radiated, effective isotropic radiated,
      equivalent isotropically radiated, tune up eirp, tuneup eirp, target eirp]
    column_may_hold: [field_strength]
    dimension: power
    optional: true
    above: 0 mW
    at_most: 1e9 kW
    worst: highest
    plus_minus: true
  erp:
    help: Effective radiated power, relative to a half-wave dipole
    headings: [e r p, effective radiated, tune up erp, tuneup erp, target erp]
    column_may_hold: [field_strength]
    dimension: power
    optional: true
    above: 0 mW
    at_most: 1e9 kW
    worst: highest
    plus_minus: true
  field_strength:
    help: Far-field strength and where it was measured, as 86.19 dBuV/m @ 3 m
    headings: [field, electric field, electric field strength, emission]
    dimension: electric field
    optional: true
    above: 0 V/m
    at_most: 1000 kV/m
    worst: highest
    plus_minus: true
    measured_at: measurement_distance
  measurement_distance:
    help: Where the field strength was measured, if that value has no "@ 3 m"
    headings: [measuring distance, measure distance, measured distance]
    dimension: distance
    optional: true
    above: 0 m
    worst: highest
  chain_powers:
    help: Conducted power of each chain that transmits at once, in place of power
    dimension: power
    optional: true
    list: true
    above: 0 mW
    at_most: 100000 kW
    worst: highest
  chain_gains:
    help: Antenna gain of each chain, in place of gain
    dimension: gain
    optional: true
    list: true
    at_least: -150 dBi
    at_most: 150 dBi
    worst: highest
  chain_signals:
    help: Whether the chains carry correlated signals, which gives the higher directional gain
    choices: [correlated, uncorrelated]
    default: correlated
  body_part:
    help: The part of the body that is exposed. Extremities are hands, wrists, feet, ankles and pinnae
    choices: [head-body, extremity]
    default: head-body
  small_antenna:
    help: The antenna is at most a quarter wavelength long, or has less gain than a dipole
    choices: ["no", "yes"]
    default: "no"
  measured_sar:
    help: Peak SAR (1 g, or 10 g for an extremity) from an existing evaluation, scaled to the tune-up maximum
    headings: [reported sar, scaled sar]
    last_resort_headings: [measured sar]  # in a lab's table, this is often the figure before scaling
    dimension: SAR
    optional: true
    measured: true
    at_least: 0 W/kg
    worst: highest
  measured_whole_body_sar:
    help: Whole-body SAR from an existing evaluation
    dimension: SAR
    optional: true
    measured: true
    at_least: 0 W/kg
    worst: highest
  measured_power_density:
    help: Power density at the stated distance, from an existing evaluation
    dimension: power density
    optional: true
    measured: true
    at_least: 0 mW/cm²
    worst: highest

  population:
    help: Who is exposed, the general public or trained workers
    per: device
    choices: [general, occupational]
    default: general
  category:
    help: The declared device category. Distance decides the rules; a category that disagrees is a warning
    per: device
    choices: [portable, mobile, fixed]
    optional: true
  implant:
    help: The device is a medical implant
    per: device
    choices: ["no", "yes"]
    default: "no"
  antenna_spacing:
    help: Least distance between the radiating structures of any two radios
    per: device
    dimension: distance
    optional: true
    at_least: 0 mm
    worst: lowest

  peak_separation:
    help: Distance between the SAR peaks of two radios
    per: pair
    dimension: distance
    optional: true
    above: 0 mm
    worst: lowest
