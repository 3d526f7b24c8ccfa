//! Reads the working back out of a frame, so that an explanation cannot drift from its result.

use std::collections::HashSet;

use super::decide::Outcome;
use super::explain;
use super::result::{Check, StepTrace, SymbolTrace};
use crate::base::number;
use crate::expr::{Atom, Frame, Marks, Term};
use crate::pack::{Formula, HOUSE_RULE, Pack, Rule, Verification};

/// Enough digits in a number that is put in for a reader's calculator to give the result shown.
const DIGITS_PUT_IN: usize = 6;

pub(super) struct Tracer<'a, 'p> {
    pack: &'p Pack,
    frame: &'a mut Frame<'p>,
    /// Steps that are shown already, or elsewhere.
    pub seen: HashSet<usize>,
}

impl<'a, 'p> Tracer<'a, 'p> {
    pub fn new(pack: &'p Pack, frame: &'a mut Frame<'p>, seen: HashSet<usize>) -> Self {
        Self { pack, frame, seen }
    }

    /// The steps that `roots` read and that have a value, each after those that it reads.
    pub fn steps(&mut self, roots: impl IntoIterator<Item = usize>) -> Vec<StepTrace> {
        let mut steps = Vec::new();
        roots.into_iter().for_each(|step| self.visit(step, &mut steps));
        steps
    }

    fn visit(&mut self, slot: usize, steps: &mut Vec<StepTrace>) {
        let (step, rows) = (&self.pack.steps[slot], &self.pack.rows);
        if step.rows.is_empty() || !self.seen.insert(slot) {
            return;
        }
        let (Some(value), Some(row_index)) = (self.frame.step(slot).get(), self.frame.row_of(slot)) else { return };
        let row = &rows[row_index];

        let term = self.without_unknowns(row.term.clone(), &row.formula);
        let kept = row.formula.uses.iter().filter(|(name, _)| term.mentions(name));
        let reads = row.conditions.iter().flat_map(steps_read).chain(kept.flat_map(|(_, used)| used.expr.steps_read()));
        reads.for_each(|read| self.visit(read, steps));
        let conditions: Vec<_> = row.conditions.iter().map(|condition| condition.text.as_str()).collect();
        let term_with_numbers = self.with_numbers(term.clone(), &row.formula);
        steps.push(StepTrace {
            name: step.name.clone(),
            title: step.title.clone(),
            formula: row.formula.text.clone(),
            numbers: term_with_numbers.to_string(),
            term_with_numbers,
            slot,
            row_index,
            value,
            unit: step.unit.as_ref().map(|unit| unit.symbol.clone()),
            row: (!conditions.is_empty()).then(|| conditions.join("; ")),
            cite: step.cite.clone(),
            unverified: row.unverified.clone().or(step.unverified.clone()),
            term,
        });
    }

    /// Drops the options of `first_given` and its kin that played no part.
    fn without_unknowns(&mut self, term: Term, formula: &Formula) -> Term {
        term.rewritten(&mut |term| match term {
            Term::Call(name, mut options) if name.ends_with("_given") => {
                options.retain(|option| !self.with_numbers(option.clone(), formula).to_string().contains('?'));
                options.truncate(if name == "first_given" { 1 } else { options.len() });
                match options.len() {
                    0 => Term::Name("?".to_owned()),
                    1 => options.remove(0),
                    _ => Term::Call(name.replace("_given", ""), options),
                }
            }
            term => term,
        })
    }

    /// The term with each name replaced by its value, or by `?`.
    fn with_numbers(&mut self, term: Term, formula: &Formula) -> Term {
        term.rewritten(&mut |term| {
            let Term::Name(name) = &term else { return term };
            let Some((_, symbol)) = formula.uses.iter().find(|(used, _)| used == name) else { return term };
            let figure = explain::figure(symbol, self.frame, DIGITS_PUT_IN).unwrap_or_else(|| "?".to_owned());
            match figure.strip_prefix('-') {
                Some(size) => Term::Negative(Box::new(Term::Name(size.to_owned()))),
                None => Term::Name(figure),
            }
        })
    }

    fn test_with_numbers(&mut self, rule: &Rule) -> Option<String> {
        let Atom::Chain(sides, _) = rule.test.only_atom()? else { return None };
        let sides: Vec<_> = sides.iter().map(|side| self.with_numbers(side.clone(), &rule.test).to_string()).collect();
        Some(sides.join(&format!(" {} ", rule.comparison.sign())))
    }

    pub fn check(&mut self, rule: &Rule) -> Check {
        let outcome = Outcome::of(rule, self.frame);
        let tested = |figure: f64| Some(figure).filter(|figure| outcome.status.is_tested() && figure.is_finite());
        let is_changed = rule.block.verification == Verification::HouseRule;
        let reads_house_rule = outcome.status.is_tested() && outcome.marks.overlaps(Marks::HOUSE_RULE);
        let mut check = Check {
            rule: rule.block.id.clone(),
            title: rule.block.title.clone(),
            status: outcome.status,
            cite: if reads_house_rule && !is_changed { Some(HOUSE_RULE.to_owned()) } else { rule.block.cite.clone() },
            house_rule: is_changed || reads_house_rule,
            value: tested(outcome.value),
            limit: tested(outcome.limit),
            unit: rule.unit.as_ref().map(|unit| unit.symbol.clone()).unwrap_or_default(),
            ratio: tested(outcome.ratio(rule)),
            margin_db: None,
            reason: explain::reason(self.pack, rule, &outcome, self.frame),
            test: rule.test.text.clone(),
            numbers: None,
            given: Vec::new(),
            steps: Vec::new(),
            terms: Vec::new(),
            unverified: Vec::new(),
            beside: None,
        };
        if outcome.status.is_tested() {
            self.add_working(rule, &outcome, &mut check);
        }
        check
    }

    fn add_working(&mut self, rule: &Rule, outcome: &Outcome, check: &mut Check) {
        let conditions = rule.requirements.iter().map(|requirement| &requirement.condition);
        let from_elsewhere = steps_read(&rule.test).into_iter().filter(|step| !rule.block.steps.contains(step));
        let roots = conditions.flat_map(steps_read).chain(from_elsewhere).chain(rule.block.steps.iter().copied());
        check.steps = self.steps(roots);
        check.numbers = self.test_with_numbers(rule);
        check.unverified = explain::unverified(self.pack, outcome.marks).cloned().collect();
        for given in rule.block.givens.iter().filter(|given| given.name != given.source) {
            let value = explain::with_unit(&given.symbol, self.frame, DIGITS_PUT_IN);
            check.given.extend(value.map(|value| SymbolTrace {
                symbol: given.name.clone(),
                source: given.source.clone(),
                value,
            }));
        }
        let beside =
            rule.beside_step.and_then(|step| Some((&self.pack.steps[step].name, self.frame.step(step).get()?)));
        check.beside = beside.map(|(name, value)| (name.clone(), value));
        // A value that is rounded to zero has no margin in decibels, so the figure beside it stands in.
        let value = beside.filter(|_| outcome.value == 0.0).map_or(outcome.value, |(_, value)| value);
        let per_decade = rule.unit.as_ref().map_or(10.0, |unit| unit.decibels_per_decade());
        let ratio = if number::equal(value, outcome.limit) { 1.0 } else { rule.ratio(value, outcome.limit) };
        check.margin_db = Some(0.0 - per_decade * ratio.log10()).filter(|margin| margin.is_finite());
    }
}

fn steps_read(formula: &Formula) -> Vec<usize> {
    formula.uses.iter().flat_map(|(_, symbol)| symbol.expr.steps_read()).collect()
}
