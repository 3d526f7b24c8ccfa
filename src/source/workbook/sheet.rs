//! Gathers a sheet's cells. Each is counted as it comes, and rows are built only if the whole workbook is in its limits.

use std::ops::Range;

use csv::StringRecord;

use super::limits::{Failure, MOST_COLUMNS};
use super::store::{Cell, Store};
use crate::source::model::{Block, Detail, Grid, Paragraph, Part, Row, Span};

/// The memory of a row, of a cell and of its detail, beside their text.
const ROW_BYTES: u64 = 256;
const CELL_BYTES: u64 = size_of::<Placed>() as u64;
const DETAIL_BYTES: u64 = size_of::<(usize, Detail)>() as u64;
/// A sheet's name is in each of its paragraphs.
const NOTE_BYTES: u64 = 1024;

/// Rows and columns, counted from 0.
#[derive(Clone)]
pub(super) struct Area {
    pub rows: Range<u32>,
    pub columns: Range<u32>,
}

#[derive(Clone, Copy)]
struct Placed {
    row: u32,
    column: u32,
    cell: Cell,
    /// Its place among the sheet's merges, counted from 1, or 0.
    merge: u32,
}

#[derive(Default)]
pub(super) struct Sheet {
    cells: Vec<Placed>,
    merges: Vec<Area>,
    hidden_rows: Vec<Range<u32>>,
    hidden_columns: Vec<usize>,
    notes: Vec<(u32, String)>,
    is_too_wide: bool,
}

/// Why a very wide sheet is not read. The other sheets still are.
pub(super) fn too_wide() -> String {
    format!("it has more than {MOST_COLUMNS} columns")
}

impl Area {
    pub fn new(row: u32, column: u32, height: u32, width: u32) -> Self {
        Self { rows: row..row.saturating_add(height), columns: column..column.saturating_add(width) }
    }
}

impl Sheet {
    pub fn put(&mut self, row: u32, column: u32, cell: Cell, store: &mut Store) -> Result<(), Failure> {
        self.fill(&Area::new(row, column, 1, 1), cell, 0, store)
    }

    pub fn repeat(&mut self, area: &Area, cell: Cell, store: &mut Store) -> Result<(), Failure> {
        self.fill(area, cell, 0, store)
    }

    fn fill(&mut self, area: &Area, cell: Cell, merge: u32, store: &mut Store) -> Result<(), Failure> {
        if cell.text.len == 0 || area.columns.is_empty() {
            return Ok(());
        }
        if area.columns.end > MOST_COLUMNS {
            self.is_too_wide = true;
            return Ok(());
        }
        let detail = if merge > 0 || cell.has_detail() { DETAIL_BYTES + u64::from(cell.stored.len) } else { 0 };
        let cells = area.columns.len() as u64 * (CELL_BYTES + detail + u64::from(cell.text.len));
        // A row also holds where each of its cells ends, the blank ones too.
        let row = match self.cells.last() {
            Some(last) if last.row == area.rows.start && area.rows.len() == 1 => {
                8 * u64::from(area.columns.end.saturating_sub(last.column + 1))
            }
            _ => ROW_BYTES + 8 * u64::from(area.columns.end),
        };
        store.budget.spend((cells + row).saturating_mul(area.rows.len() as u64))?;
        for row in area.rows.clone() {
            self.cells.extend(area.columns.clone().map(|column| Placed { row, column, cell, merge }));
        }
        Ok(())
    }

    /// A title may be merged across every column that a spreadsheet has.
    pub fn merge(&mut self, mut area: Area, store: &mut Store) -> Result<(), Failure> {
        area.columns.end = area.columns.end.min(MOST_COLUMNS);
        self.merges.push(area);
        store.budget.spend(CELL_BYTES)
    }

    pub fn hide_rows(&mut self, rows: Range<u32>) {
        match self.hidden_rows.last_mut() {
            Some(last) if (last.start..=last.end).contains(&rows.start) => last.end = last.end.max(rows.end),
            _ => self.hidden_rows.push(rows),
        }
    }

    pub fn hide_columns(&mut self, columns: Range<u32>) {
        for column in columns.start as usize..columns.end.min(MOST_COLUMNS) as usize {
            if let Err(at) = self.hidden_columns.binary_search(&column) {
                self.hidden_columns.insert(at, column);
            }
        }
    }

    /// A comment, a header, a footer, or the text of a box.
    pub fn note(&mut self, row: u32, text: &str, store: &mut Store) -> Result<(), Failure> {
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
            store.budget.spend(NOTE_BYTES + line.len() as u64)?;
            self.notes.push((row, line.to_owned()));
        }
        Ok(())
    }

    /// Puts the cells in order, with each merged cell's text in the cells that it covers.
    pub fn finished(mut self, store: &mut Store) -> Result<Self, Failure> {
        if self.is_too_wide {
            return Err(Failure::damaged(too_wide()));
        }
        let place = |placed: &Placed| (placed.row, placed.column);
        self.sort();
        let count = self.cells.len();
        for (merge, area) in (1..).zip(self.merges.clone()) {
            if let Ok(index) = self.cells[..count].binary_search_by_key(&(area.rows.start, area.columns.start), place) {
                self.fill(&area, self.cells[index].cell, merge, store)?;
            }
        }
        self.sort();
        self.hidden_rows.sort_by_key(|rows| rows.start);
        Ok(self)
    }

    /// Of the cells in one place, the one that covers the others comes last.
    fn sort(&mut self) {
        self.cells.sort_unstable_by_key(|placed| (placed.row, placed.column, placed.merge));
    }

    pub fn blocks(self, part: &Part, store: &Store) -> Vec<Block> {
        let rows = self.cells.chunk_by(|a, b| a.row == b.row).map(|cells| self.row(cells, store)).collect();
        let grid = Grid { part: part.clone(), rows, hidden_columns: self.hidden_columns, shows_merges: true };
        let paragraph =
            |(row, text)| Block::Paragraph(Paragraph { part: part.clone(), line: u64::from(row) + 1, text });
        [Block::Grid(grid)].into_iter().chain(self.notes.into_iter().map(paragraph)).collect()
    }

    fn row(&self, placed: &[Placed], store: &Store) -> Row {
        let (index, width) = placed.last().map_or((0, 0), |last| (last.row, last.column as usize + 1));
        let bytes = placed.iter().map(|placed| placed.cell.text.len as usize).sum();
        let (mut cells, mut details) = (StringRecord::with_capacity(bytes, width), Vec::new());
        for placed in placed.chunk_by(|a, b| a.column == b.column).filter_map(<[_]>::last) {
            let column = placed.column as usize;
            (cells.len()..column).for_each(|_| cells.push_field(""));
            cells.push_field(store.get(placed.cell.text));
            let span = placed.merge.checked_sub(1).map(|merge| &self.merges[merge as usize]).map(|area| Span {
                lines: u64::from(area.rows.start) + 1..u64::from(area.rows.end) + 1,
                columns: area.columns.start as usize..area.columns.end as usize,
            });
            if span.is_some() || placed.cell.has_detail() {
                details.push((column, Detail { span, ..store.detail(&placed.cell) }));
            }
        }
        details.shrink_to_fit();
        let hidden = &self.hidden_rows[..self.hidden_rows.partition_point(|rows| rows.start <= index)];
        Row {
            line: u64::from(index) + 1,
            cells,
            details,
            is_hidden: hidden.last().is_some_and(|rows| index < rows.end),
        }
    }
}
