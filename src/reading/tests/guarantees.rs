//! Properties that hold whatever the vocabulary is.

use std::io::Cursor;
use std::sync::LazyLock;

use proptest::test_runner::{RngAlgorithm, TestRng};
use rayon::prelude::*;

use super::known::{Dice, Known};
use super::{columns, dress};
use crate::base::error::Result;
use crate::device::Device;
use crate::pack::{Catalog, Pack, Verdict};
use crate::reading::{Contents, Options};
use crate::source;

const CASES: u32 = 150;
static D04: LazyLock<Pack> = LazyLock::new(|| Catalog::built_in().for_documents().load("d04").unwrap());

const HEADINGS: [&str; 5] = ["Mode", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)", "Distance (mm)"];
/// Among them are words that have made a figure vanish. None is a whole label for something else.
const WORDS: &str = "according to the manufacturer per KDB 447498 option section rule clause shall CFR with for at is in mode \
    note device module boost when if unless and or not maximum typical output xyzzy lorem RF/2 sample unit test Bluetooth \
    Leistung 功率 above below 3 battery formula exemption categorically result pass channel";

fn dice(seed: u32) -> Dice {
    Dice(TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(8)))
}

fn for_each_seed(property: impl Fn(&mut Dice) + Sync) {
    let count = std::env::var("PROPTEST_CASES").map_or(CASES, |count| count.parse().unwrap());
    (0..count).into_par_iter().for_each(|seed| property(&mut dice(seed)));
}

fn read(name: &str, bytes: &[u8]) -> Result<Device> {
    let opened = source::open(name, Box::new(Cursor::new(bytes.to_vec())))?;
    Contents::read(opened, &Options::default(), &D04, Contents::MOST_ROWS)?.device(&D04, &[])
}

/// Nothing if the text is refused.
fn verdict(text: &str) -> Option<Verdict> {
    read("a.tsv", text.as_bytes()).and_then(|device| D04.assess(&device)).ok().map(|it| it.verdict())
}

fn words(dice: &mut Dice, most: usize) -> String {
    let all: Vec<_> = WORDS.split_whitespace().collect();
    (0..dice.below(most + 1)).map(|_| dice.pick(&all)).collect::<Vec<_>>().join(" ")
}

fn table(columns: &[usize], rows: &[[String; 5]]) -> String {
    let line = |cells: &[String; 5]| columns.iter().map(|&at| cells[at].as_str()).collect::<Vec<_>>().join("\t") + "\n";
    line(&HEADINGS.map(String::from)) + &rows.iter().map(line).collect::<String>()
}

fn row(name: &str, megahertz: usize, dbm: i32) -> [String; 5] {
    [name.to_owned(), megahertz.to_string(), dbm.to_string(), "0".to_owned(), "5".to_owned()]
}

#[test]
fn every_numeral_is_in_the_ledger_exactly_once() {
    fn digits(text: &str) -> Vec<String> {
        // The 2 of a square belongs to its unit.
        let text = text.replace("m²", "m").replace("m2", "m");
        text.split(|c: char| !c.is_ascii_digit()).filter(|it| !it.is_empty()).map(String::from).collect()
    }
    for_each_seed(|dice| {
        let file = dress::file(&columns::of(&Known::random(dice), dice), dice);
        let text = format!("{}\n\n{} 17.5 mW {}\n", file.shown, words(dice, 6), words(dice, 6));
        let Ok(device) = read(&file.name.replace("xlsx", "csv"), text.as_bytes()) else { return };
        let mut listed: Vec<_> = device.account.unwrap().figures.iter().flat_map(|it| digits(&it.text)).collect();
        let mut written = digits(&crate::quantity::plain_letters(&text));
        listed.sort();
        written.sort();
        assert_eq!(listed, written, "{text}");
    });
}

#[test]
fn a_worse_figure_or_a_failing_row_never_leaves_a_pass() {
    // 3 dBm at 2480 MHz is 2.0 mW. The threshold is 2.72 mW at 5 mm, and 10.2 mW at 10 mm.
    let near = table(&[0, 1, 2, 3, 4], &[row("A", 2480, 3)]);
    let far = near.replace("\t3\t0\t5", "\t9\t0\t10");
    assert_eq!([verdict(&near), verdict(&far)], [Some(Verdict::Exempt); 2]);
    for_each_seed(|dice| {
        let (passing, figure) =
            dice.pick(&[(&near, "137 mW"), (&near, "21 dBm"), (&near, "9 dBi"), (&near, "0.73 W"), (&far, "6.4 mm")]);
        let note = format!("{} {figure} {}", words(dice, 8), words(dice, 5));
        let mut columns = [0, 1, 2, 3, 4];
        dice.shuffle(&mut columns);
        let failing: Vec<_> = (0..=dice.below(5)).map(|at| row(&words(dice, 2), 2412 + at, 15 + at as i32)).collect();
        for text in [
            format!("{passing}\n{note}\n"),
            format!("{note}\n\n{passing}"),
            format!("{passing}\n{}\n{}", words(dice, 6), table(&columns, &failing)),
        ] {
            assert!(verdict(&text).is_none_or(|verdict| !verdict.passes()), "{text}");
        }
    });
}

#[test]
fn the_order_of_columns_rows_and_tables_does_not_change_the_verdict() {
    for_each_seed(|dice| {
        let count = 2 + dice.below(6);
        let mut rows: Vec<_> =
            (0..count).map(|at| row(&format!("M{at}"), 2402 + dice.below(78), dice.below(14) as i32 - 7)).collect();
        let (mut columns, expected) = ([0, 1, 2, 3, 4], verdict(&table(&[0, 1, 2, 3, 4], &rows)));
        dice.shuffle(&mut rows);
        let (first, second) = rows.split_at(1 + dice.below(count - 1));
        let tables = [first, second].map(|rows| {
            dice.shuffle(&mut columns);
            table(&columns, rows)
        });
        let text = tables.join("\n");
        assert!(expected.is_some() && verdict(&text) == expected, "{text}");
    });
}
