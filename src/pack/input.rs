//! The inputs and parameters that a pack declares, and the values that a transmitter gives them.

use std::sync::Arc;

use super::columns::Headings;
use super::words::Words;
use crate::base::error::{Place, Problem};
use crate::base::number;
use crate::base::suggestion::unknown;
use crate::base::yaml::Node;
use crate::expr::{Inputs, Marks, Naming, Value};
use crate::quantity::{Context, Quantity, Reading, Unit, Worst};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Per {
    Transmitter,
    Device,
    Pair,
}

/// An axis of tables, plots and searches. Each is named for the dimension that it has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Power,
    Frequency,
    Distance,
}

impl Role {
    pub fn name(self) -> &'static str {
        ["power", "frequency", "distance"][self as usize]
    }

    pub fn named(name: &str) -> Option<Self> {
        [Self::Power, Self::Frequency, Self::Distance].into_iter().find(|role| role.name() == name)
    }

    pub(super) fn fits(self, input: &Input) -> bool {
        input.list.is_none() && input.unit().is_some_and(|unit| unit.dimension == self.name())
    }
}

#[derive(Debug, Clone)]
pub(crate) enum Accepts {
    Quantity(Quantity),
    Choice(Vec<String>),
    /// The name of one of the pack's bands, or the number of a channel. Formulas only see that it is given.
    Name {
        is_channel: bool,
    },
}

#[derive(Debug, Clone)]
pub(crate) struct Input {
    pub name: String,
    pub help: String,
    pub naming: Arc<Naming>,
    pub role: Option<Role>,
    pub examples: Vec<Node>,
    pub place: Place,
    pub accepts: Accepts,
    /// Its choices, and the other words for its values.
    pub words: Words,
    pub per: Per,
    pub is_parameter: bool,
    pub is_optional: bool,
    pub is_measured: bool,
    /// It has the antenna's gain in it.
    pub is_radiated: bool,
    /// It is a limit on the device, and no figure of it.
    pub is_limit: bool,
    pub default: Option<String>,
    pub typical: Vec<f64>,
    /// Carried by every value that lacks this input.
    pub absent: Marks,
    /// Its place in `Inputs::values`, which is also its place among the pack's inputs.
    pub slot: usize,
    pub list: Option<usize>,
    pub plus_minus_slot: Option<usize>,
    pub period_slot: Option<usize>,
    pub measured_at_slot: Option<usize>,
    pub headings: Headings,
}

/// A value for each of a pack's inputs.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Setup {
    pub inputs: Inputs,
    /// The ranges to search, if the searched input has more than one value.
    pub spans: Vec<(f64, f64)>,
}

impl Input {
    pub fn title(&self) -> &str {
        &self.naming.words
    }

    pub fn quantity(&self) -> Option<&Quantity> {
        if let Accepts::Quantity(quantity) = &self.accepts { Some(quantity) } else { None }
    }

    pub fn unit(&self) -> Option<&Unit> {
        self.quantity().map(|quantity| &quantity.base)
    }

    pub fn choices(&self) -> &[String] {
        if let Accepts::Choice(choices) = &self.accepts { choices } else { &[] }
    }

    /// Nothing unless it names a band or a channel.
    pub fn names_channel(&self) -> Option<bool> {
        if let Accepts::Name { is_channel } = self.accepts { Some(is_channel) } else { None }
    }

    pub fn is_choice_of_device(&self) -> bool {
        self.per == Per::Device && !self.choices().is_empty()
    }

    pub fn is_tolerance(&self) -> bool {
        self.unit().is_some_and(|unit| unit.dimension == "tolerance")
    }

    pub fn is_gain(&self) -> bool {
        self.unit().is_some_and(|unit| unit.dimension == "gain")
    }

    pub fn is_distance(&self) -> bool {
        self.unit().is_some_and(|unit| unit.dimension == "distance")
    }

    /// A power, or a field that stands for one.
    pub fn rises_with_power(&self) -> bool {
        !self.is_limit && self.unit().is_some_and(|unit| unit.dimension == "power" || self.measured_at_slot.is_some())
    }

    pub fn is_measured_field(&self) -> bool {
        self.is_measured && self.unit().is_some_and(|unit| unit.dimension.ends_with("field"))
    }

    /// False if its words head other things too, so that the rest of a table must show that a column is this.
    pub fn is_known_by_heading(&self) -> bool {
        self.names_channel().is_none() && !self.is_limit && !self.is_measured_field()
    }

    /// Whether `value` gives more exposure than `other`. Of two choices nothing says which does, so any other may.
    pub fn is_worse(&self, value: f64, other: f64) -> bool {
        match self.quantity().map(|quantity| quantity.worst) {
            Some(Worst::Lowest) => number::less(value, other),
            Some(_) => number::less(other, value),
            None => value != other,
        }
    }

    pub fn is_searched(&self) -> bool {
        self.quantity().is_some_and(|quantity| quantity.worst == Worst::Search)
    }

    /// Every value slot that assigning this input can change.
    pub fn slots(&self) -> impl Iterator<Item = usize> + use<> {
        self.own_slots().chain(self.measured_at_slot)
    }

    /// Without the slot of any other input.
    pub(super) fn own_slots(&self) -> impl Iterator<Item = usize> + use<> {
        [Some(self.slot), self.plus_minus_slot, self.period_slot].into_iter().flatten()
    }

    pub fn read(&self, text: &str, context: Context<'_>) -> Result<Reading, Problem> {
        let upper = self.is_tolerance().then(|| upper_tolerance(text)).flatten();
        let text = upper.as_deref().unwrap_or(text);
        let read = match (self.words.value_of(text), &self.accepts) {
            (Some(value), _) => Ok(Reading::exactly(value)),
            (None, Accepts::Quantity(quantity)) => quantity.read(text, context),
            (None, Accepts::Name { .. }) => Ok(Reading::exactly(1.0)),
            (None, Accepts::Choice(choices)) => Err(unknown("choice", text, choices)),
        };
        read.map_err(|problem| problem.about(&self.name))
    }

    #[inline]
    pub fn set(&self, value: f64, setup: &mut Setup) {
        self.assign(Reading::exactly(value), setup);
    }

    /// A value as a device file would give it.
    pub fn written(&self, value: f64) -> String {
        let choice = || self.choices().get(value as usize).cloned().unwrap_or_default();
        self.unit().map_or_else(choice, |unit| unit.label(&number::exact(value)))
    }

    #[inline(always)]
    pub fn assign(&self, reading: Reading, setup: &mut Setup) {
        let values = &mut setup.inputs.values;
        match reading {
            Reading::One { value, plus_minus, at, period } => {
                values[self.slot] = Value::known(value);
                if let Some(slot) = self.plus_minus_slot {
                    values[slot] = plus_minus.map_or(Value::NONE, Value::known);
                }
                if let Some(slot) = self.period_slot {
                    values[slot] = period.map_or(Value::NONE, Value::known);
                }
                if let (Some(slot), Some(at)) = (self.measured_at_slot, at) {
                    values[slot] = Value::known(at);
                }
                if self.is_searched() {
                    setup.spans.clear();
                }
            }
            several => self.assign_several(&several, setup),
        }
    }

    fn assign_several(&self, reading: &Reading, setup: &mut Setup) {
        let (values, spans) = (&mut setup.inputs.values, reading.spans());
        values[self.slot] = spans.first().map_or(Value::NONE, |span| Value::known(span.0));
        if let (Some(slot), Some(unit)) = (self.plus_minus_slot.filter(|_| self.list.is_some()), self.unit()) {
            values[slot] = Value::NONE;
            if let Reading::Raised(items) = reading {
                let rise = items.iter().map(|item| item.1).sum::<f64>() / items.iter().map(|item| item.0).sum::<f64>();
                values[slot] = Value::known(unit.decibels_per_decade() * rise.log10());
            }
        }
        match self.list {
            Some(list) => setup.inputs.lists[list] = spans.iter().map(|span| Value::known(span.0)).collect(),
            None => setup.spans = spans,
        }
    }
}

/// `+2 dB` of `+2/-1 dB` or `-1/+2 dB`.
fn upper_tolerance(text: &str) -> Option<String> {
    let text = crate::quantity::plain_letters(text);
    let (first, second) = text.split_once(['/', '~']).map(|(first, second)| (first.trim(), second.trim()))?;
    let unit = second.trim_start_matches(|c: char| c.is_ascii_digit() || "+-., ".contains(c));
    let has_digits = |part: &str| part.contains(|c: char| c.is_ascii_digit());
    match (first.chars().next()?, second.chars().next()?) {
        ('+', '-') if has_digits(first) => Some(format!("{} {unit}", first.trim_end_matches(unit).trim_end())),
        ('-', '+') if has_digits(first) => Some(second.to_owned()),
        _ => None,
    }
}
