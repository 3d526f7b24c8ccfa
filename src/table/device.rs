//! A whole table as one device.

use super::kind::Kind;
use super::layout::{Layout, Role};
use super::open::Table;
use super::reader::RowReader;
use super::{Options, Row, cells};
use crate::base::error::{Error, Problem, Result};
use crate::base::text::quoted;
use crate::device::{Device, Entry, MOST_TRANSMITTERS, Transmitter, Warning, assign_all, input_for_key};
use crate::pack::{Pack, Per};

const ENOUGH_PROBLEMS: usize = 50;

impl Table {
    /// `given` are the inputs and parameters from outside the table. They fill its gaps, and replace nothing in it.
    pub fn device(&mut self, options: &Options, pack: &Pack, given: &[Entry]) -> Result<Device> {
        let mut row = Row::default();
        while self.head.len() <= 2 * MOST_TRANSMITTERS && self.next_row(&mut row)? {
            self.head.push(row.clone());
        }
        let layout = Layout::of(self, options, pack)?;
        let mut device = Device { columns: layout.notes(), warnings: layout.warnings.clone(), ..Device::default() };
        device.warnings.extend(layout.unused_flags(given));
        let is_parameter =
            |entry: &Entry| input_for_key(pack, entry.key.text()).is_some_and(|(input, _)| input.is_parameter);
        (device.parameters, device.shared) = given.iter().cloned().partition(is_parameter);
        let mut base = pack.defaults.clone();
        assign_all(pack, given, &mut base)?;

        let (mut reader, mut problems) = (RowReader::new(&layout, &base), Vec::new());
        for row in &self.head {
            match layout.kind(row) {
                _ if problems.len() >= ENOUGH_PROBLEMS || device.transmitters.len() > MOST_TRANSMITTERS => break,
                Kind::Blank => {}
                Kind::Note => device.warnings.extend(layout.note_warning(row)),
                Kind::Label => {
                    let (place, text) = (layout.places.row(row), quoted(row.lone_text().unwrap_or_default()));
                    device.warnings.push(Warning::new(
                        "row-left-out",
                        format!("{text} in {place} has no values, and is left out."),
                    ));
                }
                Kind::Data => match reader.read(row) {
                    Ok(()) => problems.extend(add(&mut device, &layout, &reader, row).err()),
                    Err((part, problem)) => problems.push(problem.at(&layout.places.within(&part))),
                },
            }
        }
        if device.transmitters.len() > MOST_TRANSMITTERS {
            let cause = format!("a device may have at most {MOST_TRANSMITTERS} transmitters");
            problems.push(Problem::new(cause, "use `batch` for a portfolio").at(&layout.places.file()));
        } else if problems.is_empty() && device.transmitters.is_empty() {
            problems.push(layout.no_rows());
        }
        Error::if_any(problems).map(|()| device)
    }
}

impl Layout<'_> {
    pub fn no_rows(&self) -> Problem {
        Problem::new("the table has no rows under its headings", "add a row for each transmitter")
            .at(&self.places.file())
    }

    pub fn unused_flags(&self, given: &[Entry]) -> Vec<Warning> {
        let inputs = given.iter().filter_map(|entry| input_for_key(self.pack, entry.key.text()));
        let message =
            |name: &str| format!("The table has a column for `{name}`, so the flag serves only its empty cells.");
        inputs
            .filter(|(input, _)| self.has_column_for(input))
            .map(|(input, _)| Warning::new("flag-fills-gaps", message(&input.name)))
            .collect()
    }
}

fn add(device: &mut Device, layout: &Layout<'_>, reader: &RowReader<'_, '_>, row: &Row) -> Result<(), Problem> {
    let mut transmitter = Transmitter::new(String::new(), layout.places.within(&layout.places.row(row)));
    layout.name(row, &mut transmitter.name);
    transmitter.radio = layout.radio(row).map(str::to_owned);
    let entry = |at: usize, key: &str, unit: Option<String>| {
        let place = layout.places.within(&layout.places.cell(row, at));
        match &layout.columns[at].role {
            Role::Input(source) => {
                Entry { unit, mark: source.mark, ..Entry::new(key, &source.text(row.cell(at)), &place) }
            }
            _ => Entry { unit, mark: layout.mark, ..Entry::new(key, row.cell(at), &place) },
        }
    };
    let of_input = |&(at, (input, unit)): &(usize, cells::Choice<'_>)| {
        entry(at, &input.name, unit.map(|unit| unit.symbol.clone()))
    };
    for taken @ (_, (input, _)) in &reader.taken {
        let entry = of_input(taken);
        if input.per == Per::Transmitter {
            transmitter.entries.push(entry);
            continue;
        }
        match device.shared.iter().find(|other| other.key.text() == input.name) {
            None => device.shared.push(entry),
            Some(other) if other.value.text().eq_ignore_ascii_case(entry.value.text()) => {}
            Some(other) => {
                let cause = format!(
                    "`{}` is for the whole device, and is also given as {}",
                    input.name,
                    quoted(other.value.text())
                );
                return Err(entry
                    .value
                    .problem(cause, "make it the same everywhere, or use `batch` for separate devices"));
            }
        }
    }
    transmitter.claimed =
        reader.results.iter().filter(|(_, (input, _))| input.per == Per::Transmitter).map(of_input).collect();
    for (at, column) in
        layout.columns.iter().enumerate().filter(|&(at, _)| !cells::is_empty(row.cell(at), &layout.pack.units))
    {
        if let Role::Result(claims) = &column.role {
            transmitter.claimed.push(entry(at, &claims.join("|"), column.meaning.heading.units.last().cloned()));
        }
    }
    if ["total", "totals", "sum"].contains(&transmitter.name.trim_end_matches(':').to_lowercase().as_str()) {
        // It may be the power of all chains together, so it cannot be left out.
        let message = format!(
            "The row in {} is assessed as a transmitter. If it only adds up the columns, remove it.",
            layout.places.row(row)
        );
        device.warnings.push(Warning::new("total-row", message).about(&transmitter.name));
    }
    device.transmitters.push(transmitter);
    Ok(())
}
