//! `rfexpo report`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::device::DeviceOptions;
use super::flags::InputFlags;
use super::{Finish, output};
use crate::assess::Settled;
use crate::base::error::{Place, Problem, Result};
use crate::base::files;
use crate::render::document::{Format, Logo};
use crate::render::terminal::{Screen, Span};
use crate::render::{check, exhibit};

/// Write the exhibit that is filed. Exit code: 1 if the device does not pass; the exhibit then says so
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo report device.yaml -o exhibit.docx
  rfexpo report results.xlsx --rules v06 --distance 5mm -o exhibit.pdf")]
pub(super) struct Report {
    /// A device file, a table or a report; - is standard input. Without one, flags give a single transmitter
    file: Option<PathBuf>,
    /// The exhibit: .docx, .html, .pdf, .md or .xlsx
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// An id, an alias, id@version or a file's path [default: the device's `rules`, else d04]
    #[arg(long, value_name = "PACK")]
    rules: Option<String>,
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
        let (device, pack) = self.options.load_one(self.file.as_deref(), self.rules.as_ref(), flags)?;
        let Settled { device: read, assessment, .. } = pack.settle(&device)?;
        let bound = read.bind(&pack)?;
        let folder = self.file.as_deref().and_then(Path::parent).unwrap_or(Path::new(""));
        let document = exhibit::of(&bound, &assessment, Logo::of(&device, Some(folder))?);
        let logo = device.report.as_ref().and_then(|report| report.text_of("logo")).map(|logo| folder.join(logo));
        let inputs: Vec<_> = pack.paths().chain(self.file).chain(logo).collect();
        files::write(&self.output, &document.write(format, self.browser.as_deref())?, &inputs)?;

        let mut screen = Screen::default();
        check::columns(&mut screen, &assessment.columns);
        check::warnings(&mut screen, assessment.remarks());
        check::questions(&mut screen, &assessment.doubts);
        screen.blank();
        screen.line([format!("Wrote {name}. Verdict: ").into(), Span::verdict(assessment.verdict)]);
        output::complain(screen.finish().trim_end());
        Ok(assessment.verdict.passes().into())
    }
}
