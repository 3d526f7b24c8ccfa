//! A window on a file's text, decoded, in which every line ends in one `\n`.

use std::io::{self, Read};

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

const CHUNK_BYTES: usize = 1 << 16;

pub(super) struct Stream {
    /// None once the file has ended.
    source: Option<Box<dyn Read + Send>>,
    /// The end of the last chunk, which may be half a character or half a line end.
    pending: Vec<u8>,
    text: String,
    consumed: usize,
}

impl Stream {
    pub fn new(bytes: impl Read + Send + 'static, encoding: &'static Encoding) -> Self {
        let mut decoder = DecodeReaderBytesBuilder::new();
        decoder.encoding(Some(encoding).filter(|&encoding| encoding != UTF_8)).utf8_passthru(true).strip_bom(true);
        Self { source: Some(Box::new(decoder.build(bytes))), ..Self::of("") }
    }

    pub fn of(text: &str) -> Self {
        Self { source: None, pending: Vec::new(), text: text.to_owned(), consumed: 0 }
    }

    /// What has been read and not yet consumed.
    #[inline]
    pub fn text(&self) -> &str {
        &self.text[self.consumed..]
    }

    #[inline]
    pub fn consume(&mut self, bytes: usize) {
        self.consumed = (self.consumed + bytes).min(self.text.len());
    }

    /// Reads until the window has more than so many bytes. False if the file ends first.
    pub fn fill_past(&mut self, bytes: usize) -> io::Result<bool> {
        while self.text().len() <= bytes {
            let Some(source) = &mut self.source else { return Ok(false) };
            let kept = self.pending.len();
            self.pending.resize(kept + CHUNK_BYTES, 0);
            let count = source.read(&mut self.pending[kept..]);
            self.pending.truncate(kept + count.as_ref().map_or(0, |&count| count));
            match count {
                Ok(0) => self.source = None,
                Err(error) if error.kind() != io::ErrorKind::Interrupted => return Err(error),
                _ => {}
            }
            self.decode();
        }
        Ok(true)
    }

    fn decode(&mut self) {
        self.text.drain(..std::mem::take(&mut self.consumed));
        let mut tail = self.pending.iter().rev().take(4);
        let held = match self.pending.last() {
            _ if self.source.is_none() => 0,
            Some(b'\r') => 1,
            Some(0x80..) => tail.position(|&byte| byte >= 0xc0).map_or(0, |index| index + 1),
            _ => 0,
        };
        let bytes = &self.pending[..self.pending.len() - held];
        match str::from_utf8(bytes) {
            Ok(text) => push_lines(&mut self.text, text),
            // A file that began as UTF-8 may have had other rows pasted under it.
            Err(_) => bytes.utf8_chunks().for_each(|chunk| {
                push_lines(&mut self.text, chunk.valid());
                self.text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
            }),
        }
        self.pending.drain(..self.pending.len() - held);
    }
}

fn push_lines(all: &mut String, text: &str) {
    let mut from = 0;
    for at in memchr::memchr_iter(b'\r', text.as_bytes()) {
        all.push_str(&text[from..at]);
        from = at + 1;
        if !text[from..].starts_with('\n') {
            all.push('\n');
        }
    }
    all.push_str(&text[from..]);
}
