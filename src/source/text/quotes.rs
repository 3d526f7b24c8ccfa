//! Splits one row into cells, and tells the marks that quote a cell from stray ones that would swallow rows.

use std::ops::Range;

use csv::StringRecord;
use memchr::{memchr, memchr_iter, memchr2};

use super::line::is_numeral;

/// After so many stray marks in a row, all of its marks are taken as text.
const MOST_STRAYS: usize = 8;

pub(super) struct Splitter {
    delimiter: u8,
    /// Of the last row that had several cells.
    width: usize,
    /// The insides of the row's quoted cells that may not be what they seem.
    suspects: Vec<Range<usize>>,
    /// Where the row's stray marks are.
    strays: Vec<usize>,
}

impl Splitter {
    pub fn new(delimiter: u8) -> Self {
        Self { delimiter, width: 0, suspects: Vec::new(), strays: Vec::new() }
    }

    /// The bytes and the lines of the first row of `text`. None if the row may go on, unless the text `is_final`.
    #[inline]
    pub fn split(&mut self, text: &str, is_final: bool, cells: &mut StringRecord) -> Option<(usize, u64)> {
        if let Some(end) = self.split_unquoted(text, cells) {
            return Some((end, 1));
        }
        self.strays.clear();
        loop {
            let end = self.parse(text, is_final, cells)?;
            let row = &text[..end];
            if let Some(inside) = self.suspects.iter().find(|inside| self.is_stray(row, inside, cells.len())) {
                self.strays.push(inside.start - 1);
                continue;
            }
            if cells.len() > 1 {
                self.width = cells.len();
            }
            let breaks = if self.suspects.is_empty() { 0 } else { memchr_iter(b'\n', row.as_bytes()).count() };
            return Some((end, 1 + breaks as u64));
        }
    }

    /// Most rows are one whole line with no mark.
    #[inline]
    fn split_unquoted(&mut self, text: &str, cells: &mut StringRecord) -> Option<usize> {
        let end = memchr2(b'\n', b'"', text.as_bytes()).filter(|&end| text.as_bytes()[end] == b'\n')?;
        let (line, mut start) = (&text[..end], 0);
        cells.clear();
        for (at, byte) in line.bytes().enumerate() {
            if byte == self.delimiter {
                cells.push_field(&line[start..at]);
                start = at + 1;
            }
        }
        cells.push_field(&line[start..]);
        if start > 0 {
            self.width = cells.len();
        }
        Some(end)
    }

    #[inline]
    fn parse(&mut self, text: &str, is_final: bool, cells: &mut StringRecord) -> Option<usize> {
        let (bytes, delimiter) = (text.as_bytes(), self.delimiter);
        let end_of_cell = |from: usize| {
            let length = bytes[from..].iter().position(|&byte| byte == delimiter || byte == b'\n');
            length.map(|length| from + length).or(is_final.then_some(bytes.len()))
        };
        cells.clear();
        self.suspects.clear();
        let mut start = 0;
        loop {
            let may_quote =
                bytes.get(start) == Some(&b'"') && self.strays.len() < MOST_STRAYS && !self.strays.contains(&start);
            let close = if may_quote { closing_mark(bytes, start + 1) } else { None };
            if may_quote && close.is_none() && !is_final {
                return None;
            }
            let end = end_of_cell(close.unwrap_or(start))?;
            match close {
                Some(close) => self.push_quoted(text, start + 1..close, end, cells),
                None => cells.push_field(&text[start..end]),
            }
            if bytes.get(end) != Some(&delimiter) {
                return Some(end);
            }
            start = end + 1;
        }
    }

    fn push_quoted(&mut self, text: &str, inside: Range<usize>, end: usize, cells: &mut StringRecord) {
        let content = &text[inside.clone()];
        let is_closed = text[inside.end + 1..end].trim().is_empty();
        let is_plain = !content.bytes().any(|byte| byte == b'"' || byte == b'\n');
        match (is_closed, is_plain) {
            (true, true) => cells.push_field(content),
            (true, false) => cells.push_field(&content.replace("\"\"", "\"")),
            (false, _) => cells.push_field(&text[inside.start - 1..end]),
        }
        if !is_closed || !is_plain || content.as_bytes() == [self.delimiter] {
            self.suspects.push(inside);
        }
    }

    /// `width` is the row's, with the marks taken as quoting.
    fn is_stray(&self, row: &str, inside: &Range<usize>, width: usize) -> bool {
        let delimiter = char::from(self.delimiter);
        let (content, after) = (&row[inside.clone()], &row[inside.end + 1..]);
        let is_closed = after.split(delimiter).next().unwrap_or_default().trim().is_empty();
        let Some((first, later)) = content.split_once('\n') else {
            // Two ditto marks side by side are closed, and a mark of inches is not.
            let is_doubtful = !is_closed || content.len() == 1;
            return is_doubtful && content.contains(delimiter) && width < self.width;
        };
        if !is_closed {
            return true;
        }
        // In a remark a space follows each comma. In a row it does so only if the whole file is written that way.
        let before = &row[..inside.start];
        let spaced = [delimiter, ' '].iter().collect::<String>();
        let is_spaced = |part: &str| {
            part.contains(delimiter) && part.matches(&spaced).count() * 2 > part.matches(delimiter).count()
        };
        let counts_spaced = delimiter == '\t' || is_spaced(before) || is_spaced(after);
        let delimiters = |part: &str| {
            let has_figures = part.split(delimiter).filter(|cell| is_numeral(cell.trim())).count() >= 2;
            let is_whole_row = has_figures && part.split(delimiter).count() == self.width;
            let in_prose = if counts_spaced || is_whole_row { 0 } else { part.matches(&spaced).count() };
            part.matches(delimiter).count() - in_prose
        };
        let last = later.rsplit('\n').next().unwrap_or_default();
        let swallowed = later.split('\n').map(delimiters).fold(delimiters(first) + delimiters(last), usize::max);
        let usual = [width, self.width].into_iter().filter(|&width| width > 1).min().unwrap_or(3);
        let holds_row = 3 * swallowed >= 2 * (usual - 1) && content.contains(|c: char| c.is_ascii_digit());
        // A mark in the last cell of one row and another in the first cell of the next make one long row of the two.
        let is_row = |part: &str| {
            part.split(delimiter).count() + 1 >= self.width && part.split(delimiter).any(|cell| is_numeral(cell.trim()))
        };
        holds_row || self.width > 2 && width > self.width && is_row(before) && is_row(after)
    }
}

/// The next mark that is not doubled.
fn closing_mark(bytes: &[u8], mut from: usize) -> Option<usize> {
    loop {
        let at = from + memchr(b'"', &bytes[from..])?;
        if bytes.get(at + 1) != Some(&b'"') {
            return Some(at);
        }
        from = at + 2;
    }
}
