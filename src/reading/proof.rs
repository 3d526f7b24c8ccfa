//! Decides about the figures in a sentence that no label has made an input.
//!
//! Words may rank the meanings of a figure, but only a reason that is stated here removes one. Any other figure is open:
//! it is tried as the input that its unit allows.

use std::ops::Range;
use std::sync::LazyLock;

use super::cell::unit_in;
use super::ledger::Claim;
use super::prose::{LONG_SENTENCE, Value, worst};
use super::vocabulary::Vocabulary;
use crate::base::number::equal;
use crate::device::Use;
use crate::pack::{Input, WordList, law_texts};

/// How many words before a figure, and after it, are its label.
const LABEL_WORDS: [usize; 2] = [3, 2];

/// Each number in the formulas of the built-in law. A report may quote another authority than the one it is assessed under.
static BUILT_IN_CONSTANTS: LazyLock<Vec<f64>> = LazyLock::new(|| law_texts().flat_map(constants_in).collect());

#[derive(Default)]
pub(super) struct Resolved<'p> {
    /// Those that their words make inputs.
    pub values: Vec<Value<'p>>,
    pub open: Vec<Value<'p>>,
    /// Each open figure as it is printed. The value that is tried may be the worst that it allows.
    pub open_texts: Vec<String>,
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
        &self.sentence
            [self.spans[self.index].end..self.spans.get(self.index + 1).map_or(self.sentence.len(), |it| it.start)]
    }
}

fn constants_in(text: &str) -> impl Iterator<Item = f64> {
    let formulas = text.lines().filter(|line| line.contains(['<', '>', '*']) || line.ends_with(char::is_numeric));
    formulas.flat_map(|line| line.split([' ', '(', ')', '[', ']', ',', ':'])).filter_map(|word| word.parse().ok())
}

fn numbers_in(figure: &str) -> impl DoubleEndedIterator<Item = &str> {
    let numbers = figure.split(|c: char| !c.is_ascii_digit() && !".-".contains(c));
    numbers.filter(|it| it.contains(char::is_numeric))
}

impl<'p> Vocabulary<'p> {
    pub fn resolve(&self, text: &str) -> Resolved<'p> {
        let mut resolved = Resolved::default();
        resolved.values = self.figures_and_rest(text, |figure| {
            let open = self.reason_to_set_aside(figure).map_or_else(|| self.open_value(figure), Err);
            match open {
                Ok(value) => {
                    resolved.open.push(value);
                    resolved.open_texts.push(figure.text().to_owned());
                }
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
        let is_named = nearest.iter().any(|word| {
            self.names_an_input(word, |it| {
                it.unit().zip(unit).is_some_and(|(own, unit)| own.dimension == unit.dimension)
            })
        });
        let last_two = &before[before.len().saturating_sub(2)..];
        if self.is_harmless_label(last_two, unit)
            || self.is_harmless_label(&after, unit) && !is_named
            || self.is_harmless_label(&before, unit) && !is_named
        {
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
            && words.split_last().is_some_and(|(_, rest)| {
                rest.iter().any(|it| self.says(it, WordList::Bounds) && self.says(it, WordList::UpperBounds))
            })
            && self.is_constant(figure.text());
        own.zip(other).is_some_and(|(own, other)| own.dimension == other.dimension)
            && (figure.before().trim_end().trim_end_matches('=').ends_with(['<', '≤', '≦']) || names_a_level)
    }

    /// Whether a figure is a frequency, or a whole number that stands in a formula of the rules.
    fn is_constant(&self, figure: &str) -> bool {
        let Some(unit) = unit_in(figure, &self.pack.units).filter(|unit| !unit.is_decibels()) else { return false };
        let number = numbers_in(figure).next_back().and_then(|it| it.parse::<f64>().ok()).unwrap_or(f64::NAN);
        let own = || self.pack.files.iter().filter(|it| !it.is_built_in).flat_map(|it| constants_in(&it.source.text));
        let is_known = |value: f64| {
            equal(value, value.round()) && BUILT_IN_CONSTANTS.iter().copied().chain(own()).any(|it| equal(it, value))
        };
        self.inputs_in(Some(unit)).iter().any(|it| it.is_searched() || it.is_measured)
            || is_known(number)
            || is_known(unit.base_of(number))
    }

    /// Whether a sign or a word such as `below` stands right before a figure, or in it.
    fn is_bound(&self, figure: &InSentence<'_>) -> bool {
        const REACH: usize = 4;
        let words: Vec<_> = figure.before().split_whitespace().collect();
        let near = format!("{} {}", words[words.len().saturating_sub(REACH)..].join(" "), figure.text());
        near.contains(['<', '>', '≤', '≥', '≦', '≧'])
            || self.says(&near, WordList::Bounds)
            || self.says(&near, WordList::UpperBounds)
    }

    fn is_in_formula(&self, figure: &InSentence<'_>) -> bool {
        let is_operand = figure.before().trim_end().ends_with(['/', '*', '×', 'x', '-', '+'])
            || figure.text().starts_with(['-', '+']);
        is_operand && figure.sentence.contains(['=', '$', '≤']) && self.is_constant(figure.text())
    }

    /// Whether a sentence has the form of a rule, and no figure but the rule's constants.
    pub fn quotes_a_rule(&self, sentence: &str, spans: &[Range<usize>]) -> bool {
        let words = self.words_in(sentence).known;
        let has = |list| self.has_phrase(&words, list);
        let has_bound = sentence.contains(['<', '>', '≤', '≥']) || has(WordList::Bounds) || has(WordList::Conditions);
        let figures = || (0..spans.len()).map(|index| InSentence { sentence, spans, index });
        // A rule gives its powers as bounds. It may go on to use a distance, as in `under 5 mm, 5 mm is applied`.
        let is_of_rule = |figure: InSentence<'_>| {
            let inputs = self.inputs_in(unit_in(figure.text(), &self.pack.units));
            let is_bounded = match inputs.first() {
                Some(input) if input.rises_with_power() => self.is_bound(&figure),
                Some(input) if input.is_distance() => figures().any(|it| self.is_bound(&it)),
                _ => true,
            };
            is_bounded && self.is_constant(figure.text())
        };
        let is_long = sentence.len() > LONG_SENTENCE;
        (has(WordList::Rules) && (has_bound || is_long) || has_bound && is_long) && figures().all(is_of_rule)
    }

    /// A figure is a sure value only if a short, plain sentence names its input.
    fn open_value(&self, figure: &InSentence<'_>) -> Result<Value<'p>, Claim> {
        let unit = unit_in(figure.text(), &self.pack.units);
        let is_in_decibels = unit.is_none_or(|unit| unit.symbol == "dB");
        let tolerance = self.pack.inputs.iter().filter(|input| input.is_tolerance() && is_in_decibels);
        let mut inputs = tolerance.chain(self.inputs_in(unit));
        // Of a list such as `1, 5 and 10 mW`, the worst counts.
        let items = || numbers_in(figure.text()).map(|it| format!("{it} {}", unit.map_or("", |unit| &unit.symbol)));
        let read = |input: &Input| {
            let whole = self.read(input, figure.text(), input.unit().filter(|_| unit.is_none()));
            whole.or_else(|| worst(input, items().filter_map(|item| self.read(input, &item, None))))
        };
        let found = inputs.find_map(|input| Some((input, read(input)?)));
        let (input, read) = found.ok_or((Use::Other, "Its unit cannot raise the exposure."))?;
        // `Closer than 20 cm` allows any smaller distance.
        let is_upper_bound = self.is_upper_bound(figure.before()) && input.is_distance();
        let read = self.read(input, &input.written(0.0), None).filter(|_| is_upper_bound).unwrap_or(read);
        let [label, _] = self.label_of(figure);
        let words = self.words_in(figure.sentence).known;
        let is_hedged = figure.sentence.len() > LONG_SENTENCE
            || figure.sentence.contains(['<', '>', '≤', '≥'])
            || [WordList::Bounds, WordList::UpperBounds, WordList::Conditions, WordList::Denials]
                .into_iter()
                .any(|list| self.has_phrase(&words, list));
        let is_named = self.names_an_input(&label, |other| other.slot == input.slot);
        Ok(Value { is_sure: is_named && input.is_distance() && !is_hedged, is_named, ..Value::unsure(input, read) })
    }
}
