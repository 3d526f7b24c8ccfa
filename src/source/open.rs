//! Opens a file that may be a device file or a document, and hands a document to the reader of its format.

use std::io::Read;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::model::{Block, Document};
use super::text::{self, Rest};
use super::{html, kind, pdf, word, workbook};
use crate::base::error::{Place, Problem};
use crate::base::files;

const START_BYTES: u64 = 1 << 18;

/// What the user says about a file.
#[derive(Default, Clone)]
pub(crate) struct Options {
    pub sheet: Option<String>,
    pub encoding: Option<String>,
    /// Set when nobody waits for the answer any more. A PDF's reader looks at it between pages.
    pub stop: Option<Arc<AtomicBool>>,
}

/// A file whose first bytes have been read.
pub(crate) struct Opened {
    pub name: String,
    start: Vec<u8>,
    rest: Box<dyn Read + Send>,
}

pub(crate) fn open(name: &str, mut bytes: Box<dyn Read + Send>) -> Result<Opened, Problem> {
    let mut start = Vec::new();
    bytes.by_ref().take(START_BYTES).read_to_end(&mut start).map_err(|error| files::unreadable(name, &error))?;
    Ok(Opened { name: name.to_owned(), start, rest: bytes })
}

impl Opened {
    /// False of a YAML or JSON device file.
    pub fn is_document(&self) -> bool {
        let (name, start) = (&self.name, &self.start);
        workbook::is_workbook(start)
            || pdf::is_pdf(start)
            || html::is_html(name, start)
            || kind::refusal(start).is_some()
            || kind::is_document(name, start)
    }

    pub fn bytes(mut self, most: u64) -> Result<Vec<u8>, Problem> {
        self.rest.take(most + 1).read_to_end(&mut self.start).map_err(|error| files::unreadable(&self.name, &error))?;
        if self.start.len() as u64 > most { Err(files::too_large(&self.name, most)) } else { Ok(self.start) }
    }

    /// `fit` scores the blocks that the start of a text gives under each way to split it, and the highest wins.
    pub fn read(self, options: &Options, fit: &dyn Fn(&[Block]) -> usize) -> Result<(Document, Option<Rest>), Problem> {
        let name = self.name.clone();
        self.read_as_found(options, fit).map_err(|problem| problem.at(&Place::named(&name)))
    }

    fn read_as_found(
        self,
        options: &Options,
        fit: &dyn Fn(&[Block]) -> usize,
    ) -> Result<(Document, Option<Rest>), Problem> {
        let name = self.name.clone();
        let no_sheets = || Problem::new("only a workbook has sheets", "leave out --sheet");
        let document = if workbook::is_workbook(&self.start) {
            let bytes = self.bytes(workbook::MOST_BYTES)?;
            match (word::is_word(&bytes), options.sheet.as_deref()) {
                (false, sheet) => workbook::read(&name, &bytes, sheet)?,
                (true, None) => word::read(&name, &bytes)?,
                (true, Some(_)) => return Err(no_sheets()),
            }
        } else if self.start.trim_ascii().is_empty() {
            return Err(Problem::new("the file is empty", "check that it was saved"));
        } else if options.sheet.is_some() {
            return Err(no_sheets());
        } else if pdf::is_pdf(&self.start) {
            pdf::read(&name, self.bytes(pdf::MOST_BYTES)?, options.stop.clone())?
        } else if let Some(problem) = kind::refusal(&self.start) {
            return Err(problem);
        } else if html::is_html(&name, &self.start) {
            let encoding = options.encoding.as_deref().map(text::named_encoding).transpose()?;
            html::read(&name, &self.bytes(html::MOST_BYTES)?, encoding)?
        } else {
            let rest = (self.start.len() as u64 == START_BYTES).then_some(self.rest);
            return text::read(&name, self.start, rest, options.encoding.as_deref(), fit);
        };
        Ok((document, None))
    }
}
