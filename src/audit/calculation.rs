//! Works a transmitter out as a lab may have done it: with some figures put in place of the pack's own.

use super::deviation::{Deviation, Overrides};
use crate::assess::{Evaluator, Outcome, Status};
use crate::base::error::Problem;
use crate::base::number::{self, less};
use crate::base::text::listed;
use crate::device::Bound;
use crate::expr::{Expr, Function, Value};
use crate::pack::{Figure, Input, Pack, Verdict};

pub(super) struct Calculation<'p> {
    pub pack: &'p Pack,
    pub bound: &'p Bound<'p>,
    pub row: usize,
    /// The worst point of the transmitter's range.
    at: f64,
    evaluator: Evaluator<'p>,
}

impl<'p> Calculation<'p> {
    pub fn new(bound: &'p Bound<'p>, row: usize) -> Result<Self, Problem> {
        let mut evaluator = Evaluator::new(bound.pack);
        let at = evaluator.survey(&bound.setups[row], false)?.points[0];
        Ok(Self { pack: bound.pack, bound, row, at, evaluator })
    }

    fn set(&mut self, overrides: &Overrides) {
        self.evaluator.frame.inputs.values.clone_from(&self.bound.setups[self.row].inputs.values);
        self.evaluator.move_to(self.at);
        overrides.iter().for_each(|(target, value)| self.evaluator.frame.force(target, Value::known(*value)));
    }

    pub fn eval(&mut self, expr: &Expr, overrides: &Overrides) -> Option<f64> {
        self.set(overrides);
        self.evaluator.frame.eval(expr).get().filter(|value| value.is_finite())
    }

    /// Nothing where the figure's rule is known not to apply.
    pub fn figure(&mut self, figure: &Figure, overrides: &Overrides) -> Option<f64> {
        let value = self.eval(&figure.expr, overrides)?;
        figure
            .rule
            .is_none_or(|rule| !self.evaluator.frame.step(self.pack.rules[rule].applies_step).is_false())
            .then_some(value)
    }

    pub fn verdict(&mut self, overrides: &Overrides) -> Option<Verdict> {
        self.set(overrides);
        self.evaluator.decide().ok().map(|decision| decision.verdict)
    }

    pub fn status(&mut self, rule: usize, overrides: &Overrides) -> Status {
        self.set(overrides);
        Outcome::of(&self.pack.rules[rule], &mut self.evaluator.frame).status
    }

    pub fn meets(&mut self, rule: usize, overrides: &Overrides) -> bool {
        self.status(rule, overrides) == Status::Met
    }

    /// Whether the figure's rule is known not to apply.
    pub fn is_out_of_range(&mut self, figure: &Figure) -> bool {
        figure.rule.is_some_and(|rule| {
            self.eval(&Expr::Step(self.pack.rules[rule].applies_step), &Overrides::new()) == Some(0.0)
        })
    }

    /// The figure that its rule shows beside one with a prescribed rounding.
    pub fn unrounded(&mut self, figure: &Figure) -> Option<f64> {
        self.prescribed_decimals(figure, &Overrides::new()).and(self.figure(figure, &Overrides::new()))?;
        self.eval(&Expr::Step(self.pack.rules[figure.rule?].beside_step?), &Overrides::new())
    }

    /// Whether it passes on calculation alone.
    pub fn passes_unmeasured(&mut self) -> bool {
        self.set(&Overrides::new());
        for input in self.pack.inputs.iter().filter(|input| input.is_measured) {
            self.evaluator.frame.inputs.values[input.slot] = self.pack.defaults.inputs.values[input.slot];
        }
        self.evaluator.frame.restart();
        self.evaluator.decide().is_ok_and(|decision| decision.verdict.passes())
    }

    /// Why a figure has no value, if that is for lack of an input.
    pub fn what_is_missing(&mut self, figure: &Figure) -> Option<String> {
        let own = &self.bound.setups[self.row].inputs.values;
        let missing = self
            .pack
            .inputs
            .iter()
            .filter(|it| !it.is_optional && own[it.slot].get().is_none() && !it.typical.is_empty());
        let all: Overrides = missing.clone().map(|input| (Expr::Input(input.slot), input.typical[0])).collect();
        self.eval(&figure.expr, &all)?;
        let is_needed = |input: &&Input| {
            let others = all.iter().filter(|(target, _)| *target != Expr::Input(input.slot)).cloned().collect();
            self.eval(&figure.expr, &others).is_none()
        };
        let names = listed(missing.filter(is_needed).map(|input| format!("`{}`", input.name)), "or");
        (!names.is_empty()).then(|| format!("The report gives no {names}."))
    }

    /// The decimals that the pack's own formula for a figure rounds it to, unless another stands in for it.
    pub fn prescribed_decimals(&self, figure: &Figure, overrides: &Overrides) -> Option<i32> {
        let Expr::Step(step) = figure.expr.origin() else { return None };
        let Expr::Row { body, .. } = &self.pack.program.steps[*step] else { return None };
        let Expr::Unary(Function::Round(decimals), _) = **body else { return None };
        overrides.iter().all(|(target, _)| target != figure.expr.origin()).then_some(decimals)
    }

    /// `overrides`, and what the deviation adds to it. Nothing if it cannot happen here, or changes nothing.
    pub fn with(&mut self, overrides: &Overrides, deviation: &Deviation<'_>) -> Option<Overrides> {
        self.set(overrides);
        let frame = &mut self.evaluator.frame;
        let mut values = Vec::new();
        match deviation {
            Deviation::Substitution(substitution, _)
                if substitution.when.as_ref().is_some_and(|when| !frame.eval(when).is_true()) => {}
            Deviation::Substitution(substitution, alternative) => {
                for (target, formulas) in &substitution.instead {
                    let (old, new) =
                        (frame.eval(target).number, frame.eval(formulas.get(*alternative).or(formulas.last())?).get()?);
                    if substitution.within.is_some_and(|share| less(share, (new / old - 1.0).abs())) {
                        return None;
                    }
                    values.push((target, old, new));
                }
            }
            Deviation::Rounded { figure, digits, is_cut } => {
                let old = frame.eval(&figure.expr).get()?;
                let decimals =
                    Some(number::decimals_for(old, *digits)).filter(|&decimals| decimals >= i32::from(*is_cut))?;
                let new = if *is_cut { cut(old, decimals) } else { number::round(old, decimals) };
                // Cutting is named only where it differs from rounding.
                values.extend((!is_cut || new != number::round(old, decimals)).then_some((&figure.expr, old, new)));
            }
            Deviation::Other(_, target, formula) => {
                values.push((target, frame.eval(target).number, frame.eval(formula).get()?))
            }
        }
        // A substitution leaves absent what the device does not have.
        values.retain(|&(_, old, new)| {
            !(old.is_nan() && matches!(deviation, Deviation::Substitution(..)))
                && new.is_finite()
                && (old.is_nan() || !number::equal(old, new))
        });
        let added = values.iter().map(|&(target, _, new)| (target.origin().clone(), target.at_origin(new)));
        (!values.is_empty()).then(|| overrides.iter().cloned().chain(added).collect())
    }
}

pub(super) fn cut(value: f64, decimals: i32) -> f64 {
    Function::Floor.apply(value.abs() * 10f64.powi(decimals)).copysign(value) / 10f64.powi(decimals)
}
