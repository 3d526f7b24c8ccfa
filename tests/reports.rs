//! Five filed reports. Each figure is the one that the report prints, or the right one where the report is wrong.

use serde_json::Value;

use crate::support::*;

fn filed(fcc_id: &str, exit_code: i32) -> Value {
    assert_snapshot(fcc_id, &run(&format!("check examples/{fcc_id}.yaml --explain")).exits(exit_code).out);
    run(&format!("check examples/{fcc_id}.yaml --format json")).exits(exit_code).json()
}

#[test]
fn vyy_dd1146h_meets_options_a_and_b() {
    let result = filed("VYY-DD1146H", 0);
    let radio = &result["transmitters"][0];
    assert_eq!((&result["verdict"], &radio["rule"]), (&"exempt".into(), &"one-milliwatt".into()));
    assert_prints(step(radio, "field_eirp"), "-9.07");
    assert_prints(&radio["power_mw"], "0.13");
    assert_prints(&dbm(&radio["erp_mw"]), "-11.15");
    assert_eq!(check(radio, "sar-based")["status"], "met");
    assert_prints(&check(radio, "sar-based")["limit"], "23.16626");
    assert_prints(&check(radio, "sar-based")["ratio"], "0.005434");
    assert_eq!(warnings(&result), ["category-mismatch"]);
}

#[test]
fn vyy1522a01_is_excluded() {
    let result = filed("VYY1522A01", 0);
    let exclusion = check(&result["transmitters"][0], "sar-exclusion");
    assert_eq!(result["verdict"], "exempt");
    assert_prints(&result["transmitters"][0]["power_mw"], "0.0008");
    assert_prints(step(exclusion, "unrounded"), "0.0001");
    assert_eq!((&exclusion["value"], &exclusion["limit"]), (&0.0.into(), &3.0.into()));
    assert_eq!(warnings(&result), ["gain-assumed"]);
}

#[test]
fn vyydm28leush228v0_is_over_one_milliwatt_and_needs_a_distance() {
    let result = filed("VYYDM28LEUSH228V0", 1);
    let radio = &result["transmitters"][0];
    assert_eq!(result["verdict"], "incomplete");
    assert_prints(&radio["erp_mw"], "0.78");
    assert_prints(&radio["power_mw"], "1.28");
    assert_eq!(check(radio, "one-milliwatt")["status"], "not-met");
    assert_eq!(check(radio, "sar-based")["status"], "missing-input");
    assert!(radio["message"].as_str().unwrap().contains("`distance`"));

    let with = |flag| run(&format!("check examples/VYYDM28LEUSH228V0.yaml --format json {flag}")).json();
    assert_eq!(with("--distance 5mm")["transmitters"][0]["rule"], "sar-based");
    assert_eq!(with("--gain 1.08dBi")["transmitters"][0]["rule"], "one-milliwatt");
    assert_eq!(with("--gain 1.06dBi")["verdict"], "incomplete");
    assert_prints(&check(&with("--distance 20cm")["transmitters"][0], "sar-based")["limit"], "885");
    assert_prints(&check(&with("--distance 20cm")["transmitters"][0], "mpe-based")["limit"], "222");
}

#[test]
fn the_limit_for_2awyq_cb09_is_f_over_1500() {
    let result = filed("2AWYQ-CB09", 0);
    let radio = &result["transmitters"][0];
    assert_eq!(result["verdict"], "compliant");
    assert_prints(&radio["power_mw"], "0.063");
    assert_prints(step(radio, "net_gain"), "1.259");
    assert_prints(&dbm(step(radio, "measured_power")), "-13.16");
    assert_prints(&check(radio, "power-density")["value"], "0.00001580");
    assert_prints(&check(radio, "power-density")["limit"], "0.28928");
}

#[test]
fn the_doorbell_2ait9_is_excluded() {
    let result = filed("2AIT9-PJ-13-PJ-14", 0);
    let radio = &result["transmitters"][0];
    assert_eq!(radio["rule"], "sar-exclusion");
    assert_prints(step(radio, "field_eirp"), "-12.12");
    assert_prints(&radio["power_mw"], "0.08");
    assert_prints(step(check(radio, "sar-exclusion"), "unrounded"), "0.0105");
    assert_eq!(check(radio, "sar-exclusion")["value"], 0.0);
}
