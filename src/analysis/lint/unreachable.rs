//! Finds the rows of tables that the range of a rule keeps from ever being used.

use std::collections::HashSet;

use crate::base::error::{Place, Problem};
use crate::base::text::{listed, quoted};
use crate::expr::{Atom, Expr, Interval, Symbol};
use crate::pack::{Formula, Pack, Rule, Step};

/// One row of a table, or one row or column of a lookup.
struct TableRow<'p> {
    name: String,
    place: &'p Place,
    /// The input or the step that the table runs over.
    subject: &'p Expr,
    /// In the base unit.
    range: Interval,
    /// A user has changed the table, so an edge that lies outside the range was meant to count.
    is_edited: bool,
}

pub(super) fn findings(pack: &Pack) -> Vec<Problem> {
    let readers: Vec<_> = pack.rules.iter().map(|rule| (rule, steps_read_by(pack, rule))).collect();
    let mut findings = Vec::new();
    for (slot, step) in pack.steps.iter().enumerate() {
        let rules: Vec<_> = readers.iter().filter(|(_, steps)| steps.contains(&slot)).map(|&(rule, _)| rule).collect();
        findings.extend(rows_of(pack, step).iter().filter_map(|row| finding(row, step, &rules)));
    }
    findings
}

fn finding(row: &TableRow<'_>, step: &Step, readers: &[&Rule]) -> Option<Problem> {
    // A cap on a measurement has no range of its own, and does not make an edit count for other devices.
    let has_range = |rule: &Rule| ranges_of(rule, row.subject).next().is_some();
    let rules: Vec<_> = readers.iter().filter(|rule| !rule.overrides || has_range(rule) || !row.is_edited).collect();
    let blocking = |rule: &Rule, range: Interval| {
        ranges_of(rule, row.subject)
            .find(|(_, allowed)| allowed.within(range).is_empty())
            .map(|(it, _)| it.text.clone())
    };
    let is_blocked = |range: &Interval| !rules.is_empty() && rules.iter().all(|rule| blocking(rule, *range).is_some());
    let edges = [(row.range.low, row.range.has_low), (row.range.high, row.range.has_high)];
    let edges = edges.into_iter().filter(|&(edge, is_in)| row.is_edited && is_in && edge.abs() < f64::MAX);
    let blocked = [row.range].into_iter().chain(edges.map(|(edge, _)| Interval::point(edge))).find(is_blocked)?;
    let ranges =
        rules.iter().filter_map(|rule| Some(format!("{} of {}", quoted(&blocking(rule, blocked)?), rule.block.id)));
    let what = if blocked == row.range { "is unreachable" } else { "is partly unreachable" };
    let cause = format!("{} of {} {what}, because it is outside the range of the rule", row.name, quoted(&step.name));
    Some(Problem::new(cause, format!("under `applies`, widen {}", listed(ranges, "and"))).at(row.place))
}

/// The conditions of a rule that limit `subject`, each with its range in the base unit.
fn ranges_of<'r>(rule: &'r Rule, subject: &Expr) -> impl Iterator<Item = (&'r Formula, Interval)> {
    rule.requirements.iter().filter_map(move |requirement| {
        let (own, range) = range_of(&requirement.condition)?;
        (own == subject).then_some((&requirement.condition, range))
    })
}

fn range_of(condition: &Formula) -> Option<(&Expr, Interval)> {
    let ((_, range), [(_, symbol)]) = (condition.only_atom().and_then(Atom::interval)?, &condition.uses[..]) else {
        return None;
    };
    Some(in_base_unit(symbol, range))
}

fn in_base_unit(symbol: &Symbol, range: Interval) -> (&Expr, Interval) {
    (symbol.expr.origin(), symbol.unit.as_ref().map_or(range, |unit| range.converted(|edge| unit.base_of(edge))))
}

fn rows_of<'p>(pack: &'p Pack, step: &'p Step) -> Vec<TableRow<'p>> {
    if let Some(lookup) = &step.lookup {
        let keys = lookup.axes().zip(["row", "column"]).flat_map(|(axis, kind)| {
            axis.keys.iter().zip(&axis.places).enumerate().map(move |(index, (key, place))| {
                let (subject, range) = in_base_unit(&axis.symbol, axis.range_of(index));
                TableRow { name: format!("the {kind} `{key}`"), place, subject, range, is_edited: false }
            })
        });
        return keys.collect();
    }
    let mut seen = HashSet::new();
    let conditions = step.rows.iter().filter(|_| step.is_table).flat_map(|&row| &pack.rows[row].conditions);
    let row = |condition: &'p Formula| {
        let ((subject, range), name) = (range_of(condition)?, format!("the row {}", quoted(&condition.text)));
        Some(TableRow { name, place: &condition.place, subject, range, is_edited: step.is_house_rule })
    };
    conditions.filter(|condition| seen.insert(&condition.text)).filter_map(row).collect()
}

/// A rule's own steps, and the steps of definitions that it reads. The steps of another rule have that rule's range.
fn steps_read_by(pack: &Pack, rule: &Rule) -> HashSet<usize> {
    let others = pack.rules.iter().filter(|other| !std::ptr::eq(*other, rule));
    let of_others = others.flat_map(|it| it.block.steps.iter().copied().chain(it.applies_step..=it.ratio_step()));
    let (of_others, mut found): (HashSet<_>, _) = (of_others.collect(), HashSet::new());
    let mut to_visit = [&rule.block.steps[..], &[rule.applies_step, rule.value_step, rule.limit_step]].concat();
    while let Some(step) = to_visit.pop() {
        if !of_others.contains(&step) && found.insert(step) {
            to_visit.extend(pack.program.steps[step].steps_read());
        }
    }
    found
}
