//! A record reproduces an exhibit's results by itself, and identifies the exhibit.

use crate::releases::with_tighter_release;
use crate::support::*;

/// A folder that holds only an exhibit and its record, under a house release that no longer exists.
fn filed(ending: &str) -> Folder {
    let (lab, archive) = (with_tighter_release("2020-01-01"), Folder::new());
    lab.write("device.yaml", std::fs::read("examples/VYY-DD1146H.yaml").unwrap());
    lab.run(&format!("report device.yaml --rules d04 --rules eu --rules-dir shared -o plain.{ending}"));
    lab.run(&format!(
        "report device.yaml --rules d04 --rules eu --rules-dir shared -o exhibit.{ending} --record record.json"
    ));
    let read = |name: &str| std::fs::read(lab.path().join(name)).unwrap();
    assert!(read(&format!("plain.{ending}")) == read(&format!("exhibit.{ending}")), "the record changed the exhibit");
    for name in [format!("exhibit.{ending}"), "record.json".to_owned()] {
        archive.write(&name, read(&name));
    }
    archive
}

#[test]
fn the_record_alone_gives_the_results_and_knows_its_exhibit() {
    let folder = filed("md");
    folder.run("verify record.json").exits(0).says("d04 2.0.0").says("eu-1999-519").says("No exhibit was checked");
    folder.run("verify record.json exhibit.md").exits(0).says("is the recorded one");
    for name in ["record.json", "exhibit.md"] {
        folder.write(name, folder.read(name).replace('\n', "\r\n"));
    }
    folder.run("verify record.json exhibit.md").exits(0);
    folder
        .edit("exhibit.md", "433.92", "433.93")
        .run("verify record.json exhibit.md")
        .exits(1)
        .says("not the recorded one");
    filed("docx").run("verify record.json exhibit.docx").exits(0);
}

#[test]
fn a_changed_result_or_input_is_a_difference_and_other_damage_is_refused() {
    let folder = filed("md");
    let good = folder.read("record.json");
    let verify = |text: &str| folder.write("record.json", text).run("verify record.json");
    verify(&good.replacen("\"verdict\": \"exempt\"", "\"verdict\": \"compliant\"", 1)).exits(1).says("`compliant`");
    verify(&good.replacen("\"distance\": \"0.5 cm\"", "\"distance\": \"0.6 cm\"", 1)).exits(1).says("was altered");
    verify(&good.replacen("exhibit.md", "another.md", 1)).exits(2).says("altered");
    verify(&good.replacen("100000: 0.5", "100000: 1.0", 1)).exits(2).says("altered");
    verify(&good[..good.floor_char_boundary(good.len() / 2)]).exits(2).says("damaged");
    verify(&good.replacen("\"rfexpo_record\": 1", "\"rfexpo_record\": 2", 1)).exits(2).says("newer version");
    for other in ["", "{}", &"[".repeat(100_000), &folder.read("exhibit.md")] {
        verify(other).exits(2).says("not a record");
    }
    std::fs::File::create(folder.path().join("huge")).unwrap().set_len(65 << 20).unwrap();
    folder.run("verify huge").exits(2).says("64 MiB");
}

#[test]
fn flags_tables_and_open_questions_are_recorded_as_they_were_assessed() {
    let folder = Folder::new();
    let out = folder.path().display();
    let inputs = files_in("tests/data/readings").into_iter().filter(|path| !path.ends_with("expected.csv"));
    let mut recorded = 0;
    for input in inputs.chain(["examples/smart-plug.yaml --power 20dBm --set reflection=4".to_owned()]) {
        let plain = run(&format!("check {input}"));
        run(&format!("report {input} -o {out}/exhibit.md --record {out}/record.json")).exits(plain.code);
        if plain.code != 2 {
            let verdict = plain.out.lines().last().unwrap().trim_start_matches("Verdict");
            folder.run("verify record.json exhibit.md").exits(0).says(verdict);
            recorded += 1;
        }
    }
    assert!(recorded > 30);
}

#[test]
fn a_record_replaces_neither_an_input_nor_the_exhibit() {
    let folder = Folder::new();
    let device = std::fs::read_to_string("examples/earbud.yaml").unwrap();
    folder.write("device.yaml", &device);
    for record in ["device.yaml", "./exhibit.md"] {
        folder.run(&format!("report device.yaml -o exhibit.md --record {record}")).exits(2);
    }
    assert!(folder.read("device.yaml") == device && !folder.path().join("exhibit.md").exists());
}
