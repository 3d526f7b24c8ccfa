//! The roles of a column whose heading leaves a doubt. Its figures are accounted for by what they could do.

use super::cell::count_of;
use super::cell::{bare_number, holds_figure};
use super::field::Field;
use super::layout::Layout;
use super::role::{Rise, Role};
use super::vocabulary::Meaning;
use crate::base::text::quoted;
use crate::device::Warning;
use crate::pack::{Input, WordList};
use crate::quantity::{Reading, Unit, plain_letters};

/// A figure with no unit under an unknown heading is plausible as decibels, a factor or a power only within these.
const MOST_DECIBELS: f64 = 10.0;
pub(super) const GREATEST_FACTOR: f64 = 16.0;
pub(super) const MOST_RISE_OF_A_BARE_POWER: f64 = 20.0;
const MOST_CARRIERS: f64 = 8.0;
/// A `Limit` in dBm that is further above the power than this is the regulation's, and not the maker's.
const MOST_RISE_TO_A_CEILING: f64 = 10.0;

impl<'p> Layout<'p> {
    /// `sure` are the inputs that other columns give beyond doubt.
    pub(super) fn unsure_roles(&mut self, at: usize, cells: &[&str], sure: &[&Input]) -> Vec<Role<'p>> {
        let (meaning, units) = (self.columns[at].meaning.clone(), &self.pack.units);
        let unit = self.unit_of(at, cells);
        let has_figures = cells.iter().any(|cell| holds_figure(cell, units));
        if let Some(roles) = self.frequency_in_a_name(at, cells) {
            return roles;
        }
        let is_label = meaning.has(WordList::Bands) && meaning.heading.units.is_empty() && meaning.input.is_none()
            || unit.is_none_or(|unit| {
                self.vocabulary.inputs_in(Some(unit)).iter().all(|it| it.is_searched()) && unit.symbol != "dB"
            });
        let counts = meaning.is_count() && unit.is_none() && cells.iter().any(|cell| count_of(cell).is_some());
        let lists_channels = self.places.turned_lines.is_some()
            && cells.iter().all(|cell| lists_channels(&meaning, cell))
            && self.columns.iter().all(|column| !column.meaning.has(WordList::Each));
        match meaning.input {
            _ if counts && lists_channels => vec![Role::Harmless],
            _ if counts => vec![Role::Count],
            _ if meaning.is_radio && is_label => vec![Role::Radio],
            _ if meaning.is_name
                && is_label
                && (meaning.input.is_none_or(Input::is_searched) && meaning.chain.is_none() || !has_figures) =>
            {
                vec![Role::Name]
            }
            _ if meaning.is_harmless(unit) && has_figures => vec![Role::Harmless],
            Some(input) if !(input.is_measured && meaning.has(WordList::Estimates)) => {
                self.named_roles(at, input, cells, sure)
            }
            _ if meaning.is_result
                || !meaning.results.is_empty()
                    && (meaning.input.is_some()
                        || self.vocabulary.inputs_in(unit).iter().all(|it| it.is_measured)
                            && unit.is_none_or(|it| it.symbol != "dB")) =>
            {
                self.claim_roles(at, unit, cells)
            }
            _ if !has_figures => vec![Role::Remark],
            // Labs measure a field in decibels, and calculate one in V/m.
            _ if let Some(unit) = unit.filter(|it| {
                it.dimension.ends_with("field") && !it.is_decibels() && sure.iter().any(|it| it.rises_with_power())
            }) =>
            {
                vec![Role::Claim(self.vocabulary.claims_in(&unit.dimension))]
            }
            _ => self.roles_by_unit(at, unit, cells, sure),
        }
    }

    /// Whether a flag, a note or one of the `sure` inputs gives what `input` would.
    fn has_source_like(&self, input: &Input, sure: &[&Input]) -> bool {
        let flagged = self.flagged.iter().map(|&slot| &self.pack.inputs[slot]);
        let is_like = |other: &Input| other.slot == input.slot || other.rises_with_power() && input.rises_with_power();
        sure.iter().copied().chain(flagged).any(is_like)
    }

    fn is_essential(&self, input: &Input) -> bool {
        let is_measuring = self.pack.inputs.iter().any(|other| other.measured_at_slot == Some(input.slot));
        input.is_searched() || input.is_gain() || input.rises_with_power() || is_measuring
    }

    /// `Channel` and `Band` may hold the frequency, if no other column does.
    fn frequency_in_a_name(&mut self, at: usize, cells: &[&str]) -> Option<Vec<Role<'p>>> {
        let (meaning, units) = (&self.columns[at].meaning, &self.pack.units);
        let input = meaning.input.or(meaning.last_resort).filter(|input| input.is_searched())?;
        let (is_band, unit) = (meaning.has(WordList::Bands), self.vocabulary.fitting(input, &meaning.heading.units));
        if !meaning.is_name && !is_band && meaning.input.is_some()
            || meaning.is_harmless(unit) && unit.is_some()
            || !meaning.results.is_empty()
        {
            return None;
        }
        let is_in_name = cells.iter().any(|cell| !holds_figure(cell, units));
        let field = Field { is_in_name, ..Field::of(input, unit, meaning) };
        if !field.reads_most(cells, units) {
            return None;
        } else if self.has_column_for(input) && is_band {
            return Some(vec![Role::Name]);
        } else if self.has_column_for(input) {
            // `High channel (MHz)` is one more frequency, and `Channel (MHz)` may be a width.
            let name = (!meaning.has(WordList::Ends)).then_some(Role::Name);
            return unit.is_some().then(|| name.into_iter().chain([Role::Input(field)]).collect());
        }
        // A round figure names a band, and not every band is in the pack.
        let digits = |cell: &str| field.completed(cell.into()).replace(|c: char| !c.is_ascii_digit(), "");
        let is_round = |cell: &&&str| digits(cell).trim_matches('0').len() <= 2;
        let is_point = |cell: &&&str| matches!(field.readings(&[cell], units).next(), Some(Reading::One { .. }));
        let is_unknown = |cell: &&&str| {
            self.pack
                .band_named(&input.standing_alone(&field.completed((**cell).into()), field.context(unit, units)), true)
                .is_none()
        };
        let points = || cells.iter().filter(is_point);
        let named =
            points().filter(is_unknown).find(|cell| digits(cell).len() <= 2 || points().all(|it| is_round(&it)));
        if let Some(cell) = named.filter(|_| is_band) {
            let (heading, key) = (&self.columns[at].heading, &input.name);
            let readings = format!("could be one `{key}` or the name of a whole band, and is read as a name");
            let mend = format!("Give the band's range, or if the figure is exact, use --column \"{heading}={key}\".");
            self.warnings.push(
                Warning::new("band-name", format!("{} under {} {readings}.", quoted(cell), quoted(heading)))
                    .with_mend(mend),
            );
            return Some(vec![Role::Name]);
        }
        if unit.is_none() && meaning.input.is_none() {
            self.warnings.push(self.guessed(at, input));
        }
        Some(vec![Role::Input(field)])
    }

    /// The heading names an input, but has other words too.
    fn named_roles(&mut self, at: usize, input: &'p Input, cells: &[&str], sure: &[&Input]) -> Vec<Role<'p>> {
        let (meaning, unit) = (&self.columns[at].meaning, self.unit_of(at, cells));
        let is_unclear = meaning.is_unclear || meaning.is_received();
        let has_source = self.has_source_like(input, sure);
        if self.may_be_further_gain(at, cells) {
            return vec![Role::Harmless, Role::Rise(Rise::Decibels)];
        }
        if input.rises_with_power() && unit.is_none() && meaning.has(WordList::Suspect) && has_source {
            return self.roles_by_unit(at, None, cells, sure);
        }
        let mut roles = self.input_roles(at, input, cells);
        roles.retain(|role| role.field().is_some_and(|field| self.reads_most_among_words(field, cells)));
        if roles.is_empty() {
            let is_text = !cells.iter().any(|cell| holds_figure(cell, &self.pack.units));
            self.warnings.extend(
                (!cells.is_empty()).then(|| self.left_out(at, &format!("though it looks like `{}`", input.name))),
            );
            return if is_text { vec![Role::Remark] } else { self.roles_by_unit(at, unit, cells, sure) };
        }
        // The tolerance of something else, such as the gain, comes on top of the power's.
        if input.is_tolerance() && has_source && is_unclear && unit.is_none_or(Unit::is_decibels) {
            roles.push(Role::Rise(Rise::Decibels));
        }
        if unit.is_none() && has_source {
            roles.iter_mut().for_each(|role| limit_rise(role, MOST_RISE_OF_A_BARE_POWER));
        }
        if is_unclear && !has_source && input.rises_with_power() {
            let others = self.vocabulary.inputs_in(unit).into_iter().filter(|other| other.slot != input.slot);
            roles.extend(others.flat_map(|other| self.input_roles(at, other, cells)).collect::<Vec<_>>());
        }
        // A tolerance can only raise the power, so it is safe to take.
        if !has_source
            && (self.is_essential(input) || input.is_tolerance())
            && (!is_unclear || unit.is_some() && input.rises_with_power() && !meaning.has(WordList::Settings))
        {
            self.warnings.push(self.guessed(at, input));
        } else if has_source {
            roles.insert(0, Role::Harmless);
        } else {
            roles.push(Role::Harmless);
        }
        roles
    }

    fn reads_most_among_words(&self, field: &Field<'p>, cells: &[&str]) -> bool {
        let reads = |text: &str| field.reads_most(&[text], &self.pack.units);
        let has_value = |cell: &&&str| {
            let plain = plain_letters(cell);
            reads(cell)
                || self
                    .vocabulary
                    .spans_of_figures(&plain)
                    .first()
                    .is_some_and(|span| span.start == 0 && reads(&plain[span.clone()]))
        };
        2 * cells.iter().filter(has_value).count() > cells.len()
    }

    fn claim_roles(&self, at: usize, unit: Option<&'p Unit>, cells: &[&str]) -> Vec<Role<'p>> {
        let meaning = &self.columns[at].meaning;
        let mut roles = vec![Role::Claim(meaning.results.clone())];
        let Some(input) = self.vocabulary.inputs_in(unit).into_iter().next() else { return roles };
        let is_listed = self.pack.columns.unknown.contains(&input.slot);
        let may_be_measured = is_listed && !meaning.has(WordList::Rules) && !meaning.has(WordList::Estimates);
        if input.is_measured && may_be_measured || input.rises_with_power() && meaning.has(WordList::Makers) {
            roles.extend(self.input_roles(at, input, cells));
        } else if input.rises_with_power()
            && (unit.is_some_and(Unit::is_decibels) || meaning.heading.strange > 0)
            && meaning.has(WordList::Ceilings)
        {
            roles.extend(self.input_roles(at, input, cells));
            roles.iter_mut().for_each(|role| limit_rise(role, MOST_RISE_TO_A_CEILING));
        }
        roles
    }

    fn roles_by_unit(&mut self, at: usize, unit: Option<&'p Unit>, cells: &[&str], sure: &[&Input]) -> Vec<Role<'p>> {
        let Some(unit) = unit else { return self.roles_of_bare_numbers(at, cells) };
        let inputs = self.vocabulary.inputs_in(Some(unit));
        // Beside the power of a chain, it may be that of one more.
        let is_of_chain = |(other, it): (usize, &Field<'_>)| {
            self.columns[other].meaning.chain.is_some()
                && inputs.first().is_some_and(|own| own.slot == it.input().slot && own.rises_with_power())
        };
        if self.fields().any(is_of_chain) && !self.columns[at].meaning.has(WordList::Combined) {
            self.columns[at].meaning.chain.get_or_insert_with(|| format!("column {at}"));
        }
        let mut roles: Vec<_> = inputs.iter().flat_map(|input| self.input_roles(at, input, cells)).collect();
        match unit.symbol.as_str() {
            "dB" => roles = vec![Role::Rise(Rise::Decibels)],
            "%" => roles = vec![Role::Rise(Rise::Percent)],
            _ if self.columns[at].meaning.has(WordList::Suspect) && unit.dimension == "gain" => {
                roles = vec![Role::Rise(Rise::Decibels)]
            }
            _ if let [Role::Input(field)] = &roles[..]
                && field.is_customary(cells, &self.pack.units)
                && !self.has_source_like(field.input(), sure)
                && !self.is_stated(field.input()) =>
            {
                self.warnings.push(self.guessed(at, field.input()));
                return roles;
            }
            _ if let [Role::Input(field)] = &roles[..]
                && self.has_source_like(field.input(), sure)
                && field.holds_widths(cells, &self.pack.units) =>
            {
                roles.clear()
            }
            // A table of transmitters has a power, a gain and a frequency, whatever it calls them.
            _ if let Some(&input) =
                inputs.first().filter(|it| self.is_essential(it) && !self.has_source_like(it, sure)) =>
            {
                let has_gain = self.pack.inputs.iter().any(|it| it.is_gain() && self.has_source_like(it, sure));
                let is_of_chain = self.columns[at].meaning.chain.is_some();
                roles.truncate(if has_gain && !is_of_chain { roles.len() } else { 1 });
                self.warnings.push(self.guessed(at, input));
                return roles;
            }
            _ => {}
        }
        [Role::Harmless].into_iter().chain(roles).collect()
    }

    fn roles_of_bare_numbers(&self, at: usize, cells: &[&str]) -> Vec<Role<'p>> {
        let meaning = &self.columns[at].meaning;
        let numbers: Vec<_> =
            cells.iter().filter_map(|cell| bare_number(cell.trim_start_matches(['±', '+']))).collect();
        let is_serial = numbers.iter().enumerate().all(|(index, &it)| it == numbers[0] + index as f64)
            && (numbers.len() > 2 || at == 0);
        let greatest = numbers.iter().copied().fold(0.0, f64::max);
        let mut roles = vec![Role::Harmless];
        if is_serial && numbers.first() == Some(&1.0) {
            return roles;
        }
        roles.extend((1.0 < greatest && greatest <= GREATEST_FACTOR).then_some(Role::Rise(Rise::Factor)));
        roles.extend((0.0 < greatest && greatest <= MOST_DECIBELS).then_some(Role::Rise(Rise::Decibels)));
        // With no heading, it may be a second figure under its neighbour's.
        let left = self.fields().find(|&(other, it)| {
            other + it.more_columns + 1 == at && meaning.heading.words.is_empty() && self.columns[at].heading.is_empty()
        });
        let power = self
            .fields()
            .find(|(_, field)| field.input().rises_with_power())
            .filter(|_| left.is_none_or(|(_, it)| !it.input().rises_with_power()));
        if let Some((_, field)) =
            left.filter(|(_, field)| field.input().is_searched() && field.reads_most(cells, &self.pack.units))
        {
            return vec![Role::Input(Field::of(field.input(), field.usual.1, meaning))];
        }
        for (_, field) in left.into_iter().chain(power) {
            let like = Field {
                most_rise: Some(MOST_RISE_OF_A_BARE_POWER),
                suffix: field.suffix.clone(),
                ..Field::of(field.input(), field.usual.1, meaning)
            };
            roles.extend(like.reads_most(cells, &self.pack.units).then_some(Role::Input(like)));
        }
        roles
    }

    pub(super) fn left_out(&self, at: usize, why: &str) -> Warning {
        let name = self.column_name(at);
        Warning::new("column-left-out", format!("The column {} is left out, {why}.", quoted(&name)))
            .with_mend(format!("Say what it is with --column \"{name}=KEY\", or =ignore."))
    }

    /// What `--column` takes for a column: its heading, unless it has none or shares it.
    pub(super) fn column_name(&self, at: usize) -> String {
        let heading = &self.columns[at].heading;
        let is_own = !heading.is_empty() && self.columns.iter().filter(|other| other.heading == *heading).count() == 1;
        if is_own { heading.clone() } else { crate::source::letters(at) }
    }
}

fn limit_rise(role: &mut Role<'_>, decibels: f64) {
    if let Role::Input(field) = role {
        field.most_rise = Some(decibels);
    }
}

/// `Number of channels: 40` says how many a radio can choose from. They add up only if the power is that of each.
pub(super) fn lists_channels(meaning: &Meaning<'_>, cell: &str) -> bool {
    meaning.has(WordList::Carriers) && count_of(cell).is_some_and(|count| count > MOST_CARRIERS)
}
