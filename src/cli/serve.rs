//! `rfexpo serve`.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::net::{Ipv4Addr, TcpListener};
use std::path::{Path, PathBuf};

use clap::Args;

use super::options::Folder;
use super::{Finish, output};
use crate::base::error::{Problem, Result};
use crate::web::{self, Api};

const USUAL_PORT: u16 = 8447;

/// Start a page in the browser, on this machine only
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo serve
  rfexpo serve --port 9000 --rules-dir my-rules")]
pub(super) struct Serve {
    /// The port on 127.0.0.1; 0 takes any that is free
    #[arg(long, default_value_t = USUAL_PORT)]
    port: u16,
    /// A pack that the page starts with: an id, an alias or id@version [default: v06 and d04]
    #[arg(long, value_name = "PACK")]
    rules: Vec<String>,
    /// Do not open the page in the browser
    #[arg(long)]
    no_open: bool,
    /// The Chromium, Chrome or Edge that prints a PDF [default: one that is installed]
    #[arg(long, value_name = "PROGRAM", env = "RFEXPO_BROWSER")]
    browser: Option<PathBuf>,
    #[command(flatten)]
    folder: Folder,
}

/// The arguments to go on with. On Windows, a double click gives none and a console that closes with the program, so
/// a list of commands would only flash by. A script, which has no console, still gets that list and its exit code.
pub(super) fn if_double_clicked(arguments: &[OsString], has_windows_console: bool) -> Option<Vec<OsString>> {
    let [program] = arguments else { return None };
    has_windows_console.then(|| {
        // The usual port is kept if it is free, since the browser stores a draft by its address.
        let port = if TcpListener::bind((Ipv4Addr::LOCALHOST, USUAL_PORT)).is_ok() { USUAL_PORT } else { 0 };
        vec![program.clone(), "serve".into(), format!("--port={port}").into()]
    })
}

impl Serve {
    pub fn run(self) -> Result<Finish> {
        // A broken pack is shown on the page, where it can be watched while it is mended.
        match self.folder.catalog() {
            Ok(catalog) => self.rules.iter().try_for_each(|name| catalog.find(name).map(drop))?,
            Err(error) if self.folder.path().is_some_and(Path::is_dir) => output::complain(&error.to_string()),
            Err(error) => return Err(error),
        }
        let refuse = |error: io::Error| match error.kind() {
            io::ErrorKind::AddrInUse => Problem::new(
                format!("port {} is in use", self.port),
                "if rfexpo is running already, open its page; or choose another with --port",
            ),
            _ => Problem::new(format!("cannot listen on port {}: {error}", self.port), "choose another with --port"),
        };
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, self.port)).map_err(refuse)?;
        let address = format!("http://{}/", listener.local_addr().map_err(refuse)?);
        output::print(&format!("The page is at {address} until you press Ctrl+C.\n"))?;
        if !self.no_open && io::stdout().is_terminal() && open::that_detached(&address).is_err() {
            output::complain("No browser could be opened, so open that address yourself.");
        }
        let api = Api {
            rules_dir: self.folder.path().map(Path::to_owned),
            released_only: self.folder.released_only,
            browser: self.browser,
            first_packs: self.rules,
        };
        web::serve(listener, api).map_err(refuse)?;
        Ok(Finish::Passes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_bare_start_in_a_windows_console_opens_the_page_and_a_second_one_takes_another_port() {
        let [bare, check] =
            [&["rfexpo"][..], &["rfexpo", "check"]].map(|all| all.iter().map(Into::into).collect::<Vec<_>>());
        assert_eq!([if_double_clicked(&bare, false), if_double_clicked(&check, true)], [None, None]);
        let _first = TcpListener::bind((Ipv4Addr::LOCALHOST, USUAL_PORT));
        assert_eq!(if_double_clicked(&bare, true).unwrap(), ["rfexpo", "serve", "--port=0"]);
    }
}
