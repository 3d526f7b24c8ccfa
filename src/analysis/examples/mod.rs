//! What a pack's examples show, and what they leave untested.

mod mutants;
mod mutation;
mod probe;

use std::collections::HashSet;

use serde::Serialize;

pub(crate) use self::mutation::Mutation;
use crate::assess::{Case, Examiner, Mismatch, PackStamp};
use crate::base::error::{Place, Problem};
use crate::pack::{Pack, Step};

#[derive(Serialize)]
pub(crate) struct TestReport {
    pub pack: PackStamp,
    pub examples: usize,
    pub failures: Vec<Problem>,
    /// The failures in which an example runs, and gives another value than it expects.
    pub mismatches: Vec<Mismatch>,
    /// The other failures.
    #[serde(skip)]
    pub errors: Vec<Problem>,
    /// How many expected values were accepted from a changed rule.
    pub accepted: usize,
    pub unreached: Vec<Unreached>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mutation: Option<Mutation>,
}

#[derive(Serialize)]
pub(crate) struct Unreached {
    #[serde(flatten)]
    pub place: Place,
    pub what: String,
}

impl TestReport {
    /// Mutation is left out while an example fails, since that example would seem to notice every change.
    pub fn of(pack: &Pack, mutate: bool) -> Self {
        let (cases, examiner) = (Case::all(pack), Examiner::new(pack));
        let (mut errors, mut mismatches) = (pack.stray_examples.clone(), Vec::new());
        let (mut rows, mut rules) = (HashSet::new(), HashSet::new());
        for case in &cases {
            match examiner.compare(case) {
                Ok((observed, own)) if own.is_empty() => {
                    rules.extend(observed.status.filter(|status| status.is_tested()).and(case.subject));
                    rows.extend(observed.rows);
                }
                Ok((_, own)) => mismatches.extend(own),
                Err(error) => errors.extend(error.problems),
            }
        }
        let failures: Vec<_> = errors.iter().cloned().chain(mismatches.iter().map(Mismatch::problem)).collect();
        let waiting: Vec<_> = pack.rules_awaiting_table().collect();
        rows.extend(waiting.iter().flat_map(|block| &block.steps).flat_map(|&step| &pack.steps[step].rows));
        let all_rules = pack.blocks().enumerate().skip(pack.definitions.len());
        let mut unreached: Vec<_> = all_rules
            .filter(|(index, block)| !rules.contains(index) && waiting.iter().all(|it| it.id != block.id))
            .map(|(_, block)| Unreached { place: block.place.clone(), what: format!("the rule {}", block.id) })
            .collect();
        let is_reached = |step: &&Step| step.rows.is_empty() || step.rows.iter().any(|row| rows.contains(row));
        for step in pack.steps.iter().filter(|step| step.lookup.is_some() && !is_reached(step)) {
            unreached.push(Unreached { place: step.place.clone(), what: format!("the table of {}", step.name) });
        }
        for step in pack.steps.iter().filter(|step| step.lookup.is_none()) {
            for row in step.rows.iter().filter(|row| !rows.contains(row)).map(|&row| &pack.rows[row]) {
                let what = match row.conditions.last() {
                    Some(condition) => format!("the row `{}` of {}", condition.text, step.name),
                    None => format!("the step {}", step.name),
                };
                unreached.push(Unreached { place: row.formula.place.clone(), what });
            }
        }
        let mutation = (mutate && failures.is_empty()).then(|| Mutation::of(pack, &cases));
        let accepted = cases.iter().map(|case| case.accepted.len()).sum();
        Self { pack: pack.into(), examples: cases.len(), failures, mismatches, errors, accepted, unreached, mutation }
    }

    pub fn passes(&self) -> bool {
        self.failures.is_empty() && self.mutation.as_ref().is_none_or(|mutation| mutation.survivors.is_empty())
    }
}
