//! The working behind an assessment: each formula, the numbers put in, the row used and the citation.

use super::figures;
use super::terminal::{BAD, BOLD, DIM, DOUBTFUL, GOOD, Screen, Span};
use crate::assess::{Assessment, Check, Status, StepTrace};
use crate::base::number;
use crate::expr::Term;

pub(crate) fn working(screen: &mut Screen, assessment: &Assessment) {
    for result in &assessment.transmitters {
        let at = result.at.as_ref().map(|at| format!(" at {at}")).unwrap_or_default();
        screen.heading(format!("{}{at}: {}", result.name, result.verdict));
        steps(screen, 2, &result.steps, None);
        result.checks.iter().for_each(|one| check(screen, one));
    }
    for group in &assessment.simultaneous {
        screen.heading(format!("{} together: {}", group.name(), group.verdict));
        group.checks.iter().for_each(|one| check(screen, one));
    }
    screen.blank();
}

fn check(screen: &mut Screen, check: &Check) {
    let style = match check.status {
        Status::Met => GOOD,
        Status::NotMet => BAD,
        Status::MissingInput => DOUBTFUL,
        Status::NotApplicable => DIM,
    };
    let status = Span::new(check.status.name(), style);
    screen.blank();
    screen.line([
        Span::new(format!("  {}: ", check.rule), BOLD),
        status,
        Span::new(format!("  {}", check.title), DIM),
        citation(&check.cite),
    ]);
    if let Some(reason) = &check.reason {
        return screen.paragraph(4, reason, true);
    }
    for given in &check.given {
        screen.line([format!("    {} = {} = {}", given.symbol, given.source, given.value).into()]);
    }
    for term in &check.terms {
        let mode: Vec<_> = term.transmitter.iter().chain(&term.at).map(String::as_str).collect();
        let value = figures::quantity(term.value, term.unit.as_deref(), number::brief);
        let mode = if mode.is_empty() { String::new() } else { format!("  from {}", mode.join(" at ")) };
        screen.line([format!("    {} of {} = {value}", term.name, term.of).into(), Span::new(mode, DIM)]);
        steps(screen, 6, &term.steps, check.cite.as_ref());
    }
    steps(screen, 4, &check.steps, check.cite.as_ref());
    let [value, limit] = figures::value_and_limit(check, number::brief);
    screen.line([format!("    test {}: {}", check.test, check.numbers.as_deref().unwrap_or_default()).into()]);
    screen.line([format!("    {value} against {limit}, margin {}", figures::margin(check)).into()]);
    check.unverified.iter().for_each(|reason| screen.paragraph(4, &format!("Unverified: {reason}"), true));
}

fn citation(cite: &Option<String>) -> Span {
    Span::new(cite.as_ref().map(|cite| format!("  [{cite}]")).unwrap_or_default(), DIM)
}

/// A citation is shown where it changes.
fn steps<'a>(screen: &mut Screen, indent: usize, steps: &'a [StepTrace], mut cited: Option<&'a String>) {
    for step in steps {
        let row = step.row.as_ref().map(|row| format!("  (row: {row})")).unwrap_or_default();
        let cite = step.cite.clone().filter(|cite| Some(cite) != cited);
        cited = step.cite.as_ref();
        screen.line([format!("{:indent$}{}", "", equation(step)).into(), Span::new(row, DIM), citation(&cite)]);
    }
}

/// `x = formula = numbers = value`, without the parts that would repeat one another.
fn equation(step: &StepTrace) -> String {
    let value = figures::quantity(step.value, step.unit.as_deref(), number::brief);
    match &step.term {
        Term::Number(_) => format!("{} = {value}", step.name),
        Term::Name(name) => format!("{} = {name} = {value}", step.name),
        term => format!("{} = {term} = {} = {value}", step.name, step.numbers),
    }
}

/// `Title: numbers = value`, for a reader who does not know the pack's names.
pub(super) fn in_words(step: &StepTrace) -> String {
    let (title, value) =
        (step.title.as_ref().unwrap_or(&step.name), figures::quantity(step.value, step.unit.as_deref(), number::brief));
    if matches!(step.term, Term::Number(_)) {
        format!("{title}: {value}")
    } else {
        format!("{title}: {} = {value}", step.numbers)
    }
}
