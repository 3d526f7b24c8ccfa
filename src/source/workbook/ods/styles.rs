//! The styles that strike text out, raise it, or hide a sheet.

use std::collections::HashMap;

use crate::source::rich::Font;
use crate::source::workbook::limits::Failure;
use crate::source::workbook::package::Node;
use crate::source::workbook::store::{ITEM_BYTES, Store};

/// The most styles that one inherits from, which also ends a circle.
const MOST_ANCESTORS: usize = 8;

#[derive(Default)]
struct Style {
    parent: String,
    is_struck: Option<bool>,
    is_raised: Option<bool>,
    is_lowered: Option<bool>,
    is_hidden: bool,
}

#[derive(Default)]
pub(super) struct Styles {
    by_name: HashMap<String, Style>,
    open: Option<(String, Style)>,
}

impl Styles {
    pub fn visit(&mut self, node: &Node<'_>, store: &mut Store) -> Result<(), Failure> {
        match (node, &mut self.open) {
            (Node::Open("style", tag), _) => {
                let (name, parent) = (tag.text("name"), tag.text("parent-style-name"));
                store.budget.spend(2 * ITEM_BYTES + (name.len() + parent.len()) as u64)?;
                self.open = Some((name, Style { parent, ..Style::default() }));
            }
            (Node::Open("text-properties", tag), Some((_, style))) => {
                // LibreOffice may give only one of the two.
                let lines = ["text-line-through-style", "text-line-through-type"].map(|name| tag.get(name));
                style.is_struck = lines.into_iter().flatten().map(|line| line != "none").min();
                style.is_lowered = tag.get("text-position").map(|it| it.starts_with("sub") || it.starts_with('-'));
                style.is_raised = tag.get("text-position").map(|position| {
                    let shift = position.split('%').next().and_then(|shift| shift.parse::<f64>().ok());
                    position.starts_with("super") || shift.is_some_and(|shift| shift > 0.0)
                });
            }
            (Node::Open("table-properties", tag), Some((_, style))) => style.is_hidden = tag.is("display", &["false"]),
            (Node::Close("style"), _) => self.by_name.extend(self.open.take()),
            _ => {}
        }
        Ok(())
    }

    /// A style's font, where the text around it is in `outer`.
    pub fn font(&self, name: &str, outer: Font) -> Font {
        let line = || std::iter::successors(self.by_name.get(name), |style| self.by_name.get(&style.parent));
        Font {
            is_struck: line().take(MOST_ANCESTORS).find_map(|style| style.is_struck).unwrap_or(outer.is_struck),
            is_raised: line().take(MOST_ANCESTORS).find_map(|style| style.is_raised).unwrap_or(outer.is_raised),
            is_shifted: line().take(MOST_ANCESTORS).find_map(|style| style.is_lowered).unwrap_or(outer.is_shifted),
            symbols: None,
        }
    }

    pub fn hides(&self, name: &str) -> bool {
        self.by_name.get(name).is_some_and(|style| style.is_hidden)
    }
}
