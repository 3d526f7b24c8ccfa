# The inputs that a device file may give. Every pack includes this file, so one device file opens under all of them.
format: 1
include: [bands/bands]
settings_in: [reading/inputs, reading/headings, reading/languages]
examples_in: examples/common/transmitter

units:
  dBd: { of: dBi, plus: 2.15 }
  dBic: { of: dBi, plus: 0 }  # all of a circularly polarised wave counts
  µT: { of: A/m, times: 0.7957747154594767 }  # in air
  mT: { of: A/m, times: 795.7747154594767 }

inputs:
  frequency:
    title: Frequency
    symbol: f
    role: frequency
    help: One value, a range (2412-2462 MHz) or a list. Every frequency in it must pass
    dimension: frequency
    typical: [2450 MHz, 5800 MHz, 915 MHz, 433.92 MHz, 150 MHz, 13.56 MHz]
    above: 0 MHz
    at_most: 1000 GHz
    worst: search
  power:
    title: Conducted power
    symbol: P_cond
    role: power
    help: Conducted power at the antenna port. "17 ± 1 dBm" adds the tolerance
    dimension: power
    typical: [10 mW, 0.1 mW, 1 W]
    above: 0 mW
    at_most: 100000 kW
    worst: highest
    plus_minus: true
  tune_up:
    title: Tune-up power
    symbol: P_tune
    help: The declared maximum conducted power. It is used in place of the measured figures
    dimension: power
    optional: true
    above: 0 mW
    at_most: 100000 kW
    worst: highest
    plus_minus: true
  tolerance:
    title: Tolerance
    symbol: Δ
    help: Tune-up tolerance, in dB or as % of linear power
    dimension: tolerance
    either_sign: true
    optional: true
    at_least: 0 dB
    at_most: 100 dB
    worst: highest
  gain:
    title: Antenna gain
    symbol: G_ant
    help: Antenna gain, in dBi, dBic, dBd or as "1.26 numeric"
    dimension: gain
    typical: [0 dBi, 10 dBi]
    at_least: -150 dBi
    at_most: 150 dBi
    worst: highest
  distance:
    title: Distance
    symbol: d
    role: distance
    help: Minimum distance from the antenna to the body. "<5 mm" is taken as 0 mm
    dimension: distance
    typical: [5 mm, 10 mm, 15 mm, 20 mm, 25 mm, 50 mm, 10 cm, 20 cm, 40 cm, 1 m]
    at_least: 0 mm
    at_most: 1000 km
    worst: lowest
  duty_cycle:
    title: Duty cycle
    symbol: D_on
    help: Share of time on air that is inherent in the source, as 12.5 %, 1/8, 1:8 or 7 ms every 14 s
    dimension: fraction
    default: 100 %
    above: 0 %
    at_most: 100 %
    worst: highest
    period: true
  mode_factor:
    title: Mode factor
    symbol: M
    help: Average over peak envelope power while on air, as 0.4 or 40 %. It multiplies the duty cycle
    dimension: fraction
    optional: true
    above: 0 %
    at_most: 100 %
    worst: highest
    plain_share: true
  cable_loss:
    title: Cable loss
    symbol: L
    help: Loss between the port and the antenna. It lowers EIRP and ERP, not the available power
    dimension: level
    default: 0 dB
    at_least: 0 dB
    at_most: 100 dB
    worst: lowest
    either_sign: true
  eirp:
    title: Measured EIRP
    symbol: EIRP_meas
    help: Equivalent isotropically radiated power
    radiated: true
    dimension: power
    optional: true
    above: 0 mW
    at_most: 1e9 kW
    worst: highest
    plus_minus: true
  erp:
    title: Measured ERP
    symbol: ERP_meas
    help: Effective radiated power, relative to a half-wave dipole
    radiated: true
    dimension: power
    optional: true
    above: 0 mW
    at_most: 1e9 kW
    worst: highest
    plus_minus: true
  field_strength:
    title: Field strength
    symbol: E
    help: Far-field strength and where it was measured, as 86.19 dBuV/m @ 3 m
    radiated: true
    dimension: electric field
    optional: true
    above: 0 V/m
    at_most: 1000 kV/m
    worst: highest
    plus_minus: true
    measured_at: measurement_distance
  measurement_distance:
    title: Measurement distance
    symbol: d_meas
    help: Where the field strength was measured, if that value has no "@ 3 m"
    dimension: distance
    typical: [3 m, 10 m, 1 m, 30 m]
    optional: true
    above: 0 m
    worst: highest
  chain_powers:
    title: Power of each chain
    symbol: P_i
    help: Conducted power of each chain that transmits at once, in place of power
    dimension: power
    optional: true
    list: true
    above: 0 mW
    at_most: 100000 kW
    worst: highest
    plus_minus: true
  chain_gains:
    title: Gain of each chain
    symbol: G_i
    help: Antenna gain of each chain, in place of gain
    dimension: gain
    optional: true
    list: true
    at_least: -150 dBi
    at_most: 150 dBi
    worst: highest
  chain_signals:
    title: Signals of the chains
    phrases:
      correlated: the chains are correlated
      uncorrelated: the chains are uncorrelated
    help: Whether the chains carry correlated signals, which gives the higher directional gain
    choices: [correlated, uncorrelated]
    default: correlated
  body_part:
    title: Body part
    phrases:
      head-body: the head or the body is exposed
      extremity: only an extremity is exposed
    help: The part of the body that is exposed. Extremities are hands, wrists, feet, ankles and pinnae
    choices: [head-body, extremity]
    default: head-body
  small_antenna:
    title: Small antenna
    phrases:
      "no": no small antenna is declared
      "yes": a small antenna is declared
    help: The antenna is at most a quarter wavelength long, or has less gain than a dipole
    choices: ["no", "yes"]
    default: "no"
  measured_sar:
    title: Reported SAR
    symbol: SAR
    help: Peak SAR (1 g, or 10 g for an extremity) from an existing evaluation, already scaled to the tune-up maximum
    dimension: SAR
    optional: true
    measured: true
    at_least: 0 W/kg
    worst: highest
  measured_whole_body_sar:
    title: Measured whole-body SAR
    symbol: SAR_wb
    help: Whole-body SAR from an existing evaluation
    dimension: SAR
    optional: true
    measured: true
    at_least: 0 W/kg
    worst: highest
  measured_power_density:
    title: Measured power density
    symbol: S_meas
    help: Power density at the stated distance, from an existing evaluation
    dimension: power density
    optional: true
    measured: true
    at_least: 0 mW/cm²
    worst: highest
  measured_e_field:
    title: Measured E-field
    symbol: E_meas
    help: Electric field at the stated distance, as a probe reads it
    dimension: electric field
    optional: true
    measured: true
    at_least: 0 V/m
    worst: highest
  measured_h_field:
    title: Measured H-field
    symbol: H_meas
    help: Magnetic field at the stated distance, in A/m or µT
    dimension: magnetic field
    optional: true
    measured: true
    at_least: 0 A/m
    worst: highest
  aperture_diameter:
    title: Dish diameter
    symbol: D_a
    help: Diameter of a dish
    dimension: distance
    optional: true
    above: 0 mm
    worst: lowest
  aperture_efficiency:
    title: Aperture efficiency
    symbol: η
    help: Aperture efficiency of a dish, as 0.65 or 65 %. Without it, 100 % is taken
    dimension: fraction
    optional: true
    above: 0 %
    at_most: 100 %
    worst: highest
    plain_share: true
  band:
    title: Band
    help: Name a band as LTE 13, n78, WCDMA II, GSM 850 or U-NII-1, or a channel as Wi-Fi channel 6
    names: band
    optional: true
  general_limits_only:
    title: General-population limits only
    phrases:
      unknown: the radio service is not stated
      "yes": the transmitter is a U-NII or unlicensed PCS device
      "no": the transmitter is not a U-NII or unlicensed PCS device
    help: The FCC does not allow the occupational limits for a U-NII or unlicensed PCS device. A U-NII band sets this to yes
    choices: [unknown, "yes", "no"]
    default: unknown
  channel:
    title: Channel
    help: Channel numbers, where the name, the radio or the band says of which technology
    names: channel
    optional: true
  eirp_limit:
    title: EIRP cap of the service
    help: The radio service's cap on EIRP; by default that of the band
    dimension: power
    limit: true
    optional: true
    above: 0 mW
  erp_limit:
    title: ERP cap of the service
    help: The radio service's cap on ERP; by default that of the band
    dimension: power
    limit: true
    optional: true
    above: 0 mW

  population:
    title: Exposure category
    phrases:
      general: the public is exposed
      occupational: only trained workers are exposed
    help: Who is exposed, the general public or trained workers
    per: device
    choices: [general, occupational]
    default: general
  category:
    title: Device category
    help: The declared device category. Distance decides the rules; a category that disagrees is a warning
    per: device
    choices: [portable, mobile, fixed]
    optional: true
  implant:
    title: Medical implant
    phrases:
      "no": the device is not a medical implant
      "yes": the device is a medical implant
    help: The device is a medical implant
    per: device
    choices: ["no", "yes"]
    default: "no"
  antenna_spacing:
    title: Antenna spacing
    symbol: s
    help: Minimum distance between the radiating structures of any two radios
    per: device
    dimension: distance
    optional: true
    at_least: 0 mm
    worst: lowest

  peak_separation:
    title: Distance between SAR peaks
    symbol: R
    help: Distance between the SAR peaks of two radios
    per: pair
    dimension: distance
    optional: true
    above: 0 mm
    worst: lowest
