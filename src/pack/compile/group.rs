//! Rules for radios that transmit together.

use super::Compiler;
use super::scope::Scope;
use crate::base::yaml::Node;
use crate::expr::{Expr, Naming, Symbol};
use crate::pack::{GroupParts, Per, Rule};

impl Compiler {
    pub(super) fn group_rule(&mut self, id: &Node, node: &Node) -> Option<Rule> {
        let first_step = self.pack.steps.len();
        let mut parts = GroupParts::default();
        let mut scope = Scope::of(id.text(), Per::Device);
        self.each_source(node.get("each_source")?, node.get("cite"), &mut scope, &mut parts);
        if let Some(each_pair) = node.get("each_pair") {
            self.each_pair(each_pair, node.get("cite"), &mut scope, &mut parts);
        }
        self.declare_steps(&mut scope, node, node.get("cite"));
        let slots = self.add_rule_slots(id, node, &scope);
        let rule = self.rule(id, node, &mut scope, &slots)?;

        // A name that only serves to work out a term is no term: a mode may lack it.
        let mut lists_read = Vec::new();
        for expr in &self.pack.program.steps[first_step..] {
            expr.walk(&mut |expr| {
                if let Expr::Item(list) | Expr::Member(list, _) = expr {
                    lists_read.push(*list);
                }
            });
        }
        parts.terms.retain(|(_, _, list)| lists_read.contains(list));
        Some(Rule { group: parts, ..rule })
    }

    fn each_source(&mut self, node: &Node, cite: Option<&Node>, group: &mut Scope, parts: &mut GroupParts) {
        let mut scope = Scope::of(&group.id, Per::Transmitter);
        self.declare_steps(&mut scope, node, cite);
        parts.source_givens = self.givens(&mut scope, node);
        self.steps(&scope, node);
        for (name, _) in node.entries_of("given").iter().chain(node.entries_of("steps")) {
            let symbol = &scope.names[name.text()];
            if symbol.list.is_none() && symbol.choices.is_empty() {
                let list = self.add_list();
                group.names.insert(name.text().to_owned(), listed(symbol, list));
                parts.terms.push((name.text().to_owned(), symbol.clone(), list));
            }
        }
        parts.source_steps = scope.steps;
    }

    fn each_pair(&mut self, node: &Node, cite: Option<&Node>, group: &mut Scope, parts: &mut GroupParts) {
        let (mut scope, mut one_radio) = (Scope::of(&group.id, Per::Pair), Scope::new(Per::Device));
        for (name, symbol, list) in &parts.terms {
            let member = |side: usize| Symbol::new(Expr::Member(*list, side), symbol.unit.clone());
            let numbered = |side: usize| {
                let Naming { symbol, words, .. } = &*symbol.naming;
                let joint = if symbol.contains('_') { ',' } else { '_' };
                let symbol = if symbol.is_empty() { String::new() } else { format!("{symbol}{joint}{}", side + 1) };
                member(side).named(Naming {
                    symbol,
                    words: format!("{words}, of radio {}", side + 1),
                    phrases: Vec::new(),
                })
            };
            scope.names.extend([(format!("{name}_1"), numbered(0)), (format!("{name}_2"), numbered(1))]);
            one_radio.names.insert(name.clone(), Symbol { naming: symbol.naming.clone(), ..member(0) });
        }
        parts.among = node.get("among").and_then(|among| self.requirement(&mut one_radio, among));
        self.declare_steps(&mut scope, node, cite);
        parts.pair_givens = self.givens(&mut scope, node);
        self.steps(&scope, node);
        for ((name, _), &step) in node.entries_of("steps").iter().zip(&scope.steps) {
            let list = self.add_list();
            if group.names.insert(name.text().to_owned(), listed(&scope.names[name.text()], list)).is_some() {
                self.problems.push(name.problem("each_source has a term of this name too", "rename one of them"));
            }
            parts.pair_steps.push((step, list));
        }
    }
}

fn listed(symbol: &Symbol, list: usize) -> Symbol {
    Symbol { list: Some(list), naming: symbol.naming.clone(), ..Symbol::new(Expr::Item(list), symbol.unit.clone()) }
}
