//! The options that several commands share, and the device and packs that they name.

use std::path::{Path, PathBuf};

use clap::builder::FalseyValueParser;
use clap::{Args, ValueEnum};

use super::flags::InputFlags;
use crate::base::error::{Place, Problem, Result};
use crate::base::text::quoted;
use crate::device::Entry;
use crate::pack::{Catalog, Pack};
use crate::reading::{self, Purpose};
use crate::source;

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    #[default]
    Text,
    Json,
}

#[derive(Args)]
pub(super) struct Folder {
    /// A folder of releases and working copies, which are used in place of built-in ones of the same id
    #[arg(long, value_name = "DIR", env = "RFEXPO_RULES_DIR", value_parser = |path: &str| Ok::<_, String>(PathBuf::from(path)))]
    rules_dir: Option<PathBuf>,
    /// Refuse a pack that is neither built in nor a release
    #[arg(long, env = "RFEXPO_RELEASED_ONLY", value_parser = FalseyValueParser::new())]
    pub released_only: bool,
}

impl Folder {
    pub fn path(&self) -> Option<&Path> {
        self.rules_dir.as_deref().filter(|path| !path.as_os_str().is_empty())
    }

    pub fn catalog(&self) -> Result<Catalog> {
        self.unrestricted_catalog().map(|catalog| if self.released_only { catalog.released_only() } else { catalog })
    }

    /// For the commands that prepare a release. They need the working copy, and assess no device.
    pub fn catalog_for_editing(&self) -> Result<Catalog> {
        self.unrestricted_catalog().map(Catalog::for_editing)
    }

    pub fn unrestricted_catalog(&self) -> Result<Catalog> {
        self.path().map_or_else(|| Ok(Catalog::built_in()), Catalog::with_folder)
    }
}

#[derive(Args)]
pub(super) struct PackOptions {
    #[command(flatten)]
    pub folder: Folder,
    /// Set a parameter of the pack, such as field_constant
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
}

impl PackOptions {
    pub fn parameters(&self) -> Result<Vec<Entry>, Problem> {
        let mut entries: Vec<Entry> = Vec::new();
        for setting in &self.set {
            let place = Place::named(format!("--set {setting}"));
            let refuse = || Problem::new(format!("{} sets nothing", quoted(setting)), "write NAME=VALUE").at(&place);
            let (name, value) = setting.split_once('=').ok_or_else(refuse)?;
            entries.retain(|entry| entry.key.text() != name.trim());
            entries.push(Entry::new(name.trim(), value, &place));
        }
        Ok(entries)
    }

    /// The parameters and the inputs that flags give.
    pub fn entries(&self, flags: &InputFlags, packs: &[Pack]) -> Result<Vec<Entry>, Problem> {
        Ok([self.parameters()?, flags.entries(packs)?].concat())
    }
}

#[derive(Args)]
#[command(next_help_heading = "Tables")]
pub(super) struct TableOptions {
    /// The sheet of a workbook, by name or number [default: all]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Say what a column is, such as "Level=power in dBm" or "Notes=ignore"
    #[arg(long, value_name = "HEADING=KEY")]
    column: Vec<String>,
    /// The encoding of a text table, such as gbk [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// You have read the texts and pictures that were not understood, and they change nothing
    #[arg(long)]
    accept_unread: bool,
}

impl TableOptions {
    pub fn get(&self, purpose: Purpose) -> reading::Options {
        let source = source::Options { sheet: self.sheet.clone(), encoding: self.encoding.clone(), stop: None };
        reading::Options { source, columns: self.column.clone(), purpose, accepts_unread: self.accept_unread }
    }

    pub fn is_empty(&self) -> bool {
        self.sheet.is_none() && self.encoding.is_none() && self.column.is_empty()
    }
}
