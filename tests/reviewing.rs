//! What an auditor reads.

use crate::published_tables::{TABLES, assert_is_cell, cells};
use crate::support::*;

#[test]
fn show_gives_each_rule_with_its_citation_formulas_and_status() {
    let shown = run("rules show d04").exits(0).says("47 CFR 1.1307(b)(3)(i)(B)").says("2040·f");
    shown.says("0.3 ≤ f < 1.5").says("Unverified: Under 5 mm");
    run("rules show d04 --full").exits(0).says("FCC ID VYY-DD1146H");
}

#[test]
fn the_short_form_has_every_figure_of_the_rules_and_no_program_name() {
    for (pack, file) in [("d04", "kdb447498-d04"), ("v06", "kdb447498-v06")] {
        let shown = run(&format!("rules show {pack}")).exits(0).out;
        for name in ["near_field_edge", "first_given", "min_given", "available_power", "body_part", "sqrt"] {
            assert!(!shown.contains(name), "{name} in {pack}");
        }
        let text = std::fs::read_to_string(format!("rules/fcc/{file}.yaml")).unwrap();
        let rules = text.split("\nrules:").nth(1).unwrap();
        let formulas = rules.lines().filter(|line| line.contains(['<', '>', '*']) && !line.contains(['"', '#']));
        for figure in formulas.flat_map(|line| line.split([' ', ':', '(', ')', '[', ']', ',', '^'])) {
            assert!(figure.parse::<f64>().is_err() || shown.contains(figure), "{figure} of {pack}");
        }
    }
}

#[test]
fn the_page_is_self_contained_and_keeps_text_as_text() {
    let folder = Folder::with_rules();
    folder.edit(D04, "title: 1 mW exemption", "title: <script>alert(1)</script>");
    folder.run(&format!("rules show {D04} -o d04.html")).exits(0);
    let page = folder.read("d04.html").replace("xmlns=\"http://www.w3.org/2000/svg\"", "");
    assert!(
        page.contains("&lt;script&gt;")
            && !page.contains("<script")
            && !page.contains("http:")
            && !page.contains("src=")
    );
    assert_eq!(page.matches("<svg").count(), 4);
    folder.run(&format!("rules show {D04} -o {D04}")).exits(2).says("would replace an input");
}

#[test]
fn table_reproduces_the_published_tables() {
    for (table, pack, _, _) in TABLES {
        let cells = cells(table);
        let axis = |index: usize| {
            let mut values: Vec<u32> = cells.iter().map(|cell| cell[index].parse().unwrap()).collect();
            values.sort_unstable();
            values.dedup();
            values.iter().map(u32::to_string).collect::<Vec<_>>().join(",")
        };
        let grid = run(&format!(
            "rules table {pack} --step threshold --frequency {}MHz --distance {}mm --format csv",
            axis(0),
            axis(1)
        ));
        assert!(grid.out.starts_with("frequency_mhz,distance_mm,threshold_mw\n"));
        for [frequency, distance, printed] in &cells {
            let value =
                grid.out.lines().find_map(|line| line.strip_prefix(&format!("{frequency},{distance},"))).unwrap();
            assert_is_cell(value.parse().unwrap(), printed, pack);
        }
    }
}

#[test]
fn table_gives_the_highest_power_that_passes() {
    // Pth is 2.7172 mW, and ERP is 3.85 dB over the power. At 20 cm, 1 mW/cm² is an EIRP of 5026.5 mW.
    let grid = run("rules table d04 --frequency 2480MHz --distance 5mm,20cm --gain 6dBi --format json").json();
    assert_prints(&grid["values"][0][0], "1.120");
    assert_prints(&grid["values"][0][1], "1262.6");
    run("rules table d04 --step pht").exits(2).says("did you mean");
}
