# The words by which each input of common/transmitter.yaml is recognised in a lab's table or report.
#
# An input's own name is also a column heading for it.
format: 1

vocabulary:
  frequency:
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
  power:
    headings: [pwr, pout, ptx, pt, conducted, output, p, pep, peak envelope power, forward power]
    column_may_hold: [field_strength]
  tune_up:
    headings: [tuned up, turn up, tune up limit, tune up upper limit, tune up tolerance, tune up tolerance limit, target,
      target tolerance, target limit, including tolerance, incl tolerance, with tolerance, plus tolerance, tolerance limit,
      declared limit, manufacturer limit]
    column_may_hold: [tolerance]
  tolerance:
    headings: [tol, power tolerance, manufacturing tolerance, tolerance margin, tune up margin, production margin,
      manufacturing margin]
    column_may_hold: [tune_up]
  gain:
    headings: [g, gt, gains, antenna cable, gain loss, gain cable loss]
    for_each_chain: chain_gains
  distance:
    headings: [separation, separation distance, sep, dist, d, r, gap]
    customary: [5 mm, 20 cm]  # known under any heading, if nothing else gives the distance
  duty_cycle:
    headings: [duty, duty ratio, duty factor, time on air, on air, transmit time, tx time]
    already_in_headings: [time average, frame average, source based, including duty, incl duty, with duty,
      including duty cycle, incl duty cycle, with duty cycle, duty corrected, duty cycle corrected, after duty cycle, power duty,
      equivalent conducted]
    maybe_in_headings: [average, avg, av, ave, adjusted, corrected, effective]
  mode_factor:
    headings: [mode duty factor, mode duty cycle, mode duty, modulation factor, modulation duty factor, emission factor,
      emission mode duty factor]
  cable_loss:
    headings: [loss, losses, feeder loss, line loss, feedline loss, feed line loss, coax loss, cable attenuation,
      insertion loss, system loss]
    already_in_headings: [power to antenna, power into antenna, antenna input, antenna cable, gain loss, net gain,
      power at antenna, after loss, feedpoint, feed point]
    maybe_in_headings: [power antenna, net power, effective, total gain, delivered, reading, meter]
  eirp:
    headings: [e i r p, isotropic radiated, isotropically radiated, effective isotropic radiated,
      equivalent isotropically radiated, tune up eirp, target eirp, eirp including tolerance, eirp with tolerance]
    column_may_hold: [field_strength]
  erp:
    headings: [e r p, effective radiated, tune up erp, target erp, erp including tolerance, erp with tolerance]
    column_may_hold: [field_strength]
  field_strength:
    headings: [field, electric field, electric field strength, emission, emeas]
  measurement_distance:
    headings: [measuring distance, measure distance, measured distance, meas distance, dmeas]
  body_part:
    words:
      head-body: [head, body, trunk, torso, body-worn, face, Kopf, Körper, Rumpf, tête, corps, tronc, cabeza, cuerpo,
        tronco, 頭部, 胴体, 머리, 몸통, 头部, 身体, 身體, 躯干, 軀幹]
      extremity: [10-g, 10g, extremities, limb, limbs, limb-worn, hand, hands, wrist, wrists, wrist-worn, foot, feet, ankle, ankles,
        Extremität, Extremitäten, Gliedmaßen, Handgelenk, Fuß, membre, membres, extrémité, poignet, pied, extremidad,
        extremidades, mano, muñeca, pie, 四肢, 手, 手首, 手腕, 사지, 손, 손목]
  small_antenna:
    words: &yes-or-no
      "yes": [ja, oui, sí, si, はい, あり, 有, 有り, 예, 네, 있음, 是]
      "no": [nein, non, いいえ, なし, 無, 無し, 아니요, 아니오, 없음, 否, 无]
  measured_sar:
    headings: [reported sar, scaled sar, adjusted sar, max sar, maximum sar, highest sar, peak sar]
  aperture_diameter:
    headings: [diameter, dish diameter, reflector diameter, dish size]
  aperture_efficiency:
    headings: [efficiency]
  band:
    headings: [b, bands]
  channel:
    headings: [ch, channels]
  eirp_limit:
    headings: [eirp cap]
  erp_limit:
    headings: [erp cap]
  population:
    headings: [environment, tier, exposure category, exposure environment, exposure class]
    words:
      general: [general population, general public, public, uncontrolled, uncontrolled exposure, uncontrolled environment,
        general population exposure, Allgemeinbevölkerung, Bevölkerung, unkontrolliert, grand public, population générale,
        non contrôlé, público general, público en general, población general, no controlado, 一般, 一般環境, 일반인, 公众,
        公眾, 非受控]
      occupational: [controlled, controlled exposure, controlled environment, controlled use, occupational exposure,
        worker, workers, beruflich, Arbeitnehmer, kontrolliert, professionnel, travailleurs, contrôlé, ocupacional,
        trabajadores, controlado, 職業, 管理環境, 직업인, 职业, 受控]
  implant:
    words: *yes-or-no
  antenna_spacing:
    headings: [antenna antenna distance, antenna antenna separation, antenna antenna separation distance, ant ant distance,
      distance between antennas, separation between antennas, spacing between antennas, inter antenna distance]
  general_limits_only:
    words: *yes-or-no
