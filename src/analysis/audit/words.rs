//! The finding on a claimed rule or verdict.

use super::claim::{Claim, says_it_passes, verdict_word};
use super::variant::{Bench, Forced, Variant};
use super::{Finding, Status};
use crate::assess::{self, Check, TransmitterResult};
use crate::base::number::{brief, digits_to_tell_apart};
use crate::pack::Verdict;

pub(super) fn finding(bench: &mut Bench<'_>, claim: &Claim<'_>, result: &TransmitterResult) -> Finding {
    let pack = bench.pack;
    let rule = pack.rules.iter().position(|rule| claim.key == "rule" && rule.block.id == claim.text);
    let named = Verdict::named(&verdict_word(&claim.text));
    let passes = rule.is_some()
        || named.map_or(
            says_it_passes(pack, &claim.text)
                == Some(!claim.is_reversed || !["yes", "no"].contains(&verdict_word(&claim.text).as_str())),
            Verdict::passes,
        );
    // Reports say "compliant" of any device that passes.
    let fits = |verdict: Verdict| {
        named.filter(|&named| named != Verdict::Compliant).map_or(verdict.passes() == passes, |named| named == verdict)
    };
    let agrees = rule.map_or(fits(result.verdict), |rule| result.checks[rule].status == assess::Status::Met);
    let shown = match rule {
        Some(_) if agrees => Some(claim.text.clone()),
        Some(_) => result.rule.clone(),
        None => Some(result.verdict.to_string()),
    };
    let finding = Finding {
        field: claim.key.clone(),
        recomputed: shown.clone().into(),
        shown: shown.unwrap_or_default(),
        ..Finding::default()
    };
    if agrees {
        return Finding { status: Status::Agrees, ..finding };
    }
    let mut explaining = |habits| -> Vec<String> {
        let mut gives_it = |variant: &Variant<'_>| {
            let forced = bench.with(&Forced::new(), variant);
            forced.is_some_and(|forced| match rule {
                Some(rule) => bench.meets(rule, &forced),
                None => bench.verdict(&forced).is_some_and(fits),
            })
        };
        let mut titles: Vec<_> =
            Variant::of_habits(habits, &claim.key).iter().filter(|it| gives_it(it)).map(|it| it.title(pack)).collect();
        titles.dedup();
        titles
    };
    // No habit excuses a pass that the rules do not give, but one may be its cause. A word says little, so every
    // cause that gives it is named.
    let causes = [explaining(&pack.auditing.slips), explaining(&pack.auditing.conventions)].concat();
    let note = rule
        .map(|rule| status(&result.checks[rule]))
        .into_iter()
        .chain([decision(result)])
        .collect::<Vec<_>>()
        .join(" ");
    let cause = (1..=MOST_CAUSES).contains(&causes.len()).then(|| causes.join(", or "));
    Finding {
        cause,
        note: Some(note),
        verdict_changes: Some(passes != result.verdict.passes() || rule.is_none()),
        ..finding
    }
}

const MOST_CAUSES: usize = 3;

pub(super) fn status(check: &Check) -> String {
    let Some((value, limit)) = check.value.zip(check.limit) else {
        return format!("{} does not apply: {}.", check.rule, check.reason.as_deref().unwrap_or_default());
    };
    let [value, limit] =
        [value, limit].map(|it| format!("{} {}", brief(it, digits_to_tell_apart(value, limit)), check.unit));
    format!("{} is {}: {} against {}.", check.rule, check.status.name().replace('-', " "), value.trim(), limit.trim())
}

pub(super) fn decision(result: &TransmitterResult) -> String {
    let why = result.message.clone().or(result.shown.map(|shown| status(&result.checks[shown])));
    format!("The verdict is {}. {}", result.verdict, why.unwrap_or_default())
}
