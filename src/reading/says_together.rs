//! Whether a text says that radios transmit together.

use std::collections::HashSet;

use super::cell::{decimals_in, is_empty, unit_in};
use super::vocabulary::Vocabulary;
use crate::pack::WordList;

/// A longer text with the words of a rule quotes that rule.
const MOST_BYTES_OF_A_REMARK: usize = 200;
const SIGNS_FOR_NO: &str = "-–—−_/\\.,() ✗✘×";
const MOST_WORDS_OF_A_LABEL: usize = 8;
/// Besides the names, as in `but A and C can`.
const MOST_WORDS_THAT_GO_ON: usize = 3;

impl Vocabulary<'_> {
    /// `names` are the words in the names of the rows.
    pub fn says_together(&self, text: &str, names: &HashSet<&str>) -> bool {
        let text = &without_unticked(text);
        // As in `Simultaneous transmission: N/A`.
        let answer = text.split_once(':').map(|(_, answer)| answer.trim());
        // An unknown sign, such as a tick, may mean yes.
        let has_other_sign = |text: &str| text.contains(|c: char| !c.is_alphabetic() && !SIGNS_FOR_NO.contains(c));
        if answer.is_some_and(|it| !it.is_empty() && is_empty(it, &self.pack.units) && !has_other_sign(it)) {
            return false;
        }
        let quotes_a_rule = |text: &str| text.len() > MOST_BYTES_OF_A_REMARK && self.says(text, WordList::Rules);
        let is_denied = |text: &str| self.denies_operating(text) || quotes_a_rule(text);
        let says_so = |text: &str| {
            self.says(text, WordList::Simultaneous)
                && (!is_denied(text) || text.len() < MOST_BYTES_OF_A_REMARK && self.affirms_in_part(text))
        };
        let adds_rows = |(at, _)| {
            let words = [text[..at].split_whitespace().next_back(), text[at + 1..].split_whitespace().next()];
            words.iter().all(|word| word.is_some_and(|word| names.contains(word)))
        };
        // A sentence that names two rows may go on from the last: `A and B cannot transmit at once. A and C can.`
        let goes_on = |(last, next): (&str, &str)| {
            let named: HashSet<_> = next.split([' ', ',', '.']).filter(|word| names.contains(word)).collect();
            named.len() > 1
                && next.split(' ').count() <= named.len() + MOST_WORDS_THAT_GO_ON
                && self.says(last, WordList::Simultaneous)
                && !self.says(next, WordList::Denials)
        };
        !quotes_a_rule(text) && text.split(". ").any(|text| says_so(text) || self.gives_a_sum(text))
            || text.split(". ").zip(text.split(". ").skip(1)).any(goes_on)
            || text.match_indices('+').any(adds_rows) && !is_denied(text)
    }

    /// Whether a text says that the radios take turns.
    pub fn says_apart(&self, text: &str, names: &HashSet<&str>) -> bool {
        let is_answered = text.contains(':') || self.says(text, WordList::Denials);
        let is_about_it = self.says(text, WordList::Simultaneous) && is_answered || self.says(text, WordList::InTurn);
        is_about_it && !self.says_together(text, names) && text.len() <= MOST_BYTES_OF_A_REMARK
    }

    /// `Total MPE ratio: 1.26`, or the working of one: `0.63 (WLAN) + 0.63 (LTE)`. A sum of powers is none.
    fn gives_a_sum(&self, text: &str) -> bool {
        let is_labelled = |figure: &&str| {
            let (label, rest) = text.split_once(figure).unwrap_or_default();
            let meaning = self.meaning(label);
            let is_a_total = meaning.has(WordList::Sums) && meaning.input.is_none() && !meaning.is_count();
            let is_bare = rest.trim_start().chars().next().is_none_or(|next| "<>≤%.".contains(next));
            meaning.results.contains(&"sum")
                || is_a_total && is_bare && label.split(' ').count() <= MOST_WORDS_OF_A_LABEL
        };
        let has_power = || {
            let mut units =
                self.spans_of_figures(text).into_iter().filter_map(|it| unit_in(&text[it], &self.pack.units));
            units.any(|unit| unit.dimension == "power" || unit.is_decibels())
        };
        let is_of_an_input = |(label, _): (&str, &str)| !label.contains('+') && self.meaning(label).input.is_some();
        let is_worked =
            text.contains('+') && text.split_once(['=', '<', '>', '≤']).is_some_and(|it| !is_of_an_input(it));
        let adds = |side: &str| side.split('+').filter(|term| !decimals_in(term).is_empty()).count() > 1;
        decimals_in(text).first().is_some_and(is_labelled)
            || is_worked
                && text.split('=').any(adds)
                && !text.contains(['*', '×', '·', '√', '±'])
                && !text.contains("dB")
                && !has_power()
    }

    /// One clause may deny of two radios what the next says of two others.
    fn affirms_in_part(&self, text: &str) -> bool {
        let is_open = |clause: &str| !self.denies_operating(clause);
        let mut clauses = text
            .split([',', ';', '(', ')', '，', '；'])
            .flat_map(|it| it.split(" and "))
            .flat_map(|it| it.split(" while "));
        let says_all =
            |it: &str| self.says(it, WordList::Simultaneous) && self.says(it, WordList::Operating) && is_open(it);
        let is_of_others = |it: &str| (it.contains(" and ") || self.says(it, WordList::Operating)) && is_open(it);
        clauses.any(says_all) || text.split(';').flat_map(|it| it.split(" but ")).any(is_of_others)
    }

    /// In `they transmit together and do not exceed the limit`, something else is denied.
    fn denies_operating(&self, text: &str) -> bool {
        const REACH: usize = 5;
        let words: Vec<_> = text.split_whitespace().collect();
        let is_of_operating = |at: usize| {
            let after = words[at..words.len().min(at + REACH)].join(" ");
            let is_an_answer =
                words.get(at + 1).is_none_or(|next| next.starts_with('(')) || words[at].ends_with([',', '.', ';']);
            is_an_answer || self.says(&after, WordList::Simultaneous) || self.says(&after, WordList::Operating)
        };
        self.says(text, WordList::Denials)
            && (0..words.len()).any(|at| self.says(words[at], WordList::Denials) && is_of_operating(at))
    }
}

/// `☒ Yes ☐ No` says yes.
fn without_unticked(text: &str) -> String {
    let mut parts = text.split(['☐', '□']);
    let first = parts.next().unwrap_or_default();
    // An empty box before the whole sentence denies it, which is left to be asked.
    let rest = parts.map(|part| match part.trim_start().split_once(' ') {
        _ if first.is_empty() => part,
        Some((_, rest)) => rest,
        None => "",
    });
    [first].into_iter().chain(rest).collect()
}
