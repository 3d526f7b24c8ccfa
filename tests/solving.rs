//! The highest power or gain, and the least distance, that pass.

use proptest::prelude::*;
use serde_json::Value;

use crate::properties::{distances, frequencies};
use crate::support::*;

fn solve(arguments: &str) -> Value {
    run(&format!("solve --format json {arguments}")).json()["transmitters"][0].take()
}

#[test]
fn bounds_match_those_worked_out_from_the_formulas() {
    let ble = "--frequency 2480MHz --gain 0dBi --distance 5mm --power 8dBm";
    assert_eq!(solve(&format!("--for power {ble}"))["max_power_mw"], 2.7172);
    assert_eq!(solve(&format!("--for power {ble} --duty-cycle 1/2 --tolerance 1dB"))["max_power_mw"], 5.4344);
    assert_eq!(solve(&format!("--for power {ble} --measured-sar 0.1W/kg"))["max_power_mw"], 2.7172);
    // 9.5 mW rounds to 10 mW, which gives 3.1.
    assert_eq!(solve(&format!("--for power {ble} --rules v06"))["max_power_mw"], 9.4999);
    assert_eq!(solve("--for power --frequency 13.56MHz --gain 0dBi --distance 5mm")["max_power_mw"], 1.0);
    // 10·log10(2.7172 / 2) + 2.15
    assert_prints(&solve("--for gain --frequency 2480MHz --power 2mW --distance 5mm")["max_gain_dbi"], "3.481");
    // √(31623 mW / (4π · 0.28 mW/cm²))
    let far = solve("--for distance --rules mpe --frequency 420MHz --power 1W --gain 15dBi");
    assert_eq!((&far["min_distance_mm"], &far["rule"]), (&948.02.into(), &"power-density".into()));
}

#[test]
fn no_answer_and_no_bound_are_told_apart() {
    let gain =
        |power| run(&format!("solve --format json --for gain --frequency 2480MHz --distance 5mm --power {power}"));
    let (any, none) = (gain("1mW").exits(0).json(), gain("9mW").exits(1).json());
    assert_eq!(
        (&any["transmitters"][0]["max_gain_dbi"], &any["transmitters"][0]["unbounded"]),
        (&().into(), &true.into())
    );
    assert_eq!(
        (none["transmitters"][0].get("max_gain_dbi"), none["transmitters"][0].get("unbounded")),
        (Some(&().into()), None)
    );
    run("solve examples/earbud.yaml --for frequency").exits(2);
}

#[test]
fn the_least_distance_is_beyond_the_last_gap() {
    // Section a) passes 475 mW at 50 mm. Section b) starts at 474.34 mW, and gains 2/3 mW for each mm.
    let answer =
        solve("--for distance --rules v06 --frequency 100MHz --power 475mW --gain 0dBi --set allow_near_field=yes");
    assert_eq!(answer["min_distance_mm"], 50.988);
}

#[test]
fn a_group_leaves_less_room() {
    let device = "{ frequency: 2480 MHz, gain: 0 dBi, distance: 5 mm, transmitters: [{ radio: A, power: 2 mW }, { radio: B, power: 1.5 mW }] }";
    let answers = pipe("solve - --for power --format json", device).json();
    assert_eq!(answers["transmitters"][0]["max_power_mw"], 1.2172);
    assert_eq!(answers["transmitters"][0]["rule"], "exemption-sum");
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn an_answer_passes_when_fed_back_and_so_does_all_that_is_safer(
        pack in "d04|v06|mpe", unknown in 0..3usize, khz in frequencies(), mm in distances(), dbm in -5..35i32,
        has_partner: bool, safer in 0.0..1.0f64,
    ) {
        let (key, field, unit) = [("power", "max_power_mw", "mW"), ("gain", "max_gain_dbi", "dBi"), ("distance", "min_distance_mm", "mm")][unknown];
        let partner = if has_partner { "- { radio: B, frequency: 915 MHz, power: 3 dBm, distance: 5 mm }" } else { "" };
        let device = |own: String| format!(
            "rules: {pack}\npower: {dbm} dBm\ngain: 2 dBi\ndistance: {mm} mm\ntransmitters:\n\
             - {{ radio: A, frequency: {khz}-{} kHz, {own} }}\n{partner}", khz + khz / 10
        );
        let answer = pipe(&format!("solve - --for {key} --format json"), device(String::new())).json();
        if let Some(bound) = answer["transmitters"][0][field].as_f64() {
            let passes = |value: f64| {
                let result = assess(&pack, &device(format!("{key}: {value:.9} {unit}")));
                let parts = [&result["transmitters"][0], &result["simultaneous"][0]];
                parts.iter().all(|part| part.is_null() || part["rule"].is_string())
            };
            let moved = |by: f64| [bound * (1.0 + by), bound + 10.0 * by, bound * (1.0 - by) / (1.0 + by)][unknown];
            prop_assert!(passes(bound) && passes(moved(-safer)));
            prop_assert!(bound == 0.0 || !passes(moved(0.001)));
        }
    }
}
