//! Values and files as people state them.

use crate::support::*;

#[test]
fn devices_in_plain_words_give_the_right_power_density() {
    // EIRP / 4πR², in mW/cm².
    for (population, inputs, density) in [
        (
            "general",
            "frequency: 915 MHz, power: 1 W, gain: 3 dBic, duty_cycle: 400 ms / 20 s, distance: 20 cm",
            "0.00794",
        ),
        (
            "general public",
            "frequency: 915 MHz, eirp: 100 mW, duty_cycle: 7 ms every 14 s, distance: 20 cm",
            "0.000009947",
        ),
        ("workers", "frequency: 403-470 MHz, power: 30 W, gain: 0 dBi, duty_cycle: '1:2', distance: 30 cm", "1.326"),
        (
            "controlled",
            "frequency: 146 MHz, power: '47dBm, 50W', gain: 3 dBi, body_part: hand, distance: 10'",
            "0.0855",
        ),
        (
            "General population/uncontrolled",
            "frequency: 21.45 MHz, power: 1500 W, cable_loss: -.8 dB, mode_factor: .4, duty_cycle: 50 %, gain: 9.5 dBi,
             distance: 51 ft",
            "0.0732",
        ),
    ] {
        let result = assess("mpe", &format!("population: {population}\ntransmitters: [{{ {inputs} }}]"));
        assert_eq!(result["verdict"], "compliant", "{inputs}");
        assert_prints(&check(&result["transmitters"][0], "power-density")["value"], density);
    }
    let station = "check --rules mpe --frequency 146MHz --power 100W --gain 6dBi --distance 5m";
    run(&format!("{station} --set reflection=no")).exits(0);
    run(&format!("{station} --set reflection=yes")).exits(1).says("0.3244");
}

/// The greatest share of any window that starts on a whole minute.
fn worst_share(on: usize, off: usize, window: usize) -> f64 {
    let on_air = |start: usize| (start..start + window).filter(|minute| minute % (on + off) < on).count();
    (0..on + off).map(on_air).max().unwrap() as f64 / window as f64
}

#[test]
fn times_on_air_give_the_share_of_the_worst_window() {
    for (pack, population, window) in
        [("mpe", "general", 30), ("d04", "occupational", 6), ("rss102", "general", 6), ("eu", "general", 6)]
    {
        for (on, off) in [(2, 3), (2, 2), (7, 7), (1, 59), (45, 15), (4, 9)] {
            let device = format!(
                "population: {population}\ntransmitters:
                - {{ frequency: 915 MHz, eirp: 1 W, distance: 1 m, duty_cycle: '{on} min on, {off} min off' }}"
            );
            let eirp = &assess(pack, &device)["transmitters"][0]["eirp_mw"];
            assert_prints(eirp, &format!("{:.6}", 1000.0 * worst_share(on, off, window)));
        }
    }
}

#[test]
fn a_pack_with_no_averaging_time_does_not_understate() {
    let device = "check --frequency 2GHz --eirp 100mW --distance 2cm --duty-cycle \"1 h every 24 h\"";
    run(&format!("{device} --rules d04@1.0.0")).exits(2).says("worst averaging window");
    let atlantis = "--rules tests/format-1/rules/atlantis.yaml --salinity 35ppt";
    run(&format!("{device} {atlantis}")).exits(1).says("[times-not-averaged]");

    // This rule reads the share alone, which is a twenty-fourth.
    let folder = Folder::new();
    let rule = "{ grants: exempt, given: { duty_cycle: in % }, test: duty_cycle <= 10 }";
    folder.write(
        "own.yaml",
        format!("format: 1\nid: own\nversion: 1.0.0\ninclude: [common/power]\nrules: {{ a: {rule} }}"),
    );
    folder.run(&format!("{device} --rules own.yaml")).exits(2).says("worst averaging window");
}

#[test]
fn a_period_belongs_to_its_own_row() {
    let rows = "915,10000,20,1 h every 24 h\n915,10000,20,1/24\n".repeat(2);
    let table = format!("Frequency (MHz),EIRP (mW),Distance (cm),Duty cycle\n{rows}");
    let out = pipe("batch - --rules mpe --format jsonl", table).exits(1).out;
    assert_eq!(out.lines().map(|line| line.contains("exceeds-limit")).collect::<Vec<_>>(), [true, false, true, false]);

    let device = "{ frequency: 915 MHz, eirp: 1 W, duty_cycle: 1 h every 24 h, transmitters: [{ name: a }, { duty_cycle: 5 % }] }";
    let result = assess("mpe", device);
    assert_prints(&result["transmitters"][0]["eirp_mw"], "1000.0");
    assert_prints(&result["transmitters"][1]["eirp_mw"], "50.0");
}

const DEVICE: &str = "date: 31 March 2025\ntransmitters:\n  - frequency: 2480 MHz\n    power: 2 mW  # peak\n    gain: 0 dBi\n    distance: 5 mm\n";

fn in_a_chat(device: &str) -> String {
    format!(
        "Sure, here it is:\n\n```yaml\n{device}```\n\nRun it like this:\n```\nrfexpo check device.yaml\n```\nNote: good luck!\n"
    )
}

#[test]
fn pasted_yaml_is_read() {
    let plain = pipe("check - --format json", DEVICE).exits(0).out;
    let unbroken = DEVICE.replace(' ', "\u{a0}");
    let bare_fence = format!("```\n{DEVICE}```");
    for text in [DEVICE.replace("  ", "\u{a0} "), in_a_chat(DEVICE), in_a_chat(&unbroken), unbroken, bare_fence] {
        assert_eq!(pipe("check - --format json", &text).exits(0).out, plain, "{text}");
    }
    let with_note = format!("notes: |\n  ```yaml\n  power: 1 W\n  ```\n{DEVICE}");
    pipe("check -", with_note).exits(0);
}

#[test]
fn a_mistake_in_pasted_yaml_is_shown_in_its_place() {
    let text = in_a_chat(&DEVICE.replace("0 dBi", "0 dBx").replace(' ', "\u{a0}"));
    pipe("check -", text).exits(2).says("standard input:8").says("\n    |           ^^^^^\n");
}

#[test]
fn no_part_of_a_pasted_device_is_dropped() {
    pipe("check -", in_a_chat(DEVICE).repeat(2)).exits(2).says("second block");
    pipe("check -", format!("```yaml\n{DEVICE}```\n  - power: 1 W\n")).exits(2).says("outside the fence");
}
