//! Warnings about what a table has that is not read, or is read on a guess.

use super::Row;
use super::cells::sample;
use super::heading::words_of;
use super::layout::{Column, Layout, Role};
use crate::base::text::{quoted, shortened};
use crate::device::Warning;
use crate::pack::Input;
use crate::quantity::{Units, Worst, plain_letters};

/// A bare number up to this could as well be a tolerance in dB as a power in dBm.
pub(super) const GREATEST_USUAL_TOLERANCE: f64 = 3.0;

fn is_level(unit: &str, units: &Units) -> bool {
    let dimensions = ["power", "gain", "level", "fraction", "electric field"];
    units.named(unit).is_some_and(|unit| dimensions.contains(&unit.dimension.as_str()))
}

/// Whether a text has a figure in decibels, a power, a share or a tolerance.
fn has_level(text: &str, units: &Units) -> bool {
    let plain = plain_letters(&shortened(text, 1000));
    let after_digits = plain.split(|c: char| c.is_ascii_digit()).skip(1);
    let mut words = after_digits.filter_map(|rest| rest.trim_start().split([' ', ',', ';', ')', '(', '.']).next());
    plain.contains('±') || plain.contains("+/-") || words.any(|word| !word.is_empty() && is_level(word, units))
}

impl Column<'_> {
    /// By its heading or by its cells. Such a column is never left out unsaid.
    pub(super) fn has_levels(&self, units: &Units, rows: &[Row], at: usize) -> bool {
        self.meaning.heading.units.iter().any(|unit| is_level(unit, units))
            || sample(rows, at, units).any(|text| has_level(text, units))
    }

    pub(super) fn guessed(&self, input: &Input) -> Warning {
        let message = format!("The column {} is read as `{}`: {}.", quoted(&self.heading), input.name, input.help);
        Warning::new("column-guessed", message).with_mend("Check that, or change it with --column.")
    }

    pub(super) fn taken_as_band(&self, input: &Input, cell: &str) -> Warning {
        let (heading, key) = (&self.heading, &input.name);
        let readings = format!("could be one `{key}` or the name of a whole band, and is read as a name");
        Warning::new("band-name", format!("{} under {} {readings}.", quoted(cell), quoted(heading)))
            .with_mend(format!("Give the band's range, or if the figure is exact, use --column \"{heading}={key}\"."))
    }
}

impl Layout<'_> {
    pub(super) fn left_out(&self, at: usize, why: &str) -> Warning {
        let name = Some(self.columns[at].heading.clone())
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| self.places.column(at));
        Warning::new("column-left-out", format!("The column {} is left out, {why}.", quoted(&name)))
            .with_mend(format!("Say what it is with --column \"{name}=KEY\", or =ignore."))
    }

    /// A title or a note that gives a figure. It is not read.
    pub fn note_warning(&self, row: &Row) -> Option<Warning> {
        let text = row.lone_text().map_or_else(|| row.filled().collect::<Vec<_>>().join(" "), str::to_owned);
        let (words, units) = (words_of(&shortened(&text, 1000)), &self.pack.units);
        let has_figure = words
            .windows(2)
            .any(|pair| pair[0].starts_with(|c: char| c.is_ascii_digit()) && units.named(&pair[1]).is_some());
        let is_named =
            |input: &&Input| words.windows(input.name.split('_').count()).any(|some| some.join("_") == input.name);
        let input = self.pack.inputs.iter().filter(is_named).find(|input| has_figure && !self.has_column_for(input));
        let warning = Warning::new(
            "note-not-read",
            format!("The text in {} is not read: {}.", self.places.row(row), quoted(&text)),
        );
        match input {
            Some(input) => Some(warning.with_mend(format!(
                "If it gives `{}`, add that with --{}.",
                input.name,
                input.name.replace('_', "-")
            ))),
            None => has_level(&text, units).then_some(warning),
        }
    }

    /// Leaves out a column whose input another one includes already, such as a loss beside a net gain.
    pub(super) fn leave_out_what_is_included(&mut self) {
        let includes = |other: usize, input: &Input| {
            let words = &self.columns[other].meaning.heading.words;
            input.headings.already_in.iter().any(|phrase| words_of(phrase).iter().all(|word| words.contains(word)))
        };
        let own = self.sources().filter(|&(at, _)| self.columns[at].meaning.overridden.is_none());
        let included = own.filter_map(|(at, source)| {
            Some((at, self.sources().find(|&(other, _)| other != at && includes(other, source.input()))?.0))
        });
        for (at, other) in included.collect::<Vec<_>>() {
            self.warnings
                .push(self.left_out(at, &format!("since {} includes it", quoted(&self.columns[other].heading))));
            self.columns[at].role = Role::LeftOut;
        }
    }

    pub(super) fn doubts_on_inputs(&self, rows: &[Row]) -> Vec<Warning> {
        let mut warnings = Vec::new();
        for (at, source) in self.sources() {
            let (column, is_small) = (&self.columns[at], |text: &str| {
                text.parse().is_ok_and(|it: f64| 0.0 < it && it <= GREATEST_USUAL_TOLERANCE)
            });
            if source.may_be_tolerance && sample(rows, at, &self.pack.units).all(is_small) {
                warnings.push(column.guessed(source.input()));
            }
            if let Some((other, _)) = self.sources().find(|&(other, _)| other < at && self.are_rivals(at, other)) {
                let both = format!("{} and {}", quoted(&self.columns[other].heading), quoted(&column.heading));
                warnings.push(Warning::new(
                    "worse-column-counts",
                    format!("Both {both} are read as `{}`, and the worse counts.", source.input().name),
                ));
            }
        }
        warnings
    }

    /// Two headings for one input in one unit, such as peak and average power, are two figures and not one twice.
    pub(super) fn are_rivals(&self, first: usize, second: usize) -> bool {
        let [first, second] = [first, second].map(|at| &self.columns[at]);
        let (Role::Input(one), Role::Input(other)) = (&first.role, &second.role) else { return false };
        let has_worse =
            one.input().quantity().is_some_and(|quantity| matches!(quantity.worst, Worst::Highest | Worst::Lowest));
        has_worse
            && one.input().slot == other.input().slot
            && one.usual.1 == other.usual.1
            && first.meaning.heading.words != second.meaning.heading.words
    }
}
