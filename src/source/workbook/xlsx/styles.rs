//! The number format and the font of each cell style.

use std::collections::HashMap;
use std::rc::Rc;

use super::strings::set_font;
use crate::source::rich::Font;
use crate::source::workbook::format_code::built_in;
use crate::source::workbook::limits::Failure;
use crate::source::workbook::package::{Node, Package};
use crate::source::workbook::store::{ITEM_BYTES, Store, Style};

pub(super) fn read(package: &mut Package<'_>, path: &str, store: &mut Store) -> Result<Vec<Style>, Failure> {
    let (mut formats, mut fonts, mut styles) = (HashMap::new(), Vec::<Font>::new(), Vec::new());
    // The same elements also stand in the lists for named styles and conditional formats.
    let mut list = String::new();
    package.walk(path, |node| {
        match (list.as_str(), node) {
            ("", Node::Open(name @ ("numFmts" | "fonts" | "cellXfs"), _)) => list = name.to_owned(),
            (open, Node::Close(name)) if open == name => list.clear(),
            ("numFmts", Node::Open("numFmt", tag)) => {
                formats.insert(tag.number("numFmtId").unwrap_or(u32::MAX), store.format(&tag.text("formatCode"))?);
            }
            ("fonts", Node::Open("font", _)) => {
                store.budget.spend(ITEM_BYTES)?;
                fonts.push(Font::default());
            }
            ("fonts", Node::Open(name, tag)) => {
                fonts.last_mut().into_iter().for_each(|font| set_font(font, name, &tag))
            }
            ("cellXfs", Node::Open("xf", tag)) => {
                store.budget.spend(ITEM_BYTES)?;
                let id = tag.number("numFmtId").unwrap_or(0);
                let format =
                    formats.get(&id).map_or_else(|| store.format(built_in(id)), |format| Ok(Rc::clone(format)))?;
                let font = fonts.get(tag.number("fontId").unwrap_or(0)).copied().unwrap_or_default();
                styles.push(Style { format, font });
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(styles)
}
