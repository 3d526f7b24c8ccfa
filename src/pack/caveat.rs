//! What a user should know about the files that a pack was made from, and those that it was not.

use super::built_in::Edition;
use super::entry::Entry;
use super::load::{Origin, PackFile};
use super::model::Pack;
use crate::base::date::Date;
use crate::base::error::{Place, Problem};
use crate::base::text::{capitalised, listed};

#[derive(Debug, Clone)]
pub(crate) struct Caveat {
    /// That of its warning.
    pub code: &'static str,
    pub message: String,
    pub mend: String,
}

const SUPERSEDED: &str = "pack-superseded";
const EXPORT_AGAIN: &str = "Run `rfexpo rules export` into a new folder, and make your changes there.";

impl Caveat {
    pub(super) fn superseded(pack: &Pack, latest: &str) -> Self {
        let (id, version) = (&pack.id, pack.version_label());
        let message = format!("Version {version} of {id} is superseded: version {latest} corrects it.");
        let name_it = format!("Unless you are reproducing a filed exhibit, use {id}@{latest}.");
        let mend = if pack.origin == Origin::BuiltIn { name_it } else { EXPORT_AGAIN.to_owned() };
        Self { code: SUPERSEDED, message, mend }
    }

    /// The pack loads with the files of an earlier edition, and has this problem with later ones.
    pub(super) fn of_conflict(id: &str, edition: Edition, problem: &Problem) -> Self {
        let version = edition.version().unwrap_or_default();
        let message =
            format!("{id} loads only with the built-in files of version {version}, which a later version corrects.");
        let place = problem.place.as_ref().map(|place| format!(" at {place}")).unwrap_or_default();
        Self {
            code: SUPERSEDED,
            message,
            mend: format!("With the later files{place}: {}. {EXPORT_AGAIN}", problem.cause),
        }
    }

    /// If the pack has copies of built-in files that have changed since.
    pub(super) fn of_old_files(pack: &Pack) -> Option<Self> {
        const MOST_NAMED: usize = 3;
        let version_of = |file: &PackFile| match file.is_built_in {
            true => Edition::with_text(&file.path, &file.source.text)?.version(),
            false => file.copied_from()?[1].version(),
        };
        let files = pack.files.iter().filter(|_| pack.origin != Origin::BuiltIn);
        let old: Vec<_> = files.filter_map(|file| Some((version_of(file)?, &file.path))).collect();
        let more = old.len().checked_sub(MOST_NAMED).filter(|&more| more > 0).map(|more| format!("{more} more"));
        let names = listed(old.iter().take(MOST_NAMED).map(|&(_, path)| path).chain(&more), "and");
        let message =
            format!("A later version corrects what was copied from version {}: {names}.", old.iter().min()?.0);
        Some(Self { code: SUPERSEDED, message, mend: EXPORT_AGAIN.to_owned() })
    }

    pub(super) fn without_old_copies(pack: &Pack) -> Self {
        let message = format!(
            "{} {} cannot be combined with your copies of an earlier version, so it uses none of your files.",
            pack.id, pack.version
        );
        Self { code: SUPERSEDED, message, mend: EXPORT_AGAIN.to_owned() }
    }

    pub(super) fn behind_release(draft: &Entry, selector: &str, used: &Entry) -> Self {
        let message = format!(
            "Your working copy of {} is not used, because the release {} takes its place.",
            draft.id, used.version_text
        );
        let mend = format!("Release your edits, or try them with --rules {selector}.");
        Self { code: "version-not-used", message, mend }
    }

    pub(super) fn damaged_release(problem: &Problem) -> Self {
        let file = problem.place.as_ref().map_or("", Place::file);
        let message = format!("{file} is not used: {}.", problem.cause);
        Self { code: "file-not-used", message, mend: format!("{}.", capitalised(&problem.mend)) }
    }

    /// A user's version that would be used, were it in effect.
    pub(super) fn passed_over(entry: &Entry, selector: &str, date: Date) -> Self {
        let name = format!("{}@{}", entry.id, entry.version_text);
        let message = format!("{name} is not in effect on {date}, and is not used.");
        Self { code: "version-not-used", message, mend: format!("To try it, name it: --rules {selector}.") }
    }

    pub(super) fn older(entry: &Entry) -> Self {
        let name = format!("{}@{}", entry.id, entry.version_text);
        let message = format!("{name} is not used, since an unchanged copy beside it has a higher version.");
        let mend = "Raise its version; one with a suffix, such as 1.1.0-house, is lower than 1.1.0.".to_owned();
        Self { code: "version-not-used", message, mend }
    }

    pub(super) fn file_not_used(problem: &Problem) -> Self {
        let file = problem.place.as_ref().map_or("", Place::file);
        let message = format!("{file} has no effect: it is no pack, and no pack includes it.");
        Self { code: "file-not-used", message, mend: format!("{}.", capitalised(&problem.mend)) }
    }
}
