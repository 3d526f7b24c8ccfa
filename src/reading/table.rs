//! The tables and notes that a document is cut into, and how their places are named.

use std::sync::Arc;

use crate::base::error::Place;
use crate::device::Spot;
use crate::source::{Block, Part, Row, letters};

pub(super) enum Item {
    Table(Table),
    Note(Note),
}

#[derive(Clone, Default)]
pub(super) struct Table {
    pub places: Places,
    pub headings: Vec<String>,
    /// By column, the unit from a later row of units, which stands in place of the heading's.
    pub units: Vec<Option<String>>,
    pub heading_rows: Vec<Row>,
    pub rows: Vec<Row>,
    pub hidden_columns: Vec<usize>,
    pub is_hidden: bool,
    pub shows_merges: bool,
    /// The sentence whose figures it was made of.
    pub sentence: Option<Note>,
}

impl Table {
    /// The place of its first row.
    pub fn place(&self) -> Option<Place> {
        match self.places.turned_lines {
            Some(_) => Some(self.places.whole_column(0)),
            None => Some(self.places.within(&self.places.row(self.rows.first()?))),
        }
    }
}

/// A title, a caption, a remark or a paragraph.
#[derive(Clone)]
pub(super) struct Note {
    pub places: Places,
    pub line: u64,
    pub text: String,
    /// No blank line parts it from what comes before.
    pub is_attached: bool,
    /// It has figures in columns, under no heading that is known.
    pub is_unread_row: bool,
}

impl Note {
    pub fn place(&self) -> Place {
        self.places.within(&self.places.line(self.line))
    }
}

/// Names a table's rows and cells as a spreadsheet would.
#[derive(Clone, Default)]
pub(crate) struct Places {
    name: String,
    pages: PageStarts,
    /// That of the headings.
    pub(super) line: u64,
    /// For a table of labels and values, which is read turned on its side: the line of each label.
    pub(super) turned_lines: Option<Vec<u64>>,
}

/// The first line of each page, with its number. Lines are counted through the whole of a document that has pages.
#[derive(Clone, Default)]
pub(crate) struct PageStarts(Arc<[(u64, u32)]>);

impl PageStarts {
    pub(super) fn of(blocks: &[Block]) -> Self {
        let start =
            |block: &Block| if let Part::Page(page) = block.part() { Some((block.line()?, *page)) } else { None };
        Self(blocks.iter().filter_map(start).collect())
    }

    pub fn page_of(&self, line: u64) -> Option<u32> {
        Some(self.0[self.0.partition_point(|&(start, _)| start <= line).checked_sub(1)?].1)
    }
}

impl Places {
    pub(super) fn new(file: &str, part: &Part, pages: &PageStarts) -> Self {
        let name = match part {
            Part::Whole | Part::Page(_) => file.to_owned(),
            Part::Sheet { name, .. } => format!("{file}, sheet {name}"),
        };
        Self { name, pages: pages.clone(), line: 0, turned_lines: None }
    }

    /// Nobody counts the lines of a page, so it stands in for them.
    pub fn line(&self, line: u64) -> String {
        self.pages.page_of(line).map_or_else(|| format!("line {line}"), |page| format!("page {page}"))
    }

    pub(super) fn of_sentence(&self, line: u64, values: usize) -> Self {
        Self { line, turned_lines: Some(vec![line; values]), ..self.clone() }
    }

    pub fn spot(&self, row: &Row, column: usize) -> Spot {
        match &self.turned_lines {
            Some(lines) => Spot { line: lines[column], column: Some(row.line as usize - 1), nth: 0 },
            None => Spot { line: row.line, column: Some(column), nth: 0 },
        }
    }

    pub fn file(&self) -> Place {
        Place::named(&self.name)
    }

    pub fn column(&self, column: usize) -> String {
        self.turned_lines.as_ref().map_or_else(|| letters(column), |lines| lines[column].to_string())
    }

    pub fn whole_column(&self, column: usize) -> Place {
        self.within(&match &self.turned_lines {
            Some(lines) => self.line(lines[column]),
            None if self.pages.page_of(self.line).is_some() => {
                format!("{}, column {}", self.line(self.line), letters(column))
            }
            None => format!("column {}", letters(column)),
        })
    }

    pub fn row(&self, row: &Row) -> String {
        match &self.turned_lines {
            Some(lines) if row.line == 1 => self.line(lines[0]),
            Some(_) => format!("column {}", letters(row.line as usize - 1)),
            None if self.pages.page_of(row.line).is_some() => {
                format!("{}, row {}", self.line(row.line), row.line.saturating_sub(self.line))
            }
            None => self.line(row.line),
        }
    }

    pub fn cell(&self, row: &Row, column: usize) -> String {
        let Spot { line, column, .. } = self.spot(row, column);
        let column = letters(column.unwrap_or_default());
        match self.pages.page_of(line) {
            _ if self.turned_lines.is_some() && row.line == 1 => self.line(line),
            Some(_) if self.turned_lines.is_some() => self.line(line),
            Some(_) => format!("{}, column {column}", self.row(row)),
            None => format!("line {line}, cell {column}{line}"),
        }
    }

    pub fn within(&self, part: &str) -> Place {
        Place::named(format!("{}, {part}", self.name))
    }
}
