//! The summary of a batch.

use super::check::{columns, warnings};
use super::figures;
use super::terminal::{BAD, BOLD, DIM, Screen, Span};
use crate::base::text::{counted, listed};
use crate::batch::{Screening, Tally};
use crate::pack::Verdict;

pub(crate) fn summary(screen: &mut Screen, screenings: &[Screening<'_>], tally: &Tally) {
    for Screening { pack, label, .. } in screenings {
        screen.line([Span::new(format!("{label}: "), DIM), figures::stamp(&(*pack).into()).into()]);
    }
    columns(screen, &tally.columns);
    warnings(screen, &tally.warnings);
    tally.problems.iter().for_each(|problem| screen.problem("error", BAD, problem));
    screen.blank();
    let row = |verdict: &Verdict| {
        let counts = tally.verdicts.iter().map(|counts| counts[*verdict as usize].to_string().into());
        [Span::verdict(*verdict)].into_iter().chain(counts).collect()
    };
    let found =
        Verdict::ALL.iter().filter(|&&verdict| tally.verdicts.iter().any(|counts| counts[verdict as usize] > 0));
    let headings = ["Verdict".to_owned()].into_iter().chain(screenings.iter().map(|it| format!(">{}", it.label)));
    screen.table(0, &headings.collect::<Vec<_>>(), found.map(row).collect());
    screen.blank();
    let mut totals = format!("{}, {}", counted(tally.rows as usize, "row"), counted(tally.errors as usize, "error"));
    if let [first, later @ ..] = screenings
        && !later.is_empty()
    {
        let later = listed(later.iter().map(|it| &it.label), "or");
        totals += &format!(
            ". Changed: {}. Passing under {} and not under {later}: {}",
            tally.changed, first.label, tally.lost
        );
    }
    if tally.has_unread_rows {
        totals += ". A part of the file was not assessed";
    }
    screen.line([Span::new(totals + ".", BOLD)]);
}
