//! Results as people read them.

pub(crate) mod check;
pub(crate) mod examples;
mod figures;
pub(crate) mod terminal;
pub(crate) mod working;
