//! Tells a table of transmitters from a table of antennas, and from a quoted table of limits.

use super::cell::{holds_figure, sample, unit_in};
use super::table::Table;
use super::vocabulary::{Meaning, Vocabulary};
use crate::pack::{Input, WordList};
use crate::source::Row;

/// How surely a table is one of transmitters.
#[derive(Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    pub is_whole: bool,
    pub has_power: bool,
    inputs: usize,
    pub has_result: bool,
    /// Its labels are down the side.
    pub is_form: bool,
}

impl Vocabulary<'_> {
    pub(super) fn rank(&self, table: &Table) -> Option<Rank> {
        let (units, meanings) = (&self.pack.units, self.meanings(table));
        let mut inputs: Vec<&Input> = Vec::new();
        for (at, meaning) in meanings.iter().enumerate() {
            let cells = sample(&table.rows[..table.rows.len().min(20)], at, units);
            let unit = meaning.heading.units.first().and_then(|unit| units.named(unit));
            let unit = unit.or_else(|| unit_in(cells.first().filter(|it| holds_figure(it, units))?, units));
            let by_unit = || self.inputs_in(unit).first().copied().filter(|_| !meaning.is_result);
            inputs.extend(meaning.input.or_else(by_unit).filter(|_| !meaning.is_harmless(unit)));
        }
        let is_named = meanings.iter().any(|it| it.named.is_some());
        let is_headed = is_named || meanings.iter().any(|it| it.input.is_some() && !it.is_harmless(None));
        let has_result =
            meanings.iter().any(|it| it.input.is_none() && !it.results.is_empty() && it.heading.strange < 2);
        inputs.sort_by_key(|input| input.slot);
        inputs.dedup_by_key(|input| input.slot);
        // One figure in watts under unknown words may be anything, such as the rating of a power supply.
        let has_power =
            (is_headed || inputs.len() > 1) && inputs.iter().any(|input| input.rises_with_power() || input.is_measured);
        // Labels and values with a power and no frequency describe the device, beside a table of its modes.
        let is_whole = has_power
            && (table.sentence.is_some()
                || table.places.turned_lines.is_none()
                || inputs.iter().any(|it| it.is_searched()));
        (!inputs.is_empty() || is_named)
            .then_some(Rank {
                is_whole,
                has_power,
                inputs: inputs.len(),
                has_result,
                is_form: table.places.turned_lines.is_some(),
            })
            .filter(|_| !self.quotes_limits(table))
    }

    /// A table of limits has ranges of frequency, and formulas or a time to average over.
    pub(super) fn quotes_limits(&self, table: &Table) -> bool {
        const MOST_ROWS: usize = 40;
        let is_formula = |text: &str| {
            let text = text.to_lowercase().replace([' ', '$', '\\', 'ƒ'], "");
            ["/f", "f/", "r^2", "r²", "*f", "√f", "f^"].iter().any(|part| text.contains(part))
                && text.contains(char::is_numeric)
                && text.chars().filter(char::is_ascii_alphabetic).count() <= 2
        };
        // A table of thresholds to look up has whole numbers that rise along every row.
        let rises = |row: &Row| {
            let numbers: Vec<_> = row.filled().skip(1).filter_map(|(_, text)| text.parse::<u32>().ok()).collect();
            numbers.len() >= 5 && numbers.is_sorted()
        };
        let has_averaging_time = self
            .meanings(table)
            .iter()
            .any(|it| it.heading.units.iter().any(|unit| self.pack.units.find(unit, "time").is_ok()));
        let is_of_a_device = |meaning: &Meaning<'_>| {
            let is_power = |it: &Input| it.rises_with_power() && it.measured_at_slot.is_none();
            meaning.input.is_some_and(|it| it.is_gain() || is_power(it) || it.is_distance() || it.is_measured)
                || meaning.is_name && !meaning.has(WordList::Bands) && meaning.input.is_none() && !has_averaging_time
        };
        let is_look_up =
            table.rows.len() >= 4 && 4 * table.rows.iter().filter(|row| rises(row)).count() >= 3 * table.rows.len();
        // Whatever its cells look like, a table with a column for the device's own power is not a quotation.
        let is_own_power = |meaning: &Meaning<'_>| {
            meaning.is_sure
                && meaning.input.is_some_and(|it| it.rises_with_power() && it.measured_at_slot.is_none())
                && !meaning.has(WordList::Rules)
        };
        table.rows.len() <= MOST_ROWS
            && !self.meanings(table).iter().any(is_own_power)
            && (is_look_up
                || table.rows.iter().any(|row| row.filled().skip(1).any(|(_, text)| is_formula(text)))
                || table.headings.iter().any(|heading| self.says(heading, WordList::LimitTables))
                    && !self.meanings(table).iter().any(is_of_a_device))
    }
}

impl Rank {
    pub fn is_like(self, other: Self) -> bool {
        (self.is_whole, self.has_power, self.inputs) == (other.is_whole, other.has_power, other.inputs)
    }
}
