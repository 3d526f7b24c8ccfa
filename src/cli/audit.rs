//! `rfexpo audit`.

use std::path::{Path, PathBuf};

use clap::Args;
use serde::Serialize;

use super::device::{DeviceOptions, Loaded};
use super::flags::InputFlags;
use super::options::Format;
use super::output_file;
use super::{Finish, output};
use crate::audit::{self, Finding, Unchecked};
use crate::base::error::{Error, Place, Problem, Result};
use crate::base::files;
use crate::reading::{Contents, Purpose};
use crate::render;
use crate::render::review::{self, Reviewed};

const ENDINGS: [&str; 17] = [
    "pdf", "docx", "doc", "html", "htm", "md", "txt", "csv", "tsv", "xlsx", "xlsm", "xls", "ods", "rtf", "yaml", "yml",
    "json",
];
const MOST_FOLDER_DEPTH: usize = 8;

/// Recompute the figures that a report claims. Exit code: 1 if one is wrong, or none could be checked
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo audit exhibit.pdf -o review.html
  rfexpo audit reports/
  rfexpo audit results.xlsx --rules v06")]
pub(super) struct Audit {
    /// Reports (PDF, Word, HTML, Markdown or text), tables, device files with `claimed` figures, or folders of them; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// An id, an alias, id@version, id@hash or a file's path [default: what a report cites, or a device's `rules`, else d04]
    #[arg(long, value_name = "PACK")]
    rules: Option<String>,
    /// Write the report with its figures marked, as HTML
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    options: DeviceOptions,
}

#[derive(Serialize)]
struct Report<'a> {
    findings: Vec<&'a Finding>,
    unchecked: Vec<&'a Unchecked>,
    files: Vec<&'a audit::Audit>,
    errors: Vec<serde_json::Value>,
}

impl Audit {
    /// A file that cannot be read is reported, and the rest go on.
    pub fn run(self, flags: &InputFlags) -> Result<Finish> {
        if let Some(path) =
            self.output.as_deref().filter(|path| !["html", "htm"].contains(&output::extension(path).as_str()))
        {
            return Err(Problem::new("a review is HTML", "end its name in .html")
                .at(&Place::named(files::name_of(path)))
                .into());
        }
        let (has_folder, mut paths) = (self.files.iter().any(|path| path.is_dir()), Vec::new());
        self.files.iter().try_for_each(|path| list(path, 0, &mut paths))?;
        // An earlier review in the folder is no report.
        paths.retain(|path| {
            self.files.contains(path)
                || !self.output.as_ref().is_some_and(|it| same_file::is_same_file(path, it).unwrap_or(false))
        });
        let results: Vec<_> = paths.iter().map(|path| (files::name_of(path), self.audit(path, flags))).collect();
        let audits: Vec<_> = results.iter().filter_map(|(_, result)| result.as_ref().ok()).collect();
        let errors = || results.iter().filter_map(|(file, result)| Some((file, result.as_ref().err()?)));
        errors().filter(|_| !has_folder).for_each(|(_, error)| output::complain(&error.to_string()));
        let report = Report {
            findings: audits.iter().flat_map(|(audit, _)| &audit.findings).collect(),
            unchecked: audits.iter().flat_map(|(audit, _)| &audit.unchecked).collect(),
            files: audits.iter().map(|(audit, _)| audit).collect(),
            errors: errors()
                .map(|(file, error)| serde_json::json!({ "file": file, "problems": error.problems }))
                .collect(),
        };
        if has_folder || !audits.is_empty() {
            output::show(self.format, &report, |screen, report| match has_folder {
                true => {
                    let lines = results
                        .iter()
                        .map(|(file, result)| result.as_ref().map(|it| &it.0).map_err(|it| (file.as_str(), cause(it))));
                    render::audit::overview(screen, &lines.collect::<Vec<_>>());
                }
                false => report.files.iter().for_each(|audit| render::audit::findings(screen, audit)),
            })?;
        }
        if let Some(path) = self.output.as_deref().filter(|_| !audits.is_empty()) {
            let reviews: Vec<_> =
                audits.iter().map(|(audit, contents)| Reviewed::of(audit, contents.as_ref())).collect();
            output_file::write(path, review::page(&reviews).as_bytes(), &paths)?;
        }
        Ok(if audits.len() < paths.len() {
            Finish::BadInput
        } else {
            report.files.iter().all(|it| it.is_sound()).into()
        })
    }

    /// With the document, if a review is to show it.
    fn audit(&self, path: &Path, flags: &InputFlags) -> Result<(audit::Audit, Option<Contents>)> {
        match self.options.load_as_cited(path, self.rules.as_ref(), flags, Purpose::Auditing)? {
            Loaded::Device(device, pack) => Ok((audit::Audit::of_device(&files::name_of(path), &device, &pack)?, None)),
            Loaded::Document(document) => Ok((document.audit()?, self.output.is_some().then_some(document.contents))),
        }
    }
}

fn cause(error: &Error) -> &str {
    error.problems.first().map_or("", |problem| &problem.cause)
}

/// A file as it is, and of a folder the files that may be reports, in order.
fn list(path: &Path, depth: usize, paths: &mut Vec<PathBuf>) -> Result<(), Problem> {
    if !path.is_dir() {
        paths.push(path.to_owned());
        return Ok(());
    }
    let (name, before) = (files::name_of(path), paths.len());
    let entries = std::fs::read_dir(path).map_err(|error| files::unreadable(&name, &error))?.flatten();
    let is_wanted = |entry: &std::fs::DirEntry| match entry.file_type().is_ok_and(|it| it.is_dir()) {
        _ if entry.file_name().to_string_lossy().starts_with(['.', '~']) => false,
        true => depth < MOST_FOLDER_DEPTH,
        false => entry.path().is_file() && ENDINGS.contains(&output::extension(&entry.path()).as_str()),
    };
    let mut found: Vec<_> = entries.filter(is_wanted).map(|entry| entry.path()).collect();
    found.sort();
    found.iter().try_for_each(|path| list(path, depth + 1, paths))?;
    match depth == 0 && paths.len() == before {
        true => Err(Problem::new("this folder has no reports", "name a folder of PDF, Word or text files")
            .at(&Place::named(name))),
        false => Ok(()),
    }
}
