//! Questions about packs and devices that take many assessments to answer.

mod axis;
#[cfg(feature = "cli")]
pub(crate) mod chart;
pub(crate) mod compare;
#[cfg(feature = "cli")]
pub(crate) mod diff;
#[cfg(feature = "cli")]
pub(crate) mod examples;
#[cfg(feature = "cli")]
pub(crate) mod grid;
#[cfg(feature = "cli")]
pub(crate) mod history;
#[cfg(feature = "cli")]
pub(crate) mod lint;
#[cfg(feature = "cli")]
pub(crate) mod separation;
pub(crate) mod solve;
