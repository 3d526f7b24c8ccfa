//! A device as its file describes it, before any pack gives the values a meaning.

use std::sync::Arc;

use serde::Serialize;

use super::account::Account;
use super::doubt::Doubt;
use super::format::ABOUT;
use crate::base::date::Date;
use crate::base::error::Place;
use crate::base::yaml::Node;
use crate::pack::Pack;
use crate::quantity::DecimalMark;

/// A product and its transmitters. The same device can be assessed under any pack.
#[derive(Debug, Clone, Default)]
pub struct Device {
    /// The entries under `device`: its name, model and so on.
    pub(crate) about: Vec<(String, String)>,
    /// The keys among those that a pack must declare.
    pub(crate) identifiers: Vec<Node>,
    pub(crate) rules: Option<Node>,
    pub(crate) date: Option<Date>,
    pub(crate) report: Option<Node>,
    pub(crate) parameters: Vec<Entry>,
    /// The device's own inputs, and defaults for every transmitter.
    pub(crate) shared: Vec<Entry>,
    pub(crate) transmitters: Vec<Transmitter>,
    pub(crate) simultaneous: Option<Vec<Vec<Node>>>,
    pub(crate) pairs: Vec<Pair>,
    /// The claims that are of no one transmitter.
    pub(crate) claimed: Vec<Claimed>,
    /// What its reader has to say about it.
    pub(crate) warnings: Vec<Warning>,
    /// What its reader left open.
    pub(crate) doubts: Vec<Doubt>,
    /// Empty unless it was read from a table.
    pub(crate) columns: Vec<ColumnNote>,
    /// Nothing unless it was read from a table or a report.
    pub(crate) account: Option<Arc<Account>>,
}

impl Device {
    /// The pack that the device's `rules` key names, if it has one.
    pub fn rules(&self) -> Option<&str> {
        self.rules.as_ref().map(Node::text)
    }

    pub(crate) fn about(&self, key: &str) -> Option<&str> {
        self.about.iter().find(|(known, _)| known == key).map(|(_, text)| text.as_str())
    }
}

/// Of the entries under `device`: the name, the model and any identifier.
pub(crate) fn names_in(about: &[(String, String)]) -> Vec<&str> {
    let own = ["name", "model"].into_iter().filter_map(|key| about.iter().find(|(known, _)| known == key));
    own.chain(about.iter().filter(|(key, _)| ABOUT.key(key).is_none())).map(|(_, text)| text.as_str()).collect()
}

impl Pack {
    /// Each key under `device`, with its label.
    pub(crate) fn about_keys(&self) -> Vec<(&str, &str)> {
        let mut keys: Vec<_> = ABOUT.keys().map(|key| (key.name, key.help)).collect();
        keys.splice(2..2, self.identifiers.iter().map(|(key, label)| (key.as_str(), label.as_str())));
        keys
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Transmitter {
    pub name: String,
    pub place: Place,
    pub radio: Option<String>,
    pub entries: Vec<Entry>,
    pub claimed: Vec<Claimed>,
    /// In a document: its table, by its place among the tables of transmitters, and its line.
    pub origin: Option<(usize, u64)>,
}

/// A figure or a conclusion as a report prints it. The key lists all that it may be, parted by `|`.
#[derive(Debug, Clone)]
pub(crate) struct Claimed {
    pub entry: Entry,
    /// In a document.
    pub spot: Option<Spot>,
    pub heading: String,
}

/// Where in a document something is printed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Spot {
    pub line: u64,
    pub column: Option<usize>,
    /// How often the same figure stands before it in that cell or line.
    pub nth: usize,
}

impl Claimed {
    pub fn is_sum(&self) -> bool {
        self.entry.key.text().split('|').any(|key| key == "sum")
    }
}

impl From<&(Node, Node)> for Claimed {
    fn from(pair: &(Node, Node)) -> Self {
        Self { entry: pair.into(), spot: None, heading: String::new() }
    }
}

impl Transmitter {
    pub fn new(name: String, place: Place) -> Self {
        Self { name, place, radio: None, entries: Vec::new(), claimed: Vec::new(), origin: None }
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Pair {
    pub radios: Node,
    pub entries: Vec<Entry>,
}

/// One input, as it was written.
#[derive(Debug, Clone)]
pub(crate) struct Entry {
    pub key: Node,
    pub value: Node,
    /// The unit that a column's heading gives.
    pub unit: Option<String>,
    pub mark: DecimalMark,
}

impl Entry {
    pub fn new(key: &str, value: &str, place: &Place) -> Self {
        Self::from(&(Node::scalar(key, place), Node::scalar(value, place)))
    }

    pub fn all<'a>(entries: impl IntoIterator<Item = &'a (Node, Node)>) -> Vec<Self> {
        entries.into_iter().map(Self::from).collect()
    }
}

impl From<&(Node, Node)> for Entry {
    fn from((key, value): &(Node, Node)) -> Self {
        Self { key: key.clone(), value: value.clone(), unit: None, mark: DecimalMark::Unknown }
    }
}

/// What a column of a table was read as.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub(crate) struct ColumnNote {
    pub column: String,
    pub heading: String,
    /// Nothing if it was left out.
    pub read_as: Option<String>,
    pub unit: Option<String>,
    pub remark: Option<&'static str>,
}

/// Something that the reader of a result should know, and that does not change the verdict.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct Warning {
    /// A name for its kind, which stays the same between releases.
    pub code: String,
    /// What there is to know.
    pub message: String,
    /// What to do about it, which is no part of an exhibit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mend: Option<String>,
    /// The transmitter or group that it is about.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub subject: Option<String>,
}

impl Warning {
    pub(crate) fn new(code: &str, message: impl Into<String>) -> Self {
        Self { code: code.to_owned(), message: message.into(), mend: None, subject: None }
    }

    pub(crate) fn with_mend(self, mend: impl Into<String>) -> Self {
        Self { mend: Some(mend.into()), ..self }
    }

    pub(crate) fn about(self, subject: &str) -> Self {
        Self { subject: Some(subject.to_owned()), ..self }
    }
}

impl std::fmt::Display for Warning {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mend = self.mend.as_ref().map(|mend| format!(" {mend}")).unwrap_or_default();
        write!(f, "{}{mend} [{}]", self.message, self.code)
    }
}
