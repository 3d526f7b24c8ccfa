//! Puts a frame's values into words: messages, reasons and what to do next.

use super::decide::{Decision, Outcome, Status};
use crate::base::error::Problem;
use crate::base::number::{self, DIGITS};
use crate::base::text::listed;
use crate::device::Warning;
use crate::expr::{Aggregate, Expr, Frame, Marks, Symbol};
use crate::pack::{Block, Message, Notice, Pack, Requirement, Rule, Verdict};

/// The code of the warning for a verdict that rests on an unverified clause.
pub(crate) const UNVERIFIED: &str = "unverified-rule";

/// A symbol's value or values, with no unit.
pub(super) fn figure(symbol: &Symbol, frame: &mut Frame<'_>, digits: usize) -> Option<String> {
    const MOST_LISTED: usize = 12;
    let Some(list) = symbol.list else {
        let value = frame.eval(&symbol.expr).get()?;
        return Some(symbol.choices.get(value as usize).cloned().unwrap_or_else(|| number::brief(value, digits)));
    };
    frame.eval(&Expr::Over(Aggregate::Count, list, Box::new(symbol.expr.clone()))).get()?;
    let count = frame.inputs.lists[list].len();
    let items =
        (0..count.min(MOST_LISTED)).map(|item| number::brief(frame.eval_item(&symbol.expr, item).number, digits));
    Some(format!("[{}{}]", items.collect::<Vec<_>>().join(", "), if count > MOST_LISTED { ", …" } else { "" }))
}

pub(super) fn with_unit(symbol: &Symbol, frame: &mut Frame<'_>, digits: usize) -> Option<String> {
    let figure = figure(symbol, frame, digits)?;
    Some(symbol.unit.as_ref().map_or(figure.clone(), |unit| unit.label(&figure)))
}

pub(super) fn message(message: &Message, frame: &mut Frame<'_>) -> String {
    message.uses.iter().fold(message.text.clone(), |text, (name, symbol)| {
        let far = symbol.unit.as_ref().zip(frame.eval(&symbol.expr).get().filter(|_| symbol.list.is_none()));
        let far =
            far.and_then(|(unit, value)| unit.in_metres(value)).map(|it| format!("{} m", number::brief(it, DIGITS)));
        text.replace(
            &format!("{{{name}}}"),
            far.or_else(|| with_unit(symbol, frame, DIGITS)).as_deref().unwrap_or("unknown"),
        )
    })
}

#[inline]
pub(super) fn holds(notice: &Notice, frame: &mut Frame<'_>) -> bool {
    notice.when.as_ref().is_some_and(|(step, _)| frame.step(*step).is_true())
}

#[inline]
pub(super) fn refuse_if(refusal: &Notice, frame: &mut Frame<'_>) -> Result<(), Problem> {
    if holds(refusal, frame) { Err(Problem::new(message(&refusal.message, frame), &refusal.mend)) } else { Ok(()) }
}

/// The names of the inputs whose absence `marks` records.
pub(crate) fn absent_inputs(pack: &Pack, marks: Marks) -> Vec<&str> {
    pack.inputs.iter().filter(|input| input.absent.overlaps(marks)).map(|input| input.name.as_str()).collect()
}

fn not_given(pack: &Pack, marks: Marks) -> Option<String> {
    let mut names = absent_inputs(pack, marks);
    if !marks.is_missing_input() {
        names.retain(|name| pack.input(name).is_some_and(|input| input.is_optional));
    }
    let verb = if names.len() == 1 { "is" } else { "are" };
    (!names.is_empty()).then(|| format!("{} {verb} not given", listed(names, "and")))
}

/// Why a rule was not tested.
pub(super) fn reason(pack: &Pack, rule: &Rule, outcome: &Outcome, frame: &mut Frame<'_>) -> Option<String> {
    if outcome.status.is_tested() {
        return None;
    }
    let failed = rule.requirements.iter().find(|requirement| frame.step(requirement.step).is_false());
    let reason = failed.map(|requirement| unmet(pack, requirement, frame)).or_else(|| not_given(pack, outcome.marks));
    Some(reason.unwrap_or_else(|| "the pack has no value for this case".to_owned()))
}

fn unmet(pack: &Pack, requirement: &Requirement, frame: &mut Frame<'_>) -> String {
    if let Some(reason) = &requirement.reason {
        return message(reason, frame);
    }
    let condition = &requirement.condition;
    if let [(_, symbol @ Symbol { list: None, .. })] = &condition.uses[..]
        && let Some(reason) = not_given(pack, frame.eval(&symbol.expr).marks)
    {
        return reason;
    }
    let known = |(name, symbol): &(String, Symbol)| Some(format!("{name} = {}", with_unit(symbol, frame, 10)?));
    format!("it needs {}, and {}", condition.text, listed(condition.uses.iter().filter_map(known), "and"))
}

/// What to do about a verdict that does not pass.
pub(super) fn advice(
    pack: &Pack,
    sections: &[Block],
    rules: &[Rule],
    decision: &Decision,
    frame: &mut Frame<'_>,
) -> Option<String> {
    if decision.verdict.passes() {
        return None;
    }
    if decision.verdict == Verdict::Incomplete {
        let names = absent_inputs(pack, decision.missing);
        return Some(format!(
            "Add {}, which could decide.",
            listed(names.iter().map(|name| format!("`{name}`")), "and")
        ));
    }
    if let Some((index, _)) =
        decision.shown.filter(|&(index, _)| rules[index].overrides && rules[index].block.advice.is_empty())
    {
        return Some(format!(
            "The rule “{}” is not met, and no exemption can make up for that.",
            rules[index].block.title
        ));
    }
    let statuses: Vec<_> =
        rules.iter().map(|rule| (&rule.block, Outcome::of(rule, frame).status == Status::NotMet)).collect();
    let mut parts = Vec::new();
    for (block, has_failed) in sections.iter().map(|block| (block, true)).chain(statuses) {
        for notice in &block.advice {
            if if notice.when.is_some() { holds(notice, frame) } else { has_failed } {
                parts.push(message(&notice.message, frame));
            }
        }
    }
    Some(match (parts.is_empty(), decision.verdict) {
        (false, _) => parts.join(" "),
        (true, Verdict::ExceedsLimit) => "Lower the power or the gain, or increase the distance.".to_owned(),
        (true, _) => "No rule of this pack is met, so the exposure must be evaluated.".to_owned(),
    })
}

/// The warnings of the rules that apply, where their conditions hold.
pub(super) fn warnings<'p>(rules: &'p [Rule], frame: &mut Frame<'_>) -> Vec<&'p Notice> {
    let tested: Vec<_> = rules.iter().filter(|rule| Outcome::of(rule, frame).status.is_tested()).collect();
    tested.into_iter().flat_map(|rule| &rule.block.warnings).filter(|notice| holds(notice, frame)).collect()
}

pub(super) fn unverified(pack: &Pack, marks: Marks) -> impl Iterator<Item = &String> {
    pack.unverified.iter().filter(move |(own, _)| own.overlaps(marks)).map(|(_, reason)| reason)
}

pub(crate) fn unverified_warnings(pack: &Pack, marks: Marks) -> impl Iterator<Item = Warning> {
    let warning = |reason| Warning::new(UNVERIFIED, format!("The verdict rests on an unverified reading. {reason}"));
    unverified(pack, marks).map(warning)
}

pub(super) fn warning(notice: &Notice, frame: &mut Frame<'_>) -> Warning {
    Warning::new(&notice.code, message(&notice.message, frame))
}

/// A point of the searched range, with its unit. One that was found by searching is marked as approximate.
pub(crate) fn point(pack: &Pack, at: f64) -> Option<String> {
    let unit = pack.searched_input()?.unit().filter(|_| !at.is_nan())?;
    let is_round = number::equal(at, number::round(at, number::decimals_for(at, 8)));
    Some(unit.label(&if is_round { number::exact(at) } else { format!("≈{}", number::brief(at, 5)) }))
}
