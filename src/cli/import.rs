//! `rfexpo import`.

use std::path::PathBuf;

use clap::Args;

use super::device::{DeviceOptions, Loaded};
use super::flags::InputFlags;
use super::{Finish, output};
use crate::base::error::{Place, Problem, Result};
use crate::base::files;
use crate::reading::Purpose;
use crate::render::device_file;

/// Write the device file that a report or a table describes, with the source of each value
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo import exhibit.pdf -o device.yaml
  rfexpo import results.xlsx --distance 20cm")]
pub(super) struct Import {
    /// A report (PDF, Word, HTML, Markdown or text) or a table; - is standard input
    file: PathBuf,
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// An id, an alias, id@version, id@hash or a file's path [default: what the report cites, else d04]
    #[arg(long, value_name = "PACK")]
    rules: Option<String>,
    #[command(flatten)]
    options: DeviceOptions,
}

impl Import {
    pub fn run(self, flags: &InputFlags) -> Result<Finish> {
        let Loaded::Document(document) =
            self.options.load_as_cited(&self.file, self.rules.as_ref(), flags, Purpose::Importing)?
        else {
            let problem = Problem::new("this is a device file already", "give a report or a table");
            return Err(problem.at(&Place::named(files::name_of(&self.file))).into());
        };
        let mut reading = document.reading()?;
        self.options.name(&mut reading.device);
        reading.device.bind(reading.pack)?;
        let rules = self.rules.as_ref().or(reading.pack.aliases.first()).unwrap_or(&reading.pack.id);
        let text = device_file::with_sources(&reading.device, reading.pack, rules, &document.contents.name);
        output::deliver(
            &text,
            self.output.as_deref(),
            &reading.pack.paths().chain([self.file.clone()]).collect::<Vec<_>>(),
        )?;
        Ok(Finish::Passes)
    }
}
