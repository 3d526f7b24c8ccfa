//! The packs that can be named: built-in ones, releases and working copies.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use super::built_in::Edition;
use super::entry::{Entry, Home};
use super::folder::DamagedRelease;
use super::load::{Depth, Edits};
use crate::base::date::Date;
use crate::base::error::{Error, Problem, Result};
use crate::base::yaml::Node;

pub(crate) const DEFAULTS_FILE: &str = "common/defaults.yaml";

static CURRENT: LazyLock<Vec<Entry>> = LazyLock::new(|| Entry::all_of(Edition::CURRENT));
/// The newest first. They are read only when they are needed.
static SUPERSEDED: LazyLock<Vec<Entry>> =
    LazyLock::new(|| Edition::CURRENT.and_earlier().skip(1).flat_map(Entry::all_of).collect());

/// The packs that can be named: the built-in ones, and those in a folder of the user's.
#[derive(Debug, Clone)]
pub struct Catalog {
    pub(super) folder: Option<PathBuf>,
    /// Every pack but the superseded built-in ones.
    pub(super) entries: Vec<Entry>,
    pub(super) damaged: Vec<DamagedRelease>,
    pub(super) depth: Depth,
    /// The user's file of defaults, if there is one, and then the built-in one.
    pub(super) defaults: Vec<Node>,
    pub(super) edits: Edits,
    /// The day on which a name without a version is looked up.
    pub(super) date: Date,
    pub(super) policy: Policy,
    /// A hash of the files in the folder.
    pub(super) revision: u64,
    /// The folder has files that are no packs, and that a built-in pack may include.
    pub(super) has_loose_files: bool,
    pub(crate) unused_files: Vec<Problem>,
}

/// How working copies are treated.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Policy {
    /// They compete with the releases by version and date.
    Newest,
    /// The same, but one that is chosen is refused.
    ReleasedOnly,
    /// A name without a version stands for the working copy, if there is one.
    WorkingCopyFirst,
}

impl Catalog {
    /// The packs that ship with the program.
    pub fn built_in() -> Self {
        let defaults = Edition::CURRENT.file(DEFAULTS_FILE, Depth::RULES).map(|file| file.node);
        Self {
            folder: None,
            entries: CURRENT.clone(),
            damaged: Vec::new(),
            depth: Depth::RULES,
            defaults: Vec::from_iter(defaults),
            edits: Edits::new(),
            date: Date::today(),
            policy: Policy::Newest,
            revision: 0,
            has_loose_files: false,
            unused_files: Vec::new(),
        }
    }

    /// The built-in packs, and the releases and working copies in `folder`, which are used in place of built-in packs
    /// of the same id.
    pub fn with_folder(folder: impl AsRef<Path>) -> Result<Self> {
        let (catalog, problems) = Self::with_readable_part_of(folder.as_ref());
        // A broken file may be the very pack that was meant to stand in, so none is passed over.
        Error::if_any(problems).map(|()| catalog)
    }

    /// A catalog that refuses to load a pack that is neither built in nor a release.
    pub fn released_only(self) -> Self {
        Self { policy: Policy::ReleasedOnly, ..self }
    }

    /// For the commands that work on a draft.
    pub(crate) fn for_editing(self) -> Self {
        Self { policy: Policy::WorkingCopyFirst, ..self.in_full() }
    }

    fn default_names(&self, key: &str) -> &[Node] {
        self.defaults.iter().find_map(|file| file.get("defaults")?.get(key)).map_or(&[], Node::items)
    }

    pub(crate) fn default_pack(&self) -> &str {
        self.default_names("pack").first().map_or("", Node::text)
    }

    /// `names`, or if there are none, the packs that are compared by default.
    pub(crate) fn to_compare(&self, names: &[String]) -> Vec<String> {
        let default = || self.default_names("compare").iter().map(|name| name.text().to_owned()).collect();
        if names.is_empty() { default() } else { names.to_vec() }
    }

    /// Without the user's files.
    pub(crate) fn as_shipped(&self) -> Self {
        Self { depth: self.depth, ..Self::built_in() }
    }

    /// With all that it takes to read a table or a report, and to audit it.
    pub(crate) fn for_documents(self) -> Self {
        Self { depth: Depth::DOCUMENTS, ..self }
    }

    /// With that, and the examples of the built-in packs and the releases.
    pub(crate) fn in_full(self) -> Self {
        Self { depth: Depth::FULL, ..self }
    }

    /// For a device of that date, if it has one.
    pub(crate) fn on(self, date: Option<Date>) -> Self {
        Self { date: date.unwrap_or(self.date), ..self }
    }

    /// With other text in some of the files, which are named by their paths in a rules folder.
    pub(crate) fn with_edits(&self, edits: Edits) -> Self {
        Self { edits, ..self.clone() }
    }

    /// It changes when a file in the folder does.
    pub(crate) fn revision(&self) -> String {
        format!("{:x}", self.revision)
    }

    /// The earlier built-in versions, which only a version or a hash selects.
    pub(crate) fn superseded() -> &'static [Entry] {
        &SUPERSEDED
    }

    /// The path that a built-in pack's own file has in every edition.
    pub(super) fn path_of_built_in(id: &str) -> Option<String> {
        let Home::BuiltIn(_, path) = &CURRENT.iter().find(|entry| entry.id == id)?.home else { return None };
        Some(path.clone())
    }

    /// Every pack but the superseded built-in ones.
    pub(crate) fn entries(&self) -> Vec<&Entry> {
        let mut entries: Vec<_> = self.entries.iter().collect();
        entries.sort_by_key(|entry| (&entry.id, entry.is_built_in(), std::cmp::Reverse(&entry.version)));
        entries
    }

    /// The built-in versions and the releases of a pack, the oldest first.
    pub(crate) fn released_versions(&self, id: &str) -> Vec<&Entry> {
        let all = Self::superseded().iter().chain(&self.entries);
        let mut versions: Vec<_> = all.filter(|entry| entry.id == id && !entry.is_working_copy()).collect();
        versions.sort_by_key(|entry| (&entry.version, !entry.is_built_in()));
        versions
    }

    /// Whether it is a built-in pack that a working copy takes the place of.
    pub(super) fn has_stand_in(&self, entry: &Entry) -> bool {
        entry.is_built_in() && self.entries.iter().any(|other| other.id == entry.id && other.is_working_copy())
    }

    pub(crate) fn is_path(name: &str) -> bool {
        name.contains(['/', '\\']) || name.ends_with(".yaml") || name.ends_with(".yml") || Path::new(name).is_file()
    }
}
