//! `audit`: sound figures pass, wrong ones are found, and a cause is named only where it gives the figure.

use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

fn audit(pack: &str, inputs: &str, claims: &str) -> Run {
    pipe(
        &format!("audit - --rules {pack} --format json"),
        format!("transmitters: [{{ {inputs}, claimed: {{ {claims} }} }}]"),
    )
}

/// The finding on the last claim.
fn finding(pack: &str, inputs: &str, claims: &str) -> Value {
    audit(pack, inputs, claims).json()["findings"].as_array().unwrap().last().unwrap().clone()
}

const BLE: &str = "frequency: 2480 MHz, distance: 5 mm";
const ISM: &str = "frequency: 902.75 MHz, distance: 20 cm, gain: 4.5 dBi";

#[test]
fn the_mistakes_in_two_filed_reports_are_named_and_the_other_three_are_sound() {
    run("audit examples/VYY-DD1146H.yaml examples/VYY1522A01.yaml examples/2AIT9-PJ-13-PJ-14.yaml").exits(0);
    let limit =
        run("audit examples/2AWYQ-CB09.yaml --format json").exits(1).says("another table row (1500 <= f").json();
    assert_eq!(column(&limit["findings"], "status"), ["agrees", "agrees", "differs", "agrees"]);
    assert_prints(&limit["findings"][2]["recomputed"], "0.28928");
    assert_eq!(limit["findings"][2]["verdict_changes"], false);
    let erp = run("audit examples/VYYDM28LEUSH228V0.yaml --format json").exits(1).json();
    assert_eq!(column(&erp["findings"], "status"), ["agrees", "differs", "differs"]);
    assert_eq!(erp["findings"][1]["cause"], "ERP in place of the available power");
    assert_eq!(erp["findings"][1]["verdict_changes"], true);
}

#[test]
fn a_prescribed_zero_a_whole_result_and_a_percentage_agree() {
    assert_eq!(finding("v06", &format!("{BLE}, power: -5 dBm"), "exclusion_value: 0.0")["status"], "agrees");
    assert_eq!(
        finding("v06", "frequency: 2450 MHz, distance: 11 mm, power: 7 mW", "exclusion_value: 1.0")["status"],
        "agrees"
    );
    let mobile = "frequency: 2450 MHz, distance: 20 cm, eirp: 100 mW";
    assert_eq!(finding("mpe", mobile, "ratio: 1.99 %")["status"], "agrees");
    assert_eq!(finding("mpe", mobile, "ratio: 0.0199 %")["status"], "differs");
}

#[test]
fn habits_of_labs_are_named_and_not_flagged() {
    for (pack, place, power, claims, habit) in [
        ("v06", BLE, "power: 6.57 dBm", "exclusion_value: 1.430", "without the prescribed rounding"),
        ("v06", BLE, "power: 5 dBm", "exclusion_value: 0.945", "rounded, but not the result"),
        ("v06", BLE, "power: -12 dBm", "power: 0.06 mW, exclusion_value: 0.0189", "0.06 mW, carried on"),
        ("v06", BLE, "field_strength: 95 dBuV/m @ 3 m", "eirp: 0.9643 mW", "field constant"),
        ("v06", BLE, "power: 4 mW", "threshold: 9.524 mW", "square root rounded"),
        (
            "v06",
            "frequency: 315 MHz, distance: 5 mm",
            "power: 0.889 mW",
            "exclusion_value: 0.112, ratio: 0.0373",
            "0.112, carried on",
        ),
        ("mpe", "frequency: 902-915 MHz, distance: 20 cm", "eirp: 1 W", "limit: 0.610 mW/cm2", "taken at 915 MHz"),
        ("v06", "frequency: 1850-1910 MHz, distance: 5 mm", "power: 1 mW", "threshold: 11.029 mW", "taken at 1850 MHz"),
        (
            "v06",
            "frequency: 433.92 MHz, distance: 5 mm",
            "power: 0.398 mW",
            "power: 0.40 mW, exclusion_value: 0.053, estimated_sar: 0.00707 W/kg",
            "estimate from",
        ),
        ("mpe", ISM, "power: 27 dBm", "power_density: 0.2803 mW/cm2", "500 mW for 27 dBm"),
        ("mpe", ISM, "power: 100 mW", "power_density: 0.056098 mW/cm2", "π as 3.14"),
        (
            "mpe",
            "frequency: 2 GHz, distance: 20 cm",
            "power: 100 mW, gain: 5 dBi",
            "power_density: 0.062866 mW/cm2",
            "net_gain rounded to 3 digits",
        ),
        ("mpe", ISM, "power: 20.1 dBm", "power: 103.1 mW", "hidden digits"),
        ("mpe", "frequency: 824-849 MHz, distance: 20 cm", "eirp: 1 W", "limit: 0.566 mW/cm2", "taken at 849 MHz"),
    ] {
        let found = finding(pack, &format!("{place}, {power}"), claims);
        assert!(found["status"] == "convention" && found["cause"].as_str().unwrap().contains(habit), "{found}");
    }
}

#[test]
fn a_slip_is_named_only_if_it_gives_the_claim() {
    let nfc = "frequency: 13.56 MHz, distance: 5 mm";
    for (pack, place, power, claims, slip) in [
        ("v06", BLE, "power: -12 dBm", "exclusion_value: 0.199", "a factor of ten too large"),
        ("v06", BLE, "power: 4 ± 1 dBm", "exclusion_value: 0.791", "tolerance left out"),
        ("v06", BLE, "power: 4 mW, gain: -3 dBi", "exclusion_value: 0.631", "EIRP in place"),
        ("v06", BLE, "power: 4 mW", "threshold: 95.25 mW", "for 50 mm"),
        ("v06", nfc, "power: 3.36e-05 mW", "exclusion_value: 7.82 x 10-7", "outside its range"),
        ("mpe", ISM, "power: 100 mW", "power_density: 0.0895 mW/cm2", "dBi used as a numeric gain"),
        ("mpe", ISM, "power: 100 mW", "limit: 3.009 mW/cm2", "population is occupational"),
        ("v06", BLE, "power: -2.751 dBm", "exclusion_value: 0.86", "null"),
        ("mpe", "frequency: 2412-2462 MHz, distance: 20 cm", "eirp: 1 W", "limit: 1.608 mW/cm2", "another table row"),
        ("d04", "frequency: 2450 MHz, distance: 50 cm", "eirp: 1 W", "threshold: 3060 mW", "outside its range"),
        ("mpe", "frequency: 824-960 MHz, distance: 20 cm", "eirp: 3 W", "ratio: 0.933", "taken at 960 MHz"),
        ("mpe", ISM, "power: 0 dBm", "eirp: 17.77 dBm", "null"),
        ("mpe", ISM, "power: 20 dBm, tolerance: 0.5 dB", "power: 101.5 mW", "null"),
        ("mpe", ISM, "power: 1.4 mW", "power: 1 mW, power_density: 0.000561 mW/cm2", "null"),
        // A whole number has no hidden digits, and no rounding gives more digits than it keeps.
        ("mpe", ISM, "power: 20 dBm", "power: 101.5 mW", "null"),
        ("v06", BLE, "power: 5 dBm", "power: 3.00 mW", "null"),
        ("v06", BLE, "power: 5 dBm", "exclusion_value: 0.900", "null"),
    ] {
        let found = finding(pack, &format!("{place}, {power}"), claims);
        assert!(found["status"] == "differs" && found["cause"].to_string().contains(slip), "{claims}: {found}");
    }
}

#[test]
fn it_says_when_the_right_figure_changes_the_verdict() {
    let changes = |pack, inputs: &str, claims| finding(pack, inputs, claims)["verdict_changes"].as_bool().unwrap();
    assert!(changes("mpe", &format!("{ISM}, power: 1.5 W"), "limit: 1.0 mW/cm2"));
    assert!(changes("v06", &format!("{BLE}, power: 20 mW"), "threshold: 95.25 mW"));
    assert!(changes("v06", &format!("{BLE}, power: 20 mW"), "exclusion_value: 0.63"));
    assert!(!changes("v06", &format!("{BLE}, power: 2 mW"), "threshold: 95.25 mW"));
}

#[test]
fn the_result_columns_of_a_table_are_its_claims() {
    let table = "Mode,Frequency (MHz),Power (dBm),Power (mW),Gain (dBi),EIRP (mW),Power Density (mW/cm2),Limit (mW/cm2),Result\n\
                 A,915,20,100,3,199.5,0.0397,0.610,PASS\nB,915,20,200,3,300,0.397,1.0,Compliance";
    let result = pipe("audit - --rules mpe --distance 20cm --format json", table).exits(1).json();
    assert_eq!(column(&result["findings"], "field")[..5], ["power", "eirp", "power_density", "limit", "verdict"]);
    assert_eq!(
        column(&result["findings"], "status"),
        [["agrees"; 5], ["differs", "differs", "differs", "differs", "agrees"]].concat()
    );
}

#[test]
fn a_wrong_numeric_gain_and_a_wrong_conclusion_are_findings() {
    let table =
        "Frequency (MHz),Power (mW),Gain (dBi),Gain (numeric),Distance (mm),SAR test required\n2480,20,3,3.00,5,No";
    let result = pipe("audit - --rules v06 --format json", table).exits(1).says("dBi used as a numeric gain").json();
    assert_eq!(column(&result["findings"], "field"), ["gain", "verdict"]);
    assert_eq!(column(&result["findings"], "status"), ["differs"; 2]);
}

#[test]
fn a_claim_that_cannot_be_read_is_an_error() {
    audit("v06", BLE, "exclusion: 1").exits(2).says("did you mean `exclusion_value`?");
    audit("v06", BLE, "power: 5").exits(2).says("cannot be read");
    audit("v06", BLE, "rule: sar-based").exits(2).says("unknown rule");
    run("audit examples/earbud.yaml").exits(2).says("no claim");
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn a_right_figure_passes_and_one_that_is_a_tenth_off_does_not(
        dbm in 0..3000u32, dbi in 0..60u32, factor in prop_oneof![Just(0.9), Just(1.1)],
    ) {
        let (dbm, dbi) = (f64::from(dbm) / 100.0, f64::from(dbi) / 10.0);
        let density = 10f64.powf((dbm + dbi) / 10.0) / (1600.0 * std::f64::consts::PI);
        let inputs = format!("frequency: 2450 MHz, distance: 20 cm, power: {dbm} dBm, gain: {dbi} dBi");
        for (figure, status) in [(density, "agrees"), (density * factor, "differs")] {
            prop_assert_eq!(&finding("mpe", &inputs, &format!("power_density: {figure:.2e} mW/cm2"))["status"], status);
        }
    }
}
