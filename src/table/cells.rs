//! How the cells of one column are read.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::Row;
use super::heading::words_of;
use super::layout::{Layout, Role};
use super::meaning::Meaning;
use super::open::Table;
use crate::base::error::Problem;
use crate::base::number;
use crate::device::Warning;
use crate::pack::{Input, Pack};
use crate::quantity::{Context, DecimalMark, Reading, Unit, Units};

const SAMPLE_ROWS: usize = 50;

pub(super) type Choice<'p> = (&'p Input, Option<&'p Unit>);

/// When a column is read, among those that could have been worked out from one another.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Turn {
    First,
    MayRepeat,
    MayBeDerived,
}

pub(super) struct Source<'p> {
    /// The inputs that a cell may be, each with the heading's unit. The first that reads it counts.
    pub options: Vec<Choice<'p>>,
    /// The one that the first cell is.
    pub usual: Choice<'p>,
    pub mark: DecimalMark,
    pub turn: Turn,
    /// A plain number in it needs no second look: no other column can be its input, and nothing is added to it.
    pub stands_alone: bool,
    /// Its heading says tolerance, and its unit says power.
    pub may_be_tolerance: bool,
    /// From the heading, for every cell.
    suffix: String,
    /// The cell is a name that ends in the figure.
    pub is_in_name: bool,
    /// A number up to 1 is a share that the workbook shows as a percentage.
    is_share: bool,
}

/// Whether a cell is blank, has a mark for nothing, or has a unit and no number.
#[inline]
pub(super) fn is_empty(text: &str, units: &Units) -> bool {
    const MARKS: [&str; 6] = ["", "na", "nil", "none", "null", "notapplicable"];
    !text.bytes().any(|byte| byte.is_ascii_digit())
        && (text.is_empty()
            || !text.contains(['#', '?', '∞'])
                && (MARKS.contains(&words_of(text).concat().as_str()) || units.named(text).is_some()))
}

pub(super) fn sample<'r>(rows: &'r [Row], at: usize, units: &'r Units) -> impl Iterator<Item = &'r str> + Clone {
    let rows = rows.iter().take(SAMPLE_ROWS).filter(|row| row.cells.len() == 1 || row.lone_text().is_none());
    rows.map(move |row| row.cell(at)).filter(|text| !is_empty(text, units))
}

impl<'p> Source<'p> {
    /// For a column that the user names.
    pub fn named(pack: &'p Pack, input: &'p Input, unit: Option<&'p Unit>, meaning: &Meaning<'_>) -> Self {
        let suffix = meaning.heading.suffix.clone();
        let usual = (input, unit.or_else(|| fitting(pack, input, &meaning.heading.units)));
        Self {
            options: vec![usual],
            usual,
            mark: DecimalMark::Unknown,
            turn: Turn::First,
            stands_alone: false,
            may_be_tolerance: false,
            suffix,
            is_in_name: false,
            is_share: false,
        }
    }

    pub fn new(pack: &'p Pack, input: &'p Input, meaning: &Meaning<'_>, rows: &[Row], at: usize) -> Self {
        let mut source = Self::named(pack, input, None, meaning);
        let others = input.headings.may_hold.iter().map(|&slot| &pack.inputs[slot]);
        source.options.extend(others.map(|other| (other, fitting(pack, other, &meaning.heading.units))));
        // Labs head a target with its tolerance by the unit of either: `8±1` under dB, `±1` under dBm. A bare number
        // is the input whose unit the heading has, and under a tolerance's own heading, a tolerance.
        let loose_units = ["dB".to_owned(), "dBm".to_owned()];
        if source.options.iter().any(|(other, _)| other.is_tolerance())
            && meaning.heading.units.iter().any(|unit| loose_units.iter().any(|loose| loose.eq_ignore_ascii_case(unit)))
        {
            let names_both = meaning
                .heading
                .words
                .iter()
                .any(|word| source.options.iter().any(|(other, _)| other.is_tolerance() && other.name == *word));
            source.options.sort_by_key(|(_, unit)| !input.is_tolerance() && unit.is_none());
            source.may_be_tolerance = names_both && !source.options[0].0.is_tolerance();
            source.options.iter_mut().for_each(|(other, unit)| *unit = fitting(pack, other, &loose_units));
        }
        source.is_in_name = meaning.is_name && meaning.input.is_some();
        let first = sample(rows, at, &pack.units).next().and_then(|text| source.read_cell(text, pack));
        source.usual = first.map_or(source.options[0], |(choice, _)| choice);
        source
    }

    /// The input that the column holds, as far as its first cell shows.
    pub fn input(&self) -> &'p Input {
        self.usual.0
    }

    pub fn remark(&self) -> Option<&'static str> {
        match self.turn {
            Turn::First => None,
            Turn::MayRepeat => Some("checked against the other columns"),
            Turn::MayBeDerived => Some("a result, unless it is above what the other columns give"),
        }
    }

    pub fn reads_most(&self, pack: &Pack, rows: &[Row], at: usize) -> bool {
        let cells = sample(rows, at, &pack.units);
        2 * cells.clone().filter(|text| self.read_cell(text, pack).is_some()).count() > cells.count()
    }

    /// A cell that may name a whole range by one round figure: `5 GHz`, or `850` where every cell is as round.
    pub fn band_name<'r>(&self, pack: &'r Pack, rows: &'r [Row], at: usize) -> Option<&'r str> {
        const MOST_DIGITS: usize = 2;
        if !self.input().is_searched() {
            return None;
        }
        let digits = |cell: &str| self.text(cell).chars().filter(char::is_ascii_digit).collect::<String>();
        let is_short = |cell: &&str| (1..=MOST_DIGITS).contains(&digits(cell).len());
        let is_round = |cell: &str| digits(cell).trim_matches('0').len() <= MOST_DIGITS;
        let is_one_value = |cell: &&str| {
            self.read_cell(cell, pack).is_some_and(|(_, it)| matches!(it.spans()[..], [(low, high)] if low == high))
        };
        rows.iter().map(|row| row.cell(at)).filter(is_short).find(is_one_value).or_else(|| {
            let mut values = sample(rows, at, &pack.units).filter(is_one_value);
            values.next().filter(|first| is_round(first) && values.all(is_round))
        })
    }

    fn read_cell(&self, cell: &str, pack: &'p Pack) -> Option<(Choice<'p>, Reading)> {
        self.read(&self.text(cell), &pack.units).ok()
    }

    /// A cell as a device file would have it.
    #[inline]
    pub fn text<'t>(&self, cell: &'t str) -> Cow<'t, str> {
        let cell = if self.is_in_name { last_figure(cell) } else { cell };
        match self.is_share.then(|| cell.parse::<f64>().ok()).flatten() {
            Some(share) if share <= 1.0 => format!("{} %", number::exact(share * 100.0)).into(),
            _ if self.suffix.is_empty() || self.suffix.trim().chars().take(1).any(|sign| cell.contains(sign)) => {
                cell.into()
            }
            _ => format!("{cell}{}", self.suffix).into(),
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

    pub fn read(&self, text: &str, units: &'p Units) -> Result<(Choice<'p>, Reading), Problem> {
        let read = |&(input, unit): &Choice<'p>| Ok(((input, unit), input.read(text, self.context(unit, units))?));
        read(&self.options[0]).or_else(|problem| {
            // A bare number is never taken for another input because it is out of range for the first.
            let is_bare = self.options[0].1.is_some() && text.parse::<f64>().is_ok();
            self.options[1..].iter().filter(|_| !is_bare).find_map(|choice| read(choice).ok()).ok_or(problem)
        })
    }
}

fn fitting<'p>(pack: &'p Pack, input: &Input, units: &[String]) -> Option<&'p Unit> {
    units.iter().find_map(|unit| pack.units.find(unit, &input.unit()?.dimension).ok())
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

/// Settles each column's decimal mark and its turn, from the table as a whole.
pub(super) fn settle(layout: &mut Layout<'_>, table: &Table) {
    let shown_in = |at: usize| {
        let rows = table.head.iter().take(2000).filter(|row| row.cells.len() == 1 || row.lone_text().is_none());
        agreed(rows.map(|row| DecimalMark::shown_by(row.cell(at))))
    };
    let is_numeric = |at: &usize| matches!(layout.columns[*at].role, Role::Input(_) | Role::Result(_));
    let marks: Vec<_> = (0..layout.columns.len()).map(|at| Some(at).filter(is_numeric).and_then(shown_in)).collect();
    layout.mark = agreed(marks.iter().flatten().copied()).unwrap_or_default();
    let options: Vec<_> = layout
        .sources()
        .flat_map(|(at, source)| source.options.iter().map(move |(input, _)| (at, input.slot)))
        .collect();
    // Of several columns for one input, the one that the others could be worked out from is read first.
    let rank = |at: usize, source: &Source<'_>| {
        let has_tolerance =
            sample(&table.head, at, &layout.pack.units).any(|text| text.contains('±') || text.contains("+/"));
        (!has_tolerance, layout.columns[at].meaning.is_total, !source.usual.1.is_some_and(Unit::is_decibels), at)
    };
    let inputs: BTreeMap<_, _> =
        layout.sources().map(|(at, source)| (at, (source.input(), rank(at, source)))).collect();
    for (at, column) in layout.columns.iter_mut().enumerate() {
        let Role::Input(source) = &mut column.role else { continue };
        source.mark = marks[at].unwrap_or(layout.mark);
        let own = source.input();
        let may_repeat = |&(other, rank): &(&Input, _)| match other.slot == own.slot {
            true => rank < inputs[&at].1,
            false => column.meaning.is_total && !own.headings.repeats.is_empty() && !other.headings.repeats.is_empty(),
        };
        source.turn = match column.meaning.overridden {
            None if own.headings.derived.is_some() => Turn::MayBeDerived,
            _ if inputs.values().any(may_repeat) => Turn::MayRepeat,
            _ => Turn::First,
        };
        let is_percent = source.usual.1.or(own.unit()).is_some_and(|unit| unit.symbol == "%");
        let has_shares =
            || table.head.iter().any(|row| row.cell(at).parse().is_ok_and(|number: f64| 0.0 < number && number <= 1.0));
        source.is_share = table.hides_percent_signs && is_percent && has_shares();
        let has_rival = options.iter().any(|&(other, slot)| other != at && slot == source.options[0].0.slot);
        source.stands_alone = source.turn == Turn::First
            && !has_rival
            && source.suffix.is_empty()
            && !source.is_share
            && !source.is_in_name;
        if source.is_share {
            let message =
                format!("In the column `{}`, a number up to 1 is read as a share, so 0.5 is 50 %.", column.heading);
            layout
                .warnings
                .push(Warning::new("shares-assumed", message).with_mend("If it is 0.5 %, save the file as xlsx."));
        }
    }
}

/// The mark, if all that show one show the same; `Unknown` if they differ; nothing if none does.
fn agreed(marks: impl Iterator<Item = DecimalMark>) -> Option<DecimalMark> {
    let mut shown = marks.filter(|&mark| mark != DecimalMark::Unknown);
    shown.next().map(|first| if shown.all(|mark| mark == first) { first } else { DecimalMark::Unknown })
}
