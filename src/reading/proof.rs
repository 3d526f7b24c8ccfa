//! Decides about the figures in a sentence that no label has made an input.
//!
//! Words may rank the meanings of a figure, but only a reason that is stated here removes one. Any other figure is open:
//! it is tried as the input that its unit allows.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::LazyLock;

use super::cell::unit_in;
use super::ledger::Claim;
use super::prose::{LONG_SENTENCE, Value};
use super::vocabulary::Vocabulary;
use crate::device::Use;
use crate::pack::{WordList, law_texts};

/// How many words before a figure, and after it, are its label.
const LABEL_WORDS: [usize; 2] = [3, 2];

/// The digits of each number in the built-in law. A report may quote another authority than the one it is assessed under.
static BUILT_IN_CONSTANTS: LazyLock<HashSet<String>> = LazyLock::new(|| law_texts().flat_map(constants_in).collect());

#[derive(Default)]
pub(super) struct Resolved<'p> {
    /// Those that their words make inputs.
    pub values: Vec<Value<'p>>,
    pub open: Vec<Value<'p>>,
    pub set_aside: Vec<(String, Claim)>,
}

/// A figure in its sentence.
pub(super) struct InSentence<'s> {
    pub sentence: &'s str,
    pub spans: &'s [Range<usize>],
    pub index: usize,
}

impl InSentence<'_> {
    pub fn text(&self) -> &str {
        &self.sentence[self.spans[self.index].clone()]
    }

    /// The text since the figure before it.
    pub fn before(&self) -> &str {
        &self.sentence[self.index.checked_sub(1).map_or(0, |last| self.spans[last].end)..self.spans[self.index].start]
    }

    pub fn after(&self) -> &str {
        &self.sentence[self.spans[self.index].end..self.spans.get(self.index + 1).map_or(self.sentence.len(), |it| it.start)]
    }
}

/// Each number without its point and its outer zeros, so that 20 cm and 0.2 m are the same constant.
fn constants_in(text: &str) -> impl Iterator<Item = String> {
    let numbers = text.split(|c: char| !c.is_ascii_digit() && c != '.').filter(|it| it.contains(char::is_numeric));
    numbers.map(|number| number.replace('.', "").trim_matches('0').to_owned())
}

impl<'p> Vocabulary<'p> {
    pub fn resolve(&self, text: &str) -> Resolved<'p> {
        let mut resolved = Resolved::default();
        resolved.values = self.figures_and_rest(text, |figure| {
            let open = self.reason_to_set_aside(figure).map_or_else(|| self.open_value(figure), Err);
            match open {
                Ok(value) => resolved.open.push(value),
                Err(claim) => resolved.set_aside.push((figure.text().to_owned(), claim)),
            }
        });
        resolved
    }

    fn reason_to_set_aside(&self, figure: &InSentence<'_>) -> Option<Claim> {
        let unit = unit_in(figure.text(), &self.pack.units);
        let inputs = self.inputs_in(unit);
        let [before, after] = self.label_of(figure);
        let is_limit = |words: &[String]| self.has_phrase(words, WordList::Rules) && self.names_a_result(words);
        // The nearest words come first: in `supply, 100 mW output`, the figure is an output.
        let nearest = [before.last(), after.first()].map(|word| Vec::from_iter(word.cloned()));
        let is_named = nearest.iter().any(|word| self.names_an_input(word, |it| it.unit().zip(unit).is_some_and(|(own, unit)| own.dimension == unit.dimension)));
        let last_two = &before[before.len().saturating_sub(2)..];
        if self.is_harmless_label(last_two, unit) || self.is_harmless_label(&after, unit) && !is_named || self.is_harmless_label(&before, unit) && !is_named {
            Some((Use::Other, "Its label names something that does not affect the exposure."))
        } else if is_limit(last_two) || is_limit(&nearest[1]) || self.is_compared_with(figure) {
            Some((Use::Rule, "It is given as a limit."))
        } else if inputs.iter().any(|input| input.is_measured) || self.names_a_result(last_two) {
            Some((Use::Result, "It is given as a result."))
        } else if inputs.iter().any(|input| input.is_searched()) {
            Some((Use::Other, "It is a bound or a width, and not a frequency of a transmitter."))
        } else if self.is_in_formula(figure) || self.quotes_a_rule(figure.sentence, figure.spans) {
            Some((Use::Rule, "It is a constant of the rule, in a passage that quotes the rule."))
        } else {
            None
        }
    }

    /// The telling words before a figure and after it, within its clause.
    fn label_of(&self, figure: &InSentence<'_>) -> [Vec<String>; 2] {
        let before = figure.before().rsplit([',', '，']).find(|it| it.contains(char::is_alphabetic));
        let before = before.filter(|_| !figure.before().trim_end().ends_with([',', '，']));
        let after = figure.after().split([',', '，', ':', '=', '(']).next();
        let [before, mut after] = [before, after].map(|text| self.telling_words(text.unwrap_or_default()));
        after.truncate(LABEL_WORDS[1]);
        [before[before.len().saturating_sub(LABEL_WORDS[0])..].to_vec(), after]
    }

    /// As the second figure in `2.4 mW < 4 mW`, or in `2.6 mW, below the level of 20 mW`.
    pub fn is_compared_with(&self, figure: &InSentence<'_>) -> bool {
        const MOST_WORDS_BETWEEN: usize = 6;
        let Some(last) = figure.index.checked_sub(1).map(|last| &figure.sentence[figure.spans[last].clone()]) else {
            return false;
        };
        let [own, other] = [figure.text(), last].map(|text| unit_in(text, &self.pack.units));
        let words: Vec<_> = figure.before().split_whitespace().collect();
        // In `2 mW, always below 100 mW`, the second figure is the device's own maximum.
        let names_a_level = words.len() <= MOST_WORDS_BETWEEN
            && words.split_last().is_some_and(|(_, rest)| rest.iter().any(|it| self.says(it, WordList::Bounds) && self.says(it, WordList::UpperBounds)))
            && self.is_constant(figure.text());
        own.zip(other).is_some_and(|(own, other)| own.dimension == other.dimension)
            && (figure.before().trim_end().trim_end_matches('=').ends_with(['<', '≤', '≦']) || names_a_level)
    }

    fn is_constant(&self, figure: &str) -> bool {
        let own = || self.pack.files.iter().filter(|it| !it.is_built_in).flat_map(|it| constants_in(&it.source.text));
        constants_in(figure).all(|digits| BUILT_IN_CONSTANTS.contains(&digits) || own().any(|it| it == digits))
    }

    fn is_in_formula(&self, figure: &InSentence<'_>) -> bool {
        let is_operand = figure.before().trim_end().ends_with(['/', '*', '×', 'x', '-', '+']) || figure.text().starts_with(['-', '+']);
        is_operand && figure.sentence.contains(['=', '$', '≤']) && self.is_constant(figure.text())
    }

    /// Whether a sentence has the form of a rule, and no figure but the rule's constants.
    pub fn quotes_a_rule(&self, sentence: &str, spans: &[Range<usize>]) -> bool {
        let words = self.words_in(sentence).known;
        let has = |list| self.has_phrase(&words, list);
        let has_bound = sentence.contains(['<', '>', '≤', '≥']) || has(WordList::Bounds) || has(WordList::Conditions);
        let is_own = |span: &Range<usize>| {
            let figure = &sentence[span.clone()];
            unit_in(figure, &self.pack.units).is_none_or(|unit| unit.is_decibels()) || !self.is_constant(figure)
        };
        let is_long = sentence.len() > LONG_SENTENCE;
        (has(WordList::Rules) && (has_bound || is_long) || has_bound && is_long) && !spans.iter().any(is_own)
    }

    /// A figure is a sure value only if a short, plain sentence names its input.
    fn open_value(&self, figure: &InSentence<'_>) -> Result<Value<'p>, Claim> {
        let unit = unit_in(figure.text(), &self.pack.units);
        let is_in_decibels = unit.is_none_or(|unit| unit.symbol == "dB");
        let tolerance = self.pack.inputs.iter().filter(|input| input.is_tolerance() && is_in_decibels);
        let mut inputs = tolerance.chain(self.inputs_in(unit));
        let found = inputs.find_map(|input| Some((input, self.read(input, figure.text(), input.unit().filter(|_| unit.is_none()))?)));
        let (input, read) = found.ok_or((Use::Other, "Its unit cannot raise the exposure."))?;
        let [label, _] = self.label_of(figure);
        let words = self.words_in(figure.sentence).known;
        let is_hedged = figure.sentence.len() > LONG_SENTENCE
            || figure.sentence.contains(['<', '>', '≤', '≥'])
            || [WordList::Bounds, WordList::UpperBounds, WordList::Conditions, WordList::Denials].into_iter().any(|list| self.has_phrase(&words, list));
        let is_named = self.names_an_input(&label, |other| other.slot == input.slot);
        Ok(Value { is_sure: is_named && input.is_distance() && !is_hedged, is_named, ..Value::unsure(input, read) })
    }
}
