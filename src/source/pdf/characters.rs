//! Which characters a glyph stands for.

use std::collections::HashMap;

use hayro_interpret::font::{Glyph, OutlineGlyph};
use hayro_interpret::hayro_cmap::BfString;
use unicode_normalization::UnicodeNormalization;

use crate::source::symbols::{self, SymbolFont};

/// What is known of the glyphs that needed a look at their font, by glyph and code.
#[derive(Default)]
pub(super) struct Characters(HashMap<(u128, u32), char>);

impl Characters {
    /// A glyph that `is_alone` in its run may be a symbol that poses as a letter.
    pub fn of(&mut self, glyph: &Glyph<'_>, is_alone: bool) -> BfString {
        let stated = match glyph.as_unicode() {
            // Word gives each letter of an equation twice.
            Some(BfString::String(text)) if text.starts_with(is_mathematical) => text.chars().next(),
            Some(BfString::String(text)) if text.chars().count() > 1 => return BfString::String(text),
            Some(BfString::String(text)) => text.chars().next(),
            Some(BfString::Char(c)) => Some(c),
            None => None,
        };
        let stated = stated.filter(|&c| c.is_whitespace() || !c.is_control() && c != char::REPLACEMENT_CHARACTER);
        let c = match (stated, glyph) {
            (Some(c), _) if !symbols::is_private(c) && (!is_alone || c > 'ÿ' || c.is_ascii_digit()) => c,
            (_, Glyph::Outline(glyph)) => {
                let key = (glyph.identifier().cache_key(), stated.map_or(glyph.char_code(), u32::from));
                *self.0.entry(key).or_insert_with(|| by_font(glyph, stated))
            }
            (_, Glyph::Type3(_)) => symbols::seen(stated.unwrap_or_else(|| by_code(glyph.char_code())), None),
        };
        match c {
            'ﬀ'..='ﬄ' => BfString::String(["ff", "fi", "fl", "ffi", "ffl"][c as usize - 'ﬀ' as usize].into()),
            // Some fonts draw both with one glyph, and a soft hyphen that is drawn may be a minus.
            '\u{ad}' => BfString::Char('-'),
            c if is_mathematical(c) => BfString::Char(c.nfkc().next().unwrap_or(c)),
            c => BfString::Char(c),
        }
    }
}

/// Unicode has the italic letters of equations as characters of their own.
fn is_mathematical(c: char) -> bool {
    matches!(c, '\u{1d400}'..='\u{1d7ff}' | 'ℎ')
}

fn by_font(glyph: &OutlineGlyph, stated: Option<char>) -> char {
    let Some(font) = glyph.font_data() else {
        return symbols::seen(stated.unwrap_or_else(|| by_code(glyph.char_code())), None);
    };
    let symbol_font = font.postscript_name.as_deref().and_then(SymbolFont::named);
    let c = stated.or_else(|| by_cmap((*font.data).as_ref(), glyph.glyph_id().to_u32()));
    match c {
        // Symbol has these signs, so they were mapped already.
        Some(c) if symbol_font == Some(SymbolFont::Symbol) && "-°±µ×÷·¬®©".contains(c) => c,
        // Subsets of text fonts are sometimes given a symbol font's table.
        Some(c) if stated.is_none() && symbol_font.is_none() && symbols::is_private(c) => char::from(c as u8),
        Some(c) => symbols::seen(c, symbol_font),
        None if glyph.outline().is_empty() => ' ',
        // A code that is the glyph's own number says nothing of its character.
        None if glyph.char_code() == glyph.glyph_id().to_u32() => char::REPLACEMENT_CHARACTER,
        None => symbols::seen(by_code(glyph.char_code()), symbol_font),
    }
}

fn by_code(code: u32) -> char {
    char::from_u32(code).filter(|c| *c <= 'ÿ' && !c.is_control()).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// Searches the font's own table, over the scripts and signs of a report.
fn by_cmap(font: &[u8], glyph: u32) -> Option<char> {
    let table = ttf_parser::RawFace::parse(font, 0).ok()?.table(ttf_parser::Tag::from_bytes(b"cmap"))?;
    let tables = ttf_parser::cmap::Table::parse(table)?.subtables.into_iter().take(8);
    tables.filter(|table| table.is_unicode() || table.platform_id == ttf_parser::PlatformId::Windows).find_map(
        |table| {
            let mut codes = (0x20..0x500).chain(0x2000..0x2800).chain(0xf020..0xf100);
            codes
                .find(|&code| table.glyph_index(code).is_some_and(|id| u32::from(id.0) == glyph))
                .and_then(char::from_u32)
        },
    )
}
