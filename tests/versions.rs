//! Released versions of the packs stay built in, and files that were written for them still load.

use rfexpo::Catalog;

use crate::support::*;

/// Version 1.0.0 left the tolerance off the EIRP, and passed this. At 38 dBm it is over the limit.
const DEVICE: &str = "--frequency 2437MHz --power 30±2dBm --eirp 36dBm --distance 20cm";
const SUPERSEDED: &str = "[pack-superseded]";

const RELEASED_SHA256: [&str; 5] = [
    "f5dc8da3b5a0b45a2dbd2987a7e84b1ff0083a5b2ef9d4d3c047e29f0b754e81",
    "5c64f7163b61c2741dc087334fa3cba8b27dcb2feec717c0296bd4daf20d1b74",
    "ba4c7d574e0c4ae365bab02ed4c193f606f2553a75bede0a40016b95140e2d28",
    "ba4f8363be99543be33422fa9f45013e9661a4f11b98424bfce0c630e614c3d8",
    "007a47f335ca92f653282f3288234780dc26561a2a87d42bbd64b3121eabc85f",
];

fn released_stamp() -> String {
    format!("fcc-mpe 1.0.0 (rules sha256 {}", &Catalog::built_in().load("mpe@1.0.0").unwrap().rules_sha256()[..12])
}

#[test]
fn released_versions_are_as_they_were_shipped() {
    for (pack, sha256) in PACKS.into_iter().zip(RELEASED_SHA256) {
        assert_eq!(Catalog::built_in().load(&format!("{pack}@1.0.0")).unwrap().sha256(), sha256);
        assert_eq!(Catalog::built_in().load(pack).unwrap().version(), "1.1.1");
    }
    run(&format!("check {DEVICE} --rules mpe@1.0.0")).exits(0).says("0.792");
    assert!(!run(&format!("check {DEVICE} --rules mpe")).exits(1).out.contains(SUPERSEDED));
    run("rules diff d04@1.0.0 d04").says("mode_factor");
    run("rules show d04@0.9.0").exits(2).says("d04@1.1.1").says("d04@1.0.0");
}

#[test]
fn a_hash_that_an_exhibit_has_printed_keeps_its_meaning() {
    let printed_by_5093741 =
        [("d04", "af8239b3e434"), ("v06", "d9936876812b"), ("rss102", "ef931ab0a162"), ("eu", "9da27ee8af38")];
    for (pack, hash) in printed_by_5093741 {
        assert_eq!(Catalog::built_in().load(&format!("{pack}@{hash}")).unwrap().version(), "1.1.0");
    }
    // If one of these changes, either a released file or the way in which rules are hashed has changed.
    for (pack, hash) in [
        ("d04@1.0.0", "c23f21bb11a5"),
        ("d04@1.1.0", "a969cbed81ba"),
        ("v06@1.1.0", "0a6fa27afd96"),
        ("eu@1.1.0", "3812188a832f"),
    ] {
        assert_eq!(&Catalog::built_in().load(pack).unwrap().rules_sha256()[..12], hash, "{pack}");
    }
}

#[test]
fn every_command_says_that_a_later_version_corrects_it() {
    let folder = Folder::new();
    folder.write("in.csv", "Frequency (MHz),Power (mW),Gain (dBi),Distance (mm)\n2480,1,0,5\n");
    folder.write(
        "in.yaml",
        "rules: d04@1.0.0\ntransmitters: [{ frequency: 1 GHz, power: 1 mW, claimed: { power: 1 mW } }]",
    );
    for arguments in [
        "check in.yaml",
        "audit in.yaml",
        "report in.yaml -o exhibit.md",
        "compare in.csv --rules d04@1.0.0 --rules d04",
        "solve in.csv --for power --rules d04@1.0.0",
        "batch in.csv --rules d04@1.0.0",
    ] {
        folder.run(arguments).exits(0).says(SUPERSEDED);
    }
    assert!(folder.read("exhibit.md").contains("version 1.1.1 corrects it"));
}

#[test]
fn an_old_export_gives_the_released_figures_and_learns_of_the_later_version() {
    for paths in [old_rule_files("1.0.0"), vec!["fcc/mpe.yaml".to_owned()]] {
        let folder = Folder::with_old_rules("1.0.0", &paths);
        let check = |pack| folder.run(&format!("check {DEVICE} --rules-dir mine --rules {pack}"));
        check("mpe").exits(0).says(SUPERSEDED).says("[user-pack]").says(&released_stamp());
        check("mpe@1.1.1").exits(1);
    }
    // A version of the user's own does not hide the age of the files.
    let folder = Folder::with_old_rules("1.0.0", &old_rule_files("1.0.0"));
    folder.edit("mine/fcc/mpe.yaml", "version: 1.0.0", "version: 2.0.0");
    folder.run(&format!("check {DEVICE} --rules-dir mine --rules mpe")).says(SUPERSEDED).says("power.yaml");
}

#[test]
fn any_one_file_of_an_old_export_still_loads() {
    for path in old_rule_files("1.0.0") {
        let folder = Folder::with_old_rules("1.0.0", std::slice::from_ref(&path));
        folder.run("rules test --rules-dir mine").exits(0);
        // Either the correction holds, or the user is told that it does not.
        let check = folder.run(&format!("check {DEVICE} --rules-dir mine --rules mpe"));
        assert!(check.code == 1 || check.out.contains(SUPERSEDED), "{path}: {}{}", check.out, check.err);
    }
}

#[test]
fn a_pack_that_uses_a_name_which_is_now_taken_still_loads() {
    let rule = "rules: { low: { grants: exempt, given: { P: available_power in mW }, test: P <= 5 } }";
    let check = |own: &str| {
        let folder = Folder::new();
        folder.write("own.yaml", format!("format: 1\nid: own\nversion: 3.0.0\ninclude: [common/power]\n{own}\n{rule}"));
        folder.run("check --power 1mW --rules own.yaml")
    };
    for own in [
        "inputs: { mode_factor: { help: Mine, default: 2 } }",
        "units: { dBic: { of: dBi, plus: -3 } }",
        "definitions: { mine: { steps: { tune_up_rise: 1 } } }",
    ] {
        check(own).exits(0).says(SUPERSEDED).says("own.yaml:5");
    }
    assert!(!check("").exits(0).out.contains(SUPERSEDED));
}

#[test]
fn a_mistake_in_a_current_copy_is_not_hidden_by_the_released_files() {
    let folder = Folder::with_rules();
    std::fs::remove_dir_all(folder.path().join("mine/fcc")).unwrap();
    folder.edit("mine/common/chains.yaml", "formula: sum(P)", "formula: sum(Q)");
    folder.run(&format!("check {DEVICE} --rules-dir mine")).exits(2).says("`Q`");
}

#[test]
fn a_folder_changes_a_pinned_version_only_as_it_did_in_the_release() {
    let pinned = format!("check {DEVICE} --rules-dir mine --rules mpe@1.0.0");
    let folder = Folder::with_rules();
    folder.run(&pinned).exits(0).says(&released_stamp());
    std::fs::remove_file(folder.path().join("mine/fcc/mpe.yaml")).unwrap();
    folder.run(&pinned).exits(0).says(&released_stamp());

    let folder = Folder::with_old_rules("1.0.0", &["fcc/limits.yaml".to_owned()]);
    folder.edit("mine/fcc/limits.yaml", "100000: 1.0", "100000: 0.5");
    folder.run(&pinned).exits(1).says("[user-pack]");
}
