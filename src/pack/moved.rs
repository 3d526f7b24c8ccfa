//! The built-in files that have another path than in the first versions, and that users' packs may still include.

use std::sync::LazyLock;

use super::built_in::{Edition, about_versions};
use crate::base::error::Source;
use crate::base::yaml::{self, Node};

static MOVED: LazyLock<Option<Node>> =
    LazyLock::new(|| yaml::parse(&Source::new("moved.txt", about_versions("moved.txt"))).ok());

/// The includes that take the place of an old one.
pub(super) fn new_includes(old: &str) -> &'static [Node] {
    MOVED.as_ref().map_or(&[], |moved| moved.items_of(old))
}

/// The paths that the files of the first layout had, and that no current file has.
pub(super) fn old_paths() -> impl Iterator<Item = String> {
    let paths = Edition::LAST_OF_FIRST_LAYOUT.files().into_iter().map(|(path, _)| path);
    paths.filter(|path| Edition::CURRENT.bytes_of(path).is_none())
}
