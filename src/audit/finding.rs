//! What an audit says about one claim.

use serde::Serialize;

use crate::assess::StepTrace;
use crate::device::{Claimed, Spot};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Status {
    Agrees,
    Convention,
    #[default]
    Differs,
}

/// The claim that a finding is about.
#[derive(Default, Clone, Serialize)]
pub(crate) struct Subject {
    pub file: String,
    pub transmitter: String,
    /// The worst point of its range, with its unit.
    pub at: Option<String>,
    pub field: String,
    /// As it is printed.
    pub claimed: String,
    pub page: Option<u32>,
    #[serde(skip)]
    pub spot: Option<Spot>,
}

#[derive(Default, Serialize)]
pub(crate) struct Finding {
    #[serde(flatten)]
    pub subject: Subject,
    /// A number in the claim's unit, or a word. Null if the rules give no such figure.
    pub recomputed: serde_json::Value,
    pub unit: Option<String>,
    pub status: Status,
    /// Only ever one that reproduces the claim.
    pub cause: Option<String>,
    /// For a claim that differs: whether the right value gives another verdict than the claimed one does.
    pub verdict_changes: Option<bool>,
    pub note: Option<String>,
    /// The tier or the pack that its heading names, where that is not the report's.
    pub under: Option<String>,
    /// `recomputed`, with enough digits to hold against the claim.
    #[serde(skip)]
    pub shown: String,
    /// The working that leads to it.
    #[serde(skip)]
    pub steps: Vec<StepTrace>,
}

#[derive(Serialize)]
pub(crate) struct Unchecked {
    #[serde(flatten)]
    pub subject: Subject,
    pub reason: String,
}

/// A finding, or the reason why there is none.
pub(super) struct Outcome {
    pub subject: Subject,
    pub result: Result<Finding, String>,
}

impl Outcome {
    pub fn new(claimed: &Claimed, result: Result<Finding, String>) -> Self {
        let first_key = || claimed.entry.key.text().split('|').next().unwrap_or_default().to_owned();
        let field = result.as_ref().ok().map(|it| it.subject.field.clone()).filter(|it| !it.is_empty());
        let text = claimed.entry.value.text().trim().to_owned();
        let subject =
            Subject { field: field.unwrap_or_else(first_key), claimed: text, spot: claimed.spot, ..Subject::default() };
        Self { subject, result }
    }
}

impl Finding {
    pub(super) fn of(field: &str) -> Self {
        Self { subject: Subject { field: field.to_owned(), ..Subject::default() }, ..Self::default() }
    }
}
