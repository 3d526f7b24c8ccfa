//! Proves that a rule's conditions cannot all hold. It follows comparisons with constants, so it can miss a subtler
//! contradiction, but what it reports is certain.

use crate::base::error::Problem;
use crate::base::text::quoted;
use crate::expr::{Comparison, Expr, Frame, Interval, Operator};
use crate::pack::{Pack, Rule};

/// What the conditions so far let each input or step be.
#[derive(Clone)]
struct Ranges<'p> {
    pack: &'p Pack,
    known: Vec<(&'p Expr, Interval)>,
}

pub(super) fn finding(pack: &Pack, rule: &Rule) -> Option<Problem> {
    let mut ranges = Ranges { pack, known: Vec::new() };
    // The second pass holds each `or` against the conditions that follow it.
    let mut requirements = rule.requirements.iter().chain(&rule.requirements);
    let last_straw = requirements.find(|requirement| !ranges.admit(&pack.program.steps[requirement.step]))?;
    let cause = format!(
        "the rule {} can never apply: {} cannot hold with its other conditions and its inputs' ranges",
        quoted(&rule.block.id),
        quoted(&last_straw.condition.text)
    );
    Some(Problem::new(cause, "check the edges and their units").at(&pack.steps[last_straw.step].place))
}

impl<'p> Ranges<'p> {
    /// Narrows the ranges by a condition. False if nothing is left.
    fn admit(&mut self, condition: &'p Expr) -> bool {
        match condition {
            Expr::All(parts) => parts.iter().all(|part| self.admit(part)),
            Expr::Any(parts) => parts.iter().any(|part| self.clone().admit(part)),
            Expr::Binary(Operator::Compare(comparison), sides) => {
                match (self.constant(&sides[0]), self.constant(&sides[1])) {
                    (Some(left), Some(right)) => comparison.holds(left, right),
                    (None, Some(bound)) => self.narrow(&sides[0], *comparison, bound),
                    (Some(bound), None) => self.narrow(&sides[1], comparison.mirrored(), bound),
                    (None, None) => true,
                }
            }
            _ => true,
        }
    }

    fn narrow(&mut self, subject: &'p Expr, comparison: Comparison, bound: f64) -> bool {
        let (source, bound) = (subject.origin(), subject.at_origin(bound));
        let so_far = self.known.iter().rfind(|(known, _)| *known == source);
        let so_far = so_far.map_or_else(|| self.pack.domain(source), |&(_, range)| range);
        let Some(range) = Interval::of(comparison, bound).filter(|_| !bound.is_nan()) else {
            return so_far != Interval::point(bound);
        };
        self.known.push((source, so_far.within(range)));
        !so_far.within(range).is_empty()
    }

    fn constant(&self, expr: &Expr) -> Option<f64> {
        let (mut to_visit, mut seen, mut varies) = (vec![expr], Vec::new(), false);
        while let Some(expr) = to_visit.pop().filter(|_| !varies) {
            expr.walk(&mut |part| match part {
                Expr::Input(_) | Expr::Item(_) | Expr::Member(..) => varies = true,
                Expr::Step(step) if !seen.contains(step) => {
                    seen.push(*step);
                    to_visit.push(&self.pack.program.steps[*step]);
                }
                _ => {}
            });
        }
        (!varies).then(|| Frame::new(&self.pack.program, self.pack.defaults.inputs.clone()).eval(expr).get())?
    }
}
