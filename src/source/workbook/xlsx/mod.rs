//! Excel's XML workbooks.

mod notes;
mod reference;
mod strings;
mod styles;
mod worksheet;

use self::worksheet::Context;
use super::book::Book;
use super::limits::Failure;
use super::package::{Node, Package};
use super::sheet::Sheet;
use super::store::{ITEM_BYTES, Store};

pub(super) fn read(package: &mut Package<'_>, book: &mut Book) -> Result<(), Failure> {
    let root = package.relations("")?;
    let path = root.paths("officeDocument").next().unwrap_or("xl/workbook.xml");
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
    let parts = package.relations(path)?;
    if let Some(path) = parts.paths("styles").find(|path| package.has(path)) {
        context.styles = styles::read(package, path, &mut book.store)?;
    }
    let mut strings = parts.paths("sharedStrings").chain(["xl/sharedStrings.xml"]);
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
    let parts = package.relations(path)?;
    for path in parts.paths("comments").chain(parts.paths("drawing")) {
        if package.has(path) {
            notes::read(package, path, &mut sheet, store)?;
        }
    }
    Ok(sheet)
}
