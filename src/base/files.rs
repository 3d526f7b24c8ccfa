//! Reading files within a size limit, and writing them whole or not at all.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::error::{Place, Problem};

/// The largest device file or pack file.
pub(crate) const MOST_BYTES: u64 = 4 << 20;

/// Opens a file, or standard input for `-`.
pub(crate) fn open(path: &Path) -> Result<Box<dyn Read + Send>, Problem> {
    if path == Path::new("-") {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(|error| unreadable(&name_of(path), &error))?))
}

pub(crate) fn name_of(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

pub(crate) fn read(path: &Path, most_bytes: u64) -> Result<Vec<u8>, Problem> {
    let name = name_of(path);
    let mut bytes = Vec::new();
    open(path)?.take(most_bytes + 1).read_to_end(&mut bytes).map_err(|error| unreadable(&name, &error))?;
    if bytes.len() as u64 > most_bytes {
        return Err(too_large(&name, most_bytes));
    }
    Ok(bytes)
}

pub(crate) fn too_large(name: &str, most_bytes: u64) -> Problem {
    let cause = format!("the file is larger than the limit of {} MiB", most_bytes >> 20);
    Problem::new(cause, "check that it is the right file, or split it").at(&Place::named(name))
}

pub(crate) fn unreadable(name: &str, error: &io::Error) -> Problem {
    Problem::new(format!("cannot read the file: {error}"), "check the path, and that you may read it")
        .at(&Place::named(name))
}

/// A file that appears under its name only once it is whole.
pub(crate) struct Draft {
    pub file: NamedTempFile,
    path: PathBuf,
}

impl Draft {
    /// Refuses a path that leads to one of `inputs`.
    pub fn new(path: &Path, inputs: &[PathBuf]) -> Result<Self, Problem> {
        let existing = fs::canonicalize(path).ok();
        if existing.is_some() && inputs.iter().any(|input| fs::canonicalize(input).ok() == existing) {
            let problem = Problem::new("the output would replace an input", "choose another name for the output");
            return Err(problem.at(&Place::named(name_of(path))));
        }
        let path = existing.unwrap_or_else(|| path.to_owned());
        if path.exists() && !path.is_file() {
            return Err(unwritable(&path, &io::Error::other("it is a folder or a device")));
        }
        #[cfg_attr(not(unix), allow(unused_mut))]
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let file = builder.tempfile_in(folder).map_err(|error| unwritable(&path, &error.kind().into()))?;
        // A confidential file stays as private as it was.
        if let Ok(old) = fs::metadata(&path) {
            file.as_file().set_permissions(old.permissions()).map_err(|error| unwritable(&path, &error))?;
        }
        Ok(Self { file, path })
    }

    pub fn finish(self) -> Result<(), Problem> {
        self.file.persist(&self.path).map(drop).map_err(|error| unwritable(&self.path, &error.error))
    }
}

pub(crate) fn write(path: &Path, bytes: &[u8], inputs: &[PathBuf]) -> Result<(), Problem> {
    let mut draft = Draft::new(path, inputs)?;
    draft.file.write_all(bytes).map_err(|error| unwritable(path, &error))?;
    draft.finish()
}

pub(crate) fn unwritable(path: &Path, error: &io::Error) -> Problem {
    let mend = "check that its folder exists, that you may write there, and that no other program has it open";
    Problem::new(format!("cannot write the file: {error}"), mend).at(&Place::named(name_of(path)))
}
