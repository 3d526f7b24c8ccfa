//! What was changed in a pack, and what follows from it, for a reviewer to sign.

use similar::{ChangeTag, TextDiff};

use super::document::{Document, Line, Part, Run};
use super::{diff, figures};
use crate::analysis::diff::Difference;
use crate::analysis::examples::TestReport;
use crate::base::error::Problem;
use crate::base::text::{counted, listed};
use crate::editing::Draft;
use crate::editing::releasing::Terms;
use crate::pack::Pack;

/// Each changed line of each file, with the line above and below it.
pub(crate) fn redline(document: &mut Document, draft: &Draft<'_>) {
    for (path, old, new) in draft.changed_files() {
        let difference = TextDiff::configure().timeout(std::time::Duration::from_secs(2)).diff_lines(old, new);
        let groups = difference.grouped_ops(1);
        let rows = groups.iter().flatten().flat_map(|operation| difference.iter_changes(operation)).map(|change| {
            let text = change.value().trim_end().to_owned();
            let run = match change.tag() {
                ChangeTag::Equal => Run::Text(text),
                ChangeTag::Delete => Run::Removed(text),
                ChangeTag::Insert => Run::Added(text),
            };
            vec![change.new_index().map(|at| (at + 1).to_string()).unwrap_or_default().into(), Line::of(run)]
        });
        document.table(&[">Line", path], rows.collect());
    }
}

/// `new` is the draft under its new version, `findings` are those of `lint`, and `others` the ids of the other packs that read a changed file.
pub(crate) fn of(draft: &Draft<'_>, new: &Pack, terms: &Terms, findings: &[Problem], others: &[String]) -> Document {
    let old = &draft.base;
    let (stamp, tests) = (figures::stamp(&new.into()), TestReport::of(new, false));
    let mut document = Document {
        title: "Change record".to_owned(),
        subtitle: new.title.clone(),
        footer: stamp,
        ..Document::default()
    };
    let examples = match tests.failures.len() {
        0 if tests.accepted > 0 => {
            let accepted = counted(tests.accepted, "expected value");
            format!("All {} pass, with {accepted} accepted from the changed rules.", tests.examples).into()
        }
        0 => format!("All {} pass.", tests.examples).into(),
        count => Line::strong(format!(
            "{}. Until these are fixed, every exhibit is marked as a draft.",
            counted(count, "failure")
        )),
    };
    let identity =
        |it: &Pack| format!("{} {}, SHA-256 of the rules {}", it.id, it.version_label(), it.rules_sha256()).into();
    document.facts([
        ("Reason", terms.reason.as_str().into()),
        ("Released by", terms.by.as_str().into()),
        ("Old version", identity(old)),
        ("New version", identity(new)),
        ("In effect from", new.effective_from.map(|date| date.to_string()).unwrap_or_default().into()),
        ("Other packs that read a changed file", listed(others, "and").into()),
        ("Examples", examples),
    ]);
    let line =
        |problem: &Problem| Line::from(&problem.cause).with_asides(problem.place.as_ref().map(ToString::to_string));
    document.list("Examples that fail:", tests.failures.iter().map(line));
    document.list("Findings:", findings.iter().map(line));
    let difference = Difference::of(old, new);
    diff::changes(&mut document, &difference);
    document.heading(1, "Redline");
    redline(&mut document, draft);
    diff::witnesses(&mut document, &difference);
    document.heading(1, "Approval");
    document.parts.push(Part::Signatures);
    document
}
