format: 1
id: fcc-mpe
aliases: [mpe]
version: 1.0.0
title: FCC limits for maximum permissible exposure
summary: >-
  Calculated or measured exposure against the limits of 47 CFR 1.1310, for mobile and fixed devices. It claims no
  exemption, so a portable device needs a measurement.
include: [fcc/evaluation]
