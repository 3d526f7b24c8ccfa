//! Parses the code of a number format, such as `0.0" W";[Red]-0.0" W"`.

/// Excel allows no longer code.
const MOST_CHARS: usize = 255;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Token {
    Literal(char),
    /// True of `0`, and false of `#` and `?`, which show no needless zero.
    Digit(bool),
    Point,
    /// All the digits of the number.
    General,
    /// The cell's text.
    Text,
}

/// The part of a code between semicolons.
#[derive(Debug, Default)]
pub(super) struct Section {
    pub tokens: Vec<Token>,
    /// The power of ten by which the number is shown larger.
    pub scale: i32,
    pub is_scientific: bool,
    pub is_date: bool,
    /// A comparison such as `<=`, and its bound.
    pub condition: Option<(String, f64)>,
}

/// The codes that a workbook names by number alone.
pub(super) fn built_in(id: u32) -> &'static str {
    match id {
        1 | 3 | 5 | 6 | 37 | 38 | 41 | 42 => "0",
        2 | 4 | 7 | 8 | 39 | 40 | 43 | 44 => "0.00",
        9 => "0%",
        10 => "0.00%",
        11 => "0.00E+00",
        48 => "0.0E+0",
        14..=22 | 27..=36 | 45..=47 | 50..=58 | 71..=81 => "d",
        _ => "General",
    }
}

pub(super) fn sections(code: &str) -> Vec<Section> {
    let chars: Vec<char> = code.chars().take(MOST_CHARS).collect();
    let (mut sections, mut section, mut rest) = (Vec::new(), Section::default(), &chars[..]);
    while let [c, tail @ ..] = rest {
        rest = tail;
        if *c == ';' {
            sections.push(std::mem::take(&mut section));
        } else {
            rest = &rest[section.read(*c, rest).min(rest.len())..];
        }
    }
    sections.push(section);
    sections
}

fn is_digit(c: &char) -> bool {
    matches!(c, '0' | '#' | '?')
}

impl Section {
    /// Takes in a character, and gives how many of the `rest` belong to it.
    fn read(&mut self, c: char, rest: &[char]) -> usize {
        let until = |end: char| &rest[..rest.iter().position(|&c| c == end).unwrap_or(rest.len())];
        let follows_digit = matches!(self.tokens.last(), Some(Token::Digit(_) | Token::Point));
        match c {
            '"' => {
                self.tokens.extend(until('"').iter().copied().map(Token::Literal));
                return until('"').len() + 1;
            }
            '\\' => {
                self.tokens.extend(rest.first().copied().map(Token::Literal));
                return 1;
            }
            // These only pad the cell.
            '_' | '*' => return 1,
            '[' => {
                self.read_bracket(&until(']').iter().collect::<String>());
                return until(']').len() + 1;
            }
            'G' | 'g' if rest.iter().take(6).collect::<String>().eq_ignore_ascii_case("eneral") => {
                self.tokens.push(Token::General);
                return 6;
            }
            'E' | 'e' if matches!(rest.first(), Some('+' | '-')) => {
                self.is_scientific = true;
                return 1 + rest[1..].iter().take_while(|c| is_digit(c)).count();
            }
            // A fraction is given as a decimal, since `1 1/2` has other readings.
            '/' if follows_digit && rest.first().is_some_and(|c| is_digit(c) || c.is_ascii_digit()) => {
                let first = self.tokens.iter().position(|token| matches!(token, Token::Digit(_)));
                self.tokens.truncate(first.unwrap_or_default());
                self.tokens.push(Token::General);
                return rest.iter().take_while(|c| is_digit(c) || c.is_ascii_digit()).count();
            }
            ',' if follows_digit => self.scale -= if rest.first().is_some_and(is_digit) { 0 } else { 3 },
            '%' => {
                self.scale += 2;
                self.tokens.push(Token::Literal('%'));
            }
            '.' if !self.tokens.contains(&Token::Point) && (follows_digit || rest.first().is_some_and(is_digit)) => {
                self.tokens.push(Token::Point);
            }
            '@' => self.tokens.push(Token::Text),
            c if is_digit(&c) => self.tokens.push(Token::Digit(c == '0')),
            c => {
                self.is_date |= "ymdhs".contains(c.to_ascii_lowercase());
                self.tokens.push(Token::Literal(c));
            }
        }
        0
    }

    /// A colour, a condition, a currency or an elapsed time.
    fn read_bracket(&mut self, inside: &str) {
        let bound = inside.trim_start_matches(['<', '>', '=']);
        if let Some(currency) = inside.strip_prefix('$') {
            self.tokens.extend(currency.chars().take_while(|&c| c != '-').map(Token::Literal));
        } else if let (true, Ok(value)) = (bound.len() < inside.len(), bound.trim().parse()) {
            self.condition = Some((inside[..inside.len() - bound.len()].to_owned(), value));
        } else {
            self.is_date |= !inside.is_empty() && inside.chars().all(|c| "hms".contains(c.to_ascii_lowercase()));
        }
    }
}
