//! Reads files within a size limit.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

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
    if path.metadata().is_ok_and(|file| file.len() > most_bytes) {
        return Err(too_large(&name, most_bytes));
    }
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
