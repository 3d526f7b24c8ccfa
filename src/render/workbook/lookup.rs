//! Lookup tables in a workbook. The figures are in cells under the working, and the formulas find them there.

use rust_xlsxwriter::{XlsxError, cell_range_absolute};

use super::formula::{self, Cells, NO_VALUE, UNKNOWN};
use super::sheet::{Look, Sheet};
use crate::base::number::SLACK;
use crate::expr::Comparison;
use crate::pack::{Lookup, Step};
use crate::render::manual::lookup::label;

/// A table, with the row of the sheet that holds its title. The headings of its columns are in the next row.
pub(super) struct Placed<'p> {
    pub step: &'p Step,
    pub lookup: &'p Lookup,
    pub top: u32,
}

impl Placed<'_> {
    /// The rows that it takes, with an empty one after it.
    pub fn height(lookup: &Lookup) -> u32 {
        lookup.cells.len() as u32 + 3
    }

    fn last_row(&self) -> u32 {
        self.top + 1 + self.lookup.cells.len() as u32
    }

    fn last_column(&self) -> u16 {
        self.lookup.cells[0].len() as u16
    }

    pub fn write(&self, sheet: &mut Sheet) -> Result<(), XlsxError> {
        let Lookup { rows, columns, cells, .. } = self.lookup;
        let unit = self.step.unit.as_ref().map(|unit| format!(" ({})", unit.symbol)).unwrap_or_default();
        sheet.text((self.top, 0), &format!("Table: {}{unit}", self.step.naming.words), Look::Heading)?;
        let across = columns.as_ref().map(|axis| format!("; across: {}", label(axis))).unwrap_or_default();
        sheet.text((self.top + 1, 0), &format!("Down: {}{across}", label(rows)), Look::Heading)?;
        for (&key, column) in columns.iter().flat_map(|axis| &axis.keys).zip(1..) {
            sheet.number((self.top + 1, column), Some(key), Look::Heading)?;
        }
        for ((&key, cells), row) in rows.keys.iter().zip(cells).zip(self.top + 2..) {
            sheet.number((row, 0), Some(key), Look::Heading)?;
            for (cell, column) in cells.iter().zip(1..) {
                match cell {
                    Some(_) => sheet.number((row, column), *cell, Look::Result)?,
                    None => sheet.text((row, column), NO_VALUE, Look::Result)?,
                }
            }
        }
        Ok(())
    }

    /// The formula of the row (0) or the column (1) that applies, counted from 1. It has a fraction where the value is
    /// interpolated.
    pub fn position(&self, which: usize, cells: &mut dyn Cells) -> String {
        let Some(axis) = self.lookup.axes().nth(which) else { return "=1".to_owned() };
        let keys = match which {
            0 => cell_range_absolute(self.top + 2, 0, self.last_row(), 0),
            _ => cell_range_absolute(self.top + 1, 1, self.top + 1, self.last_column()),
        };
        let (x, count) = (formula::strict(&axis.symbol.expr, cells), axis.keys.len());
        let key = |at: &str| format!("INDEX({keys},{at})");
        let (first, last, index) =
            (key("1"), key(&count.to_string()), format!("MATCH({x}+{SLACK:E}*ABS({x}),{keys},1)"));
        let (low, high) = (key(&index), key(&format!("{index}+1")));
        let inside = match axis.is_linear {
            true => {
                format!("{index}+IF({},({x}-{low})/({high}-{low}),0)", formula::holds(Comparison::Greater, &x, &low))
            }
            false => index,
        };
        let (below, above) =
            if axis.extends { ("1".to_owned(), count.to_string()) } else { (UNKNOWN.into(), UNKNOWN.into()) };
        let (is_below, is_above) =
            (formula::holds(Comparison::Less, &x, &first), formula::holds(Comparison::Greater, &x, &last));
        format!("=IFERROR(IF({is_below},{below},IF({is_above},{above},{inside})),\"{NO_VALUE}\")")
    }

    /// The formula of the value, from the cells that hold the two positions.
    pub fn value(&self, row: &str, column: Option<&str>) -> String {
        let figures = cell_range_absolute(self.top + 2, 1, self.last_row(), self.last_column());
        let between = |position: &str, is_linear: bool, at: &dyn Fn(&str) -> String| {
            let (low, high) = (format!("INT({position})"), format!("ROUNDUP({position},0)"));
            match is_linear {
                true => format!("({0}+({1}-{0})*({position}-{low}))", at(&low), at(&high)),
                false => at(&low),
            }
        };
        let in_row = |row: &str| {
            let cell = |column: &str| format!("INDEX({figures},{row},{column})");
            column
                .zip(self.lookup.columns.as_ref())
                .map_or(cell("1"), |(column, axis)| between(column, axis.is_linear, &cell))
        };
        format!("=IFERROR({}+0,\"{NO_VALUE}\")", between(row, self.lookup.rows.is_linear, &in_row))
    }
}
