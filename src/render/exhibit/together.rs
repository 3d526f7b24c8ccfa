//! The radios that transmit together.

use super::derivation::worked;
use super::equations::{Equations, Style, power_chain};
use super::requirement::{heading, outcome};
use super::{Exhibit, digits};
use crate::assess::{Check, GroupResult, Status, TermTrace};
use crate::base::number::{brief, padded};
use crate::base::text::uncapitalised;
use crate::expr::{Atom, Expr, Term};
use crate::pack::Rule;
use crate::render::document::{Document, Line, Math, Part};
use crate::render::figures::with_unit;
use crate::render::typeset;

/// A longer sum is given by its total alone.
const MOST_ADDENDS: usize = 12;

impl<'a> Exhibit<'a> {
    /// The working of what one radio brings, and the figure that it comes to.
    pub(super) fn term_of(&self, rule: &Rule, term: &TermTrace, row: usize, point: f64) -> (Equations<'a>, Math) {
        let mut equations =
            Equations::new(self.pack, vec![self.frame(row, point)], Style::Decided, power_chain(self.pack));
        let symbol = rule.group.terms.iter().find(|(name, ..)| *name == term.name).map(|(_, symbol, _)| symbol);
        let shown = symbol.map_or(Math::Row(Vec::new()), |symbol| equations.symbol(symbol, None));
        (equations, shown)
    }

    pub(super) fn together(&self, document: &mut Document) {
        for (group, rules) in self.assessment.simultaneous.iter().zip(&self.group_rules) {
            rules
                .iter()
                .for_each(|&rule| self.group(document, group, &self.pack.group_rules[rule], &group.checks[rule]));
            if !group.verdict.passes() {
                document.paragraph(Line::strong(format!(
                    "{} together: {}.",
                    group.name(),
                    group.verdict.name().replace('-', " ")
                )));
            }
        }
    }

    fn group(&self, document: &mut Document, group: &GroupResult, rule: &Rule, check: &Check) {
        let Some(Atom::Chain(sides, signs)) = rule.test.only_atom() else { return };
        let lead = format!("The group {} {} if ", group.name(), outcome(rule));
        document.paragraph(
            heading(rule, check.cite.as_deref(), "").then(lead).then(typeset::condition(&rule.test)).then("."),
        );
        let (digits, mut meanings, mut rows) = (digits([check]), Vec::new(), Vec::new());
        let mut of_pairs = Vec::new();
        let is_in_test =
            |term: &&TermTrace| sides.iter().any(|side| side.mentions(&term.name)) || !rule.group.pair_steps.is_empty();
        for term in check.terms.iter().filter(is_in_test) {
            let value = with_unit(padded(term.value, digits), term.unit.as_deref().unwrap_or_default());
            let Some((row, point)) = term.mode else {
                let steps = term.steps.iter().map(|step| super::explanation::equation(self.pack, step, digits));
                of_pairs.extend(
                    [Part::Paragraph(format!("For {}:", term.of).into())].into_iter().chain(steps.map(Part::Formula)),
                );
                let read = term.steps.iter().flat_map(|step| &self.pack.rows[step.row_index].formula.uses);
                let inputs = read.filter(|(_, it)| matches!(it.expr.origin(), Expr::Input(_)) && it.list.is_none());
                meanings.extend(inputs.map(|(_, it)| {
                    typeset::named(&it.naming)
                        .then(it.unit.as_ref().map(|unit| format!(" in {}", unit.symbol)).unwrap_or_default())
                }));
                meanings.extend(term.steps.iter().map(|step| typeset::named(&self.pack.steps[step.slot].naming)));
                continue;
            };
            let (equations, shown) = self.term_of(rule, term, row, point);
            let working = match (&equations.lines[..], &equations.leaves[..]) {
                // It only says what kind of source this is.
                ([], _) if matches!(shown, Math::Number(_)) && !rule.group.pair_steps.is_empty() => continue,
                ([], [leaf]) => uncapitalised(&leaf.symbol.naming.words).into(),
                (lines, leaves) => {
                    meanings.extend(lines.iter().map(|line| typeset::named(&line.naming)));
                    meanings.extend(leaves.iter().map(|leaf| self.meaning(leaf, &mut self.frame(row, point))));
                    Line::joined(lines.iter().map(|line| Line::math(worked(line))), "; ")
                }
            };
            rows.push(vec![term.of.as_str().into(), self.name(row).into(), working, value.into()]);
        }
        let term = rule.test.uses.iter().find(|(_, symbol)| symbol.list.is_some());
        let heading = term
            .filter(|_| of_pairs.is_empty())
            .map_or(">Term".to_owned(), |(_, it)| format!(">{}", typeset::symbol(&it.naming).plain()));
        document.table(&["Radio", "Worst mode", "Taken from", &heading], rows);
        document.parts.extend(of_pairs);
        let [value, limit] = [check.value, check.limit].map(|figure| figure.unwrap_or(f64::NAN));
        let mut total = typeset::term(&sides[0], &rule.test);
        if let Term::Call(function, terms) = &sides[0]
            && let (true, [Term::Name(name)]) = (function == "sum" && group.radios.len() <= MOST_ADDENDS, &terms[..])
        {
            let addends = check
                .terms
                .iter()
                .filter(|term| term.name == *name)
                .map(|term| Math::figure(padded(term.value, digits)));
            total = total.equals(Math::Row(addends.flat_map(|addend| [Math::Sign(" + "), addend]).skip(1).collect()));
        }
        let is_met = check.status == Status::Met;
        let sign = typeset::sign(if is_met { signs[0] } else { signs[0].negated() });
        let total = total.equals(Math::figure(padded(value, digits)).with_unit(&check.unit));
        let test = Math::Row(vec![total, Math::Sign(sign), Math::figure(brief(limit, digits)).with_unit(&check.unit)]);
        document.parts.push(Part::Formula(Line::math(test).then(": ").then(Line::strong(if is_met {
            "met"
        } else {
            "not met"
        }))));
        meanings.extend(
            term.filter(|(_, it)| !it.naming.symbol.is_empty()).map(|(_, symbol)| typeset::named(&symbol.naming)),
        );
        document.legend(meanings);
    }
}
