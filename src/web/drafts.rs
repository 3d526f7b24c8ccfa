//! The routes that edit a pack. The page holds the edited texts, and sends them with each request.

use serde::Deserialize;
use serde_json::{Value, json};

use super::reply::Reply;
use crate::analysis::diff::Difference;
use crate::analysis::examples::TestReport;
use crate::analysis::lint;
use crate::base::error::{Place, Problem, Result};
use crate::editing::releasing::Terms;
use crate::editing::{Draft, Edit, cappable, unreviewed_clauses};
use crate::pack::{Catalog, Edits, Pack};
use crate::render::document::{Document, html};
use crate::render::{change_record, diff, manual};

/// The name under which any route takes the draft as a pack.
pub(super) const NAME: &str = "(draft)";
const MOST_FAILURES_SHOWN: usize = 40;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Sent {
    pub pack: String,
    pub files: Edits,
}

/// A problem with the file's path in the rules folder, and the value that it is about.
fn placed(problem: &Problem, pack: &Pack) -> Value {
    let mut value = json!(problem);
    if let Some(Place::Span(source, range)) = &problem.place {
        let file = pack.all_files().find(|file| file.source.name == source.name);
        value["file"] = file.map_or(&source.name, |file| &file.path).as_str().into();
        (value["at"], value["text"]) = (range.start.into(), source.text.get(range.clone()).into());
        value["excerpt"] =
            problem.place.as_ref().and_then(Place::line).and_then(|it| source.text.lines().nth(it - 1)).into();
    }
    value
}

fn all_placed(problems: &[Problem], pack: &Pack) -> Vec<Value> {
    problems.iter().take(MOST_FAILURES_SHOWN).map(|problem| placed(problem, pack)).collect()
}

fn files(pack: &Pack, edits: &Edits) -> Value {
    pack.all_files().map(|file| (&*file.path, &**edits.get(&file.path).unwrap_or(&file.source.text))).collect()
}

/// The findings that the edits have brought.
fn findings(draft: &Draft<'_>, catalog: &Catalog) -> Result<Vec<Problem>> {
    let others = catalog.load_current()?;
    let before = lint::findings(&draft.base, &others, true);
    let mut now = lint::findings(&draft.pack, &others, true);
    // Other packs know an edited file by another name, so what only they read would seem unused.
    let is_read_elsewhere = |problem: &Problem| {
        let names = others.iter().filter(|other| other.id != draft.base.id).flat_map(|other| &other.steps);
        problem.cause.ends_with("is unused")
            && names.into_iter().any(|step| problem.cause.contains(&format!("`{}`", step.name)))
    };
    now.retain(|problem| before.iter().all(|old| old.cause != problem.cause) && !is_read_elsewhere(problem));
    Ok(now)
}

/// The draft, with one more edit if there is one. An edit with which it would not load is refused.
pub(super) fn view(catalog: &Catalog, sent: &Sent, edit: Option<&Edit>, is_full: bool) -> Result<Value> {
    let draft = match (Draft::new(catalog, &sent.pack, sent.files.clone()), edit) {
        (Ok(draft), Some(edit)) => draft.with(edit)?,
        (Ok(draft), None) => draft,
        (Err(error), _) => {
            let base = catalog.load_listed(&sent.pack)?;
            let errors = all_placed(&error.problems, &base);
            return Ok(
                json!({ "base": base.sha256, "edits": sent.files, "files": files(&base, &sent.files), "errors": errors }),
            );
        }
    };
    let (pack, mut redline) = (&draft.pack, Document::default());
    change_record::redline(&mut redline, &draft);
    let edits = draft.edits_to_keep();
    let tests = TestReport::of(pack, false);
    let quantities = cappable(pack).into_iter().map(|(name, naming, _)| json!([name, naming.words]));
    Ok(json!({
        "base": draft.base.sha256,
        "files": files(pack, &edits),
        "errors": [],
        "html": html::article(&manual::of(pack, manual::Form { is_full, has_plots: edits.is_empty(), is_editable: true })),
        "redline": html::article(&redline),
        "examples": tests.examples,
        "failures": tests.failures.len(),
        "failing": all_placed(&tests.failures, pack),
        "mismatches": tests.mismatches,
        "broken": all_placed(&tests.errors, pack),
        "accepted": tests.accepted,
        "unverified": unreviewed_clauses(pack).iter().map(|it| json!([it.name, it.unverified.join(" ")])).collect::<Vec<_>>(),
        "is_released": pack.is_released(),
        "findings": all_placed(&if edits.is_empty() { Vec::new() } else { findings(&draft, catalog)? }, pack),
        "warnings": draft.base.caveats.iter().map(|it| format!("{} {}", it.message, it.mend)).collect::<Vec<_>>(),
        "quantities": quantities.collect::<Vec<_>>(),
        "next_version": draft.next_version(),
        "edits": edits,
    }))
}

/// A pasted table as the pack would hold it.
pub(super) fn preview(catalog: &Catalog, sent: &Sent, edit: Option<&Edit>) -> Result<Value> {
    let Some(edit @ Edit::SetLookup(figures)) = edit else {
        return Err(Problem::new("only a pasted table has a preview", "send an edit whose action is set-lookup").into());
    };
    let draft = Draft::new(catalog, &sent.pack, sent.files.clone())?;
    let (_, unused_lines) = figures.applied(&draft.pack, draft.file(&figures.file)?)?;
    let (draft, mut document) = (draft.with(edit)?, Document::default());
    let (step, lookup) = figures.step(&draft.pack)?;
    manual::lookup::grid(&mut document, step, lookup, true);
    document.list("These lines have figures that were not used:", unused_lines.into_iter().map(Into::into));
    Ok(json!({ "html": html::article(&document) }))
}

/// The devices whose verdict flips, and the edits that flip none. This takes longer than the view.
pub(super) fn effect(catalog: &Catalog, sent: &Sent) -> Result<Value> {
    let draft = Draft::new(catalog, &sent.pack, sent.files.clone())?;
    let (difference, mut document) = (Difference::of(&draft.base, &draft.pack), Document::default());
    diff::witnesses(&mut document, &difference);
    let idle = if difference.witnesses.is_empty() { Vec::new() } else { lint::idle_edits(&[&draft.pack]) };
    let others = draft.others_affected()?;
    let affected = others.iter().map(|id| match draft.applied_to(id).map(|pack| TestReport::of(&pack, false)) {
        Ok(tests) => json!({ "id": id, "mismatches": tests.mismatches, "broken": tests.errors }),
        Err(error) => json!({ "id": id, "mismatches": [], "broken": error.problems }),
    });
    Ok(json!({
        "affected": affected.collect::<Vec<_>>(),
        "html": html::article(&document),
        "witnesses": difference.witnesses,
        "idle": all_placed(&idle, &draft.pack),
        "others": others,
    }))
}

/// The draft as a release. With the other packs in `also`, or with a change record to sign, it is a zip.
pub(super) fn release(
    catalog: &Catalog,
    sent: &Sent,
    terms: &Terms,
    also: &[String],
    with_record: bool,
) -> Result<Reply> {
    let draft = Draft::new(catalog, &sent.pack, sent.files.clone())?;
    let own = terms.release(&draft.pack, catalog)?;
    let record = with_record.then(|| record_to_sign(&draft, &own.pack, terms, catalog)).transpose()?;
    let mut files = vec![(own.file_name, own.text.into_bytes())];
    for name in also {
        let other = terms.release(&draft.applied_to(name)?, catalog)?;
        files.push((other.file_name, other.text.into_bytes()));
    }
    files.extend(record);
    Reply::named(files, &format!("{}-{}-releases.zip", draft.pack.id, terms.version.trim()))
}

/// A zip of the changed files as a working copy with a new version, and the change record.
pub(super) fn working_copy(catalog: &Catalog, sent: &Sent, terms: &Terms) -> Result<Reply> {
    let draft = Draft::new(catalog, &sent.pack, sent.files.clone())?.with_version(terms)?;
    let files = draft.changed_files().map(|(path, _, new)| (path.to_owned(), new.as_bytes().to_vec()));
    let files: Vec<_> = files.chain([record_to_sign(&draft, &draft.pack, terms, catalog)?]).collect();
    Reply::named(files, "working-copy.zip")
}

/// The name and the content of a Word file.
fn record_to_sign(draft: &Draft<'_>, new: &Pack, terms: &Terms, catalog: &Catalog) -> Result<(String, Vec<u8>)> {
    let findings = [findings(draft, catalog)?, lint::idle_edits(&[&draft.pack])].concat();
    let record = change_record::of(draft, new, terms, &findings, &draft.others_affected()?).as_word(None)?;
    Ok((format!("change-record-{}-{}.docx", new.id, new.version), record))
}
