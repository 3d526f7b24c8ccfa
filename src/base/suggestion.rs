//! Mends for a name that is not known.

use super::error::Problem;
use super::text::{listed, quoted, shortened};

/// `unknown key `gian``, with the nearest known name or else the choices as its mend.
pub(crate) fn unknown<S: AsRef<str>>(kind: &str, name: &str, known: impl IntoIterator<Item = S>) -> Problem {
    const MOST_LISTED: usize = 40;
    let mut known: Vec<String> = known.into_iter().map(|name| name.as_ref().to_owned()).collect();
    known.sort();
    known.dedup();
    let mend = match nearest(name, &known) {
        Some(nearest) => format!("did you mean {}?", quoted(nearest)),
        None if known.is_empty() => format!("there is no {kind} to choose from here"),
        None if known.len() > MOST_LISTED => format!("use one such as {}", listed(&known[..MOST_LISTED], "or")),
        None => format!("use {}", listed(&known, "or")),
    };
    Problem::new(format!("unknown {kind} {}", quoted(name)), mend)
}

pub(crate) fn nearest<'a>(name: &str, known: &'a [impl AsRef<str>]) -> Option<&'a str> {
    let name = shortened(name, 64).to_lowercase();
    let likeness = |candidate: &str| {
        let candidate = shortened(candidate, 64).to_lowercase();
        let by_edits = strsim::normalized_damerau_levenshtein(&name, &candidate);
        let overlaps = name.len().min(candidate.len()) > 2 && (name.contains(&candidate) || candidate.contains(&name));
        if overlaps { 0.6 + by_edits * 0.4 } else { by_edits }
    };
    let scored = known.iter().rev().map(|candidate| (likeness(candidate.as_ref()), candidate.as_ref()));
    scored.filter(|&(score, _)| score >= 0.6).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, candidate)| candidate)
}
