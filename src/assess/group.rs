//! Applies the group rules to radios that transmit together.

use super::decide::{Decision, Status};
use super::explain;
use super::result::{Check, GroupResult, TermTrace};
use super::trace::Tracer;
use super::transmitter::{Evaluator, Peak, Survey};
use crate::base::error::Problem;
use crate::base::text::quoted;
use crate::device::{Bound, Radio};
use crate::expr::{Aggregate, Expr, Value};
use crate::pack::Rule;

/// Radios by their places in a group.
type Pairs = Vec<[usize; 2]>;

/// The radios of one group. The number of each is its place in the device, where it has one.
pub(super) struct Group<'a> {
    pub bound: &'a Bound<'a>,
    pub surveys: &'a [Survey],
    pub radios: Vec<(usize, &'a Radio)>,
}

impl Group<'_> {
    /// A radio's highest value of one term, and the mode that has it.
    fn worst_mode(&self, radio: &Radio, term: usize) -> (usize, Peak) {
        let modes = radio.modes.iter().map(|&mode| (mode, self.surveys[mode].terms[term]));
        let worse = |(mode, peak): (usize, Peak), (other_mode, other)| {
            (if peak.yields_to(other) { other_mode } else { mode }, peak.merged(other))
        };
        modes.reduce(worse).unwrap_or((0, Peak { value: Value::NONE, at: f64::NAN }))
    }

    /// Decides the group, and leaves the frame with its working. Also returns the pairs that each rule read.
    pub fn decide(&self, evaluator: &mut Evaluator<'_>) -> Result<(Decision, Vec<Pairs>), Problem> {
        let rules = &evaluator.pack.group_rules;
        evaluator.load(&self.bound.shared);
        for (term, (_, _, list)) in rules.iter().flat_map(|rule| &rule.group.terms).enumerate() {
            let values = self.radios.iter().map(|(_, radio)| self.worst_mode(radio, term).1.value);
            evaluator.frame.inputs.lists[*list] = values.collect();
        }
        let pairs = rules.iter().map(|rule| self.fill_pairs(rule, evaluator)).collect::<Result<_, _>>()?;
        evaluator.frame.restart();
        for refusal in rules.iter().flat_map(|rule| &rule.block.refusals) {
            explain::refuse_if(refusal, &mut evaluator.frame)?;
        }
        let decision = Decision::of(rules, &mut evaluator.frame);
        evaluator.check_finite().map(|()| (decision, pairs))
    }

    fn move_to_pair(&self, pair: [usize; 2], evaluator: &mut Evaluator<'_>) {
        let [first, second] = pair.map(|member| self.radios[member].0);
        let setup = self.bound.pairs.get(&[first.min(second), first.max(second)]).unwrap_or(&self.bound.shared);
        evaluator.frame.inputs.values.clone_from(&setup.inputs.values);
        evaluator.frame.pair = pair;
        evaluator.frame.restart();
    }

    /// Works out a rule's steps for each pair, up to the first pair that lacks one.
    fn fill_pairs(&self, rule: &Rule, evaluator: &mut Evaluator<'_>) -> Result<Pairs, Problem> {
        let mut members: Vec<_> = (0..self.radios.len()).filter(|_| !rule.group.pair_steps.is_empty()).collect();
        members.retain(|&member| {
            self.move_to_pair([member, member], evaluator);
            rule.group.among.as_ref().is_none_or(|among| !evaluator.frame.step(among.step).is_false())
        });
        let mut pairs = Vec::new();
        for pair in members.iter().enumerate().flat_map(|(index, &a)| members[index + 1..].iter().map(move |&b| [a, b]))
        {
            self.move_to_pair(pair, evaluator);
            pairs.push(pair);
            let mut is_whole = true;
            for &(step, list) in &rule.group.pair_steps {
                let value = evaluator.frame.step(step);
                is_whole &= value.marks.is_known();
                evaluator.frame.inputs.lists[list].push(value);
            }
            evaluator.check_finite()?;
            if !is_whole {
                // Every list is spoilt, since the pairs after this one are in none of them.
                rule.group
                    .pair_steps
                    .iter()
                    .for_each(|&(_, list)| evaluator.frame.inputs.lists[list].push(Value::NONE));
                break;
            }
        }
        Ok(pairs)
    }

    pub fn result(&self, evaluator: &mut Evaluator<'_>) -> Result<GroupResult, Problem> {
        let pack = evaluator.pack;
        let (decision, pairs) = self.decide(evaluator)?;
        let frame = &mut evaluator.frame;
        let message = explain::advice(pack, &[], &pack.group_rules, &decision, frame);
        let notices = explain::warnings(&pack.group_rules, frame);
        let warnings = notices.iter().map(|notice| explain::warning(notice, frame));
        let warnings = warnings.chain(explain::unverified_warnings(pack, decision.marks())).collect();
        let mut checks: Vec<_> =
            pack.group_rules.iter().map(|rule| Tracer::new(pack, frame, <_>::default()).check(rule)).collect();
        let nearest_cap = decision.nearest_cap(&pack.group_rules, frame, None);
        let is_ruled_out: Vec<_> =
            pack.group_rules.iter().map(|rule| frame.step(rule.applies_step).is_false()).collect();
        evaluator.check_finite()?;

        let (mut first_term, mut of_source) = (0, Evaluator::new(pack));
        for (index, (rule, check)) in pack.group_rules.iter().zip(&mut checks).enumerate() {
            if check.status.is_tested() {
                check.terms = self.term_traces(rule, first_term, &mut of_source);
                check.terms.extend(pairs[index].iter().map(|&pair| self.pair_trace(rule, pair, evaluator)));
            } else if check.status == Status::NotApplicable && !is_ruled_out[index] {
                check.reason = self.lack(rule, first_term, &pairs[index], check).or(check.reason.take());
            }
            first_term += rule.group.terms.len();
        }
        Ok(GroupResult {
            radios: self.radios.iter().map(|(_, radio)| radio.name.clone()).collect(),
            verdict: decision.verdict,
            rule: decision.granting_rule().map(|rule| pack.group_rules[rule].block.id.clone()),
            ratio: match decision.granting_rule() {
                Some(rule) => checks[rule].ratio,
                None => lowest_sum(pack, &checks).or(decision.shown.and_then(|(rule, _)| checks[rule].ratio)),
            },
            message,
            nearest_cap: nearest_cap.map(|(rule, _)| checks[rule].clone().into()),
            checks,
            shown: decision.shown.map(|(rule, _)| rule),
            warnings,
        })
    }

    /// Which mode or pair keeps a rule from applying.
    fn lack(&self, rule: &Rule, first_term: usize, pairs: &[[usize; 2]], check: &Check) -> Option<String> {
        for (index, (name, _, _)) in rule.group.terms.iter().enumerate() {
            let mut modes = self.radios.iter().map(|(_, radio)| self.worst_mode(radio, first_term + index));
            if let Some((mode, _)) = modes.find(|(_, peak)| !peak.value.marks.is_known()) {
                return Some(format!(
                    "{} has no value for the term {name}",
                    quoted(&self.bound.device.transmitters[mode].name)
                ));
            }
        }
        Some(format!("{} for {}", check.reason.as_ref()?, self.pair_name(*pairs.last()?)))
    }

    fn pair_name(&self, pair: [usize; 2]) -> String {
        pair.map(|member| self.radios[member].1.name.as_str()).join(" and ")
    }

    fn term_traces(&self, rule: &Rule, first_term: usize, evaluator: &mut Evaluator<'_>) -> Vec<TermTrace> {
        let pack = evaluator.pack;
        let mut traces = Vec::new();
        for (index, (name, symbol, _)) in rule.group.terms.iter().enumerate() {
            for (_, radio) in &self.radios {
                let (mode, peak) = self.worst_mode(radio, first_term + index);
                evaluator.load(&self.bound.setups[mode]);
                evaluator.move_to(peak.at);
                let mut tracer = Tracer::new(pack, &mut evaluator.frame, <_>::default());
                tracer.steps(pack.outputs.iter().flat_map(|output| output.expr.steps_read()));
                traces.push(TermTrace {
                    of: radio.name.clone(),
                    name: name.clone(),
                    value: peak.value.number,
                    unit: symbol.unit.as_ref().map(|unit| unit.symbol.clone()),
                    transmitter: Some(self.bound.device.transmitters[mode].name.clone()),
                    at: explain::point(pack, peak.at),
                    steps: tracer.steps(symbol.expr.steps_read()),
                    mode: Some((mode, peak.at)),
                });
            }
        }
        traces
    }

    fn pair_trace(&self, rule: &Rule, pair: [usize; 2], evaluator: &mut Evaluator<'_>) -> TermTrace {
        self.move_to_pair(pair, evaluator);
        let roots = rule.group.pair_steps.iter().map(|&(step, _)| step);
        let steps = Tracer::new(evaluator.pack, &mut evaluator.frame, <_>::default()).steps(roots);
        let (name, value, unit) =
            steps.last().map(|last| (last.name.clone(), last.value, last.unit.clone())).unwrap_or_default();
        TermTrace { of: self.pair_name(pair), name, value, unit, transmitter: None, at: None, steps, mode: None }
    }
}

fn lowest_sum(pack: &crate::pack::Pack, checks: &[Check]) -> Option<f64> {
    let is_sum = |rule: &Rule| {
        let mut is_sum = false;
        pack.program.steps[rule.value_step].walk(&mut |expr| is_sum |= matches!(expr, Expr::Over(Aggregate::Sum, ..)));
        is_sum
    };
    let sums = pack.group_rules.iter().zip(checks).filter(|(rule, _)| is_sum(rule));
    sums.filter_map(|(_, check)| check.ratio).min_by(f64::total_cmp)
}
