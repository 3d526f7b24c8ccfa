# What an exhibit shows for eu/2013-35.yaml.
format: 1

exhibit:
  sentences:
    exempt: For workers, the device is exempt from an assessment of its fields under {citations}.
    compliant: The exposure of workers is within the limits, under {citations}.
    keep_distance: Workers must keep at least {distance} from each antenna. This does not cover the public.
    no_distance: Workers do not need to keep a distance. This does not cover the public.
