//! Turns bytes into one document model of grids and paragraphs. What their words mean is not known here.

mod kind;
mod model;
mod open;
mod rich;
#[cfg(test)]
mod testing;
mod text;
mod workbook;

pub(crate) use self::model::{Block, Detail, Fault, Grid, Part, Row, Unread, letters};
pub(crate) use self::open::{Opened, Options, open};
pub(crate) use self::text::Rest;
