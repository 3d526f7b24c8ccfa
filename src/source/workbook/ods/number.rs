//! A number as the file shows it, which is in its author's locale, rewritten with a decimal point and no grouping.

use crate::base::number;
use crate::source::workbook::number_format::{Shown, general, without_sign};

pub(super) fn shown(value: f64, is_percentage: bool, text: &str) -> Shown {
    let plain = || if is_percentage { general(value * 100.0) + "%" } else { general(value) };
    // A column that is too narrow shows `###`.
    if text.trim_matches(['#', ' ']).is_empty() {
        return Shown { text: plain(), stored: None };
    }
    rewritten(value, text).unwrap_or_else(|| Shown { text: text.to_owned(), stored: Some(plain()) })
}

/// None if the text's digits are not those of the value.
fn rewritten(value: f64, text: &str) -> Option<Shown> {
    let first = text.find(|c: char| c.is_ascii_digit())?;
    let (prefix, rest) = text.split_at(first - usize::from(matches!(&text[..first], "." | "," | "-." | "-,")));
    let (numeral, suffix) = rest.split_at(numeral_length(rest));
    let (mut prefix, mut suffix) = (prefix.to_owned(), suffix.to_owned());
    if value < 0.0 {
        if prefix.contains('(') || suffix.starts_with('-') {
            suffix = suffix.replacen([')', '-'], "", 1);
        }
        prefix = without_sign(&prefix);
    }
    if suffix.trim() == "%" {
        suffix = "%".to_owned();
    }
    let factors = [if suffix.contains('%') { 100.0 } else { 1.0 }, 1.0, 1e-3, 1e-6, 1e-9];
    let (digits, size) = factors.iter().find_map(|factor| {
        let size = value.abs() * factor;
        readings(numeral, size).find(|digits| is_rounding(digits, size)).map(|digits| (digits, size))
    })?;
    let text = |digits: &str| {
        let is_negative = value < 0.0 && digits.parse() != Ok(0.0);
        format!("{prefix}{}{digits}{suffix}", if is_negative { "-" } else { "" })
    };
    // A standard cell shows up to 15 digits, and the last may be noise.
    let all = general(size);
    let digits = if digits.len() > 14 { &all } else { &digits };
    Some(Shown { text: text(digits), stored: (digits.parse::<f64>().ok() != all.parse().ok()).then(|| text(&all)) })
}

/// Digits, with the marks between them and an exponent.
fn numeral_length(text: &str) -> usize {
    let mut end = 0;
    for (at, c) in text.char_indices().filter(|(_, c)| c.is_ascii_digit()) {
        let between = &text[end..at];
        if !["", ".", ",", "'", "’", " ", "\u{a0}", "\u{202f}", "/", "E", "E+", "E-"].contains(&between) {
            break;
        }
        end = at + c.len_utf8();
    }
    end
}

/// The numeral with its last mark as the decimal one, and with all its marks as grouping.
fn readings(numeral: &str, size: f64) -> impl Iterator<Item = String> {
    let (mantissa, exponent) = numeral.split_once('E').unwrap_or((numeral, ""));
    let exponent = exponent.parse::<i32>().map(|power| format!("e{power}")).unwrap_or_default();
    let digits = |part: &str| part.chars().filter(char::is_ascii_digit).collect::<String>();
    let decimal = mantissa.rsplit_once(['.', ',']);
    let decimal = decimal.map(|(whole, decimals)| format!("{:0>1}.{}{exponent}", digits(whole), digits(decimals)));
    let fraction = numeral.contains('/').then(|| general(size));
    [fraction, decimal, Some(digits(mantissa) + &exponent)].into_iter().flatten()
}

fn is_rounding(digits: &str, size: f64) -> bool {
    let (mantissa, exponent) = digits.split_once('e').unwrap_or((digits, "0"));
    let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let step = 10f64.powf(exponent.parse().unwrap_or(0.0) - decimals as f64);
    digits.parse().is_ok_and(|shown: f64| number::equal(shown, size) || (shown - size).abs() <= step * 0.500_001)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_locale_gives_the_same_text() {
        for (value, written, text, stored) in [
            (2480.0, "2.480", "2480", None),
            (2.48, "2,480", "2.480", None),
            (2480.54, "2\u{202f}480,5 MHz", "2480.5 MHz", Some("2480.54 MHz")),
            (0.5, "50,0 %", "50.0%", None),
            (-3.0, "(3.0)", "-3.0", None),
            (2402.0, "2,40 GHz", "2.40 GHz", Some("2.402 GHz")),
            (0.000_015_8, "1,58E-05", "1.58e-5", None),
            (1.5, "1 1/2", "1.5", None),
            (0.2, ".2 mW/cm2", "0.2 mW/cm2", None),
            (7.0, "###", "7", None),
            (0.0, "-", "-", Some("0")),
        ] {
            let shown = shown(value, false, written);
            assert_eq!((shown.text.as_str(), shown.stored.as_deref()), (text, stored), "{written}");
        }
    }
}
