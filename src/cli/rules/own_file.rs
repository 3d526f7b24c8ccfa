//! Saves a new text of a pack's own file in the user's folder.

use std::fs;
use std::path::{Path, PathBuf};

use crate::base::error::Problem;
use crate::cli::output_file;
use crate::pack::Pack;

/// Where the pack's own file is, or where a copy of a built-in one goes.
pub(super) fn path_of(pack: &Pack, folder: Option<&Path>) -> Result<PathBuf, Problem> {
    let root = &pack.files[0];
    let path = root.on_disk.clone().or_else(|| Some(folder?.join(&root.path))).filter(|_| pack.release.is_none());
    path.ok_or_else(|| {
        let mend = "start a draft with `rfexpo rules export DIR --from PACK`, and name DIR with --rules-dir";
        Problem::new(format!("{} {} is released, and cannot be changed", pack.id, pack.version), mend)
    })
}

pub(super) fn save(path: &Path, text: &str) -> Result<(), Problem> {
    path.parent().map_or(Ok(()), fs::create_dir_all).map_err(|error| output_file::unwritable(path, &error))?;
    output_file::write(path, text.as_bytes(), &[])
}
