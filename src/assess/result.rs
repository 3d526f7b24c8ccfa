//! The result of an assessment, in the form in which it is written as JSON.

use std::sync::Arc;

use serde::Serialize;

use super::decide::Status;
use super::safe_distances::SafeDistances;
use crate::device::{Account, ColumnNote, Warning};
use crate::expr::Term;
use crate::pack::{Origin, Pack, Standing, Verdict};

/// A device's verdict under one pack, with all of the working. It serializes to the JSON of `rfexpo check`.
#[derive(Debug, Clone, Serialize)]
pub struct Assessment {
    pub(crate) format: u8,
    pub(crate) pack: PackStamp,
    pub(crate) verdict: Verdict,
    pub(crate) transmitters: Vec<TransmitterResult>,
    pub(crate) simultaneous: Vec<GroupResult>,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) doubts: Vec<DoubtResult>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) columns: Vec<ColumnNote>,
    #[serde(flatten, serialize_with = "shared")]
    pub(crate) account: Option<Arc<Account>>,
    /// The place that each of its transmitters has in the device as it was given.
    #[serde(skip)]
    pub(crate) rows: Vec<usize>,
}

fn shared<S: serde::Serializer>(account: &Option<Arc<Account>>, serializer: S) -> Result<S::Ok, S::Error> {
    account.as_deref().serialize(serializer)
}

impl Assessment {
    /// The device's verdict: the worst among its transmitters and groups.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The name and verdict of each transmitter, in the device's order.
    pub fn transmitters(&self) -> impl Iterator<Item = (&str, Verdict)> {
        self.transmitters.iter().map(|transmitter| (transmitter.name.as_str(), transmitter.verdict))
    }

    /// The whole result of each transmitter, in the device's order.
    pub fn results(&self) -> &[TransmitterResult] {
        &self.transmitters
    }

    /// The result of each group of radios that transmit together.
    pub fn groups(&self) -> &[GroupResult] {
        &self.simultaneous
    }

    /// What the reader of this result should know.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// What the input leaves open. The verdict is a pass only if it is one under every reading.
    pub fn doubts(&self) -> &[DoubtResult] {
        &self.doubts
    }

    /// The pack that it was assessed under.
    pub fn pack(&self) -> &PackStamp {
        &self.pack
    }

    /// Its warnings, without those that only repeat a question that decides the verdict.
    pub(crate) fn remarks(&self) -> impl Iterator<Item = &Warning> {
        self.warnings.iter().filter(|warning| !self.doubts.iter().any(|doubt| doubt.asks(warning)))
    }
}

/// A question that the input leaves open, with the device's verdict under each answer.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct DoubtResult {
    /// Where in the input it arose.
    pub at: String,
    /// What is open.
    pub question: String,
    /// The answers, the likeliest first.
    pub readings: Vec<ReadingResult>,
    /// Whether the device passes under some readings and not under others.
    pub decides: bool,
    /// The flag or the key that answers it.
    pub settle: String,
    /// The code of its warning.
    pub code: String,
}

impl DoubtResult {
    /// Whether it decides the verdict, and the warning only repeats its question.
    pub(crate) fn asks(&self, warning: &Warning) -> bool {
        self.decides && self.question == warning.message
    }
}

/// One answer to a doubt.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ReadingResult {
    /// The answer, in words.
    pub meaning: String,
    /// The device's verdict under it.
    pub verdict: Verdict,
}

/// What it takes to find the very same pack again.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct PackStamp {
    /// The pack's id.
    pub id: String,
    /// The version that it declares.
    pub version: String,
    /// See [`Pack::sha256`].
    pub sha256: String,
    /// See [`Pack::rules_sha256`].
    pub rules_sha256: String,
    /// Its title.
    pub title: String,
    /// Whether it is a working copy whose rules differ from those of the released version that it started from.
    pub edited: bool,
    /// Whether it is a built-in pack, a release, or an exact copy of one.
    pub released: bool,
    pub(crate) origin: Origin,
    /// The version as people are shown it.
    #[serde(skip)]
    pub(crate) version_label: String,
}

impl From<&Pack> for PackStamp {
    fn from(pack: &Pack) -> Self {
        Self {
            id: pack.id.clone(),
            version: pack.version.clone(),
            sha256: pack.sha256.clone(),
            rules_sha256: pack.rules_sha256().to_owned(),
            title: pack.title.clone(),
            edited: matches!(pack.standing, Standing::Edited { .. }),
            released: pack.is_released(),
            origin: pack.origin,
            version_label: pack.version_label(),
        }
    }
}

/// A transmitter's result, at the worst point of its range.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct TransmitterResult {
    /// Its name in the device.
    pub name: String,
    /// The radio that it is a mode of.
    pub radio: Option<String>,
    /// Its verdict alone, whatever transmits with it.
    pub verdict: Verdict,
    /// The id of the rule that grants the verdict, if it passes.
    pub rule: Option<String>,
    /// The figures that the pack declares under `outputs`.
    #[serde(flatten)]
    pub(crate) outputs: serde_json::Map<String, serde_json::Value>,
    #[serde(rename = "safe_distance_mm", skip_serializing_if = "Option::is_none")]
    pub(crate) safe_distances: Option<SafeDistances>,
    /// What to do next, when it does not pass.
    pub message: Option<String>,
    /// The working of the figures that [`output`](Self::output) gives.
    pub steps: Vec<StepTrace>,
    /// One for each rule of the pack, in order.
    pub checks: Vec<Check>,
    /// The house cap with the least margin, if that is less than the margin of the rule that grants the verdict.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub nearest_cap: Option<Box<Check>>,
    /// The place of that cap among the rules, and the point of the range at which it is nearest.
    #[serde(skip)]
    pub(crate) cap_point: Option<(usize, f64)>,
    /// The worst point of its range, with its unit.
    #[serde(skip)]
    pub(crate) at: Option<String>,
    #[serde(skip)]
    pub(crate) point: f64,
    /// The check to show in a summary.
    #[serde(skip)]
    pub(crate) shown: Option<usize>,
}

impl TransmitterResult {
    /// The check that grants the verdict, or else the failed one that comes nearest to passing.
    pub fn main_check(&self) -> Option<&Check> {
        self.checks.get(self.shown?)
    }

    /// The check whose margin is reported: the nearest house cap, or else the main check.
    pub fn margin_check(&self) -> Option<&Check> {
        self.nearest_cap.as_deref().or(self.main_check())
    }

    /// A figure that the pack declares under `outputs`, such as `eirp_mw`.
    pub fn output(&self, name: &str) -> Option<f64> {
        self.outputs.get(name)?.as_f64()
    }

    /// For each tier, such as `general`, the distance in mm at which a calculated exposure meets its limit.
    pub fn safe_distances_mm(&self) -> &[(String, f64)] {
        self.safe_distances.as_ref().map_or(&[], |distances| &distances.tiers)
    }
}

/// The result of radios that transmit together.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct GroupResult {
    /// Their names.
    pub radios: Vec<String>,
    /// Their verdict together.
    pub verdict: Verdict,
    /// The id of the rule that grants the verdict, if they pass.
    pub rule: Option<String>,
    /// The deciding sum over its limit, or else the lowest.
    pub ratio: Option<f64>,
    /// What to do next, when they do not pass.
    pub message: Option<String>,
    /// One for each group rule of the pack, in order.
    pub checks: Vec<Check>,
    /// The house cap with the least margin, if that is less than the margin of the rule that grants the verdict.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub nearest_cap: Option<Box<Check>>,
    #[serde(skip)]
    pub(crate) shown: Option<usize>,
    #[serde(skip)]
    pub(crate) warnings: Vec<Warning>,
}

impl GroupResult {
    /// The check that grants the verdict, or else the failed one that comes nearest to passing.
    pub fn main_check(&self) -> Option<&Check> {
        self.checks.get(self.shown?)
    }

    /// The check whose margin is reported: the nearest house cap, or else the main check.
    pub fn margin_check(&self) -> Option<&Check> {
        self.nearest_cap.as_deref().or(self.main_check())
    }

    pub(crate) fn name(&self) -> String {
        name_of_group(&self.radios)
    }
}

/// One rule, held against one transmitter or group. It has figures only if the rule was tested.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Check {
    /// The rule's id.
    pub rule: String,
    /// The rule's title.
    pub title: String,
    /// Whether the rule is met, or why it was not tested.
    pub status: Status,
    /// Where the regulation says it.
    pub cite: Option<String>,
    /// Whether its result rests on a clause that a user has changed. The citation then says so.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub house_rule: bool,
    /// What is tested, in `unit`.
    pub value: Option<f64>,
    /// What that is held against, in `unit`.
    pub limit: Option<f64>,
    /// Empty for a plain number.
    pub unit: String,
    /// The share of the limit that is used: over 1, the rule is not met.
    pub ratio: Option<f64>,
    /// How far within the limit the value is.
    pub margin_db: Option<f64>,
    /// Why the rule was not tested.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The test, as the pack writes it.
    pub test: String,
    /// The test with the numbers put in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub numbers: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) given: Vec<SymbolTrace>,
    /// The working, without what the transmitter's own `steps` have.
    pub steps: Vec<StepTrace>,
    /// For a group, what each radio or pair brings.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub terms: Vec<TermTrace>,
    /// The clauses behind it that could not be checked against a source.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub unverified: Vec<String>,
    /// The name and the value of the step that the rule shows beside its own value.
    #[serde(skip)]
    pub(crate) beside: Option<(String, f64)>,
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct SymbolTrace {
    pub symbol: String,
    pub source: String,
    pub value: String,
}

/// One line of the working.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct StepTrace {
    /// Its name in the pack.
    pub name: String,
    /// What it is, in words.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// As the pack writes it.
    pub formula: String,
    /// The formula with the numbers put in.
    pub numbers: String,
    /// The result, in `unit`.
    pub value: f64,
    /// Nothing for a plain number.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    /// The conditions of the table row or case that was used.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<String>,
    /// Where the regulation says it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cite: Option<String>,
    /// Why it could not be checked against a source.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unverified: Option<String>,
    #[serde(skip)]
    pub(crate) slot: usize,
    /// Among all the rows of the pack.
    #[serde(skip)]
    pub(crate) row_index: usize,
    #[serde(skip)]
    pub(crate) term_with_numbers: Term,
    /// The formula without the alternatives that were not given.
    #[serde(skip)]
    pub(crate) term: Term,
}

/// What one radio or pair brings to a group rule.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct TermTrace {
    /// The radio or the pair.
    pub of: String,
    /// The term's name in the pack.
    pub name: String,
    /// Its value, in `unit`.
    pub value: f64,
    /// Nothing for a plain number.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    /// The radio's worst mode for this term.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transmitter: Option<String>,
    /// The worst point of that mode's range, with its unit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at: Option<String>,
    /// The working.
    pub steps: Vec<StepTrace>,
    /// The worst mode's place in the device, and the point of its range. Nothing for a pair.
    #[serde(skip)]
    pub(crate) mode: Option<(usize, f64)>,
}

pub(super) fn name_of_group(radios: &[String]) -> String {
    const MOST_NAMED: usize = 6;
    match radios.len() {
        count if count > MOST_NAMED => {
            format!("{} + {} more", radios[..MOST_NAMED - 1].join(" + "), count + 1 - MOST_NAMED)
        }
        _ => radios.join(" + "),
    }
}
