//! What a pack says about the columns of labs' tables.

use super::Compiler;
use super::scope::Scope;
use crate::base::error::Problem;
use crate::base::suggestion::unknown;
use crate::base::yaml::Node;
use crate::pack::WordList;
use crate::pack::columns::{BandName, BareUnit};
use crate::pack::{Headings, Per};
use crate::quantity::{Context, Quantity, Reading, Worst};

pub(super) fn texts(node: &Node) -> impl Iterator<Item = String> {
    node.items().iter().map(|item| item.text().to_owned())
}

pub(super) fn pairs(node: &Node) -> impl Iterator<Item = (String, String)> {
    node.entries().iter().flat_map(|(key, items)| texts(items).map(|text| (key.text().to_owned(), text)))
}

impl Compiler {
    pub(super) fn headings(&mut self, slot: usize, node: &Node) {
        let phrases = |key| node.get(key).into_iter().flat_map(texts);
        self.pack.inputs[slot].headings = Headings {
            phrases: [self.pack.inputs[slot].name.clone()].into_iter().chain(phrases("headings")).collect(),
            last_resort: phrases("last_resort_headings").collect(),
            already_in: phrases("already_in_headings").collect(),
            maybe_in: phrases("maybe_in_headings").collect(),
            may_hold: node.items_of("column_may_hold").iter().filter_map(|name| self.input_named(name)).collect(),
            of_chains: node.get("for_each_chain").and_then(|name| self.input_named(name)),
            ..Headings::default()
        };
        for value in node.items_of("customary") {
            let reading = self.pack.inputs[slot].read(value.text(), Context::bare(&self.pack.units));
            let reading = self.ok(reading.map_err(|problem| problem.at(&value.place)));
            self.pack.inputs[slot].headings.customary.extend(reading.map(|it| it.highest()));
        }
        for (key, needs_heading) in [("band_names", false), ("band_column_names", true)] {
            for (name, range) in node.entries_of(key) {
                let band = self.band_name(slot, name, range, needs_heading);
                let band = self.ok(band);
                self.pack.band_names.extend(band);
            }
        }
    }

    fn band_name(&self, slot: usize, name: &Node, range: &Node, needs_heading: bool) -> Result<BandName, Problem> {
        let (input, context) = (&self.pack.inputs[slot], Context::bare(&self.pack.units));
        let quantity = input.quantity().filter(|_| input.is_searched());
        let quantity =
            quantity.ok_or_else(|| name.problem("only an input with `worst: search` has bands", "move it"))?;
        let printed = quantity.printed(name.text(), context).map_err(|problem| problem.at(&name.place))?;
        input.read(range.text(), context).map_err(|problem| problem.at(&range.place))?;
        let (symbol, range) = (printed.unit.symbol.clone(), range.text().to_owned());
        Ok(BandName { value: printed.base(), decimals: printed.decimals, symbol, range, needs_heading })
    }

    pub(super) fn columns(&mut self, key: &Node, node: &Node) {
        let columns = &mut self.pack.columns;
        match key.text() {
            key if let Some(list) = WordList::of_key(key) => columns.lists.extend(texts(node).map(|it| (list, it))),
            "results" => columns.results.extend(pairs(node)),
            "topics" => columns.topics.extend(pairs(node)),
            "technologies" => columns.technologies.extend(pairs(node)),
            "about" => columns.about.extend(pairs(node)),
            "translations" => columns.translations.extend(pairs(node)),
            "harmless" => {
                columns.harmless.extend(pairs(node));
                for (dimension, _) in node.entries() {
                    let known = self.pack.units.base(dimension.text()).map(drop);
                    self.ok(known.map_err(|problem| problem.at(&dimension.place)));
                }
            }
            "usual_tolerance" => {
                let (units, place) = (&self.pack.units, &node.place);
                let size =
                    units.base("level").and_then(|it| Quantity::any(it).printed(node.text(), Context::bare(units)));
                let size = size.map(|it| it.base()).map_err(|problem| problem.at(place));
                self.pack.columns.usual_tolerance = self.ok(size).unwrap_or(0.0);
            }
            "unknown" => {
                let slots: Vec<_> = node.items().iter().filter_map(|name| self.input_named(name)).collect();
                self.pack.columns.unknown.extend(slots);
            }
            "bare_numbers" => {
                for (symbol, range) in node.entries() {
                    let unit = self.bare_unit(symbol, range);
                    let unit = self.ok(unit);
                    self.pack.columns.bare_numbers.extend(unit);
                }
            }
            key => node.entries().iter().for_each(|(name, items)| self.column_figures(key, name, items)),
        }
    }

    fn bare_unit(&self, symbol: &Node, range: &Node) -> Result<BareUnit, Problem> {
        let units = &self.pack.units;
        let known = || units.all().iter().map(|unit| &unit.symbol);
        units.named(symbol.text()).ok_or_else(|| unknown("unit", symbol.text(), known()).at(&symbol.place))?;
        let numbers = Quantity { worst: Worst::Search, ..Quantity::any(units.none()) };
        match numbers.read(range.text(), Context::bare(units)).as_ref().map(Reading::spans).as_deref() {
            Ok(&[range]) => Ok(BareUnit { symbol: symbol.text().to_owned(), range }),
            _ => Err(range.problem("this is no range of numbers", "write it like -10 to 30")),
        }
    }

    fn column_figures(&mut self, key: &str, name: &Node, items: &Node) {
        let Some(slot) = self.input_named(name) else { return };
        if key == "unscaled" {
            let factor = self.given(&Scope::new(Per::Transmitter), name, items).symbol.expr;
            return self.pack.inputs[slot].headings.unscaled = Some(factor);
        }
        let mut figures: Vec<_> = items.items().iter().filter_map(|item| self.value_for(slot, name, item)).collect();
        let headings = &mut self.pack.inputs[slot].headings;
        if key == "repeats" { headings.repeats = figures } else { headings.derived = figures.pop() }
    }
}
