//! One device under several packs.

use serde::Serialize;

use crate::assess::Assessment;
use crate::base::error::{Problem, Result};
use crate::device::Device;
use crate::pack::{Pack, Verdict};

#[derive(Serialize)]
pub(crate) struct Comparison {
    pub results: Vec<Assessment>,
    /// The transmitters whose verdict differs.
    pub changed: Vec<String>,
    pub changed_groups: Vec<Vec<String>>,
}

impl Comparison {
    /// There is at least one pack, and for each the device as it reads it.
    pub fn of(devices: &[Device], packs: &[Pack]) -> Result<Self> {
        let results: Vec<_> =
            packs.iter().zip(devices).map(|(pack, device)| pack.assess(device)).collect::<Result<_>>()?;
        let size = |result: &Assessment| (result.transmitters.len(), result.simultaneous.len());
        if results.iter().any(|result| size(result) != size(&results[0])) {
            return Err(
                Problem::new("the packs find different rows in this table", "name its columns with --column").into()
            );
        }
        let rows = results[0].transmitters.iter().enumerate();
        let changed = rows.filter(|&(row, _)| differ(results.iter().map(|result| result.transmitters[row].verdict)));
        let groups = results[0].simultaneous.iter().enumerate();
        let groups = groups.filter(|&(row, _)| differ(results.iter().map(|result| result.simultaneous[row].verdict)));
        Ok(Self {
            changed: changed.map(|(_, transmitter)| transmitter.name.clone()).collect(),
            changed_groups: groups.map(|(_, group)| group.radios.clone()).collect(),
            results,
        })
    }
}

pub(crate) fn differ(mut verdicts: impl Iterator<Item = Verdict>) -> bool {
    verdicts.next().is_some_and(|first| verdicts.any(|verdict| verdict != first))
}
