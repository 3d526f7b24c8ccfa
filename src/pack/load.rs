//! Reads a pack's file and the files that it includes.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use include_dir::{Dir, include_dir};
use sha2::{Digest, Sha256};

use super::format::PACK;
use crate::base::error::{Error, Problem, Result, Source};
use crate::base::files;
use crate::base::shape::Shape;
use crate::base::suggestion::unknown;
use crate::base::text::{self, quoted};
use crate::base::yaml::{self, Node};

const MOST_FILES: usize = 100;

static BUILT_IN: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/rules");

/// Each built-in file's path within `rules/`, and its bytes.
pub(crate) fn built_in_files() -> Vec<(String, &'static [u8])> {
    let files = BUILT_IN.dirs().flat_map(Dir::files).chain(BUILT_IN.files());
    let mut files: Vec<_> =
        files.map(|file| (file.path().to_string_lossy().replace('\\', "/"), file.contents())).collect();
    files.sort();
    files
}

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
        let source = Source::new(&name, text::decode(&name, &files::read(path, files::MOST_BYTES)?)?);
        Ok(Self { include: String::new(), node: yaml::parse(&source)?, source, is_built_in: false })
    }

    pub fn built_in(path: &str, bytes: &[u8], is_in_full: bool) -> Result<Self, Problem> {
        let source = Source::new(format!("rules/{path}"), text::decode(path, bytes)?);
        let text = if is_in_full { source.text.clone() } else { abridged(&source.text) };
        Ok(Self { include: String::new(), node: yaml::parse_as(&text, &source)?, source, is_built_in: true })
    }
}

/// Makes comments of the examples and the `audit` section, which leaves all else in its place. It relies on the layout
/// of the built-in files.
fn abridged(text: &str) -> String {
    let mut skipped_indent = None;
    let mut kept = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        skipped_indent = match line {
            "    examples:\n" => Some("      "),
            "audit:\n" => Some("  "),
            _ => skipped_indent.filter(|indent| line.starts_with(indent) || line == "\n"),
        };
        kept.extend(if skipped_indent.is_some() && line != "\n" { ["#", &line[1..]] } else { ["", line] });
    }
    kept
}

/// `root`, then all that it includes. An include is looked for in each of `folders`, and then among the built-in files.
pub(super) fn with_includes(root: PackFile, folders: &[PathBuf], is_in_full: bool) -> Result<Vec<PackFile>> {
    let mut loader = Loader { folders, is_in_full, files: Vec::new(), open: Vec::new(), problems: Vec::new() };
    loader.add(root);
    Error::if_any(loader.problems).map(|()| loader.files)
}

struct Loader<'a> {
    folders: &'a [PathBuf],
    is_in_full: bool,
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
        let candidates =
            self.folders.iter().flat_map(|folder| ["yaml", "yml"].map(|end| folder.join(format!("{name}.{end}"))));
        if let Some(path) = candidates.into_iter().find(|path| path.is_file()) {
            return PackFile::from_disk(&path);
        }
        let built_in = built_in_files();
        let names = built_in.iter().map(|(path, _)| path.trim_end_matches(".yaml"));
        match names.clone().position(|known| known == name) {
            Some(index) => PackFile::built_in(&built_in[index].0, built_in[index].1, self.is_in_full),
            None => Err(unknown("file to include", name, names)),
        }
    }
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
