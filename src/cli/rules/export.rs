//! `rfexpo rules export`.

use std::fs;
use std::path::PathBuf;

use clap::Args;

use crate::base::encoding;
use crate::base::error::{Error, Place, Problem, Result};
use crate::base::{files, text};
use crate::cli::options::Folder;
use crate::cli::output_file;
use crate::cli::{Finish, output};
use crate::editing::releasing::files_of;
use crate::pack::{Release, built_in_files};

/// Copy the built-in packs, or one version of a pack, to a folder where you can edit them. An edited file is never overwritten
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules export my-rules
  rfexpo rules export my-draft --from d04@2.0.0 --rules-dir releases
  rfexpo check device.yaml --rules-dir my-rules")]
pub(super) struct Export {
    /// The folder, which is created if it does not exist
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Start a draft from this version: an id, an alias, id@version, id@hash or the path of a release
    #[arg(long, value_name = "PACK")]
    from: Option<String>,
    #[command(flatten)]
    source: Folder,
}

impl Export {
    /// Each path in the folder, with its content.
    fn files(&self) -> Result<Vec<(String, Vec<u8>)>> {
        let Some(name) = &self.from else {
            return Ok(built_in_files().into_iter().map(|(path, bytes)| (path, bytes.to_vec())).collect());
        };
        let pack = self.source.unrestricted_catalog()?.in_full().load(name)?;
        let mut files = files_of(&pack, pack.files[0].source.text.clone());
        // The draft is compared with this copy, so its edits are noticed wherever the folder goes.
        files.extend(pack.release.map(|release| (Release::file_name(&pack.id, &pack.version), release.text.clone())));
        Ok(files.into_iter().map(|(path, text)| (path, text.into_bytes())).collect())
    }

    pub fn run(self) -> Result<Finish> {
        let all = self.files()?;
        let (mut absent, mut edited) = (Vec::new(), Vec::new());
        for (name, bytes) in &all {
            let path = self.folder.join(name);
            let content = |bytes: &[u8]| encoding::decode(name, bytes).ok();
            if path.symlink_metadata().is_err() {
                absent.push((path, bytes));
            } else if content(&files::read(&path, Release::MOST_BYTES)?) != content(bytes) {
                let mend = "nothing was written; export to another folder, or move this file away first";
                let problem = Problem::new("this file differs from the one that would be exported, and is kept", mend);
                edited.push(problem.at(&Place::named(files::name_of(&path))));
            }
        }
        Error::if_any(edited)?;
        for (path, bytes) in &absent {
            path.parent().map_or(Ok(()), fs::create_dir_all).map_err(|error| output_file::unwritable(path, &error))?;
            output_file::write(path, bytes, &[])?;
        }
        let (count, folder) = (text::counted(absent.len(), "file"), text::printable(&files::name_of(&self.folder)));
        output::print(&format!("Wrote {count} to {folder}. Edit them there, and use them with --rules-dir.\n"))?;
        Ok(Finish::Passes)
    }
}
