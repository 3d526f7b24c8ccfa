//! One device under several packs, side by side.

use super::check::{columns, next_steps, remarks, title};
use super::figures::{self, NO_FIGURE};
use super::terminal::{BOLD, DIM, DOUBTFUL, Screen, Span};
use crate::analysis::compare::{Comparison, differ};
use crate::assess::Check;
use crate::device::{Device, Warning};
use crate::pack::Verdict;

pub(crate) fn table(screen: &mut Screen, device: &Device, comparison: &Comparison, labels: &[String]) {
    let results = &comparison.results;
    title(screen, device);
    for (label, result) in labels.iter().zip(results) {
        screen.line([Span::new(format!("{label}: "), DIM), figures::stamp(&result.pack).into()]);
    }
    screen.blank();
    let transmitters = results[0].transmitters.iter().enumerate().map(|(index, first)| {
        let each = results.iter().map(|result| &result.transmitters[index]);
        row(&first.name, each.map(|one| (one.verdict, one.shown.map(|shown| &one.checks[shown]))).collect())
    });
    let groups = results[0].simultaneous.iter().enumerate().map(|(index, first)| {
        let each = results.iter().map(|result| &result.simultaneous[index]);
        row(&first.name(), each.map(|one| (one.verdict, one.shown.map(|shown| &one.checks[shown]))).collect())
    });
    let per_pack = labels.iter().flat_map(|label| [label.as_str(), "Rule", ">Margin"]);
    let headings: Vec<_> = ["Transmitter"].into_iter().chain(per_pack).chain([""]).collect();
    screen.table(0, &headings, transmitters.chain(groups).collect());

    columns(screen, &device.columns);
    let (mut warnings, mut steps) = (Vec::new(), Vec::new());
    for (label, result) in labels.iter().zip(results) {
        let under = |subject: Option<String>| Some(subject.map_or(label.clone(), |name| format!("{name} ({label})")));
        let warning = |warning: &Warning| (under(warning.subject.clone()), warning.to_string());
        warnings.extend(result.warnings.iter().map(warning));
        steps.extend(next_steps(result).into_iter().map(|(subject, text)| (under(subject), text)));
    }
    remarks(screen, "Warnings", warnings);
    remarks(screen, "Next steps", steps);
    screen.blank();
    for (label, result) in labels.iter().zip(results) {
        screen.line([Span::new(format!("Verdict under {label}: "), BOLD), Span::verdict(result.verdict)]);
    }
}

fn row(name: &str, each: Vec<(Verdict, Option<&Check>)>) -> Vec<Span> {
    let cells = each.iter().flat_map(|&(verdict, check)| {
        let margin = check.map_or(NO_FIGURE.to_owned(), figures::margin);
        [Span::verdict(verdict), check.map_or(NO_FIGURE, |check| &check.rule).into(), margin.into()]
    });
    let mark = if differ(each.iter().map(|&(verdict, _)| verdict)) { "← changes" } else { "" };
    [name.into()].into_iter().chain(cells).chain([Span::new(mark, DOUBTFUL)]).collect()
}
