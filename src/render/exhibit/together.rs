//! The radios that transmit together.

use super::results::{FIGURE_HEADINGS, figures, outcome};
use super::{Exhibit, deciding, digits};
use crate::assess::{Check, GroupResult};
use crate::base::number::padded;
use crate::render::document::{Document, Line, Run};
use crate::render::figures::with_unit;

impl Exhibit<'_> {
    pub(super) fn together(&mut self) {
        self.section("Simultaneous transmission");
        if self.assessment.simultaneous.is_empty() {
            self.document.paragraph(match (self.bound.setups.len(), self.bound.radios.all.len()) {
                (1, _) => "The device has one transmitter.",
                (_, 1) => "The transmitters are taken as modes of one radio, and do not transmit together.",
                _ => "The radios are declared not to transmit together.",
            });
        }
        self.assessment.simultaneous.iter().for_each(|group| self.group(group));
    }

    fn group(&mut self, group: &GroupResult) {
        self.document.heading(2, group.name());
        let checks: Vec<_> =
            deciding(&group.checks, group.verdict, group.shown).into_iter().map(|rule| &group.checks[rule]).collect();
        let row = |check: &&Check| {
            [check.title.as_str().into()].into_iter().chain(figures(check)).chain([outcome(check)]).collect()
        };
        self.document.table(&[&["Rule"][..], &FIGURE_HEADINGS, &["Test"]].concat(), checks.iter().map(row).collect());
        for check in checks {
            self.document.paragraph(format!("Terms of “{}”:", check.title));
            terms(&mut self.document, check);
        }
        self.document
            .paragraph(Line::from("Verdict of the group: ").then(Line::of(Run::Verdict(group.verdict))).then("."));
    }
}

pub(super) fn terms(document: &mut Document, check: &Check) {
    let rows = check.terms.iter().map(|term| {
        let mode: Vec<_> = term.transmitter.iter().chain(&term.at).map(String::as_str).collect();
        let own = term.steps.last().filter(|step| step.name == term.name);
        let numbers = own.map(|step| Line::from(" = ").then(Line::of(Run::Math(step.term_with_numbers.clone()))));
        let value = with_unit(padded(term.value, digits([check])), term.unit.as_deref().unwrap_or_default());
        vec![
            term.of.as_str().into(),
            mode.join(" at ").into(),
            Line::name(&term.name).then(numbers.unwrap_or_default()),
            value.into(),
        ]
    });
    document.table(&["Radio", "Worst mode", "Term", ">Value"], rows.collect());
}
