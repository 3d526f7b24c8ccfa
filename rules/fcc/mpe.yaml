format: 1
id: fcc-mpe
aliases: [mpe]
version: 1.1.1
title: FCC limits for maximum permissible exposure
summary: >-
  This pack compares calculated or measured exposure with the limits of 47 CFR 1.1310, for mobile and fixed devices.
  It claims no exemption, so a portable device needs a measurement.
include: [fcc/evaluation]
settings_in: [audit/fcc/mpe]
