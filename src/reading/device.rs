//! A whole document as one device. Each doubt is recorded as what its other answers would change.

use std::collections::{HashMap, HashSet};

use super::cell::{is_empty, lone_text};
use super::contents::Contents;
use super::kind::Kind;
use super::layout::Layout;
use super::role::Role;
use super::row::{RowReader, Taken};
use super::topic::Topic;
use crate::base::error::{Error, Problem, Result};
use crate::base::text::quoted;
use crate::device::{Change, Device, Entry, MOST_TRANSMITTERS, Transmitter, Warning, input_for_key};
use crate::pack::{Input, Pack, Per};
use crate::source::Row;

const ENOUGH_PROBLEMS: usize = 50;

/// A row under one reading.
struct Values<'p> {
    entries: Vec<(&'p Input, Entry)>,
    rise: f64,
    is_left_out: bool,
    is_incomplete: bool,
}

impl Contents {
    /// The rows that make a device, with some to spare for notes.
    pub const MOST_ROWS: usize = 2 * MOST_TRANSMITTERS;

    /// `given` are the inputs and parameters from outside the document. They fill its gaps, and replace nothing in it.
    pub fn device(&self, pack: &Pack, given: &[Entry]) -> Result<Device> {
        let mut device = Device { warnings: self.warnings.clone(), ..Device::default() };
        let is_parameter =
            |entry: &Entry| input_for_key(pack, entry.key.text()).is_some_and(|(input, _)| input.is_parameter);
        (device.parameters, device.shared) = given.iter().cloned().partition(is_parameter);
        let layouts = self.layouts(pack, given)?;
        let (mut problems, mut origins) = (Vec::new(), Vec::new());
        for (table, (layout, (rows, _))) in layouts.iter().zip(self.rows()).enumerate() {
            device.warnings.extend(layout.warnings.iter().cloned());
            let notes: Vec<_> = layout.notes().into_iter().filter(|note| !device.columns.contains(note)).collect();
            device.columns.extend(notes);
            let (mut reader, mut doubts) = (RowReader::new(layout), HashMap::new());
            for row in rows {
                match layout.kind(row) {
                    _ if problems.len() >= ENOUGH_PROBLEMS || device.transmitters.len() > MOST_TRANSMITTERS => break,
                    Kind::Blank => {}
                    Kind::Label => {
                        let (place, text) = (layout.places.row(row), quoted(lone_text(row).unwrap_or_default()));
                        device.warnings.push(Warning::new(
                            "row-left-out",
                            format!("{text} in {place} has no values, and is left out."),
                        ));
                    }
                    Kind::Data => match reader.read(row) {
                        Ok(()) => {
                            problems.extend(reader.add_to(&mut device, row, &mut doubts).err());
                            origins.push((table, row));
                        }
                        Err((part, problem)) => problems.push(problem.at(&layout.places.within(&part))),
                    },
                }
            }
        }
        if device.transmitters.len() > MOST_TRANSMITTERS || self.rest.is_some() {
            let cause = format!("a device may have at most {MOST_TRANSMITTERS} transmitters");
            problems.push(
                Problem::new(cause, "use `batch` for a portfolio").at(&crate::base::error::Place::named(&self.name)),
            );
        } else if problems.is_empty() && device.transmitters.is_empty() {
            problems.push(self.no_rows());
        }
        Error::if_any(problems)?;
        let changes_nothing = |doubt: &mut crate::device::Doubt| {
            doubt.answers.iter().all(|it| it.changes.is_empty() && !it.is_incomplete)
        };
        let idle = device.doubts.extract_if(.., changes_nothing).filter(|doubt| doubt.code == "column-left-out");
        let message = |doubt: crate::device::Doubt| {
            Warning::new(&doubt.code, format!("{} Under no reading does it change a figure.", doubt.question))
        };
        device.warnings.extend(idle.map(message).collect::<Vec<_>>());
        device.doubts.extend(self.rows_together(&device, &layouts, &origins));
        device.doubts.extend(self.unread_parts(pack));
        let mut seen = HashSet::new();
        device.warnings.retain(|warning| seen.insert(warning.clone()));
        device.share_parameters(pack);
        Ok(device)
    }
}

impl Device {
    /// A parameter that is the same in every row is the device's.
    fn share_parameters(&mut self, pack: &Pack) {
        for input in pack.inputs.iter().filter(|input| input.is_parameter) {
            let own = |row: &'_ Transmitter| row.entries.iter().find(|entry| entry.is_of(input, pack)).cloned();
            let Some(first) = own(&self.transmitters[0]) else { continue };
            if self.transmitters.iter().all(|row| own(row).is_some_and(|it| it.value.text() == first.value.text())) {
                self.transmitters.iter_mut().for_each(|row| row.entries.retain(|entry| !entry.is_of(input, pack)));
                self.parameters.retain(|entry| !entry.is_of(input, pack));
                self.parameters.push(first);
            }
        }
    }
}

impl<'p> Layout<'p> {
    fn entry(&self, row: &Row, taken: &Taken<'p>) -> (&'p Input, Entry) {
        let part = taken.column.map_or_else(|| self.places.row(row), |at| self.places.cell(row, at));
        let entry = Entry::new(&taken.input.name, taken.text(row), &self.places.within(&part));
        (taken.input, Entry { unit: taken.unit.map(|unit| unit.symbol.clone()), mark: taken.mark, ..entry })
    }
}

impl<'p> RowReader<'_, 'p> {
    fn values(&self, row: &Row) -> Values<'p> {
        let entries = self.taken.iter().map(|taken| self.layout.entry(row, taken)).collect();
        Values { entries, rise: self.rise, is_left_out: self.is_left_out, is_incomplete: self.is_incomplete }
    }

    /// Adds the row that was just read. `doubts` has the place among the device's doubts of each topic met so far.
    fn add_to(&mut self, device: &mut Device, row: &Row, doubts: &mut HashMap<Topic, usize>) -> Result<(), Problem> {
        let (layout, index) = (self.layout, device.transmitters.len());
        let mut transmitter = Transmitter::new(String::new(), layout.places.within(&layout.places.row(row)));
        layout.name(row, &mut transmitter.name);
        transmitter.radio = layout.radio(row).map(str::to_owned);
        transmitter.claimed = self.claims(row);
        device.warnings.append(&mut self.warnings);
        if ["total", "totals", "sum"].contains(&transmitter.name.trim_end_matches(':').to_lowercase().as_str()) {
            // It may be the power of all chains together, so it cannot be left out.
            let message = format!(
                "The row in {} is assessed as a transmitter. If it only adds up the columns, remove it.",
                layout.places.row(row)
            );
            device.warnings.push(Warning::new("total-row", message).about(&transmitter.name));
        }
        let likeliest = self.values(row);
        for topic in self.asked.clone() {
            // The same question about several tables is asked once.
            let place = *doubts.entry(topic).or_insert_with(|| {
                let doubt = layout.doubt(topic);
                let meanings = |doubt: &crate::device::Doubt| {
                    doubt.answers.iter().map(|it| it.meaning.clone()).collect::<Vec<_>>()
                };
                let known = device
                    .doubts
                    .iter()
                    .position(|it| it.question == doubt.question && meanings(it) == meanings(&doubt));
                device.doubts.extend(known.is_none().then_some(doubt));
                known.unwrap_or(device.doubts.len() - 1)
            });
            for (answer, choice) in device.doubts[place].answers.iter_mut().zip(layout.answers(topic)) {
                self.chosen = vec![(topic, choice)];
                let own = self.read(row).ok().map(|()| self.values(row));
                answer.is_incomplete |= own.as_ref().is_none_or(|it| it.is_incomplete && topic == Topic::Uncounted);
                answer
                    .changes
                    .extend(own.iter().flat_map(|own| own.changes_from(&likeliest)).map(|change| (index, change)));
            }
        }
        self.chosen.clear();
        for (input, entry) in likeliest.entries {
            let entry = if likeliest.rise > 0.0 && input.rises_with_power() {
                entry.raised(likeliest.rise, layout.pack).unwrap_or(entry)
            } else {
                entry
            };
            match input.per {
                Per::Device if !input.is_parameter => device.share(input, entry, layout.pack)?,
                _ => transmitter.entries.push(entry),
            }
        }
        device.transmitters.push(transmitter);
        Ok(())
    }

    fn claims(&self, row: &Row) -> Vec<Entry> {
        let layout = self.layout;
        let repeated = self.results.iter().filter(|taken| taken.input.per == Per::Transmitter);
        // A claim is held to the digits that it shows.
        let shown = |taken: &Taken<'p>| Taken {
            text: taken.text.clone().filter(|_| taken.column.and_then(|at| row.detail(at)).is_none()),
            ..taken.clone()
        };
        let mut claims: Vec<_> = repeated.map(|taken| layout.entry(row, &shown(taken)).1).collect();
        for (at, column) in
            layout.columns.iter().enumerate().filter(|&(at, _)| !is_empty(row.text(at), &layout.pack.units))
        {
            if let Role::Claim(keys) = &column.roles[0] {
                let entry =
                    Entry::new(&keys.join("|"), row.text(at), &layout.places.within(&layout.places.cell(row, at)));
                claims.push(Entry { unit: column.meaning.heading.units.last().cloned(), mark: layout.mark, ..entry });
            }
        }
        claims
    }
}

impl Values<'_> {
    fn changes_from(&self, other: &Self) -> Vec<Change> {
        if self.is_left_out {
            return vec![Change::LeaveOut];
        }
        let is_same = |a: &Entry, b: &Entry| (a.value.text(), &a.unit) == (b.value.text(), &b.unit);
        let has = |values: &'_ Self, input: &Input| values.entries.iter().position(|(own, _)| own.slot == input.slot);
        let new = self
            .entries
            .iter()
            .filter(|(input, entry)| has(other, input).is_none_or(|at| !is_same(&other.entries[at].1, entry)));
        let gone = other.entries.iter().filter(|(input, _)| has(self, input).is_none());
        let rise = Some(self.rise - other.rise).filter(|&rise| rise != 0.0).map(Change::Raise);
        gone.map(|(input, _)| Change::Unset(input.name.clone()))
            .chain(new.map(|(_, entry)| Change::Set(entry.clone())))
            .chain(rise)
            .collect()
    }
}

impl Device {
    /// Takes an input of the whole device from one of its rows.
    fn share(&mut self, input: &Input, entry: Entry, pack: &Pack) -> Result<(), Problem> {
        let Some(other) = self.shared.iter_mut().find(|other| other.is_of(input, pack)) else {
            self.shared.push(entry);
            return Ok(());
        };
        if input.quantity().is_none() && entry.is_worse_than(other, pack) {
            let cause = format!(
                "`{}` is for the whole device, and is also given as {}",
                input.name,
                quoted(other.value.text())
            );
            return Err(entry.value.problem(cause, "make it the same everywhere, or use `batch` for separate devices"));
        }
        if entry.is_worse_than(other, pack) {
            *other = entry;
        }
        Ok(())
    }
}
