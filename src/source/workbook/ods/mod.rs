//! OpenDocument spreadsheets.

mod cell;
mod number;
mod styles;
mod table;
mod text;

use self::styles::Styles;
use self::table::Table;
use super::book::Book;
use super::limits::Failure;
use super::package::{Node, Package};

const MANIFEST: &str = "META-INF/manifest.xml";

pub(super) fn read(package: &mut Package<'_>, book: &mut Book) -> Result<(), Failure> {
    if package.has(MANIFEST) {
        package.walk(MANIFEST, |node| match node {
            Node::Open("encryption-data", _) => Err(Failure::protected()),
            _ => Ok(()),
        })?;
    }
    let mut styles = Styles::default();
    if package.has("styles.xml") {
        package.walk("styles.xml", |node| styles.visit(&node, &mut book.store))?;
    }
    let (mut table, mut depth, mut is_in_body) = (None::<Table>, 0usize, false);
    // All the sheets are in one part, so damage to one of them is damage to the workbook.
    package.walk("content.xml", |node| {
        match &node {
            Node::Open("body", _) => is_in_body = true,
            Node::Open("table", _) => depth += 1,
            Node::Close("table") => depth = depth.saturating_sub(1),
            _ => {}
        }
        match (node, &mut table) {
            (Node::Open("text", _), None) if is_in_body => {
                return Err(Failure::other_format("an OpenDocument text (.odt)", ".docx or PDF"));
            }
            (Node::Open("presentation", _), None) if is_in_body => {
                return Err(Failure::other_format("a presentation (.odp)", "PDF"));
            }
            (Node::Open("table", tag), None) => table = Some(Table::new(&tag, &styles, book)),
            (Node::Close("table"), _) if depth == 0 => {
                table.take().map_or(Ok(()), |table| book.add(table.name, table.is_hidden, Ok(table.sheet)))?;
            }
            (node, Some(table)) => table.visit(&node, &styles, &mut book.store)?,
            (node, None) => styles.visit(&node, &mut book.store)?,
        }
        Ok(())
    })
}
