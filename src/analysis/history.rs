//! Every version of a pack, with its change record.

use serde::Serialize;

use super::diff;
use crate::assess::PackStamp;
use crate::base::error::{Result, Source};
use crate::base::yaml::{self, Node};
use crate::pack::{Catalog, CatalogEntry, Pack, about_versions};

#[derive(Serialize)]
pub(crate) struct History {
    pub id: String,
    /// The newest first.
    pub versions: Vec<Logged>,
}

#[derive(Serialize)]
pub(crate) struct Logged {
    #[serde(flatten)]
    pub pack: PackStamp,
    /// Whether the id alone stands for this version today.
    pub default: bool,
    pub effective_from: Option<String>,
    pub effective_until: Option<String>,
    /// Nothing for a working copy, and so are `by` and `reason`.
    pub released_on: Option<String>,
    pub by: Option<String>,
    pub reason: Option<String>,
    /// The version that the changes are from.
    pub previous_version: Option<String>,
    pub changes: Vec<String>,
    pub file: String,
}

impl History {
    pub fn of(catalog: &Catalog, name: &str) -> Result<Self> {
        let id = catalog.find(name)?.id.clone();
        let (log, in_use) = (yaml::parse(&Source::new("the log", about_versions("log.txt")))?, catalog.load(&id)?);
        let logged = |pack: &Pack, record: Option<&Node>, previous: Option<&CatalogEntry>| {
            let text = |key| record.and_then(|record| record.text_of(key));
            let changes = match &pack.release {
                Some(release) => release.head.items_of("changes").iter().map(|it| it.text().to_owned()).collect(),
                None => previous
                    .map(|entry| catalog.load_released(entry))
                    .transpose()?
                    .map_or(Vec::new(), |old| diff::changes(&old, pack).iter().map(ToString::to_string).collect()),
            };
            Result::<_>::Ok(Logged {
                pack: pack.into(),
                default: (pack.sha256(), pack.is_released()) == (in_use.sha256(), in_use.is_released()),
                effective_from: pack.effective_from.map(|date| date.to_string()),
                effective_until: pack.effective_until.map(|date| date.to_string()),
                released_on: text("released"),
                by: text("by"),
                reason: text("reason"),
                previous_version: text("previous_version").or(previous.map(|entry| entry.version_text.clone())),
                changes,
                file: pack.release.as_ref().map_or(&pack.files[0].source.name, |release| &release.name).clone(),
            })
        };
        let (mut versions, mut last_built_in) = (Vec::new(), None);
        for entry in catalog.released_versions(&id) {
            let pack = catalog.load_released(entry)?;
            versions.push(match entry.release() {
                Some(release) => logged(&pack, Some(&release.head), None)?,
                None => logged(&pack, log.get(&entry.version_text), last_built_in.replace(entry))?,
            });
        }
        for entry in catalog.entries().into_iter().rev().filter(|entry| entry.id == id && entry.release().is_none()) {
            let pack = catalog.load_entry(entry)?;
            if !pack.is_released() {
                versions.push(logged(&pack, None, catalog.starting_point(&pack))?);
            }
        }
        versions.reverse();
        Ok(Self { id, versions })
    }
}
