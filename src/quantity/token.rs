//! Cuts a written quantity into numbers, units and marks.

use super::numeral::{self, DecimalMark, Numeral};
use super::unit::{Unit, Units, plain_letters};
use crate::base::error::Problem;
use crate::base::text::quoted;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Token<'a> {
    Number(Numeral),
    /// A unit, or a word that can only be a mistaken one.
    Word(&'a str),
    PlusMinus,
    Plus,
    Minus,
    To,
    And,
    Or,
    Slash,
    At,
    Below,
    Above,
    Open,
    Close,
}

const MARKS: &[(&str, Token<'static>)] = &[
    ("±", Token::PlusMinus),
    ("+/-", Token::PlusMinus),
    ("+ / -", Token::PlusMinus),
    ("+/ -", Token::PlusMinus),
    ("+-", Token::PlusMinus),
    ("+", Token::Plus),
    ("-", Token::Minus),
    ("~", Token::To),
    ("..", Token::To),
    (",", Token::And),
    (";", Token::And),
    ("&", Token::And),
    ("/", Token::Slash),
    ("@", Token::At),
    ("<=", Token::Below),
    ("<", Token::Below),
    ("≤", Token::Below),
    ("≦", Token::Below),
    (">=", Token::Above),
    (">", Token::Above),
    ("≥", Token::Above),
    ("≧", Token::Above),
    ("=", Token::Or),
    ("(", Token::Open),
    ("[", Token::Open),
    (")", Token::Close),
    ("]", Token::Close),
];

/// The signs for inches and feet, as `plain_letters` leaves them.
const PRIMES: &[(&str, &str)] =
    &[("\"", "in"), ("”", "in"), ("“", "in"), ("''", "in"), ("′′", "in"), ("'", "ft"), ("‘", "ft"), ("′", "ft")];

/// Whether a text is made of numbers, units and marks alone, whether or not they make sense together.
pub(crate) fn is_figure(text: &str, units: &Units) -> bool {
    const MOST_BYTES: usize = 200;
    let is_whole = |tokens: Vec<Token<'_>>| {
        tokens.iter().any(|token| matches!(token, Token::Number(_)))
            && tokens.iter().all(|token| !matches!(token, Token::Word(word) if units.named(word).is_none()))
    };
    text.len() <= MOST_BYTES && tokens(&plain_letters(text), units, DecimalMark::Point, true).is_ok_and(is_whole)
}

/// The first unit in a figure.
pub(crate) fn unit_in<'u>(text: &str, units: &'u Units) -> Option<&'u Unit> {
    let named = |token| if let Token::Word(word) = token { units.named(word) } else { None };
    tokens(&plain_letters(text), units, DecimalMark::Point, true).ok()?.into_iter().find_map(named)
}

/// `text` has been through `plain_letters`.
pub(super) fn tokens<'a>(
    text: &'a str,
    units: &Units,
    mark: DecimalMark,
    list: bool,
) -> Result<Vec<Token<'a>>, Problem> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit()) {
            let (numerals, after) = numeral::read(rest, mark, list)?;
            tokens.extend(numerals.into_iter().flat_map(|numeral| [Token::And, Token::Number(numeral)]).skip(1));
            rest = after;
        } else if let (Some(Token::Number(_)), Some((prime, unit))) =
            (tokens.last(), PRIMES.iter().find(|(prime, _)| rest.starts_with(prime)))
        {
            tokens.push(Token::Word(unit));
            rest = &rest[prime.len()..];
        } else if let Some(&(mark, token)) = MARKS.iter().find(|(mark, _)| rest.starts_with(mark)) {
            tokens.push(token);
            rest = &rest[mark.len()..];
        } else if matches!(first, '.' | '≈') || first == ':' && matches!(tokens.last(), None | Some(Token::Open)) {
            rest = &rest[first.len_utf8()..];
        } else {
            let (word, after) = rest.split_at(word_length(rest, units));
            match word.to_ascii_lowercase().as_str() {
                "" => {
                    let cause = format!("{} has no meaning here", quoted(&first.to_string()));
                    return Err(Problem::new(cause, "write a number and its unit"));
                }
                "to" => tokens.push(Token::To),
                "and" => tokens.push(Token::And),
                "or" => tokens.push(Token::Or),
                "at" => tokens.push(Token::At),
                "tolerance" | "tol" | "max" | "maximum" => {}
                _ => tokens.push(Token::Word(word)),
            }
            rest = after;
        }
        join_feet_and_inches(&mut tokens, units);
        rest = rest.trim_start();
    }
    Ok(tokens)
}

/// Makes one length of `5 ft 6 in` or `5'-6"`, if the tokens end so.
fn join_feet_and_inches(tokens: &mut Vec<Token<'_>>, units: &Units) {
    use Token::{Minus, Number, Word};
    let ([ref before @ .., Number(feet), Word(first), Number(inches), Word(second)]
    | [ref before @ .., Number(feet), Word(first), Minus, Number(inches), Word(second)]) = tokens[..]
    else {
        return;
    };
    let is = |word, symbol| units.named(word).is_some_and(|unit| unit.symbol == symbol);
    if is(first, "ft") && is(second, "in") && inches.value < 12.0 {
        tokens.truncate(before.len());
        tokens.extend([Number(Numeral { value: 12.0 * feet.value + inches.value, ..inches }), Word(second)]);
    }
}

/// The length of the longest unit at the start of `text`, else of its first word.
fn word_length(text: &str, units: &Units) -> usize {
    let spelled = |spelling: &str| {
        let mut letters = text.char_indices().filter(|&(_, c)| !c.is_whitespace() && c != '^');
        let mut end = 0;
        for wanted in spelling.chars() {
            let (at, c) = letters.next().filter(|(_, c)| c.to_lowercase().eq([wanted]))?;
            end = at + c.len_utf8();
        }
        (!text[end..].starts_with(char::is_alphabetic)).then_some(end)
    };
    let word = text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len());
    units.all().iter().flat_map(|unit| unit.spellings()).filter_map(spelled).fold(word, usize::max)
}
