//! A table on a page, and how it meets its rest on the next.

use std::ops::Range;

use super::geometry::Rect;
use super::text::{Text, is_figure};

#[derive(Debug, Clone)]
pub(super) struct Cell {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub rect: Rect,
    pub text: Text,
}

#[derive(Debug, Clone)]
pub(super) struct Table {
    pub rect: Rect,
    /// Only their left and right count.
    pub columns: Vec<Rect>,
    pub cells: Vec<Cell>,
    pub is_ruled: bool,
}

impl Table {
    pub fn height(&self) -> usize {
        self.cells.iter().map(|cell| cell.rows.end).max().unwrap_or(0)
    }

    fn row(&self, row: usize) -> impl Iterator<Item = &str> {
        self.cells.iter().filter(move |cell| cell.rows.start == row).map(|cell| cell.text.string.as_str())
    }

    pub fn starts_with_figures(&self) -> bool {
        self.row(0).any(is_figure)
    }

    /// Where each column lies among those of a table that has at least as many.
    pub fn places_in(&self, wider: &Self) -> Option<Vec<Range<usize>>> {
        // Facing pages have different margins.
        let is_as_wide = self.is_ruled && (self.rect.width() - wider.rect.width()).abs() < 3.0;
        let shift = if is_as_wide { wider.rect.left - self.rect.left } else { 0.0 };
        let place = |column: &Rect| {
            let column = Rect { left: column.left + shift, right: column.right + shift, ..*column };
            let least = |other: &Rect| if self.is_ruled { 0.7 * other.width() } else { 0.0 };
            let is_under = |other: &Rect| column.overlap(*other) > least(other);
            Some(wider.columns.iter().position(is_under)?..wider.columns.iter().rposition(is_under)? + 1)
        };
        let places: Vec<Range<usize>> = self.columns.iter().map(place).collect::<Option<_>>()?;
        let is_in_order = places.windows(2).all(|pair| pair[0].end <= pair[1].start);
        let is_alike = self.is_ruled == wider.is_ruled && (is_as_wide || !self.is_ruled);
        (is_in_order && is_alike && 2 * places.len() > wider.columns.len()).then_some(places)
    }

    /// Takes the columns of a table that has at least as many, if its own fit them.
    pub fn widen(&mut self, wider: &Self) -> bool {
        let Some(places) = self.places_in(wider) else { return false };
        for cell in &mut self.cells {
            cell.columns = places[cell.columns.start].start..places[cell.columns.end - 1].end;
        }
        if places.len() < wider.columns.len() {
            self.columns.clone_from(&wider.columns);
        }
        // An empty cell keeps the last column.
        let (rows, columns) = (0..1, wider.columns.len() - 1..wider.columns.len());
        if self.cells.iter().all(|cell| cell.columns.end < columns.end) {
            self.cells.push(Cell { rows, columns, rect: self.rect, text: Text::default() });
        }
        true
    }

    /// A merged cell that a page break cuts has its text on the first page only.
    pub fn carry_merges(&mut self, before: &Self, first: &Self) {
        let top = (0..self.height().min(5)).take_while(|&row| self.row(row).eq(first.row(row))).count();
        let end = before.height();
        for cell in self.cells.iter_mut().filter(|cell| cell.rows.start == top && cell.text.is_empty()) {
            let above = before.cells.iter().find(|above| above.rows.end == end && above.columns == cell.columns);
            if let Some(above) = above.filter(|above| above.rows.len() > 1 || cell.rows.len() > 1) {
                above.text.string.chars().for_each(|c| cell.text.push(c, cell.rect));
            }
        }
    }
}
