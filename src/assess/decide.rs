//! From the rules' tests to a verdict. Nothing here allocates.

use serde::Serialize;

use crate::expr::{Frame, Marks};
use crate::pack::{Rule, Verdict};

/// How a rule came out.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// Its test holds.
    Met,
    /// Its test fails.
    NotMet,
    /// The case is outside the rule's range.
    NotApplicable,
    /// It may apply, and an input that it needs is not given.
    MissingInput,
}

impl Status {
    pub(crate) fn name(self) -> &'static str {
        ["met", "not-met", "not-applicable", "missing-input"][self as usize]
    }

    pub(crate) fn is_tested(self) -> bool {
        matches!(self, Self::Met | Self::NotMet)
    }
}

/// One rule's result. The figures are NaN unless the rule was tested.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Outcome {
    pub status: Status,
    pub value: f64,
    pub limit: f64,
    pub marks: Marks,
}

impl Outcome {
    #[inline(always)]
    pub fn of(rule: &Rule, frame: &mut Frame<'_>) -> Self {
        let untested = |status, marks| Self { status, value: f64::NAN, limit: f64::NAN, marks };
        let applies = frame.step(rule.applies_step);
        if !applies.is_true() && !applies.marks.is_missing_input() {
            return untested(Status::NotApplicable, applies.marks);
        }
        let (value, limit) = (frame.step(rule.value_step), frame.step(rule.limit_step));
        let marks = applies.marks | value.marks | limit.marks;
        if !marks.is_known() {
            return untested(
                if marks.is_missing_input() { Status::MissingInput } else { Status::NotApplicable },
                marks,
            );
        }
        let status = if rule.comparison.holds(value.number, limit.number) { Status::Met } else { Status::NotMet };
        Self { status, value: value.number, limit: limit.number, marks }
    }

    #[inline]
    pub fn ratio(&self, rule: &Rule) -> f64 {
        rule.ratio(self.value, self.limit)
    }

    /// In decibels, so that a limit on a field can be compared with one on a power.
    fn margin(&self, rule: &Rule) -> f64 {
        -rule.unit.as_ref().map_or(10.0, |unit| unit.decibels_per_decade()) * self.ratio(rule).log10()
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Decision {
    pub verdict: Verdict,
    /// The rule to show: the one that decides, or else the failed one that comes nearest to passing.
    pub shown: Option<(usize, Outcome)>,
    /// Of the inputs that an `incomplete` verdict lacks.
    pub missing: Marks,
    /// How many rules failed before one was met.
    pub failed_before: usize,
}

impl Decision {
    /// The first rule met decides, unless an overriding rule fails or lacks an input.
    #[inline]
    pub fn of(rules: &[Rule], frame: &mut Frame<'_>) -> Self {
        let mut decision =
            Self { verdict: Verdict::EvaluationRequired, shown: None, missing: Marks::CLEAR, failed_before: 0 };
        let mut unchecked_caps = Marks::CLEAR;
        for (index, rule) in rules.iter().enumerate() {
            let is_settled = decision.verdict.passes();
            if is_settled && !rule.overrides {
                continue;
            }
            let outcome = Outcome::of(rule, frame);
            let shown = Some((index, outcome));
            match (outcome.status, rule.grants) {
                (Status::NotMet, _) if rule.overrides => return Self { verdict: rule.otherwise, shown, ..decision },
                (Status::MissingInput, _) if rule.overrides && !holds_anyway(rule, frame) => {
                    unchecked_caps = unchecked_caps | outcome.marks;
                }
                _ if is_settled => {}
                (Status::Met, Some(verdict)) => decision = Self { verdict, shown, ..decision },
                (Status::NotMet, _) => {
                    decision.failed_before += 1;
                    let is_nearer =
                        |(other, nearest): (usize, Outcome)| outcome.ratio(rule) < nearest.ratio(&rules[other]);
                    if rule.otherwise > decision.verdict
                        || rule.otherwise == decision.verdict && decision.shown.is_none_or(is_nearer)
                    {
                        decision = Self { verdict: rule.otherwise, shown, ..decision };
                    }
                }
                (Status::MissingInput, _) if !rule.otherwise.passes() => {
                    decision.missing = decision.missing | outcome.marks
                }
                _ => {}
            }
        }
        if !unchecked_caps.is_known() || !decision.verdict.passes() && !decision.missing.is_known() {
            let missing = if decision.verdict.passes() { unchecked_caps } else { unchecked_caps | decision.missing };
            decision = Self { verdict: Verdict::Incomplete, missing, ..decision };
        }
        decision
    }

    /// The rule that grants the verdict.
    pub fn granting_rule(&self) -> Option<usize> {
        self.shown.filter(|_| self.verdict.passes()).map(|(index, _)| index)
    }

    /// For a pass: of `nearest` and the house caps in this frame, the one with the least margin, if that is less than
    /// the margin of the rule that grants the verdict.
    pub fn nearest_cap(
        &self,
        rules: &[Rule],
        frame: &mut Frame<'_>,
        nearest: Option<(usize, Outcome)>,
    ) -> Option<(usize, Outcome)> {
        let margin = |&(rule, outcome): &(usize, Outcome)| outcome.margin(&rules[rule]);
        let to_beat = margin(&nearest.or(self.shown.filter(|_| self.verdict.passes()))?);
        let caps = rules.iter().enumerate().filter(|(_, rule)| rule.is_house_cap);
        let nearer = caps.map(|(index, rule)| (index, Outcome::of(rule, frame))).filter(|cap| margin(cap) < to_beat);
        nearer.min_by(|a, b| margin(a).total_cmp(&margin(b))).or(nearest)
    }

    /// The unverified clauses that the verdict rests on.
    pub fn marks(&self) -> Marks {
        self.shown.map_or(Marks::CLEAR, |(_, outcome)| outcome.marks)
    }
}

/// Whether a rule's test holds, though it is not known whether the rule applies.
#[cold]
fn holds_anyway(rule: &Rule, frame: &mut Frame<'_>) -> bool {
    let sides = frame.step(rule.value_step).get().zip(frame.step(rule.limit_step).get());
    sides.is_some_and(|(value, limit)| rule.comparison.holds(value, limit))
}
