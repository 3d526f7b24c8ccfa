//! The rules that were used, each with its citation and its equations.

use std::collections::BTreeSet;

use super::Exhibit;
use super::equations::{Equations, Leaf, Source, Style, power_chain};
use crate::base::number;
use crate::base::text::{listed, uncapitalised};
use crate::expr::{Atom, Expr, Frame, Lowering, Symbol, Term};
use crate::pack::{Block, Formula, Rule, Verdict, Verification};
use crate::render::document::{Document, Line, Math, Part};
use crate::render::typeset;

/// A rule as the transmitters that are held against it use it.
#[derive(Default)]
pub(super) struct Usage {
    tests: Vec<Line>,
    ranges: Vec<Line>,
    /// Each with the words for what it defines.
    equations: Vec<(String, Line)>,
    pub leaves: Vec<Leaf>,
    meanings: Vec<Line>,
    /// Those of the definitions that its equations come from.
    citations: BTreeSet<String>,
}

fn add<T: PartialEq>(all: &mut Vec<T>, item: T) {
    if !all.contains(&item) {
        all.push(item);
    }
}

impl Exhibit<'_> {
    /// For each of the pack's rules, how it is used.
    pub(super) fn working(&self) -> Vec<Usage> {
        let (pack, chain) = (self.pack, power_chain(self.pack));
        let mut all: Vec<Usage> = pack.rules.iter().map(|_| Usage::default()).collect();
        for (test, index) in self.tests.iter().filter_map(|test| Some((test, test.rule?))) {
            let (rule, usage, mut frame) = (&pack.rules[index], &mut all[index], self.frame(test.row, test.point));
            let mut equations =
                Equations::new(pack, vec![self.frame(test.row, test.point)], Style::General, chain.clone());
            add(&mut usage.tests, Line::math(comparison(&mut equations, &rule.test)));
            equations.lines.reverse();
            if let Some(step) = rule.beside_step {
                equations.symbol(&Symbol::new(Expr::Step(step), None).named((*pack.steps[step].naming).clone()), None);
            }
            let ranges = rule.requirements.iter().flat_map(|it| self.ranges(&it.condition, &mut frame));
            ranges.for_each(|range| add(&mut usage.ranges, range));
            for line in &equations.lines {
                let ranges: Vec<_> = line.row.conditions.iter().flat_map(|it| self.ranges(it, &mut frame)).collect();
                let choices = line.row.conditions.iter().flat_map(|it| self.choices(it, &mut frame));
                let when = Line::joined(ranges.into_iter().chain(choices), " and ");
                let when = if when.0.is_empty() { when } else { Line::from(", where ").then(when) };
                let formula = if line.row.term.literal().is_some() {
                    typeset::formula(&line.row.formula)
                } else {
                    line.formula.clone()
                };
                let unit = line.unit.map(|unit| format!(" ({})", unit.symbol)).unwrap_or_default();
                let defined = Math::Row(vec![typeset::symbol(&line.naming), Math::Word(unit)]);
                add(&mut usage.equations, (line.naming.words.clone(), Line::math(defined.equals(formula)).then(when)));
                let block = pack.definitions.iter().find(|block| block.steps.contains(&line.step));
                let is_new = |cite: &String| {
                    let paragraph = cite.split(", ").next().unwrap_or(cite);
                    rule.block.cite.as_ref().is_none_or(|own| !own.contains(paragraph))
                };
                // The other steps of a definition that has a house rule keep their own citation.
                let (step, is_changed) =
                    (&pack.steps[line.step], |it: &Block| it.verification == Verification::HouseRule);
                let cite = block.and_then(|it| if is_changed(it) { step.cite.clone() } else { it.cite.clone() });
                usage.citations.extend(cite.filter(is_new).filter(|_| !step.is_house_rule));
                if !line.naming.symbol.is_empty() {
                    add(&mut usage.meanings, typeset::named(&line.naming));
                }
            }
            for leaf in equations.leaves {
                add(&mut usage.meanings, self.meaning(&leaf, &mut frame));
                if usage.leaves.iter().all(|other| other.source != leaf.source) {
                    usage.leaves.push(leaf);
                }
            }
        }
        all
    }

    /// `f: frequency in GHz`. A parameter or a list is given with its values.
    pub(super) fn meaning(&self, leaf: &Leaf, frame: &mut Frame<'_>) -> Line {
        let unit = leaf.symbol.unit.as_ref().map(|unit| format!(" in {}", unit.symbol)).unwrap_or_default();
        let is_parameter =
            matches!(leaf.source, Source::Input(slot) if self.pack.inputs.get(slot).is_some_and(|it| it.is_parameter));
        let count = leaf.symbol.list.map_or(usize::from(is_parameter), |list| frame.inputs.lists[list].len());
        let values = (0..count).map(|item| number::brief(frame.eval_item(&leaf.symbol.expr, item).number, 6));
        let value = (count > 0).then(|| format!(", here {}", listed(values, "and")));
        let words = format!("{}{unit}{}", uncapitalised(&leaf.symbol.naming.words), value.unwrap_or_default());
        if matches!(leaf.shown, Math::Word(_)) {
            words.into()
        } else {
            Line::math(leaf.shown.clone()).then(format!(": {words}"))
        }
    }

    /// The comparisons in a condition that hold, with each constant put in.
    fn ranges(&self, formula: &Formula, frame: &mut Frame<'_>) -> Vec<Line> {
        let resolve =
            |name: &str, _| formula.symbol(name).cloned().ok_or_else(|| crate::base::error::Problem::new("", ""));
        let atoms = formula.condition.iter().flat_map(|condition| condition.atoms());
        let (mut lines, mut named) = (Vec::new(), formula.clone());
        for (_, symbol) in &mut named.uses {
            // A step that only renames another is not shown, so that one's symbol stands for it.
            while let Some(Source::Step(step)) = Source::of(symbol)
                && let Some(row) = frame.row_of(step).map(|row| &self.pack.rows[row])
                && let (Term::Name(_), [(_, other)]) = (&row.term, &row.formula.uses[..])
            {
                *symbol = Symbol { unit: symbol.unit.take(), ..other.clone() };
            }
        }
        for atom in atoms {
            let Atom::Chain(terms, signs) = atom else { continue };
            let expr = Lowering::new(&resolve, &self.pack.units, &formula.place).atom(atom);
            if !expr.is_ok_and(|expr| frame.eval(&expr).is_true()) {
                continue;
            }
            let mut constant = |term: &Term| {
                let symbol = if let Term::Name(name) = term { formula.symbol(name)? } else { return None };
                let Some(Source::Step(step)) = Source::of(symbol) else { return None };
                let row = &self.pack.rows[frame.row_of(step)?];
                row.term.literal().filter(|_| row.conditions.is_empty())?;
                frame.eval(&symbol.expr).get().map(|value| Term::Number(number::round(value, 12)))
            };
            let terms = terms.iter().map(|term| constant(term).unwrap_or_else(|| term.clone())).collect();
            lines.push(typeset::atom(&Atom::Chain(terms, signs.clone()), &named));
        }
        lines
    }

    /// The clauses for the choices that a condition reads, where they are not the usual ones.
    fn choices(&self, formula: &Formula, frame: &mut Frame<'_>) -> Vec<Line> {
        let chosen = formula.uses.iter().filter_map(|(_, symbol)| {
            let (Source::Input(slot), value) = (Source::of(symbol)?, frame.eval(&symbol.expr)) else { return None };
            symbol.naming.phrases.get(value.get()? as usize).filter(|_| value != self.pack.defaults.inputs.values[slot])
        });
        chosen.map(Line::from).collect()
    }

    pub(super) fn requirement(&self, document: &mut Document, working: &[Usage]) {
        for (rule, usage) in self.pack.rules.iter().zip(working).filter(|(_, usage)| !usage.tests.is_empty()) {
            let also = usage.citations.iter().map(|cite| format!("; {cite}")).collect::<String>();
            let range = Line::joined(usage.ranges.iter().cloned(), ", ");
            let range = if range.0.is_empty() { "A ".into() } else { Line::from("For ").then(range).then(", a ") };
            document.paragraph(
                heading(rule, self.citation(rule), &also).then(range).then(format!("transmitter {} if", outcome(rule))),
            );
            let mut equations: Vec<_> = usage.equations.iter().collect();
            equations.sort_by_key(|(words, _)| usage.equations.iter().position(|(own, _)| own == words));
            document
                .parts
                .extend(usage.tests.iter().chain(equations.iter().map(|(_, line)| line)).cloned().map(Part::Formula));
            document.legend(usage.meanings.iter().cloned());
        }
    }
}

pub(super) fn heading(rule: &Rule, cite: Option<&str>, also: &str) -> Line {
    let cite = cite.map(|cite| format!(", {cite}{also}")).unwrap_or_default();
    Line::strong(rule.block.title.as_str()).then(format!("{cite}. "))
}

pub(super) fn outcome(rule: &Rule) -> &'static str {
    match rule.grants {
        Some(Verdict::Exempt) => "is exempt",
        Some(_) => "complies",
        None => "passes only",
    }
}

/// A rule's test. A limit that is a plain number has its unit.
pub(super) fn comparison(equations: &mut Equations<'_>, test: &Formula) -> Math {
    let Some(Atom::Chain(sides, signs)) = test.only_atom() else { return Math::Word(test.text.clone()) };
    let [value, limit] = [0, 1].map(|side| equations.term(&sides[side], test));
    let unit =
        typeset::unit_of(sides, test).filter(|_| matches!(limit, Math::Number(_))).map_or("", |unit| &unit.symbol);
    Math::Row(vec![value, Math::Sign(typeset::sign(signs[0])), limit.with_unit(unit)])
}
