//! Why a pack lacks the corrections of the current built-in files.

use super::built_in::Edition;
use super::load::PackFile;
use crate::base::error::Problem;
use crate::base::text::listed;

#[derive(Debug, Clone)]
pub(crate) struct Superseded {
    pub message: String,
    pub mend: String,
}

const EXPORT_AGAIN: &str = "Run `rfexpo rules export` into a new folder, and make your changes there.";

impl Superseded {
    pub(super) fn by_version(id: &str, version: &str, latest: &str, is_built_in: bool) -> Self {
        let message = format!("Version {version} of {id} is superseded: version {latest} corrects it.");
        let name_it = format!("Unless you are reproducing a filed exhibit, use {id}@{latest}.");
        Self { message, mend: if is_built_in { name_it } else { EXPORT_AGAIN.to_owned() } }
    }

    /// The pack loads with the released files, and has this problem with the current ones.
    pub(super) fn by_conflict(id: &str, problem: &Problem) -> Self {
        let version = Edition::RELEASED_VERSION;
        let message =
            format!("{id} loads only with the built-in files of version {version}, which a later version corrects.");
        let place = problem.place.as_ref().map(|place| format!(" at {place}")).unwrap_or_default();
        Self { message, mend: format!("With the current files{place}: {}. {EXPORT_AGAIN}", problem.cause) }
    }

    /// If a user's copy of a released file stands in for one that has changed since.
    pub(super) fn by_old_copies(files: &[PackFile]) -> Option<Self> {
        let old = files.iter().filter(|file| file.copied_from() == Some(Edition::Released));
        let names = listed(old.map(|file| &file.source.name), "and");
        let version = Edition::RELEASED_VERSION;
        let message = format!("A later version corrects what was copied from version {version}: {names}.");
        (!names.is_empty()).then(|| Self { message, mend: EXPORT_AGAIN.to_owned() })
    }
}
