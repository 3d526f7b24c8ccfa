//! `rfexpo check`.

use std::path::PathBuf;

use clap::Args;

use super::device::DeviceOptions;
use super::flags::InputFlags;
use super::options::Format;
use super::{Finish, output};
use crate::base::error::Result;
use crate::render::{account, check, working};

/// Assess one device
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo check device.yaml --explain
  rfexpo check results.xlsx --distance 20cm
  rfexpo check --frequency 2480MHz --power 8dBm --gain 0dBi --distance 5mm --rules v06")]
pub(super) struct Check {
    /// A device file, a table or a report; - is standard input. Without one, flags give a single transmitter
    file: Option<PathBuf>,
    /// An id, an alias, id@version, id@hash or a file's path [default: the device's `rules`, else d04]
    #[arg(long, value_name = "PACK")]
    rules: Option<String>,
    /// Add the working: each formula, the numbers put in, the table row and the citation
    #[arg(long)]
    explain: bool,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    options: DeviceOptions,
}

impl Check {
    pub fn run(self, flags: &InputFlags) -> Result<Finish> {
        let (device, pack) = self.options.load_one(self.file.as_deref(), self.rules.as_ref(), flags)?;
        let assessment = pack.assess(&device)?;
        output::show(self.format, &assessment, |screen, assessment| {
            if self.explain {
                working::working(screen, assessment);
                device.account.iter().for_each(|it| account::in_full(screen, it));
            }
            check::summary(screen, &device, &pack, assessment);
        })?;
        let finish = assessment.verdict.passes().into();
        // Freeing a pack takes longer than assessing under it, and the program need not wait for that.
        drop(std::thread::Builder::new().spawn(move || drop((pack, assessment))));
        Ok(finish)
    }
}
