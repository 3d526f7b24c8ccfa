//! The `rfexpo` command.

fn main() -> std::process::ExitCode {
    rfexpo::run(std::env::args_os())
}
