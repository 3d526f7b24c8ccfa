//! The parts of a document that are not assessed, and may hold a transmitter.

use std::cell::LazyCell;

use super::cell::bare_number;
use super::contents::Contents;
use super::table::{Item, Table};
use super::vocabulary::{Meaning, Vocabulary};
use crate::base::error::Place;
use crate::base::text::quoted;
use crate::device::{Answer, Doubt};
use crate::pack::{Pack, WordList};
use crate::quantity::are_near;
use crate::source::Row;

impl Contents {
    /// A sheet or some rows that could not be read may hold a transmitter.
    pub fn unread_parts(&self, pack: &Pack) -> Vec<Doubt> {
        let doubt = |code: &str, at: String, question: String, settle: &str| Doubt {
            code: code.to_owned(),
            at,
            question,
            settle: settle.to_owned(),
            answers: vec![
                Answer::new("no", Vec::new()),
                Answer { is_incomplete: true, ..Answer::new("yes, and it is not assessed", Vec::new()) },
            ],
        };
        let sheets = self.unread.iter().map(|sheet| {
            let question = format!(
                "The sheet {} cannot be read ({}). Does it hold a transmitter?",
                quoted(&sheet.sheet),
                sheet.cause
            );
            doubt(
                "sheets-left-out",
                format!("{}, sheet {}", self.name, sheet.sheet),
                question,
                "Mend it, or choose a sheet with --sheet.",
            )
        });
        let vocabulary = LazyCell::new(|| Vocabulary::new(pack, &[]));
        let has_unread_rows = self.notes().any(|note| note.is_unread_row);
        let (mut rows, mut is_accounted_for) = (Vec::new(), false);
        for item in self.items.iter().filter(|_| has_unread_rows) {
            match item {
                Item::Table(_) => is_accounted_for = false,
                Item::Note(note) if !note.is_unread_row => {
                    is_accounted_for |= vocabulary.says(&note.text, WordList::Rules)
                }
                Item::Note(note)
                    if !std::mem::replace(&mut is_accounted_for, true)
                        && !vocabulary.says(&note.text, WordList::Rules) =>
                {
                    let question = format!(
                        "The figures {} are under no heading that is known. Are they a transmitter's?",
                        quoted(&note.text)
                    );
                    rows.push(doubt(
                        "row-left-out",
                        note.place().to_string(),
                        question,
                        "Head them like the other table, or remove them.",
                    ));
                }
                Item::Note(_) => {}
            }
        }
        let has_other_tables = self.other_headed_tables().next().is_some();
        let results =
            has_other_tables.then(|| self.lone_results(&vocabulary)).into_iter().flatten().map(|(place, text)| {
                let question = format!(
                    "The row {} has a result that no row of inputs accounts for. Is it a transmitter's?",
                    quoted(&text)
                );
                doubt("row-left-out", place.to_string(), question, "Give its power and gain, or remove it.")
            });
        let pictures =
            self.skipped.iter().filter(|it| it.may_hold_rows && !self.options.accepts_unread).take(1).map(|it| {
                let settle = "Add its rows as text. If it has none, use --accept-unread.";
                doubt(
                    "picture-not-read",
                    it.at.clone(),
                    format!("{} cannot be read. Does it hold a transmitter?", it.what),
                    settle,
                )
            });
        sheets.chain(rows).chain(results).chain(pictures).collect()
    }

    /// Those with headings above their rows, and no transmitters in them.
    fn other_headed_tables(&self) -> impl Iterator<Item = &Table> {
        self.other_tables().filter(|table| table.places.turned_lines.is_none() && !table.rows.is_empty())
    }

    /// In each table of results alone, the first row that is over its limit or at no transmitter's frequency.
    fn lone_results(&self, vocabulary: &Vocabulary<'_>) -> Vec<(Place, String)> {
        let of_table = |table: &Table| {
            let meanings = vocabulary.meanings(table);
            table.rows.iter().flat_map(|row| vocabulary.frequencies_in(row, &meanings)).collect::<Vec<_>>()
        };
        let assessed = LazyCell::new(|| {
            self.tables.iter().filter_map(|&at| self.table(at)).flat_map(of_table).collect::<Vec<_>>()
        });
        let lone = |table: &Table| {
            let meanings = vocabulary.meanings(table);
            let (limits, mut results): (Vec<_>, Vec<_>) = (0..meanings.len())
                .filter(|&at| meanings[at].input.is_none() && !meanings[at].results.is_empty())
                .partition(|&at| meanings[at].has(WordList::Rules));
            let units = |at: usize| &meanings[at].heading.units;
            results.retain(|&at| !units(at).is_empty());
            let is_of_transmitters =
                !limits.is_empty() || meanings.iter().any(|it| it.is_name && !it.has(WordList::Bands));
            let is_over = |row: &Row| {
                let number = |at: usize| bare_number(row.text(at));
                let exceeds = |own: usize, limit: usize| {
                    units(own) == units(limit) && number(own).zip(number(limit)).is_some_and(|(own, limit)| own > limit)
                };
                results.iter().any(|&own| limits.iter().any(|&limit| exceeds(own, limit)))
            };
            let is_elsewhere = |row: &Row| {
                if !is_of_transmitters || results.iter().all(|&at| bare_number(row.text(at)).is_none()) {
                    return false;
                }
                let own = vocabulary.frequencies_in(row, &meanings);
                !own.is_empty() && !assessed.is_empty() && !are_near(&own, &assessed)
            };
            let row = table.rows.iter().find(|row| is_over(row) || is_elsewhere(row))?;
            let cells: Vec<_> = row.filled().map(|(_, text)| text).collect();
            Some((table.places.within(&table.places.row(row)), cells.join(", ")))
        };
        self.other_headed_tables().filter(|table| !vocabulary.quotes_limits(table)).filter_map(lone).collect()
    }
}

impl<'p> Vocabulary<'p> {
    fn frequencies_in(&self, row: &Row, meanings: &[Meaning<'p>]) -> Vec<(f64, f64)> {
        let own = meanings.iter().enumerate().filter(|(_, it)| it.input.is_some_and(|input| input.is_searched()));
        let values = own.filter_map(|(at, meaning)| self.value(meaning, row.text(at)));
        values.filter(|value| value.input.is_searched()).flat_map(|value| value.reading.spans()).collect()
    }
}
