//! What captions, notes and other tables say, as values for the rows of a table of transmitters.

use std::ops::Range;

use super::cell::{bare_number, holds_figure, is_empty, stored, unit_in};
use super::clauses::{Clause, narrowed};
use super::proof::Resolved;
use super::prose::{MOST_BYTES, Value};
use super::table::{Note, Table};
use super::vocabulary::{Meaning, Vocabulary};
use super::words::letters_of;
use crate::base::error::Place;
use crate::base::text::{listed, shortened};
use crate::expr::{Atom, Term};
use crate::pack::{Input, Rule, Step, WordList};
use crate::quantity::{Context, Reading, are_near, plain_letters};

/// A longer table is one of transmitters, and gives nothing to another.
const MOST_ROWS: usize = 500;

#[derive(Clone)]
pub(super) struct Statement<'p> {
    pub place: Place,
    /// What to call it in a question.
    pub text: String,
    pub parts: Vec<Part<'p>>,
    pub reach: Reach,
}

/// A note, or one row of a table.
#[derive(Clone, Default)]
pub(super) struct Part<'p> {
    /// The letters of each cell that may name the transmitter.
    names: Vec<String>,
    pub values: Vec<Value<'p>>,
    clauses: Vec<Clause<'p>>,
}

/// How surely a statement is about a table.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    /// Its own caption or note.
    Own,
    /// About the document as a whole.
    General,
    /// The same, with another table of transmitters between. It may be meant for that one alone.
    Distant,
    /// It stands between this table's rows and more of them, as their caption or as a note on both.
    Between,
    /// Another table's caption, which serves only rows that lack a needed value.
    Borrowed,
    /// Another table of transmitters, which serves only rows of the same name or frequency.
    SameTransmitter,
}

impl<'p> Vocabulary<'p> {
    /// In a report with its own results, those show which figures the lab used. An open figure is then tried only if its
    /// label names an input.
    fn to_try(&self, open: Vec<Value<'p>>) -> impl Iterator<Item = Value<'p>> {
        open.into_iter().filter(|value| value.is_named || !self.is_for_worked_report)
    }

    /// The values of a text, with the open figures that are to be tried.
    pub fn values_to_try(&self, text: &str) -> Vec<Value<'p>> {
        let Resolved { values, open, .. } = self.resolve(text);
        values.into_iter().chain(self.to_try(open)).collect()
    }

    /// The open figures of a sentence that was read as a transmitter, or all those of a hidden or struck-out one.
    pub fn doubtful_statement(&self, note: &Note, is_withdrawn: bool) -> Option<Statement<'p>> {
        let Resolved { values, open, .. } = self.resolve(&note.text);
        let open = self.to_try(open);
        let values = values.into_iter().filter(|_| is_withdrawn).chain(open);
        let values: Vec<_> = values.map(|it| Value { is_sure: false, is_plain: false, ..it }).collect();
        let parts = vec![Part { values: Some(values).filter(|it| !it.is_empty())?, ..Part::default() }];
        Some(Statement { place: note.place(), text: note.text.clone(), parts, reach: Reach::General })
    }

    /// A cell with its heading before it, as a sentence. A bare number gets the heading's unit.
    pub fn labelled(&self, heading: &str, meaning: &Meaning<'_>, cell: &str) -> String {
        let unit = meaning.heading.units.first().filter(|_| bare_number(cell).is_some());
        format!("{}: {cell} {}", heading.split('(').next().unwrap_or_default(), unit.map_or("", String::as_str))
            .trim_end()
            .to_owned()
    }

    pub fn statement_of_note(&self, note: &Note) -> Option<Statement<'p>> {
        if self.quotes_the_pack(&note.text) {
            return None;
        }
        let mut values = self.values_to_try(&note.text);
        // A share that a formula works out is a step on the way, unless its label says what it is.
        let is_worked = note.text.matches('=').count() > 1;
        values.retain(|it| it.is_sure || !is_worked || it.input.unit().is_none_or(|unit| unit.dimension != "fraction"));
        // A note may disown its figure, or go on to another: `10 % typical; 100 % was used`.
        let units = &self.pack.units;
        for value in values.iter_mut().filter(|it| it.is_plain && it.input.default.is_some()) {
            let text = plain_letters(&shortened(&note.text, MOST_BYTES)).to_string();
            let is_rival = |span: &Range<usize>| {
                let context = Context::bare(units);
                unit_in(&text[span.clone()], units).is_some_and(|it| Some(it) == value.input.unit())
                    && value
                        .input
                        .read(&text[span.clone()], context)
                        .is_ok_and(|it| value.input.is_worse(it.highest(), value.reading.highest()))
            };
            value.is_plain = !self.says(&text, WordList::Denials) && !self.spans_of_figures(&text).iter().any(is_rival);
        }
        let values = Some(values).filter(|values| !values.is_empty())?;
        let parts = vec![Part { names: Vec::new(), clauses: self.clauses_in(&note.text, &values), values }];
        Some(Statement { place: note.place(), text: note.text.clone(), parts, reach: Reach::General })
    }

    /// Whether a note quotes the pack and says nothing of the device: a row of a table, as in `ERP20cm = 3060 mW`;
    /// a rule's test or range, as in `P ≤ 1 mW`; or a sum over radios.
    pub fn quotes_the_pack(&self, text: &str) -> bool {
        let (pack, letters) = (self.pack, letters_of(text));
        let is_the_test = |rule: &Rule| {
            let Some(Atom::Chain(sides, _)) = rule.test.only_atom() else { return None };
            let (Term::Name(name), limit) = (&sides[0], sides[1].literal()?) else { return None };
            let symbol = rule.test.symbol(name)?;
            Some(letters == letters_of(&format!("{} {limit} {}", symbol.naming.symbol, symbol.unit.as_ref()?.symbol)))
        };
        let label = text.split_once('=').map_or("", |(label, _)| label.split('(').next().unwrap_or(label));
        let label = letters_of(label);
        let is_the_table = |step: &Step| step.is_table && letters_of(&step.naming.symbol) == label;
        // A single letter may stand for anything, and a table of the power chain is about the device.
        let is_of_chain = |step: &Step| step.unit.as_ref().is_some_and(|unit| unit.dimension == "gain");
        let is_a_range = |part: &str| part.trim().chars().count() == 1 && part.trim().chars().all(char::is_alphabetic);
        text.split('≤').skip(1).any(is_a_range) && self.says(text, WordList::Rules)
            || text.starts_with('Σ') && text.contains(['≤', '<', '≥', '>'])
            || text.contains(['≤', '<']) && pack.rules.iter().any(|rule| is_the_test(rule) == Some(true))
            || label.chars().count() > 2 && pack.steps.iter().any(|step| is_the_table(step) && !is_of_chain(step))
    }

    pub fn statement_of_table(&self, table: &Table) -> Option<Statement<'p>> {
        let (meanings, units) = (self.meanings(table), &self.pack.units);
        // `Safe distance, workers` is a result, and says nothing of where people are.
        let is_of_a_tier = |(heading, meaning): (&String, &Meaning<'_>)| {
            !meaning.results.is_empty() && !super::choices_in(heading, self.pack).is_empty()
        };
        let is_of_a_tier: Vec<_> = table.headings.iter().zip(&meanings).map(is_of_a_tier).collect();
        let part = |row| {
            let mut part = Part::default();
            for (at, meaning) in meanings.iter().enumerate().filter(|&(at, _)| !is_empty(stored(row, at), units)) {
                let cell = stored(row, at);
                if is_of_a_tier[at] {
                    continue;
                }
                match self
                    .value(meaning, cell)
                    .filter(|_| holds_figure(cell, units) || meaning.is_sure || meaning.is_count())
                {
                    Some(value) => part.values.push(value),
                    None if meaning.is_result => {}
                    None if holds_figure(cell, units) && meaning.input.is_none() => {
                        let open = self.resolve(&self.labelled(&table.headings[at], meaning, cell)).open;
                        part.values.extend(self.to_try(open));
                    }
                    None => {
                        part.names.extend((meaning.is_name || meaning.is_radio || at == 0).then(|| letters_of(cell)));
                        let text = self.labelled(&table.headings[at], meaning, cell);
                        let mut values = self.values_to_try(&text);
                        values.retain(|it| !meaning.is_harmless(it.input.unit()));
                        part.clauses.extend(self.clauses_in(&text, &values));
                        part.values.extend(values);
                    }
                }
            }
            part.join_tolerance();
            part
        };
        let parts: Vec<_> =
            table.rows.iter().take(MOST_ROWS).map(part).filter(|part| !part.values.is_empty()).collect();
        let (first, is_one) = (table.rows.first().filter(|_| !parts.is_empty())?, table.sentence.is_some());
        let cells = first
            .filled()
            .filter(|&(at, text)| meanings.get(at).is_some_and(|it| self.value(it, text).is_some()) || is_one);
        let shown: Vec<_> = cells.map(|(at, text)| format!("{}: {text}", table.headings[at])).collect();
        let shown =
            if shown.is_empty() { parts[0].values.iter().map(|value| value.text.clone()).collect() } else { shown };
        let place = table.place()?;
        Some(Statement { place, text: listed(shown, "and"), parts, reach: Reach::General })
    }

    pub fn meanings(&self, table: &Table) -> Vec<Meaning<'p>> {
        let unit = |at: usize| table.units.get(at).and_then(Option::as_deref);
        table.headings.iter().enumerate().map(|(at, heading)| self.meaning_in(heading, unit(at))).collect()
    }
}

impl Part<'_> {
    /// A tolerance beside a target is that target's, and not that of a power which may have it already.
    fn join_tolerance(&mut self) {
        let tolerance = self.values.iter().position(|it| it.input.is_tolerance() && it.is_sure);
        let holds = |power: &Value<'_>| {
            tolerance.is_some_and(|at| power.input.headings.may_hold.contains(&self.values[at].input.slot))
        };
        let Some((power, tolerance)) = self.values.iter().position(holds).zip(tolerance) else { return };
        if let Reading::One { plus_minus: None, value, .. } = self.values[power].reading {
            let size = self.values[tolerance].reading.highest();
            self.values[power].reading = Reading::One { value, plus_minus: Some(size), at: None, period: None };
            self.values[power].text += &format!(" ± {size} dB");
            self.values.remove(tolerance);
        }
    }
}

impl<'p> Statement<'p> {
    pub fn values(&self) -> impl Iterator<Item = &Value<'p>> {
        self.parts.iter().flat_map(|part| &part.values)
    }

    /// A value that the printed results show. It has no text, since nothing states it.
    pub fn inferred(input: &'p Input, value: f64, place: Place) -> Self {
        let read = (input.written(value), Reading::exactly(value));
        let values = vec![Value { is_sure: true, is_plain: true, ..Value::unsure(input, read) }];
        Self { place, text: String::new(), parts: vec![Part { values, ..Part::default() }], reach: Reach::Own }
    }

    /// The worst value of each input, among the parts that are about a transmitter of this name and these frequencies.
    pub fn values_for(&self, name: &str, spans: &[(f64, f64)]) -> Vec<Value<'p>> {
        let name = letters_of(name);
        let is_about = |part: &&Part<'_>| {
            let is_named = |own: &String| own.len().min(name.len()) > 1 && (name.contains(own) || own.contains(&name));
            let mut own = part.values.iter().filter(|it| it.input.is_searched()).flat_map(|it| it.reading.spans());
            let is_other = self.reach == Reach::SameTransmitter && !name.is_empty() && !part.names.is_empty();
            part.names.iter().any(is_named)
                || !is_other && own.any(|own| spans.iter().any(|span| span.0 <= own.1 && own.0 <= span.1))
        };
        let mut parts: Vec<_> = self.parts.iter().filter(is_about).collect();
        let is_matched = !parts.is_empty();
        if !is_matched && self.reach != Reach::SameTransmitter {
            parts.extend(&self.parts);
        }
        // An antenna's gain in one band says nothing sure of another.
        let is_far = |part: &&Part<'_>| {
            let own: Vec<_> = part
                .values
                .iter()
                .filter(|it| it.input.is_searched() && it.is_sure)
                .flat_map(|it| it.reading.spans())
                .collect();
            let has_one_gain = part.values.iter().filter(|it| it.input.is_gain()).count() == 1;
            has_one_gain && !own.is_empty() && !spans.is_empty() && !are_near(&own, spans)
        };
        let is_of_other_bands = !is_matched && parts.iter().all(is_far);
        let mut worst: Vec<Value<'p>> = Vec::new();
        for value in parts.iter().flat_map(|part| &part.values) {
            // A row that is about another transmitter is no plain statement about this one.
            let is_general = self.parts.len() == 1 && self.parts[0].names.is_empty();
            let is_sure = value.is_sure && !(is_of_other_bands && value.input.is_gain());
            let value = Value { is_plain: value.is_plain && (is_matched || is_general), is_sure, ..value.clone() };
            match worst.iter_mut().find(|other| other.input.slot == value.input.slot && other.is_sure == value.is_sure)
            {
                None => worst.push(value),
                Some(other) if value.input.is_searched() => {
                    other.reading = Reading::Spans([other.reading.spans(), value.reading.spans()].concat());
                    other.text += &format!("; {}", value.text);
                }
                Some(other) if value.input.is_worse(value.reading.highest(), other.reading.highest()) => *other = value,
                Some(_) => {}
            }
        }
        // A clause speaks only for its own note or cell.
        if let [part] = parts[..] {
            let count = |slot: usize| part.values.iter().filter(|it| it.input.slot == slot).count();
            let clauses =
                |value: &Value<'_>| if count(value.input.slot) == part.clauses.len() { &part.clauses[..] } else { &[] };
            worst =
                worst.into_iter().flat_map(|value| narrowed(value.clone(), clauses(&value), &name, spans)).collect();
        }
        worst.sort_by_key(|value| !value.is_sure);
        worst
    }
}
