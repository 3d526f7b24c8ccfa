# The words of labs' tables and notes, other than those declared with each input. No limit is here.
#
# A phrase matches if all of its words are in the heading, in any order, letter case or spacing.
format: 1

columns:
  # What a figure under an unknown heading may be. With another unit, it may be the first input that has that unit.
  unknown: [power, eirp, measured_sar]

  # A bare number up to this may be a tolerance as well as a power. One over twice this is no tolerance.
  usual_tolerance: 3 dB

  # The units that labs leave out, the likeliest first, and the numbers that they write in each.
  bare_numbers:
    dBm: -70 to 70
    mW: 0.0001 to 1000000
    W: 0.001 to 2000
    dBi: -40 to 60
    numeric: 0.01 to 10000
    mm: 0 to 5000
    cm: 0 to 5000
    m: 0 to 19
    MHz: 0.1 to 100000
    GHz: 0.3 to 12
    "%": 0 to 100
    dB: -30 to 30

  name: [name, mode, modes, modulation, technology, band, channel, ch, product, model, device, id, sku, transmitter,
         type, protocol, standard, description, item, function, service, system, configuration, config, condition,
         position, antenna, ant, chain, port, rat, waveform, label, source, equipment, emitter]
  radio: [radio, module, chip, chipset, coil, axis]  # what is under these adds up

  # Words that change nothing.
  filler: [max, maximum, min, minimum, highest, peak, average, avg, av, ave, pk, rms, burst, total, typ, typical, nominal,
           rated, declared, specified, stated, measured, meas, calculated, calc, calculation, reported, result, value,
           level, worst, case, power, output, out, conducted, cond, available, delivered, produce, product, production,
           rf, hf, tx, transmit, transmitted, transmitter, transmitting, transmission, radio, dut, eut, device, antenna,
           ant, port, chain, terminal, connector, input, directional, operating, operation, working, channel, ch, band, range,
           center, centre, carrier, fundamental, test, tested, prediction, evaluation, evaluated, exposure, mpe, user,
           body, head, human, person, factor, including, incl, with, to, at, of, into, net, minus, less, the, and, in, for,
           from, by, is, are, was, be, an, as, on, this, its, has, have, use, used, uses, all, manufacturer, uplink, ul, safe,
           safety, compliance, include, included, applied, considered, controlled, uncontrolled, occupational, general,
           public, fcc, ic, ised, area, interest, numeric, linear, mw, dbm, mm, cm, mhz, ghz, p, g, d, r, f, s, e]

  # Words that leave it open what a figure is.
  unclear: [radiated, supply, consumption, setting, set, class, reduction, backoff, back, spectral, offset, error, step,
            required, bandwidth, index, drift, correction, without, excluding, before, reflected, reverse, dc]
  # Words of a figure that the equipment is set to, and that need not be in any unit.
  settings: [setting, set, class, index, step]
  # Words of what a device receives, which count unless the heading has one of what it transmits.
  received: [downlink, dl, rx, receive, receiver, receiving]
  transmitted: [uplink, ul, tx, transmit]
  # Words of a distance that may be to something other than a person, if another distance is given.
  elsewhere: [antenna, ant, test, edge, top, bottom]
  # Words of a gain that comes on top of the antenna's.
  suspect: [amplifier, amp, pa, array, beamforming, beam, bf, booster, additional, extra, reflector, scaling,
            tune up factor]

  # Words of a number in a note that may multiply the power.
  factors: [multiplied, multiply, multiplier, scaled, scaling, tune up factor, correction factor]

  # Words of a figure that may have been worked out from other columns.
  totals: [max, maximum, calculated, including, incl, with, upper]
  # Words of a power that is that while on air, even where it is called an average.
  bursts: [burst, peak, pk, pep]
  # Words of a power as the instrument shows it, to which the loss of the cable may have to be added.
  readings: [reading, meter, raw]
  # Words of an EIRP or ERP that was measured, to which the tolerance has yet to be added.
  measurements: [measured, meas]
  # Words of a SAR that was calculated, and of one that was scaled to the maximum power.
  estimates: [estimated, estimate, est, calculated, predicted]
  scaled: [scaled, reported, adjusted, corrected]
  # Words of a power in dBm that may be the maker's ceiling, and not the regulation's.
  ceilings: [limit, limits, slim]
  # Words of a limit or a result that may be the maker's, in any unit of power.
  makers: [tune up, target, production, factory, manufacturer, declared, rated, upper, calibration, spec, pmax]

  # Words of a column in which a round figure, such as 5 GHz, names a whole band.
  bands: [band, bands]
  # Words of the two ends of a range.
  ends: [low, lower, lowest, high, higher, highest, upper, start, stop, end, from, to, min, minimum, max, maximum, edge,
         begin, top, bottom, lo, hi, mid, middle]
  # Words over the values of a data sheet, between the least and the greatest.
  typical: [typ, typical, nominal]
  # Words of a column that holds its neighbour's unit.
  units: [unit, units]

  # Words that a chain's number or letter follows, and names of chains.
  chains: [antenna, ant, chain, port, tx, path, core]
  chain_names: [main, aux, auxiliary, primary, secondary, diversity, horizontal, vertical]
  # Words of a column that counts chains or carriers. Carriers multiply the chains.
  counts: [antennas, chains, ports, streams, paths, carriers, transmitters, elements, ntx, nant, mimo, number channels,
           number antenna, number chain, number port, antenna count, chain count, port count, tx count, quantity, qty]
  carriers: [carriers, channels]
  # Words of a reading that is only a part of a field.
  parts: [x, y, z, hx, hy, hz, ex, ey, ez, bx, by, bz, axis, coil]
  # Words of a figure that is of each chain, and of one that is of all.
  each: [per, each, single, one]
  per: [per, each]  # those of them that say so in a note too
  combined: [total, sum, combined, summed, aggregate, composite, directional, mimo]
  # Words of a row that is of all chains, that has them transmit at once, and that has one transmit at a time.
  sums: [total, sum, combined, mimo]
  together: [mimo, cdd, beamforming, txbf, stbc]
  apart: [siso, switched]
  # Words of a note that says that antennas send the same signal.
  correlated: [correlated, cdd, beamforming, beam forming, txbf]

  # Words of a sentence that says that radios transmit together, unless it has one of the denials before one of
  # them or of the `operating` words.
  simultaneous: [simultaneous, simultaneously, concurrent, concurrently, same time, co located, colocated, collocated,
                 colocation, collocation, transmit together, operate together, work together, on together, both active,
                 active together, at once, both can transmit, both may transmit, in parallel, transmits with, hotspot,
                 tethering, sum ratio, sum ratios, total ratio]
  in_turn: [take turns, takes turns, one at a time, only one, alternately, time shared, mutually exclusive]
  denials: [not, cannot, never, "no", none, without, don t, can t]
  operating: [transmit, transmits, transmitting, transmitted, operate, operates, operating, operated, work, works, working,
              active, used, run, occur, occurs, support, supports, supported, possible, applicable, apply, allowed,
              permitted, capable, able, available]
  # Words of text that quotes a regulation, of a table of limits, and that begin a remark.
  rules: [limit, limits, slim, threshold, thresholds, exclusion, exemption, kdb, cfr, rss, section, clause, formula, equation,
          rule, shall, according, categorically]
  limit_tables: [averaging time, magnetic field, h field, threshold erp]
  notes: [note, notes, remark, remarks, comment, comments, nb]
  # Phrases that show the part of a long report that is about exposure.
  sections: [rf exposure, human exposure, radio frequency exposure, radiation exposure, exposure evaluation,
             exposure assessment, exposure calculation, permissible exposure, mpe, sar test exclusion, sar exclusion,
             sar evaluation, mw/cm, w/m2, "62311", "62479", "447498", rss-102]
  # Words that make a bound of the figure after them.
  bounds: [below, above, under, over, than, exceed, exceeds, exceeding, between, beyond]
  upper_bounds: [less than, closer than, nearer than, smaller than, below, under, within, up to, at most]
  # Words beside a customary distance that make it the one to a person, as in "used at 20 cm".
  separating: [at, least, from, away, r, d]
  # Words of a conclusion, which a denial turns round, and of a sentence that is none.
  passing: [pass, passed, passes, complies, comply, compliant, exempt, exempted, excluded, meets, meet, satisfies]
  failing: [fail, failed, fails, exceeds, exceed, required, necessary, needed]
  conditions: [if, when, where, unless, whether, provided, shall, must, should, except]
  # Words before the kind that a note says the powers are of, as in "the values are ERP".
  equating: [is, are, as, gives, shows, means]
  # Words in a sentence after which a label may begin, as in "results with a gain of".
  joining: [with, at, for, and, using, assuming, where, when]

  # Words of a sentence that say nothing about the exposure. A text is understood if all of its words are known.
  neutral: [a, an, the, is, are, was, were, be, been, of, in, on, at, to, for, with, and, or, by, as, has, have, had, it, its, this,
            these, that, which, we, our, about, approx, approximately, data, summary, report, list, following, see, shown, shows,
            annex, appendix, information, details, refer, sheet, datasheet, provided, customer, client, applicant, declaration,
            taken, based, measurements, assessment, values, figure, figures, section, general, overview]
  # Words of the caption of a table, and whole headings of tables that are about something else.
  tables: [table, tables, results, tabelle, tableau, tabla, 表, 표]
  other_subjects: [instrument, instruments, test equipment, cal due, cal date, cal due date, calibration due, calibration date,
                   calibration due date, last cal, next cal, last calibration, next calibration, calibrated until,
                   measurement uncertainty, expanded uncertainty, uncertainty]

  # Phrases by which a text may change an input, even if it does not name it. The worst case of that input is then tried.
  topics:
    power: [twice, double, doubled, doubles, triple, tripled, times, higher, stronger, boost, boosted, turbo, amplifier,
            amplified, booster, increase, increased, increases, raised, raises, per khz, per subcarrier,
            modules, identical, copies, external antenna, other antenna, other antennas, optional antenna]
    distance: [worn, wear, wears, wearing, wearable, touch, touches, touching, contact, skin, pocket, clipped, clip, strap,
               strapped, lanyard, holster, belt, shirt, held, handheld, carried, lap, ear, wrist, neck, chest, closer, nearer,
               against body, against head, on body, on head, next body, next head, near body, near head, close body, close head]
    duty_cycle: [continuous, continuously, constantly, permanently, uninterrupted, streaming, always on, all time, nonstop]

  # Phrases of a note that gives the power for each megahertz of the bandwidth.
  per_megahertz: [per mhz, per megahertz, each mhz]

  # Rows of different technologies may transmit at once. Rows of one technology take turns.
  technologies:
    cellular: [lte, gsm, gprs, egprs, umts, wcdma, hspa, hsdpa, hsupa, cdma, nr, nb iot, cat m, wwan, cellular]
    Wi-Fi: [wifi, wi fi, wlan, 802 11, u nii]
    Bluetooth: [bluetooth, bt, ble]
    802.15.4: [zigbee, thread, 802 15 4]
    LoRa: [lora, lorawan]
    UWB: [uwb]

  # Figures that do not affect the exposure, by their dimension. One with no unit may be of any.
  harmless:
    number: [number, "no", nr, index, rate, mbps, kbps, mcs, rb, ru, serial, sn, date, year, version, revision, rev,
             firmware, page, vswr, swr, temperature, temp, voltage, current, humidity, price, weight, plot, sample,
             impedance, ohm, sf, spreading, azimuth, angle, tilt, beamwidth, degrees, slot, slots, crest, coverage factor]
    frequency: [bandwidth, bw, obw, rbw, vbw, width, spacing, deviation, offset, error, clock, crystal, step, rate]
    distance: [height, length, width, depth, thickness, diameter, size, dimension, dimensions, wavelength, lambda, extent]
    level: [return loss, test loss, path loss, body loss, space loss, mismatch loss, isolation, front back, noise, snr, evm, margin, rejection, drift, ripple,
            measurement uncertainty, expanded uncertainty]
    tolerance: [measurement uncertainty, expanded uncertainty]
    power: [sensitivity, rssi, noise, consumption, dissipation, supply, psd, spectral, spurious, harmonic, reflected,
            cap of the service, adapter, adaptor]
    fraction: [humidity, efficiency, evm, battery, error rate, margin, drift, measurement uncertainty]
    time: [time, period, duration]
    gain: [by exposure, by the cap, lower of the two]

  # The labels that say what the device is, by their keys in a device file.
  about:
    name: [product, product name, product description, equipment, equipment name, equipment under test, eut, eut name,
           kind of test item, test item, product type]
    model: [model, model no, model name, model number, model type reference, type designation, main model, test model]
    fcc_id: [fcc id]
    applicant: [applicant, applicant name, applicant s name]
    manufacturer: [manufacturer]

  # Results, by the claim that `audit` takes them for. Where several fit, the cell decides.
  results:
    exclusion_value: [exclusion, threshold, thresholds, calculation, calculated, calc, result, results, value, answer]
    compared: [compared]  # the power that is compared with a threshold
    threshold: [threshold, thresholds, limit, limitation, pth, pmax, exclusion level, exemption level]
    limit: [limit, limits, limitation, threshold, thresholds, mpe, permissible, reference level, slim]
    power_density: [density, pd, seq, mpe, result, results, s]
    safe_distance: [safe distance, safety distance, compliance distance, required distance, calculated distance,
                    minimum distance, min distance, mpe distance, compliance boundary, r, d]
    electric_field: [field, result, results, e]
    magnetic_field: [field, result, results, h]
    estimated_sar: [sar]
    ratio: [ratio, ratios, fraction, percentage limit, percent limit, quotient]
    sum: [sum ratio, sum ratios, total ratio, total ratios, simultaneous ratio, simultaneous result, combined ratio, sum mpe,
          total mpe, summation, sum seq, ter]
    rule: [option]
    verdict: [verdict, result, results, exclusion, exemption, conclusion, pass, compliance, compliant, exempt]
    evaluation_required: [sar required, test required, evaluation required]  # a verdict, the other way round
    other: [margin]
