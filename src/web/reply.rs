//! What a route answers.

use std::io::{self, Cursor, Write};

use serde_json::Value;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::base::error::{Problem, Result};

pub(super) enum Reply {
    Json(Value),
    File(&'static str, Vec<u8>),
    /// A file with its media type and the name to save it under.
    Named(&'static str, String, Vec<u8>),
    /// With the warnings for whoever makes it.
    Exhibit(Vec<u8>, Vec<String>),
    NoSuchRoute,
}

impl Reply {
    /// One text file as it is, or several files as a zip with the name `zip_name`.
    pub fn named(mut files: Vec<(String, Vec<u8>)>, zip_name: &str) -> Result<Self> {
        if files.len() > 1 {
            return Ok(Self::Named("application/zip", zip_name.to_owned(), zipped(&files)?));
        }
        let (name, bytes) = files.pop().unwrap_or_default();
        Ok(Self::Named("text/plain; charset=utf-8", name, bytes))
    }
}

pub(super) fn zipped(files: &[(String, Vec<u8>)]) -> Result<Vec<u8>, Problem> {
    let zip = || -> io::Result<_> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (path, bytes) in files {
            zip.start_file(path, SimpleFileOptions::default())?;
            zip.write_all(bytes)?;
        }
        Ok(zip.finish()?.into_inner())
    };
    zip().map_err(|error| Problem::new(format!("cannot make the zip file: {error}"), "use the command line"))
}
