//! The rules, limit tables and formulas that were used, and no others.

use std::collections::HashSet;

use super::{Exhibit, deciding};
use crate::assess::{Check, StepTrace};
use crate::expr::{Expr, Symbol};
use crate::pack::{Block, Given, Pack, Rule, Step, Verification};
use crate::render::document::{Line, Part, Run};
use crate::render::figures::label;
use crate::render::rule_parts::{condition, steps, symbols};

/// The rows of the pack that gave a value.
struct Used<'p> {
    pack: &'p Pack,
    rows: HashSet<usize>,
}

impl Used<'_> {
    /// A table over the searched input is shown whole, as the regulation prints it.
    fn shows(&self, step: &Step, row: usize) -> bool {
        let searched = self.pack.searched_input().map(|input| Expr::Input(input.slot));
        let is_a_band = || {
            let conditions = &self.pack.rows[row].conditions;
            conditions.iter().flat_map(|it| &it.uses).all(|(_, symbol)| Some(symbol.expr.origin()) == searched.as_ref())
        };
        self.rows.contains(&row) || step.rows.iter().any(|row| self.rows.contains(row)) && is_a_band()
    }

    fn formulas(&self, slots: &[usize]) -> impl Iterator<Item = &(String, Symbol)> {
        let rows = slots.iter().flat_map(|&slot| &self.pack.steps[slot].rows).filter(|row| self.rows.contains(row));
        rows.map(|&row| &self.pack.rows[row])
            .flat_map(|row| row.conditions.iter().chain([&row.formula]))
            .flat_map(|it| &it.uses)
    }
}

fn traced(check: &Check) -> impl Iterator<Item = &StepTrace> {
    check.steps.iter().chain(check.terms.iter().flat_map(|term| &term.steps))
}

impl Exhibit<'_> {
    pub(super) fn requirement(&mut self) {
        let (pack, assessment) = (self.pack, self.assessment);
        self.section("Requirement");
        self.document.paragraph(pack.summary.as_str());
        let mut checks: Vec<_> = self.checks().map(|(row, rule)| &assessment.transmitters[row].checks[rule]).collect();
        for group in &assessment.simultaneous {
            checks.extend(
                deciding(&group.checks, group.verdict, group.shown).into_iter().map(|rule| &group.checks[rule]),
            );
        }
        let used =
            Used { pack, rows: checks.iter().flat_map(|check| traced(check)).map(|step| step.row_index).collect() };
        for rule in pack.all_rules().filter(|rule| checks.iter().any(|check| check.rule == rule.block.id)) {
            self.rule(rule, &used);
        }
        for block in pack.definitions.iter().filter(|block| has_row(block, &used)) {
            self.head(block);
            self.formulas(&block.givens, &block.steps, &[], &used);
        }
    }

    fn head(&mut self, block: &Block) {
        self.document.heading(2, block.title.as_str());
        let cite = block.cite.as_ref().map(|cite| Line::of(Run::Strong(format!("{cite}. ")))).unwrap_or_default();
        self.document.paragraph(cite.then(block.notes.join(" ")));
        if let Verification::Unverified(reason) = &block.verification {
            self.document.paragraph(format!("Unverified: {reason}"));
        }
    }

    fn formulas(&mut self, givens: &[Given], slots: &[usize], also: &[&str], used: &Used<'_>) {
        let is_read = |given: &&Given| {
            also.contains(&given.name.as_str()) || used.formulas(slots).any(|(name, _)| *name == given.name)
        };
        self.document.paragraph(symbols(givens.iter().filter(is_read), |source| meaning(self.pack, source)));
        steps(&mut self.document, self.pack, slots, |step, row| used.shows(step, row));
    }

    fn rule(&mut self, rule: &Rule, used: &Used<'_>) {
        self.head(&rule.block);
        let (group, pair_steps) = (&rule.group, rule.group.pair_steps.iter().map(|&(step, _)| step));
        let terms: Vec<_> = group.terms.iter().map(|(name, ..)| name.as_str()).collect();
        if !terms.is_empty() {
            let named = Line::joined(terms.iter().map(|name| Line::name(name)), ", ");
            self.document.paragraph(
                Line::from("Each radio brings its highest ").then(named).then(" over its modes and frequencies."),
            );
        }
        self.formulas(&group.source_givens, &group.source_steps, &terms, used);
        self.formulas(&group.pair_givens, &pair_steps.collect::<Vec<_>>(), &[], used);
        let conditions = rule.requirements.iter().map(|requirement| &requirement.condition);
        let read: Vec<_> =
            conditions.clone().chain([&rule.test]).flat_map(|it| &it.uses).map(|(name, _)| name.as_str()).collect();
        let applies = Line::joined(conditions.map(|it| condition(&it.text)), "; ");
        let lead = if applies.0.is_empty() {
            "It is met when:".into()
        } else {
            Line::from("It applies where ").then(applies).then(". It is met when:")
        };
        self.document.paragraph(lead);
        self.document.parts.push(Part::Formula(condition(&rule.test.text)));
        self.formulas(&rule.block.givens, &rule.block.steps, &read, used);
    }
}

fn has_row(block: &Block, used: &Used<'_>) -> bool {
    block.steps.iter().flat_map(|&slot| &used.pack.steps[slot].rows).any(|row| used.rows.contains(row))
}

/// What a symbol stands for, in the words of the pack.
fn meaning(pack: &Pack, source: &str) -> String {
    let lower = |title: &str| match title.chars().nth(1).is_some_and(char::is_lowercase) {
        true => title.chars().take(1).flat_map(char::to_lowercase).chain(title.chars().skip(1)).collect(),
        false => title.to_owned(),
    };
    let of_rule = source
        .split_once(" of ")
        .and_then(|(part, id)| Some((part, pack.rules.iter().find(|rule| rule.block.id == id)?)));
    let defined = pack
        .definitions
        .iter()
        .flat_map(|block| &block.steps)
        .map(|&slot| &pack.steps[slot])
        .find(|step| step.name == source);
    match of_rule {
        Some((part, rule)) => format!("the {part} under “{}”", rule.block.title),
        None => format!("the {}", lower(&defined.and_then(|step| step.title.clone()).unwrap_or_else(|| label(source)))),
    }
}
