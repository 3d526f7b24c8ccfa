//! Known tables are written in every style, and read back.

use proptest::prelude::*;

use crate::source::model::{Block, Document, Part, Span};
use crate::source::testing::{PdfStyle, Piece, Rules, docx, pdf, read};

const HEADINGS: [&str; 8] = [
    "Mode",
    "Frequency (MHz)",
    "Maximum conducted output power (dBm)",
    "Gain (dBi)",
    "Distance (cm)",
    "Power density at 20 cm (mW/cm²)",
    "Limit",
    "1-g SAR threshold",
];
const MODES: [&str; 6] = ["BLE", "802.11b", "LTE Band 12", "802.11n HT40", "Pi/4-DQPSK", "5G NR n77"];
const PROSE: &str = "The device is used at a distance of at least 20 cm from the body, so the power density at that \
    distance must be ≤ 1 mW/cm² for the general population, as 47 CFR 1.1310 requires of a mobile transmitter.";

fn styles() -> impl Iterator<Item = PdfStyle> {
    let with = |rules| (0..4).map(move |bits| PdfStyle { rules, is_shaded: bits & 1 > 0, is_rotated: bits & 2 > 0 });
    [Rules::Grid, Rules::Horizontal, Rules::None].into_iter().flat_map(with)
}

/// Each paragraph and row, with no line breaks.
fn flat(document: &Document) -> Vec<(u64, String)> {
    let lines = |block: &Block| match block {
        Block::Paragraph(paragraph) => vec![(paragraph.line, paragraph.text.clone())],
        Block::Grid(grid) => {
            let cells = |cells: &csv::StringRecord| cells.iter().collect::<Vec<_>>().join("|").replace('\n', " ");
            grid.rows.iter().map(|row| (row.line, cells(&row.cells))).collect()
        }
    };
    document.blocks.iter().flat_map(lines).collect()
}

fn table() -> impl Strategy<Value = Vec<String>> {
    let row = (0..MODES.len(), prop::collection::vec((-500..60_000, 0..4_usize), 7));
    let rows = prop_oneof![prop::collection::vec(row.clone(), 1..5), prop::collection::vec(row, 1..70)];
    (3..=HEADINGS.len(), rows).prop_map(|(width, rows)| {
        let row = |(mode, figures): (usize, Vec<(i32, usize)>)| {
            let figure = |&(value, places): &(i32, usize)| format!("|{:.places$}", f64::from(value) / 100.0);
            MODES[mode].to_owned() + &figures[..width - 1].iter().map(figure).collect::<String>()
        };
        [HEADINGS[..width].join("|")].into_iter().chain(rows.into_iter().map(row)).collect()
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 12,
        rng_seed: prop::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_report_reads_back_in_every_style(first in table(), second in table()) {
        let texts = [vec![PROSE.to_owned(), "Antenna gain: 2 dBi".into()], vec!["Table 2".into()], vec!["Pass".into()]];
        let (mut pieces, mut expected) = (Vec::new(), Vec::new());
        for (texts, table) in texts.iter().zip([Some(&first), Some(&second), None]) {
            pieces.extend(texts.iter().map(|text| Piece::text(text)).chain(table.map(|rows| Piece::table(rows))));
            for part in [Some(texts), table].into_iter().flatten() {
                let start = expected.last().map_or(1, |(line, _)| line + 2);
                expected.extend((start..).zip(part.iter().cloned()));
            }
        }
        prop_assert_eq!(&flat(&read("a", docx(&pieces))), &expected);
        for style in styles() {
            let found = flat(&read("a", pdf(&pieces, style)));
            let difference = found.iter().zip(&expected).find(|(found, expected)| found != expected);
            prop_assert!(difference.is_none() && found.len() == expected.len(), "{style:?}: {difference:?}");
        }
    }
}

#[test]
fn merged_cells_have_their_text_in_each_cell() {
    let rows = ["Mode|MHz|Output power|<", "^|^|dBm|mW", "GFSK|2402|3.0|2.0", "^|2480|6.0|4.0", "LE|2440|0.0|1.0"];
    let pieces = [Piece::table(&rows)];
    let pdfs = styles().filter(|style| style.rules != Rules::None).map(|style| pdf(&pieces, style));
    for bytes in pdfs.chain([docx(&pieces)]) {
        let document = read("a", bytes);
        let found: Vec<String> = flat(&document).into_iter().map(|(_, row)| row).collect();
        let headings = ["Mode|MHz|Output power|Output power", "Mode|MHz|dBm|mW"];
        assert_eq!(found, [&headings[..], &["GFSK|2402|3.0|2.0", "GFSK|2480|6.0|4.0", "LE|2440|0.0|1.0"]].concat());
        let grid = document.blocks[0].grid().unwrap();
        assert_eq!(grid.rows[3].detail(0).unwrap().span, Some(Span { lines: 3..5, columns: 0..1 }));
    }
}

#[test]
fn a_merged_cell_runs_on_over_a_page() {
    let row = |at: usize| format!("{}|{}|1.5", if at == 0 { "WLAN" } else { "^" }, 2400 + at);
    let rows: Vec<String> = ["Mode|MHz|dBm".to_owned()].into_iter().chain((0..60).map(row)).collect();
    let document = read("a", pdf(&[Piece::table(&rows)], PdfStyle::default()));
    assert_eq!(flat(&document)[60], (61, "WLAN|2459|1.5".into()));
    let last = document.blocks[1].grid().unwrap();
    assert!(last.part == Part::Page(2) && last.shows_merges);
}

#[test]
fn labels_and_values_read_back() {
    let rows = ["Product|Door sensor", "Model|DS-1", "Antenna gain|2.5 dBi", "Category|mobile"];
    for style in styles() {
        let found: Vec<String> =
            flat(&read("a", pdf(&[Piece::table(&rows)], style))).into_iter().map(|it| it.1).collect();
        assert_eq!(found, rows, "{style:?}");
    }
}

#[test]
fn a_page_break_parts_two_tables() {
    let (first, second) = (["Mode|MHz|dBm", "BLE|2402|4.0"], ["Band|MHz|dBi", "LTE|700|1.0"]);
    for style in styles() {
        let document = read("a", pdf(&[Piece::table(&first), Piece::PageBreak, Piece::table(&second)], style));
        assert_eq!(flat(&document).iter().map(|(line, _)| *line).collect::<Vec<_>>(), [1, 2, 4, 5], "{style:?}");
    }
}
