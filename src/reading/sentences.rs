//! Transmitters in a report that has no table of them. Each sentence that gives a power is read as one.

use super::contents::Contents;
use super::prose::Value;
use super::table::{Item, Note, Table};
use super::vocabulary::Vocabulary;
use crate::source::Row;

const MOST_SENTENCES: usize = 100;

impl Contents {
    pub(super) fn add_sentences_as_tables(&mut self, vocabulary: &Vocabulary<'_>) {
        let has_power =
            |at: usize| self.table(at).and_then(|table| vocabulary.rank(table)).is_some_and(|it| it.has_power);
        if self.rest.is_some() || (0..self.items.len()).any(has_power) {
            return;
        }
        let mut count = 0;
        for item in &mut self.items {
            let Item::Note(note) = item else { continue };
            if let Some(table) = (count < MOST_SENTENCES).then(|| table_of(note, vocabulary)).flatten() {
                (*item, count) = (Item::Table(table), count + 1);
            }
        }
    }
}

/// With the worst value of each input that the sentence gives.
fn table_of(note: &Note, vocabulary: &Vocabulary<'_>) -> Option<Table> {
    let mut values: Vec<Value<'_>> = Vec::new();
    for value in vocabulary.figures_in(&note.text) {
        let input = value.input;
        match values.iter_mut().find(|other| other.input.slot == input.slot) {
            // A field is of use only with the distance at which it was measured.
            _ if input.measured_at_slot.is_some()
                && !value.text.contains(['@', '('])
                && !value.text.contains(" at ") => {}
            _ if !value.is_sure && input.is_optional && !input.rises_with_power() && !input.is_tolerance() => {}
            Some(other) if input.is_searched() => other.text += &format!("; {}", value.text),
            Some(other) if input.is_worse(value.reading.highest(), other.reading.highest()) => *other = value,
            Some(_) => {}
            None => values.push(value),
        }
    }
    values.iter().any(|value| value.input.rises_with_power()).then(|| Table {
        places: note.places.of_sentence(note.line, values.len()),
        headings: values.iter().map(|value| value.input.name.clone()).collect(),
        rows: vec![Row::new(1, values.iter().map(|value| &value.text))],
        shows_merges: true,
        sentence: Some(note.clone()),
        ..Table::default()
    })
}
