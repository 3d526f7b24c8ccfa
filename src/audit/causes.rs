//! Looks for one simple slip that gives a wrong claim.

use std::collections::BTreeSet;

use super::calculation::Calculation;
use super::carrying::carried;
use super::claim::{Candidate, Claim};
use super::conventions::Search;
use super::deviation::{Deviation, Overrides};
use crate::base::text::quoted;
use crate::expr::Expr;
use crate::pack::Pack;

const MOST_NEIGHBOURS: usize = 25;

/// The slip, the figure that it was made in, and the calculation with it.
pub(super) fn find<'p>(
    calculation: &mut Calculation<'p>,
    candidates: &[Candidate<'p>],
    claims: &[Claim<'p>],
) -> Option<(String, Candidate<'p>, Overrides)> {
    let mut found = Vec::new();
    for &candidate in candidates.iter().filter(|candidate| candidate.printed.number != 0.0) {
        let pack = calculation.pack;
        let (slips, sound) = (slips(calculation, &candidate, claims), carried(pack, &candidate, claims, true));
        // A slip may have been made at another end of the range, or where the rule does not apply.
        let places = outside_its_range(pack, &candidate).into_iter().chain(Deviation::of_ends(calculation));
        let places: Vec<_> = places
            .filter_map(|place| Some((Some(place.title(pack)), calculation.with(&Overrides::new(), &place)?)))
            .collect();
        let mut search = Search::new(calculation, candidate, sound);
        for (place, start) in [(None, Overrides::new())].into_iter().chain(places) {
            for slip in &slips {
                let Some(overrides) = search.calculation.with(&start, slip) else { continue };
                let conventions = search
                    .explain(&overrides, true)
                    .map(|agreement| place.iter().cloned().chain(agreement.conventions).collect::<Vec<_>>());
                found.extend(conventions.map(|conventions| (conventions, slip.title(pack), candidate, overrides)));
            }
        }
        for (power, name) in [(1, "ten"), (2, "a hundred"), (3, "a thousand"), (4, "ten thousand")] {
            for (shift, side) in
                [(-power, "large"), (power, "small")].into_iter().filter(|_| !candidate.printed.unit.is_decibels())
            {
                search.candidate.printed.number = candidate.printed.number * 10f64.powi(shift);
                search.candidate.printed.decimals = candidate.printed.decimals - shift;
                let conventions = search.explain(&Overrides::new(), true).map(|agreement| agreement.conventions);
                found.extend(conventions.map(|conventions| {
                    (conventions, format!("a factor of {name} too {side}"), candidate, Overrides::new())
                }));
            }
        }
    }
    let (conventions, slip, candidate, overrides) =
        found.into_iter().min_by_key(|(conventions, ..)| conventions.len())?;
    Some((
        if conventions.is_empty() { slip } else { format!("{slip} (and {})", conventions.join("; ")) },
        candidate,
        overrides,
    ))
}

fn outside_its_range<'p>(pack: &Pack, candidate: &Candidate<'_>) -> Option<Deviation<'p>> {
    let rule = &pack.rules[candidate.figure.rule?];
    Some(Deviation::Other(
        format!("the formula of {} used outside its range", rule.block.id),
        Expr::Step(rule.applies_step),
        Expr::TRUE,
    ))
}

/// The likeliest first.
fn slips<'p>(calculation: &Calculation<'p>, candidate: &Candidate<'p>, claims: &[Claim<'p>]) -> Vec<Deviation<'p>> {
    let (pack, bound) = (calculation.pack, calculation.bound);
    let mut slips = Vec::from_iter(outside_its_range(pack, candidate));
    slips.extend(Deviation::of_substitutions(&pack.auditing.slips, candidate.key));
    slips.extend(Deviation::of_ends(calculation));
    slips.extend(other_rows(pack, &candidate.figure.expr));
    slips.extend(carried(pack, candidate, claims, false));
    let rows =
        bound.device.transmitters.iter().zip(&bound.setups).skip(calculation.row.saturating_sub(MOST_NEIGHBOURS));
    for (input, (other, setup)) in pack.searched_input().into_iter().cycle().zip(rows.take(2 * MOST_NEIGHBOURS)) {
        let Some(at) = setup.inputs.values[input.slot].get() else { continue };
        let title = format!("the figure for {}, the {} of {}", input.written(at), input.name, quoted(&other.name));
        slips.push(Deviation::Other(title, Expr::Input(input.slot), Expr::number(at)));
    }
    slips
}

/// Every step that a figure rests on.
pub(super) fn steps_behind(pack: &Pack, figure: &Expr) -> BTreeSet<usize> {
    let (mut steps, mut to_visit) = (BTreeSet::new(), figure.steps_read());
    while let Some(step) = to_visit.pop() {
        to_visit.extend(steps.insert(step).then(|| pack.program.steps[step].steps_read()).into_iter().flatten());
    }
    steps
}

/// Each row of each table that a figure rests on.
fn other_rows<'p>(pack: &'p Pack, figure: &Expr) -> Vec<Deviation<'p>> {
    let mut deviations = Vec::new();
    for step in steps_behind(pack, figure).into_iter().filter(|&step| pack.program.steps[step].has_table()) {
        pack.program.steps[step].walk(&mut |expr| {
            let Expr::Row { row, body, .. } = expr else { return };
            let conditions: Vec<_> =
                pack.rows[*row].conditions.iter().map(|condition| condition.text.as_str()).collect();
            let title = format!("{} from another table row ({})", pack.steps[step].name, conditions.join("; "));
            deviations.push(Deviation::Other(title, Expr::Step(step), (**body).clone()));
        });
    }
    deviations
}
