//! One written number: `20,37`, `2 480`, `1.25E-06`, `7.82 x 10-7`.

use crate::base::error::Problem;
use crate::base::text::quoted;

/// What the text around a number has shown its decimal mark to be.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    #[default]
    Unknown,
    Point,
    Comma,
}

impl DecimalMark {
    /// The mark that `text` can only have, if it holds a number that tells.
    pub fn shown_by(text: &str) -> Self {
        let runs = text.split(|c: char| !c.is_ascii_digit() && c != '.' && c != ',');
        let shown = runs.map(|run| run.trim_matches(['.', ','])).filter_map(|run| {
            let at = run.rfind(['.', ','])?;
            let (whole, mark, fraction) = (&run[..at], &run[at..=at], &run[at + 1..]);
            let unsure = whole.contains(mark) || is_grouped(run, mark) || could_be_two(whole, fraction);
            (!unsure).then_some(if mark == "." { Self::Point } else { Self::Comma })
        });
        shown.min_by_key(|&mark| mark as u8).unwrap_or_default()
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Numeral {
    pub value: f64,
    /// The place of the last digit: 2 in `0.13`, −2 in `1.5e3`.
    pub decimals: i32,
}

/// A number with at most a sign and a decimal point, and the rest of the text. Nearly every cell is one.
#[inline]
pub(super) fn plain(text: &str) -> Option<(f64, &str)> {
    // With 15 digits or fewer, both parts of the division are exact, so its result is the nearest number.
    const POWERS: [f64; 16] = [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (mut whole, mut point, mut end) = (0i64, None, 0);
    for byte in unsigned.bytes().take(POWERS.len()) {
        match byte {
            b'0'..=b'9' => whole = whole * 10 + i64::from(byte - b'0'),
            b'.' if point.is_none() && end > 0 => point = Some(end + 1),
            _ => break,
        }
        end += 1;
    }
    let size = whole as f64 / POWERS[end - point.unwrap_or(end)];
    (1..POWERS.len())
        .contains(&end)
        .then(|| (if unsigned.len() < text.len() { 0.0 - size } else { size }, &unsigned[end..]))
}

/// Reads the numbers that `text` begins with, and returns the rest.
///
/// There are several only where `list` allows it and bare commas part them: `2412,2437,2462`.
pub(super) fn read(text: &str, mark: DecimalMark, list: bool) -> Result<(Vec<Numeral>, &str), Problem> {
    let (run, rest) = text.split_at(run_length(text));
    let (exponent, rest) = exponent(rest).unwrap_or((0, rest));
    let written = &text[..text.len() - rest.len()];
    let digits = run.replace([' ', '\''], "");
    let parts: Vec<&str> = digits.split(',').collect();
    let is_list = list
        && !is_grouped(digits.split('.').next().unwrap_or_default(), ",")
        && match parts[..] {
            [_] => false,
            [first, second] => first.contains('.') && !is_grouped(first, ".") || second.contains('.'),
            _ => true,
        };
    if let [first, second] = parts[..]
        && list
        && !is_list
        && could_be_two(first, second)
    {
        let cause = format!("{} could be the one value {first}.{second}, or {first} and {second}", quoted(run));
        return Err(Problem::new(cause, "write a decimal point, or a space after the comma"));
    }
    let numeral = |part: &str| {
        let plain = with_point(part, mark)?;
        let decimals = plain.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32) - exponent;
        let value = format!("{plain}e{exponent}").parse().ok().filter(|value: &f64| value.is_finite());
        value.map(|value| Numeral { value, decimals }).ok_or_else(|| malformed(written))
    };
    let numerals =
        if is_list { parts.into_iter().map(numeral).collect::<Result<_, _>>()? } else { vec![numeral(&digits)?] };
    Ok((numerals, rest))
}

fn could_be_two(first: &str, second: &str) -> bool {
    first.len() >= 4 && second.len() >= 4
}

/// The length of the digits at the start, with the marks between them.
fn run_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let digits_from = |at: usize| bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let mut end = digits_from(0);
    let mut may_group = (1..=3).contains(&end) && bytes[0] != b'0';
    while end < bytes.len() {
        let following = digits_from(end + 1);
        match bytes[end] {
            b' ' | b'\'' if may_group && following == 3 => {}
            b'.' | b',' if following > 0 => may_group = false,
            b'.' => return end + 1,
            _ => break,
        }
        end += 1 + following;
    }
    end
}

/// `e-7`, `x 10-7` or `×10^-7`.
fn exponent(text: &str) -> Option<(i32, &str)> {
    let power_of_ten = || {
        let rest = text.trim_start().strip_prefix(['x', 'X', '×', '*', '·'])?.trim_start().strip_prefix("10")?;
        rest.strip_prefix('^').or(rest.starts_with(['-', '+']).then_some(rest))
    };
    let rest = text.strip_prefix(['e', 'E']).or_else(power_of_ten)?;
    let sign = usize::from(rest.starts_with(['-', '+']));
    let length = sign + rest[sign..].bytes().take_while(u8::is_ascii_digit).count();
    Some((rest[..length].parse::<i16>().ok()?.into(), &rest[length..]))
}

/// Whether `mark` could be parting thousands here.
fn is_grouped(digits: &str, mark: &str) -> bool {
    let mut groups = digits.split(mark);
    let first = groups.next().unwrap_or_default();
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    digits.contains(mark)
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && is_digits(first)
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// The number with a decimal point and no grouping.
fn with_point(digits: &str, known: DecimalMark) -> Result<String, Problem> {
    let Some(at) = digits.rfind(['.', ',']) else { return Ok(digits.to_owned()) };
    let (whole, mark, fraction) = (&digits[..at], &digits[at..=at], &digits[at + 1..]);
    let other = if mark == "." { "," } else { "." };
    let (as_decimal, as_thousands) = (format!("{}.{fraction}", whole.replace(other, "")), digits.replace(mark, ""));
    if !is_grouped(digits, mark) {
        let sound = !whole.contains(['.', ',']) || is_grouped(whole, other);
        return if sound { Ok(as_decimal) } else { Err(malformed(digits)) };
    }
    match (mark, known) {
        _ if whole.contains(mark) => Ok(as_thousands),
        (",", DecimalMark::Point) => Ok(as_thousands),
        (",", DecimalMark::Comma) | (".", DecimalMark::Point | DecimalMark::Unknown) => Ok(as_decimal),
        _ => Err(Problem::new(
            format!("{} could be {as_thousands} or {as_decimal}", quoted(digits)),
            format!("write {as_thousands}, or {as_decimal}0 if the mark is a decimal one"),
        )),
    }
}

fn malformed(text: &str) -> Problem {
    Problem::new(format!("{} is not a number that can be used", quoted(text)), "write it like 2412.5 or 1.25e-6")
}
