//! A question that the input leaves open, and the device under each answer to it.

use std::collections::HashSet;

use super::bind::input_for_key;
use super::model::{Device, Entry, Warning};
use crate::base::yaml::Node;
use crate::pack::{Input, Pack, Per};

pub(crate) const TEXT_NOT_UNDERSTOOD: &str = "text-not-understood";
pub(crate) const TECHNOLOGIES_NOT_SUMMED: &str = "technologies-not-summed";

#[derive(Debug, Clone)]
pub(crate) struct Doubt {
    /// The code of the warning that goes with it.
    pub code: String,
    pub at: String,
    pub question: String,
    /// The flag or key that answers it.
    pub settle: String,
    /// The likeliest first.
    pub answers: Vec<Answer>,
}

/// One way to read the input.
#[derive(Debug, Clone, Default)]
pub(crate) struct Answer {
    pub meaning: String,
    /// Each with the place of its transmitter in the device.
    pub changes: Vec<(usize, Change)>,
    /// In place of `simultaneous`.
    pub groups: Option<Vec<Vec<Node>>>,
    /// Under this answer a figure is missing, so nothing can pass.
    pub is_incomplete: bool,
}

#[derive(Debug, Clone)]
pub(crate) enum Change {
    Set(Entry),
    /// The row has no value of its own, so a default at the top of the file holds.
    Unset(String),
    /// Every power and field of the transmitter is higher by so many decibels.
    Raise(f64),
    Radio(String),
    LeaveOut,
}

impl Doubt {
    /// Whether its other answers are worst cases that no figure of the input gives. They can hold up a pass, but their
    /// figures are never shown, and they give no warning if they change nothing.
    pub fn is_precaution(&self) -> bool {
        [TEXT_NOT_UNDERSTOOD, TECHNOLOGIES_NOT_SUMMED].contains(&self.code.as_str())
    }

    /// The one line that says what was assumed, if anything was.
    pub fn warning(&self, assumed: Option<usize>) -> Warning {
        let assumed = assumed.map(|answer| format!(" Taken as: {}.", self.answers[answer].meaning));
        Warning::new(&self.code, format!("{}{}", self.question, assumed.unwrap_or_default())).with_mend(&self.settle)
    }
}

impl Answer {
    pub fn new(meaning: impl Into<String>, changes: Vec<(usize, Change)>) -> Self {
        Self { meaning: meaning.into(), changes, ..Self::default() }
    }
}

impl Doubt {
    pub(super) fn note_of_answer(&self, answer: usize) -> String {
        format!("{} Answered: {}.", self.question, self.answers[answer].meaning)
    }
}

impl Device {
    /// The device under one answer to each doubt, and the place that each of its transmitters had.
    pub(crate) fn read_as(&self, doubts: &[Doubt], choices: &[usize], pack: &Pack) -> (Self, Vec<usize>) {
        self.under(doubts.iter().zip(choices).map(|(doubt, &answer)| &doubt.answers[answer]), pack)
    }

    fn under<'a>(&self, answers: impl IntoIterator<Item = &'a Answer>, pack: &Pack) -> (Self, Vec<usize>) {
        let mut device = Self { doubts: Vec::new(), ..self.clone() };
        let (mut already_set, mut left_out) = (HashSet::new(), HashSet::new());
        let mut raises = vec![0.0; device.transmitters.len()];
        for answer in answers {
            if let Some(groups) = &answer.groups {
                device.regroup(groups, self.simultaneous.as_deref().unwrap_or_default());
            }
            for (row, change) in &answer.changes {
                let input = |key: &str| input_for_key(pack, key).map(|(input, _)| input);
                match change {
                    Change::Set(entry) if let Some(input) = input(entry.key.text()) => {
                        device.set(*row, input, Some(entry), !already_set.insert((*row, input.slot)), pack);
                    }
                    Change::Unset(key) if let Some(input) = input(key) => device.set(*row, input, None, false, pack),
                    // Another pack's input.
                    Change::Set(_) | Change::Unset(_) => {}
                    Change::Raise(decibels) => raises[*row] += decibels,
                    Change::Radio(name) => device.transmitters[*row].radio = Some(name.clone()),
                    Change::LeaveOut => drop(left_out.insert(*row)),
                }
            }
        }
        for (row, decibels) in raises.into_iter().enumerate().filter(|&(_, decibels)| decibels != 0.0) {
            for input in pack.inputs.iter().filter(|input| input.rises_with_power()) {
                let raised = device.entry_for(row, input, pack).and_then(|entry| entry.raised(decibels, pack));
                raised.iter().for_each(|entry| device.set(row, input, Some(entry), false, pack));
            }
        }
        let kept: Vec<_> = (0..device.transmitters.len()).filter(|row| !left_out.contains(row)).collect();
        let mut rows = 0..;
        device.transmitters.retain(|_| rows.next().is_some_and(|row| !left_out.contains(&row)));
        device.forget_radios_with_no_rows(self);
        (device, kept)
    }

    /// The device once the user has answered one of its own doubts. The others stay open.
    pub(crate) fn answered(&self, doubts: &[Doubt], doubt: usize, answer: usize, pack: &Pack) -> Option<Self> {
        let chosen = doubts.get(doubt)?.answers.get(answer).filter(|answer| !answer.is_incomplete)?;
        let (mut device, kept) = self.under([chosen], pack);
        device.warnings.push(Warning::new(&doubts[doubt].code, doubts[doubt].note_of_answer(answer)));
        device.doubts = self.doubts.clone();
        if doubt < device.doubts.len() {
            device.doubts.remove(doubt);
        }
        for answer in device.doubts.iter_mut().flat_map(|doubt| &mut doubt.answers) {
            answer.changes.retain_mut(|(row, _)| kept.binary_search(row).map(|new| *row = new).is_ok());
        }
        Some(device)
    }

    /// The entry that gives a transmitter an input: its own, or else the default at the top of the file.
    pub(crate) fn entry_for(&self, row: usize, input: &Input, pack: &Pack) -> Option<&Entry> {
        let mut entries = self.transmitters[row].entries.iter().chain(&self.shared);
        entries.find(|entry| entry.is_of(input, pack) && !entry.value.is_empty())
    }

    /// Where two answers give one input a value, the worse counts.
    fn set(&mut self, row: usize, input: &Input, entry: Option<&Entry>, has_rival: bool, pack: &Pack) {
        let rival = self.entry_for(row, input, pack).filter(|_| has_rival);
        if rival.zip(entry).is_some_and(|(rival, entry)| rival.is_worse_than(entry, pack)) {
            return;
        }
        let is_shared = input.per == Per::Device && !input.is_parameter;
        let entries = if is_shared { &mut self.shared } else { &mut self.transmitters[row].entries };
        entries.retain(|other| !other.is_of(input, pack));
        entries.extend(entry.cloned());
    }

    /// Moves a default into the transmitters, so that one of them can go without it.
    pub(super) fn hand_down(&mut self, input: &Input, pack: &Pack) {
        let Some(at) = self.shared.iter().position(|entry| entry.is_of(input, pack)) else { return };
        let default = self.shared.remove(at);
        for transmitter in &mut self.transmitters {
            if !transmitter.entries.iter().any(|entry| entry.is_of(input, pack)) {
                transmitter.entries.push(default.clone());
            }
        }
    }

    /// Several answers may change the groups, so each adds and removes only what it changed in those as `written`.
    fn regroup(&mut self, groups: &[Vec<Node>], written: &[Vec<Node>]) {
        let has = |group: &[Node], name: &Node| group.iter().any(|other| other.text() == name.text());
        let own = self.simultaneous.get_or_insert_default();
        own.resize(own.len().max(groups.len()), Vec::new());
        for (index, (group, new)) in own.iter_mut().zip(groups).enumerate() {
            let old = written.get(index).map_or(&[][..], Vec::as_slice);
            group.retain(|name| has(new, name) || !has(old, name));
            let added: Vec<_> = new.iter().filter(|name| !has(old, name) && !has(group, name)).cloned().collect();
            group.extend(added);
        }
    }

    fn forget_radios_with_no_rows(&mut self, before: &Self) {
        let radios = |device: &Self| -> HashSet<String> {
            device.transmitters.iter().filter_map(|transmitter| transmitter.radio.clone()).collect()
        };
        let (old, new) = (radios(before), radios(self));
        let is_gone = |name: &Node| old.contains(name.text().trim()) && !new.contains(name.text().trim());
        self.simultaneous.iter_mut().flatten().for_each(|group| group.retain(|name| !is_gone(name)));
        self.pairs.retain(|pair| !pair.radios.items().iter().any(is_gone));
    }
}
