//! Turns bytes into one document model of grids and paragraphs. What their words mean is not known here.

mod flow;
mod kind;
mod model;
mod open;
mod pdf;
mod rich;
mod symbols;
#[cfg(test)]
pub(crate) mod testing;
mod text;
mod workbook;

pub(crate) use self::model::{Block, Detail, Fault, Grid, Part, Row, Unread, letters};
pub(crate) use self::open::{Opened, Options, open};
pub(crate) use self::pdf::{Area, Pages};
pub(crate) use self::text::Rest;
