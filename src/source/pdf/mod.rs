//! PDF files: glyphs and rules become tables and paragraphs, each with its place on the page.

mod aligned;
mod aligned_merges;
mod aligned_rows;
mod characters;
mod fractions;
mod geometry;
mod ink;
mod lattice;
mod layer;
mod limits;
mod lines;
mod marks;
mod order;
mod pages;
mod prose;
mod regions;
mod ruled;
mod running;
mod scan;
mod streams;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod unruled_rows;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use hayro::hayro_syntax::{DecryptionError, LoadPdfError, Pdf};
use memchr::memmem;

use self::order::{Content, Item};
pub(crate) use self::pages::Pages;
use self::pages::Spot;
use super::flow::{self, Flow};
use super::model::{Document, Omitted, Part};
use crate::base::error::Problem;

pub(super) const MOST_BYTES: u64 = 128 << 20;
const MOST_BYTES_AFTER_THE_END: usize = 4096;

/// A few bytes may come before the header. A text that only speaks of it has no objects.
pub(super) fn is_pdf(start: &[u8]) -> bool {
    let head = &start[..start.len().min(1024)];
    head.trim_ascii_start().starts_with(b"%PDF-")
        || memmem::find(head, b"\n%PDF-").or(memmem::find(head, b"\xbf%PDF-")).is_some()
            && memmem::find(start, b" obj").is_some()
}

pub(super) fn read(name: &str, bytes: Vec<u8>, stop: Option<Arc<AtomicBool>>) -> Result<Document, Problem> {
    let name = name.to_owned();
    limits::in_time(move || {
        let pdf = Arc::new(open(bytes)?);
        let (mut layers, pictured) = scan::pages(&pdf, stop.as_deref())?;
        running::set_apart(&mut layers, pdf.pages().len());
        // A scanned page may be given a header or a stamp in text.
        let has_text = |page| layers.iter().any(|layer| layer.view.number == page && !layer.pieces.is_empty());
        let (pictured, beside_text): (Vec<_>, Vec<_>) =
            pictured.into_iter().partition(|it| it.is_all || !has_text(it.page));
        let pictured_pages: Vec<u32> = pictured.iter().map(|picture| picture.page).collect();
        let omitted = beside_text.iter().map(|it| Omitted::Picture { part: Part::Page(it.page), line: 0 }).collect();
        if layers.is_empty() || pictured_pages.len() == pdf.pages().len() {
            return Err(limits::scanned());
        }
        let (mut flow, mut spots) = (Flow::default(), Vec::new());
        for item in order::in_order(layers) {
            number(item, &mut flow, &mut spots)?;
        }
        let pages = Some(Pages { pdf, spots: spots.into() });
        Ok(Document { pages, pictured_pages, omitted, ..Document::new(&name, flow.blocks) })
    })
}

fn open(bytes: Vec<u8>) -> Result<Pdf, Problem> {
    streams::check_file(&bytes)?;
    // The library can recover the first pages of such a file, and the others would be lost without a word.
    let end = &bytes[..bytes.iter().rposition(|&byte| byte > b' ').map_or(0, |last| last + 1)];
    if memmem::find(&end[end.len().saturating_sub(MOST_BYTES_AFTER_THE_END)..], b"%%EOF").is_none() {
        return Err(limits::damaged("it is cut short, as by a download that did not finish"));
    }
    let pdf = Pdf::new(bytes).map_err(|error| match error {
        LoadPdfError::Decryption(DecryptionError::PasswordProtected) => limits::protected(),
        LoadPdfError::Decryption(_) => limits::damaged("its encryption is broken, or of an unknown kind"),
        LoadPdfError::Invalid => limits::damaged("its pages cannot be found"),
    })?;
    match pdf.pages().len() {
        0 => Err(limits::damaged("it has no pages")),
        1..=limits::MOST_PAGES => Ok(pdf),
        _ => Err(flow::too_large(&format!("{} pages", limits::MOST_PAGES))),
    }
}

fn number(Item { view, content, runs_on }: Item, flow: &mut Flow, spots: &mut Vec<Spot>) -> Result<(), Problem> {
    let part = Part::Page(view.number);
    if runs_on {
        flow.run_on()
    } else {
        flow.gap()
    }
    match content {
        Content::Paragraph(text) => {
            let line = flow.paragraph(part, text.string.clone())?;
            spots.push(Spot { view, lines: line..line + 1, columns: None, rect: text.rect, text });
        }
        Content::Table(table) => {
            let plain = |cell: &table::Cell| flow::Cell {
                rows: cell.rows.clone(),
                columns: cell.columns.clone(),
                text: cell.text.string.clone(),
                is_struck: false,
            };
            let first = flow.table(part, &table.cells.iter().map(plain).collect::<Vec<_>>(), table.is_ruled)?;
            // Empty rows at the end take no lines.
            let filled = table.cells.iter().filter(|cell| !cell.text.is_empty());
            let height = filled.map(|cell| cell.rows.end).max().unwrap_or(0);
            spots.extend(table.cells.into_iter().map(|cell| {
                let lines = first + cell.rows.start as u64..first + cell.rows.end.min(height) as u64;
                Spot { view, lines, columns: Some(cell.columns), rect: cell.rect, text: cell.text }
            }));
        }
    }
    Ok(())
}
