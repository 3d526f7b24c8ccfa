//! Writes sample documents, reads bytes and shows the outcome in a few lines, for the tests of each format.

mod docx;
mod pdf;
pub(super) mod pdf_file;
mod piece;

use std::io::Cursor;

pub(crate) use self::docx::{docx, zipped};
pub(crate) use self::pdf::{PdfStyle, Rules, pdf};
pub(crate) use self::piece::Piece;
use super::model::{Block, Document, Row};
use super::open::{Options, open};
use crate::base::error::Problem;

pub(super) fn read_with(name: &str, bytes: impl AsRef<[u8]>, options: &Options) -> Result<Document, Problem> {
    let opened = open(name, Box::new(Cursor::new(bytes.as_ref().to_vec())))?;
    let (mut document, rest) = opened.read(options, &|_| 0)?;
    if let (Some(mut rest), Some(Block::Grid(grid))) = (rest, document.blocks.last_mut()) {
        let mut row = Row::default();
        while rest.next(&mut row)? {
            grid.rows.push(row.clone());
        }
    }
    Ok(document)
}

pub(super) fn read(name: &str, bytes: impl AsRef<[u8]>) -> Document {
    read_with(name, bytes, &Options::default()).unwrap()
}

pub(super) fn refusal(name: &str, bytes: impl AsRef<[u8]>) -> String {
    read_with(name, bytes, &Options::default()).err().unwrap().to_string()
}

/// A row as `2: a|b` and a paragraph as `2¶ text`.
pub(super) fn outline(name: &str, bytes: impl AsRef<[u8]>) -> Vec<String> {
    let row = |row: &Row| format!("{}: {}", row.line, row.cells.iter().collect::<Vec<_>>().join("|"));
    let lines = |block: &Block| match block {
        Block::Grid(grid) => grid.rows.iter().map(row).collect(),
        Block::Paragraph(paragraph) => vec![format!("{}¶ {}", paragraph.line, paragraph.text)],
    };
    read(name, bytes).blocks.iter().flat_map(lines).collect()
}
