//! `rfexpo report`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::device::DeviceOptions;
use super::flags::InputFlags;
use super::output_file::OutputFile;
use super::{Finish, output};
use crate::assess::Assessment;
use crate::base::error::{Place, Problem, Result};
use crate::base::files;
use crate::base::text::listed;
use crate::device::Warning;
use crate::pack::{Pack, Verdict};
use crate::record;
use crate::render::document::Template;
use crate::render::filing::{Filed, Filing, Format};
use crate::render::terminal::{Screen, Span};
use crate::render::{check, exhibit};

/// Write the exhibit that is filed. Exit code: 1 if the device does not pass; the exhibit then says so
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo report device.yaml -o exhibit.docx
  rfexpo report device.yaml --template lab.docx --rules d04 --rules rss102 -o exhibit.docx
  rfexpo report results.xlsx --rules v06 --distance 5mm -o exhibit.pdf")]
pub(super) struct Report {
    /// A device file, a table or a report; - is standard input. Without one, flags give a single transmitter
    file: Option<PathBuf>,
    /// The exhibit: .docx, .html, .pdf, .md or .xlsx
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// An id, an alias, id@version, id@hash or a file's path; several give one exhibit for all [default: the device's `rules`, else d04]
    #[arg(long, value_name = "PACK")]
    rules: Vec<String>,
    /// Show this rule wherever it is met, in place of the first
    #[arg(long, value_name = "ID")]
    rule: Vec<String>,
    /// Your own Word file, in which {{ exhibit }} and the other placeholders are filled in
    #[arg(long, value_name = "FILE.docx")]
    template: Option<PathBuf>,
    /// Add the whole working, as an annex
    #[arg(long)]
    full: bool,
    /// Also write the device, the rules, the results and the digest of the exhibit to this file, for `rfexpo verify`
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    /// The form of the exhibit [default: by the output's name]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// The Chromium, Chrome or Edge that prints a PDF [default: one that is installed]
    #[arg(long, value_name = "PROGRAM", env = "RFEXPO_BROWSER")]
    browser: Option<PathBuf>,
    #[command(flatten)]
    options: DeviceOptions,
}

impl Report {
    pub fn run(self, flags: &InputFlags) -> Result<Finish> {
        let name = files::name_of(&self.output);
        let format =
            self.format.or(Format::from_str(&output::extension(&self.output), true).ok()).ok_or_else(|| {
                Problem::new("this name gives no format", "end it in .docx, .html, .pdf, .md or .xlsx")
                    .at(&Place::named(&name))
            })?;
        let (devices, packs) = self.options.load(self.file.as_deref(), &self.rules, flags)?;
        let read = |path: &Path| Template::read(&files::name_of(path), &files::read(path, Template::MOST_BYTES)?);
        let folder = self.file.as_deref().and_then(Path::parent).unwrap_or(Path::new(""));
        let filing = Filing {
            format,
            options: exhibit::Options { rules: self.rule, is_full: self.full },
            template: self.template.as_deref().map(read).transpose()?,
            folder: Some(folder),
            browser: self.browser.as_deref(),
        };
        let Filed { bytes, assessments, warnings } = filing.write(&devices, &packs)?;
        let logo = devices[0].report.as_ref().and_then(|report| report.text_of("logo")).map(|logo| folder.join(logo));
        let inputs: Vec<_> =
            packs.iter().flat_map(Pack::paths).chain(self.file).chain(self.template).chain(logo).collect();
        let exhibit = OutputFile::with_content(&self.output, &bytes, &inputs)?;
        if let Some(path) = &self.record {
            let file_name = self.output.file_name().unwrap_or_default().to_string_lossy();
            let text = record::write(&devices, &packs, &assessments, &file_name, &bytes)?;
            let record = OutputFile::with_content(path, text.as_bytes(), &inputs)?;
            if record.has_same_name(&exhibit) {
                let problem = Problem::new("the record would replace the exhibit", "give the record another name");
                return Err(problem.at(&Place::named(files::name_of(path))).into());
            }
            record.finish()?;
        }
        exhibit.finish()?;

        let mut screen = Screen::default();
        check::columns(&mut screen, &assessments[0].columns);
        let own: Vec<_> = warnings.into_iter().map(|message| Warning::new("exhibit", message)).collect();
        check::warnings(&mut screen, assessments.iter().flat_map(Assessment::remarks).chain(&own));
        assessments.iter().for_each(|assessment| check::questions(&mut screen, &assessment.doubts));
        let verdict = assessments.iter().map(Assessment::verdict).max().unwrap_or(Verdict::Incomplete);
        screen.blank();
        let names = listed([name].into_iter().chain(self.record.as_deref().map(files::name_of)), "and");
        screen.line([format!("Wrote {names}. Verdict: ").into(), Span::verdict(verdict)]);
        output::complain(screen.finish().trim_end());
        Ok(verdict.passes().into())
    }
}
