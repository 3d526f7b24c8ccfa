//! `rfexpo rules release`.

use std::fs;
use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use crate::analysis::examples::TestReport;
use crate::assess::{Mismatch, PackStamp};
use crate::base::error::{Problem, Result};
use crate::base::files;
use crate::base::text::{counted, listed};
use crate::cli::options::{Folder, Format};
use crate::cli::output_file::{self, OutputFile};
use crate::cli::{Finish, output};
use crate::editing::releasing::{NewRelease, Terms, others_affected};
use crate::pack::{Catalog, Pack, Version};
use crate::render::terminal::{BAD, BOLD, Screen, Span};
use crate::render::{examples, figures};

/// Write a version of a pack as one file that never changes. Exit code: 2 if the version exists or an example fails
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo rules release d04 --rules-dir my-rules --version 2.0.0 --from 2028-01-01 \\
    --by \"Compliance team\" --reason \"A margin of 3 dB on the MPE limit\" -o releases")]
pub(super) struct Release {
    /// An id, an alias or a file's path. An id or an alias stands for your working copy
    pack: String,
    /// The new version, such as 2.0.0
    #[arg(long, value_name = "V")]
    version: String,
    /// The first day on which it is in effect [default: today]
    #[arg(long, value_name = "DATE")]
    from: Option<String>,
    /// Who makes the release
    #[arg(long, value_name = "NAME")]
    by: String,
    /// Why the rules were changed
    #[arg(long, value_name = "TEXT")]
    reason: String,
    /// Also release this pack, which shares an edited file, under the same version; `all` for every such pack
    #[arg(long, value_name = "PACK", value_delimiter = ',')]
    also: Vec<String>,
    /// The folder of releases, which is created if it does not exist
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    folder: Folder,
}

impl Release {
    pub fn run(self) -> Result<Finish> {
        let working = self.folder.catalog_for_editing()?;
        let mut drafts = vec![working.load(&self.pack)?];
        output::warn_of_files(&drafts);
        let catalog = working.with_releases_in(&self.output)?;
        let mut others = others_affected(&drafts[0], &catalog);
        let names = self.also.iter().flat_map(|name| match name.as_str() {
            "all" => others.iter().map(|(id, _)| id.clone()).collect(),
            _ => vec![name.clone()],
        });
        for name in names.collect::<Vec<_>>() {
            let pack = catalog.load(&name)?;
            drafts.extend(drafts.iter().all(|other| other.id != pack.id).then_some(pack));
        }
        others.retain(|(id, _)| drafts.iter().all(|draft| draft.id != *id));

        let reports: Vec<_> = drafts.iter().map(|draft| TestReport::of(draft, false)).collect();
        if reports.iter().any(|report| !report.passes()) {
            return Err(self.refuse_failing(&reports, &others).into());
        }
        let from = self.from.clone().unwrap_or_default();
        let terms = Terms { version: self.version.clone(), from, by: self.by.clone(), reason: self.reason.clone() };
        let releases: Vec<_> = drafts.iter().map(|draft| terms.release(draft, &catalog)).collect::<Result<_>>()?;
        self.save(&releases)?;
        self.report(&releases, &others, &catalog)?;
        Ok(Finish::Passes)
    }

    fn refuse_failing(&self, reports: &[TestReport], others: &[(String, Result<Pack>)]) -> Problem {
        let mut screen = Screen::default();
        for report in reports.iter().filter(|report| !report.passes()) {
            screen.heading(format!("Examples that fail in {}", report.pack.id));
            examples::failures(&mut screen, report);
        }
        draw_others(&mut screen, others, reports.iter().flat_map(|it| it.mismatches.clone()).collect());
        screen.blank();
        output::complain(&screen.finish());
        let failures = counted(reports.iter().map(|report| report.failures.len()).sum(), "failure");
        let mend = "correct the rule; or, if the new values are right, accept them with `rfexpo rules accept`";
        Problem::new(format!("nothing was released, because the examples have {failures}"), mend)
    }

    /// Every file is ready before the first gets its name.
    fn save(&self, releases: &[NewRelease]) -> Result<(), Problem> {
        fs::create_dir_all(&self.output).map_err(|error| output_file::unwritable(&self.output, &error))?;
        let prepare =
            |it: &NewRelease| OutputFile::with_content(&self.output.join(&it.file_name), it.text.as_bytes(), &[]);
        releases.iter().map(prepare).collect::<Result<Vec<_>, _>>()?.into_iter().try_for_each(OutputFile::finish_as_new)
    }

    fn report(&self, releases: &[NewRelease], others: &[(String, Result<Pack>)], catalog: &Catalog) -> Result<()> {
        let path = |release: &NewRelease| files::name_of(&self.output.join(&release.file_name));
        let written = releases.iter().map(|it| {
            json!({ "pack": PackStamp::from(&it.pack), "file": path(it), "previous_version": it.previous, "changes": it.changes, "remarks": it.remarks })
        });
        let ids: Vec<_> = others.iter().map(|(id, _)| id).collect();
        let answer = json!({ "releases": written.collect::<Vec<_>>(), "also_affected": ids });
        output::show(self.format, &answer, |screen, _| {
            for release @ NewRelease { pack, previous, changes, remarks, .. } in releases {
                screen.heading(format!("Released {}", figures::stamp(&pack.into())));
                screen.line([format!("  File: {}", path(release)).into()]);
                pack.effective_from.iter().for_each(|from| screen.line([format!("  In effect from {from}").into()]));
                match previous {
                    Some(previous) if changes.is_empty() => {
                        screen.line([format!("  The rules are those of {previous}").into()])
                    }
                    Some(previous) => screen.line([format!("  Changes since {previous}:").into()]),
                    None => {}
                }
                changes.iter().for_each(|change| screen.paragraph(4, change, true));
                remarks.iter().for_each(|remark| screen.paragraph(2, &format!("Note: {remark}"), false));
                let own = Version::parse(&pack.version);
                let mut higher = catalog.released_versions(&pack.id).into_iter().filter(|it| it.release().is_some());
                if let Some(higher) = higher.rfind(|entry| Some(&entry.version) > own.as_ref()) {
                    let text = format!(
                        "The release {} has a higher version, and is used on every day that it is in effect.",
                        higher.version_text
                    );
                    screen.paragraph(2, &text, false);
                }
            }
            draw_others(screen, others, Vec::new());
        })
    }
}

/// Packs share most of their examples, so a failure that is in `shown` is not repeated.
fn draw_others(screen: &mut Screen, others: &[(String, Result<Pack>)], mut shown: Vec<Mismatch>) {
    let short =
        |(id, pack): &(String, Result<Pack>)| pack.iter().find_map(|it| it.aliases.first()).unwrap_or(id).clone();
    if others.is_empty() {
        return;
    }
    screen.heading("Other packs that include an edited file");
    for (id, pack) in others {
        screen.blank();
        match pack.as_ref().map(|pack| TestReport::of(pack, false)) {
            Ok(mut report) => {
                let (all, is_same) = (report.mismatches.len(), |a: &Mismatch, b: &Mismatch| {
                    (&a.of, &a.with, &a.key, &a.found) == (&b.of, &b.with, &b.key, &b.found)
                });
                report.mismatches.retain(|own| shown.iter().all(|other| !is_same(own, other)));
                let outcome = match (counted(report.failures.len(), "failure"), all - report.mismatches.len()) {
                    _ if report.passes() => "its examples pass".to_owned(),
                    (failures, 0) => format!("its examples have {failures}"),
                    (failures, repeated) => format!("its examples have {failures} ({repeated} of them listed above)"),
                };
                screen.line([Span::new(format!("  {id}"), BOLD), format!(": {outcome}").into()]);
                examples::failures(screen, &report);
                shown.extend(report.mismatches);
            }
            Err(error) => screen.problem(&format!("{id} does not load"), BAD, &error.problems[0]),
        }
    }
    screen.blank();
    let names: Vec<_> = others.iter().map(short).collect();
    let text = format!(
        "The released versions of {} do not have this edit. To release them too, add --also {}, or release each one separately.",
        listed(&names, "and"),
        names.join(",")
    );
    screen.paragraph(2, &text, false);
}
