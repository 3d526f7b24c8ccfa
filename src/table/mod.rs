//! Reads the tables that labs keep, from text and from workbooks. What their headings mean is the pack's to say.

mod cells;
mod delimited;
mod device;
mod doubts;
mod header;
mod heading;
mod kind;
mod layout;
mod meaning;
mod merged;
mod open;
mod reader;
mod repeats;
mod workbook;

use csv::StringRecord;

pub(crate) use self::kind::Kind;
pub(crate) use self::layout::Layout;
pub(crate) use self::open::{Opened, Table, open};
pub(crate) use self::reader::RowReader;

/// What the user says about a table.
#[derive(Default, Clone)]
pub(crate) struct Options {
    pub sheet: Option<String>,
    pub encoding: Option<String>,
    /// Each as `Heading=key`.
    pub columns: Vec<String>,
    pub purpose: Purpose,
}

#[derive(Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    #[default]
    Assessing,
    /// Rows are independent, so none takes a value from another on a guess.
    Screening,
    /// A figure that could have been worked out from other columns is a claim, even where it does not agree with them.
    Auditing,
    /// A cell that cannot be read is kept as it is, to be mended.
    Editing,
}

#[derive(Default, Clone)]
pub(crate) struct Row {
    /// Counted from 1.
    pub line: u64,
    pub cells: StringRecord,
}

impl Row {
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        let text = self.cells.get(column).unwrap_or_default();
        let is_trim = |byte: Option<&u8>| byte.is_none_or(u8::is_ascii_graphic);
        if is_trim(text.as_bytes().first()) && is_trim(text.as_bytes().last()) { text } else { text.trim() }
    }

    fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(str::trim).filter(|text| !text.is_empty())
    }

    /// The text of a row that has only one, perhaps merged across it.
    fn lone_text(&self) -> Option<&str> {
        self.filled().next().filter(|first| self.filled().all(|text| text == *first))
    }

    fn set(&mut self, column: usize, text: &str) {
        let cell = |index| if index == column { text } else { self.cells.get(index).unwrap_or_default() };
        self.cells = (0..self.cells.len().max(column + 1)).map(cell).collect();
    }
}

/// A column's name in a spreadsheet: A, B, … AA.
fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    (column / 26).checked_sub(1).map(letters).unwrap_or_default() + last.encode_utf8(&mut [0; 1])
}
