# The examples of common/reflection.yaml.
format: 1

examples:
  reflection:
    - computed: from the ends of what it may be
      cases:
        - { with: { reflection: 1 }, expect: { reflection: 1 } }
        - { with: { reflection: 0.9995 }, expect: { refused: "yes" } }
        - { with: { reflection: 4 }, expect: { reflection: 4 } }
        - { with: { reflection: 4.002 }, expect: { refused: "yes" } }
