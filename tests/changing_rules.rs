//! Exporting, versioning, linting and testing a pack.

use serde_json::Value;

use crate::support::*;

const RADIO: &str = "--frequency 915MHz --power 8.14mW --gain 0dBi --distance 5mm";

#[test]
fn export_copies_the_packs_and_never_overwrites_an_edit() {
    let folder = Folder::with_rules();
    let hash = |arguments: &str| {
        folder.run(&format!("check {RADIO} --format json {arguments}")).json()["pack"]["sha256"].clone()
    };
    assert_eq!(hash("--rules-dir mine"), hash(""));
    folder.write(D04, folder.read(D04).replace('\n', "\r\n"));
    assert_eq!(hash("--rules-dir mine"), hash(""));
    folder.run("rules export mine").exits(0).says("0 files");

    folder.edit("mine/common/power.yaml", "format: 1", "format: 1 # ours");
    assert_ne!(hash("--rules-dir mine"), hash(""));
    folder.run("rules export mine").exits(2).says("power.yaml");
    assert!(folder.read("mine/common/power.yaml").contains("# ours"));
}

#[test]
fn versions_live_side_by_side_and_the_newest_is_the_default() {
    let folder = Folder::with_rules();
    for version in ["1.9.0", "1.10.0"] {
        let newer = folder.read(D04).replace("version: 1.1.1", &format!("version: {version}")).replace("2040", "2050");
        folder.write(&format!("mine/fcc/d04-{version}.yaml"), newer);
    }
    let check = |pack: &str| folder.run(&format!("check {RADIO} --rules-dir mine --rules {pack}"));
    check("d04@1.1.1").exits(1);
    check("d04").says("1.10.0").says("[user-pack]");
    check("d04@2").exits(2).says("fcc-kdb447498-d04@1.9.0");
    folder.run("rules list --rules-dir mine").exits(0).says("1.9.0 edited (not the default)");
}

#[test]
fn a_pack_outside_its_dates_is_a_warning() {
    let on = |date| assess("d04", &format!("date: {date}\ntransmitters: [{{ frequency: 1 GHz, power: 1 mW }}]"));
    assert_eq!(warnings(&on("2021-05-02")), ["pack-not-in-effect"]);
    assert!(warnings(&on("2021-05-03")).is_empty());
}

#[test]
fn lint_reports_everything_in_one_run() {
    let folder = Folder::with_rules();
    folder.edit(D04, "    cite: 47 CFR 1.1307(b)(3)(i)(A)\n", "");
    folder.edit(D04, "      ERP20:\n", "      spare: 2 * f\n      ERP20:\n");
    folder.edit(D04, "applies: [spacing >= 2]", "applies: [spacing >= 2, spacing < 1]");
    folder.edit(D04, "2040 * f", "2050 * f");
    let found = ["has no citation", "`spare` is unused", "can never apply", "jumps at 1.5, from 3075 to 3060"];
    let says_all = |run: Run| found.into_iter().fold(run, Run::says);
    says_all(folder.run("rules lint --rules-dir mine").exits(1)).says("kdb447498-d04.yaml:");

    folder.edit(D04, "19.2 * R^2", "19.2 * Q^2").edit(D04, "sum(P) < 1", "total(P) < 1");
    says_all(folder.run(&format!("rules lint {D04}")).exits(2))
        .says("unknown name `Q`")
        .says("unknown function `total`");
}

#[test]
fn a_changed_number_fails_an_example_with_its_file_and_line() {
    let folder = Folder::with_rules();
    folder.edit(D04, "2040 * f", "2050 * f");
    let path = D04_EXAMPLES;
    let line = folder.read(path).lines().position(|line| line.contains("Pth: 23.17 mW")).unwrap() + 1;
    folder.run("rules test --rules-dir mine").exits(1).says(&format!("{path}:{line}"));
}

#[test]
fn untested_rows_and_unnoticed_changes_are_listed() {
    let pack =
        std::fs::read_to_string("tests/broken/packs/table-gap-at-edge.yaml").unwrap().replace("f < 1500", "f <= 1500");
    let example =
        "    examples:\n      - { computed: x, with: { frequency: 1 GHz, power: 1 mW }, expect: { limit: 10 mW } }\n";
    let folder = Folder::new();
    folder.write("pack.yaml", pack + example);
    folder.run("rules test pack.yaml").exits(0).says("the row `1500 < f <= 6000` of Pth");
    let report = folder.run("rules test pack.yaml --mutate --format json").exits(1).json();
    let survivors = column(&report["packs"][0]["mutation"]["survivors"], "formula");
    for formula in ["20.02", "100 <= f <= 1501.5", "100 <= f < 1500", "P < Pth"] {
        assert!(survivors.contains(&formula), "{formula} is not in {survivors:?}");
    }
    assert!(!survivors.contains(&"10.01"));
}

fn is_valid(schema: &Value, path: &str) -> bool {
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    compiler.add_resource("urn:schema", schema.clone()).unwrap();
    let index = compiler.compile("urn:schema", &mut schemas).unwrap();
    schemas.validate(&serde_yaml::from_str(&std::fs::read_to_string(path).unwrap()).unwrap(), index).is_ok()
}

#[test]
fn the_schemas_accept_good_files_and_refuse_bad_ones() {
    let (pack, device) = (run("rules schema").json(), run("rules schema device").json());
    let folder = Folder::with_rules();
    for path in yaml_files_under(&folder.path().to_string_lossy()) {
        assert!(is_valid(&pack, &path), "{path}");
    }
    for path in files_in("examples").iter().filter(|path| path.ends_with(".yaml")) {
        assert!(is_valid(&device, path), "{path}");
    }
    for name in ["unknown-key", "no-test", "future-format"] {
        assert!(!is_valid(&pack, &format!("tests/broken/packs/{name}.yaml")), "{name}");
    }
    for name in ["unknown-key", "no-unit", "unknown-choice", "misplaced-key", "unknown-parameter"] {
        assert!(!is_valid(&device, &format!("tests/broken/devices/{name}.yaml")), "{name}");
    }
}
