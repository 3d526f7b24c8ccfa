//! One cell, whose value is in its attributes and whose text is in its paragraphs.

use super::number;
use super::text::Paragraphs;
use crate::source::rich::Font;
use crate::source::workbook::limits::Failure;
use crate::source::workbook::package::Tag;
use crate::source::workbook::sheet::Area;
use crate::source::workbook::store::{Cell, Store, Style};

pub(super) struct OpenCell {
    /// Where the cell is repeated.
    pub area: Area,
    pub font: Font,
    pub text: Paragraphs,
    kind: String,
    value: Option<f64>,
    /// The value of a string or of a truth value.
    word: String,
    has_formula: bool,
    is_error: bool,
}

impl OpenCell {
    pub fn new(tag: &Tag<'_>, area: Area, font: Font) -> Self {
        let kind = tag.text("value-type");
        Self {
            area,
            font,
            text: Paragraphs::default(),
            value: tag.number("value").filter(|value: &f64| value.is_finite()),
            word: tag.text(if kind == "boolean" { "boolean-value" } else { "string-value" }),
            has_formula: tag.get("formula").is_some(),
            is_error: tag.is("calcext:value-type", &["error"]),
            kind,
        }
    }

    pub fn close(&mut self, plain: &Style, store: &mut Store) -> Result<Cell, Failure> {
        let (text, font) = (self.text.runs.text(), self.font);
        let shows_error = text.starts_with("Err:") || text.starts_with('#') && !text.starts_with("##");
        if self.is_error || self.has_formula && shows_error {
            return store.error(&text, font);
        }
        // A spreadsheet writes the text of each result that it has calculated.
        let is_placeholder =
            self.kind.is_empty() || self.kind == "float" && self.value.is_none_or(|value| value == 0.0);
        if self.has_formula && !self.text.has_paragraph && is_placeholder {
            return store.never_calculated(font);
        }
        match (self.kind.as_str(), self.value) {
            ("date" | "time", _) => store.date(font),
            ("boolean", _) => store.boolean(self.word == "true", font),
            (kind @ ("float" | "percentage" | "currency"), Some(value)) => {
                store.shown(&number::shown(value, kind == "percentage", &text), font)
            }
            _ => {
                if text.is_empty() {
                    self.text.runs.push(&self.word, None)?;
                }
                store.runs(&self.text.runs.all, &Style { font, ..plain.clone() })
            }
        }
    }
}
