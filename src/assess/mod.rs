//! Applies a pack to a device: its rules to each transmitter, then its group rules to the radios that transmit together.

mod bulk;
mod decide;
mod doubts;
mod examples;
mod explain;
mod group;
mod pack_warnings;
mod result;
mod safe_distances;
mod sweep;
#[cfg(test)]
mod tests;
mod trace;
mod transmitter;
mod weigh;
mod whole;

pub use decide::Status;
pub(crate) use decide::{Decision, Outcome};
pub(crate) use doubts::Settled;
pub(crate) use examples::{Acceptance, Case, Examiner, Mismatch, Observed};
pub(crate) use explain::{UNVERIFIED, unverified_warnings};
pub use result::{
    Assessment, Check, DoubtResult, GroupResult, PackStamp, ReadingResult, StepTrace, TermTrace, TransmitterResult,
};
pub(crate) use transmitter::{Evaluator, Peak, Survey};
pub(crate) use weigh::{MOST_DOUBTS, Severity, decides, weigh};
