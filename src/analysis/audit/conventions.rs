//! Looks for the fewest habits under which a claim comes out.

use super::claim::{Meaning, Way};
use super::variant::{Bench, Forced, Variant, cut};
use crate::base::number::{self, less};
use crate::device::input_for_key;
use crate::expr::Expr;

const MOST_HABITS: usize = 3;
const MOST_ROUNDINGS: usize = 2;
const MOST_DIGITS_ROUNDED_TO: usize = 5;
/// A cause must give the claim, so hidden digits may make up only this share of what they may otherwise.
const LEEWAY_FOR_A_CAUSE: f64 = 0.05;

pub(super) struct Search<'s, 'p> {
    pub bench: &'s mut Bench<'p>,
    pub meaning: Meaning<'p>,
    /// In the order in which a calculation meets them.
    variants: Vec<Variant<'p>>,
}

impl<'s, 'p> Search<'s, 'p> {
    /// `carried` are the report's other figures, where they are sound: it may have gone on from them as printed.
    pub fn new(bench: &'s mut Bench<'p>, meaning: Meaning<'p>, carried: Vec<Variant<'p>>) -> Self {
        let pack = bench.pack;
        let mut variants = Variant::of_ends(bench);
        variants.extend(Variant::of_habits(&pack.auditing.conventions, meaning.key));
        variants.extend(carried);
        for figure in &pack.auditing.rounded {
            let ways = [false, true]
                .into_iter()
                .flat_map(|is_cut| (1..=MOST_DIGITS_ROUNDED_TO).map(move |digits| (digits, is_cut)));
            variants.extend(ways.map(|(digits, is_cut)| Variant::Rounded { figure, digits, is_cut }));
        }
        variants.retain(|variant| bench.with(&Forced::new(), variant).is_some() || !variant.is_rounding());
        let mut depths = vec![None; pack.steps.len()];
        let mut depth_of = |figure: &Expr| depth(&pack.program.steps, figure, &mut depths);
        variants.sort_by_cached_key(|variant| {
            let after_reads =
                variant.other_steps_read().into_iter().map(|step| 2 * depth_of(&Expr::Step(step)) + 1).max();
            after_reads.unwrap_or(0).max(2 * depth_of(variant.target()))
        });
        Self { bench, meaning, variants }
    }

    /// A sound claim may rest on roundings too. One that rests on a slip, which is in `start`, may not.
    pub fn explain(&mut self, start: &Forced, is_for_a_cause: bool) -> Option<Way> {
        // A cause is one slip. Beside it may stand one habit, and that of leaving out a prescribed rounding.
        let is_rounded = self.bench.prescribed_decimals(self.meaning.figure, start).is_some();
        let most = if is_for_a_cause { 1 + usize::from(is_rounded) } else { MOST_HABITS };
        let plain = (0..=most).map(|count| (count, 0, 0.0));
        let hidden = (0..most).map(|count| (count, 0, if is_for_a_cause { LEEWAY_FOR_A_CAUSE } else { 1.0 }));
        let rounded = (1..=most).map(|count| (count, MOST_ROUNDINGS, 0.0)).filter(|_| !is_for_a_cause);
        let mut rounds: Vec<_> = plain.chain(hidden).chain(rounded).collect();
        rounds.sort_by_key(|&(count, roundings, leeway)| {
            (count + usize::from(leeway > 0.0), roundings > 0, leeway > 0.0)
        });
        rounds.into_iter().find_map(|(count, roundings, leeway)| {
            self.try_all(start, &Trial { forced: start.clone(), path: Vec::new(), count, roundings, leeway })
        })
    }

    /// With no habit at all.
    pub fn as_it_is(bench: &'s mut Bench<'p>, meaning: Meaning<'p>) -> Option<Way> {
        Self { bench, meaning, variants: Vec::new() }.comes_out(&Forced::new(), &Trial::default())
    }

    fn try_all(&mut self, start: &Forced, trial: &Trial) -> Option<Way> {
        if trial.path.len() == trial.count {
            let mut way = self.comes_out(start, trial)?;
            way.habits.splice(..0, trial.path.iter().map(|&index| self.variants[index].title(self.bench.pack)));
            return Some(way);
        }
        (trial.path.last().map_or(0, |last| last + 1)..self.variants.len()).find_map(|index| {
            let variant = &self.variants[index];
            let roundings = trial.roundings.checked_sub(variant.is_rounding().into())?;
            // The alternatives for one figure exclude one another.
            let is_new = trial.path.iter().all(|&other| {
                self.variants[other].target() != variant.target()
                    || self.variants[other].is_another_input() != variant.is_another_input()
            });
            let forced = is_new.then(|| self.bench.with(&trial.forced, variant))??;
            self.try_all(start, &Trial { forced, path: [&trial.path[..], &[index]].concat(), roundings, ..*trial })
        })
    }

    /// The same habits from another start.
    fn again(&mut self, start: Forced, path: &[usize], with_roundings: bool) -> Forced {
        let variants =
            path.iter().map(|&index| &self.variants[index]).filter(|variant| with_roundings || !variant.is_rounding());
        variants.fold(start, |forced, variant| self.bench.with(&forced, variant).unwrap_or(forced))
    }

    fn comes_out(&mut self, start: &Forced, trial: &Trial) -> Option<Way> {
        let (meaning, limits) = (self.meaning, &self.bench.pack.auditing);
        let value = self.bench.figure(meaning.figure, &trial.forced)?;
        if trial.leeway == 0.0 && !meaning.is(value) || self.has_too_many_digits(value, start, trial) {
            return None;
        }
        let way = |habit: Option<&str>| Way { habits: habit.map(str::to_owned).into_iter().collect(), value };
        let is_near = |other: f64| !less(limits.rounding * other.abs(), (value - other).abs());
        if trial.leeway == 0.0 {
            let exact = self.again(start.clone(), &trial.path, false);
            return is_near(self.bench.figure(meaning.figure, &exact)?).then(|| way(None));
        }
        let ((down, up), most) = (self.hidden_digits(value, start, trial), limits.hidden_digits * trial.leeway);
        if meaning.meets(value * (1.0 - down.min(most)), value * (1.0 + up.min(most))) {
            return Some(way(Some("hidden digits in an input")));
        }
        let is_cut = number::equal(cut(meaning.as_claimed(value), meaning.printed.decimals), meaning.printed.number);
        (is_cut && trial.leeway == 1.0 && is_near(meaning.value()))
            .then(|| way(Some("the last digit cut, not rounded")))
    }

    /// Whether the figure itself is a rounded one, and the claim has more digits than that rounding keeps.
    fn has_too_many_digits(&self, value: f64, start: &Forced, trial: &Trial) -> bool {
        let Meaning { figure, printed, .. } = self.meaning;
        let is_put_in = |(target, put): &(Expr, f64)| {
            matches!(target, Expr::Step(_)) && number::equal(*put, figure.expr.at_origin(value))
        };
        let is_by_habit = is_short(value) && trial.forced[start.len()..].iter().any(is_put_in);
        let prescribed = self.bench.prescribed_decimals(figure, &trial.forced);
        is_by_habit && self.meaning.is_finer_than(value)
            || prescribed.is_some_and(|decimals| printed.decimals > decimals)
    }

    /// The shares by which the figure may be lower and higher, if the inputs have more digits than they show.
    fn hidden_digits(&mut self, value: f64, start: &Forced, trial: &Trial) -> (f64, f64) {
        let (pack, bound) = (self.bench.pack, self.bench.bound);
        let own = &bound.device.transmitters[self.bench.row].entries;
        let is_forced = |slot: &usize| trial.forced.iter().any(|(target, _)| *target == Expr::Input(*slot));
        let (mut down, mut up, mut seen) = (0.0, 0.0, (0..pack.inputs.len()).filter(is_forced).collect::<Vec<_>>());
        for entry in own.iter().chain(&bound.device.shared) {
            let Some((input, unit)) =
                input_for_key(pack, entry.key.text()).filter(|(input, _)| !seen.contains(&input.slot))
            else {
                continue;
            };
            seen.push(input.slot);
            let printed = entry
                .context(pack, input, unit)
                .ok()
                .and_then(|context| input.quantity()?.leading(entry.value.text(), context));
            let Some((low, high)) = printed.filter(|printed| printed.decimals > 0).map(|printed| printed.interval())
            else {
                continue;
            };
            let shares = [low, high].map(|end| {
                let moved = self.again([&start[..], &[(Expr::Input(input.slot), end)]].concat(), &trial.path, true);
                let moved = self.bench.figure(self.meaning.figure, &moved).filter(|_| value != 0.0);
                moved.map_or(0.0, |moved| moved / value - 1.0)
            });
            (down, up) = (down - shares[0].min(shares[1]).min(0.0), up + shares[0].max(shares[1]).max(0.0));
        }
        (down, up)
    }
}

/// A calculation under some habits, and how many it is to have.
#[derive(Default)]
struct Trial {
    forced: Forced,
    /// The variants taken so far.
    path: Vec<usize>,
    count: usize,
    roundings: usize,
    /// The share of what hidden digits, or a last digit that was cut, may make up.
    leeway: f64,
}

/// Whether a value can only have come from a rounding.
fn is_short(value: f64) -> bool {
    number::equal(value, number::round(value, number::decimals_for(value, MOST_DIGITS_ROUNDED_TO)))
}

/// How many steps lead up to a figure.
fn depth(steps: &[Expr], figure: &Expr, known: &mut [Option<usize>]) -> usize {
    let Expr::Step(step) = *figure else { return 0 };
    if known[step].is_none() {
        let below = steps[step].steps_read().into_iter().map(|read| depth(steps, &Expr::Step(read), known));
        known[step] = Some(1 + below.max().unwrap_or(0));
    }
    known[step].unwrap_or(0)
}
