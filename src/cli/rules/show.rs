//! `rfexpo rules show`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use crate::base::error::Result;
use crate::cli::options::Folder;
use crate::cli::{Finish, output};
use crate::render::document::{html, text};
use crate::render::manual;
use crate::render::terminal::Screen;

/// Show a pack for review: each rule with its citation, range, formulas and verification
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules show v06
  rfexpo rules show d04 -o d04.html")]
pub(super) struct Show {
    /// An id, an alias, id@version, id@hash or a file's path
    pack: String,
    /// html is one self-contained page, with plots [default: by the output's name, else text]
    #[arg(long, value_enum)]
    format: Option<Form>,
    /// Add the inputs, the power chain in full, the warnings and the examples
    #[arg(long)]
    full: bool,
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    folder: Folder,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Form {
    Text,
    Html,
}

impl Show {
    pub fn run(self) -> Result<Finish> {
        let pack = self.folder.catalog()?.in_full().load(&self.pack)?;
        output::warn_of_files(std::slice::from_ref(&pack));
        let form = manual::Form { is_full: self.full, ..manual::Form::default() };
        let is_named_html = self.output.as_deref().is_some_and(|path| output::extension(path).starts_with("htm"));
        let content = if self.format.map_or(is_named_html, |format| format == Form::Html) {
            html::page(&manual::of(&pack, manual::Form { has_plots: true, ..form }))
        } else {
            let mut screen = Screen::default();
            text::draw(&mut screen, &manual::of(&pack, form));
            screen.finish()
        };
        output::deliver(&content, self.output.as_deref(), &pack.paths().collect::<Vec<_>>())?;
        Ok(Finish::Passes)
    }
}
