# The examples of common/solving.yaml.
format: 1

examples:
  present-gain:
    - computed: by adding decibels
      cases:
        - { with: { gain: 3 dBi }, expect: { present_gain: 3 dBi } }
        - { with: { power: 10 dBm, eirp: 15 dBm, gain: 3 dBi, cable_loss: 1 dB }, expect: { present_gain: 6 dBi } }

  service-cap:
    - computed: from the caps, which hold for the maximum power
      with: { power: 1 W, gain: 0 dBi, duty_cycle: 10 % }
      cases:
        - { expect: { service_share: none, warnings: none } }
        - { with: { eirp_limit: 1 W }, expect: { service_share: 1, warnings: none } }
        - { with: { eirp_limit: 0.999 W }, expect: { warnings: over-service-cap } }
        - { with: { erp_limit: 1 W, gain: 0 dBd }, expect: { service_share: 1, warnings: none } }
        - { with: { erp_limit: 0.999 W, gain: 0 dBd }, expect: { warnings: over-service-cap } }
