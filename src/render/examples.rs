//! What running a pack's examples found.

use super::figures;
use super::terminal::{BAD, DIM, GOOD, Screen, Span};
use crate::analysis::examples::{Mutation, TestReport};
use crate::base::text::counted;

pub(crate) fn test_report(screen: &mut Screen, report: &TestReport) {
    screen.heading(figures::stamp(&report.pack));
    report.failures.iter().for_each(|problem| screen.problem("failed", BAD, problem));
    let examples = counted(report.examples, "example");
    match report.failures.len() {
        0 => screen.line([Span::new(format!("  {examples}, none fails"), GOOD)]),
        count => {
            screen.blank();
            screen.line([Span::new(format!("  {examples}, {}", counted(count, "failure")), BAD)]);
        }
    }
    if report.unreached.is_empty() {
        screen.line(["  Every rule and row is reached".into()]);
    } else {
        screen.line(["  No passing example reaches:".into()]);
    }
    for unreached in &report.unreached {
        screen.line([format!("    {}: {}", unreached.place, unreached.what).into()]);
    }
    report.mutation.iter().for_each(|result| mutation(screen, result));
}

fn mutation(screen: &mut Screen, mutation: &Mutation) {
    let Mutation { changes, refused, noticed, survivors, without_effect } = mutation;
    let counts = format!(
        "  {changes} changes: {noticed} noticed, {refused} refused at load, {} without effect, {} unnoticed",
        without_effect.len(),
        survivors.len()
    );
    screen.line([Span::new(counts, if survivors.is_empty() { GOOD } else { BAD })]);
    let lists = [
        ("No example notices these, and they can change a result:", survivors),
        (
            "No example notices these, and a search around the examples found no result that they change:",
            without_effect,
        ),
    ];
    for (heading, list) in lists.into_iter().filter(|(_, list)| !list.is_empty()) {
        screen.line([format!("  {heading}").into()]);
        for survivor in list {
            let change = format!("    {}: {} → {}", survivor.place, survivor.from, survivor.to);
            screen.line([change.into(), Span::new(format!("  in {}", survivor.formula), DIM)]);
            survivor.shown_by.iter().for_each(|hint| screen.line([format!("      To notice it: {hint}").into()]));
        }
    }
}
