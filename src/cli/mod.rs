//! The command line.

mod audit;
mod batch;
mod check;
mod compare;
mod completions;
mod device;
mod flags;
mod import;
mod options;
mod output;
mod output_file;
mod report;
mod rules;
mod serve;
mod solve;
mod verify;

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use self::flags::InputFlags;
use crate::base::error::Result;

/// Assess RF exposure exemptions and limits, from rule packs that you can read and edit.
///
/// Exit code: 0 if all passes, 1 if something does not, 2 for bad input, a bad pack or wrong usage.
#[derive(Parser)]
#[command(name = "rfexpo", bin_name = "rfexpo", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Compare(compare::Compare),
    Solve(solve::Solve),
    Batch(batch::Batch),
    Report(report::Report),
    Verify(verify::Verify),
    Audit(audit::Audit),
    Import(import::Import),
    Serve(serve::Serve),
    Rules(rules::Rules),
    Completions(completions::Completions),
}

/// How a command came out.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Finish {
    Passes = 0,
    Fails = 1,
    BadInput = 2,
}

impl From<bool> for Finish {
    fn from(passes: bool) -> Self {
        if passes { Self::Passes } else { Self::Fails }
    }
}

/// Runs the `rfexpo` command line on the given arguments, the first of which is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let mut command = Cli::command();
    let mut arguments: Vec<_> = arguments.into_iter().collect();
    let has_windows_console = cfg!(windows) && io::stdin().is_terminal() && io::stdout().is_terminal();
    if let Some(to_serve) = serve::if_double_clicked(&arguments, has_windows_console) {
        output::complain("This opens the page. For the commands, run `rfexpo --help`.");
        arguments = to_serve;
    }
    let (arguments, flags) = InputFlags::take(&mut command, arguments);
    let cli = match command.try_get_matches_from(arguments).and_then(|matches| Cli::from_arg_matches(&matches)) {
        Ok(cli) => cli,
        Err(error) => {
            drop(error.print());
            return ExitCode::from(if error.use_stderr() { Finish::BadInput } else { Finish::Passes } as u8);
        }
    };
    match dispatch(cli.command, &flags) {
        Ok(finish) => ExitCode::from(finish as u8),
        Err(error) => {
            output::complain(&error.to_string());
            ExitCode::from(Finish::BadInput as u8)
        }
    }
}

fn dispatch(command: Command, flags: &InputFlags) -> Result<Finish> {
    match command {
        Command::Check(check) => check.run(flags),
        Command::Compare(compare) => compare.run(flags),
        Command::Solve(solve) => solve.run(flags),
        Command::Batch(batch) => batch.run(flags),
        Command::Report(report) => report.run(flags),
        Command::Verify(verify) => verify.run(),
        Command::Audit(audit) => audit.run(flags),
        Command::Import(import) => import.run(flags),
        Command::Rules(rules) => rules.run(flags),
        Command::Serve(serve) => serve.run(),
        Command::Completions(completions) => completions.run(),
    }
}
