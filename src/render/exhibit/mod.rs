//! The exhibit that is filed. All that it says of a regulation comes from the pack and from the trace.

mod conclusion;
mod device;
mod explanation;
mod requirement;
mod results;
mod together;
mod working;

use std::collections::HashSet;

pub(crate) use self::explanation::explanation;
use super::check::merged;
use super::document::{Document, Line, Logo, Paper, Part};
use super::figures;
use crate::assess::{Assessment, Check, TransmitterResult};
use crate::base::number::{self, DIGITS};
use crate::device::Bound;
use crate::pack::{Pack, Verdict};

struct Exhibit<'a> {
    bound: &'a Bound<'a>,
    pack: &'a Pack,
    assessment: &'a Assessment,
    /// For each transmitter, the rules that its verdict or a group's rests on.
    used: Vec<Vec<usize>>,
    document: Document,
    sections: usize,
}

pub(crate) fn of(bound: &Bound<'_>, assessment: &Assessment, logo: Option<Logo>) -> Document {
    let (pack, device) = (bound.pack, bound.device);
    let report = |key| device.report.as_ref().and_then(|report| report.text_of(key));
    let footer = [report("number"), Some(figures::stamp(&assessment.pack))];
    let document = Document {
        title: "RF exposure exhibit".to_owned(),
        subtitle: pack.title.clone(),
        footer: footer.into_iter().flatten().collect::<Vec<_>>().join(" · "),
        paper: report("paper").map(|paper| if paper == "a4" { Paper::A4 } else { Paper::Letter }),
        logo,
        parts: Vec::new(),
    };
    let mut exhibit = Exhibit { bound, pack, assessment, used: used_rules(pack, assessment), document, sections: 0 };
    exhibit.document.facts([
        ("Laboratory", Line::from(report("lab").unwrap_or_default()).with_asides(report("address"))),
        ("Report number", report("number").unwrap_or_default().into()),
        ("Date", device.date.map(|date| date.to_string()).unwrap_or_default().into()),
        ("Result", conclusion::in_brief(assessment.verdict)),
    ]);
    exhibit.device();
    exhibit.requirement();
    exhibit.power();
    exhibit.results();
    exhibit.together();
    exhibit.assumptions();
    exhibit.conclusion();
    exhibit.document.parts.push(Part::Signatures);
    exhibit.section("Reproducing this exhibit");
    exhibit.document.facts([
        ("Rule pack", figures::stamp(&assessment.pack).into()),
        ("SHA-256 of the pack", pack.sha256.as_str().into()),
        ("Program", concat!("rfexpo ", env!("CARGO_PKG_VERSION")).into()),
    ]);
    exhibit.document
}

/// The rule that grants a verdict, or else all that were tested.
fn deciding(checks: &[Check], verdict: Verdict, shown: Option<usize>) -> Vec<usize> {
    let is_used = |&rule: &usize| match verdict.passes() {
        true => Some(rule) == shown,
        false => checks[rule].status.is_tested(),
    };
    (0..checks.len()).filter(is_used).collect()
}

fn used_rules(pack: &Pack, assessment: &Assessment) -> Vec<Vec<usize>> {
    // By the name of a radio's worst mode, the rules that a group's terms are taken from.
    let mut summed = HashSet::new();
    for group in &assessment.simultaneous {
        for rule in deciding(&group.checks, group.verdict, group.shown) {
            let sources =
                pack.group_rules[rule].group.source_givens.iter().filter_map(|given| given.source.split_once(" of "));
            let modes = group.checks[rule].terms.iter().filter_map(|term| term.transmitter.as_deref());
            summed.extend(modes.flat_map(|mode| sources.clone().map(move |(_, rule)| (mode, rule))));
        }
    }
    let of_one = |result: &TransmitterResult| {
        let own = deciding(&result.checks, result.verdict, result.shown);
        let counts_too =
            |rule: usize| pack.rules[rule].overrides || summed.contains(&(&result.name, &result.checks[rule].rule));
        (0..pack.rules.len())
            .filter(|&rule| own.contains(&rule) || counts_too(rule) && result.checks[rule].status.is_tested())
            .collect()
    };
    assessment.transmitters.iter().map(of_one).collect()
}

/// Enough digits that no figure of these checks looks equal to a limit that it differs from.
fn digits<'c>(checks: impl IntoIterator<Item = &'c Check>) -> usize {
    let beside = |check: &Check| check.beside.as_ref().map(|&(_, value)| value).zip(check.limit);
    let pairs =
        checks.into_iter().flat_map(|check| [check.value.zip(check.limit), check.ratio.zip(Some(1.0)), beside(check)]);
    pairs.flatten().map(|(value, limit)| number::digits_to_tell_apart(value, limit)).max().unwrap_or(DIGITS)
}

impl Exhibit<'_> {
    fn section(&mut self, title: &str) {
        self.sections += 1;
        self.document.heading(1, format!("{}. {title}", self.sections));
    }

    /// Each transmitter's place, with the checks that are used.
    fn checks(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        self.used
            .clone()
            .into_iter()
            .enumerate()
            .flat_map(|(row, rules)| rules.into_iter().map(move |rule| (row, rule)))
    }

    fn assumptions(&mut self) {
        self.section("Assumptions and warnings");
        let warnings =
            self.assessment.warnings.iter().map(|warning| (warning.subject.clone(), warning.message.clone()));
        let mut items = merged(warnings.collect());
        if self.bound.setups.iter().any(|setup| !setup.spans.is_empty()) {
            items.push("A range is assessed at every point in it. The results give its worst point.".to_owned());
        }
        items.push("The inputs are as the applicant and the laboratory state them.".to_owned());
        self.document.list("", items.into_iter().map(Line::from));
    }
}
