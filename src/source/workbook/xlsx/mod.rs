//! Excel's XML workbooks.

mod notes;
mod reference;
mod strings;
mod styles;
mod worksheet;

use std::collections::BTreeMap;

use self::worksheet::Context;
use super::book::Book;
use super::limits::Failure;
use super::package::{Node, Package};
use super::sheet::Sheet;
use super::store::{ITEM_BYTES, Store};

/// A link from one part to another.
struct Relation {
    /// The last word of its type, such as `worksheet`.
    kind: String,
    path: String,
}

pub(super) fn read(package: &mut Package<'_>, book: &mut Book) -> Result<(), Failure> {
    let root = relations(package, "", &mut book.store)?;
    let path = paths(&root, "officeDocument").next().unwrap_or("xl/workbook.xml");
    if path.ends_with(".bin") {
        return Err(Failure::damaged("it is in the binary format, xlsb"));
    }
    let (mut context, mut tabs) = (Context::default(), Vec::new());
    package.walk(path, |node| {
        match node {
            Node::Open("sheet", tag) => {
                let (name, id) = (tag.text("name"), tag.text("id"));
                book.store.budget.spend(2 * ITEM_BYTES + (name.len() + id.len()) as u64)?;
                tabs.push((name, id, tag.is("state", &["hidden", "veryHidden"])));
            }
            Node::Open("calcPr", tag) => context.has_placeholders = tag.is_true("fullCalcOnLoad"),
            _ => {}
        }
        Ok(())
    })?;
    let parts = relations(package, path, &mut book.store)?;
    if let Some(path) = paths(&parts, "styles").find(|path| package.has(path)) {
        context.styles = styles::read(package, path, &mut book.store)?;
    }
    let mut strings = paths(&parts, "sharedStrings").chain(["xl/sharedStrings.xml"]);
    if let Some(path) = strings.find(|path| package.has(path)) {
        context.strings = strings::read(package, path, &mut book.store)?;
    }
    for (name, id, is_hidden) in tabs {
        let sheet = match parts.get(&id) {
            Some(part) if ["chartsheet", "dialogsheet"].contains(&part.kind.as_str()) => continue,
            _ if !book.wants(&name) => Ok(Sheet::default()),
            Some(part) => sheet(package, &part.path, &context, &mut book.store),
            None => Err(Failure::damaged("its part is missing")),
        };
        book.add(name, is_hidden, sheet)?;
    }
    Ok(())
}

fn sheet(package: &mut Package<'_>, path: &str, context: &Context, store: &mut Store) -> Result<Sheet, Failure> {
    let mut sheet = worksheet::read(package, path, context, store)?;
    let parts = relations(package, path, store)?;
    for path in paths(&parts, "comments").chain(paths(&parts, "drawing")) {
        if package.has(path) {
            notes::read(package, path, &mut sheet, store)?;
        }
    }
    Ok(sheet)
}

fn paths<'a>(relations: &'a BTreeMap<String, Relation>, kind: &'a str) -> impl Iterator<Item = &'a str> {
    relations.values().filter(move |relation| relation.kind == kind).map(|relation| relation.path.as_str())
}

/// A part's links, by their ids.
fn relations(package: &mut Package<'_>, path: &str, store: &mut Store) -> Result<BTreeMap<String, Relation>, Failure> {
    let (folder, file) = path.split_at(path.rfind('/').map_or(0, |at| at + 1));
    let (list, mut relations) = (format!("{folder}_rels/{file}.rels"), BTreeMap::new());
    if package.has(&list) {
        package.walk(&list, |node| {
            if let Node::Open("Relationship", tag) = node {
                let kind = tag.text("Type").rsplit('/').next().unwrap_or_default().to_owned();
                let (id, path) = (tag.text("Id"), resolved(folder, &tag.text("Target")));
                store.budget.spend(2 * ITEM_BYTES + (id.len() + kind.len() + path.len()) as u64)?;
                relations.insert(id, Relation { kind, path });
            }
            Ok(())
        })?;
    }
    Ok(relations)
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
