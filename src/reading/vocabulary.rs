//! What a heading or a label means, in the words that a pack declares.

use super::heading::Heading;
use super::words::{Dictionary, Words, letters_of, words_of};
use crate::pack::{Input, Pack, Per, WordList, is_limit};
use crate::quantity::Unit;

type Phrase = Vec<String>;

pub(super) struct Vocabulary<'p> {
    pub pack: &'p Pack,
    /// The document is a long report with printed results.
    pub is_for_worked_report: bool,
    dictionary: Dictionary,
    inputs: Vec<(Phrase, &'p Input)>,
    results: Vec<(Phrase, &'p str)>,
    lists: Vec<(Phrase, WordList)>,
    /// Each with the dimension of the figures that it makes harmless.
    harmless: Vec<(Phrase, &'p str)>,
    topics: Vec<(Phrase, &'p Input)>,
    technologies: Vec<(Phrase, &'p str)>,
    /// The letters of each heading that the user names.
    named: Vec<String>,
}

#[derive(Default, Clone)]
pub(super) struct Meaning<'p> {
    pub heading: Heading,
    pub input: Option<&'p Input>,
    /// Every word is accounted for.
    pub is_sure: bool,
    /// A word leaves it open what the figure is, or it names two inputs.
    pub is_unclear: bool,
    /// The input that it is if no other column is.
    pub last_resort: Option<&'p Input>,
    /// The claims that it may be, the likeliest first.
    pub results: Vec<&'p str>,
    /// One of its words is only ever a result's.
    pub is_result: bool,
    pub is_name: bool,
    pub is_radio: bool,
    /// The chain or antenna that it is of: `1` in `ANT1 power`.
    pub chain: Option<String>,
    /// Only its likeness to another heading suggests that it is of a chain.
    pub is_chain_guessed: bool,
    /// Which of the user's `--column` options names it.
    pub named: Option<usize>,
    lists: Vec<WordList>,
    harmless: Vec<&'p str>,
}

impl Meaning<'_> {
    /// Once the user has said what a column is, its heading's words no longer count.
    pub fn named(self, index: usize) -> Self {
        let heading = Heading { words: Vec::new(), ..self.heading };
        Self { heading, chain: self.chain, named: Some(index), is_sure: true, ..Self::default() }
    }

    /// Whether it heads a number of chains or carriers.
    pub fn is_count(&self) -> bool {
        self.has(WordList::Counts) && self.input.is_none() && self.heading.units.is_empty() && !self.is_result
    }

    /// Whether it is of what the device receives, and not of what it transmits.
    pub fn is_received(&self) -> bool {
        self.has(WordList::Received) && !self.has(WordList::Transmitted)
    }

    pub fn has(&self, list: WordList) -> bool {
        self.lists.contains(&list)
    }

    pub fn take_as_of_each_chain(&mut self) {
        self.lists.push(WordList::Each);
    }

    pub fn has_any(&self, phrases: &[String]) -> bool {
        phrases.iter().any(|phrase| is_in(&words_of(phrase), &self.heading.words))
    }

    /// Whether a figure under it does not affect the exposure. One with no unit may be of any dimension.
    pub fn is_harmless(&self, unit: Option<&Unit>) -> bool {
        let dimension = unit.or(self.input.and_then(Input::unit)).map(|unit| unit.dimension.as_str());
        self.heading.is_rate || self.harmless.iter().any(|&own| dimension.is_none_or(|dimension| dimension == own))
    }

    /// How much it looks like a heading of a table of transmitters.
    pub fn score(&self) -> usize {
        let has_unit = usize::from(!self.heading.units.is_empty());
        let is_known = self.is_name || self.is_radio || !self.results.is_empty() || !self.harmless.is_empty();
        match self.input {
            _ if self.named.is_some() => 6,
            Some(_) => 2 + 2 * usize::from(self.is_sure) + 2 * has_unit,
            None => usize::from(is_known) * (1 + usize::from(self.heading.strange == 0)) + has_unit,
        }
    }
}

/// False of the claims that are words, such as a verdict.
fn is_a_figure(claim: &str) -> bool {
    !["rule", "verdict", "evaluation_required"].contains(&claim)
}

fn is_in(phrase: &[String], words: &[String]) -> bool {
    let count = |word: &String, among: &[String]| among.iter().filter(|other| *other == word).count();
    !phrase.is_empty() && phrase.iter().all(|word| words.contains(word) && count(word, words) >= count(word, phrase))
}

impl<'p> Vocabulary<'p> {
    /// `columns` are the user's own, each as `Heading=key`.
    pub fn new(pack: &'p Pack, columns: &[String]) -> Self {
        let own = &pack.columns;
        let inputs = pack.inputs.iter().filter(|input| input.per != Per::Pair && input.is_known_by_heading());
        let inputs = inputs.flat_map(|input| input.headings.phrases.iter().map(move |phrase| (phrase, input)));
        let mut dictionary = Dictionary::default();
        let of_inputs = pack.inputs.iter().flat_map(|input| input.headings.all_phrases());
        let of_lists = own.lists.iter().map(|(_, phrase)| phrase);
        let of_maps = own
            .results
            .iter()
            .chain(&own.harmless)
            .chain(&own.topics)
            .chain(&own.technologies)
            .map(|(_, phrase)| phrase);
        of_inputs.chain(of_lists).chain(of_maps).for_each(|phrase| dictionary.learn(phrase));
        for (meaning, words) in &own.translations {
            words.split(',').for_each(|word| dictionary.translate(word, meaning));
        }
        // A pack's phrase may have a word that is translated, such as `tuneup`.
        let phrase =
            |text: &str| words_of(text).iter().flat_map(|word| dictionary.meaning_of(word)).collect::<Phrase>();
        Self {
            pack,
            is_for_worked_report: false,
            inputs: inputs.map(|(text, input)| (phrase(text), input)).collect(),
            results: own.results.iter().map(|(claim, text)| (phrase(text), claim.as_str())).collect(),
            lists: own.lists.iter().map(|(list, text)| (phrase(text), *list)).collect(),
            harmless: own.harmless.iter().map(|(dimension, text)| (phrase(text), dimension.as_str())).collect(),
            topics: own.topics.iter().filter_map(|(name, text)| Some((phrase(text), pack.input(name)?))).collect(),
            technologies: own.technologies.iter().map(|(name, text)| (phrase(text), name.as_str())).collect(),
            named: columns.iter().map(|text| letters_of(text.rsplit_once('=').map_or(text, |(it, _)| it))).collect(),
            dictionary,
        }
    }

    fn is_listed(&self, list: WordList, word: &String) -> bool {
        self.lists.iter().any(|(phrase, own)| *own == list && std::slice::from_ref(word) == phrase)
    }

    /// Whether a name or a sentence has a phrase of the list.
    pub fn says(&self, text: &str, list: WordList) -> bool {
        self.has_phrase(&self.dictionary.segment(&words_of(text)).known, list)
    }

    pub fn has_phrase(&self, words: &[String], list: WordList) -> bool {
        self.lists.iter().any(|(phrase, own)| *own == list && is_in(phrase, words))
    }

    /// Whether the whole text is one phrase of the list.
    pub fn is_only(&self, text: &str, list: WordList) -> bool {
        let words = self.words_in(text);
        words.strange == 0 && self.lists.iter().any(|(phrase, own)| *own == list && *phrase == words.known)
    }

    /// The words of a sentence, without its units.
    pub fn words_in(&self, text: &str) -> Words {
        let mut words = words_of(text);
        words.retain(|word| self.dictionary.knows(word) || self.pack.units.named(word).is_none());
        self.dictionary.segment(&words)
    }

    /// The words of a text that can be a label, in their order. An unknown word stays, and a numeral does not.
    pub fn telling_words(&self, text: &str) -> Vec<String> {
        let of_word = |word: String| {
            let known = self.dictionary.segment(std::slice::from_ref(&word)).known;
            if known.is_empty() { vec![word] } else { known }
        };
        let is_telling = |word: &String| {
            word.len() > 1 && !word.starts_with(char::is_numeric) && !self.is_listed(WordList::Neutral, word)
        };
        words_of(text).into_iter().flat_map(of_word).filter(is_telling).collect()
    }

    /// Whether a word only names things, and cannot say that a figure is other than it seems.
    pub fn is_neutral(&self, word: &String) -> bool {
        use WordList::*;
        let names = self.results.iter().chain(&self.harmless).chain(&self.technologies).map(|(phrase, _)| phrase);
        word.len() == 1
            || word.starts_with(char::is_numeric)
            || [Neutral, Filler, Name, Notes, Rules, Passing, Tables, Sections]
                .into_iter()
                .any(|list| self.is_listed(list, word))
            || names.chain(self.inputs.iter().map(|(phrase, _)| phrase)).any(|phrase| phrase.contains(word))
    }

    pub fn names_an_input(&self, words: &[String], is_wanted: impl Fn(&Input) -> bool) -> bool {
        self.inputs.iter().any(|(phrase, input)| is_wanted(input) && phrase.concat().len() > 2 && is_in(phrase, words))
    }

    /// Whether the words name a printed figure or a limit, by more than a word such as `value`.
    pub fn names_a_result(&self, words: &[String]) -> bool {
        let is_telling =
            |phrase: &Phrase| phrase.iter().any(|word| word.len() > 1 && !self.is_listed(WordList::Filler, word));
        self.results.iter().any(|(phrase, claim)| is_a_figure(claim) && is_telling(phrase) && is_in(phrase, words))
    }

    pub fn is_harmless_label(&self, words: &[String], unit: Option<&Unit>) -> bool {
        self.harmless.iter().any(|(phrase, own)| unit.is_none_or(|unit| unit.dimension == *own) && is_in(phrase, words))
    }

    /// The inputs that stand for the topics of unread text.
    pub fn topics(&self) -> Vec<&'p Input> {
        let mut inputs: Vec<_> = self.topics.iter().map(|&(_, input)| input).collect();
        inputs.sort_by_key(|input| input.slot);
        inputs.dedup_by_key(|input| input.slot);
        inputs
    }

    /// Each topic that the words touch, with the length of the phrase that does.
    pub fn topics_in(&self, words: &[String]) -> Vec<(&'p Input, usize)> {
        self.topics
            .iter()
            .filter(|(phrase, _)| is_in(phrase, words))
            .map(|(phrase, input)| (*input, phrase.len()))
            .collect()
    }

    pub fn technology_of(&self, name: &str) -> Option<&'p str> {
        let words = self.words_in(name).known;
        self.technologies.iter().find(|(phrase, _)| is_in(phrase, &words)).map(|&(_, technology)| technology)
    }

    /// Whether a text begins as a footnote or a remark does.
    pub fn is_remark(&self, text: &str) -> bool {
        text.starts_with(['*', '#', '^'])
            || self.says(text.split([' ', ':', '：']).next().unwrap_or_default(), WordList::Notes)
    }

    /// The claims that are figures of a dimension, but for limits.
    pub fn claims_in(&self, dimension: &str) -> Vec<&'p str> {
        let claims = self.pack.auditing.claims.iter().filter(|(_, figure)| figure.unit.dimension == dimension);
        let keys: Vec<_> = claims.filter(|(key, _)| !is_limit(key)).map(|(key, _)| key.as_str()).collect();
        if keys.is_empty() { vec!["other"] } else { keys }
    }

    /// The first of a heading's units that an input takes.
    pub fn fitting(&self, input: &Input, units: &[String]) -> Option<&'p Unit> {
        units.iter().find_map(|unit| self.pack.units.find(unit, &input.unit()?.dimension).ok())
    }

    pub fn meaning(&self, text: &str) -> Meaning<'p> {
        self.meaning_in(text, None)
    }

    /// `unit` stands in place of any that the text has. Two that are possible are parted by `|`.
    pub fn meaning_in(&self, text: &str, unit: Option<&str>) -> Meaning<'p> {
        let mut heading = Heading::new(text, &self.dictionary, &self.pack.units);
        if let Some(unit) = unit {
            heading.units = unit.split('|').map(str::to_owned).collect();
        }
        let words = &heading.words;
        let is_filler = |word: &String| {
            word.len() == 1 || word.starts_with(|c: char| c.is_ascii_digit()) || self.is_listed(WordList::Filler, word)
        };
        let telling = |phrase: &Phrase| phrase.iter().filter(|word| !self.is_listed(WordList::Filler, word)).count();
        let fits = |input: &Input| self.fitting(input, &heading.units).is_some();
        // Labs head a tolerance with the unit of its power too, and a gain or a power with plain dB.
        let may_fit = |input: &Input| {
            let mut held = input.headings.may_hold.iter().map(|&slot| &self.pack.inputs[slot]);
            let is_plain = heading.units.iter().any(|unit| unit.eq_ignore_ascii_case("dB"));
            fits(input) || held.any(fits) || is_plain && (input.is_gain() || input.rises_with_power())
        };
        // A lone letter heads a column only with a unit that fits it: `d (mm)`.
        let found = self.inputs.iter().filter(|(phrase, input)| {
            is_in(phrase, words)
                && (fits(input) || phrase.concat().len() > 1 && (heading.units.is_empty() || may_fit(input)))
        });
        let found = found.rev().max_by_key(|(phrase, input)| (telling(phrase), fits(input), phrase.concat().len()));
        let is_spare = |word: &String| !is_filler(word) && found.is_none_or(|(phrase, _)| !phrase.contains(word));

        let mut results: Vec<_> = self.results.iter().filter(|(phrase, _)| is_in(phrase, words)).collect();
        results.retain(|&&(_, claim)| claim != "rule" || found.is_none());
        results.sort_by_key(|(phrase, _)| std::cmp::Reverse(telling(phrase)));
        let is_result = results.iter().any(|(phrase, _)| phrase.iter().any(is_spare));
        let input = found.map(|&(_, input)| input).filter(|_| !is_result);
        let is_own = |phrase: &Phrase| found.is_some_and(|(own, _)| is_in(own, phrase));
        results.retain(|(phrase, _)| input.is_none() || is_own(phrase));

        let lists: Vec<_> = self.lists.iter().filter(|(phrase, _)| is_in(phrase, words)).collect();
        let chain = self.chain(words);
        let is_explained = |word: &String| {
            let in_list = |(phrase, list): &&(Phrase, WordList)| list.qualifies_an_input() && phrase.contains(word);
            let in_other = |phrase: &String| is_in(&words_of(phrase), words) && words_of(phrase).contains(word);
            let mut others = self.pack.inputs.iter().flat_map(|input| input.headings.phrases_that_include());
            let in_own = |(phrase, own): &(Phrase, &Input)| {
                input.is_some_and(|it| it.slot == own.slot) && phrase.contains(word) && is_in(phrase, words)
            };
            !is_spare(word) || self.inputs.iter().any(in_own) || lists.iter().any(in_list) || others.any(in_other)
        };
        let is_other = |other: &Input| {
            input.is_some_and(|own| own.slot != other.slot && !own.headings.may_hold.contains(&other.slot))
        };
        let names_two = self.inputs.iter().any(|(phrase, other)| {
            is_other(other) && is_in(phrase, words) && !phrase.iter().all(is_explained) && telling(phrase) > 0
        });
        let is_last_resort = |input: &&Input| {
            !text.contains('_') && input.headings.last_resort.iter().any(|phrase| is_in(&words_of(phrase), words))
        };
        let is_unclear = |word: &String| !is_explained(word) && self.is_listed(WordList::Unclear, word);
        let harmless = self.harmless.iter().filter(|(phrase, _)| is_in(phrase, words));
        let harmless =
            harmless.filter(|(phrase, _)| input.is_none() || found.is_some_and(|(own, _)| !is_in(phrase, own)));
        // As in `Power/chain` or `dBm/port`.
        let is_chain = |part: &str| words_of(part).first().is_some_and(|word| self.is_listed(WordList::Chains, word));
        let is_per_chain =
            chain.is_none() && input.is_some_and(Input::rises_with_power) && text.split('/').skip(1).any(is_chain);
        let own = [letters_of(text), letters_of(text.split(['(', '[']).next().unwrap_or_default())];
        Meaning {
            input,
            is_sure: heading.strange == 0 && words.iter().all(is_explained),
            is_unclear: names_two || words.iter().any(is_unclear),
            last_resort: self.pack.inputs.iter().find(is_last_resort),
            results: self.by_signs(text, &heading, results.into_iter().map(|&(_, claim)| claim).collect()),
            is_result,
            is_name: words
                .iter()
                .any(|word| self.is_listed(WordList::Name, word) && (input.is_none() || is_spare(word))),
            is_radio: words.iter().any(|word| self.is_listed(WordList::Radio, word))
                && words.iter().all(|it| {
                    !is_spare(it) || self.is_listed(WordList::Radio, it) || self.is_listed(WordList::Name, it)
                }),
            named: self.named.iter().rposition(|wanted| !wanted.is_empty() && own.contains(wanted)),
            lists: lists.iter().map(|(_, list)| *list).chain(is_per_chain.then_some(WordList::Each)).collect(),
            harmless: harmless.map(|&(_, dimension)| dimension).collect(),
            chain,
            is_chain_guessed: false,
            heading,
        }
    }

    /// `Power density / Limit` is a ratio, whatever its words. With `Σ`, or of `A + B`, it is a sum of ratios.
    fn by_signs(&self, text: &str, heading: &Heading, results: Vec<&'p str>) -> Vec<&'p str> {
        let is_limit = |part: &str| words_of(part).first().is_some_and(|word| self.is_listed(WordList::Ceilings, word));
        let is_quotient = heading.units.is_empty() && text.split('/').skip(1).any(is_limit);
        let adds = text.contains(['Σ', '∑']) || text.contains(" + ") && !text.contains(['=', '<', '≤']);
        match is_quotient || results.contains(&"ratio") {
            _ if results.contains(&"other") => vec!["other"],
            true if adds => vec!["sum"],
            true if is_quotient && !results.contains(&"sum") => vec!["ratio"],
            _ => results,
        }
    }

    fn chain(&self, words: &[String]) -> Option<String> {
        let is_mark = |word: &String| {
            word.len() <= 2 && word.bytes().all(|it| it.is_ascii_digit())
                || ["a", "b", "c", "d"].contains(&word.as_str())
        };
        let is_marked = |at: usize| words.get(at).is_some_and(is_mark);
        // In `Ant 1+2`, two marks show that it is of both.
        let numbered = (1..words.len()).find(|&at| self.is_listed(WordList::Chains, &words[at - 1]) && is_marked(at));
        let named = || words.iter().find(|word| self.is_listed(WordList::ChainNames, word));
        numbered.map_or_else(named, |at| Some(&words[at]).filter(|_| !is_marked(at + 1))).cloned()
    }
}

/// The choices that a heading names, such as the tier in `Controlled limit`.
pub(crate) fn choices_in<'p>(text: &str, pack: &'p Pack) -> Vec<(&'p Input, f64)> {
    let words = words_of(text);
    let choice = |input: &'p Input| {
        let phrases = [2, 1].into_iter().flat_map(|count| words.windows(count).map(|it| it.join(" ")));
        let mut values = phrases.filter(|phrase| phrase.len() > 3).filter_map(|phrase| input.words.value_of(&phrase));
        values.next().filter(|first| values.all(|other| other == *first)).map(|value| (input, value))
    };
    pack.inputs
        .iter()
        .filter(|input| input.default.is_some() && !input.choices().is_empty())
        .filter_map(choice)
        .collect()
}
