//! `rfexpo rules list`.

use clap::Args;
use serde::Serialize;

use crate::assess::PackStamp;
use crate::base::error::Result;
use crate::base::text::listed;
use crate::cli::options::{Folder, Format};
use crate::cli::{Finish, output};
use crate::pack::{Catalog, CatalogEntry, Origin};
use crate::render::terminal::Span;

/// List the packs and their versions
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules list --rules-dir my-rules")]
pub(super) struct List {
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    folder: Folder,
}

#[derive(Serialize)]
struct Listing {
    packs: Vec<Listed>,
    /// Earlier built-in versions, as `id@version`.
    superseded: Vec<String>,
}

#[derive(Serialize)]
struct Listed {
    #[serde(flatten)]
    stamp: PackStamp,
    aliases: Vec<String>,
    file: String,
    /// Whether the id alone names this version.
    default: bool,
    effective_from: Option<String>,
    effective_until: Option<String>,
}

impl List {
    pub fn run(self) -> Result<Finish> {
        let (catalog, mut packs) = (self.folder.unrestricted_catalog()?, Vec::new());
        for entry in catalog.entries() {
            let pack = catalog.load_entry(entry)?;
            if packs.is_empty() {
                output::warn_of_files(std::slice::from_ref(&pack));
            }
            packs.push(Listed {
                stamp: (&pack).into(),
                file: pack.release.as_ref().map_or(&pack.files[0].source.name, |release| &release.name).clone(),
                default: catalog.find(&entry.id).is_ok_and(|found| std::ptr::eq(found, entry)),
                effective_from: pack.effective_from.map(|date| date.to_string()),
                effective_until: pack.effective_until.map(|date| date.to_string()),
                aliases: pack.aliases,
            });
        }
        let row = |pack: &Listed| {
            let PackStamp { id, version_label: version, title, origin, .. } = &pack.stamp;
            let version = if pack.default { version.clone() } else { format!("{version} (not the default)") };
            let from = if *origin == Origin::BuiltIn { "built-in" } else { &pack.file };
            [id.as_str(), &pack.aliases.join(", "), &version, from, title].map(Span::from).to_vec()
        };
        let superseded = Catalog::superseded().iter().map(|old| format!("{}@{}", old.id, old.version_text)).collect();
        output::show(self.format, &Listing { packs, superseded }, |screen, listing| {
            screen.table(0, &["Pack", "Alias", "Version", "From", "Title"], listing.packs.iter().map(row).collect());
            screen.heading("Superseded, and still built in");
            for same_version in Catalog::superseded().chunk_by(|a, b| a.version == b.version) {
                let short = |old: &CatalogEntry| format!("{}@{}", old.short_name(), old.version_text);
                screen.paragraph(2, &listed(same_version.iter().map(short), "and"), true);
            }
        })?;
        Ok(Finish::Passes)
    }
}
