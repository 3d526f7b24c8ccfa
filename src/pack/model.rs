//! A compiled pack.

use std::collections::BTreeMap;

use super::auditing::Auditing;
use super::columns::{BandName, Columns};
use super::input::{Input, Setup};
use super::load::{Origin, PackFile};
use super::superseded::Superseded;
use super::verdict::Verdict;
use crate::base::date::Date;
use crate::base::error::{Place, Problem};
use crate::base::suggestion::unknown;
use crate::base::yaml::Node;
use crate::expr::{Comparison, Expr, Interval, Marks, Program, Symbol, Term};
use crate::quantity::{Unit, Units};

/// A set of rules, checked and compiled. Get one from a [`Catalog`](super::Catalog).
#[derive(Debug, Clone, Default)]
pub struct Pack {
    pub(crate) id: String,
    pub(crate) aliases: Vec<String>,
    pub(crate) version: String,
    pub(crate) title: String,
    pub(crate) summary: String,
    pub(crate) effective_from: Option<Date>,
    pub(crate) effective_until: Option<Date>,
    pub(crate) sha256: String,
    pub(crate) origin: Origin,
    pub(crate) superseded: Option<Superseded>,
    /// The pack's own file, then those that it includes.
    pub(crate) files: Vec<PackFile>,
    pub(crate) units: Units,
    pub(crate) inputs: Vec<Input>,
    pub(crate) defaults: Setup,
    pub(crate) program: Program,
    /// What a reader needs to know of each step of the program, by slot.
    pub(crate) steps: Vec<Step>,
    pub(crate) rows: Vec<Row>,
    pub(crate) outputs: Vec<Output>,
    pub(crate) solving: Vec<Solving>,
    pub(crate) columns: Columns,
    pub(crate) band_names: Vec<BandName>,
    pub(crate) auditing: Auditing,
    pub(crate) definitions: Vec<Block>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) group_rules: Vec<Rule>,
    pub(crate) unverified: Vec<(Marks, String)>,
    /// Only ever true of a draft, whose steps must then not be run.
    pub(crate) has_cycle: bool,
    /// By dimension, every constant that a condition holds a quantity against, in base units and in order.
    pub(crate) edges: BTreeMap<String, Vec<f64>>,
}

impl Pack {
    /// The pack's id, such as the one that `--rules` takes.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The version that the pack declares.
    pub fn version(&self) -> &str {
        &self.version
    }

    /// The SHA-256 of the pack and all that it includes, in hexadecimal. Line ends and encoding do not change it.
    pub fn sha256(&self) -> &str {
        &self.sha256
    }

    pub(crate) fn input(&self, name: &str) -> Option<&Input> {
        self.inputs.iter().find(|input| input.name == name)
    }

    /// The paths of the files that it was read from.
    pub(crate) fn paths(&self) -> impl Iterator<Item = std::path::PathBuf> {
        self.files.iter().filter(|file| !file.is_built_in).map(|file| file.source.name.clone().into())
    }

    /// For each pack, the shortest name that tells it from the others.
    pub(crate) fn labels(packs: &[&Self]) -> Vec<String> {
        let names = |pack: &Self| {
            let short = pack.aliases.first().unwrap_or(&pack.id);
            let origin = if pack.origin == Origin::BuiltIn { "built-in" } else { "edited" };
            let versioned = format!("{short}@{}", pack.version);
            [short.clone(), versioned, format!("{short} ({origin})"), format!("{short} ({})", &pack.sha256[..6])]
        };
        let label = |pack: &&Self| {
            let is_unique = |name: &String| packs.iter().filter(|other| names(other).contains(name)).count() == 1;
            names(pack).into_iter().find(is_unique).unwrap_or_else(|| pack.id.clone())
        };
        packs.iter().map(label).collect()
    }

    /// An input that a command cannot do without.
    pub(crate) fn needed_input(&self, name: &str) -> Result<&Input, Problem> {
        self.input(name).filter(|input| input.quantity().is_some() && input.list.is_none()).ok_or_else(|| {
            let single = self.inputs.iter().filter(|input| input.quantity().is_some() && input.list.is_none());
            unknown("input", name, single.map(|input| &input.name)).about(&self.id)
        })
    }

    pub(crate) fn searched_input(&self) -> Option<&Input> {
        self.inputs.iter().find(|input| input.is_searched())
    }

    pub(crate) fn edges_of(&self, input: &Input) -> &[f64] {
        input.unit().and_then(|unit| self.edges.get(&unit.dimension)).map_or(&[], Vec::as_slice)
    }

    /// All that an input or a step can be.
    pub(crate) fn domain(&self, source: &Expr) -> Interval {
        let Expr::Input(slot) = source else { return Interval::ALL };
        self.inputs.get(*slot).and_then(Input::quantity).map_or(Interval::ALL, |quantity| Interval {
            low: quantity.above.or(quantity.at_least).unwrap_or(f64::MIN),
            high: quantity.at_most.unwrap_or(f64::MAX),
            has_low: quantity.above.is_none(),
            has_high: true,
        })
    }

    pub(crate) fn all_rules(&self) -> impl Iterator<Item = &Rule> {
        self.rules.iter().chain(&self.group_rules)
    }

    pub(crate) fn blocks(&self) -> impl Iterator<Item = &Block> {
        self.definitions.iter().chain(self.all_rules().map(|rule| &rule.block))
    }
}

/// A formula or a condition as it was written.
#[derive(Debug, Clone)]
pub(crate) struct Formula {
    pub text: String,
    pub uses: Vec<(String, Symbol)>,
}

#[derive(Debug, Clone)]
pub(crate) struct Step {
    pub name: String,
    pub place: Place,
    pub title: Option<String>,
    pub unit: Option<Unit>,
    pub cite: Option<String>,
    pub notes: Vec<String>,
    pub unverified: Option<String>,
    pub is_for_information: bool,
    /// Empty for the steps that the compiler adds to hold conditions and tests.
    pub rows: Vec<usize>,
}

/// One formula of a step, with the conditions that lead to it.
#[derive(Debug, Clone)]
pub(crate) struct Row {
    pub place: Place,
    pub conditions: Vec<Formula>,
    pub formula: Formula,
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
}

/// `f: frequency in GHz`.
#[derive(Debug, Clone)]
pub(crate) struct Given {
    pub name: String,
    pub source: String,
    pub symbol: Symbol,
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
    pub givens: Vec<Given>,
    pub steps: Vec<usize>,
    pub warnings: Vec<Notice>,
    pub refusals: Vec<Notice>,
    pub advice: Vec<Notice>,
    pub examples: Vec<Node>,
}

/// A warning, a refusal or a piece of advice.
#[derive(Debug, Clone)]
pub(crate) struct Notice {
    /// The step that holds its condition, and the condition's text.
    pub when: Option<(usize, String)>,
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
}

#[derive(Debug, Clone)]
pub(crate) struct Rule {
    pub block: Block,
    pub grants: Option<Verdict>,
    pub otherwise: Verdict,
    pub overrides: bool,
    pub requirements: Vec<Requirement>,
    pub test: Formula,
    pub comparison: Comparison,
    /// Of the value and the limit.
    pub unit: Option<Unit>,
    pub applies_step: usize,
    pub value_step: usize,
    pub limit_step: usize,
    pub beside_step: Option<usize>,
    pub group: GroupParts,
}

impl Rule {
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
    pub source: String,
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
}
