transmitters: []
