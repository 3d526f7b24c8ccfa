//! Gathers the files of a pack, from a release, the user's folder and the built-in editions, and compiles them.

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::built_in::Edition;
use super::catalog::{Catalog, DEFAULTS_FILE};
use super::caveat::Caveat;
use super::entry::{Entry, Home};
use super::load::{self, Depth, Includes, Origin, PackFile};
use super::model::Pack;
use super::moved;
use super::release::Release;
use super::version::Version;
use crate::base::error::{Error, Problem, Result};
use crate::base::suggestion::unknown;
use crate::base::yaml::Node;

/// How many packs may include one another by name, in a chain.
const MOST_NESTED_PACKS: usize = 4;

thread_local! {
    static NESTED_PACKS: Cell<usize> = const { Cell::new(0) };
}

/// A pack as far as it compiles, and what is wrong with it.
pub(super) type Draft = (Pack, Vec<Problem>);

/// Where the files of a pack come from.
#[derive(Clone, Copy)]
struct Sources<'a> {
    release: Option<&'a Arc<Release>>,
    folders: &'a [PathBuf],
    edition: Edition,
    is_pinned: bool,
    depth: Depth,
}

impl Catalog {
    /// A working copy is always checked against its examples.
    fn sources<'a>(&self, folders: &'a [PathBuf], edition: Edition) -> Sources<'a> {
        let may_be_edited = !folders.is_empty() || !self.edits.is_empty();
        let depth = Depth { examples: self.depth.examples || may_be_edited, ..self.depth };
        Sources { release: None, folders, edition, is_pinned: false, depth }
    }

    pub(super) fn draft_entry(&self, entry: &Entry) -> Result<Draft> {
        match &entry.home {
            Home::WorkingCopy(path, file) => self.draft_file(file, path),
            Home::Release(release) => self.draft_release(release),
            Home::BuiltIn(edition, path) => self.draft_built_in(entry, *edition, path),
        }
    }

    pub(super) fn draft_release(&self, release: &Arc<Release>) -> Result<Draft> {
        let sources = Sources { release: Some(release), ..self.sources(&[], Edition::CURRENT) };
        let (path, text) = release.files().next().unwrap_or_default();
        self.assemble(release.file(path, text, sources.depth)?, sources)
    }

    fn draft_built_in(&self, entry: &Entry, own: Edition, path: &str) -> Result<Draft> {
        // Beside a working copy of it, the built-in version stays as shipped, so the two can be compared.
        let folders: Vec<_> = self.folder.iter().filter(|_| !self.has_stand_in(entry)).cloned().collect();
        let with = |folders, edition: Edition| {
            let sources = Sources { is_pinned: own != Edition::CURRENT, ..self.sources(folders, edition) };
            Some(self.assemble(edition.file(path, sources.depth)?, sources))
        };
        let missing = || Err(unknown("pack", &entry.id, [""; 0]).into());
        // Only a user's file can clash. With none, an earlier edition would hide a mistake in the built-in files.
        if folders.is_empty() && self.edits.is_empty() {
            return with(&[], own).unwrap_or_else(missing);
        }
        let draft = self.with_fitting_edition(own, &folders, |edition| with(&folders, edition)).unwrap_or_else(missing);
        let lacks_this_pack =
            |file: &PackFile| file.copied_from().is_some_and(|[_, newest]| newest.bytes_of(path).is_none());
        match draft {
            Ok((pack, problems)) if !problems.is_empty() && pack.files.iter().any(lacks_this_pack) => {
                self.without_old_copies(entry)
            }
            draft => draft,
        }
    }

    /// A built-in pack that cannot be combined with the user's copies of older files.
    pub(super) fn without_old_copies(&self, entry: &Entry) -> Result<Draft> {
        let pack = self.load_released(entry)?;
        Ok((Pack { superseded: Some(Caveat::without_old_copies(&pack)), ..pack }, Vec::new()))
    }

    pub(super) fn draft_file(&self, root: &PackFile, path: &Path) -> Result<Draft> {
        let folders = self.folders_for(path);
        let with = |edition| self.assemble(root.clone(), self.sources(&folders, edition));
        // A copy that still has the number of a superseded version gives that version's figures.
        let is_of_built_in = root.node.text_of("id").is_some_and(|id| Self::path_of_built_in(&id).is_some());
        let version = root.node.text_of("version").filter(|_| is_of_built_in);
        let named =
            Edition::CURRENT.and_earlier().find(|it| it.version().is_some() && it.version() == version.as_deref());
        match named.map(with) {
            Some(draft) if problems_of(&draft).is_empty() => draft,
            _ => self
                .with_fitting_edition(Edition::CURRENT, &folders, |edition| Some(with(edition)))
                .unwrap_or_else(|| with(Edition::CURRENT)),
        }
    }

    /// Where a file's includes may be: beside it, in the folder above (as `rules export` lays them out), or in the
    /// catalog's folder.
    pub(super) fn folders_for(&self, path: &Path) -> Vec<PathBuf> {
        let own = path.parent().unwrap_or(Path::new(""));
        let above = if own.file_name().is_some() { own.parent().unwrap_or(own).to_owned() } else { own.join("..") };
        let is_top = self.folder.as_deref() == Some(own);
        [own.to_owned()].into_iter().chain((!is_top).then_some(above)).chain(self.folder.clone()).collect()
    }

    /// The files of a pack that another includes by its name.
    fn files_of(&self, name: &str, depth: Depth) -> Option<Result<Vec<PackFile>>> {
        self.find(name.split('@').next()?).ok()?;
        if NESTED_PACKS.get() >= MOST_NESTED_PACKS {
            let cause =
                format!("the packs include one another in a cycle, or more than {MOST_NESTED_PACKS} levels deep");
            return Some(Err(Problem::new(cause, "include an earlier version, as ID@VERSION").into()));
        }
        NESTED_PACKS.set(NESTED_PACKS.get() + 1);
        let pack = Self { depth, policy: super::catalog::Policy::Newest, ..self.clone() }.load_listed(name);
        NESTED_PACKS.set(NESTED_PACKS.get() - 1);
        Some(pack.map(|pack| pack.files))
    }

    fn assemble(&self, root: PackFile, sources: Sources<'_>) -> Result<Draft> {
        let Sources { release, folders, edition, is_pinned, depth } = sources;
        let (top, edits, packs) = (self.folder.as_deref(), &self.edits, &|name: &str| self.files_of(name, depth));
        let includes =
            Includes { release: release.map(Arc::as_ref), folders, top, edits, edition, is_pinned, packs, depth };
        let (mut pack, mut problems) = Pack::draft(load::with_includes(root, includes)?);
        let declares_words =
            pack.files.iter().any(|file| file.node.get("columns").is_some_and(|it| it.get("unknown").is_some()));
        if self.depth == Depth::DOCUMENTS && !declares_words {
            let built_in = Self::built_in().for_documents();
            pack.add_words_of(&built_in.load(built_in.default_pack())?);
        }
        problems.extend(self.add_defaults(&mut pack, release)?);

        let built_in = self.entries.iter().find(|entry| entry.is_built_in() && entry.id == pack.id);
        let is_as_in = |release: &&Arc<Release>| {
            pack.all_files()
                .all(|file| release.files().any(|(path, text)| path == file.path && text == file.source.text))
        };
        pack.release = release.filter(is_as_in).cloned();
        pack.origin = match built_in {
            _ if pack.release.is_some() => Origin::Release,
            _ if pack.all_files().all(|file| file.is_built_in) => Origin::BuiltIn,
            Some(_) => Origin::ReplacesBuiltIn,
            None => Origin::User,
        };
        pack.standing = self.standing_of(&pack);
        let later = built_in.filter(|latest| Version::parse(&pack.version).is_some_and(|own| own < latest.version));
        pack.superseded =
            later.map(|later| Caveat::superseded(&pack, &later.version_text)).or_else(|| Caveat::of_old_files(&pack));
        // A pack from outside the folder may include a file that no pack within it does.
        let is_read = |problem: &&Problem| {
            pack.all_files().any(|file| problem.place.as_ref().is_some_and(|place| place.file() == file.source.name))
        };
        pack.caveats = self.unused_files.iter().filter(|it| !is_read(it)).map(Caveat::file_not_used).collect();
        pack.caveats.extend(self.damaged.iter().map(|damaged| Caveat::damaged_release(&damaged.problem)));
        Ok((pack, problems))
    }

    /// Adds the identifiers and the sentences: the built-in ones, then the user's defaults, then the pack's own. A
    /// release has its own copy of the defaults, and takes no sentence from the folder.
    fn add_defaults(&self, pack: &mut Pack, release: Option<&Arc<Release>>) -> Result<Vec<Problem>, Problem> {
        let copy = release.and_then(|it| Some(it.file(DEFAULTS_FILE, it.included(DEFAULTS_FILE)?, Depth::RULES)));
        let copy = copy.transpose()?.map(|file| file.node);
        let defaults: Vec<&Node> = match &copy {
            Some(copy) => [copy].into_iter().chain(self.defaults.last()).collect(),
            None => self.defaults.iter().collect(),
        };
        let own = || pack.files.iter().map(|file| &file.node);
        for (key, label) in
            copy.iter().chain(&self.defaults).chain(own()).flat_map(|node| node.entries_of("identifiers"))
        {
            pack.identifiers.entry(key.text().to_owned()).or_insert_with(|| label.text().to_owned());
        }
        let mut problems = Vec::new();
        for (index, node) in defaults.into_iter().rev().chain(own().rev()).enumerate() {
            for (key, text) in node.get("exhibit").map_or(&[][..], |it| it.entries_of("sentences")) {
                if index > 0 && !pack.sentences.contains_key(key.text()) {
                    problems.push(unknown("sentence", key.text(), pack.sentences.keys()).at(&key.place));
                }
                pack.sentences.insert(key.text().to_owned(), text.text().trim().to_owned());
            }
        }
        Ok(problems)
    }

    /// Files that were written for an earlier edition must still load, with the effect that they had. This tries
    /// `newest` and then each earlier edition, and gives the first draft with the fewest problems. `draft_with` gives
    /// nothing for an edition that lacks the pack.
    fn with_fitting_edition(
        &self,
        newest: Edition,
        folders: &[PathBuf],
        draft_with: impl Fn(Edition) -> Option<Result<Draft>>,
    ) -> Option<Result<Draft>> {
        let copies = |pack: &Pack| -> Vec<_> { pack.all_files().filter_map(PackFile::copied_from).collect() };
        let has_old_copy =
            |pack: &Pack| copies(pack).iter().any(|&[_, newest]| newest <= Edition::LAST_OF_FIRST_LAYOUT);
        let is_present =
            |path: String| self.edits.contains_key(&path) || folders.iter().any(|it| it.join(&path).is_file());
        let mut best = draft_with(newest)?;
        let mut may_have_old_copy = newest > Edition::LAST_OF_FIRST_LAYOUT
            && (best.as_ref().is_ok_and(|(pack, _)| has_old_copy(pack)) || moved::old_paths().any(is_present));
        for edition in newest.and_earlier().skip(1) {
            if !may_have_old_copy && problems_of(&best).is_empty() {
                break;
            }
            let is_last_of_layout = std::mem::take(&mut may_have_old_copy);
            let Some(Ok((mut pack, problems))) = draft_with(edition) else { continue };
            if copies(&pack).iter().any(|&[oldest, _]| oldest > edition) {
                continue;
            }
            if is_last_of_layout && has_old_copy(&pack) {
                best = Ok((pack, problems));
            } else if problems.len() < problems_of(&best).len() {
                // A pack with a mistake of its own is told of that mistake, and not of the clash.
                pack.superseded = Some(Caveat::of_conflict(&pack.id, edition, &problems_of(&best)[0]));
                best = Ok((pack, problems));
            }
        }
        Some(best)
    }
}

fn problems_of(draft: &Result<Draft>) -> &[Problem] {
    match draft {
        Ok((_, problems)) | Err(Error { problems }) => problems,
    }
}

pub(super) fn whole(draft: Result<Draft>) -> Result<Pack> {
    draft.and_then(|(pack, problems)| Error::if_any(problems).map(|()| pack))
}
