//! `rfexpo rules`.

mod accept;
mod diff;
mod export;
mod lint;
mod list;
mod log;
mod own_file;
mod release;
mod review;
mod schema;
mod show;
mod table;
mod test;

use clap::{Args, Subcommand};

use super::Finish;
use super::flags::InputFlags;
use crate::base::error::Result;

/// Read, check, compare, edit and release rule packs
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules list
  rfexpo rules diff v06 d04")]
pub(super) struct Rules {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    List(list::List),
    Show(show::Show),
    Table(table::Table),
    Schema(schema::Schema),
    Export(export::Export),
    Lint(lint::Lint),
    Test(test::Test),
    Accept(accept::Accept),
    Diff(diff::Diff),
    Review(review::Review),
    Release(release::Release),
    Log(log::Log),
}

impl Rules {
    pub fn run(self, flags: &InputFlags) -> Result<Finish> {
        match self.command {
            Command::List(list) => list.run(),
            Command::Show(show) => show.run(),
            Command::Table(table) => table.run(flags),
            Command::Schema(schema) => schema.run(),
            Command::Export(export) => export.run(),
            Command::Lint(lint) => lint.run(),
            Command::Test(test) => test.run(),
            Command::Accept(accept) => accept.run(),
            Command::Diff(diff) => diff.run(flags),
            Command::Review(review) => review.run(),
            Command::Release(release) => release.run(),
            Command::Log(log) => log.run(),
        }
    }
}
