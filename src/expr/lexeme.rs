//! The words of a formula or condition, with their positions.

use std::ops::Range;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Lexeme {
    Number,
    Name,
    /// An operator, a bracket, or a character that has no place in a formula.
    Sign,
}

pub(crate) fn lexemes(text: &str) -> Vec<(Lexeme, Range<usize>)> {
    let mut found = Vec::new();
    let mut at = 0;
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let word = |from: usize| {
            let in_word = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
            from + rest[from..].find(|c| !in_word(c)).unwrap_or(rest.len() - from)
        };
        let (kind, length) = if first.is_ascii_digit() || first == '.' {
            let length = word(0);
            let has_signed_exponent = rest[..length].ends_with(['e', 'E']) && rest[length..].starts_with(['+', '-']);
            (Lexeme::Number, if has_signed_exponent { word(length + 1) } else { length })
        } else if first.is_alphabetic() || first == '_' {
            (Lexeme::Name, word(0))
        } else if ["<=", ">=", "==", "!="].iter().any(|sign| rest.starts_with(sign)) {
            (Lexeme::Sign, 2)
        } else {
            (Lexeme::Sign, first.len_utf8())
        };
        if !first.is_whitespace() {
            found.push((kind, at..at + length));
        }
        at += length;
    }
    found
}
