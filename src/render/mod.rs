//! Results as people read them.

pub(crate) mod check;
mod figures;
pub(crate) mod terminal;
pub(crate) mod working;
