//! Gathers the runs, paragraphs and tables of a Word document or a web page, as its reader comes upon them.

use std::mem::take;
use std::ops::Range;

use super::flow::{MOST_COLUMNS, too_large};
use super::rich::{Font, Run};
use crate::base::error::Problem;

const MOST_NESTING: usize = 32;
const MOST_BYTES: usize = 128 << 20;
/// What a run, a paragraph or a cell counts for, however short it is.
const ITEM_BYTES: usize = 96;

pub(super) enum Content {
    /// A tab is `\t` and a line break is `\n`.
    Paragraph(Vec<Run>),
    /// Row by row.
    Table(Vec<Cell>),
}

pub(super) struct Cell {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub contents: Vec<Content>,
}

/// How far a cell reaches.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    pub columns: usize,
    pub rows: usize,
    /// It is the rest of the cell above.
    pub goes_on: bool,
}

#[derive(Default)]
struct Table {
    /// What came before the table, or stands in it outside its cells.
    before: Vec<Content>,
    cells: Vec<Cell>,
    row: usize,
    column: usize,
    /// The latest cell in each column.
    latest: Vec<Option<usize>>,
}

#[derive(Default)]
pub(super) struct Body {
    pub runs: Vec<Run>,
    contents: Vec<Content>,
    tables: Vec<Table>,
    bytes: usize,
}

impl Reach {
    pub const ONE: Self = Self { columns: 1, rows: 1, goes_on: false };
}

impl Body {
    pub fn text(&mut self, text: &str, font: Font) {
        self.bytes += text.len();
        match self.runs.last_mut() {
            Some(run) if run.font == Some(font) => run.text.push_str(text),
            _ => {
                self.bytes += ITEM_BYTES;
                self.runs.push(Run { text: text.to_owned(), font: Some(font) });
            }
        }
    }

    pub fn end_paragraph(&mut self) {
        self.bytes += ITEM_BYTES;
        self.contents.push(Content::Paragraph(take(&mut self.runs)));
    }

    pub fn open_table(&mut self) {
        self.tables.push(Table { before: take(&mut self.contents), ..Table::default() });
    }

    pub fn skip_columns(&mut self, count: usize) {
        if let Some(table) = self.tables.last_mut() {
            table.column += count.min(MOST_COLUMNS);
        }
    }

    pub fn open_cell(&mut self) {
        if let Some(table) = self.tables.last_mut() {
            table.before.append(&mut self.contents);
        }
    }

    pub fn close_cell(&mut self, reach: Reach) {
        let Some(Table { cells, row, column, latest, .. }) = self.tables.last_mut() else { return };
        self.bytes += ITEM_BYTES;
        let above = |column: usize| latest.get(column).copied().flatten();
        while above(*column).is_some_and(|at| cells[at].rows.end > *row) {
            *column += 1;
        }
        let (contents, columns) = (take(&mut self.contents), *column..*column + reach.columns.clamp(1, MOST_COLUMNS));
        *column = columns.end;
        let is_open = |&at: &usize| reach.goes_on && cells[at].rows.end == *row && cells[at].columns == columns;
        if let Some(at) = above(columns.start).filter(is_open) {
            // Word does not show what such a cell holds.
            cells[at].rows.end += 1;
            return;
        }
        latest.resize(latest.len().max(columns.end), None);
        latest[columns.clone()].fill(Some(cells.len()));
        cells.push(Cell { rows: *row..row.saturating_add(reach.rows), columns, contents });
    }

    pub fn end_row(&mut self) {
        if let Some(table) = self.tables.last_mut() {
            (table.row, table.column) = (table.row + 1, 0);
        }
    }

    /// Ends the merged cells that reach beyond the rows so far.
    pub fn end_rows(&mut self) {
        let Some(Table { cells, row, latest, .. }) = self.tables.last_mut() else { return };
        latest.drain(..).flatten().for_each(|at| cells[at].rows.end = cells[at].rows.end.min(*row));
    }

    pub fn close_table(&mut self) {
        let Some(Table { mut before, mut cells, row, column, .. }) = self.tables.pop() else { return };
        let height = row + usize::from(column > 0);
        cells.iter_mut().for_each(|cell| cell.rows.end = cell.rows.end.min(height));
        before.push(Content::Table(cells));
        before.append(&mut self.contents);
        self.contents = before;
    }

    pub fn check(&self) -> Result<(), Problem> {
        if self.bytes > MOST_BYTES {
            Err(too_large(&format!("{} MiB of text", MOST_BYTES >> 20)))
        } else if self.tables.len() > MOST_NESTING {
            Err(too_large(&format!("{MOST_NESTING} tables within one another")))
        } else if self.tables.last().is_some_and(|table| table.column > 4 * MOST_COLUMNS) {
            Err(too_large(&format!("{MOST_COLUMNS} columns in a table")))
        } else {
            Ok(())
        }
    }

    pub fn contents(self) -> Vec<Content> {
        self.contents
    }
}
