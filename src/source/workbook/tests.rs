use std::io::Cursor;

use rust_xlsxwriter::Workbook;

use crate::source::model::{Document, Fault, Part, Span};
use crate::source::open::Options;
use crate::source::testing::{outline, read, read_with, refusal, zipped};

/// One workbook, written by XlsxWriter and saved by LibreOffice in each format.
const SAMPLES: [&[u8]; 3] = [
    include_bytes!("../../../tests/data/formatted.xlsx"),
    include_bytes!("../../../tests/data/formatted.ods"),
    include_bytes!("../../../tests/data/formatted.xls"),
];

/// The sheets `A` and `B`, of which the second is missing.
fn xlsx(sheet: &str, strings: &str) -> Vec<u8> {
    let relations = r#"<r><Relationship Id="a" Type="x/worksheet" Target="a.xml"/></r>"#;
    zipped(&[
        ("xl/a.xml", &format!("<worksheet>{sheet}</worksheet>")),
        ("xl/workbook.xml", r#"<workbook><sheet name="A" r:id="a"/><sheet name="B" r:id="b"/></workbook>"#),
        ("xl/_rels/workbook.xml.rels", relations),
        ("xl/sharedStrings.xml", &format!("<sst>{strings}</sst>")),
    ])
}

fn ods(rows: &str) -> Vec<u8> {
    zipped(&[("content.xml", &format!(r#"<body><table name="A">{rows}</table></body>"#))])
}

fn fault(document: &Document, row: usize, column: usize) -> Option<Fault> {
    document.blocks[0].grid().unwrap().rows[row].detail(column)?.fault
}

#[test]
fn each_format_gives_the_text_as_shown() {
    // In the xls, LibreOffice stored 0 for the formula that joins two letters.
    for (bytes, joined) in SAMPLES.into_iter().zip(["ab", "ab", "a formula that was never calculated"]) {
        let lines = outline("a", bytes);
        let rows = [
            "1: 2.0 W|50%|±1.0|2480.5|2.40 GHz|-3.0|0.3",
            "2: 5^1|mW/cm^2|8|old|a & 蓝牙",
            "3: both|both|x",
            "4: both|both|y",
            "6: hidden",
            &format!("7: a date|#DIV/0!|8|0|{joined}|TRUE"),
        ];
        assert_eq!(lines[..6], rows);
        let mut notes: Vec<_> = lines[6..8].iter().map(|line| line.split_once("¶ ").unwrap().1).collect();
        notes.sort_unstable();
        assert_eq!(notes, ["Distance 5 mm", "Gain 3 dBi"]);
        assert_eq!(lines[8..], ["1: secret"]);
    }
}

#[test]
fn each_format_gives_the_marks_of_cells() {
    for bytes in SAMPLES {
        let document = read("a", bytes);
        let grid = document.blocks[0].grid().unwrap();
        let stored: Vec<_> = grid.rows[0].details.iter().map(|(at, detail)| (*at, detail.stored.as_deref())).collect();
        assert_eq!(stored, [(0, Some("2.04 W")), (4, Some("2.402 GHz"))]);
        assert!(grid.rows[1].detail(3).unwrap().is_struck && grid.rows[1].details.len() == 1);
        assert_eq!(grid.rows[3].detail(1).unwrap().span, Some(Span { lines: 3..5, columns: 0..2 }));
        assert_eq!(grid.rows.iter().filter(|row| row.is_hidden).map(|row| row.line).collect::<Vec<_>>(), [6]);
        assert_eq!(grid.hidden_columns, [2]);
        let faults = [0, 1, 2, 3].map(|column| fault(&document, 5, column));
        assert_eq!(faults, [Some(Fault::Date), Some(Fault::Error), None, None]);
        assert_eq!(document.blocks[3].grid().unwrap().part, Part::Sheet { name: "Old".into(), is_hidden: true });
    }
}

#[test]
fn a_sheet_is_chosen_by_name_or_number() {
    for bytes in SAMPLES {
        let chosen = |sheet: &str| read_with("a", bytes, &Options { sheet: Some(sheet.into()), ..Options::default() });
        for sheet in [" old", "2"] {
            let blocks = chosen(sheet).unwrap().blocks;
            let grid = blocks[0].grid().unwrap();
            assert_eq!((blocks.len(), grid.rows[0].text(0)), (1, "secret"));
            assert_eq!(grid.part, Part::Sheet { name: "Old".into(), is_hidden: false });
        }
        assert!(chosen("3").err().unwrap().cause.contains("unknown sheet"));
    }
}

#[test]
fn a_formula_that_was_never_calculated_is_no_value() {
    let mut book = Workbook::new();
    book.add_worksheet().write_formula(0, 0, "=7+1").unwrap();
    for (bytes, row, column) in [
        (book.save_to_buffer().unwrap(), 0, 0),
        (include_bytes!("../../../tests/data/uncalculated.xlsx").to_vec(), 1, 3),
        (include_bytes!("../../../tests/data/uncalculated.xls").to_vec(), 0, 0),
        (ods(r#"<table-row><table-cell formula="of:=7+1"/></table-row>"#), 0, 0),
    ] {
        assert_eq!(fault(&read("a", bytes), row, column), Some(Fault::NeverCalculated));
    }
}

#[test]
fn a_sheet_that_cannot_be_read_is_named() {
    let document = read("a", xlsx("<row><c><v>1</v></c></row>", ""));
    assert_eq!((document.blocks.len(), document.unread[0].sheet.as_str()), (1, "B"));
    assert!(refusal("a", xlsx("<row><c>", "")).contains("cannot read this as a workbook: sheet A"));
    assert!(refusal("a", zipped(&[("ppt/presentation.xml", "")])).contains("save it as PDF"));
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("EncryptedPackage").unwrap();
    assert!(refusal("a", file.into_inner().into_inner()).contains("protected by a password"));
}

#[test]
fn a_workbook_that_expands_past_a_limit_is_refused() {
    let cell = r#"<c t="s"><v>0</v></c>"#;
    let repeated = r#"<table-cell number-columns-repeated="200"><p>1</p></table-cell>"#;
    let long = format!("<si><t>{}</t></si>", "x".repeat(30_000));
    for (bytes, limit) in [
        (ods(&format!(r#"<table-row number-rows-repeated="90000">{repeated}</table-row>"#)), "48 MiB of cells"),
        (xlsx(&format!("<row>{cell}</row>").repeat(3000), &long), "48 MiB of cells"),
        (xlsx(&format!(r#"<row>{cell}</row><mergeCell ref="A1:XFD1048576"/>"#), &long), "48 MiB of cells"),
        (xlsx(r#"<c r="XFD1048576"><v>1</v></c>"#, ""), "256 columns"),
        (xlsx(&" ".repeat(2 << 20), ""), "1 MiB in one text"),
    ] {
        assert!(refusal("a", &bytes).contains(limit), "{}", refusal("a", &bytes));
    }
}

#[test]
fn blank_repeats_cost_nothing() {
    let blank =
        r#"<table-row number-rows-repeated="1048575"><table-cell number-columns-repeated="16384"/></table-row>"#;
    assert_eq!(
        outline("a", ods(&format!("<table-row><table-cell><p>1</p></table-cell></table-row>{blank}"))),
        ["1: 1"]
    );
}

#[test]
fn a_damaged_byte_is_no_panic() {
    for bytes in SAMPLES {
        for at in (0..bytes.len()).step_by(37) {
            let mut damaged = bytes.to_vec();
            damaged[at] ^= 0xff;
            drop(read_with("a", damaged, &Options::default()));
        }
    }
}
