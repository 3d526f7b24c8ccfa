//! The binary workbooks of Excel 97 to 2003: BIFF8 records in a compound file, as [MS-XLS] specifies them.

mod globals;
mod record;
mod worksheet;

use std::io::{Cursor, Read};

use self::globals::Globals;
use super::book::Book;
use super::limits::{Budget, Failure};
use super::sheet::Sheet;

pub(super) fn read(bytes: &[u8], book: &mut Book) -> Result<(), Failure> {
    let stream = stream(bytes)?;
    let globals = Globals::read(&stream, &mut book.store)?;
    // Many sheets could point to the same records.
    let mut budget = Budget::unpacked(bytes.len());
    for tab in &globals.tabs {
        let records = stream.get(tab.offset..).unwrap_or_default();
        let sheet = match book.wants(&tab.name) {
            true => worksheet::read(records, &globals, &mut book.store, &mut budget),
            false => Ok(Sheet::default()),
        };
        book.add(tab.name.clone(), tab.is_hidden, sheet)?;
    }
    Ok(())
}

fn stream(bytes: &[u8]) -> Result<Vec<u8>, Failure> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(Failure::damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(Failure::protected());
    }
    if file.exists("WordDocument") {
        return Err(Failure::other_format("a Word 97-2003 document (.doc)", ".docx or PDF"));
    }
    if file.exists("PowerPoint Document") {
        return Err(Failure::other_format("a presentation (.ppt)", "PDF"));
    }
    let name = if file.exists("Workbook") { "Workbook" } else { "Book" };
    let mut stream = Vec::new();
    let mut source = file.open_stream(name).map_err(Failure::damaged)?.take(bytes.len() as u64);
    source.read_to_end(&mut stream).map_err(Failure::damaged)?;
    Ok(stream)
}
