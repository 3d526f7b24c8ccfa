//! A value as text that stands alone, without the key or the heading that gave it its unit.

use super::input::Input;
use crate::base::number;
use crate::quantity::{Context, Reading};

/// Far more than any instrument gives, and few enough to read.
const DECIMALS_OF_DECIBELS: i32 = 6;

impl Input {
    /// As near to what was written as still reads the same. What cannot be read stays as it is.
    pub fn standing_alone(&self, text: &str, context: Context<'_>) -> String {
        let labelled = |text: &str| context.unit.map_or(text.to_owned(), |unit| unit.label(text.trim()));
        let Ok(wanted) = self.read(text, context) else { return text.to_owned() };
        let with_unit = |text: &str| {
            let (value, rest) = text.split_at(text.find(['@', '(']).or(text.find(" at ")).unwrap_or(text.len()));
            [text.to_owned(), labelled(text), format!("{} {rest}", labelled(value))]
        };
        let mut forms = [text, &text.replace(',', "."), &text.replace(',', "")].map(with_unit).into_iter().flatten();
        let reads_the_same =
            |form: &String| self.read(form, Context::bare(context.units)).is_ok_and(|own| own == wanted);
        forms.find(reads_the_same).unwrap_or_else(|| self.spelt_out(&wanted))
    }

    pub fn spelt_out(&self, reading: &Reading) -> String {
        let span = |(low, high): (f64, f64)| {
            if low == high { self.written(low) } else { format!("{} to {}", self.written(low), self.written(high)) }
        };
        if let Reading::One { value, period: Some(period), .. } = reading {
            return format!("{} s every {period} s", period * value / 100.0);
        }
        let mut text = reading.spans().into_iter().map(span).collect::<Vec<_>>().join("; ");
        if let Reading::One { plus_minus, at, .. } = reading {
            text.extend(plus_minus.map(|size| format!(" ± {} dB", number::round(size, DECIMALS_OF_DECIBELS))));
            text.extend(at.map(|at| format!(" @ {at} mm")));
        }
        text
    }
}
