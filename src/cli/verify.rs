//! `rfexpo verify`.

use std::path::PathBuf;

use clap::Args;

use super::options::Format;
use super::{Finish, output};
use crate::base::error::Result;
use crate::base::files;
use crate::record::{self, MOST_EXHIBIT_BYTES, MOST_RECORD_BYTES};
use crate::render::verification;

/// Calculate the results of an exhibit again from its record. Exit code: 1 if they differ, or if the exhibit is another
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo report device.yaml -o exhibit.pdf --record exhibit.record.json
  rfexpo verify exhibit.record.json exhibit.pdf")]
pub(super) struct Verify {
    /// The file that `report --record` wrote
    record: PathBuf,
    /// The exhibit, to check that it is the recorded one
    exhibit: Option<PathBuf>,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Verify {
    pub fn run(self) -> Result<Finish> {
        let bytes = files::read(&self.record, MOST_RECORD_BYTES)?;
        let exhibit = self.exhibit.map(|path| files::read(&path, MOST_EXHIBIT_BYTES)).transpose()?;
        let outcome = record::verify(&files::name_of(&self.record), &bytes, exhibit.as_deref())?;
        output::show(self.format, &outcome, verification::summary)?;
        Ok(outcome.verified.into())
    }
}
