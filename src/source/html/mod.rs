//! Web pages, with no scripts run and nothing fetched.

mod elements;
mod style;
#[cfg(test)]
mod tests;

use encoding_rs::{Encoding, UTF_8};
use html5gum::{DefaultEmitter, Token, Tokenizer};

use self::elements::Elements;
use super::model::Document;
use super::{blocks, kind};
use crate::base::encoding;
use crate::base::error::Problem;

pub(super) const MOST_BYTES: u64 = 64 << 20;
/// Markdown may begin with these too.
const FRAGMENTS: [&str; 12] = ["table", "div", "p", "h1", "h2", "h3", "span", "section", "article", "main", "b", "pre"];
const WHOLES: [&str; 7] = ["!doctype", "html", "head", "body", "meta", "title", "style"];

pub(super) fn is_html(name: &str, start: &[u8]) -> bool {
    let ending = kind::ending(name);
    // Most files are passed over without being decoded.
    if !start.iter().take(1024).any(|&byte| byte == b'<') {
        return false;
    }
    let text = encoding::encoding_of(start).decode_with_bom_removal(start).0;
    let mut rest = text.trim_start();
    while let Some(end) = [("<!--", "-->"), ("<?", "?>")].iter().find(|it| rest.starts_with(it.0)).map(|it| it.1) {
        rest = rest.split_once(end).map_or("", |(_, rest)| rest.trim_start());
    }
    let tag = rest.strip_prefix('<').and_then(|rest| rest.split(['>', ' ', '\t', '\r', '\n']).next());
    let is_among = |names: &[&str]| tag.is_some_and(|tag| names.iter().any(|name| name.eq_ignore_ascii_case(tag)));
    let is_markdown = || ["md", "markdown"].contains(&&*ending) || text.contains("\n|") || text.contains("\n# ");
    let is_named = ["html", "htm", "xhtml"].contains(&&*ending) && text.contains('<');
    is_named || is_among(&WHOLES) || is_among(&FRAGMENTS) && !is_markdown()
}

pub(super) fn read(name: &str, bytes: &[u8], chosen: Option<&'static Encoding>) -> Result<Document, Problem> {
    let guess = encoding::encoding_of(bytes);
    let is_wide = guess.output_encoding() != guess;
    let known = chosen.or_else(|| declared(bytes).filter(|_| !is_wide));
    let (page, encoding, _) = known.unwrap_or(guess).decode(bytes);
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut elements = Elements::default();
    let string = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    for Ok(token) in Tokenizer::new_with_emitter(&*page, emitter) {
        match token {
            Token::StartTag(tag) => {
                let attribute = |name: &str| tag.attributes.get(name.as_bytes()).map(|value| string(value));
                elements.open(&string(&tag.name), &attribute, tag.self_closing);
            }
            Token::EndTag(tag) => elements.close(&string(&tag.name)),
            Token::String(text) => elements.text(&string(&text)),
            _ => {}
        }
        elements.check()?;
    }
    let is_guessed = known.is_none() && encoding.output_encoding() != UTF_8 && super::text::has_foreign_words(&page);
    let document = blocks::document(name, &elements.contents())?;
    Ok(Document { guessed_encoding: is_guessed.then(|| encoding.name()), ..document })
}

/// By a `meta` element or an XML declaration.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(1 << 14)]).to_ascii_lowercase();
    let mut tags = start.split('<').filter(|tag| tag.starts_with("meta") || tag.starts_with("?xml"));
    tags.find_map(|tag| {
        let (_, rest) = tag.split_once("charset").or_else(|| tag.split_once("encoding"))?;
        let label = rest.trim_start_matches(['=', '"', '\'', ' ']).split(['"', '\'', ' ', '>', ';', '/']).next()?;
        // What could be read so far is not UTF-16, whatever it says.
        Encoding::for_label_no_replacement(label.as_bytes()).map(Encoding::output_encoding)
    })
}
