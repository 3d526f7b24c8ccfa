//! Gives each column the roles that its heading and its cells allow.

use super::cell::{bare_number, holds_figure, sample, unit_in};
use super::field::Field;
use super::layout::Layout;
use super::role::{Rise, Role};
use super::table::Table;
use crate::base::error::{Place, Problem};
use crate::base::number;
use crate::base::suggestion::unknown;
use crate::base::text::quoted;
use crate::device::{Warning, input_for_key};
use crate::pack::{Input, WordList};
use crate::quantity::{Reading, Unit};
use crate::source::letters;

/// A bare number up to this could as well be a tolerance in dB as a power in dBm, and one over twice this could not.
const GREATEST_USUAL_TOLERANCE: f64 = 3.0;

/// First what the user says, then the headings that leave no doubt, and then the rest in the light of those.
pub(super) fn assign(layout: &mut Layout<'_>, table: &Table, named: &[String]) -> Result<(), Problem> {
    let samples: Vec<_> = (0..layout.columns.len()).map(|at| sample(&table.rows, at, &layout.pack.units)).collect();
    for at in 0..layout.columns.len() {
        let has_letter = |text: &String| {
            let name = text.rsplit_once('=').map_or("", |(name, _)| name.trim());
            [letters(at), layout.places.column(at.min(table.headings.len() - 1))]
                .iter()
                .any(|it| it.eq_ignore_ascii_case(name))
        };
        let is_heading = |index: &usize| layout.columns.iter().any(|column| column.meaning.named == Some(*index));
        let by_letter = named.iter().rposition(has_letter).filter(|index| !is_heading(index));
        let Some(index) = layout.columns[at].meaning.named.max(by_letter) else { continue };
        let key = named[index].rsplit_once('=').map_or("", |(_, key)| key.trim());
        let role =
            layout.named_role(at, key).map_err(|it| it.at(&Place::named(format!("--column {}", named[index]))))?;
        layout.columns[at].meaning = std::mem::take(&mut layout.columns[at].meaning).named(index);
        layout.columns[at].roles = vec![role];
    }
    let open = |layout: &Layout<'_>| {
        (0..layout.columns.len()).filter(|&at| layout.columns[at].roles.is_empty()).collect::<Vec<_>>()
    };
    for at in open(layout) {
        layout.columns[at].roles = layout.sure_roles(at, &samples[at]);
    }
    layout.join_split_values(table, &samples);
    layout.find_measuring_distance(&samples);
    // A heading that names an input comes before a name with a figure in it, and both before a mere unit.
    let mut rest = open(layout);
    rest.sort_by_key(|&at| {
        let meaning = &layout.columns[at].meaning;
        (
            meaning.input.is_none() && meaning.last_resort.is_none(),
            meaning.is_unclear,
            meaning.input.is_none(),
            meaning.is_name,
        )
    });
    let sure: Vec<_> = layout.fields().map(|(_, field)| field.input()).collect();
    for at in rest {
        layout.columns[at].roles = layout.unsure_roles(at, &samples[at], &sure);
    }
    layout.doubt_hidden_columns(&table.hidden_columns);
    layout.find_names(&samples);
    Ok(())
}

impl<'p> Layout<'p> {
    fn named_role(&self, at: usize, key: &str) -> Result<Role<'p>, Problem> {
        let (pack, meaning) = (self.pack, &self.columns[at].meaning);
        let plain = [Role::Name, Role::Radio, Role::Harmless, Role::Count];
        let plain: Vec<_> =
            plain.into_iter().chain([Rise::Decibels, Rise::Percent, Rise::Factor].map(Role::Rise)).collect();
        let claims = pack.columns.results.iter().map(|(claim, _)| claim.as_str());
        let claims = claims.chain(pack.inputs.iter().map(|input| input.name.as_str()));
        let (name, is_share) = key.strip_suffix(" in shares").map_or((key, false), |name| (name, true));
        if let Some((input, unit)) =
            input_for_key(pack, &name.replace(" in ", "_").replace('%', "percent").replace('-', "_"))
        {
            let unit = unit.or_else(|| self.vocabulary.fitting(input, &meaning.heading.units));
            return Ok(Role::Input(Field { is_share, ..Field::of(input, unit, meaning) }));
        }
        let is_named = |role: &&Role<'_>| role.key().eq_ignore_ascii_case(if key.is_empty() { "ignore" } else { key });
        let claim = || {
            claims.clone().find(|claim| key.trim_start_matches("claimed.") == *claim).map(|it| Role::Claim(vec![it]))
        };
        let known = || claims.clone().map(str::to_owned).chain(plain.iter().map(Role::key));
        plain.iter().find(is_named).cloned().or_else(claim).ok_or_else(|| unknown("key", key, known()))
    }

    /// The unit that a column's heading or its first figure has.
    pub(super) fn unit_of(&self, at: usize, cells: &[&str]) -> Option<&'p Unit> {
        let units = &self.pack.units;
        let in_cells = || cells.iter().filter(|cell| holds_figure(cell, units)).find_map(|cell| unit_in(cell, units));
        self.columns[at].meaning.heading.units.iter().find_map(|unit| units.named(unit)).or_else(in_cells)
    }

    /// Nothing unless every word of the heading is accounted for.
    fn sure_roles(&self, at: usize, cells: &[&str]) -> Vec<Role<'p>> {
        let meaning = &self.columns[at].meaning;
        let is_sure = meaning.is_sure && !meaning.is_unclear && !meaning.is_name && !meaning.has(WordList::Secondary);
        let Some(input) = meaning.input.filter(|_| is_sure && !meaning.is_harmless(self.unit_of(at, cells))) else {
            return Vec::new();
        };
        if input.is_measured && meaning.has(WordList::Estimates) || meaning.has(WordList::Bands) && input.is_searched()
        {
            return Vec::new();
        }
        let mut roles = self.input_roles(at, input, cells);
        // `Minimum distance` may be where the limit is met.
        roles.extend(
            (!meaning.results.is_empty() && !input.is_measured && !input.rises_with_power())
                .then(|| Role::Claim(meaning.results.clone())),
        );
        roles
    }

    /// A column as an input, in each unit that its cells may have.
    pub(super) fn input_roles(&self, at: usize, input: &'p Input, cells: &[&str]) -> Vec<Role<'p>> {
        let (vocabulary, meaning, units) = (&self.vocabulary, &self.columns[at].meaning, &self.pack.units);
        let field = |unit| Field::of(input, unit, meaning).with_others(vocabulary, meaning, cells);
        let mut stated: Vec<_> =
            meaning.heading.units.iter().filter_map(|it| vocabulary.fitting(input, std::slice::from_ref(it))).collect();
        stated.dedup();
        let (first, bare) =
            (field(stated.first().copied()), cells.iter().filter_map(|cell| bare_number(cell)).collect::<Vec<_>>());
        let fields = match &stated[..] {
            [_, _, ..] => stated.iter().map(|&unit| field(Some(unit))).collect(),
            _ if first.options.iter().any(|(other, unit)| other.is_tolerance() && unit.is_some())
                && first.options.len() > 1
                && !bare.is_empty() =>
            {
                self.tolerance_or_power(at, first, &bare, cells)
            }
            [_] => vec![first],
            [] if input.unit().is_none_or(|unit| unit.symbol.is_empty())
                || cells.iter().all(|it| unit_in(it, units).is_some())
                || first.options.iter().any(|it| it.1.is_some())
                || bare.is_empty() && first.reads_most(cells, units) =>
            {
                vec![first]
            }
            [] => {
                let leading = cells
                    .iter()
                    .filter(|it| unit_in(it, units).is_none())
                    .filter_map(|it| bare_number(it.split(['±', '+', '~']).next()?));
                let mut possible = self.pack.units_of_bare(input, &leading.collect::<Vec<_>>());
                let says_decibels = meaning.heading.units.iter().any(|unit| unit.eq_ignore_ascii_case("dB"));
                possible.retain(|unit| !says_decibels || unit.is_decibels());
                let is_fraction = input.unit().is_some_and(|unit| unit.dimension == "fraction");
                let shares = (is_fraction && !bare.is_empty() && bare.iter().all(|&it| it <= 1.0))
                    .then(|| Field { is_share: true, ..first.clone() });
                let fields = shares.into_iter().chain(possible.into_iter().map(|unit| field(Some(unit))));
                let fields: Vec<_> = fields.filter(|field| field.reads_most(cells, units)).collect();
                if fields.is_empty() { vec![first] } else { fields }
            }
        };
        fields.into_iter().map(Role::Input).collect()
    }

    /// Under `Tune-up tolerance (dBm)`, a bare number may be the tolerance or the power that has it.
    fn tolerance_or_power(&self, at: usize, field: Field<'p>, bare: &[f64], cells: &[&str]) -> Vec<Field<'p>> {
        let meaning = &self.columns[at].meaning;
        let as_tolerance = |is_tolerance: bool| {
            let mut field = field.clone();
            field.options.sort_by_key(|(input, _)| input.is_tolerance() != is_tolerance);
            field.find_usual(cells, &self.pack.units)
        };
        let is_named =
            field.options.iter().any(|(input, _)| input.is_tolerance() && meaning.heading.words.contains(&input.name));
        let is_in_decibels = meaning.heading.units.iter().any(|unit| unit.eq_ignore_ascii_case("dB"));
        let all_within = |most: f64| bare.iter().all(|number| (0.0..=most).contains(number));
        match meaning.input.is_some_and(Input::is_tolerance) || is_in_decibels {
            true if all_within(2.0 * GREATEST_USUAL_TOLERANCE)
                || is_in_decibels && meaning.input.is_some_and(Input::is_tolerance) =>
            {
                vec![as_tolerance(true)]
            }
            true => vec![as_tolerance(false)],
            false if is_named && all_within(GREATEST_USUAL_TOLERANCE) && !meaning.has(WordList::Totals) => {
                vec![as_tolerance(false), as_tolerance(true)]
            }
            false => vec![as_tolerance(false)],
        }
    }

    /// Columns with no heading of their own go with the one to their left, if a sign joins them: `2402 | ~ | 2480`.
    fn join_split_values(&mut self, table: &Table, samples: &[Vec<&str>]) {
        const SIGNS: [&str; 9] = ["±", "+/-", "+", "~", "～", "-", "–", "—", "to"];
        for at in 0..self.columns.len() {
            let (mut more, mut awaits_figure) = (0, false);
            for next in (at + 1..self.columns.len()).take_while(|_| self.columns[at].certain_field().is_some()) {
                let (heading, own) = (&self.columns[next].heading, &self.columns[at].heading);
                let cells = || table.rows.iter().take(200).map(|row| row.text(next)).filter(|text| !text.is_empty());
                let is_sign = cells().all(|text| SIGNS.contains(&text)) && cells().count() > 0;
                let has_sign =
                    !samples[next].is_empty() && samples[next].iter().all(|it| it.starts_with(['±', '~', '+', '～']));
                let is_unit = cells().all(|text| self.pack.units.named(text).is_some()) && cells().count() > 0;
                let is_copy = table.rows.iter().take(200).all(|row| row.text(next) == row.text(next - 1));
                let is_unheaded = heading.is_empty()
                    || heading == own
                    || SIGNS.contains(&heading.as_str()) && is_sign
                    || is_unit && self.vocabulary.says(heading, WordList::Units);
                if !is_unheaded || !(is_sign || has_sign || is_unit || is_copy || awaits_figure) {
                    break;
                }
                (more, awaits_figure) = (more + 1, is_sign);
            }
            let Some(own) = self.columns[at].certain_field().filter(|_| more > 0) else { continue };
            let joined = Field { more_columns: more, ..own.clone() };
            let cells: Vec<_> = table.rows.iter().take(200).map(|row| joined.cell(row, at).into_owned()).collect();
            let cells: Vec<_> =
                cells.iter().map(String::as_str).filter(|cell| cell.contains(char::is_numeric)).collect();
            if self.columns[at].meaning.named.is_none() {
                self.columns[at].roles =
                    self.input_roles(at, self.columns[at].meaning.input.unwrap_or(joined.input()), &cells);
            }
            for role in &mut self.columns[at].roles {
                if let Role::Input(field) = role {
                    field.more_columns = more;
                }
            }
            self.columns[at + 1..=at + more].iter_mut().for_each(|column| column.roles = vec![Role::Harmless]);
        }
    }

    /// Beside a field strength, a distance such as 3 m is where the field was measured.
    fn find_measuring_distance(&mut self, samples: &[Vec<&str>]) {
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
        let stated = self
            .statements
            .iter()
            .flat_map(|it| &it.parts)
            .flat_map(|it| &it.values)
            .filter(|it| it.input.slot == slot);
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
        let found = self.fields().find(is_usual).map(|(other, it)| (other, it.clone()));
        match (found, input.typical.first()) {
            (Some((other, own)), _) => {
                let measuring = Role::Input(Field::of(input, own.usual.1, &self.columns[other].meaning));
                let may_be_own = !known.is_empty() && !self.is_flagged(own.input());
                self.columns[other].roles =
                    [measuring].into_iter().chain(may_be_own.then_some(Role::Input(own))).collect();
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

    /// What nobody sees may be out of date.
    fn doubt_hidden_columns(&mut self, hidden: &[usize]) {
        for &at in hidden {
            let Some(input) = self.columns.get(at).and_then(|it| it.certain_field()).map(Field::input) else {
                continue;
            };
            let has_other = self.fields().any(|(other, it)| other != at && it.input().slot == input.slot);
            if (has_other || input.default.is_some() || input.is_measured) && self.columns[at].meaning.named.is_none() {
                self.columns[at].roles.push(Role::Harmless);
            }
        }
    }

    fn find_names(&mut self, samples: &[Vec<&str>]) {
        let mut radios = self.columns.iter_mut().filter(|column| matches!(column.roles[0], Role::Radio));
        radios.next();
        radios.for_each(|column| column.roles = vec![Role::Name]);
        // The first column often has no heading, or one that says nothing.
        let has_name = self.columns.iter().any(|column| matches!(column.roles[0], Role::Name | Role::Radio));
        let first = samples.iter().position(|cells| !cells.is_empty()).filter(|_| self.places.turned_lines.is_none());
        let unheaded =
            || self.columns.iter().position(|it| it.heading.is_empty() && matches!(it.roles[0], Role::Remark));
        if let Some(at) =
            first.or_else(unheaded).filter(|&at| !has_name && matches!(self.columns[at].roles[0], Role::Remark))
        {
            self.columns[at].roles = vec![Role::Name];
        }
    }

    pub(super) fn guessed(&self, at: usize, input: &Input) -> Warning {
        let message =
            format!("The column {} is read as `{}`: {}.", quoted(&self.columns[at].heading), input.name, input.help);
        Warning::new("column-guessed", message).with_mend("Check that, or change it with --column.")
    }
}
