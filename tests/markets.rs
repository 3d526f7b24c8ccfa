//! Canada and Europe, beside the US.

use crate::support::*;

#[test]
fn one_table_shows_three_markets() {
    // An EIRP of 3162 mW at 20 cm: 6.291 W/m² and 48.70 V/m. Canada allows 2713 mW and 5.424 W/m² at 2450 MHz.
    let flags = "--frequency 2450MHz --power 27dBm --gain 8dBi --distance 20cm --rules d04 --rules rss102 --rules eu";
    let results = run(&format!("compare {flags} --format json")).exits(1).json()["results"].take();
    assert_eq!(column(&results, "verdict"), ["exempt", "exceeds-limit", "compliant"]);
    let [canada, europe] = [1, 2].map(|pack| &results[pack]["transmitters"][0]);
    assert_prints(&check(canada, "eirp-exemption")["limit"], "2713");
    assert_prints(&check(canada, "power-density")["value"], "6.291");
    assert_prints(&check(canada, "power-density")["limit"], "5.424");
    assert_prints(&check(europe, "field-strength")["value"], "48.70");
}

#[test]
fn what_a_pack_does_not_hold_is_never_a_pass() {
    run("check examples/earbud.yaml --rules rss102").exits(1).says("evaluation-required").says("ships the table empty");
    run("check --frequency 5MHz --eirp 1mW --distance 100m --rules rss102").exits(1).says("nerve stimulation");
    run("check --frequency 2GHz --eirp 1mW --distance 1m --implant --rules eu").exits(1).says("evaluation-required");
}

#[test]
fn every_command_works_for_both() {
    let folder = Folder::new();
    folder.write("plug.yaml", std::fs::read("examples/smart-plug.yaml").unwrap());
    for (pack, cite) in [("rss102", "RSS-102 Issue 5"), ("eu", "EN 62311")] {
        folder.run(&format!("report plug.yaml --rules {pack} -o out.md")).exits(0);
        assert!(folder.read("out.md").contains(cite));
        run(&format!("rules show {pack} --format html")).exits(0).says("<svg");
    }
    // Published: 15 dBi and 1 W at 420 MHz need 44 cm in controlled use.
    let flags = "--frequency 420MHz --power 1W --gain 15dBi --population occupational --rules rss102 --format json";
    let least = &run(&format!("solve --for distance {flags}")).json()["transmitters"][0]["min_distance_mm"];
    assert_prints(&(least.as_f64().unwrap() / 10.0).into(), "44");
    run("solve --for power examples/earbud.yaml --rules eu").exits(0).says("20.000 mW");
}
