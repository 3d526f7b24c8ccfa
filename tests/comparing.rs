//! One device under two packs, and two packs against each other.

use serde_json::{Value, json};

use crate::support::*;

#[test]
fn bluetooth_at_8_dbm_loses_its_exclusion_under_d04() {
    let comparison = run("compare examples/earbud.yaml --format json").exits(1).json();
    assert_eq!(column(&comparison["results"], "verdict"), ["exempt", "evaluation-required"]);
    assert_eq!(comparison["changed"], json!(["Bluetooth"]));
    assert_eq!(comparison["results"][1], run("check examples/earbud.yaml --format json").json());
    assert_eq!(run("compare examples/earbud.yaml --power 0dBm --format json").exits(0).json()["changed"], json!([]));
}

/// The difference, after checking that each witness replays.
fn diff(folder: &Folder, old: &str, new: &str) -> Value {
    let difference = folder.run(&format!("rules diff {old} {new} --format json")).exits(1).json();
    for witness in difference["witnesses"].as_array().unwrap() {
        folder.write("witness.json", witness["device"].to_string());
        let verdict =
            |pack| folder.run(&format!("check witness.json --rules {pack} --format json")).json()["verdict"].clone();
        assert_eq!([verdict(old), verdict(new)], [witness["old"].clone(), witness["new"].clone()]);
        assert_ne!(witness["old"], witness["new"]);
    }
    difference
}

#[test]
fn v06_and_d04_have_witnesses_both_ways() {
    let folder = Folder::new();
    let difference = diff(&folder, "v06", "d04");
    for side in ["old", "new"] {
        assert!(column(&difference["witnesses"], side).contains(&"evaluation-required"));
    }
    folder.run("rules diff v06 d04 --plot plot.svg").exits(1).says("no proof");
    assert!(folder.read("plot.svg").contains("d04 is stricter") && folder.read("plot.svg").contains("2450 MHz"));
}

#[test]
fn a_small_edit_has_a_witness() {
    let (limits, power) = ("mine/fcc/limits.yaml", "mine/common/power.yaml");
    for (file, old, new) in [
        (D04, "2040 * f", "2050 * f"),
        (D04, "- 0.3 <= f <= 6", "- 0.301 <= f <= 6"),
        (D04, "f < 1.5: 2040 * f\n          1.5 <=", "f < 1.501: 2040 * f\n          1.501 <="),
        (D04, "test: P <= 1\n", "test: P < 1\n"),
        (D04, "2.5 * Pth", "2.51 * Pth"),
        (D04, "sum(fraction) <= 1", "sum(fraction) <= 1.01"),
        (D04, "spacing >= 2", "spacing >= 2.1"),
        (limits, "f / 300", "f / 301"),
        (limits, "extremity: 4\n", "extremity: 4.1\n"),
        (power, "formula: 2.15", "formula: 2.14"),
        ("mine/common/far-field.yaml", "(2 * pi)", "(2.1 * pi)"),
    ] {
        let folder = Folder::with_rules();
        folder.edit(file, old, new);
        let difference = diff(&folder, "d04", D04);
        assert!((1..=2).contains(&difference["changes"].as_array().unwrap().len()), "{new}: {}", difference["changes"]);
        assert_ne!(difference["witnesses"], json!([]), "{new}");
    }
}

#[test]
fn comments_and_layout_are_no_change_and_a_citation_is() {
    let folder = Folder::with_rules();
    folder.edit(D04, "2040 * f", "(2040.0*f)  # as printed").edit(
        D04,
        "[0.1 <= f <= 100000]",
        "\n      - when: 0.1<=f<=1e5",
    );
    folder.run(&format!("rules diff d04 {D04}")).exits(0);
    folder.edit(D04, "(b)(3)(i)(B)", "(b)(3)(i)(X)");
    let difference = diff(&folder, "d04", D04);
    assert_eq!(
        (column(&difference["changes"], "what"), &difference["witnesses"]),
        (vec!["rule sar-based, citation"], &json!([]))
    );
}
