//! No edit to a pack goes unheeded or unnoticed.

use crate::support::*;

const RADIO: &str = "--rules-dir mine --frequency 13.56MHz --power 0.8mW --gain 0dBi --distance 5mm";

#[test]
fn a_file_in_the_wrong_folder_is_reported() {
    let folder = Folder::new();
    let limits = std::fs::read_to_string("rules/fcc/limits.yaml").unwrap();
    folder.write("mine/ours/limits.yaml", limits.replace("180 / f^2", "170 / f^2"));
    folder.run(&format!("check {RADIO}")).exits(0).says("[file-not-used]").says("fcc/limits.yaml");
    folder.run("rules lint --rules-dir mine").exits(1).says("ours/limits.yaml");
}

#[test]
fn a_limit_that_never_bites_is_reported() {
    let folder = Folder::with_rules();
    let rule = "  house: { cite: House 4, grants: nothing, otherwise: exceeds-limit, \
        given: { P: available_power in mW }, test: P <= 0.5 }\n";
    folder.edit(D04, "\nrules:\n", &format!("\nrules:\n{rule}"));
    folder.run(&format!("check {RADIO}")).exits(0).says("[cap-not-enforced]");
    folder.run("rules lint d04 --rules-dir mine").exits(1).says("write its `test` as `cap`");
}

#[test]
fn a_pack_that_fails_its_examples_writes_a_draft() {
    let folder = Folder::with_rules();
    folder.run(&format!("report {RADIO} -o good.md")).exits(0);
    folder.edit(D04, "2040 * f", "2050 * f");
    folder.run(&format!("report {RADIO} -o bad.md")).exits(0).says("[pack-fails-examples]");
    let is_draft = |name| folder.read(name).to_lowercase().contains("draft");
    assert!(is_draft("bad.md") && !is_draft("good.md"));
}

#[test]
fn the_default_is_the_newest_version_in_effect_on_the_devices_date() {
    let folder = Folder::with_rules();
    folder.edit(D04, "version: 1.1.1", "version: 2.0.0").edit(D04, "from: 2021-05-03", "from: 2931-01-01");
    folder.edit(D04, "test: P <= 1\n", "test: P <= 0.5\n");
    folder.run(&format!("check {RADIO}")).exits(0).says("[version-not-used]");
    folder.run(&format!("check {RADIO} --rules d04@2.0.0")).exits(1).says("[pack-not-in-effect]");
    for (date, code) in [("2930-12-31", 0), ("2931-01-01", 1)] {
        folder.write("in.yaml", format!("date: {date}\ntransmitters: [{{ name: A }}]"));
        folder.run(&format!("check in.yaml {RADIO}")).exits(code);
    }
}

#[test]
fn diff_sees_an_edit_whose_version_was_not_raised() {
    let folder = Folder::with_rules();
    folder.edit(D04, "test: P <= 1\n", "test: P <= 0.5\n");
    for packs in ["d04", "d04@1.1.1 d04"] {
        folder.run(&format!("rules diff {packs} --rules-dir mine")).exits(1).says("new: P <= 0.5").says("stricter");
    }
}

#[test]
fn the_examples_notice_a_change_to_an_inputs_worst_end_or_valid_range() {
    for (old, new) in [("worst: lowest", "worst: highest"), ("at_most: 100 dB\n", "at_most: 90 dB\n")] {
        let folder = Folder::with_rules();
        folder
            .edit(TRANSMITTER, old, new)
            .run("rules test d04 --rules-dir mine")
            .exits(1)
            .says("examples/common/transmitter");
    }
}

#[test]
fn an_edit_that_changes_no_verdict_is_reported() {
    // The rule applies only up to 6 GHz.
    let folder = Folder::with_rules();
    folder.edit(D04, "1.5 <= f <= 6: 3060\n", "1.5 <= f <= 6: 3060\n          6 < f <= 7.125: 3060\n");
    folder.run("rules lint d04 --rules-dir mine").exits(1).says("this edit has no effect");
}

#[test]
fn a_cap_that_would_miss_devices_is_reported_or_refused() {
    let with = |given: &str, cap: &str| {
        let folder = Folder::with_rules();
        let rule = format!("  house: {{ cite: House 4, given: {{ X: {given} }}, cap: {cap} }}\n");
        folder.edit(D04, "\nrules:\n", &format!("\nrules:\n{rule}"));
        folder
    };
    for input in ["eirp", "tune_up", "power"] {
        let folder = with(&format!("{input} in mW"), "X <= 2 W");
        folder.run(&format!("check {RADIO}")).says("[cap-not-enforced]").says("average_eirp");
    }
    with("duty_factor in %", "X <= 1/2").run(&format!("check {RADIO}")).exits(2).says("write it like 50 %");
    let gain = with("antenna_gain in dBi", "X <= 6 dBi");
    gain.run(&format!("check {}", RADIO.replace("0dBi", "6dBi"))).exits(0);
    gain.run(&format!("check {}", RADIO.replace("0dBi", "6.01dBi"))).exits(1);
}

#[test]
fn an_edited_copy_with_a_lower_version_is_reported() {
    let folder = Folder::with_rules();
    let edited = folder.read(D04).replace("version: 1.1.1", "version: 1.1.1-house").replace("P <= 1\n", "P <= 0.5\n");
    folder.write("mine/house.yaml", edited).run(&format!("check {RADIO}")).exits(0).says("[version-not-used]");
}
