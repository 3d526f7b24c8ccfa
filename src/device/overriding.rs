//! Flags that replace what a device file says.

use super::doubt::{Answer, Change, Doubt};
use super::model::{Device, Entry};
use crate::base::number::less;
use crate::base::text::listed;
use crate::expr::Frame;
use crate::pack::{Input, Pack, Setup};
use crate::quantity::Scale;

impl Device {
    /// Puts each flag in the place of every value that the device has for the same input.
    pub(crate) fn with_flags(&self, flags: &[Entry], pack: &Pack) -> Self {
        let mut device = self.clone();
        for flag in flags {
            let is_other = |entry: &Entry| !flag.is_same_input(entry, std::slice::from_ref(pack));
            device.retain(is_other);
            device.shared.push(flag.clone());
        }
        let measured = pack.inputs.iter().filter(|input| input.is_measured && !flags.is_empty());
        measured.for_each(|input| device.hand_down(input, pack));
        device.doubts.extend(self.measurements_outdone(&device, flags, pack));
        device
    }

    /// What was measured at the file's power and distance need not hold at a flag's.
    fn measurements_outdone(&self, flagged: &Self, flags: &[Entry], pack: &Pack) -> Option<Doubt> {
        let is_flag = |input: &Input| flags.iter().any(|flag| flag.is_of(input, pack));
        let follows = |input: &&Input| !is_flag(input) && (input.is_measured || input.rises_with_power());
        if flags.is_empty() {
            return None;
        }
        let (before, after) = (self.bind(pack).ok()?, flagged.bind(pack).ok()?);
        let (mut changes, mut keys) = (Vec::new(), Vec::new());
        for (row, (old, new)) in before.setups.iter().zip(&after.setups).enumerate() {
            let flagged_inputs = || pack.inputs.iter().filter(|input| is_flag(input));
            let is_worse = |input: &&Input| {
                let [old_value, new_value] = [old, new].map(|setup| setup.inputs.values[input.slot].get());
                let is_other_range = input.is_searched() && (old.spans != new.spans || old_value != new_value);
                old_value.zip(new_value).is_some_and(|(old, new)| is_other_range || input.is_worse(new, old))
            };
            let is_moved = flagged_inputs().filter(is_worse).any(|input| input.is_distance() || input.is_searched());
            let powers = flagged_inputs().filter(|input| input.rises_with_power());
            let stated_rise = powers.filter_map(|input| rise(input, old, new)).fold(0.0, f64::max);
            let gain_rise = flagged_inputs().filter(|input| input.is_gain()).filter_map(|input| rise(input, old, new));
            let radiated_rise = stated_rise + gain_rise.fold(0.0, f64::max);
            for input in pack.inputs.iter().filter(follows) {
                let Some(entry) = flagged.entry_for(row, input, pack) else { continue };
                let decibels = match input.is_measured {
                    true => radiated_rise.max(rise_of_outputs(pack, old, new)),
                    false if input.is_radiated => radiated_rise,
                    false => 0.0,
                };
                let change = match input.is_measured && is_moved {
                    true => Some(Change::Unset(input.name.clone())),
                    false => entry.raised(decibels, pack).filter(|_| less(1.0, 1.0 + decibels)).map(Change::Set),
                };
                keys.extend(change.is_some().then(|| format!("`{}`", input.name)).filter(|key| !keys.contains(key)));
                changes.extend(change.map(|change| (row, change)));
            }
        }
        let keys = Some(listed(keys, "and")).filter(|keys| !keys.is_empty())?;
        Some(Doubt {
            code: "flag-outdoes-measurement".to_owned(),
            at: listed(flags.iter().map(|flag| flag.key.place.to_string()), "and"),
            question: format!("The file gives {keys} for its own values. Does that hold for those of the flags?"),
            settle: format!("Give {keys} as a flag too, or change the file."),
            answers: vec![
                Answer::new("no: it rises with the power, and holds for one distance and frequency", changes),
                Answer::new("yes, as it stands", Vec::new()),
            ],
        })
    }
}

/// By how many decibels an input is higher in `new`.
fn rise(input: &Input, old: &Setup, new: &Setup) -> Option<f64> {
    let (old, new) = (old.inputs.values[input.slot].get()?, new.inputs.values[input.slot].get()?);
    let unit = input.unit()?;
    Some(if unit.is_decibels() { new - old } else { unit.decibels_per_decade() * (new / old).log10() })
}

/// The most that any power which the pack reports has risen, in decibels.
fn rise_of_outputs(pack: &Pack, old: &Setup, new: &Setup) -> f64 {
    let mut frames = [old, new].map(|setup| Frame::new(&pack.program, setup.inputs.clone()));
    let rises = pack.outputs.iter().filter_map(|output| {
        let scale: Scale = output.unit.as_ref().filter(|unit| unit.dimension == "power")?.scale;
        let [old, new] = frames.each_mut().map(|frame| frame.eval(&output.expr).get().map(|it| scale.to_base(it)));
        Some(10.0 * (new? / old?).log10())
    });
    rises.fold(0.0, f64::max)
}
