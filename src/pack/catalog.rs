//! Finds a pack by id, alias, version or path.

use std::fs;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use rayon::prelude::*;

use super::built_in::Edition;
use super::load::{self, Depth, Includes, Origin, PackFile};
use super::model::Pack;
use super::superseded::Superseded;
use super::version::Version;
use crate::base::error::{Error, Place, Problem, Result, Source};
use crate::base::suggestion::unknown;
use crate::base::text::{self, quoted};
use crate::base::yaml::{self, Node};

const MOST_FOLDER_DEPTH: usize = 4;
const MOST_FOLDER_ENTRIES: usize = 5000;

/// The superseded built-in packs. They are read only once a version is asked for.
static RELEASED: LazyLock<Vec<Entry>> = LazyLock::new(|| Entry::all_of(Edition::Released));

/// A pack as far as it compiles, and what is wrong with it.
type Draft = (Pack, Vec<Problem>);

/// The packs that can be named: the built-in ones, and those in a folder of the user's.
#[derive(Debug, Clone)]
pub struct Catalog {
    folder: Option<PathBuf>,
    entries: Vec<Entry>,
    depth: Depth,
    /// A hash of the files in the folder.
    revision: u64,
}

#[derive(Debug, Clone)]
pub(crate) struct Entry {
    pub id: String,
    pub aliases: Vec<String>,
    pub title: String,
    pub version_text: String,
    version: Version,
    home: Home,
}

#[derive(Debug, Clone)]
enum Home {
    BuiltIn(Edition, String, &'static [u8]),
    Folder(PathBuf, PackFile),
}

impl Entry {
    fn new(head: &Node, home: Home) -> Result<Option<Self>, Problem> {
        let Some(id) = head.get("id") else { return Ok(None) };
        let version =
            head.get("version").ok_or_else(|| id.problem("the pack has no `version`", "add `version: 1.0.0`"))?;
        let aliases = head.items_of("aliases").iter().map(|alias| alias.text().to_owned()).collect();
        let (id, version_text) = (id.text().to_owned(), version.text().to_owned());
        Ok(Some(Self {
            title: head.text_of("title").unwrap_or_default(),
            id,
            aliases,
            version_text,
            version: Version::read(version)?,
            home,
        }))
    }

    fn all_of(edition: Edition) -> Vec<Self> {
        let entry = |(path, bytes): (String, &'static [u8])| {
            // A built-in pack names itself before its first blank line, which spares parsing the packs not in use.
            let lines = str::from_utf8(bytes).ok()?.lines().take_while(|line| !line.is_empty());
            let head = Some(lines.collect::<Vec<_>>().join("\n")).filter(|head| head.contains("\nid:"))?;
            Self::new(&yaml::parse(&Source::new(&path, head)).ok()?, Home::BuiltIn(edition, path, bytes)).ok()?
        };
        edition.files().into_iter().filter_map(entry).collect()
    }

    fn is_built_in(&self) -> bool {
        matches!(self.home, Home::BuiltIn(..))
    }

    fn names(&self) -> impl Iterator<Item = &String> {
        self.aliases.iter().chain([&self.id])
    }
}

impl Catalog {
    pub(crate) const DEFAULT_PACK: &str = "d04";
    pub(crate) const DEFAULT_COMPARISON: [&str; 2] = ["v06", Self::DEFAULT_PACK];

    /// The packs that ship with the program.
    pub fn built_in() -> Self {
        Self { folder: None, entries: Entry::all_of(Edition::Current), depth: Depth::Rules, revision: 0 }
    }

    /// The built-in packs and those in `folder`, which are used in place of built-in ones of the same id.
    pub fn with_folder(folder: impl AsRef<Path>) -> Result<Self> {
        let (catalog, problems) = Self::with_readable_part_of(folder.as_ref());
        // A broken file may be the very pack that was meant to stand in, so none is passed over.
        Error::if_any(problems).map(|()| catalog)
    }

    pub(crate) fn with_readable_part_of(folder: &Path) -> (Self, Vec<Problem>) {
        let mut catalog = Self { folder: Some(folder.to_owned()), ..Self::built_in() };
        let mut paths = Vec::new();
        let mut problems = Vec::from_iter(list_files(folder, 0, &mut paths).err());
        paths.retain(|path| {
            path.extension().is_some_and(|end| end.eq_ignore_ascii_case("yaml") || end.eq_ignore_ascii_case("yml"))
        });
        paths.sort();
        problems.extend(paths.into_iter().filter_map(|path| catalog.add(path).err()));
        (catalog, problems)
    }

    fn add(&mut self, path: PathBuf) -> Result<(), Problem> {
        let file = PackFile::from_disk(&path)?;
        self.revision = BuildHasherDefault::<DefaultHasher>::new().hash_one((self.revision, &file.source.text));
        let Some(entry) = Entry::new(&file.node, Home::Folder(path, file.clone()))? else {
            let names_itself = file.node.get("version").or(file.node.get("aliases"));
            return names_itself
                .map_or(Ok(()), |at| Err(at.problem("the pack has no `id`", "add the `id` that it is known by")));
        };
        for other in &self.entries {
            let at = |key| file.node.get(key).unwrap_or(&file.node);
            match &other.home {
                Home::Folder(path, _) if other.id == entry.id && other.version == entry.version => {
                    let cause = format!("{}@{} is also in {}", entry.id, entry.version_text, path.display());
                    return Err(at("version").problem(cause, "give one of them a new version, or remove it"));
                }
                _ if other.id == entry.id => {}
                _ => {
                    if let Some(name) = entry.names().find(|name| other.names().any(|taken| taken == *name)) {
                        let cause = format!("the name {} already belongs to {}", quoted(name), other.id);
                        return Err(at("aliases").problem(cause, "choose another alias, or keep that pack's id"));
                    }
                }
            }
        }
        self.entries.push(entry);
        Ok(())
    }

    /// Loads and checks a pack, named by its id, an alias, `id@version` or the path of its file.
    pub fn load(&self, name: &str) -> Result<Pack> {
        whole(self.draft(name))
    }

    /// The named packs, or the default one.
    pub(crate) fn load_named(&self, names: &[String]) -> Result<Vec<Pack>> {
        let default = names.is_empty().then_some(Self::DEFAULT_PACK);
        names.iter().map(String::as_str).chain(default).map(|name| self.load(name)).collect()
    }

    /// The pack that each id stands for, the default one first.
    pub(crate) fn load_current(&self) -> Result<Vec<Pack>> {
        let mut ids: Vec<_> = self.entries().into_iter().map(|entry| &entry.id).collect();
        ids.dedup();
        ids.sort_by_key(|&id| self.find(Self::DEFAULT_PACK).is_ok_and(|default| default.id != *id));
        ids.into_par_iter().map(|id| self.load(id)).collect()
    }

    /// With all that it takes to read a table or a report, and to audit it.
    pub(crate) fn for_documents(self) -> Self {
        Self { depth: Depth::Documents, ..self }
    }

    /// With that, and the examples of the built-in packs.
    pub(crate) fn in_full(self) -> Self {
        Self { depth: Depth::Full, ..self }
    }

    fn draft(&self, name: &str) -> Result<Draft> {
        match self.find(name) {
            Ok(entry) => self.draft_entry(entry),
            Err(_) if Self::is_path(name) => self.draft_file(&PackFile::from_disk(Path::new(name))?, Path::new(name)),
            Err(problem) => Err(problem.into()),
        }
    }

    /// It changes when a file in the folder does.
    pub(crate) fn revision(&self) -> String {
        format!("{:x}", self.revision)
    }

    /// The superseded built-in packs, which only `id@version` names.
    pub(crate) fn released() -> &'static [Entry] {
        &RELEASED
    }

    /// Every pack but the superseded built-in ones.
    pub(crate) fn entries(&self) -> Vec<&Entry> {
        let mut entries: Vec<_> = self.entries.iter().collect();
        entries.sort_by_key(|entry| (&entry.id, entry.is_built_in(), std::cmp::Reverse(&entry.version)));
        entries
    }

    /// The named pack; or else every version of every pack, but for built-in ones that a user's stands in for.
    pub(crate) fn load_one_or_all(&self, name: Option<&str>) -> Result<Vec<Pack>> {
        self.draft_one_or_all(name).into_iter().map(whole).collect()
    }

    pub(crate) fn draft_one_or_all(&self, name: Option<&str>) -> Vec<Result<Draft>> {
        let in_use = self.entries().into_iter().filter(|entry| !self.has_stand_in(entry));
        name.map_or_else(|| in_use.map(|entry| self.draft_entry(entry)).collect(), |name| vec![self.draft(name)])
    }

    fn has_stand_in(&self, entry: &Entry) -> bool {
        entry.is_built_in() && self.entries.iter().any(|other| other.id == entry.id && !other.is_built_in())
    }

    pub(crate) fn is_path(name: &str) -> bool {
        name.contains(['/', '\\']) || name.ends_with(".yaml") || name.ends_with(".yml") || Path::new(name).is_file()
    }

    /// A user's pack comes before a built-in one, and a newer version before an older.
    pub(crate) fn find(&self, name: &str) -> Result<&Entry, Problem> {
        let (name, version) = name.split_once('@').map_or((name, None), |(name, version)| (name, Some(version)));
        let named = self.entries.iter().find(|entry| entry.names().any(|known| known.eq_ignore_ascii_case(name)));
        let id = &named.ok_or_else(|| unknown("pack", name, self.entries.iter().flat_map(Entry::names)))?.id;
        let released = if version.is_some() { Self::released() } else { &[] };
        let versions = self.entries.iter().chain(released).filter(|entry| entry.id == *id);
        let wanted = versions
            .clone()
            .filter(|entry| version.is_none_or(|text| Version::parse(text).as_ref() == Some(&entry.version)));
        wanted.max_by_key(|entry| (!entry.is_built_in(), &entry.version)).ok_or_else(|| {
            let known = text::listed(versions.map(|entry| format!("{id}@{}", entry.version_text)), "or");
            Problem::new(format!("{id} has no version {}", quoted(version.unwrap_or_default())), format!("use {known}"))
        })
    }

    pub(crate) fn load_entry(&self, entry: &Entry) -> Result<Pack> {
        whole(self.draft_entry(entry))
    }

    fn draft_entry(&self, entry: &Entry) -> Result<Draft> {
        let (edition, path, bytes) = match &entry.home {
            Home::Folder(path, file) => return self.draft_file(file, path),
            Home::BuiltIn(edition, path, bytes) => (*edition, path, bytes),
        };
        // Beside a user's version of it, the built-in version stays as shipped, so the two can be compared.
        let folders: Vec<_> = self.folder.iter().filter(|_| !self.has_stand_in(entry)).cloned().collect();
        let is_pinned = edition == Edition::Released;
        let includes = Includes { folders: &folders, edition, is_pinned, depth: self.depth };
        let draft = self.assemble(PackFile::built_in(edition, path, bytes, self.depth)?, includes);
        or_released(draft, || {
            let Some(Entry { home: Home::BuiltIn(edition, path, bytes), .. }) =
                Self::released().iter().find(|released| released.id == entry.id)
            else {
                return None;
            };
            let root = PackFile::built_in(*edition, path, bytes, self.depth).ok()?;
            Some(self.assemble(root, Includes { edition: *edition, ..includes }))
        })
    }

    fn draft_file(&self, root: &PackFile, path: &Path) -> Result<Draft> {
        let folders = self.folders_for(path);
        let with = |edition| {
            let includes = Includes { folders: &folders, edition, is_pinned: false, depth: self.depth };
            self.assemble(root.clone(), includes)
        };
        // A copy that still calls itself a released version gives that version's figures.
        let is_release = root.node.text_of("id").is_some_and(|id| self.built_in_entry(&id).is_some())
            && root.node.text_of("version").is_some_and(|version| version == Edition::RELEASED_VERSION);
        match is_release.then(|| with(Edition::Released)) {
            Some(draft) if problems_of(&draft).is_empty() => draft,
            _ => or_released(with(Edition::Current), || Some(with(Edition::Released))),
        }
    }

    fn built_in_entry(&self, id: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.is_built_in() && entry.id == id)
    }

    /// Where a file's includes may be: beside it, in the folder above (as `rules export` lays them out), or in the
    /// catalog's folder.
    fn folders_for(&self, path: &Path) -> Vec<PathBuf> {
        let own = path.parent().unwrap_or(Path::new(""));
        let above = if own.file_name().is_some() { own.parent().unwrap_or(own).to_owned() } else { own.join("..") };
        let is_top = self.folder.as_deref() == Some(own);
        [own.to_owned()].into_iter().chain((!is_top).then_some(above)).chain(self.folder.clone()).collect()
    }

    fn assemble(&self, root: PackFile, includes: Includes<'_>) -> Result<Draft> {
        let (mut pack, problems) = Pack::draft(load::with_includes(root, includes)?);
        let declares_words =
            pack.files.iter().any(|file| file.node.get("columns").is_some_and(|it| it.get("unknown").is_some()));
        if self.depth == Depth::Documents && !declares_words {
            pack.add_words_of(&Self::built_in().for_documents().load(Self::DEFAULT_PACK)?);
        }
        let built_in = self.built_in_entry(&pack.id);
        pack.origin = match (pack.files.iter().all(|file| file.is_built_in), built_in) {
            (true, _) => Origin::BuiltIn,
            (false, Some(_)) => Origin::ReplacesBuiltIn,
            (false, None) => Origin::User,
        };
        let later = built_in.filter(|latest| Version::parse(&pack.version).is_some_and(|own| own < latest.version));
        let is_built_in = pack.origin == Origin::BuiltIn;
        pack.superseded = later
            .map(|later| Superseded::by_version(&pack.id, &pack.version, &later.version_text, is_built_in))
            .or_else(|| Superseded::by_old_copies(&pack.files));
        Ok((pack, problems))
    }
}

/// Files that were written for the release may clash with the current built-in ones, and must still load.
fn or_released(current: Result<Draft>, released: impl FnOnce() -> Option<Result<Draft>>) -> Result<Draft> {
    let problems = problems_of(&current);
    let is_old = |pack: &Pack| pack.files.iter().all(|file| file.copied_from() != Some(Edition::Current));
    match problems.first().and_then(|first| Some((first, released()?))) {
        // With a mistake of its own, the pack is told of that and not of the clash.
        Some((first, Ok((pack, fewer)))) if fewer.len() < problems.len() && is_old(&pack) => {
            Ok((Pack { superseded: Some(Superseded::by_conflict(&pack.id, first)), ..pack }, fewer))
        }
        _ => current,
    }
}

fn problems_of(draft: &Result<Draft>) -> &[Problem] {
    match draft {
        Ok((_, problems)) | Err(Error { problems }) => problems,
    }
}

fn whole(draft: Result<Draft>) -> Result<Pack> {
    draft.and_then(|(pack, problems)| Error::if_any(problems).map(|()| pack))
}

fn list_files(folder: &Path, depth: usize, paths: &mut Vec<PathBuf>) -> Result<(), Problem> {
    let refuse = |cause: String| {
        Problem::new(cause, "name a folder that holds only rule packs").at(&Place::named(folder.display().to_string()))
    };
    for entry in
        fs::read_dir(folder).map_err(|error| refuse(format!("cannot read the rules folder: {error}")))?.flatten()
    {
        if entry.file_name().to_string_lossy().starts_with(['.', '~']) {
            continue;
        }
        paths.push(entry.path());
        if paths.len() > MOST_FOLDER_ENTRIES || depth > MOST_FOLDER_DEPTH {
            return Err(refuse(format!(
                "the rules folder has over {MOST_FOLDER_ENTRIES} files or {MOST_FOLDER_DEPTH} levels"
            )));
        }
        if entry.path().is_dir() {
            list_files(&entry.path(), depth + 1, paths)?;
        }
    }
    Ok(())
}
