//! Results as people read them.

pub(crate) mod batch;
pub(crate) mod check;
pub(crate) mod compare;
pub(crate) mod diff;
pub(crate) mod document;
pub(crate) mod examples;
mod figures;
pub(crate) mod grid;
pub(crate) mod manual;
pub(crate) mod plot;
mod rule_parts;
pub(crate) mod solve;
pub(crate) mod terminal;
pub(crate) mod thresholds;
pub(crate) mod working;
