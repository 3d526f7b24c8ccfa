//! The finding on a claimed number.

use super::claim::{Claim, Meaning};
use super::variant::{Bench, Forced};
use super::{Finding, Status, causes, words};
use crate::assess::TransmitterResult;
use crate::base::number::{self, DIGITS, less};
use crate::expr::Expr;
use crate::pack::Verdict;

pub(super) fn finding<'p>(
    bench: &mut Bench<'p>,
    claim: &Claim<'p>,
    claims: &[Claim<'p>],
    result: &TransmitterResult,
) -> Finding {
    if let Some((meaning, way)) = &claim.sound {
        let found =
            Finding { cause: (!way.habits.is_empty()).then(|| way.habits.join("; ")), ..recomputed(bench, meaning) };
        let hides_a_failure =
            result.verdict > Verdict::Incomplete && passes_as_claimed(bench, meaning, Forced::new()) == Some(true);
        return match found.cause {
            None => Finding { status: Status::Agrees, ..found },
            // No habit excuses a pass that the rules do not give.
            Some(_) if hides_a_failure => Finding { verdict_changes: Some(true), ..found },
            Some(_) => Finding { status: Status::Convention, ..found },
        };
    }
    let meanings = &claim.figures;
    let mut distance = |meaning: &Meaning<'_>| {
        let is_shown = meaning.figure.rule.is_none() || meaning.figure.rule == result.shown;
        // A constant is seldom got wrong.
        let is_constant = matches!(meaning.figure.expr, Expr::Step(step) if matches!(bench.pack.program.steps[step], Expr::Constant(_)));
        let value = bench.figure(meaning.figure, &Forced::new());
        value.map(|value| {
            (value.max(1e-300) / meaning.value().max(1e-300)).log10().abs().min(9.0) - f64::from(is_shown) / 4.0
                + 2.0 * f64::from(is_constant)
        })
    };
    let nearest =
        meanings.iter().filter_map(|meaning| Some((distance(meaning)?, meaning))).min_by(|a, b| a.0.total_cmp(&b.0));
    let nearest = nearest.map_or(meanings[0], |(_, meaning)| *meaning);
    let found = causes::find(bench, meanings, claims).map(|(cause, meaning, forced)| (Some(cause), meaning, forced));
    let (cause, meaning, forced) = found.unwrap_or((None, nearest, Forced::new()));
    let implied = passes_as_claimed(bench, &meaning, forced);
    let own = recomputed(bench, &meaning);
    let check = meaning.figure.rule.map(|rule| &result.checks[rule]).filter(|_| own.recomputed.is_null());
    let note = check.map(|check| format!("{} {}", words::status(check), words::decision(result))).or(own.note.clone());
    Finding { cause, note, verdict_changes: implied.map(|passes| passes != result.verdict.passes()), ..own }
}

fn recomputed(bench: &mut Bench<'_>, meaning: &Meaning<'_>) -> Finding {
    let prescribed = bench.figure(meaning.figure, &Forced::new());
    // A claim with more digits than a prescribed rounding keeps is held against the figure shown beside that.
    let is_finer = bench
        .prescribed_decimals(meaning.figure, &Forced::new())
        .is_some_and(|decimals| meaning.printed.decimals > decimals);
    let beside = meaning.figure.rule.and_then(|rule| bench.pack.rules[rule].beside_step).filter(|_| is_finer);
    let beside = beside.filter(|_| prescribed.is_some()).and_then(|step| bench.eval(&Expr::Step(step), &Forced::new()));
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
