//! What a pack says about the columns of labs' tables.

use super::Compiler;
use crate::base::yaml::Node;

fn texts(node: &Node) -> impl Iterator<Item = String> {
    node.items().iter().map(|item| item.text().to_owned())
}

impl Compiler {
    pub(super) fn headings(&mut self, slot: usize, node: &Node) {
        let may_hold = node.items_of("column_may_hold").iter().filter_map(|name| self.input_named(name)).collect();
        let phrases = |key| node.get(key).into_iter().flat_map(texts);
        let input = &mut self.pack.inputs[slot];
        input.headings.phrases = [input.name.clone()].into_iter().chain(phrases("headings")).collect();
        input.headings.already_in = phrases("already_in_headings").collect();
        (input.headings.last_resort, input.headings.may_hold) = (phrases("last_resort_headings").collect(), may_hold);
    }

    pub(super) fn columns(&mut self, key: &Node, node: &Node) {
        if !node.is_map() {
            return self.pack.column_words.entry(key.text().to_owned()).or_default().extend(texts(node));
        }
        for (name, items) in node.entries() {
            if key.text() == "results" {
                self.pack.result_headings.extend(texts(items).map(|phrase| (name.text().to_owned(), phrase)));
            } else if let Some(slot) = self.input_named(name) {
                let mut figures: Vec<_> =
                    items.items().iter().filter_map(|item| self.value_for(slot, name, item)).collect();
                let headings = &mut self.pack.inputs[slot].headings;
                if key.text() == "repeats" { headings.repeats = figures } else { headings.derived = figures.pop() }
            }
        }
    }
}
