# The words of a lab's column headings, other than those declared with each input.
#
# A phrase matches if all of its words are in the heading, in any order, letter case or spacing.
format: 1

columns:
  name: [name, mode, modes, modulation, technology, band, channel, ch, product, model, device, id, sku, transmitter,
         type, protocol, standard, description, item, 模式, 모드]
  radio: [radio, module]

  # Words that change nothing.
  filler: [max, maximum, min, minimum, highest, peak, average, avg, av, pk, rms, burst, total, typical, nominal, rated,
           declared, specified, measured, calculated, calc, calculation, reported, result, value, level, worst, case,
           power, output, out, conducted, available, delivered, produce, product, production, rf, tx, transmit,
           transmitted, transmitter, transmitting, transmission, radio, dut, eut, device, antenna, ant, port, terminal,
           input, directional, operating, operation, channel, ch, band, range, center, centre, carrier, fundamental,
           test, tested, prediction, evaluation, exposure, mpe, user, body, human, factor, including, incl, with, to, at,
           of, into, net, minus, less, the, and, in, for, from, p, g, d, r, f, s, e, 最大, 最小, 输出, 天线, 최대, 최소, 안테나]

  # Words that leave it open what a figure is, such as whether a duty cycle is in it already.
  unclear: [radiated, time, averaged, frame, supply, consumption, setting, class, reduction, backoff, spectral, offset,
            error, step, safe, compliance, required, lowest, bandwidth]

  # Words of a column that can bear on the result, though it is no input.
  suspect: [antennas, chains, chain, mimo, streams, beamforming, array, scaling, simultaneous]

  # Words of a figure that may have been worked out from other columns.
  totals: [max, maximum, calculated, including, incl, with]

  # Words of a column in which a round figure, such as 5 GHz, names a whole band.
  bands: [band, bands, 频段, 대역]

  # Results, by the claim that `audit` takes them for. Where several fit, the cell decides.
  results:
    exclusion_value: [exclusion, threshold, thresholds, calculation, calculated, calc, result, results, value, answer]
    threshold: [threshold, thresholds, limit, limitation, pth]
    limit: [limit, limits, limitation, threshold, thresholds]
    power_density: [density, pd, mpe, result, results, s]
    estimated_sar: [sar]
    ratio: [ratio]
    verdict: [verdict, result, results, exclusion, conclusion, pass, compliance, compliant, exempt]
    evaluation_required: [sar required, test required, evaluation required]  # a verdict, the other way round
    other: [margin]
