//! The finding on a claimed number.

use super::claim::{Claim, Meaning};
use super::conventions::{Search, carried};
use super::variant::{Bench, Forced};
use super::{Finding, Status, causes, words};
use crate::assess::TransmitterResult;
use crate::base::number::{self, DIGITS, less};
use crate::expr::Expr;

pub(super) fn finding<'p>(
    bench: &mut Bench<'p>,
    claim: &Claim<'p>,
    claims: &[Claim<'p>],
    result: &TransmitterResult,
) -> Finding {
    // A report that names its rule means that rule's figure.
    let named = claims.iter().find(|claim| claim.key == "rule").map(|claim| &claim.text);
    let is_of_named =
        |meaning: &Meaning<'_>| meaning.figure.rule.is_some_and(|rule| Some(&bench.pack.rules[rule].block.id) == named);
    let mut meanings = claim.figures.clone();
    if meanings.iter().any(is_of_named) {
        meanings.retain(is_of_named);
    }
    let explain = |&meaning: &Meaning<'p>| {
        let sound = carried(bench, &meaning, claims, true);
        Some((meaning, Search::new(bench, meaning, sound).explain(&Forced::new(), true)?))
    };
    if let Some((meaning, habits)) = meanings.iter().filter_map(explain).min_by_key(|(_, habits)| habits.len()) {
        let status = if habits.is_empty() { Status::Agrees } else { Status::Convention };
        return Finding {
            status,
            cause: (!habits.is_empty()).then(|| habits.join("; ")),
            ..recomputed(bench, &meaning)
        };
    }

    let mut distance = |meaning: &Meaning<'_>| {
        let is_shown = meaning.figure.rule.is_none() || meaning.figure.rule == result.shown;
        let value = bench.figure(meaning.figure, &Forced::new());
        value.map(|value| {
            (value.max(1e-300) / meaning.value().max(1e-300)).log10().abs().min(9.0) - f64::from(is_shown) / 4.0
        })
    };
    let nearest =
        meanings.iter().filter_map(|meaning| Some((distance(meaning)?, meaning))).min_by(|a, b| a.0.total_cmp(&b.0));
    let meaning = nearest.map_or(meanings[0], |(_, meaning)| *meaning);
    let (cause, forced) = causes::find(bench, &meanings, claims).unzip();
    let implied = passes_as_claimed(bench, &meaning, forced.unwrap_or_default());
    let own = recomputed(bench, &meaning);
    let check = meaning.figure.rule.map(|rule| &result.checks[rule]).filter(|_| nearest.is_none());
    let note = check.map(|check| format!("{} {}", words::status(check), words::decision(result))).or(own.note.clone());
    Finding { cause, note, verdict_changes: implied.map(|passes| passes != result.verdict.passes()), ..own }
}

fn recomputed(bench: &mut Bench<'_>, meaning: &Meaning<'_>) -> Finding {
    let prescribed = bench.figure(meaning.figure, &Forced::new());
    // A claim with more digits than a prescribed rounding keeps is held against the figure shown beside that.
    let is_finer = bench.is_rounded(meaning.figure, &Forced::new())
        && prescribed.is_some_and(|value| meaning.is_finer_than(value));
    let beside = meaning.figure.rule.and_then(|rule| bench.pack.rules[rule].beside_step).filter(|_| is_finer);
    let beside = beside.and_then(|step| bench.eval(&Expr::Step(step), &Forced::new()));
    let value = beside.or(prescribed).map(|value| meaning.as_claimed(value));
    let unit = meaning.printed.unit;
    let shown = |value: f64| {
        let digits = 2 + meaning.printed.decimals - number::decimals_for(value, 1);
        unit.label(&number::brief(value, DIGITS.max(digits.clamp(0, 12) as usize)))
    };
    Finding {
        field: meaning.key.to_owned(),
        recomputed: value.into(),
        note: beside
            .and(prescribed)
            .map(|value| format!("With the prescribed rounding it is {}.", number::exact(value))),
        shown: value.map(shown).unwrap_or_default(),
        unit: Some(unit.symbol.clone()).filter(|symbol| !symbol.is_empty()),
        ..Finding::default()
    }
}

/// Whether the transmitter would pass if the claim were right.
fn passes_as_claimed(bench: &mut Bench<'_>, meaning: &Meaning<'_>, mut forced: Forced) -> Option<bool> {
    let (figure, claimed) = (meaning.figure, meaning.value());
    let passes_otherwise =
        bench.verdict(&Forced::new())?.passes() && figure.rule.is_some_and(|rule| !bench.meets(rule, &Forced::new()));
    if let Some(held) = &figure.limit_on {
        return Some(!less(claimed, bench.eval(held, &Forced::new())?) || passes_otherwise);
    } else if figure.source.starts_with("ratio of ") {
        return Some(!less(1.0, claimed) || passes_otherwise);
    }
    forced.push((figure.expr.origin().clone(), figure.expr.at_origin(claimed)));
    bench.verdict(&forced).map(|verdict| verdict.passes())
}
