//! Which rules an exhibit shows, for each transmitter and group.

use super::Exhibit;
use super::equations::{Equations, Source};
use crate::assess::{Check, Outcome, Status};
use crate::base::number::equal;
use crate::expr::Marks;
use crate::pack::{HOUSE_RULE, Rule, Verdict, Verification};

/// One transmitter against one rule.
#[derive(Clone, Copy)]
pub(super) struct Test {
    pub row: usize,
    /// Nothing if no rule could be tested.
    pub rule: Option<usize>,
    pub point: f64,
    /// The transmitter's verdict rests on it. If not, it is a cap or a term of a sum.
    pub decides: bool,
}

impl Exhibit<'_> {
    /// For a pass, the rule that grants it; else all that were tested. A cap that was tested is always shown.
    fn deciding(&self, rules: &[Rule], checks: &[Check], verdict: Verdict, granting: Option<usize>) -> Vec<usize> {
        let is_shown = |&rule: &usize| {
            Some(rule) == granting || checks[rule].status.is_tested() && (!verdict.passes() || rules[rule].overrides)
        };
        (0..checks.len()).filter(is_shown).collect()
    }

    /// The rules that the user asks for, in that order.
    fn wanted<'r>(&'r self, rules: &'r [Rule]) -> impl Iterator<Item = usize> {
        let place = |id: &String| rules.iter().position(|rule| rule.block.id == *id && rule.grants.is_some());
        self.options.rules.iter().filter_map(place)
    }

    /// The worst point of a transmitter's range for one rule, if the rule is met all over that range.
    fn met_throughout(&self, row: usize, rule: usize) -> Option<f64> {
        let points = crate::assess::Evaluator::new(self.pack).survey(&self.bound.setups[row], false).ok()?.points;
        let (rule, mut worst) = (&self.pack.rules[rule], (f64::MIN, f64::NAN));
        for point in points {
            let outcome = Some(Outcome::of(rule, &mut self.frame(row, point))).filter(|it| it.status == Status::Met)?;
            if outcome.ratio(rule) > worst.0 && !equal(outcome.ratio(rule), worst.0) {
                worst = (outcome.ratio(rule), point);
            }
        }
        Some(worst.1)
    }

    pub(super) fn select(&mut self) {
        let (pack, assessment) = (self.pack, self.assessment);
        let mut summed = vec![Vec::new(); assessment.transmitters.len()];
        for group in &assessment.simultaneous {
            let wanted = self.wanted(&pack.group_rules).find(|&rule| group.checks[rule].status == Status::Met);
            let granting = wanted.or(group.shown).filter(|_| group.verdict.passes());
            let rules = self.deciding(&pack.group_rules, &group.checks, group.verdict, granting);
            for (rule, term) in
                rules.iter().flat_map(|&rule| group.checks[rule].terms.iter().map(move |term| (rule, term)))
            {
                let Some((row, point)) = term.mode else { continue };
                let (equations, _) = self.term_of(&pack.group_rules[rule], term, row, point);
                summed[row].extend(rules_read(&equations).map(|rule| (rule, point)));
            }
            self.group_rules.push(rules);
        }
        for (row, result) in assessment.transmitters.iter().enumerate() {
            let met = |rule: usize| Some((rule, self.met_throughout(row, rule)?));
            // One line is enough if the rule that a sum takes its term from gives the same verdict.
            let of_sum = summed[row]
                .iter()
                .map(|&(rule, _)| rule)
                .filter(|&rule| pack.rules[rule].grants == Some(result.verdict));
            let chosen = self.wanted(&pack.rules).chain(of_sum).filter(|_| result.verdict.passes()).find_map(met);
            let granting = chosen.or(result.shown.zip(Some(result.point))).filter(|_| result.verdict.passes());
            let rules = self.deciding(&pack.rules, &result.checks, result.verdict, granting.map(|(rule, _)| rule));
            let test = |&rule: &usize| match granting.filter(|&(own, _)| own == rule) {
                Some((_, point)) => Test { row, rule: Some(rule), point, decides: true },
                None => Test { row, rule: Some(rule), point: result.point, decides: granting.is_none() },
            };
            let mut tests: Vec<_> = rules.iter().map(test).collect();
            if let Some((cap, point)) = result.cap_point {
                tests.retain(|test| test.rule != Some(cap));
                tests.push(Test { row, rule: Some(cap), point, decides: false });
            }
            for &(rule, point) in &summed[row] {
                let ratio =
                    |point| Outcome::of(&pack.rules[rule], &mut self.frame(row, point)).ratio(&pack.rules[rule]);
                if tests.iter().all(|test| test.rule != Some(rule) || !equal(ratio(test.point), ratio(point))) {
                    tests.push(Test { row, rule: Some(rule), point, decides: false });
                }
            }
            if tests.is_empty() {
                tests.push(Test { row, rule: None, point: result.point, decides: true });
            }
            self.tests.extend(tests);
        }
    }

    /// The rules that are shown as granting a pass.
    pub(super) fn granting_rules(&self) -> Vec<&Rule> {
        let passes = |test: &&Test| test.decides && self.assessment.transmitters[test.row].verdict.passes();
        let alone = self.tests.iter().filter(passes).filter_map(|test| Some(&self.pack.rules[test.rule?]));
        let groups =
            self.assessment.simultaneous.iter().zip(&self.group_rules).filter(|(group, _)| group.verdict.passes());
        let together = groups.flat_map(|(_, rules)| rules).map(|&rule| &self.pack.group_rules[rule]);
        alone.chain(together).filter(|rule| rule.grants.is_some()).collect()
    }

    /// Whether a result that is shown under this rule rests on a clause that a user has changed.
    pub(super) fn is_house_rule(&self, rule: &Rule) -> bool {
        let is_marked = |test: &Test| {
            let is_its_test = test.rule.is_some_and(|own| self.pack.rules[own].block.id == rule.block.id);
            is_its_test && Outcome::of(rule, &mut self.frame(test.row, test.point)).marks.overlaps(Marks::HOUSE_RULE)
        };
        let mut of_groups = self.assessment.simultaneous.iter().flat_map(|group| &group.checks);
        self.pack.steps.iter().any(|step| step.is_house_rule) && self.tests.iter().any(is_marked)
            || rule.block.verification == Verification::HouseRule
            || of_groups.any(|check| check.rule == rule.block.id && check.house_rule)
    }

    /// A rule's citation, or for a house rule the words that stand in its place.
    pub(super) fn citation<'r>(&self, rule: &'r Rule) -> Option<&'r str> {
        let is_unchanged = rule.block.verification != Verification::HouseRule;
        if is_unchanged && self.is_house_rule(rule) { Some(HOUSE_RULE) } else { rule.block.cite.as_deref() }
    }

    pub(super) fn shows_as_met(&self, id: &str) -> bool {
        self.granting_rules().iter().any(|rule| rule.block.id == id)
    }

    /// The device's verdict, by the route that is shown.
    pub(super) fn verdict(&self) -> Verdict {
        self.granting_rules().iter().filter_map(|rule| rule.grants).fold(self.assessment.verdict, Verdict::max)
    }
}

fn rules_read<'e>(equations: &'e Equations<'_>) -> impl Iterator<Item = usize> + 'e {
    equations.leaves.iter().filter_map(|leaf| match leaf.source {
        Source::Step(step) => equations.pack.rules.iter().position(|rule| rule.has_part(step)),
        _ => None,
    })
}

pub(super) type Tested<'p> = Option<(&'p Rule, Outcome)>;
