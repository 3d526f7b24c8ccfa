//! Tries one transmitter at values of one input, with the rest of the device as it is.

use crate::assess::{Evaluator, Outcome, Peak, Status, Survey};
use crate::base::error::Problem;
use crate::base::number;
use crate::device::{Bound, Warning};
use crate::expr::Expr;
use crate::pack::{Input, Pack, Setup, Verdict};

/// All that is discrete about a trial. A failure can hide only between two values whose states differ.
#[derive(PartialEq)]
pub(super) struct State {
    /// What fails first: 0 for the transmitter, or else one more than the group's place among the radio's groups.
    pub fails: Option<usize>,
    /// The rule that grants the transmitter's verdict, then each group's.
    granting: Vec<Option<usize>>,
    statuses: Vec<Status>,
}

pub(super) struct Trial<'a> {
    pack: &'a Pack,
    input: &'a Input,
    evaluator: Evaluator<'a>,
    /// The device with each radio as one mode, which has that radio's highest terms.
    device: Bound<'a>,
    radio_surveys: Vec<Survey>,
    /// For each row: its radio, and the highest terms among that radio's other modes.
    rows: Vec<(usize, Vec<Peak>)>,
    groups_of_radio: Vec<Vec<usize>>,
    row: usize,
    pub setup: Setup,
    /// Only the cap counts, and not the exposure.
    pub is_for_cap: bool,
}

impl<'a> Trial<'a> {
    pub fn new(bound: &Bound<'a>, input: &'a Input) -> Result<Self, Problem> {
        let mut evaluator = Evaluator::new(bound.pack);
        let surveys = if bound.radios.groups.is_empty() { Vec::new() } else { bound.surveys(&mut evaluator)? };
        let (mut device, mut radio_surveys) = (bound.clone(), Vec::new());
        let mut rows = vec![(0, Vec::new()); bound.setups.len()];
        for (index, radio) in device.radios.all.iter_mut().enumerate().filter(|_| !surveys.is_empty()) {
            let mut highest = Vec::new();
            for order in [radio.modes.clone(), radio.modes.iter().rev().copied().collect()] {
                highest.clear();
                for mode in order {
                    rows[mode].0 = index;
                    merge(&mut rows[mode].1, &highest);
                    merge(&mut highest, &surveys[mode].terms);
                }
            }
            radio_surveys.push(Survey { terms: highest, ..surveys[radio.modes[0]].clone() });
            radio.modes = vec![index];
        }
        let mut groups_of_radio = vec![Vec::new(); device.radios.all.len()];
        for (index, group) in device.radios.groups.iter().enumerate() {
            group.iter().for_each(|&radio| groups_of_radio[radio].push(index));
        }
        let (pack, setup) = (bound.pack, Setup::default());
        Ok(Self {
            pack,
            input,
            evaluator,
            device,
            radio_surveys,
            rows,
            groups_of_radio,
            row: 0,
            setup,
            is_for_cap: false,
        })
    }

    /// Turns to a transmitter, and sets the input free. Gives the input's present value, and what was assumed.
    pub fn begin(&mut self, row: usize) -> Result<(Option<f64>, Vec<Warning>), Problem> {
        let (pack, mut warnings) = (self.pack, Vec::new());
        (self.row, self.setup) = (row, self.device.setups[row].clone());
        self.evaluator.survey(&self.setup, false)?;
        let frame = &mut self.evaluator.frame;
        let solving = pack.solving.iter().rfind(|solving| solving.input == self.input.slot);
        let now = frame.eval(solving.and_then(|solving| solving.now.as_ref()).unwrap_or(&Expr::Input(self.input.slot)));
        let measured = pack.inputs.iter().filter(|input| input.is_measured);
        let replaced = solving.iter().flat_map(|solving| &solving.without).map(|&slot| &pack.inputs[slot]);
        measured.chain(replaced).for_each(|input| pack.reset(input, &mut self.setup));
        for (slot, expr) in solving.iter().flat_map(|solving| &solving.holding) {
            let (input, Some(value)) = (&pack.inputs[*slot], frame.eval(expr).get()) else { continue };
            let is_alike = |other: &&Input| other.unit() == input.unit() && !other.is_radiated && other.list.is_none();
            let stated = pack.inputs.iter().filter(is_alike).find(|it| {
                it.rises_with_power() == input.rises_with_power() && frame.inputs.values[it.slot].get().is_some()
            });
            if let (None, Some(unit)) = (stated, input.unit()) {
                let held = unit.label(&number::brief(value, super::ANSWER_DIGITS));
                warnings.push(Warning::new(
                    "input-held",
                    format!("`{}` is not stated, and is held at {held}.", input.name),
                ));
            }
            input.set(value, &mut self.setup);
        }
        Ok((now.get(), warnings))
    }

    /// Nothing if the transmitter that was last tried has no cap.
    pub fn share_of_cap(&mut self) -> Option<f64> {
        self.evaluator.frame.step(super::cap_on(self.pack, self.input)?).get()
    }

    /// If the rule that is met inside a bound ceases to apply outside it, the condition that ends there.
    pub fn range_left(&mut self, inside: &State, outside: f64) -> Result<Option<String>, Problem> {
        let Some(rule) = inside.granting[0].map(|rule| &self.pack.rules[rule]) else { return Ok(None) };
        self.survey_at(outside)?;
        let unmet = rule.requirements.iter().find(|it| self.evaluator.frame.step(it.step).is_false());
        Ok(unmet.map(|it| {
            it.title.clone().unwrap_or_else(|| format!("the range of {}: {}", rule.block.id, it.condition.text))
        }))
    }

    /// Whether there were any.
    pub fn leave_out_other_modes(&mut self) -> bool {
        !std::mem::take(&mut self.rows[self.row].1).is_empty()
    }

    fn groups(&self) -> &[usize] {
        &self.groups_of_radio[self.rows[self.row].0]
    }

    fn survey_at(&mut self, value: f64) -> Result<Survey, Problem> {
        self.input.set(value, &mut self.setup);
        let with_terms = !self.groups().is_empty();
        self.evaluator.survey(&self.setup, with_terms)
    }

    pub fn at(&mut self, value: f64) -> Result<State, Problem> {
        let mut survey = self.survey_at(value)?;
        if self.is_for_cap {
            let is_over = self.share_of_cap().is_some_and(|share| number::less(1.0, share));
            return Ok(State { fails: is_over.then_some(0), granting: vec![None], statuses: Vec::new() });
        }
        let statuses = self.pack.rules.iter().map(|rule| Outcome::of(rule, &mut self.evaluator.frame).status).collect();
        let mut granting = vec![survey.decision.granting_rule()];
        let (radio, other_modes) = &self.rows[self.row];
        if !self.groups().is_empty() {
            merge(&mut survey.terms, other_modes);
            let as_it_is = std::mem::replace(&mut self.radio_surveys[*radio], survey);
            let decide = |&group: &usize| {
                self.device.decide_group(&self.device.radios.groups[group], &self.radio_surveys, &mut self.evaluator)
            };
            let decisions: Result<Vec<_>, _> = self.groups_of_radio[*radio].iter().map(decide).collect();
            self.radio_surveys[*radio] = as_it_is;
            granting.extend(decisions?.iter().map(|decision| decision.granting_rule()));
        }
        Ok(State { fails: granting.iter().position(Option::is_none), granting, statuses })
    }

    /// What to do about the transmitter itself, and whether that is only to add an input.
    pub fn advice_at(&mut self, value: f64) -> Result<Option<(bool, String)>, Problem> {
        let survey = self.survey_at(value)?;
        Ok(self.evaluator.advice(&survey.decision).map(|text| (survey.decision.verdict == Verdict::Incomplete, text)))
    }

    pub fn warnings_at(&mut self, value: f64) -> Result<Vec<Warning>, Problem> {
        let survey = self.survey_at(value)?;
        self.evaluator.warnings(&survey)
    }

    /// The rule that is met inside a bound, and whose failure outside it decides.
    pub fn rule_named(&self, inside: &State, outside: &State) -> Option<String> {
        let part = outside.fails?;
        let rules = if part == 0 { &self.pack.rules } else { &self.pack.group_rules };
        let is_broken_cap =
            |&rule: &usize| part == 0 && rules[rule].overrides && outside.statuses[rule] == Status::NotMet;
        let cap = (0..outside.statuses.len()).find(is_broken_cap);
        Some(rules[cap.or(inside.granting[part])?].block.id.clone())
    }

    pub fn group_named(&self, state: &State) -> Option<Vec<String>> {
        let radios = &self.device.radios;
        let group = &radios.groups[self.groups()[state.fails?.checked_sub(1)?]];
        Some(group.iter().map(|&radio| radios.all[radio].name.clone()).collect())
    }
}

/// An empty list of terms stands for no mode at all.
fn merge(terms: &mut Vec<Peak>, others: &[Peak]) {
    terms.iter_mut().zip(others).for_each(|(peak, other)| *peak = peak.merged(*other));
    if terms.is_empty() {
        terms.extend(others);
    }
}
