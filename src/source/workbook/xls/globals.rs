//! The records before the first sheet: the list of sheets, the styles and the shared strings.

use std::collections::HashMap;
use std::rc::Rc;

use super::record::{BOF, EOF, Record, RichString};
use crate::source::rich::{Font, Run};
use crate::source::workbook::format_code::built_in;
use crate::source::workbook::limits::Failure;
use crate::source::workbook::store::{ITEM_BYTES, Shared, Store, Style};

const BIFF8: u16 = 0x0600;
const FILE_PASS: u16 = 0x002f;
const FONT: u16 = 0x0031;
const BOUND_SHEET: u16 = 0x0085;
const XF: u16 = 0x00e0;
const SST: u16 = 0x00fc;
const RECALC_ID: u16 = 0x01c1;
const FORMAT: u16 = 0x041e;

pub(super) struct Tab {
    pub name: String,
    pub offset: usize,
    pub is_hidden: bool,
}

#[derive(Default)]
pub(super) struct Globals {
    pub tabs: Vec<Tab>,
    pub strings: Vec<Shared>,
    /// A spreadsheet names the engine that calculated its formulas, and a library does not.
    pub is_calculated: bool,
    fonts: Vec<Font>,
    styles: Vec<Style>,
    plain: Style,
}

impl Globals {
    pub fn read(mut stream: &[u8], store: &mut Store) -> Result<Self, Failure> {
        let mut first = Record::take(&mut stream)?;
        if first.kind != BOF || first.u16()? != BIFF8 {
            return Err(Failure::damaged("it is older than Excel 97"));
        }
        let (mut globals, mut formats) = (Self::default(), HashMap::new());
        loop {
            let mut record = Record::take(&mut stream)?;
            store.budget.spend(ITEM_BYTES)?;
            match record.kind {
                EOF => return Ok(globals),
                FILE_PASS => return Err(Failure::protected()),
                RECALC_ID => globals.is_calculated = true,
                FONT => {
                    let (_height, flags, _colour_and_weight) = (record.u16()?, record.u16()?, record.u32()?);
                    let (is_struck, shift) = (flags & 0x08 != 0, record.u16()?);
                    globals.fonts.push(Font {
                        is_struck,
                        is_raised: shift == 1,
                        is_shifted: shift == 2,
                        symbols: None,
                    });
                }
                FORMAT => {
                    formats.insert(record.u16()?, store.format(&record.counted_string()?.text())?);
                }
                XF => {
                    let (font, id) = (globals.font(record.u16()?), record.u16()?);
                    let format =
                        formats.get(&id).map(Rc::clone).map_or_else(|| store.format(built_in(id.into())), Ok)?;
                    globals.styles.push(Style { format, font });
                }
                BOUND_SHEET => {
                    let (offset, state, kind, length) = (record.u32()?, record.u8()?, record.u8()?, record.u8()?);
                    let name = record.string(length.into())?.text();
                    let is_worksheet = kind == 0;
                    globals.tabs.extend(is_worksheet.then_some(Tab {
                        name,
                        offset: offset as usize,
                        is_hidden: state & 3 != 0,
                    }));
                }
                SST => {
                    record.skip(8)?;
                    while !record.is_done() {
                        globals.strings.push(store.share(&globals.runs(&record.counted_string()?))?);
                    }
                }
                _ => {}
            }
        }
    }

    /// No font has the number 4.
    fn font(&self, number: u16) -> Font {
        self.fonts.get(usize::from(number - u16::from(number > 4))).copied().unwrap_or_default()
    }

    pub fn style(&self, number: u16) -> &Style {
        self.styles.get(usize::from(number)).unwrap_or(&self.plain)
    }

    pub fn runs(&self, string: &RichString) -> Vec<Run> {
        let (mut runs, mut start, mut font) = (Vec::new(), 0, None);
        let changes = string.fonts.iter().map(|&(at, font)| (usize::from(at), Some(self.font(font))));
        for (end, next_font) in changes.chain([(usize::MAX, None)]) {
            let end = end.clamp(start, string.units.len());
            runs.extend((end > start).then(|| Run { text: String::from_utf16_lossy(&string.units[start..end]), font }));
            (start, font) = (end, next_font);
        }
        runs
    }
}
