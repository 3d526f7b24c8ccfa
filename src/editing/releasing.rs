//! Turns a working copy into a release.

use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::attesting::{date_or_today, required};
use super::sections::with_entry;
use super::{release_checks, splice};
use crate::analysis::diff;
use crate::analysis::examples::TestReport;
use crate::base::date::Date;
use crate::base::error::{Error, Problem, Result};
use crate::base::text::{counted, quoted};
use crate::pack::{Catalog, DEFAULTS_FILE, Pack, PackFile, Release, Version};

/// What the person who makes a release says about it.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Terms {
    pub version: String,
    /// The first day in effect.
    pub from: String,
    pub by: String,
    pub reason: String,
}

/// A release that has been checked, and is ready to be saved.
pub(crate) struct NewRelease {
    pub file_name: String,
    pub text: String,
    pub pack: Pack,
    /// The version that the changes are from. Nothing for a first release.
    pub previous: Option<String>,
    pub changes: Vec<String>,
    /// Effects of the release that its author may not expect.
    pub remarks: Vec<String>,
}

impl Terms {
    /// `catalog` has the examples, and every release that the new one must live beside.
    pub fn release(&self, draft: &Pack, catalog: &Catalog) -> Result<NewRelease> {
        let by = required(&self.by, "the name of the person who makes the release")?;
        let reason = required(&self.reason, "the reason for the release")?;
        let (version_text, version) = (self.version.trim(), self.unused_version(draft, catalog)?);
        let from = date_or_today(&self.from, "the first day in effect")?;
        release_checks::refuse_outdated_include(draft, catalog)?;
        let tests = TestReport::of(draft, false);
        if !tests.failures.is_empty() {
            let cause = format!(
                "{} is not released, because its examples have {}",
                draft.id,
                counted(tests.failures.len(), "failure")
            );
            let first = Problem::new(cause, "correct the rule, or review the new values and accept them");
            return Err(Error { problems: [first].into_iter().chain(tests.failures).collect() });
        }
        let root = with_version(&draft.files[0], version_text, Some((from, draft.effective_until)))?;
        let (file_name, files) = (Release::file_name(&draft.id, version_text), files_of(draft, root));
        let pack = catalog.load_release(Release::read(&file_name, written(json!({}), &files))?)?;

        let previous = catalog.version_before(&draft.id, &version);
        let changes =
            previous.map(|entry| catalog.load_released(entry)).transpose()?.map(|old| diff::changes(&old, &pack));
        let changes = changes.into_iter().flatten().filter(|change| !change.what.starts_with("effective"));
        let changes: Vec<_> = changes.map(|change| change.to_string()).collect();
        let previous = previous.map(|entry| entry.version_text.clone());
        let remarks = release_checks::remarks(draft, &pack, catalog);
        let mut head = identity(&pack);
        let record = json!({
            "released": Date::today().to_string(),
            "by": by,
            "reason": reason,
            "previous_version": previous,
            "changes": changes,
            "examples": tests.examples,
            "values_accepted_from_changed_rules": tests.accepted,
        });
        head.extend(record.as_object().cloned().unwrap_or_default());
        let text = written(head.into(), &files);
        // What is checked is the very text that is saved.
        catalog.check_room_for(Release::read(&file_name, text.clone())?)?;
        let pack = catalog.load_release(Release::read(&file_name, text.clone())?)?;
        Ok(NewRelease { file_name, text, pack, previous, changes, remarks })
    }

    fn unused_version(&self, draft: &Pack, catalog: &Catalog) -> Result<Version, Problem> {
        let mend = format!("give a new version, such as {}", next_version(draft, catalog));
        let version = Version::parse(self.version.trim())
            .filter(|_| self.version.trim().starts_with(|c: char| c.is_ascii_digit()));
        let version =
            version.ok_or_else(|| Problem::new(format!("{} is not a version", quoted(&self.version)), &mend))?;
        match catalog.released_versions(&draft.id).into_iter().find(|entry| entry.version == version) {
            Some(entry) => {
                let place =
                    entry.release().map_or("it is built in".to_owned(), |release| format!("it is in {}", release.name));
                let cause = format!(
                    "{}@{} exists already ({place}), and a release never changes",
                    entry.id, entry.version_text
                );
                Err(Problem::new(cause, mend))
            }
            None => Ok(version),
        }
    }
}

/// The draft's own version if that is above all released ones, or else the next minor version.
pub(crate) fn next_version(draft: &Pack, catalog: &Catalog) -> String {
    let latest = catalog.released_versions(&draft.id).last().map(|entry| entry.version.clone());
    let is_free = Version::parse(&draft.version) > latest;
    latest.filter(|_| !is_free).map_or_else(|| draft.version.clone(), |latest| latest.next())
}

/// The text of a pack's own file with a new version, and with a new first and last day if `period` is given.
pub(super) fn with_version(
    root: &PackFile,
    version: &str,
    period: Option<(Date, Option<Date>)>,
) -> Result<String, Problem> {
    let text = with_entry(root, "version", &version.into(), None)?;
    let Some((from, until)) = period else { return Ok(text) };
    let mut effective = json!({ "from": from.to_string() });
    if let Some(until) = until {
        if until < from {
            let cause = format!("the pack is in effect until {until}, which is before its first day, {from}");
            return Err(Problem::new(cause, "change `until` under `effective`, or give an earlier first day"));
        }
        effective["until"] = until.to_string().into();
    }
    with_entry(&PackFile::of_text(&root.source.name, &root.path, &text)?, "effective", &effective, Some("version"))
}

/// The text of a release that holds any pack exactly as it is, with no change record.
pub(crate) fn snapshot(pack: &Pack) -> String {
    let of_files = || written(identity(pack).into(), &files_of(pack, pack.files[0].source.text.clone()));
    pack.release.as_ref().map_or_else(of_files, |release| release.text.clone())
}

/// Each file of a pack, by the path at which a rules folder would hold it. The pack's own file is first.
pub(crate) fn files_of(pack: &Pack, root: String) -> Vec<(String, String)> {
    let mut files = vec![(String::new(), root)];
    for file in pack.all_files().skip(1) {
        let path = format!("{}.yaml", file.include);
        if files.iter().all(|(other, _)| *other != path) {
            files.push((path, file.source.text.clone()));
        }
    }
    let defaults = json!({ "identifiers": pack.identifiers, "sentences": pack.sentences });
    let lines = |key: &str, indent: &str| -> String {
        let entries = defaults[key].as_object().into_iter().flatten();
        entries.map(|(key, value)| format!("{indent}{}", splice::entry(key, value))).collect()
    };
    let text = format!(
        "format: 1\nidentifiers:\n{}exhibit:\n  sentences:\n{}",
        lines("identifiers", "  "),
        lines("sentences", "    ")
    );
    if files.iter().all(|(other, _)| other != DEFAULTS_FILE) {
        files.push((DEFAULTS_FILE.to_owned(), text));
    }
    let own = &pack.files[0].path;
    let is_free = files.iter().all(|(other, _)| other != own) && !own.contains([':', '\\']);
    files[0].0 = if is_free { own.clone() } else { format!("{}.pack.yaml", pack.id) };
    files
}

fn identity(pack: &Pack) -> Map<String, Value> {
    let period = [("from", pack.effective_from), ("until", pack.effective_until)];
    let period: Value = period.into_iter().filter_map(|(key, date)| Some((key, date?.to_string()))).collect();
    let fields = [
        ("id", json!(pack.id)),
        ("aliases", json!(pack.aliases)),
        ("version", json!(pack.version)),
        ("title", json!(pack.title)),
        ("effective", period),
        ("rules_sha256", json!(pack.rules_sha256())),
        ("sha256", json!(pack.sha256())),
    ];
    fields.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}

fn written(head: Value, files: &[(String, String)]) -> String {
    let entries = head.as_object().into_iter().flatten().filter(|(_, value)| !value.is_null());
    let head: String = entries.map(|(key, value)| splice::entry(key, value)).collect();
    Release::write(&head, files.iter().map(|(path, text)| (path.as_str(), text.as_str())))
}

/// The other packs whose rules are changed by an edited file of `draft`, and that are not yet released with the change.
pub(crate) fn others_affected(draft: &Pack, catalog: &Catalog) -> Vec<(String, Result<Pack>)> {
    let edited: Vec<_> = draft.files.iter().filter(|file| !file.has_built_in_text()).collect();
    let is_shared = |file: &PackFile| edited.iter().any(|own| own.source.name == file.source.name);
    let has_new_rules = |pack: &Pack| {
        let mut released =
            catalog.released_versions(&pack.id).into_iter().filter_map(|it| catalog.load_released(it).ok());
        released.all(|released| released.rules_sha256() != pack.rules_sha256())
    };
    // A built-in pack includes only files that have the path of a built-in file.
    let has_edited_copy = edited.iter().any(|file| file.original().is_some());
    let has_working_copy = |id: &str| catalog.entries().iter().any(|entry| entry.id == id && entry.is_working_copy());
    let may_be_affected =
        |id: &&String| **id != draft.id && !edited.is_empty() && (has_edited_copy || has_working_copy(id));
    let others = catalog.ids().into_iter().filter(may_be_affected);
    let is_affected = |(_, pack): &(String, Result<Pack>)| match pack {
        Ok(pack) => pack.files.iter().any(is_shared) && has_new_rules(pack),
        Err(_) => true,
    };
    others.map(|id| (id.clone(), catalog.load_listed(id))).filter(is_affected).collect()
}
