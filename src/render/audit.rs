//! The findings of an audit.

use super::check::{columns, remarks, warnings};
use super::figures::{self, NO_FIGURE};
use super::terminal::{BAD, BOLD, DIM, DOUBTFUL, GOOD, Screen, Span};
use crate::analysis::audit::{Audit, Finding, Status};
use crate::base::text::counted;

pub(crate) fn findings(screen: &mut Screen, audit: &Audit) {
    screen.heading(&audit.file);
    screen.line([Span::new("Rules: ", DIM), figures::stamp(&audit.pack).into()]);
    screen.blank();
    let row = |finding: &Finding| {
        let status = match finding.status {
            Status::Agrees => Span::new("agrees", GOOD),
            Status::Convention => Span::new("convention", DOUBTFUL),
            Status::Differs => Span::new("differs", BAD),
        };
        let shown = if finding.shown.is_empty() { NO_FIGURE } else { &finding.shown };
        [&finding.transmitter, finding.at.as_deref().unwrap_or_default(), &finding.field, &finding.claimed, shown]
            .map(Span::from)
            .into_iter()
            .chain([status])
            .collect()
    };
    screen.table(
        0,
        &["Transmitter", ">Frequency", "Claim", ">Claimed", ">Recomputed", "Status"],
        audit.findings.iter().map(row).collect(),
    );
    let with = |status| audit.findings.iter().filter(move |finding| finding.status == status);
    let subject = |finding: &Finding| Some(format!("{} ({})", finding.transmitter, finding.field));
    remarks(
        screen,
        "Differences",
        with(Status::Differs).map(|finding| (subject(finding), difference(finding))).collect(),
    );
    let conventions =
        with(Status::Convention).map(|finding| (subject(finding), finding.cause.clone().unwrap_or_default()));
    remarks(screen, "Conventions", conventions.collect());
    columns(screen, &audit.columns);
    warnings(screen, &audit.warnings);
    screen.blank();
    let [agree, convention, differ] =
        [Status::Agrees, Status::Convention, Status::Differs].map(|status| with(status).count());
    let counts = format!(
        "{}: {agree} exact, {convention} under a convention, {differ} wrong. Verdict: ",
        counted(audit.findings.len(), "claim")
    );
    screen.line([Span::new(counts, BOLD), Span::verdict(audit.verdict)]);
}

fn difference(finding: &Finding) -> String {
    let cause = finding
        .cause
        .as_ref()
        .map_or("No simple slip gives this.".to_owned(), |cause| format!("Likely cause: {cause}."));
    let changes = finding
        .verdict_changes
        .map(|changes| if changes { "This changes the verdict." } else { "The verdict stands." });
    [Some(cause.as_str()), changes, finding.note.as_deref()].into_iter().flatten().collect::<Vec<_>>().join(" ")
}
