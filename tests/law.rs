//! The built-in rule files: what they hold, and what each version corrects.

use proptest::prelude::*;
use rfexpo::{Catalog, Device, Pack};
use serde_json::{Value, json};

use crate::support::*;

const ALL_PACKS: [&str; 9] = ["d04", "v06", "mpe", "wpt", "rss102", "eu", "eu-workers", "icnirp", "japan"];
const LAW_FOLDERS: [&str; 6] = ["common", "fcc", "eu", "ised", "icnirp", "japan"];

fn law_files() -> Vec<(String, Value)> {
    let paths = LAW_FOLDERS.into_iter().flat_map(|folder| files_in(&format!("rules/{folder}")));
    let read = |path: &str| serde_yaml::from_str::<serde_yaml::Value>(&std::fs::read_to_string(path).unwrap()).unwrap();
    paths.map(|path| (path.clone(), serde_json::to_value(read(&path)).unwrap())).collect()
}

fn has_key(value: &Value, wanted: &str) -> bool {
    value.as_object().into_iter().flatten().any(|(key, inner)| key == wanted || has_key(inner, wanted))
}

#[test]
fn the_law_holds_no_vocabulary_audit_settings_or_examples() {
    for (path, file) in law_files() {
        for key in ["audit", "headings", "words", "vocabulary", "examples", "bands", "services"] {
            assert!(!has_key(&file, key), "{path} has `{key}`");
        }
        assert!(file.get("columns").is_none(), "{path}");
    }
}

#[test]
fn every_verified_clause_names_its_source() {
    let mut count = 0;
    for (path, file) in law_files() {
        let clauses =
            ["definitions", "rules", "group_rules"].into_iter().filter_map(|key| file[key].as_object()).flatten();
        for (id, clause) in clauses.filter(|(_, clause)| clause.get("verified").is_some()) {
            assert!(clause["source"].is_string(), "{path}: {id}");
            count += 1;
        }
    }
    assert!(count > 50);
    run("rules show d04").says("Source: 47 CFR, edition of 2026-09-23");
}

#[test]
fn the_guide_for_auditors_lists_every_file_of_the_law() {
    let guide = std::fs::read_to_string("rules/README.md").unwrap();
    for (path, _) in law_files() {
        assert!(guide.contains(&format!("`{}`", &path["rules/".len()..])), "{path}");
    }
}

#[test]
fn no_symbol_reads_as_a_unit() {
    fn symbols(value: &Value, found: &mut Vec<String>) {
        found.extend(value["symbol"].as_str().filter(|it| it.contains('_')).map(|it| it.replace('_', "")));
        value.as_object().into_iter().flatten().for_each(|(_, inner)| symbols(inner, found));
    }
    let mut found = Vec::new();
    law_files().iter().for_each(|(_, file)| symbols(file, &mut found));
    assert!(found.len() > 100);
    for unit in ["dB", "dBi", "dBm", "dBd", "dm", "mW", "kW", "mm", "cm", "km", "Hz", "ms", "mT", "Pa"] {
        assert!(!found.iter().any(|symbol| symbol == unit), "{unit}");
    }
}

#[test]
fn the_include_paths_of_earlier_versions_still_load() {
    let folder = Folder::new();
    for path in old_rule_files("1.1.0").iter().filter(|path| path.starts_with("common/") && !path.contains(".examples"))
    {
        let include = path.trim_end_matches(".yaml");
        // These need definitions from the pack that includes them.
        if ["power-density", "sar-10g", "defaults", "six-minutes"].iter().any(|name| include.ends_with(name)) {
            continue;
        }
        let includes = format!("include: [{include}, fcc/service-caps, fcc/evaluation]");
        folder.write("own.yaml", format!("format: 1\nid: own\nversion: 1.0.0\n{includes}\n"));
        let run =
            folder.run("check --frequency 2450MHz --eirp 1W --gain 0dBi --distance 20cm --rules own.yaml").exits(0);
        assert!(!run.out.contains("pack-superseded"), "{include}: {}", run.out);
    }
}

fn result(pack: &Pack, device: &str) -> Value {
    serde_json::to_value(pack.assess(&Device::from_bytes("device.yaml", device.as_bytes()).unwrap()).unwrap()).unwrap()
}

/// Version 1.1.0 does not find that the device exceeds a limit. The current one does, and passes it once `old` is `new`.
#[track_caller]
fn corrected(pack: &str, device: &str, old: &str, new: &str) -> Value {
    assert_ne!(assess(&format!("{pack}@1.1.0"), device)["verdict"], "exceeds-limit");
    let twin = assess(pack, &device.replace(old, new));
    assert!(["compliant", "exempt"].contains(&twin["verdict"].as_str().unwrap()), "{twin}");
    let result = assess(pack, device);
    assert_eq!(result["verdict"], "exceeds-limit");
    result
}

#[test]
fn a_u_nii_device_takes_the_general_population_limits() {
    let device =
        "population: occupational\ntransmitters: [{ band: U-NII-3, power: 30 dBm, gain: 11 dBi, distance: 20 cm }]";
    for pack in ["mpe", "d04", "v06"] {
        for band in ["band: U-NII-3", "band: Wi-Fi channel 149"] {
            let result = corrected(pack, &device.replace("band: U-NII-3", band), "11 dBi", "7 dBi");
            let density = check(&result["transmitters"][0], "power-density");
            assert_prints(&density["value"], "2.5");
            assert_eq!(density["limit"], 1.0);
        }
    }
    for name in ["U-NII", "802.11a CH36", "802.11ac VHT80", "5G WLAN", "Wi-Fi"] {
        let named = device.replace("band: U-NII-3", &format!("name: {name}, frequency: 5180 MHz"));
        assert_eq!(assess("mpe", &named)["verdict"], "exceeds-limit", "{name}");
        assert_eq!(assess("mpe", &named.replace("5180", "2437"))["verdict"], "compliant", "{name}");
        let table = format!("Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)\n{name},5180,30,11,20\n");
        pipe("batch - --rules mpe --population occupational", table).exits(1).says("exceeds-limit");
    }
    let pcs = device.replace("band: U-NII-3", "frequency: 1925 MHz, general_limits_only: yes");
    assert_eq!(assess("mpe", &pcs)["verdict"], "exceeds-limit");
    let by_frequency = device.replace("band: U-NII-3", "frequency: 5785 MHz");
    assert_eq!(warnings(&assess("mpe", &by_frequency)), ["may-be-u-nii"]);
    let other_service = assess("mpe", &by_frequency.replace("MHz", "MHz, general_limits_only: no"));
    assert_eq!((&other_service["verdict"], warnings(&other_service)), (&json!("compliant"), vec![]));

    let table = "Band,Power (dBm),Gain (dBi),Distance (cm),Population\nU-NII-3,30,11,20,occupational\n";
    for command in ["check", "batch"] {
        pipe(&format!("{command} - --rules mpe"), table).exits(1).says("exceeds-limit");
    }
}

#[test]
fn europe_adds_the_fields_linearly_up_to_10_mhz() {
    let device = "distance: 100 m\ntransmitters:
  - { name: A, radio: A, frequency: 0.7 MHz, power: 300 kW, gain: 4.77 dBi }
  - { name: B, radio: B, frequency: 0.9 MHz, power: 300 kW, gain: 4.77 dBi }";
    let result = corrected("eu", device, "100 m", "120 m");
    assert_prints(&check(&result["simultaneous"][0], "stimulation-sum")["value"], "1.19");
}

#[test]
fn europe_limits_the_peak_field_under_10_mhz() {
    let device = "parameters: { allow_near_field: yes }
transmitters: [{ frequency: 200 kHz, power: 100 kW, gain: 0 dBi, duty_cycle: 5 %, distance: 5 m }]";
    let result = corrected("eu", device, "5 m", "8.4 m");
    let peak = check(&result["transmitters"][0], "peak-field-up-to-10mhz");
    assert_prints(&peak["value"], "346");
    assert_prints(&peak["limit"], "207");
}

#[test]
fn europe_does_not_average_under_100_khz() {
    // √(30 · 480 W) / 1 m is 120 V/m while the source is on air, against 87 V/m.
    let device = "parameters: { allow_near_field: yes }
transmitters: [{ frequency: 50 kHz, eirp: 480 W, duty_cycle: 50 %, distance: 1 m }]";
    corrected("eu", device, "480 W", "252 W");
}

#[test]
fn europe_limits_sar_up_to_10_ghz() {
    let device =
        "transmitters: [{ frequency: 7 GHz, power: 10 mW, gain: 0 dBi, distance: 5 mm, measured_sar: 3 W/kg }]";
    corrected("eu", device, "3 W/kg", "2 W/kg");
}

#[test]
fn europe_has_its_own_magnetic_level() {
    let device =
        "transmitters: [{ frequency: 100 MHz, distance: 1 m, measured_h_field: 0.074 A/m, measured_e_field: 10 V/m }]";
    corrected("eu", device, "0.074", "0.073");
}

#[test]
fn japan_limits_the_instantaneous_field() {
    let device =
        "transmitters: [{ frequency: 1 MHz, distance: 1 m, measured_h_field: 1 A/m, measured_e_field: 200 V/m }]";
    corrected("japan", device, "200 V/m", "83 V/m");
    // √(30 · 3 MW) / 100 m is 95 V/m while the source is on air.
    corrected(
        "japan",
        "transmitters: [{ frequency: 1 MHz, distance: 100 m, eirp: 3000 kW, duty_cycle: 1 % }]",
        "3000",
        "2000",
    );
}

#[test]
fn icnirp_warns_of_a_short_strong_burst() {
    let burst = |eirp| {
        assess_one(
            "icnirp",
            &format!("frequency: 2450 MHz, eirp: {eirp}, gain: 0 dBi, distance: 1 m, duty_cycle: 1 s every 1 h"),
        )
    };
    assert_eq!(burst("10 kW")["verdict"], "compliant");
    assert!(warnings(&burst("10 kW")).contains(&"short-burst"));
    assert!(!warnings(&burst("500 W")).contains(&"short-burst"));
}

/// The inputs of a transmitter that none of the corrections is about.
fn transmitter() -> impl Strategy<Value = String> {
    let extra = |choices: &'static [&'static str]| prop::sample::select(choices);
    let power = extra(&["power", "power", "tune_up", "eirp", "erp"]);
    let duty = extra(&[
        "",
        "",
        "duty_cycle: 12.5 %,",
        "duty_cycle: 0.05 %,",
        "duty_cycle: 2 min every 10 min,",
        "mode_factor: 0.4,",
    ]);
    let more = extra(&[
        "",
        "",
        "tolerance: 1.5 dB,",
        "cable_loss: 2 dB,",
        "body_part: extremity,",
        "field_strength: 95 dBuV/m @ 3 m,",
    ]);
    let measured = extra(&[
        "",
        "",
        "",
        "measured_sar: 1.8 W/kg,",
        "measured_power_density: 0.7 mW/cm²,",
        "measured_e_field: 40 V/m,",
    ]);
    (1.01..5.2f64, -15.0..50.0f64, -3.0..15.0f64, 0.0..3.7f64, power, duty, more, measured).prop_map(
        |(frequency, dbm, gain, distance, power, duty, more, measured)| {
            let (frequency, distance) = (10f64.powf(frequency), 10f64.powf(distance));
            let measured = if (6000.0..=10_000.0).contains(&frequency) { "" } else { measured };
            format!("{duty} {more} {measured} frequency: {frequency:.2} MHz, {power}: {dbm:.2} dBm, gain: {gain:.1} dBi, distance: {distance:.1} mm")
        },
    )
}

/// The verdicts and figures, for the rules that `old` has.
fn figures(result: &Value, old: &Value) -> Vec<Value> {
    let parts =
        |result: &Value| ["transmitters", "simultaneous"].map(|key| result[key].as_array().unwrap().clone()).concat();
    let of_part = |(part, old): (Value, Value)| {
        let checks = column(&old["checks"], "rule").into_iter().map(|rule| check(&part, rule));
        let checks: Vec<_> = checks.map(|it| json!([it["rule"], it["status"], it["value"], it["limit"]])).collect();
        json!([part["verdict"], part["rule"], part["power_mw"], part["eirp_mw"], part["erp_mw"], checks])
    };
    parts(result).into_iter().zip(parts(old)).map(of_part).chain([result["verdict"].clone()]).collect()
}

#[test]
fn apart_from_its_corrections_the_current_version_gives_the_results_of_1_1_0() {
    let load = |name: String| Catalog::built_in().load(&name).unwrap();
    let packs = ALL_PACKS.map(|name| (load(format!("{name}@1.1.0")), load(name.to_owned())));
    proptest!(seeded(200), |(radios in prop::collection::vec(transmitter(), 1..4), is_at_work: bool)| {
        let population = if is_at_work { "occupational" } else { "general" };
        let rows: String = radios.iter().enumerate().map(|(at, inputs)| format!("  - {{ name: R{at}, radio: R{at}, {inputs} }}\n")).collect();
        let device = format!("population: {population}\ntransmitters:\n{rows}");
        for (old, new) in &packs {
            let expected = result(old, &device);
            prop_assert_eq!(figures(&result(new, &device), &expected), figures(&expected, &expected), "{}\n{}", new.id(), device);
        }
    });
}
