//! Reads a device from YAML or JSON.

use std::path::Path;

use super::format::{ABOUT, DEVICE, PAIR, TRANSMITTER};
use super::model::{Device, Entry, Pair, Transmitter, Warning};
use super::stored;
use crate::base::date::Date;
use crate::base::encoding;
use crate::base::error::{Error, Result};
use crate::base::shape::{Record, Shape};
use crate::base::suggestion::nearest;
use crate::base::yaml::{Content, Node};
use crate::base::{files, pasted, text};
use crate::pack::{Catalog, Pack};

pub(crate) const MOST_TRANSMITTERS: usize = 20_000;

impl Device {
    /// Reads a YAML or JSON device file. The path `-` is standard input.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_bytes(&files::name_of(path), &files::read(path, files::MOST_BYTES)?)
    }

    /// Reads the content of a YAML or JSON device file. Errors call it `name`.
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self> {
        if bytes.len() as u64 > files::MOST_BYTES {
            return Err(files::too_large(name, files::MOST_BYTES).into());
        }
        Self::from_node(&pasted::parse(name, &encoding::decode(name, bytes)?)?)
    }

    /// The pack that it names, or else the default. A path in it counts from the device file's own folder.
    pub(crate) fn own_pack(&self, catalog: &Catalog, file: Option<&Path>) -> Result<Pack> {
        let Some(rules) = &self.rules else { return catalog.load(catalog.default_pack()) };
        match catalog.find(rules.text()) {
            Ok(_) => catalog.load(rules.text()),
            Err(problem) if !Catalog::is_path(rules.text()) => Err(problem.at(&rules.place).into()),
            Err(_) => {
                let beside =
                    file.and_then(Path::parent).map(|folder| folder.join(rules.text())).filter(|path| path.is_file());
                catalog.load(&beside.map_or(rules.text().to_owned(), |path| path.to_string_lossy().into_owned()))
            }
        }
    }

    pub(crate) fn from_node(root: &Node) -> Result<Self> {
        check_shape(root)?;
        let date = root.get("date").map(|date| Date::read(date.text()).map_err(|problem| problem.at(&date.place)));
        let about = match root.get("device") {
            Some(about) if !about.is_map() => vec![("name".to_owned(), about.text().to_owned())],
            _ => texts(root.entries_of("device")),
        };
        let keys = root.entries_of("device").iter().map(|(key, _)| key);
        let pair =
            |node: &Node| Pair { radios: node.get("radios").unwrap_or(node).clone(), entries: inputs(node, &PAIR) };
        let mut device = Self {
            about,
            identifiers: keys.filter(|key| ABOUT.key(key.text()).is_none()).cloned().collect(),
            rules: root.get("rules").cloned(),
            date: date.transpose()?,
            report: root.get("report").cloned(),
            parameters: Entry::all(root.entries_of("parameters")),
            shared: inputs(root, &DEVICE),
            transmitters: root.items_of("transmitters").iter().enumerate().map(transmitter).collect(),
            simultaneous: root.get("simultaneous").map(groups),
            pairs: root.items_of("pairs").iter().map(pair).collect(),
            warnings: root.items_of("notes").iter().map(|note| Warning::new("note", note.text().trim())).collect(),
            claimed: root.entries_of("claimed").iter().map(Into::into).collect(),
            doubts: stored::read(root)?,
            columns: Vec::new(),
            account: None,
        };
        let radios: Vec<_> = root.items_of("transmitters").iter().map(|node| node.get("radio")).collect();
        device.doubts.extend(device.names_cut_short(&radios));
        Ok(device)
    }
}

fn check_shape(root: &Node) -> Result<()> {
    let keys = root.entries().iter().map(|(key, _)| key).filter(|_| root.get("transmitters").is_none());
    if let Some(key) =
        keys.into_iter().find(|key| key.text() != "transmitters" && nearest(key.text(), &["transmitters"]).is_some())
    {
        return Err(key
            .problem(format!("unknown key {}", text::quoted(key.text())), "did you mean `transmitters`?")
            .into());
    }
    let mut problems = Vec::new();
    Shape::Open(&DEVICE).check(&Node::scalar("", &root.place), root, &mut problems);
    if let Some(list) = root.get("transmitters").filter(|list| !(1..=MOST_TRANSMITTERS).contains(&list.items().len())) {
        let cause = format!("the device has {} transmitters", list.items().len());
        problems.push(list.problem(cause, format!("list from 1 to {MOST_TRANSMITTERS}")));
    }
    Error::if_any(problems)
}

fn texts(entries: &[(Node, Node)]) -> Vec<(String, String)> {
    let filled = entries.iter().filter(|(_, value)| !value.is_empty());
    filled.map(|(key, value)| (key.text().to_owned(), value.text().trim().to_owned())).collect()
}

/// The entries that are not the record's own, and so must be a pack's inputs.
fn inputs(node: &Node, record: &Record) -> Vec<Entry> {
    Entry::all(node.entries().iter().filter(|(key, _)| record.key(key.text()).is_none()))
}

fn transmitter((index, node): (usize, &Node)) -> Transmitter {
    let text = |key| node.text_of(key).filter(|text| !text.is_empty());
    Transmitter {
        name: text("name").or(text("radio")).unwrap_or_else(|| format!("Transmitter {}", index + 1)),
        place: node.entries().first().map_or(node, |(key, _)| key).place.clone(),
        radio: text("radio"),
        entries: inputs(node, &TRANSMITTER),
        claimed: node.entries_of("claimed").iter().map(Into::into).collect(),
        origin: None,
    }
}

/// A list of lists. One plain list of radios can only mean one group.
pub(super) fn groups(node: &Node) -> Vec<Vec<Node>> {
    let is_flat = node.items().iter().any(|item| !matches!(item.content, Content::List(_)));
    let group = |node: &Node| node.items().iter().flat_map(Node::items).cloned().collect();
    if is_flat { vec![group(node)] } else { node.items().iter().map(group).collect() }
}
