//! Recomputes the figures that a report claims, and looks for the cause of each difference.

mod carrying;
mod causes;
mod claim;
mod conventions;
mod figure;
mod variant;
mod words;

use rayon::prelude::*;
use serde::Serialize;

use self::claim::Claim;
use self::variant::Bench;
use crate::assess::{Assessment, PackStamp};
use crate::base::error::{Error, Place, Problem, Result};
use crate::device::{ColumnNote, Device, Warning};
use crate::pack::{Pack, Verdict};

#[derive(Serialize)]
pub(crate) struct Audit {
    pub file: String,
    pub pack: PackStamp,
    pub verdict: Verdict,
    #[serde(skip)]
    pub findings: Vec<Finding>,
    pub warnings: Vec<Warning>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub columns: Vec<ColumnNote>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Status {
    Agrees,
    Convention,
    #[default]
    Differs,
}

#[derive(Default, Serialize)]
pub(crate) struct Finding {
    pub file: String,
    pub transmitter: String,
    /// The worst point of its range, with its unit.
    pub at: Option<String>,
    pub field: String,
    pub claimed: String,
    /// A number in the claim's unit, or a word. Null if the rules give no such figure.
    pub recomputed: serde_json::Value,
    pub unit: Option<String>,
    pub status: Status,
    /// Only ever one that reproduces the claim.
    pub cause: Option<String>,
    /// For a claim that differs: whether the right value gives another verdict than the claimed one does.
    pub verdict_changes: Option<bool>,
    pub note: Option<String>,
    /// `recomputed`, with enough digits to hold against the claim.
    #[serde(skip)]
    pub shown: String,
}

impl Audit {
    /// The claims are held against the likeliest reading, and the verdict is that of all readings.
    pub fn of(file: &str, device: &Device, pack: &Pack) -> Result<Self> {
        let bound = &device.bind(pack)?;
        let assessment = bound.assess()?;
        let of_row = |row: usize| -> Result<Vec<Finding>, Problem> {
            let (transmitter, result) = (&bound.device.transmitters[row], &assessment.transmitters[row]);
            let claims: Vec<_> =
                transmitter.claimed.iter().map(|entry| Claim::read(bound.pack, entry)).collect::<Result<_, _>>()?;
            let mut claims: Vec<_> = claims.into_iter().flatten().collect();
            claim::narrow_to_named_rule(bound.pack, &mut claims);
            let mut bench = Bench::new(bound, row)?;
            carrying::settle(&mut bench, &mut claims);
            let finding = |claim| {
                let found = match Claim::is_word(claim) {
                    true => words::finding(&mut bench, claim, result),
                    false => figure::finding(&mut bench, claim, &claims, result),
                };
                Finding {
                    file: file.to_owned(),
                    transmitter: transmitter.name.clone(),
                    at: result.at.clone(),
                    claimed: claim.text.clone(),
                    ..found
                }
            };
            Ok(claims.iter().map(finding).collect())
        };
        let (mut findings, mut problems) = (Vec::new(), Vec::new());
        for found in (0..bound.setups.len()).into_par_iter().map(of_row).collect::<Vec<_>>() {
            found.map_or_else(|problem| problems.push(problem), |found| findings.extend(found));
        }
        if findings.is_empty() && problems.is_empty() {
            let mend = "give the report's figures under `claimed`, or as result columns of a table";
            problems.push(Problem::new("there is no claim to audit", mend).at(&Place::named(file)));
        }
        let Assessment { pack, verdict, warnings, columns, .. } = pack.assess(device)?;
        Error::if_any(problems).map(|()| Self { file: file.to_owned(), pack, verdict, findings, warnings, columns })
    }
}
