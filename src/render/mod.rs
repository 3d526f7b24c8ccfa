//! Results as people read them.

pub(crate) mod account;
pub(crate) mod audit;
pub(crate) mod batch;
pub(crate) mod change_record;
pub(crate) mod check;
pub(crate) mod compare;
pub(crate) mod device_file;
pub(crate) mod diff;
pub(crate) mod document;
pub(crate) mod examples;
pub(crate) mod exhibit;
pub(crate) mod figures;
pub(crate) mod filing;
pub(crate) mod grid;
pub(crate) mod limit_plot;
pub(crate) mod manual;
pub(crate) mod plot;
pub(crate) mod review;
pub(crate) mod solve;
pub(crate) mod terminal;
pub(crate) mod thresholds;
mod typeset;
pub(crate) mod verification;
mod workbook;
pub(crate) mod working;
