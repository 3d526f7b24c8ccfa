//! The summary of an assessment.

use std::collections::HashMap;

use super::figures::{self, NO_FIGURE};
use super::terminal::{BOLD, DIM, Screen, Span};
use crate::assess::{Assessment, Check, DoubtResult};
use crate::base::number;
use crate::base::text::{capitalised, listed, shortened};
use crate::device::{ColumnNote, Device, Warning, names_in};
use crate::pack::{Input, Pack, Verdict};

const FIGURE_HEADINGS: [&str; 5] = ["Rule", ">Value", ">Limit", ">Margin", "Verdict"];

pub(crate) fn summary(screen: &mut Screen, device: &Device, pack: &Pack, assessment: &Assessment) {
    let searched = pack.inputs.iter().find(|input| input.is_searched()).map_or("", Input::title);
    title(screen, device);
    screen.line([Span::new("Rules: ", DIM), figures::stamp(&assessment.pack).into()]);
    screen.blank();
    let transmitters = assessment.transmitters.iter().map(|result| {
        let start = [result.name.as_str().into(), result.at.as_deref().unwrap_or(NO_FIGURE).into()];
        start.into_iter().chain(row(result.margin_check(), result.verdict)).collect()
    });
    let groups = assessment.simultaneous.iter().map(|group| {
        let start = [group.name().into(), "together".into()];
        start.into_iter().chain(row(group.margin_check(), group.verdict)).collect()
    });
    screen.table(
        0,
        &[&["Transmitter", &format!(">{searched}")][..], &FIGURE_HEADINGS].concat(),
        transmitters.chain(groups).collect(),
    );
    if let Some((headings, rows)) = safe_distances(assessment) {
        screen.heading("Safe distances, each transmitter alone");
        let headings: Vec<_> = headings.iter().map(|tier| format!(">{}", capitalised(tier))).collect();
        let headings: Vec<_> = ["Transmitter"].into_iter().chain(headings.iter().map(String::as_str)).collect();
        screen.table(2, &headings, rows.into_iter().map(|row| row.into_iter().map(Span::from).collect()).collect());
    }
    columns(screen, &device.columns);
    device.account.iter().for_each(|it| super::account::in_one_line(screen, it));
    warnings(screen, assessment.remarks());
    remarks(screen, "Next steps", next_steps(assessment));
    questions(screen, &assessment.doubts);
    screen.blank();
    screen.line([Span::new("Verdict: ", BOLD), Span::verdict(assessment.verdict)]);
}

/// The tiers; and for each transmitter its name and its distances. Nothing if none is far enough to be worth a line.
pub(crate) fn safe_distances(assessment: &Assessment) -> Option<(Vec<String>, Vec<Vec<String>>)> {
    let all = || assessment.transmitters.iter().filter_map(|it| Some((&it.name, it.safe_distances.as_ref()?)));
    let (_, first) = all().find(|(_, distances)| distances.are_shown)?;
    let rows = all().map(|(name, distances)| {
        [name.clone()].into_iter().chain(distances.tiers.iter().map(|&(_, it)| figures::safe_distance(it))).collect()
    });
    Some((first.tiers.iter().map(|(tier, _)| tier.clone()).collect(), rows.collect()))
}

pub(crate) fn title(screen: &mut Screen, device: &Device) {
    let names = names_in(&device.about);
    if !names.is_empty() {
        screen.line([Span::new(names.join(" · "), BOLD)]);
    }
}

/// What each column of a table was read as.
pub(crate) fn columns(screen: &mut Screen, columns: &[ColumnNote]) {
    let row = |note: &ColumnNote| {
        let unit =
            note.unit.as_ref().filter(|unit| !unit.is_empty()).map(|unit| format!(" in {unit}")).unwrap_or_default();
        let meaning = note.read_as.as_ref().map_or("left out".to_owned(), |key| format!("{key}{unit}"));
        let remark = note.remark.map(|remark| format!(": {remark}")).unwrap_or_default();
        vec![Span::new(&note.column, DIM), shortened(&note.heading, 60).into(), format!("{meaning}{remark}").into()]
    };
    if !columns.is_empty() {
        screen.heading("Columns");
        screen.table(2, &[""; 3], columns.iter().map(row).collect());
    }
}

fn row(check: Option<&Check>, verdict: Verdict) -> [Span; 5] {
    let Some(check) = check else {
        return [NO_FIGURE.into(), NO_FIGURE.into(), NO_FIGURE.into(), NO_FIGURE.into(), Span::verdict(verdict)];
    };
    let [value, limit] = figures::value_and_limit(check, number::brief);
    [
        figures::rule_name(check).into(),
        value.into(),
        limit.into(),
        figures::margin(check).into(),
        Span::verdict(verdict),
    ]
}

pub(crate) fn next_steps(assessment: &Assessment) -> Vec<(Option<String>, String)> {
    let transmitters = assessment.transmitters.iter().map(|result| (result.name.clone(), &result.message));
    let groups = assessment.simultaneous.iter().map(|group| (group.name(), &group.message));
    let steps = transmitters.chain(groups).filter_map(|(name, message)| Some((Some(name), message.clone()?)));
    // A question is shown with its answers, and not here.
    steps.filter(|(_, text)| !assessment.doubts.iter().any(|it| it.decides && text.contains(&it.question))).collect()
}

pub(crate) fn questions(screen: &mut Screen, doubts: &[DoubtResult]) {
    questions_under(screen, "Questions that decide the verdict", doubts);
}

pub(super) fn questions_under(screen: &mut Screen, heading: &str, doubts: &[DoubtResult]) {
    for (index, doubt) in doubts.iter().filter(|doubt| doubt.decides).enumerate() {
        if index == 0 {
            screen.heading(heading)
        } else {
            screen.blank()
        }
        screen.paragraph(2, &format!("{} ({}) [{}]", doubt.question, doubt.at, doubt.code), true);
        let rows =
            doubt.readings.iter().map(|it| vec![it.meaning.as_str().into(), "→".into(), Span::verdict(it.verdict)]);
        screen.table(4, &[""; 3], rows.collect());
        screen.paragraph(2, &doubt.settle, true);
    }
}

pub(crate) fn warnings<'w>(screen: &mut Screen, warnings: impl IntoIterator<Item = &'w Warning>) {
    let lines = warnings.into_iter().map(|warning| (warning.subject.clone(), warning.to_string()));
    remarks(screen, "Warnings", lines.collect());
}

pub(crate) fn remarks(screen: &mut Screen, heading: &str, remarks: Vec<(Option<String>, String)>) {
    if !remarks.is_empty() {
        screen.heading(heading);
    }
    merged(remarks).iter().for_each(|remark| screen.paragraph(2, remark, true));
}

/// Each distinct remark once, after the names of all that it is about.
pub(crate) fn merged(remarks: Vec<(Option<String>, String)>) -> Vec<String> {
    const MOST_NAMED: usize = 6;
    let (mut order, mut subjects) = (Vec::new(), HashMap::<String, Vec<String>>::new());
    for (subject, text) in remarks {
        if !subjects.contains_key(&text) {
            order.push(text.clone());
        }
        let named = subjects.entry(text).or_default();
        named.extend(subject.filter(|subject| named.last() != Some(subject)));
    }
    let line = |text: String| match &subjects[&text][..] {
        [] => text,
        names if names.len() > MOST_NAMED => {
            format!("{} and {} more: {text}", names[..MOST_NAMED - 1].join(", "), names.len() + 1 - MOST_NAMED)
        }
        names => format!("{}: {text}", listed(names, "and")),
    };
    order.into_iter().map(line).collect()
}
