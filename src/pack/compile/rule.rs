//! Rules: where they apply, their test, and what other rules may read of them.

use std::collections::HashMap;

use super::Compiler;
use super::scope::Scope;
use crate::base::error::Problem;
use crate::base::suggestion::unknown;
use crate::base::text::{capitalised, quoted};
use crate::base::yaml::Node;
use crate::expr::{Atom, Comparison, Condition, Expr, Marks, Naming, Operator, Symbol, Term};
use crate::pack::{Formula, GroupParts, Per, Requirement, Rule, Verdict, Verification};
use crate::quantity::Unit;

#[derive(Clone)]
pub(super) struct RuleSlots {
    applies: usize,
    value: usize,
    limit: usize,
    /// The rule's own steps, then `met` and `ratio`, then `value` and `limit` once their unit is known.
    parts: HashMap<String, Symbol>,
    met: usize,
    ratio: usize,
}

impl Compiler {
    pub(super) fn declare_rule(&mut self, (id, node): &(Node, Node)) -> Scope {
        let mut scope = Scope::of(id.text(), Per::Transmitter);
        self.declare_steps(&mut scope, node, node.get("cite"));
        let slots = self.add_rule_slots(id, node, &scope);
        self.rule_slots.insert(id.text().to_owned(), slots);
        scope
    }

    pub(super) fn add_rule_slots(&mut self, id: &Node, node: &Node, scope: &Scope) -> RuleSlots {
        let place = &node.get("test").or(node.get("cap")).unwrap_or(id).place;
        let title = node.text_of("title").unwrap_or_else(|| id.text().to_owned());
        let [applies, value, limit, met, ratio] = ["applies", "value", "limit", "met", "ratio"]
            .map(|part| self.add_step(&format!("{part} of {}", id.text()), place, Expr::NONE));
        let mut parts = scope.names.clone();
        let ratio_symbol = Symbol::new(Expr::Step(ratio), None).named(part_naming("Ratio", &title));
        let phrases = vec![format!("“{title}” is not met"), format!("“{title}” is met")];
        let met_symbol = Symbol::new(Expr::Step(met), None).named(Naming { phrases, ..part_naming("Outcome", &title) });
        parts.insert("ratio".into(), ratio_symbol);
        parts.insert("met".into(), Symbol { choices: vec!["no".into(), "yes".into()], ..met_symbol });
        RuleSlots { applies, value, limit, parts, met, ratio }
    }

    /// `ratio of some-rule`. It has no value where that rule does not apply, except for `met`, which is then `no`.
    pub(super) fn part_of_rule(&self, part: &str, rule: &str) -> Result<Symbol, Problem> {
        let slots = self.rule_slots.get(rule).ok_or_else(|| unknown("rule", rule, self.rule_slots.keys()))?;
        let symbol = match slots.parts.get(part) {
            Some(symbol) => symbol.clone(),
            None if part == "value" || part == "limit" => {
                return Err(Problem::new(
                    format!("the {part} of {} is not known here", quoted(rule)),
                    "put that rule first, or read its `ratio` or one of its steps",
                ));
            }
            None => return Err(unknown("part of that rule", part, slots.parts.keys())),
        };
        let elsewhere = if part == "met" { Expr::number(0.0) } else { Expr::NONE };
        Ok(Symbol {
            expr: Expr::Cases(vec![(Expr::Step(slots.applies), symbol.expr), (Expr::TRUE, elsewhere)]),
            ..symbol
        })
    }

    pub(super) fn single_rule(&mut self, id: &Node, node: &Node, mut scope: Scope) -> Option<Rule> {
        let slots = self.rule_slots.get(id.text())?.clone();
        let rule = self.rule(id, node, &mut scope, &slots);
        let unit = rule.as_ref().and_then(|rule| rule.unit.clone());
        let parts = [("value", slots.value), ("limit", slots.limit)];
        let title = rule.as_ref().map_or("", |rule| &rule.block.title);
        let parts = parts.map(|(name, slot)| {
            (name.to_owned(), Symbol::new(Expr::Step(slot), unit.clone()).named(part_naming(&capitalised(name), title)))
        });
        self.rule_slots.get_mut(id.text())?.parts.extend(parts);
        rule
    }

    pub(super) fn rule(&mut self, id: &Node, node: &Node, scope: &mut Scope, slots: &RuleSlots) -> Option<Rule> {
        let givens = self.givens(scope, node);
        let requirements: Vec<_> =
            node.items_of("applies").iter().filter_map(|item| self.requirement(scope, item)).collect();
        let house_mark = if self.has_house_rule(scope) { Marks::HOUSE_RULE } else { Marks::CLEAR };
        let marks = self.unverified_mark(node, self.review_of(id.text(), None).is_some()) | house_mark;
        let all = Expr::All(requirements.iter().map(|requirement| Expr::Step(requirement.step)).collect());
        // Only where the rule applies does a result rest on it.
        self.pack.program.steps[slots.applies] =
            Expr::Cases(vec![(all, Expr::TRUE.marked(marks)), (Expr::TRUE, Expr::number(0.0))]);
        let block = self.block(id, node, scope, givens);
        let beside_step = node.get("beside").and_then(|name| self.own_step(scope, name));
        let safe_distances = node.get("safe_distances").and_then(|it| self.safe_distances(it));
        let is_cap = node.get("cap").is_some();
        for key in ["test", "overrides"].into_iter().filter(|_| is_cap) {
            let mend = format!("remove `{key}`: `cap` holds the comparison, and always overrides");
            self.problems.extend(node.get(key).map(|at| at.problem(format!("a cap has no `{key}`"), mend)));
        }
        let test = self.test(scope, node.get("test").or(node.get("cap"))?, node.get("report_in"), slots);
        let (comparison, unit, test) = self.ok(test)?;
        let sides =
            test.only_atom().into_iter().flat_map(|it| if let Atom::Chain(sides, _) = it { &sides[..] } else { &[] });
        let is_fraction = |side: &Term| {
            matches!(side, Term::Binary(Operator::Divide, ..)) && side.parts().iter().all(|it| it.literal().is_some())
        };
        if is_cap
            && unit.as_ref().is_some_and(|unit| unit.dimension == "fraction")
            && sides.into_iter().any(is_fraction)
        {
            let problem = Problem::new("this quotient would be taken as a number of percent", "write it like 50 %");
            self.problems.push(problem.at(&test.place));
        }
        let verdict = |key| Verdict::named(node.get(key)?.text());
        let overrides = is_cap || node.flag("overrides");
        Some(Rule {
            block,
            grants: verdict("grants"),
            otherwise: verdict("otherwise").unwrap_or(if is_cap {
                Verdict::ExceedsLimit
            } else {
                Verdict::EvaluationRequired
            }),
            overrides,
            is_house_cap: overrides && verdict("grants").is_none() && self.pack.provenance.is_added(id.text()),
            is_only_a_cap: is_cap && verdict("grants").is_none(),
            states_overriding: is_cap || node.get("overrides").is_some(),
            requirements,
            test,
            comparison,
            unit,
            applies_step: slots.applies,
            value_step: slots.value,
            limit_step: slots.limit,
            beside_step,
            safe_distances,
            group: GroupParts::default(),
        })
    }

    /// A rule that several packs share takes its citation from a definition that each has.
    pub(super) fn borrow_citation(&mut self, id: &Node, node: &Node) {
        let Some(name) = node.get("cited_in") else { return };
        let known = self.pack.definitions.iter().map(|block| &block.id);
        let found = self.pack.definitions.iter().find(|block| block.id == name.text());
        let found =
            found.map(|it| it.cite.clone()).ok_or_else(|| unknown("definition", name.text(), known).at(&name.place));
        let cite = self.ok(found).flatten();
        let mut rules = self.pack.rules.iter_mut().chain(&mut self.pack.group_rules);
        if let Some(rule) =
            rules.find(|rule| rule.block.id == id.text() && rule.block.verification != Verification::HouseRule)
        {
            rule.block.cite = cite;
        }
    }

    pub(super) fn requirement(&mut self, scope: &mut Scope, node: &Node) -> Option<Requirement> {
        let when = if node.is_map() { node.get("when")? } else { node };
        let condition = self.condition(scope, when);
        let (expr, condition) = self.ok(condition)?;
        if let (Some((_, range)), [(_, symbol)]) = (condition.only_atom().and_then(Atom::interval), &condition.uses[..])
        {
            let range = symbol.unit.as_ref().map_or(range, |unit| range.converted(|edge| unit.base_of(edge)));
            scope.ranges.push((symbol.expr.origin().clone(), range));
        }
        let reason = node.get("otherwise").and_then(|reason| self.message(scope, reason));
        Some(Requirement {
            step: self.add_step(&condition.text, &when.place, expr),
            condition,
            reason,
            title: node.text_of("title"),
        })
    }

    fn test(
        &mut self,
        scope: &Scope,
        node: &Node,
        report_in: Option<&Node>,
        slots: &RuleSlots,
    ) -> Result<(Comparison, Option<Unit>, Formula), Problem> {
        use Comparison::{AtLeast, AtMost, Greater, Less};
        let (condition, _) = self.lowered(scope, node, |lowering| {
            lowering.condition_without_units(Condition::parse(node.text(), &node.place)?)
        })?;
        let (terms, comparison) = match condition.only_atom() {
            Some(Atom::Chain(terms, signs)) if let [sign @ (Less | AtMost | Greater | AtLeast)] = signs[..] => {
                (terms, sign)
            }
            _ => {
                return Err(node.problem(
                    "a test is one comparison",
                    "write `value <= limit`, and put other conditions under `applies`",
                ));
            }
        };
        let ((sides, mut unit), test) = self.lowered(scope, node, |lowering| lowering.alike(terms))?;
        // A ratio of decibels means nothing, so such a test is reported in the dimension's linear unit.
        let linear = |unit: &Unit| self.pack.units.of(&unit.dimension).find(|other| !other.is_decibels());
        let linear = unit.as_ref().filter(|unit| unit.is_decibels() && unit.dimension != "tolerance").and_then(linear);
        let wanted = report_in.map(|node| node.text()).or(linear.map(|unit| unit.symbol.as_str())).map(str::to_owned);
        let own_unit = unit.clone();
        for (side, slot) in sides.into_iter().zip([slots.value, slots.limit]) {
            let mut side = Symbol::new(side, own_unit.clone());
            if wanted.is_some() {
                let converted = self.in_unit(side, node.text(), wanted.as_deref());
                side = converted.map_err(|problem| problem.at(&report_in.unwrap_or(node).place))?;
            }
            (self.pack.program.steps[slot], unit) = (side.expr, side.unit);
        }
        if unit.as_ref().is_some_and(Unit::is_decibels) {
            return Err(node.problem(
                "a test in decibels has no ratio to its limit",
                "compare linear values, such as 10^(x / 10)",
            ));
        }
        let (value, limit) = (Expr::Step(slots.value), Expr::Step(slots.limit));
        self.pack.program.steps[slots.met] = Expr::binary(Operator::Compare(comparison), value.clone(), limit.clone());
        let (part, whole) = if matches!(comparison, Less | AtMost) { (value, limit) } else { (limit, value) };
        self.pack.program.steps[slots.ratio] = Expr::binary(Operator::Divide, part, whole);
        Ok((comparison, unit, Formula { condition: Some(condition), ..test }))
    }
}

fn part_naming(part: &str, rule: &str) -> Naming {
    Naming { words: format!("{part} under “{rule}”"), ..Naming::default() }
}
