//! The rows of a long file that are in hand at one time.

use super::ROWS_PER_ROUND;
use crate::base::error::Problem;
use crate::reading::Layout;
use crate::source::{Rest, Row};

const MOST_BYTES: usize = 4 << 20;
const MOST_BYTES_KEPT_OF_A_ROW: usize = 1024;

/// Rows whose memory is used again in every round.
#[derive(Default)]
pub(super) struct Round {
    rows: Vec<Row>,
    count: usize,
}

/// Why a table's rows stop: a row that may not be one of them, the end of the file, or a mistake in it.
pub(super) type Stop = Result<Option<Row>, Problem>;

impl Round {
    pub fn rows(&self) -> &[Row] {
        &self.rows[..self.count]
    }

    pub fn clear(&mut self) {
        self.count = 0;
    }

    /// Nothing if the table goes on after this round.
    pub fn read(&mut self, rest: &mut Rest, layout: &Layout<'_>) -> Option<Stop> {
        let is_large = |row: &&mut Row| row.cells.as_slice().len() > MOST_BYTES_KEPT_OF_A_ROW;
        self.rows.iter_mut().filter(is_large).for_each(|row| *row = Row::default());
        self.rows.resize_with(ROWS_PER_ROUND, Row::default);
        self.count = 0;
        let mut bytes = 0;
        while self.count < self.rows.len() && bytes < MOST_BYTES {
            let row = &mut self.rows[self.count];
            match rest.next(row) {
                Ok(true) if layout.may_interrupt(row) => return Some(Ok(Some(row.clone()))),
                Ok(true) => bytes += row.cells.as_slice().len() + 8 * row.cells.len(),
                ended => return Some(ended.map(|_| None)),
            }
            self.count += 1;
        }
        None
    }
}
