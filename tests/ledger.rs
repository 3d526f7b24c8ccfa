//! Every figure of a table is accounted for, and nothing is dropped silently.

use serde_json::Value;

use crate::support::*;

const TABLE: &str = "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (mm),Result\nBLE,2480,2,0,5,0.50\n";
const PLAIN: &str = "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (mm)\nBLE,2480,2,0,5\n";

fn with_note(table: &str, note: &str, flags: &str) -> Run {
    pipe(&format!("check - {flags}"), format!("{table}\n\"{note}\"\n"))
}

#[test]
fn each_figure_has_a_use_and_a_reason() {
    let note = "At 23 °C, with a 24 W adapter. The limit is 2.7 mW. According to the maker the output is 100 mW.";
    let result = with_note(TABLE, note, "--format json").exits(1).json();
    let figures: Vec<_> =
        column(&result["figures"], "text").into_iter().zip(column(&result["figures"], "use")).collect();
    let of_table = [("2480", "input"), ("2", "input"), ("0", "input"), ("5", "input"), ("0.50", "result")];
    let of_note = [("23", "other"), ("24 W", "other"), ("2.7 mW", "rule"), ("100 mW", "open")];
    assert_eq!(figures, [&of_table[..], &of_note].concat());
    assert_eq!(result["figures"][0]["at"], "standard input, line 2, column B");
    assert!(column(&result["figures"], "why").iter().all(|why| why.ends_with('.')));
    with_note(TABLE, note, "--explain").says("It is given as a limit.").says("Not understood");
    with_note(TABLE, note, "--accept-unread").exits(1);
    assert_eq!(run("check examples/earbud.yaml --format json").json()["figures"], Value::Null);
}

#[test]
fn unread_text_is_a_question_only_where_its_worst_case_decides() {
    let note = "In boost mode the output is twice the tabulated figure.";
    let held = with_note(PLAIN, note, "--format json").exits(1).json();
    assert_eq!((column(&held["unread"], "text"), warnings(&held)), (vec![note], vec!["text-not-understood"]));
    assert_prints(&held["transmitters"][0]["power_mw"], "1.585");
    with_note(PLAIN, note, "--accept-unread").exits(0).says("1 text not understood");
    pipe("batch -", format!("{PLAIN}\n{note}\n")).exits(1).says("incomplete");
    pipe("batch - --accept-unread", format!("{PLAIN}\n{note}\n")).exits(0);

    let passed = with_note(&PLAIN.replace(",2,", ",-10,"), note, "--format json").exits(0).json();
    assert_eq!(warnings(&passed), [""; 0]);
    assert_prints(&passed["transmitters"][0]["power_mw"], "0.100");
    with_note(PLAIN, "The housing is blue.", "").exits(0).says("1 text not understood");
    with_note(PLAIN, "Table 1: maximum conducted output power", "").exits(0).says("0 texts not understood");
}

#[test]
fn lists_long_texts_and_other_languages_are_not_lost() {
    for note in [
        "The user can select Low, Mid or High, which give 1, 5 and 10 mW respectively.",
        "Time-averaged over the 10 % duty cycle of the test mode. In normal use the device can transmit continuously.",
        "Per the KDB, if the module is installed the output is 100 mW.",
    ] {
        with_note(PLAIN, note, "").exits(1).says("incomplete");
    }
    with_note(PLAIN, &format!("{}and then 100 mW", "so ".repeat(8000)), "")
        .exits(1)
        .says("What is the figure `100 mW`?");
    with_note(PLAIN, "Under the rule, a device is excluded if its power is below 20 mW.", "").exits(0);
    let long = "According to the manufacturer, when the user goes running in the park or in the gym, the unit is clipped to \
        the shirt for the whole of that time.";
    for note in ["본 제품은 손목에 착용하여 사용합니다.", long] {
        with_note(&PLAIN.replace(",2,0,5", ",14,0,200"), note, "").exits(1).says("touches the body");
    }
}

#[test]
fn a_row_of_a_form_is_named_by_its_frequency() {
    pipe("check -", "Frequency: 2480 MHz\nPower: 2 dBm\nGain: 0 dBi\nDistance: 5 mm\n").exits(0).says("\n2480 MHz ");
}

#[test]
fn a_file_that_cannot_be_read_is_called_what_it_is() {
    let pdf = std::fs::read("tests/data/table-styles.pdf").unwrap();
    for (name, bytes, what) in [
        ("a.png", &b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"[..], "this is a picture"),
        ("a.txt", b"Dear team,\n\nLunch is at 12 on Friday.\n", "does not seem to be about RF exposure"),
        ("a.pdf", &pdf[..pdf.len() * 9 / 10], "it is cut short"),
    ] {
        Folder::new().write(name, bytes).run(&format!("check {name}")).exits(2).says(what);
    }
    let unknown: String = (0..200).map(|at| format!(",Zq{at} (dBm)")).collect();
    let wide = PLAIN.replace("(mm)", &format!("(mm){unknown}")).replace(",5\n", &format!(",5{}\n", ",1.5".repeat(200)));
    pipe("check -", wide).exits(2).says("200 columns of figures");
}

#[test]
fn the_footer_and_the_symbol_font_of_a_workbook_are_read() {
    let check = |footer: &str, power: &[(&str, &str)]| {
        let mut book = rust_xlsxwriter::Workbook::new();
        let sheet = book.add_worksheet().set_footer(footer);
        for (line, cells) in PLAIN.lines().enumerate() {
            sheet.write_row(line as u32, 0, cells.split(',')).unwrap();
        }
        let runs: Vec<_> =
            power.iter().map(|&(font, text)| (rust_xlsxwriter::Format::new().set_font_name(font), text)).collect();
        sheet.write_rich_string(1, 2, &runs.iter().map(|(font, text)| (font, *text)).collect::<Vec<_>>()).unwrap();
        Folder::new().write("a.xlsx", book.save_to_buffer().unwrap()).run("check a.xlsx")
    };
    check("&CPage &P", &[("Arial", "2"), ("Calibri", " dBm")]).exits(0);
    check("&L&\"Arial\"&10Maximum output power: 20 dBm", &[("Arial", "2"), ("Calibri", " dBm")]).exits(1);
    // In the Symbol font, the letter m is µ.
    check("", &[("Arial", "900 "), ("Symbol", "m"), ("Calibri", "W")]).exits(0).says("0.9 mW");
}
