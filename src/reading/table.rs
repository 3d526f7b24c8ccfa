//! The tables and notes that a document is cut into, and how their places are named.

use crate::base::error::Place;
use crate::source::{Part, Row, letters};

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
}

/// A title, a caption, a remark or a paragraph.
#[derive(Clone)]
pub(super) struct Note {
    pub place: Place,
    pub text: String,
    /// No blank line parts it from what comes before.
    pub is_attached: bool,
    /// It has figures in columns, under no heading that is known.
    pub is_unread_row: bool,
}

/// Names a table's rows and cells as a spreadsheet would.
#[derive(Clone, Default)]
pub(crate) struct Places {
    name: String,
    /// For a table of labels and values, which is read turned on its side: the line of each label.
    pub(super) turned_lines: Option<Vec<u64>>,
}

impl Places {
    pub(super) fn new(file: &str, part: &Part) -> Self {
        let name = match part {
            Part::Whole => file.to_owned(),
            Part::Sheet { name, .. } => format!("{file}, sheet {name}"),
            Part::Page(page) => format!("{file}, page {page}"),
        };
        Self { name, turned_lines: None }
    }

    pub fn file(&self) -> Place {
        Place::named(&self.name)
    }

    pub fn column(&self, column: usize) -> String {
        self.turned_lines.as_ref().map_or_else(|| letters(column), |lines| lines[column].to_string())
    }

    pub fn whole_column(&self, column: usize) -> Place {
        self.within(&format!("{} {}", if self.turned_lines.is_some() { "line" } else { "column" }, self.column(column)))
    }

    pub fn row(&self, row: &Row) -> String {
        match self.turned_lines {
            Some(_) => format!("column {}", letters(row.line as usize - 1)),
            None => format!("line {}", row.line),
        }
    }

    pub fn cell(&self, row: &Row, column: usize) -> String {
        match &self.turned_lines {
            Some(lines) => format!("line {0}, cell {1}{0}", lines[column], letters(row.line as usize - 1)),
            None => format!("line {0}, cell {1}{0}", row.line, letters(column)),
        }
    }

    pub fn within(&self, part: &str) -> Place {
        Place::named(format!("{}, {part}", self.name))
    }
}
