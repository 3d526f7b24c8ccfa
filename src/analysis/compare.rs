//! One device under several packs.

use std::collections::HashMap;

use serde::Serialize;

use crate::assess::{Assessment, Check, DoubtResult};
use crate::base::error::{Problem, Result};
use crate::device::Device;
use crate::pack::{Pack, Verdict};

/// One device under several packs. It serializes to the JSON of `rfexpo compare`.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// One for each pack, in order.
    pub results: Vec<Assessment>,
    /// The transmitters whose verdict differs.
    pub changed: Vec<String>,
    /// The groups whose verdict differs, each as its radios.
    pub changed_groups: Vec<Vec<String>>,
    /// What the input leaves open, under any of the packs.
    pub doubts: Vec<DoubtResult>,
    /// Each transmitter, and then each group.
    #[serde(skip)]
    pub(crate) lines: Vec<Line>,
}

#[derive(Debug, Clone)]
pub(crate) struct Line {
    pub name: String,
    /// Of a group.
    pub radios: Option<Vec<String>>,
    /// Its place in each result. A pack may show a reading of the input that does not have it.
    pub places: Vec<Option<usize>>,
}

impl Line {
    /// Under each pack, its verdict and the check that is shown.
    pub fn outcomes<'r>(&self, results: &'r [Assessment]) -> Vec<Option<(Verdict, Option<&'r Check>)>> {
        let outcome = |(result, place): (&'r Assessment, &Option<usize>)| match self.radios {
            Some(_) => result.simultaneous.get((*place)?).map(|it| (it.verdict, it.margin_check())),
            None => result.transmitters.get((*place)?).map(|it| (it.verdict, it.margin_check())),
        };
        results.iter().zip(&self.places).map(outcome).collect()
    }

    pub fn changes(&self, results: &[Assessment]) -> bool {
        let verdicts: Vec<_> = self.outcomes(results).into_iter().flatten().map(|(verdict, _)| verdict).collect();
        verdicts.iter().any(|&verdict| verdict != verdicts[0])
    }
}

impl Device {
    /// Assesses the device under each pack. A pack passes over the inputs that only the others know.
    pub fn compare(&self, packs: &[Pack]) -> Result<Comparison> {
        if packs.len() < 2 {
            return Err(Problem::new("there is nothing to compare", "give two packs or more").into());
        }
        Comparison::of(&packs.iter().map(|pack| self.for_one_of(packs, pack)).collect::<Vec<_>>(), packs)
    }
}

impl Comparison {
    /// There is at least one pack, and for each the device as it reads it.
    pub(crate) fn of(devices: &[Device], packs: &[Pack]) -> Result<Self> {
        let results = packs.iter().zip(devices).map(|(pack, device)| pack.assess(device));
        Self::of_results(devices, results.collect::<Result<_>>()?)
    }

    pub(crate) fn of_results(devices: &[Device], results: Vec<Assessment>) -> Result<Self> {
        if devices.iter().any(|device| device.transmitters.len() != devices[0].transmitters.len()) {
            return Err(
                Problem::new("the packs find different rows in this table", "name its columns with --column").into()
            );
        }
        let transmitters = devices[0].transmitters.iter().enumerate().map(|(row, transmitter)| {
            let places = results.iter().map(|result| result.rows.binary_search(&row).ok()).collect();
            Line { name: transmitter.name.clone(), radios: None, places }
        });
        let mut lines: Vec<_> = transmitters.collect();
        let mut line_of_group = HashMap::new();
        for (pack, result) in results.iter().enumerate() {
            for (place, group) in result.simultaneous.iter().enumerate() {
                let line = *line_of_group.entry(&group.radios).or_insert_with(|| {
                    lines.push(Line {
                        name: group.name(),
                        radios: Some(group.radios.clone()),
                        places: vec![None; results.len()],
                    });
                    lines.len() - 1
                });
                lines[line].places[pack] = Some(place);
            }
        }
        let changed = || lines.iter().filter(|line| line.changes(&results));
        Ok(Self {
            changed: changed().filter(|line| line.radios.is_none()).map(|line| line.name.clone()).collect(),
            changed_groups: changed().filter_map(|line| line.radios.clone()).collect(),
            doubts: doubts_of(&results),
            lines,
            results,
        })
    }
}

/// Each doubt once, as under the first pack whose verdict it decides.
fn doubts_of(results: &[Assessment]) -> Vec<DoubtResult> {
    let mut doubts: Vec<DoubtResult> = Vec::new();
    for doubt in results.iter().flat_map(|result| &result.doubts) {
        match doubts.iter_mut().find(|other| (&other.at, &other.question) == (&doubt.at, &doubt.question)) {
            Some(other) if doubt.decides && !other.decides => *other = doubt.clone(),
            Some(_) => {}
            None => doubts.push(doubt.clone()),
        }
    }
    doubts
}
