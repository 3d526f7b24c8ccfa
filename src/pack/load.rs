//! Reads a pack's file and the files that it includes.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::built_in::Edition;
use super::format::PACK;
use super::release::Release;
use super::{bands, moved, tree};
use crate::base::error::{Error, Problem, Result, Source};
use crate::base::shape::Shape;
use crate::base::suggestion::unknown;
use crate::base::text::quoted;
use crate::base::yaml::Node;
use crate::base::{digest, encoding, files, pasted};

const MOST_FILES: usize = 100;
/// All that a file of settings may hold. So an auditor need not read it.
const SETTINGS_KEYS: [&str; 5] = ["format", "audit", "columns", "vocabulary", "exhibit"];

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Origin {
    #[default]
    BuiltIn,
    /// A user's pack with an id of its own.
    User,
    /// A user's files under the id of a built-in pack.
    ReplacesBuiltIn,
    /// The file of a release that a user made.
    Release,
}

/// How much of the built-in files is loaded. The rules are a small part of their text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Depth {
    /// The sections that only tables and reports always need.
    pub words: bool,
    pub examples: bool,
}

impl Depth {
    pub const RULES: Self = Self { words: false, examples: false };
    pub const DOCUMENTS: Self = Self { words: true, examples: false };
    pub const FULL: Self = Self { words: true, examples: true };
}

/// By a file's path in a rules folder, the text to read in place of its own.
pub(crate) type Edits = BTreeMap<String, String>;

#[derive(Debug, Clone)]
pub(crate) struct PackFile {
    /// The name under which it was included; empty for the pack's own file.
    pub include: String,
    /// Where it is, or would be, in a rules folder.
    pub path: String,
    pub source: Arc<Source>,
    pub node: Node,
    pub is_built_in: bool,
    /// The file on disk that it was read from, which may be a release.
    pub on_disk: Option<PathBuf>,
    /// The file that its `examples_in` names, if examples were loaded.
    pub examples: Option<Box<PackFile>>,
}

impl Edition {
    pub fn file(self, path: &str, depth: Depth) -> Option<PackFile> {
        let source = Source::new(self.name_of(path), encoding::decode(path, self.bytes_of(path)?).ok()?);
        let is_wanted = |key: &str, is_top: bool| match is_top {
            true => depth.words || !["audit", "columns"].contains(&key) && !bands::SECTIONS.contains(&key),
            false => depth.examples || key != "examples",
        };
        Some(PackFile { is_built_in: true, ..PackFile::new(path, tree::of(&source, &is_wanted)?, source) })
    }
}

impl Release {
    /// A file that is the same as a built-in one is not parsed again.
    pub(super) fn file(&self, path: &str, text: &str, depth: Depth) -> Result<PackFile, Problem> {
        let built_in = Edition::with_text(path, text).and_then(|edition| edition.file(path, depth));
        let file = built_in.map_or_else(|| PackFile::of_text(&format!("{} ({path})", self.name), path, text), Ok)?;
        Ok(PackFile { on_disk: self.path.clone(), ..file })
    }
}

impl PackFile {
    fn new(path: &str, node: Node, source: Arc<Source>) -> Self {
        let (include, on_disk, examples) = <_>::default();
        Self { include, path: path.to_owned(), node, source, is_built_in: false, on_disk, examples }
    }

    pub fn from_disk(path: &Path, folder: Option<&Path>) -> Result<Self, Problem> {
        let name = files::name_of(path);
        let text = encoding::decode(&name, &files::read(path, files::MOST_BYTES)?)?;
        let within = folder.and_then(|folder| path.strip_prefix(folder).ok()).or(path.file_name().map(Path::new));
        let file = Self::of_text(&name, &within.unwrap_or(path).to_string_lossy().replace('\\', "/"), &text)?;
        Ok(Self { on_disk: Some(path.to_owned()), ..file })
    }

    pub fn of_text(name: &str, path: &str, text: &str) -> Result<Self, Problem> {
        Ok(Self::new(path, pasted::parse(name, text)?, Source::new(name, text)))
    }

    /// The path of the built-in file that has this one's id, or else the name under which it was included.
    fn built_in_path(&self) -> String {
        let of_id = self.node.text_of("id").and_then(|id| super::Catalog::path_of_built_in(&id));
        of_id.unwrap_or_else(
            || if self.include.is_empty() { self.path.clone() } else { format!("{}.yaml", self.include) },
        )
    }

    /// If it is a user's copy of a built-in file: the oldest and the newest edition that it can be from.
    pub(super) fn copied_from(&self) -> Option<[Edition; 2]> {
        if self.is_built_in { None } else { Edition::of_copy(&self.built_in_path(), &self.source.text) }
    }

    /// The built-in file that it is most likely a copy of.
    pub fn original(&self) -> Option<Self> {
        let path = self.built_in_path();
        Edition::of_copy(&path, &self.source.text)?[1].file(&path, Depth::FULL)
    }

    /// Whether it is a built-in file, or an exact copy of one.
    pub fn has_built_in_text(&self) -> bool {
        self.is_built_in || Edition::with_text(&self.built_in_path(), &self.source.text).is_some()
    }

    fn edited(self, edits: &Edits) -> Result<Self, Problem> {
        let Some(text) = edits.get(&self.path).filter(|text| **text != self.source.text) else { return Ok(self) };
        Self::of_text(&self.path, &self.path, text)
    }
}

/// Gives the files of the pack that has this name, if there is one.
pub(super) type PackByName<'a> = &'a dyn Fn(&str) -> Option<Result<Vec<PackFile>>>;

/// Where an include is looked for, in this order: in `release`, in each of `folders`, among the built-in files of
/// `edition`, and among the names of `packs`.
#[derive(Clone, Copy)]
pub(super) struct Includes<'a> {
    pub release: Option<&'a Release>,
    pub folders: &'a [PathBuf],
    /// The rules folder.
    pub top: Option<&'a Path>,
    pub edits: &'a Edits,
    pub edition: Edition,
    /// A superseded version was named, so a user's copies of later files are not used.
    pub is_pinned: bool,
    pub packs: PackByName<'a>,
    pub depth: Depth,
}

/// `root`, then all that it includes.
pub(super) fn with_includes(root: PackFile, includes: Includes<'_>) -> Result<Vec<PackFile>> {
    let mut loader = Loader { includes, files: Vec::new(), open: Vec::new(), problems: Vec::new() };
    loader.add(root.edited(includes.edits)?);
    Error::if_any(loader.problems).map(|()| loader.files)
}

struct Loader<'a> {
    includes: Includes<'a>,
    files: Vec<PackFile>,
    /// The includes that lead to the file in hand.
    open: Vec<String>,
    problems: Vec<Problem>,
}

impl Loader<'_> {
    fn add(&mut self, mut file: PackFile) {
        if let Some(node) = file.node.get("examples_in").filter(|_| self.includes.depth.examples) {
            let name = include_name(node);
            match self.find(&name).and_then(|found| found.ok_or_else(|| self.unknown(&name))) {
                Ok(found) => file.examples = Some(found.into()),
                Err(problem) => self.problems.push(problem.at(&node.place)),
            }
        }
        let includes = [file.node.items_of("settings_in"), file.node.items_of("include")].concat();
        self.open.push(file.include.clone());
        self.files.push(file);
        for include in includes.iter().filter(|include| !include.text().is_empty()) {
            let problems = self.include(include_name(include)).err().into_iter().flat_map(|it| it.problems);
            self.problems.extend(problems.map(|problem| problem.at(&include.place)));
        }
        self.open.pop();
    }

    fn include(&mut self, name: String) -> Result<()> {
        if self.open.contains(&name) {
            let cause = format!("the includes form a cycle: {} → {name}", self.open[1..].join(" → "));
            return Err(Problem::new(cause, "remove one of these includes").into());
        }
        if self.files.iter().any(|file| file.include == name) {
            return Ok(());
        }
        if let Some(file) = self.find(&name)? {
            self.add(file);
            return Ok(());
        }
        match moved::new_includes(&name) {
            [] => self.add_pack(&name),
            new => new.iter().try_for_each(|new| self.include(include_name(new))),
        }
    }

    /// A pack that is included by its name brings its own version of every file.
    fn add_pack(&mut self, name: &str) -> Result<()> {
        let mut files = (self.includes.packs)(name).ok_or_else(|| self.unknown(name))??;
        name.clone_into(&mut files[0].include);
        for file in files {
            match self.files.iter().find(|other| other.include == file.include) {
                None => self.files.push(file),
                Some(other) if other.source.text == file.source.text => {}
                Some(_) => {
                    let cause =
                        format!("{name} has its own version of {}, which is also included", quoted(&file.include));
                    return Err(Problem::new(cause, format!("put {name} first under `include`")).into());
                }
            }
        }
        Ok(())
    }

    fn find(&self, name: &str) -> Result<Option<PackFile>, Problem> {
        if self.files.len() >= MOST_FILES {
            return Err(Problem::new(format!("the pack includes more than {MOST_FILES} files"), "merge some of them"));
        }
        if name.split('/').any(|part| part.is_empty() || part == ".." || part.contains(':')) {
            let cause = format!("the include {} leaves the rules folder", quoted(name));
            return Err(Problem::new(cause, "write its path within that folder, such as common/transmitter"));
        }
        let Includes { release, folders, top, edits, edition, is_pinned, depth, .. } = self.includes;
        let path = format!("{name}.yaml");
        let is_too_new =
            |file: &PackFile| Edition::of_copy(&path, &file.source.text).is_some_and(|[oldest, _]| oldest > edition);
        let own = match release.and_then(|release| Some((release, release.included(&path)?))) {
            Some((release, text)) => Some(release.file(&path, text, depth)?),
            None => {
                let copy = on_disk(folders, name).map(|path| PackFile::from_disk(&path, top)).transpose()?;
                copy.filter(|file| !is_pinned || !is_too_new(file))
            }
        };
        let found = own.or_else(|| edition.file(&path, depth)).map(|file| file.edited(edits)).transpose()?;
        Ok(found.map(|file| PackFile { include: name.to_owned(), ..file }))
    }

    fn unknown(&self, name: &str) -> Problem {
        let files = self.includes.edition.files();
        unknown("file to include", name, files.iter().filter_map(|(path, _)| path.strip_suffix(".yaml")))
    }
}

pub(super) fn include_name(node: &Node) -> String {
    node.text().trim_end_matches(".yaml").replace('\\', "/")
}

pub(super) fn on_disk(folders: &[PathBuf], name: &str) -> Option<PathBuf> {
    let paths = folders.iter().flat_map(|folder| ["yaml", "yml"].map(|end| folder.join(format!("{name}.{end}"))));
    paths.into_iter().find(|path| path.is_file())
}

/// The definitions of all the files, the included ones first, without those that another takes the place of.
pub(crate) fn definitions(files: &[PackFile]) -> Vec<&(Node, Node)> {
    let all = || files.iter().rev().flat_map(|file| file.node.entries_of("definitions"));
    let is_replaced = |id: &Node| all().any(|(other, node)| other.text() == id.text() && !node.flag("replaceable"));
    all().filter(|(id, node)| !(node.flag("replaceable") && is_replaced(id))).collect()
}

pub(super) fn check_shapes(files: &[PackFile]) -> Vec<Problem> {
    let mut problems = Vec::new();
    for file in files {
        Shape::Record(&PACK).check(&file.node, &file.node, &mut problems);
        let settings = file.node.items_of("settings_in").iter().map(include_name);
        let settings = settings.filter_map(|name| files.iter().find(|file| file.include == name));
        let others = settings.flat_map(|it| it.node.entries()).filter(|(key, _)| !SETTINGS_KEYS.contains(&key.text()));
        problems.extend(others.map(|(key, _)| {
            key.problem("a file of settings cannot hold this key", "move it to a file under `include`")
        }));
        let Some(examples) = &file.examples else { continue };
        Shape::Record(&PACK).check(&examples.node, &examples.node, &mut problems);
        let others = examples.node.entries().iter().filter(|(key, _)| !["format", "examples"].contains(&key.text()));
        problems.extend(others.map(|(key, _)| key.problem("a file of examples holds nothing else", "move this out")));
    }
    problems
}

pub(super) fn sha256(files: &[PackFile]) -> String {
    let heads: Vec<_> = files.iter().map(|file| format!("{}\n{}\n", file.include, file.source.text.len())).collect();
    digest::of_parts(heads.iter().zip(files).flat_map(|(head, file)| [head, &file.source.text]))
}
