//! A pack's conditions, symbols and steps as parts of a document.

use super::document::{Document, Line, Run};
use crate::base::error::Place;
use crate::expr::{Atom, Condition, Term};
use crate::pack::{Given, Pack, Row, Step, Verification};

pub(super) fn condition(text: &str) -> Line {
    let Ok(condition) = Condition::parse(text, &Place::named("")) else { return text.into() };
    let math = |term: &Term| Line::of(Run::Math(term.clone()));
    let atom = |atom: &Atom| match atom {
        Atom::Is { subject, negated, word } => {
            math(subject).then(format!(" is {}{word}", if *negated { "not " } else { "" }))
        }
        Atom::Chain(terms, signs) => signs.iter().zip(&terms[1..]).fold(math(&terms[0]), |line, (sign, term)| {
            let sign = sign.sign().replace("<=", "≤").replace(">=", "≥").replace("==", "=").replace("!=", "≠");
            line.then(format!(" {sign} ")).then(math(term))
        }),
    };
    let all = |atoms: &Vec<Atom>| Line::joined(atoms.iter().map(atom), " and ");
    Line::joined(condition.alternatives.iter().map(all), ", or ")
}

pub(super) fn verification(verification: &Verification) -> String {
    match verification {
        Verification::NotStated => "Not stated".to_owned(),
        Verification::RuleText => "Read in the rule text".to_owned(),
        Verification::Quoted => "Read in filings that quote it".to_owned(),
        Verification::Unverified(reason) => format!("Unverified. {reason}"),
    }
}

/// `f is frequency in GHz; d is distance in cm.`
pub(super) fn symbols<'a>(givens: impl IntoIterator<Item = &'a Given>, meaning: impl Fn(&str) -> String) -> Line {
    let symbol = |given: &Given| {
        let unit = given.symbol.unit.as_ref().map(|unit| format!(" in {}", unit.symbol)).unwrap_or_default();
        let source = if given.name == given.source { String::new() } else { format!(" {}", meaning(&given.source)) };
        Line::name(&given.name).then(format!(" is{source}{unit}"))
    };
    let told = givens.into_iter().filter(|given| given.name != given.source || given.symbol.unit.is_some());
    match Line::joined(told.map(symbol), "; ") {
        line if line.0.is_empty() => line,
        line => Line::from("Here ").then(line).then("."),
    }
}

/// A table of steps, with those of their rows that `is_shown` keeps.
pub(super) fn steps(document: &mut Document, pack: &Pack, slots: &[usize], is_shown: impl Fn(&Step, usize) -> bool) {
    let unverified = |reason: &Option<String>| reason.as_ref().map(|reason| format!("Unverified: {reason}"));
    let mut rows = Vec::new();
    for step in slots.iter().map(|&slot| &pack.steps[slot]) {
        for (index, &row) in step.rows.iter().filter(|&&row| is_shown(step, row)).enumerate() {
            let Row { conditions, term, notes, unverified: reason, .. } = &pack.rows[row];
            let of_step = step.notes.iter().cloned().chain(unverified(&step.unverified)).filter(|_| index == 0);
            let equation = Line::name(&step.name).then(" = ").then(Line::of(Run::Math(term.clone())));
            rows.push(vec![
                Line::from(step.title.clone().filter(|_| index == 0).unwrap_or_default()).with_asides(of_step),
                Line::joined(conditions.iter().map(|one| condition(&one.text)), "; "),
                equation.with_asides(notes.iter().cloned().chain(unverified(reason))),
                step.unit.as_ref().map_or("", |unit| &unit.symbol).into(),
            ]);
        }
    }
    document.table(&["Quantity", "When", "Formula", "Unit"], rows);
}
