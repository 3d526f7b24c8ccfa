# What a device file may say. Every pack includes this, so one device file opens under all of them.
#
# An input's own name is a column heading for it, besides those listed.
format: 1
include: [common/headings, common/bands]
examples_in: common/transmitter.examples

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
    headings: [freq, frequencies, f]
    last_resort_headings: [channel, ch, band]
    # A round figure that may stand for a whole band: anywhere, and under a heading such as Band.
    band_names:
      2.4 GHz: 2400-2483.5 MHz
      5 GHz: 5150-5895 MHz
      5.2 GHz: 5150-5250 MHz
      5.3 GHz: 5250-5350 MHz
      5.5 GHz: 5470-5725 MHz
      5.6 GHz: 5470-5725 MHz
      5.8 GHz: 5725-5875 MHz
      6 GHz: 5925-7125 MHz
    band_column_names:
      850 MHz: 824-849 MHz
      900 MHz: 880-928 MHz
      1800 MHz: 1710-1785 MHz
      1900 MHz: 1850-1910 MHz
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
    headings: [pwr, pout, ptx, pt, conducted, output, p, pep, peak envelope power, forward power]
    column_may_hold: [field_strength]
    dimension: power
    typical: [10 mW, 0.1 mW, 1 W]
    above: 0 mW
    at_most: 100000 kW
    worst: highest
    plus_minus: true
  tune_up:
    title: Tune-up power
    symbol: P_tune
    help: The declared maximum conducted power. It stands in for the measured figures
    headings: [tuned up, turn up, tune up limit, tune up upper limit, tune up tolerance, tune up tolerance limit, target,
      target tolerance, target limit, including tolerance, incl tolerance, with tolerance, plus tolerance, tolerance limit,
      declared limit, manufacturer limit]
    column_may_hold: [tolerance]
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
    headings: [tol, power tolerance, manufacturing tolerance, tolerance margin, tune up margin, production margin,
      manufacturing margin]
    column_may_hold: [tune_up]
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
    headings: [g, gt, gains, antenna cable, gain loss, gain cable loss]
    for_each_chain: chain_gains
    dimension: gain
    typical: [0 dBi, 10 dBi]
    at_least: -150 dBi
    at_most: 150 dBi
    worst: highest
  distance:
    title: Distance
    symbol: d
    role: distance
    help: Least distance from the antenna to the body. "<5 mm" is taken as 0 mm
    headings: [separation, separation distance, sep, dist, d, r, gap]
    dimension: distance
    typical: [5 mm, 10 mm, 15 mm, 20 mm, 25 mm, 50 mm, 10 cm, 20 cm, 40 cm, 1 m]
    customary: [5 mm, 20 cm]  # known under any heading, if nothing else gives the distance
    at_least: 0 mm
    at_most: 1000 km
    worst: lowest
  duty_cycle:
    title: Duty cycle
    symbol: D_on
    help: Share of time on air that is inherent in the source, as 12.5 %, 1/8, 1:8 or 7 ms every 14 s
    headings: [duty, duty ratio, duty factor, time on air, on air, transmit time, tx time]
    already_in_headings: [time average, frame average, source based, including duty, incl duty, with duty,
      including duty cycle, incl duty cycle, with duty cycle, duty corrected, duty cycle corrected, after duty cycle, power duty,
      equivalent conducted]
    maybe_in_headings: [average, avg, av, ave, adjusted, corrected, effective]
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
    headings: [mode duty factor, mode duty cycle, mode duty, modulation factor, modulation duty factor, emission factor,
      emission mode duty factor]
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
    headings: [loss, losses, feeder loss, line loss, feedline loss, feed line loss, coax loss, cable attenuation,
      insertion loss, system loss]
    already_in_headings: [power to antenna, power into antenna, antenna input, antenna cable, gain loss, net gain,
      power at antenna, after loss, feedpoint, feed point]
    maybe_in_headings: [power antenna, net power, effective, total gain, delivered, reading, meter]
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
    headings: [e i r p, isotropic radiated, isotropically radiated, effective isotropic radiated,
      equivalent isotropically radiated, tune up eirp, target eirp, eirp including tolerance, eirp with tolerance]
    radiated: true
    column_may_hold: [field_strength]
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
    headings: [e r p, effective radiated, tune up erp, target erp, erp including tolerance, erp with tolerance]
    radiated: true
    column_may_hold: [field_strength]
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
    headings: [field, electric field, electric field strength, emission, emeas]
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
    headings: [measuring distance, measure distance, measured distance, meas distance, dmeas]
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
      head-body: head or body is exposed
      extremity: only an extremity is exposed
    help: The part of the body that is exposed. Extremities are hands, wrists, feet, ankles and pinnae
    choices: [head-body, extremity]
    default: head-body
    words:
      head-body: [head, body, trunk, torso, body-worn, face, Kopf, Körper, Rumpf, tête, corps, tronc, cabeza, cuerpo,
        tronco, 頭部, 胴体, 머리, 몸통, 头部, 身体, 身體, 躯干, 軀幹]
      extremity: [10-g, 10g, extremities, limb, limbs, limb-worn, hand, hands, wrist, wrists, wrist-worn, foot, feet, ankle, ankles,
        Extremität, Extremitäten, Gliedmaßen, Handgelenk, Fuß, membre, membres, extrémité, poignet, pied, extremidad,
        extremidades, mano, muñeca, pie, 四肢, 手, 手首, 手腕, 사지, 손, 손목]
  small_antenna:
    title: Small antenna
    phrases:
      "no": no small antenna is declared
      "yes": a small antenna is declared
    help: The antenna is at most a quarter wavelength long, or has less gain than a dipole
    choices: ["no", "yes"]
    default: "no"
    words: &yes-or-no
      "yes": [ja, oui, sí, si, はい, あり, 有, 有り, 예, 네, 있음, 是]
      "no": [nein, non, いいえ, なし, 無, 無し, 아니요, 아니오, 없음, 否, 无]
  measured_sar:
    title: Reported SAR
    symbol: SAR
    help: Peak SAR (1 g, or 10 g for an extremity) from an existing evaluation, already scaled to the tune-up maximum
    headings: [reported sar, scaled sar, adjusted sar, max sar, maximum sar, highest sar, peak sar]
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
    headings: [diameter, dish diameter, reflector diameter, dish size]
    dimension: distance
    optional: true
    above: 0 mm
    worst: lowest
  aperture_efficiency:
    title: Aperture efficiency
    symbol: η
    help: Aperture efficiency of a dish, as 0.65 or 65 %. Without it, 100 % is taken
    headings: [efficiency]
    dimension: fraction
    optional: true
    above: 0 %
    at_most: 100 %
    worst: highest
    plain_share: true
  band:
    title: Band
    help: Name a band as LTE 13, n78, WCDMA II, GSM 850 or U-NII-1, or a channel as Wi-Fi channel 6
    headings: [b, bands]
    names: band
    optional: true
  channel:
    title: Channel
    help: Channel numbers, where the name, the radio or the band says of which technology
    headings: [ch, channels]
    names: channel
    optional: true
  eirp_limit:
    title: EIRP cap of the service
    help: The radio service's cap on EIRP; by default that of the band
    headings: [eirp cap]
    dimension: power
    limit: true
    optional: true
    above: 0 mW
  erp_limit:
    title: ERP cap of the service
    help: The radio service's cap on ERP; by default that of the band
    headings: [erp cap]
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
    headings: [environment, tier, exposure category, exposure environment, exposure class]
    per: device
    choices: [general, occupational]
    default: general
    words:
      general: [general population, general public, public, uncontrolled, uncontrolled exposure, uncontrolled environment,
        general population exposure, Allgemeinbevölkerung, Bevölkerung, unkontrolliert, grand public, population générale,
        non contrôlé, público general, público en general, población general, no controlado, 一般, 一般環境, 일반인, 公众,
        公眾, 非受控]
      occupational: [controlled, controlled exposure, controlled environment, controlled use, occupational exposure,
        worker, workers, beruflich, Arbeitnehmer, kontrolliert, professionnel, travailleurs, contrôlé, ocupacional,
        trabajadores, controlado, 職業, 管理環境, 직업인, 职业, 受控]
  category:
    title: Device category
    help: The declared device category. Distance decides the rules; a category that disagrees is a warning
    per: device
    choices: [portable, mobile, fixed]
    optional: true
  implant:
    title: Medical implant
    phrases:
      "no": it is no implant
      "yes": it is an implant
    help: The device is a medical implant
    per: device
    choices: ["no", "yes"]
    default: "no"
    words: *yes-or-no
  antenna_spacing:
    title: Antenna spacing
    symbol: s
    help: Least distance between the radiating structures of any two radios
    headings: [antenna antenna distance, antenna antenna separation, antenna antenna separation distance, ant ant distance,
      distance between antennas, separation between antennas, spacing between antennas, inter antenna distance]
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
