//! Turns bytes into one document model of grids and paragraphs. What their words mean is not known here.

mod kind;
mod model;
mod open;
mod rich;
#[cfg(test)]
mod testing;
mod text;
mod workbook;

#[allow(unused_imports)]
pub(crate) use self::{
    model::{Block, Detail, Document, Fault, Grid, Paragraph, Part, Row, Span, Unread, letters},
    open::{Opened, Options, open},
    text::Rest,
};
