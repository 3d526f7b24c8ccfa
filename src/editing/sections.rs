//! Sets an entry at the top level of a pack file.

use serde_json::Value;

use super::splice::{self, only_as_text, span};
use crate::base::error::{Place, Problem};
use crate::base::yaml::Node;
use crate::pack::PackFile;

/// The text of a pack file with a new value for a key. A key that it lacks goes under the key `after`, or else at the
/// end. A list is written with one item on each line.
///
/// The comments and the layout stay, unless the file is not laid out with one key on each line.
pub(super) fn with_entry(file: &PackFile, name: &str, value: &Value, after: Option<&str>) -> Result<String, Problem> {
    // A pasted file is read without its fence and its no-break spaces.
    let Place::Span(source, _) = &file.node.place else { return Err(only_as_text()) };
    let (text, root) = (&source.text, &file.node);
    let mut wanted = root.to_json();
    wanted[name] = value.clone();
    let entry = |name: &str| root.entries().iter().find(|(key, _)| key.text() == name);
    let lines = |(key, _): &(Node, Node)| splice::lines_of(text, key).map(|(lines, _)| lines);
    let in_place = match (entry(name), value) {
        (Some((_, old)), Value::String(new)) if !old.text().is_empty() => {
            Some(format!("{}{}{}", &text[..span(old).start], splice::scalar(new), &text[span(old).end..]))
        }
        (own, _) => {
            let end = || after.and_then(entry).map_or(Some(text.len()), |other| Some(lines(other)?.end));
            let range = own.map_or_else(|| end().map(|end| end..end), lines);
            let gap = if own.is_none() && after.is_none() { "\n\n" } else { "\n" };
            range.map(|range| {
                let (before, rest) = (&text[..range.start], &text[range.end..]);
                let before =
                    if range.is_empty() { before.trim_end_matches('\n').to_owned() + gap } else { before.to_owned() };
                format!("{before}{}{rest}", splice::entry(name, value))
            })
        }
    };
    let is_right = |text: &String| splice::parsed(&file.path, text).is_ok_and(|root| root.to_json() == wanted);
    let rewritten = || wanted.as_object().into_iter().flatten().map(|(key, value)| splice::entry(key, value)).collect();
    in_place.filter(is_right).or_else(|| Some(rewritten()).filter(is_right)).ok_or_else(only_as_text)
}
