# The bands and channels that a transmitter may name in place of its frequency. A range is that of the uplink.
#
# A name matches in any letter case and spacing. Its parts may stand anywhere in a row.
format: 1

bands:
  LTE:
    cite: 3GPP, operating bands of E-UTRA
    names: [E-UTRA, 4G, LTE-FDD, LTE-TDD, FDD-LTE, TDD-LTE, TD-LTE, LTE-M, Cat-M1, eMTC, NB-IoT]
    usual: true
    note: Wi-Fi reports call the U-NII bands Band 1 to Band 8.
    unsure: [1, 2, 3, 4, 5, 6, 7, 8]
    ranges:
      1: 1920-1980 MHz
      2: 1850-1910 MHz
      3: 1710-1785 MHz
      4: 1710-1755 MHz
      5: 824-849 MHz
      6: 830-840 MHz
      7: 2500-2570 MHz
      8: 880-915 MHz
      9: 1749.9-1784.9 MHz
      10: 1710-1770 MHz
      11: 1427.9-1447.9 MHz
      12: 699-716 MHz
      13: 777-787 MHz
      14: 788-798 MHz
      17: 704-716 MHz
      18: 815-830 MHz
      19: 830-845 MHz
      20: 832-862 MHz
      21: 1447.9-1462.9 MHz
      22: 3410-3490 MHz
      23: 2000-2020 MHz
      24: 1626.5-1660.5 MHz
      25: 1850-1915 MHz
      26: 814-849 MHz
      27: 807-824 MHz
      28: 703-748 MHz
      30: 2305-2315 MHz
      31: 452.5-457.5 MHz
      33: 1900-1920 MHz
      34: 2010-2025 MHz
      35: 1850-1910 MHz
      36: 1930-1990 MHz
      37: 1910-1930 MHz
      38: 2570-2620 MHz
      39: 1880-1920 MHz
      40: 2300-2400 MHz
      41: 2496-2690 MHz
      42: 3400-3600 MHz
      43: 3600-3800 MHz
      44: 703-803 MHz
      45: 1447-1467 MHz
      46: 5150-5925 MHz
      47: 5855-5925 MHz
      48: 3550-3700 MHz
      49: 3550-3700 MHz
      50: 1432-1517 MHz
      51: 1427-1432 MHz
      52: 3300-3400 MHz
      53: 2483.5-2495 MHz
      54: 1670-1675 MHz
      65: 1920-2010 MHz
      66: 1710-1780 MHz
      68: 698-728 MHz
      70: 1695-1710 MHz
      71: 663-698 MHz
      72: 451-456 MHz
      73: 450-455 MHz
      74: 1427-1470 MHz
      85: 698-716 MHz
      87: 410-415 MHz
      88: 412-417 MHz
      103: 787-788 MHz
      106: 896-901 MHz
      111: 1800-1810 MHz

  NR:
    cite: 3GPP, operating bands of NR in FR1
    names: [n, NR-n]
    note: Wi-Fi reports call 802.11n by its width, as N20.
    unsure: [20, 40, 80]
    ranges:
      1: 1920-1980 MHz
      2: 1850-1910 MHz
      3: 1710-1785 MHz
      5: 824-849 MHz
      7: 2500-2570 MHz
      8: 880-915 MHz
      12: 699-716 MHz
      13: 777-787 MHz
      14: 788-798 MHz
      18: 815-830 MHz
      20: 832-862 MHz
      24: 1626.5-1660.5 MHz
      25: 1850-1915 MHz
      26: 814-849 MHz
      28: 703-748 MHz
      30: 2305-2315 MHz
      31: 452.5-457.5 MHz
      34: 2010-2025 MHz
      38: 2570-2620 MHz
      39: 1880-1920 MHz
      40: 2300-2400 MHz
      41: 2496-2690 MHz
      46: 5150-5925 MHz
      47: 5855-5925 MHz
      48: 3550-3700 MHz
      50: 1432-1517 MHz
      51: 1427-1432 MHz
      53: 2483.5-2495 MHz
      54: 1670-1675 MHz
      65: 1920-2010 MHz
      66: 1710-1780 MHz
      68: 698-728 MHz
      70: 1695-1710 MHz
      71: 663-698 MHz
      72: 451-456 MHz
      74: 1427-1470 MHz
      77: 3300-4200 MHz
      78: 3300-3800 MHz
      79: 4400-5000 MHz
      80: 1710-1785 MHz
      81: 880-915 MHz
      82: 832-862 MHz
      83: 703-748 MHz
      84: 1920-1980 MHz
      85: 698-716 MHz
      86: 1710-1780 MHz
      87: 410-415 MHz
      88: 412-417 MHz
      89: 824-849 MHz
      90: 2496-2690 MHz
      91: 832-862 MHz
      92: 832-862 MHz
      93: 880-915 MHz
      94: 880-915 MHz
      95: 2010-2025 MHz
      96: 5925-7125 MHz
      97: 2300-2400 MHz
      98: 1880-1920 MHz
      99: 1626.5-1660.5 MHz
      100: 874.4-880 MHz
      101: 1900-1910 MHz
      102: 5925-6425 MHz
      104: 6425-7125 MHz
      105: 663-703 MHz
      106: 896-901 MHz
      109: 703-733 MHz
      110: 1390-1395 MHz

  UMTS:
    unverified: The UMTS bands are taken to have the edges of the LTE bands of the same number. That was not found in any source.
    names: [WCDMA, HSPA, HSDPA, HSUPA, 3G, UMTS-FDD, WCDMA-FDD]
    ranges:
      1: 1920-1980 MHz
      2: 1850-1910 MHz
      3: 1710-1785 MHz
      4: 1710-1755 MHz
      5: 824-849 MHz
      6: 830-840 MHz
      7: 2500-2570 MHz
      8: 880-915 MHz
      9: 1749.9-1784.9 MHz
      19: 830-845 MHz
      850: 824-849 MHz
      900: 880-915 MHz
      1700: 1710-1755 MHz
      1900: 1850-1910 MHz
      2100: 1920-1980 MHz

  GSM:
    cite: 3GPP, frequency bands of GSM, as others quote them
    note: GSM 900 is taken as E-GSM 900, which holds P-GSM 900.
    names: [GPRS, EGPRS, EDGE, 2G, DCS, PCS, E-GSM]
    ranges:
      450: 450.4-457.6 MHz
      480: 478.8-486 MHz
      710: 698-716 MHz
      750: 777-793 MHz
      850: 824-849 MHz
      900: 880-915 MHz
      1800: 1710-1785 MHz
      1900: 1850-1910 MHz
  P-GSM: { ranges: { 900: 890-915 MHz } }
  R-GSM: { ranges: { 900: 876-915 MHz } }
  ER-GSM: { ranges: { 900: 873-915 MHz } }
  T-GSM: { ranges: { 380: 380.2-389.8 MHz, 410: 410.2-419.8 MHz, 810: 806-821 MHz } }

  U-NII:
    cite: 47 CFR 15.401; the names as filings quote them
    implies: { general_limits_only: "yes" }
    note: U-NII-2 alone is taken as both of its parts.
    ranges:
      1: 5150-5250 MHz
      2: 5250-5350 MHz; 5470-5725 MHz
      2A: 5250-5350 MHz
      2C: 5470-5725 MHz
      3: 5725-5850 MHz
      4: 5850-5895 MHz
      5: 5925-6425 MHz
      6: 6425-6525 MHz
      7: 6525-6875 MHz
      8: 6875-7125 MHz

  # A channel is taken in the plan whose name fits best, and in each if several fit alike.
  Wi-Fi 2.4GHz:
    cite: IEEE 802.11, as others quote it
    names: [Wi-Fi, WLAN, "802.11", 802.11ax, 802.11be, 11b, 11g, 11n, 802.11ax 2.4, 802.11be 2.4, Wi-Fi-6, Wi-Fi-7]
    channels: { 1-13: 2412-2472 MHz, 14: 2484 MHz }
  Wi-Fi 5GHz:
    cite: IEEE 802.11, as others quote it
    implies: { general_limits_only: "yes" }
    names: [Wi-Fi, WLAN, "802.11", 802.11ax, 802.11be, 11a, 11n, 11ac, 802.11ax 5G, 802.11ax 5GHz, 802.11be 5G,
      802.11be 5GHz, Wi-Fi-6, Wi-Fi-7]
    channels: { 36-177: 5180-5885 MHz, 182-196: 4910-4980 MHz }
  Wi-Fi 6GHz:
    cite: IEEE 802.11, as others quote it
    implies: { general_limits_only: "yes" }
    names: [Wi-Fi 6G, Wi-Fi 6E, WLAN 6G, WLAN 6GHz, 802.11 6G, 802.11 6GHz, 802.11ax, 802.11be, 802.11ax 6G,
      802.11ax 6GHz, 802.11ax 6E, 802.11be 6G, 802.11be 6GHz, Wi-Fi-6, Wi-Fi-7]
    channels: { 1: 5955 MHz, 2: 5935 MHz, 3-233: 5965-7115 MHz }
  Bluetooth BR:
    cite: Bluetooth Core Specification, as others quote it
    names: [Bluetooth, BT, EDR, Bluetooth EDR, Bluetooth Classic]
    channels: { 0-78: 2402-2480 MHz }
  Bluetooth LE:
    cite: Bluetooth Core Specification, as others quote it
    note: Labs count its channels by frequency, and its link layer counts them otherwise. Both are taken.
    names: [Bluetooth, BT, BLE, BT LE, Bluetooth Low Energy]
    channels: { 0-39: 2402-2480 MHz }
  Bluetooth LE index:
    note: That index 37 is 2402 MHz was not found in any source. It is the only channel that the others leave free.
    names: [Bluetooth, BT, BLE, BT LE, Bluetooth LE, Bluetooth Low Energy]
    channels: { 0-10: 2404-2424 MHz, 11-36: 2428-2478 MHz, 37: 2402 MHz, 38: 2426 MHz, 39: 2480 MHz }
  "802.15.4":
    cite: IEEE 802.15.4, as others quote it
    names: [Zigbee, Thread]
    channels: { 0: 868.3 MHz, 1-10: 906-924 MHz, 11-26: 2405-2480 MHz }
