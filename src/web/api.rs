//! The routes under `/api`. No request can name a path on disk.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use clap::ValueEnum;
use serde::Deserialize;
use serde_json::{Value, json};

use super::assets::examples;
use super::reply::{self, Reply};
use super::{answers, drafts, files, portfolio, sheet};
use crate::analysis::diff::Difference;
use crate::base::date::Date;
use crate::base::error::{Problem, Result};
use crate::base::suggestion::unknown;
use crate::device::Device;
use crate::editing::releasing::Terms;
use crate::editing::{Draft, Edit};
use crate::pack::{Catalog, CatalogEntry, Pack};
use crate::record;
use crate::render::document::{Template, html};
use crate::render::filing::{Filing, Format};
use crate::render::terminal::Screen;
use crate::render::{device_file, diff, exhibit, manual, verification};

const MOST_PACKS: usize = 8;

pub(crate) struct Api {
    pub rules_dir: Option<PathBuf>,
    pub released_only: bool,
    pub browser: Option<PathBuf>,
    /// The packs that a new user starts with.
    pub first_packs: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Request {
    packs: Vec<String>,
    device: Value,
    pub format: String,
    transmitter: Option<usize>,
    group: Option<usize>,
    pub example: Option<String>,
    pub name: String,
    pub base64: String,
    pub sheet: Option<String>,
    pub columns: Vec<String>,
    doubt: usize,
    reading: usize,
    full: bool,
    rules: Vec<String>,
    template: Option<files::Upload>,
    /// How many of the packs, from the first, an exhibit is for.
    exhibit_packs: Option<usize>,
    draft: drafts::Sent,
    edit: Option<Edit>,
    release: Terms,
    /// The other packs to release with the draft.
    also: Vec<String>,
    /// An exhibit comes with its record, and a release with a change record to sign.
    record: bool,
    pub files: Vec<files::Upload>,
    pub inputs: BTreeMap<String, String>,
}

impl Api {
    /// The rules are read anew for every request, so an edited pack needs no restart.
    pub(super) fn answer(&self, route: &str, body: &[u8], stop: &Arc<AtomicBool>) -> Result<Reply> {
        if stop.load(Ordering::Relaxed) {
            return Ok(Reply::NoSuchRoute);
        }
        let request: Request = serde_json::from_slice(if body.is_empty() { b"{}" } else { body }).map_err(|error| {
            Problem::new(
                format!("cannot read the request: {error}"),
                "send a JSON object with the fields that the route takes",
            )
        })?;
        let catalog = self.rules_dir.as_ref().map_or_else(|| Ok(Catalog::built_in()), Catalog::with_folder)?;
        let catalog = match route {
            "rules" | "diff" | "draft" | "draft-effect" | "draft-files" | "draft-release" => catalog.in_full(),
            "read" | "audit" | "portfolio" => catalog.for_documents(),
            _ => catalog,
        };
        let catalog = catalog.on(request.device["date"].as_str().and_then(|date| Date::read(date).ok()));
        // A draft can be tried even where no exhibit may rest on it.
        let drafting = catalog.clone();
        let catalog = if self.released_only { catalog.released_only() } else { catalog };
        let names = &catalog.to_compare(if request.packs.is_empty() { &self.first_packs } else { &request.packs });
        if names.is_empty() {
            return Err(Problem::new("no pack is named", "name one").into());
        }
        if names.len() > MOST_PACKS {
            return Err(Problem::new(format!("more than {MOST_PACKS} packs are named"), "name fewer").into());
        }
        let load = |name: &String| match name == drafts::NAME {
            true => Draft::load(
                if route == "exhibit" { &catalog } else { &drafting },
                &request.draft.pack,
                &request.draft.files,
            ),
            false => catalog.load_listed(name),
        };
        let packs = || names.iter().map(load).collect::<Result<Vec<_>>>();
        let devices = |packs: &[Pack]| {
            let device = Device::from_node(&sheet::node(&request.device)?)?;
            Result::<Vec<_>>::Ok(packs.iter().map(|pack| device.for_one_of(packs, pack)).collect())
        };
        Ok(Reply::Json(match route {
            "packs" => self.packs(&catalog),
            "inputs" => sheet::fields(&packs()?),
            "read" => files::read(&request, &packs()?, stop)?,
            "audit" => {
                let named = request.packs.first().map(load).transpose()?;
                files::audit(&request, &catalog, named, stop)?
            }
            "answer" => answer(&request, &packs()?)?,
            "assess" | "solve" | "working" | "exhibit" | "device-file" => {
                let packs = packs()?;
                let devices = devices(&packs)?;
                match route {
                    "assess" => answers::assess(&devices, &packs)?,
                    "solve" => answers::solve(&devices, &packs)?,
                    "working" => answers::working(&devices[0], &packs[0], request.transmitter, request.group)?,
                    "exhibit" => return self.exhibit(&devices, &packs, &request),
                    _ => {
                        return Ok(Reply::File(
                            "application/yaml",
                            device_file::of_json(&request.device, &packs, &names[0]).into(),
                        ));
                    }
                }
            }
            "rules" => {
                let form = manual::Form { is_full: request.full, has_plots: true, is_editable: false };
                json!({ "html": html::article(&manual::of(&packs()?[0], form)) })
            }
            "draft" => drafts::view(&drafting, &request.draft, request.edit.as_ref(), request.full)?,
            "draft-preview" => drafts::preview(&drafting, &request.draft, request.edit.as_ref())?,
            "draft-effect" => drafts::effect(&drafting, &request.draft)?,
            "draft-files" => return drafts::working_copy(&drafting, &request.draft, &request.release),
            "draft-others" => {
                json!({ "others": Draft::new(&drafting, &request.draft.pack, request.draft.files.clone())?.others_affected()? })
            }
            "draft-release" => {
                return drafts::release(&drafting, &request.draft, &request.release, &request.also, request.record);
            }
            "verify" => verify(&request.files)?,
            "portfolio" => return portfolio::answer(&request, &packs()?, stop),
            "diff" => match &packs()?[..] {
                [old, new] => json!({ "html": html::article(&diff::document(&Difference::of(old, new), [old, new])) }),
                _ => return Err(Problem::new("a difference is between two packs", "name two").into()),
            },
            _ => return Ok(Reply::NoSuchRoute),
        }))
    }

    fn packs(&self, catalog: &Catalog) -> Value {
        let name = |entry: &CatalogEntry| {
            let short = entry.short_name();
            let names = [short.to_owned(), format!("{short}@{}", entry.version_text)];
            names.into_iter().find(|name| catalog.find(name).is_ok_and(|found| std::ptr::eq(found, entry)))
        };
        let listed = |entry: &CatalogEntry| {
            let (name, may_be_edited) = (name(entry)?, self.rules_dir.is_some() && entry.release().is_none());
            let loaded = may_be_edited.then(|| catalog.load_entry(entry).ok()).flatten();
            let version = loaded.map_or(entry.version_text.clone(), |pack| pack.version_label());
            let label = if name.contains('@') { format!("{}@{version}", entry.short_name()) } else { name.clone() };
            Some(json!({ "name": name, "label": label, "id": entry.id, "version": version, "title": entry.title }))
        };
        let first_packs = catalog.to_compare(&self.first_packs);
        let first = first_packs.iter().filter_map(|first| name(catalog.find(first).ok()?));
        // A superseded version is offered only if the server was started with it.
        let is_first = |entry: &&CatalogEntry| {
            self.first_packs.iter().any(|first| catalog.find(first).is_ok_and(|found| std::ptr::eq(found, *entry)))
        };
        let offered = catalog.entries().into_iter().chain(Catalog::superseded().iter().filter(is_first));
        let mut examples: Vec<_> = examples().map(|(name, _)| name).collect();
        examples.sort_by_key(|name| (!name.starts_with(char::is_lowercase), *name));
        json!({
            "packs": offered.filter_map(listed).collect::<Vec<_>>(),
            "first": first.collect::<Vec<_>>(),
            "examples": examples,
            "revision": catalog.revision(),
        })
    }

    fn exhibit(&self, devices: &[Device], packs: &[Pack], request: &Request) -> Result<Reply> {
        let known = Format::value_variants()
            .iter()
            .filter_map(|format| Some(format.to_possible_value()?.get_name().to_owned()));
        let format = Format::from_str(&request.format, true).map_err(|_| unknown("format", &request.format, known))?;
        let filing = Filing {
            format,
            options: exhibit::Options { rules: request.rules.clone(), is_full: request.full },
            template: request.template.as_ref().map(|file| Template::read(&file.name, &file.bytes()?)).transpose()?,
            folder: None,
            browser: self.browser.as_deref(),
        };
        let count = request.exhibit_packs.unwrap_or(1).clamp(1, packs.len());
        let filed = filing.write(&devices[..count], &packs[..count])?;
        if !request.record {
            return Ok(Reply::Exhibit(filed.bytes, filed.warnings));
        }
        let name = format!("exhibit.{}", request.format.to_lowercase());
        let record = record::write(&devices[..count], &packs[..count], &filed.assessments, &name, &filed.bytes)?;
        let files = [(name, filed.bytes), ("exhibit.record.json".to_owned(), record.into_bytes())];
        Ok(Reply::Exhibit(reply::zipped(&files)?, filed.warnings))
    }
}

/// The device once one of its doubts has been answered.
fn answer(request: &Request, packs: &[Pack]) -> Result<Value> {
    let device = Device::from_node(&sheet::node(&request.device)?)?;
    let Some(answered) = device.answered(&device.all_doubts(&packs[0]), request.doubt, request.reading, &packs[0])
    else {
        let mend = "add the missing figures to the table, and paste it again";
        return Err(Problem::new("that answer leaves a figure missing, or there is no such answer", mend).into());
    };
    Ok(json!({ "device": sheet::of(&answered, packs)? }))
}

/// `files` are a record and, optionally, its exhibit, in either order.
fn verify(files: &[files::Upload]) -> Result<Value> {
    let mut files: Vec<_> = files.iter().map(|file| Ok((&file.name, file.bytes()?))).collect::<Result<_, Problem>>()?;
    files.sort_by_key(|(_, bytes)| !bytes.trim_ascii_start().starts_with(b"{"));
    let ([(name, bytes)] | [(name, bytes), _]) = &files[..] else {
        return Err(Problem::new("this needs one record, and at most one exhibit", "choose those two files").into());
    };
    let (outcome, mut screen) = (record::verify(name, bytes, files.get(1).map(|(_, it)| &it[..]))?, Screen::default());
    verification::summary(&mut screen, &outcome);
    let mut answer = json!(outcome);
    answer["text"] = anstream::adapter::strip_str(&screen.finish()).to_string().into();
    Ok(answer)
}
