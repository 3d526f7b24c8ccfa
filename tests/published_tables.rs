//! Every cell that is held of FCC 19-126 Table 1 and KDB 447498 D01 v06 Appendix A.

use crate::support::*;

pub const TABLES: [(&str, &str, &str, usize); 2] =
    [("fcc_19_126_table1", "d04", "sar-based", 12), ("kdb447498_v06_appendix_a", "v06", "sar-exclusion", 75)];

/// Frequency in MHz, distance in mm and threshold in mW.
pub fn cells(table: &str) -> Vec<[String; 3]> {
    let text = std::fs::read_to_string(format!("tests/data/{table}.csv")).unwrap();
    let cell = |line: &str| line.split(',').map(str::to_owned).collect::<Vec<_>>().try_into().unwrap();
    text.lines().skip(1).map(cell).collect()
}

pub fn assert_is_cell(value: f64, printed: &str, pack: &str) {
    // Table 1 prints two significant digits.
    match printed.strip_suffix('0').filter(|_| pack == "d04" && printed.len() == 3) {
        Some(tens) => assert_prints(&(value / 10.0).into(), tens),
        None => assert_prints(&value.into(), printed),
    }
}

#[test]
fn every_cell_is_reproduced() {
    for (table, pack, rule, count) in TABLES {
        let cells = cells(table);
        assert_eq!(cells.len(), count);
        let row = |[f, d, _]: &[String; 3]| format!("- {{ frequency_mhz: {f}, distance_mm: {d} }}\n");
        let rows: String = cells.iter().map(row).collect();
        let result = assess(pack, &format!("power: 1 mW\ngain: 0 dBi\ntransmitters:\n{rows}"));
        for (index, [_, _, printed]) in cells.iter().enumerate() {
            let threshold = step(check(&result["transmitters"][index], rule), "threshold");
            assert_is_cell(threshold.as_f64().unwrap(), printed, pack);
        }
    }
}

#[test]
fn the_rounded_formula_decides_and_not_the_table() {
    let value = |inputs| check(&assess_one("v06", inputs), "sar-exclusion")["value"].clone();
    assert_eq!(value("frequency: 2450 MHz, power: 10 mW, distance: 5 mm"), 3.1);
    assert_eq!(value("frequency: 1960 MHz, power: 61 mW, distance: 28 mm"), 3.1);
    let result = assess_one("v06", "frequency: 2402 MHz, power: 9.6 mW, distance: 5 mm");
    assert_prints(step(check(&result, "sar-exclusion"), "unrounded"), "2.98");
    assert_eq!((&result["verdict"], warnings(&result)), (&"evaluation-required".into(), vec!["rounding-decides"]));
}
