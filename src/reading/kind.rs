//! What kind of row a row is, and what it is called.

use super::cell::{
    bare_number, begins_a_figure, has_placeholders, holds_figure, is_empty, is_run_together, lone_text, may_be_figure,
};
use super::field::Field;
use super::layout::Layout;
use super::role::Role;
use crate::base::number::equal;
use crate::pack::WordList;
use crate::source::Row;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Data,
    /// Empty, or the headings over again.
    Blank,
    /// A few words and no values: the title of a section, or a transmitter that has none.
    Label,
    /// It adds up the results of the rows above, and has no values of its own.
    Total,
}

impl Layout<'_> {
    /// Whether a row plainly belongs to this table.
    #[inline]
    pub fn is_plain(&self, row: &Row) -> bool {
        let mut values =
            self.input_columns.iter().filter_map(|&at| row.cells.get(at)).filter(|text| begins_a_figure(text));
        values.next().is_some_and(|first| values.any(|other| other != first))
    }

    /// Whether a row that comes later in a long file may be a note, a heading or a column's first figure, and
    /// change how the rest is read.
    #[inline]
    pub fn may_interrupt(&self, row: &Row) -> bool {
        !self.is_plain(row) && self.is_unlike_data(row)
            || self.columns_without_figures.iter().any(|&at| may_be_figure(row.text(at)))
    }

    fn is_unlike_data(&self, row: &Row) -> bool {
        let has_figure = || self.fields().any(|(at, _)| holds_figure(row.text(at), &self.pack.units));
        match self.kind(row) {
            Kind::Blank => row.filled().any(|(_, text)| self.pack.units.named(text).is_some()) && !self.is_heading(row),
            Kind::Label => {
                row.cells.as_slice().contains(char::is_numeric)
                    || lone_text(row).is_some_and(|it| it.contains([' ', ':']))
            }
            Kind::Total => false,
            Kind::Data => !has_figure() && !has_placeholders(row) || self.vocabulary.is_label(row),
        }
    }

    fn is_total(&self, row: &Row) -> bool {
        let says = |list| row.filled().next().is_some_and(|(_, first)| self.vocabulary.says(first, list));
        let is_result = |at: usize| self.columns.get(at).is_some_and(|it| matches!(it.roles[0], Role::Claim(_)));
        let mut figures = row.filled().filter(|(_, text)| holds_figure(text, &self.pack.units)).peekable();
        figures.peek().is_some()
            && figures.all(|(at, _)| is_result(at))
            && (says(WordList::Sums) || says(WordList::Simultaneous))
    }

    /// Why a row with figures is no transmitter, if the row itself proves that. `above` are the rows before it.
    pub(super) fn reason_to_leave_out(&self, row: &Row, above: &[Row]) -> Option<&'static str> {
        let is_power = |field: &Field<'_>| field.input().rises_with_power() || field.input().is_measured;
        let powers = || self.fields().filter(|(_, field)| is_power(field)).map(|(at, _)| row.text(at));
        let lacks_power = powers().next().is_some() && powers().all(|text| is_empty(text, &self.pack.units));
        if lacks_power && self.row_says(row, WordList::Received) && !self.row_says(row, WordList::Transmitted) {
            return Some("it only receives");
        }
        // Frequencies are added up only by a formula that was dragged across the whole table.
        let (at, _) = self.fields().find(|(_, field)| field.input().is_searched())?;
        row.filled()
            .next()
            .filter(|(_, it)| !it.contains(char::is_numeric) && self.vocabulary.says(it, WordList::Sums))?;
        let sum = above.iter().map(|row| bare_number(row.text(at))).sum::<Option<f64>>()?;
        (above.len() > 1 && equal(bare_number(row.text(at))?, sum)).then_some("it only adds up the columns")
    }

    fn is_heading(&self, row: &Row) -> bool {
        self.heading_rows.iter().any(|heading| heading.filled().eq(row.filled()))
    }

    #[inline]
    pub fn kind(&self, row: &Row) -> Kind {
        let units = &self.pack.units;
        if self.is_plain(row) {
            Kind::Data
        } else if row.filled().all(|(_, text)| is_empty(text, units)) || self.is_heading(row) {
            Kind::Blank
        } else if self.is_total(row) {
            Kind::Total
        } else if lone_text(row).is_some()
            && !is_run_together(row, units)
            && !self.fields().any(|(at, _)| holds_figure(row.text(at), units))
        {
            Kind::Label
        } else {
            Kind::Data
        }
    }

    /// Whether a row has a cell under every heading, though they may be empty.
    pub fn is_whole(&self, row: &Row) -> bool {
        self.shows_merges || row.cells.len() >= self.columns.len()
    }

    /// A label's text, from the cell that it was merged with if need be.
    #[inline]
    pub(super) fn label<'r>(&'r self, row: &'r Row, at: usize) -> &'r str {
        if self.merged.is_empty() {
            row.text(at)
        } else {
            self.merged.get(&(row.line, at)).map_or(row.text(at), |it| &it.text)
        }
    }

    /// Appends the row's name, which may be in several columns.
    pub fn name(&self, row: &Row, name: &mut String) {
        self.name_in_cells(row, name);
        if name.is_empty() {
            name.push_str(&self.radio(row).map_or_else(|| self.places.row(row), str::to_owned));
        }
    }

    #[inline]
    pub(super) fn name_in_cells(&self, row: &Row, name: &mut String) {
        for (at, own) in self.columns.iter().enumerate() {
            let is_name = matches!(own.roles[0], Role::Name | Role::Input(Field { is_in_name: true, .. }));
            let label = if is_name { self.label(row, at) } else { "" };
            if !matches!(label, "" | "/" | "-" | "--" | "–") {
                name.extend((!name.is_empty()).then_some(' '));
                name.push_str(label);
            }
        }
    }

    pub(super) fn radio<'r>(&'r self, row: &'r Row) -> Option<&'r str> {
        let at = self.columns.iter().position(|column| matches!(column.roles[0], Role::Radio))?;
        Some(self.label(row, at))
            .filter(|text| text.contains(char::is_alphanumeric) && !text.eq_ignore_ascii_case("n/a"))
    }
}
