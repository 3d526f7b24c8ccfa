//! Changes each number, comparison and range in turn, to see whether an example notices.

use std::cell::LazyCell;

use rayon::prelude::*;
use serde::Serialize;

use super::mutants::{Kind, Site};
use super::probe;
use crate::assess::{Case, Examiner};
use crate::base::error::Place;
use crate::pack::{Input, Pack};

#[derive(Default, Serialize)]
pub(crate) struct Mutation {
    pub changes: usize,
    /// The changed pack does not load.
    pub refused: usize,
    pub noticed: usize,
    /// Not noticed, though they can change a result.
    pub survivors: Vec<Survivor>,
    /// Not noticed, and a search around the examples found no result that they change.
    pub without_effect: Vec<Survivor>,
}

#[derive(Serialize)]
pub(crate) struct Survivor {
    #[serde(flatten)]
    pub place: Place,
    pub from: String,
    pub to: String,
    /// The formula with the change.
    pub formula: String,
    /// An example to add.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shown_by: Option<String>,
}

enum Fate {
    Refused,
    Noticed,
    Survives(Survivor),
}

impl Mutation {
    pub(super) fn of(pack: &Pack, cases: &[Case]) -> Self {
        let sites = Site::all(pack);
        let changes: Vec<_> =
            sites.iter().flat_map(|site| site.changes().into_iter().map(move |spellings| (site, spellings))).collect();
        let fates: Vec<_> = changes.par_iter().map(|(site, spellings)| fate(pack, cases, site, spellings)).collect();
        let mut mutation = Self { changes: fates.len(), ..Self::default() };
        for fate in fates {
            match fate {
                Fate::Refused => mutation.refused += 1,
                Fate::Noticed => mutation.noticed += 1,
                Fate::Survives(survivor) if survivor.shown_by.is_some() => mutation.survivors.push(survivor),
                Fate::Survives(survivor) => mutation.without_effect.push(survivor),
            }
        }
        mutation
    }
}

fn fate(pack: &Pack, cases: &[Case], site: &Site<'_>, spellings: &[String]) -> Fate {
    let Some((new, mutant)) = spellings.iter().find_map(|new| Some((new, site.applied(new, pack)?))) else {
        return Fate::Refused;
    };
    let is_of_a_block = pack.blocks().any(|block| block.id == site.block);
    let (own, others): (Vec<_>, Vec<_>) = cases.iter().partition(|case| case.of == site.block);
    // Most changes are noticed by the first few examples, and this spares them a copy of the pack.
    let examiner = LazyCell::new(|| Examiner::new(&mutant));
    if own.iter().chain(&others).any(|case| !case.holds(&mutant) && examiner.run(case).is_err()) {
        return Fate::Noticed;
    }
    let near = if is_of_a_block { own } else { others };
    let has_no_sign = pack.input(site.block).and_then(Input::quantity).is_some_and(|quantity| quantity.either_sign);
    let shown_by = match near[..] {
        // Such an input is never negative, so no value can show a bound that moves below zero.
        _ if site.kind == Kind::InputRange && has_no_sign && new.starts_with('-') => None,
        _ if site.kind == Kind::InputRange => {
            Some(format!("an example of {} with a range, or with a value on each side of its bound", site.block))
        }
        _ if site.kind == Kind::Lookup => {
            Some(format!("an example of {} that reads this part of the table", site.block))
        }
        [] => Some(format!("{} has no examples", site.block)),
        _ => near.iter().find_map(|case| probe::difference(case, pack, &mutant)),
    };
    let (place, from, formula) = (site.place().clone(), site.text().to_owned(), site.changed_text(new));
    Fate::Survives(Survivor { place, from, to: new.clone(), formula, shown_by })
}
