# How `audit` compares the figures of a report with the rules of fcc/kdb447498-d04.yaml.
format: 1

audit:
  cited_as: [447498 D04, 1.1307(b)(3), SAR-based exemption, MPE-based exemption]
  rule_names:
    one-milliwatt: [option A, 1 mW exemption, 1 mW blanket, 1 mW test exemption, (b)(3)(i)(A)]
    sar-based: [option B, SAR-based, (b)(3)(i)(B)]
    mpe-based: [option C, MPE-based, (b)(3)(i)(C)]
  claims:
    compared:
      - value of sar-based in mW
      - value of mpe-based in mW
      - value of one-milliwatt in mW
      - value of power-density in mW/cm²
    threshold: [limit of sar-based in mW, limit of mpe-based in mW, limit of one-milliwatt in mW]
    limit: [limit of sar-based in mW, limit of mpe-based in mW, limit of one-milliwatt in mW]
    ratio: [ratio of sar-based, ratio of mpe-based, ratio of one-milliwatt]
  rounded: [x of sar-based, ERP20 of sar-based in mW, Pth of sar-based in mW]
  conventions:
    whole-threshold:
      title: the threshold rounded to whole milliwatts, as KDB 447498 D04 tabulates it
      for: [threshold, limit]
      given: { Pth: Pth of sar-based in mW }
      within: 12 %
      instead: { Pth: "round(Pth, 0)" }
  slips:
    erp-alone:
      title: ERP alone, where the greater of it and the available power counts
      given: { value: value of sar-based in mW, ERP: average_erp in mW }
      instead: { value: ERP }
