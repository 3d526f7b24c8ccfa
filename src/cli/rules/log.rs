//! `rfexpo rules log`.

use clap::Args;

use crate::analysis::history::{History, Logged};
use crate::base::error::Result;
use crate::cli::options::{Folder, Format};
use crate::cli::{Finish, output};
use crate::pack::Origin;
use crate::render::figures;
use crate::render::terminal::{DIM, Screen, Span};

/// A new built-in version can have hundreds of changes. Those of a user's version are all shown.
const MOST_BUILT_IN_CHANGES: usize = 3;

/// List each version of a pack with its dates, its author, the reason and the changes
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules log d04 --rules-dir releases")]
pub(super) struct Log {
    /// An id or an alias
    pack: String,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    folder: Folder,
}

impl Log {
    pub fn run(self) -> Result<Finish> {
        let history = History::of(&self.folder.unrestricted_catalog()?, &self.pack)?;
        output::show(self.format, &history, |screen, history| history.versions.iter().for_each(|it| draw(screen, it)))?;
        Ok(Finish::Passes)
    }
}

fn draw(screen: &mut Screen, version: &Logged) {
    let Logged { pack, released_on, by, reason, previous_version, changes, .. } = version;
    screen.heading(format!(
        "{}{}",
        figures::stamp(pack),
        if version.default { ", used if no version is named" } else { "" }
    ));
    let period = [("from", &version.effective_from), ("until", &version.effective_until)];
    let period: Vec<_> = period.iter().filter_map(|(word, date)| Some(format!("{word} {}", date.as_ref()?))).collect();
    let released = released_on.as_ref().zip(by.as_ref()).map(|(date, by)| format!("Released on {date} by {by}."));
    let in_effect = if period.is_empty() { String::new() } else { format!(" In effect {}.", period.join(" ")) };
    screen.paragraph(
        2,
        &format!("{}{in_effect}", released.unwrap_or(format!("A working copy, in {}.", version.file))),
        false,
    );
    reason.iter().for_each(|reason| screen.paragraph(2, &format!("Reason: {reason}"), true));
    let Some(previous) = previous_version else { return };
    if changes.is_empty() {
        return screen.line([format!("  The rules are those of {previous}.").into()]);
    }
    if pack.origin == Origin::BuiltIn && changes.len() > MOST_BUILT_IN_CHANGES {
        let command = format!("rfexpo rules diff {0}@{previous} {0}@{1}", pack.id, pack.version);
        return screen
            .line([format!("  {} changes since {previous}: ", changes.len()).into(), Span::new(command, DIM)]);
    }
    screen.line([format!("  Changes since {previous}:").into()]);
    changes.iter().for_each(|change| screen.paragraph(4, change, true));
}
