//! Finds the bands or the channels that a text names: `LTE B12/17`, `WCDMA Band II`, `802.11b CH 6`.

use super::bands::{Band, Bands, System};
use crate::quantity::plain_letters;

const MOST_WORDS: usize = 200;
const ROMAN: [&str; 10] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];
/// After a number, these make a width, a frequency or a power of it.
const UNITS: [&str; 7] = ["m", "mhz", "khz", "g", "ghz", "w", "dbm"];
/// From here up, a band is named for its frequency, which may have its unit.
const LEAST_NOMINAL: u32 = 300;

/// A run of letters or of digits, in lower case.
struct Word {
    text: String,
    /// The signs and spaces before it.
    gap: String,
}

fn words_of(text: &str) -> Vec<Word> {
    let text = plain_letters(text).to_lowercase().replace(" and ", ",").replace(" to ", "-");
    let (mut words, mut gap) = (Vec::<Word>::new(), " ".to_owned());
    for (at, c) in text.char_indices() {
        let last = words.last_mut().filter(|_| gap.is_empty());
        let is_in_number = last.as_ref().is_some_and(|word| word.is_number());
        let is_point = c == '.' && is_in_number && text[at + 1..].starts_with(|c: char| c.is_ascii_digit());
        match last {
            _ if !c.is_ascii_alphanumeric() && !is_point => gap.push(c),
            Some(word) if is_point || is_in_number == c.is_ascii_digit() => word.text.push(c),
            _ => words.push(Word { text: c.to_string(), gap: std::mem::take(&mut gap) }),
        }
    }
    words.truncate(MOST_WORDS);
    words
}

impl Word {
    fn is_number(&self) -> bool {
        self.text.starts_with(|c: char| c.is_ascii_digit())
    }

    fn continues_a_list(&self) -> bool {
        self.gap.contains(['/', ',', ';', '+', '&'])
    }

    /// The `A` of `12A` says how carriers are aggregated.
    fn is_a_class(&self) -> bool {
        self.gap.is_empty() && ["a", "b", "c", "d"].contains(&self.text.as_str())
    }

    fn ends_a_range(&self) -> bool {
        self.gap.contains(['-', '~'])
    }
}

/// How many words from the first spell a name, whatever the signs between them.
fn spelling(name: &str, words: &[Word]) -> Option<usize> {
    let letters = name.bytes().filter(|&byte| byte.is_ascii_alphanumeric() || byte == b'.');
    let mut rest = letters.map(|byte| byte.to_ascii_lowercase()).peekable();
    for (at, word) in words.iter().enumerate() {
        word.text.bytes().all(|byte| rest.next() == Some(byte)).then_some(())?;
        if rest.peek().is_none() {
            return Some(at + 1);
        }
    }
    None
}

/// The length of the first words, if they are one of the marks.
fn marked(marks: &[String], words: &[Word]) -> usize {
    marks.iter().filter_map(|mark| spelling(mark, words)).max().unwrap_or(0)
}

impl System {
    /// The letters in its longest name that the text has. The parts of a name may stand anywhere.
    fn likeness(&self, words: &[Word]) -> Option<usize> {
        let has = |part: &str| (0..words.len()).any(|at| spelling(part, &words[at..]).is_some());
        self.names.iter().filter(|name| name.len() > 1 && name.split(' ').all(has)).map(String::len).max()
    }

    /// The band whose number the words begin with, by its place; and how many words that takes.
    fn band_at(&self, words: &[Word]) -> Option<(usize, usize)> {
        let roman = ROMAN.iter().position(|it| Some(*it) == words.first().map(|it| it.text.as_str()));
        let length = |key: &str| spelling(key, words).or(roman.filter(|it| key == (it + 1).to_string()).map(|_| 1));
        let found = self.bands.iter().enumerate().filter_map(|(at, (key, _))| Some((at, length(key)?)));
        let found = found.filter(|&(_, length)| words[1..length].iter().all(|word| !word.is_number()));
        found.max_by_key(|&(_, length)| length).filter(|&(_, length)| !is_a_figure(&words[length - 1..]))
    }

    /// A number with no name before it, which stands as an item of a list does.
    fn loose_band(&self, words: &[Word], at: usize) -> Option<&Band> {
        const BEFORE_AN_ITEM: [&str; 5] = ["or", "fdd", "tdd", "dc", "ca"];
        let is_item = words[at].continues_a_list()
            || words.get(at + 1).is_some_and(Word::is_a_class)
            || at > 0 && BEFORE_AN_ITEM.contains(&words[at - 1].text.as_str());
        let (band, _) = self.band_at(&words[at..]).filter(|_| is_item && words[at].is_number())?;
        Some(&self.bands[band].1)
    }

    fn centre(&self, channel: u32) -> Option<f64> {
        let &([first, last], (low, high)) =
            self.channels.iter().find(|(run, _)| (run[0]..=run[1]).contains(&channel))?;
        Some(low + (high - low) * f64::from(channel - first) / f64::from((last - first).max(1)))
    }
}

/// Whether the first word is a number with a unit, as in `20 MHz` or `16QAM`.
fn is_a_figure(words: &[Word]) -> bool {
    let [number, next, ..] = words else { return false };
    let is_nominal = number.text.parse().is_ok_and(|it: u32| it >= LEAST_NOMINAL) && next.text == "mhz";
    number.is_number()
        && !is_nominal
        && !next.is_a_class()
        && (next.gap.is_empty() || next.gap == " " && UNITS.contains(&next.text.as_str()))
}

impl Bands {
    /// `is_stated` says that the text is known to name a band, and is not just a row's name.
    pub fn named_in(&self, text: &str, is_stated: bool) -> Option<Band> {
        let (words, mut found, mut at) = (words_of(text), Vec::<&Band>::new(), 0);
        let named: Vec<_> = self.systems.iter().filter(|system| system.likeness(&words).is_some()).collect();
        let (mut loose, mut last) = (Vec::new(), self.systems.iter().find(|system| system.is_usual));
        while at < words.len() {
            let Some((system, start, is_sure)) = self.opening(&words[at..], &named) else {
                loose.extend(last.and_then(|system| system.loose_band(&words, at)));
                at += 1;
                continue;
            };
            let (bands, length) = self.list(system, &words[at + start..])?;
            let is_unsure = |(key, _): &&(String, Band)| !is_sure && system.unsure.contains(key);
            if bands.iter().any(is_unsure) && (system.is_usual || !is_stated) {
                return None;
            }
            found.extend(bands.into_iter().map(|(_, band)| band));
            (at, last) = (at + start + length, Some(system));
        }
        // Beside a band that is sure, a number that may be one more is taken as one: `DC_12A_n66`.
        found.extend(loose.into_iter().filter(|_| !found.is_empty()).collect::<Vec<_>>());
        found.dedup_by_key(|band| &band.name);
        (!found.is_empty()).then(|| found.into_iter().fold(Band::default(), Band::joined))
    }

    /// If the words begin to name a band: its system, where its number is, and whether the system is named in full.
    fn opening<'s>(&'s self, words: &[Word], named: &[&'s System]) -> Option<(&'s System, usize, bool)> {
        let names = self.systems.iter().flat_map(|system| system.names.iter().map(move |name| (system, name)));
        let names = names.filter_map(|(system, name)| Some((system, name.len(), spelling(name, words)?)));
        let name = names.filter(|(system, ..)| !system.bands.is_empty()).max_by_key(|&(_, letters, _)| letters);
        let (system, start, is_sure) = match (name, named) {
            // The `n` of `802.11n 20` is no name.
            (Some((_, 1, _)), _) if words[0].gap.is_empty() || named.iter().any(|it| it.bands.is_empty()) => {
                return None;
            }
            (Some((system, letters, length)), _) => {
                (system, length, letters > 1 || named.iter().any(|it| it.title == system.title))
            }
            _ if marked(&self.marks[0], words) == 0 || words[0].gap.is_empty() => return None,
            (None, []) => (self.systems.iter().find(|system| system.is_usual)?, 0, false),
            (None, _) if named.iter().any(|it| it.bands.is_empty()) => return None,
            (None, _) => {
                (*named.iter().find(|it| it.is_usual).or(named.first().filter(|_| named.len() == 1))?, 0, true)
            }
        };
        let start = start + marked(&self.marks[0], &words[start..]);
        system.band_at(&words[start..]).map(|_| (system, start, is_sure))
    }

    /// The bands of `2/4/12` or `5-8`, and the words taken. Nothing if one of them is not known.
    fn list<'s>(&self, system: &'s System, words: &[Word]) -> Option<(Vec<&'s (String, Band)>, usize)> {
        let (mut last, mut at) = system.band_at(words)?;
        let mut bands = vec![&system.bands[last]];
        while let Some(next) = words.get(at).filter(|it| it.continues_a_list() || it.ends_a_range()) {
            let start = at + marked(&self.marks[0], &words[at..]);
            match system.band_at(&words[start..]) {
                Some((band, length)) => {
                    let first = if next.ends_a_range() && last < band { last + 1 } else { band };
                    bands.extend(&system.bands[first..=band]);
                    (last, at) = (band, start + length);
                }
                None if next.continues_a_list() && next.is_number() && !is_a_figure(&words[at..]) => return None,
                None => break,
            }
        }
        Some((bands, at))
    }

    /// Where the technology's name fits several plans alike, the channel is taken in each.
    pub fn channels_in(&self, text: &str) -> Option<Band> {
        let words = words_of(text);
        let starts = (0..words.len()).map(|at| (at, at + marked(&self.marks[1], &words[at..])));
        let (_, start) =
            starts.into_iter().find(|&(at, start)| start > at && words.get(start).is_some_and(Word::is_number))?;
        let mut runs: Vec<[u32; 2]> = Vec::new();
        for (at, word) in words.iter().enumerate().skip(start) {
            let goes_on = at == start || word.continues_a_list() || word.ends_a_range();
            let Some(number) = word.text.parse().ok().filter(|_| goes_on && !is_a_figure(&words[at..])) else { break };
            match runs.last_mut().filter(|_| word.ends_a_range()) {
                Some(run) => run[1] = number,
                None => runs.push([number; 2]),
            }
        }
        let spans = |system: &System, run: &[u32; 2]| {
            let (first, last) = (system.centre(run[0])?, system.centre(run[1])?);
            Some((first.min(last), first.max(last)))
        };
        let mut found = Band::default();
        for run in &runs {
            let fitting = self.systems.iter().filter_map(|it| Some((it.likeness(&words)?, spans(it, run)?, it)));
            let best = fitting.clone().map(|(likeness, ..)| likeness).max()?;
            for (_, span, system) in fitting.filter(|&(likeness, ..)| likeness == best) {
                found.spans.push(span);
                found.implies.extend(&system.implies);
            }
        }
        (!found.spans.is_empty()).then(|| Band { name: text.split_whitespace().collect::<Vec<_>>().join(" "), ..found })
    }

    /// The inputs that follow from a technology in a transmitter's name, if its frequencies are in that technology's range.
    pub fn implied_by(&self, name: &str, spans: &[(f64, f64)]) -> Vec<(usize, f64)> {
        let is_in_range = |system: &&System| {
            let bands = system.bands.iter().flat_map(|(_, band)| &band.spans);
            let mut ranges = bands.chain(system.channels.iter().map(|(_, span)| span));
            ranges.any(|range| spans.iter().any(|span| range.0 <= span.1 && span.0 <= range.1))
        };
        let candidates = self.systems.iter().filter(|system| !system.implies.is_empty()).filter(is_in_range);
        candidates
            .filter(|system| system.likeness(&words_of(name)).is_some())
            .flat_map(|it| it.implies.clone())
            .collect()
    }

    /// The name of the technology that a bare band is of, if the text names one of its bands.
    pub fn usual_in(&self, text: &str) -> Option<&str> {
        let usual = self.systems.iter().find(|system| system.is_usual)?;
        self.named_in(text, false).filter(|band| band.name.starts_with(&usual.title)).map(|_| usual.title.as_str())
    }
}
