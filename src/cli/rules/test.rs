//! `rfexpo rules test`.

use clap::Args;
use serde::Serialize;

use crate::analysis::examples::TestReport;
use crate::base::error::Result;
use crate::cli::options::{Folder, Format};
use crate::cli::{Finish, output};
use crate::render::examples::test_report;

/// Run the examples inside a pack, and list the rules and rows that none reaches
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules test
  rfexpo rules test d04 --rules-dir my-rules --mutate")]
pub(super) struct Test {
    /// An id, an alias, id@version, id@hash or a file's path [default: every pack]
    pack: Option<String>,
    /// Also change each number, comparison and range in turn, and list those that no example notices
    #[arg(long)]
    mutate: bool,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    folder: Folder,
}

#[derive(Serialize)]
struct Reports {
    packs: Vec<TestReport>,
}

impl Test {
    pub fn run(self) -> Result<Finish> {
        let catalog = self.folder.catalog_for_editing()?;
        let packs = catalog.load_one_or_all(self.pack.as_deref())?;
        output::warn_of_files(&packs);
        let reports = Reports { packs: packs.iter().map(|pack| TestReport::of(pack, self.mutate)).collect() };
        output::show(self.format, &reports, |screen, reports| {
            reports.packs.iter().for_each(|report| test_report(screen, report));
            if reports.packs.iter().any(|report| !report.mismatches.is_empty()) {
                screen.blank();
                let advice = "If you changed a rule on purpose, check the new values, and then accept them with \
                              `rfexpo rules accept`.";
                screen.paragraph(0, advice, false);
            }
        })?;
        Ok(reports.packs.iter().all(TestReport::passes).into())
    }
}
