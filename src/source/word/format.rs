//! The properties of a run that change what its text means, set directly or by a style.

use std::collections::HashMap;

use crate::source::rich::Font;
use crate::source::symbols::SymbolFont;
use crate::source::workbook::{Failure, Node, Tag};

const MOST_STYLES: usize = 20_000;

/// Each is `None` where it is inherited.
#[derive(Clone, Copy, Default)]
pub(super) struct Format {
    is_struck: Option<bool>,
    is_struck_twice: Option<bool>,
    is_raised: Option<bool>,
    is_lowered: Option<bool>,
    is_moved: Option<bool>,
    is_hidden: Option<bool>,
    symbols: Option<Option<SymbolFont>>,
}

pub(super) fn is_on(tag: &Tag<'_>) -> bool {
    !tag.is("val", &["0", "false", "off"])
}

impl Format {
    pub fn set(&mut self, name: &str, tag: &Tag<'_>) {
        match name {
            "strike" => self.is_struck = Some(is_on(tag)),
            "dstrike" => self.is_struck_twice = Some(is_on(tag)),
            "vanish" => self.is_hidden = Some(is_on(tag)),
            "vertAlign" => {
                self.is_raised = Some(tag.is("val", &["superscript"]));
                self.is_lowered = Some(tag.is("val", &["subscript"]));
            }
            "position" => self.is_moved = Some(is_on(tag)),
            "rFonts" => self.symbols = tag.get("ascii").map(|name| SymbolFont::named(&name)),
            _ => {}
        }
    }

    pub fn over(self, base: Self) -> Self {
        Self {
            is_struck: self.is_struck.or(base.is_struck),
            is_struck_twice: self.is_struck_twice.or(base.is_struck_twice),
            is_raised: self.is_raised.or(base.is_raised),
            is_lowered: self.is_lowered.or(base.is_lowered),
            is_moved: self.is_moved.or(base.is_moved),
            is_hidden: self.is_hidden.or(base.is_hidden),
            symbols: self.symbols.or(base.symbols),
        }
    }

    pub fn font(self) -> Font {
        Font {
            is_struck: [self.is_struck, self.is_struck_twice, self.is_hidden].contains(&Some(true)),
            is_raised: self.is_raised == Some(true),
            is_shifted: [self.is_lowered, self.is_moved].contains(&Some(true)),
            symbols: None,
        }
    }

    pub fn symbols(self) -> Option<SymbolFont> {
        self.symbols.flatten()
    }
}

#[derive(Default)]
pub(super) struct Styles {
    /// Each one's own format, and the style that it is based on.
    by_id: HashMap<String, (Format, String)>,
    open: Option<(String, Format, String)>,
    is_in_change: bool,
}

impl Styles {
    pub fn visit(&mut self, node: &Node<'_>) -> Result<(), Failure> {
        match (node, &mut self.open) {
            (Node::Open("style", tag), _) => self.open = Some((tag.text("styleId"), Format::default(), String::new())),
            (Node::Open("rPrChange", _), _) => self.is_in_change = true,
            (Node::Close("rPrChange"), _) => self.is_in_change = false,
            (Node::Open("basedOn", tag), Some((_, _, base))) => *base = tag.text("val"),
            (Node::Open(name, tag), Some((_, format, _))) if !self.is_in_change => format.set(name, tag),
            (Node::Close("style"), open) => self.by_id.extend(open.take().map(|(id, own, base)| (id, (own, base)))),
            _ => {}
        }
        if self.by_id.len() > MOST_STYLES { Err(Failure::too_large(format!("{MOST_STYLES} styles"))) } else { Ok(()) }
    }

    pub fn format(&self, id: &str) -> Format {
        // Styles may be based on one another in a ring.
        let chain = std::iter::successors(self.by_id.get(id), |(_, base)| self.by_id.get(base)).take(16);
        chain.fold(Format::default(), |format, (base, _)| format.over(*base))
    }
}
