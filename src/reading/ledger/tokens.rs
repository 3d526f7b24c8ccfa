//! Finds every numeral in a text.

use crate::quantity::{Units, plain_letters};

const LONGEST_UNIT_BYTES: usize = 12;

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Numeral {
    /// The digits, with the points and commas between them.
    pub digits: String,
    /// The same, with its sign and its unit.
    pub text: String,
}

pub(super) fn numerals_in(text: &str, units: &Units) -> Vec<Numeral> {
    if !text.contains(char::is_numeric) {
        return Vec::new();
    }
    let (text, mut numerals, mut from) = (plain_letters(text), Vec::new(), 0);
    let bytes = text.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    while let Some(start) = (from..bytes.len()).find(|&at| is_digit(at)) {
        // A comma is a decimal mark only once, so `2402,2441,2480` has several numerals.
        let (mut end, mut has_mark) = (start, false);
        while is_digit(end)
            || matches!(bytes.get(end), Some(b'.' | b','))
                && is_digit(end + 1)
                && !std::mem::replace(&mut has_mark, true)
        {
            end += 1;
        }
        let is_negative = text[..start].strip_suffix('-').is_some_and(|it| !it.ends_with(char::is_alphanumeric));
        let after = text[end..].strip_prefix(' ').unwrap_or(&text[end..]);
        let length = after.char_indices().find(|&(at, c)| at > LONGEST_UNIT_BYTES || " ,;()\n".contains(c));
        let word = after[..length.map_or(after.len(), |(at, _)| at)].trim_end_matches('.');
        let has_unit = !word.is_empty() && word != "in" && units.named(word).is_some();
        let unit_end = if has_unit { text.len() - after.len() + word.len() } else { end };
        let whole = text[start - usize::from(is_negative)..unit_end].to_owned();
        numerals.push(Numeral { digits: text[start..end].to_owned(), text: whole });
        // The 2 of `cm2` is no numeral.
        from = unit_end;
    }
    numerals
}
