//! What kind of row a row is, and what it is called.

use super::Row;
use super::cells::{self, Source};
use super::layout::{Layout, Role};
use super::meaning::Meaning;
use crate::quantity::is_figure;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Data,
    /// Empty, or the headings over again.
    Blank,
    Note,
    /// A few words and no values: the title of a section, or a transmitter that has none.
    Label,
}

impl Layout<'_> {
    pub fn kind(&self, row: &Row) -> Kind {
        let units = &self.pack.units;
        let begins_a_figure =
            |text: &str| matches!(text.as_bytes(), [b'0'..=b'9', ..] | [b'-' | b'<', b'0'..=b'9', ..]);
        let mut values = self.sources().map(|(at, _)| row.cell(at)).filter(|text| begins_a_figure(text));
        if values.next().is_some_and(|first| values.any(|other| other != first)) {
            return Kind::Data;
        }
        let is_heading = |heading: &Row| heading.filled().eq(row.filled());
        let Some(first) = row
            .filled()
            .find(|text| !cells::is_empty(text, units))
            .filter(|_| !self.header_rows.iter().any(is_heading))
        else {
            return Kind::Blank;
        };
        // A quotation mark that is never closed swallows the rows after it, which must not pass for a note.
        if self.sources().any(|(at, _)| is_figure(row.cell(at), units)) || self.has_swallowed_rows(row) {
            return Kind::Data;
        }
        // Other headings are no note either, since the rows under them would be misread.
        let is_other_heading =
            |(at, _)| matches!(self.vocabulary.meaning(row.cell(at)), Meaning { input: Some(_), is_sure: true, .. });
        if row.lone_text().is_none() && self.sources().any(is_other_heading) {
            return Kind::Data;
        }
        let is_prose = first.split_whitespace().count() > 3
            || first.contains(':')
            || ["note", "remark", "*", "#"].iter().any(|start| first.to_lowercase().starts_with(start));
        match row.lone_text() {
            Some(_) if !is_prose => Kind::Label,
            Some(_) => Kind::Note,
            // Commas in a sentence cut it into cells.
            None if is_prose
                && (row.filled().count() < self.columns.len()
                    || row.filled().skip(1).any(|text| text.contains(' '))) =>
            {
                Kind::Note
            }
            None => Kind::Data,
        }
    }

    /// Whether a row has a cell under every heading, though they may be empty.
    pub fn is_whole(&self, row: &Row) -> bool {
        self.is_workbook || row.cells.len() >= self.columns.len()
    }

    pub(super) fn has_swallowed_rows(&self, row: &Row) -> bool {
        let is_row = |line: &str| line.matches([',', ';', '\t']).count() + 1 >= self.columns.len().max(2);
        !self.is_workbook
            && row.cells.len() < self.columns.len()
            && row.cells.iter().any(|text| text.contains('\n') && text.lines().any(is_row))
    }

    /// Appends the row's name, which may be in several columns.
    pub fn name(&self, row: &Row, name: &mut String) {
        for (at, column) in self.columns.iter().enumerate() {
            let is_name = matches!(column.role, Role::Name | Role::Input(Source { is_in_name: true, .. }));
            if is_name && !["", "/", "-", "--"].contains(&row.cell(at)) {
                name.extend((!name.is_empty()).then_some(' '));
                name.push_str(row.cell(at));
            }
        }
        if name.is_empty() {
            name.push_str(&self.radio(row).map_or_else(|| self.places.row(row), str::to_owned));
        }
    }

    pub(super) fn radio<'r>(&self, row: &'r Row) -> Option<&'r str> {
        let at = self.columns.iter().position(|column| matches!(column.role, Role::Radio))?;
        Some(row.cell(at)).filter(|text| !words_are_none(text))
    }
}

fn words_are_none(text: &str) -> bool {
    !text.contains(char::is_alphanumeric) || text.eq_ignore_ascii_case("n/a")
}
