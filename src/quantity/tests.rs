use std::sync::LazyLock;

use proptest::prelude::*;

use super::*;
use crate::base::number::brief;
use crate::base::seeded;
use crate::pack::{Catalog, Pack};

static PACK: LazyLock<Pack> = LazyLock::new(|| Catalog::built_in().load("d04").unwrap());

/// The reading in base units, or the cause of its refusal. `key` may be followed by a heading's unit.
fn read(key: &str, text: &str) -> String {
    let (key, unit) = key.split_once(' ').map_or((key, None), |(key, unit)| (key, Some(unit)));
    let input = PACK.input(key).unwrap();
    let unit = unit.map(|unit| PACK.units.find(unit, &input.unit().unwrap().dimension).unwrap());
    match input.read(text, Context { unit, ..Context::bare(&PACK.units) }) {
        Ok(Reading::One { value, plus_minus, at, period }) => {
            let part =
                |sign, part: Option<f64>| part.map(|part| format!(" {sign}{}", brief(part, 5))).unwrap_or_default();
            brief(value, 5) + &part('±', plus_minus) + &part('@', at) + &part('/', period)
        }
        Ok(reading) => {
            let span = |(low, high): (f64, f64)| {
                if low == high { brief(low, 5) } else { format!("{}..{}", brief(low, 5), brief(high, 5)) }
            };
            reading.spans().into_iter().map(span).collect::<Vec<_>>().join(" ")
        }
        Err(problem) => problem.cause,
    }
}

#[test]
fn spellings_seen_in_filings_are_read() {
    for (key, text, expected) in [
        ("power dBm", "8±1", "6.3096 ±1"),
        ("power dBm", "-5 ± 1", "0.31623 ±1"),
        ("power dBm", "−5 +/-1", "0.31623 ±1"),
        ("power dBm", "10 +1/-2", "10 ±1"),
        ("power", "-1.0dBm (tolerance: +/- 3dB)", "0.79433 ±3"),
        ("power", "-20.0dBm (+/- 3dB)", "0.01 ±3"),
        ("power", "100 mW ± 10%", "100 ±0.41393"),
        ("power", "0.52dBm(1.127mW)", "1.127"),
        ("power mW", "406.4( 26.09dBm)", "406.4"),
        ("power", "23.95 dBm (~ 0.24831 W)", "248.31"),
        ("power", "0dBm to 5dBm", "3.1623"),
        ("power dBm", "20,37", "108.89"),
        ("power", "1,25E-06 mw", "0.00000125"),
        ("power", "7.82 x 10-7 ㎽", "7.82e-7"),
        ("tolerance dB", "±1", "1"),
        ("tolerance", "20%", "0.79181"),
        ("gain", "1.995(3dBi)", "2.9994"),
        ("gain", "(1.2dBi)", "1.2"),
        ("gain", "2.14 dBi (1.64)", "2.14"),
        ("gain", "0 dBd", "2.15"),
        ("gain", "1.26 numeric", "1.0037"),
        ("frequency", "2412-2462MHz", "2412..2462"),
        ("frequency", "2402MHz~2480MHz", "2402..2480"),
        ("frequency", "2.412GHz ~ 2.462GHZ", "2412..2462"),
        ("frequency", "2402 to 2480 ㎒", "2402..2480"),
        ("frequency", "824.2 –848.8 MHz", "824.2..848.8"),
        ("frequency MHz", "2400-2483.5", "2400..2483.5"),
        ("frequency", "2412, 2442 and 2470MHz", "2412 2442 2470"),
        ("frequency MHz", "2402/2441/2480", "2402 2441 2480"),
        ("frequency", "2 480 MHz", "2480"),
        ("frequency", "2,412 GHz", "2412"),
        ("distance mm", "<5", "0"),
        ("distance", ">20 cm", "200"),
        ("distance", "0 ㎜", "0"),
        ("distance", "0,61 cm", "6.1"),
        ("field_strength", "120 dBuV/m @3m", "1 @3000"),
        ("field_strength", "100dBμV/m at 3m", "0.1 @3000"),
        ("field_strength", "102.57dBuV/m (7.31dBm)(5.38mW)", "0.13443"),
        ("duty_cycle", "11.00%", "11"),
        ("duty_cycle", "1/4", "25"),
        ("duty_cycle", "0.0640 or 6.40%", "6.4"),
        ("measured_power_density", "2 mW/ cm^2", "2"),
        ("measured_power_density", "10 W/m²", "1"),
    ] {
        assert_eq!(read(key, text), expected, "{key}: {text}");
    }
}

#[test]
fn values_as_people_state_them_are_read() {
    for (key, spellings, expected) in [
        ("duty_cycle", "1:2|1 : 2|1：2|1:2 (50 %)|50 % on, 50 % off", "50"),
        (
            "duty_cycle",
            "7 ms every 14 s|7ms per 14sec|7000 µs in every 14 seconds|0.05% (7 ms out of 14 s)",
            "0.05 /14",
        ),
        ("duty_cycle %", "400 ms / 20 s|0,4 s/20 s|0.4/20 s|400 ms on every 20 s = 2 %", "2 /20"),
        ("duty_cycle", "2 min on, 3 min off|3 mins OFF / 120 s ON|on: 2 min; off: 3 min|2 min TX, 3 min RX", "40 /300"),
        ("duty_cycle", "36 s per hour|36 s/h", "1 /3600"),
        ("duty_cycle", "40 % x 50 %|40%×50%|0.4 * 1/2|40%x100%x50%", "20"),
        ("mode_factor", "0.4|.4|0,4|40 %|2/5", "40"),
        ("mode_factor %", "40", "40"),
        ("gain", "3 dBic|3dBiC", "3"),
        ("distance", "10'|10 ′|10’|10 feet", "3048"),
        ("distance", "6\"|6″|6”|6''|6 in.", "152.4"),
        ("distance", "5' 6\"|5'6\"|5′ 6″|5’-6”|5 ft 6 in|5 feet 6 inches", "1676.4"),
        ("distance", "3 (m)|3(m)|3 [m]|3'000 mm", "3000"),
        ("distance", "20 cm / 8 in|200 mm, 7.9\"", "200"),
        ("cable_loss", "-0.8 dB|−0.8 dB|-.8dB|-0.8 to -1.2 dB|-1.2 to -0.8 dB|-1 dB ± 0.2 dB", "0.8"),
        ("cable_loss dB", "-0.8|0.8", "0.8"),
        ("power", "47dBm, 50W|47 dBm / 50 W|50W/47dBm", "50000"),
        ("field_strength", "120 dBuV/m @ 3 (m)|120 dBuV/m / 3 m", "1 @3000"),
        ("population", "General population/uncontrolled|general public|Uncontrolled (General Population)", "0"),
        ("population", "controlled|Workers|Occupational / Controlled Exposure|職業", "1"),
        ("body_part", "head|Body-worn|body worn|trunk|Head/Body|head and trunk", "0"),
        ("body_part", "hand|Wrist|limb|foot|hands & feet", "1"),
        ("implant", "Yes|true|ja|oui|Sí|はい|예|是", "1"),
        ("implant", "N|nein|non|いいえ|아니요|否", "0"),
        ("reflection", "yes|TRUE|ground|ja|2.56", "2.56"),
        ("reflection", "no|none|free space", "1"),
        ("reflection", "Full", "4"),
    ] {
        for text in spellings.split('|') {
            assert_eq!(read(key, text), expected, "{key}: {text}");
        }
    }
}

#[test]
fn a_form_with_two_readings_or_none_is_refused() {
    for (key, text, cause) in [
        ("frequency", "2,412 MHz", "could be 2412 or 2.412"),
        ("frequency", "5.745GHz ~ 5825GHz", "out of range"),
        ("frequency MHz", "2402,2480", "could be the one value"),
        ("power", "8", "8 mW or 8 dBm"),
        ("power", "5 MW", "milliwatts or megawatts"),
        ("power", "3 dBm (5 mW)", "do not agree"),
        ("power dBm", "±1", "no value"),
        ("gain dBi", "(1.2)", "could be 1.2, or -1.2"),
        ("power dBm", "8 9", "not a quantity"),
        ("power", "8 dB", "not of power"),
        ("duty_cycle", "0.5", "50 %"),
        ("duty_cycle", "2:1", "out of range"),
        ("duty_cycle", "1:0", "out of range"),
        ("duty_cycle", "20 s every 10 s", "out of range"),
        ("duty_cycle", "0 s on, 0 s off", "out of range"),
        ("duty_cycle", "7 ms every 14 s (5 %)", "do not agree"),
        ("duty_cycle %", "40 x 0.5", "not a quantity"),
        ("duty_cycle", "2 min on", "not a quantity"),
        ("mode_factor", "40", "out of range"),
        ("mode_factor", "1 s every 2 s", "gives times"),
        ("power", "47 dBm, 5 W", "more than one value"),
        ("power", "1 W, 600 mW", "more than one value"),
        ("power", "20 dBm / 20 dBm", "more than one value"),
        ("cable_loss", ">-1 dB", "out of range"),
        ("cable_loss", "-1 to 2 dB", "out of range"),
        ("distance", "1/2\"", "more than one value"),
        ("body_part", "hand/body", "unknown choice"),
        ("population", "controlled/uncontrolled", "unknown choice"),
        ("distance", "NaN mm", "not a quantity"),
    ] {
        assert!(read(key, text).contains(cause), "{key}: {text}: {}", read(key, text));
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_spelling_of_a_number_reads_as_that_number(
        hundredths in 1..900_000u32, mark in "[.,]", space in "( |\u{a0}|)", unit in "mW|mw|㎽|milliwatts",
    ) {
        let text = format!("{}{mark}{:02}{space}{unit}", hundredths / 100, hundredths % 100);
        prop_assert_eq!(read("power", &text), brief(f64::from(hundredths) / 100.0, 5));
    }

    #[test]
    fn the_short_cut_for_plain_numbers_agrees_with_the_full_reader(
        text in "-?[0-9]{1,4}(\\.[0-9]{0,13})? ?(|dBm|mW|GHz|cm|dBi|dB|%)", slot in 0..13usize, mark in 0..3usize,
    ) {
        let (input, mark) = (&PACK.inputs[slot], [DecimalMark::Unknown, DecimalMark::Point, DecimalMark::Comma][mark]);
        let (quantity, context) = (input.quantity().unwrap(), Context { units: &PACK.units, unit: input.unit(), mark });
        prop_assert_eq!(quantity.read(&text, context).ok(), quantity.read_in_full(&text, context).ok());
    }

    /// Fuzzing: any text is either refused with a mend, or read as values that the input allows.
    #[test]
    fn no_text_panics_or_escapes_its_range(
        text in "(([0-9]{1,4}|[-+.,±~/@<>()%e ]|x10|:|x|'|on|off|ms|every|dBm|mW|MHz|dB|m|to|or|⁻|²|İ)|\\PC){0,9}", slot in 0..20usize,
    ) {
        let input = &PACK.inputs[slot];
        match input.read(&text, Context { unit: input.unit(), ..Context::bare(&PACK.units) }) {
            Err(problem) => prop_assert!(!problem.mend.is_empty()),
            Ok(reading) => {
                let allows = |x| input.quantity().is_none_or(|quantity| quantity.allows(x));
                prop_assert!(reading.spans().into_iter().all(|(low, high)| allows(low) && allows(high) && low <= high));
            }
        }
    }
}
