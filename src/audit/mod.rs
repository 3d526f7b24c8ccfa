//! Recomputes the figures that a report claims, and looks for the cause of each difference.
//!
//! `report` chooses the pack for a document and gives each claim to a transmitter. `rows` then holds a transmitter's
//! claims against the pack. `working` and `sums` check the arithmetic that a report spells out.

mod arithmetic;
mod calculation;
mod carrying;
mod causes;
mod choice;
mod claim;
mod conventions;
mod deviation;
mod figure;
mod finding;
mod report;
mod rows;
mod sums;
#[cfg(test)]
mod tests;
mod words;
mod working;

use serde::Serialize;

pub(crate) use self::choice::Document;
use self::finding::Outcome;
pub(crate) use self::finding::{Finding, Status, Subject, Unchecked};
use crate::assess::{Assessment, DoubtResult, PackStamp};
use crate::base::error::{Place, Problem, Result};
use crate::device::{ColumnNote, Device, Warning};
use crate::pack::{Pack, Verdict};

#[derive(Serialize)]
pub(crate) struct Audit {
    pub file: String,
    pub pack: PackStamp,
    pub verdict: Verdict,
    /// What the report says that the device is.
    #[serde(skip)]
    pub about: Vec<(String, String)>,
    #[serde(skip)]
    pub findings: Vec<Finding>,
    #[serde(skip)]
    pub unchecked: Vec<Unchecked>,
    pub warnings: Vec<Warning>,
    pub doubts: Vec<DoubtResult>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub columns: Vec<ColumnNote>,
}

impl Audit {
    pub fn of_device(file: &str, device: &Device, pack: &Pack) -> Result<Self> {
        let mut outcomes = rows::outcomes(device, pack, &|_, _| true)?;
        outcomes.extend(sums::of_device(device, pack, &outcomes)?);
        Self::new(file, device, pack, outcomes)
    }

    /// The claims are held against the likeliest reading, and the verdict is that of all readings.
    fn new(file: &str, device: &Device, pack: &Pack, outcomes: Vec<Outcome>) -> Result<Self> {
        if outcomes.is_empty() {
            let mend = "give a report with its results, a table with result columns, or figures under `claimed`";
            return Err(Problem::new("there is no claim to audit", mend).at(&Place::named(file)).into());
        }
        let (mut findings, mut unchecked) = (Vec::new(), Vec::new());
        for Outcome { mut subject, result } in outcomes {
            file.clone_into(&mut subject.file);
            match result {
                Ok(finding) => findings.push(Finding { subject, ..finding }),
                Err(reason) => unchecked.push(Unchecked { subject, reason }),
            }
        }
        let Assessment { pack, verdict, warnings, doubts, columns, .. } = pack.assess(device)?;
        let (file, about) = (file.to_owned(), device.about.clone());
        Ok(Self { file, pack, verdict, about, findings, unchecked, warnings, doubts, columns })
    }

    pub fn count(&self, status: Status) -> usize {
        self.findings.iter().filter(|finding| finding.status == status).count()
    }

    /// Something was checked, and nothing is wrong.
    pub fn is_sound(&self) -> bool {
        !self.findings.is_empty() && self.count(Status::Differs) == 0
    }
}
