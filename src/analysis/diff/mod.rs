//! How two packs differ: in what they say, and in the verdicts that they give.

mod changes;
mod meaning;
mod sketch;
mod witnesses;

use serde::Serialize;

use self::changes::Change;
pub(crate) use self::changes::Kind;
pub(crate) use self::witnesses::{Witness, has_witness};
use crate::assess::PackStamp;
use crate::pack::Pack;

#[derive(Serialize)]
pub(crate) struct Difference {
    pub old: PackStamp,
    pub new: PackStamp,
    pub changes: Vec<Change>,
    pub witnesses: Vec<Witness>,
    /// What was tried in the search for witnesses.
    pub searched: String,
}

impl Difference {
    pub fn of(old: &Pack, new: &Pack) -> Self {
        let changes = changes(old, new);
        let (witnesses, searched) = if changes.is_empty() {
            (Vec::new(), "Nothing was searched, since the packs say the same.".to_owned())
        } else {
            witnesses::search([old, new])
        };
        Self { old: old.into(), new: new.into(), changes, witnesses, searched }
    }
}

/// What changed in meaning, without the search for devices whose verdict differs.
pub(crate) fn changes(old: &Pack, new: &Pack) -> Vec<Change> {
    changes::between(&meaning::of(old), &meaning::of(new))
}
