//! The parts of a compiled pack: its rules, definitions, steps and rows.

use std::sync::Arc;

use super::lookup::Lookup;
use super::provenance::Review;
use super::verdict::Verdict;
use crate::base::error::Place;
use crate::base::yaml::Node;
use crate::expr::{Atom, Comparison, Condition, Expr, Naming, Symbol, Term};
use crate::quantity::Unit;

/// A formula or a condition as it was written.
#[derive(Debug, Clone)]
pub(crate) struct Formula {
    pub text: String,
    pub uses: Vec<(String, Symbol)>,
    pub place: Place,
    /// Of a condition: as it is worked out, with each unit converted.
    pub condition: Option<Condition>,
}

impl Formula {
    pub fn only_atom(&self) -> Option<&Atom> {
        self.condition.as_ref()?.only_atom()
    }

    pub fn symbol(&self, name: &str) -> Option<&Symbol> {
        self.uses.iter().find(|(used, _)| used == name).map(|(_, symbol)| symbol)
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Step {
    pub name: String,
    pub place: Place,
    pub title: Option<String>,
    pub naming: Arc<Naming>,
    pub unit: Option<Unit>,
    pub cite: Option<String>,
    pub notes: Vec<String>,
    /// Nothing once it has been reviewed.
    pub unverified: Option<String>,
    pub review: Option<Review>,
    pub is_house_rule: bool,
    pub is_for_information: bool,
    pub is_table: bool,
    pub lookup: Option<Arc<Lookup>>,
    /// Which value counts where two rows of its table share an edge.
    pub on_edge: Option<String>,
    /// Empty for the steps that the compiler adds to hold conditions and tests.
    pub rows: Vec<usize>,
}

impl Step {
    /// Whether the pack writes it. The compiler adds other steps, to hold conditions and tests.
    pub fn is_written(&self) -> bool {
        !self.rows.is_empty() || self.lookup.is_some()
    }
}

/// One formula of a step, with the conditions that lead to it.
#[derive(Debug, Clone)]
pub(crate) struct Row {
    pub conditions: Vec<Formula>,
    pub formula: Formula,
    /// With each unit converted.
    pub term: Term,
    pub notes: Vec<String>,
    pub unverified: Option<String>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) enum Verification {
    #[default]
    NotStated,
    RuleText,
    Quoted,
    Unverified(String),
    /// It or one of its steps is a changed copy of a built-in clause.
    HouseRule,
}

/// `f: frequency in GHz`.
#[derive(Debug, Clone)]
pub(crate) struct Given {
    pub name: String,
    pub source: String,
    pub symbol: Symbol,
    /// Its source has no symbol, so its name here serves as one.
    pub is_renamed: bool,
}

/// What definitions and rules have in common.
#[derive(Debug, Clone)]
pub(crate) struct Block {
    pub id: String,
    pub place: Place,
    pub title: String,
    pub cite: Option<String>,
    pub notes: Vec<String>,
    pub verification: Verification,
    /// The document that it was checked against, and where that was seen.
    pub source: Option<String>,
    pub review: Option<Review>,
    pub givens: Vec<Given>,
    pub steps: Vec<usize>,
    /// The steps that the short form shows, if that is not all of them.
    pub brief: Option<Vec<usize>>,
    pub warnings: Vec<Notice>,
    pub refusals: Vec<Notice>,
    pub advice: Vec<Notice>,
    pub examples: Vec<Node>,
}

impl Block {
    pub fn notices(&self) -> impl Iterator<Item = &Notice> {
        self.warnings.iter().chain(&self.refusals).chain(&self.advice)
    }
}

/// A warning, a refusal or a piece of advice.
#[derive(Debug, Clone)]
pub(crate) struct Notice {
    /// The step that holds its condition, and the condition.
    pub when: Option<(usize, Formula)>,
    pub message: Message,
    pub code: String,
    pub mend: String,
}

/// Text in which `{name}` stands for a value.
pub(crate) type Message = Formula;

#[derive(Debug, Clone)]
pub(crate) struct Requirement {
    pub step: usize,
    pub condition: Formula,
    pub reason: Option<Message>,
    /// What to call the bound that it sets.
    pub title: Option<String>,
}

#[derive(Debug, Clone)]
pub(crate) struct Rule {
    pub block: Block,
    pub grants: Option<Verdict>,
    pub otherwise: Verdict,
    pub overrides: bool,
    /// It is written with `cap`, and grants nothing.
    pub is_only_a_cap: bool,
    /// It is a limit that a user added, and that must hold whatever other rule is met.
    pub is_house_cap: bool,
    /// It says in so many words whether it overrides.
    pub states_overriding: bool,
    pub requirements: Vec<Requirement>,
    pub test: Formula,
    pub comparison: Comparison,
    /// Of the value and the limit.
    pub unit: Option<Unit>,
    pub applies_step: usize,
    pub value_step: usize,
    pub limit_step: usize,
    pub beside_step: Option<usize>,
    pub safe_distances: Option<SafeDistances>,
    pub group: GroupParts,
}

impl Rule {
    /// Whether a step holds the rule's value, limit, outcome or ratio, which follow its `applies_step`.
    pub fn has_part(&self, step: usize) -> bool {
        (self.applies_step..=self.ratio_step()).contains(&step)
    }

    pub fn met_step(&self) -> usize {
        self.applies_step + 3
    }

    pub fn ratio_step(&self) -> usize {
        self.applies_step + 4
    }

    /// The value as a share of the limit: over 1 fails, whichever way the test runs.
    #[inline]
    pub fn ratio(&self, value: f64, limit: f64) -> f64 {
        if matches!(self.comparison, Comparison::Less | Comparison::AtMost) { value / limit } else { limit / value }
    }
}

/// Empty for a rule on one transmitter.
#[derive(Debug, Clone, Default)]
pub(crate) struct GroupParts {
    pub source_givens: Vec<Given>,
    pub source_steps: Vec<usize>,
    /// The terms that the rule reads, each with the list that holds it for every radio.
    pub terms: Vec<(String, Symbol, usize)>,
    pub among: Option<Requirement>,
    pub pair_givens: Vec<Given>,
    /// Each step for a pair, with the list that holds it for every pair.
    pub pair_steps: Vec<(usize, usize)>,
}

#[derive(Debug, Clone)]
pub(crate) struct Output {
    pub field: String,
    pub unit: Option<Unit>,
    pub expr: Expr,
}

/// How an input is set free, so that it alone can be varied. Inputs are named by slot, and values are in base units.
#[derive(Debug, Clone)]
pub(crate) struct Solving {
    pub input: usize,
    pub now: Option<Expr>,
    pub without: Vec<usize>,
    pub holding: Vec<(usize, Expr)>,
    /// A step that the answer must keep at or under 1, though no verdict rests on it.
    pub cap: Option<usize>,
}

/// Where a rule's formula meets the limit of each tier. Distances are in the base unit.
#[derive(Debug, Clone)]
pub(crate) struct SafeDistances {
    /// The slot of the input whose choices are the tiers.
    pub tier: usize,
    pub distance: Expr,
    /// Where none is greater, they are left to the JSON.
    pub shown_over: f64,
}

/// A part of an antenna's beam.
#[derive(Debug, Clone)]
pub(crate) struct Region {
    pub title: String,
    pub value: Given,
    /// Where it begins and ends.
    pub extent: [Option<Given>; 2],
}
