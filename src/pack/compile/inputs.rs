//! Declares a pack's units, inputs and parameters.

use std::borrow::Cow;

use super::Compiler;
use crate::base::error::Problem;
use crate::base::suggestion::unknown;
use crate::base::text::{quoted, uncapitalised};
use crate::base::yaml::{Content, Node};
use crate::expr::{Expr, Marks, Naming, Symbol, Value};
use crate::pack::{Accepts, Given, Headings, Input, Per, Role, Words};
use crate::quantity::{Context, Quantity, Reading, Scale, Unit, Worst};

type Entry = (Node, Node);

impl Compiler {
    pub(super) fn unit(&mut self, symbol: &Node, node: &Node) {
        let unit = self.read_unit(symbol.text(), node).map_err(|problem| problem.at(&symbol.place));
        if let Some(unit) = self.ok(unit) {
            self.pack.units.add(unit);
        }
    }

    fn read_unit(&self, symbol: &str, node: &Node) -> Result<Unit, Problem> {
        let units = &self.pack.units;
        if units.any(symbol).is_ok() || !symbol.starts_with(char::is_alphabetic) {
            let mend = "choose a symbol that begins with a letter and is not in use, in any letter case";
            return Err(Problem::new(format!("{} cannot be a new unit", quoted(symbol)), mend));
        }
        let number = |key| node.text_of(key).map(|text| text.parse().ok().filter(|number: &f64| number.is_finite()));
        let of = node.text_of("of").map(|of| units.any(&of)).transpose()?.filter(|of| of.scale == Scale::SAME);
        match (node.text_of("dimension"), of, number("times"), number("plus")) {
            (Some(new), None, None, None) if units.base(&new).is_err() => Ok(Unit::new(symbol, &new, Scale::SAME, &[])),
            (None, Some(of), Some(Some(times)), None) if times > 0.0 => {
                Ok(Unit::new(symbol, &of.dimension, Scale::Times(times), &[]))
            }
            (None, Some(of), None, Some(Some(plus))) => Ok(Unit::new(symbol, &of.dimension, Scale::Plus(plus), &[])),
            _ => Err(Problem::new(
                format!("the unit {} is not defined in a way that can be used", quoted(symbol)),
                "give a new `dimension`; or `of` with the first unit of a dimension, and one of `times` and `plus`",
            )),
        }
    }

    pub(super) fn inputs<'a>(
        &mut self,
        inputs: impl Iterator<Item = &'a Entry>,
        parameters: impl Iterator<Item = &'a Entry>,
        vocabulary: &[&Entry],
    ) {
        let all: Vec<_> = inputs.map(|entry| (entry, false)).chain(parameters.map(|entry| (entry, true))).collect();
        let names = || all.iter().map(|((name, _), _)| name.text());
        let strays = vocabulary.iter().filter(|(name, _)| names().all(|known| known != name.text()));
        self.problems.extend(strays.map(|(name, _)| unknown("input", name.text(), names()).at(&name.place)));
        let with_words = |((name, node), is_parameter): (&'a Entry, bool)| {
            let words = vocabulary.iter().filter(|(own, _)| own.text() == name.text());
            ((name, words.fold(Cow::Borrowed(node), |node, (_, words)| Cow::Owned(joined(&node, words)))), is_parameter)
        };
        let all: Vec<_> = all.iter().copied().map(with_words).collect();
        self.pack.defaults.inputs.values = vec![Value::NONE; all.len()];
        for ((name, node), is_parameter) in &all {
            let input = self.input(name, node, *is_parameter);
            self.pack.inputs.push(input);
        }
        for (slot, ((_, node), _)) in all.iter().enumerate() {
            self.headings(slot, node);
            let Some(name) = node.get("measured_at") else { continue };
            let distances =
                self.pack.inputs.iter().filter(|input| input.unit().is_some_and(|unit| unit.dimension == "distance"));
            let found = distances.clone().find(|input| input.name == name.text()).map(|input| input.slot);
            let found = found.ok_or_else(|| {
                unknown("distance input", name.text(), distances.map(|input| &input.name)).at(&name.place)
            });
            self.pack.inputs[slot].measured_at_slot = self.ok(found);
        }
    }

    /// Gives an input of an included file another default.
    pub(super) fn assume(&mut self, name: &Node, value: &Node) {
        let Some(slot) = self.input_named(name) else { return };
        let reading = self.pack.inputs[slot].read(value.text(), Context::bare(&self.pack.units));
        if let Some(reading) = self.ok(reading.map_err(|problem| problem.at(&value.place))) {
            self.pack.inputs[slot].assign(reading, &mut self.pack.defaults);
            self.pack.inputs[slot].default = Some(value.text().to_owned());
        }
    }

    fn input(&mut self, name: &Node, node: &Node, is_parameter: bool) -> Input {
        let per = match node.text_of("per").as_deref() {
            _ if is_parameter => Per::Device,
            Some("device") => Per::Device,
            Some("pair") => Per::Pair,
            _ => Per::Transmitter,
        };
        let choices: Vec<_> = node.items_of("choices").iter().map(|choice| choice.text().to_owned()).collect();
        let accepts = match node.text_of("names") {
            Some(kind) => Accepts::Name { is_channel: kind == "channel" },
            None if choices.is_empty() => Accepts::Quantity(self.quantity(node)),
            None => Accepts::Choice(choices),
        };
        let mut input = Input {
            name: name.text().to_owned(),
            help: node.text_of("help").unwrap_or_default(),
            naming: self.naming(name.text(), node).into(),
            role: node.get("role").and_then(|role| Role::named(role.text())),
            examples: self.examples_of(name, node),
            place: name.place.clone(),
            list: (node.flag("list") && node.get("choices").is_none()).then(|| self.add_list()),
            accepts,
            words: Words::default(),
            per,
            is_parameter,
            is_optional: node.flag("optional"),
            is_measured: node.flag("measured"),
            is_radiated: node.flag("radiated"),
            is_limit: node.flag("limit"),
            default: node.text_of("default"),
            typical: Vec::new(),
            absent: Marks::CLEAR,
            slot: self.pack.inputs.len(),
            plus_minus_slot: None,
            period_slot: None,
            measured_at_slot: None,
            headings: Headings::default(),
        };
        if let Some(cause) = self.conflict(&input, node) {
            self.problems.push(name.problem(format!("{} {cause}", quoted(&input.name)), "change its declaration"));
        }
        let expr = input.list.map_or(Expr::Input(input.slot), Expr::Item);
        let symbol = Symbol {
            choices: input.choices().to_vec(),
            list: input.list,
            naming: input.naming.clone(),
            ..Symbol::new(expr, input.unit().cloned())
        };
        self.declare_global(name, input.name.clone(), symbol, per);
        input.plus_minus_slot = node.flag("plus_minus").then(|| self.declare_part(&input, name, "plus_minus", None));
        let seconds = self.pack.units.base("time").ok().cloned();
        input.period_slot = node.flag("period").then(|| self.declare_part(&input, name, "period", seconds));
        self.words(&mut input, node);
        self.give_default(&mut input, name, node);
        for typical in node.items_of("typical") {
            let reading = input.read(typical.text(), Context::bare(&self.pack.units));
            let reading = self.ok(reading.map_err(|problem| problem.at(&typical.place)));
            input.typical.extend(reading.iter().flat_map(Reading::spans).map(|(low, _)| low));
        }
        input
    }

    /// A slot for a part of the input's value, which formulas read as `NAME.part`.
    fn declare_part(&mut self, input: &Input, name: &Node, part: &str, unit: Option<Unit>) -> usize {
        let slot = self.pack.defaults.inputs.values.len();
        self.pack.defaults.inputs.values.push(Value::NONE);
        let (sign, words) = if part == "period" { ("τ", "Period of the") } else { ("Δ", "Tolerance on the") };
        let naming = Naming {
            symbol: if part == "period" { sign.to_owned() } else { format!("{sign}{}", input.naming.symbol) },
            words: format!("{words} {}", uncapitalised(input.title())),
            phrases: Vec::new(),
        };
        let symbol = Symbol::new(Expr::Input(slot), unit).named(naming);
        self.declare_global(name, format!("{}.{part}", name.text()), symbol, input.per);
        slot
    }

    fn words(&mut self, input: &mut Input, node: &Node) {
        for (index, choice) in node.items_of("choices").iter().enumerate() {
            input.words.add(choice.text(), index as f64);
        }
        for (key, words) in node.entries_of("words") {
            let value = input.read(key.text(), Context::bare(&self.pack.units)).and_then(|reading| match reading {
                Reading::One { value, .. } => Ok(value),
                _ => Err(Problem::new("a word must stand for one value", "write one value before the colon")),
            });
            let Some(value) = self.ok(value.map_err(|problem| problem.at(&key.place))) else { continue };
            for word in words.items() {
                if input.words.value_of(word.text()).is_some_and(|other| other != value) {
                    let cause = format!("{} already stands for another value", quoted(word.text()));
                    self.problems.push(word.problem(cause, "keep one of the two"));
                }
                input.words.add(word.text(), value);
            }
        }
    }

    /// Times on air are refused if a section reads their share without their period, since it would miss the worst
    /// averaging window.
    pub(super) fn refuse_unread_periods(&mut self) {
        let of_blocks = self.pack.blocks().map(|block| &block.givens);
        let sections = of_blocks.chain(self.pack.group_rules.iter().map(|rule| &rule.group.source_givens));
        let reads =
            |givens: &[Given], slot| givens.iter().any(|given| *given.symbol.expr.origin() == Expr::Input(slot));
        let sections: Vec<_> = sections.collect();
        let is_unread = |input: &&Input| {
            let misses = |period| sections.iter().any(|givens| reads(givens, input.slot) && !reads(givens, period));
            input.period_slot.is_some_and(misses)
        };
        for slot in self.pack.inputs.iter().filter(is_unread).map(|input| input.slot).collect::<Vec<_>>() {
            if let Accepts::Quantity(quantity) = &mut self.pack.inputs[slot].accepts {
                quantity.period = false;
            }
        }
    }

    fn conflict(&self, input: &Input, node: &Node) -> Option<&'static str> {
        if node.get("choices").is_some() && node.get("dimension").is_some() {
            Some("has both choices and a dimension")
        } else if input.role.is_some_and(|role| !role.fits(input) || input.per != Per::Transmitter) {
            Some("has a `role` without being one value of a transmitter, of that dimension")
        } else if input.role.is_some() && self.pack.inputs.iter().any(|other| other.role == input.role) {
            Some("has a `role` that another input has")
        } else if input.is_parameter && input.default.is_none() {
            Some("is a parameter with no default")
        } else if input.is_searched()
            && (input.per != Per::Transmitter || input.list.is_some() || self.pack.searched_input().is_some())
        {
            Some("has `worst: search`, which only one input of a transmitter may have")
        } else if input.is_searched() && input.quantity().is_some_and(|quantity| quantity.allows(0.0)) {
            Some("has `worst: search` without being `above` zero")
        } else if node.flag("plus_minus") && input.unit().is_none_or(Unit::is_decibels) {
            Some("has `plus_minus`, which only a power or a field may have")
        } else if (node.flag("period") || node.flag("plain_share"))
            && (input.list.is_some() || input.unit().is_none_or(|unit| unit.dimension != "fraction"))
        {
            Some("has `period` or `plain_share`, which only a single fraction may have")
        } else {
            None
        }
    }

    fn give_default(&mut self, input: &mut Input, name: &Node, node: &Node) {
        if let Some(default) = node.get("default") {
            let reading = input.read(default.text(), Context::bare(&self.pack.units));
            if let Some(reading) = self.ok(reading.map_err(|problem| problem.at(&default.place))) {
                input.assign(reading, &mut self.pack.defaults);
            }
            return;
        }
        let alike =
            self.pack.inputs.iter().filter(|other| other.default.is_none() && other.is_optional == input.is_optional);
        let marks =
            if input.is_optional { Marks::optional_input(alike.count()) } else { Marks::needed_input(alike.count()) };
        let limits = format!("more than {} needed or {} optional inputs", Marks::MOST_NEEDED, Marks::MOST_OPTIONAL);
        let marks =
            marks.ok_or_else(|| name.problem(format!("the pack has {limits} with no default"), "give some a default"));
        input.absent = self.ok(marks).unwrap_or(Marks::NONE);
        self.pack.defaults.inputs.values[input.slot] = Value::unknown(input.absent);
        if let Some(list) = input.list {
            self.pack.defaults.inputs.lists[list] = vec![Value::unknown(input.absent)];
        }
    }

    fn quantity(&mut self, node: &Node) -> Quantity {
        let base = node.get("dimension").and_then(|name| {
            self.ok(self.pack.units.base(name.text()).cloned().map_err(|problem| problem.at(&name.place)))
        });
        let any = Quantity::any(base.as_ref().unwrap_or(self.pack.units.none()));
        let mut bound = |key| {
            let node = node.get(key)?;
            let bound = any.printed(node.text(), Context::bare(&self.pack.units)).map(|figure| figure.base());
            self.ok(bound.map_err(|problem| problem.at(&node.place)))
        };
        Quantity {
            worst: match node.text_of("worst").as_deref() {
                Some("highest") => Worst::Highest,
                Some("lowest") => Worst::Lowest,
                Some("search") => Worst::Search,
                _ => Worst::Undeclared,
            },
            list: node.flag("list"),
            plus_minus: node.flag("plus_minus"),
            measured_at: node.get("measured_at").is_some(),
            period: node.flag("period"),
            plain_share: node.flag("plain_share"),
            either_sign: node.flag("either_sign"),
            above: bound("above"),
            at_least: bound("at_least"),
            at_most: bound("at_most"),
            base: any.base.clone(),
        }
    }
}

/// The entries of both maps. Where both have a key, its items or its entries are joined too.
fn joined(first: &Node, second: &Node) -> Node {
    let mut entries = first.entries().to_vec();
    for (key, value) in second.entries() {
        match entries.iter_mut().find(|(own, _)| own.text() == key.text()) {
            Some((_, own)) if own.is_map() => *own = joined(own, value),
            Some((_, own)) => own.content = Content::List([own.items(), value.items()].concat()),
            None => entries.push((key.clone(), value.clone())),
        }
    }
    Node { place: first.place.clone(), content: Content::Map(entries) }
}
