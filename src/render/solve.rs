//! The bounds that `solve` found.

use super::check::{columns, remarks, title, warnings};
use super::figures::{self, NO_FIGURE};
use super::terminal::{BAD, BOLD, DIM, GOOD, Screen, Span};
use crate::analysis::solve::{ANSWER_DIGITS, Answer, Solution};
use crate::base::number::{self, DIGITS};
use crate::device::Device;

pub(crate) fn table(screen: &mut Screen, device: &Device, solution: &Solution) {
    title(screen, device);
    screen.line([Span::new("Rules: ", DIM), figures::stamp(&solution.pack).into()]);
    screen.blank();
    let row = |answer: &Answer| {
        let style = if answer.unbounded {
            GOOD
        } else if answer.bound.is_some() {
            BOLD
        } else {
            BAD
        };
        let now = answer.now.map_or(NO_FIGURE.to_owned(), |now| solution.unit.label(&number::brief(now, DIGITS)));
        let group = answer.group.as_ref().map(|radios| format!(" for {}", radios.join(" + "))).unwrap_or_default();
        let rule = answer.rule.as_ref().map_or(NO_FIGURE.to_owned(), |rule| format!("{rule}{group}"));
        vec![answer.name.as_str().into(), now.into(), Span::new(bound(solution, answer), style), rule.into()]
    };
    let heading = format!(">{} {}", if solution.is_highest { "Highest" } else { "Least" }, solution.input);
    screen.table(0, &["Transmitter", ">Now", &heading, "Bound by"], solution.transmitters.iter().map(row).collect());
    columns(screen, &device.columns);
    warnings(screen, &solution.warnings);
    let notes =
        solution.transmitters.iter().filter_map(|answer| Some((Some(answer.name.clone()), answer.message.clone()?)));
    remarks(screen, "Notes", notes.collect());
}

/// With a power in dBm too, cut to the safe side like the bound itself.
pub(crate) fn bound(solution: &Solution, answer: &Answer) -> String {
    let Some(bound) = answer.bound else { return if answer.unbounded { "any" } else { "none passes" }.to_owned() };
    let text = solution.unit.label(&number::padded(bound, ANSWER_DIGITS));
    if solution.unit.symbol != "mW" || !solution.is_highest {
        return text;
    }
    format!("{text} ({:.3} dBm)", (1e4 * bound.log10() + 1e-10).floor() / 1e3 + 0.0)
}
