//! Releases never change, and affect no other pack or version.

use proptest::prelude::*;
use rfexpo::{Catalog, Device};
use serde_json::{Value, json};

use crate::server::Server;
use crate::support::*;

/// 3 W at 20 cm is 0.597 mW/cm². No exemption applies at 7 GHz, so the MPE limit decides.
const ROUTER: &str = "--frequency 7GHz --power 3W --gain 0dBi --distance 20cm";
const TAG: &str = "--frequency 13.56MHz --power 0.8mW --gain 0dBi --distance 5mm";
const RELEASE: &str = "shared/fcc-kdb447498-d04@2.0.0.release.txt";
const TERMS: &str = "--by \"Compliance team\" --reason \"House margin\" -o shared";

fn release(folder: &Folder, pack: &str, version: &str, from: &str) -> Run {
    folder.run(&format!("rules release {pack} --rules-dir mine --version {version} --from {from} {TERMS}"))
}

/// The public MPE limit is halved in `mine`, and released in `shared` as version 2.0.0 of D04.
pub fn with_tighter_release(from: &str) -> Folder {
    let folder = Folder::with_rules();
    folder.edit(LIMITS, "100000: 1.0", "100000: 0.5");
    folder.run("rules accept d04 --rules-dir mine --by Reviewer").exits(0);
    release(&folder, "d04", "2.0.0", from).exits(0);
    folder
}

fn pack_of(folder: &Folder, arguments: &str) -> Value {
    folder.run(&format!("check {TAG} --format json {arguments}")).json()["pack"].take()
}

#[test]
fn a_future_release_changes_nothing_until_its_day_and_never_another_pack() {
    let folder = with_tighter_release("2931-01-01");
    let check = |more: &str| folder.run(&format!("check {ROUTER} --rules-dir shared {more}"));
    assert!(!check("").exits(0).out.contains("Warnings"));
    check("--rules d04@2.0.0").exits(1).says("2.0.0 (rules").says("exceeds-limit");
    for (date, code) in [("2930-12-31", 0), ("2931-01-01", 1)] {
        folder.write("dated.yaml", format!("date: {date}\ntransmitters: [{{ name: A }}]"));
        check("dated.yaml").exits(code);
        for other in ["v06".to_owned(), format!("v06@{CURRENT}"), format!("d04@{CURRENT}"), "d04@1.0.0".to_owned()] {
            check(&format!("dated.yaml --rules {other}")).exits(0);
        }
    }
}

#[test]
fn a_release_is_one_readable_file_with_its_change_record() {
    let folder = with_tighter_release("2020-01-01");
    let text = folder.read(RELEASE);
    for part in ["by: Compliance team", "reason: House margin", "100000: 1 → 0.5", "100000: 0.5", "FCC 19-126, Table 1"]
    {
        assert!(text.contains(part), "{part}");
    }
    let elsewhere = Folder::new();
    elsewhere.write("windows.txt", format!("\u{feff}{}", text.replace('\n', "\r\n")));
    elsewhere.run(&format!("check {ROUTER} --rules windows.txt --released-only")).exits(1);
    elsewhere.run("rules test d04 --rules-dir .").exits(0).says("2.0.0").says("accepted from the changed rules");
    let log = folder.run("rules log d04 --rules-dir shared").exits(0);
    log.says("by Compliance team").says("from 2020-01-01").says("House margin").says("1 → 0.5").says("d04 1.0.0");
}

#[test]
fn a_release_is_never_overwritten() {
    let folder = with_tighter_release("2020-01-01");
    let before = folder.read(RELEASE);
    for version in ["2.0.0", "2.0", "2", CURRENT, "1.0.0"] {
        release(&folder, "d04", version, "2020-01-01").exits(2).says("exists already");
    }
    folder.run(&format!("rules show v06 -o {RELEASE}")).exits(2).says("never changes");
    assert_eq!((folder.read(RELEASE), files_in(&folder.path().join("shared").to_string_lossy()).len()), (before, 1));
}

#[test]
fn a_release_needs_passing_examples_a_name_a_reason_and_a_version() {
    let folder = Folder::with_rules();
    for terms in [
        "--version 2.0.0 --by \" \" --reason Why",
        "--version 2.0.0 --by Me --reason \" \"",
        "--version ../2 --by Me --reason Why",
    ] {
        folder.run(&format!("rules release d04 --rules-dir mine {terms} -o shared")).exits(2);
    }
    folder.edit(D04, "test: P <= 1\n", "test: P <= 0.5\n");
    release(&folder, "d04", "2.0.0", "2020-01-01").exits(2).says("Old value").says("rules accept");
    assert!(!folder.path().join("shared").exists());
}

#[test]
fn an_altered_damaged_or_oversized_release_is_refused_and_blocks_only_its_own_pack() {
    let folder = with_tighter_release("2020-01-01");
    let good = folder.read(RELEASE);
    for (text, cause) in [
        (good.replace("100000: 0.5", "100000: 5.0"), "altered"),
        (good.replacen("from: 2020-01-01", "from: 2920-01-01", 1), "altered"),
        (good.replace("Compliance team", "Someone else"), "altered"),
        (good.clone() + "more\n", "altered"),
        (good[..good.floor_char_boundary(good.len() / 2)].to_owned(), "damaged"),
        (String::new(), "damaged"),
        (good.clone() + &" ".repeat(16 << 20), "16 MiB"),
    ] {
        folder.write(RELEASE, text);
        for pack in ["d04", "d04@2.0.0", RELEASE] {
            folder.run(&format!("check {ROUTER} --rules-dir shared --rules {pack}")).exits(2).says(cause);
        }
        folder.run(&format!("check {ROUTER} --rules-dir shared --rules v06")).exits(0).says("[file-not-used]");
        folder.run("rules lint --rules-dir shared").exits(2);
    }
}

#[test]
fn either_hash_selects_a_pack() {
    let folder = with_tighter_release("2931-01-01");
    for name in ["d04@2.0.0 --rules-dir shared", "d04@1.0.0", "d04", "d04 --rules-dir mine"] {
        let pack = pack_of(&folder, &format!("--rules {name}"));
        for key in ["sha256", "rules_sha256"] {
            let (start, rest) = (&pack[key].as_str().unwrap()[..12], name.split_once(' ').unwrap_or_default().1);
            assert_eq!(pack_of(&folder, &format!("--rules d04@{start} {rest}")), pack, "{name} by {key}");
        }
    }
    // An edited copy cannot take the place of the version that a hash names.
    let built_in = pack_of(&folder, "");
    assert_eq!(
        pack_of(&folder, &format!("--rules d04@{} --rules-dir mine", built_in["sha256"].as_str().unwrap())),
        built_in
    );
    folder.run(&format!("check {TAG} --rules d04@0123456789ab")).exits(2).says("no version or hash");

    folder.run(&format!("report {ROUTER} --rules d04@2.0.0 --rules-dir shared -o exhibit.md")).exits(1);
    let printed = folder.read("exhibit.md").split("sha256 ").nth(1).unwrap()[..12].to_owned();
    assert_eq!(pack_of(&folder, &format!("--rules {printed} --rules-dir shared"))["version"], "2.0.0");
}

#[test]
fn only_what_can_change_a_result_changes_the_hash_of_the_rules() {
    let built_in = pack_of(&Folder::new(), "")["rules_sha256"].take();
    let after =
        |file: &str, old: &str, new: &str| pack_of(Folder::with_rules().edit(file, old, new), "--rules-dir mine");
    for (file, old, new) in [
        (LANGUAGES, "format: 1", "format: 1 # A comment"),
        (INPUT_HEADINGS, "[freq, ", "[carrier, freq, "),
        (D04_EXAMPLES, "power: 1.001 mW", "power: 1.002 mW"),
        (D04, "title: Exponent", "title: The exponent"),
        (D04, "test: P <= 1\n", "test: P<=1.0\n"),
    ] {
        let pack = after(file, old, new);
        assert_eq!((&pack["rules_sha256"], &pack["edited"]), (&built_in, &json!(false)), "{new}");
    }
    for (file, old, new) in [
        (D04, "test: P <= 1\n", "test: P <= 10\n"),
        (D04, "test: P <= 1\n", "test: P < 1\n"),
        (D04, "f: frequency in GHz", "f: frequency in MHz"),
        (BANDS, "13: 777-787 MHz", "13: 777-788 MHz"),
        (TRANSMITTER, "worst: lowest", "worst: highest"),
        (TRANSMITTER, "plus: 2.15", "plus: 2.14"),
    ] {
        let pack = after(file, old, new);
        assert!(pack["rules_sha256"] != built_in && pack["edited"] == true, "{new}");
    }
}

#[test]
fn an_edited_copy_is_marked_in_every_output_and_refused_on_request() {
    let folder = Folder::with_rules();
    folder.run(&format!("check {TAG} --rules-dir mine --released-only")).exits(0);
    folder.edit(LIMITS, "100000: 1.0", "100000: 0.5");
    folder.write("in.csv", "Frequency (MHz),Power (mW),Gain (dBi),Distance (mm),EIRP (mW)\n2480,1,0,5,1\n");
    let (bare, marked) = (format!("v06 {CURRENT} ("), format!("v06 {CURRENT} edited"));
    for command in
        ["check in.csv", "solve in.csv --for power", "batch in.csv", "audit in.csv", "compare in.csv --rules d04"]
    {
        let arguments = format!("{command} --rules v06@{CURRENT} --rules-dir mine");
        let run = folder.run(&arguments).says(&marked);
        assert!(!run.out.contains(&bare) && !run.err.contains(&bare), "{command}");
        folder.run(&format!("{arguments} --released-only")).exits(2).says("is a working copy");
    }
    for command in ["show v06", "table v06", "test v06", "diff v06", "log v06"] {
        folder.run(&format!("rules {command} --rules-dir mine")).says(&marked);
    }
    folder.run("rules list --rules-dir mine").says(&format!("{CURRENT} edited"));
    folder.run("report in.csv --rules v06 --rules-dir mine -o exhibit.md");
    assert!(folder.read("exhibit.md").contains(&marked) && !folder.read("exhibit.md").contains(&bare));
    for (value, code) in [("1", 2), ("true", 2), ("0", 0), ("", 0)] {
        let mut check = command("check in.csv --rules-dir mine");
        finish(check.env("RFEXPO_RELEASED_ONLY", value).current_dir(folder.path()), b"").exits(code);
    }
    let server = Server::start(&format!("--rules-dir {} --released-only", folder.path().join("mine").display()));
    server
        .call("assess", &json!({ "device": { "transmitters": [{ "power": "1 mW" }] } }))
        .exits(422)
        .says("working copy");
}

#[test]
fn the_other_packs_that_share_an_edited_file_are_named_and_can_be_released_too() {
    let folder = Folder::with_rules();
    folder.edit(LIMITS, "100000: 1.0", "100000: 0.5");
    folder.run("rules accept d04 --rules-dir mine --by Reviewer").exits(0);
    let told =
        release(&folder, "d04", "2.0.0", "2020-01-01").exits(0).says("fcc-mpe").says("Old value").says("v06,wpt,mpe");
    assert!(!told.out.contains("rss102"));
    release(&folder, "d04 --also v06", "2.1.0", "2020-01-01").exits(2).says("fail in fcc-kdb447498-v06");
    assert_eq!(files_in(&folder.path().join("shared").to_string_lossy()).len(), 1);
    folder.run("rules accept --rules-dir mine --by Reviewer").exits(0);
    assert!(!release(&folder, "d04 --also all", "2.1.0", "2020-01-01").exits(0).out.contains("--also"));
    folder.run(&format!("check {ROUTER} --rules-dir shared --rules v06")).exits(1).says("v06 2.1.0");
}

#[test]
fn a_draft_starts_from_any_release_and_knows_that_it_was_edited() {
    let folder = with_tighter_release("2020-01-01");
    folder.run("rules export next --from d04@2.0.0 --rules-dir shared").exits(0);
    assert_eq!(
        pack_of(&folder, "--rules-dir next --released-only")["sha256"],
        pack_of(&folder, "--rules-dir shared")["sha256"]
    );
    folder.edit(&D04.replace("mine", "next"), "test: P <= 1\n", "test: P <= 0.5\n");
    folder.run(&format!("check {TAG} --rules-dir next")).exits(1).says("2.0.0 edited");
    folder.run(&format!("check {TAG} --rules-dir next --rules d04@2.0.0")).exits(0);
    folder.run("rules accept d04 --rules-dir next --by Reviewer").exits(0);
    let next = folder.run(&format!("rules release d04 --rules-dir next --version 3.0.0 --from 2020-01-01 {TERMS}"));
    assert!(!next.exits(0).says("since 2.0.0").says("P <= 1 → P <= 0.5").out.contains("S_general"));
    folder.run(&format!("check {ROUTER} --rules-dir shared")).exits(1).says("3.0.0");
}

#[test]
fn edits_that_a_release_in_the_same_folder_hides_are_reported() {
    let folder = with_tighter_release("2020-01-01");
    folder.write("mine/copy.release.txt", folder.read(RELEASE));
    assert!(!folder.run(&format!("check {TAG} --rules-dir mine")).exits(0).out.contains("[version-not-used]"));
    folder.edit(D04, "test: P <= 1\n", "test: P <= 0.5\n");
    folder.run(&format!("check {TAG} --rules-dir mine")).exits(0).says("2.0.0").says("[version-not-used]");
    folder.run("rules test d04 --rules-dir mine").exits(1);
}

#[test]
fn the_page_downloads_a_release_and_refuses_a_wrong_id_or_an_empty_reason() {
    let (server, text) = (Server::start(""), std::fs::read_to_string("rules/fcc/kdb447498-d04.yaml").unwrap());
    let download = |text: &str, reason: &str| {
        let draft = json!({ "pack": "d04", "files": { "fcc/kdb447498-d04.yaml": text } });
        let terms = json!({ "version": "2.0.0", "from": "2020-01-01", "by": "Compliance team", "reason": reason });
        server.call("draft-release", &json!({ "draft": draft, "release": terms }))
    };
    let cap = "\nrules:\n  cap: { cite: House 4, given: { P: available_power in mW }, cap: P <= 0.5 }\n";
    let capped = text.replacen("\nrules:\n", cap, 1);
    download(&capped, " ").exits(422).says("reason");
    download(&capped.replace("id: fcc-kdb447498-d04", "id: fcc-kdb44798-d04"), "Why").exits(422).says("id");
    let (file, folder) = (download(&capped, "Why").exits(200).says("d04@2.0.0.release.txt"), Folder::new());
    folder.write(RELEASE, file.out).run(&format!("check {TAG} --rules-dir shared --released-only")).exits(1);
}

/// The files that the steps edit. Two packs share the third.
const PARTS: [&str; 3] = ["alpha", "beta", "both"];

#[derive(Debug, Clone)]
enum Action {
    Edit { part: usize, limit: u32 },
    Release { pack: usize, version: u32, year: u32, into_work: bool },
    StartAgainFrom(prop::sample::Index),
}

fn part_text(part: usize, limit: u32) -> String {
    let name = PARTS[part];
    let head = if part < 2 {
        format!("id: {name}\nversion: 0.1.0\ninclude: [both]")
    } else {
        "include: [common/power]".to_owned()
    };
    let kind = if part < 2 { "grants: exempt, test" } else { "cap" };
    format!(
        "format: 1\n{head}\nrules:\n  {name}: {{ cite: House, given: {{ P: available_power in mW }}, {kind}: P <= {limit} }}\n"
    )
}

fn results(catalog: &Catalog, name: &str) -> Value {
    let device = Device::from_bytes("device", b"transmitters: [{ frequency: 1 GHz, power: 50 mW }]").unwrap();
    let pack = catalog.load(name).unwrap_or_else(|error| panic!("{name}: {error}"));
    let mut json = serde_json::to_value(pack.assess(&device).unwrap()).unwrap();
    json!([json["verdict"].take(), json["transmitters"].take(), pack.rules_sha256()])
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn every_earlier_version_and_hash_keeps_its_results(actions in prop::collection::vec(prop_oneof![
        3 => (0..3usize, 1..100u32).prop_map(|(part, limit)| Action::Edit { part, limit }),
        3 => (0..2usize, 1..7u32, 2020..2040u32, any::<bool>())
            .prop_map(|(pack, version, year, into_work)| Action::Release { pack, version, year, into_work }),
        1 => any::<prop::sample::Index>().prop_map(Action::StartAgainFrom),
    ], 8..16)) {
        let folder = Folder::new();
        let write = |part: usize, limit| {
            folder.write(&format!("mine/{}.yaml", PARTS[part]), part_text(part, limit));
        };
        (0..3).for_each(|part| write(part, 60));
        let catalog = || Catalog::with_folder(folder.path().join("mine")).unwrap();
        let mut known: Vec<(String, Value)> = ["d04@1.0.0", "v06@1.1.0"].map(|it| (it.to_owned(), results(&catalog(), it))).into();
        let mut released = Vec::new();
        for action in actions {
            match action {
                Action::Edit { part, limit } => write(part, limit),
                Action::Release { pack, version, year, into_work } => {
                    let (id, output) = (PARTS[pack], if into_work { "mine" } else { "mine/shared" });
                    let (name, draft) = (format!("{id}@{version}.0.0"), folder.path().join(format!("mine/{id}.yaml")));
                    let expected = results(&catalog(), &draft.to_string_lossy());
                    let terms = format!("--version {version}.0.0 --from {year}-01-01 --by A --reason B -o {output}");
                    let is_new = !released.contains(&name);
                    folder.run(&format!("rules release {id} --rules-dir mine {terms}")).exits(if is_new { 0 } else { 2 });
                    if is_new {
                        let pack = catalog().load(&name).unwrap();
                        let by_hash = [pack.sha256(), pack.rules_sha256()].map(|hash| format!("{id}@{}", &hash[..12]));
                        known.extend(by_hash.into_iter().chain([name.clone()]).map(|name| (name, expected.clone())));
                        released.push(name);
                    }
                }
                Action::StartAgainFrom(index) if !released.is_empty() => {
                    let name = index.get(&released);
                    for part in [name.split('@').next().unwrap(), "both"] {
                        std::fs::remove_file(folder.path().join(format!("mine/{part}.yaml"))).unwrap();
                    }
                    folder.run(&format!("rules export mine --from {name} --rules-dir mine")).exits(0);
                }
                Action::StartAgainFrom(_) => {}
            }
        }
        let catalog = catalog();
        for (name, expected) in &known {
            prop_assert_eq!(&results(&catalog, name), expected, "{}", name);
        }
    }
}

#[test]
fn a_release_does_not_silently_hold_an_outdated_pack() {
    let folder = with_tighter_release("2931-01-01");
    let house = "format: 1\nid: house\nversion: 1.0.0\ninclude: [d04]\n";
    let release =
        || folder.run(&format!("rules release house --rules-dir shared --version 1.0.0 --from 2931-02-01 {TERMS}"));
    folder.write("shared/house.yaml", house);
    release().exits(2).says("fcc-kdb447498-d04@2.0.0");
    folder.write("shared/house.yaml", house.replace("d04", "d04@2.0.0"));
    release().exits(0).says("holds a copy of fcc-kdb447498-d04 2.0.0");
    folder.run(&format!("check {ROUTER} --rules house@1.0.0 --rules-dir shared --released-only")).exits(1);
}

#[test]
fn the_hint_for_a_draft_of_a_future_release_leads_to_the_draft() {
    let folder = with_tighter_release("2931-01-01");
    folder.run("rules export next --from d04@2.0.0 --rules-dir shared").exits(0);
    let path = "next/fcc/kdb447498-d04.yaml";
    folder.edit(path, "test: P <= 1\n", "test: P <= 0.5\n");
    folder.run(&format!("check {TAG} --rules-dir next")).exits(0).says(path);
    folder.run(&format!("check {TAG} --rules-dir next --rules {path}")).exits(1);
}

#[test]
fn a_release_says_what_it_undoes_and_which_exemptions_skip_its_limit() {
    let folder = with_tighter_release("2931-01-01");
    let remarks = |source: &str, version: &str| {
        let arguments = format!("rules release d04 --rules-dir {source} --version {version} --format json {TERMS}");
        folder.run(&arguments).exits(0).json()["releases"][0]["remarks"].to_string()
    };
    let same_draft = remarks("mine", "2.1.0");
    assert!(same_draft.contains("mpe-based is still exempt") && !same_draft.contains("undoes"), "{same_draft}");
    folder.run("rules export fresh").exits(0);
    let fresh_draft = remarks("fresh", "2.2.0");
    assert!(
        fresh_draft.contains("undoes changes of version 2.1.0") && fresh_draft.contains("0.5 → 1"),
        "{fresh_draft}"
    );
}

#[test]
fn a_failure_under_a_house_limit_is_not_put_down_to_the_regulation() {
    let folder = with_tighter_release("2020-01-01");
    folder.run(&format!("report {ROUTER} --rules-dir shared -o exhibit.md")).exits(1);
    assert!(folder.read("exhibit.md").contains("fails “Calculated power density” as a house rule"));
    folder.run("rules show d04 --rules-dir shared").says("Its result is a house rule where it uses");
}

#[test]
fn solve_names_the_cap_that_binds() {
    let folder = Folder::new();
    let cap = "rules: { house-cap: { given: { EIRP: average_eirp in mW }, cap: EIRP <= 80 } }";
    folder.write("house.yaml", format!("format: 1\nid: house\nversion: 1.0.0\ninclude: [d04]\n{cap}\n"));
    let solved = folder.run("solve --for power --frequency 2450MHz --gain 0dBi --distance 20cm --rules house.yaml");
    solved.exits(0).says("80").says("house-cap");
}
