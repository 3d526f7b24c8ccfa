//! Results that were accepted from a changed rule, in place of what an example expects.
//!
//! They are listed in the pack's own file. The example itself keeps its figure and its source, and other packs that
//! share it are not affected.

use crate::base::error::Place;
use crate::base::yaml::Node;
use crate::pack::Pack;

#[derive(Debug, Clone, serde::Serialize)]
pub(crate) struct Acceptance {
    /// The rule, definition or input that the example belongs to.
    pub of: String,
    /// The example's inputs.
    pub with: String,
    pub key: String,
    /// The value that is written in the example.
    pub was: String,
    pub now: String,
    pub by: String,
    pub date: String,
    #[serde(skip)]
    pub place: Place,
}

impl Acceptance {
    pub fn read(node: &Node) -> Self {
        let [of, with, key, was, now, by, date] =
            ["of", "with", "key", "was", "now", "by", "date"].map(|key| node.text_of(key).unwrap_or_default());
        Self { of, with, key, was, now, by, date, place: node.get("now").unwrap_or(node).place.clone() }
    }

    pub fn remark(&self) -> String {
        let Self { key, was, by, date, .. } = self;
        format!("{by} accepted this {key} from the changed rule on {date}. The example had {was}.")
    }
}

impl Pack {
    /// Those of the pack's own file come first.
    pub(crate) fn acceptances(&self) -> impl Iterator<Item = Acceptance> {
        self.files.iter().flat_map(|file| file.node.items_of("accepted")).map(Acceptance::read)
    }
}
