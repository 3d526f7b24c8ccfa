//! Word documents (.docx), as they read with every tracked change accepted.

mod equation;
mod format;
mod story;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use self::format::Styles;
use self::story::Story;
use super::body::{Body, Content};
use super::model::Document;
use super::workbook::{Failure, Node, Package};
use super::{blocks, flow};
use crate::base::error::Problem;

/// Word for the web gives the second name.
const MAIN_PARTS: [&str; 2] = ["word/document.xml", "word/document2.xml"];

pub(super) fn is_word(bytes: &[u8]) -> bool {
    match Package::open(bytes) {
        Ok(package) => MAIN_PARTS.iter().any(|path| package.has(path)),
        // A file that is cut short has lost its list of parts.
        Err(_) => bytes.starts_with(b"PK") && memchr::memmem::find(bytes, b"word/document.xml").is_some(),
    }
}

pub(super) fn read(name: &str, bytes: &[u8]) -> Result<Document, Problem> {
    let contents = contents(bytes).map_err(|failure| match failure {
        Failure::Damaged(cause) => {
            Problem::new(format!("cannot read this as a Word document: {cause}"), "save it again as .docx or PDF")
        }
        Failure::TooLarge(limit) => flow::too_large(&limit),
        Failure::Refused(problem) => problem,
    })?;
    Ok(Document::new(name, blocks::blocks(&contents)?))
}

fn contents(bytes: &[u8]) -> Result<Vec<Content>, Failure> {
    let mut package = Package::open(bytes)?;
    let main = MAIN_PARTS.into_iter().find(|path| package.has(path)).unwrap_or(MAIN_PARTS[0]);
    let mut styles = Styles::default();
    if package.has("word/styles.xml") {
        package.walk("word/styles.xml", |node| styles.visit(&node))?;
    }
    let paths = paths(&mut package, main)?;
    let mut read = |path: &str, is_needed: bool| {
        let mut story = Story::new(&styles);
        if is_needed || package.has(path) {
            package.walk(path, |node| story.visit(&node))?;
        }
        Ok((story.body, story.margins))
    };
    let (body, margins) = read(main, true)?;
    let path = |kind: &str| margins.first(kind).into_iter().filter_map(|id| paths.get(id)).map(String::as_str);
    let notes = ["word/footnotes.xml", "word/endnotes.xml"];
    let mut stories: Vec<Body> = Vec::new();
    for path in path("headerReference") {
        stories.push(read(path, false)?.0);
    }
    stories.push(body);
    for path in notes.into_iter().chain(path("footerReference")) {
        stories.push(read(path, false)?.0);
    }
    let parted = |body: Body| body.contents().into_iter().chain([Content::Paragraph(Vec::new())]);
    Ok(stories.into_iter().flat_map(parted).collect())
}

/// The headers and footers, by their ids.
fn paths(package: &mut Package<'_>, main: &str) -> Result<HashMap<String, String>, Failure> {
    let (list, mut paths) = (format!("{}.rels", main.replace('/', "/_rels/")), HashMap::new());
    if package.has(&list) {
        package.walk(&list, |node| {
            if let Node::Open("Relationship", tag) = node
                && ["/header", "/footer"].iter().any(|kind| tag.text("Type").ends_with(kind))
                && paths.len() < 1000
            {
                let target = tag.text("Target");
                paths.insert(tag.text("Id"), target.strip_prefix('/').map_or(format!("word/{target}"), String::from));
            }
            Ok(())
        })?;
    }
    Ok(paths)
}
