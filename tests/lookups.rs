//! Lookup tables. Every table here is invented.

use serde_json::{Value, json};

use crate::server::Server;
use crate::support::*;

const PACK: &str = "format: 1
id: grid
version: 1.0.0
title: An invented table
include: [common/power]
rules:
  by-table:
    title: Power by table
    cite: Invented
    grants: exempt
    given: { f: frequency in MHz, d: distance in mm, P: available_power in mW }
    steps:
      limit:
        unit: mW
        lookup:
          rows: { of: f, between: linear, outside: none }
          columns: { of: d, between: previous, outside: nearest, at: [5, 10, 15] }
          values:
            1000: [20, 30, 40]
            2000: [4, 10, 16]
            3000: [8, 12, 20]
    test: P <= limit
";
const TABLE: &str = "mine/ised/sar-exemption.yaml";

fn with_pack(text: &str) -> Folder {
    let folder = Folder::new();
    folder.write("grid.yaml", text);
    folder
}

fn check_at(folder: &Folder, frequency: &str, distance: &str) -> Value {
    let flags = format!("--frequency {frequency} --distance {distance} --power 5mW --gain 0dBi");
    folder.run(&format!("check {flags} --rules grid.yaml --format json")).json()["transmitters"][0].take()
}

#[test]
fn a_lookup_interpolates_as_each_axis_says() {
    let limit = |folder: &Folder, f, d| check(&check_at(folder, f, d), "by-table")["limit"].clone();
    let folder = with_pack(PACK);
    for (f, d, expected) in
        [("1GHz", "5mm", 20.0), ("1250MHz", "14.9mm", 25.0), ("2GHz", "1mm", 4.0), ("3GHz", "1m", 20.0)]
    {
        assert_eq!(limit(&folder, f, d), expected, "{f} {d}");
    }
    for f in ["999MHz", "3001MHz"] {
        assert_eq!(check(&check_at(&folder, f, "5mm"), "by-table")["status"], "not-applicable");
    }
    assert_eq!(limit(&with_pack(&PACK.replace("previous", "linear")), "1500MHz", "7.5mm"), 16.0);
    assert_eq!(
        limit(&with_pack(&PACK.replace("linear, outside: none", "previous, outside: nearest")), "1999MHz", "5mm"),
        20.0
    );
    assert_eq!(limit(&with_pack(&PACK.replace("outside: none", "outside: nearest")), "9GHz", "5mm"), 8.0);
}

#[test]
fn the_worst_point_of_a_range_may_be_an_inner_row() {
    let result = check_at(&with_pack(PACK), "1100-2900MHz", "5mm");
    assert_eq!(result["verdict"], "evaluation-required");
    assert_eq!(check(&result, "by-table")["limit"], 4.0);
}

#[test]
fn every_command_works_with_a_lookup() {
    let folder = with_pack(PACK);
    let run = |arguments: &str| folder.run(&format!("{arguments} --rules grid.yaml"));
    let radio = "--frequency 1500MHz --gain 0dBi";
    run(&format!("check {radio} --power 11mW --distance 5mm --explain")).exits(0).says("= 12 mW");
    run(&format!("solve --for power {radio} --distance 10mm")).exits(0).says("20.000");
    run(&format!("solve --for distance {radio} --power 21mW")).exits(0).says("15.000");
    folder.write("in.csv", "Frequency (MHz),Power (mW),Gain (dBi),Distance (mm)\n1500,12,0,5\n1500,12.1,0,5\n");
    run("batch in.csv -o out.csv").exits(1);
    let verdicts: Vec<_> = folder.read("out.csv").lines().map(|line| line.contains("evaluation-required")).collect();
    assert_eq!(verdicts, [false, false, true]);
    run(&format!("report {radio} --power 11mW --distance 5mm -o exhibit.md")).exits(0);
    assert_snapshot("lookup-in-an-exhibit", &folder.read("exhibit.md"));
    let manual = folder.run("rules show grid.yaml").exits(0).out;
    assert!(manual.lines().any(|line| line.split_whitespace().eq(["2000", "4", "10", "16"])), "{manual}");
    folder.write("other.yaml", PACK.replace("[4, 10, 16]", "[4, 11, 16]"));
    folder.run("rules diff grid.yaml other.yaml").says("row 2000, column 10").says("new: 11");
}

#[test]
fn mutation_finds_a_cell_that_no_example_reads() {
    let example = "    examples:
      - { computed: from the table, with: { frequency: 1 GHz, distance: 5 mm, power: 20 mW }, expect: { limit: 20.000 mW, status: met } }\n";
    let own =
        PACK.replace("include: [common/power]", "include: [common/transmitter]").replace("available_power", "power");
    let report =
        with_pack(&format!("{own}{example}")).run("rules test grid.yaml --mutate --format json").json().to_string();
    assert!(
        report.contains(r#""from":"16""#)
            && !report.contains(r#""from":"20","to":"20.01","formula":"20.01","line":19"#),
        "{report}"
    );
}

#[test]
fn a_ragged_or_unsorted_table_is_refused_at_its_cell() {
    for (old, new, cause) in [
        ("[4, 10, 16]", "[4, 10]", "row 2000, column 15 is missing"),
        ("[4, 10, 16]", "[4, 10, 16, 17]", "`17` in row 2000 has no column"),
        ("[4, 10, 16]", "[4, ten, 16]", "row 2000, column 10"),
        ("3000:", "1500:", "the row `1500` is not above"),
        ("[5, 10, 15]", "[5, 15, 10]", "the column `10` is not above"),
    ] {
        with_pack(&PACK.replace(old, new)).run("rules show grid.yaml").exits(2).says(cause).says("grid.yaml:");
    }
}

#[test]
fn lint_finds_a_row_beyond_the_range_of_its_rule() {
    let folder = with_pack(&PACK.replace("    steps:", "    applies: [1000 <= f <= 2000]\n    steps:"));
    folder.run("rules lint grid.yaml").exits(1).says("3000").says("1000 <= f <= 2000");
    let folder = Folder::with_rules();
    folder.edit(
        D04,
        "          1.5 <= f <= 6: 3060\n",
        "          1.5 <= f <= 6: 3060\n          6 < f <= 7.125: 3060\n",
    );
    folder.run("rules lint d04 --rules-dir mine").exits(1).says("6 < f <= 7.125").says("0.3 <= f <= 6");
}

const PORTABLE: &str = "check --rules rss102 --frequency 2000MHz --gain 0dBi";

fn with_canadian_table() -> Folder {
    let folder = Folder::with_rules();
    let rows = "values:\n            1000: [20, 21, 22, 23, 24, 25, 26, 27, 28, 29]\n            3000: [10, 11, 12, 13, 14, 15, 16, 17, 18, 19]";
    folder.edit(TABLE, "values: {}", rows);
    folder
}

#[test]
fn canada_exempts_no_portable_device_until_the_table_is_filled_in() {
    run(&format!("{PORTABLE} --power 0.001mW --distance 5mm"))
        .exits(1)
        .says("evaluation-required")
        .says("sar-exemption.yaml");
    run(&format!("{PORTABLE} --power 0.001mW --distance 5mm --implant yes")).exits(1);
}

#[test]
fn a_lab_fills_in_the_canadian_table_and_releases_it() {
    let folder = with_canadian_table();
    folder
        .run("rules release rss102 --rules-dir mine --version 2.0.0 --by Lab --reason \"Our table\" -o shared")
        .exits(0);
    let check = |flags: &str| folder.run(&format!("{PORTABLE} --rules-dir shared --released-only {flags}"));
    for (limit, flags) in [
        (15.0, "--distance 1mm"),
        (16.0, "--distance 14.9mm"),
        (24.0, "--distance 19cm"),
        (37.5, "--distance 5mm --body-part extremity"),
        (75.0, "--distance 5mm --population occupational"),
        (1.0, "--distance 5mm --implant yes"),
    ] {
        assert!(!check(&format!("--power {limit}mW {flags}")).exits(0).out.contains("house rule"));
        check(&format!("--power {}mW {flags}", limit + 0.01)).exits(1);
    }
    for gain in ["3dBi --power 10mW", "-3dBi --power 16mW"] {
        folder
            .run(&format!("check --rules rss102 --rules-dir shared --frequency 2GHz --distance 5mm --gain={gain}"))
            .exits(1);
    }
    for (power, code) in [("7.5 mW", 0), ("7.6 mW", 1)] {
        let radio = |name| {
            format!("{{ name: {name}, radio: {name}, power: {power}, frequency: 2 GHz, gain: 0 dBi, distance: 5 mm }}")
        };
        folder.write("two.yaml", format!("transmitters: [{}, {}]", radio("A"), radio("B")));
        folder.run("check two.yaml --rules rss102 --rules-dir shared").exits(code);
    }
}

fn paste(server: &Server, route: &str, text: &str) -> Run {
    let file = std::fs::read_to_string("rules/ised/sar-exemption.yaml").unwrap();
    let edit = json!({ "action": "set-lookup", "file": "ised/sar-exemption.yaml", "at": file.find("lookup:").unwrap(), "text": text });
    server.call(route, &json!({ "draft": { "pack": "rss102", "files": {} }, "edit": edit }))
}

#[test]
fn a_table_is_pasted_from_a_spreadsheet_or_from_a_pdf() {
    let server = Server::start("");
    for text in [
        "Frequency (MHz)\t5\t10\t15\r\n1000\t20\t30\t40.5\r\n2000\t4\t10\t16\r\n",
        "\t5 mm\t10 mm\t15 mm\n1 GHz\t20\t30\t40,5\n2 GHz\t4\t10\t16",
        "Frequency\n(MHz)\n≤5 mm (mW) 10 mm (mW) ≥15 mm (mW)\n1000 20 30 40.5\n2000 4 10 16",
        "MHz 5 mm 10 mm\n1000 20 mW 30 mW\n2000 4 mW 10 mW\nMHz 15 mm\n1000 40.5 mW\n2000 16 mW",
    ] {
        let files = paste(&server, "draft", text).json().to_string();
        for line in ["at: [5, 10, 15]", "1000: [20, 30, 40.5]", "2000: [4, 10, 16]"] {
            assert!(files.contains(line), "{text}\n{line}");
        }
        paste(&server, "draft-preview", text).says("<table").says("<svg").says("40.5");
    }
    for (text, cause) in [
        ("MHz\t5\t10\n1000\t20\t30\n2000\t4", "row 2000, column 10"),
        ("MHz\t5\t10\n2000\t20\t30\n1000\t4\t5", "1000"),
        ("MHz\t5\t10\n1,900\t20\t30", "1,900"),
    ] {
        let refused = paste(&server, "draft-preview", text).says(cause);
        assert!(!refused.out.contains("<table"));
    }
}
