//! Open doubts as a device file holds them, so that none is lost when a table becomes a file.

use serde_json::{Value, json};

use super::doubt::{Answer, Change, Doubt};
use super::file::groups;
use super::model::{Device, Entry};
use crate::base::error::Problem;
use crate::base::yaml::Node;

pub(super) fn read(root: &Node) -> Result<Vec<Doubt>, Problem> {
    let text = |node: &Node, key| node.text_of(key).unwrap_or_default();
    let answer = |node: &Node| Answer {
        meaning: text(node, "meaning"),
        changes: Vec::new(),
        groups: node.get("simultaneous").map(groups),
        is_incomplete: node.flag("incomplete"),
    };
    let doubt = |node: &Node| {
        let answers: Vec<_> = node.items_of("readings").iter().map(answer).collect();
        if answers.is_empty() {
            return Err(node.problem("this doubt has no readings", "list them, or remove the doubt"));
        }
        let code = node.text_of("code").unwrap_or_else(|| "doubt".to_owned());
        Ok(Doubt {
            code,
            at: text(node, "at"),
            question: text(node, "question"),
            settle: text(node, "settle"),
            answers,
        })
    };
    let mut doubts: Vec<_> = root.items_of("doubts").iter().map(doubt).collect::<Result<_, _>>()?;
    for (row, transmitter) in root.items_of("transmitters").iter().enumerate() {
        for node in transmitter.items_of("if_read_as") {
            let index = |key| text(node, key).parse::<usize>().ok()?.checked_sub(1);
            let found =
                index("doubt").zip(index("reading")).and_then(|(doubt, it)| doubts.get_mut(doubt)?.answers.get_mut(it));
            let none =
                || node.problem("there is no such reading", "count `doubt` and `reading` from 1, as under `doubts`");
            found.ok_or_else(none)?.changes.extend(changes(node)?.into_iter().map(|change| (row, change)));
        }
    }
    Ok(doubts)
}

fn changes(node: &Node) -> Result<Vec<Change>, Problem> {
    let mut changes: Vec<_> = Entry::all(node.entries_of("set")).into_iter().map(Change::Set).collect();
    changes.extend(node.items_of("unset").iter().map(|key| Change::Unset(key.text().to_owned())));
    changes.extend(node.text_of("radio").map(Change::Radio));
    changes.extend(node.flag("leave_out").then_some(Change::LeaveOut));
    if let Some(raise) = node.get("raise_db") {
        let decibels = raise.text().parse().ok().filter(|decibels: &f64| decibels.is_finite());
        changes.push(Change::Raise(decibels.ok_or_else(|| raise.problem("this is no number", "write it like 3.01"))?));
    }
    Ok(changes)
}

impl Device {
    /// Adds `doubts` to a device file, and `if_read_as` to its transmitters. `written` gives an entry's key and text.
    pub(crate) fn store_doubts(&self, file: &mut Value, written: impl Fn(&Entry) -> (String, String)) {
        let reading = |answer: &Answer| {
            let mut reading = json!({ "meaning": answer.meaning });
            if let Some(groups) = &answer.groups {
                reading["simultaneous"] =
                    groups.iter().map(|it| it.iter().map(Node::to_json).collect::<Value>()).collect();
            }
            if answer.is_incomplete {
                reading["incomplete"] = true.into();
            }
            reading
        };
        let doubt = |Doubt { code, at, question, settle, answers }: &Doubt| {
            let readings: Vec<_> = answers.iter().map(reading).collect();
            json!({ "code": code, "at": at, "question": question, "settle": settle, "readings": readings })
        };
        file["doubts"] = self.doubts.iter().map(doubt).collect();
        for (doubt, Doubt { answers, .. }) in self.doubts.iter().enumerate() {
            for (reading, answer) in answers.iter().enumerate() {
                for changes in answer.changes.chunk_by(|a, b| a.0 == b.0) {
                    let mut item = json!({ "doubt": doubt + 1, "reading": reading + 1 });
                    for (_, change) in changes {
                        match change {
                            Change::Set(entry) => {
                                let (key, text) = written(entry);
                                item["set"][key] = text.into();
                            }
                            Change::Unset(key) => push(&mut item["unset"], key.as_str().into()),
                            Change::Raise(decibels) => item["raise_db"] = (*decibels).into(),
                            Change::Radio(name) => item["radio"] = name.as_str().into(),
                            Change::LeaveOut => item["leave_out"] = true.into(),
                        }
                    }
                    push(&mut file["transmitters"][changes[0].0]["if_read_as"], item);
                }
            }
        }
    }
}

fn push(list: &mut Value, item: Value) {
    match list {
        Value::Array(items) => items.push(item),
        _ => *list = json!([item]),
    }
}
