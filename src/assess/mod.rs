//! Applies a pack to a device: its rules to each transmitter, then its group rules to the radios that transmit together.

mod bulk;
mod decide;
mod explain;
mod group;
mod result;
mod sweep;
#[cfg(test)]
mod tests;
mod trace;
mod transmitter;
mod whole;

pub(crate) use decide::{Decision, Outcome, Status};
pub(crate) use explain::UNVERIFIED;
pub use result::Assessment;
pub(crate) use result::{Check, GroupResult, PackStamp, StepTrace, TransmitterResult};
pub(crate) use transmitter::{Evaluator, Peak, Survey};
