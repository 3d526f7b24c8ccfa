//! Names: what each stands for, where it may be read, and in which unit.

use std::collections::HashMap;

use super::Compiler;
use super::naming::is_symbol;
use crate::base::error::{Place, Problem};
use crate::base::suggestion::unknown;
use crate::base::text::quoted;
use crate::base::yaml::Node;
use crate::expr::{Atom, Condition, Expr, Interval, Lowering, Naming, RESERVED_NAMES, Symbol, Term};
use crate::pack::{Formula, Given, Message, Per};

pub(super) struct Global {
    symbol: Symbol,
    per: Per,
    place: Place,
}

/// The names of one rule or definition.
#[derive(Clone)]
pub(super) struct Scope {
    per: Per,
    /// The id of the rule or the definition.
    pub id: String,
    pub names: HashMap<String, Symbol>,
    /// The slots of its steps, in the order written.
    pub steps: Vec<usize>,
    /// What the rule's conditions let each input or step be, in base units.
    pub ranges: Vec<(Expr, Interval)>,
}

impl Scope {
    pub fn new(per: Per) -> Self {
        Self::of("", per)
    }

    pub fn of(id: &str, per: Per) -> Self {
        Self { per, id: id.to_owned(), names: HashMap::new(), steps: Vec::new(), ranges: Vec::new() }
    }
}

impl Compiler {
    fn check_name(&mut self, name: &Node) {
        let text = name.text();
        let is_word = text.starts_with(char::is_alphabetic) && text.chars().all(|c| c.is_alphanumeric() || c == '_');
        if !is_word
            || RESERVED_NAMES.iter().any(|word| *word == text || word.len() > 2 && word.eq_ignore_ascii_case(text))
        {
            let mend = "use letters, digits and _, begin with a letter, and avoid words such as pi, none and given";
            self.problems.push(name.problem(format!("{} cannot be a name", quoted(text)), mend));
        }
    }

    pub(super) fn declare_global(&mut self, at: &Node, name: String, symbol: Symbol, per: Per) {
        if name == at.text() && !matches!(symbol.expr, Expr::Step(_)) {
            self.check_name(at);
        }
        if let Some(first) = self.globals.insert(name.clone(), Global { symbol, per, place: at.place.clone() }) {
            self.problems.push(
                at.problem(format!("{} is also defined at {}", quoted(&name), first.place), "rename one of them"),
            );
        }
    }

    pub(super) fn declare_local(&mut self, scope: &mut Scope, name: &Node, symbol: Symbol) {
        self.check_name(name);
        if scope.names.insert(name.text().to_owned(), symbol).is_some() {
            self.problems
                .push(name.problem(format!("{} has two meanings here", quoted(name.text())), "rename one of them"));
        }
    }

    fn global(&self, scope: &Scope, name: &str) -> Result<Symbol, Problem> {
        let Some(global) = self.globals.get(name) else {
            return Err(unknown("name", name, scope.names.keys().chain(self.globals.keys())));
        };
        match global.per {
            per if per == scope.per || per == Per::Device => Ok(global.symbol.clone()),
            Per::Pair => {
                Err(Problem::new(format!("{} belongs to a pair of radios", quoted(name)), "read it under each_pair"))
            }
            _ => Err(Problem::new(format!("{} belongs to one transmitter", quoted(name)), "read it under each_source")),
        }
    }

    fn resolve(&self, scope: &Scope, name: &str, any_unit: bool) -> Result<Symbol, Problem> {
        if let Some(symbol) = scope.names.get(name) {
            return Ok(symbol.clone());
        }
        match self.global(scope, name)? {
            Symbol { unit: Some(unit), .. } if !any_unit => Err(Problem::new(
                format!("{} is read here without saying in which unit", quoted(name)),
                format!("add `{name}: in {}` under `given`", unit.symbol),
            )),
            symbol => Ok(symbol),
        }
    }

    pub(super) fn givens(&mut self, scope: &mut Scope, node: &Node) -> Vec<Given> {
        let givens: Vec<_> =
            node.entries_of("given").iter().map(|(name, source)| self.given(scope, name, source)).collect();
        for ((name, _), given) in node.entries_of("given").iter().zip(&givens) {
            self.declare_local(scope, name, given.symbol.clone());
        }
        givens
    }

    /// `f: frequency in GHz`, `gain: in dBi` or `B: ratio of some-rule`.
    pub(super) fn given(&mut self, scope: &Scope, name: &Node, node: &Node) -> Given {
        let text = node.text().trim();
        let (source, unit) = match (text.strip_prefix("in "), text.split_once(" in ")) {
            (Some(unit), _) => (name.text(), Some(unit.trim())),
            (None, Some((source, unit))) => (source.trim(), Some(unit.trim())),
            (None, None) => (text, None),
        };
        let symbol = match source.split_once(" of ") {
            Some((part, rule)) if scope.per == Per::Transmitter => self.part_of_rule(part.trim(), rule.trim()),
            Some(_) => Err(Problem::new("a rule's result belongs to one transmitter", "read it under each_source")),
            None => self.global(scope, source),
        };
        let symbol = symbol.map_err(|problem| problem.at(&node.place.narrowed(source))).and_then(|symbol| {
            self.in_unit(symbol, source, unit)
                .map_err(|problem| problem.at(&node.place.narrowed(unit.unwrap_or(source))))
        });
        let symbol = self.ok(symbol).unwrap_or_else(|| Symbol::new(Expr::NONE, None));
        let is_renamed = name.text() != source && is_symbol(name.text()) && symbol.naming.symbol.is_empty();
        let symbol = match is_renamed {
            true => Symbol {
                naming: Naming { symbol: name.text().to_owned(), ..(*symbol.naming).clone() }.into(),
                ..symbol
            },
            false => symbol,
        };
        Given { name: name.text().to_owned(), source: source.to_owned(), symbol, is_renamed }
    }

    pub(super) fn in_unit(&self, symbol: Symbol, source: &str, wanted: Option<&str>) -> Result<Symbol, Problem> {
        match (&symbol.unit, wanted) {
            (None, None) => Ok(symbol),
            (Some(own), Some(wanted)) => {
                let unit = self.pack.units.find(wanted, &own.dimension)?.clone();
                Ok(Symbol { expr: symbol.expr.converted(own.scale, unit.scale), unit: Some(unit), ..symbol })
            }
            (Some(own), None) => Err(Problem::new(
                format!("{} is read without a unit", quoted(source)),
                format!("write `{source} in {}`", own.symbol),
            )),
            (None, Some(wanted)) => Err(Problem::new(
                format!("{} has no unit to convert", quoted(source)),
                format!("leave out `in {wanted}`"),
            )),
        }
    }

    /// Runs `lower` with the scope's names, and keeps the text with the names that it used.
    pub(super) fn lowered<T>(
        &self,
        scope: &Scope,
        node: &Node,
        lower: impl FnOnce(&mut Lowering<'_>) -> Result<T, Problem>,
    ) -> Result<(T, Formula), Problem> {
        let resolve = |name: &str, any_unit| self.resolve(scope, name, any_unit);
        let mut lowering = Lowering::new(&resolve, &self.pack.units, &node.place);
        let lowered = lower(&mut lowering)?;
        let (text, place) = (node.text().trim().to_owned(), node.place.clone());
        Ok((lowered, Formula { text, uses: lowering.uses, place, condition: None }))
    }

    pub(super) fn condition(&mut self, scope: &Scope, node: &Node) -> Result<(Expr, Formula), Problem> {
        let ((expr, condition), formula) = self.lowered(scope, node, |lowering| {
            let condition = lowering.condition_without_units(Condition::parse(node.text(), &node.place)?)?;
            Ok((lowering.condition(&condition)?, condition))
        })?;
        for atom in condition.atoms() {
            let Atom::Chain(terms, _) = atom else { continue };
            let unit = terms.iter().find_map(|term| match term {
                Term::Name(name) => formula.uses.iter().find(|(used, _)| used == name)?.1.unit.as_ref(),
                _ => None,
            });
            if let Some(unit) = unit {
                let edges = terms.iter().filter_map(Term::literal).map(|edge| unit.base_of(edge));
                self.pack.edges.entry(unit.dimension.clone()).or_default().extend(edges);
            }
        }
        Ok((expr, Formula { condition: Some(condition), ..formula }))
    }

    pub(super) fn message(&mut self, scope: &Scope, node: &Node) -> Option<Message> {
        let mut names = node.text().split('{').skip(1).map(|part| part.split('}').next().unwrap_or_default());
        let message =
            self.lowered(scope, node, |lowering| names.try_for_each(|name| lowering.symbol(name, true).map(drop)));
        self.ok(message).map(|((), message)| message)
    }
}
