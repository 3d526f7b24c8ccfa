//! Decides one transmitter, at one frequency or over all of its range.

use std::cmp::Ordering;

use super::decide::{Decision, Outcome};
use super::explain;
use super::sweep::{Probe, sweep};
use crate::base::error::Problem;
use crate::base::number;
use crate::base::text::quoted;
use crate::expr::{Frame, Marks, Program, Value};
use crate::pack::{Notice, Pack, Rule, Setup};

/// A pack with the working memory to run it. One serves any number of transmitters in turn.
pub(crate) struct Evaluator<'p> {
    pub pack: &'p Pack,
    pub frame: Frame<'p>,
    refusals: Vec<&'p Notice>,
    /// Each with the rule that must have been tested for it to count.
    warnings: Vec<(Option<&'p Rule>, &'p Notice)>,
    searched_slot: Option<usize>,
}

/// A group rule's term at its highest.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Peak {
    pub value: Value,
    /// The point of the searched range.
    pub at: f64,
}

impl Peak {
    /// Whether `other` is to be shown in its place: it is higher, or it is the first to have no value.
    pub fn yields_to(self, other: Self) -> bool {
        self.value.get().is_some_and(|own| other.value.get().is_none_or(|other| number::less(own, other)))
    }

    pub fn merged(self, other: Self) -> Self {
        Self { value: self.value.max(other.value), at: if self.yields_to(other) { other.at } else { self.at } }
    }
}

/// What holds for a transmitter over its whole range.
#[derive(Debug, Clone)]
pub(crate) struct Survey {
    /// At the worst point.
    pub decision: Decision,
    /// The points that were tried, the worst first. NaN if the pack searches no input, or it is not given.
    pub points: Vec<f64>,
    /// The unverified clauses that a verdict at any point rests on.
    pub marks: Marks,
    /// For every term of every group rule, in order; empty unless they were asked for.
    pub terms: Vec<Peak>,
}

impl<'p> Evaluator<'p> {
    pub fn new(pack: &'p Pack) -> Self {
        Self::running(pack, &pack.program)
    }

    /// `program` is the pack's, or one that was specialised from it.
    pub fn running(pack: &'p Pack, program: &'p Program) -> Self {
        let blocks = pack.definitions.iter().map(|block| (None, block));
        let blocks = blocks.chain(pack.rules.iter().map(|rule| (Some(rule), &rule.block)));
        let can_hold = |notice: &&Notice| notice.when.as_ref().is_some_and(|&(step, _)| program.steps[step].can_hold());
        let warnings = blocks
            .clone()
            .flat_map(|(rule, block)| block.warnings.iter().filter(can_hold).map(move |notice| (rule, notice)));
        Self {
            pack,
            frame: Frame::new(program, pack.defaults.inputs.clone()),
            refusals: blocks.flat_map(|(_, block)| &block.refusals).filter(can_hold).collect(),
            warnings: warnings.collect(),
            searched_slot: pack.searched_input().map(|input| input.slot),
        }
    }

    /// The warnings whose conditions hold for the inputs as they stand.
    #[inline]
    pub fn notices(&mut self) -> impl Iterator<Item = &'p Notice> {
        let frame = &mut self.frame;
        self.warnings.iter().filter_map(|&(rule, notice)| {
            // A condition is not worked out where its rule does not apply, nor a rule's test where nothing is to be said.
            let may_apply = rule.is_none_or(|rule| frame.step(rule.applies_step).is_true());
            let holds = may_apply && explain::holds(notice, frame);
            (holds && rule.is_none_or(|rule| Outcome::of(rule, frame).status.is_tested())).then_some(notice)
        })
    }

    pub fn load(&mut self, setup: &Setup) {
        self.frame.inputs.values.clone_from(&setup.inputs.values);
        self.frame.inputs.lists.clone_from(&setup.inputs.lists);
        self.frame.restart();
    }

    /// For a setup that differs from the one loaded only in `slots`.
    #[inline]
    pub fn load_slots(&mut self, setup: &Setup, slots: &[usize]) {
        slots.iter().for_each(|&slot| self.frame.inputs.values[slot] = setup.inputs.values[slot]);
        self.frame.restart();
    }

    /// Moves the searched input to a point of its range.
    pub fn move_to(&mut self, at: f64) {
        if let Some(slot) = self.searched_slot.filter(|_| !at.is_nan()) {
            self.frame.inputs.values[slot] = Value::known(at);
        }
        self.frame.restart();
    }

    /// Decides the inputs as they stand.
    #[inline]
    pub fn decide(&mut self) -> Result<Decision, Problem> {
        for refusal in &self.refusals {
            explain::refuse_if(refusal, &mut self.frame)?;
        }
        let decision = Decision::of(&self.pack.rules, &mut self.frame);
        self.check_finite().map(|()| decision)
    }

    /// A NaN or an infinity is an error, never a verdict.
    #[inline]
    pub fn check_finite(&self) -> Result<(), Problem> {
        let Some(step) = self.frame.failed_step().map(|step| &self.pack.steps[step]) else { return Ok(()) };
        let mend =
            "look for a division by zero, or a root or logarithm of a negative number; `applies` can rule the case out";
        Err(Problem::new(format!("the step {} has no finite value", quoted(&step.name)), mend).at(&step.place))
    }

    /// Decides a transmitter at every point of its range, and leaves the frame at the worst.
    pub fn survey(&mut self, setup: &Setup, with_terms: bool) -> Result<Survey, Problem> {
        self.load(setup);
        let mut probes = Vec::new();
        if setup.spans.is_empty() {
            let at = self.searched_slot.map_or(f64::NAN, |slot| setup.inputs.values[slot].number);
            probes.push(self.probe(at, with_terms)?);
        }
        let edges = self.pack.searched_input().map_or(&[][..], |input| self.pack.edges_of(input));
        for &span in &setup.spans {
            probes.extend(sweep(span, edges, &mut |at| self.probe(at, with_terms))?);
        }
        let worst = (0..probes.len()).max_by(|&a, &b| self.severity(&probes[a], &probes[b])).unwrap_or(0);
        probes.swap(0, worst);
        let (decision, mut terms) = probes[0].found.clone();
        let mut marks = Marks::CLEAR;
        for (other, other_terms) in probes.iter().map(|probe| &probe.found) {
            marks = if other.verdict.passes() == decision.verdict.passes() { marks | other.marks() } else { marks };
            terms.iter_mut().zip(other_terms).for_each(|(peak, other)| *peak = peak.merged(*other));
        }
        self.move_to(probes[0].at);
        Ok(Survey { decision, points: probes.iter().map(|probe| probe.at).collect(), marks, terms })
    }

    /// The house cap that a surveyed transmitter comes nearest to, and the point of its range where it does. The frame
    /// is left at the worst point.
    pub fn nearest_cap(&mut self, survey: &Survey) -> Option<(usize, Outcome, f64)> {
        let rules = &self.pack.rules;
        let mut nearest: Option<(usize, Outcome, f64)> = None;
        rules.iter().find(|rule| rule.is_house_cap)?;
        for &at in &survey.points {
            self.move_to(at);
            let known = nearest.map(|(rule, outcome, _)| (rule, outcome));
            let is_new = |&(rule, outcome): &(usize, Outcome)| {
                known.is_none_or(|(own, it)| (own, it.value, it.limit) != (rule, outcome.value, outcome.limit))
            };
            let found = survey.decision.nearest_cap(rules, &mut self.frame, known).filter(is_new);
            nearest = found.map(|(rule, outcome)| (rule, outcome, at)).or(nearest);
        }
        self.move_to(survey.points[0]);
        nearest
    }

    fn probe(&mut self, at: f64, with_terms: bool) -> Result<Probe<(Decision, Vec<Peak>)>, Problem> {
        self.move_to(at);
        let decision = self.decide()?;
        let (mut measures, mut state, mut terms) = (Vec::new(), Vec::new(), Vec::new());
        for rule in &self.pack.rules {
            let outcome = Outcome::of(rule, &mut self.frame);
            measures.push(outcome.ratio(rule));
            state.push(outcome.status as u8);
        }
        for (_, symbol, _) in self.pack.group_rules.iter().filter(|_| with_terms).flat_map(|rule| &rule.group.terms) {
            let value = self.frame.eval(&symbol.expr);
            measures.push(value.number);
            state.push(u8::from(value.marks.is_known()));
            terms.push(Peak { value, at });
        }
        self.check_finite().map(|()| Probe { at, measures, state, found: (decision, terms) })
    }

    /// Orders points from best to worst: by verdict; then by how far down the rules a pass had to go; then by the
    /// ratio of the rule shown, and of each other rule. The higher frequency takes a tie.
    fn severity<T>(&self, a: &Probe<(Decision, T)>, b: &Probe<(Decision, T)>) -> Ordering {
        let rank = |decision: &Decision| {
            (decision.verdict, if decision.verdict.passes() { decision.failed_before } else { 0 })
        };
        let ratio = |decision: &Decision| {
            decision.shown.map_or(f64::INFINITY, |(rule, outcome)| outcome.ratio(&self.pack.rules[rule]))
        };
        let ratios = a.measures.iter().zip(&b.measures).take(self.pack.rules.len());
        let mut by_rule = ratios.filter(|(a, b)| !a.is_nan() && !b.is_nan()).map(|(&a, &b)| number::compare(a, b));
        (rank(&a.found.0).cmp(&rank(&b.found.0)))
            .then(number::compare(ratio(&a.found.0), ratio(&b.found.0)))
            .then(by_rule.find(|order| order.is_ne()).unwrap_or(Ordering::Equal))
            .then(a.at.total_cmp(&b.at))
    }
}
