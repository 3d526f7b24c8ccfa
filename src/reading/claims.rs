//! Holds the results that a row prints against those that its values give.

use super::cell::without_marks;
use super::role::Role;
use super::row::RowReader;
use super::topic::Topic;
use crate::base::number::less;
use crate::expr::{Expr, Value};
use crate::pack::{Figure, WordList};
use crate::quantity::{Context, Printed, Quantity};
use crate::source::Row;

/// What a lab's own roundings may move a result by.
const SLACK: f64 = 0.03;

impl<'p> RowReader<'_, 'p> {
    /// Each figure of the pack that a cell may be the claim of, with the cell as read in its unit.
    fn claimed(&mut self, row: &Row, at: usize) -> Vec<(&'p Figure, Printed<'p>)> {
        let (layout, units) = (self.layout, &self.layout.pack.units);
        let chosen = self.chosen.iter().find(|(topic, _)| *topic == Topic::Column(at)).map_or(0, |&(_, answer)| answer);
        let repeated = self.results.iter().find(|taken| taken.column == Some(at));
        let (keys, heading) = match (&layout.columns[at].roles[chosen], repeated) {
            (Role::Claim(claims), _) => {
                (claims.clone(), layout.columns[at].meaning.heading.units.last().map(String::as_str))
            }
            (_, Some(taken)) => (vec![taken.input.name.as_str()], taken.unit.map(|unit| unit.symbol.as_str())),
            _ => return Vec::new(),
        };
        // In `0.0105 < 3.0`, the result comes first.
        let text = without_marks(row.text(at).split(['<', '≤', '＜']).next().unwrap_or_default());
        let read = |(_, figure): &'p (String, Figure)| {
            let base = units.base(&figure.unit.dimension).ok()?;
            let unit = heading.map_or(Some(&figure.unit), |unit| units.find(unit, &base.dimension).ok())?;
            Some((
                figure,
                Quantity::any(base).printed(&text, Context { units, unit: Some(unit), mark: layout.mark }).ok()?,
            ))
        };
        layout.pack.auditing.claims.iter().filter(|(key, _)| keys.contains(&key.as_str())).filter_map(read).collect()
    }

    /// A figure in its base unit, at each end of the row's frequencies, both as prescribed and unrounded.
    fn values_of(&mut self, figure: &Figure, column: Option<usize>) -> Vec<f64> {
        let pack = self.layout.pack;
        let beside = figure
            .rule
            .map(|rule| &pack.rules[rule])
            .filter(|rule| self.is_value_of(figure, rule.value_step))
            .and_then(|rule| rule.beside_step);
        let ends: Vec<_> =
            self.setup.spans.iter().take(4).flat_map(|&(low, high)| [Some(low), Some(high)]).chain([None]).collect();
        let mut values = Vec::new();
        for end in ends {
            self.frame.inputs.clone_from(&self.setup.inputs);
            if let Some((input, end)) = pack.searched_input().zip(end) {
                self.frame.inputs.values[input.slot] = Value::known(end);
            }
            for (input, value) in column.map(|at| &self.layout.columns[at].choices).into_iter().flatten() {
                self.frame.inputs.values[input.slot] = Value::known(*value);
            }
            self.frame.restart();
            let own = [figure.expr.clone()]
                .into_iter()
                .chain(beside.map(Expr::Step))
                .filter_map(|it| self.frame.eval(&it).get());
            values.extend(own.filter(|value| value.is_finite()).map(|value| figure.unit.scale.to_base(value)));
        }
        values
    }

    /// Whether a figure is what a rule holds against its limit.
    fn is_value_of(&self, figure: &Figure, value_step: usize) -> bool {
        let origin = figure.expr.origin();
        *origin == Expr::Step(value_step) || self.layout.pack.program.steps[value_step].origin() == origin
    }

    /// Nothing if the cell is no claim, or the pack gives no figure for it.
    pub(super) fn reproduces(&mut self, row: &Row, at: usize) -> Option<bool> {
        let mut found = None;
        for (figure, printed) in self.claimed(row, at) {
            let (low, high) = printed.interval();
            let slack = |value: f64| {
                if figure.unit.dimension == "gain" { 10.0 * (1.0 + SLACK).log10() } else { SLACK * value.abs() }
            };
            for value in self.values_of(figure, Some(at)) {
                found = Some(found == Some(true) || low - slack(value) <= value && value <= high + slack(value));
            }
        }
        found
    }

    /// Whether a value in a note is what the row gives as a result, such as the distance at which the limit is met.
    pub(super) fn is_claim(&mut self, value: &super::prose::Value<'p>) -> bool {
        let dimension = value.input.unit().map(|unit| &unit.dimension);
        let claims = self.layout.pack.auditing.claims.iter();
        let mut claims =
            claims.filter(|(key, it)| value.claims.contains(&key.as_str()) && Some(&it.unit.dimension) == dimension);
        claims.any(|(_, figure)| {
            self.values_of(figure, None).iter().any(|own| (own / value.reading.highest() - 1.0).abs() <= SLACK)
        })
    }

    /// By how many decibels the inputs fall short of a printed result that is over its limit.
    pub(super) fn shortfall(&mut self, row: &Row, at: usize) -> Option<f64> {
        let pack = self.layout.pack;
        if self.layout.columns[at].meaning.has(WordList::Rules) || self.reproduces(row, at) != Some(false) {
            return None;
        }
        self.claimed(row, at).into_iter().find_map(|(figure, printed)| {
            let rule =
                figure.rule.map(|rule| &pack.rules[rule]).filter(|rule| self.is_value_of(figure, rule.value_step))?;
            let (applies, limit) =
                (self.worked_out(&Expr::Step(rule.applies_step))?, self.worked_out(&Expr::Step(rule.limit_step))?);
            let limit = rule.unit.as_ref().map_or(limit, |unit| unit.scale.to_base(limit));
            let own = self
                .values_of(figure, Some(at))
                .into_iter()
                .reduce(f64::max)
                .filter(|&own| own > 0.0 && !less(limit, own))?;
            (applies == 1.0 && less(limit, printed.base()))
                .then(|| figure.unit.decibels_per_decade() * (printed.base() / own).log10())
        })
    }
}
