//! Works a transmitter out as a lab may have done it: with some figures put in place of the pack's own.

use crate::assess::{Evaluator, Outcome, Status};
use crate::base::error::Problem;
use crate::base::number::{self, less};
use crate::base::text::counted;
use crate::device::Bound;
use crate::expr::{Expr, Function, Value};
use crate::pack::{Figure, Habit, Pack, Verdict};

/// Inputs and steps, each with the value that it is given.
pub(super) type Forced = Vec<(Expr, f64)>;

/// One way to depart from the pack.
#[derive(Clone)]
pub(super) enum Variant<'p> {
    /// With one of its alternatives.
    Habit(&'p Habit, usize),
    /// A figure to so many significant digits, or cut to them.
    Rounded { figure: &'p Figure, digits: usize, is_cut: bool },
    /// What to call it, a figure, and the formula used in its place.
    Other(String, Expr, Expr),
}

impl<'p> Variant<'p> {
    pub fn of_habits(habits: &'p [Habit], claim: &str) -> Vec<Self> {
        let habits =
            habits.iter().filter(|habit| habit.claims.is_empty() || habit.claims.iter().any(|own| own == claim));
        let ways = |habit: &Habit| habit.instead.iter().map(|(_, formulas)| formulas.len()).max().unwrap_or(0);
        habits.flat_map(|habit| (0..ways(habit)).map(move |way| Self::Habit(habit, way))).collect()
    }

    pub fn is_rounding(&self) -> bool {
        matches!(self, Self::Rounded { .. })
    }

    pub fn is_another_input(&self) -> bool {
        matches!(self, Self::Other(_, Expr::Input(_), _))
    }

    /// Besides the one that it changes.
    pub fn other_steps_read(&self) -> Vec<usize> {
        let Self::Habit(habit, _) = self else { return Vec::new() };
        let read = habit.instead.iter().flat_map(|(_, formulas)| formulas).flat_map(Expr::steps_read);
        read.filter(|&step| Expr::Step(step) != *self.target()).collect()
    }

    /// The other ends of a transmitter's range.
    pub fn of_ends(bench: &Bench<'_>) -> Vec<Self> {
        const MOST_SPANS: usize = 12;
        let Some(input) = bench.pack.searched_input() else { return Vec::new() };
        let ends = bench.bound.setups[bench.row].spans.iter().take(MOST_SPANS).flat_map(|&(low, high)| [low, high]);
        let title = |at| format!("taken at {}, not at the worst point", input.written(at));
        ends.map(|at| Self::Other(title(at), Expr::Input(input.slot), Expr::number(at))).collect()
    }

    /// The input or step that it changes first.
    pub fn target(&self) -> &Expr {
        match self {
            Self::Habit(habit, _) => habit.instead[0].0.origin(),
            Self::Rounded { figure, .. } => figure.expr.origin(),
            Self::Other(_, target, _) => target.origin(),
        }
    }

    pub fn title(&self, pack: &Pack) -> String {
        match self {
            Self::Habit(habit, _) => habit.title.clone(),
            Self::Rounded { figure, digits, is_cut } => {
                let name = if let Expr::Step(step) = self.target() { &pack.steps[*step].name } else { &figure.source };
                let unit =
                    if figure.unit.symbol.is_empty() { String::new() } else { format!(" in {}", figure.unit.symbol) };
                format!("{name}{unit} {} to {}", if *is_cut { "cut" } else { "rounded" }, counted(*digits, "digit"))
            }
            Self::Other(title, ..) => title.clone(),
        }
    }
}

pub(super) struct Bench<'p> {
    pub pack: &'p Pack,
    pub bound: &'p Bound<'p>,
    pub row: usize,
    /// The worst point of the transmitter's range.
    at: f64,
    evaluator: Evaluator<'p>,
}

impl<'p> Bench<'p> {
    pub fn new(bound: &'p Bound<'p>, row: usize) -> Result<Self, Problem> {
        let mut evaluator = Evaluator::new(bound.pack);
        let at = evaluator.survey(&bound.setups[row], false)?.points[0];
        Ok(Self { pack: bound.pack, bound, row, at, evaluator })
    }

    fn set(&mut self, forced: &Forced) {
        self.evaluator.frame.inputs.values.clone_from(&self.bound.setups[self.row].inputs.values);
        self.evaluator.move_to(self.at);
        forced.iter().for_each(|(target, value)| self.evaluator.frame.force(target, Value::known(*value)));
    }

    pub fn eval(&mut self, expr: &Expr, forced: &Forced) -> Option<f64> {
        self.set(forced);
        self.evaluator.frame.eval(expr).get().filter(|value| value.is_finite())
    }

    /// Nothing where the figure's rule is known not to apply.
    pub fn figure(&mut self, figure: &Figure, forced: &Forced) -> Option<f64> {
        let value = self.eval(&figure.expr, forced)?;
        figure
            .rule
            .is_none_or(|rule| !self.evaluator.frame.step(self.pack.rules[rule].applies_step).is_false())
            .then_some(value)
    }

    pub fn verdict(&mut self, forced: &Forced) -> Option<Verdict> {
        self.set(forced);
        self.evaluator.decide().ok().map(|decision| decision.verdict)
    }

    pub fn meets(&mut self, rule: usize, forced: &Forced) -> bool {
        self.set(forced);
        Outcome::of(&self.pack.rules[rule], &mut self.evaluator.frame).status == Status::Met
    }

    /// The decimals that the pack's own formula for a figure rounds it to, unless another stands in for it.
    pub fn prescribed_decimals(&self, figure: &Figure, forced: &Forced) -> Option<i32> {
        let Expr::Step(step) = figure.expr.origin() else { return None };
        let Expr::Row { body, .. } = &self.pack.program.steps[*step] else { return None };
        let Expr::Unary(Function::Round(decimals), _) = **body else { return None };
        forced.iter().all(|(target, _)| target != figure.expr.origin()).then_some(decimals)
    }

    /// `forced`, and what the variant adds to it. Nothing if it cannot happen here, or changes nothing.
    pub fn with(&mut self, forced: &Forced, variant: &Variant<'_>) -> Option<Forced> {
        self.set(forced);
        let frame = &mut self.evaluator.frame;
        let mut values = Vec::new();
        match variant {
            Variant::Habit(habit, _) if habit.when.as_ref().is_some_and(|when| !frame.eval(when).is_true()) => {}
            Variant::Habit(habit, way) => {
                for (target, formulas) in &habit.instead {
                    let (old, new) =
                        (frame.eval(target).number, frame.eval(formulas.get(*way).or(formulas.last())?).get()?);
                    if habit.within.is_some_and(|share| less(share, (new / old - 1.0).abs())) {
                        return None;
                    }
                    values.push((target, old, new));
                }
            }
            Variant::Rounded { figure, digits, is_cut } => {
                let old = frame.eval(&figure.expr).get()?;
                let decimals =
                    Some(number::decimals_for(old, *digits)).filter(|&decimals| decimals >= i32::from(*is_cut))?;
                let new = if *is_cut { cut(old, decimals) } else { number::round(old, decimals) };
                // Cutting is named only where it differs from rounding.
                values.extend((!is_cut || new != number::round(old, decimals)).then_some((&figure.expr, old, new)));
            }
            Variant::Other(_, target, formula) => {
                values.push((target, frame.eval(target).number, frame.eval(formula).get()?))
            }
        }
        // A habit leaves absent what the device does not have.
        values.retain(|&(_, old, new)| {
            !(old.is_nan() && matches!(variant, Variant::Habit(..)))
                && new.is_finite()
                && (old.is_nan() || !number::equal(old, new))
        });
        let added = values.iter().map(|&(target, _, new)| (target.origin().clone(), target.at_origin(new)));
        (!values.is_empty()).then(|| forced.iter().cloned().chain(added).collect())
    }
}

pub(super) fn cut(value: f64, decimals: i32) -> f64 {
    Function::Floor.apply(value.abs() * 10f64.powi(decimals)).copysign(value) / 10f64.powi(decimals)
}
