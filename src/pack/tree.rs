//! Reads the trees that the build script makes of the built-in files.

use std::sync::Arc;

use include_dir::{Dir, include_dir};

use crate::base::error::{Place, Source};
use crate::base::yaml::{Content, Node};

static TREES: Dir<'_> = include_dir!("$OUT_DIR/trees");

/// Whether to read the value of a key, by the key and by whether it is at the top of the file.
pub(super) type Wanted<'w> = &'w dyn Fn(&str, bool) -> bool;

/// The tree of the built-in file that `source` is named for.
pub(super) fn of(source: &Arc<Source>, is_wanted: Wanted<'_>) -> Option<Node> {
    Encoded::next(&mut file_in(&TREES, &source.name)?)?.node(source, is_wanted, true)
}

/// In place of `Dir::get_file`, which parses every path on its way and so slows each start.
pub(super) fn file_in(folder: &'static Dir<'static>, path: &str) -> Option<&'static [u8]> {
    let own = folder.files().find(|file| file.path().as_os_str() == path);
    let leads_to_it = |inner: &&Dir<'_>| path.as_bytes().starts_with(inner.path().as_os_str().as_encoded_bytes());
    own.map(|file| file.contents()).or_else(|| folder.dirs().filter(leads_to_it).find_map(|inner| file_in(inner, path)))
}

struct Encoded<'b> {
    kind: u8,
    range: std::ops::Range<usize>,
    content: &'b [u8],
}

impl<'b> Encoded<'b> {
    fn next(bytes: &mut &'b [u8]) -> Option<Self> {
        let (&[kind, ref numbers @ ..], rest) = bytes.split_first_chunk::<13>()?;
        let number = |at: usize| u32::from_le_bytes(numbers.as_chunks().0[at]) as usize;
        let (content, rest) = rest.split_at_checked(number(2))?;
        *bytes = rest;
        Some(Self { kind, range: number(0)..number(1), content })
    }

    fn node(mut self, source: &Arc<Source>, is_wanted: Wanted<'_>, is_top: bool) -> Option<Node> {
        let node = |part: Self| part.node(source, is_wanted, false);
        let content = match self.kind {
            b't' => Content::Text(str::from_utf8(self.content).ok()?.to_owned()),
            b'l' => {
                Content::List(std::iter::from_fn(|| Self::next(&mut self.content)).map(node).collect::<Option<_>>()?)
            }
            b'm' => {
                let entries = std::iter::from_fn(|| Self::next(&mut self.content).zip(Self::next(&mut self.content)));
                let wanted =
                    entries.filter(|(key, _)| str::from_utf8(key.content).is_ok_and(|it| is_wanted(it, is_top)));
                Content::Map(wanted.map(|(key, value)| node(key).zip(node(value))).collect::<Option<_>>()?)
            }
            _ => Content::Empty,
        };
        Some(Node { place: Place::Span(source.clone(), self.range), content })
    }
}

#[cfg(test)]
mod tests {
    use super::super::built_in::Edition;
    use super::*;
    use crate::base::{encoding, yaml};

    #[test]
    fn each_tree_is_what_the_parser_gives() {
        for edition in Edition::CURRENT.and_earlier() {
            for (path, bytes) in edition.files().into_iter().filter(|(path, _)| path.ends_with(".yaml")) {
                let source = Source::new(edition.name_of(&path), encoding::decode(&path, bytes).unwrap());
                let (built, parsed) = (of(&source, &|_, _| true).unwrap(), yaml::parse(&source).unwrap());
                assert_eq!(built.to_json(), parsed.to_json(), "{path}");
                let lines = |node: &Node| node.entries().iter().map(|(_, it)| it.place.to_string()).collect::<Vec<_>>();
                assert_eq!(lines(&built), lines(&parsed), "{path}");
            }
        }
    }
}
