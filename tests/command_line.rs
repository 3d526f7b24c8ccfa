//! The ways to give `check` a device, and what it prints.

use serde_json::json;

use crate::support::*;

const DEVICE: &str =
    "transmitters:\n  - name: Remote µ\n    frequency: 433.92 MHz\n    field_strength: 86.19 dBµV/m @ 3 m\n";

#[test]
fn encodings_and_line_ends_change_nothing() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let marked = format!("\u{feff}{DEVICE}");
    let expected = pipe("check - --format json", DEVICE).exits(0).out;
    for bytes in [
        marked.clone().into_bytes(),
        DEVICE.replace('\n', "\r\n").into_bytes(),
        DEVICE.replace("dBµ", "dBμ").into_bytes(),
        DEVICE.replace("dBµ", "dBu").into_bytes(),
        DEVICE.chars().map(|c| c as u8).collect(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(DEVICE, u16::to_le_bytes),
    ] {
        assert_eq!(pipe("check - --format json", bytes).out, expected);
    }
}

#[test]
fn flags_json_and_yaml_agree() {
    let flags = "check --name Bluetooth --frequency 2.48GHz --power=8dBm --gain -0dBi --distance 0.5cm --format json";
    let row = json!({ "name": "Bluetooth", "frequency_mhz": 2480, "power_dbm": 8, "gain": "0 dBi", "distance": "5mm" });
    let expected = run("check examples/earbud.yaml --format json").exits(1).out;
    assert_eq!(run(flags).out, expected);
    assert_eq!(pipe("check - --format json", json!({ "transmitters": [row] }).to_string()).out, expected);
}

#[test]
fn json_lists_every_rule_with_a_reason_where_it_is_untested() {
    let result = run("check examples/earbud.yaml --format json").json();
    let radio = &result["transmitters"][0];
    assert_eq!((&result["format"], &result["pack"]["id"]), (&json!(1), &json!("fcc-kdb447498-d04")));
    assert_eq!(result["pack"]["sha256"].as_str().unwrap().len(), 64);
    assert_eq!((&radio["verdict"], &radio["rule"]), (&json!("evaluation-required"), &json!(null)));
    assert_eq!(column(&radio["checks"], "rule")[..4], ["one-milliwatt", "sar-based", "mpe-based", "power-density"]);
    assert_eq!(column(&radio["checks"], "status")[..4], ["not-met", "not-met", "not-applicable", "not-applicable"]);
    assert!(check(radio, "mpe-based")["reason"].as_str().unwrap().contains("λ/2π"));
}

#[test]
fn wrong_usage_exits_with_2() {
    run("check").exits(2).says("nothing to assess");
    run("check --powr 1mW").exits(2).says("did you mean `--power`?");
    run("check no-such-file.yaml").exits(2).says("no-such-file.yaml");
    run("check examples/earbud.yaml --set field_constant=95").exits(2).says("out of range");
    run("check --help").exits(0).says("--duty-cycle");
}

#[test]
fn a_name_cannot_steer_the_terminal() {
    let shown = pipe("check - --explain", DEVICE.replace("Remote µ", r#""a\e[2Jb\u202e""#)).exits(0);
    assert!(shown.out.contains("a\u{fffd}[2Jb") && !shown.out.contains(['\x1b', '\u{202e}']));
}

#[test]
fn a_value_just_over_its_limit_does_not_look_equal_to_it() {
    run("check --frequency 100MHz --power 1.000004mW --gain 0dBi --distance 1mm").exits(1).says("1.000004 mW");
}

#[test]
fn every_command_has_examples_and_completions() {
    let rules =
        ["list", "show", "table", "schema", "export", "lint", "test", "diff"].map(|name| format!("rules {name}"));
    let others = ["check", "compare", "solve", "batch", "report", "audit", "serve", "completions"].map(String::from);
    for name in rules.iter().chain(&others) {
        run(&format!("{name} --help")).exits(0).says(&format!("Examples:\n  rfexpo {name}"));
    }
    run("completions powershell").exits(0).says("--duty-cycle");
}
