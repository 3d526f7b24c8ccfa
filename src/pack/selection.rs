//! Finds the version of a pack that a name stands for: by date, by version or by hash.

use super::catalog::{Catalog, Policy};
use super::entry::Entry;
use super::model::Pack;
use super::version::Version;
use crate::base::date::Date;
use crate::base::digest;
use crate::base::error::Problem;
use crate::base::suggestion::unknown;
use crate::base::text::{listed, quoted};

const LEAST_HASH_DIGITS: usize = 4;

#[derive(Clone, Copy)]
pub(super) struct Selected<'c> {
    pub entry: &'c Entry,
    pub by: SelectedBy,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum SelectedBy {
    /// The name alone.
    Date,
    Version,
    /// The hash that it has without the files of the user's folder.
    ReleasedHash,
    /// The hash that it has with those files.
    WorkingHash,
}

impl Catalog {
    pub(crate) fn find(&self, name: &str) -> Result<&Entry, Problem> {
        self.select(name).map(|selected| selected.entry)
    }

    pub(super) fn select(&self, text: &str) -> Result<Selected<'_>, Problem> {
        let (name, wanted) = text.split_once('@').map_or((text, None), |(name, wanted)| (name, Some(wanted)));
        let named = self.entries.iter().find(|entry| entry.names().any(|known| known.eq_ignore_ascii_case(name)));
        let Some(id) = named.map(|entry| &entry.id) else {
            let by_hash = self.select_by_hash(None, if name.is_empty() { wanted.unwrap_or(name) } else { text })?;
            // The damaged file may be the only one that has this name.
            let damaged = self.damaged.first().filter(|_| !Self::is_path(text)).map(|it| it.problem.clone());
            let unknown = || unknown("pack", name, self.entries.iter().flat_map(Entry::names));
            return by_hash.ok_or_else(|| damaged.unwrap_or_else(unknown));
        };
        let damaged = || self.damaged.iter().filter(|damaged| damaged.may_be(id));
        let Some(wanted) = wanted else {
            let entry = self.select_by_date(id).ok_or_else(|| unknown("pack", name, [id]))?;
            return damaged().next().map_or(Ok(Selected { entry, by: SelectedBy::Date }), |it| Err(it.problem.clone()));
        };
        let version = Version::parse(wanted);
        if let Some(damaged) = damaged().find(|damaged| version.as_ref().is_some_and(|it| damaged.may_have(it))) {
            return Err(damaged.problem.clone());
        }
        let versions = self.entries.iter().chain(Self::superseded()).filter(|entry| entry.id == *id);
        // A version that was released never gives way to a working copy that has its number.
        let numbered = versions.clone().filter(|entry| version.as_ref() == Some(&entry.version));
        if let Some(entry) = numbered.max_by_key(|entry| (entry.release().is_some(), entry.is_working_copy())) {
            return Ok(Selected { entry, by: SelectedBy::Version });
        }
        self.select_by_hash(Some(id), wanted)?.ok_or_else(|| {
            let known = listed(versions.map(|entry| format!("{id}@{}", entry.version_text)), "or");
            let kind = if is_hash(wanted) { "version or hash" } else { "version" };
            let mend = format!("use {known}, or name the folder of your releases with --rules-dir");
            let unknown = Problem::new(format!("{id} has no {kind} {}", quoted(wanted)), mend);
            damaged().next().map_or(unknown, |damaged| damaged.problem.clone())
        })
    }

    /// A version in effect comes before one that is not; then a user's before a built-in one; then the newer.
    fn select_by_date(&self, id: &str) -> Option<&Entry> {
        let draft = (self.policy == Policy::WorkingCopyFirst).then(|| self.working_entry(id)).flatten();
        // If none is in effect on the device's date, today decides.
        let rank = |entry: &&Entry| {
            let is_in_effect = entry.is_in_effect(self.date);
            let dates = [is_in_effect, is_in_effect || entry.is_in_effect(Date::today())];
            (dates, !entry.is_built_in(), entry.version.clone(), entry.is_working_copy())
        };
        draft.or_else(|| self.entries.iter().filter(|entry| entry.id == id).max_by_key(rank))
    }

    /// The newest working copy, or else the built-in pack if a file in the folder changes it.
    pub(super) fn working_entry(&self, id: &str) -> Option<&Entry> {
        let own = || self.entries.iter().filter(|entry| entry.id == id);
        let is_changed = |entry: &&Entry| {
            let pack = || self.draft_entry(entry).ok().filter(|(_, problems)| problems.is_empty());
            entry.is_built_in() && self.has_loose_files && pack().is_none_or(|(pack, _)| !pack.is_released())
        };
        own()
            .filter(|entry| entry.is_working_copy())
            .max_by_key(|entry| &entry.version)
            .or_else(|| own().find(is_changed))
    }

    /// Of several versions with the same rules, the first that was released is chosen, so that a later one changes
    /// nothing.
    fn select_by_hash(&self, id: Option<&str>, start: &str) -> Result<Option<Selected<'_>>, Problem> {
        if !is_hash(start) {
            return Ok(None);
        }
        let mut entries: Vec<_> = self.entries.iter().chain(Self::superseded()).collect();
        entries.retain(|entry| id.is_none_or(|id| entry.id == id));
        entries.sort_by_key(|entry| {
            (!entry.is_built_in(), entry.release().and_then(|it| it.head.text_of("released")), &entry.version)
        });
        let hashes = |pack: Pack| [pack.sha256.clone(), pack.rules_sha256().to_owned()];
        let released = entries.iter().filter_map(|&entry| {
            let hashes = match entry.release() {
                Some(release) => ["sha256", "rules_sha256"].map(|key| release.head.text_of(key).unwrap_or_default()),
                None => hashes(entry.is_built_in().then(|| self.load_released(entry))?.ok()?),
            };
            Some((hashes, Selected { entry, by: SelectedBy::ReleasedHash }))
        });
        let working = entries.iter().filter(|entry| self.folder.is_some() && entry.release().is_none());
        let working = working.filter_map(|&entry| {
            Some((hashes(self.load_entry(entry).ok()?), Selected { entry, by: SelectedBy::WorkingHash }))
        });
        let start = start.to_lowercase();
        let matches = released.chain(working).filter_map(|(hashes, selected)| {
            Some((hashes.into_iter().find(|hash| hash.starts_with(&start))?, selected))
        });
        let matches: Vec<_> = matches.collect();
        match matches.iter().find(|(hash, _)| *hash != matches[0].0) {
            Some((other, _)) => {
                let both = [&matches[0].0, other].map(|hash| digest::short(hash));
                let cause = format!("more than one hash starts with {start}: {}", listed(both, "and"));
                Err(Problem::new(cause, "give more digits of the hash"))
            }
            None => Ok(matches.first().map(|&(_, selected)| selected)),
        }
    }
}

fn is_hash(text: &str) -> bool {
    text.len() >= LEAST_HASH_DIGITS && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}
