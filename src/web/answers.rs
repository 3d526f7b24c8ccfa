//! What the page shows of an assessment. Every figure is put into words here, so the page computes nothing.

use serde_json::{Value, json};

use crate::analysis::compare::Comparison;
use crate::analysis::solve::Solution;
use crate::assess::{Assessment, Check};
use crate::base::error::{Problem, Result};
use crate::base::number;
use crate::device::{Bound, Device};
use crate::pack::{Pack, Verdict};
use crate::render::check::{merged, next_steps};
use crate::render::document::html;
use crate::render::plot::svg;
use crate::render::{exhibit, figures, limit_plot, solve};

fn cell(verdict: Verdict, check: Option<&Check>) -> Value {
    let [value, limit] = check.map(|check| figures::value_and_limit(check, number::brief)).unwrap_or_default();
    let (rule, margin) = (check.map(|check| &check.title), check.map(figures::margin));
    json!({ "verdict": verdict, "passes": verdict.passes(), "rule": rule, "value": value, "limit": limit, "margin": margin })
}

fn view(bound: &Bound<'_>, assessment: &Assessment) -> Value {
    let results = &assessment.transmitters;
    let transmitters = results.iter().map(|result| cell(result.verdict, result.shown.map(|rule| &result.checks[rule])));
    let groups =
        assessment.simultaneous.iter().map(|group| cell(group.verdict, group.shown.map(|rule| &group.checks[rule])));
    let plots = (0..bound.pack.rules.len()).filter_map(|rule| {
        let rows: Vec<_> = (0..results.len()).filter(|&row| results[row].shown == Some(rule)).collect();
        limit_plot::against_limit(bound, assessment, rule, &rows)
            .map(|plot| json!({ "svg": svg::of(&plot), "caption": plot.caption }))
    });
    let warnings = assessment.warnings.iter().map(|warning| (warning.subject.clone(), warning.message.clone()));
    json!({
        "stamp": figures::stamp(&assessment.pack),
        "overall": cell(assessment.verdict, None),
        "cells": transmitters.chain(groups).collect::<Vec<_>>(),
        "warnings": merged(warnings.collect()),
        "next_steps": merged(next_steps(assessment)),
        "plots": plots.collect::<Vec<_>>(),
    })
}

/// The JSON of `compare`, and a view for each pack.
pub(super) fn assess(devices: &[Device], packs: &[Pack]) -> Result<Value> {
    let comparison = Comparison::of(devices, packs)?;
    let each = devices.iter().zip(packs).zip(&comparison.results);
    let views: Vec<_> =
        each.map(|((device, pack), result)| Ok(view(&device.bind(pack)?, result))).collect::<Result<_>>()?;
    let first = &comparison.results[0];
    let rows = first
        .transmitters
        .iter()
        .map(|result| result.name.clone())
        .chain(first.simultaneous.iter().map(|group| group.name()));
    let mut answer = json!(comparison);
    (answer["rows"], answer["views"]) = (rows.collect(), views.into());
    Ok(answer)
}

/// For each pack, the JSON of `solve` for the power and for the distance, with each bound in words.
pub(super) fn solve(devices: &[Device], packs: &[Pack]) -> Result<Value> {
    let of_pack = |(device, pack): (&Device, &Pack)| {
        let bound = device.bind(pack)?;
        let solved = |input: &str| {
            let solution = Solution::of(&bound, input).ok()?;
            let mut answer = json!(solution);
            answer["shown"] = solution.transmitters.iter().map(|one| solve::bound(&solution, one)).collect();
            Some(answer)
        };
        Ok(json!({ "power": solved("power"), "distance": solved("distance") }))
    };
    Ok(json!({ "results": devices.iter().zip(packs).map(of_pack).collect::<Result<Vec<_>>>()? }))
}

pub(super) fn working(bound: &Bound<'_>, transmitter: Option<usize>, group: Option<usize>) -> Result<Value> {
    let assessment = bound.assess()?;
    let of_one = transmitter
        .and_then(|row| assessment.transmitters.get(row))
        .map(|result| exhibit::explanation(&result.steps, &result.checks, result.shown));
    let of_group = group
        .and_then(|row| assessment.simultaneous.get(row))
        .map(|group| exhibit::explanation(&[], &group.checks, group.shown));
    let none = || Problem::new("there is no such result", "give a `transmitter` or a `group`, counted from 0");
    Ok(json!({ "html": html::article(&of_one.or(of_group).ok_or_else(none)?) }))
}
