//! Gives a device's entries to a pack's inputs.

use std::collections::HashMap;

use super::band;
use super::format::{DEVICE, PAIR, TRANSMITTER};
use super::model::{Device, Entry, Warning};
use super::radios::Radios;
use crate::base::error::{Error, Problem, Result};
use crate::base::suggestion::unknown;
use crate::base::text::quoted;
use crate::base::yaml::Node;
use crate::pack::{Input, Pack, Per, Setup};
use crate::quantity::{Context, Reading, Unit};

/// Reading stops once this many problems are known.
const ENOUGH_PROBLEMS: usize = 50;

/// A device whose every value has been read as one pack declares it.
#[derive(Debug, Clone)]
pub(crate) struct Bound<'a> {
    pub pack: &'a Pack,
    pub device: &'a Device,
    /// Parameters and the device's own inputs.
    pub shared: Setup,
    pub setups: Vec<Setup>,
    pub radios: Radios,
    /// By the two radios, the lower number first.
    pub pairs: HashMap<[usize; 2], Setup>,
    /// About the bands that are named.
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Parameters,
    Top,
    Transmitter,
    Pair,
}

impl Device {
    pub(crate) fn bind<'a>(&'a self, pack: &'a Pack) -> Result<Bound<'a>> {
        let mut problems = Vec::new();
        for key in self.identifiers.iter().filter(|key| !pack.identifiers.contains_key(key.text())) {
            problems.push(unknown("key", key.text(), pack.about_keys().into_iter().map(|(key, _)| key)).at(&key.place));
        }
        let shared = self.shared_setup(pack, &mut problems);
        let (mut setups, mut warnings) = (Vec::new(), Vec::new());
        for transmitter in &self.transmitters {
            let mut setup = shared.clone();
            assign(pack, &transmitter.entries, Some(Level::Transmitter), &mut setup, &mut problems);
            let name = || format!("{} {}", transmitter.radio.as_deref().unwrap_or_default(), transmitter.name);
            match band::named(pack, &name, transmitter.entries.iter().chain(&self.shared)) {
                Ok(bands) => {
                    let own = bands.iter().flat_map(|band| band.apply(pack, &mut setup));
                    warnings.extend(own.map(|(code, text)| Warning::new(code, text).about(&transmitter.name)));
                }
                Err(problem) => problems.push(problem),
            }
            pack.apply_name(&name(), &mut setup);
            if problems.is_empty() {
                problems.extend(pack.check_complete(&setup).err().map(|problem| problem.at(&transmitter.place)));
            } else if problems.len() >= ENOUGH_PROBLEMS {
                break;
            }
            setups.push(setup);
        }
        Error::if_any(std::mem::take(&mut problems))?;

        let radios = Radios::of(self)?;
        let mut pairs = HashMap::new();
        for pair in &self.pairs {
            let [first, second] = radios.named(pair.radios.items(), self)?[..] else {
                return Err(pair.radios.problem("a pair needs two radios", "write `radios: [A, B]`").into());
            };
            let mut setup = shared.clone();
            assign(pack, &pair.entries, Some(Level::Pair), &mut setup, &mut problems);
            if pairs.insert([first.min(second), first.max(second)], setup).is_some() {
                problems.push(pair.radios.problem("this pair is listed twice", "keep one of the two"));
            }
        }
        Error::if_any(problems).map(|()| Bound { pack, device: self, shared, setups, radios, pairs, warnings })
    }

    pub(crate) fn shared_setup(&self, pack: &Pack, problems: &mut Vec<Problem>) -> Setup {
        let mut shared = pack.defaults.clone();
        assign(pack, &self.parameters, Some(Level::Parameters), &mut shared, problems);
        assign(pack, &self.shared, Some(Level::Top), &mut shared, problems);
        shared
    }

    /// The device without the keys that only other packs know.
    pub(crate) fn for_one_of(&self, packs: &[Pack], pack: &Pack) -> Self {
        let mut device = self.clone();
        device.retain(|entry| entry.is_for(packs, pack));
        device.identifiers.retain(|key| packs.iter().all(|pack| !pack.identifiers.contains_key(key.text())));
        device
    }

    pub(super) fn retain(&mut self, keep: impl Fn(&Entry) -> bool) {
        let of_rows = self.transmitters.iter_mut().map(|transmitter| &mut transmitter.entries);
        let of_pairs = self.pairs.iter_mut().map(|pair| &mut pair.entries);
        of_rows
            .chain(of_pairs)
            .chain([&mut self.shared, &mut self.parameters])
            .for_each(|entries| entries.retain(&keep));
    }
}

impl Entry {
    /// What is known around the value: the unit of its heading or else of its key, and its decimal mark.
    pub fn context<'p>(
        &self,
        pack: &'p Pack,
        input: &Input,
        key_unit: Option<&'p Unit>,
    ) -> Result<Context<'p>, Problem> {
        let heading_unit =
            self.unit.as_ref().zip(input.unit()).map(|(text, base)| pack.units.find(text, &base.dimension));
        let unit = heading_unit.transpose().map_err(|problem| problem.at(&self.key.place))?.or(key_unit);
        Ok(Context { units: &pack.units, unit, mark: self.mark })
    }

    /// False of a key that only other packs know.
    pub fn is_for(&self, packs: &[Pack], pack: &Pack) -> bool {
        let knows = |pack| input_for_key(pack, self.key.text()).is_some();
        knows(pack) || !packs.iter().any(knows)
    }

    /// The entries without those that only other packs know.
    pub fn all_for(entries: &[Self], packs: &[Pack], pack: &Pack) -> Vec<Self> {
        entries.iter().filter(|entry| entry.is_for(packs, pack)).cloned().collect()
    }

    pub fn is_same_input(&self, other: &Self, packs: &[Pack]) -> bool {
        packs.iter().any(|pack| {
            let [own, other] =
                [self, other].map(|entry| input_for_key(pack, entry.key.text()).map(|(input, _)| input.slot));
            own.is_some() && own == other
        })
    }
}

/// The input that a key names, and the unit that the key gives: `frequency_mhz`.
pub(crate) fn input_for_key<'a>(pack: &'a Pack, key: &str) -> Option<(&'a Input, Option<&'a Unit>)> {
    let letters = |text: &str| text.chars().filter(|c| c.is_alphanumeric()).collect::<String>().to_lowercase();
    let with_unit = |input: &'a Input| {
        let suffix = letters(key.strip_prefix(&input.name)?.strip_prefix('_')?);
        let mut units = pack.units.of(&input.unit()?.dimension);
        let unit =
            units.find(|unit| !suffix.is_empty() && unit.spellings().any(|spelling| letters(spelling) == suffix))?;
        Some((input, Some(unit)))
    };
    pack.input(key).map(|input| (input, None)).or_else(|| pack.inputs.iter().find_map(with_unit))
}

/// Assigns inputs and parameters alike, wherever they belong.
pub(crate) fn assign_all(pack: &Pack, entries: &[Entry], setup: &mut Setup) -> Result<()> {
    let mut problems = Vec::new();
    assign(pack, entries, None, setup, &mut problems);
    band::named(pack, &String::new, entries.iter())?.iter().for_each(|band| drop(band.apply(pack, setup)));
    Error::if_any(problems)
}

fn assign(pack: &Pack, entries: &[Entry], level: Option<Level>, setup: &mut Setup, problems: &mut Vec<Problem>) {
    let mut readings: Vec<(&Input, Reading)> = Vec::new();
    for entry in entries {
        if problems.len() >= ENOUGH_PROBLEMS {
            return;
        }
        match read(pack, entry, level) {
            Ok(None) => {}
            Ok(Some((input, _))) if readings.iter().any(|(other, _)| other.slot == input.slot) => {
                problems.push(entry.key.problem(format!("`{}` is given twice", input.name), "keep one of the two"));
            }
            Ok(Some(reading)) => readings.push(reading),
            Err(problem) => problems.push(problem),
        }
    }
    // A distance after an @ is the more specific, so it is assigned last.
    readings.sort_by_key(|(input, _)| input.measured_at_slot.is_some());
    readings.into_iter().for_each(|(input, reading)| input.assign(reading, setup));
}

fn read<'a>(pack: &'a Pack, entry: &Entry, level: Option<Level>) -> Result<Option<(&'a Input, Reading)>, Problem> {
    let (input, key_unit) =
        input_for_key(pack, entry.key.text()).ok_or_else(|| unknown_key(pack, &entry.key, level))?;
    let (home, place_for_it) = match input.per {
        _ if input.is_parameter => (Level::Parameters, "put it under `parameters`, or use --set"),
        Per::Device => (Level::Top, "put it at the top of the file, outside `transmitters`"),
        Per::Transmitter => (Level::Transmitter, "put it in a transmitter, or at the top of the file for all of them"),
        Per::Pair => (Level::Pair, "put it under `pairs`, beside `radios: [A, B]`"),
    };
    // The top of the file gives defaults, and one transmitter may have a parameter of its own.
    let is_allowed =
        |level| matches!((level, home), (Level::Top, Level::Transmitter) | (Level::Transmitter, Level::Parameters));
    if level.is_some_and(|level| level != home && !is_allowed(level)) {
        return Err(entry.key.problem(format!("`{}` does not belong here", input.name), place_for_it));
    }
    let context = entry.context(pack, input, key_unit)?;
    let read_item = |item: &Node| {
        if item.text().trim().is_empty() {
            return Err(item.problem(
                format!("`{}` has no plain value here", input.name),
                "write a value, such as 5 mm, or leave the key out",
            ));
        }
        input.read(item.text(), context).map_err(|problem| problem.at(&item.place))
    };
    let reading = match entry.value.items() {
        [] if entry.value.is_empty() => return Ok(None),
        [item] => read_item(item)?,
        [first, ..] if input.names_channel().is_some() => read_item(first)?,
        items @ [_, ..] if input.list.is_some() || input.is_searched() => {
            let readings: Vec<_> = items.iter().map(read_item).collect::<Result<_, _>>()?;
            Reading::joined(&readings)
        }
        items => {
            let cause = format!("{} is a list of {} values", quoted(&input.name), items.len());
            return Err(entry.value.problem(cause, "write one value, and give each mode a row of its own"));
        }
    };
    Ok(Some((input, reading)))
}

fn unknown_key(pack: &Pack, key: &Node, level: Option<Level>) -> Problem {
    let is_parameter = level == Some(Level::Parameters);
    let inputs = pack.inputs.iter().filter(|input| level.is_none() || input.is_parameter == is_parameter);
    let own_keys = match level {
        Some(Level::Top) => Some(&DEVICE),
        Some(Level::Transmitter) => Some(&TRANSMITTER),
        Some(Level::Pair) => Some(&PAIR),
        _ => None,
    };
    let known = own_keys.into_iter().flat_map(|record| record.names()).map(str::to_owned);
    let known = known.chain(inputs.map(|input| input.name.clone()));
    unknown(if is_parameter { "parameter" } else { "key" }, key.text(), known).at(&key.place)
}
