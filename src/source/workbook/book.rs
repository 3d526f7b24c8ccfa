//! The sheets of a workbook, as the reader of a format finds them.

use super::limits::{Budget, Failure};
use super::sheet::Sheet;
use super::store::Store;

/// The memory of a sheet with no cells.
const TAB_BYTES: u64 = 4096;

pub(super) struct Book {
    pub tabs: Vec<Tab>,
    pub store: Store,
    wanted: Option<String>,
}

pub(super) struct Tab {
    pub name: String,
    pub is_hidden: bool,
    /// Or why it cannot be read.
    pub sheet: Result<Sheet, String>,
}

pub(super) fn is_named(name: &str, wanted: &str) -> bool {
    name.trim().to_lowercase() == wanted.trim().to_lowercase()
}

pub(super) fn is_numbered(index: usize, wanted: &str) -> bool {
    wanted.parse() == Ok(index + 1)
}

impl Book {
    pub fn new(file_bytes: usize, wanted: Option<&str>) -> Self {
        Self { tabs: Vec::new(), store: Store::new(Budget::cells(file_bytes)), wanted: wanted.map(str::to_owned) }
    }

    /// Whether the cells of the next sheet may be needed.
    pub fn wants(&self, name: &str) -> bool {
        self.wanted.as_ref().is_none_or(|wanted| is_named(name, wanted) || is_numbered(self.tabs.len(), wanted))
    }

    pub fn add(&mut self, name: String, is_hidden: bool, sheet: Result<Sheet, Failure>) -> Result<(), Failure> {
        self.store.budget.spend(TAB_BYTES + name.len() as u64)?;
        let sheet = match sheet.and_then(|sheet| sheet.finished(&mut self.store)) {
            Ok(sheet) => Ok(sheet),
            Err(Failure::Damaged(cause)) => Err(cause),
            Err(refusal) => return Err(refusal),
        };
        self.tabs.push(Tab { name, is_hidden, sheet });
        Ok(())
    }
}
