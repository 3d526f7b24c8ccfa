//! A sheet's comments and text boxes.

use super::reference;
use super::strings::RichText;
use crate::source::rich::{self, Font};
use crate::source::workbook::limits::Failure;
use crate::source::workbook::package::{Node, Package};
use crate::source::workbook::sheet::Sheet;
use crate::source::workbook::store::Store;

pub(super) fn read(package: &mut Package<'_>, path: &str, sheet: &mut Sheet, store: &mut Store) -> Result<(), Failure> {
    let (mut text, mut row, mut is_in_corner, mut is_in_row) = (RichText::default(), 0, false, false);
    package.walk(path, |node| {
        match node {
            Node::Open("comment", tag) => row = reference::cell(&tag.text("ref")).map_or(0, |(row, _)| row),
            Node::Open("from", _) => is_in_corner = true,
            Node::Close("from") => is_in_corner = false,
            Node::Open("row", _) => is_in_row = is_in_corner,
            Node::Close("row") => is_in_row = false,
            Node::Text(number) if is_in_row => row = number.trim().parse().unwrap_or(0),
            Node::Close("comment" | "txBody") => {
                if let (note, false) = rich::flatten(text.runs(), Font::default()) {
                    sheet.note(row, &note, store)?;
                }
                text.clear();
            }
            node => text.visit(&node)?,
        }
        Ok(())
    })
}
