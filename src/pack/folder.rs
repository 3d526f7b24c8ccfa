//! A user's folder of rules: the releases and working copies in it, and the files that nothing reads.

use std::collections::HashSet;
use std::fs;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};

use super::built_in::Edition;
use super::catalog::{Catalog, DEFAULTS_FILE};
use super::entry::{Entry, Home};
use super::format::PACK;
use super::load::{self, Depth, PackFile};
use super::release::Release;
use super::version::Version;
use crate::base::encoding;
use crate::base::error::{Place, Problem};
use crate::base::files;
use crate::base::shape::Shape;
use crate::base::text::quoted;
use crate::base::yaml::Node;

const MOST_FOLDER_DEPTH: usize = 4;
const MOST_FOLDER_ENTRIES: usize = 5000;
/// Editors and `patch` leave these behind.
const BACKUP_ENDINGS: [&str; 4] = ["~", ".bak", ".orig", ".swp"];

/// A release that cannot be used. It blocks the versions that it may be, and no others.
#[derive(Debug, Clone)]
pub(super) struct DamagedRelease {
    /// The id and the version, as far as they are known.
    identity: Option<(String, Option<Version>)>,
    pub problem: Problem,
}

impl DamagedRelease {
    pub fn may_be(&self, id: &str) -> bool {
        self.identity.as_ref().is_none_or(|(own, _)| own == id)
    }

    pub fn may_have(&self, version: &Version) -> bool {
        self.identity.as_ref().and_then(|(_, own)| own.as_ref()).is_none_or(|own| own == version)
    }
}

impl Catalog {
    pub(crate) fn with_readable_part_of(folder: &Path) -> (Self, Vec<Problem>) {
        let mut catalog = Self { folder: Some(folder.to_owned()), ..Self::built_in() };
        let mut paths = Vec::new();
        let mut problems = Vec::from_iter(list_files(folder, 0, &mut paths).err());
        paths.sort();
        let (releases, paths): (Vec<_>, Vec<_>) = paths.into_iter().partition(|path| Release::is_at(path));
        releases.iter().for_each(|path| catalog.add_release_file(path));
        let (yaml, others): (Vec<_>, Vec<_>) = paths.into_iter().partition(|path| {
            path.extension().is_some_and(|end| end.eq_ignore_ascii_case("yaml") || end.eq_ignore_ascii_case("yml"))
        });
        let files: Vec<_> =
            yaml.iter().filter_map(|path| catalog.add(path).map_err(|problem| problems.push(problem)).ok()).collect();
        catalog.has_loose_files = files.iter().any(|(_, file)| file.node.get("id").is_none());
        let used = catalog.files_reached(&yaml, &files);
        let loose = files.iter().filter(|(path, file)| file.node.get("id").is_none() && !used.contains(*path));
        let unused = loose.map(|(path, _)| *path).chain(others.iter().filter(|path| looks_like_rules(path)));
        catalog.unused_files = unused.map(|path| not_used(folder, path)).collect();
        (catalog, problems)
    }

    /// Adds the releases of a second folder, if that folder exists.
    pub(crate) fn with_releases_in(mut self, folder: &Path) -> Result<Self, Problem> {
        let mut paths = Vec::new();
        if folder.is_dir() {
            list_files(folder, 0, &mut paths)?;
        }
        paths.iter().filter(|path| Release::is_at(path)).for_each(|path| self.add_release_file(path));
        Ok(self)
    }

    /// Refuses a release that could not be added to the folder.
    pub(crate) fn check_room_for(&self, release: Release) -> Result<(), Problem> {
        let entry = Entry::of_release(release)?;
        let damaged = self.damaged.iter().find(|damaged| damaged.may_be(&entry.id));
        damaged.map_or_else(|| self.check_names(&entry), |damaged| Err(damaged.problem.clone()))
    }

    fn add_release_file(&mut self, path: &Path) {
        let mut identity = Release::named_by(path).map(|(id, version)| (id, Version::parse(&version)));
        let added = Release::from_disk(path).and_then(Entry::of_release).and_then(|entry| {
            identity = Some((entry.id.clone(), Some(entry.version.clone())));
            self.add_release(entry).map_err(|problem| problem.at(&Place::named(files::name_of(path))))
        });
        let outcome = added.as_ref().err().map(|problem| &problem.cause);
        self.revision = BuildHasherDefault::<DefaultHasher>::new().hash_one((self.revision, path, outcome));
        self.damaged.extend(added.err().map(|problem| DamagedRelease { identity, problem }));
    }

    fn add_release(&mut self, entry: Entry) -> Result<(), Problem> {
        let mut twins = self.entries.iter().filter(|other| other.id == entry.id && other.version == entry.version);
        match twins.find_map(Entry::release).zip(entry.release()) {
            Some((other, own)) if other.text.trim_end() == own.text.trim_end() => Ok(()),
            Some((other, _)) => {
                let cause = format!("{} is a different release of {}@{}", other.name, entry.id, entry.version_text);
                Err(Problem::new(cause, "keep one of the two, and release the other under a new version"))
            }
            None => self.check_names(&entry).map(|()| self.entries.push(entry)),
        }
    }

    fn check_names(&self, entry: &Entry) -> Result<(), Problem> {
        for other in self.entries.iter().filter(|other| other.id != entry.id) {
            if let Some(name) = entry.names().find(|name| other.names().any(|taken| taken.eq_ignore_ascii_case(name))) {
                let cause = format!("the name {} already belongs to {}", quoted(name), other.id);
                return Err(Problem::new(cause, "choose another alias, or keep that pack's id"));
            }
        }
        Ok(())
    }

    fn add<'p>(&mut self, path: &'p PathBuf) -> Result<(&'p PathBuf, PackFile), Problem> {
        let file = PackFile::from_disk(path, self.folder.as_deref())?;
        self.revision = BuildHasherDefault::<DefaultHasher>::new().hash_one((self.revision, &file.source.text));
        if file.path == DEFAULTS_FILE {
            let mut problems = Vec::new();
            Shape::Record(&PACK).check(&file.node, &file.node, &mut problems);
            self.defaults.insert(0, file.node.clone());
            return problems.into_iter().next().map_or(Ok((path, file)), Err);
        }
        if let Some(defaults) = file.node.get("defaults") {
            return Err(
                defaults.problem("`defaults` has no effect in this file", format!("move it to {DEFAULTS_FILE}"))
            );
        }
        let Some(entry) = Entry::new(&file.node, Home::WorkingCopy(path.clone(), file.clone()))? else {
            return match file.node.get("version").or(file.node.get("aliases")) {
                Some(at) => Err(at.problem("the pack has no `id`", "add the `id` that it is known by")),
                None => Ok((path, file)),
            };
        };
        let at = |key| file.node.get(key).unwrap_or(&file.node);
        for other in self.entries.iter().filter(|other| other.id == entry.id && other.version == entry.version) {
            if let Home::WorkingCopy(path, _) = &other.home {
                let cause = format!("{}@{} is also in {}", entry.id, entry.version_text, path.display());
                return Err(at("version").problem(cause, "give one of them a new version, or remove it"));
            }
        }
        self.check_names(&entry).map_err(|problem| problem.at(&at("aliases").place))?;
        self.entries.push(entry);
        Ok((path, file))
    }

    /// The files that some pack includes, or takes its examples from.
    fn files_reached(&self, all: &[PathBuf], files: &[(&PathBuf, PackFile)]) -> HashSet<PathBuf> {
        let mut used: HashSet<_> = self.folder.iter().map(|folder| folder.join(DEFAULTS_FILE)).collect();
        // A folder from an earlier release has files that only the built-in files of that release name.
        let built_in = |path: &str| -> Vec<Node> {
            Edition::CURRENT.and_earlier().filter_map(|edition| Some(edition.file(path, Depth::RULES)?.node)).collect()
        };
        for entry in self.entries.iter().filter(|entry| self.has_loose_files && !self.has_stand_in(entry)) {
            let (roots, folders) = match &entry.home {
                Home::WorkingCopy(path, file) => (vec![file.node.clone()], self.folders_for(path)),
                Home::BuiltIn(_, path) => (built_in(path), Vec::from_iter(self.folder.clone())),
                Home::Release(_) => continue,
            };
            let (mut to_visit, mut seen): (Vec<Node>, _) = (roots, HashSet::new());
            while let Some(node) = to_visit.pop() {
                let names = ["include", "settings_in", "examples_in"]
                    .into_iter()
                    .flat_map(|key| node.items_of(key))
                    .map(load::include_name);
                for name in names.filter(|name| seen.insert(name.clone())) {
                    let Some(found) = load::on_disk(&folders, &name) else {
                        to_visit.extend(built_in(&format!("{name}.yaml")));
                        continue;
                    };
                    // Windows and macOS find a file in any letter case.
                    let is_same = |path: &&PathBuf| same_file::is_same_file(path, &found).unwrap_or(false);
                    let path = all.iter().find(|path| **path == found).or_else(|| all.iter().find(is_same));
                    to_visit
                        .extend(files.iter().filter(|(own, _)| Some(*own) == path).map(|(_, file)| file.node.clone()));
                    used.extend(path.cloned());
                }
            }
        }
        used
    }
}

/// Such as `limits.yaml.txt`, which Notepad makes.
fn looks_like_rules(path: &Path) -> bool {
    let name = path.to_string_lossy().to_lowercase();
    let content = || encoding::decode("", &files::read(path, files::MOST_BYTES).ok()?).ok();
    path.is_file()
        && !BACKUP_ENDINGS.iter().any(|ending| name.ends_with(ending))
        && !name.ends_with(".md")
        && content().is_some_and(|text| text.lines().any(|line| line.starts_with("format: 1")))
}

fn not_used(folder: &Path, path: &Path) -> Problem {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let likeness = |own: &str| {
        let stem = own.rsplit('/').next().unwrap_or(own).trim_end_matches(".yaml");
        name.starts_with(stem).then_some(stem.len())
    };
    let built_in = Edition::CURRENT.files().into_iter().filter_map(|(own, _)| Some((likeness(&own)?, own))).max();
    let mend = match built_in.map(|(_, own)| folder.join(own)).filter(|home| home != path) {
        Some(home) => format!("to use it in place of the built-in file, save it as {}", home.display()),
        None => {
            "name it under a pack's `include`, or give it an `id` and a `version`; its name must end in .yaml".into()
        }
    };
    Problem::new("this file is no pack, and no pack includes it [file-not-used]", mend)
        .at(&Place::named(files::name_of(path)))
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
