//! A whole document as one device. Each doubt is recorded as what its other answers would change.

use std::collections::{HashMap, HashSet};

use super::cell::{is_empty, lone_text, without_marks};
use super::contents::Contents;
use super::kind::Kind;
use super::layout::Layout;
use super::role::Role;
use super::row::{RowReader, Taken};
use super::topic::{Purpose, Topic};
use crate::base::error::{Error, Problem, Result};
use crate::base::text::quoted;
use crate::base::yaml::Node;
use crate::device::{Change, Claimed, Device, Entry, MOST_TRANSMITTERS, Transmitter, Warning, input_for_key};
use crate::pack::{Input, Pack, Per, is_limit};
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
        let mut device = Device { warnings: self.warnings.clone(), about: self.about.clone(), ..Device::default() };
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
            for (index, row) in rows.iter().enumerate() {
                match layout.kind(row) {
                    _ if problems.len() >= ENOUGH_PROBLEMS || device.transmitters.len() > MOST_TRANSMITTERS => break,
                    Kind::Blank => {}
                    Kind::Total => device.claimed.extend(layout.printed_results(row).into_iter().filter_map(as_sum)),
                    Kind::Label => {
                        let (place, text) = (layout.places.row(row), quoted(lone_text(row).unwrap_or_default()));
                        device.warnings.push(Warning::new(
                            "row-left-out",
                            format!("{text} in {place} has no values, and is left out."),
                        ));
                    }
                    Kind::Data if let Some(reason) = layout.reason_to_leave_out(row, &rows[..index]) => {
                        let message = format!("The row in {} is left out, because {reason}.", layout.places.row(row));
                        device.warnings.push(Warning::new("row-left-out", message));
                    }
                    Kind::Data => match reader.read(row) {
                        Ok(()) => {
                            problems.extend(reader.add_to(&mut device, row, &mut doubts).err());
                            let line = layout.places.spot(row, 0).line;
                            device
                                .transmitters
                                .iter_mut()
                                .skip(origins.len())
                                .for_each(|it| it.origin = Some((table, line)));
                            origins.push((table, row));
                        }
                        // The other rows of a report can still be audited.
                        Err((part, problem)) if self.options.purpose == Purpose::Auditing && self.is_report() => {
                            let message = format!("The row in {part} is left out: {}.", problem.cause);
                            device.warnings.push(Warning::new("row-left-out", message));
                            device.claimed.extend(layout.printed_results(row));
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
        device.share_radios(pack);
        device.name_by_frequency(&layouts, pack);
        device.doubts.extend(self.rows_together(&device, &layouts, &origins));
        device.doubts.extend(self.unread_parts(pack));
        self.account_for(&mut device, &layouts);
        let mut seen = HashSet::new();
        device.warnings.retain(|warning| seen.insert(warning.clone()));
        device.share_parameters(pack);
        Ok(device)
    }
}

/// In a row of totals, a ratio or a result is a sum.
fn as_sum(mut claimed: Claimed) -> Option<Claimed> {
    let is_summed =
        claimed.entry.value.text().contains(char::is_numeric) && !claimed.entry.key.text().split('|').all(is_limit);
    claimed.entry.key = Node::scalar("sum", &claimed.entry.key.place);
    is_summed.then_some(claimed)
}

impl Device {
    /// One transmitter may be spread over two tables, of which only one names its radio.
    fn share_radios(&mut self, pack: &Pack) {
        let Some(input) = pack.searched_input() else { return };
        let frequency = |row: usize| Some(self.entry_for(row, input, pack)?.standing_alone(pack)?.1);
        let table = |row: usize| self.transmitters[row].origin.map(|(table, _)| table);
        let (named, unnamed): (Vec<_>, Vec<_>) =
            (0..self.transmitters.len()).partition(|&row| self.transmitters[row].radio.is_some());
        if unnamed.is_empty() {
            return;
        }
        let mut owners = HashMap::<_, Vec<usize>>::new();
        named.into_iter().for_each(|row| owners.entry(frequency(row)).or_default().push(row));
        let owner = |row: usize| match owners.get(&Some(frequency(row)?))?[..] {
            [only]
                if table(only) != table(row)
                    && self.transmitters[row].place.file().ends_with(&self.transmitters[row].name) =>
            {
                Some((row, only))
            }
            _ => None,
        };
        for (row, owner) in unnamed.into_iter().filter(|_| !owners.is_empty()).filter_map(owner).collect::<Vec<_>>() {
            let Transmitter { name, radio, .. } = self.transmitters[owner].clone();
            (self.transmitters[row].name, self.transmitters[row].radio) = (name, radio);
        }
    }

    /// In a form or on a page, the place of a row with no name tells a reader nothing.
    fn name_by_frequency(&mut self, layouts: &[Layout<'_>], pack: &Pack) {
        let mut counts = HashMap::new();
        for row in 0..self.transmitters.len() {
            let Transmitter { name, place, origin: Some((table, line)), .. } = &self.transmitters[row] else {
                continue;
            };
            let places = &layouts[*table].places;
            let is_a_line = places.turned_lines.is_none() && places.line(*line) == format!("line {line}");
            if is_a_line || !place.file().ends_with(&format!(", {name}")) {
                continue;
            }
            let frequency =
                pack.searched_input().and_then(|it| Some(self.entry_for(row, it, pack)?.standing_alone(pack)?.1));
            let (old, base) = (name.clone(), frequency.unwrap_or("Transmitter".to_owned()));
            let count = counts.entry(base.clone()).and_modify(|count| *count += 1).or_insert(1);
            let new = if *count > 1 { format!("{base} ({count})") } else { base };
            let about_it = self.warnings.iter_mut().filter(|it| it.subject.as_ref() == Some(&old));
            about_it.for_each(|warning| warning.subject = Some(new.clone()));
            self.transmitters[row].name = new;
        }
    }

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
        let place = match taken.statement.map(|index| &self.statements[index]) {
            Some(statement) if statement.text.is_empty() => self.places.within("as its printed results show"),
            Some(statement) => statement.place.clone(),
            None => self.places.within(&part),
        };
        let entry = Entry::new(&taken.input.name, taken.text(row), &place);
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

    fn claims(&self, row: &Row) -> Vec<Claimed> {
        let layout = self.layout;
        let repeated = self.results.iter().filter(|taken| taken.input.per == Per::Transmitter);
        // A claim is held to the digits that it shows.
        let claim = |taken: &Taken<'p>| {
            let text = taken.text.clone().filter(|_| taken.column.and_then(|at| row.detail(at)).is_none());
            Some(layout.claimed(row, taken.column?, layout.entry(row, &Taken { text, ..taken.clone() }).1))
        };
        repeated.filter_map(claim).chain(layout.printed_results(row)).collect()
    }
}

impl Layout<'_> {
    fn claimed(&self, row: &Row, at: usize, entry: Entry) -> Claimed {
        Claimed { entry, spot: Some(self.places.spot(row, at)), heading: self.columns[at].heading.clone() }
    }

    fn printed_results(&self, row: &Row) -> Vec<Claimed> {
        let mut claims = Vec::new();
        for (at, column) in self.columns.iter().enumerate().filter(|&(at, _)| !is_empty(row.text(at), &self.pack.units))
        {
            let Role::Claim(keys) = &column.roles[0] else { continue };
            let claim = |key: &str, text: &str| {
                let entry =
                    Entry::new(key, &without_marks(text.trim()), &self.places.within(&self.places.cell(row, at)));
                self.claimed(
                    row,
                    at,
                    Entry { unit: column.meaning.heading.units.last().cloned(), mark: self.mark, ..entry },
                )
            };
            // In `0.0105 < 3.0`, a result stands beside its limit.
            match row.text(at).split_once(['<', '≤', '＜', '≦']).filter(|(result, _)| result.contains(char::is_numeric))
            {
                Some((result, limit)) => {
                    claims.extend([claim(&keys.join("|"), result), claim("limit", limit.trim_start_matches('='))])
                }
                None => claims.push(claim(&keys.join("|"), row.text(at))),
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
