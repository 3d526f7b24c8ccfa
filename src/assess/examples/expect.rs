//! Holds what a case gives against what it expects.

use super::case::Case;
use super::observe::{Figure, Observed};
use crate::assess::Status;
use crate::base::error::{Error, Place, Problem, Result};
use crate::base::number::{self, DIGITS};
use crate::base::suggestion::unknown;
use crate::base::text::quoted;
use crate::device::{Entry, assign_all};
use crate::pack::{Pack, Verdict};
use crate::quantity::{Context, Quantity};

const WORDS: [&str; 7] = ["unverified", "status", "verdict", "rule", "warnings", "advice", "refused"];

/// An expectation that does not hold.
#[derive(Debug, Clone, serde::Serialize)]
pub(crate) struct Mismatch {
    /// The rule, definition or input that the example belongs to.
    pub of: String,
    /// The example's inputs.
    pub with: String,
    pub key: String,
    pub expected: String,
    pub found: String,
    /// The value that is written in the example. It differs from `expected` if another was accepted in its place.
    #[serde(skip)]
    pub written: String,
    #[serde(flatten)]
    pub place: Place,
}

impl Mismatch {
    pub fn problem(&self) -> Problem {
        let Self { key, expected, found, .. } = self;
        let cause =
            format!("the example expects {key} to be {}, and the pack gives {}", quoted(expected), quoted(found));
        let mend =
            "correct the rule; or, if it was changed on purpose, calculate the example again or accept the new value";
        Problem::new(cause, mend).at(&self.place)
    }
}

impl Case {
    pub fn holds(&self, pack: &Pack) -> bool {
        self.run(pack).is_ok_and(|(_, mismatches)| mismatches.is_empty())
    }

    /// What the case gives, and the expectations that do not hold. It is an error if the case cannot be run.
    pub fn run<'a>(&'a self, pack: &'a Pack) -> Result<(Observed<'a>, Vec<Mismatch>)> {
        if self.expect.is_empty() {
            let problem = Problem::new("this example expects nothing", "add `expect`, with a status or a figure");
            return Err(problem.at(&self.place).into());
        }
        let wanted: Vec<_> = self.expect.iter().map(|entry| entry.key.text()).collect();
        let expects_refusal =
            self.expect.iter().any(|entry| entry.key.text() == "refused" && entry.value.text() == "yes");
        let observed = match self.subject {
            Some(subject) => match Observed::of(&self.bind(pack)?, subject, &wanted) {
                // A refusal has no place of its own, unlike a step that fails.
                Err(refusal) if expects_refusal && refusal.place.is_none() => return Ok(<_>::default()),
                observed => observed.map_err(|problem| problem.at(&self.place))?,
            },
            None => {
                let mut setup = pack.defaults.clone();
                match assign_all(pack, &self.with, &mut setup) {
                    Err(_) if expects_refusal && self.with.iter().map(|it| it.key.text()).eq([&self.of]) => {
                        return Ok(<_>::default());
                    }
                    assigned => assigned.map(|()| Observed::of_inputs(pack, &setup))?,
                }
            }
        };
        let (mut mismatches, mut problems) = (Vec::new(), Vec::new());
        for entry in &self.expect {
            match self.check(entry, &observed, pack) {
                Ok(mismatch) => mismatches.extend(mismatch),
                Err(problem) => problems.push(problem),
            }
        }
        Error::if_any(problems).map(|()| (observed, mismatches))
    }

    fn check(&self, entry: &Entry, observed: &Observed<'_>, pack: &Pack) -> Result<Option<Mismatch>, Problem> {
        let accepted = self.accepted.iter().find(|it| it.key == entry.key.text());
        let (key, expected) = (entry.key.text(), entry.value.text().trim());
        let or_none = |text: String| if text.is_empty() { "none".to_owned() } else { text };
        let (found, agrees) = match key {
            "status" => (observed.status.map_or("none", Status::name).to_owned(), false),
            "verdict" => (observed.verdict.map_or("none", Verdict::name).to_owned(), false),
            "rule" => (observed.rule.unwrap_or("none").to_owned(), false),
            // A review removes a mark that the example expects.
            "unverified" => {
                (if observed.is_unverified { "yes" } else { "no" }.to_owned(), expected == "yes" && pack.has_reviews())
            }
            "refused" => ("no".to_owned(), false),
            "warnings" => {
                let codes: Vec<_> = expected.split([',', ' ']).filter(|code| !code.is_empty()).collect();
                let are_same =
                    codes.len() == observed.warnings.len() && observed.warnings.iter().all(|code| codes.contains(code));
                (or_none(observed.warnings.join(" ")), are_same)
            }
            "advice" => {
                let advice = or_none(observed.advice.join(" "));
                let has = |words: &str| words != "none" && !words.is_empty() && advice.contains(words);
                let agrees = expected.strip_prefix("not ").map_or(has(expected), |words| !has(words));
                (advice, agrees)
            }
            _ => {
                let names = observed.figures.iter().map(|figure| figure.name).chain(WORDS);
                let figure = observed.figures.iter().find(|figure| figure.name == key);
                let figure = figure.ok_or_else(|| unknown("thing to expect", key, names).at(&entry.key.place))?;
                let is_published = self.published.is_some() && accepted.is_none();
                compare(figure, expected, is_published, pack).map_err(|problem| problem.at(&entry.value.place))?
            }
        };
        Ok((!agrees && found != expected).then(|| Mismatch {
            of: self.of.clone(),
            with: self.inputs(),
            key: key.to_owned(),
            expected: expected.to_owned(),
            found,
            written: accepted.map_or(expected, |it| &it.was).to_owned(),
            place: entry.value.place.clone(),
        }))
    }
}

/// A published figure holds to its printed digits, and a computed one to at least four.
fn compare(figure: &Figure<'_>, expected: &str, is_published: bool, pack: &Pack) -> Result<(String, bool), Problem> {
    let Some(value) = figure.value else { return Ok(("none".to_owned(), false)) };
    let unit = figure.unit.unwrap_or(pack.units.none());
    if expected == "none" {
        return Ok((unit.label(&number::brief(value, DIGITS)), false));
    }
    let mut printed = Quantity::any(unit).printed(expected, Context::bare(&pack.units))?;
    if !is_published {
        let least = if printed.number == 0.0 { 12 } else { number::decimals_for(printed.number, DIGITS) };
        printed.decimals = printed.decimals.max(least);
    }
    let (base, (low, high)) = (unit.scale.to_base(value), printed.interval());
    let found = printed.unit.label(&number::brief(printed.unit.scale.express(base), 8));
    Ok((found, !number::less(base, low) && !number::less(high, base)))
}
