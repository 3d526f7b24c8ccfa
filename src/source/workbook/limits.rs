//! How far a workbook may expand, and why one is not read.
//!
//! The limits grow with the file's size. So a real workbook of many rows opens, and a small one cannot take much.

use std::fmt::Display;

use crate::base::error::Problem;
use crate::source::kind;

pub(super) const MOST_COLUMNS: u32 = 256;
const MIB: u64 = 1 << 20;

pub(in crate::source) enum Failure {
    /// The other sheets may still be read.
    Damaged(String),
    /// Nothing of the workbook is read.
    Refused(Problem),
    /// Nor is it past this limit.
    TooLarge(String),
}

impl Failure {
    pub fn damaged(cause: impl Display) -> Self {
        Self::Damaged(cause.to_string())
    }

    pub fn too_large(limit: impl Display) -> Self {
        Self::TooLarge(limit.to_string())
    }

    pub fn protected() -> Self {
        let cause = "the file is protected by a password";
        Self::Refused(Problem::new(cause, "save it again with no password"))
    }

    pub fn other_format(what: &str, better: &str) -> Self {
        Self::Refused(kind::other_format(what, better))
    }
}

impl From<Failure> for Problem {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Damaged(cause) => {
                let mend = "save it again as xlsx or CSV, with no password";
                Self::new(format!("cannot read this as a workbook: {cause}"), mend)
            }
            Failure::TooLarge(limit) => {
                Self::new(format!("the workbook has more than {limit}"), "save the table alone, as CSV")
            }
            Failure::Refused(problem) => problem,
        }
    }
}

/// Bytes that are counted before they are used.
pub(super) struct Budget {
    limit: u64,
    spent: u64,
    of_what: &'static str,
}

impl Budget {
    pub fn unpacked(file_bytes: usize) -> Self {
        Self { limit: (16 * MIB + 200 * file_bytes as u64).min(512 * MIB), spent: 0, of_what: "unpacked" }
    }

    pub fn cells(file_bytes: usize) -> Self {
        Self { limit: (48 * MIB + 100 * file_bytes as u64).min(1024 * MIB), spent: 0, of_what: "of cells" }
    }

    pub fn left(&self) -> u64 {
        self.limit.saturating_sub(self.spent)
    }

    pub fn spend(&mut self, bytes: u64) -> Result<(), Failure> {
        self.spent = self.spent.saturating_add(bytes);
        if self.spent > self.limit {
            let limit = format!("{} MiB {}, the limit for a file of its size", self.limit / MIB, self.of_what);
            return Err(Failure::too_large(limit));
        }
        Ok(())
    }
}
