//! The links from one part of an Office file to the others.

use std::collections::BTreeMap;

use super::limits::Failure;
use super::package::{Node, Package};

const MOST_RELATIONS: usize = 100_000;
const MOST_TARGET_BYTES: usize = 1000;

pub(in crate::source) struct Relation {
    /// The last word of its type, such as `worksheet`.
    pub kind: String,
    pub path: String,
}

/// A part's links, by their ids.
pub(in crate::source) struct Relations(BTreeMap<String, Relation>);

impl Relations {
    pub fn get(&self, id: &str) -> Option<&Relation> {
        self.0.get(id)
    }

    pub fn paths<'a, 'k>(&'a self, kind: &'k str) -> impl Iterator<Item = &'a str> + use<'a, 'k> {
        self.0.values().filter(move |relation| relation.kind == kind).map(|relation| relation.path.as_str())
    }
}

impl Package<'_> {
    pub fn relations(&mut self, path: &str) -> Result<Relations, Failure> {
        let (folder, file) = path.split_at(path.rfind('/').map_or(0, |at| at + 1));
        let (list, mut relations) = (format!("{folder}_rels/{file}.rels"), BTreeMap::new());
        if self.has(&list) {
            self.walk(&list, |node| {
                if let Node::Open("Relationship", tag) = node {
                    let kind = tag.text("Type").rsplit('/').next().unwrap_or_default().to_owned();
                    let (id, path) = (tag.text("Id"), resolved(folder, &tag.text("Target")));
                    // A longer one is a web address, and no part.
                    if id.len() + kind.len() + path.len() <= MOST_TARGET_BYTES {
                        relations.insert(id, Relation { kind, path });
                    }
                }
                match relations.len() > MOST_RELATIONS {
                    true => Err(Failure::too_large(format!("{MOST_RELATIONS} links"))),
                    false => Ok(()),
                }
            })?;
        }
        Ok(Relations(relations))
    }
}

fn resolved(folder: &str, target: &str) -> String {
    let mut steps = Vec::new();
    for step in (if target.starts_with('/') { "" } else { folder }).split('/').chain(target.split('/')) {
        match step {
            "" | "." => {}
            ".." => steps.truncate(steps.len().saturating_sub(1)),
            step => steps.push(step),
        }
    }
    steps.join("/")
}
