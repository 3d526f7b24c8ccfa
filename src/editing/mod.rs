//! Changes a pack's files as text, so that their comments and layout stay. Nothing here touches the disk.

mod attesting;
mod cap;
mod lookup;
mod pasted_table;
mod release_checks;
pub(crate) mod releasing;
mod rows;
mod sections;
mod splice;

use serde::Deserialize;

pub(crate) use self::attesting::{Accept, NewReview, unreviewed_clauses};
use self::cap::Cap;
pub(crate) use self::cap::cappable;
use self::lookup::NewFigures;
use self::releasing::Terms;
use self::rows::NewRow;
use crate::base::error::{Problem, Result};
use crate::base::files::{MOST_BYTES, too_large};
use crate::base::suggestion::unknown;
use crate::base::text::quoted;
use crate::pack::{Catalog, Edits, Pack, PackFile, Version};

/// A pack with some of its files edited.
pub(crate) struct Draft<'c> {
    catalog: &'c Catalog,
    name: String,
    pub edits: Edits,
    pub base: Pack,
    pub pack: Pack,
}

/// One change. `at` is the first byte of a value in its file.
#[derive(Deserialize)]
#[serde(tag = "action", rename_all = "kebab-case")]
pub(crate) enum Edit {
    Change {
        file: String,
        at: usize,
        text: String,
    },
    AddRow(NewRow),
    AddCap(Cap),
    SetLookup(NewFigures),
    Accept {
        /// Another pack that the draft affects. Nothing for the draft's own.
        pack: Option<String>,
        #[serde(flatten)]
        accept: Accept,
    },
    Review(NewReview),
}

impl<'c> Draft<'c> {
    pub fn new(catalog: &'c Catalog, name: &str, edits: Edits) -> Result<Self> {
        let base = catalog.load_listed(name)?;
        Ok(Self { catalog, name: name.to_owned(), pack: Self::load(catalog, name, &edits)?, edits, base })
    }

    pub fn load(catalog: &Catalog, name: &str, edits: &Edits) -> Result<Pack> {
        if let Some((path, _)) = edits.iter().find(|(_, text)| text.len() as u64 > MOST_BYTES) {
            return Err(too_large(path, MOST_BYTES).into());
        }
        let (id, pack) = (&catalog.find(name)?.id, catalog.with_edits(edits.clone()).load_listed(name)?);
        match pack.files[0].node.get("id").filter(|_| pack.id != *id) {
            Some(at) => Err(at
                .problem(
                    format!("the draft is of {id}, and has the id {}", quoted(&pack.id)),
                    format!("write `id: {id}`"),
                )
                .into()),
            None => Ok(pack),
        }
    }

    /// The draft with one more change, if it still loads.
    pub fn with(self, edit: &Edit) -> Result<Self> {
        let root = self.pack.files[0].path.clone();
        let (file, text) = match edit {
            Edit::Change { file, at, text } => {
                (file.clone(), rows::changed(&self.pack, self.file(file)?, *at, text.trim())?)
            }
            Edit::AddRow(row) => (row.file.clone(), row.added(&self.pack, self.file(&row.file)?)?),
            Edit::SetLookup(new) => (new.file.clone(), new.applied(&self.pack, self.file(&new.file)?)?.0),
            Edit::AddCap(cap) => (root, cap.added(&self.pack)?),
            Edit::Accept { pack: None, accept } => (root, accept.applied(&self.pack)?.0),
            Edit::Accept { pack: Some(name), accept } => {
                let other = self.applied_to(name)?;
                (other.files[0].path.clone(), accept.applied(&other)?.0)
            }
            Edit::Review(review) => (root, review.applied(&self.pack)?.0),
        };
        self.with_text(file, text)
    }

    fn with_text(mut self, path: String, text: String) -> Result<Self> {
        self.edits.insert(path, text);
        Ok(Self { pack: Self::load(self.catalog, &self.name, &self.edits)?, ..self })
    }

    pub fn file(&self, path: &str) -> Result<&PackFile, Problem> {
        let known = || self.pack.all_files().map(|file| &file.path);
        self.pack.all_files().find(|file| file.path == path).ok_or_else(|| unknown("file of this pack", path, known()))
    }

    /// Each path, with the old text and the new.
    pub fn changed_files(&self) -> impl Iterator<Item = (&str, &str, &str)> {
        let old =
            |path: &str| self.base.all_files().find(|file| file.path == path).map_or("", |file| &file.source.text);
        let edited = self.pack.all_files().filter(|file| self.edits.contains_key(&file.path));
        edited.map(move |file| (&*file.path, old(&file.path), &*file.source.text)).filter(|(_, old, new)| old != new)
    }

    /// The edits, without those that leave a file as it was. An edit of a file that the pack does not read is kept.
    pub fn edits_to_keep(&self) -> Edits {
        let is_unchanged =
            |path: &str, text: &str| self.base.all_files().any(|it| it.path == path && it.source.text == text);
        self.edits.clone().into_iter().filter(|(path, text)| !is_unchanged(path, text)).collect()
    }

    /// The next minor version after all that there are.
    pub fn next_version(&self) -> String {
        let own = Version::parse(&self.pack.version).filter(|own| Some(own) > self.latest().as_ref());
        own.map_or_else(|| self.latest().map(|latest| latest.next()).unwrap_or_default(), |_| self.pack.version.clone())
    }

    fn latest(&self) -> Option<Version> {
        let entries = self.catalog.entries().into_iter().filter(|entry| entry.id == self.base.id);
        entries.map(|entry| entry.version.clone()).max()
    }

    /// The draft as a working copy with a new version. An empty first day leaves the dates as they are.
    pub fn with_version(self, terms: &Terms) -> Result<Self> {
        let version = terms.version.trim();
        if Version::parse(version).is_none_or(|new| Some(new) <= self.latest()) {
            let mend = format!("give a version such as {}", self.next_version());
            return Err(Problem::new("the new version must be above all that there are", mend).into());
        }
        let from = Some(terms.from.trim()).filter(|from| !from.is_empty());
        let from = from.map(|from| attesting::date_or_today(from, "the first day in effect")).transpose()?;
        let root = &self.pack.files[0];
        let text = releasing::with_version(root, version, from.map(|from| (from, self.pack.effective_until)))?;
        let path = root.path.clone();
        self.with_text(path, text)
    }

    /// Another pack, with the draft's edits in the files that the two share.
    pub fn applied_to(&self, name: &str) -> Result<Pack> {
        Self::load(self.catalog, name, &self.edits)
    }

    /// The ids of the other packs that read a changed file.
    pub fn others_affected(&self) -> Result<Vec<String>> {
        let is_changed = |file: &PackFile| self.changed_files().any(|(path, ..)| path == file.path);
        let others = self.catalog.load_current()?.into_iter().filter(|pack| pack.id != self.base.id);
        Ok(others.filter(|pack| pack.files.iter().any(is_changed)).map(|pack| pack.id).collect())
    }
}
