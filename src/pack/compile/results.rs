//! The figures that are reported beside a verdict.

use super::Compiler;
use super::scope::Scope;
use crate::base::text::quoted;
use crate::base::yaml::Node;
use crate::pack::{Given, Output, Per, Region, SafeDistances};
use crate::quantity::{Context, Quantity, Scale};

/// Fields that every transmitter's result has already.
const RESULT_FIELDS: &[&str] = &["name", "radio", "verdict", "rule", "message", "checks", "steps", "nearest_cap"];

impl Compiler {
    pub(super) fn output(&mut self, field: &Node, node: &Node) {
        let name = field.text();
        if RESULT_FIELDS.contains(&name) || self.pack.outputs.iter().any(|output| output.field == name) {
            self.problems
                .push(field.problem(format!("the output {} exists already", quoted(name)), "choose another name"));
        }
        let given = self.given(&Scope::new(Per::Transmitter), field, node);
        if given.symbol.list.is_some() {
            self.problems
                .push(node.problem("an output must be one value, and this is a list", "sum it in a step first"));
        }
        let (unit, expr) = (given.symbol.unit, given.symbol.expr);
        self.pack.outputs.push(Output { field: name.to_owned(), unit, expr });
    }

    fn one_number(&mut self, node: &Node) -> Given {
        let given = self.given(&Scope::new(Per::Transmitter), node, node);
        if given.symbol.list.is_some() || !given.symbol.choices.is_empty() {
            self.problems.push(node.problem("this is not one number", "name a step, with its unit"));
        }
        given
    }

    pub(super) fn exhibit_column(&mut self, node: &Node) {
        let given = self.one_number(node);
        self.pack.exhibit_columns.push(given);
    }

    pub(super) fn regions(&mut self, node: &Node) {
        for row in node.items_of("rows") {
            let [value, from, to] = ["value", "from", "to"].map(|key| row.get(key).map(|it| self.one_number(it)));
            let title = row.text_of("title").unwrap_or_default();
            self.pack.regions.0.extend(value.map(|value| Region { title, value, extent: [from, to] }));
        }
        self.pack.regions.1 = node.items_of("limits").iter().map(|limit| self.one_number(limit)).collect();
    }

    pub(super) fn safe_distances(&mut self, node: &Node) -> Option<SafeDistances> {
        let (name, of) = (node.get("for_each")?, node.get("of")?);
        let (tier, symbol) = (self.input_named(name)?, self.one_number(of).symbol);
        let unit =
            symbol.unit.filter(|unit| unit.dimension == "distance" && !self.pack.inputs[tier].choices().is_empty());
        let mend = "write `of: STEP in cm`, and under `for_each` an input with choices";
        let unit = self.ok(unit.ok_or_else(|| of.problem("this gives no distance for each tier", mend)))?;
        let least = node.get("shown_over").map(|it| {
            let figure = Quantity::any(&unit).printed(it.text(), Context::bare(&self.pack.units));
            figure.map(|figure| figure.base()).map_err(|problem| problem.at(&it.place))
        });
        let shown_over = least.and_then(|least| self.ok(least)).unwrap_or(0.0);
        Some(SafeDistances { tier, distance: symbol.expr.converted(unit.scale, Scale::SAME), shown_over })
    }
}
