//! Measures streams before the library unpacks them, since it has no limit of its own.

use std::collections::HashSet;
use std::io::{self, Read};

use flate2::read::{DeflateDecoder, ZlibDecoder};
use hayro::hayro_syntax::Filter;
use hayro::hayro_syntax::content::UntypedIter;
use hayro::hayro_syntax::object::{Array, Dict, MaybeRef, Name, ObjRef, Object, Stream};
use hayro::hayro_syntax::page::Page;
use memchr::memmem;

use super::limits::{MOST_OPERATORS, damaged};
use crate::base::error::Problem;
use crate::source::flow::too_large;

const MOST_BYTES: u64 = 64 << 20;
const MOST_IMAGE_BYTES: u64 = 256 << 20;
const MOST_PIXELS: f64 = 80e6;
const MOST_SAVED_STATES: usize = 10_000;
/// Shorter content cannot hold enough operators to matter.
const LONG_CONTENT_BYTES: usize = 256 << 10;
/// These lead away from what the page draws.
const LINKS: [&[u8]; 9] = [b"Parent", b"P", b"A", b"AA", b"Dest", b"Metadata", b"PieceInfo", b"FS", b"V"];

fn too_long(most: u64) -> Problem {
    too_large(&format!("{} MiB in one stream, once it is unpacked", most >> 20))
}

/// The library falls back on data with no header, or with a wrong one.
fn inflated_size(data: &[u8], most: u64) -> u64 {
    let size = |reader: &mut dyn Read| {
        let mut reader = reader.take(most + 1);
        let is_whole = io::copy(&mut reader, &mut io::sink()).is_ok();
        (most + 1 - reader.limit(), is_whole)
    };
    match size(&mut ZlibDecoder::new(data)) {
        (bytes, true) => bytes,
        (bytes, false) => {
            let bare = [data, data.get(2..).unwrap_or_default()].map(|data| size(&mut DeflateDecoder::new(data)).0);
            bare.into_iter().fold(bytes, u64::max)
        }
    }
}

/// Streams of objects and of offsets are unpacked as the file is opened.
pub(super) fn check_file(bytes: &[u8]) -> Result<(), Problem> {
    let mut left = 4 * MOST_BYTES;
    for kind in ["/ObjStm", "/XRef"] {
        for at in memmem::find_iter(bytes, kind) {
            let Some(start) = memmem::find(&bytes[at..bytes.len().min(at + 1024)], b"stream") else { continue };
            let size = inflated_size(bytes[at + start + "stream".len()..].trim_ascii_start(), MOST_BYTES);
            left = left.checked_sub(size).filter(|_| size <= MOST_BYTES).ok_or_else(|| too_long(MOST_BYTES))?;
        }
    }
    Ok(())
}

fn check(stream: &Stream<'_>, most: u64) -> Result<(), Problem> {
    let (filters, data) = (stream.filters(), stream.raw_data());
    let growth = |filter: &Filter| match filter {
        Filter::FlateDecode => 1032,
        Filter::LzwDecode => 2600,
        Filter::RunLengthDecode => 64,
        _ => 1,
    };
    let at_most = |bytes: u64, filters: &[Filter]| filters.iter().map(growth).fold(bytes, u64::saturating_mul);
    let is_short = at_most(data.len() as u64, &filters) <= most
        || match &filters[..] {
            [Filter::FlateDecode, rest @ ..] => at_most(inflated_size(&data, most), rest) <= most,
            // These cannot be measured apart, and real files have long ones.
            all => all.iter().filter(|filter| growth(filter) > 1).count() == 1 && data.len() as u64 <= most / 16,
        };
    if is_short { Ok(()) } else { Err(too_long(most)) }
}

fn check_operators(content: &[u8]) -> Result<(), Problem> {
    if content.len() < LONG_CONTENT_BYTES {
        return Ok(());
    }
    let (mut operators, mut count, mut depth) = (UntypedIter::new(content), 0, 0_usize);
    while let Some(instruction) = operators.next() {
        count += 1;
        match &instruction.operator[..] {
            b"q" => depth += 1,
            b"Q" => depth = depth.saturating_sub(1),
            _ => {}
        }
        if count > MOST_OPERATORS || depth > MOST_SAVED_STATES {
            return Err(too_large(&format!("{MOST_OPERATORS} operators or {MOST_SAVED_STATES} levels on a page")));
        }
    }
    Ok(())
}

/// The page's operators. The library would keep them for as long as the file is open.
pub(super) fn content(page: &Page<'_>) -> Result<Vec<u8>, Problem> {
    let streams: Vec<Stream<'_>> = match page.raw().get::<Object<'_>>("Contents") {
        Some(Object::Stream(stream)) => vec![stream],
        Some(Object::Array(array)) => array.iter::<Object<'_>>().filter_map(Object::into_stream).collect(),
        _ if page.raw().get_ref("Contents").is_some() => return Err(damaged("the page's content is missing")),
        _ => Vec::new(),
    };
    let mut content = Vec::new();
    for stream in streams {
        check(&stream, MOST_BYTES)?;
        match stream.decoded_data() {
            Ok(data) => content.extend_from_slice(&data),
            Err(_) if stream.raw_data().trim_ascii().is_empty() => {}
            Err(_) => return Err(damaged("the page's content cannot be unpacked")),
        }
        content.push(b'\n');
        if content.len() as u64 > MOST_BYTES {
            return Err(too_long(MOST_BYTES));
        }
    }
    check_operators(&content)?;
    Ok(content)
}

/// The fonts, forms and images that pages draw, each measured once.
#[derive(Default)]
pub(super) struct Resources {
    seen: HashSet<ObjRef>,
    /// Images are unpacked only for a picture of the page.
    with_images: bool,
}

impl Resources {
    pub fn with_images() -> Self {
        Self { with_images: true, ..Self::default() }
    }

    pub fn check(&mut self, page: &Page<'_>) -> Result<(), Problem> {
        let it = page.resources();
        let kinds = [&it.fonts, &it.x_objects, &it.color_spaces, &it.patterns, &it.shadings, &it.ext_g_states];
        let mut waiting: Vec<Object<'_>> = kinds.into_iter().cloned().map(Object::Dict).collect();
        waiting.extend(page.raw().get::<Array<'_>>("Annots").map(Object::Array));
        while let Some(object) = waiting.pop() {
            let children: Vec<MaybeRef<Object<'_>>> = match object {
                Object::Array(array) => array.raw_iter().collect(),
                Object::Dict(dict) => children(&dict),
                Object::Stream(stream) if self.check_stream(&stream)? => children(stream.dict()),
                _ => continue,
            };
            waiting.extend(children.into_iter().filter_map(|child| match child {
                MaybeRef::Ref(id) => self.seen.insert(id).then(|| page.xref().get(id.into()))?,
                MaybeRef::NotRef(object) => Some(object),
            }));
        }
        Ok(())
    }

    /// False if the stream will not be unpacked.
    fn check_stream(&self, stream: &Stream<'_>) -> Result<bool, Problem> {
        let side = |key: &str| stream.dict().get::<f64>(key).unwrap_or(0.0);
        match stream.dict().get::<Name<'_>>("Subtype").as_deref() {
            Some(b"Image") if !self.with_images => return Ok(false),
            Some(b"Image") if side("Width") * side("Height") > MOST_PIXELS => {
                return Err(too_large(&format!("{MOST_PIXELS} pixels in an image")));
            }
            Some(b"Image") => check(stream, MOST_IMAGE_BYTES)?,
            Some(b"Form") => {
                check(stream, MOST_BYTES)?;
                check_operators(&stream.decoded_data().unwrap_or_default())?;
            }
            _ => check(stream, MOST_BYTES)?,
        }
        Ok(true)
    }
}

fn children<'a>(dict: &Dict<'a>) -> Vec<MaybeRef<Object<'a>>> {
    // Among resources, a link's key is a name like any other.
    let is_typed = dict.contains_key("Subtype");
    dict.entries().filter(|(key, _)| !(is_typed && LINKS.contains(&&key[..]))).map(|(_, value)| value).collect()
}
