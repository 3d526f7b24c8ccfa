//! `rfexpo rules`.

mod test;

use clap::{Args, Subcommand};

use super::Finish;
use super::flags::InputFlags;
use crate::base::error::Result;

/// Read, check, export and compare rule packs
#[derive(Args)]
pub(super) struct Rules {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Test(test::Test),
}

impl Rules {
    pub fn run(self, _flags: &InputFlags) -> Result<Finish> {
        match self.command {
            Command::Test(test) => test.run(),
        }
    }
}
