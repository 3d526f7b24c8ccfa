//! The small changes that can be made to a pack's numbers and comparisons.

use std::ops::Range;

use crate::base::error::Place;
use crate::base::number;
use crate::base::yaml::{Content, Node};
use crate::expr::{Lexeme, lexemes};
use crate::pack::{Pack, PackFile};

/// How far a number is moved, up and then down.
const NUDGE: f64 = 0.001;
const FORMULA_KEYS: [&str; 9] = ["formula", "applies", "when", "test", "cap", "among", "default", "plus", "times"];

const LOOKUP_WORDS: [(&str, &str); 2] = [("linear", "previous"), ("nearest", "none")];

/// One number or comparison in a formula.
#[derive(Clone)]
pub(super) struct Site<'p> {
    pub node: &'p Node,
    range: Range<usize>,
    /// The id of the definition or rule that it is in.
    pub block: &'p str,
    /// The table, if this is in the range of one of its rows.
    table: Option<&'p Node>,
    pub kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Formula,
    /// It says what an input may be, or which end of a range counts.
    InputRange,
    /// A figure of a lookup table, or a word that says how the table is read.
    Lookup,
}

type Edit<'p> = (&'p Node, Range<usize>, String);

impl<'p> Site<'p> {
    pub fn all(pack: &'p Pack) -> Vec<Self> {
        let mut sites = Vec::new();
        for file in &pack.files {
            for section in ["units", "inputs", "parameters", "definitions", "rules", "group_rules"] {
                for (id, node) in file.node.entries_of(section) {
                    gather(node, false, id.text(), &mut sites);
                }
            }
        }
        let waiting: Vec<_> = pack.rules_awaiting_table().collect();
        sites.retain(|site| waiting.iter().all(|block| block.id != site.block));
        sites
    }

    fn within(node: &'p Node, block: &'p str, table: Option<&'p Node>) -> impl Iterator<Item = Self> {
        let sites = lexemes(node.text())
            .into_iter()
            .filter(|(kind, range)| *kind == Lexeme::Number || opposite(&node.text()[range.clone()]).is_some())
            // The function `highest` is no choice of an end.
            .filter(|(kind, range)| *kind != Lexeme::Name || range.len() == node.text().len());
        sites.map(move |(_, range)| Self { node, range, block, table, kind: Kind::Formula })
    }

    pub fn text(&self) -> &'p str {
        &self.node.text()[self.range.clone()]
    }

    pub fn place(&self) -> &'p Place {
        &self.node.place
    }

    /// Each change to make. Of the spellings of one change, the first that loads is used.
    pub fn changes(&self) -> Vec<Vec<String>> {
        let Ok(number) = self.text().parse::<f64>() else {
            let other =
                if self.kind == Kind::Lookup { other_in(&LOOKUP_WORDS, self.text()) } else { opposite(self.text()) };
            return other.map(|sign| vec![sign.to_owned()]).into_iter().collect();
        };
        let nudge = if number == 0.0 { NUDGE } else { number * NUDGE };
        // Where only a whole number will do, as for the decimals of `round`, it moves by one.
        let is_in_call = self.node.text()[..self.range.start].trim_end().ends_with(',');
        let spellings = |sign: f64| {
            let moved = [number + sign * nudge].into_iter().chain(is_in_call.then_some(number + sign));
            moved.map(number::exact).collect()
        };
        vec![spellings(1.0), spellings(-1.0)]
    }

    /// The formula as it reads with the change.
    pub fn changed_text(&self, new: &str) -> String {
        let mut text = self.node.text().to_owned();
        text.replace_range(self.range.clone(), new);
        text
    }

    /// The pack with the change. Where a row's edge cannot move alone, the row beside it moves too.
    pub fn applied(&self, new: &str, pack: &Pack) -> Option<Pack> {
        let own = (self.node, self.range.clone(), new.to_owned());
        let compile = |edits: &[Edit<'_>]| {
            let edited = |file: &PackFile| PackFile { node: edited(&file.node, edits), examples: None, ..file.clone() };
            Pack::compile(pack.files.iter().map(edited).collect()).ok()
        };
        compile(std::slice::from_ref(&own)).or_else(|| compile(&[own, self.twin(new)?]))
    }

    /// The same change to the same edge in the next row.
    fn twin(&self, new: &str) -> Option<Edit<'p>> {
        let keys = self.table?.entries().iter().map(|(key, _)| key).filter(|key| !std::ptr::eq(*key, self.node));
        let mut others = keys.flat_map(|key| Self::within(key, self.block, None));
        let is_sign = |site: &Self| opposite(site.text()).is_some();
        let twin = others.find(|other| is_sign(other) == is_sign(self) && other.edge() == self.edge())?;
        Some((twin.node, twin.range.clone(), opposite(twin.text()).unwrap_or(new).to_owned()))
    }

    /// The number itself, or the one next to the comparison.
    fn edge(&self) -> Option<f64> {
        let (before, after) = (&self.node.text()[..self.range.start], &self.node.text()[self.range.end..]);
        let words = [Some(self.text()), before.split_whitespace().last(), after.split_whitespace().next()];
        words.into_iter().flatten().find_map(|word| word.parse().ok())
    }
}

fn opposite(sign: &str) -> Option<&'static str> {
    other_in(&[("<", "<="), (">", ">="), ("==", "!="), ("highest", "lowest")], sign)
}

fn other_in(pairs: &[(&'static str, &'static str)], word: &str) -> Option<&'static str> {
    pairs.iter().find_map(|&(a, b)| (word == a).then_some(b).or((word == b).then_some(a)))
}

fn gather_lookup<'p>(node: &'p Node, block: &'p str, sites: &mut Vec<Site<'p>>) {
    let rows = node.entries_of("values");
    let axes = ["rows", "columns"].into_iter().filter_map(|key| node.get(key)).filter(|_| !rows.is_empty());
    let figures = rows.iter().flat_map(|(key, cells)| [key].into_iter().chain(cells.items()));
    let figures =
        figures.chain(axes.clone().flat_map(|axis| axis.items_of("at"))).flat_map(|it| Site::within(it, block, None));
    let words = axes.flat_map(|axis| [axis.get("between"), axis.get("outside")]).flatten();
    let words = words.map(|node| Site { node, range: 0..node.text().len(), block, table: None, kind: Kind::Lookup });
    sites.extend(figures.map(|site| Site { kind: Kind::Lookup, ..site }).chain(words));
}

fn gather<'p>(node: &'p Node, is_formula: bool, block: &'p str, sites: &mut Vec<Site<'p>>) {
    match &node.content {
        Content::Text(_) if is_formula => sites.extend(Site::within(node, block, None)),
        Content::List(items) => items.iter().for_each(|item| gather(item, is_formula, block, sites)),
        Content::Map(entries) => {
            for (key, value) in entries {
                match key.text() {
                    "examples" | "given" => {}
                    "lookup" => gather_lookup(value, block, sites),
                    "worst" | "above" | "at_least" | "at_most" => {
                        sites.extend(
                            Site::within(value, block, None).map(|site| Site { kind: Kind::InputRange, ..site }),
                        );
                    }
                    kind @ ("steps" | "table" | "cases") => {
                        for (condition, body) in value.entries() {
                            if kind != "steps" {
                                sites.extend(Site::within(condition, block, (kind == "table").then_some(value)));
                            }
                            gather(body, true, block, sites);
                        }
                    }
                    key => gather(value, FORMULA_KEYS.contains(&key), block, sites),
                }
            }
        }
        _ => {}
    }
}

/// A copy with the edits made, and without the examples, which a mutant has no use for.
fn edited(node: &Node, edits: &[Edit<'_>]) -> Node {
    let content = match &node.content {
        Content::Empty => Content::Empty,
        Content::Text(text) => {
            let mut text = text.clone();
            if let Some((_, range, new)) = edits.iter().find(|(target, ..)| std::ptr::eq(*target, node)) {
                text.replace_range(range.clone(), new);
            }
            Content::Text(text)
        }
        Content::List(items) => Content::List(items.iter().map(|item| edited(item, edits)).collect()),
        Content::Map(entries) => {
            let kept = entries.iter().filter(|(key, _)| key.text() != "examples");
            Content::Map(kept.map(|(key, value)| (edited(key, edits), edited(value, edits))).collect())
        }
    };
    Node { place: node.place.clone(), content }
}
