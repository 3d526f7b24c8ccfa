//! Figures for display. None is rounded so far that a value looks equal to a limit that it differs from.

use crate::assess::{Check, PackStamp};
use crate::base::digest;
use crate::base::number::{self, DIGITS};
use crate::pack::Origin;

pub(crate) const NO_FIGURE: &str = "–";

/// How a number is cut to some digits: `number::brief` or `number::padded`.
pub(crate) type Cut = fn(f64, usize) -> String;

pub(crate) fn with_unit(figure: String, unit: &str) -> String {
    if unit.is_empty() { figure } else { format!("{figure} {unit}") }
}

/// A check's value and limit.
pub(crate) fn value_and_limit(check: &Check, cut: Cut) -> [String; 2] {
    let Some((value, limit)) = check.value.zip(check.limit) else { return [NO_FIGURE; 2].map(String::from) };
    let digits = number::digits_to_tell_apart(value, limit);
    let [value, limit] = [value, limit].map(|figure| with_unit(cut(figure, digits), &check.unit));
    [
        check
            .beside
            .as_ref()
            .map_or(value.clone(), |(name, beside)| format!("{value} ({} {name})", cut(*beside, DIGITS))),
        limit,
    ]
}

pub(crate) fn margin(check: &Check) -> String {
    match check.margin_db {
        None => NO_FIGURE.to_owned(),
        Some(0.0) => "0.00 dB".to_owned(),
        Some(margin) if margin.abs() < 0.01 => {
            format!("{}{} dB", if margin > 0.0 { "+" } else { "" }, number::brief(margin, 1))
        }
        Some(margin) => format!("{margin:+.2} dB"),
    }
}

/// A figure with its unit, and in dBm too if it is a power.
pub(crate) fn quantity(value: f64, unit: Option<&str>, cut: Cut) -> String {
    let figure = with_unit(cut(value, DIGITS), unit.unwrap_or_default());
    if unit == Some("mW") && value > 0.0 {
        format!("{figure} ({:.2} dBm)", number::round(10.0 * value.log10(), 2))
    } else {
        figure
    }
}

pub(crate) fn rule_name(check: &Check) -> String {
    if check.house_rule { format!("{} (house rule)", check.rule) } else { check.rule.clone() }
}

/// The hash is the one that only the rules can change.
pub(crate) fn stamp(pack: &PackStamp) -> String {
    let origin = match pack.origin {
        Origin::BuiltIn => "",
        Origin::User => ", a user's pack",
        Origin::ReplacesBuiltIn => ", a user's pack in place of the built-in one",
        Origin::Release => ", a house release",
    };
    format!("{} {} (rules sha256 {}{origin})", pack.id, pack.version_label, digest::short(&pack.rules_sha256))
}

/// A distance to keep, rounded up to four digits, in a unit that suits it.
pub(crate) fn safe_distance(millimetres: f64) -> String {
    let (value, unit) = if millimetres < 1e3 { (millimetres / 10.0, "cm") } else { (millimetres / 1e3, "m") };
    if value == 0.0 {
        return format!("0 {unit}");
    }
    let scale = 10f64.powi(number::decimals_for(value, DIGITS));
    format!("{} {unit}", number::brief((value * scale * (1.0 - 1e-12)).ceil() / scale, DIGITS))
}
