//! The inputs that a workbook has a column for, and the values that its working has a row for.

use crate::device::Bound;
use crate::expr::Value;
use crate::pack::{Input, Pack, Per, Setup};
use crate::quantity::Unit;
use crate::render::exhibit::stated;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Key {
    Input(usize),
    Item(usize, usize),
    Step(usize),
    /// The row (0) or the column (1) that applies in the lookup table of a step.
    Position(usize, usize),
    /// By the list that holds it for a group.
    Term(usize),
    Status(usize),
    ShownRule,
    Verdict,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    Value,
    PlusMinus,
    Period,
}

/// A column of inputs.
pub(super) struct Field<'p> {
    pub key: Key,
    pub input: &'p Input,
    pub part: Part,
    pub unit: Option<&'p Unit>,
}

impl<'p> Field<'p> {
    /// In the base unit.
    pub fn of(pack: &'p Pack, key: Key) -> Option<Self> {
        pack.inputs.iter().find_map(|input| {
            let (part, unit) = match key {
                Key::Item(list, _) if input.list == Some(list) => (Part::Value, input.unit()),
                Key::Input(slot) if slot == input.slot => (Part::Value, input.unit()),
                Key::Input(slot) if Some(slot) == input.plus_minus_slot => (Part::PlusMinus, pack.units.named("dB")),
                Key::Input(slot) if Some(slot) == input.period_slot => (Part::Period, pack.units.named("s")),
                _ => return None,
            };
            Some(Self { key, input, part, unit })
        })
    }

    /// Those that are needed or that the device states, each in the unit in which it is first stated.
    pub fn all(bound: &Bound<'p>) -> Vec<Self> {
        let (pack, mut fields) = (bound.pack, Vec::new());
        for input in pack.inputs.iter().filter(|input| input.per != Per::Pair) {
            let written = (0..bound.setups.len()).find_map(|row| stated(bound, row, input));
            let unit = written
                .as_ref()
                .and_then(|(_, unit)| pack.units.find(unit.split(" @").next()?, &input.unit()?.dimension).ok());
            let count =
                |list: usize| bound.setups.iter().map(|setup| setup.inputs.lists[list].len()).max().unwrap_or(0);
            let values = input
                .list
                .map_or(vec![Key::Input(input.slot)], |list| (0..count(list)).map(|it| Key::Item(list, it)).collect());
            // The items of a list have their ± in them, which cannot be changed apart from them.
            let parts = [input.plus_minus_slot.filter(|_| input.list.is_none()), input.period_slot]
                .into_iter()
                .flatten()
                .map(Key::Input);
            for field in values.into_iter().chain(parts).filter_map(|key| Self::of(pack, key)) {
                let is_usual = field.part == Part::Value
                    && input.per == Per::Transmitter
                    && !input.is_optional
                    && input.quantity().is_some();
                if is_usual
                    || bound.setups.iter().any(|setup| field.value(setup).get() != field.value(&pack.defaults).get())
                {
                    fields.push(Self { unit: unit.filter(|_| field.part == Part::Value).or(field.unit), ..field });
                }
            }
        }
        fields
    }

    pub fn value(&self, setup: &Setup) -> Value {
        match self.key {
            Key::Item(list, item) => setup.inputs.lists[list].get(item).copied().unwrap_or(Value::NONE),
            Key::Input(slot) => setup.inputs.values[slot],
            _ => Value::NONE,
        }
    }

    pub fn title(&self) -> String {
        match (self.part, self.key) {
            (_, Key::Item(_, item)) => format!("{} {}", self.input.title(), item + 1),
            (Part::Value, _) => self.input.title().to_owned(),
            (Part::PlusMinus, _) => format!("{}, ±", self.input.title()),
            (Part::Period, _) => format!("{}, period", self.input.title()),
        }
    }

    pub fn heading(&self) -> String {
        self.unit
            .filter(|unit| !unit.symbol.is_empty())
            .map_or(self.title(), |unit| format!("{} ({})", self.title(), unit.symbol))
    }
}
