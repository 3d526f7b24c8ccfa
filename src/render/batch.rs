//! The summary of a batch.

use super::check::{columns, warnings};
use super::figures;
use super::terminal::{BAD, BOLD, DIM, Screen, Span};
use crate::base::text::{counted, listed};
use crate::batch::{Plan, Tally};
use crate::pack::Verdict;

pub(crate) fn summary(screen: &mut Screen, plans: &[Plan<'_>], tally: &Tally) {
    for plan in plans {
        screen.line([Span::new(format!("{}: ", plan.label), DIM), figures::stamp(&plan.layout.pack.into()).into()]);
    }
    columns(screen, &plans[0].layout.notes());
    let all = plans.iter().flat_map(|plan| &plan.layout.warnings).chain(&tally.warnings);
    warnings(screen, &all.cloned().collect::<Vec<_>>());
    tally.problems.iter().for_each(|problem| screen.problem("error", BAD, problem));
    screen.blank();
    let row = |verdict: &Verdict| {
        let counts = tally.verdicts.iter().map(|counts| counts[*verdict as usize].to_string().into());
        [Span::verdict(*verdict)].into_iter().chain(counts).collect()
    };
    let found =
        Verdict::ALL.iter().filter(|&&verdict| tally.verdicts.iter().any(|counts| counts[verdict as usize] > 0));
    let headings = ["Verdict".to_owned()].into_iter().chain(plans.iter().map(|plan| format!(">{}", plan.label)));
    screen.table(0, &headings.collect::<Vec<_>>(), found.map(row).collect());
    screen.blank();
    let mut totals = format!("{}, {}", counted(tally.rows as usize, "row"), counted(tally.errors as usize, "error"));
    if let [first, later @ ..] = plans
        && !later.is_empty()
    {
        let later = listed(later.iter().map(|plan| &plan.label), "or");
        totals += &format!(
            ". Changed: {}. Passing under {} and not under {later}: {}",
            tally.changed, first.label, tally.lost
        );
    }
    screen.line([Span::new(totals + ".", BOLD)]);
}
