//! Shows a number as its format does, but always with a decimal point, a plain minus and no grouping.

use super::format_code::{self, Section, Token};
use crate::base::number;

#[derive(Default)]
pub(super) struct NumberFormat {
    numbers: Vec<Section>,
    /// Only one that adds to the text.
    text: Option<Section>,
}

pub(super) struct Shown {
    pub text: String,
    /// The text with all the digits, if the format hides some.
    pub stored: Option<String>,
}

/// The shortest form of a number, without the noise that binary arithmetic leaves in its last digits.
pub(super) fn general(value: f64) -> String {
    if value != 0.0 && !(1e-9..1e16).contains(&value.abs()) {
        return format!("{:e}", denoised(value));
    }
    let text = (value + 0.0).to_string();
    if text.len() <= 13 || value.fract() == 0.0 { text } else { denoised(value).to_string() }
}

fn denoised(value: f64) -> f64 {
    format!("{value:.12e}").parse().unwrap_or(value)
}

/// A literal before the digits of a negative number, without the marks that stand for its sign.
pub(super) fn without_sign(prefix: &str) -> String {
    prefix.replace(['-', '−', '–', '(', '▲', '△'], "")
}

impl NumberFormat {
    pub fn new(code: &str) -> Self {
        let (text, numbers): (Vec<_>, Vec<_>) =
            format_code::sections(code).into_iter().take(4).partition(|section| section.tokens.contains(&Token::Text));
        let adds =
            |section: &Section| section.tokens.iter().any(|token| matches!(token, Token::Literal(c) if *c != ' '));
        Self { numbers, text: text.into_iter().find(adds) }
    }

    /// None if the format adds nothing.
    pub fn show_text(&self, text: &str) -> Option<String> {
        let tokens = &self.text.as_ref().filter(|_| !text.is_empty())?.tokens;
        let at = tokens.iter().position(|token| *token == Token::Text)?;
        Some(literals(&tokens[..at]) + text + &literals(&tokens[at..]))
    }

    /// None for a date or a time.
    pub fn show(&self, value: f64) -> Option<Shown> {
        match self.section(value) {
            Some((_, section)) if section.is_date => None,
            Some((index, section)) => Some(show(section, value, index > 0)),
            None => Some(Shown { text: general(value), stored: None }),
        }
    }

    fn section(&self, value: f64) -> Option<(usize, &Section)> {
        let count = self.numbers.len();
        let has_conditions = self.numbers.iter().any(|section| section.condition.is_some());
        self.numbers.iter().enumerate().find(|(index, section)| match (&section.condition, index) {
            (Some((sign, bound)), _) => {
                sign.contains('<') && value < *bound
                    || sign.contains('>') && value > *bound
                    || sign.contains('=') && value == *bound
            }
            (None, 0) => count == 1 || value > 0.0 || count == 2 && value == 0.0,
            (None, 1) => value < 0.0 || has_conditions && count == 2,
            (None, _) => true,
        })
    }
}

fn literals(tokens: &[Token]) -> String {
    tokens.iter().filter_map(|token| if let Token::Literal(c) = token { Some(c) } else { None }).collect()
}

/// A section after the first writes the sign of a negative number in its own way.
fn show(section: &Section, value: f64, writes_sign: bool) -> Shown {
    let tokens = &section.tokens[..];
    let is_number = |token: &Token| !matches!(token, Token::Literal(_));
    let Some((first, last)) = tokens.iter().position(is_number).zip(tokens.iter().rposition(is_number)) else {
        // A number that its format blanks out is still in the sheet's sums.
        return match literals(tokens) {
            text if text.trim().is_empty() => Shown { text: general(value), stored: None },
            text => Shown { text, stored: Some(general(value)) },
        };
    };
    let (mut prefix, mut suffix) = (literals(&tokens[..first]), literals(&tokens[last..]));
    if value < 0.0 && writes_sign {
        if prefix.contains('(') || suffix.starts_with('-') {
            suffix = suffix.replacen([')', '-'], "", 1);
        }
        prefix = without_sign(&prefix);
    }
    let power = 10f64.powi(section.scale.abs());
    let size = if section.scale < 0 { value.abs() / power } else { value.abs() * power };
    let (body, all) = (&tokens[first..=last], general(size));
    let digits = if body.contains(&Token::General) || !size.is_finite() {
        all.clone()
    } else {
        digits(body, size, section.is_scientific)
    };
    let text = |digits: &str| {
        let is_negative = value < 0.0 && digits.contains(|c| ('1'..='9').contains(&c));
        format!("{prefix}{}{digits}{suffix}", if is_negative { "-" } else { "" })
    };
    let hides_digits = digits.parse::<f64>().ok() != all.parse().ok();
    Shown { text: text(&digits), stored: hides_digits.then(|| text(&all)) }
}

fn digits(body: &[Token], size: f64, is_scientific: bool) -> String {
    let (whole, fraction) = body.split_at(body.iter().position(|token| *token == Token::Point).unwrap_or(body.len()));
    let most = fraction.iter().filter(|token| matches!(token, Token::Digit(_))).count().min(30);
    let least = fraction.iter().filter(|token| **token == Token::Digit(true)).count();
    if is_scientific {
        return format!("{:.most$e}", size * (1.0 + 1e-14));
    }
    let rounded = if size * 10f64.powi(most as i32) < 1e15 { number::round(size, most as i32) } else { size };
    let text = rounded.to_string();
    let (integer, decimals) = text.split_once('.').unwrap_or((&text, ""));
    let integer = with_literals(integer, whole);
    if decimals.is_empty() && least == 0 { integer } else { format!("{integer}.{decimals:0<least$}") }
}

/// A literal may stand among the digits, so that `0"."0` shows 25 as 2.5. A space there only groups them.
fn with_literals(integer: &str, tokens: &[Token]) -> String {
    if literals(tokens).trim().is_empty() {
        return integer.to_owned();
    }
    let mut digits = integer.chars().rev();
    let place = |token: &Token| match *token {
        Token::Literal(c) => Some(c),
        token => digits.next().or((token == Token::Digit(true)).then_some('0')),
    };
    let placed: Vec<char> = tokens.iter().rev().filter_map(place).collect();
    digits.rev().chain(placed.into_iter().rev()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_shown_with_what_bears_on_its_meaning() {
        for (code, value, text, stored) in [
            ("General", 0.1 + 0.2, "0.3", None),
            ("General", 8.3 - 8.2, "0.1", None),
            ("General\" mW\"", -2.5, "-2.5 mW", None),
            ("0.0\" W\"", 2.0, "2.0 W", None),
            ("0.0\\ \\W", 2.04, "2.0 W", Some("2.04 W")),
            ("0.00", 1.005, "1.01", Some("1.005")),
            ("0.0", -0.04, "0.0", Some("-0.04")),
            ("#.##", 0.5, "0.5", None),
            ("±0.0", 1.0, "±1.0", None),
            ("0%", 0.07, "7%", None),
            ("0\"%\"", 50.0, "50%", None),
            ("#,##0.0", 2480.0, "2480.0", None),
            ("0.00,\" GHz\"", 2402.0, "2.40 GHz", Some("2.402 GHz")),
            ("0.0_);[Red]\\(0.0\\)", -3.0, "-3.0", None),
            ("+0;−0;\"-\"", -3.0, "-3", None),
            ("+0;−0;\"-\"", 0.0, "-", Some("0")),
            ("[<1000]0\" mW\";0.0,\" W\"", 2000.0, "2.0 W", None),
            ("0.00E+00", 0.000_015_8, "1.58e-5", None),
            ("# ?/?\" in\"", 1.5, "1.5 in", None),
            ("0\".\"0", 25.0, "2.5", Some("25")),
            (";;;", 7.0, "7", None),
            ("@", 7.0, "7", None),
        ] {
            let shown = NumberFormat::new(code).show(value).unwrap();
            assert_eq!((shown.text.as_str(), shown.stored.as_deref()), (text, stored), "{code}");
        }
    }

    #[test]
    fn dates_and_times_are_no_numbers() {
        for code in ["m/d", "[$-409]d-mmm;@", "[h]:mm", "mm:ss.0", "yyyy\"年\""] {
            assert!(NumberFormat::new(code).show(1.0).is_none(), "{code}");
        }
    }
}
