//! What the page shows of an assessment. Every figure is put into words here, so the page computes nothing.

use serde_json::{Value, json};

use crate::analysis::compare::Comparison;
use crate::analysis::solve::Solution;
use crate::assess::{Check, Settled};
use crate::base::error::{Problem, Result};
use crate::base::number;
use crate::device::Device;
use crate::pack::{Pack, Role, Verdict};
use crate::render::check::{merged, next_steps};
use crate::render::document::{Document, html};
use crate::render::plot::svg;
use crate::render::{exhibit, figures, limit_plot, solve};

fn cell(verdict: Verdict, check: Option<&Check>) -> Value {
    let [value, limit] = check.map(|check| figures::value_and_limit(check, number::brief)).unwrap_or_default();
    let (rule, margin) = (check.map(|check| &check.title), check.map(figures::margin));
    json!({
        "verdict": verdict,
        "passes": verdict.passes(),
        "rule": rule,
        "house_rule": check.is_some_and(|check| check.house_rule),
        "value": value,
        "limit": limit,
        "margin": margin,
    })
}

/// `at` is the pack's place in the comparison.
fn view(pack: &Pack, settled: &Settled<'_>, comparison: &Comparison, at: usize) -> Result<Value> {
    let (bound, assessment) = (&settled.device.bind(pack)?, &settled.assessment);
    let results = &assessment.transmitters;
    let cells = comparison.lines.iter().map(|line| {
        let (verdict, check) = line.outcomes(&comparison.results)[at]?;
        let mut cell = cell(verdict, check);
        cell[if line.radios.is_some() { "group" } else { "transmitter" }] = line.places[at].into();
        Some(cell)
    });
    let plots = (0..bound.pack.rules.len()).filter_map(|rule| {
        let rows: Vec<_> = (0..results.len()).filter(|&row| results[row].shown == Some(rule)).collect();
        limit_plot::against_limit(bound, assessment, rule, &rows)
            .map(|plot| json!({ "svg": svg::of(&plot), "caption": plot.caption }))
    });
    let warnings = assessment.remarks().map(|warning| (warning.subject.clone(), warning.message.clone()));
    Ok(json!({
        "stamp": figures::stamp(&assessment.pack),
        "overall": cell(assessment.verdict, None),
        "cells": cells.collect::<Vec<_>>(),
        "warnings": merged(warnings.collect()),
        "next_steps": merged(next_steps(assessment)),
        "plots": plots.collect::<Vec<_>>(),
    }))
}

/// The JSON of `compare`, and a view for each pack.
pub(super) fn assess(devices: &[Device], packs: &[Pack]) -> Result<Value> {
    let settled: Vec<_> = packs.iter().zip(devices).map(|(pack, device)| pack.settle(device)).collect::<Result<_>>()?;
    let comparison = Comparison::of_results(devices, settled.iter().map(|it| it.assessment.clone()).collect())?;
    let views = (0..packs.len()).map(|at| view(&packs[at], &settled[at], &comparison, at));
    let (views, rows) = (views.collect::<Result<Vec<_>>>()?, comparison.lines.iter().map(|line| line.name.as_str()));
    let mut answer = json!(comparison);
    (answer["rows"], answer["views"]) = (rows.collect(), views.into());
    Ok(answer)
}

/// For each pack, the JSON of `solve` for the power and for the distance, with each bound in words; and the
/// tables of safe distances and highest gains, for a device that has them.
pub(super) fn solve(devices: &[Device], packs: &[Pack]) -> Result<Value> {
    let of_pack = |(device, pack): (&Device, &Pack)| {
        let solved = |role| {
            let solution = Solution::of(device, pack, &pack.role(role).ok()?.name).ok()?;
            let mut answer = json!(solution);
            answer["shown"] = solution.transmitters.iter().map(|one| solve::bound(&solution, one)).collect();
            Some(answer)
        };
        let mut answer = Value::from_iter([Role::Power, Role::Distance].map(|role| (role.name(), solved(role))));
        let (settled, mut tables) = (pack.settle(device)?, Document::default());
        exhibit::safe_distances(&mut tables, &settled.assessment);
        exhibit::highest_gains(&mut tables, &settled.device.bind(pack)?);
        if !tables.parts.is_empty() {
            answer["html"] = html::article(&tables).into();
        }
        Ok(answer)
    };
    Ok(json!({ "results": devices.iter().zip(packs).map(of_pack).collect::<Result<Vec<_>>>()? }))
}

pub(super) fn working(device: &Device, pack: &Pack, transmitter: Option<usize>, group: Option<usize>) -> Result<Value> {
    let assessment = pack.assess(device)?;
    let of_one = transmitter
        .and_then(|row| assessment.transmitters.get(row))
        .map(|result| exhibit::explanation_of_transmitter(pack, result));
    let of_group =
        group.and_then(|row| assessment.simultaneous.get(row)).map(|group| exhibit::explanation_of_group(pack, group));
    let none = || Problem::new("there is no such result", "give a `transmitter` or a `group`, counted from 0");
    Ok(json!({ "html": html::article(&of_one.or(of_group).ok_or_else(none)?) }))
}
