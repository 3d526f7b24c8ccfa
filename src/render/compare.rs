//! One device under several packs, side by side.

use super::check::{columns, next_steps, questions_under, remarks, title};
use super::figures::{self, NO_FIGURE};
use super::terminal::{BOLD, DIM, DOUBTFUL, Screen, Span};
use crate::analysis::compare::{Comparison, Line};
use crate::assess::Assessment;
use crate::device::{Device, Warning};

pub(crate) fn table(screen: &mut Screen, device: &Device, comparison: &Comparison, labels: &[String]) {
    let results = &comparison.results;
    title(screen, device);
    for (label, result) in labels.iter().zip(results) {
        screen.line([Span::new(format!("{label}: "), DIM), figures::stamp(&result.pack).into()]);
    }
    screen.blank();
    let per_pack = labels.iter().flat_map(|label| [label.as_str(), "Rule", ">Margin"]);
    let headings: Vec<_> = ["Transmitter"].into_iter().chain(per_pack).chain([""]).collect();
    screen.table(0, &headings, comparison.lines.iter().map(|line| row(line, results)).collect());

    columns(screen, &device.columns);
    let (mut warnings, mut steps) = (Vec::new(), Vec::new());
    for (label, result) in labels.iter().zip(results) {
        let under = |subject: Option<String>| Some(subject.map_or(label.clone(), |name| format!("{name} ({label})")));
        let warning = |warning: &Warning| (under(warning.subject.clone()), warning.to_string());
        warnings.extend(result.remarks().map(warning));
        steps.extend(next_steps(result).into_iter().map(|(subject, text)| (under(subject), text)));
    }
    remarks(screen, "Warnings", warnings);
    remarks(screen, "Next steps", steps);
    for (label, result) in labels.iter().zip(results) {
        questions_under(screen, &format!("Questions that decide the verdict under {label}"), &result.doubts);
    }
    screen.blank();
    for (label, result) in labels.iter().zip(results) {
        screen.line([Span::new(format!("Verdict under {label}: "), BOLD), Span::verdict(result.verdict)]);
    }
}

fn row(line: &Line, results: &[Assessment]) -> Vec<Span> {
    let cells = line.outcomes(results).into_iter().flat_map(|outcome| {
        let check = outcome.and_then(|(_, check)| check);
        let margin = check.map_or(NO_FIGURE.to_owned(), figures::margin);
        let verdict = outcome.map_or(NO_FIGURE.into(), |(verdict, _)| Span::verdict(verdict));
        [verdict, check.map_or(NO_FIGURE.to_owned(), figures::rule_name).into(), margin.into()]
    });
    let mark = if line.changes(results) { "← changes" } else { "" };
    [line.name.as_str().into()].into_iter().chain(cells).chain([Span::new(mark, DOUBTFUL)]).collect()
}
