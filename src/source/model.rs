//! The document model: grids and paragraphs in order, with what a person sees in each cell.

use std::ops::Range;

use csv::StringRecord;

use super::pdf::Pages;

pub(crate) struct Document {
    /// The file's name, as errors give it.
    pub name: String,
    pub blocks: Vec<Block>,
    /// The sheets and embedded files that could not be read.
    pub unread: Vec<Unread>,
    /// The legacy code page that the text was taken to be in, where its words depend on that guess.
    pub guessed_encoding: Option<&'static str>,
    /// Only a PDF has them.
    pub pages: Option<Pages>,
    /// The pages of a PDF that are pictures with no text.
    pub pictured_pages: Vec<u32>,
    /// What the document has besides its blocks.
    pub omitted: Vec<Omitted>,
}

/// A part of a document that is not among its blocks.
#[derive(Clone)]
pub(crate) enum Omitted {
    /// It comes after this line. In a PDF, only its page is known.
    Picture { part: Part, line: u64 },
    /// A paragraph that is hidden or struck out.
    Withdrawn(Paragraph),
}

pub(crate) struct Unread {
    pub sheet: String,
    pub cause: String,
}

#[derive(Clone)]
pub(crate) enum Block {
    Grid(Grid),
    Paragraph(Paragraph),
}

/// The sheet or the page that a block is on.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) enum Part {
    #[default]
    Whole,
    Sheet {
        name: String,
        is_hidden: bool,
    },
    /// Counted from 1.
    Page(u32),
}

#[derive(Clone)]
pub(crate) struct Paragraph {
    pub part: Part,
    pub line: u64,
    pub text: String,
}

#[derive(Clone, Default)]
pub(crate) struct Grid {
    pub part: Part,
    /// Empty rows are left out, so a gap in `line` shows them.
    pub rows: Vec<Row>,
    pub hidden_columns: Vec<usize>,
    /// False of text, in which a merged cell leaves only blanks behind.
    pub shows_merges: bool,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Row {
    /// Counted from 1.
    pub line: u64,
    /// What a person sees in each cell. Raised text follows a `^`, as in `5^1` and `mW/cm^2`. A merged cell's text is in
    /// each cell that it covers.
    pub cells: StringRecord,
    /// By column, for the few cells that are more than their text.
    pub details: Vec<(usize, Detail)>,
    pub is_hidden: bool,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Detail {
    /// The text with every digit of the stored number, where the cell's format hides some: `2.04 W` behind `2.0 W`.
    pub stored: Option<String>,
    pub span: Option<Span>,
    /// All of the text is struck out or hidden. Where only a part is, that part is not in the text.
    pub is_struck: bool,
    pub fault: Option<Fault>,
}

/// The lines and columns of a merged cell.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Span {
    pub lines: Range<u64>,
    pub columns: Range<usize>,
}

/// Why a cell's text is no value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fault {
    /// A formula with no stored result, or with the placeholder of a library that does not calculate.
    NeverCalculated,
    /// Such as `1/8` that a spreadsheet took for the eighth of January.
    Date,
    /// Such as `#REF!`.
    Error,
}

impl Document {
    pub fn new(name: &str, blocks: Vec<Block>) -> Self {
        let name = name.to_owned();
        Self {
            name,
            blocks,
            unread: Vec::new(),
            guessed_encoding: None,
            pages: None,
            pictured_pages: Vec::new(),
            omitted: Vec::new(),
        }
    }
}

impl Block {
    pub fn part(&self) -> &Part {
        match self {
            Self::Grid(Grid { part, .. }) | Self::Paragraph(Paragraph { part, .. }) => part,
        }
    }

    /// Its first.
    pub fn line(&self) -> Option<u64> {
        match self {
            Self::Grid(grid) => grid.rows.first().map(|row| row.line),
            Self::Paragraph(paragraph) => Some(paragraph.line),
        }
    }

    /// Each paragraph or cell, with its line and a cell's column.
    pub fn texts(&self) -> Vec<(u64, Option<usize>, &str)> {
        match self {
            Self::Grid(grid) => {
                grid.rows.iter().flat_map(|row| row.filled().map(|(at, text)| (row.line, Some(at), text))).collect()
            }
            Self::Paragraph(paragraph) => vec![(paragraph.line, None, &paragraph.text)],
        }
    }

    pub fn grid(&self) -> Option<&Grid> {
        match self {
            Self::Grid(grid) => Some(grid),
            Self::Paragraph(_) => None,
        }
    }
}

impl Row {
    pub fn new<S: AsRef<str>>(line: u64, cells: impl IntoIterator<Item = S>) -> Self {
        Self { line, cells: cells.into_iter().collect(), ..Self::default() }
    }

    /// A cell's text, trimmed. It is empty beyond the row's end.
    #[inline]
    pub fn text(&self, column: usize) -> &str {
        let text = self.cells.get(column).unwrap_or_default();
        let is_trim = |byte: Option<&u8>| byte.is_none_or(u8::is_ascii_graphic);
        if is_trim(text.as_bytes().first()) && is_trim(text.as_bytes().last()) { text } else { text.trim() }
    }

    pub fn detail(&self, column: usize) -> Option<&Detail> {
        self.details.iter().find(|(at, _)| *at == column).map(|(_, detail)| detail)
    }

    /// Each cell that has text, with its column.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> + Clone {
        self.cells.iter().map(str::trim).enumerate().filter(|(_, text)| !text.is_empty())
    }
}

/// A column's name in a spreadsheet: A, B, … AA.
pub(crate) fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    (column / 26).checked_sub(1).map(letters).unwrap_or_default() + last.encode_utf8(&mut [0; 1])
}
