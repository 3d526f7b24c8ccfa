//! Gives a row the values that captions, notes and remarks state.

use super::cell::stored;
use super::prose::Value;
use super::role::Role;
use super::row::{RowReader, Taken};
use super::statement::Reach;
use super::topic::Topic;
use crate::base::number::{self, ROUNDING};
use crate::base::text::quoted;
use crate::device::Warning;
use crate::pack::{Input, WordList};
use crate::quantity::Reading;
use crate::source::Row;

impl<'p> RowReader<'_, 'p> {
    /// Gains, losses and tolerances come early, since a column of EIRP is checked against them. The rest come late.
    pub(super) fn apply_statements(&mut self, row: &Row, is_late: bool) {
        let layout = self.layout;
        let is_wanted = |value: &Value<'_>| {
            (value.input.rises_with_power() || value.input.is_searched() || value.input.is_distance()) == is_late
        };
        let mut asides = self.asides.clone();
        for (at, column) in layout.columns.iter().enumerate() {
            let cell = stored(row, at);
            if (matches!(column.roles[0], Role::Remark) || layout.names_with_figures.contains(&at))
                && cell.contains(char::is_numeric)
            {
                asides.extend(
                    layout.vocabulary.values_to_try(layout.label(row, at)).into_iter().map(|value| (at, value)),
                );
            }
        }
        for (at, value) in asides.into_iter().filter(|(_, value)| is_wanted(value)) {
            self.apply(value, Topic::Remark(at), Reach::Own, false);
        }
        let mut name = String::new();
        layout.name_in_cells(row, &mut name);
        name.extend(layout.radio(row));
        // What is said outright comes before what a figure may be.
        let statements = layout.statements.iter().enumerate();
        for (is_sure, (index, statement)) in
            [true, false].into_iter().flat_map(|it| statements.clone().map(move |own| (it, own)))
        {
            let values = statement.values_for(&name, &self.spans());
            let has_power = values.iter().any(|value| value.input.rises_with_power());
            for value in values.into_iter().filter(|value| is_wanted(value) && value.is_sure == is_sure) {
                let taken =
                    format!("`{}` is taken from {}: {}.", value.input.name, statement.place, quoted(&value.text));
                if self.apply(value, Topic::Statement(index), statement.reach, has_power) && !statement.text.is_empty()
                {
                    self.warnings.push(Warning::new("value-from-note", taken));
                }
            }
        }
    }

    /// The row's frequencies.
    pub(super) fn spans(&self) -> Vec<(f64, f64)> {
        let one = self.layout.pack.searched_input().and_then(|input| self.setup.inputs.values[input.slot].get());
        if self.setup.spans.is_empty() {
            one.map(|at| (at, at)).into_iter().collect()
        } else {
            self.setup.spans.clone()
        }
    }

    /// Whether the value filled a gap beyond doubt. `has_power` says that its statement gives a power too.
    fn apply(&mut self, mut value: Value<'p>, topic: Topic, reach: Reach, has_power: bool) -> bool {
        let (layout, input) = (self.layout, value.input);
        let is_given = |input: &Input| self.place_of(input).is_some() || layout.is_flagged(input);
        let has_like = is_given(input)
            || input.rises_with_power() && layout.pack.inputs.iter().any(|it| it.rises_with_power() && is_given(it));
        let is_measuring = self.taken.iter().any(|it| it.input.measured_at_slot == Some(input.slot));
        let is_needed = !input.is_optional && input.default.is_none() || is_measuring || input.rises_with_power();
        let is_certain = match reach {
            _ if layout.is_flagged(input) && (value.is_sure || !input.is_tolerance())
                || has_like && !input.rises_with_power() && self.is_claim(&value) =>
            {
                return false;
            }
            Reach::Between if !has_like && (is_needed || self.lowers_exposure(&value)) => return false,
            Reach::Borrowed | Reach::SameTransmitter if has_like || !value.is_sure => return false,
            Reach::Borrowed | Reach::SameTransmitter if is_needed => true,
            Reach::SameTransmitter if input.default.is_some() && value.is_plain => true,
            Reach::Borrowed if input.is_tolerance() && self.place_of(input).is_none() => false,
            Reach::Borrowed | Reach::SameTransmitter => return false,
            // A sentence with a frequency and a power may be about one more transmitter.
            _ if input.is_searched() && has_like => {
                let own = self.spans();
                let is_new = |span: &(f64, f64)| !own.iter().any(|own| span.0 <= own.1 && own.0 <= span.1);
                if !has_power || !value.reading.spans().iter().all(is_new) {
                    return false;
                }
                value.reading = Reading::Spans([own, value.reading.spans()].concat());
                value.text = input.spelt_out(&value.reading);
                false
            }
            // Decibels that are not called a tolerance may come on top of one.
            _ if input.is_tolerance() && !value.is_sure => {
                if value.reading.highest() > 0.0 && self.says_yes(topic) {
                    self.rise += value.reading.highest();
                }
                return false;
            }
            _ if has_like && !self.is_worse(&value) => return false,
            _ if has_like || reach == Reach::Between => false,
            _ => {
                value.is_sure
                    && !self.may_be_included(input)
                    && (value.is_plain && reach != Reach::Distant || !self.lowers_exposure(&value))
            }
        };
        if !is_certain && !self.says_yes(topic) {
            return false;
        }
        if let Some(band) = layout.pack.band_named(&value.text, false).filter(|_| input.is_searched()) {
            value.text = if self.says_yes(Topic::Band) { band.whole } else { band.exact };
            value.reading =
                input.read(&value.text, crate::quantity::Context::bare(&layout.pack.units)).unwrap_or(value.reading);
        }
        // A field with no distance gives no power.
        let lacks_distance = input.measured_at_slot.is_some_and(|slot| self.setup.inputs.values[slot].get().is_none());
        if lacks_distance && has_like && matches!(value.reading, Reading::One { at: None, .. }) {
            return false;
        }
        let statement = if let Topic::Statement(index) = topic { Some(index) } else { None };
        self.put(Taken { statement, ..Taken::written(input, value.text, None) }, value.reading);
        is_certain
    }

    /// Whether a value is worse than what the row gives.
    fn is_worse(&mut self, value: &Value<'p>) -> bool {
        let (input, new) = (value.input, value.reading.highest());
        let figure = input.headings.derived.as_ref().or(input.headings.repeats.first());
        let own = figure.and_then(|figure| self.worked_out(figure)).or(self.setup.inputs.values[input.slot].get());
        let slack = |own: f64| {
            if input.unit().is_some_and(|unit| unit.is_decibels()) {
                10.0 * (1.0 + ROUNDING).log10()
            } else {
                ROUNDING * own.abs()
            }
        };
        // A measured EIRP may be below the row's own, and above it once the tolerance is added.
        own.is_none_or(|own| {
            (new - own).abs() > slack(own) && (input.is_worse(new, own) || self.would_raise(input, new))
        })
    }

    /// A power that is headed as a maximum may have its tolerance in it.
    fn may_be_included(&self, input: &Input) -> bool {
        let has_it = |taken: &Taken<'_>| {
            let holds_tolerance = taken.input.headings.may_hold.contains(&input.slot);
            let is_maximum = taken.column.is_some_and(|at| self.layout.columns[at].meaning.has(WordList::Totals));
            holds_tolerance && is_maximum
        };
        input.is_tolerance() && self.taken.iter().any(has_it)
    }

    fn lowers_exposure(&self, value: &Value<'_>) -> bool {
        let default = self.layout.pack.defaults.inputs.values[value.input.slot].get();
        let new = value.reading.highest();
        value.input.is_measured
            || default.is_some_and(|default| !number::equal(default, new) && value.input.is_worse(default, new))
    }
}
