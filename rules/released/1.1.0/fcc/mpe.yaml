format: 1
id: fcc-mpe
aliases: [mpe]
version: 1.1.0
title: FCC limits for maximum permissible exposure
summary: >-
  Calculated or measured exposure against the limits of 47 CFR 1.1310, for mobile and fixed devices. It claims no
  exemption, so a portable device needs a measurement.
include: [fcc/evaluation]

audit:
  cited_as: ["1.1310", "2.1091", OET Bulletin 65, OET 65, maximum permissible exposure]
