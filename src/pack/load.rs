//! Reads a pack's file and the files that it includes.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use sha2::{Digest, Sha256};

use super::built_in::Edition;
use super::format::PACK;
use crate::base::error::{Error, Problem, Result, Source};
use crate::base::shape::Shape;
use crate::base::suggestion::unknown;
use crate::base::text::{self, quoted};
use crate::base::yaml::{self, Node};
use crate::base::{files, pasted};

const MOST_FILES: usize = 100;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Origin {
    #[default]
    BuiltIn,
    /// A user's pack with an id of its own.
    User,
    /// A user's files under the id of a built-in pack.
    ReplacesBuiltIn,
}

/// How much of the built-in files is loaded. The rules are a small part of their text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Depth {
    Rules,
    /// With the `columns` and `audit` sections.
    Documents,
    /// With the examples too.
    Full,
}

#[derive(Debug, Clone)]
pub(crate) struct PackFile {
    /// The name under which it was included; empty for the pack's own file.
    pub include: String,
    pub source: Arc<Source>,
    pub node: Node,
    pub is_built_in: bool,
}

impl PackFile {
    pub fn from_disk(path: &Path) -> Result<Self, Problem> {
        let name = files::name_of(path);
        let text = text::decode(&name, &files::read(path, files::MOST_BYTES)?)?;
        let node = pasted::parse(&name, &text)?;
        Ok(Self { include: String::new(), node, source: Source::new(name, text), is_built_in: false })
    }

    /// The edition of the built-in file that this one is a user's copy of, where the editions differ.
    pub(super) fn copied_from(&self) -> Option<Edition> {
        if self.is_built_in { None } else { Edition::of_copy(&self.include, &self.source.text) }
    }

    pub(super) fn built_in(edition: Edition, path: &str, bytes: &[u8], depth: Depth) -> Result<Self, Problem> {
        let source = Source::new(edition.name_of(path), text::decode(path, bytes)?);
        let text = abridged(&source.text, depth);
        Ok(Self { include: String::new(), node: yaml::parse_as(&text, &source)?, source, is_built_in: true })
    }
}

/// Makes comments of what is not needed, which leaves all else in its place. It relies on the layout of the built-in
/// files.
fn abridged(text: &str, depth: Depth) -> String {
    let mut skipped_indent = None;
    let (mut kept, mut end) = (String::with_capacity(text.len()), 0);
    for line in text.split_inclusive('\n') {
        skipped_indent = match line {
            "    examples:\n" if depth < Depth::Full => Some("      "),
            "audit:\n" | "columns:\n" if depth < Depth::Documents => Some("  "),
            _ => skipped_indent.filter(|indent| line.starts_with(indent) || line == "\n"),
        };
        kept.extend(if skipped_indent.is_some() && line != "\n" { ["#", &line[1..]] } else { ["", line] });
        end = if skipped_indent.is_some() { end } else { kept.len() };
    }
    kept.truncate(end);
    kept
}

/// Where an include is looked for: in each of `folders`, and then among the built-in files of `edition`.
#[derive(Clone, Copy)]
pub(super) struct Includes<'a> {
    pub folders: &'a [PathBuf],
    pub edition: Edition,
    /// A released version was named, so a user's copies of later files are passed over.
    pub is_pinned: bool,
    pub depth: Depth,
}

/// `root`, then all that it includes.
pub(super) fn with_includes(root: PackFile, includes: Includes<'_>) -> Result<Vec<PackFile>> {
    let mut loader = Loader { includes, files: Vec::new(), open: Vec::new(), problems: Vec::new() };
    loader.add(root);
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
    fn add(&mut self, file: PackFile) {
        let includes = file.node.items_of("include").to_vec();
        self.open.push(file.include.clone());
        self.files.push(file);
        for include in includes.iter().filter(|include| !include.text().is_empty()) {
            let name = include.text().trim_end_matches(".yaml").replace('\\', "/");
            if self.open.contains(&name) {
                let cause = format!("the includes form a cycle: {} → {name}", self.open[1..].join(" → "));
                self.problems.push(include.problem(cause, "remove one of these includes"));
            } else if self.files.iter().all(|file| file.include != name) {
                match self.find(&name) {
                    Ok(file) => self.add(PackFile { include: name, ..file }),
                    Err(problem) => self.problems.push(problem.at(&include.place)),
                }
            }
        }
        self.open.pop();
    }

    fn find(&self, name: &str) -> Result<PackFile, Problem> {
        if self.files.len() >= MOST_FILES {
            return Err(Problem::new(format!("the pack includes more than {MOST_FILES} files"), "merge some of them"));
        }
        if name.split('/').any(|part| part.is_empty() || part == ".." || part.contains(':')) {
            let cause = format!("the include {} leaves the rules folder", quoted(name));
            return Err(Problem::new(cause, "write its path within that folder, such as common/transmitter"));
        }
        let Includes { folders, edition, is_pinned, depth } = self.includes;
        let candidates =
            folders.iter().flat_map(|folder| ["yaml", "yml"].map(|end| folder.join(format!("{name}.{end}"))));
        if let Some(path) = candidates.into_iter().find(|path| path.is_file()) {
            let file = PackFile::from_disk(&path)?;
            if !is_pinned || Edition::of_copy(name, &file.source.text) != Some(Edition::Current) {
                return Ok(file);
            }
        }
        let built_in = edition.files();
        let names = built_in.iter().map(|(path, _)| path.trim_end_matches(".yaml"));
        match names.clone().position(|known| known == name) {
            Some(index) => PackFile::built_in(edition, &built_in[index].0, built_in[index].1, depth),
            None => Err(unknown("file to include", name, names)),
        }
    }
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
    }
    problems
}

pub(super) fn sha256(files: &[PackFile]) -> String {
    let mut hash = Sha256::new();
    for file in files {
        hash.update(format!("{}\n{}\n", file.include, file.source.text.len()));
        hash.update(&file.source.text);
    }
    hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}
