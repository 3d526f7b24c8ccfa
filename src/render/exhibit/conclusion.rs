//! What the results come to, and the distance for the user manual.

use super::Exhibit;
use crate::assess::Evaluator;
use crate::base::number::exact;
use crate::base::text::listed;
use crate::pack::{Input, Setup, Verdict};
use crate::render::check::{merged, next_steps};
use crate::render::document::{Line, Run};

pub(super) fn in_brief(verdict: Verdict) -> Line {
    Line::of(Run::Verdict(verdict)).then(match verdict {
        Verdict::Exempt => ": the device meets an exemption, and needs no further RF exposure evaluation.",
        Verdict::Compliant => ": the exposure from the device is within the limits.",
        Verdict::Incomplete => ": an input is missing or in doubt, and this exhibit does not show compliance.",
        Verdict::EvaluationRequired => ": no exemption is met, and this exhibit does not show compliance.",
        Verdict::ExceedsLimit => ": the exposure is over the limit, and the device does not comply.",
    })
}

fn length(millimetres: f64) -> String {
    if millimetres < 100.0 { format!("{} mm", exact(millimetres)) } else { format!("{} cm", exact(millimetres / 10.0)) }
}

impl Exhibit<'_> {
    pub(super) fn conclusion(&mut self) {
        let assessment = self.assessment;
        self.section("Conclusion");
        self.document.paragraph(Line::from("The verdict is ").then(in_brief(assessment.verdict)));
        if assessment.verdict.passes() {
            let own = assessment.transmitters.iter().filter_map(|result| Some(&result.checks[result.shown?]));
            let mut cites = Vec::new();
            for check in own.chain(assessment.simultaneous.iter().filter_map(|group| Some(&group.checks[group.shown?])))
            {
                cites.extend(check.cite.as_ref().filter(|cite| !cites.contains(cite)));
            }
            self.document.paragraph(if cites.is_empty() {
                String::new()
            } else {
                format!("This rests on {}.", listed(cites, "and"))
            });
        }
        self.document.list("What remains to be done:", merged(next_steps(assessment)).into_iter().map(Line::from));
        let Some(distance) =
            self.pack.input("distance").filter(|input| input.unit().is_some_and(|unit| unit.symbol == "mm"))
        else {
            return;
        };
        let stated =
            self.bound.setups.iter().filter_map(|setup| setup.inputs.values[distance.slot].get()).reduce(f64::max);
        let text = match stated {
            _ if !assessment.verdict.passes() => {
                self.passing_distance(distance).map_or("none can be given on this assessment.".to_owned(), |least| {
                    format!(
                        "none can be given on this assessment. Assessed at {}, the device would pass.",
                        length(least)
                    )
                })
            }
            None | Some(0.0) => "none is needed. The result holds in contact with the body.".to_owned(),
            Some(stated) => {
                format!("keep at least {} between the antennas and the body of any person.", length(stated))
            }
        };
        self.document
            .paragraph(Line::of(Run::Strong("Separation distance for the user manual: ".to_owned())).then(text));
    }

    /// A distance in whole millimetres at which the whole device passes.
    fn passing_distance(&self, distance: &Input) -> Option<f64> {
        const FURTHEST: u32 = 1_000_000;
        let (mut moved, mut evaluator) = (self.bound.clone(), Evaluator::new(self.pack));
        let mut passes = |millimetres: u32| {
            moved.setups.iter_mut().for_each(|setup| distance.set(millimetres.into(), setup));
            moved.verdict(&mut evaluator).is_ok_and(|(verdict, _)| verdict.passes())
        };
        // A measurement holds for one distance only.
        let is_measured = |setup: &Setup| {
            self.pack.inputs.iter().any(|input| input.is_measured && setup.inputs.values[input.slot].get().is_some())
        };
        if self.bound.setups.iter().any(is_measured) || !passes(FURTHEST) {
            return None;
        }
        let (mut failing, mut passing) = (0, FURTHEST);
        while passing - failing > 1 {
            let middle = failing.midpoint(passing);
            if passes(middle) { passing = middle } else { failing = middle }
        }
        Some(passing.into()).filter(|_| passing > 1)
    }
}
