//! Takes a column's heading apart into words, units and what holds for every cell.

use std::collections::HashSet;

use crate::quantity::{Units, plain_letters};

const MOST_CHARS: usize = 200;

#[derive(Default)]
pub(super) struct Heading {
    /// Those that the vocabulary has.
    pub words: Vec<String>,
    /// How many it has not, or has only with another spelling.
    pub strange: usize,
    pub units: Vec<String>,
    /// A measuring distance or a tolerance, such as `@ 3 m`.
    pub suffix: String,
}

/// Runs of letters and runs of digits, in lower case.
pub(super) fn words_of(text: &str) -> Vec<String> {
    let characters: Vec<char> = plain_letters(text).to_lowercase().chars().collect();
    let kind = |c: &char| (c.is_alphanumeric(), c.is_numeric());
    let runs = characters.chunk_by(|a, b| kind(a) == kind(b)).filter(|run| run[0].is_alphanumeric());
    runs.map(|run| run.iter().collect()).collect()
}

impl Heading {
    pub fn new(text: &str, known: &HashSet<String>, units: &Units) -> Self {
        let mut heading = Self::default();
        if text.len() > MOST_CHARS {
            return heading;
        }
        let text = plain_letters(text).replace("+/-", "±").replace(['\n', '_'], " ").replace(" at ", " @ ");
        let mut words = Vec::new();
        for part in text.split(['(', ')', '[', ']', '{', '}', ',', ';']) {
            let mut part = part;
            if let Some((at, sign)) = part.char_indices().find(|&(_, c)| c == '@' || c == '±') {
                if part[at + sign.len_utf8()..].trim_start().starts_with(|c: char| c.is_ascii_digit()) {
                    heading.suffix += &format!(" {}", &part[at..]);
                    part = &part[..at];
                } else if part.trim() == text.trim() && part[..at].trim().is_empty()
                    || sign == '±' && at == 0 && words.is_empty()
                {
                    words.push("tolerance".to_owned());
                }
            }
            words.extend(
                heading.without_unit(part.trim_start_matches('±').trim().trim_end_matches([':', '.', '*']), units),
            );
        }
        heading.segment(&words, known);
        heading
    }

    /// The words of one part of a heading, which may end or begin with a unit: `Power in mW`, `Distance/mm`, `dBm peak`.
    fn without_unit(&mut self, part: &str, units: &Units) -> Vec<String> {
        let is_unit = |text: &str| !text.trim().is_empty() && units.named(text).is_some();
        let breaks = || part.match_indices([' ', '/', '-']).map(|(at, _)| at);
        let at_end = [0]
            .into_iter()
            .chain(breaks().map(|at| at + 1))
            .map(|at| part.split_at(at))
            .find(|(_, unit)| is_unit(unit));
        let at_start =
            || breaks().map(|at| (&part[at..], &part[..at])).find(|(_, unit)| unit.len() > 2 && is_unit(unit));
        let (rest, unit) = at_end.or_else(at_start).unwrap_or((part, ""));
        self.units.extend(Some(unit.trim().to_owned()).filter(|unit| !unit.is_empty()));
        words_of(rest)
    }

    /// Finds the known words, though a line may have broken inside one (`Conducte d`) or a space been lost
    /// (`AntennaGain`). A word is never known by a part of it alone, so `interpolated` holds no `erp`.
    fn segment(&mut self, words: &[String], known: &HashSet<String>) {
        let letters = words.concat();
        // For each place in the letters: the strange words and the known ones on the best way there.
        let mut best: Vec<Option<(usize, Vec<&str>)>> = vec![None; letters.len() + 1];
        best[0] = Some((0, Vec::new()));
        let starts: Vec<_> = words.iter().scan(0, |at, word| Some(std::mem::replace(at, *at + word.len()))).collect();
        for (start, _) in letters.char_indices() {
            let Some((strange, so_far)) = best[start].clone() else { continue };
            let own = starts.iter().position(|&at| at == start).map(|index| &words[index]);
            let ends = (start + 1..=letters.len().min(start + 24)).filter(|&end| letters.is_char_boundary(end));
            let is_whole = |end: usize| end - start > 1 || own.is_some_and(|word| word.len() == 1);
            let found = ends
                .filter(|&end| is_whole(end))
                .filter_map(|end| Some((end, 0, Some(known.get(&letters[start..end])?))));
            for (end, cost, word) in found.chain(own.map(|word| (start + word.len(), 1, misspelt(word, known)))) {
                let way = (strange + cost, so_far.iter().copied().chain(word.map(String::as_str)).collect::<Vec<_>>());
                if best[end].as_ref().is_none_or(|other| (way.0, way.1.len()) < (other.0, other.1.len())) {
                    best[end] = Some(way);
                }
            }
        }
        let (strange, found) = best.pop().flatten().unwrap_or_default();
        (self.strange, self.words) = (strange, found.into_iter().map(str::to_owned).collect());
    }
}

fn misspelt<'k>(word: &str, known: &'k HashSet<String>) -> Option<&'k String> {
    let is_near = |other: &&String| {
        word.len().min(other.len()) > 3
            && word.len().abs_diff(other.len()) < 2
            && word[..].chars().next() == other.chars().next()
            && strsim::osa_distance(word, other) == 1
    };
    known.iter().filter(is_near).min()
}
