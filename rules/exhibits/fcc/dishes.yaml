# What an exhibit shows for fcc/dishes.yaml.
format: 1

exhibit:
  regions:
    limits: [S_general in mW/cm², S_occupational in mW/cm²]
    rows:
      - { title: Surface of the reflector, value: S_surface in mW/cm² }
      - { title: Between the reflector and the ground, value: S_ground in mW/cm² }
      - { title: Near field, value: S_near in mW/cm², to: near_field_end in m }
      - { title: Transition, value: S_near in mW/cm², from: near_field_end in m, to: far_field_start in m }
      - { title: Far field, value: S_far in mW/cm², from: far_field_start in m }
