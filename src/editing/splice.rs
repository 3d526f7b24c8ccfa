//! Replaces one value or one entry of a YAML file, and leaves every other byte.

use std::ops::Range;

use serde_json::Value;

use crate::base::error::{Place, Problem, Source};
use crate::base::yaml::{self, Content, Node};

pub(super) fn span(node: &Node) -> Range<usize> {
    if let Place::Span(_, range) = &node.place { range.clone() } else { 0..0 }
}

/// Every key and every plain value, in the order written.
pub(super) fn scalars(node: &Node) -> Vec<&Node> {
    match &node.content {
        Content::Empty => Vec::new(),
        Content::Text(_) => vec![node],
        Content::List(items) => items.iter().flat_map(scalars).collect(),
        Content::Map(entries) => entries.iter().flat_map(|(key, value)| [key, value]).flat_map(scalars).collect(),
    }
}

pub(super) fn parsed(path: &str, text: &str) -> Result<Node, Problem> {
    yaml::parse(&Source::new(path, text))
}

pub(super) fn only_as_text() -> Problem {
    Problem::new("this cannot be changed in place, as the file is laid out", "edit the file's text")
}

/// A value that reads as this very text wherever it stands.
pub(super) fn scalar(text: &str) -> String {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let is_plain = text.starts_with(char::is_alphanumeric)
        && text.chars().all(|c| c.is_alphanumeric() || " ._-+*/^()<=>%".contains(c))
        && !text.eq_ignore_ascii_case("null");
    if is_plain { text } else { Value::from(text).to_string() }
}

/// The text with a new value for the scalar at this place among `scalars`. It is read back, so that nothing else can
/// have changed.
pub(super) fn with_scalar(path: &str, text: &str, index: usize, new: &str) -> Result<String, Problem> {
    let texts = |root: &Node| scalars(root).into_iter().map(|node| node.text().to_owned()).collect::<Vec<_>>();
    let (root, new) = (parsed(path, text)?, new.split_whitespace().collect::<Vec<_>>().join(" "));
    let own = span(scalars(&root).get(index).ok_or_else(only_as_text)?);
    let own = own.start..own.start + text[own].trim_end().len();
    let mut wanted = texts(&root);
    wanted[index].clone_from(&new);
    [new.clone(), Value::from(new).to_string()]
        .into_iter()
        .map(|spelling| format!("{}{spelling}{}", &text[..own.start], &text[own.end..]))
        .find(|text| parsed(path, text).is_ok_and(|root| texts(&root) == wanted))
        .ok_or_else(only_as_text)
}

/// The whole lines of the entry that begins with this key, and its indentation. Nothing if it is within braces.
pub(super) fn lines_of(text: &str, key: &Node) -> Option<(Range<usize>, usize)> {
    let start = text[..span(key).start].rfind('\n').map_or(0, |at| at + 1);
    let indent = span(key).start - start;
    let (mut end, mut at) = (start, start);
    for (index, line) in text[start..].split_inclusive('\n').enumerate() {
        at += line.len();
        let content = line.trim_start();
        match line.len() - content.len() > indent || index == 0 {
            _ if content.is_empty() || content.starts_with('#') => {}
            true => end = at,
            false => break,
        }
    }
    text[start..span(key).start].trim().is_empty().then_some((start..end, indent))
}

/// The lines of one entry at the margin. A list has one item on each line.
pub(super) fn entry(name: &str, value: &Value) -> String {
    match value {
        Value::Array(items) if items.iter().any(|item| !item.is_string() || flow(item).len() > 20) => {
            format!("{name}:\n{}", items.iter().map(|item| format!("  - {}\n", flow(item))).collect::<String>())
        }
        _ => format!("{name}: {}\n", flow(value)),
    }
}

fn flow(value: &Value) -> String {
    match value {
        Value::String(text) if text.split_whitespace().eq(text.split(' ')) => scalar(text),
        Value::Array(items) => format!("[{}]", items.iter().map(flow).collect::<Vec<_>>().join(", ")),
        Value::Object(entries) => {
            let entries: Vec<_> = entries.iter().map(|(key, it)| format!("{}: {}", scalar(key), flow(it))).collect();
            format!("{{ {} }}", entries.join(", "))
        }
        other => other.to_string(),
    }
}
