//! A changed limit is never attributed to the regulation, and adding one is easy.

use crate::support::*;

const TAG: &str = "--frequency 13.56MHz --power 0.4mW --gain 0dBi --distance 5mm --rules-dir mine";
const ROUTER: &str = "--frequency 7GHz --power 2W --gain 0dBi --distance 20cm --rules-dir mine";
const EARBUD: &str = "--frequency 2480MHz --power 2mW --gain 0dBi --distance 3mm --rules-dir mine";

/// The part of `rules show` under one heading.
fn shown(folder: &Folder, heading: &str) -> String {
    let text = folder.run("rules show d04 --rules-dir mine").exits(0).out;
    text.split_once(heading).unwrap().1.lines().take(5).collect::<Vec<_>>().join("\n")
}

fn exhibit(folder: &Folder, device: &str) -> String {
    folder.run(&format!("report {device} -o exhibit.md")).exits(0);
    folder.read("exhibit.md").replace('\\', "")
}

#[test]
fn an_edited_rule_is_a_house_rule_and_the_others_keep_their_citations() {
    let folder = Folder::with_rules();
    assert!(exhibit(&folder, TAG).contains("(b)(3)(i)(A)") && !exhibit(&folder, TAG).contains("ouse rule"));
    folder
        .edit(D04, "test: P <= 1\n", "test: P <= 0.5\n")
        .run("rules accept d04 --rules-dir mine --by Reviewer")
        .exits(0);
    let rule = shown(&folder, "[one-milliwatt]");
    assert!(rule.contains("House rule") && rule.contains("not verified") && !rule.contains("CFR"), "{rule}");
    assert!(shown(&folder, "[sar-based]").contains("47 CFR 1.1307(b)(3)(i)(B)"));
    assert!(exhibit(&folder, TAG).contains("under the house rule") && !exhibit(&folder, TAG).contains("(b)(3)(i)(A)"));
    assert!(exhibit(&folder, EARBUD).contains("under 47 CFR 1.1307(b)(3)(i)(B)"));
    folder
        .run("rules release d04 --rules-dir mine --version 2.0.0 --from 2020-01-01 --by A --reason B -o shared")
        .exits(0);
    assert!(exhibit(&folder, &TAG.replace("mine", "shared")).contains("under the house rule"));
}

#[test]
fn a_result_that_reads_an_edited_limit_is_a_house_rule_too() {
    let folder = Folder::with_rules();
    folder.edit(LIMITS, "100000: 1.0", "100000: 0.5");
    let limits = shown(&folder, "Limits for maximum permissible exposure (MPE)");
    assert!(limits.contains("House rule") && limits.contains("limit for the public"), "{limits}");
    let result = folder.run(&format!("check {ROUTER} --format json")).exits(0).json();
    assert_eq!(check(&result["transmitters"][0], "power-density")["cite"], "House rule");
    assert!(!exhibit(&folder, ROUTER).contains("1.1310"));
    assert!(exhibit(&folder, &format!("{ROUTER} --population occupational")).contains("under 47 CFR 1.1310"));
}

#[test]
fn a_renamed_copy_and_a_changed_unit_lose_the_verified_mark_too() {
    let renamed = Folder::with_rules();
    renamed.edit(D04, "  each-one-milliwatt:", "  each-low:").edit(D04, "highest(P) <= 1", "highest(P) <= 2");
    assert!(shown(&renamed, "[each-low]").contains("House rule"));
    let in_watts = Folder::with_rules();
    in_watts.edit(
        D04,
        "{ f: frequency in MHz, P: available_power in mW }",
        "{ f: frequency in MHz, P: available_power in W }",
    );
    assert!(shown(&in_watts, "[one-milliwatt]").contains("House rule"));
}

#[test]
fn a_review_clears_one_warning_until_the_clause_is_edited() {
    let (folder, warning) = (Folder::new(), "[unverified-rule]");
    std::fs::create_dir(folder.path().join("mine")).unwrap();
    folder.run(&format!("check {EARBUD}")).exits(0).says(warning);
    folder.run("rules review d04").exits(0).says("sar-based.d\n").says("sar-based.threshold\n");
    folder.run("rules review d04 sar-based.d --by Reviewer --document D04").exits(2).says("rules export");
    let review = "rules review d04 sar-based.d --rules-dir mine --by Reviewer --date 2026-12-01 --document \"KDB 447498 D04 v01\"";
    folder.run(review).exits(0);
    assert!(!folder.run(&format!("check {EARBUD}")).exits(0).out.contains(warning));
    assert!(!folder.run(&format!("check {EARBUD}")).out.contains("[pack-fails-examples]"));
    folder.run(&format!("check {EARBUD} --body-part extremity")).says(warning);
    folder.run("rules show d04 --rules-dir mine").says("Checked by Reviewer on 2026-12-01 against KDB 447498 D04 v01.");
    folder.edit(D04, "formula: 0.5\n", "formula: 0.6\n").run(&format!("check {EARBUD}")).says(warning);
    assert!(!folder.run("rules show d04 --rules-dir mine").out.contains("Checked by"));
}

fn house_pack(include: &str, cap: &str) -> Folder {
    let folder = Folder::new();
    let rule =
        format!("house-cap: {{ cite: House 4, given: {{ X: average_eirp in mW, f: frequency in MHz }}, {cap} }}");
    folder.write(
        "mine/house.yaml",
        format!("format: 1\nid: house\nversion: 1.0.0\ninclude: [{include}]\nrules:\n  {rule}\n"),
    );
    folder
}

#[test]
fn a_pack_that_includes_another_and_adds_a_cap_passes_that_packs_examples() {
    for include in ["d04", "d04@1.0.0", "fcc/kdb447498-d04", "v06", "eu", "rss102", "wpt", "icnirp", "japan"] {
        for cap in ["cap: X <= 0.01", "grants: nothing, overrides: true, test: X <= 0.01, advice: [{ message: Less }]"]
        {
            house_pack(include, cap).run("rules test house --rules-dir mine").exits(0);
        }
    }
    let folder = house_pack("d04", "cap: X <= 4");
    assert!(!exhibit(&folder, &format!("{EARBUD} --rules house")).to_lowercase().contains("draft"));
    folder.run("rules release house --rules-dir mine --version 1.0.0 --by A --reason B -o shared").exits(0);
    folder.run(&format!("check {} --rules house", ROUTER.replace("mine", "shared"))).exits(1);
    house_pack("house", "cap: X <= 4").run("rules test house --rules-dir mine").exits(2).says("cycle");
}

#[test]
fn a_cap_counts_in_the_margin_before_it_is_broken() {
    // 800 mW is 0.97 dB under the cap of 1 W, and 5.83 dB under the threshold of 3060 mW.
    let folder = house_pack("d04", "applies: [f <= 2420], cap: X <= 1 W");
    folder.write(
        "in.csv",
        "Frequency (MHz),Power (mW),Gain (dBi),Distance (mm)\n2412,800,0,200\n2412-2462,800,0,200\n2462,800,0,200\n",
    );
    let result = folder.run("check in.csv --rules house --rules-dir mine --format json").exits(0).json();
    for row in &result["transmitters"].as_array().unwrap()[..2] {
        assert_eq!(row["rule"], "sar-based");
        assert_prints(&row["nearest_cap"]["margin_db"], "0.97");
    }
    let text = folder.run("check in.csv --rules house --rules-dir mine").out;
    assert_eq!((text.matches("+0.97 dB").count(), text.matches("+5.83 dB").count()), (2, 1), "{text}");
    folder.run("compare in.csv --rules house --rules d04 --rules-dir mine").says("+0.97 dB");
    let batch = folder.run("batch in.csv --rules house --rules-dir mine").exits(0).out;
    assert_eq!(batch.matches("sar-based,800.0,1000.0,mW,0.8,").count(), 2, "{batch}");
}

#[test]
fn failing_examples_are_reviewed_together_and_marked_when_accepted() {
    let folder = Folder::with_rules();
    folder.edit(D04, "test: P <= 1\n", "test: P <= 0.5\n");
    let (examples, test) = (folder.read(D04_EXAMPLES), "rules test d04 --rules-dir mine");
    let count =
        || folder.run(&format!("{test} --format json")).json()["packs"][0]["mismatches"].as_array().unwrap().len();
    let at_first = count();
    folder.run(test).exits(1).says("Old value").says("New value");
    folder.run("rules accept d04 --rules-dir mine --by Reviewer --only 1,2").exits(1);
    assert_eq!(count(), at_first - 2);
    folder.run("rules accept d04 --rules-dir mine --by Reviewer").exits(0);
    folder.run(test).exits(0).says(&format!("{at_first} expected values accepted"));
    folder.run("rules show d04 --full --rules-dir mine").says("Reviewer accepted this ratio from the changed rule");
    assert_eq!(folder.read(D04_EXAMPLES), examples);
    // An accepted value is an expectation like any other.
    folder.edit(D04, "test: P <= 0.5\n", "test: P <= 0.6\n").run(test).exits(1);
}
