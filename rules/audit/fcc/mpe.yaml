# How `audit` compares the figures of a report with the rules of fcc/mpe.yaml.
format: 1

audit:
  cited_as: ["1.1310", "2.1091", OET Bulletin 65, OET 65, maximum permissible exposure]
