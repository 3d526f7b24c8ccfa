//! Looks for one simple slip that gives a wrong claim.

use std::collections::BTreeSet;

use super::carrying::carried;
use super::claim::{Claim, Meaning};
use super::conventions::Search;
use super::variant::{Bench, Forced, Variant};
use crate::base::text::quoted;
use crate::expr::Expr;
use crate::pack::Pack;

const MOST_NEIGHBOURS: usize = 25;

/// The slip, the figure that it was made in, and the calculation with it.
pub(super) fn find<'p>(
    bench: &mut Bench<'p>,
    meanings: &[Meaning<'p>],
    claims: &[Claim<'p>],
) -> Option<(String, Meaning<'p>, Forced)> {
    let mut found = Vec::new();
    for &meaning in meanings.iter().filter(|meaning| meaning.printed.number != 0.0) {
        let pack = bench.pack;
        let (slips, sound) = (slips(bench, &meaning, claims), carried(pack, &meaning, claims, true));
        // A slip may have been made at another end of the range, or where the rule does not apply.
        let places = outside_its_range(pack, &meaning).into_iter().chain(Variant::of_ends(bench));
        let places: Vec<_> =
            places.filter_map(|place| Some((Some(place.title(pack)), bench.with(&Forced::new(), &place)?))).collect();
        let mut search = Search::new(bench, meaning, sound);
        for (place, start) in [(None, Forced::new())].into_iter().chain(places) {
            for slip in &slips {
                let Some(forced) = search.bench.with(&start, slip) else { continue };
                let habits = search
                    .explain(&forced, true)
                    .map(|way| place.iter().cloned().chain(way.habits).collect::<Vec<_>>());
                found.extend(habits.map(|habits| (habits, slip.title(pack), meaning, forced)));
            }
        }
        for (power, name) in [(1, "ten"), (2, "a hundred"), (3, "a thousand"), (4, "ten thousand")] {
            for (shift, side) in
                [(-power, "large"), (power, "small")].into_iter().filter(|_| !meaning.printed.unit.is_decibels())
            {
                search.meaning.printed.number = meaning.printed.number * 10f64.powi(shift);
                search.meaning.printed.decimals = meaning.printed.decimals - shift;
                let habits = search.explain(&Forced::new(), true).map(|way| way.habits);
                found.extend(
                    habits.map(|habits| (habits, format!("a factor of {name} too {side}"), meaning, Forced::new())),
                );
            }
        }
    }
    let (habits, slip, meaning, forced) = found.into_iter().min_by_key(|(habits, ..)| habits.len())?;
    Some((if habits.is_empty() { slip } else { format!("{slip} (and {})", habits.join("; ")) }, meaning, forced))
}

fn outside_its_range<'p>(pack: &Pack, meaning: &Meaning<'_>) -> Option<Variant<'p>> {
    let rule = &pack.rules[meaning.figure.rule?];
    Some(Variant::Other(
        format!("the formula of {} used outside its range", rule.block.id),
        Expr::Step(rule.applies_step),
        Expr::TRUE,
    ))
}

/// The likeliest first.
fn slips<'p>(bench: &Bench<'p>, meaning: &Meaning<'p>, claims: &[Claim<'p>]) -> Vec<Variant<'p>> {
    let (pack, bound) = (bench.pack, bench.bound);
    let mut slips = Vec::from_iter(outside_its_range(pack, meaning));
    slips.extend(Variant::of_habits(&pack.auditing.slips, meaning.key));
    slips.extend(other_rows(pack, &meaning.figure.expr));
    slips.extend(carried(pack, meaning, claims, false));
    let rows = bound.device.transmitters.iter().zip(&bound.setups).skip(bench.row.saturating_sub(MOST_NEIGHBOURS));
    for (input, (other, setup)) in pack.searched_input().into_iter().cycle().zip(rows.take(2 * MOST_NEIGHBOURS)) {
        let Some(at) = setup.inputs.values[input.slot].get() else { continue };
        let title = format!("the figure for {}, the {} of {}", input.written(at), input.name, quoted(&other.name));
        slips.push(Variant::Other(title, Expr::Input(input.slot), Expr::number(at)));
    }
    slips
}

/// Each row of each table that a figure rests on.
fn other_rows<'p>(pack: &'p Pack, figure: &Expr) -> Vec<Variant<'p>> {
    let (mut steps, mut to_visit, mut variants) = (BTreeSet::new(), figure.steps_read(), Vec::new());
    while let Some(step) = to_visit.pop() {
        to_visit.extend(steps.insert(step).then(|| pack.program.steps[step].steps_read()).into_iter().flatten());
    }
    for step in steps.into_iter().filter(|&step| pack.program.steps[step].has_table()) {
        pack.program.steps[step].walk(&mut |expr| {
            let Expr::Row { row, body, .. } = expr else { return };
            let conditions: Vec<_> =
                pack.rows[*row].conditions.iter().map(|condition| condition.text.as_str()).collect();
            let title = format!("{} from another table row ({})", pack.steps[step].name, conditions.join("; "));
            variants.push(Variant::Other(title, Expr::Step(step), (**body).clone()));
        });
    }
    variants
}
