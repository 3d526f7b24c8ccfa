//! The whole working of one result, under every rule.

use super::conclusion::in_words;
use super::{Exhibit, digits};
use crate::assess::{Check, GroupResult, Status, StepTrace, TransmitterResult};
use crate::base::number::{DIGITS, padded};
use crate::expr::Term;
use crate::pack::{Pack, Rule};
use crate::render::document::{Document, Line, Math};
use crate::render::figures::{NO_FIGURE, with_unit};
use crate::render::typeset;

impl Exhibit<'_> {
    pub(super) fn annex(&self, document: &mut Document) {
        for result in &self.assessment.transmitters {
            let at = result.at.as_ref().map(|at| format!(" at {at}")).unwrap_or_default();
            document.heading(2, format!("{}{at}: {}", result.name, self.pack.title));
            document.parts.extend(of_transmitter(self.pack, result).parts);
        }
        for group in &self.assessment.simultaneous {
            document.heading(2, format!("{} together: {}", group.name(), self.pack.title));
            document.parts.extend(of_group(self.pack, group).parts);
        }
    }
}

pub(crate) fn of_transmitter(pack: &Pack, result: &TransmitterResult) -> Document {
    let mut document = Document::default();
    tested(&mut document, pack, &pack.rules, &result.checks, result.shown);
    if !result.steps.is_empty() {
        document.paragraph(Line::strong("Derivation of the power"));
        steps(&mut document, pack, &result.steps, digits(&result.checks));
    }
    untested(&mut document, pack, &pack.rules, &result.checks);
    document
}

pub(crate) fn of_group(pack: &Pack, group: &GroupResult) -> Document {
    let mut document = Document::default();
    tested(&mut document, pack, &pack.group_rules, &group.checks, group.shown);
    untested(&mut document, pack, &pack.group_rules, &group.checks);
    document
}

/// The rule that is `shown` in a summary comes first.
fn tested(document: &mut Document, pack: &Pack, rules: &[Rule], checks: &[Check], shown: Option<usize>) {
    let mut all: Vec<_> =
        checks.iter().zip(rules).enumerate().filter(|(_, (check, _))| check.status.is_tested()).collect();
    all.sort_by_key(|&(index, _)| Some(index) != shown);
    for (_, (check, rule)) in all {
        let digits = digits([check]);
        document
            .paragraph(super::requirement::heading(rule, check.cite.as_deref(), "").then(rule.block.notes.join(" ")));
        let figure =
            |value: Option<f64>, unit| value.map_or(NO_FIGURE.to_owned(), |it| with_unit(padded(it, digits), unit));
        let margin = check.margin_db.map(|it| format!("{}{} dB", if it > 0.0 { "+" } else { "" }, padded(it, DIGITS)));
        let figures = [
            figure(check.value, &check.unit),
            figure(check.limit, &check.unit),
            figure(check.ratio, ""),
            margin.unwrap_or_default(),
        ];
        let outcome = Line::strong(if check.status == Status::Met { "met" } else { "not met" });
        let row = [typeset::condition(&rule.test)].into_iter().chain(figures.map(Line::from)).chain([outcome]);
        document.table(&["Test", ">Value", ">Limit", ">Ratio", ">Margin", "Outcome"], vec![row.collect()]);
        let givens = check.given.iter().filter_map(|it| {
            let given = rule.block.givens.iter().find(|given| given.name == it.symbol)?;
            Some(Line::math(typeset::symbol(&given.symbol.naming)).then(format!(" = {}", it.value)))
        });
        document.paragraph(Line::joined(givens, "; "));
        let terms = check.terms.iter().map(|term| {
            let mode: Vec<_> = term.transmitter.iter().chain(&term.at).map(String::as_str).collect();
            let own = rule.group.terms.iter().find(|(name, ..)| *name == term.name);
            let working = Line::joined(term.steps.iter().map(|step| equation(pack, step, digits)), "; ");
            let named = own.filter(|_| term.steps.is_empty()).map(|(_, symbol, _)| symbol.naming.words.as_str().into());
            let value = figure(Some(term.value), term.unit.as_deref().unwrap_or_default());
            vec![term.of.as_str().into(), mode.join(" at ").into(), named.unwrap_or(working), value.into()]
        });
        document.table(&["Radio", "Worst mode", "Term", ">Value"], terms.collect());
        steps(document, pack, &check.steps, digits);
        document.list("Unverified:", check.unverified.iter().map(Line::from));
    }
}

fn untested(document: &mut Document, pack: &Pack, rules: &[Rule], checks: &[Check]) {
    let row = |(check, rule): (&Check, &Rule)| {
        let reason = check.reason.as_ref()?;
        // A reason that quotes a condition is typeset.
        let quoted =
            rule.requirements.iter().find(|it| reason.starts_with(&format!("it needs {},", it.condition.text)));
        let reason = quoted.map_or_else(
            || in_words(pack, reason).into(),
            |it| Line::from("it needs ").then(typeset::condition(&it.condition)),
        );
        Some(vec![Line::from(&check.title).with_asides(check.cite.clone()), reason])
    };
    document.table(&["Rule that was not tested", "Reason"], checks.iter().zip(rules).filter_map(row).collect());
}

fn sides(pack: &Pack, step: &StepTrace) -> (Math, Option<Math>) {
    let formula = typeset::term(&step.term, &pack.rows[step.row_index].formula);
    let is_plain = matches!(step.term, Term::Number(_) | Term::Name(_));
    (
        typeset::symbol(&pack.steps[step.slot].naming).equals(formula),
        (!is_plain).then(|| typeset::numbers(&step.term_with_numbers)),
    )
}

pub(super) fn equation(pack: &Pack, step: &StepTrace, digits: usize) -> Line {
    let (formula, numbers) = sides(pack, step);
    let value = Math::figure(padded(step.value, digits)).with_unit(step.unit.as_deref().unwrap_or_default());
    Line::math(numbers.into_iter().chain(step.term.literal().is_none().then_some(value)).fold(formula, Math::equals))
}

fn steps(document: &mut Document, pack: &Pack, steps: &[StepTrace], digits: usize) {
    let row = |step: &StepTrace| {
        let (formula, numbers) = sides(pack, step);
        let value = with_unit(padded(step.value, digits), step.unit.as_deref().unwrap_or_default());
        vec![
            pack.steps[step.slot].naming.words.as_str().into(),
            Line::math(formula),
            numbers.map(Line::math).unwrap_or_default(),
            value.into(),
        ]
    };
    document.table(&["Quantity", "Formula", "With the numbers", ">Value"], steps.iter().map(row).collect());
}
