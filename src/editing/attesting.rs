//! Records what a person vouches for: the new results of failing examples, and clauses that they have checked.

use serde::Deserialize;
use serde_json::{Value, json};

use super::sections::with_entry;
use crate::analysis::examples::TestReport;
use crate::assess::{Acceptance, Mismatch};
use crate::base::date::Date;
use crate::base::error::{Place, Problem};
use crate::base::suggestion::unknown;
use crate::base::yaml::Node;
use crate::pack::{Clause, Pack, Provenance};

/// Accepts what the changed rules give, in place of what failing examples expect.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(crate) struct Accept {
    pub by: String,
    /// The places in the list of mismatches, counted from 1. Nothing accepts them all.
    pub only: Option<Vec<usize>>,
}

/// Says that a clause was checked against its source.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(crate) struct NewReview {
    pub clause: String,
    pub by: String,
    /// Empty for today.
    pub date: String,
    pub document: String,
}

impl Accept {
    /// The new text of the pack's own file, and what was accepted.
    pub fn applied(&self, pack: &Pack) -> Result<(String, Vec<Mismatch>), Problem> {
        let by = required(&self.by, "the name of the person who accepts the new values")?;
        let all = TestReport::of(pack, false).mismatches;
        if let Some(number) = self.only.iter().flatten().find(|number| !(1..=all.len()).contains(number)) {
            let cause = format!("{} has no failing value with the number {number}", pack.id);
            return Err(Problem::new(cause, "use the numbers that `rfexpo rules test` shows"));
        }
        let is_chosen = |number: usize| self.only.as_ref().is_none_or(|only| only.contains(&number));
        let chosen: Vec<_> =
            all.into_iter().zip(1..).filter(|&(_, number)| is_chosen(number)).map(|(it, _)| it).collect();
        let mut entries: Vec<_> = pack.files[0].node.items_of("accepted").iter().map(Acceptance::read).collect();
        for Mismatch { of, with, key, found, written, place, .. } in chosen.iter().cloned() {
            entries.retain(|old| (&old.of, &old.with, &old.key, &old.was) != (&of, &with, &key, &written));
            let (by, date) = (by.clone(), Date::today().to_string());
            entries.push(Acceptance { of, with, key, was: written, now: found, by, date, place });
        }
        Ok((with_entry(&pack.files[0], "accepted", &json!(entries), None)?, chosen))
    }
}

impl NewReview {
    /// The new text of the pack's own file, and the clause.
    pub fn applied(&self, pack: &Pack) -> Result<(String, Clause), Problem> {
        let clauses = Provenance::all_clauses(&pack.files);
        let clause = clauses.iter().find(|clause| clause.name == self.clause.trim());
        let clause = clause.ok_or_else(|| unknown("clause", &self.clause, clauses.iter().map(|it| &it.name)))?;
        let date = date_or_today(&self.date, "the date of the review")?;
        let new = json!({
            "clause": clause.name,
            "by": required(&self.by, "the name of the reviewer")?,
            "date": date.to_string(),
            "document": required(&self.document, "the document that the clause was checked against")?,
            "content": clause.content,
        });
        let old = pack.files[0].node.items_of("reviews").iter();
        let kept = old.filter(|old| old.text_of("clause").as_ref() != Some(&clause.name)).map(Node::to_json);
        Ok((with_entry(&pack.files[0], "reviews", &kept.chain([new]).collect::<Value>(), None)?, clause.clone()))
    }
}

/// The smallest clauses that have an unverified statement which nobody has reviewed.
pub(crate) fn unreviewed_clauses(pack: &Pack) -> Vec<Clause> {
    let mut clauses = Provenance::all_clauses(&pack.files);
    let of_steps: Vec<_> = clauses.iter().map(|it| (it.name.clone(), it.unverified.clone())).collect();
    for clause in &mut clauses {
        let prefix = format!("{}.", clause.name);
        let steps = || of_steps.iter().filter(|(name, _)| name.starts_with(&prefix));
        clause.unverified.retain(|reason| steps().all(|(_, reasons)| !reasons.contains(reason)));
    }
    clauses.retain(|clause| clause.review.is_none() && !clause.unverified.is_empty());
    clauses
}

/// The text on one line. It is an error if it is empty.
pub(super) fn required(text: &str, what: &str) -> Result<String, Problem> {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    if text.is_empty() { Err(Problem::new(format!("{what} is missing"), "add it")) } else { Ok(text) }
}

pub(super) fn date_or_today(text: &str, what: &str) -> Result<Date, Problem> {
    if text.trim().is_empty() { Ok(Date::today()) } else { Date::read(text).map_err(|it| it.at(&Place::named(what))) }
}
