//! A table of figures by one or two quantities.

use crate::base::error::Place;
use crate::base::number::{equal, less};
use crate::expr::{Interval, Symbol};

#[derive(Debug, Clone)]
pub(crate) struct Lookup {
    pub rows: Axis,
    pub columns: Option<Axis>,
    /// By row and column, in the step's unit. Without columns, a row has one cell.
    pub cells: Vec<Vec<Option<f64>>>,
    /// Where the key `lookup` is written.
    pub place: Place,
}

#[derive(Debug, Clone)]
pub(crate) struct Axis {
    /// The symbol's name in the pack.
    pub name: String,
    pub symbol: Symbol,
    /// In the symbol's unit, and in rising order.
    pub keys: Vec<f64>,
    /// Where each key is written.
    pub places: Vec<Place>,
    /// Between two keys the value is interpolated. Otherwise the value of the lower key applies.
    pub is_linear: bool,
    /// Outside the keys the value of the nearest applies. Otherwise there is no value.
    pub extends: bool,
}

impl Lookup {
    pub const MOST_CELLS: usize = 1000;

    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    pub fn axes(&self) -> impl Iterator<Item = &Axis> {
        [&self.rows].into_iter().chain(&self.columns)
    }
}

impl Axis {
    pub fn unit_symbol(&self) -> &str {
        self.symbol.unit.as_ref().map_or("", |unit| &unit.symbol)
    }

    /// The place of `x` among the keys, counted from 0. It has a fraction where the value is interpolated.
    pub fn position(&self, x: f64) -> Option<f64> {
        let (&first, &last) = self.keys.first().zip(self.keys.last())?;
        if !self.extends && (less(x, first) || less(last, x)) {
            return None;
        }
        let index = self.keys.iter().rposition(|&key| !less(x, key)).unwrap_or(0);
        let next = self.keys.get(index + 1).filter(|_| self.is_linear && less(first, x) && !equal(x, self.keys[index]));
        Some(index as f64 + next.map_or(0.0, |next| (x - self.keys[index]) / (next - self.keys[index])))
    }

    /// The values of the symbol at which the row or the column of one key counts.
    pub fn range_of(&self, index: usize) -> Interval {
        let (own, mut range) = (self.keys[index], Interval::ALL);
        match index.checked_sub(1) {
            Some(before) if self.is_linear => (range.low, range.has_low) = (self.keys[before], false),
            None if self.extends => {}
            _ => range.low = own,
        }
        match self.keys.get(index + 1) {
            Some(&next) => (range.high, range.has_high) = (next, false),
            None if self.extends => {}
            None => range.high = own,
        }
        range
    }
}
