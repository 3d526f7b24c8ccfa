# The highest radiated power that the FCC's radio services allow in a band. These are not exposure limits.
#
# They were read in editions of 47 CFR from 2020 and earlier. Where the caps of hand-held and mobile stations differ,
# the lower is taken; a device may state its own as eirp_limit or erp_limit.
format: 1
include: [common/transmitter]

services:
  47 CFR 22.913(a):
    note: Under 824 MHz, band 26 has the cap of 90.635(b), 100 W of output power, which is far higher.
    bands: [LTE 5, LTE 26, NR 5, NR 26, UMTS 5, UMTS 850, GSM 850]
    gives: { erp_limit: 7 W }
  47 CFR 24.232(c):
    bands: [LTE 2, LTE 25, NR 2, NR 25, UMTS 2, UMTS 1900, GSM 1900]
    gives: { eirp_limit: 2 W }
  47 CFR 27.50(a)(3)(i):
    note: The cap is per 5 MHz. Taking it as the total is the safe side.
    bands: [LTE 30, NR 30]
    gives: { eirp_limit: 0.25 W }
  47 CFR 27.50(b)(10):
    note: A mobile station may have 30 W.
    bands: [LTE 13, NR 13]
    gives: { erp_limit: 3 W }
  47 CFR 27.50(c)(10):
    note: From 698 MHz up, a mobile station may have 30 W.
    bands: [LTE 12, LTE 17, LTE 71, LTE 85, NR 12, NR 71, NR 85]
    gives: { erp_limit: 3 W }
  47 CFR 27.50(d)(4):
    bands: [LTE 4, LTE 66, LTE 70, NR 66, NR 70, UMTS 4, UMTS 1700]
    gives: { eirp_limit: 1 W }
  47 CFR 27.50(d)(7):
    note: From 2000 to 2005 MHz the cap is 5 mW, which this does not hold.
    bands: [LTE 23]
    gives: { eirp_limit: 2 W }
  47 CFR 27.50(h)(2):
    bands: [LTE 7, LTE 38, LTE 41, NR 7, NR 38, NR 41]
    gives: { eirp_limit: 2 W }
  47 CFR 27.50(j)(3) and (k)(3):
    unverified: The cap of 1 W EIRP on n77 and n78 is from memory, and was not found in any source.
    bands: [NR 77, NR 78]
    gives: { eirp_limit: 1 W }
  47 CFR 90.542(a)(7):
    note: A mobile station may have 30 W.
    bands: [LTE 14, NR 14]
    gives: { erp_limit: 3 W }
  47 CFR 96.41(b):
    note: This is for an end user's device, per 10 MHz. Taking it as the total is the safe side.
    bands: [LTE 48, NR 48]
    gives: { eirp_limit: 23 dBm }
