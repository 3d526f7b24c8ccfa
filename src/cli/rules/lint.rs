//! `rfexpo rules lint`.

use std::collections::HashSet;

use clap::Args;
use serde::Serialize;

use crate::analysis::lint;
use crate::base::error::{Problem, Result};
use crate::base::text::counted;
use crate::cli::options::{Folder, Format};
use crate::cli::{Finish, output};
use crate::pack::Catalog;
use crate::render::terminal::{BAD, DOUBTFUL, Screen};

/// Report all that is wrong or doubtful in a pack. Exit code: 2 if it does not load, 1 for other findings
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules lint --rules-dir my-rules
  rfexpo rules lint my-pack.yaml")]
pub(super) struct Lint {
    /// An id, an alias, id@version, id@hash or a file's path [default: every pack]
    pack: Option<String>,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    folder: Folder,
}

#[derive(Serialize)]
struct Report {
    packs: usize,
    errors: Vec<Problem>,
    findings: Vec<Problem>,
}

impl Lint {
    pub fn run(self) -> Result<Finish> {
        let (catalog, errors) =
            self.folder.path().map_or_else(|| (Catalog::built_in(), Vec::new()), Catalog::with_readable_part_of);
        let catalog = catalog.for_editing();
        let others: Vec<_> = catalog.entries().into_iter().filter_map(|entry| catalog.load_entry(entry).ok()).collect();
        let drafts = catalog.draft_one_or_all(self.pack.as_deref());
        let mut report = Report { packs: drafts.len(), errors, findings: catalog.unused_files.clone() };
        let mut loaded = Vec::new();
        for draft in drafts {
            match draft {
                Ok((pack, errors)) => {
                    report.findings.extend(lint::findings(&pack, &others, errors.is_empty()));
                    loaded.extend(errors.is_empty().then_some(pack));
                    report.errors.extend(errors);
                }
                Err(error) => report.errors.extend(error.problems),
            }
        }
        report.findings.extend(lint::idle_edits(&loaded.iter().collect::<Vec<_>>()));
        output::warn_of_passed_over(&loaded);
        // Packs share files, and a problem in one of those is told once.
        let mut seen = HashSet::new();
        for problems in [&mut report.errors, &mut report.findings] {
            problems.retain(|problem| seen.insert(problem.to_string()));
        }
        output::show(self.format, &report, draw)?;
        Ok(if report.errors.is_empty() { report.findings.is_empty().into() } else { Finish::BadInput })
    }
}

fn draw(screen: &mut Screen, Report { packs, errors, findings }: &Report) {
    errors.iter().for_each(|problem| screen.problem("error", BAD, problem));
    findings.iter().for_each(|problem| screen.problem("finding", DOUBTFUL, problem));
    screen.blank();
    let counts = [counted(errors.len(), "error"), counted(findings.len(), "finding")];
    screen.line([format!("{}: {}", counted(*packs, "pack"), counts.join(", ")).into()]);
}
