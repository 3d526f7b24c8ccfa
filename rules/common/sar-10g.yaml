# The SAR limits of Europe and of ICNIRP. A pack that includes this has a definition reference-levels, and the step
# exposure_share.
format: 1
include: [common/transmitter]
settings_in: [audit/sar-10g]
examples_in: examples/common/sar-10g

definitions:
  sar-limits:
    title: Limits for specific absorption rate (SAR)
    cite: Council Recommendation 1999/519/EC; Directive 2013/35/EU; ICNIRP 2020
    verified: quoted
    source: >-
      Council Recommendation 1999/519/EC, as enacted in Spain's RD 1066/2001, Annex II, and in France's decree 2002-775;
      for workers, Directive 2013/35/EU, Annex III, as enacted in Spain's RD 299/2016, Annex III. The text of ICNIRP's
      SAR limits was not opened.
    note: Peak SAR is averaged over 10 g.
    given: { f: frequency in MHz, peak: measured_sar in W/kg, whole_body: measured_whole_body_sar in W/kg, f_end: SAR_end in MHz }
    steps:
      SAR_limit:
        title: Peak SAR limit
        symbol: SAR_lim
        unit: W/kg
        table:
          population is general:
            table: { body_part is head-body: 2, body_part is extremity: 4 }
          population is occupational:
            table: { body_part is head-body: 10, body_part is extremity: 20 }
      whole_body_limit:
        title: Whole-body SAR limit
        symbol: SAR_wb,lim
        unit: W/kg
        table:
          population is general: 0.08
          population is occupational: 0.4
    warnings:
      - code: measurement-unused
        when: max_given(peak, whole_body) is given and f > f_end
        message: The SAR limits end at {f_end}, so the measured SAR is not used.

  sar-range:
    title: Frequency range of the SAR limits
    cite: Directive 2013/35/EU; ICNIRP 2020
    verified: quoted
    source: Directive 2013/35/EU, Annex III, as enacted in Spain's RD 299/2016, Annex III.
    replaceable: true
    steps:
      SAR_end: { title: Highest frequency of the SAR limits, symbol: f_SAR, unit: GHz, formula: 6 }

rules:
  measured-sar:
    title: Measured peak SAR
    cited_in: reference-levels
    verified: quoted
    source: The limits are those of the section sar-limits, which names its source.
    grants: compliant
    given:
      f: frequency in MHz
      f_end: SAR_end in MHz
      d: distance in cm
      SAR: measured_sar in W/kg
      SAR_limit: in W/kg
      least_distance: in cm
    applies:
      - SAR is given
      - 0.1 <= f <= f_end
      - when: implant is no or SAR > SAR_limit
        otherwise: this pack has no rule for an implant
    cap: SAR <= SAR_limit
    warnings:
      - code: whole-body-unchecked
        when: d >= least_distance and measured_whole_body_sar is not given
        message: At {d} the whole body is exposed, and its SAR has a limit too. Give it as measured_whole_body_sar.

  measured-whole-body-sar:
    title: Measured whole-body SAR
    cited_in: reference-levels
    verified: quoted
    source: The limits are those of the section sar-limits, which names its source.
    given: { f: frequency in MHz, f_end: SAR_end in MHz, SAR: measured_whole_body_sar in W/kg, whole_body_limit: in W/kg }
    applies: [SAR is given, 0.1 <= f <= f_end]
    cap: SAR <= whole_body_limit

group_rules:
  sar-sum:
    title: Sum of the SAR and field ratios
    cited_in: reference-levels
    unverified: That a SAR over its limit may be added to the other sources' ratios, to at most 1, was not found in any source.
    grants: compliant
    each_source:
      given: { r_SAR: ratio of measured-sar }
      steps:
        share: { title: Exposure ratio, symbol: r_all, formula: "first_given(r_SAR, exposure_share)" }
        SAR_share: { title: SAR over its limit, symbol: r_10g, formula: "first_given(r_SAR, 0)" }
    applies:
      - when: sum(SAR_share) > 0
        otherwise: no SAR is given
    test: sum(share) <= 1

  whole-body-sum:
    title: Sum of whole-body SAR
    cited_in: reference-levels
    verified: quoted
    source: The limits are those of the section sar-limits, which names its source.
    each_source:
      given: { r: ratio of measured-whole-body-sar }
      steps:
        body_share: { title: Ratio, symbol: r_wb, formula: "first_given(r, 0)" }
    applies:
      - when: sum(body_share) > 0
        otherwise: no whole-body SAR is given
    cap: sum(body_share) <= 1
