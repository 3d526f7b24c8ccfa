//! A pack as the catalog lists it, before it is loaded.

use std::path::PathBuf;
use std::sync::Arc;

use super::built_in::Edition;
use super::load::PackFile;
use super::release::Release;
use super::tree;
use super::version::Version;
use crate::base::date::Date;
use crate::base::error::{Problem, Source};
use crate::base::yaml::Node;

#[derive(Debug, Clone)]
pub(crate) struct Entry {
    pub id: String,
    pub aliases: Vec<String>,
    pub title: String,
    pub version_text: String,
    pub version: Version,
    pub(super) home: Home,
    /// Its first and its last day in effect.
    period: [Option<Date>; 2],
}

#[derive(Debug, Clone)]
pub(super) enum Home {
    /// With the path of its file in that edition.
    BuiltIn(Edition, String),
    Release(Arc<Release>),
    /// A file in the user's folder, which can change at any time.
    WorkingCopy(PathBuf, PackFile),
}

impl Entry {
    pub(super) fn new(head: &Node, home: Home) -> Result<Option<Self>, Problem> {
        let Some(id) = head.get("id") else { return Ok(None) };
        let version =
            head.get("version").ok_or_else(|| id.problem("the pack has no `version`", "add `version: 1.0.0`"))?;
        Ok(Some(Self {
            id: id.text().to_owned(),
            aliases: head.items_of("aliases").iter().map(|alias| alias.text().to_owned()).collect(),
            title: head.text_of("title").unwrap_or_default(),
            version_text: version.text().to_owned(),
            version: Version::read(version)?,
            home,
            // A bad date is reported when the pack is loaded.
            period: ["from", "until"].map(|key| Date::read(head.get("effective")?.get(key)?.text()).ok()),
        }))
    }

    pub(super) fn of_release(release: Release) -> Result<Self, Problem> {
        let head = release.head.clone();
        Self::new(&head, Home::Release(release.into()))?
            .ok_or_else(|| head.problem("this release names no pack", "release the pack again"))
    }

    pub(super) fn all_of(edition: Edition) -> Vec<Self> {
        let entry = |(path, _): (String, _)| {
            let is_wanted =
                |key: &str, is_top: bool| !is_top || ["id", "aliases", "version", "title", "effective"].contains(&key);
            let head = tree::of(&Source::new(edition.name_of(&path), String::new()), &is_wanted)?;
            Self::new(&head, Home::BuiltIn(edition, path)).ok()?
        };
        edition.files().into_iter().filter_map(entry).collect()
    }

    pub fn is_built_in(&self) -> bool {
        matches!(self.home, Home::BuiltIn(..))
    }

    pub fn is_working_copy(&self) -> bool {
        matches!(self.home, Home::WorkingCopy(..))
    }

    pub fn release(&self) -> Option<&Arc<Release>> {
        if let Home::Release(release) = &self.home { Some(release) } else { None }
    }

    /// Its first alias, or else its id.
    pub fn short_name(&self) -> &str {
        self.aliases.first().unwrap_or(&self.id)
    }

    pub(super) fn is_in_effect(&self, date: Date) -> bool {
        self.period[0].is_none_or(|from| from <= date) && self.period[1].is_none_or(|until| date <= until)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &String> {
        self.aliases.iter().chain([&self.id])
    }
}
