//! What the notes of a document say of its columns, in words alone.

use super::unread_text::Concern;
use super::vocabulary::Vocabulary;
use crate::pack::{Input, WordList};
use crate::quantity::Unit;

/// A longer note explains a method.
const MOST_WORDS: usize = 25;

#[derive(Clone, Default)]
pub(super) struct Remarks<'p> {
    /// The slots of the inputs that are in the power already.
    pub included: Vec<usize>,
    /// The power is that of each chain, and the note does not count them.
    pub is_power_per_chain: bool,
    /// A unit that an input is said to be in, such as dBd, with the input's slot.
    pub units: Vec<(usize, &'p Unit)>,
    /// The kind of power that the figures are said to be, such as ERP.
    pub radiated: Option<&'p Input>,
    /// The antennas send the same signal, and no note gives the gain of all together.
    pub are_correlated: bool,
    /// Text that is not understood is weighed. It is not if the user has accepted it, or the report has its own results.
    pub weighs_text: bool,
    pub concerns: Vec<Concern>,
}

impl Remarks<'_> {
    pub fn says_anything(&self) -> bool {
        !self.included.is_empty()
            || self.is_power_per_chain
            || !self.units.is_empty()
            || self.radiated.is_some()
            || self.are_correlated
    }
}

impl<'p> Vocabulary<'p> {
    pub fn remarks_in<'n>(&self, notes: impl Iterator<Item = &'n str>) -> Remarks<'p> {
        let (mut remarks, mut has_total_gain) = (Remarks::default(), false);
        for note in notes.filter(|note| !self.says(note, WordList::Rules)) {
            let meaning = self.meaning(note);
            let included = self.pack.inputs.iter().filter(|input| meaning.has_any(&input.headings.already_in));
            remarks.included.extend(included.map(|input| input.slot));
            remarks.radiated = remarks.radiated.or_else(|| self.radiated_power_in(note));
            remarks.are_correlated |= self.says(note, WordList::Correlated) && !self.says(note, WordList::Denials);
            has_total_gain |= self.says(note, WordList::Combined) && meaning.input.is_some_and(Input::is_gain);
            if note.contains(char::is_numeric) {
                continue;
            }
            let Some(input) = meaning.input else { continue };
            remarks.is_power_per_chain |= input.rises_with_power() && self.says_per_chain(note);
            // A unit that is not in decibels may be an ordinary word, such as `a` or `in`.
            let words: Vec<_> = note.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).collect();
            let unit_at = |at: usize| {
                let is_introduced = at > 0 && words[at - 1] == "in" && input.rises_with_power();
                self.fitting(input, &[words[at].to_owned()]).filter(|unit| unit.is_decibels() || is_introduced)
            };
            remarks.units.extend((0..words.len()).filter_map(unit_at).map(|unit| (input.slot, unit)));
        }
        remarks.are_correlated &= !has_total_gain;
        remarks.included.sort_unstable();
        remarks.included.dedup();
        remarks
    }

    /// The input that a word such as `ERP` names.
    pub fn radiated_power_named(&self, word: &str) -> Option<&'p Input> {
        self.pack.inputs.iter().find(|input| input.headings.derived.is_some() && input.name.eq_ignore_ascii_case(word))
    }

    /// As in `The values are ERP`. A formula or a title that ends in the word says nothing of the figures.
    fn radiated_power_in(&self, text: &str) -> Option<&'p Input> {
        let words: Vec<_> = text.split([' ', '(', ')', ',']).filter(|word| !word.is_empty()).take(MOST_WORDS).collect();
        let named = |pair: &[&str]| {
            self.radiated_power_named(&pair[1].replace('.', "")).filter(|_| self.says(pair[0], WordList::Equating))
        };
        words.windows(2).filter(|_| !text.contains('=') && words.len() < MOST_WORDS).find_map(named)
    }

    pub fn says_per_chain(&self, text: &str) -> bool {
        let words: Vec<_> = text.split_whitespace().collect();
        words.windows(2).any(|pair| self.says(pair[0], WordList::Per) && self.says(pair[1], WordList::Chains))
    }
}
