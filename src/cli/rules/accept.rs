//! `rfexpo rules accept`.

use clap::Args;

use super::own_file;
use crate::analysis::examples::TestReport;
use crate::base::error::Result;
use crate::base::files;
use crate::base::text::counted;
use crate::cli::options::Folder;
use crate::cli::{Finish, output};
use crate::editing;
use crate::render::examples;
use crate::render::terminal::{BAD, Screen};

/// Accept the new values that `rules test` lists after an edit. Exit code: 1 if an example still fails
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules test d04 --rules-dir my-rules
  rfexpo rules accept d04 --rules-dir my-rules --by \"Compliance team\"")]
pub(super) struct Accept {
    /// An id, an alias or a file's path [default: every pack that has a failing example]
    pack: Option<String>,
    /// Who has reviewed the new values
    #[arg(long, value_name = "NAME")]
    by: String,
    /// Accept only the values with these numbers in the list of `rules test`
    #[arg(long, value_name = "1,2,…", value_delimiter = ',', requires = "pack")]
    only: Option<Vec<usize>>,
    #[command(flatten)]
    folder: Folder,
}

impl Accept {
    pub fn run(self) -> Result<Finish> {
        let (accept, mut screen) = (editing::Accept { by: self.by, only: self.only }, Screen::default());
        let all = self.folder.catalog_for_editing()?.ids().into_iter().cloned().collect();
        let (mut has_accepted, mut still_failing) = (false, 0);
        for name in self.pack.map_or(all, |name| vec![name]) {
            // A pack may include one whose values were just accepted, so the folder is read again.
            let pack = self.folder.catalog_for_editing()?.load(&name)?;
            let report = TestReport::of(&pack, false);
            still_failing += report.failures.len();
            report.errors.iter().for_each(|problem| screen.problem("cannot be accepted", BAD, problem));
            if report.mismatches.is_empty() {
                continue;
            }
            let (path, (text, accepted)) = (own_file::path_of(&pack, self.folder.path())?, accept.applied(&pack)?);
            own_file::save(&path, &text)?;
            screen.heading(format!(
                "{}: accepted {}, in {}",
                pack.id,
                counted(accepted.len(), "value"),
                files::name_of(&path)
            ));
            examples::mismatches(&mut screen, &accepted);
            (has_accepted, still_failing) = (true, still_failing - accepted.len());
        }
        screen.blank();
        screen.line([match (still_failing, has_accepted) {
            (0, false) => "No example fails, so there is nothing to accept.".to_owned(),
            (0, true) => "Every example now passes.".to_owned(),
            (count, _) => format!("The examples still have {}.", counted(count, "failure")),
        }
        .into()]);
        output::print(&screen.finish())?;
        Ok((still_failing == 0).into())
    }
}
