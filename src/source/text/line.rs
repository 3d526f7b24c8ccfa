//! A line of text as phrases, each with its place on a screen of fixed-width characters.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

const UPRIGHTS: [char; 5] = ['|', '│', '┃', '║', '｜'];

#[derive(Clone)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    pub extent: Range<usize>,
}

/// Words that are one space apart.
pub(super) struct Phrase<'a> {
    pub words: Vec<Word<'a>>,
    pub extent: Range<usize>,
}

pub(super) struct Line<'a> {
    pub number: u64,
    pub text: &'a str,
    pub phrases: Vec<Phrase<'a>>,
}

/// A number, a range or a tolerance, with no unit.
pub(super) fn is_numeral(word: &str) -> bool {
    word.contains(|c: char| c.is_ascii_digit())
        && !word.starts_with(['e', 'E'])
        && word.chars().all(|c| c.is_ascii_digit() || ".,+-−–±~/%<>≤≥eE*".contains(c))
}

/// A line that is drawn and has no text, such as `+---+---+` or `|:--|--:|`.
pub(super) fn is_ruler(text: &str) -> bool {
    let is_stroke = |c: char| "-=_".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c) && !UPRIGHTS.contains(&c);
    text.chars().filter(|&c| is_stroke(c)).count() >= 2
        && text.chars().all(|c| is_stroke(c) || UPRIGHTS.contains(&c) || "+:".contains(c) || c.is_whitespace())
}

pub(super) fn joined(words: &[Word<'_>]) -> String {
    words.iter().map(|word| word.text).collect::<Vec<_>>().join(" ")
}

impl Phrase<'_> {
    /// A number, perhaps with a unit.
    pub fn is_figure(&self) -> bool {
        let first = self.words[0].text;
        let letters: usize = self.words.iter().map(|word| word.text.matches(char::is_alphabetic).count()).sum();
        let has_unit_attached = self.words.len() == 1 && is_numeral(first.trim_end_matches(char::is_alphabetic));
        letters <= 6 && (is_numeral(first) || has_unit_attached)
    }

    pub fn is_bracketed(&self) -> bool {
        self.words[0].text.starts_with(['(', '（', '['])
    }
}

impl<'a> Line<'a> {
    pub fn new(number: u64, text: &'a str) -> Self {
        let mut phrases: Vec<Phrase<'a>> = Vec::new();
        let is_gap = |c: char| c.is_whitespace() || UPRIGHTS.contains(&c);
        let width = |text: &str| text.chars().map(|c| c.width().unwrap_or(1)).sum::<usize>();
        let (mut rest, mut column) = (text, 0);
        while let Some(start) = rest.find(|c| !is_gap(c)) {
            let (gap, tail) = rest.split_at(start);
            let (text, tail) = tail.split_at(tail.find(is_gap).unwrap_or(tail.len()));
            let extent = column + width(gap)..column + width(gap) + width(text).max(1);
            (rest, column) = (tail, extent.end);
            match phrases.last_mut() {
                Some(phrase) if width(gap) == 1 && !gap.contains(UPRIGHTS) => {
                    phrase.extent.end = extent.end;
                    phrase.words.push(Word { text, extent });
                }
                _ => phrases.push(Phrase { extent: extent.clone(), words: vec![Word { text, extent }] }),
            }
        }
        Self { number, text, phrases }
    }

    /// Prose may have two spaces after a full stop, or after the mark of a list.
    pub fn has_cells(&self) -> bool {
        let [first, others @ ..] = &self.phrases[..] else { return false };
        let mark = first.words[0].text;
        let is_mark = first.words.len() == 1 && (mark.ends_with(['.', ')']) && mark.len() < 5 || "-*•·".contains(mark));
        let is_sentence = first.words.len() > 8 || first.words.len() > 3 && joined(&first.words).ends_with('.');
        let is_prose = (is_sentence || is_mark && others.len() == 1) && !others.iter().any(Phrase::is_figure);
        !others.is_empty() && !is_prose && !self.text.contains('\t')
    }

    /// Whether it is a row of figures, and no heading.
    pub fn is_data(&self) -> bool {
        let count = |test: fn(&Phrase<'a>) -> bool| self.phrases.iter().filter(|phrase| test(phrase)).count();
        self.has_cells() && count(Phrase::is_figure) > 0 && 2 * count(Phrase::is_figure) > count(Phrase::is_bracketed)
    }
}
