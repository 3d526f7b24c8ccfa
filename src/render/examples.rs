//! What running a pack's examples found.

use super::figures;
use super::terminal::{BAD, BOLD, DIM, GOOD, Screen, Span};
use crate::analysis::examples::{Mutation, TestReport};
use crate::assess::Mismatch;
use crate::base::text::{counted, shortened};

pub(crate) fn test_report(screen: &mut Screen, report: &TestReport) {
    screen.heading(figures::stamp(&report.pack));
    failures(screen, report);
    let examples = counted(report.examples, "example");
    match report.failures.len() {
        0 => screen.line([Span::new(format!("  {examples}, none fails"), GOOD)]),
        count => {
            screen.blank();
            screen.line([Span::new(format!("  {examples}, {}", counted(count, "failure")), BAD)]);
        }
    }
    if report.accepted > 0 {
        screen
            .line([format!("  {} accepted from the changed rules", counted(report.accepted, "expected value")).into()]);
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

pub(crate) fn failures(screen: &mut Screen, report: &TestReport) {
    report.errors.iter().for_each(|problem| screen.problem("failed", BAD, problem));
    if !report.mismatches.is_empty() {
        screen.blank();
        mismatches(screen, &report.mismatches);
    }
}

/// Old value beside new, numbered from 1, under the inputs of each example.
pub(crate) fn mismatches(screen: &mut Screen, mismatches: &[Mismatch]) {
    let row = |(it, number): (&Mismatch, usize)| {
        let values = [it.key.clone(), shortened(&it.expected, 40)].map(Span::from);
        [number.to_string().into()]
            .into_iter()
            .chain(values)
            .chain([Span::new(shortened(&it.found, 40), BOLD)])
            .collect()
    };
    // The table is laid out whole, so that its columns line up across the examples.
    let mut table = Screen::default();
    table.table(4, &[">No.", "Result", "Old value", "New value"], mismatches.iter().zip(1..).map(row).collect());
    let mut lines = table.into_lines().into_iter();
    screen.append(lines.next());
    for example in mismatches.chunk_by(|a, b| (&a.of, &a.with) == (&b.of, &b.with)) {
        let Mismatch { of, with, place, .. } = &example[0];
        screen.line([format!("  {of}: {with}").into(), Span::new(format!("  ({place})"), DIM)]);
        screen.append(lines.by_ref().take(example.len()));
    }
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
