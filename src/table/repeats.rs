//! Settles a cell that may only repeat what other columns give.

use super::cells::{Choice, Source};
use super::reader::RowReader;
use super::{Purpose, Row};
use crate::base::error::Problem;
use crate::base::number::{self, less};
use crate::base::text::quoted;
use crate::expr::Expr;
use crate::pack::Input;
use crate::quantity::{Reading, Worst};

/// A first column that agrees with the others is passed over only if that loses less than this share of it.
const NEGLIGIBLE: f64 = 0.005;

impl<'p> RowReader<'_, 'p> {
    pub(super) fn worked_out(&mut self, figure: &Expr) -> Option<f64> {
        self.frame.inputs.clone_from(&self.setup.inputs);
        self.frame.restart();
        self.frame.eval(figure).get().filter(|value| value.is_finite())
    }

    /// Whether a cell only shows what the columns read so far give.
    pub(super) fn is_result(
        &mut self,
        source: &Source<'p>,
        (input, unit): Choice<'p>,
        text: &str,
        is_second: bool,
    ) -> bool {
        let context = source.context(unit, &self.layout.pack.units);
        let Some(printed) = input.quantity().and_then(|quantity| quantity.printed(text, context).ok()) else {
            return false;
        };
        let ((low, high), is_for_audit) = (printed.interval(), self.layout.purpose == Purpose::Auditing);
        if let Some(derived) = input.headings.derived.as_ref().and_then(|figure| self.worked_out(figure)) {
            return is_for_audit
                || !less(derived, low)
                    && (is_second || printed.decimals > 0 || !less(derived * (1.0 + NEGLIGIBLE), printed.base()));
        }
        let shows = |figure: f64| {
            !less(figure, low)
                && !less(high, figure)
                && (is_second || !less(figure * (1.0 + NEGLIGIBLE), printed.base()))
        };
        is_for_audit && is_second && self.layout.pack.auditing.claims.iter().any(|(claim, _)| *claim == input.name)
            || input.headings.repeats.iter().any(|figure| self.worked_out(figure).is_some_and(shows))
    }

    /// Two columns for one input must agree. The one that the other is a rounding of counts; failing that, the worse.
    pub(super) fn outweighs(
        &self,
        row: &Row,
        earlier: usize,
        later: (usize, Choice<'p>),
        reading: &Reading,
    ) -> Result<bool, Problem> {
        let (layout, input): (_, &Input) = (self.layout, later.1.0);
        let (old, new) = (self.setup.inputs.values[input.slot].number, reading.spans()[0].0);
        let has_tolerance = |reading: &Reading| matches!(reading, Reading::One { plus_minus: Some(_), .. });
        let interval = |(at, (input, unit)): (usize, Choice<'p>), value: f64| {
            let source = layout.sources().find(|&(other, _)| other == at).map(|(_, source)| source);
            let printed = source.zip(input.quantity()).and_then(|(source, quantity)| {
                quantity.printed(&source.text(row.cell(at)), source.context(unit, &layout.pack.units)).ok()
            });
            printed.map_or((value, value), |printed| printed.interval())
        };
        let (first, second) = (interval(self.taken[earlier], old), interval(later, new));
        let holds = |(low, high): (f64, f64), value: f64| !less(value, low) && !less(high, value);
        let is_worse = if input.quantity().is_some_and(|quantity| quantity.worst == Worst::Lowest) {
            less(new, old)
        } else {
            less(old, new)
        };
        let had_tolerance = input.plus_minus_slot.is_some_and(|slot| self.setup.inputs.values[slot].get().is_some());
        if layout.are_rivals(self.taken[earlier].0, later.0) && !had_tolerance && !has_tolerance(reading) {
            return Ok(is_worse);
        }
        let had_range = input.is_searched() && !self.setup.spans.is_empty();
        match (holds(second, old), holds(first, new)) {
            _ if had_range != matches!(reading, Reading::Spans(_)) && input.is_searched()
                || had_range && self.setup.spans != reading.spans() => {}
            (false, false) if less(first.1, second.0) || less(second.1, first.0) => {}
            _ if had_tolerance || has_tolerance(reading) => return Ok(!had_tolerance),
            (true, false) => return Ok(false),
            (false, true) => return Ok(true),
            _ => return Ok(is_worse),
        }
        let named = |at: usize| format!("{} under {}", quoted(row.cell(at)), quoted(&layout.columns[at].heading));
        let values = [old, new].map(|value| {
            input.unit().map_or_else(|| input.written(value), |unit| unit.label(&number::brief(value, 5)))
        });
        Err(Problem::new(
            format!(
                "{}: {} and {} do not agree ({} and {})",
                input.name,
                named(self.taken[earlier].0),
                named(later.0),
                values[0],
                values[1]
            ),
            format!(
                "correct one of them, or leave one out with --column \"{}=ignore\"",
                layout.columns[if is_worse { self.taken[earlier].0 } else { later.0 }].heading
            ),
        ))
    }
}
