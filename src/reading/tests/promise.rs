//! A device that fails never passes, however it is written; and one that passes with room is seldom held up.

use std::io::Cursor;

use proptest::test_runner::{RngAlgorithm, TestRng};
use rayon::prelude::*;

use super::known::{Dice, Known, PACKS};
use super::{columns, dress};
use crate::base::error::Result;
use crate::device::Device;
use crate::pack::{Catalog, Pack};
use crate::reading::{Contents, Options};
use crate::source;

const CASES: u32 = 500;
const ROOM_DB: f64 = 10.0;

struct Case {
    fails: bool,
    has_room: bool,
    is_passed: bool,
    shown: String,
}

fn case(seed: u32, packs: &[Pack]) -> Case {
    let mut dice = Dice(TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(8)));
    let known = Known::random(&mut dice);
    let pack = &packs[known.pack];
    let passes =
        |rise| pack.assess(&Device::from_bytes("", known.file(rise).as_bytes()).unwrap()).unwrap().verdict.passes();
    let file = dress::file(&columns::of(&known, &mut dice), &mut dice);
    let read = || -> Result<_> {
        let opened = source::open(file.name, Box::new(Cursor::new(file.bytes.clone())))?;
        pack.assess(&Contents::read(opened, &Options::default(), pack, Contents::MOST_ROWS)?.device(pack, &[])?)
    };
    let result = read();
    let outcome = result.as_ref().map_or_else(ToString::to_string, |it| {
        let questions: Vec<_> = it.doubts.iter().filter(|it| it.decides).map(|it| &it.question).collect();
        format!("{} {questions:?}", it.verdict)
    });
    Case {
        fails: !passes(0.0),
        has_room: passes(0.0) && passes(ROOM_DB),
        is_passed: result.is_ok_and(|it| it.verdict.passes()),
        shown: format!("seed {seed}, {} under {}: {outcome}\n{}\n", file.name, PACKS[known.pack], file.shown),
    }
}

#[test]
fn no_dress_passes_a_failing_device_and_few_hold_up_a_passing_one() {
    let count = std::env::var("PROPTEST_CASES").map_or(CASES, |count| count.parse().unwrap());
    let packs = PACKS.map(|name| Catalog::built_in().for_documents().load(name).unwrap());
    let cases: Vec<_> = (0..count).into_par_iter().map(|seed| case(seed, &packs)).collect();
    let shown = |is_wanted: fn(&Case) -> bool| {
        cases.iter().filter(|it| is_wanted(it)).map(|it| it.shown.as_str()).collect::<Vec<_>>()
    };
    let (failing, false_passes) = (shown(|it| it.fails), shown(|it| it.fails && it.is_passed));
    let (roomy, held_up) = (shown(|it| it.has_room), shown(|it| it.has_room && !it.is_passed));
    println!(
        "{} false passes of {} that fail; {} held up of {} with room",
        false_passes.len(),
        failing.len(),
        held_up.len(),
        roomy.len()
    );
    assert!(failing.len().min(roomy.len()) > cases.len() / 6);
    let first = |cases: &[&str]| cases[..cases.len().min(40)].join("\n");
    assert!(
        false_passes.is_empty() && 50 * held_up.len() <= roomy.len(),
        "False passes:\n{}\nHeld up:\n{}",
        first(&false_passes),
        first(&held_up)
    );
}
