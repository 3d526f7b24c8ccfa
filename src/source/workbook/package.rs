//! The XML parts of a zip archive, streamed within the limits.

use std::borrow::Cow;
use std::io::{self, BufReader, Cursor, Read};
use std::str::FromStr;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::limits::{Budget, Failure};

/// The parser holds a whole tag or text in memory, and the name of each open element.
const MOST_NODE_BYTES: u64 = 1 << 20;
const MOST_DEPTH: usize = 64;
/// What opening a part counts for, however short it is.
const PART_BYTES: u64 = 16 << 10;

pub(in crate::source) struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    budget: Budget,
}

/// Elements are named without their prefix.
pub(in crate::source) enum Node<'a> {
    Open(&'a str, Tag<'a>),
    Text(&'a str),
    Close(&'a str),
}

pub(in crate::source) struct Tag<'a>(&'a BytesStart<'a>);

impl Tag<'_> {
    /// An attribute, named with or without its prefix.
    pub fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut attributes = self.0.attributes();
        let mut attributes = attributes.with_checks(false).map_while(Result::ok);
        let value = attributes.find(|found| found.key.0 == name || found.key.local_name().into_inner() == name)?.value;
        if value.contains('&') { unescape(&value).ok().map(|text| text.into_owned().into()) } else { Some(value) }
    }

    pub fn text(&self, name: &str) -> String {
        self.get(name).unwrap_or_default().into_owned()
    }

    pub fn number<T: FromStr>(&self, name: &str) -> Option<T> {
        self.get(name)?.trim().parse().ok()
    }

    pub fn is(&self, name: &str, values: &[&str]) -> bool {
        self.get(name).is_some_and(|value| values.contains(&&*value))
    }

    pub fn is_true(&self, name: &str) -> bool {
        self.is(name, &["1", "true"])
    }
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Failure> {
        let archive = ZipArchive::new(Cursor::new(bytes)).map_err(Failure::damaged)?;
        Ok(Self { archive, budget: Budget::unpacked(bytes.len()) })
    }

    pub fn has(&self, path: &str) -> bool {
        self.index(path).is_some()
    }

    /// Some programs write a part's name in another case, or with backslashes.
    fn index(&self, path: &str) -> Option<usize> {
        let is_same = |name: &str| name.replace('\\', "/").eq_ignore_ascii_case(path);
        let search = || self.archive.file_names().take(1000).position(|name| name.is_ok_and(|name| is_same(&name)));
        self.archive.index_for_name(path).or_else(search)
    }

    /// Unpacking is much faster than parsing, so a part's true size is found first. Its declared size may be false.
    fn measure(&mut self, index: usize) -> Result<(), Failure> {
        let part = self.archive.by_index(index).map_err(Failure::damaged)?;
        let declared = part.size();
        self.budget.spend(declared.saturating_add(PART_BYTES))?;
        let most = declared + self.budget.left() + 1;
        let mut part = part.take(most);
        let outcome = io::copy(&mut part, &mut io::sink());
        self.budget.spend((most - part.limit()).saturating_sub(declared))?;
        outcome.map(drop).map_err(Failure::damaged)
    }

    pub fn bytes(&mut self, path: &str) -> Result<Vec<u8>, Failure> {
        let index = self.index(path).ok_or_else(|| Failure::damaged(format!("{path} is missing")))?;
        self.measure(index)?;
        let mut bytes = Vec::new();
        self.archive.by_index(index).map_err(Failure::damaged)?.read_to_end(&mut bytes).map_err(Failure::damaged)?;
        Ok(bytes)
    }

    pub fn walk(&mut self, path: &str, mut visit: impl FnMut(Node<'_>) -> Result<(), Failure>) -> Result<(), Failure> {
        let index = self.index(path).ok_or_else(|| Failure::damaged(format!("{path} is missing")))?;
        self.measure(index)?;
        let part = self.archive.by_index(index).map_err(Failure::damaged)?;
        let mut reader = quick_xml::Reader::from_reader(BufReader::with_capacity(1 << 16, part.take(0)));
        reader.config_mut().expand_empty_elements = true;
        let (mut buffer, mut depth, mut has_root) = (Vec::new(), 0, false);
        loop {
            buffer.clear();
            reader.get_mut().get_mut().set_limit(MOST_NODE_BYTES);
            let event = reader.read_event_into(&mut buffer);
            if reader.get_ref().get_ref().limit() == 0 || depth > MOST_DEPTH {
                return Err(Failure::too_large(format!("1 MiB in one text, or {MOST_DEPTH} levels of XML")));
            }
            match event.map_err(Failure::damaged)? {
                Event::Start(tag) => {
                    (depth, has_root) = (depth + 1, true);
                    visit(Node::Open(tag.local_name().into_inner(), Tag(&tag)))?;
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    visit(Node::Close(tag.local_name().into_inner()))?;
                }
                Event::Text(text) => visit(Node::Text(&text.xml10_content()))?,
                Event::CData(text) => visit(Node::Text(&text.xml10_content()))?,
                Event::GeneralRef(name) => {
                    visit(Node::Text(&unescape(&format!("&{};", &*name)).map_err(Failure::damaged)?))?;
                }
                Event::Eof if depth > 0 || !has_root => return Err(Failure::damaged(format!("{path} is cut short"))),
                Event::Eof => return Ok(()),
                _ => {}
            }
        }
    }
}
