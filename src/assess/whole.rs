//! Assesses a whole device.

use std::collections::HashSet;

use super::decide::Decision;
use super::explain;
use super::group::Group;
use super::result::{Assessment, TransmitterResult, name_of_group};
use super::trace::Tracer;
use super::transmitter::{Evaluator, Survey};
use crate::base::error::{Problem, Result};
use crate::base::text::quoted;
use crate::device::{Bound, Radio, Transmitter, Warning};
use crate::pack::{Notice, Rule, Verdict};

const JSON_FORMAT: u8 = 1;

impl Bound<'_> {
    pub(crate) fn assess(&self) -> Result<Assessment, Problem> {
        let mut evaluator = Evaluator::new(self.pack);
        let mut warnings: Vec<_> = self
            .pack_warnings()
            .into_iter()
            .chain(self.device.warnings.iter().chain(&self.warnings).cloned())
            .collect();
        let (mut surveys, mut transmitters) = (Vec::new(), Vec::new());
        for (transmitter, setup) in self.device.transmitters.iter().zip(&self.setups) {
            let assessed = evaluator.survey(setup, self.setups.len() > 1).and_then(|survey| {
                transmitters.push(evaluator.result(transmitter, &survey)?);
                warnings
                    .extend(evaluator.warnings(&survey)?.into_iter().map(|warning| warning.about(&transmitter.name)));
                Ok(survey)
            });
            surveys.push(assessed.map_err(|problem| problem.about(&quoted(&transmitter.name)).at(&transmitter.place))?);
        }
        let mut simultaneous = Vec::new();
        for group in &self.radios.groups {
            let mut result = self.group(group, &surveys).result(&mut evaluator)?;
            let name = result.name();
            warnings.extend(result.warnings.drain(..).map(|warning| warning.about(&name)));
            simultaneous.push(result);
        }
        let verdicts =
            transmitters.iter().map(|result| result.verdict).chain(simultaneous.iter().map(|result| result.verdict));
        let verdict = verdicts.max().unwrap_or(Verdict::Incomplete);
        warnings.extend(self.grouping_warnings(&surveys, verdict, &mut evaluator)?);
        let (pack, columns) = (self.pack.into(), self.device.columns.clone());
        Ok(Assessment {
            format: JSON_FORMAT,
            pack,
            verdict,
            transmitters,
            simultaneous,
            warnings,
            doubts: Vec::new(),
            columns,
            account: self.device.account.clone(),
            rows: (0..self.setups.len()).collect(),
        })
    }

    /// Decides every transmitter, with no working.
    pub(crate) fn surveys(&self, evaluator: &mut Evaluator<'_>) -> Result<Vec<Survey>, Problem> {
        self.setups.iter().map(|setup| evaluator.survey(setup, self.setups.len() > 1)).collect()
    }

    /// The device's verdict, with no working, and the id of the rule that grants it or comes nearest.
    pub(crate) fn verdict<'p>(&self, evaluator: &mut Evaluator<'p>) -> Result<(Verdict, Option<&'p str>), Problem> {
        let pack = evaluator.pack;
        if let [setup] = &self.setups[..]
            && setup.spans.is_empty()
        {
            evaluator.load(setup);
            return evaluator.decide().map(|decision| named(decision, &pack.rules));
        }
        let surveys = self.surveys(evaluator)?;
        self.verdict_of(&surveys, evaluator)
    }

    /// The same, of transmitters that have been surveyed.
    pub(crate) fn verdict_of<'p>(
        &self,
        surveys: &[Survey],
        evaluator: &mut Evaluator<'p>,
    ) -> Result<(Verdict, Option<&'p str>), Problem> {
        let pack = evaluator.pack;
        let mut verdicts: Vec<_> = surveys.iter().map(|survey| named(survey.decision, &pack.rules)).collect();
        for group in &self.radios.groups {
            verdicts.push(named(self.decide_group(group, surveys, evaluator)?, &pack.group_rules));
        }
        Ok(verdicts.into_iter().max_by_key(|&(verdict, _)| verdict).unwrap_or((Verdict::Incomplete, None)))
    }

    /// Decides radios that transmit together, and leaves the evaluator with the group's values.
    pub(crate) fn decide_group(
        &self,
        radios: &[usize],
        surveys: &[Survey],
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Decision, Problem> {
        self.group(radios, surveys).decide(evaluator).map(|(decision, _)| decision)
    }

    fn group<'a>(&'a self, radios: &[usize], surveys: &'a [Survey]) -> Group<'a> {
        Group { bound: self, surveys, radios: radios.iter().map(|&index| (index, &self.radios.all[index])).collect() }
    }

    /// What is assumed of which radios transmit together.
    pub(crate) fn grouping_warnings(
        &self,
        surveys: &[Survey],
        verdict: Verdict,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Vec<Warning>, Problem> {
        let names = || name_of_group(&self.radios.all.iter().map(|radio| radio.name.clone()).collect::<Vec<_>>());
        let own = match &self.device.simultaneous {
            _ if self.radios.all.len() < 2 => None,
            None => Some(
                Warning::new(
                    "simultaneous-assumed",
                    format!("All radios are taken to transmit together: {}.", names()),
                )
                .with_mend("If they do not, say so under `simultaneous`."),
            ),
            Some(groups) if !groups.is_empty() && self.radios.groups.is_empty() => Some(
                Warning::new("radios-not-summed", "No group has more than one radio, so none are summed.".to_owned())
                    .with_mend("List radios that transmit together in one group."),
            ),
            Some(_) => None,
        };
        Ok(own.into_iter().chain(self.unnamed_rows_warning(surveys, verdict, evaluator)?).collect())
    }

    /// Rows with no radio count as modes of one. That deserves a warning only where it matters.
    fn unnamed_rows_warning(
        &self,
        surveys: &[Survey],
        verdict: Verdict,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Option<Warning>, Problem> {
        let says_none_together = self.device.simultaneous.as_ref().is_some_and(Vec::is_empty);
        let Some(unnamed) = self.radios.unnamed.filter(|_| !says_none_together) else { return Ok(None) };
        let alone = |&mode: &usize| Radio { name: String::new(), modes: vec![mode] };
        let rows: Vec<_> = self.radios.all[unnamed].modes.iter().map(alone).collect();
        let others = (0..self.radios.all.len()).filter(|&index| index != unnamed && self.device.simultaneous.is_none());
        let mut group = self.group(&others.collect::<Vec<_>>(), surveys);
        group.radios.extend(rows.iter().map(|row| (usize::MAX, row)));
        if rows.len() < 2 {
            return Ok(None);
        }
        let summed = group.decide(evaluator)?.0.verdict;
        let message = format!(
            "The rows with no `radio` are taken as modes of one radio. If they transmit together, the verdict is {summed}."
        );
        Ok((summed > verdict).then(|| {
            Warning::new("modes-not-summed", message)
                .with_mend("Give each its `radio`. In a device file, `simultaneous: []` says that they take turns.")
        }))
    }
}

fn named(decision: Decision, rules: &[Rule]) -> (Verdict, Option<&str>) {
    (decision.verdict, decision.shown.map(|(rule, _)| rules[rule].block.id.as_str()))
}

impl Evaluator<'_> {
    /// The working of a transmitter that has just been surveyed.
    fn result(&mut self, transmitter: &Transmitter, survey: &Survey) -> Result<TransmitterResult, Problem> {
        let safe_distances = self.safe_distances(&survey.points);
        let cap_point = self.nearest_cap(survey).map(|(rule, _, at)| (rule, at));
        let nearest_cap = cap_point.map(|(rule, at)| {
            self.move_to(at);
            let check = Tracer::new(self.pack, &mut self.frame, HashSet::new()).check(&self.pack.rules[rule]);
            self.move_to(survey.points[0]);
            check.into()
        });
        let (pack, frame, decision) = (self.pack, &mut self.frame, &survey.decision);
        let mut tracer = Tracer::new(pack, frame, HashSet::new());
        let steps = tracer.steps(pack.outputs.iter().flat_map(|output| output.expr.steps_read()));
        let shown_above = tracer.seen;
        let result = TransmitterResult {
            name: transmitter.name.clone(),
            radio: transmitter.radio.clone(),
            verdict: decision.verdict,
            rule: decision.granting_rule().map(|rule| pack.rules[rule].block.id.clone()),
            outputs: pack
                .outputs
                .iter()
                .map(|output| (output.field.clone(), frame.eval(&output.expr).get().into()))
                .collect(),
            safe_distances,
            message: self.advice(decision),
            steps,
            checks: pack
                .rules
                .iter()
                .map(|rule| Tracer::new(pack, &mut self.frame, shown_above.clone()).check(rule))
                .collect(),
            nearest_cap,
            cap_point,
            at: explain::point(pack, survey.points[0]),
            point: survey.points[0],
            shown: decision.shown.map(|(rule, _)| rule),
        };
        self.check_finite().map(|()| result)
    }

    pub(crate) fn advice(&mut self, decision: &Decision) -> Option<String> {
        explain::advice(self.pack, &self.pack.definitions, &self.pack.rules, decision, &mut self.frame)
    }

    /// The warnings that hold anywhere in a surveyed transmitter's range, each as at the worst point that has it.
    pub(crate) fn warnings(&mut self, survey: &Survey) -> Result<Vec<Warning>, Problem> {
        let (mut given, mut warnings) = (Vec::<&Notice>::new(), Vec::new());
        for &at in &survey.points {
            self.move_to(at);
            for notice in self.notices().collect::<Vec<_>>() {
                if !given.iter().any(|&other| std::ptr::eq(other, notice)) {
                    given.push(notice);
                    warnings.push(explain::warning(notice, &mut self.frame));
                }
            }
            self.check_finite()?;
        }
        warnings.extend(explain::unverified_warnings(self.pack, survey.marks));
        Ok(warnings)
    }
}
