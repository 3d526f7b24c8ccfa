//! Loads the packs that a user names.

use std::path::Path;

use super::assembly::{Draft, whole};
use super::catalog::{Catalog, Policy};
use super::caveat::Caveat;
use super::entry::{Entry, Home};
use super::load::{Origin, PackFile};
use super::model::Pack;
use super::release::Release;
use super::selection::{Selected, SelectedBy};
use super::version::Version;
use crate::base::error::{Error, Place, Problem, Result};
use crate::base::files;

impl Catalog {
    /// Loads and checks a pack, named by its id, an alias, `id@version`, `id@hash` or the path of its file.
    ///
    /// A name with no version stands for the newest that is in effect today, a user's before a built-in one.
    pub fn load(&self, name: &str) -> Result<Pack> {
        whole(self.draft(name))
    }

    /// The named packs, or the default one.
    pub(crate) fn load_named(&self, names: &[String]) -> Result<Vec<Pack>> {
        let default = names.is_empty().then_some(self.default_pack());
        let mut packs: Vec<_> =
            names.iter().map(String::as_str).chain(default).map(|name| self.load(name)).collect::<Result<_>>()?;
        // An edited copy whose version was not raised hides the built-in one. Beside that copy, the version means it.
        for at in (0..names.len()).filter(|&at| names[at].contains('@') && !Self::is_path(&names[at])) {
            let is_named_twice = packs.iter().filter(|other| other.sha256 == packs[at].sha256).count() > 1;
            if is_named_twice && packs[at].origin == Origin::ReplacesBuiltIn {
                self.as_shipped().load(&names[at]).into_iter().for_each(|shipped| packs[at] = shipped);
            }
        }
        Ok(packs)
    }

    /// A user's version of a pack, whether or not it is in effect, after the released version that it started from.
    pub(crate) fn load_with_starting_point(&self, name: &str) -> Result<[Pack; 2]> {
        let own = match self.find(name) {
            Ok(found) if !name.contains('@') => {
                let releases = self.released_versions(&found.id);
                let newest = releases.into_iter().rfind(|entry| !entry.is_built_in());
                self.load_entry(self.working_entry(&found.id).or(newest).unwrap_or(found))?
            }
            _ => self.load(name)?,
        };
        let before = match own.origin {
            Origin::BuiltIn => None,
            Origin::Release => Version::parse(&own.version).and_then(|version| self.version_before(&own.id, &version)),
            Origin::User | Origin::ReplacesBuiltIn => self.starting_point(&own),
        };
        let Some(before) = before else {
            let cause = match own.origin {
                Origin::BuiltIn => format!("no file of yours stands in for {}", own.id),
                _ => format!("{} has no earlier version, built in or released", own.id),
            };
            let problem = Problem::new(cause, "name a second pack, or the folder of your rules with --rules-dir");
            return Err(Error { problems: [problem].into_iter().chain(self.unused_files.clone()).collect() });
        };
        Ok([self.load_released(before)?, own])
    }

    /// The newest built-in version or release below this version.
    pub(crate) fn version_before(&self, id: &str, version: &Version) -> Option<&Entry> {
        self.released_versions(id).into_iter().rfind(|entry| entry.version < *version)
    }

    /// Each id once, the default pack's first.
    pub(crate) fn ids(&self) -> Vec<&String> {
        let mut ids: Vec<_> = self.entries().into_iter().map(|entry| &entry.id).collect();
        ids.dedup();
        let default = self.find(self.default_pack()).ok();
        ids.sort_by_key(|&id| default.is_some_and(|default| default.id != *id));
        ids
    }

    /// The pack that each id stands for, the default one first.
    #[cfg(feature = "documents")]
    pub(crate) fn load_current(&self) -> Result<Vec<Pack>> {
        use rayon::prelude::*;

        self.ids().into_par_iter().map(|id| self.load(id)).collect()
    }

    /// The named pack; or else every version of every pack, but for built-in ones that a user's stands in for.
    pub(crate) fn load_one_or_all(&self, name: Option<&str>) -> Result<Vec<Pack>> {
        self.draft_one_or_all(name).into_iter().map(whole).collect()
    }

    pub(crate) fn draft_one_or_all(&self, name: Option<&str>) -> Vec<Result<Draft>> {
        let in_use = self.entries().into_iter().filter(|entry| !self.has_stand_in(entry));
        let damaged = self.damaged.iter().map(|damaged| Err(damaged.problem.clone().into()));
        let all = || in_use.map(|entry| self.draft_entry(entry)).chain(damaged).collect();
        name.map_or_else(all, |name| vec![self.draft(name)])
    }

    pub(crate) fn load_entry(&self, entry: &Entry) -> Result<Pack> {
        whole(self.draft_entry(entry))
    }

    /// A built-in version or a release, with no file of the user's folder and no edit.
    pub(crate) fn load_released(&self, entry: &Entry) -> Result<Pack> {
        self.as_shipped().load_entry(entry)
    }

    /// A release that need not be in the folder.
    pub(crate) fn load_release(&self, release: Release) -> Result<Pack> {
        whole(self.as_shipped().draft_release(&release.into()))
    }

    /// As `load`, but never by a path.
    pub(crate) fn load_listed(&self, name: &str) -> Result<Pack> {
        self.find(name)?;
        self.load(name)
    }

    fn draft(&self, name: &str) -> Result<Draft> {
        let path = Path::new(name);
        let (pack, problems) = match self.select(name) {
            Ok(selected) => self.draft_selected(selected)?,
            Err(_) if Release::is_at(path) => self.draft_release(&Release::from_disk(path)?.into())?,
            Err(_) if Self::is_path(name) => {
                self.draft_file(&PackFile::from_disk(path, self.folder.as_deref())?, path)?
            }
            Err(problem) => return Err(problem.into()),
        };
        Ok((self.permitted(pack)?, problems))
    }

    fn draft_selected(&self, Selected { entry, by }: Selected<'_>) -> Result<Draft> {
        if by == SelectedBy::ReleasedHash {
            return self.as_shipped().draft_entry(entry);
        }
        let (mut pack, problems) = self.draft_entry(entry)?;
        if by == SelectedBy::Version && entry.is_built_in() && pack.version != entry.version_text {
            return self.without_old_copies(entry);
        }
        if by == SelectedBy::Date {
            pack.caveats.extend(self.unused_working_copy(entry));
        }
        Ok((pack, problems))
    }

    /// Why the user's edits have no effect, if `used` was chosen in their place.
    fn unused_working_copy(&self, used: &Entry) -> Option<Caveat> {
        let is_edited = |entry: &Entry| matches!(&entry.home, Home::WorkingCopy(_, file) if !file.has_built_in_text());
        let has_rival = self.entries.iter().any(|it| it.id == used.id && !std::ptr::eq(it, used));
        let draft = has_rival.then(|| self.working_entry(&used.id))??;
        if std::ptr::eq(draft, used) {
            let mut older = self.entries.iter().filter(|it| it.id == used.id && it.version < used.version);
            return older.find(|it| is_edited(it)).filter(|_| !is_edited(used)).map(Caveat::older);
        }
        let selector = self.selector_of(draft);
        if !draft.is_in_effect(self.date) {
            return Some(Caveat::passed_over(draft, &selector, self.date));
        }
        let is_pending = self.load_entry(draft).map_or(true, |pack| !pack.is_released() && !self.has_released(&pack));
        is_pending.then(|| Caveat::behind_release(draft, &selector, used))
    }

    /// The name that selects a working copy. It is the path, if a release has the same version.
    fn selector_of(&self, draft: &Entry) -> String {
        let by_version = format!("{}@{}", draft.id, draft.version_text);
        match &draft.home {
            Home::WorkingCopy(path, _) if self.find(&by_version).is_ok_and(|found| !std::ptr::eq(found, draft)) => {
                files::name_of(path)
            }
            _ => by_version,
        }
    }

    /// Whether a release of this pack has the same rules.
    pub(crate) fn has_released(&self, pack: &Pack) -> bool {
        let mut releases = self.entries.iter().filter(|entry| entry.id == pack.id).filter_map(Entry::release);
        releases.any(|release| release.head.text_of("rules_sha256").as_deref() == Some(pack.rules_sha256()))
    }

    fn permitted(&self, pack: Pack) -> Result<Pack, Problem> {
        if self.policy != Policy::ReleasedOnly || pack.is_released() {
            return Ok(pack);
        }
        let own = pack.files.iter().find(|file| !file.has_built_in_text()).unwrap_or(&pack.files[0]);
        let cause = format!(
            "{} {} is a working copy, and only built-in packs and releases are allowed",
            pack.id,
            pack.version_label()
        );
        let mend = "release it with `rfexpo rules release`, or leave out --released-only and RFEXPO_RELEASED_ONLY";
        Err(Problem::new(cause, mend).at(&Place::named(&own.source.name)))
    }
}
