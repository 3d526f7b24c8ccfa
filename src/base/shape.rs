//! The shape that a YAML file must have. One description serves the checks and the JSON Schema.

use super::error::Problem;
use super::suggestion::unknown;
use super::text::quoted;
use super::yaml::{Content, Node};

pub(crate) enum Shape {
    Text,
    Word(&'static [&'static str]),
    Flag,
    /// A list, or one item alone.
    List(&'static Shape),
    /// Names of the writer's choice.
    Map(&'static Shape),
    Record(&'static Record),
    /// A record that may have further keys, which its reader checks.
    Open(&'static Record),
    /// A record, or text as its short form.
    TextOr(&'static Record),
    /// The same, for a record that may have further keys.
    TextOrOpen(&'static Record),
}

pub(crate) struct Record {
    pub name: &'static str,
    /// In groups, so that records can share some.
    pub keys: &'static [&'static [Key]],
}

pub(crate) struct Key {
    pub name: &'static str,
    pub shape: Shape,
    pub required: bool,
    /// Another key that makes a required one needless.
    pub unless: Option<&'static str>,
    pub help: &'static str,
    pub purpose: Purpose,
}

/// What a key's value can affect.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Purpose {
    /// It can change a result. A key has this purpose unless it is declared with another.
    Result,
    /// It says where a rule comes from, and how that was checked.
    Source,
    /// It is text for a reader, an example, or a word by which a document is read.
    Wording,
}

pub(crate) const fn required(name: &'static str, shape: Shape, help: &'static str) -> Key {
    Key { name, shape, required: true, unless: None, help, purpose: Purpose::Result }
}

pub(crate) const fn required_unless(other: &'static str, name: &'static str, shape: Shape, help: &'static str) -> Key {
    Key { name, shape, required: true, unless: Some(other), help, purpose: Purpose::Result }
}

pub(crate) const fn optional(name: &'static str, shape: Shape, help: &'static str) -> Key {
    Key { name, shape, required: false, unless: None, help, purpose: Purpose::Result }
}

impl Key {
    pub const fn source(mut self) -> Self {
        self.purpose = Purpose::Source;
        self
    }

    pub const fn wording(mut self) -> Self {
        self.purpose = Purpose::Wording;
        self
    }
}

impl Shape {
    /// Adds a problem for each way in which `node`, found under the key `name`, departs from this shape.
    pub fn check(&self, name: &Node, node: &Node, problems: &mut Vec<Problem>) {
        match (self, &node.content) {
            (Self::Text | Self::TextOr(_) | Self::TextOrOpen(_), Content::Text(_)) => {}
            (Self::Word(words), Content::Text(word)) if words.contains(&word.as_str()) => {}
            (Self::Word(words), Content::Text(word)) => {
                problems.push(unknown("choice", word, *words).about(name.text()).at(&node.place));
            }
            (Self::Flag, Content::Text(word)) if ["true", "false"].contains(&word.to_lowercase().as_str()) => {}
            (Self::List(item), _) => node.items().iter().for_each(|node| item.check(name, node, problems)),
            (Self::Map(value), Content::Map(entries)) => {
                entries.iter().for_each(|(key, node)| value.check(key, node, problems));
            }
            (
                Self::Record(record) | Self::Open(record) | Self::TextOr(record) | Self::TextOrOpen(record),
                Content::Map(entries),
            ) => {
                let before = problems.len();
                for (key, value) in entries {
                    match record.key(key.text()) {
                        Some(_) if value.is_empty() => {}
                        Some(known) => known.shape.check(key, value, problems),
                        None if matches!(self, Self::Open(_)) => {}
                        None if matches!(self, Self::TextOrOpen(_)) && value.is_empty() => {}
                        None if matches!(self, Self::TextOrOpen(_)) => Self::Text.check(key, value, problems),
                        None => problems.push(unknown("key", key.text(), record.names()).at(&key.place)),
                    }
                }
                // A misspelt key is reported as that, and not again as a lacking one.
                if !problems[before..].iter().any(|problem| problem.cause.starts_with("unknown key")) {
                    problems.extend(record.lacking(if name.text().is_empty() { node } else { name }, node));
                }
            }
            _ => {
                let subject = if name.text().is_empty() { "the file".to_owned() } else { quoted(name.text()) };
                let at = if node.is_empty() { name } else { node };
                problems.push(at.problem(format!("{subject} is not in the right form"), self.wanted()));
            }
        }
    }

    fn wanted(&self) -> &'static str {
        match self {
            Self::Text | Self::Word(_) | Self::TextOr(_) | Self::TextOrOpen(_) => {
                "write one value; quote it if it begins with [ or {"
            }
            Self::Flag => "write true or false",
            Self::List(_) | Self::Map(_) | Self::Record(_) | Self::Open(_) => {
                "write `key: value` lines, with a space after each colon"
            }
        }
    }
}

impl Record {
    pub fn keys(&self) -> impl Iterator<Item = &'static Key> + use<> {
        self.keys.iter().copied().flatten()
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.keys().map(|key| key.name)
    }

    pub fn key(&self, name: &str) -> Option<&'static Key> {
        self.keys().find(|key| key.name == name)
    }

    fn lacking(&self, at: &Node, node: &Node) -> Vec<Problem> {
        let is_given = |key: &Key| node.get(key.name).or(key.unless.and_then(|other| node.get(other))).is_some();
        let lacking = self.keys().filter(|key| key.required && !is_given(key));
        let problem = |key: &Key| {
            at.problem(format!("this {} has no `{}`", self.name, key.name), format!("add `{}`: {}", key.name, key.help))
        };
        lacking.map(problem).collect()
    }
}
