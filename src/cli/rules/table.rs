//! `rfexpo rules table`.

use clap::{Args, ValueEnum};

use crate::analysis::grid::Grid;
use crate::base::error::Result;
use crate::cli::flags::InputFlags;
use crate::cli::options::{Format, PackOptions};
use crate::cli::{Finish, output};
use crate::render::grid;

/// Print the highest passing power, or a named step, over a grid of frequencies and distances
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules table d04 --gain 3dBi
  rfexpo rules table v06 --step threshold --frequency 150,300,450MHz --distance 5,10,15mm")]
pub(super) struct Table {
    /// An id, an alias, id@version, id@hash or a file's path
    pack: String,
    /// A step, or RULE.STEP, to print in place of the highest passing power
    #[arg(long)]
    step: Option<String>,
    /// The rows, parted by commas [default: the pack's typical ones]
    #[arg(long, value_name = "LIST")]
    frequency: Option<String>,
    /// The columns, parted by commas [default: the pack's typical ones]
    #[arg(long, value_name = "LIST")]
    distance: Option<String>,
    /// The form of the result
    #[arg(long, value_enum, default_value = "text")]
    format: Form,
    #[command(flatten)]
    options: PackOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    Text,
    Json,
    Csv,
}

impl Table {
    pub fn run(self, flags: &InputFlags) -> Result<Finish> {
        let packs = [self.options.folder.catalog()?.load(&self.pack)?];
        output::warn_of_files(&packs);
        let axes = [self.frequency.as_deref(), self.distance.as_deref()];
        let table = Grid::of(&packs[0], axes, self.step.as_deref(), &self.options.entries(flags, &packs)?)?;
        match self.format {
            Form::Text => output::show(Format::Text, &table, grid::table)?,
            Form::Json => output::print_json(&table)?,
            Form::Csv => output::print(&grid::csv(&table))?,
        }
        Ok(Finish::Passes)
    }
}
