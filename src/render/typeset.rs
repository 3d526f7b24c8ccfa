//! A pack's formulas and conditions in the symbols and words that it gives them.

use super::document::{Line, Math};
use crate::base::text::{listed, uncapitalised};
use crate::expr::{Atom, Comparison, Condition, Naming, Term};
use crate::pack::{Formula, Given, Review, Verification};
use crate::quantity::Unit;

/// Its symbol, or for want of one its words.
pub(super) fn symbol(naming: &Naming) -> Math {
    if naming.symbol.is_empty() { Math::Word(uncapitalised(&naming.words)) } else { Math::symbol(&naming.symbol) }
}

/// A term that uses the names of `formula`.
pub(super) fn term(term: &Term, formula: &Formula) -> Math {
    Math::of(term, &|name| formula.symbol(name).map_or_else(|| Math::Number(name.to_owned()), |it| symbol(&it.naming)))
}

/// A term in which numbers have been put for the names.
pub(super) fn numbers(term: &Term) -> Math {
    Math::of(term, &|figure| Math::Number(figure.to_owned()))
}

/// With its units as they were written.
pub(super) fn formula(formula: &Formula) -> Math {
    // A limit of 3.0 keeps its zero.
    if formula.text.chars().all(|c| c.is_ascii_digit() || c == '.') {
        return Math::figure(&formula.text);
    }
    Term::parse(&formula.text, &formula.place)
        .map_or(Math::Word(formula.text.clone()), |written| term(&written, formula))
}

pub(super) fn condition(formula: &Formula) -> Line {
    Condition::parse(&formula.text, &formula.place)
        .map_or(formula.text.as_str().into(), |written| clauses(&written.bracketed(), formula))
}

fn clauses(condition: &Condition, formula: &Formula) -> Line {
    let all = |atoms: &Vec<Atom>| Line::joined(atoms.iter().map(|it| atom(it, formula)), " and ");
    Line::joined(condition.alternatives.iter().map(all), " or ")
}

pub(super) fn atom(atom: &Atom, formula: &Formula) -> Line {
    let named = |term: &Term| if let Term::Name(name) = term { formula.symbol(name) } else { None };
    match atom {
        Atom::Bracketed(inner) => Line::from("(").then(clauses(inner, formula)).then(")"),
        Atom::Is { subject, negated, word } => match named(subject).filter(|it| it.choices.contains(word)) {
            Some(symbol) => {
                let choices = symbol.choices.iter().zip(&symbol.naming.phrases);
                listed(choices.filter(|(choice, _)| (*choice == word) != *negated).map(|(_, phrase)| phrase), "or")
                    .into()
            }
            None => Line::math(term(subject, formula)).then(if *negated { " is not given" } else { " is given" }),
        },
        Atom::Chain(terms, signs) => {
            let unit = unit_of(terms, formula);
            let last_number = terms.iter().rposition(|it| it.literal().is_some_and(|number| number != 0.0));
            let side = |at: usize| match unit.filter(|_| Some(at) == last_number) {
                Some(unit) => term(&terms[at], formula).with_unit(&unit.symbol),
                None => term(&terms[at], formula),
            };
            let rest = signs.iter().enumerate().flat_map(|(at, &it)| [Math::Sign(sign(it)), side(at + 1)]);
            Line::math(Math::Row([side(0)].into_iter().chain(rest).collect()))
        }
    }
}

/// The unit in which terms are compared, if a name among them shows it.
pub(super) fn unit_of<'f>(terms: &[Term], formula: &'f Formula) -> Option<&'f Unit> {
    let mut all = terms.iter().flat_map(|term| [term].into_iter().chain(arguments(term)));
    all.find_map(|term| if let Term::Name(name) = term { formula.symbol(name)?.unit.as_ref() } else { None })
}

/// Those of a function whose value has their unit.
fn arguments(term: &Term) -> &[Term] {
    match term {
        Term::Call(name, arguments) if ["sum", "highest", "lowest", "max", "min"].contains(&name.as_str()) => arguments,
        _ => &[],
    }
}

pub(super) fn sign(comparison: Comparison) -> &'static str {
    match comparison {
        Comparison::Less => " < ",
        Comparison::AtMost => " ≤ ",
        Comparison::Greater => " > ",
        Comparison::AtLeast => " ≥ ",
        Comparison::Equal => " = ",
        Comparison::Unequal => " ≠ ",
    }
}

pub(super) fn verification(verification: &Verification) -> String {
    match verification {
        Verification::NotStated => "The pack does not say whether this was checked.".to_owned(),
        Verification::RuleText => "Checked against the text of the rule.".to_owned(),
        Verification::Quoted => {
            "Checked against documents that quote the rule, not against the rule itself.".to_owned()
        }
        Verification::Unverified(reason) => format!("Unverified: {reason}"),
        Verification::HouseRule => "It differs from the built-in rules, and is not verified.".to_owned(),
    }
}

pub(super) fn review(Review { by, date, document }: &Review) -> String {
    format!("Checked by {by} on {date} against {}.", document.trim_end_matches('.'))
}

/// `f: frequency, in GHz`.
pub(super) fn meaning(given: &Given) -> Line {
    let Naming { symbol: own, words, .. } = &*given.symbol.naming;
    let unit = given.symbol.unit.as_ref().map(|unit| format!(" in {}", unit.symbol)).unwrap_or_default();
    match own.is_empty() {
        true => format!("{}{unit}", uncapitalised(words)).into(),
        false => Line::math(Math::symbol(own)).then(format!(" is the {}{unit}", uncapitalised(words))),
    }
}

/// `P: time-averaged power`.
pub(super) fn named(naming: &Naming) -> Line {
    Line::math(symbol(naming)).then(format!(": {}", uncapitalised(&naming.words)))
}
