//! A compiled pack.

use std::collections::{BTreeMap, HashSet};
use std::sync::{Arc, OnceLock};

use super::auditing::Auditing;
use super::bands::Bands;
use super::caveat::Caveat;
use super::columns::{BandName, Columns};
use super::fingerprint;
use super::input::{Input, Per, Role, Setup};
use super::load::{Origin, PackFile};
use super::parts::{Block, Formula, Given, GroupParts, Output, Region, Row, Rule, Solving, Step};
use super::provenance::Provenance;
use super::release::Release;
use super::standing::Standing;
use crate::base::date::Date;
use crate::base::error::Problem;
use crate::base::suggestion::unknown;
use crate::expr::{Expr, Interval, Marks, Program};
use crate::quantity::Units;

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
    /// Calculated when it is first asked for.
    pub(crate) rules_sha256: OnceLock<String>,
    pub(crate) origin: Origin,
    pub(crate) standing: Standing,
    /// The release that it was loaded from, if it was not edited since.
    pub(crate) release: Option<Arc<Release>>,
    pub(crate) provenance: Provenance,
    /// Why it lacks the corrections of the current built-in files.
    pub(crate) superseded: Option<Caveat>,
    pub(crate) caveats: Vec<Caveat>,
    /// Counted when it is first asked for.
    pub(crate) failing_examples: OnceLock<usize>,
    /// Examples of a rule or an input that their file does not have.
    pub(crate) stray_examples: Vec<Problem>,
    /// Keys that stand where they mean nothing, for `lint`.
    pub(crate) idle_keys: Vec<Problem>,
    /// By key under `device`, its label.
    pub(crate) identifiers: BTreeMap<String, String>,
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
    pub(crate) exhibit_columns: Vec<Given>,
    /// Of exhibits, by their keys.
    pub(crate) sentences: BTreeMap<String, String>,
    pub(crate) solving: Vec<Solving>,
    pub(crate) columns: Columns,
    pub(crate) band_names: Vec<BandName>,
    pub(crate) bands: OnceLock<Bands>,
    /// The parts of an antenna's beam, for exhibits; and the limits that each is held against.
    pub(crate) regions: (Vec<Region>, Vec<Given>),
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

    /// The SHA-256 of only what can change a result, in hexadecimal. The version, comments, wording, citations,
    /// examples and reading vocabulary do not change it.
    pub fn rules_sha256(&self) -> &str {
        self.rules_sha256.get_or_init(|| fingerprint::of_rules(&self.files))
    }

    pub(crate) fn input(&self, name: &str) -> Option<&Input> {
        self.inputs.iter().find(|input| input.name == name)
    }

    /// With the files of their examples.
    pub(crate) fn all_files(&self) -> impl Iterator<Item = &PackFile> {
        self.files.iter().flat_map(|file| [Some(file), file.examples.as_deref()]).flatten()
    }

    /// The input that is declared to have a role; or else the one of that name, or the first of that dimension.
    pub(crate) fn role(&self, role: Role) -> Result<&Input, Problem> {
        let fitting = || self.inputs.iter().filter(|input| role.fits(input));
        let declared = fitting().find(|input| input.role == Some(role));
        let needed = || fitting().find(|input| !input.is_optional && input.per == Per::Transmitter);
        declared.or_else(|| fitting().find(|input| input.name == role.name())).or_else(needed).ok_or_else(|| {
            Problem::new(
                format!("{} has no input for the {}", self.id, role.name()),
                format!("give one `role: {}`", role.name()),
            )
        })
    }

    /// The paths of the files that it was read from.
    pub(crate) fn paths(&self) -> impl Iterator<Item = std::path::PathBuf> {
        self.all_files().filter_map(|file| file.on_disk.clone())
    }

    /// For each pack, the shortest name that tells it from the others.
    pub(crate) fn labels(packs: &[&Self]) -> Vec<String> {
        Self::labels_with(packs, Self::version_label)
    }

    /// The same for the names of fields. Scripts rely on those, so a version is marked only if its number alone would
    /// name other rules.
    pub(crate) fn field_labels(packs: &[&Self]) -> Vec<String> {
        Self::labels_with(packs, |pack| match pack.standing {
            Standing::Edited { has_released_number: true } => pack.version_label(),
            _ => pack.version.clone(),
        })
    }

    fn labels_with(packs: &[&Self], version: fn(&Self) -> String) -> Vec<String> {
        let names = |pack: &Self| {
            let short = pack.aliases.first().unwrap_or(&pack.id);
            let origin = match pack.origin {
                Origin::BuiltIn => "built-in",
                Origin::Release => "release",
                Origin::User | Origin::ReplacesBuiltIn => "edited",
            };
            let versioned = format!("{short}@{}", version(pack));
            [short.clone(), versioned, format!("{short} ({origin})"), format!("{short} ({})", &pack.sha256[..6])]
        };
        // Two packs with one number are told apart by their origin.
        let has_twin =
            |pack: &Self| packs.iter().filter(|it| it.id == pack.id && it.version == pack.version).count() > 1;
        let label = |pack: &&Self| {
            let is_unique = |name: &String| packs.iter().filter(|other| names(other).contains(name)).count() == 1;
            names(pack)
                .into_iter()
                .filter(|name| !name.contains('@') || !has_twin(pack))
                .find(is_unique)
                .unwrap_or_else(|| pack.id.clone())
        };
        packs.iter().map(label).collect()
    }

    /// An input that a command cannot do without.
    pub(crate) fn needed_input(&self, name: &str) -> Result<&Input, Problem> {
        let by_role = || self.role(Role::named(name)?).ok();
        self.input(name).or_else(by_role).filter(|input| input.quantity().is_some() && input.list.is_none()).ok_or_else(
            || {
                let single = self.inputs.iter().filter(|input| input.quantity().is_some() && input.list.is_none());
                unknown("input", name, single.map(|input| &input.name)).about(&self.id)
            },
        )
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

    /// These steps, and all that they read.
    pub(crate) fn steps_under(&self, mut to_visit: Vec<usize>) -> HashSet<usize> {
        let mut found = HashSet::new();
        while let Some(step) = to_visit.pop() {
            if found.insert(step) {
                to_visit.extend(self.program.steps[step].steps_read());
            }
        }
        found
    }

    /// The rules that read a lookup table that has not been filled in. No example can reach them.
    pub(crate) fn rules_awaiting_table(&self) -> impl Iterator<Item = &Block> {
        let reads_empty_table = |rule: &&Rule| {
            let steps = self.steps_under(vec![rule.applies_step, rule.value_step, rule.limit_step]);
            steps.into_iter().any(|step| self.steps[step].lookup.as_ref().is_some_and(|lookup| lookup.is_empty()))
        };
        self.rules.iter().filter(reads_empty_table).map(|rule| &rule.block)
    }

    /// The steps that a user has changed, and that the test of a rule reads.
    pub(crate) fn house_steps_under(&self, rule: &Rule) -> Vec<usize> {
        let mut steps = Vec::from_iter(self.steps_under(vec![rule.value_step, rule.limit_step]));
        steps.retain(|&step| self.steps[step].is_house_rule);
        steps.sort_unstable();
        steps
    }

    /// The steps that a verdict can rest on.
    pub(crate) fn deciding_steps(&self) -> HashSet<usize> {
        let of_rule = |rule: &Rule| {
            let GroupParts { terms, among, pair_steps, .. } = &rule.group;
            let terms = terms.iter().flat_map(|(_, symbol, _)| symbol.expr.steps_read());
            let pairs = pair_steps.iter().map(|&(step, _)| step).chain(among.as_ref().map(|among| among.step));
            terms.chain(pairs).chain([rule.applies_step, rule.value_step, rule.limit_step]).collect::<Vec<_>>()
        };
        self.steps_under(self.all_rules().flat_map(of_rule).collect())
    }

    /// Every condition, of rules, rows and messages.
    pub(crate) fn conditions(&self) -> impl Iterator<Item = &Formula> {
        let requirements = self.all_rules().flat_map(|rule| rule.requirements.iter().chain(&rule.group.among));
        let notices = self.blocks().flat_map(Block::notices).filter_map(|notice| Some(&notice.when.as_ref()?.1));
        requirements.map(|it| &it.condition).chain(self.rows.iter().flat_map(|row| &row.conditions)).chain(notices)
    }

    /// The rule that is at this place among `blocks`, if a rule is.
    pub(crate) fn rule_at(&self, block: usize) -> Option<&Rule> {
        self.all_rules().nth(block.checked_sub(self.definitions.len())?)
    }

    pub(crate) fn blocks(&self) -> impl Iterator<Item = &Block> {
        self.definitions.iter().chain(self.all_rules().map(|rule| &rule.block))
    }
}
