//! Workbooks: xlsx, ods and xls, with each cell as the spreadsheet shows it.

mod book;
mod format_code;
mod limits;
mod number_format;
mod ods;
mod package;
mod relations;
mod runs;
mod sheet;
mod store;
#[cfg(test)]
mod tests;
mod xls;
mod xlsx;

use self::book::Book;
pub(super) use self::limits::Failure;
pub(super) use self::package::{Node, Package, Tag};
pub(super) use self::relations::Relations;
use super::model::{Document, Part, Unread};
use crate::base::error::Problem;
use crate::base::suggestion::unknown;

pub(super) const MOST_BYTES: u64 = 64 << 20;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

pub(super) fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(ZIP) || start.starts_with(COMPOUND_FILE)
}

/// Every worksheet, or the one that is `wanted` by name or number.
pub(super) fn read(name: &str, bytes: &[u8], wanted: Option<&str>) -> Result<Document, Problem> {
    let mut book = Book::new(bytes.len(), wanted);
    read_sheets(bytes, &mut book)?;
    let Book { mut tabs, store, .. } = book;
    if let Some(wanted) = wanted {
        let by_name = tabs.iter().position(|tab| book::is_named(&tab.name, wanted));
        let index = by_name
            .or_else(|| (0..tabs.len()).find(|&index| book::is_numbered(index, wanted)))
            .ok_or_else(|| unknown("sheet", wanted, tabs.iter().map(|tab| &tab.name)))?;
        tabs = vec![tabs.swap_remove(index)];
    }
    let mut document = Document::new(name, Vec::new());
    for tab in tabs {
        let is_hidden = tab.is_hidden && wanted.is_none();
        match tab.sheet {
            Ok(sheet) => document.blocks.extend(sheet.blocks(&Part::Sheet { name: tab.name, is_hidden }, &store)),
            Err(cause) => document.unread.push(Unread { sheet: tab.name, cause }),
        }
    }
    if document.blocks.is_empty() {
        if document.unread.iter().any(|unread| unread.cause == sheet::too_wide()) {
            return Err(Failure::too_large(format!("{} columns", limits::MOST_COLUMNS)).into());
        }
        let cause = |unread: &Unread| format!("sheet {}: {}", unread.sheet, unread.cause);
        return Err(Failure::damaged(document.unread.first().map_or("it has no worksheet".into(), cause)).into());
    }
    Ok(document)
}

fn read_sheets(bytes: &[u8], book: &mut Book) -> Result<(), Failure> {
    if bytes.starts_with(COMPOUND_FILE) {
        return xls::read(bytes, book);
    }
    let mut package = Package::open(bytes)?;
    if package.has("ppt/presentation.xml") {
        Err(Failure::other_format("a presentation (.pptx)", "PDF"))
    } else if package.has("encrypted-package") {
        Err(Failure::protected())
    } else if package.has("content.xml") {
        ods::read(&mut package, book)
    } else {
        xlsx::read(&mut package, book)
    }
}
