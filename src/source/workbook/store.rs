//! The text of a workbook's cells, kept once however many cells show it.

use std::rc::Rc;

use super::limits::{Budget, Failure};
use super::number_format::{NumberFormat, Shown};
use crate::source::model::{Detail, Fault};
use crate::source::rich::{self, Font, Run};

/// The memory of a run or a style, beside its text.
pub(super) const ITEM_BYTES: u64 = 96;

pub(super) struct Store {
    text: String,
    pub budget: Budget,
}

/// A piece of the store's text.
#[derive(Clone, Copy, Default)]
pub(super) struct Text {
    start: u32,
    pub len: u32,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Cell {
    pub text: Text,
    pub stored: Text,
    pub is_struck: bool,
    pub fault: Option<Fault>,
}

#[derive(Clone, Default)]
pub(super) struct Style {
    pub format: Rc<NumberFormat>,
    pub font: Font,
}

/// A string that many cells may show. What runs show depends on each cell's font.
pub(super) enum Shared {
    Plain(Text),
    Rich(Vec<Run>),
}

impl Cell {
    pub fn has_detail(&self) -> bool {
        self.stored.len > 0 || self.is_struck || self.fault.is_some()
    }
}

impl Store {
    pub fn new(budget: Budget) -> Self {
        Self { text: String::new(), budget }
    }

    pub fn get(&self, text: Text) -> &str {
        &self.text[text.start as usize..][..text.len as usize]
    }

    pub fn detail(&self, cell: &Cell) -> Detail {
        let stored = (cell.stored.len > 0).then(|| self.get(cell.stored).to_owned());
        Detail { stored, span: None, is_struck: cell.is_struck, fault: cell.fault }
    }

    /// The budget keeps the offsets within 32 bits.
    fn keep(&mut self, text: &str) -> Result<Text, Failure> {
        self.budget.spend(text.len() as u64)?;
        let (start, text) = (self.text.len() as u32, text.trim());
        self.text.push_str(text);
        Ok(Text { start, len: text.len() as u32 })
    }

    pub fn format(&mut self, code: &str) -> Result<Rc<NumberFormat>, Failure> {
        self.budget.spend(4 * ITEM_BYTES + 16 * code.len() as u64)?;
        Ok(Rc::new(if code == "General" { NumberFormat::default() } else { NumberFormat::new(code) }))
    }

    pub fn share(&mut self, runs: &[Run]) -> Result<Shared, Failure> {
        self.budget.spend(2 * size_of::<Shared>() as u64)?;
        match runs {
            [Run { text, font: None }] => self.keep(text).map(Shared::Plain),
            runs => {
                self.budget.spend(runs.iter().map(|run| ITEM_BYTES + run.text.len() as u64).sum())?;
                Ok(Shared::Rich(runs.to_vec()))
            }
        }
    }

    pub fn shown(&mut self, shown: &Shown, font: Font) -> Result<Cell, Failure> {
        let (text, stored) = (self.keep(&shown.text)?, self.keep(shown.stored.as_deref().unwrap_or_default())?);
        Ok(Cell { text, stored, is_struck: font.is_struck, fault: None })
    }

    pub fn number(&mut self, value: f64, style: &Style) -> Result<Cell, Failure> {
        match style.format.show(value) {
            _ if !value.is_finite() => self.fault(Fault::Error, "#NUM!", style.font),
            Some(shown) => self.shown(&shown, style.font),
            None => self.date(style.font),
        }
    }

    pub fn boolean(&mut self, value: bool, font: Font) -> Result<Cell, Failure> {
        self.shown(&Shown { text: if value { "TRUE" } else { "FALSE" }.to_owned(), stored: None }, font)
    }

    pub fn runs(&mut self, runs: &[Run], style: &Style) -> Result<Cell, Failure> {
        // Runs that leave no text still take time.
        self.budget.spend(runs.iter().skip(1).map(|run| 8 + run.text.len() as u64).sum::<u64>())?;
        // A cell that is all in a raised font is only small.
        let (text, is_struck) =
            rich::flatten(runs, Font { is_raised: style.font.is_raised && runs.len() > 1, ..style.font });
        let text = style.format.show_text(&text).unwrap_or(text);
        Ok(Cell { text: self.keep(&text)?, is_struck, ..Cell::default() })
    }

    pub fn shared(&mut self, string: Option<&Shared>, style: &Style) -> Result<Cell, Failure> {
        match string.ok_or_else(|| Failure::damaged("a cell's text is missing"))? {
            Shared::Plain(text) if style.font.symbols.is_some() => {
                self.runs(&[Run { text: self.get(*text).to_owned(), font: None }], style)
            }
            Shared::Plain(text) => {
                let text = style.format.show_text(self.get(*text)).map_or(Ok(*text), |text| self.keep(&text))?;
                Ok(Cell { text, is_struck: style.font.is_struck, ..Cell::default() })
            }
            Shared::Rich(runs) => self.runs(runs, style),
        }
    }

    /// A date's serial number must never be read as a value.
    pub fn date(&mut self, font: Font) -> Result<Cell, Failure> {
        self.fault(Fault::Date, "a date", font)
    }

    pub fn never_calculated(&mut self, font: Font) -> Result<Cell, Failure> {
        self.fault(Fault::NeverCalculated, "a formula that was never calculated", font)
    }

    pub fn error(&mut self, text: &str, font: Font) -> Result<Cell, Failure> {
        self.fault(Fault::Error, if text.trim().is_empty() { "an error" } else { text }, font)
    }

    fn fault(&mut self, fault: Fault, text: &str, font: Font) -> Result<Cell, Failure> {
        Ok(Cell { text: self.keep(text)?, is_struck: font.is_struck, fault: Some(fault), ..Cell::default() })
    }
}
