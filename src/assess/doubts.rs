//! Assesses a device under every reading of its input, so that a pass holds under all of them.

use std::borrow::Cow;
use std::collections::HashMap;

use super::decide::Decision;
use super::result::{Assessment, DoubtResult, ReadingResult};
use super::transmitter::Evaluator;
use super::weigh::{Choices, MOST_DOUBTS, Severity, decides, weigh};
use crate::base::error::{Problem, Result};
use crate::device::{Bound, Device, Doubt, Warning};
use crate::pack::{Pack, Rule, Verdict};

const MOST_READINGS: usize = 256;
/// Over all the readings that are tried in full.
const MOST_ROWS_ASSESSED: usize = 100_000;

/// A device with its doubts weighed.
pub(crate) struct Settled<'d> {
    /// Under the reading that the figures are of.
    pub device: Cow<'d, Device>,
    pub assessment: Assessment,
    pub doubts: Vec<Doubt>,
    pub tried: Vec<Choices>,
}

/// A transmitter by its place in the device as given, or a group by its radios.
#[derive(PartialEq, Eq, Hash)]
enum Subject {
    Row(usize),
    Group(Vec<String>),
}

impl Pack {
    /// Assesses a device under this pack.
    ///
    /// It is an error if the device has a key or a value that the pack does not accept. An input that is merely
    /// missing gives the verdict [`Verdict::Incomplete`], as does one that passes under only some of its readings.
    pub fn assess(&self, device: &Device) -> Result<Assessment> {
        self.settle(device).map(|settled| settled.assessment)
    }

    pub(crate) fn settle<'d>(&self, device: &'d Device) -> Result<Settled<'d>> {
        let doubts = device.all_doubts(self);
        if doubts.is_empty() {
            let assessment = device.bind(self)?.assess()?;
            return Ok(Settled { device: Cow::Borrowed(device), assessment, doubts, tried: Vec::new() });
        }
        // A mistake is reported in the words that the user wrote, before any answer rewrites them.
        device.bind(self)?;
        let mut evaluator = Evaluator::new(self);
        let mut outcomes = HashMap::<Subject, [bool; 2]>::new();
        let counts: Vec<_> = doubts.iter().map(|doubt| doubt.answers.len()).collect();
        let most = MOST_READINGS.min(MOST_ROWS_ASSESSED / device.transmitters.len().max(1));
        let precautions: Vec<_> = (0..doubts.len()).filter(|&at| doubts[at].is_precaution()).collect();
        let weighed = weigh(&counts, &precautions, most, |choices| {
            let (own, rows) = device.read_as(&doubts, choices, self);
            let mut note =
                |subject, verdict: Verdict| outcomes.entry(subject).or_default()[usize::from(verdict.passes())] = true;
            let severity = own.bind(self).ok().and_then(|bound| bound.severity(&rows, &mut evaluator, &mut note).ok());
            let is_incomplete = doubts.iter().zip(choices).any(|(doubt, &answer)| doubt.answers[answer].is_incomplete);
            severity.filter(|own| !is_incomplete || !own.verdict.passes()).unwrap_or(Severity::UNKNOWN)
        });
        let assessed = |choices: &[usize]| {
            let (own, rows) = device.read_as(&doubts, choices, self);
            let assessment = own.bind(self)?.assess()?;
            Result::<_>::Ok((own, rows, assessment))
        };
        let (own, rows, mut assessment) = assessed(&weighed.shown).or_else(|_| assessed(&vec![0; doubts.len()]))?;
        assessment.verdict = weighed.verdict;
        for ((doubt, verdicts), &shown) in doubts.iter().zip(&weighed.verdicts).zip(&weighed.shown) {
            let result = DoubtResult::of(doubt, verdicts);
            if result.decides || !doubt.is_precaution() {
                assessment.warnings.push(doubt.warning((!result.decides).then_some(shown)));
            }
            assessment.doubts.push(result);
        }
        if doubts.len() > MOST_DOUBTS {
            let message = format!("The input leaves {} doubts, and at most {MOST_DOUBTS} are weighed.", doubts.len());
            assessment.warnings.push(Warning::new("too-many-doubts", message).with_mend("Settle some of them."));
        }
        // Where one reading passes as a whole, all that fails in the one shown is open.
        let is_open = |subject, verdict: Verdict| {
            outcomes.get(&subject) == Some(&[true; 2])
                || !verdict.passes() && weighed.verdicts.iter().any(|it| decides(it))
        };
        assessment.hold_up(&rows, is_open);
        assessment.rows = rows;
        Ok(Settled { device: Cow::Owned(own), assessment, doubts, tried: weighed.tried })
    }
}

impl Assessment {
    /// Makes `incomplete` of each result that passes under some readings and not under others.
    fn hold_up(&mut self, rows: &[usize], is_open: impl Fn(Subject, Verdict) -> bool) {
        let has_deciding = self.doubts.iter().any(|doubt| doubt.decides);
        let questions = self.doubts.iter().filter(|doubt| doubt.decides || !has_deciding);
        let message = questions.map(|doubt| doubt.question.as_str()).collect::<Vec<_>>().join(" ");
        for (result, &row) in self.transmitters.iter_mut().zip(rows) {
            if is_open(Subject::Row(row), result.verdict) {
                (result.verdict, result.rule, result.message) = (Verdict::Incomplete, None, Some(message.clone()));
            }
        }
        for result in &mut self.simultaneous {
            if is_open(Subject::Group(result.radios.clone()), result.verdict) {
                (result.verdict, result.rule, result.message) = (Verdict::Incomplete, None, Some(message.clone()));
            }
        }
    }
}

impl DoubtResult {
    fn of(doubt: &Doubt, verdicts: &[Verdict]) -> Self {
        let readings = doubt.answers.iter().zip(verdicts);
        Self {
            at: doubt.at.clone(),
            question: doubt.question.clone(),
            readings: readings
                .map(|(answer, &verdict)| ReadingResult { meaning: answer.meaning.clone(), verdict })
                .collect(),
            decides: decides(verdicts),
            settle: doubt.settle.clone(),
            code: doubt.code.clone(),
        }
    }
}

impl Severity {
    /// Of one transmitter or group.
    pub(crate) fn of(decision: &Decision, rules: &[Rule]) -> Self {
        let ratio = decision.shown.map_or(0.0, |(rule, outcome)| outcome.ratio(&rules[rule]));
        Self {
            verdict: decision.verdict,
            depth: 1 + decision.failed_before,
            ratio: if ratio.is_nan() { 0.0 } else { ratio },
        }
    }
}

impl Bound<'_> {
    fn severity(
        &self,
        rows: &[usize],
        evaluator: &mut Evaluator<'_>,
        note: &mut impl FnMut(Subject, Verdict),
    ) -> Result<Severity, Problem> {
        let surveys = self.surveys(evaluator)?;
        let mut parts = Vec::new();
        for (survey, &row) in surveys.iter().zip(rows) {
            note(Subject::Row(row), survey.decision.verdict);
            parts.push(Severity::of(&survey.decision, &self.pack.rules));
        }
        for group in &self.radios.groups {
            let decision = self.decide_group(group, &surveys, evaluator)?;
            note(
                Subject::Group(group.iter().map(|&radio| self.radios.all[radio].name.clone()).collect()),
                decision.verdict,
            );
            parts.push(Severity::of(&decision, &self.pack.group_rules));
        }
        let add = |a: Severity, b: Severity| Severity {
            verdict: a.verdict.max(b.verdict),
            depth: a.depth + b.depth,
            ratio: a.ratio + b.ratio,
        };
        Ok(parts.into_iter().reduce(add).unwrap_or(Severity::UNKNOWN))
    }
}
