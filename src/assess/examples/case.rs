//! One case of an example, as a device.

use std::collections::HashMap;

use super::accepted::Acceptance;
use crate::base::error::{Place, Result};
use crate::base::yaml::Node;
use crate::device::{Bound, Device, Entry, Transmitter, assign_all};
use crate::pack::Pack;

pub(crate) struct Case {
    /// The definition or rule that it belongs to, by its place among `Pack::blocks`. Nothing for an input's.
    pub subject: Option<usize>,
    /// The id of that definition or rule, or the name of that input.
    pub of: String,
    pub place: Place,
    pub with: Vec<Entry>,
    pub sources: Vec<Vec<Entry>>,
    pub expect: Vec<Entry>,
    pub published: Option<String>,
    pub computed: Option<String>,
    pub note: Option<String>,
    /// The expectations that were replaced by the results of a changed rule.
    pub accepted: Vec<Acceptance>,
    device: Device,
}

impl Case {
    pub fn all(pack: &Pack) -> Vec<Self> {
        let of_blocks = pack.blocks().enumerate().map(|(subject, block)| (Some(subject), &block.id, &block.examples));
        let of_inputs = pack.inputs.iter().map(|input| (None, &input.name, &input.examples));
        let mut cases = Vec::new();
        for (subject, of, examples) in of_blocks.chain(of_inputs) {
            for example in examples {
                let variations = example.get("cases").unwrap_or(example).items();
                cases.extend(variations.iter().map(|variation| Self::new(subject, of, example, variation)));
            }
        }
        let mut accepted = HashMap::<_, Vec<_>>::new();
        pack.acceptances().for_each(|it| accepted.entry((it.of.clone(), it.with.clone())).or_default().push(it));
        for case in cases.iter_mut().filter(|_| !accepted.is_empty()) {
            accepted.get(&(case.of.clone(), case.inputs())).into_iter().flatten().for_each(|it| case.accept(it));
        }
        cases
    }

    /// The first acceptance of an expectation counts, which is that of the pack's own file.
    fn accept(&mut self, acceptance: &Acceptance) {
        let is_replaced =
            |entry: &&mut Entry| entry.key.text() == acceptance.key && entry.value.text().trim() == acceptance.was;
        let is_open = self.accepted.iter().all(|other| other.key != acceptance.key);
        if let Some(entry) = self.expect.iter_mut().find(is_replaced).filter(|_| is_open) {
            entry.value = Node::scalar(&acceptance.now, &acceptance.place);
            self.accepted.push(acceptance.clone());
        }
    }

    /// Its inputs on one line. With the rule that it belongs to, this identifies it.
    pub fn inputs(&self) -> String {
        let radios = self.sources.iter().map(|source| format!("[{}]", Self::written(source)));
        [Self::written(&self.with)].into_iter().chain(radios).collect::<Vec<_>>().join(" ").trim().to_owned()
    }

    pub fn written(entries: &[Entry]) -> String {
        let values = |entry: &Entry| entry.value.items().iter().map(Node::text).collect::<Vec<_>>().join(" and ");
        entries.iter().map(|entry| format!("{} {}", entry.key.text(), values(entry))).collect::<Vec<_>>().join(", ")
    }

    fn new(subject: Option<usize>, of: &str, example: &Node, variation: &Node) -> Self {
        let merged = |key| {
            let own = variation.entries_of(key);
            let is_kept = |(key, _): &&(Node, Node)| own.iter().all(|(other, _)| other.text() != key.text());
            Entry::all(example.entries_of(key).iter().filter(is_kept).chain(own))
        };
        let sources = variation.get("sources").or(example.get("sources")).map_or(&[][..], Node::items);
        let place = variation.entries().first().map_or(variation, |(key, _)| key).place.clone();
        let transmitter = |number: usize| {
            let name = format!("source {number}");
            Transmitter { radio: Some(name.clone()), ..Transmitter::new(name, place.clone()) }
        };
        Self {
            subject,
            of: of.to_owned(),
            with: merged("with"),
            sources: sources.iter().map(|source| Entry::all(source.entries())).collect(),
            expect: merged("expect"),
            published: example.text_of("published"),
            computed: example.text_of("computed"),
            note: variation.text_of("note").or(example.text_of("note")),
            accepted: Vec::new(),
            device: Device { transmitters: (1..=sources.len().max(1)).map(transmitter).collect(), ..Device::default() },
            place,
        }
    }

    /// What is under `with` holds for every source, and for every pair of them.
    pub fn bind<'a>(&'a self, pack: &'a Pack) -> Result<Bound<'a>> {
        let mut bound = self.device.bind(pack)?;
        assign_all(pack, &self.with, &mut bound.shared)?;
        for (index, setup) in bound.setups.iter_mut().enumerate() {
            setup.clone_from(&bound.shared);
            assign_all(pack, self.sources.get(index).map_or(&[], Vec::as_slice), setup)?;
            pack.check_complete(setup).map_err(|problem| problem.at(&self.place))?;
        }
        Ok(bound)
    }
}
