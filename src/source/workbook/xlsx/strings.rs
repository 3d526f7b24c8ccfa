//! Text in runs, as shared strings, cells and comments hold it.

use crate::source::rich::{Font, Run};
use crate::source::symbols::SymbolFont;
use crate::source::workbook::limits::Failure;
use crate::source::workbook::package::{Node, Package, Tag};
use crate::source::workbook::runs::Runs;
use crate::source::workbook::store::{Shared, Store};

#[derive(Default)]
pub(super) struct RichText {
    runs: Runs,
    font: Option<Font>,
    is_in_text: bool,
    /// Japanese text is stored with its pronunciation, which the cell does not show.
    is_phonetic: bool,
}

pub(super) fn read(package: &mut Package<'_>, path: &str, store: &mut Store) -> Result<Vec<Shared>, Failure> {
    let (mut strings, mut text) = (Vec::new(), RichText::default());
    package.walk(path, |node| {
        match node {
            Node::Open("si", _) => text.clear(),
            Node::Close("si") => strings.push(store.share(text.runs())?),
            node => text.visit(&node)?,
        }
        Ok(())
    })?;
    Ok(strings)
}

/// Takes in an element of a font.
pub(super) fn set_font(font: &mut Font, name: &str, tag: &Tag<'_>) {
    match name {
        "strike" => font.is_struck = !tag.is("val", &["0", "false"]),
        "vertAlign" => {
            (font.is_raised, font.is_shifted) = (tag.is("val", &["superscript"]), tag.is("val", &["subscript"]))
        }
        "name" | "rFont" => font.symbols = SymbolFont::named(&tag.text("val")),
        _ => {}
    }
}

impl RichText {
    pub fn visit(&mut self, node: &Node<'_>) -> Result<(), Failure> {
        match node {
            Node::Open("t", _) => self.is_in_text = !self.is_phonetic,
            Node::Close("t") => self.is_in_text = false,
            Node::Open("rPh", _) => self.is_phonetic = true,
            Node::Close("rPh") => self.is_phonetic = false,
            Node::Close("r") => self.font = None,
            // A drawing gives the font in attributes.
            Node::Open("rPr", tag) => {
                let (shift, is_struck) =
                    (tag.number("baseline").unwrap_or(0), tag.is("strike", &["sngStrike", "dblStrike"]));
                self.font = Some(Font { is_struck, is_raised: shift > 0, is_shifted: shift < 0, symbols: None });
            }
            Node::Open("br", _) | Node::Close("p") => self.runs.push("\n", None)?,
            Node::Open(name, tag) => self.font.iter_mut().for_each(|font| set_font(font, name, tag)),
            Node::Text(text) if self.is_in_text => self.runs.push(text, self.font)?,
            _ => {}
        }
        Ok(())
    }

    pub fn clear(&mut self) {
        self.runs.clear();
        self.font = None;
    }

    pub fn runs(&mut self) -> &[Run] {
        self.runs.all.iter_mut().filter(|run| run.text.contains("_x")).for_each(|run| run.text = unescaped(&run.text));
        &self.runs.all
    }
}

/// A character that XML cannot hold is written like `_x000D_`.
fn unescaped(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some((before, after)) = text.split_once("_x") {
        let code = after.get(..5).and_then(|code| u32::from_str_radix(code.strip_suffix('_')?, 16).ok());
        plain.push_str(before);
        match code.and_then(char::from_u32) {
            Some(c) => {
                plain.push(c);
                text = &after[5..];
            }
            None => {
                plain.push_str("_x");
                text = after;
            }
        }
    }
    (plain + text).replace("\r\n", "\n")
}
