//! The working of one result, under every rule.

use super::results::{FIGURE_HEADINGS, figures, outcome};
use super::{digits, together, working};
use crate::assess::{Check, StepTrace};
use crate::render::document::{Document, Line};
use crate::render::rule_parts::condition;

/// The rule that is `shown` in a summary comes first.
pub(crate) fn explanation(steps: &[StepTrace], checks: &[Check], shown: Option<usize>) -> Document {
    let mut document = Document::default();
    let mut tested: Vec<_> = checks.iter().enumerate().filter(|(_, check)| check.status.is_tested()).collect();
    tested.sort_by_key(|&(index, _)| Some(index) != shown);
    for (_, check) in tested {
        document.heading(2, check.title.as_str());
        document.paragraph(check.cite.clone().unwrap_or_default());
        let row = [condition(&check.test)].into_iter().chain(figures(check)).chain([outcome(check)]);
        document.table(&[&["Test"][..], &FIGURE_HEADINGS, &["Outcome"]].concat(), vec![row.collect()]);
        document.paragraph(working::symbols(check));
        together::terms(&mut document, check);
        working::table(&mut document, &check.steps, digits([check]));
        document.list("Unverified:", check.unverified.iter().map(Line::from));
    }
    if !steps.is_empty() {
        document.heading(2, "Derivation of the power");
        working::table(&mut document, &working::without_aliases(steps), digits(checks));
    }
    let untested = checks.iter().filter_map(|check| {
        Some(vec![Line::from(&check.title).with_asides(check.cite.clone()), check.reason.as_ref()?.into()])
    });
    document.table(&["Rule that was not tested", "Reason"], untested.collect());
    document
}
