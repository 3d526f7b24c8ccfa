//! A canonical text of what a pack says, and the hashes of that text.
//!
//! Exhibits print these hashes and reviews store them, so the canonical text must stay the same in every release.

use super::band_sections::sections_of;
use super::bands;
use super::format::PACK;
use super::load::{PackFile, definitions};
use crate::base::digest;
use crate::base::shape::{Purpose, Record, Shape};
use crate::base::yaml::Node;

/// The sections of a pack file that can change a result.
const SECTIONS: [&str; 11] = [
    "units",
    "inputs",
    "parameters",
    "assumes",
    "outputs",
    "solving",
    "definitions",
    "rules",
    "group_rules",
    "bands",
    "services",
];
/// The keys under which the order of the entries matters.
const ORDERED: [&str; 4] = ["rules", "group_rules", "cases", "assumes"];

/// The hash of all that can change a result, whichever file it is in.
pub(super) fn of_rules(files: &[PackFile]) -> String {
    digest::of(sections(files, Purpose::Result))
}

/// The same, together with the dates, the citations and all that says how the rules were checked.
pub(super) fn of_rules_and_sources(files: &[PackFile]) -> String {
    let of_file =
        |file: &PackFile, key| Some(canonical(&PACK.key(key)?.shape, key, file.node.get(key)?, Purpose::Source));
    let reviews = files.iter().filter_map(|file| of_file(file, "reviews"));
    digest::of_parts(
        [sections(files, Purpose::Source)].into_iter().chain(of_file(&files[0], "effective")).chain(reviews),
    )
}

fn sections(files: &[PackFile], widest: Purpose) -> String {
    let with_bands: Vec<_> = files.iter().filter_map(sections_of).collect();
    let section = |name: &str| {
        let Shape::Map(shape) = &PACK.key(name)?.shape else { return None };
        let entries: Vec<_> = match name {
            "definitions" => definitions(files),
            _ if bands::SECTIONS.contains(&name) => with_bands.iter().flat_map(|node| node.entries_of(name)).collect(),
            _ => files.iter().flat_map(|file| file.node.entries_of(name)).collect(),
        };
        (!entries.is_empty()).then(|| format!("{name}{}", named_entries(shape, name, entries, widest)))
    };
    SECTIONS.into_iter().filter_map(section).collect()
}

/// The value of `key`, without the keys whose purpose is beyond `widest`.
pub(super) fn canonical(shape: &Shape, key: &str, node: &Node, widest: Purpose) -> String {
    match shape {
        Shape::List(item) => {
            let items: Vec<_> = node.items().iter().map(|node| canonical(item, key, node, widest)).collect();
            format!("[{}]", items.join(","))
        }
        Shape::Map(value) => named_entries(value, key, node.entries(), widest),
        Shape::Record(record) | Shape::TextOr(record) if node.is_map() => of_record(record, node, widest, &[]),
        Shape::Flag => node.text().to_lowercase(),
        _ => scalar(node.text()),
    }
}

/// `left_out` names further keys to leave out.
pub(super) fn of_record(record: &Record, node: &Node, widest: Purpose, left_out: &[&str]) -> String {
    let field = |(key, value): &(Node, Node)| {
        let key = record.key(key.text()).filter(|key| key.purpose <= widest && !left_out.contains(&key.name))?;
        let is_unset = value.is_empty() || matches!(key.shape, Shape::Flag) && !node.flag(key.name);
        (!is_unset).then(|| (key.name, canonical(&key.shape, key.name, value, widest)))
    };
    let mut fields: Vec<_> = node.entries().iter().filter_map(field).collect();
    // A formula or a condition means the same in its short form.
    if let [("formula" | "when", _)] = fields[..] {
        return fields.remove(0).1;
    }
    fields.sort();
    let fields: Vec<_> = fields.into_iter().map(|(key, value)| format!("{key}:{value}")).collect();
    format!("{{{}}}", fields.join(","))
}

fn named_entries<'n>(
    shape: &Shape,
    key: &str,
    entries: impl IntoIterator<Item = &'n (Node, Node)>,
    widest: Purpose,
) -> String {
    let entry =
        |(name, value): &(Node, Node)| format!("{}:{}", scalar(name.text()), canonical(shape, "", value, widest));
    let mut entries: Vec<_> = entries.into_iter().map(entry).collect();
    if !ORDERED.contains(&key) {
        entries.sort();
    }
    format!("{{{}}}", entries.join(","))
}

/// Its words, numbers and signs with one space between them, and with no zeros at the end of a decimal fraction. The
/// length comes first, so that no text can look like the structure around it.
fn scalar(text: &str) -> String {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
    let (mut spaced, mut rest) = (String::with_capacity(2 * text.len()), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let end =
            if is_in_word(first) { rest.find(|c| !is_in_word(c)).unwrap_or(rest.len()) } else { first.len_utf8() };
        let token = &rest[..end];
        let is_decimal =
            token.matches('.').count() == 1 && token.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
        spaced.push_str(if is_decimal { token.trim_end_matches('0').trim_end_matches('.') } else { token });
        spaced.push(' ');
        rest = rest[end..].trim_start();
    }
    format!("{}'{spaced}", spaced.len())
}
