# The defaults that apply unless a pack says otherwise. No pack includes this file, and no verdict depends on it.
format: 1

defaults:
  pack: d04
  compare: [v06, d04]

# Keys under `device` in a device file. A pack may add its own.
identifiers:
  fcc_id: FCC ID
  ic: IC

# A pack may give any of these in its own words.
exhibit:
  sentences:
    exempt: The device is exempt from routine RF exposure evaluation under {citations}.
    compliant: The RF exposure from the device is within the limits, under {citations}.
    incomplete: An input is missing or in doubt, and this exhibit does not show compliance.
    evaluation-required: No exemption is met. An evaluation is required, and this exhibit does not show compliance.
    exceeds-limit: The exposure is over the limit, and the device does not comply.
    keep_distance: Keep at least {distance} between each antenna and the body of any person.
    no_distance: No separation distance is needed.
    only_where: This assumes that {conditions}.
    only_up_to: This assessment holds up to {distance}, and does not show compliance just beyond that.
    fails_further_out: The device was assessed closer, but does not pass at every distance between the two.
    distance_unknown: None can be given, since the distance of the measurement is not stated.
    not_passing: None can be given on this assessment.
    would_pass: Assessed at {distance} or more, the device would pass.
