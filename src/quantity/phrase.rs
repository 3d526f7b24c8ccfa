//! The grammar of a written quantity: a value, range or list, then a tolerance, a distance and restatements.

use super::numeral::Numeral;
use super::token::Token;
use super::unit::{Unit, Units};

#[derive(Debug, Clone, Copy)]
pub(super) struct Amount<'a> {
    pub numeral: Numeral,
    pub unit: Option<&'a str>,
}

#[derive(Debug, Default)]
pub(super) struct Phrase<'a> {
    /// `Below` or `Above`.
    pub bound: Option<Token<'a>>,
    /// Each a value, or the two ends of a range.
    pub spans: Vec<(Amount<'a>, Option<Amount<'a>>)>,
    /// Upward and downward.
    pub tolerance: Option<(Amount<'a>, Amount<'a>)>,
    pub at: Option<Amount<'a>>,
    /// What follows in brackets or after "or": mostly the same value in another unit.
    pub asides: Vec<Amount<'a>>,
}

impl Phrase<'_> {
    /// `47 dBm, 50 W` states one value twice. `1 W, 600 mW` and `20 dBm, 20 dBm` are two values.
    pub fn take_other_unit_as_aside(&mut self, units: &Units, dimension: &str) {
        const MOST_APART: f64 = 0.025;
        let [(first, None), (second, None)] = self.spans[..] else { return };
        let (Some(Ok(own)), Some(other)) = (first.unit.map(|unit| units.find(unit, dimension)), second.unit) else {
            return;
        };
        let value = own.base_of(first.numeral.value);
        let is_another_value = |other: &Unit| {
            other == own || (other.base_of(second.numeral.value) - value).abs() > MOST_APART * value.abs()
        };
        if !units.find(other, dimension).is_ok_and(is_another_value) {
            self.spans.pop();
            self.asides.push(second);
        }
    }

    /// A bound, or a range across zero, keeps its signs, since it would change its meaning without them.
    pub fn drop_minus_signs(&mut self) {
        let ([(low, high)], None) = (&mut self.spans[..], self.bound) else { return };
        if low.numeral.value > 0.0 || high.is_some_and(|high| high.numeral.value > 0.0) {
            return;
        }
        low.numeral.value = low.numeral.value.abs();
        if let Some(high) = high {
            high.numeral.value = high.numeral.value.abs();
            if high.numeral.value < low.numeral.value && low.unit.is_none_or(|unit| high.unit == Some(unit)) {
                std::mem::swap(&mut low.numeral, &mut high.numeral);
            }
        }
    }
}

/// `None` if the tokens make no quantity. With `fractions`, `1/8` is 12.5 %; without, a slash parts a list.
pub(super) fn parse<'a>(tokens: &[Token<'a>], fractions: bool) -> Option<Phrase<'a>> {
    let tokens = match tokens {
        [Token::Open, inner @ .., Token::Close] if !inner.contains(&Token::Open) => inner,
        _ => tokens,
    };
    let mut parser = Parser { rest: tokens, fractions };
    let mut phrase = Phrase { bound: parser.take(&[Token::Below, Token::Above]), ..Phrase::default() };
    // A tolerance alone, as in `±1 dB`, is read as its size.
    if parser.take(&[Token::PlusMinus]).is_some() {
        let size = parser.amount()?;
        return parser.rest.is_empty().then_some(Phrase { tolerance: Some((size, size)), ..phrase });
    }
    loop {
        let low = parser.amount()?;
        let high = if parser.take(&[Token::Minus, Token::To]).is_some() { Some(parser.amount()?) } else { None };
        phrase.spans.push((low, high));
        if parser.take(&[Token::And, Token::Slash]).is_none() {
            break;
        }
        parser.take(&[Token::And]);
    }
    while !parser.rest.is_empty() {
        let bracketed = parser.take(&[Token::Open]).is_some();
        parser.suffix(&mut phrase, bracketed)?;
        if bracketed {
            parser.take(&[Token::Close])?;
        }
    }
    Some(phrase)
}

struct Parser<'t, 'a> {
    rest: &'t [Token<'a>],
    fractions: bool,
}

impl<'a> Parser<'_, 'a> {
    fn take(&mut self, wanted: &[Token<'a>]) -> Option<Token<'a>> {
        let (first, rest) = self.rest.split_first().filter(|(first, _)| wanted.contains(first))?;
        self.rest = rest;
        Some(*first)
    }

    fn amount(&mut self) -> Option<Amount<'a>> {
        let negative = self.take(&[Token::Plus, Token::Minus]) == Some(Token::Minus);
        let (mut numeral, unit, rest) = match *self.rest {
            [Token::Number(part), Token::Slash, Token::Number(whole), ref rest @ ..] if self.fractions => {
                (Numeral { value: 100.0 * part.value / whole.value, decimals: 9 }, Some("%"), rest)
            }
            [Token::Number(numeral), Token::Word(unit), ref rest @ ..]
            | [Token::Number(numeral), Token::Open, Token::Word(unit), Token::Close, ref rest @ ..] => {
                (numeral, Some(unit), rest)
            }
            [Token::Number(numeral), ref rest @ ..] => (numeral, None, rest),
            _ => return None,
        };
        self.rest = rest;
        if negative {
            numeral.value = 0.0 - numeral.value;
        }
        Some(Amount { numeral, unit })
    }

    fn suffix(&mut self, phrase: &mut Phrase<'a>, bracketed: bool) -> Option<()> {
        match self.take(&[Token::PlusMinus, Token::At, Token::Or, Token::To]) {
            Some(Token::PlusMinus) if phrase.tolerance.is_none() => {
                let size = self.amount()?;
                phrase.tolerance = Some((size, size));
            }
            Some(Token::At) if phrase.at.is_none() => phrase.at = Some(self.amount()?),
            Some(Token::Or) => phrase.asides.push(self.amount()?),
            None if phrase.tolerance.is_none()
                && self.rest.first() == Some(&Token::Plus)
                && self.rest.contains(&Token::Slash) =>
            {
                let up = self.amount()?;
                self.take(&[Token::Slash])?;
                self.take(&[Token::Minus])?;
                let down = self.amount()?;
                phrase.tolerance = Some((Amount { unit: up.unit.or(down.unit), ..up }, down));
            }
            None | Some(Token::To) if bracketed => phrase.asides.push(self.amount()?),
            _ => return None,
        }
        Some(())
    }
}
