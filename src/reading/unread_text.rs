//! Text that is not understood. It is listed, and if it touches a topic, the worst case for that topic is tried.
//!
//! The topic is detected broadly. No attempt is made to parse the sentence or its negations.

use std::collections::HashSet;

use super::contents::Contents;
use super::layout::Layout;
use super::proof::Resolved;
use super::prose::{LONG_SENTENCE, MOST_BYTES, WIDEST_CHANNEL_MHZ};
use super::role::Role;
use super::row::{RowReader, Taken};
use super::table::Item;
use super::topic::Topic;
use super::vocabulary::Vocabulary;
use super::words::words_of;
use crate::base::error::Place;
use crate::base::text::shortened;
use crate::device::UnreadText;
use crate::pack::{Input, WordList};
use crate::quantity::{Reading, plain_letters};
use crate::source::Row;

/// The worst case for a text about the power, the gain or further copies of a transmitter.
const WORST_RISE_DB: f64 = 10.0;
/// A text with a value and so few other words is that value's label, such as `Body-worn, 5 mm`.
const MOST_WORDS_OF_A_LABEL: usize = 4;
const MOST_CHARACTERS_LISTED: usize = 300;

/// A text that may change an input of every row.
#[derive(Clone)]
pub(super) struct Concern {
    /// The slot of the input that stands for its topic.
    pub slot: usize,
    pub place: Place,
    pub text: String,
    /// The worst case in decibels, if the topic is the power.
    pub rise: f64,
}

/// A sentence that is not understood, with the slots of the topics that it touches.
type Unread = (String, Vec<usize>);

impl Vocabulary<'_> {
    pub fn unread_in(&self, text: &str) -> Vec<Unread> {
        sentences_of(text).into_iter().filter_map(|it| self.topics_of(&it).map(|topics| (it, topics))).collect()
    }

    /// A quotation of a rule raises no question, but it is listed, since only its form shows what it is.
    fn is_unread(&self, sentence: &str) -> bool {
        match self.words_in(sentence).strange {
            0 => self.topics_of(sentence).is_some(),
            _ => !self.quotes_the_pack(sentence),
        }
    }

    /// Words such as `according to` are not enough: it must have a constant of the rule, or name a limit.
    fn is_quotation(&self, sentence: &str, words: &[String]) -> bool {
        let is_of_rule = || {
            let spans = self.spans_of_figures(sentence);
            let names_limit = self.has_phrase(words, WordList::Rules) && self.names_a_result(words);
            (names_limit || !spans.is_empty() && self.has_phrase(words, WordList::Rules))
                && self.quotes_a_rule(sentence, &spans)
        };
        self.quotes_the_pack(sentence) || sentence.len() > LONG_SENTENCE && is_of_rule()
    }

    /// The two words must be neighbours, unlike those of other phrases.
    fn says_per_megahertz(&self, text: &str) -> bool {
        words_of(text).windows(2).any(|pair| self.has_phrase(pair, WordList::PerMegahertz))
    }

    /// A power for each megahertz rises by the bandwidth in the same text, or else by the widest that there is.
    fn worst_rise(&self, text: &str) -> f64 {
        let Some(frequency) = self.pack.searched_input().filter(|_| self.says_per_megahertz(text)) else {
            return WORST_RISE_DB;
        };
        let text = plain_letters(text);
        let widths =
            self.spans_of_figures(&text).into_iter().filter_map(|span| self.read(frequency, &text[span], None));
        let widths =
            widths.map(|(_, reading)| reading.highest()).filter(|&width| 1.0 < width && width <= WIDEST_CHANNEL_MHZ);
        WORST_RISE_DB.max((10.0 * widths.reduce(f64::max).unwrap_or(WIDEST_CHANNEL_MHZ).log10()).ceil())
    }

    /// Nothing if the sentence is understood.
    fn topics_of(&self, sentence: &str) -> Option<Vec<usize>> {
        let words = self.words_in(sentence);
        let has = |list| self.has_phrase(&words.known, list);
        let touched = self.topics_in(&words.known);
        let unknown = words.strange + words.known.iter().filter(|word| !self.is_neutral(word)).count();
        let is_per_megahertz = self.says_per_megahertz(sentence);
        if unknown == 0 && touched.is_empty() && !is_per_megahertz {
            return None;
        }
        if self.is_quotation(sentence, &words.known) {
            return None;
        }
        let Resolved { values, open, .. } = self.resolve(sentence);
        let values: Vec<_> = values.into_iter().chain(open.into_iter().filter(|it| it.is_sure)).collect();
        let is_a_remark = self.remarks_in([sentence].into_iter()).says_anything();
        // A conclusion or a formula names inputs, and does not change them.
        let is_conclusion = has(WordList::Passing) || sentence.contains('=') || self.names_a_result(&words.known);
        let is_concerned = |topic: &&Input| {
            let is_of_topic = |it: &Input| {
                it.slot == topic.slot
                    || topic.rises_with_power() && (it.rises_with_power() || it.is_gain() || it.is_tolerance())
            };
            let has_value = values.iter().any(|value| is_of_topic(value.input));
            let is_label = self.telling_words(sentence).len() <= MOST_WORDS_OF_A_LABEL;
            // One word such as `twice` or `touches` can overrule the figure beside it. A phrase only names a thing.
            let overrules = |&(input, length): &(&Input, usize)| {
                input.slot == topic.slot && (!has_value || length == 1 && !is_label)
            };
            let is_excused =
                has_value || is_conclusion || is_a_remark || self.is_harmless_label(&words.known, topic.unit());
            touched.iter().any(overrules)
                || is_per_megahertz && topic.rises_with_power()
                || unknown > 0 && !is_excused && self.names_an_input(&words.known, is_of_topic)
        };
        let topics: Vec<_> = self.topics().iter().filter(|it| is_concerned(it)).map(|input| input.slot).collect();
        (unknown > 0 || !topics.is_empty()).then_some(topics)
    }
}

impl Contents {
    /// Every text outside the tables of transmitters, with its place.
    fn texts(&self, vocabulary: &Vocabulary<'_>) -> Vec<(Place, String)> {
        let mut texts = Vec::new();
        for (index, item) in self.items.iter().enumerate() {
            match item {
                Item::Note(_) if self.changes_units(index) => {}
                Item::Note(note) => texts.push((note.place(), note.text.clone())),
                Item::Table(table) if let Some(note) = &table.sentence => texts.push((note.place(), note.text.clone())),
                Item::Table(table) if self.tables.contains(&index) || vocabulary.quotes_limits(table) => {}
                Item::Table(table) => {
                    for row in &table.rows {
                        let cells = row.filled().filter(|&(at, text)| at < table.headings.len() && has_words(text));
                        let place = |at| table.places.within(&table.places.cell(row, at));
                        texts.extend(cells.map(|(at, text)| (place(at), text.to_owned())));
                    }
                }
            }
        }
        texts.extend(self.withdrawn.iter().map(|note| (note.place(), note.text.clone())));
        texts
    }

    /// For each topic, the first text with the worst case.
    pub(super) fn concerns(&self, vocabulary: &Vocabulary<'_>) -> Vec<Concern> {
        let has_one_row = self.rest.is_none() && self.rows().map(|(rows, _)| rows.len()).sum::<usize>() == 1;
        let power = vocabulary.topics().into_iter().find(|input| input.rises_with_power());
        let mut concerns: Vec<Concern> = Vec::new();
        for (place, text) in self.texts(vocabulary) {
            let unread = vocabulary.unread_in(&text).into_iter();
            let touched = unread.flat_map(|(text, slots)| slots.into_iter().map(move |slot| (slot, text.clone())));
            // What a lone row transmits with is not in the table.
            let others = power.filter(|_| has_one_row && vocabulary.says_together(&text, &HashSet::new()));
            let rise = vocabulary.worst_rise(&text);
            for (slot, text) in touched.chain(others.map(|power| (power.slot, text.clone()))) {
                if concerns.iter().all(|other| other.slot != slot || other.rise < rise) {
                    concerns.retain(|other| other.slot != slot);
                    concerns.push(Concern { slot, place: place.clone(), text, rise });
                }
            }
        }
        concerns
    }

    /// Each distinct text once, and then the parts of the file that were not read.
    pub(super) fn unread_texts(&self, layouts: &[Layout<'_>], vocabulary: &Vocabulary<'_>) -> Vec<UnreadText> {
        let mut texts = self.texts(vocabulary);
        for (layout, (rows, _)) in layouts.iter().zip(self.rows()) {
            for row in rows {
                let place = |at| layout.places.within(&layout.places.cell(row, at));
                texts.extend(layout.texts_in(row).map(|(at, text)| (place(at), text.to_owned())));
            }
        }
        let mut seen = HashSet::new();
        texts.retain(|(_, text)| seen.insert(text.clone()));
        let listed = |(place, text): (Place, String)| {
            let sentences = sentences_of(&text).into_iter().filter(|it| vocabulary.is_unread(it));
            sentences
                .map(move |text| UnreadText { text: shortened(&text, MOST_CHARACTERS_LISTED), at: place.to_string() })
        };
        let skipped = self.skipped.iter().map(|it| UnreadText { text: it.what.clone(), at: it.at.clone() });
        texts.into_iter().flat_map(listed).chain(skipped).collect()
    }
}

fn sentences_of(text: &str) -> Vec<String> {
    let text = plain_letters(&shortened(text, MOST_BYTES)).replace(". ", "\n").replace(['。', ';'], "\n");
    text.lines().map(|line| line.trim().to_owned()).collect()
}

fn has_words(text: &str) -> bool {
    text.chars().filter(|c| c.is_alphabetic()).count() > 2
}

impl Layout<'_> {
    /// The remarks in a row, and its names if they are long enough to be remarks.
    fn texts_in<'r>(&self, row: &'r Row) -> impl Iterator<Item = (usize, &'r str)> {
        row.filled().filter(|&(at, text)| match self.columns.get(at).map(|column| &column.roles[0]) {
            Some(Role::Remark) => has_words(text),
            Some(Role::Name | Role::Radio) => {
                text.split(' ').filter(|word| has_words(word)).count() >= MOST_WORDS_OF_A_LABEL
            }
            _ => false,
        })
    }

    /// Whether a text outside these rows, or a name in them, may change their inputs. A column of remarks is always read.
    pub(super) fn has_text_to_weigh(&self, rows: &[Row]) -> bool {
        self.remarks.weighs_text
            && (!self.remarks.concerns.is_empty() || rows.iter().any(|row| self.texts_in(row).next().is_some()))
    }

    /// What the worst case for a topic is, in words.
    pub(super) fn worst_case(&self, input: &Input, concern: Option<&Concern>) -> String {
        match worst_value(input, self) {
            Some(0.0) if input.is_distance() => "the device touches the body".to_owned(),
            Some(value) => format!("the {} is {}", input.title().to_lowercase(), input.written(value)),
            None => concern
                .map_or("the power is much higher".to_owned(), |it| format!("the power is {} dB higher", it.rise)),
        }
    }
}

/// An input with a default can only lower the exposure, and a distance is worst at contact. A power has no worst value.
fn worst_value(input: &Input, layout: &Layout<'_>) -> Option<f64> {
    layout.pack.defaults.inputs.values[input.slot].get().or(input.is_distance().then_some(0.0))
}

impl RowReader<'_, '_> {
    pub(super) fn try_worst_cases(&mut self, row: &Row) {
        let layout = self.layout;
        let mut topics: Vec<_> = layout.remarks.concerns.iter().map(|it| (it.slot, None, it.rise)).collect();
        for (at, text) in layout.texts_in(row).filter(|_| layout.remarks.weighs_text) {
            let slots = layout.vocabulary.unread_in(text).into_iter().flat_map(|(_, slots)| slots);
            topics.extend(slots.map(|slot| (slot, Some(at), layout.vocabulary.worst_rise(text))));
        }
        topics.sort_by(|a, b| a.0.cmp(&b.0).then(b.2.total_cmp(&a.2)));
        topics.dedup_by_key(|&mut (slot, ..)| slot);
        for (slot, column, rise) in topics {
            let (input, topic) = (&layout.pack.inputs[slot], Topic::UnreadText(slot, column));
            // A value from a flag is the user's own answer.
            let own = self.setup.inputs.values[slot].get().filter(|_| self.place_of(input).is_some());
            match worst_value(input, layout) {
                None if self.says_yes(topic) => self.rise += rise,
                // The power has been lowered by this input already, so it is the power that would rise.
                Some(_) if layout.remarks.included.contains(&slot) && self.says_yes(topic) => self.rise += rise,
                Some(worst) if own.is_some_and(|own| input.is_worse(worst, own)) && self.says_yes(topic) => {
                    self.put(Taken::written(input, input.written(worst), None), Reading::exactly(worst))
                }
                _ => {}
            }
        }
    }
}
