use super::{file, grid, lines, rows};
use crate::source::testing::outline;
use crate::source::testing::pdf_file::shown;

const ROWS: [&str; 3] = ["Mode|MHz|dBm", "BLE|2402|4.0", "WLAN|2412|15.5"];
const READ: [&str; 3] = ["1: Mode|MHz|dBm", "2: BLE|2402|4.0", "3: WLAN|2412|15.5"];

#[test]
fn a_table_needs_only_some_of_its_rules() {
    let text = rows(700.0, 20.0, &ROWS);
    let across = "66 715 m 366 715 l 66 695 m 366 695 l 66 675 m 366 675 l 66 655 m 366 655 l S ";
    for rules in [
        grid(&[66, 166, 266, 366], &[715, 695, 675, 655]),
        grid(&[66, 166, 266, 366], &[715, 695, 655]),
        grid(&[66, 366], &[715, 695, 675, 655]),
        grid(&[66, 166, 366], &[715, 695, 675, 655]),
        grid(&[66, 166, 266, 366], &[715, 695]) + &grid(&[66, 366], &[695, 675, 655]),
        format!("{across} 166 715 m 166 655 l 266 715 m 266 655 l S "),
        across.to_owned(),
        String::new(),
    ] {
        assert_eq!(lines(&format!("{rules}{text}")), READ, "{rules}");
    }
}

#[test]
fn strips_of_shading_are_no_rules() {
    let shading = "0.85 g 66 695 100 20 re f 66 703 100 1 re f 84 695 2 20 re f 0 g ";
    let page = shading.to_owned() + &grid(&[66, 166, 266, 366], &[715, 695, 675, 655]) + &rows(700.0, 20.0, &ROWS);
    assert_eq!(lines(&page), READ);
}

#[test]
fn a_frame_is_no_table() {
    let table = grid(&[66, 166, 266, 366], &[715, 695, 675, 655]) + &rows(700.0, 20.0, &ROWS);
    let prose = shown(72.0, 600.0, 10.0, "It passes.");
    for frame in [grid(&[40, 560], &[800, 40]), grid(&[66, 366], &[800, 40]), grid(&[40, 500, 560], &[800, 40])] {
        assert_eq!(lines(&format!("{frame}{table}{prose}")), [&READ[..], &["5¶ It passes."]].concat(), "{frame}");
    }
    assert_eq!(lines(&(grid(&[66, 366], &[615, 590]) + &prose)), ["1¶ It passes."]);
}

#[test]
fn a_sideways_table_is_read_on_an_upright_page() {
    let table = grid(&[66, 166, 266, 366], &[715, 695, 675, 655]) + &rows(700.0, 20.0, &ROWS);
    let found = lines(&format!("{}0 1 -1 0 900 0 cm {table}", shown(72.0, 800.0, 10.0, "Annex")));
    assert_eq!(found, [&READ[..], &["5¶ Annex"]].concat());
}

#[test]
fn a_label_in_the_middle_of_its_rows_is_for_them_all() {
    let page = rows(700.0, 16.0, &["Mode|MHz|dBm", "|1|1", "b|2|2", "|3|3", "|4|4", "g|5|5", "|6|6"]);
    assert_eq!(lines(&page)[1..], ["2: b|1|1", "3: b|2|2", "4: b|3|3", "5: g|4|4", "6: g|5|5", "7: g|6|6"]);
}

#[test]
fn a_list_is_no_table() {
    let item = |y: f32, mark: &str, text: &str| shown(72.0, y, 10.0, mark) + &shown(100.0, y, 10.0, text);
    assert_eq!(lines(&(item(700.0, "1.", "One note") + &item(688.0, "2.", "More"))), ["1¶ 1. One note", "2¶ 2. More"]);
}

#[test]
fn running_lines_are_kept_once_and_cut_no_table() {
    let page = |number: u32, top: f32, body: &[&str]| {
        shown(72.0, 800.0, 9.0, "Report 24-001")
            + &rows(top, 16.0, body)
            + &shown(280.0, 30.0, 9.0, &format!("Page {number} of 2"))
    };
    let found = outline("a", file(&[page(1, 100.0, &ROWS), page(2, 760.0, &["LTE|700|23.0"])]));
    let table = ["5: Mode|MHz|dBm", "6: BLE|2402|4.0", "7: WLAN|2412|15.5", "8: LTE|700|23.0"];
    assert_eq!(found, [&["1¶ Report 24-001", "3¶ Page 1 of 2"], &table[..]].concat());
}

#[test]
fn lines_that_differ_in_their_figures_are_not_running() {
    for texts in [["Antenna 1", "Antenna 2", "Antenna 3"], ["Gain 2 dBi", "Gain 5 dBi", "Gain 5 dBi"]] {
        let pages = texts.map(|text| shown(72.0, 760.0, 10.0, text));
        assert_eq!(outline("a", file(&pages)).len(), 3);
    }
}

/// Four of Word's table styles, a table in the header, and an equation, printed by LibreOffice.
#[test]
fn a_word_processors_tables_are_read() {
    let found = outline("a", include_bytes!("../../../../tests/data/table-styles.pdf"));
    let count = |end: &str| found.iter().filter(|line| line.replace('\n', " ").ends_with(end)).count();
    assert_eq!(count(": Mode|Frequency of the channel (MHz)|Maximum conducted power (dBm)|Gain (dBi)"), 4);
    assert_eq!(count(": GFSK|2404|2.5|2"), 3);
    assert_eq!([": WLAN|2425|23.5|2", "Test report no.|", "S=(PG)/(4πR^2)", "gain:|2.5 dBi"].map(count), [1; 4]);
}

#[test]
fn evenly_spaced_rows_stay_apart_with_few_figures_or_none() {
    let table =
        ["Mode|MHz|dBm|dBi|Ratio", "Antenna 1||||", "GFSK|2402|4.0|2|0.01", "OFDM|5180|14.0||0.02", "Sum||||0.03"];
    let labels = ["Maker|ACME|", "Model|X1|", "Frequency|2402|MHz", "Gain|2|dBi"];
    for table in [&table[..], &labels] {
        let expected: Vec<String> = (1..).zip(table).map(|(line, row)| format!("{line}: {row}")).collect();
        assert_eq!(lines(&rows(700.0, 13.0, table)), expected);
    }
}

#[test]
fn a_caption_parts_two_tables_with_no_rules() {
    let page = rows(700.0, 13.0, &ROWS) + &rows(654.0, 0.0, &["Next"]) + &rows(634.0, 13.0, &ROWS);
    assert_eq!(lines(&page)[2..5], ["3: WLAN|2412|15.5", "5¶ Next", "7: Mode|MHz|dBm"]);
}
