//! Word documents (.docx), as they read with every tracked change accepted.

mod embedded;
mod equation;
mod format;
mod story;
#[cfg(test)]
mod tests;

use self::format::Styles;
use self::story::Story;
use super::body::{Body, Content};
use super::model::Document;
use super::workbook::{Failure, Node, Package, Relations};
use super::{blocks, flow};
use crate::base::error::Problem;

/// Word for the web gives the second name.
const USUAL_MAIN_PARTS: [&str; 2] = ["word/document.xml", "word/document2.xml"];

pub(super) fn is_word(bytes: &[u8]) -> bool {
    match Package::open(bytes) {
        Ok(mut package) => main_part(&mut package).is_some(),
        // A file that is cut short has lost its list of parts.
        Err(_) => bytes.starts_with(b"PK") && memchr::memmem::find(bytes, b"word/document.xml").is_some(),
    }
}

/// The list of content types names the main part, whatever its path.
fn main_part(package: &mut Package<'_>) -> Option<String> {
    let mut declared = None;
    let listed = package.walk("[Content_Types].xml", |node| {
        if let Node::Open("Override", tag) = node
            && let kind = tag.text("ContentType")
            && kind.contains("word")
            && kind.ends_with(".main+xml")
        {
            declared = Some(tag.text("PartName").trim_start_matches('/').to_owned());
        }
        Ok(())
    });
    listed.ok().and(declared).into_iter().chain(USUAL_MAIN_PARTS.map(String::from)).find(|path| package.has(path))
}

pub(super) fn read(name: &str, bytes: &[u8]) -> Result<Document, Problem> {
    read_with_embedded(name, bytes, true)
}

fn read_with_embedded(name: &str, bytes: &[u8], is_outermost: bool) -> Result<Document, Problem> {
    let read = || {
        let mut package = Package::open(bytes)?;
        let main = main_part(&mut package).unwrap_or(USUAL_MAIN_PARTS[0].to_owned());
        let relations = package.relations(&main)?;
        let contents = contents(&mut package, &main, &relations)?;
        let embedded = embedded::read(&mut package, &relations, is_outermost)?;
        let mut document = match blocks::document(name, &contents) {
            Err(_) if !embedded.blocks.is_empty() => Document::new(name, Vec::new()),
            document => document.map_err(Failure::Refused)?,
        };
        document.blocks.extend(embedded.blocks);
        document.unread.extend(embedded.unread);
        Ok(document)
    };
    read().map_err(|failure| match failure {
        Failure::Damaged(cause) => {
            Problem::new(format!("cannot read this as a Word document: {cause}"), "save it again as .docx or PDF")
        }
        Failure::TooLarge(limit) => flow::too_large(&limit),
        Failure::Refused(problem) => problem,
    })
}

fn contents(package: &mut Package<'_>, main: &str, relations: &Relations) -> Result<Vec<Content>, Failure> {
    let path_of = |kind: &str| relations.paths(kind).next().map_or(format!("word/{kind}.xml"), String::from);
    let mut styles = Styles::default();
    if package.has(&path_of("styles")) {
        package.walk(&path_of("styles"), |node| styles.visit(&node))?;
    }
    let mut read = |path: &str, is_needed: bool| {
        let mut story = Story::new(&styles);
        if is_needed || package.has(path) {
            package.walk(path, |node| story.visit(&node))?;
        }
        Ok((story.body, story.margins))
    };
    let (body, margins) = read(main, true)?;
    let margin = |kind: &str| margins.shown(kind).into_iter().filter_map(|id| Some(relations.get(id)?.path.clone()));
    let mut stories: Vec<Body> = Vec::new();
    for path in margin("headerReference") {
        stories.push(read(&path, false)?.0);
    }
    stories.push(body);
    for path in ["footnotes", "endnotes", "comments"].map(path_of).into_iter().chain(margin("footerReference")) {
        stories.push(read(&path, false)?.0);
    }
    let parted = |body: Body| body.contents().into_iter().chain([Content::Paragraph(Vec::new())]);
    Ok(stories.into_iter().flat_map(parted).collect())
}
