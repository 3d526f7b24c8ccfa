//! A report's claims taken together: one may go on from another.

use super::claim::{Claim, Meaning};
use super::conventions::Search;
use super::variant::{Bench, Forced, Variant};
use crate::base::number::less;
use crate::expr::Expr;
use crate::pack::Pack;

/// The report's other figures, as values to go on from. Either those that are sound, or those that are not.
pub(super) fn carried<'p>(pack: &Pack, own: &Meaning<'p>, claims: &[Claim<'p>], are_sound: bool) -> Vec<Variant<'p>> {
    let is_other =
        |claim: &&Claim<'_>| claim.figures.iter().all(|other| other.figure.expr.origin() != own.figure.expr.origin());
    let of_claim = |claim: &Claim<'p>| -> Vec<_> {
        let meanings = match &claim.sound {
            Some((meaning, way))
                if are_sound
                    && !less(pack.auditing.carrying * way.value.abs(), (meaning.value() - way.value).abs()) =>
            {
                vec![*meaning]
            }
            None if !are_sound => claim.figures.clone(),
            _ => Vec::new(),
        };
        let title = |meaning: &Meaning<'_>| format!("the claimed {}, {}, carried on", meaning.key, claim.text);
        meanings.iter().map(|it| Variant::Other(title(it), it.figure.expr.clone(), Expr::number(it.value()))).collect()
    };
    claims.iter().filter(is_other).flat_map(of_claim).collect()
}

/// Finds which claims are sound. One may rest on another, so it goes round until it finds no more.
pub(super) fn settle<'p>(bench: &mut Bench<'p>, claims: &mut [Claim<'p>]) {
    for claim in claims.iter_mut() {
        let as_it_is = |&meaning: &Meaning<'p>| Some((meaning, Search::as_it_is(bench, meaning)?));
        claim.sound = claim.figures.iter().find_map(as_it_is);
    }
    let mut has_found = true;
    while std::mem::take(&mut has_found) {
        for index in 0..claims.len() {
            let explain = |&meaning: &Meaning<'p>| {
                let sound = carried(bench.pack, &meaning, claims, true);
                Some((meaning, Search::new(bench, meaning, sound).explain(&Forced::new(), false)?))
            };
            let open = claims[index].figures.iter().filter(|_| claims[index].sound.is_none());
            if let Some(found) = open.filter_map(explain).min_by_key(|(_, way)| way.habits.len()) {
                (claims[index].sound, has_found) = (Some(found), true);
            }
        }
    }
}
