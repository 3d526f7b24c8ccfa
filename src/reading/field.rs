//! How the cells of one column are read as an input.

use std::borrow::Cow;

use super::cell::{bare_number, stored, without_marks};
use super::vocabulary::{Meaning, Vocabulary};
use crate::base::error::Problem;
use crate::base::number;
use crate::pack::Input;
use crate::quantity::{Context, DecimalMark, Reading, Unit, Units};
use crate::source::Row;

/// From here up, a bare number is more as a percentage than as one part in so many.
pub(super) const SMALLEST_SURE_PERCENTAGE: f64 = 10.0;

/// An input, and the unit of a number that has none of its own.
pub(super) type InputIn<'p> = (&'p Input, Option<&'p Unit>);

/// The order in which columns are read: those that others could have been worked out from come first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Order {
    /// One of several chains, which are taken together.
    Chain,
    First,
    MayRepeat,
    MayBeDerived,
}

#[derive(Clone)]
pub(super) struct Field<'p> {
    /// The inputs that a cell may be. The first that reads it counts.
    pub options: Vec<InputIn<'p>>,
    /// The one that the first cell is.
    pub usual: InputIn<'p>,
    pub mark: DecimalMark,
    pub order: Order,
    /// A plain number in it needs no second look: no other column can be its input, and nothing is added to it.
    pub stands_alone: bool,
    /// For every cell, such as `@ 3 m`.
    pub suffix: String,
    /// The cell is a name that ends in the figure.
    pub is_in_name: bool,
    /// A small bare number is a share of 1, or over 1, one part in so many.
    pub is_share: bool,
    /// How many columns to the right hold the rest of the value, as in `3 | ± | 2`.
    pub more_columns: usize,
    /// As a guess, it is plausible only if it raises the power by no more than so many decibels.
    pub most_rise: Option<f64>,
}

impl<'p> Field<'p> {
    pub fn of(input: &'p Input, unit: Option<&'p Unit>, meaning: &Meaning<'_>) -> Self {
        let suffixes = meaning.heading.suffix.split_inclusive(['@', '±']).collect::<Vec<_>>();
        let takes =
            |sign: &str| if sign.ends_with('@') { input.measured_at_slot.is_some() } else { !input.is_tolerance() };
        let kept = suffixes.windows(2).filter(|pair| takes(pair[0]));
        let suffix = kept
            .map(|pair| format!(" {}{}", pair[0].chars().last().unwrap_or(' '), pair[1].trim_end_matches(['@', '±'])))
            .collect();
        Self {
            options: vec![(input, unit)],
            usual: (input, unit),
            mark: DecimalMark::Unknown,
            order: Order::First,
            stands_alone: false,
            suffix,
            is_in_name: false,
            is_share: false,
            more_columns: 0,
            most_rise: None,
        }
    }

    /// With the other inputs that labs put under the same heading.
    pub fn with_others(mut self, vocabulary: &Vocabulary<'p>, meaning: &Meaning<'_>, cells: &[&str]) -> Self {
        let (pack, own) = (vocabulary.pack, self.input());
        let others = own.headings.may_hold.iter().map(|&slot| &pack.inputs[slot]);
        self.options.extend(others.map(|other| (other, vocabulary.fitting(other, &meaning.heading.units))));
        // Labs head a target with its tolerance by the unit of either: `8±1` under dB, `±1` under dBm.
        let loose = ["dB".to_owned(), "dBm".to_owned()];
        let is_loose = meaning.heading.units.iter().any(|unit| loose.iter().any(|it| it.eq_ignore_ascii_case(unit)));
        if self.options.iter().any(|(input, _)| input.is_tolerance()) && (is_loose || meaning.heading.units.is_empty())
        {
            let has_sign = |cell: &&str| cell.contains('±') || cell.contains("+/");
            if is_loose || cells.iter().any(has_sign) {
                self.options.iter_mut().for_each(|(input, unit)| *unit = unit.or(vocabulary.fitting(input, &loose)));
            }
        } else if !meaning.heading.units.is_empty() {
            self.options.sort_by_key(|(_, unit)| unit.is_none());
        }
        if let Some(taker) =
            self.options.iter().find(|(input, _)| input.measured_at_slot.is_some()).filter(|it| it.1.is_some())
        {
            self.suffix = Self::of(taker.0, None, meaning).suffix;
        }
        self.find_usual(cells, &pack.units)
    }

    pub fn find_usual(mut self, cells: &[&str], units: &'p Units) -> Self {
        let first = cells.first().and_then(|cell| self.read(&self.completed(without_marks(cell)), units).ok());
        self.usual = first.map_or(self.options[0], |(usual, _)| usual);
        self
    }

    /// The input that the column holds, as far as its first cell shows.
    pub fn input(&self) -> &'p Input {
        self.usual.0
    }

    pub fn reads_most(&self, cells: &[&str], units: &'p Units) -> bool {
        2 * self.readings(cells, units).count() > cells.len()
    }

    pub fn is_customary(&self, cells: &[&str], units: &'p Units) -> bool {
        let is_customary =
            |it: &Reading| self.input().headings.customary.iter().any(|&own| number::equal(own, it.highest()));
        self.readings(cells, units).filter(is_customary).count() == cells.len()
    }

    /// Whether its cells are the round and low frequencies that are the widths of channels.
    pub fn holds_widths(&self, cells: &[&str], units: &'p Units) -> bool {
        const WIDEST_MHZ: f64 = 160.0;
        let is_width = |it: Reading| it.highest() <= WIDEST_MHZ && it.highest() % 5.0 == 0.0;
        self.input().is_searched() && self.readings(cells, units).all(is_width)
    }

    pub fn readings(&self, cells: &[&str], units: &'p Units) -> impl Iterator<Item = Reading> {
        cells.iter().filter_map(move |cell| Some(self.read(&self.completed(without_marks(cell)), units).ok()?.1))
    }

    /// The text of a row's value, from one cell or several.
    pub fn cell<'r>(&self, row: &'r Row, at: usize) -> Cow<'r, str> {
        if self.more_columns == 0 {
            return stored(row, at).into();
        }
        let mut cells: Vec<_> = (at..=at + self.more_columns).map(|at| stored(row, at)).collect();
        cells.dedup();
        // A sign with nothing after it is left over from a template.
        while cells.len() > 1
            && cells
                .last()
                .is_some_and(|last| !last.contains(|c: char| c.is_alphanumeric() || c == '%') || *last == "to")
        {
            cells.pop();
        }
        cells.join(" ").into()
    }

    /// A cell as a device file would have it.
    pub fn completed<'t>(&self, cell: Cow<'t, str>) -> Cow<'t, str> {
        let cell: Cow<'t, str> = if self.is_in_name { last_figure(&cell).to_owned().into() } else { cell };
        match bare_number(&cell).filter(|&share| self.is_share && share < SMALLEST_SURE_PERCENTAGE) {
            Some(period) if period > 1.0 => format!("1:{period}").into(),
            Some(share) => format!("{} %", number::exact(share * 100.0)).into(),
            None if self.suffix.is_empty() || self.suffix.trim().chars().take(1).any(|sign| cell.contains(sign)) => {
                cell
            }
            None => format!("{cell}{}", self.suffix).into(),
        }
    }

    #[inline]
    pub fn context(&self, unit: Option<&'p Unit>, units: &'p Units) -> Context<'p> {
        Context { units, unit, mark: self.mark }
    }

    #[inline(always)]
    pub fn plain(&self, text: &str, units: &'p Units) -> Option<f64> {
        let (input, unit) = self.options[0];
        input.quantity()?.plain(text, self.context(unit, units))
    }

    pub fn read(&self, text: &str, units: &'p Units) -> Result<(InputIn<'p>, Reading), Problem> {
        let read = |&(input, unit): &InputIn<'p>| Ok(((input, unit), input.read(text, self.context(unit, units))?));
        read(&self.options[0]).or_else(|problem| {
            // A bare number is never taken for another input because it is out of range for the first.
            let is_bare = self.options[0].1.is_some() && bare_number(text).is_some();
            self.options[1..].iter().filter(|_| !is_bare).find_map(|other| read(other).ok()).ok_or(problem)
        })
    }
}

/// `2402` of `GFSK (2402)`.
fn last_figure(text: &str) -> &str {
    let text = text.trim_end_matches([')', ']']);
    let starts = text.match_indices([' ', '(', '[', '_', ':', '\n']).map(|(at, _)| &text[at + 1..]);
    let is_figure = |rest: &&str| {
        let unit = rest.trim_start_matches(|c: char| c.is_ascii_digit() || ".,-~".contains(c)).trim();
        rest.starts_with(|c: char| c.is_ascii_digit()) && unit.chars().all(char::is_alphabetic)
    };
    starts.rev().find(is_figure).unwrap_or(text)
}
