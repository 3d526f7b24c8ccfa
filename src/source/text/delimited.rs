//! Streams the rows of CSV and its kin.

use csv::StringRecord;

use super::quotes::Splitter;
use super::stream::Stream;
use crate::base::error::{Place, Problem};
use crate::base::files;
use crate::source::model::Row;

const MOST_ROW_BYTES: usize = 1 << 18;

/// The rows of a delimited text that have not been read yet.
pub(crate) struct Rest {
    name: String,
    stream: Stream,
    splitter: Splitter,
    line: u64,
}

impl Rest {
    pub(super) fn new(name: &str, stream: Stream, delimiter: u8, line: u64) -> Self {
        Self { name: name.to_owned(), stream, splitter: Splitter::new(delimiter), line }
    }

    pub(super) fn rows(&mut self, most: usize) -> Result<Vec<Row>, Problem> {
        let (mut rows, mut row) = (Vec::new(), Row::default());
        while rows.len() < most && self.next(&mut row)? {
            rows.push(Row::new(row.line, &row.cells));
        }
        Ok(rows)
    }

    /// Reads the next row that is not empty into `row`, whose memory is used again. False at the end.
    pub fn next(&mut self, row: &mut Row) -> Result<bool, Problem> {
        row.details.clear();
        row.is_hidden = false;
        loop {
            row.line = self.line;
            if !self.split(&mut row.cells)? {
                return Ok(false);
            }
            if !row.cells.as_slice().trim_start().is_empty() {
                return Ok(true);
            }
        }
    }

    fn split(&mut self, cells: &mut StringRecord) -> Result<bool, Problem> {
        // True once the window holds as much as a row may have, or all that is left.
        let mut is_final = false;
        loop {
            let text = self.stream.text();
            if is_final && text.is_empty() {
                return Ok(false);
            }
            if let Some((bytes, lines)) = self.splitter.split(text, is_final, cells) {
                if bytes > MOST_ROW_BYTES {
                    return Err(self.too_long());
                }
                self.stream.consume(bytes + 1);
                self.line += lines;
                return Ok(true);
            }
            // Only an open quotation mark is a reason to wait for more than the next bytes of a pipe.
            let wanted = if text.contains('\n') { MOST_ROW_BYTES } else { text.len().min(MOST_ROW_BYTES) };
            let has_more = self.stream.fill_past(wanted).map_err(|error| files::unreadable(&self.name, &error))?;
            is_final = !has_more || wanted == MOST_ROW_BYTES;
        }
    }

    fn too_long(&self) -> Problem {
        let cause = format!("the row is longer than {} KiB", MOST_ROW_BYTES >> 10);
        Problem::new(cause, "look for a quotation mark that is never closed")
            .at(&Place::named(format!("{}, line {}", self.name, self.line)))
    }
}
