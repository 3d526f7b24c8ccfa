# What an exhibit shows for fcc/kdb680106.yaml.
format: 1

exhibit:
  sentences:
    compliant: The fields of the charger are within the limits, and no inquiry is needed, under {citations}.
    evaluation-required: The conditions of KDB 680106 are not shown to be met, and an inquiry to the FCC is needed.
    keep_distance: Keep at least {distance} between the charger and the body of any person.
