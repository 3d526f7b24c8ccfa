//! Finds the effects of a release that its author may not expect.

use crate::analysis::diff;
use crate::base::date::Date;
use crate::base::error::{Place, Problem};
use crate::base::text::listed;
use crate::pack::{Catalog, Pack, PackFile, Rule, Verdict, Version};

/// Each pack that `pack` includes, with its id and its version.
fn included_packs(pack: &Pack) -> impl Iterator<Item = (&PackFile, String, String)> {
    pack.files.iter().skip(1).filter_map(|file| Some((file, file.node.text_of("id")?, file.node.text_of("version")?)))
}

/// A release holds one version of each pack that it includes. If a higher one is released, the author must choose.
pub(super) fn refuse_outdated_include(draft: &Pack, catalog: &Catalog) -> Result<(), Problem> {
    for (_, id, version) in included_packs(draft).filter(|(file, ..)| !file.include.contains('@')) {
        let latest = catalog.released_versions(&id).pop().filter(|it| it.release().is_some());
        if let Some(latest) = latest.filter(|latest| Some(&latest.version) > Version::parse(&version).as_ref()) {
            let latest = &latest.version_text;
            let cause =
                format!("the release would hold {id} {version} permanently, but {id} {latest} has been released");
            let mend = format!("name the version under `include`, as {id}@{latest} or {id}@{version}");
            return Err(Problem::new(cause, mend).at(&Place::named(&draft.files[0].source.name)));
        }
    }
    Ok(())
}

/// `release` is `draft` with its new version and its first day.
pub(super) fn remarks(draft: &Pack, release: &Pack, catalog: &Catalog) -> Vec<String> {
    let included = included_packs(draft).map(|(_, id, version)| {
        format!("It holds a copy of {id} {version}, and later versions of that pack do not change it.")
    });
    let backdated = release.effective_from.filter(|&from| from < Date::today()).map(|from| {
        format!(
            "Its first day is in the past, so it is now also used for existing devices that are dated {from} or later."
        )
    });
    undone_changes(draft, release, catalog)
        .into_iter()
        .chain(untested_house_rules(draft))
        .chain(included)
        .chain(backdated)
        .collect()
}

/// The changes of the previous release that the draft lacks, because it started from an earlier version.
fn undone_changes(draft: &Pack, release: &Pack, catalog: &Catalog) -> Option<String> {
    let previous = catalog.version_before(&release.id, &Version::parse(&release.version)?)?;
    let start = catalog.starting_point(draft).filter(|start| start.version < previous.version)?;
    let own = diff::changes(&catalog.load_released(start).ok()?, draft);
    let since_previous = diff::changes(&catalog.load_released(previous).ok()?, draft);
    let undone = since_previous
        .iter()
        .filter(|it| !it.what.starts_with("effective") && own.iter().all(|own| own.what != it.what));
    let undone: Vec<_> = undone.map(|change| change.to_string()).collect();
    (!undone.is_empty()).then(|| {
        format!(
            "It undoes changes of version {}, because the draft started from version {}: {}. To keep them, start a new \
             draft from {}@{0}, and release that.",
            previous.version_text,
            start.version_text,
            undone.join("; "),
            release.id
        )
    })
}

/// A tighter limit does not bind a device that an unchanged exemption covers.
fn untested_house_rules(pack: &Pack) -> Option<String> {
    let is_changed = |rule: &&Rule| !pack.house_steps_under(rule).is_empty();
    let limits: Vec<_> = pack
        .rules
        .iter()
        .filter(|rule| rule.grants == Some(Verdict::Compliant) && !rule.overrides)
        .filter(is_changed)
        .collect();
    let exemptions = pack.rules.iter().filter(|rule| rule.grants == Some(Verdict::Exempt) && !is_changed(rule));
    let exemptions: Vec<_> = exemptions.map(|rule| &rule.block.id).collect();
    (!limits.is_empty() && !exemptions.is_empty()).then(|| {
        format!(
            "A device that meets {} is still exempt, whatever the changed rule {} gives. To limit every device, add a cap.",
            listed(exemptions, "or"),
            listed(limits.iter().map(|rule| &rule.block.id), "or")
        )
    })
}
