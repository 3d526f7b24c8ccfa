//! Tells the distance to a person from the other distances in a table.

use super::field::Field;
use super::layout::Layout;
use super::role::Role;
use super::topic::Purpose;
use crate::base::number;
use crate::pack::WordList;
use crate::quantity::Reading;

impl<'p> Layout<'p> {
    /// Beside a field strength, a distance such as 3 m is where the field was measured.
    pub(super) fn find_measuring_distance(&mut self, samples: &[Vec<&str>]) {
        let (pack, units) = (self.pack, &self.pack.units);
        let Some((at, field, slot)) =
            self.fields().find_map(|(at, it)| Some((at, it.clone(), it.input().measured_at_slot?)))
        else {
            return;
        };
        let (input, at_of) =
            (&pack.inputs[slot], |reading| if let Reading::One { at, .. } = reading { at } else { None });
        let mut known: Vec<_> =
            field.readings(&samples[at], units).filter_map(at_of).chain(self.base.inputs.values[slot].get()).collect();
        let stated = self.statements.iter().flat_map(|it| it.values()).filter(|it| it.input.slot == slot);
        known.extend(stated.map(|value| value.reading.highest()));
        if self.has_column_for(input) {
            return;
        }
        let usual = if known.is_empty() { &input.typical } else { &known };
        let is_usual = |&(other, it): &(usize, &Field<'_>)| {
            let mut values = it.readings(&samples[other], units).map(|reading| reading.highest()).peekable();
            let is_other =
                it.input().is_distance() && self.columns[other].meaning.named.is_none() && values.peek().is_some();
            is_other && values.all(|value| usual.iter().any(|&it| number::equal(it, value)))
        };
        let has_other_power =
            self.fields().any(|(other, it)| other != at && it.input().rises_with_power() && !it.input().is_radiated);
        let input_dimension = field.input().unit().map_or("", |unit| &unit.dimension);
        let has_any_power =
            self.fields().any(|(_, it)| it.input().rises_with_power() && it.input().measured_at_slot.is_none());
        let is_calculated = has_any_power && self.unit_of(at, &samples[at]).is_some_and(|it| !it.is_decibels());
        let found = self.fields().find(is_usual).filter(|_| !is_calculated).map(|(other, it)| (other, it.clone()));
        match (found, input.typical.first()) {
            (Some((other, own)), _) => {
                let measuring = Role::Input(Field::of(input, own.usual.1, &self.columns[other].meaning));
                let may_be_own = !known.is_empty() && !self.is_flagged(own.input());
                self.columns[other].roles =
                    [measuring].into_iter().chain(may_be_own.then_some(Role::Input(own))).collect();
            }
            // Labs measure in decibels. In V/m, beside a power, it is the field that they calculated.
            (None, _) if known.is_empty() && is_calculated => {
                self.columns[at].roles = vec![Role::Claim(self.vocabulary.claims_in(input_dimension))];
            }
            (None, Some(&typical)) if known.is_empty() && has_other_power => {
                let suffix = format!(
                    "{} @ {}",
                    field.suffix,
                    units.find("m", "distance").map_or_else(
                        |_| input.written(typical),
                        |it| it.label(&number::exact(it.scale.express(typical)))
                    )
                );
                self.columns[at].roles = vec![Role::Input(Field { suffix, ..field }), Role::Harmless];
            }
            (None, _) => {}
        }
    }

    /// Beside another distance, `Antenna distance` may be to another antenna, and `Test distance` to the instrument.
    pub(super) fn doubt_distances_to_elsewhere(&mut self) {
        for at in 0..self.columns.len() {
            let column = &self.columns[at];
            let Some(input) = column.certain_field().map(Field::input) else { continue };
            let is_plain = |other: usize| !self.columns[other].meaning.has(WordList::Elsewhere);
            let has_other = self.fields().any(|(other, it)| is_plain(other) && it.input().slot == input.slot);
            if input.is_distance() && !input.is_optional && !is_plain(at) && (has_other || self.is_flagged(input)) {
                self.columns[at].roles.insert(0, Role::Harmless);
            }
        }
    }
}

impl Layout<'_> {
    /// Beside the distance that is stated, one that may be calculated most likely is. In an audit it is a claim, even
    /// if it does not come out.
    pub(super) fn find_calculated_distances(&mut self) {
        for at in 0..self.columns.len() {
            let [Role::Input(field), .., Role::Claim(_)] = &self.columns[at].roles[..] else { continue };
            let is_stated = |(other, it): (usize, &Field<'_>)| {
                it.input().slot == field.input().slot && self.columns[other].certain_field().is_some()
            };
            if self.fields().any(is_stated) || self.is_flagged(field.input()) || self.is_stated(field.input()) {
                let roles = &mut self.columns[at].roles;
                roles.rotate_right(1);
                roles.truncate(if self.purpose == Purpose::Auditing { 1 } else { roles.len() });
            }
        }
    }
}

impl Layout<'_> {
    /// Beside a power, `E-field at 20 cm (V/m)` was calculated. Labs measure in decibels, and further away.
    pub(super) fn find_calculated_fields(&mut self) {
        let is_power = |input: &crate::pack::Input| input.rises_with_power() && input.measured_at_slot.is_none();
        let has_power = self.columns.iter().any(|column| column.meaning.input.is_some_and(is_power));
        for meaning in
            self.columns.iter_mut().map(|column| &mut column.meaning).filter(|it| has_power && it.named.is_none())
        {
            let Some((field, slot)) = meaning.input.and_then(|it| Some((it, it.measured_at_slot?))) else { continue };
            let (at, context) = (&self.pack.inputs[slot], crate::quantity::Context::bare(&self.pack.units));
            let distance =
                meaning.heading.suffix.trim().strip_prefix('@').and_then(|text| at.read(text.trim(), context).ok());
            let unit = self.vocabulary.fitting(field, &meaning.heading.units).filter(|unit| !unit.is_decibels());
            if let Some(unit) =
                unit.filter(|_| distance.is_some_and(|it| at.typical.iter().all(|&own| it.highest() < own)))
            {
                (meaning.input, meaning.is_result, meaning.results) =
                    (None, true, self.vocabulary.claims_in(&unit.dimension));
            }
        }
    }
}
