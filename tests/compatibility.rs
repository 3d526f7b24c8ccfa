//! Every release still gives the answers that were recorded from the earlier ones.

#[path = "release-5093741/program.rs"]
mod program_for_5093741;
#[path = "format-1/program.rs"]
mod program_for_d0762e1;

use serde_json::Value;

use crate::server::Server;
use crate::support::*;

/// The place of the first thing in `old` that `new` has lost or changed. Fields and items may have been added.
fn loss(old: &Value, new: &Value) -> Option<String> {
    let is_kept = match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            let of_field = |(key, old)| {
                new.get(key).map_or(Some(" is gone".to_owned()), |new| loss(old, new)).map(|it| format!(".{key}{it}"))
            };
            return old.iter().find_map(of_field);
        }
        (Value::Array(old), Value::Array(new)) => {
            let mut rest = new.iter();
            let at = old.iter().position(|old| !rest.any(|new| loss(old, new).is_none()))?;
            return Some(format!("[{at}]{}", new.get(at).and_then(|new| loss(&old[at], new)).unwrap_or_default()));
        }
        (Value::Number(old), Value::Number(new)) => {
            let [old, new] = [old, new].map(|number| number.as_f64().unwrap());
            (old - new).abs() <= 1e-12 * old.abs()
        }
        _ => match old.as_str() {
            Some("?") => new.is_string(),
            Some("?number") => new.is_number(),
            Some("?bool") => new.is_boolean(),
            _ => old == new,
        },
    };
    (!is_kept).then(|| format!(" was {old} and is {new}"))
}

/// A rules folder as an earlier release exported it, with the edits of the case.
fn exported(wanted: &Value) -> Folder {
    let texts = |list: &Value| -> Vec<String> { serde_json::from_value(list.clone()).unwrap() };
    let version = wanted["version"].as_str().unwrap();
    let folder = Folder::with_old_rules(version, &wanted.get("only").map_or_else(|| old_rule_files(version), texts));
    for edit in wanted["edits"].as_array().unwrap().iter().map(texts) {
        folder.edit(&format!("mine/{}", edit[0]), &edit[1], &edit[2]);
    }
    folder
}

#[test]
fn commands_and_routes_give_the_answers_of_d0762e1() {
    assert_recorded_answers("tests/format-1");
}

#[test]
fn commands_routes_and_rules_folders_give_the_answers_of_5093741() {
    assert_recorded_answers("tests/release-5093741");
}

fn assert_recorded_answers(home: &str) {
    let (server, folder) = (Server::start(""), Folder::new());
    let mut losses = Vec::new();
    for line in std::fs::read_to_string(format!("{home}/recorded.jsonl")).unwrap().lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let name = case["route"].as_str().or(case["command"].as_str()).unwrap();
        let run = if case["route"].is_string() {
            server.call(name, &case["request"])
        } else {
            let rules = case.get("folder").map(exported);
            let path = rules.as_ref().map(|rules| rules.path().join("mine")).unwrap_or_default();
            let arguments =
                name.replace("OUT", &folder.path().to_string_lossy()).replace("FOLDER", &path.to_string_lossy());
            finish(command(&arguments).current_dir(home), b"")
        };
        let answers = serde_json::Deserializer::from_str(&run.out).into_iter::<Value>().map_while(Result::ok);
        let texts = case["says"].as_array().into_iter().flatten().map(|text| text.as_str().unwrap());
        let found = (loss(&case["exit"], &run.code.into()).map(|it| format!("the code{it}")).into_iter())
            .chain(case.get("json").and_then(|old| loss(old, &answers.collect())))
            .chain(texts.filter(|text| !run.out.contains(text)).map(|text| format!("{text} is gone")));
        losses.extend(found.map(|it| format!("{name} {}: {it}", case["folder"])));
    }
    assert!(losses.is_empty(), "{}", losses.join("\n"));
}

#[test]
fn a_lost_field_a_changed_figure_and_a_changed_type_are_each_noticed() {
    let old = serde_json::json!({ "checks": [{ "limit": 3.0, "title": "?" }] });
    let with = |checks: &str| loss(&old, &serde_json::from_str(&format!(r#"{{ "checks": [{checks}] }}"#)).unwrap());
    assert_eq!(with(r#"{ "new": 1 }, { "limit": 3, "title": "Any", "more": 1 }"#), None);
    for checks in ["", r#"{ "limit": 3 }"#, r#"{ "limit": 3.01, "title": "A" }"#, r#"{ "limit": 3, "title": null }"#] {
        assert!(with(checks).is_some(), "{checks}");
    }
}
