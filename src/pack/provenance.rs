//! Which clauses of a pack are house rules, and which a reviewer has checked.
//!
//! A citation and a "verified" mark are claims about one exact content. So they are kept only while the clause has
//! the content that it has in a built-in file, and a review only while the clause has the content that was reviewed.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use super::band_sections::sections_of;
use super::bands;
use super::built_in::Edition;
use super::fingerprint::{canonical, of_record};
use super::format::PACK;
use super::load::{Depth, PackFile};
use crate::base::digest;
use crate::base::shape::{Purpose, Record, Shape};
use crate::base::yaml::Node;

/// What stands in place of the citation of a clause that a user has changed.
pub(crate) const HOUSE_RULE: &str = "House rule";

const BLOCK_SECTIONS: [&str; 3] = ["definitions", "rules", "group_rules"];
/// The keys of a rule or a definition that only lead to messages, or that are clauses of their own.
const NOT_IN_HEAD: [&str; 6] = ["steps", "given", "warnings", "refusals", "safe_distances", "report_in"];

static BUILT_IN: LazyLock<BuiltInClauses> = LazyLock::new(BuiltInClauses::of_all_editions);

/// A record that someone checked a clause against their own copy of its source.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub(crate) struct Review {
    pub by: String,
    pub date: String,
    pub document: String,
}

/// A rule, a definition, one of their steps, a technology's bands or a radio service.
#[derive(Debug, Clone, Default)]
pub(crate) struct Clause {
    /// The id; for a step, `ID.STEP`.
    pub name: String,
    /// The start of the hash of its content.
    pub content: String,
    /// Why it or a part of it could not be checked against a source.
    pub unverified: Vec<String>,
    pub review: Option<Review>,
    /// It is a changed copy of a built-in clause.
    pub is_house_rule: bool,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Provenance {
    clauses: HashMap<String, Clause>,
    /// The ids of the rules that no built-in file has.
    added_rules: HashSet<String>,
}

impl Provenance {
    /// Built-in packs have no house rules and no reviews, so their clauses are not examined.
    pub(super) fn of(files: &[PackFile]) -> Self {
        if files.iter().all(|file| file.is_built_in) {
            return Self::default();
        }
        let has_reviews = files.iter().any(|file| file.node.get("reviews").is_some());
        Self::of_chosen(files, |file| has_reviews || !file.has_built_in_text())
    }

    /// Every clause, in the order of their names.
    pub(crate) fn all_clauses(files: &[PackFile]) -> Vec<Clause> {
        let mut clauses: Vec<_> = Self::of_chosen(files, |_| true).clauses.into_values().collect();
        clauses.sort_by(|a, b| a.name.cmp(&b.name));
        clauses
    }

    fn of_chosen(files: &[PackFile], is_chosen: impl Fn(&PackFile) -> bool) -> Self {
        let reviews: Vec<_> = files.iter().flat_map(|file| file.node.items_of("reviews")).collect();
        let in_force = super::definitions(files);
        let mut provenance = Self::default();
        for file in files.iter().filter(|file| is_chosen(file)) {
            let is_edited = !file.has_built_in_text();
            let is_copy = is_edited && file.original().is_some();
            for block in blocks(&file.node) {
                if block.section != "definitions" || in_force.iter().any(|(_, node)| std::ptr::eq(node, block.node)) {
                    provenance.add_block(&block, &reviews, is_edited, is_copy);
                }
            }
            let with_bands = sections_of(file);
            for block in with_bands.iter().flat_map(|node| sections(node, &bands::SECTIONS)) {
                let clause = Clause::new(block.id, &block.whole(), block.node, &reviews);
                provenance.clauses.insert(clause.name.clone(), clause);
            }
        }
        provenance
    }

    fn add_block(&mut self, block: &Block<'_>, reviews: &[&Node], is_edited: bool, is_copy: bool) {
        let whole = Clause::new(block.id, &block.whole(), block.node, reviews);
        let has_known_id = is_edited && BUILT_IN.ids.contains(block.id);
        let has_known_cite = is_edited && block.cite().is_some_and(|cite| BUILT_IN.cites.contains(cite));
        let is_derived =
            has_known_id && (is_copy || has_known_cite) || has_known_cite && block.node.get("verified").is_some();
        // A renamed copy is compared with every built-in clause.
        let owner = if has_known_id { block.id } else { "" };
        let is_changed =
            |content: &str| is_derived && !BUILT_IN.contents.contains(&(owner.to_owned(), content.to_owned()));
        // A changed clause that cites another source, and was checked against it, is that source's rule.
        let stays_house_rule = |review: &Option<Review>| has_known_cite || block.cite().is_none() || review.is_none();
        for (name, node, content) in block.steps() {
            let own = Clause::new(&format!("{}.{name}", block.id), &content, node, reviews);
            let review = own.review.or_else(|| whole.review.clone());
            let is_filled_in = block.without_figures(name, node).is_some_and(|content| !is_changed(&content));
            let is_house_rule = is_changed(&content) && !is_filled_in && stays_house_rule(&review);
            self.clauses.insert(own.name.clone(), Clause { review, is_house_rule, ..own });
        }
        let is_house_rule =
            block.section != "definitions" && is_changed(&block.head()) && stays_house_rule(&whole.review);
        if is_edited && (!has_known_id || !is_derived) {
            self.added_rules.insert(block.id.to_owned());
        }
        self.clauses.insert(whole.name.clone(), Clause { is_house_rule, ..whole });
    }

    /// A step that is no clause of its own, such as a term of a sum, belongs to its rule.
    pub(super) fn clause(&self, id: &str, step: Option<&str>) -> Option<&Clause> {
        if self.clauses.is_empty() {
            return None;
        }
        step.and_then(|step| self.clauses.get(&format!("{id}.{step}"))).or_else(|| self.clauses.get(id))
    }

    pub(super) fn is_added(&self, id: &str) -> bool {
        self.added_rules.contains(id)
    }
}

impl super::Pack {
    pub(crate) fn has_reviews(&self) -> bool {
        self.provenance.clauses.values().any(|clause| clause.review.is_some())
    }
}

/// The citation of a house rule. It keeps the user's own citation, and never a built-in one.
pub(super) fn house_citation(cite: Option<&str>) -> String {
    let own = cite.map(str::trim).filter(|cite| !cite.is_empty() && !BUILT_IN.cites.contains(*cite));
    own.map_or(HOUSE_RULE.to_owned(), |cite| format!("{HOUSE_RULE} ({cite})"))
}

impl Clause {
    fn new(name: &str, content: &str, node: &Node, reviews: &[&Node]) -> Self {
        let content = digest::short(&digest::of(content)).to_owned();
        let text = |node: &Node, key| node.text_of(key).unwrap_or_default();
        let review = reviews.iter().find(|it| text(it, "clause") == name && text(it, "content") == content);
        let review =
            review.map(|it| Review { by: text(it, "by"), date: text(it, "date"), document: text(it, "document") });
        let mut unverified = Vec::new();
        gather_unverified(node, &mut unverified);
        Self { name: name.to_owned(), content, unverified, review, is_house_rule: false }
    }
}

fn gather_unverified(node: &Node, reasons: &mut Vec<String>) {
    reasons.extend(node.text_of("unverified").filter(|reason| !reason.is_empty() && !reasons.contains(reason)));
    let inner = node.entries().iter().filter(|(key, _)| key.text() != "examples");
    inner.for_each(|(_, inner)| gather_unverified(inner, reasons));
}

/// An entry of one of a file's sections.
struct Block<'n> {
    section: &'static str,
    record: &'static Record,
    id: &'n str,
    node: &'n Node,
}

fn blocks(file: &Node) -> Vec<Block<'_>> {
    sections(file, &BLOCK_SECTIONS)
}

fn sections<'n>(file: &'n Node, names: &[&'static str]) -> Vec<Block<'n>> {
    let of_section = |&section: &&'static str| {
        let Shape::Map(Shape::Record(record)) = PACK.key(section)?.shape else { return None };
        Some(file.entries_of(section).iter().map(move |(id, node)| Block { section, record, id: id.text(), node }))
    };
    names.iter().filter_map(of_section).flatten().collect()
}

impl Block<'_> {
    fn cite(&self) -> Option<&str> {
        self.node.get("cite").map(|cite| cite.text().trim())
    }

    fn whole(&self) -> String {
        of_record(self.record, self.node, Purpose::Result, &[])
    }

    /// The range and the test of a rule.
    fn head(&self) -> String {
        self.with_symbols(of_record(self.record, self.node, Purpose::Result, &NOT_IN_HEAD))
    }

    /// The name, the node and the content of each step.
    fn steps(&self) -> Vec<(&str, &Node, String)> {
        let steps = self.node.entries_of("steps").iter();
        steps.map(|(name, node)| (name.text(), node, self.step_content(name.text(), node))).collect()
    }

    fn step_content(&self, name: &str, node: &Node) -> String {
        let Some(Shape::Map(shape)) = self.record.key("steps").map(|key| &key.shape) else { return String::new() };
        format!("{name}={}", self.with_symbols(canonical(shape, "", node, Purpose::Result)))
    }

    /// The content of a lookup without its figures. A built-in table that is empty is there to be filled in.
    fn without_figures(&self, name: &str, node: &Node) -> Option<String> {
        let mut json = node.get("lookup").map(|_| node.to_json())?;
        json["lookup"].as_object_mut()?.remove("values");
        json["lookup"].get_mut("columns").and_then(|columns| columns.as_object_mut()?.remove("at"));
        Some(self.step_content(name, &Node::from_json(&json, &node.place)))
    }

    /// A content, followed by the meanings of the symbols that it uses.
    fn with_symbols(&self, content: String) -> String {
        let words: HashSet<_> = content.split([' ', '\'']).collect();
        let used = self.node.entries_of("given").iter().filter(|(name, _)| words.contains(name.text()));
        let mut meanings: Vec<_> = used
            .map(|(name, node)| format!("{}:{}", name.text(), canonical(&Shape::Text, "", node, Purpose::Result)))
            .collect();
        meanings.sort();
        format!("{content}{}", meanings.concat())
    }
}

#[derive(Default)]
struct BuiltInClauses {
    ids: HashSet<String>,
    cites: HashSet<String>,
    /// Each content twice: with the id of its rule or definition, and with an empty id.
    contents: HashSet<(String, String)>,
}

impl BuiltInClauses {
    fn of_all_editions() -> Self {
        let mut all = Self::default();
        for edition in Edition::CURRENT.and_earlier() {
            let files = edition.files().into_iter().filter_map(|(path, _)| edition.file(&path, Depth::RULES));
            files.for_each(|file| blocks(&file.node).iter().for_each(|block| all.add(block)));
        }
        all
    }

    fn add(&mut self, block: &Block<'_>) {
        self.ids.insert(block.id.to_owned());
        self.cites.extend(block.cite().map(str::to_owned));
        let steps = block.steps();
        let empty =
            steps.iter().filter(|(_, node, _)| node.get("lookup").is_some_and(|it| it.entries_of("values").is_empty()));
        let to_fill_in: Vec<_> = empty.filter_map(|(name, node, _)| block.without_figures(name, node)).collect();
        for content in steps.into_iter().map(|(.., content)| content).chain(to_fill_in).chain([block.head()]) {
            self.contents.extend([(block.id.to_owned(), content.clone()), (String::new(), content)]);
        }
    }
}
