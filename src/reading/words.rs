//! Cuts text into the words that a pack knows, in any of its languages.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use crate::quantity::plain_letters;

const LONGEST_WORD_BYTES: usize = 36;

/// Runs of letters and runs of digits, in lower case and without accents.
pub(crate) fn words_of(text: &str) -> Vec<String> {
    if text.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b' ') {
        return text.split_whitespace().map(str::to_ascii_lowercase).collect();
    }
    let mut text = plain_letters(text).to_lowercase();
    if !text.is_ascii() {
        text = text.nfd().filter(|c| !('\u{300}'..='\u{36f}').contains(c)).nfc().collect::<String>().replace('ß', "ss");
    }
    let characters: Vec<char> = text.chars().collect();
    let kind = |c: &char| (c.is_alphanumeric(), c.is_numeric(), c.is_ascii());
    let runs = characters.chunk_by(|a, b| kind(a) == kind(b)).filter(|run| run[0].is_alphanumeric());
    runs.map(|run| run.iter().collect()).collect()
}

/// A text's letters and digits alone, to compare names by.
pub(crate) fn letters_of(text: &str) -> String {
    // Chinese characters and Korean syllables have no case and no accents, and there are many of them.
    let is_ideographic =
        text.trim().chars().all(|c| ('\u{4e00}'..='\u{9fff}').contains(&c) || ('\u{ac00}'..='\u{d7a3}').contains(&c));
    if is_ideographic { text.trim().to_owned() } else { words_of(text).concat() }
}

/// Each known word, with the words of the pack's own phrases that it stands for.
#[derive(Default)]
pub(super) struct Dictionary(HashMap<String, Vec<String>>);

#[derive(Default, Clone)]
pub(super) struct Words {
    /// In their order. Numbers and lone letters are among them.
    pub known: Vec<String>,
    /// How many are not known, or only in another spelling.
    pub strange: usize,
}

/// A way to cut some letters: its strange words, its pieces, and where the last piece begins and what it means.
type Cut<'w> = (usize, usize, usize, &'w [String]);

impl Dictionary {
    pub fn learn(&mut self, phrase: &str) {
        self.0.extend(words_of(phrase).into_iter().map(|word| (word.clone(), vec![word])));
    }

    pub fn translate(&mut self, word: &str, meaning: &str) {
        self.0.insert(letters_of(word), words_of(meaning));
    }

    pub fn knows(&self, word: &str) -> bool {
        self.0.contains_key(word)
    }

    pub fn meaning_of(&self, word: &str) -> Vec<String> {
        self.0.get(word).cloned().unwrap_or_else(|| vec![word.to_owned()])
    }

    /// Finds the known words, though a line may have broken inside one (`Conducte d`) or no space may part two
    /// (`Sendeleistung`, `天线增益`). A word is never known by a part of it alone, so `interpolated` holds no `erp`.
    pub fn segment(&self, words: &[String]) -> Words {
        let letters = words.concat();
        // For each place in the letters, the best cut of all before it.
        let mut best: Vec<Option<Cut<'_>>> = vec![None; letters.len() + 1];
        best[0] = Some((0, 0, 0, &[]));
        let starts: Vec<_> = words.iter().scan(0, |at, word| Some(std::mem::replace(at, *at + word.len()))).collect();
        for (start, first) in letters.char_indices() {
            let Some((strange, pieces, ..)) = best[start] else { continue };
            let own = starts.binary_search(&start).ok().map(|index| &words[index]);
            let ends = (start + 1..=letters.len().min(start + LONGEST_WORD_BYTES))
                .filter(|&end| letters.is_char_boundary(end));
            let found = ends.filter_map(|end| {
                let (piece, meaning) = self.0.get_key_value(&letters[start..end])?;
                // Short words of other languages would make sense of any run of letters.
                let least = if meaning.first() == Some(piece) { 2 } else { 3 };
                let is_number = first.is_numeric() && own != Some(piece);
                ((piece.len() >= least || own == Some(piece)) && !is_number).then_some((end, 0, meaning.as_slice()))
            });
            let unknown = match own {
                _ if first.len_utf8() > 2 => Some((start + first.len_utf8(), 1, &[][..])),
                Some(word) if word.len() == 1 || first.is_numeric() => {
                    Some((start + word.len(), 0, std::slice::from_ref(word)))
                }
                Some(word) => Some((start + word.len(), 1, self.misspelt(word))),
                None => None,
            };
            for (end, cost, meaning) in found.chain(unknown) {
                // A word as it was written comes before one that is found across a space or inside another.
                let is_moved = meaning.first().is_some_and(|it| *it == letters[start..end]) && own != meaning.first();
                let way = (strange + cost, pieces + if is_moved { 3 } else { 1 }, start, meaning);
                if best[end].is_none_or(|other| (way.0, way.1) < (other.0, other.1)) {
                    best[end] = Some(way);
                }
            }
        }
        let (mut found, mut at) =
            (Words { known: Vec::new(), strange: best[letters.len()].map_or(0, |way| way.0) }, letters.len());
        while let Some((_, _, start, meaning)) = best[at].filter(|_| at > 0) {
            found.known.splice(..0, meaning.iter().cloned());
            at = start;
        }
        found
    }

    fn misspelt(&self, word: &str) -> &[String] {
        const SHORTEST: usize = 5;
        let is_near = |(other, meaning): &(&String, &Vec<String>)| {
            word.len().max(other.len()) >= SHORTEST
                && word.len().abs_diff(other.len()) < 2
                && word.as_bytes()[0] == other.as_bytes()[0]
                && meaning.first() == Some(other)
                && strsim::osa_distance(word, other) == 1
        };
        self.0.iter().filter(is_near).min().map_or(&[], |(_, meaning)| meaning)
    }
}
