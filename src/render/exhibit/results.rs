//! Each transmitter against its limit.

use super::{Exhibit, digits, working};
use crate::assess::{Check, Status, TransmitterResult};
use crate::base::number::{DIGITS, padded};
use crate::render::document::{Line, Part, Run};
use crate::render::figures::{NO_FIGURE, label, with_unit};
use crate::render::limit_plot::against_limit;

pub(super) const FIGURE_HEADINGS: [&str; 4] = [">Value", ">Limit", ">Ratio", ">Margin"];

pub(super) fn figures(check: &Check) -> [Line; 4] {
    let figure = |value: Option<f64>, unit| {
        value.map_or(NO_FIGURE.to_owned(), |value| with_unit(padded(value, digits([check])), unit))
    };
    let margin =
        check.margin_db.map(|margin| format!("{}{} dB", if margin > 0.0 { "+" } else { "" }, padded(margin, DIGITS)));
    let beside = check.beside.as_ref().map(|(name, value)| format!("{} {name}", padded(*value, digits([check]))));
    [
        Line::from(figure(check.value, &check.unit)).with_asides(beside),
        figure(check.limit, &check.unit).into(),
        figure(check.ratio, "").into(),
        margin.unwrap_or(NO_FIGURE.to_owned()).into(),
    ]
}

pub(super) fn outcome(check: &Check) -> Line {
    Line::of(Run::Strong(if check.status == Status::Met { "met" } else { "not met" }.to_owned()))
}

impl Exhibit<'_> {
    pub(super) fn results(&mut self) {
        let (pack, results) = (self.pack, &self.assessment.transmitters);
        self.section("Results");
        let verdict = |(index, result): (usize, &TransmitterResult)| {
            let by = result.shown.filter(|_| result.verdict.passes()).map(|rule| &result.checks[rule]);
            let by = by.map_or("No rule is met".into(), |check| Line::from(&check.title));
            vec![
                (index + 1).to_string().into(),
                result.name.as_str().into(),
                by,
                Line::of(Run::Verdict(result.verdict)),
            ]
        };
        self.document
            .table(&["No.", "Transmitter", "Decided by", "Verdict"], results.iter().enumerate().map(verdict).collect());
        let searched = format!(">{}", pack.searched_input().map(|input| label(&input.name)).unwrap_or_default());
        for (index, rule) in pack.rules.iter().enumerate() {
            let rows: Vec<_> = self.checks().filter(|&(_, own)| own == index).map(|(row, _)| row).collect();
            let check = |row: usize| &results[row].checks[index];
            let nearness = |row: &usize| check(*row).margin_db.map_or(f64::MIN, |margin| -margin);
            let Some(worst) = rows.iter().copied().max_by(|a, b| nearness(a).total_cmp(&nearness(b))) else { continue };
            self.document.heading(2, rule.block.title.as_str());
            let line = |&row: &usize| {
                let start = [
                    (row + 1).to_string().into(),
                    results[row].name.as_str().into(),
                    results[row].at.clone().unwrap_or_default().into(),
                ];
                start.into_iter().chain(figures(check(row))).chain([outcome(check(row))]).collect()
            };
            let headings = [&["No.", "Transmitter", &searched][..], &FIGURE_HEADINGS, &["Test"]].concat();
            self.document.table(&headings, rows.iter().map(line).collect());
            let picture = against_limit(self.bound, self.assessment, index, &rows);
            self.document.parts.extend(picture.map(Part::Picture));
            if !check(worst).steps.is_empty() {
                let which = if rows.len() == 1 { "" } else { ", which has the least margin" };
                let lead = Line::from(format!("Working for No. {}, {}{which}: ", worst + 1, results[worst].name));
                self.document.paragraph(lead.then(working::symbols(check(worst))));
                working::table(&mut self.document, &check(worst).steps, digits([check(worst)]));
            }
        }
    }
}
