//! What an input accepts, and what reading a quantity gives.

use super::numeral::DecimalMark;
use super::unit::{Unit, Units};
use crate::base::number::{self, less};

/// Which value counts when a range, a bound or a tolerance is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Worst {
    /// None does: one exact value is needed.
    Undeclared,
    Highest,
    Lowest,
    /// Any might, so the range is kept whole.
    Search,
}

/// What an input accepts. Bounds are in the base unit.
#[derive(Debug, Clone)]
pub(crate) struct Quantity {
    pub base: Unit,
    pub worst: Worst,
    pub list: bool,
    /// `± n` is kept apart, in dB, and not folded into the value.
    pub plus_minus: bool,
    /// `@ 3 m` is allowed.
    pub measured_at: bool,
    /// Times on air are allowed, as in `7 ms every 14 s`, and their period is kept.
    pub period: bool,
    /// A fraction with no unit is a share of one: `0.4` is 40 %.
    pub plain_share: bool,
    /// A minus sign changes nothing, as on a loss.
    pub either_sign: bool,
    pub above: Option<f64>,
    pub at_least: Option<f64>,
    pub at_most: Option<f64>,
}

/// What is known around a written quantity.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub units: &'a Units,
    /// The unit that a key or heading gives.
    pub unit: Option<&'a Unit>,
    pub mark: DecimalMark,
}

impl<'a> Context<'a> {
    pub fn bare(units: &'a Units) -> Self {
        Self { units, unit: None, mark: DecimalMark::Unknown }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Reading {
    One {
        value: f64,
        plus_minus: Option<f64>,
        at: Option<f64>,
        /// The seconds after which the times on air repeat.
        period: Option<f64>,
    },
    /// Values and ranges as (low, high), for a list or a search.
    Spans(Vec<(f64, f64)>),
    /// The items of a list that has a `± n`, each without it and with it.
    Raised(Vec<(f64, f64)>),
}

impl Reading {
    pub fn exactly(value: f64) -> Self {
        Self::One { value, plus_minus: None, at: None, period: None }
    }

    pub fn spans(&self) -> Vec<(f64, f64)> {
        match self {
            Self::One { value, .. } => vec![(*value, *value)],
            Self::Spans(spans) => spans.clone(),
            Self::Raised(items) => items.iter().map(|&(_, raised)| (raised, raised)).collect(),
        }
    }

    /// The greatest value in it, with its tolerance.
    pub fn highest(&self) -> f64 {
        match self {
            Self::One { value, plus_minus, .. } => value * 10f64.powf(plus_minus.unwrap_or(0.0) / 10.0),
            _ => self.spans().into_iter().map(|(_, high)| high).fold(f64::MIN, f64::max),
        }
    }

    /// Of a quantity whose base unit is linear. The product is rounded up, to digits that an exhibit can print.
    pub fn times(&self, factor: f64) -> Self {
        const DIGITS: usize = 7;
        let scaled = |value: f64| {
            let (exact, decimals) = (value * factor, number::decimals_for(value * factor, DIGITS));
            let near = number::round(exact, decimals);
            if less(near, exact) { number::round(near + 10f64.powi(-decimals), decimals) } else { near }
        };
        match *self {
            Self::One { value, plus_minus, at, period } => Self::One { value: scaled(value), plus_minus, at, period },
            _ => Self::Spans(self.spans().into_iter().map(|(low, high)| (scaled(low), scaled(high))).collect()),
        }
    }

    /// The items of a list, or the ranges of a search, that were read one by one.
    pub fn joined(readings: &[Self]) -> Self {
        let items = |reading: &Self| if let Self::Raised(items) = reading { items.clone() } else { reading.spans() };
        let all = readings.iter().flat_map(items).collect();
        if readings.iter().any(|reading| matches!(reading, Self::Raised(_))) {
            Self::Raised(all)
        } else {
            Self::Spans(all)
        }
    }
}

/// A figure with the precision at which it was printed.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Printed<'a> {
    pub number: f64,
    pub decimals: i32,
    pub unit: &'a Unit,
}

impl Printed<'_> {
    pub fn base(&self) -> f64 {
        self.unit.base_of(self.number)
    }

    /// The values, in the base unit, that round to this figure.
    pub fn interval(&self) -> (f64, f64) {
        let half = 0.5 * 10f64.powi(-self.decimals);
        let low = self.unit.scale.to_base(self.number - half);
        (if low.is_nan() { f64::MIN } else { low }, self.unit.scale.to_base(self.number + half))
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        let ((low, high), (other_low, other_high)) = (self.interval(), other.interval());
        !less(high, other_low) && !less(other_high, low)
    }

    /// Whichever of two statements of one value says more.
    pub fn or_finer(self, other: Self) -> Self {
        let width = |figure: &Self| figure.interval().1 - figure.interval().0;
        if less(width(&other), width(&self)) { other } else { self }
    }
}
