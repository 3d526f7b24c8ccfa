//! A share of time as people state it: `1:2`, `7 ms every 14 s`, `2 min on, 3 min off`, `40 % x 50 %`.

use super::model::{Context, Quantity, Reading};
use super::numeral::{self, DecimalMark};
use super::read::SHARE_OF_ONE;
use super::unit::plain_letters;
use crate::base::error::Problem;
use crate::base::number::{self, less};
use crate::base::text::quoted;

/// Seconds in each unit. These spellings are no units elsewhere, since a heading's `US` or `second` is no time.
const TIMES: &[(f64, &[&str])] = &[
    (1e-9, &["ns", "nsec", "nanosecond"]),
    (1e-6, &["us", "usec", "microsecond"]),
    (1e-3, &["ms", "msec", "millisecond"]),
    (1.0, &["s", "sec", "second"]),
    (60.0, &["min", "minute"]),
    (3600.0, &["h", "hr", "hour"]),
    (86_400.0, &["day"]),
];

#[derive(Debug, Clone, Copy, PartialEq)]
enum Part {
    Number(f64),
    /// In seconds.
    Time(f64),
    Percent,
    Times,
    Colon,
    Slash,
    Every,
    On,
    Off,
}

/// A share of one, with the seconds after which it repeats.
#[derive(Clone, Copy)]
struct Duty {
    share: f64,
    period: Option<f64>,
}

impl Quantity {
    /// Nothing if the text has none of the forms of a duty cycle.
    pub(super) fn read_duty(&self, text: &str, context: Context<'_>) -> Option<Result<Reading, Problem>> {
        let plain = plain_letters(text).to_lowercase();
        let (first, second) = plain.split_once(['(', '=']).unwrap_or((&plain, ""));
        let second = second.trim().trim_end_matches(')');
        let mark = if context.mark == DecimalMark::Unknown { DecimalMark::shown_by(&plain) } else { context.mark };
        let (Duty { share, period }, restated) = match duty(first, mark) {
            Some(duty) => (duty, second),
            None => (duty(second, mark)?, first),
        };
        let value = SHARE_OF_ONE.base_of(share);
        let checked = self.check(value, text).and_then(|()| self.check_restated(value, restated, text, context));
        Some(checked.and_then(|()| match period {
            Some(_) if !self.period => Err(Problem::new(
                format!("{} gives times, and this pack cannot find the worst averaging window from them", quoted(text)),
                "write the share of that window in %, or use a later version of the pack",
            )),
            _ => Ok(Reading::One { value, plus_minus: None, at: None, period }),
        }))
    }

    fn check_restated(&self, value: f64, restated: &str, text: &str, context: Context<'_>) -> Result<(), Problem> {
        if restated.is_empty() {
            return Ok(());
        }
        let (low, high) = self.printed(restated, context)?.interval();
        if less(value, low) || less(high, value) {
            let cause = format!("the two parts of {} do not agree: one is {} %", quoted(text), number::brief(value, 4));
            return Err(Problem::new(cause, "correct one of them, or keep only the right one"));
        }
        Ok(())
    }
}

fn duty(text: &str, mark: DecimalMark) -> Option<Duty> {
    use Part::{Colon, Every, Number, Off, On, Percent, Slash, Time, Times};
    let mut parts = parts(text, mark)?;
    if parts.contains(&Times) {
        let share = parts.split(|part| *part == Times).map(factor).product::<Option<f64>>()?;
        return Some(Duty { share, period: None });
    }
    if parts.contains(&Off) {
        parts.retain(|part| ![Colon, Slash].contains(part));
    }
    let (on, period) = match parts[..] {
        [Number(part), Colon, Number(whole)] => return Some(Duty { share: part / whole, period: None }),
        [Number(on), Percent, On, Number(off), Percent, Off] | [Number(off), Percent, Off, Number(on), Percent, On] => {
            return Some(Duty { share: on / (on + off), period: None });
        }
        [Number(on), Time(a), On, Number(off), Time(b), Off]
        | [Number(off), Time(b), Off, Number(on), Time(a), On]
        | [On, Number(on), Time(a), Off, Number(off), Time(b)]
        | [Off, Number(off), Time(b), On, Number(on), Time(a)] => (on * a, on * a + off * b),
        [Number(on), Time(a), On, Every | Slash, ref period @ ..]
        | [On, Number(on), Time(a), Every | Slash, ref period @ ..]
        | [Number(on), Time(a), Every | Slash | Colon, ref period @ ..] => match *period {
            [Number(count), Time(b)] => (on * a, count * b),
            [Time(b)] => (on * a, b),
            _ => return None,
        },
        [Number(on), Slash, Number(period), Time(unit)] => (on * unit, period * unit),
        _ => return None,
    };
    Some(Duty { share: on / period, period: Some(period) })
}

/// One factor of a product, as a share of one.
fn factor(parts: &[Part]) -> Option<f64> {
    let share = match *parts {
        [Part::Number(percent), Part::Percent] => percent / 100.0,
        [Part::Number(part), Part::Slash | Part::Colon, Part::Number(whole)] => part / whole,
        [Part::Number(share)] => share,
        _ => return None,
    };
    (share <= 1.0).then_some(share)
}

/// `text` is in plain lower-case letters.
fn parts(text: &str, mark: DecimalMark) -> Option<Vec<Part>> {
    let mut parts = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit()) {
            let (numerals, after) = numeral::read(rest, mark, false).ok()?;
            parts.push(Part::Number(numerals.first()?.value));
            rest = after.trim_start();
            continue;
        }
        let letters = rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len());
        let (word, after) = rest.split_at(letters.max(first.len_utf8()));
        parts.extend(match word {
            "%" => Some(Part::Percent),
            "x" | "×" | "*" | "·" => Some(Part::Times),
            ":" | "∶" => Some(Part::Colon),
            "/" => Some(Part::Slash),
            "every" | "each" | "per" | "in" | "of" => Some(Part::Every),
            "on" | "tx" | "transmit" => Some(Part::On),
            "off" | "rx" | "receive" => Some(Part::Off),
            "," | ";" | "." | "and" | "then" | "for" | "out" | "a" | "an" | "any" | "time" | "period" | "max" => None,
            word => Some(Part::Time(seconds_in(word)?)),
        });
        rest = after.trim_start();
    }
    // `in every` says it twice.
    parts.dedup_by(|a, b| *a == Part::Every && *b == Part::Every);
    Some(parts)
}

fn seconds_in(word: &str) -> Option<f64> {
    let is_spelt =
        |spelling: &&str| word == *spelling || spelling.len() > 1 && word.strip_suffix('s') == Some(spelling);
    TIMES.iter().find(|(_, spellings)| spellings.iter().any(is_spelt)).map(|&(seconds, _)| seconds)
}
