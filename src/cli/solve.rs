//! `rfexpo solve`.

use std::path::PathBuf;

use clap::Args;

use super::device::DeviceOptions;
use super::flags::InputFlags;
use super::options::Format;
use super::{Finish, output};
use crate::analysis::solve::Solution;
use crate::base::error::Result;
use crate::render::solve;

/// Find the highest power or gain, or the least distance, that still passes
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo solve device.yaml --for power
  rfexpo solve --for distance --frequency 420MHz --power 1W --gain 15dBi --rules mpe")]
pub(super) struct Solve {
    /// A device file, a table or a report; - is standard input. Without one, flags give a single transmitter
    file: Option<PathBuf>,
    /// power, gain, distance, or another input of a transmitter, such as duty_cycle
    #[arg(long = "for", value_name = "INPUT")]
    input: String,
    /// An id, an alias, id@version, id@hash or a file's path [default: the device's `rules`, else d04]
    #[arg(long, value_name = "PACK")]
    rules: Option<String>,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    options: DeviceOptions,
}

impl Solve {
    pub fn run(self, flags: &InputFlags) -> Result<Finish> {
        let (device, pack) = self.options.load_one(self.file.as_deref(), self.rules.as_ref(), flags)?;
        let solution = Solution::of(&device, &pack, &self.input.replace('-', "_"))?;
        output::show(self.format, &solution, |screen, solution| solve::table(screen, &device, solution))?;
        Ok(solution.has_all_answers().into())
    }
}
