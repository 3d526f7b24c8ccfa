//! `rfexpo completions`.

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use super::{Cli, Finish, flags, output};
use crate::base::error::Result;

/// Print a script with which a shell completes commands and options
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo completions bash > ~/.local/share/bash-completion/completions/rfexpo
  rfexpo completions powershell >> $PROFILE")]
pub(super) struct Completions {
    shell: Shell,
}

impl Completions {
    pub fn run(self) -> Result<Finish> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut flags::with_usual_inputs(Cli::command()), "rfexpo", &mut script);
        output::print(&String::from_utf8_lossy(&script)).map(|()| Finish::Passes)
    }
}
