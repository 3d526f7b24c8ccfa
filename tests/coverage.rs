//! Bands, modules, safe distances, dishes, chargers and the packs of further authorities.

use serde_json::Value;

use crate::support::*;

const MODULE: &str = "--rules mpe --tune-up 24dBm --distance 20cm --format json";

fn rows_of(table: &str) -> Vec<Vec<String>> {
    let text = std::fs::read_to_string(format!("tests/data/{table}")).unwrap();
    text.lines().skip(1).map(|line| line.split(',').map(str::to_owned).collect()).collect()
}

/// The lowest and the highest frequency in each row, as the warning of a frequency outside them has it.
fn ranges(names: &[String]) -> Vec<String> {
    let rows: Vec<_> = names.iter().map(|name| format!("{{ band: '{name}' }}")).collect();
    let result = assess("mpe", &format!("frequency: 1 MHz\ntransmitters: [{}]", rows.join(", ")));
    let outside = result["warnings"].as_array().unwrap().iter().filter(|it| it["code"] == "frequency-outside-band");
    let range = |it: &Value| it["message"].as_str().unwrap().split("transmits on ").nth(1).unwrap().replace(" MHz", "");
    outside.map(|it| range(it).replace(". It is used as given.", "")).collect()
}

#[test]
fn every_band_has_its_published_uplink() {
    let rows = rows_of("bands.csv");
    let names: Vec<_> = rows.iter().map(|row| row[0].clone()).collect();
    assert_eq!(ranges(&names), rows.iter().map(|row| format!("{} to {}", row[1], row[2])).collect::<Vec<_>>());
}

#[test]
fn bands_and_channels_are_read_as_labs_name_them() {
    let cases = [
        ("LTE B13", "777 to 787"),
        ("lte band 13 (10 MHz, 16QAM)", "777 to 787"),
        ("Band 13", "777 to 787"),
        ("LTE B12/17", "699 to 716; 704 to 716"),
        ("DC_12A_n66A", "1710 to 1780; 699 to 716"),
        ("LTE Band 2 (1900)/12 (700)", "1850 to 1910; 699 to 716"),
        ("LTE FDD 2/FDD 12", "1850 to 1910; 699 to 716"),
        ("LTE Band 4 or 12", "1710 to 1755; 699 to 716"),
        ("Cat-M1 B4", "1710 to 1755"),
        ("5G NR n78", "3300 to 3800"),
        ("WCDMA Band II", "1850 to 1910"),
        ("GSM850/1900", "824 to 849; 1850 to 1910"),
        ("UNII 2A", "5250 to 5350"),
        ("U-NII-5~7", "5925 to 6425; 6425 to 6525; 6525 to 6875"),
        ("802.11b CH 14", "2484"),
        ("Wi-Fi channel 1-11", "2412 to 2462"),
        ("802.11a ch 149", "5745"),
        ("802.11ax ch 1", "2412; 5955"),
        ("Wi-Fi 6E ch 233", "7115"),
        ("BLE channel 0", "2402; 2404"),
        ("Zigbee ch 26", "2480"),
    ];
    assert_eq!(ranges(&cases.map(|(name, _)| name.to_owned())), cases.map(|(_, range)| range));
    for name in ["LTE 15", "Band 4", "LTE 20 MHz", "LTE 12/99", "802.11n 20", "channel 6", "BLE ch 40"] {
        run(&format!("check --band \"{name}\" --power 1mW")).exits(2).says("is no band");
    }
}

#[test]
fn a_table_gives_bands_and_channels_in_its_names_but_no_guess() {
    let frequencies = |table: &str| {
        let result = pipe("check - --rules mpe --power 1mW --gain 0dBi --distance 20cm --format json", table).json();
        let all = result["transmitters"].as_array().unwrap().iter();
        all.map(|it| it["frequency_mhz"].as_f64().unwrap_or(0.0)).collect::<Vec<_>>()
    };
    assert_eq!(frequencies("Technology,Band,Power (dBm)\nLTE,13,20\nWCDMA,V,20"), [777.0, 824.0]);
    assert_eq!(frequencies("Band,Power (dBm)\nB5,20\nB71,20"), [824.0, 663.0]);
    assert_eq!(frequencies("Mode,Channel,Power (dBm)\n802.11g,6,20\nZigbee,11,20\nLoRa,6,20"), [2437.0, 2405.0, 0.0]);
    assert_eq!(frequencies("Mode,Power (dBm)\nN20,20\nWi-Fi Band 4,20\nBand 2,20\nLTE 5 MHz,20"), [0.0; 4]);
    assert_eq!(frequencies("Band,Power (dBm)\nLTE Band 12 10MHz,20"), [699.0]);
    assert_eq!(frequencies("Band,Frequency (MHz),Power (dBm)\nGSM 850,850,20"), [824.0]);
    let noted = "Operating frequency: 2402 MHz\n\nBand,Power (dBm)\nLTE B13,20";
    assert_eq!(frequencies(noted), [777.0]);
}

#[test]
fn the_audit_notices_a_frequency_outside_its_band() {
    let table =
        "Band,Frequency (MHz),EIRP (mW),Distance (cm),Limit (mW/cm2)\nLTE B4,824,100,20,0.549\nLTE B5,824,100,20,0.549";
    let out = pipe("audit - --rules mpe", table).says("824 MHz is outside LTE 4").out;
    assert!(!out.contains("outside LTE 5"));
}

#[test]
fn the_highest_gains_are_those_of_a_published_module() {
    // From the table of the FN990: by the exposure, by the cap, and which is the lower.
    for (band, by_exposure, by_cap, rule) in [
        (13, "10.16", "12.92", "power-density"),
        (14, "10.22", "12.92", "power-density"),
        (17, "9.73", "12.92", "power-density"),
        (25, "13.01", "9.01", "service-cap"),
        (26, "10.36", "16.60", "power-density"),
        (38, "13.01", "9.01", "service-cap"),
        (66, "13.01", "6.00", "service-cap"),
        (71, "9.47", "12.92", "power-density"),
    ] {
        let answer =
            run(&format!("solve --for gain --band LTE{band} {MODULE}")).exits(0).json()["transmitters"][0].take();
        assert_prints(&answer["by_exposure"], by_exposure);
        assert_prints(&answer["by_cap"], by_cap);
        assert_prints(&answer["max_gain_dbi"], if rule == "service-cap" { by_cap } else { by_exposure });
        assert_eq!(answer["rule"], rule);
    }
}

#[test]
fn a_cap_warns_bounds_only_power_and_gain_and_gives_way_to_the_users() {
    let over = run(&format!("check --band LTE66 --gain 6.1dBi {MODULE}")).exits(0).json();
    assert_eq!(warnings(&over), ["over-service-cap"]);
    run(&format!("solve --for distance --band LTE66 --gain 6.1dBi {MODULE}")).exits(0);
    let own = run(&format!("solve --for gain --band LTE13 --eirp-limit 30dBm {MODULE}")).json();
    assert_prints(&own["transmitters"][0]["max_gain_dbi"], "6.000");
    let abroad = MODULE.replace("mpe", "eu");
    assert!(warnings(&run(&format!("check --band LTE66 --gain 6.1dBi {abroad}")).json()).is_empty());
    let table = "Mode,Frequency (MHz),Tune-up power (dBm),EIRP limit (dBm),Distance (cm)\nA,2450,24,33,20";
    let of_table = pipe("solve - --for gain --rules mpe --format json", table).json();
    assert_prints(&of_table["transmitters"][0]["max_gain_dbi"], "9.000");
    let threshold = "Band,Tune-up power (dBm),ERP limit (mW),Distance (cm)\nLTE B4,24,3060,20";
    pipe("solve - --for gain", threshold).says("6.0000 dBi  service-cap");
}

#[test]
fn no_reading_of_a_probe_is_passed_over() {
    let charger = |table: &str| pipe("check - --rules wpt --power 15W --distance 20cm --frequency 127kHz", table);
    charger("Position,E (V/m),Hx (A/m),Hy (A/m),Hz (A/m)\nTop,1,0.6,0.6,0.6").exits(2).says("parts of one field");
    charger("Coil,E (V/m),H (A/m)\nLeft,1,0.6\nRight,1,0.6").exits(1);
    charger("Position,E (V/m),H (A/m)\nLeft,1,0.6\nRight,1,0.6").exits(0);
    // 50 W at 3 m gives 12.91 V/m and 0.03424 A/m.
    let station =
        "Place,Frequency (MHz),Power (W),Gain (dBi),Distance (m),E-field (V/m),H-field (A/m)\nFence,146,50,0,3";
    pipe("check - --rules mpe", format!("{station},45,0.12")).exits(1);
    pipe("check - --rules mpe", format!("{station},12.91,0.0342")).exits(0);
}

#[test]
fn radios_with_no_antenna_get_one_gain_that_all_can_take() {
    // Together they have 1 W, and the limit at 20 cm is an EIRP of 5026.5 mW.
    let device =
        "distance: 20 cm\nfrequency: 2450 MHz\ntransmitters: [{ radio: A, power: 0.4 W }, { radio: B, power: 0.6 W }]";
    let solution = pipe("solve - --for gain --rules mpe --format json", device).exits(0).json();
    assert_prints(&solution["all_at_once"]["max_gain_dbi"], "7.013");
}

#[test]
fn safe_distances_have_each_tiers_own_limit_and_averaging_time() {
    // 1 kW at 146 MHz is on air for 6 of 30 minutes: √(200 W / 4π / 2 W/m²), and √(1000 W / 4π / 10 W/m²).
    let result = assess_one("mpe", "frequency: 146 MHz, eirp: 1 kW, duty_cycle: 6 min every 1 h, distance: 9 m");
    assert_prints(&result["safe_distance_mm"]["general"], "2821");
    assert_prints(&result["safe_distance_mm"]["occupational"], "2821");
    let table = "Frequency (MHz),EIRP (W),Distance (m)\n146,1000,9";
    pipe("batch - --rules mpe --safe-distances", table).exits(0).says(",6307.8").says(",2820.9");
    // A radar's peak of 1 GW meets 10 kW/m² at 89.2 m, far beyond where its average meets the level.
    let radar =
        assess_one("eu", "frequency: 3 GHz, power: 1 megawatt, gain: 30 dBi, duty_cycle: 0.001 %, distance: 30 m");
    assert_eq!(radar["verdict"], "exceeds-limit");
    assert_prints(&radar["safe_distance_mm"]["general"], "89206");
}

#[test]
fn an_ordinary_device_sees_them_only_in_the_json() {
    let flags = "--frequency 2450MHz --power 100mW --gain 0dBi --distance 20cm --rules mpe";
    assert!(!run(&format!("check {flags}")).out.contains("Safe"));
    assert_prints(
        &run(&format!("check {flags} --format json")).json()["transmitters"][0]["safe_distance_mm"]["general"],
        "28.21",
    );
    assert!(assess_one("d04", "frequency: 2450 MHz, eirp: 1 mW, distance: 5 mm").get("safe_distance_mm").is_none());
}

#[test]
fn solve_names_its_true_bound_in_a_unit_that_suits_it() {
    let least = |flags: &str| run(&format!("solve --for distance --rules mpe {flags}")).exits(0);
    least("--frequency 3.5MHz --eirp 10W").says("13.633 m  λ/2π");
    least("--frequency 3.5GHz --eirp 1W").says("200.00 mm  the minimum distance of 20 cm");
    least("--frequency 3.5GHz --eirp 1kW").says("2.8210 m  power-density");
}

#[test]
fn the_tables_of_a_charger_a_dish_and_a_module_get_their_verdicts() {
    for (file, pack, verdict, figure) in [
        ("charger.csv", "wpt", "exceeds-limit", "2.1 A/m"),
        ("earth-station.tsv", "mpe", "exceeds-limit", "20.02 mW/cm²"),
        ("dish-diameter.csv", "mpe", "compliant", "mW/cm²"),
        ("bands-by-name.csv", "mpe", "exceeds-limit", "0.518 mW/cm²"),
    ] {
        run(&format!("check tests/data/coverage/{file} --rules {pack}"))
            .says(&format!("Verdict: {verdict}"))
            .says(figure);
    }
}

#[test]
fn the_examples_and_their_exhibits() {
    for name in ["cellular-module", "charger", "earth-station", "amateur-station"] {
        let folder = Folder::new();
        folder.write("in.yaml", std::fs::read(format!("examples/{name}.yaml")).unwrap());
        let summary = folder.run("check in.yaml").exits(0).out;
        folder.run("report in.yaml -o out.md").exits(0);
        assert_snapshot(name, &format!("{summary}\n{}", folder.read("out.md").split("[picture-1]: ").next().unwrap()));
    }
}

#[test]
fn an_australian_report_is_audited_under_icnirp() {
    // 100 mW at 20 cm is 0.199 W/m², and the level at 915 MHz is 4.575 W/m².
    let report = "Assessed to ARPANSA RPS S-1 and AS/NZS 2772.2.\n\n\
        Mode,Frequency (MHz),EIRP (mW),Distance (cm),Power density (W/m2),Limit (W/m2)\nLoRa,915,100,20,0.199,4.575";
    pipe("audit -", report).exits(0).says("icnirp-2020");
}
