//! The arithmetic that reports spell out, such as `(1.64 mW / 5 mm) · √2.48`.

use crate::quantity::{Unit, Units, plain_letters};

const MOST_TOKENS: usize = 120;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Token {
    /// By its place among the numbers.
    Number(usize),
    Pi,
    Root,
    Log,
    Sign(char),
}

#[derive(Debug, Clone)]
pub(super) struct Number {
    pub value: f64,
    pub decimals: i32,
    pub unit: Option<Unit>,
    pub text: String,
}

#[derive(Debug, Clone)]
pub(super) struct Expression {
    tokens: Vec<Token>,
    pub numbers: Vec<Number>,
}

/// What is lost when a formula is typed on one line, or copied from a page.
#[derive(Clone, Copy)]
pub(super) struct Spelling {
    /// `202` is 20².
    has_flat_squares: bool,
    /// `a / 4 * b` is a / (4 b).
    has_wide_divisors: bool,
}

impl Spelling {
    /// The plainest first.
    pub const ALL: [Self; 4] = [
        Self { has_flat_squares: false, has_wide_divisors: false },
        Self { has_flat_squares: false, has_wide_divisors: true },
        Self { has_flat_squares: true, has_wide_divisors: false },
        Self { has_flat_squares: true, has_wide_divisors: true },
    ];
}

/// Without the markup of LaTeX and of underlining, and with one sign for each operation.
pub(super) fn plain(text: &str) -> String {
    const SPELLINGS: [(&str, &str); 22] = [
        ("<u>", ""),
        ("</u>", ""),
        ("$", ""),
        ("_{}", ""),
        ("\\leq", "≤"),
        ("\\le", "≤"),
        ("\\cdot", "*"),
        ("\\times", "*"),
        ("\\sqrt", "√"),
        ("\\pi", "π"),
        ("\\log", "log"),
        ("\\ ", " "),
        ("<=", "≤"),
        ("≦", "≤"),
        ("≈", "="),
        ("×", "*"),
        ("·", "*"),
        ("∗", "*"),
        ("⋅", "*"),
        ("÷", "/"),
        ("∙", "*"),
        ("\n", " "),
    ];
    let mut text = plain_letters(text).replace("\\left", "").replace("\\right", "");
    // A command that only sets the type goes, with its braces.
    for command in ["\\textbf{", "\\text{", "\\mathrm{", "\\underbrace{"] {
        while let Some((at, end)) = text.find(command).and_then(|at| Some((at, at + text[at..].find('}')?))) {
            text = format!("{}{}{}", &text[..at], &text[at + command.len()..end], &text[end + 1..]);
        }
    }
    let text = SPELLINGS.iter().fold(text, |text, (old, new)| text.replace(old, new));
    text.replace("\\frac", "").replace("}{", ")/(").replace(['[', '{'], "(").replace([']', '}'], ")")
}

/// The number that a text begins with, its unit, and the rest of the text.
pub(super) fn leading_number<'t>(text: &'t str, units: &Units) -> Option<(Number, &'t str)> {
    let is_mark =
        |at: usize| text[at..].starts_with(['.', ',']) && text[at + 1..].starts_with(|c: char| c.is_ascii_digit());
    let digits_from = |at: usize| at + text[at..].bytes().take_while(u8::is_ascii_digit).count();
    let whole = Some(digits_from(0)).filter(|&end| end > 0)?;
    let mut end = if is_mark(whole) { digits_from(whole + 1) } else { whole };
    let (mut value, mut decimals) =
        (text[..end].replace(',', ".").parse::<f64>().ok()?, end.saturating_sub(whole + 1) as i32);
    for mark in ["e", "E", "*10^", " * 10^", "x10^", " x 10^", "*10", "x10", " x 10"] {
        let Some(rest) = text[end..].strip_prefix(mark) else { continue };
        let sign = usize::from(rest.starts_with(['-', '+']));
        let length = sign + rest[sign..].bytes().take_while(u8::is_ascii_digit).count();
        // With no raised sign, only a minus shows that `x10-7` is a power.
        if let Some(power) =
            rest[..length].parse::<i32>().ok().filter(|it| it.abs() < 30 && (*it < 0 || !mark.ends_with("10")))
        {
            (value, decimals, end) = (value * 10f64.powi(power), decimals - power, end + mark.len() + length);
            break;
        }
    }
    let (unit, length) = leading_unit(&text[end..], units).unzip();
    let end_of_unit = end + length.unwrap_or(0);
    Some((Number { value, decimals, unit: unit.cloned(), text: text[..end_of_unit].to_owned() }, &text[end_of_unit..]))
}

/// The longest unit that a text begins with, perhaps in brackets, and how many bytes it takes.
fn leading_unit<'u>(text: &str, units: &'u Units) -> Option<(&'u Unit, usize)> {
    const LONGEST: usize = 14;
    let ends = (1..=text.len().min(LONGEST)).rev().filter(|&end| text.is_char_boundary(end));
    ends.filter(|&end| !text[end..].starts_with(char::is_alphabetic) && !text[..end].ends_with(' ')).find_map(|end| {
        let own = text[..end].trim();
        let own = own.strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or(own);
        let unit = units.named(own).filter(|unit| !unit.symbol.is_empty() && unit.dimension != "time" && own != "in");
        unit.map(|unit| (unit, end))
    })
}

impl Expression {
    /// Nothing if the text has a symbol or a word.
    pub fn parse(text: &str, units: &Units) -> Option<Self> {
        const WORDS: [(&str, Token); 9] = [
            ("sqrt", Token::Root),
            ("√", Token::Root),
            ("log10", Token::Log),
            ("log", Token::Log),
            ("lg", Token::Log),
            ("pi", Token::Pi),
            ("π", Token::Pi),
            ("Π", Token::Pi),
            ("x", Token::Sign('*')),
        ];
        let (mut rest, mut tokens, mut numbers) = (text.trim(), Vec::new(), Vec::new());
        while let Some(first) = rest.chars().next() {
            // In `20 log10`, ten is what the logarithm is taken of.
            let is_based =
                rest.get(5..).is_some_and(|it| it.trim_start().starts_with(|c: char| c == '(' || c.is_ascii_digit()));
            let is_word =
                |(word, _): &&(&str, Token)| rest.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word));
            let (token, after) = if let Some((number, after)) = leading_number(rest, units) {
                // Straight after a bracket, a lone 2 was raised.
                let is_raised = number.text == "2" && text[..text.trim_end().len() - rest.len()].ends_with(')');
                tokens.extend(is_raised.then_some(Token::Sign('^')));
                numbers.push(number);
                (Token::Number(numbers.len() - 1), after)
            } else if let Some((word, token)) =
                WORDS.iter().filter(|(word, _)| *word != "log10" || is_based).find(is_word)
            {
                (*token, &rest[word.len()..])
            } else {
                (Token::Sign(Some(first).filter(|&it| "+-*/^()".contains(it))?), &rest[1..])
            };
            tokens.push(token);
            rest = Some(after.trim_start()).filter(|_| tokens.len() <= MOST_TOKENS)?;
        }
        let expression = Self { tokens, numbers };
        expression.value(&expression.printed(), Spelling::ALL[0]).map(|_| expression)
    }

    pub fn printed(&self) -> Vec<f64> {
        self.numbers.iter().map(|number| number.value).collect()
    }

    /// It is one number, perhaps with a sign.
    pub fn is_figure(&self) -> bool {
        self.numbers.len() == 1
            && self.tokens.iter().all(|it| matches!(it, Token::Number(_) | Token::Sign('-' | '(' | ')')))
    }

    /// It adds up figures or quotients, none of them in decibels.
    pub fn is_sum(&self) -> bool {
        self.tokens.contains(&Token::Sign('+'))
            && self.tokens.iter().all(|it| matches!(it, Token::Number(_) | Token::Sign('+' | '/' | '(' | ')' | '^')))
            && self.numbers.iter().all(|it| it.unit.as_ref().is_none_or(|unit| !unit.is_decibels()))
    }

    /// With these values in the place of its numbers.
    pub fn value(&self, values: &[f64], spelling: Spelling) -> Option<f64> {
        let mut parser = Parser { rest: &self.tokens, numbers: &self.numbers, values, spelling };
        parser.sum().filter(|value| parser.rest.is_empty() && value.is_finite())
    }
}

struct Parser<'a> {
    rest: &'a [Token],
    numbers: &'a [Number],
    values: &'a [f64],
    spelling: Spelling,
}

impl Parser<'_> {
    fn takes(&mut self, sign: char) -> bool {
        self.rest.strip_prefix(&[Token::Sign(sign)]).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> Option<f64> {
        let mut value = self.product()?;
        loop {
            match () {
                () if self.takes('+') => value += self.product()?,
                () if self.takes('-') => value -= self.product()?,
                () => return Some(value),
            }
        }
    }

    fn product(&mut self) -> Option<f64> {
        let (mut value, mut is_divisor) = (self.factors()?, false);
        loop {
            match () {
                () if self.takes('/') => {
                    (value, is_divisor) = (value / self.factors()?, self.spelling.has_wide_divisors)
                }
                () if self.takes('*') => value *= self.factors()?.powi(if is_divisor { -1 } else { 1 }),
                () => return Some(value),
            }
        }
    }

    /// Those with no sign between them, as in `4π(20)²`. Two numbers side by side are no product.
    fn factors(&mut self) -> Option<f64> {
        let mut value = self.power()?;
        loop {
            match self.rest.first() {
                Some(Token::Pi | Token::Root | Token::Log | Token::Sign('(')) => value *= self.power()?,
                _ => return Some(value),
            }
        }
    }

    fn power(&mut self) -> Option<f64> {
        let base = self.operand()?;
        Some(if self.takes('^') { base.powf(self.operand()?) } else { base })
    }

    fn operand(&mut self) -> Option<f64> {
        let (first, rest) = self.rest.split_first()?;
        self.rest = rest;
        match *first {
            Token::Number(at) => {
                let text = &self.numbers[at].text;
                let is_square =
                    self.spelling.has_flat_squares && text.len() > 2 && text.ends_with('2') && !text.contains('.');
                Some(if is_square { (self.values[at] / 10.0).floor().powi(2) } else { self.values[at] })
            }
            Token::Pi if matches!(self.rest.first(), Some(Token::Number(_))) => {
                Some(std::f64::consts::PI * self.power()?)
            }
            Token::Pi => Some(std::f64::consts::PI),
            Token::Root => Some(self.operand()?.sqrt()),
            Token::Log => Some(self.operand()?.log10()),
            Token::Sign('-') => Some(-self.power()?),
            Token::Sign('(') => self.sum().filter(|_| self.takes(')')),
            Token::Sign(_) => None,
        }
    }
}
