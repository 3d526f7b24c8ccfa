//! The options that several commands share, and the device and packs that they name.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::flags::InputFlags;
use crate::base::error::{Place, Problem, Result};
use crate::base::text::quoted;
use crate::device::{Device, Entry, Transmitter};
use crate::pack::{Catalog, Pack};

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    #[default]
    Text,
    Json,
}

#[derive(Args)]
pub(super) struct Folder {
    /// A folder of packs, which are used in place of built-in ones of the same id
    #[arg(long, value_name = "DIR", env = "RFEXPO_RULES_DIR", value_parser = |path: &str| Ok::<_, String>(PathBuf::from(path)))]
    rules_dir: Option<PathBuf>,
}

impl Folder {
    pub fn path(&self) -> Option<&Path> {
        self.rules_dir.as_deref().filter(|path| !path.as_os_str().is_empty())
    }

    pub fn catalog(&self) -> Result<Catalog> {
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
pub(super) struct DeviceOptions {
    #[command(flatten)]
    pub packs: PackOptions,
    /// What to call a transmitter that is given by flags alone
    #[arg(long, value_name = "TEXT")]
    name: Option<String>,
}

impl DeviceOptions {
    /// The device that a file and the flags describe, and the packs to assess it under.
    pub fn load(&self, file: Option<&Path>, rules: &[String], flags: &InputFlags) -> Result<(Device, Vec<Pack>)> {
        let catalog = self.packs.folder.catalog()?;
        let mut device = match file {
            Some(path) => Device::from_file(path)?,
            None if flags.is_empty() => {
                let mend = "name a device file, or give flags such as --frequency 2480MHz --power 8dBm --distance 5mm";
                return Err(Problem::new("there is nothing to assess", mend).into());
            }
            None => self.lone_transmitter(),
        };
        let packs = match rules {
            [] => vec![own_pack(&catalog, &device, file)?],
            names => names.iter().map(|name| catalog.load(name)).collect::<Result<_>>()?,
        };
        for entry in flags.entries(&packs)? {
            device.replace(entry, &packs);
        }
        for entry in self.packs.parameters()? {
            device.parameters.retain(|other| other.key.text() != entry.key.text());
            device.parameters.push(entry);
        }
        Ok((device, packs))
    }

    fn lone_transmitter(&self) -> Device {
        let name = self.name.clone().unwrap_or_else(|| "Transmitter".to_owned());
        Device { transmitters: vec![Transmitter::new(name, Place::named("the command line"))], ..Device::default() }
    }
}

/// The pack that a device names. A path in it counts from the device file's own folder.
fn own_pack(catalog: &Catalog, device: &Device, file: Option<&Path>) -> Result<Pack> {
    let Some(rules) = &device.rules else { return catalog.load(Catalog::DEFAULT_PACK) };
    match catalog.find(rules.text()) {
        Ok(entry) => catalog.load_entry(entry),
        Err(problem) if !Catalog::is_path(rules.text()) => Err(problem.at(&rules.place).into()),
        Err(_) => {
            let beside =
                file.and_then(Path::parent).map(|folder| folder.join(rules.text())).filter(|path| path.is_file());
            catalog.load(&beside.map_or(rules.text().to_owned(), |path| path.to_string_lossy().into_owned()))
        }
    }
}
