//! The shipped packs, and users' edited copies of them.

use crate::support::*;

#[test]
fn shipped_packs_are_plain_yaml() {
    for path in yaml_files_under("rules") {
        let text = std::fs::read_to_string(&path).unwrap();
        let other: serde_json::Value = serde_yaml::from_str(&text).unwrap_or_else(|error| panic!("{path}: {error}"));
        let options = serde_saphyr::options! { strict_booleans: true };
        assert_eq!(serde_saphyr::from_str_with_options::<serde_json::Value>(&text, options).unwrap(), other, "{path}");
    }
}

#[test]
fn shipped_packs_are_clean_and_their_examples_notice_every_change() {
    run("rules lint").exits(0);
    for pack in run("rules test --mutate --format json").exits(0).json()["packs"].as_array().unwrap() {
        assert!(pack["mutation"]["noticed"].as_u64().unwrap() > 100, "{pack}");
        assert_eq!(pack["unreached"], serde_json::json!([]));
    }
}

#[test]
fn an_edited_pack_is_used_with_no_rebuild() {
    let folder = Folder::new();
    let pack = std::fs::read_to_string("rules/fcc/kdb447498-d04.yaml").unwrap();
    folder.write("mine/d04.yaml", pack).edit("mine/d04.yaml", "test: P <= 1\n", "test: P <= 2\n");
    let device = "check --frequency 13.56MHz --power 1.5mW --gain 0dBi --distance 5mm";
    folder.run(device).exits(1);
    folder.run(&format!("{device} --rules mine/d04.yaml")).exits(0).says("[user-pack]");
    folder.run(&format!("{device} --rules-dir mine")).exits(0).says("[user-pack]");
    finish(command(device).env("RFEXPO_RULES_DIR", folder.path().join("mine")), b"").exits(0);
}
