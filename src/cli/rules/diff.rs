//! `rfexpo rules diff`.

use std::path::PathBuf;

use clap::Args;

use crate::analysis::diff::Difference;
use crate::base::error::{Place, Problem, Result};
use crate::base::files;
use crate::cli::flags::InputFlags;
use crate::cli::options::{Format, PackOptions};
use crate::cli::output_file;
use crate::cli::{Finish, output};
use crate::pack::Pack;
use crate::render::plot::svg;
use crate::render::{diff, thresholds};

/// List what changed in meaning between two packs, with devices whose verdict differs. Exit code: 1 if they differ
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules diff v06 d04 --plot v06-d04.svg
  rfexpo rules diff d04 --rules-dir my-rules")]
pub(super) struct Diff {
    /// An id, an alias, id@version, id@hash or a file's path
    old: String,
    /// The same for the other pack. Without it, your version is compared with the one that it started from
    new: Option<String>,
    /// Draw the highest passing power against distance under both. Inputs and --set apply to this plot
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    options: PackOptions,
}

impl Diff {
    pub fn run(self, flags: &InputFlags) -> Result<Finish> {
        let catalog = self.options.folder.unrestricted_catalog()?.in_full();
        let packs = match &self.new {
            Some(new) => {
                let mut both = catalog.load_named(&[self.old.clone(), new.clone()])?;
                [both.remove(0), both.remove(0)]
            }
            None => catalog.load_with_starting_point(&self.old)?,
        };
        output::warn_of_files(&packs);
        let entries = self.options.entries(flags, &packs)?;
        match (&self.plot, entries.first()) {
            (Some(path), _) if output::extension(path) != "svg" => {
                let problem = Problem::new("the plot is drawn as SVG", "give it a name that ends in .svg");
                return Err(problem.at(&Place::named(files::name_of(path))).into());
            }
            (Some(path), _) => {
                let picture = thresholds::of_two_packs(packs.each_ref(), &entries)?.captioned();
                let inputs: Vec<_> = packs.iter().flat_map(Pack::paths).collect();
                output_file::write(path, svg::of(&picture).as_bytes(), &inputs)?;
            }
            (None, Some(entry)) => {
                return Err(entry.key.problem("this applies only to a plot", "add --plot, or leave it out").into());
            }
            (None, None) => {}
        }
        let difference = Difference::of(&packs[0], &packs[1]);
        output::show(self.format, &difference, diff::text)?;
        Ok(difference.changes.is_empty().into())
    }
}
