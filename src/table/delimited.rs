//! Streams the rows of CSV and its kin.

use std::io::{self, Read};
use std::str::Utf8Chunk;

use csv::{ByteRecord, StringRecord};
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::Row;
use crate::base::error::{Place, Problem};
use crate::base::files;

pub(super) const DELIMITERS: [u8; 4] = *b",;\t|";
const MOST_ROW_BYTES: usize = 1 << 18;

pub(super) struct Delimited {
    name: String,
    reader: csv::Reader<Lines>,
    spare: Option<ByteRecord>,
}

/// Makes every line end in one `\n`, so that lines can be counted, and stops a row that has no end.
struct Lines {
    inner: Box<dyn Read + Send>,
    last: u8,
    since_row: usize,
}

impl Read for Lines {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.since_row > MOST_ROW_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        loop {
            let count = self.inner.read(buffer)?;
            self.since_row += count;
            if count == 0 {
                let lacks_end = !matches!(std::mem::replace(&mut self.last, b'\n'), b'\n' | b'\r');
                return (&b"\n"[..usize::from(lacks_end)]).read(buffer);
            }
            if self.last != b'\r' && !buffer[..count].contains(&b'\r') {
                self.last = buffer[count - 1];
                return Ok(count);
            }
            let mut kept = 0;
            for index in 0..count {
                let byte = buffer[index];
                buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                kept += usize::from((std::mem::replace(&mut self.last, byte), byte) != (b'\r', b'\n'));
            }
            if kept > 0 {
                return Ok(kept);
            }
        }
    }
}

impl Delimited {
    pub fn new(name: &str, bytes: impl Read + Send + 'static, encoding: &'static Encoding, delimiter: u8) -> Self {
        let mut decoder = DecodeReaderBytesBuilder::new();
        decoder.encoding(Some(encoding).filter(|&encoding| encoding != UTF_8)).utf8_passthru(true).strip_bom(true);
        let lines = Lines { inner: Box::new(decoder.build(bytes)), last: b'\n', since_row: 0 };
        let mut reader = csv::ReaderBuilder::new();
        reader.delimiter(delimiter).has_headers(false).flexible(true).buffer_capacity(1 << 16);
        Self { name: name.to_owned(), reader: reader.from_reader(lines), spare: None }
    }

    /// Reads into `row`, whose memory is used again. False at the end.
    pub fn next(&mut self, row: &mut Row) -> Result<bool, Problem> {
        let start = self.reader.position().line();
        self.reader.get_mut().since_row = 0;
        let mut record = self.spare.take().unwrap_or_default();
        let has_row = self.reader.read_byte_record(&mut record).map_err(|error| self.explain(&error, start))?;
        // A file that began as UTF-8 may have had other rows pasted under it.
        let as_legacy = |error: csv::FromUtf8Error| {
            let part = |chunk: Utf8Chunk<'_>| {
                chunk.valid().to_owned() + &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0
            };
            error.into_byte_record().iter().map(|cell| cell.utf8_chunks().map(part).collect::<String>()).collect()
        };
        let cells = StringRecord::from_byte_record(record).unwrap_or_else(as_legacy);
        self.spare = Some(std::mem::replace(&mut row.cells, cells).into_byte_record());
        let end = self.reader.position().line();
        let inner_breaks = if end == start + 1 { 0 } else { row.cells.as_slice().matches('\n').count() as u64 };
        row.line = (end - 1).saturating_sub(inner_breaks).max(start);
        Ok(has_row)
    }

    fn explain(&self, error: &csv::Error, line: u64) -> Problem {
        let problem = match error.kind() {
            csv::ErrorKind::Io(error) if error.kind() != io::ErrorKind::FileTooLarge => {
                return files::unreadable(&self.name, error);
            }
            _ => Problem::new(
                format!("the row is longer than {} KiB", MOST_ROW_BYTES >> 10),
                "look for a quotation mark that is never closed",
            ),
        };
        problem.at(&Place::named(format!("{}, line {line}", self.name)))
    }
}
