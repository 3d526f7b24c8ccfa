//! What a batch comes to.

use super::plan::Plan;
use crate::base::error::Problem;
use crate::device::{ColumnNote, Doubt, Warning};
use crate::pack::Verdict;

const MOST_PROBLEMS: usize = 20;
const MOST_WARNINGS: usize = 40;
const MOST_COLUMNS: usize = 300;

#[derive(Default)]
pub(crate) struct Tally {
    pub rows: u64,
    pub errors: u64,
    /// For each pack, the rows with each verdict.
    pub verdicts: Vec<[u64; Verdict::ALL.len()]>,
    pub changed: u64,
    /// Rows that pass under the first pack, and not under a later one.
    pub lost: u64,
    /// Some of the input was not assessed.
    pub has_unread_rows: bool,
    pub columns: Vec<ColumnNote>,
    /// The first few.
    pub problems: Vec<Problem>,
    pub warnings: Vec<Warning>,
}

impl Tally {
    pub fn passes(&self) -> bool {
        let has = |verdict: Verdict| self.verdicts.iter().any(|counts| counts[verdict as usize] > 0);
        !self.has_unread_rows && Verdict::ALL.iter().all(|&verdict| verdict.passes() || !has(verdict))
    }

    pub(super) fn add(&mut self, other: Self) {
        (self.rows, self.errors) = (self.rows + other.rows, self.errors + other.errors);
        (self.changed, self.lost) = (self.changed + other.changed, self.lost + other.lost);
        self.verdicts.resize(other.verdicts.len(), <_>::default());
        let counts = self.verdicts.iter_mut().flatten().zip(other.verdicts.iter().flatten());
        counts.for_each(|(count, more)| *count += more);
        self.problems.extend(other.problems.into_iter().take(MOST_PROBLEMS - self.problems.len()));
        other.warnings.into_iter().for_each(|warning| self.warn(warning));
    }

    pub(super) fn describe(&mut self, plans: &[Plan<'_>]) {
        for note in plans[0].layout.notes() {
            if self.columns.len() < MOST_COLUMNS && !self.columns.contains(&note) {
                self.columns.push(note);
            }
        }
        plans.iter().flat_map(|plan| &plan.layout.warnings).for_each(|warning| self.warn(warning.clone()));
    }

    pub(super) fn warn(&mut self, warning: Warning) {
        if self.warnings.len() < MOST_WARNINGS && !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    pub(super) fn refuse(&mut self, problem: Problem) {
        self.errors += 1;
        self.problems.extend(Some(problem).filter(|_| self.problems.len() < MOST_PROBLEMS));
    }

    pub(super) fn leave_open(&mut self, doubt: &Doubt) {
        self.has_unread_rows = true;
        self.warn(doubt.warning(None));
    }
}
