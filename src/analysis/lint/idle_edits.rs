//! Finds the edits to users' files that change no verdict, by taking each back in turn.

use std::collections::HashSet;

use crate::analysis::diff::has_witness;
use crate::assess::{Case, Examiner};
use crate::base::error::{Place, Problem};
use crate::base::yaml::{Content, Node};
use crate::pack::{Pack, PackFile};

/// Each search that finds nothing takes seconds.
const MOST_FINDINGS: usize = 5;
const MOST_EDITS: usize = 100;
/// Keys whose entries are named by the writer.
const SECTIONS: [&str; 8] = ["inputs", "parameters", "definitions", "rules", "group_rules", "steps", "table", "cases"];
const DECIDING_KEYS: [&str; 17] = [
    "lookup",
    "given",
    "applies",
    "test",
    "cap",
    "grants",
    "otherwise",
    "overrides",
    "formula",
    "on_edge",
    "outside",
    "each_source",
    "each_pair",
    "among",
    "unit",
    "default",
    "optional",
];

/// The keys that lead to an edit, and what stood there before.
struct Edit<'f> {
    keys: Vec<&'f str>,
    before: Option<&'f (Node, Node)>,
    place: &'f Place,
}

/// An edit to a shared file has an effect if it has one in any of the packs.
pub(crate) fn idle_edits(packs: &[&Pack]) -> Vec<Problem> {
    let (mut seen, mut findings) = (HashSet::new(), Vec::new());
    let files = packs.iter().flat_map(|pack| &pack.files).filter(|file| !file.is_built_in);
    for file in files.filter(|file| seen.insert(&file.source.name)) {
        let nothing = Node { place: file.node.place.clone(), content: Content::Empty };
        let original = file.original().map_or(nothing, |original| original.node);
        let mut edits = Vec::new();
        gather(&original, &file.node, &[], false, &mut edits);
        for edit in edits.iter().take(MOST_EDITS) {
            let users = packs.iter().filter(|pack| pack.files.iter().any(|own| own.source.name == file.source.name));
            if findings.len() < MOST_FINDINGS && users.into_iter().all(|pack| is_idle(pack, file, edit)) {
                findings.push(finding(edit));
            }
        }
    }
    findings
}

fn finding(edit: &Edit<'_>) -> Problem {
    let problem = match (&edit.keys[..], edit.before) {
        ([_, rule], None) => Problem::new(
            format!("the rule `{rule}` has no effect: no device was found whose verdict it changes"),
            "check its range and its limit; a limit that must hold whatever else is met is written as `cap`",
        ),
        _ => Problem::new(
            "this edit has no effect: no device was found whose verdict it changes",
            "check that a rule reads it, that the rule's `applies` reaches it, and that no other rule decides first",
        ),
    };
    problem.at(edit.place)
}

/// `are_named` says that the keys at this level are the writer's own.
fn gather<'f>(old: &'f Node, new: &'f Node, path: &[&'f str], are_named: bool, edits: &mut Vec<Edit<'f>>) {
    let find = |node: &'f Node, key: &str| node.entries().iter().find(|(own, _)| own.text() == key);
    let removed = old.entries().iter().filter(|(key, _)| find(new, key.text()).is_none());
    for (key, _) in new.entries().iter().chain(removed) {
        let (name, keys) = (key.text(), [path, &[key.text()]].concat());
        let is_section = !are_named && SECTIONS.contains(&name);
        let (before, now) = (find(old, name), find(new, name));
        let place = now.map_or(&new.place, |(key, _)| &key.place);
        let names = |node: &'f Node| node.entries().iter().map(|(key, _)| key.text());
        match (before.map(|(_, it)| it), now.map(|(_, it)| it)) {
            _ if !are_named && !is_section && !DECIDING_KEYS.contains(&name) => {}
            (Some(old), Some(new)) if old.to_json() == new.to_json() => {}
            // Rows that are added, dropped or moved only load together.
            (Some(old), Some(new)) if ["table", "cases"].contains(&name) && !names(old).eq(names(new)) => {
                let changed = new.entries().iter().find(|(key, _)| find(old, key.text()).is_none());
                edits.push(Edit { keys, before, place: changed.map_or(place, |(key, _)| &key.place) });
            }
            (Some(old), Some(new)) if old.is_map() && new.is_map() && !["given", "lookup"].contains(&name) => {
                gather(old, new, &keys, is_section, edits);
            }
            (None, Some(rules)) if path.is_empty() && name.ends_with("rules") => {
                let added = rules.entries().iter().map(|(id, _)| (vec![name, id.text()], &id.place));
                edits.extend(added.map(|(keys, place)| Edit { keys, before: None, place }));
            }
            // A step, an input or a definition that is added and not read is a finding of its own.
            (None, _) if path.is_empty() || are_named && !path[path.len() - 1].ends_with("rules") => {}
            _ => edits.push(Edit { keys, before, place }),
        }
    }
}

fn taken_back(node: &Node, keys: &[&str], before: Option<&(Node, Node)>) -> Node {
    let mut entries = node.entries().to_vec();
    match (entries.iter().position(|(key, _)| key.text() == keys[0]), &keys[1..], before) {
        (Some(at), [], None) => drop(entries.remove(at)),
        (Some(at), [], Some(before)) => entries[at] = before.clone(),
        (Some(at), rest, _) => entries[at].1 = taken_back(&entries[at].1, rest, before),
        (None, ..) => entries.extend(before.cloned()),
    }
    Node { place: node.place.clone(), content: Content::Map(entries) }
}

fn is_idle(pack: &Pack, file: &PackFile, edit: &Edit<'_>) -> bool {
    let without = |own: &PackFile| match own.source.name == file.source.name {
        true => PackFile { node: taken_back(&own.node, &edit.keys, edit.before), ..own.clone() },
        false => own.clone(),
    };
    // If the pack does not load without it, another edit depends on it.
    let Ok(before) = Pack::compile(pack.files.iter().map(without).collect()) else { return false };
    let changed: Vec<_> =
        (0..pack.steps.len()).filter(|&step| before.program.steps.get(step) != pack.program.steps.get(step)).collect();
    let is_formula =
        !["grants", "otherwise", "overrides", "default", "optional"].iter().any(|key| edit.keys.contains(key));
    if changed.is_empty() && is_formula && before.steps.len() == pack.steps.len() {
        // It says the same in other words, as with a unit or brackets.
        return false;
    }
    let deciding = pack.deciding_steps();
    if before.steps.len() == pack.steps.len() && is_formula && !changed.iter().any(|step| deciding.contains(step)) {
        return true;
    }
    let is_whole_rule = edit.keys.len() == 2;
    (is_whole_rule || passing_examples(pack) == passing_examples(&before)) && !has_witness([&before, pack])
}

fn passing_examples(pack: &Pack) -> Vec<bool> {
    let examiner = Examiner::new(pack);
    Case::all(pack).iter().map(|case| examiner.run(case).is_ok()).collect()
}
