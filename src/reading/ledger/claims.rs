//! Says what the reader has made of each numeral, and closes the ledger.

use std::collections::HashSet;

use super::tokens::{Numeral, numerals_in};
use super::{Claim, Ledger, Origin, Unclaimed};
use crate::assess::MOST_DOUBTS;
use crate::base::error::Place;
use crate::base::text::quoted;
use crate::device::{Account, Answer, Change, Device, Doubt, Entry, Use};
use crate::reading::cell::unit_in;
use crate::reading::contents::Contents;
use crate::reading::layout::Layout;
use crate::reading::prose::MOST_BYTES;
use crate::reading::role::Role;
use crate::reading::table::{Item, Note, Table};
use crate::reading::topic::Purpose;
use crate::reading::vocabulary::Vocabulary;
use crate::source::Row;

pub(super) const HEADING: Claim = (Use::Other, "It is a part of a heading.");
const NO_UNIT: Claim = (Use::Other, "It has no unit that can affect the result.");
const QUOTED: Claim = (Use::Rule, "It is in a quotation of the rule.");
const PRINTED_RESULT: Claim = (Use::Result, "Its column holds a printed result.");
const IN_DOUBT: Claim = (Use::Open, "It may be an input, so the device is assessed with and without it.");

struct Accountant<'a, 'p> {
    ledger: Ledger,
    vocabulary: &'a Vocabulary<'p>,
    /// The places of the texts whose values the device has, and of those that it has a doubt about.
    taken: HashSet<String>,
    doubted: HashSet<String>,
}

impl Contents {
    /// Closes the ledger. A figure that nothing has claimed becomes a doubt of the device.
    pub(in crate::reading) fn account_for(&self, device: &mut Device, layouts: &[Layout<'_>]) {
        // An audit reads a report under several packs, and does not show the ledger.
        let layouts = if self.options.purpose == Purpose::Auditing { &[] } else { layouts };
        let Some(vocabulary) = layouts.first().map(|layout| &*layout.vocabulary) else { return };
        let entries = device.transmitters.iter().flat_map(|it| &it.entries).chain(&device.shared);
        let mut accountant = Accountant {
            ledger: self.ledger.clone(),
            vocabulary,
            taken: entries.map(|entry| entry.value.place.to_string()).collect(),
            doubted: device.doubts.iter().map(|doubt| doubt.at.clone()).collect(),
        };
        for (index, item) in self.items.iter().enumerate() {
            let layout = self.tables.iter().position(|&at| at == index).and_then(|at| layouts.get(at));
            match (item, layout) {
                (Item::Note(note), _) | (Item::Table(Table { sentence: Some(note), .. }), _) => {
                    accountant.note(note, layout.is_some())
                }
                (Item::Table(table), Some(layout)) => accountant.transmitters(table, layout),
                (Item::Table(table), None) => accountant.other_table(table),
            }
        }
        self.withdrawn.iter().for_each(|note| accountant.note(note, false));
        for note in &self.other_subjects {
            let claim = (Use::Other, "It is in a table about something else, such as the test equipment.");
            accountant.ledger.claim(&origin_of(note), &note.text, &vocabulary.pack.units, |_| Some(claim));
        }
        let (figures, unclaimed) = accountant.ledger.close();
        let doubts: Vec<_> =
            unclaimed.iter().filter_map(|it| doubt_about(it, device, vocabulary)).take(MOST_DOUBTS + 1).collect();
        device.doubts.extend(doubts);
        device.account = Some(Account { figures, unread: self.unread_texts(layouts, vocabulary) }.into());
    }
}

fn origin_of(note: &Note) -> Origin<'_> {
    Origin { places: &note.places, line: note.line, column: None, is_exact: false }
}

/// It is tried as each input that its unit allows.
fn doubt_about(figure: &Unclaimed, device: &Device, vocabulary: &Vocabulary<'_>) -> Option<Doubt> {
    let inputs = vocabulary.inputs_in(unit_in(&figure.text, &vocabulary.pack.units));
    let can_raise =
        inputs.into_iter().filter(|it| !it.is_searched() && !it.is_measured && it.measured_at_slot.is_none());
    let answers = can_raise.filter(|input| vocabulary.read(input, &figure.text, None).is_some()).map(|input| {
        let set = |row| (row, Change::Set(Entry::new(&input.name, &figure.text, &Place::named(&figure.at))));
        Answer::new(&input.name, (0..device.transmitters.len()).map(set).collect())
    });
    let answers: Vec<_> = [Answer::new("not relevant", Vec::new())].into_iter().chain(answers).collect();
    (answers.len() > 1).then(|| Doubt {
        code: "note-not-read".to_owned(),
        at: figure.at.clone(),
        question: format!("What is the figure {}?", quoted(&figure.text)),
        settle: "If it is an input, put it in the table. If not, remove it.".to_owned(),
        answers,
    })
}

impl Accountant<'_, '_> {
    /// The claim for a value that stands outside the tables of transmitters.
    fn stated(&self, place: &Place) -> Claim {
        match place.to_string() {
            place if self.doubted.contains(&place) => IN_DOUBT,
            place if self.taken.contains(&place) => (Use::Input, "It gives an input that the table lacks."),
            _ => (Use::Other, "The rows have their own value, which this does not make worse."),
        }
    }

    fn note(&mut self, note: &Note, is_a_transmitter: bool) {
        let of_value = match is_a_transmitter {
            true => (Use::Input, "Its sentence describes a transmitter."),
            false => self.stated(&note.place()),
        };
        self.text(&origin_of(note), &note.text, of_value, note.is_unread_row);
    }

    fn text(&mut self, at: &Origin<'_>, text: &str, of_value: Claim, is_unread_row: bool) {
        let (vocabulary, units) = (self.vocabulary, &self.vocabulary.pack.units);
        if !text.contains(char::is_numeric) {
            return;
        }
        let resolved = vocabulary.resolve(text);
        let of_open = if of_value.0 == Use::Other {
            (Use::Open, "It may be an input, and it does not change the result.")
        } else {
            of_value
        };
        let claims = (resolved.values.iter().map(|it| (&it.text, of_value)))
            .chain(resolved.open_texts.iter().map(|text| (text, of_open)))
            .chain(resolved.set_aside.iter().map(|(text, claim)| (text, *claim)));
        let mut claims: Vec<_> = claims
            .flat_map(|(text, claim)| numerals_in(text, units).into_iter().map(move |it| (it.digits, claim)))
            .collect();
        let is_quoted = vocabulary.quotes_the_pack(text);
        self.ledger.claim(at, text, units, |numeral: &Numeral| {
            match claims.iter().position(|(digits, _)| *digits == numeral.digits) {
                _ if is_quoted => Some(QUOTED),
                Some(index) => Some(claims.remove(index).1),
                None if is_unread_row => Some((Use::Open, "Its row is under no heading that is known.")),
                // Only the start of a very long text is read.
                None if text.len() > MOST_BYTES && unit_in(&numeral.text, units).is_some() => None,
                None => Some(NO_UNIT),
            }
        });
    }

    fn headings(&mut self, table: &Table) {
        let (units, places) = (&self.vocabulary.pack.units, &table.places);
        for (line, label) in places.turned_lines.iter().flatten().zip(&table.headings) {
            self.ledger
                .claim(&Origin { places, line: *line, column: None, is_exact: false }, label, units, |_| Some(HEADING));
        }
        for row in &table.heading_rows {
            row.filled()
                .for_each(|(at, text)| self.ledger.claim(&cell(table, row, at), text, units, |_| Some(HEADING)));
        }
    }

    fn transmitters(&mut self, table: &Table, layout: &Layout<'_>) {
        self.headings(table);
        for row in &table.rows {
            for (at, text) in row.filled() {
                let claim = match layout.columns.get(at).map_or(&[][..], |column| &column.roles) {
                    [] => continue,
                    [Role::Input(_) | Role::Count | Role::Rise(_)] => (Use::Input, "Its column holds an input."),
                    [Role::Claim(_)] => PRINTED_RESULT,
                    [Role::Harmless] => (Use::Other, "Its column holds something that does not affect the exposure."),
                    [Role::Name | Role::Radio] => (Use::Other, "It is a part of a name."),
                    [Role::Remark] => {
                        self.text(&cell(table, row, at), text, self.stated(&layout.places.whole_column(at)), false);
                        continue;
                    }
                    _ => IN_DOUBT,
                };
                self.ledger.claim(&cell(table, row, at), text, &layout.pack.units, |_| Some(claim));
            }
        }
    }

    fn other_table(&mut self, table: &Table) {
        self.headings(table);
        let (vocabulary, meanings) = (self.vocabulary, self.vocabulary.meanings(table));
        let is_quoted = vocabulary.quotes_limits(table);
        let of_value = table.place().map_or(NO_UNIT, |place| self.stated(&place));
        for row in &table.rows {
            for (at, text) in row.filled().filter(|(_, text)| text.contains(char::is_numeric)) {
                let claim = match meanings.get(at) {
                    _ if is_quoted => QUOTED,
                    None => continue,
                    Some(meaning) if vocabulary.value(meaning, text).is_some() => of_value,
                    Some(meaning) if meaning.is_result => PRINTED_RESULT,
                    Some(meaning) => {
                        let labelled = vocabulary.labelled(&table.headings[at], meaning, text);
                        self.text(&cell(table, row, at), &labelled, of_value, false);
                        continue;
                    }
                };
                self.ledger.claim(&cell(table, row, at), text, &vocabulary.pack.units, |_| Some(claim));
            }
        }
    }
}

fn cell<'t>(table: &'t Table, row: &Row, at: usize) -> Origin<'t> {
    let spot = table.places.spot(row, at);
    // The cells of a form, and of tables that stood side by side, have moved to other columns.
    let is_exact = row.detail(at).is_some_and(|detail| detail.span.is_some());
    Origin { places: &table.places, line: spot.line, column: spot.column, is_exact }
}
