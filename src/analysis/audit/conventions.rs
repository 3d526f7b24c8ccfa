//! Looks for the fewest habits under which a claim comes out.

use super::claim::{Claim, Meaning};
use super::variant::{Bench, Forced, Variant, cut};
use crate::base::number::{self, less};
use crate::device::input_for_key;
use crate::expr::Expr;

const MOST_HABITS: usize = 3;
const MOST_ROUNDINGS: usize = 2;
const MOST_DIGITS_ROUNDED_TO: usize = 5;
const MOST_POINTS: usize = 40;

pub(super) struct Search<'s, 'p> {
    pub bench: &'s mut Bench<'p>,
    pub meaning: Meaning<'p>,
    /// In the order in which a calculation meets them.
    variants: Vec<Variant<'p>>,
}

impl<'s, 'p> Search<'s, 'p> {
    /// `carried` are the report's other figures, where they are sound: it may have gone on from them as printed.
    pub fn new(bench: &'s mut Bench<'p>, meaning: Meaning<'p>, carried: Vec<Variant<'p>>) -> Self {
        let (pack, spans) = (bench.pack, &bench.bound.setups[bench.row].spans);
        let mut variants = Variant::of_habits(&pack.auditing.conventions, meaning.key);
        let ends = spans.iter().take(MOST_POINTS).flat_map(|&(low, high)| [low, high]);
        variants.extend(pack.searched_input().into_iter().zip([ends]).flat_map(|(input, ends)| {
            ends.map(|at| {
                Variant::Other(
                    format!("taken at {}, not at the worst point", input.written(at)),
                    Expr::Input(input.slot),
                    Expr::number(at),
                )
            })
        }));
        variants.extend(carried);
        for figure in &pack.auditing.rounded {
            let ways = [false, true]
                .into_iter()
                .flat_map(|is_cut| (1..=MOST_DIGITS_ROUNDED_TO).map(move |digits| (digits, is_cut)));
            variants.extend(ways.map(|(digits, is_cut)| Variant::Rounded { figure, digits, is_cut }));
        }
        variants.retain(|variant| bench.with(&Forced::new(), variant).is_some() || !variant.is_rounding());
        let mut depths = vec![None; pack.steps.len()];
        variants.sort_by_cached_key(|variant| depth(&pack.program.steps, variant.target(), &mut depths));
        Self { bench, meaning, variants }
    }

    /// The names of the habits; none if the claim comes out as it is.
    pub fn explain(&mut self, start: &Forced, with_roundings: bool) -> Option<Vec<String>> {
        let most = if with_roundings { MOST_HABITS } else { MOST_HABITS - 1 };
        let plain = (0..=most).map(|count| (count, 0, false));
        let hidden = (0..most).map(|count| (count, 0, true));
        let rounded = (1..=MOST_HABITS).map(|count| (count, MOST_ROUNDINGS, false));
        let mut rounds: Vec<_> = plain.chain(hidden).chain(rounded.filter(|_| with_roundings)).collect();
        rounds.sort_by_key(|&(count, roundings, has_leeway)| {
            (count + usize::from(has_leeway), roundings > 0, has_leeway)
        });
        rounds.into_iter().find_map(|(count, roundings, has_leeway)| {
            self.try_all(start, &Way { forced: start.clone(), path: Vec::new(), count, roundings, has_leeway })
        })
    }

    fn try_all(&mut self, start: &Forced, way: &Way) -> Option<Vec<String>> {
        if way.path.len() == way.count {
            let last = self.comes_out(start, way)?;
            return Some(
                way.path.iter().map(|&index| self.variants[index].title(self.bench.pack)).chain(last).collect(),
            );
        }
        (way.path.last().map_or(0, |last| last + 1)..self.variants.len()).find_map(|index| {
            let variant = &self.variants[index];
            let roundings = way.roundings.checked_sub(variant.is_rounding().into())?;
            // The alternatives for one figure exclude one another.
            let is_new = way.path.iter().all(|&other| self.variants[other].target() != variant.target());
            let forced = is_new.then(|| self.bench.with(&way.forced, variant))??;
            self.try_all(start, &Way { forced, path: [&way.path[..], &[index]].concat(), roundings, ..*way })
        })
    }

    /// The same habits from another start.
    fn again(&mut self, start: Forced, path: &[usize], with_roundings: bool) -> Forced {
        let variants =
            path.iter().map(|&index| &self.variants[index]).filter(|variant| with_roundings || !variant.is_rounding());
        variants.fold(start, |forced, variant| self.bench.with(&forced, variant).unwrap_or(forced))
    }

    fn comes_out(&mut self, start: &Forced, way: &Way) -> Option<Vec<String>> {
        let (meaning, limits) = (self.meaning, &self.bench.pack.auditing);
        let value = self.bench.figure(meaning.figure, &way.forced)?;
        if !way.has_leeway && !meaning.is(value) {
            return None;
        }
        let own = self.bench.figure(meaning.figure, start);
        let is_rounded = self.bench.is_rounded(meaning.figure, &way.forced)
            || own.is_some_and(|own| !number::equal(own, value) && is_short(value));
        if is_rounded && meaning.is_finer_than(value) {
            return None;
        }
        let is_near = |other: f64, share: f64| !less(share * other.abs(), (value - other).abs());
        if !way.has_leeway {
            let exact = self.again(start.clone(), &way.path, false);
            return is_near(self.bench.figure(meaning.figure, &exact)?, limits.rounding).then(Vec::new);
        }
        let (down, up) = self.hidden_digits(value, start, way);
        if meaning.meets(value * (1.0 - down.min(limits.hidden_digits)), value * (1.0 + up.min(limits.hidden_digits))) {
            return Some(vec!["hidden digits in an input".to_owned()]);
        }
        let is_cut = number::equal(cut(meaning.as_claimed(value), meaning.printed.decimals), meaning.printed.number);
        (is_cut && start.is_empty() && is_near(meaning.value(), limits.rounding))
            .then(|| vec!["the last digit cut, not rounded".to_owned()])
    }

    /// The shares by which the figure may be lower and higher, if the inputs have more digits than they show.
    fn hidden_digits(&mut self, value: f64, start: &Forced, way: &Way) -> (f64, f64) {
        let (pack, bound) = (self.bench.pack, self.bench.bound);
        let own = &bound.device.transmitters[self.bench.row].entries;
        let (mut down, mut up, mut seen) = (0.0, 0.0, Vec::new());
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
                let moved = self.again([&start[..], &[(Expr::Input(input.slot), end)]].concat(), &way.path, true);
                let moved = self.bench.figure(self.meaning.figure, &moved).filter(|_| value != 0.0);
                moved.map_or(0.0, |moved| moved / value - 1.0)
            });
            (down, up) = (down - shares[0].min(shares[1]).min(0.0), up + shares[0].max(shares[1]).max(0.0));
        }
        (down, up)
    }
}

/// A calculation under some habits, and how many it is to have.
struct Way {
    forced: Forced,
    /// The variants taken so far.
    path: Vec<usize>,
    count: usize,
    roundings: usize,
    /// Hidden digits, or a last digit that was cut, may make up the rest.
    has_leeway: bool,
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

/// The report's other figures, as values to go on from. Either those that are sound, or those that are not.
pub(super) fn carried<'p>(
    bench: &mut Bench<'p>,
    own: &Meaning<'p>,
    claims: &[Claim<'p>],
    are_sound: bool,
) -> Vec<Variant<'p>> {
    let mut variants = Vec::new();
    for other in claims
        .iter()
        .filter(|other| other.figures.iter().all(|other| other.figure.expr.origin() != own.figure.expr.origin()))
    {
        let known: Vec<_> =
            other.figures.iter().filter_map(|it| Some((it, bench.figure(it.figure, &Forced::new())?))).collect();
        let is_sound = known.iter().any(|(it, value)| it.is(*value));
        for (it, _) in known
            .into_iter()
            .filter(|(it, value)| is_sound == are_sound && it.is(*value) == are_sound && it.value() != 0.0)
        {
            let title = format!("the claimed {}, {}, carried on", it.key, other.text);
            variants.push(Variant::Other(title, it.figure.expr.clone(), Expr::number(it.value())));
        }
    }
    variants
}
