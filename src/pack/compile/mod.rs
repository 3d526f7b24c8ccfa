//! Turns a pack's files into a program, and finds every problem that it can in one run.

mod auditing;
mod block;
mod columns;
mod cycles;
mod group;
mod inputs;
mod lookup;
mod naming;
mod results;
mod rule;
mod scope;
mod solving;
mod step;
mod table;

use std::collections::HashMap;
use std::sync::Arc;

use self::rule::RuleSlots;
use self::scope::Global;
use super::bands::{self, Bands};
use super::load::{self, PackFile};
use super::{Pack, Provenance, Review, Step, Version};
use crate::base::date::Date;
use crate::base::error::{Error, Place, Problem, Result, Source};
use crate::base::number;
use crate::base::suggestion::unknown;
use crate::base::text::quoted;
use crate::base::yaml::Node;
use crate::expr::{Expr, Marks};

#[derive(Default)]
struct Compiler {
    pack: Pack,
    problems: Vec<Problem>,
    /// Inputs, parameters and the steps of definitions.
    globals: HashMap<String, Global>,
    rule_slots: HashMap<String, RuleSlots>,
    /// The examples that stand in a file of their own, by the file and the id that they are about.
    examples: HashMap<(String, String), Vec<Node>>,
    sources: Vec<Arc<Source>>,
}

impl Pack {
    pub(crate) fn compile(files: Vec<PackFile>) -> Result<Self> {
        let (pack, problems) = Self::draft(files);
        Error::if_any(problems).map(|()| pack)
    }

    /// The pack as far as it compiles, with its problems. It is for `lint` alone.
    pub(super) fn draft(files: Vec<PackFile>) -> (Self, Vec<Problem>) {
        let mut compiler = Compiler { problems: load::check_shapes(&files), ..Compiler::default() };
        compiler.sources = files.iter().map(|file| file.source.clone()).collect();
        compiler.pack.provenance = Provenance::of(&files);
        compiler.header(&files[0].node);
        files.iter().for_each(|file| compiler.gather_examples(file, &files));
        // What is included comes first, except for rules, where a pack's own decide first.
        let entries = |key| files.iter().rev().flat_map(move |file| file.node.entries_of(key));
        let rules = |key| files.iter().flat_map(move |file| file.node.entries_of(key));
        entries("units").for_each(|(symbol, node)| compiler.unit(symbol, node));
        compiler.inputs(entries("inputs"), entries("parameters"), &entries("vocabulary").collect::<Vec<_>>());
        entries("assumes").for_each(|(name, value)| compiler.assume(name, value));
        let in_force = load::definitions(&files);
        compiler.check_ids(in_force.iter().copied().chain(rules("rules")).chain(rules("group_rules")));

        let definitions: Vec<_> =
            in_force.into_iter().map(|entry| (entry, compiler.declare_definition(entry))).collect();
        let declared: Vec<_> = rules("rules").map(|entry| (entry, compiler.declare_rule(entry))).collect();
        for ((id, node), scope) in declared {
            let rule = compiler.single_rule(id, node, scope);
            compiler.pack.rules.extend(rule);
        }
        for ((id, node), mut scope) in definitions {
            let block = compiler.definition(id, node, &mut scope);
            compiler.pack.definitions.push(block);
        }
        for (id, node) in rules("group_rules") {
            let rule = compiler.group_rule(id, node);
            compiler.pack.group_rules.extend(rule);
        }
        entries("outputs").for_each(|(field, node)| compiler.output(field, node));
        for node in files.iter().rev().filter_map(|file| file.node.get("exhibit")).flat_map(|it| it.items_of("columns"))
        {
            compiler.exhibit_column(node);
        }
        files.iter().filter_map(|file| file.node.get("exhibit")?.get("regions")).for_each(|it| compiler.regions(it));
        rules("rules").chain(rules("group_rules")).for_each(|(id, node)| compiler.borrow_citation(id, node));
        entries("solving").for_each(|(input, node)| compiler.solving(input, node));
        entries("columns").for_each(|(key, node)| compiler.columns(key, node));
        entries("audit").for_each(|(key, node)| compiler.auditing(key, node));
        compiler.finish(files)
    }
}

impl Compiler {
    /// The value, or nothing with the problem noted.
    fn ok<T>(&mut self, result: Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.problems.push(problem)).ok()
    }

    fn header(&mut self, root: &Node) {
        for key in ["id", "version"].into_iter().filter(|key| root.get(key).is_none()) {
            let mend = "a pack needs an `id` and a `version`; a file without them can only be included";
            self.problems.push(root.problem(format!("the pack has no `{key}`"), mend));
        }
        root.items_of("id").iter().chain(root.items_of("aliases")).for_each(|id| self.check_id(id));
        root.get("version").and_then(|version| self.ok(Version::read(version)));
        let mut date = |key| {
            let node = root.get("effective")?.get(key)?;
            self.ok(Date::read(node.text()).map_err(|problem| problem.at(&node.place)))
        };
        (self.pack.effective_from, self.pack.effective_until) = (date("from"), date("until"));
        let text = |key| root.text_of(key).unwrap_or_default();
        (self.pack.id, self.pack.version) = (text("id"), text("version"));
        self.pack.aliases = root.items_of("aliases").iter().map(|alias| alias.text().to_owned()).collect();
        (self.pack.title, self.pack.summary) = (root.text_of("title").unwrap_or_else(|| text("id")), text("summary"));
    }

    /// A file may also have examples for a rule of another file, whose result depends on the pack that includes it.
    fn gather_examples(&mut self, file: &PackFile, all: &[PackFile]) {
        const SECTIONS: [&str; 5] = ["inputs", "parameters", "definitions", "rules", "group_rules"];
        fn ids(file: &PackFile) -> impl Iterator<Item = &str> {
            SECTIONS.iter().flat_map(|key| file.node.entries_of(key)).map(|(id, _)| id.text())
        }
        let beside = file.examples.iter().flat_map(|examples| examples.node.entries_of("examples"));
        for (id, examples) in file.node.entries_of("examples").iter().chain(beside) {
            let owner = [file].into_iter().chain(all).find(|file| ids(file).any(|own| own == id.text()));
            if owner.is_none() {
                let problem = unknown("rule, definition or input", id.text(), ids(file));
                self.pack.stray_examples.push(problem.about(&file.path).at(&id.place));
            }
            let key = (owner.unwrap_or(file).node.place.file().to_owned(), id.text().to_owned());
            self.examples.entry(key).or_default().extend_from_slice(examples.items());
        }
    }

    fn examples_of(&mut self, id: &Node, node: &Node) -> Vec<Node> {
        let beside = self.examples.remove(&(id.place.file().to_owned(), id.text().to_owned()));
        [node.items_of("examples"), &beside.unwrap_or_default()].concat()
    }

    fn check_id(&mut self, id: &Node) {
        if id.text().is_empty() || !id.text().chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c)) {
            let cause = format!("{} cannot be an id", quoted(id.text()));
            self.problems.push(id.problem(cause, "use letters, digits and hyphens"));
        }
    }

    fn check_ids<'a>(&mut self, blocks: impl Iterator<Item = &'a (Node, Node)>) {
        let mut seen = HashMap::new();
        for (id, _) in blocks {
            self.check_id(id);
            if let Some(first) = seen.insert(id.text(), &id.place) {
                self.problems.push(
                    id.problem(format!("{} is also defined at {first}", quoted(id.text())), "rename one of them"),
                );
            }
        }
    }

    /// A new slot in the program.
    fn add_step(&mut self, name: &str, place: &Place, expr: Expr) -> usize {
        self.pack.steps.push(Step {
            name: name.to_owned(),
            place: place.clone(),
            title: None,
            naming: Arc::default(),
            unit: None,
            cite: None,
            notes: Vec::new(),
            unverified: None,
            review: None,
            is_house_rule: false,
            is_for_information: false,
            is_table: false,
            lookup: None,
            on_edge: None,
            rows: Vec::new(),
        });
        self.pack.program.steps.push(expr);
        self.pack.steps.len() - 1
    }

    fn add_list(&mut self) -> usize {
        self.pack.defaults.inputs.lists.push(Vec::new());
        self.pack.defaults.inputs.lists.len() - 1
    }

    /// The review of a rule or a definition, or of one of its steps.
    fn review_of(&self, id: &str, step: Option<&str>) -> Option<Review> {
        self.pack.provenance.clause(id, step)?.review.clone()
    }

    fn is_house_rule(&self, id: &str, step: Option<&str>) -> bool {
        self.pack.provenance.clause(id, step).is_some_and(|clause| clause.is_house_rule)
    }

    /// The mark that values resting on `node` carry, if it says that it is unverified and nobody has reviewed it.
    fn unverified_mark(&mut self, node: &Node, is_reviewed: bool) -> Marks {
        let Some(reason) = node.text_of("unverified").filter(|_| !is_reviewed) else { return Marks::CLEAR };
        if let Some((marks, _)) = self.pack.unverified.iter().find(|(_, known)| *known == reason) {
            return *marks;
        }
        let marks = Marks::unverified_clause(self.pack.unverified.len());
        self.pack.unverified.push((marks, reason));
        marks
    }

    fn finish(mut self, files: Vec<PackFile>) -> (Pack, Vec<Problem>) {
        self.refuse_unread_periods();
        let cycle = cycles::check(&self.pack);
        self.pack.has_cycle = cycle.is_some();
        self.problems.extend(cycle);
        if self.pack.rules.is_empty() && self.problems.is_empty() {
            self.problems
                .push(files[0].node.problem("the pack has no rules", "add `rules`, or include a file that has some"));
        }
        for edges in self.pack.edges.values_mut() {
            edges.sort_by(f64::total_cmp);
            edges.dedup_by(|a, b| number::equal(*a, *b));
        }
        let pack = Pack { sha256: load::sha256(&files), files, ..self.pack };
        let has_bands = |file: &PackFile| bands::SECTIONS.iter().any(|key| file.node.get(key).is_some());
        if self.problems.is_empty() && pack.files.iter().any(|file| !file.is_built_in && has_bands(file)) {
            self.problems.extend(Bands::of(&pack).err());
        }
        (pack, self.problems)
    }
}

fn notes(node: &Node) -> Vec<String> {
    node.items_of("note").iter().map(|note| note.text().trim().to_owned()).collect()
}
