//! The routes that take a file: `read` and `audit`.

use std::io::Cursor;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::Deserialize;
use serde_json::{Value, json};

use super::api::Request;
use super::assets::examples;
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

/// A file that the page sends.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Upload {
    pub name: String,
    base64: String,
    /// In place of the content: the name is that of a built-in example.
    is_example: bool,
}

impl Upload {
    pub fn bytes(&self) -> Result<Vec<u8>, Problem> {
        decoded(&self.name, &self.base64)
    }

    pub fn open(&self) -> Result<Opened, Problem> {
        opened(&self.name, (!self.is_example).then_some(&self.base64))
    }
}

fn open(request: &Request) -> Result<Opened, Problem> {
    request.example.as_ref().map_or_else(|| opened(&request.name, Some(&request.base64)), |name| opened(name, None))
}

fn decoded(name: &str, base64: &str) -> Result<Vec<u8>, Problem> {
    let refuse = |_| Problem::new("the file's content is not in base64", "encode it").at(&Place::named(name));
    BASE64_STANDARD.decode(base64).map_err(refuse)
}

/// With no content, the example of that name.
fn opened(name: &str, base64: Option<&String>) -> Result<Opened, Problem> {
    let example = || examples().find(|&(own, _)| own == name).map(|(_, content)| content.to_vec());
    let bytes = match base64 {
        Some(content) => decoded(name, content)?,
        None => example().ok_or_else(|| unknown("example", name, examples().map(|(name, _)| name)))?,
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
    Contents::read(
        opened,
        &Options { source, columns: request.columns.clone(), purpose, accepts_unread: false },
        pack,
        Contents::MOST_ROWS,
    )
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
        let own = || catalog.clone().on(device.date).load_listed(device.rules().unwrap_or(catalog.default_pack()));
        (Audit::of_device(&name, &device, &named.map_or_else(own, Ok)?)?, None)
    };
    let page = review::page(&[Reviewed::of(&audit, contents.as_ref())]);
    Ok(json!({ "findings": audit.findings, "unchecked": audit.unchecked, "files": [audit], "html": page }))
}
