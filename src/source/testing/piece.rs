//! What the writers of sample documents are given.

use std::ops::Range;

#[derive(Debug, Clone)]
pub(crate) enum Piece {
    /// An empty one is a blank line.
    Text(String),
    /// A cell `<` is merged with the one to its left, and a cell `^` with the one above.
    Table(Vec<Vec<String>>),
    PageBreak,
}

impl Piece {
    pub fn text(text: &str) -> Self {
        Self::Text(text.to_owned())
    }

    /// Each row as `a|b|c`.
    pub fn table<S: AsRef<str>>(rows: &[S]) -> Self {
        Self::Table(rows.iter().map(|row| row.as_ref().split('|').map(String::from).collect()).collect())
    }
}

pub(super) struct Cell<'a> {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub text: &'a str,
}

/// Short rows are filled with empty cells.
pub(super) fn cells(rows: &[Vec<String>]) -> Vec<Cell<'_>> {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let text = |row: usize, column: usize| rows[row].get(column).map_or("", String::as_str);
    let slots = (0..rows.len()).flat_map(|row| (0..width).map(move |column| (row, column)));
    let cell = |(top, left): (usize, usize)| {
        let right = (left + 1..width).find(|&column| text(top, column) != "<").unwrap_or(width);
        let bottom = (top + 1..rows.len()).find(|&row| text(row, left) != "^").unwrap_or(rows.len());
        Cell { rows: top..bottom, columns: left..right, text: text(top, left) }
    };
    slots.map(cell).filter(|cell| !["<", "^"].contains(&cell.text)).collect()
}
