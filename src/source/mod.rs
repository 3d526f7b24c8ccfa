//! Turns bytes into one document model of grids and paragraphs. What their words mean is not known here.

mod blocks;
mod body;
mod flow;
mod html;
mod kind;
mod model;
mod open;
mod pdf;
mod rich;
mod spans;
mod symbols;
#[cfg(test)]
pub(crate) mod testing;
mod text;
mod word;
mod workbook;

pub(crate) use self::model::{Block, Detail, Document, Fault, Grid, Omitted, Paragraph, Part, Row, Unread, letters};
pub(crate) use self::open::{Opened, Options, open};
pub(crate) use self::pdf::Pages;
pub(crate) use self::text::Rest;
