//! An entry as text that stands alone, without the key or the heading that gave it its unit.

use super::bind::input_for_key;
use super::model::Entry;
use crate::pack::{Input, Pack};
use crate::quantity::{Context, Reading};

impl Entry {
    /// The entry's input, and its value as near to what was written as still reads the same.
    pub fn standing_alone<'p>(&self, pack: &'p Pack) -> Option<(&'p Input, String)> {
        let (input, key_unit) = input_for_key(pack, self.key.text())?;
        let context = self.context(pack, input, key_unit).ok()?;
        let item = |text: &str| {
            let labelled = |text: &str| context.unit.map_or(text.to_owned(), |unit| unit.label(text.trim()));
            let Ok(wanted) = input.read(text, context) else { return text.to_owned() };
            let with_unit = |text: &str| {
                let (value, rest) = text.split_at(text.find(['@', '(']).or(text.find(" at ")).unwrap_or(text.len()));
                [text.to_owned(), labelled(text), format!("{} {rest}", labelled(value))]
            };
            let mut forms =
                [text, &text.replace(',', "."), &text.replace(',', "")].map(with_unit).into_iter().flatten();
            let reads_the_same =
                |form: &String| input.read(form, Context::bare(&pack.units)).is_ok_and(|own| own == wanted);
            forms.find(reads_the_same).unwrap_or_else(|| spelt_out(input, &wanted))
        };
        Some((input, self.value.items().iter().map(|node| item(node.text().trim())).collect::<Vec<_>>().join("; ")))
    }
}

fn spelt_out(input: &Input, reading: &Reading) -> String {
    let span = |(low, high): (f64, f64)| {
        if low == high { input.written(low) } else { format!("{} to {}", input.written(low), input.written(high)) }
    };
    if let Reading::One { value, period: Some(period), .. } = reading {
        return format!("{} s every {period} s", period * value / 100.0);
    }
    let mut text = reading.spans().into_iter().map(span).collect::<Vec<_>>().join("; ");
    if let Reading::One { plus_minus, at, .. } = reading {
        text.extend(plus_minus.map(|size| format!(" ± {size} dB")));
        text.extend(at.map(|at| format!(" @ {at} mm")));
    }
    text
}
