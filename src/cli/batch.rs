//! `rfexpo batch`.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::flags::InputFlags;
use super::options::{PackOptions, TableOptions};
use super::output_file::OutputFile;
use super::{Finish, output};
use crate::base::error::{Problem, Result};
use crate::base::files;
use crate::batch::{self, Form, Screening, Sink};
use crate::device::Entry;
use crate::pack::Pack;
use crate::reading::{Contents, Purpose};
use crate::render::terminal::Screen;
use crate::{render, source};

/// Screen a table in which each row is an independent transmitter
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo batch products.csv --distance 5mm -o results.xlsx
  rfexpo batch products.csv --rules v06 --rules d04")]
pub(super) struct Batch {
    /// CSV, TSV or a workbook; - is standard input
    table: PathBuf,
    /// An id, an alias, id@version, id@hash or a file's path; several give a verdict column each [default: d04]
    #[arg(long, value_name = "PACK")]
    rules: Vec<String>,
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The form of the result [default: by the output's name, else csv]
    #[arg(long, value_enum)]
    format: Option<Form>,
    /// Add the distance at which each row meets the limit of each tier
    #[arg(long)]
    safe_distances: bool,
    #[command(flatten)]
    packs: PackOptions,
    #[command(flatten)]
    options: TableOptions,
}

impl Batch {
    pub fn run(self, flags: &InputFlags) -> Result<Finish> {
        let packs = self.packs.folder.catalog()?.for_documents().load_named(&self.rules)?;
        let (entries, form) = (self.packs.entries(flags, &packs)?, self.form()?);
        let options = self.options.get(Purpose::Screening);
        let inputs: Vec<_> = packs.iter().flat_map(Pack::paths).chain([self.table.clone()]).collect();
        let mut written = self.output.as_deref().map(|path| OutputFile::new(path, &inputs)).transpose()?;

        let progress = self.progress();
        let opened =
            source::open(&files::name_of(&self.table), Box::new(progress.wrap_read(files::open(&self.table)?)))?;
        let mut contents = Contents::read(opened, &options, &packs[0], batch::FIRST_ROWS)?;
        let tiers = packs.iter().filter(|_| self.safe_distances).find_map(|pack| {
            let declared = pack.rules.iter().find_map(|rule| rule.safe_distances.as_ref())?;
            Some(pack.inputs[declared.tier].choices().to_vec())
        });
        let tiers = tiers.unwrap_or_default();
        let screening = |(pack, label)| {
            let given = Entry::all_for(&entries, &packs, pack);
            Screening { pack, label, given, tiers: tiers.clone() }
        };
        let screenings: Vec<_> =
            packs.iter().zip(Pack::field_labels(&packs.iter().collect::<Vec<_>>())).map(screening).collect();
        let mut stdout = io::stdout();
        let mut sink = match written.as_mut().zip(self.output.as_deref()) {
            Some((written, path)) => Sink::new(form, &files::name_of(path), &mut written.file),
            None => Sink::new(form, "standard output", &mut stdout),
        };
        let tally = batch::screen(&mut contents, &screenings, &mut sink)?;
        sink.finish()?;
        progress.finish_and_clear();
        if tally.rows == 0 {
            return Err(contents.no_rows().into());
        }
        if !sink.is_closed {
            written.map_or(Ok(()), OutputFile::finish)?;
            let mut screen = Screen::default();
            render::batch::summary(&mut screen, &screenings, &tally);
            output::complain(screen.finish().trim_end());
        }
        Ok(if tally.errors > 0 { Finish::BadInput } else { tally.passes().into() })
    }

    fn form(&self) -> Result<Form, Problem> {
        let by_name =
            self.output.as_deref().map(output::extension).filter(|ending| !["", "txt"].contains(&ending.as_str()));
        let form =
            self.format.map_or_else(|| by_name.map_or(Ok(Form::Csv), |ending| Form::from_str(&ending, true)), Ok);
        match form {
            Ok(Form::Xlsx) if self.output.is_none() => {
                Err(Problem::new("a workbook needs a file", "add -o results.xlsx"))
            }
            form => form.map_err(|_| {
                Problem::new("the output's name gives no format", "end it in .csv, .jsonl or .xlsx, or add --format")
            }),
        }
    }

    /// It is drawn only on a terminal, and not among the rows.
    fn progress(&self) -> ProgressBar {
        let size = self.table.metadata().ok().map(|file| file.len()).filter(|&size| size > 0);
        let (bar, template) = match size {
            _ if self.output.is_none() && io::stdout().is_terminal() => return ProgressBar::hidden(),
            Some(size) => (ProgressBar::new(size), "{wide_bar} {percent}% {eta}"),
            None => (ProgressBar::no_length(), "{spinner} {bytes}"),
        };
        let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        bar.with_style(style).with_finish(ProgressFinish::AndClear)
    }
}
