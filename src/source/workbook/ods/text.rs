//! The paragraphs of a cell, a comment or a text box.

use super::styles::Styles;
use crate::source::rich::Font;
use crate::source::workbook::limits::Failure;
use crate::source::workbook::package::Node;
use crate::source::workbook::runs::Runs;

#[derive(Default)]
pub(super) struct Paragraphs {
    pub runs: Runs,
    pub has_paragraph: bool,
    /// Of the open paragraph and the spans in it. None is the cell's own.
    fonts: Vec<Option<Font>>,
}

impl Paragraphs {
    pub fn is_open(&self) -> bool {
        !self.fonts.is_empty()
    }

    pub fn visit(&mut self, node: &Node<'_>, styles: &Styles, cell_font: Font) -> Result<(), Failure> {
        match (node, self.fonts.last().copied()) {
            (Node::Open("p" | "h", _), _) => {
                self.fonts.push(None);
                self.has_paragraph = true;
                if !self.runs.all.is_empty() {
                    self.runs.push("\n", None)?;
                }
            }
            (Node::Open("span", tag), Some(outer)) => {
                self.fonts.push(Some(styles.font(&tag.text("style-name"), outer.unwrap_or(cell_font))));
            }
            (Node::Close("p" | "h" | "span"), _) => self.fonts.truncate(self.fonts.len().saturating_sub(1)),
            (Node::Open("s" | "tab", _), Some(font)) => self.runs.push(" ", font)?,
            (Node::Open("line-break", _), Some(font)) => self.runs.push("\n", font)?,
            (Node::Text(text), Some(font)) => self.runs.push(text, font)?,
            _ => {}
        }
        Ok(())
    }
}
