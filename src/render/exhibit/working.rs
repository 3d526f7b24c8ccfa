//! How the power was derived, and the working of a rule with its numbers put in.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::{Exhibit, digits};
use crate::assess::{Check, StepTrace, TransmitterResult};
use crate::base::number::{padded, round};
use crate::base::text::listed;
use crate::expr::{Expr, Term};
use crate::render::document::{Document, Line, Run};
use crate::render::figures::{NO_FIGURE, label, with_unit};

/// Leaves out the steps that are zero or only rename a figure, and puts what they stand for into the others.
pub(super) fn without_aliases(steps: &[StepTrace]) -> Vec<StepTrace> {
    let (mut aliases, mut kept) = (HashMap::<&String, Term>::new(), Vec::new());
    for step in steps {
        let term = step.term.clone().rewritten(&mut |term| match &term {
            Term::Name(name) => aliases.get(name).cloned().unwrap_or(term),
            _ => term,
        });
        match term {
            Term::Name(_) | Term::Number(0.0) if step.unverified.is_none() => drop(aliases.insert(&step.name, term)),
            term => kept.push(StepTrace { term, ..step.clone() }),
        }
    }
    kept
}

pub(super) fn symbols(check: &Check) -> Line {
    Line::joined(check.given.iter().map(|given| Line::name(&given.symbol).then(format!(" = {}", given.value))), "; ")
}

pub(super) fn table(document: &mut Document, steps: &[StepTrace], digits: usize) {
    let row = |step: &StepTrace| {
        let math = |term: &Term| Line::of(Run::Math(term.clone()));
        let is_plain = matches!(step.term, Term::Number(_) | Term::Name(_));
        vec![
            step.title.clone().unwrap_or_else(|| label(&step.name)).into(),
            Line::name(&step.name).then(" = ").then(math(&step.term)),
            if is_plain { Line::default() } else { math(&step.term_with_numbers) },
            with_unit(padded(step.value, digits), step.unit.as_deref().unwrap_or_default()).into(),
        ]
    };
    document.table(&["Quantity", "Formula", "With the numbers", ">Value"], steps.iter().map(row).collect());
}

impl Exhibit<'_> {
    pub(super) fn power(&mut self) {
        let (pack, results) = (self.pack, &self.assessment.transmitters);
        let outputs = pack.outputs.iter().filter_map(|output| match output.expr.origin() {
            Expr::Step(step) => Some((output, &pack.steps[*step])),
            _ => None,
        });
        let outputs: Vec<_> = outputs
            .filter(|(output, _)| results.iter().any(|result| !result.outputs[&output.field].is_null()))
            .collect();
        if outputs.is_empty() {
            return;
        }
        self.section("Derivation of the power");
        let cites: BTreeSet<_> =
            results.iter().flat_map(|result| &result.steps).filter_map(|step| step.cite.as_deref()).collect();
        self.document.paragraph(if cites.is_empty() {
            String::new()
        } else {
            format!("The figures follow {}.", listed(cites, "and"))
        });
        let row = |(index, result): (usize, &TransmitterResult)| {
            let cells = outputs.iter().map(|(output, _)| {
                let (unit, digits) = (output.unit.as_ref().map_or("", |unit| &unit.symbol), digits(&result.checks));
                let Some(value) = result.outputs[&output.field].as_f64() else { return NO_FIGURE.into() };
                let in_dbm = (unit == "mW" && value > 0.0)
                    .then(|| format!("{} dBm", padded(round(10.0 * value.log10(), 10), digits)));
                Line::from(with_unit(padded(value, digits), unit)).with_asides(in_dbm)
            });
            [(index + 1).to_string().into(), result.name.as_str().into()].into_iter().chain(cells).collect()
        };
        let titles = outputs
            .iter()
            .map(|(output, step)| format!(">{}", step.title.clone().unwrap_or_else(|| label(&output.source))));
        let headings: Vec<_> = ["No.", "Transmitter"].map(String::from).into_iter().chain(titles).collect();
        self.document.table(&headings, results.iter().enumerate().map(row).collect());

        // The first of the transmitters that take the same steps stands for them all.
        let mut ways = HashSet::new();
        for (index, result) in results.iter().enumerate() {
            let way: Vec<_> = result.steps.iter().map(|step| (step.row_index, step.term.to_string())).collect();
            if !result.steps.is_empty() && ways.insert(way) {
                let others = if results.len() == 1 { "" } else { ", and any that are stated like it" };
                self.document.heading(2, format!("No. {}, {}{others}", index + 1, result.name));
                table(&mut self.document, &without_aliases(&result.steps), digits(&result.checks));
            }
        }
    }
}
