//! What one heading means, in the words that a pack declares.

use std::collections::HashSet;

use super::heading::{Heading, words_of};
use super::{Options, letters};
use crate::pack::{Input, Pack, Per};

type Phrase = Vec<String>;

pub(super) struct Vocabulary<'p> {
    pub pack: &'p Pack,
    known: HashSet<String>,
    inputs: Vec<(Phrase, &'p Input)>,
    results: Vec<(Phrase, &'p str)>,
    /// The user's own, as the letters of a heading and a key.
    pub overrides: Vec<(String, String)>,
}

#[derive(Default)]
pub(super) struct Meaning<'p> {
    pub heading: Heading,
    pub input: Option<&'p Input>,
    /// Every word is accounted for.
    pub is_sure: bool,
    pub is_unclear: bool,
    pub is_suspect: bool,
    pub is_total: bool,
    pub is_band: bool,
    pub last_resort: Option<&'p Input>,
    /// The claims that it may be, the likeliest first.
    pub results: Vec<&'p str>,
    /// One of its words is only ever a result's.
    pub is_result: bool,
    pub is_name: bool,
    pub is_radio: bool,
    /// Which of the user's overrides names it.
    pub overridden: Option<usize>,
}

impl Meaning<'_> {
    /// How much it looks like a heading of a table of transmitters.
    pub fn score(&self) -> usize {
        match self.input {
            _ if self.overridden.is_some() => 6,
            Some(_) => 2 + 2 * usize::from(self.is_sure) + 2 * usize::from(!self.heading.units.is_empty()),
            None => {
                usize::from(self.is_name || self.is_radio || !self.results.is_empty())
                    * (1 + usize::from(self.heading.strange == 0))
            }
        }
    }
}

impl<'p> Vocabulary<'p> {
    pub fn new(pack: &'p Pack, options: &Options) -> Self {
        let of_rows = pack.inputs.iter().filter(|input| !input.is_parameter && input.per != Per::Pair);
        let inputs =
            of_rows.flat_map(|input| input.headings.phrases.iter().map(move |phrase| (words_of(phrase), input)));
        let inputs: Vec<_> = inputs.collect();
        let results: Vec<_> =
            pack.result_headings.iter().map(|(claim, phrase)| (words_of(phrase), claim.as_str())).collect();
        let others = pack
            .column_words
            .values()
            .chain(pack.inputs.iter().flat_map(|input| [&input.headings.last_resort, &input.headings.already_in]));
        let mut known: HashSet<_> = others.flatten().flat_map(|phrase| words_of(phrase)).collect();
        known.extend(
            inputs.iter().map(|(phrase, _)| phrase).chain(results.iter().map(|(phrase, _)| phrase)).flatten().cloned(),
        );
        let split = |text: &String| {
            let (heading, key) = text.rsplit_once('=').unwrap_or((text, ""));
            (words_of(heading).concat(), key.trim().to_owned())
        };
        Self { pack, known, inputs, results, overrides: options.columns.iter().map(split).collect() }
    }

    fn has(&self, list: &str, word: &str) -> bool {
        self.pack.column_words.get(list).is_some_and(|words| words.iter().any(|known| known.eq_ignore_ascii_case(word)))
    }

    fn fits(&self, heading: &Heading, input: &Input) -> bool {
        let dimension = input.unit().map_or("", |unit| &unit.dimension);
        heading.units.iter().any(|unit| self.pack.units.find(unit, dimension).is_ok())
    }

    pub fn meaning(&self, text: &str) -> Meaning<'p> {
        let heading = Heading::new(text, &self.known, &self.pack.units);
        let words = &heading.words;
        let is_in = |phrase: &Phrase| !phrase.is_empty() && phrase.iter().all(|word| words.contains(word));
        let has_any = |phrases: &[String]| phrases.iter().any(|phrase| is_in(&words_of(phrase)));
        let has = |list: &str| self.pack.column_words.get(list).is_some_and(|phrases| has_any(phrases));
        let telling = |phrase: &Phrase| phrase.iter().filter(|word| !self.has("filler", word)).count();

        // A lone letter heads a column only with a unit that fits it: `d (mm)`.
        let is_letter = |phrase: &Phrase| phrase.concat().len() == 1;
        let found = self
            .inputs
            .iter()
            .filter(|(phrase, input)| is_in(phrase) && (!is_letter(phrase) || self.fits(&heading, input)));
        // Labs head a tolerance with the unit of its power too.
        let may_fit = |input: &Input| {
            self.fits(&heading, input)
                || input.is_tolerance() && heading.units.iter().any(|unit| unit.eq_ignore_ascii_case("dBm"))
        };
        let found = found.rev().max_by_key(|(phrase, input)| {
            (may_fit(input), telling(phrase), self.fits(&heading, input), phrase.concat().len())
        });
        let is_spare =
            |word: &String| !self.has("filler", word) && found.is_none_or(|(phrase, _)| !phrase.contains(word));
        let mut results: Vec<_> = self.results.iter().filter(|(phrase, _)| is_in(phrase)).collect();
        results.sort_by_key(|(phrase, _)| std::cmp::Reverse(telling(phrase)));
        let is_result = results.iter().any(|(phrase, _)| phrase.iter().any(is_spare));
        let input = found.map(|&(_, input)| input).filter(|_| !is_result);

        let is_last_resort = !text.contains('_')
            && found.is_some_and(|(phrase, input)| input.headings.last_resort.iter().any(|it| words_of(it) == *phrase));
        let is_other = |other: &Input| {
            input.is_some_and(|own| own.slot != other.slot && !own.headings.may_hold.contains(&other.slot))
        };
        let names_two =
            self.inputs.iter().any(|(phrase, other)| is_other(other) && is_in(phrase) && phrase.iter().any(is_spare));
        let own_letters = |text: &str| words_of(text).concat();
        let without_unit = own_letters(text.split(['(', '[']).next().unwrap_or_default());
        Meaning {
            input,
            is_sure: heading.strange == 0 && !words.iter().any(is_spare) && !is_last_resort,
            is_suspect: has("suspect"),
            is_unclear: names_two || words.iter().any(|word| is_spare(word) && self.has("unclear", word)),
            is_total: has("totals"),
            is_band: has("bands"),
            last_resort: self.pack.inputs.iter().find(|input| has_any(&input.headings.last_resort)),
            results: results.into_iter().map(|&(_, claim)| claim).filter(|_| input.is_none()).collect(),
            is_result,
            is_name: words.iter().any(|word| self.has("name", word) && (input.is_none() || is_spare(word))),
            is_radio: has("radio")
                && words.iter().all(|word| self.has("radio", word) || !is_spare(word) || self.has("name", word)),
            overridden: self
                .overrides
                .iter()
                .rposition(|(wanted, _)| !wanted.is_empty() && [&own_letters(text), &without_unit].contains(&wanted)),
            heading,
        }
    }

    /// An override may also name a column by its letter.
    pub fn override_by_letter(&self, column: usize) -> Option<usize> {
        self.overrides.iter().rposition(|(wanted, _)| wanted.eq_ignore_ascii_case(&letters(column)))
    }
}
