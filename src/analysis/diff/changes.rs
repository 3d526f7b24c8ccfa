//! Lists the differences between what two packs say.

use std::collections::HashMap;

use serde::Serialize;

use super::meaning::Item;
use crate::base::error::Place;

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Kind {
    Added,
    Removed,
    Changed,
}

#[derive(Serialize)]
pub(crate) struct Change {
    pub kind: Kind,
    /// The way to it: rule, step and row.
    pub what: String,
    pub old: Option<String>,
    pub new: Option<String>,
    /// In the new pack, unless it was removed.
    #[serde(flatten)]
    pub place: Place,
}

impl std::fmt::Display for Change {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let action = match self.kind {
            Kind::Added => "Added",
            Kind::Removed => "Removed",
            Kind::Changed => "Changed",
        };
        let texts: Vec<_> = self.old.iter().chain(&self.new).map(String::as_str).collect();
        write!(f, "{action} {}{}{}", self.what, if texts.is_empty() { "" } else { ": " }, texts.join(" → "))
    }
}

pub(super) fn between(old: &[Item], new: &[Item]) -> Vec<Change> {
    let mut changes = Vec::new();
    compare("", old, new, &mut changes);
    changes
}

fn compare(path: &str, old: &[Item], new: &[Item], changes: &mut Vec<Change>) {
    let partners = partners(old, new);
    let what = |label: &str| if path.is_empty() { label.to_owned() } else { format!("{path}, {label}") };
    let text = |text: &str| Some(text.to_owned()).filter(|text| !text.is_empty());
    let mut is_kept = vec![false; old.len()];
    partners.iter().flatten().for_each(|&index| is_kept[index] = true);
    for (item, _) in old.iter().zip(is_kept).filter(|(_, is_kept)| !is_kept) {
        let (what, place) = (what(&item.label()), item.place.clone());
        changes.push(Change { kind: Kind::Removed, what, old: text(&item.summary()), new: None, place });
    }
    let mut latest: HashMap<&str, usize> = HashMap::new();
    for (item, partner) in new.iter().zip(&partners) {
        let mut note = |kind, label: &str, old: &str, new: &str| {
            changes.push(Change { kind, what: what(label), old: text(old), new: text(new), place: item.place.clone() });
        };
        let Some(index) = *partner else {
            note(Kind::Added, &item.label(), "", &item.summary());
            continue;
        };
        let before = &old[index];
        if before.name != item.name {
            note(Kind::Changed, &item.kind, &before.name, &item.name);
        }
        if before.text != item.text {
            note(Kind::Changed, &item.label(), &before.text, &item.text);
        }
        if let Some(ahead) = latest.insert(&item.kind, index).filter(|&ahead| item.is_ordered() && ahead > index) {
            let other = old[ahead].label();
            note(Kind::Changed, &item.label(), &format!("before {other}"), &format!("after {other}"));
        }
        compare(&what(&item.label()), &before.parts, &item.parts, changes);
    }
}

/// For each new item, the old one that it is a version of. A condition is its own name, so where a list has as many
/// left over on both sides, those are taken to have been edited.
fn partners(old: &[Item], new: &[Item]) -> Vec<Option<usize>> {
    let mut by_label: HashMap<_, Vec<_>> = HashMap::new();
    old.iter().enumerate().rev().for_each(|(index, item)| by_label.entry(item.label()).or_default().push(index));
    let mut partners: Vec<_> = new.iter().map(|item| by_label.get_mut(&item.label())?.pop()).collect();
    for kind in ["row", "case", "applies when", "warns when", "refuses when"] {
        let mut left: Vec<_> = by_label.values().flatten().copied().filter(|&index| old[index].kind == kind).collect();
        left.sort_unstable();
        let lone: Vec<_> =
            (0..new.len()).filter(|&index| partners[index].is_none() && new[index].kind == kind).collect();
        if left.len() == lone.len() {
            lone.into_iter().zip(left).for_each(|(index, partner)| partners[index] = Some(partner));
        }
    }
    partners
}
