//! Whether a pack is the released version whose number it carries.

use super::catalog::Catalog;
use super::entry::Entry;
use super::fingerprint;
use super::load::Origin;
use super::model::Pack;
use super::version::Version;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Standing {
    /// A built-in pack, a release, or an exact copy of one.
    #[default]
    Released,
    /// A copy that differs from its released version only in comments, wording or vocabulary.
    Reworded,
    /// A working copy with a number that was not released, and with no change to a released version's rules.
    Unreleased,
    /// A working copy whose rules differ from those of the released version that it started from.
    Edited { has_released_number: bool },
}

impl Standing {
    /// A version number as people are shown it. Only a released version's rules appear under the bare number.
    pub fn label(self, version: &str) -> String {
        match self {
            Self::Released | Self::Reworded => version.to_owned(),
            Self::Unreleased => format!("{version} unreleased"),
            Self::Edited { .. } => format!("{version} edited"),
        }
    }
}

impl Pack {
    pub(crate) fn is_released(&self) -> bool {
        self.standing == Standing::Released
    }

    pub(crate) fn version_label(&self) -> String {
        self.standing.label(&self.version)
    }
}

impl Catalog {
    pub(super) fn standing_of(&self, pack: &Pack) -> Standing {
        if matches!(pack.origin, Origin::BuiltIn | Origin::Release) {
            return Standing::Released;
        }
        let Some(released) = self.starting_point(pack).and_then(|entry| self.load_released(entry).ok()) else {
            return Standing::Unreleased;
        };
        let meaning = |pack: &Pack| fingerprint::of_rules_and_sources(&pack.files);
        let has_released_number = Version::parse(&pack.version) == Version::parse(&released.version);
        match () {
            () if pack.sha256 == released.sha256 => Standing::Released,
            () if meaning(pack) != meaning(&released) => Standing::Edited { has_released_number },
            () if has_released_number => Standing::Reworded,
            () => Standing::Unreleased,
        }
    }

    /// The released version with a pack's number, or else the nearest one below it, or else the first.
    pub(crate) fn starting_point(&self, pack: &Pack) -> Option<&Entry> {
        let (versions, own) = (self.released_versions(&pack.id), Version::parse(&pack.version)?);
        versions.iter().rfind(|entry| entry.version <= own).or(versions.first()).copied()
    }
}
