//! Reads a claim, and finds the figures of the pack that it may mean.

use std::sync::LazyLock;

use crate::base::error::Problem;
use crate::base::number::{self, less};
use crate::base::suggestion::unknown;
use crate::base::text::quoted;
use crate::device::{Entry, input_for_key};
use crate::pack::{Figure, Pack, Verdict};
use crate::quantity::{Context, Printed, Quantity, Scale, Unit};

/// A workbook holds every digit of a result, where its page shows a few.
const MOST_DIGITS: usize = 9;

/// A ratio may be claimed as a percentage.
static PERCENT: LazyLock<Unit> = LazyLock::new(|| Unit::new("%", "number", Scale::Over(100.0), &[]));

pub(super) struct Claim<'p> {
    pub key: String,
    pub text: String,
    /// The claim is an answer to "is an evaluation required?".
    pub is_reversed: bool,
    /// Empty for a rule or a verdict.
    pub figures: Vec<Meaning<'p>>,
    /// Once it is found to be sound: what it means, and the habits under which it comes out.
    pub sound: Option<(Meaning<'p>, Way)>,
}

/// How a claim comes out.
#[derive(Clone)]
pub(super) struct Way {
    pub habits: Vec<String>,
    /// The figure under those habits, with all its digits.
    pub value: f64,
}

/// One thing that a claim may mean.
#[derive(Clone, Copy)]
pub(super) struct Meaning<'p> {
    pub key: &'p str,
    pub figure: &'p Figure,
    pub printed: Printed<'p>,
}

impl Meaning<'_> {
    /// A value of the figure, in the unit of the claim.
    pub fn as_claimed(&self, value: f64) -> f64 {
        self.printed.unit.scale.express(self.figure.unit.scale.to_base(value))
    }

    /// The claim, in the unit of the figure.
    pub fn value(&self) -> f64 {
        self.figure.unit.scale.express(self.printed.base())
    }

    /// Whether some value of the figure from `low` to `high` prints as the claim.
    pub fn meets(&self, low: f64, high: f64) -> bool {
        let half = 0.5 * 10f64.powi(-self.printed.decimals);
        let (low, high) = (self.as_claimed(low), self.as_claimed(high));
        low.is_finite()
            && high.is_finite()
            && !less(high, self.printed.number - half)
            && !less(self.printed.number + half, low)
    }

    pub fn is(&self, value: f64) -> bool {
        self.meets(value, value)
    }

    /// Whether the claim has more decimals than a rounded value of the figure keeps.
    pub fn is_finer_than(&self, value: f64) -> bool {
        let decimals = self.printed.decimals;
        decimals > 0 && number::equal(self.as_claimed(value), number::round(self.as_claimed(value), decimals - 1))
    }
}

impl<'p> Claim<'p> {
    pub fn is_word(&self) -> bool {
        self.figures.is_empty()
    }

    /// The key of a table's column lists all that its heading may mean, parted by `|`. Such a one that means nothing
    /// under this pack is passed over.
    pub fn read(pack: &'p Pack, entry: &Entry) -> Result<Option<Self>, Problem> {
        let (text, is_of_table) = (entry.value.text().trim(), entry.value.place.line().is_none());
        let keys: Vec<_> = entry.key.text().split('|').collect();
        let is_reversed = keys.contains(&"evaluation_required");
        let claim = |key: &str, figures| {
            Ok(Some(Self { is_reversed, sound: None, key: key.to_owned(), text: text.to_owned(), figures }))
        };
        let is_verdict = Verdict::named(&verdict_word(text)).is_some() || says_it_passes(pack, text).is_some();
        if keys == ["rule"] {
            let ids = pack.rules.iter().map(|rule| &rule.block.id);
            return if ids.clone().any(|id| id == text) {
                claim("rule", vec![])
            } else {
                Err(unknown("rule", text, ids).at(&entry.value.place))
            };
        } else if (is_reversed || keys.contains(&"verdict")) && is_verdict {
            return claim("verdict", vec![]);
        } else if keys == ["verdict"] && !is_of_table {
            return Err(unknown("verdict", text, Verdict::ALL.map(Verdict::name)).at(&entry.value.place));
        }
        let claims = &pack.auditing.claims;
        let (named, key_unit) =
            input_for_key(pack, keys[0]).map_or((keys[0], None), |(input, unit)| (&input.name, unit));
        let keys = [named].into_iter().chain(keys[1..].iter().copied());
        let figures: Vec<_> = keys.flat_map(|key| claims.iter().filter(move |(own, _)| own == key)).collect();
        let is_percent = text.ends_with('%') || entry.unit.as_deref() == Some("%");
        let read = |(key, figure): &'p (String, Figure), ignores_unit: bool| {
            let base = pack.units.base(&figure.unit.dimension).ok()?;
            let unit = match entry.unit.as_deref().filter(|_| !ignores_unit) {
                Some(heading) => Some(pack.units.find(heading, &base.dimension).ok()?),
                // A bare number is in the pack's own unit, unless it could as well be in decibels.
                None => key_unit.or(pack.input(key).is_none().then_some(&figure.unit)),
            };
            let text = if ignores_unit { text.trim_end_matches(|c: char| !c.is_ascii_digit()) } else { text };
            let read = |mark| Quantity::any(base).printed(text, Context { units: &pack.units, unit, mark });
            let mut printed = read(entry.mark).ok()?;
            if ignores_unit && is_percent {
                printed.unit = &PERCENT;
            }
            printed.decimals = printed.decimals.min(number::decimals_for(printed.number, MOST_DIGITS));
            Some(Meaning { key, figure, printed })
        };
        let mut meanings: Vec<_> = figures.iter().filter_map(|figure| read(figure, false)).collect();
        if meanings.is_empty() {
            // Some reports put a unit, or a % sign, on a figure that has none.
            let plain = figures.iter().filter(|(_, figure)| figure.unit.symbol.is_empty());
            meanings.extend(plain.filter_map(|figure| read(figure, true)));
        }
        match (meanings.first(), figures.first()) {
            (Some(first), _) => claim(first.key, meanings),
            (None, _) if is_of_table => Ok(None),
            (None, Some((key, figure))) => Err(entry.value.problem(
                format!("{} cannot be read as a claimed `{key}`", quoted(text)),
                format!("write one figure with a decimal point, as in {}", figure.unit.label("2.50")),
            )),
            (None, None) => {
                let known = claims.iter().map(|(key, _)| key.as_str()).chain(["rule", "verdict"]);
                let mut problem = unknown("claim", named, known).about(&pack.id).at(&entry.key.place);
                problem.mend += " (or name another pack with --rules)";
                Err(problem)
            }
        }
    }
}

/// A report that names its rule means that rule's figures.
pub(super) fn narrow_to_named_rule(pack: &Pack, claims: &mut [Claim<'_>]) {
    let named = claims.iter().find(|claim| claim.key == "rule");
    let Some(named) = named.and_then(|claim| pack.rules.iter().position(|rule| rule.block.id == claim.text)) else {
        return;
    };
    for claim in
        claims.iter_mut().filter(|claim| claim.figures.iter().any(|meaning| meaning.figure.rule == Some(named)))
    {
        claim.figures.retain(|meaning| meaning.figure.rule == Some(named));
    }
}

pub(super) fn verdict_word(text: &str) -> String {
    text.trim_end_matches('.').to_lowercase().replace(' ', "-")
}

pub(super) fn says_it_passes(pack: &Pack, text: &str) -> Option<bool> {
    pack.auditing
        .verdict_words
        .iter()
        .find(|(word, _)| verdict_word(word) == verdict_word(text))
        .map(|&(_, passes)| passes)
}
