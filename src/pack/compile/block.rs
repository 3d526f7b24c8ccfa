//! Definitions, and the parts that rules share with them.

use super::scope::Scope;
use super::{Compiler, notes};
use crate::base::suggestion::unknown;
use crate::base::yaml::Node;
use crate::pack::provenance::house_citation;
use crate::pack::{Block, Given, Notice, Per, Verification};

impl Compiler {
    pub(super) fn declare_definition(&mut self, (id, node): &(Node, Node)) -> Scope {
        let mut scope = Scope::of(id.text(), Per::Transmitter);
        self.declare_steps(&mut scope, node, node.get("cite"));
        for (name, _) in node.entries_of("steps") {
            self.declare_global(name, name.text().to_owned(), scope.names[name.text()].clone(), Per::Transmitter);
        }
        scope
    }

    pub(super) fn definition(&mut self, id: &Node, node: &Node, scope: &mut Scope) -> Block {
        let givens = self.givens(scope, node);
        let block = self.block(id, node, scope, givens);
        let marks = self.unverified_mark(node, block.review.is_some());
        for &step in &block.steps {
            self.pack.program.steps[step] = self.pack.program.steps[step].clone().marked(marks);
        }
        block
    }

    pub(super) fn block(&mut self, id: &Node, node: &Node, scope: &Scope, givens: Vec<Given>) -> Block {
        self.steps(scope, node);
        let (review, cite) = (self.review_of(id.text(), None), node.text_of("cite").filter(|cite| !cite.is_empty()));
        let is_house_rule = self.has_house_rule(scope);
        let verification = match (node.text_of("unverified"), node.text_of("verified").as_deref()) {
            _ if is_house_rule => Verification::HouseRule,
            (Some(_), _) if review.is_some() => Verification::NotStated,
            (Some(reason), _) => Verification::Unverified(reason),
            (None, Some("rule-text")) => Verification::RuleText,
            (None, Some(_)) => Verification::Quoted,
            (None, None) => Verification::NotStated,
        };
        let brief =
            node.get("brief").map(|names| names.items().iter().filter_map(|name| self.own_step(scope, name)).collect());
        let examples = self.examples_of(id, node);
        let mut notices = |key| node.items_of(key).iter().filter_map(|notice| self.notice(scope, notice)).collect();
        Block {
            id: id.text().to_owned(),
            place: id.place.clone(),
            title: node.text_of("title").unwrap_or_else(|| id.text().to_owned()),
            cite: if is_house_rule { Some(house_citation(cite.as_deref())) } else { cite },
            notes: notes(node),
            verification,
            source: node.text_of("source").filter(|_| !is_house_rule),
            review,
            givens,
            steps: scope.steps.clone(),
            warnings: notices("warnings"),
            refusals: notices("refusals"),
            advice: notices("advice"),
            brief,
            examples,
        }
    }

    /// Whether a rule or a definition is a house rule, or has a step that is one.
    pub(super) fn has_house_rule(&self, scope: &Scope) -> bool {
        self.is_house_rule(&scope.id, None) || scope.steps.iter().any(|&step| self.pack.steps[step].is_house_rule)
    }

    pub(super) fn own_step(&mut self, scope: &Scope, name: &Node) -> Option<usize> {
        let names = scope.steps.iter().map(|&step| &self.pack.steps[step].name);
        let found = names.clone().position(|step| step == name.text()).map(|index| scope.steps[index]);
        self.ok(found.ok_or_else(|| unknown("step", name.text(), names).at(&name.place)))
    }

    fn notice(&mut self, scope: &Scope, node: &Node) -> Option<Notice> {
        let message = self.message(scope, node.get("message")?)?;
        let when = match node.get("when") {
            Some(when) => {
                let condition = self.condition(scope, when);
                let (expr, condition) = self.ok(condition)?;
                Some((self.add_step(&condition.text, &when.place, expr), condition))
            }
            None => None,
        };
        let text = |key| node.text_of(key).unwrap_or_default();
        Some(Notice { when, message, code: text("code"), mend: text("mend") })
    }
}
