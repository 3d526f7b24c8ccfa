//! Inputs that could be misread. Each has a twin on the other side of the limit, so that refusing is no fix.

use serde_json::Value;

use crate::support::*;

/// What is wrong with a run, if anything. `must` is a verdict, `pass`, `not pass`, `refuse` or `not refuse`.
fn fault(title: &str, must: &str, run: &Run) -> Option<String> {
    let verdict = serde_json::from_str::<Value>(&run.out).unwrap_or_default()["verdict"].take();
    let holds = match must {
        "pass" => run.code == 0,
        "not pass" => run.code == 1 || run.code == 2 && run.err.starts_with("error:"),
        "not refuse" => run.code < 2,
        "refuse" => run.code == 2,
        _ => verdict == must,
    };
    (!holds).then(|| format!("{title}: {verdict} {}, and not `{must}`", run.err))
}

/// `twin` is `old => new`.
fn faults(name: &str, text: &str, command: &str, must: &str, twin: &str) -> Vec<String> {
    let (old, new) = twin.split_once(" => ").unwrap();
    assert!(text.contains(old), "no `{old}` in {text}");
    let other = if ["exempt", "compliant"].contains(&must) { "not pass" } else { "pass" };
    let folder = Folder::new();
    let of =
        |text: &str, must| fault(text, must, &folder.write(name, text).run(&format!("{command} {name} --format json")));
    of(text, must).into_iter().chain(of(&text.replace(old, &new.replace("\\n", "\n")), other)).collect()
}

#[test]
fn each_known_misreading_and_its_twin() {
    let mut wrong = Vec::new();
    let lines = |folder| {
        let records = csv::Reader::from_path(format!("tests/data/{folder}/expected.csv")).unwrap().into_records();
        records.map(move |line| (folder, line.unwrap()))
    };
    for (folder, line) in lines("readings").chain(lines("figures")) {
        let (path, command, must) = (format!("tests/data/{folder}/{}", &line[0]), &line[1], &line[2]);
        match &line[3] {
            "" => wrong.extend(fault(&path, must, &run(&format!("{command} {path} --format json")))),
            twin => wrong.extend(faults(&line[0], &std::fs::read_to_string(path).unwrap(), command, must, twin)),
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

/// Each case begins with `=== title | flags | must | twin`.
#[test]
fn the_same_kinds_in_other_words() {
    let mut wrong = Vec::new();
    for path in files_in("tests/readings") {
        for case in std::fs::read_to_string(path).unwrap().split("\n=== ").skip(1) {
            let (head, table) = case.split_once('\n').unwrap();
            let [_, flags, must, twin] = head.split(" | ").collect::<Vec<_>>()[..] else { panic!("{head}") };
            wrong.extend(faults("pasted", table, &format!("check {flags}"), must, twin));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

const CEILING: &str =
    "Mode,Frequency (MHz),Power (dBm),Ceiling (dBm),Gain (dBi),Distance (mm)\nA,2480,3,8,0,5\nB,2480,0,1,0,5";

#[test]
fn a_doubt_says_where_it_is_what_each_answer_gives_and_how_to_settle_it() {
    let result = pipe("check - --format json", CEILING).exits(1).json();
    let doubt = &result["doubts"][0];
    assert_eq!((&doubt["at"], &doubt["decides"]), (&"standard input, column D".into(), &true.into()));
    assert_eq!(column(&doubt["readings"], "verdict"), ["exempt", "evaluation-required", "evaluation-required"]);
    assert_eq!(column(&result["transmitters"], "verdict"), ["incomplete", "exempt"]);
    let flag = doubt["settle"].as_str().unwrap().split('"').nth(1).unwrap();
    assert_eq!(
        pipe(&format!("check - --format json --column \"{flag}\""), CEILING).exits(0).json()["doubts"],
        serde_json::json!([])
    );
}

#[test]
fn every_command_keeps_the_promise() {
    // 8 dBm is excluded under v06, so the doubt decides under D04 only.
    let compared = pipe("compare - --format json", CEILING).exits(1).json();
    assert_eq!(column(&compared["results"], "verdict"), ["exempt", "incomplete"]);
    assert_eq!(compared["doubts"][0]["decides"], true);
    pipe("batch -", CEILING).exits(1).says("A,incomplete,").says("What is `Ceiling (dBm)`?").says("B,exempt,");
    // 6.31 mW is the threshold at 2480 MHz and 7.78 mm, by the formula of 1.1307(b)(3)(i)(B).
    let solved = pipe("solve - --for distance --format json", CEILING).json();
    assert_prints(&solved["transmitters"][0]["min_distance_mm"], "7.78");
    let folder = Folder::new();
    folder.write("a.csv", CEILING).run("report a.csv -o a.md").exits(1);
    assert!(folder.read("a.md").contains("Ceiling (dBm)") && folder.read("a.md").contains("does not show compliance"));
}

#[test]
fn a_long_batch_follows_new_headings_and_refuses_a_late_note() {
    let rows = |count| "A,2480,1,0,5\n".repeat(count);
    let first = format!("Mode,Frequency (MHz),Power (mW),Gain (dBi),Distance (mm)\n{}", rows(30_000));
    let second = format!("{first}Mode,Frequency (MHz),Power (W),Gain (dBi),Distance (mm)\n{}", rows(20_000));
    let run = pipe("batch -", second).exits(1);
    assert_eq!([",exempt,", ",evaluation-required,"].map(|it| run.out.matches(it).count()), [30_000, 20_000]);
    pipe("batch -", format!("{first}Note: the tolerance is ±6 dB")).exits(2).says("written already");
}

#[test]
fn a_row_of_a_batch_may_stand_for_all_the_bands_in_its_name() {
    // 0.629 mW/cm² is under the limit of 1 at 1850 MHz, and over that of 0.466 at 699 MHz.
    let table = "Name,Frequency (MHz),EIRP (dBm),Distance (cm)\nLTE B2/12,1850,35,20\nLTE B2,1850,35,20";
    pipe("batch - --rules mpe", table).exits(1).says("LTE B2/12,incomplete,").says("LTE B2,compliant,");
}

const HEADINGS: &str = "Name,Frequency (MHz),Power (dBm),Gain (dBi),Distance (mm)";

#[test]
fn a_late_note_is_refused_whatever_follows_it() {
    let first = format!("{HEADINGS}\n{}", "A,2450,3,0,5\n".repeat(4100));
    for note in ["Note: all powers have a tolerance of +2 dB", "Tune-up tolerance: 2 dB", "Note: antenna gain is 6 dBi"]
    {
        for after in ["", "Z,2450,0,0,5", &format!("{HEADINGS}\nZ,2450,0,0,5")] {
            // With headings under it, a bare label and value is their caption.
            if note.starts_with("Note") || !after.starts_with("Name") {
                let run = pipe("batch -", format!("{first}{note}\n{after}")).exits(2).says("written already");
                assert_eq!(run.out.lines().count(), 4101 + usize::from(!after.is_empty()), "{note} {after}");
            }
        }
    }
}

#[test]
fn a_column_is_weighed_though_its_first_figure_comes_late() {
    for (heading, cell) in [("Chains", "2"), ("Ceiling (dBm)", "6"), ("Offset (dB)", "3")] {
        let first = format!("{HEADINGS},{heading}\n{}", "A,2450,3,0,5,\n".repeat(4100));
        let run = pipe("batch -", format!("{first}Z,2450,3,0,5,{cell}")).exits(1);
        assert_eq!([",exempt,", "Z,incomplete,"].map(|it| run.out.matches(it).count()), [4100, 1], "{heading}");
    }
}

#[test]
fn a_row_that_cannot_be_read_is_an_error_wherever_it_stands() {
    let marks = ["#N/A", "#REF!", "TBD", "?"].map(|mark| format!("B,{mark},{mark},{mark},{mark}"));
    let pasted = ["B\t2450\t30\t0\t5", "B 2450 30 0 5,,,,", "B;2450;30;0;5", "\"B,2450,30,0,5\""].map(str::to_owned);
    for bad in marks.iter().chain(&pasted) {
        for (before, after) in [(0, 3), (3, 0), (3, 3), (2500, 3500), (4100, 3)] {
            let [above, below] = [before, after].map(|count| "A,2450,3,0,5\n".repeat(count));
            let table = format!("{HEADINGS}\n{above}{bad}\n{below}");
            let run = pipe("batch -", table.clone()).exits(2);
            let counts = [",exempt,", ",error,"].map(|it| run.out.matches(it).count());
            assert_eq!(counts, [before + after, 1], "{bad} after {before}");
            if before < 10 {
                pipe("check -", table).exits(2).says(&format!("line {}", before + 2));
            }
        }
    }
}

#[test]
fn a_batch_whose_reader_goes_away_does_not_pass() {
    let folder = Folder::new();
    folder.write("a.csv", format!("Frequency (MHz),Power (mW)\n{}", "2480,0.5\n".repeat(100_000)));
    let mut batch = command("batch a.csv");
    let mut child = batch.current_dir(folder.path()).stdout(std::process::Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn an_upper_bound_in_a_note_is_no_distance() {
    let table = "Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nWi-Fi,2450,20,0\n\nNote: the separation distance is";
    for bound in ["<", "≤", "less than", "up to", "below"] {
        pipe("check -", format!("{table} {bound} 20 cm")).exits(1).says("Add `distance`");
    }
    for bound in [">", "at least", "not less than", "more than"] {
        pipe("check -", format!("{table} {bound} 20 cm")).exits(0);
    }
}
