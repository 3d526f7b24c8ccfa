//! Gathers the runs of one cell's text from XML, within the length that a spreadsheet allows.

use super::limits::Failure;
use crate::source::rich::{Font, Run};

const MOST_BYTES: usize = 1 << 18;

#[derive(Default)]
pub(super) struct Runs {
    pub all: Vec<Run>,
    bytes: usize,
}

impl Runs {
    pub fn push(&mut self, text: &str, font: Option<Font>) -> Result<(), Failure> {
        self.bytes += text.len();
        if self.bytes > MOST_BYTES {
            return Err(Failure::too_large(format!("{} KiB in one cell", MOST_BYTES >> 10)));
        }
        match self.all.last_mut() {
            Some(last) if last.font == font => last.text.push_str(text),
            _ if text.is_empty() => {}
            _ => self.all.push(Run { text: text.to_owned(), font }),
        }
        Ok(())
    }

    pub fn clear(&mut self) {
        self.all.clear();
        self.bytes = 0;
    }

    pub fn text(&self) -> String {
        self.all.iter().map(|run| run.text.as_str()).collect()
    }
}
