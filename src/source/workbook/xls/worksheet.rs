//! The records of one sheet.

use super::globals::Globals;
use super::record::{BOF, EOF, Record};
use crate::source::workbook::limits::{Budget, Failure};
use crate::source::workbook::sheet::{Area, Sheet};
use crate::source::workbook::store::{Cell, Store, Style};

const FORMULA: u16 = 0x0006;
const COL_INFO: u16 = 0x007d;
const MUL_RK: u16 = 0x00bd;
const R_STRING: u16 = 0x00d6;
const MERGE_CELLS: u16 = 0x00e5;
const LABEL_SST: u16 = 0x00fd;
const TEXT_OBJECT: u16 = 0x01b6;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const BOOL_ERR: u16 = 0x0205;
const STRING: u16 = 0x0207;
const ROW: u16 = 0x0208;
const RK: u16 = 0x027e;

struct Reader<'a> {
    globals: &'a Globals,
    store: &'a mut Store,
    sheet: Sheet,
    /// The row, column and style of a formula whose text is in a later record.
    awaited: Option<(u32, u32, &'a Style)>,
}

pub(super) fn read(
    mut stream: &[u8],
    globals: &Globals,
    store: &mut Store,
    budget: &mut Budget,
) -> Result<Sheet, Failure> {
    if Record::take(&mut stream)?.kind != BOF {
        return Err(Failure::damaged("its records are missing"));
    }
    let mut reader = Reader { globals, store, sheet: Sheet::default(), awaited: None };
    // A chart's records lie among those of its sheet, and hold copies of cells.
    let mut charts = 0;
    loop {
        let before = stream.len();
        let record = Record::take(&mut stream)?;
        budget.spend((before - stream.len()) as u64)?;
        match record.kind {
            BOF => charts += 1,
            EOF if charts > 0 => charts -= 1,
            EOF => return reader.end_formula().map(|()| reader.sheet),
            _ if charts > 0 => {}
            _ => reader.visit(record)?,
        }
    }
}

impl Reader<'_> {
    fn visit(&mut self, mut record: Record<'_>) -> Result<(), Failure> {
        match record.kind {
            FORMULA | LABEL | LABEL_SST | R_STRING | NUMBER | BOOL_ERR | RK => self.cell(&mut record)?,
            MUL_RK => {
                let (row, first) = (record.u16()?.into(), u32::from(record.u16()?));
                for column in first..first + record.left() as u32 / 6 {
                    let style = self.globals.style(record.u16()?);
                    let cell = self.store.number(packed_number(record.u32()?), style)?;
                    self.sheet.put(row, column, cell, self.store)?;
                }
            }
            STRING => {
                if let Some((row, column, style)) = self.awaited.take() {
                    let cell = self.store.runs(&self.globals.runs(&record.counted_string()?), style)?;
                    self.sheet.put(row, column, cell, self.store)?;
                }
            }
            ROW => {
                let row = u32::from(record.u16()?);
                record.skip(10)?;
                if record.u16()? & 0x20 != 0 {
                    self.sheet.hide_rows(row..row + 1);
                }
            }
            COL_INFO => {
                let (columns, width, _style) = (range(&mut record)?, record.u16()?, record.u16()?);
                if record.u8()? & 1 != 0 || width == 0 {
                    self.sheet.hide_columns(columns);
                }
            }
            MERGE_CELLS => {
                for _ in 0..record.u16()? {
                    self.sheet.merge(Area { rows: range(&mut record)?, columns: range(&mut record)? }, self.store)?;
                }
            }
            TEXT_OBJECT => {
                record.skip(10)?;
                let length = record.u16()?;
                if length > 0 {
                    record.next_part()?;
                    self.sheet.note(0, &record.string(length)?.text(), self.store)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn cell(&mut self, record: &mut Record<'_>) -> Result<(), Failure> {
        self.end_formula()?;
        let (row, column, style) = (record.u16()?.into(), record.u16()?.into(), self.globals.style(record.u16()?));
        let cell = match record.kind {
            NUMBER => self.store.number(f64::from_bits(record.u64()?), style)?,
            RK => self.store.number(packed_number(record.u32()?), style)?,
            LABEL_SST => self.store.shared(self.globals.strings.get(record.u32()? as usize), style)?,
            BOOL_ERR => match (record.u8()?, record.u8()?) {
                (value, 0) => self.store.boolean(value != 0, style.font)?,
                (code, _) => self.store.error(error_text(code), style.font)?,
            },
            FORMULA => match record.u64()?.to_le_bytes() {
                [3, .., 0xff, 0xff] | [0, 0, 0, 0, 0, 0, 0, 0] if !self.globals.is_calculated => {
                    self.store.never_calculated(style.font)?
                }
                [0, 0, 0, 0, 0, 0, 0, 0] if joins_text(record)? => self.store.never_calculated(style.font)?,
                [0, .., 0xff, 0xff] => {
                    self.awaited = Some((row, column, style));
                    Cell::default()
                }
                [1, _, value, .., 0xff, 0xff] => self.store.boolean(value != 0, style.font)?,
                [2, _, code, .., 0xff, 0xff] => self.store.error(error_text(code), style.font)?,
                [3, .., 0xff, 0xff] => Cell::default(),
                number => self.store.number(f64::from_le_bytes(number), style)?,
            },
            _ => {
                let mut string = record.counted_string()?;
                if record.kind == R_STRING {
                    let count = record.u16()?;
                    string.fonts = record.fonts(count)?;
                }
                self.store.runs(&self.globals.runs(&string), style)?
            }
        };
        self.sheet.put(row, column, cell, self.store)
    }

    /// Marks a formula whose text never came.
    fn end_formula(&mut self) -> Result<(), Failure> {
        let Some((row, column, style)) = self.awaited.take() else { return Ok(()) };
        let cell = self.store.never_calculated(style.font)?;
        self.sheet.put(row, column, cell, self.store)
    }
}

/// Whether a formula ends in `&`. LibreOffice may store 0 in place of the text that such a formula gives.
fn joins_text(formula: &mut Record<'_>) -> Result<bool, Failure> {
    const CONCATENATE: u8 = 0x08;
    formula.skip(6)?;
    let Some(last) = formula.u16()?.checked_sub(1) else { return Ok(false) };
    formula.skip(last.into())?;
    Ok(formula.u8()? == CONCATENATE)
}

/// A first and a last row or column.
fn range(record: &mut Record<'_>) -> Result<std::ops::Range<u32>, Failure> {
    Ok(record.u16()?.into()..u32::from(record.u16()?) + 1)
}

/// An integer or the high bits of a float, either of which may be in hundredths.
fn packed_number(bits: u32) -> f64 {
    let number = if bits & 2 == 0 { f64::from_bits(u64::from(bits & !3) << 32) } else { f64::from(bits as i32 >> 2) };
    if bits & 1 == 0 { number } else { number / 100.0 }
}

fn error_text(code: u8) -> &'static str {
    match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0f => "#VALUE!",
        0x17 => "#REF!",
        0x1d => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    }
}
