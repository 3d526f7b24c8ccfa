//! Numbers the paragraphs and table rows of a document that has no lines of its own.

use std::ops::Range;

use super::model::{Block, Detail, Grid, Omitted, Paragraph, Part, Row, Span};
use crate::base::error::Problem;

pub(super) const MOST_COLUMNS: usize = 256;
/// A merged cell's text is copied to each cell that it covers, so a small file could ask for much.
const MOST_BYTES: usize = 128 << 20;
const BLOCK_BYTES: usize = 256;

/// A cell, with the rows and columns that it covers.
#[derive(Debug, Clone, Default)]
pub(super) struct Cell {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub text: String,
    pub is_struck: bool,
}

#[derive(Default)]
pub(super) struct Flow {
    pub blocks: Vec<Block>,
    pub omitted: Vec<Omitted>,
    last_line: u64,
    has_gap: bool,
    bytes: usize,
}

impl Flow {
    /// Leaves one line out before what comes next.
    pub fn gap(&mut self) {
        self.has_gap = self.last_line > 0;
    }

    /// The next table is the rest of the last one.
    pub fn run_on(&mut self) {
        self.has_gap = false;
    }

    /// Gives the paragraph's line.
    pub fn paragraph(&mut self, part: Part, text: String) -> Result<u64, Problem> {
        self.spend(text.len() + BLOCK_BYTES)?;
        let line = self.take_lines(1);
        self.blocks.push(Block::Paragraph(Paragraph { part, line, text }));
        Ok(line)
    }

    pub fn picture(&mut self, part: Part) {
        self.omitted.push(Omitted::Picture { part, line: self.last_line });
    }

    pub fn withdrawn(&mut self, text: String) {
        self.omitted.push(Omitted::Withdrawn(Paragraph { part: Part::Whole, line: self.last_line + 1, text }));
    }

    /// Gives the line of row 0.
    pub fn table(&mut self, part: Part, cells: &[Cell], shows_merges: bool) -> Result<u64, Problem> {
        let width = cells.iter().map(|cell| cell.columns.end).max().unwrap_or(0);
        let height = cells.iter().map(|cell| cell.rows.end).max().unwrap_or(0);
        if width > MOST_COLUMNS {
            return Err(too_large(&format!("{MOST_COLUMNS} columns in a table")));
        }
        let bytes = |cell: &Cell| cell.rows.len() * cell.columns.len() * (cell.text.len() + size_of::<Detail>());
        self.spend(cells.iter().map(bytes).sum::<usize>() + height * (16 * width + BLOCK_BYTES))?;
        let mut slots: Vec<Option<&Cell>> = vec![None; width * height];
        for cell in cells.iter().filter(|cell| !cell.text.is_empty()) {
            for row in cell.rows.clone() {
                slots[row * width..][cell.columns.clone()].fill(Some(cell));
            }
        }
        let is_filled = |slots: &[Option<&Cell>]| slots.iter().any(Option::is_some);
        let rows = || slots.chunks(width.max(1));
        let Some(last) = rows().rposition(is_filled) else { return Ok(self.last_line) };
        let first_line = self.take_lines(last as u64 + 1);
        let rows = (first_line..).zip(rows()).filter(|(_, slots)| is_filled(slots));
        let rows = rows.map(|(line, slots)| row(line, slots, first_line)).collect();
        self.blocks.push(Block::Grid(Grid { part, rows, hidden_columns: Vec::new(), shows_merges }));
        self.gap();
        Ok(first_line)
    }

    fn take_lines(&mut self, count: u64) -> u64 {
        let first = self.last_line + 1 + u64::from(std::mem::take(&mut self.has_gap));
        self.last_line = first + count - 1;
        first
    }

    fn spend(&mut self, bytes: usize) -> Result<(), Problem> {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes > MOST_BYTES { Err(too_large(&format!("{} MiB of text", MOST_BYTES >> 20))) } else { Ok(()) }
    }
}

fn row(line: u64, slots: &[Option<&Cell>], first_line: u64) -> Row {
    let detail = |cell: &Cell| {
        let lines = first_line + cell.rows.start as u64..first_line + cell.rows.end as u64;
        let span = (cell.rows.len() * cell.columns.len() > 1).then(|| Span { lines, columns: cell.columns.clone() });
        (span.is_some() || cell.is_struck).then(|| Detail { span, is_struck: cell.is_struck, ..Detail::default() })
    };
    let details = slots.iter().enumerate().filter_map(|(column, cell)| Some((column, detail((*cell)?)?))).collect();
    Row { details, ..Row::new(line, slots.iter().map(|cell| cell.map_or("", |cell| &cell.text))) }
}

pub(super) fn too_large(limit: &str) -> Problem {
    Problem::new(format!("the document has more than {limit}"), "save the pages on exposure as a file of their own")
}
