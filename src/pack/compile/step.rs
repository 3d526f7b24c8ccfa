//! Steps: a formula, a table, a list of cases or a lookup.

use super::scope::Scope;
use super::{Compiler, notes};
use crate::base::error::Problem;
use crate::base::text::quoted;
use crate::base::yaml::Node;
use crate::expr::{Expr, Marks, Symbol, Term};
use crate::pack::provenance::house_citation;
use crate::pack::{Formula, Row};

/// The way from a step to one of its formulas.
#[derive(Clone)]
pub(super) struct Path<'a> {
    pub step: usize,
    pub scope: &'a Scope,
    conditions: Vec<Formula>,
    notes: Vec<String>,
    unverified: Option<String>,
}

impl Compiler {
    /// Gives each step a slot and a name before any is compiled, so they may stand in any order.
    pub(super) fn declare_steps(&mut self, scope: &mut Scope, block: &Node, cite: Option<&Node>) {
        for (name, node) in block.entries_of("steps") {
            let slot = self.add_step(name.text(), &name.place, Expr::NONE);
            let unit = node.get("unit").and_then(|unit| {
                self.ok(self.pack.units.any(unit.text()).cloned().map_err(|problem| problem.at(&unit.place)))
            });
            let symbol = Symbol::new(Expr::Step(slot), unit).named(self.naming(name.text(), node));
            let review = self.review_of(&scope.id, Some(name.text()));
            let is_house_rule = self.is_house_rule(&scope.id, Some(name.text()));
            let cite = node.get("cite").or(cite).map(Node::text);
            let step = &mut self.pack.steps[slot];
            (step.naming, step.on_edge) = (symbol.naming.clone(), node.text_of("on_edge"));
            (step.title, step.notes, step.unit) = (node.text_of("title"), notes(node), symbol.unit.clone());
            step.unverified = node.text_of("unverified").filter(|_| review.is_none());
            step.cite = if is_house_rule { Some(house_citation(cite)) } else { cite.map(str::to_owned) };
            (step.review, step.is_house_rule) = (review, is_house_rule);
            (step.is_for_information, step.is_table) = (node.flag("for_information"), node.get("table").is_some());
            self.declare_local(scope, name, symbol);
            scope.steps.push(slot);
        }
    }

    pub(super) fn steps(&mut self, scope: &Scope, block: &Node) {
        for ((name, node), &step) in block.entries_of("steps").iter().zip(&scope.steps) {
            let path = Path { step, scope, conditions: Vec::new(), notes: Vec::new(), unverified: None };
            let marks = if self.pack.steps[step].is_house_rule { Marks::HOUSE_RULE } else { Marks::CLEAR };
            self.pack.program.steps[step] = self.body(&path, name, node).marked(marks);
        }
    }

    /// The body of a row, under one more condition.
    pub(super) fn row(&mut self, path: &Path<'_>, condition: Formula, key: &Node, node: &Node) -> Expr {
        let mut path = path.clone();
        path.conditions.push(condition);
        path.notes.extend(notes(node));
        path.unverified =
            node.text_of("unverified").or(path.unverified).filter(|_| self.pack.steps[path.step].review.is_none());
        self.body(&path, key, node)
    }

    fn body(&mut self, path: &Path<'_>, key: &Node, node: &Node) -> Expr {
        let expr = match (node.get("formula"), node.get("table"), node.get("cases"), node.get("lookup")) {
            // The check of the file's shape has reported this.
            _ if !node.is_map() && node.text().is_empty() => Ok(Expr::NONE),
            _ if !node.is_map() => self.formula(path, node),
            (Some(formula), None, None, None) => self.formula(path, formula),
            (None, Some(_), None, None) => self.table(path, key, node),
            (None, None, Some(cases), None) => self.cases(path, cases),
            (None, None, None, Some(_)) => self.lookup(path, key, node),
            _ => Err(key.problem(
                format!("{} must have one way to its value", quoted(key.text())),
                "give it one of formula, table, cases and lookup",
            )),
        };
        for key in ["on_edge", "outside"].into_iter().filter(|_| node.get("table").is_none()) {
            let idle =
                node.get(key).map(|at| at.problem(format!("`{key}` has no effect without a table"), "remove it"));
            self.pack.idle_keys.extend(idle);
        }
        let marks = self.unverified_mark(node, self.pack.steps[path.step].review.is_some());
        self.ok(expr).unwrap_or(Expr::NONE).marked(marks)
    }

    fn formula(&mut self, path: &Path<'_>, node: &Node) -> Result<Expr, Problem> {
        let (((expr, unit), term), formula) = self.lowered(path.scope, node, |lowering| {
            let written = Term::parse(node.text(), &node.place)?;
            let term = lowering.without_units(&written, self.pack.steps[path.step].unit.as_ref())?;
            Ok((lowering.term(&term)?, term))
        })?;
        let step = &mut self.pack.steps[path.step];
        if let Some(unit) = unit.filter(|unit| step.unit.as_ref().is_none_or(|declared| declared.symbol != unit.symbol))
        {
            let declared = step.unit.as_ref().map_or("has no unit".to_owned(), |unit| format!("is in {}", unit.symbol));
            let cause = format!("this gives a value in {}, but {} {declared}", unit.symbol, quoted(&step.name));
            return Err(
                node.problem(cause, format!("give the step `unit: {}`, or change the unit under `given`", unit.symbol))
            );
        }
        // A constant such as a least distance is an edge wherever it is compared.
        if let (Some(constant), Some(unit), []) = (term.literal(), &step.unit, &path.conditions[..]) {
            self.pack.edges.entry(unit.dimension.clone()).or_default().push(unit.base_of(constant));
        }
        let row = self.pack.rows.len();
        step.rows.push(row);
        let Path { conditions, notes, unverified, .. } = path.clone();
        self.pack.rows.push(Row { conditions, formula, term, notes, unverified });
        Ok(Expr::Row { step: path.step, row, body: Box::new(expr) })
    }

    fn cases(&mut self, path: &Path<'_>, node: &Node) -> Result<Expr, Problem> {
        let Some(((last, last_body), earlier)) =
            node.entries().split_last().filter(|((last, _), _)| last.text() == "otherwise")
        else {
            let at = node.entries().last().map_or(node, |(key, _)| key);
            return Err(at.problem(
                "the cases leave a gap: the last is not `otherwise`",
                "end with `otherwise: …`, or `otherwise: none`",
            ));
        };
        let mut cases = Vec::new();
        for (key, body) in earlier {
            let condition = self.condition(path.scope, key);
            if let Some((when, condition)) = self.ok(condition) {
                cases.push((when, self.row(path, condition, key, body)));
            }
        }
        let otherwise =
            Formula { text: last.text().to_owned(), uses: Vec::new(), place: last.place.clone(), condition: None };
        cases.push((Expr::TRUE, self.row(path, otherwise, last, last_body)));
        Ok(Expr::Cases(cases))
    }
}
