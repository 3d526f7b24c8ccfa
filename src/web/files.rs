//! The routes that take a file: `read` and `audit`.

use std::io::Cursor;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};

use super::api::Request;
use super::assets::EXAMPLES;
use super::sheet;
use crate::audit::{Audit, Document};
use crate::base::error::{Place, Problem, Result};
use crate::base::files::MOST_BYTES;
use crate::base::suggestion::unknown;
use crate::device::Device;
use crate::pack::{Catalog, Pack};
use crate::reading::{Contents, Options, Purpose};
use crate::render::review::{self, Reviewed};
use crate::source::{self, Opened};

fn open(request: &Request) -> Result<Opened, Problem> {
    let (name, bytes) = match &request.example {
        Some(name) => {
            let known = || EXAMPLES.files().map(|file| file.path().to_string_lossy());
            (name, EXAMPLES.get_file(name).ok_or_else(|| unknown("example", name, known()))?.contents().to_vec())
        }
        None => {
            let refuse =
                |_| Problem::new("the file's content is not in base64", "encode it").at(&Place::named(&request.name));
            (&request.name, BASE64_STANDARD.decode(&request.base64).map_err(refuse)?)
        }
    };
    source::open(name, Box::new(Cursor::new(bytes)))
}

fn contents(
    opened: Opened,
    request: &Request,
    purpose: Purpose,
    pack: &Pack,
    stop: &Arc<AtomicBool>,
) -> Result<Contents, Problem> {
    let source = source::Options { sheet: request.sheet.clone(), encoding: None, stop: Some(stop.clone()) };
    Contents::read(opened, &Options { source, columns: request.columns.clone(), purpose }, pack, Contents::MOST_ROWS)
}

fn device_file(opened: Opened) -> Result<Device> {
    Device::from_bytes(&opened.name.clone(), &opened.bytes(MOST_BYTES)?)
}

pub(super) fn read(request: &Request, packs: &[Pack], stop: &Arc<AtomicBool>) -> Result<Value> {
    let opened = open(request)?;
    let device = match opened.is_document() {
        true => contents(opened, request, Purpose::Editing, &packs[0], stop)?.device(&packs[0], &[])?,
        false => device_file(opened)?,
    };
    Ok(json!({ "device": sheet::of(&device, packs)?, "columns": device.columns }))
}

/// The JSON of `audit`, and the review as a page.
pub(super) fn audit(
    request: &Request,
    catalog: &Catalog,
    named: Option<Pack>,
    stop: &Arc<AtomicBool>,
) -> Result<Value> {
    let opened = open(request)?;
    let (audit, contents) = if opened.is_document() {
        let packs = catalog.load_current()?;
        let contents = contents(opened, request, Purpose::Auditing, named.as_ref().unwrap_or(&packs[0]), stop)?;
        let document = Document { contents, packs, named, given: Vec::new() };
        (document.audit()?, Some(document.contents))
    } else {
        let (name, device) = (opened.name.clone(), device_file(opened)?);
        // A path in the file is never followed.
        let own = || catalog.load_entry(catalog.find(device.rules().unwrap_or(Catalog::DEFAULT_PACK))?);
        (Audit::of_device(&name, &device, &named.map_or_else(own, Ok)?)?, None)
    };
    let page = review::page(&[Reviewed::of(&audit, contents.as_ref())]);
    Ok(json!({ "findings": audit.findings, "unchecked": audit.unchecked, "files": [audit], "html": page }))
}
