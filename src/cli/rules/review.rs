//! `rfexpo rules review`.

use clap::Args;

use super::own_file;
use crate::base::error::Result;
use crate::base::files;
use crate::cli::options::Folder;
use crate::cli::{Finish, output};
use crate::editing::{NewReview, unreviewed_clauses};
use crate::render::terminal::{BOLD, Screen, Span};

/// List the unverified clauses of a pack, or record that you checked one against your own copy of its source
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules review d04
  rfexpo rules review d04 sar-based.d --rules-dir my-rules --by \"Compliance team\" --document \"KDB 447498 D04 v01\"")]
pub(super) struct Review {
    /// An id, an alias or a file's path
    pack: String,
    /// A rule or a definition, or one of its steps as RULE.STEP [default: list the unverified ones]
    #[arg(requires_all = ["by", "document"])]
    clause: Option<String>,
    /// Who checked it
    #[arg(long, value_name = "NAME", requires = "clause")]
    by: Option<String>,
    /// The document that it was checked against, with its edition and the section
    #[arg(long, value_name = "TEXT", requires = "clause")]
    document: Option<String>,
    /// When it was checked [default: today]
    #[arg(long, value_name = "DATE", requires = "clause")]
    date: Option<String>,
    #[command(flatten)]
    folder: Folder,
}

impl Review {
    pub fn run(self) -> Result<Finish> {
        let (pack, mut screen) = (self.folder.catalog_for_editing()?.load(&self.pack)?, Screen::default());
        let clauses = match self.clause {
            Some(clause) => {
                let [by, date, document] = [self.by, self.date, self.document].map(Option::unwrap_or_default);
                let path = own_file::path_of(&pack, self.folder.path())?;
                let (text, clause) = NewReview { clause, by, date, document }.applied(&pack)?;
                own_file::save(&path, &text)?;
                screen.line([format!(
                    "Recorded the review in {}. It ends if the clause is edited.",
                    files::name_of(&path)
                )
                .into()]);
                vec![clause]
            }
            None => unreviewed_clauses(&pack),
        };
        if clauses.is_empty() {
            screen.line([format!("{} has no unverified clause that still needs a review.", pack.id).into()]);
        }
        for clause in clauses {
            screen.line([Span::new(clause.name, BOLD)]);
            clause.unverified.iter().for_each(|reason| screen.paragraph(2, reason, false));
        }
        output::print(&screen.finish())?;
        Ok(Finish::Passes)
    }
}
