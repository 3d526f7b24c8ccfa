//! Writes a file whole or not at all, and never over an input.

use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;
use tempfile::TempPath;

use crate::base::error::{Place, Problem};
use crate::base::files::name_of;
use crate::pack::Release;

/// A file that appears under its name only once it is whole.
pub(super) struct OutputFile {
    /// It has no name, so the system removes it however the program ends.
    pub file: File,
    path: PathBuf,
}

impl OutputFile {
    /// Refuses a read-only file, a release, and a path that leads to one of `inputs`, among which `-` is standard input.
    pub fn new(path: &Path, inputs: &[PathBuf]) -> Result<Self, Problem> {
        let refuse = |cause, mend| Err(Problem::new(cause, mend).at(&Place::named(name_of(path))));
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        if let Ok(old) = fs::metadata(&target) {
            if !old.is_file() {
                return Err(unwritable(&target, &io::Error::other("it is a folder or a device")));
            }
            if inputs.iter().any(|input| is_same_file(input, &target)) {
                return refuse("the output would replace an input", "choose another name for the output");
            }
            if Release::is_at(&target) {
                return refuse("the output would replace a release, which never changes", "choose another name");
            }
            // Renaming over a file asks only for the right to write in its folder, and root may write anything.
            let denied = |error: io::Error| error.kind() == io::ErrorKind::PermissionDenied;
            if old.permissions().readonly() || File::options().write(true).open(&target).is_err_and(denied) {
                return refuse(
                    "the file is read-only",
                    "choose another name for the output, or make the file writable",
                );
            }
        }
        let file =
            tempfile::tempfile_in(folder_of(&target)).map_err(|error| unwritable(&target, &error.kind().into()))?;
        Ok(Self { file, path: target })
    }

    pub fn with_content(path: &Path, bytes: &[u8], inputs: &[PathBuf]) -> Result<Self, Problem> {
        let mut output = Self::new(path, inputs)?;
        output.file.write_all(bytes).map_err(|error| unwritable(path, &error))?;
        Ok(output)
    }

    /// Whether both would be saved under one name.
    pub fn has_same_name(&self, other: &Self) -> bool {
        let name = |it: &Self| {
            (fs::canonicalize(folder_of(&it.path)).ok(), it.path.file_name().map(|name| name.to_ascii_lowercase()))
        };
        name(self) == name(other)
    }

    /// As `finish`, but it fails if the name is taken, even by another program at the same moment.
    pub fn finish_as_new(self) -> Result<(), Problem> {
        let named = self.linked().or_else(|_| self.copied());
        named.and_then(|named| Ok(named.persist_noclobber(&self.path)?)).map_err(|error| unwritable(&self.path, &error))
    }

    pub fn finish(self) -> Result<(), Problem> {
        let named = self.linked().or_else(|_| self.copied());
        named.and_then(|named| Ok(named.persist(&self.path)?)).map_err(|error| unwritable(&self.path, &error))
    }

    /// Gives the file a temporary name, for the moment before it takes its own.
    #[cfg(target_os = "linux")]
    fn linked(&self) -> io::Result<TempPath> {
        use std::os::fd::AsRawFd;

        use rustix::fs::{AtFlags, CWD, linkat};

        self.keep_permissions(&self.file)?;
        let unnamed = format!("/proc/self/fd/{}", self.file.as_raw_fd());
        let link = |name: &Path| Ok(linkat(CWD, &unnamed, CWD, name, AtFlags::SYMLINK_FOLLOW)?);
        Ok(tempfile::Builder::new().make_in(folder_of(&self.path), link)?.into_temp_path())
    }

    #[cfg(not(target_os = "linux"))]
    fn linked(&self) -> io::Result<TempPath> {
        Err(io::ErrorKind::Unsupported.into())
    }

    /// Where a file with no name cannot be given one, a named copy exists for as long as the copying takes.
    fn copied(&self) -> io::Result<TempPath> {
        #[cfg_attr(not(unix), allow(unused_mut))]
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        let mut copy = builder.tempfile_in(folder_of(&self.path))?;
        self.keep_permissions(copy.as_file())?;
        (&self.file).rewind()?;
        io::copy(&mut &self.file, copy.as_file_mut())?;
        Ok(copy.into_temp_path())
    }

    /// A confidential file stays as private as it was.
    fn keep_permissions(&self, new: &File) -> io::Result<()> {
        fs::metadata(&self.path).map_or(Ok(()), |old| new.set_permissions(old.permissions()))
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// By what the system knows of the files, so that a hard link or a redirection hides nothing.
fn is_same_file(input: &Path, output: &Path) -> bool {
    let input = match input {
        _ if input == Path::new("-") => Handle::stdin(),
        // To open a named pipe would take its data.
        _ if !input.is_file() => return false,
        _ => Handle::from_path(input),
    };
    input.is_ok_and(|input| Handle::from_path(output).is_ok_and(|output| input == output))
}

pub(super) fn write(path: &Path, bytes: &[u8], inputs: &[PathBuf]) -> Result<(), Problem> {
    OutputFile::with_content(path, bytes, inputs)?.finish()
}

pub(super) fn unwritable(path: &Path, error: &io::Error) -> Problem {
    let mend = "check that its folder exists, that you may write there, and that no other program has it open";
    Problem::new(format!("cannot write the file: {error}"), mend).at(&Place::named(name_of(path)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_copy_that_other_systems_make_is_whole() {
        let folder = tempfile::tempdir().unwrap();
        let mut output = OutputFile::new(&folder.path().join("out.csv"), &[]).unwrap();
        output.file.write_all(b"whole").unwrap();
        assert_eq!(fs::read(output.copied().unwrap()).unwrap(), b"whole");
    }
}
