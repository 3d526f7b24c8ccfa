//! A report's claims taken together: one may go on from another.

use super::calculation::Calculation;
use super::claim::{Candidate, Claim};
use super::conventions::Search;
use super::deviation::{Deviation, Overrides};
use crate::base::number::less;
use crate::expr::Expr;
use crate::pack::Pack;

/// The report's other figures, as values to go on from. Either those that are sound, or those that are not.
pub(super) fn carried<'p>(
    pack: &Pack,
    own: &Candidate<'p>,
    claims: &[Claim<'p>],
    are_sound: bool,
) -> Vec<Deviation<'p>> {
    let is_other =
        |claim: &&Claim<'_>| claim.figures.iter().all(|other| other.figure.expr.origin() != own.figure.expr.origin());
    let of_claim = |claim: &Claim<'p>| -> Vec<_> {
        let candidates = match &claim.sound {
            Some((candidate, agreement))
                if are_sound
                    && !less(
                        pack.auditing.carrying * agreement.value.abs(),
                        (candidate.value() - agreement.value).abs(),
                    )
                    && !agreement.is_lower =>
            {
                vec![*candidate]
            }
            None if !are_sound => claim.figures.clone(),
            _ => Vec::new(),
        };
        let title = |candidate: &Candidate<'_>| format!("the claimed {}, {}, carried on", candidate.key, claim.text);
        candidates
            .iter()
            .map(|it| Deviation::Other(title(it), it.figure.expr.clone(), Expr::number(it.value())))
            .collect()
    };
    claims.iter().filter(is_other).flat_map(of_claim).collect()
}

/// Finds which claims are sound. One may rest on another, so it goes round until it finds no more.
pub(super) fn settle<'p>(calculation: &mut Calculation<'p>, claims: &mut [Claim<'p>]) {
    for claim in claims.iter_mut() {
        let as_it_is = |&candidate: &Candidate<'p>| Some((candidate, Search::as_it_is(calculation, candidate)?));
        claim.sound = claim.figures.iter().find_map(as_it_is);
    }
    let mut has_found = true;
    while std::mem::take(&mut has_found) {
        for index in 0..claims.len() {
            let explain = |&candidate: &Candidate<'p>| {
                let sound = carried(calculation.pack, &candidate, claims, true);
                Some((candidate, Search::new(calculation, candidate, sound).explain(&Overrides::new(), false)?))
            };
            let open = claims[index].figures.iter().filter(|_| claims[index].sound.is_none());
            if let Some(found) = open.filter_map(explain).min_by_key(|(_, agreement)| agreement.conventions.len()) {
                (claims[index].sound, has_found) = (Some(found), true);
            }
        }
    }
}
