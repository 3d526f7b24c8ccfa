//! The sheets of an xlsx, xls or ods workbook, as rows of text.

use std::collections::{BTreeMap, HashSet};
use std::io::Cursor;

use calamine::{Data, Dimensions, Reader, SheetType, SheetVisible, Sheets, Xlsx};

use super::Row;
use crate::base::error::Problem;
use crate::base::number;

pub(super) const MOST_BYTES: u64 = 64 << 20;
const MOST_UNPACKED_BYTES: u64 = 512 << 20;
const MOST_COLUMNS: u32 = 256;
const MOST_MERGED_CELLS: u64 = 1 << 20;

type Bytes<'a> = Cursor<&'a [u8]>;

pub(super) struct Workbook<'a>(Sheets<Bytes<'a>>);

#[derive(Default)]
struct Grid {
    rows: BTreeMap<u32, Vec<String>>,
    bytes: u64,
}

pub(super) fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(b"PK\x03\x04") || start.starts_with(b"\xd0\xcf\x11\xe0")
}

fn damaged(error: impl std::fmt::Display) -> Problem {
    Problem::new(format!("cannot read this as a workbook: {error}"), "save it again as xlsx or CSV, with no password")
}

fn too_large() -> Problem {
    let limits = format!(
        "{} MiB unpacked, {MOST_COLUMNS} columns or {MOST_MERGED_CELLS} merged cells",
        MOST_UNPACKED_BYTES >> 20
    );
    Problem::new(format!("the workbook has more than {limits}"), "save the table alone, as CSV")
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Problem> {
        let unpacked = zip::ZipArchive::new(Cursor::new(bytes)).ok().and_then(|archive| archive.decompressed_size());
        if unpacked.is_some_and(|size| size > MOST_UNPACKED_BYTES.into()) {
            return Err(too_large());
        }
        calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map(Self).map_err(damaged)
    }

    /// Each sheet's name, and whether it is visible.
    pub fn sheets(&self) -> Vec<(String, bool)> {
        let sheets = self.0.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        sheets.map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible)).collect()
    }

    /// Only of xlsx does the library tell that 0.5 is shown as 50 %.
    pub fn hides_percent_signs(&self) -> bool {
        !matches!(self.0, Sheets::Xlsx(_))
    }

    /// A merged cell's text is in each of its cells.
    pub fn rows(&mut self, sheet: &str) -> Result<Vec<Row>, Problem> {
        let mut grid = Grid::default();
        let merged = match &mut self.0 {
            Sheets::Xlsx(book) => {
                grid.read_xlsx(book, sheet)?;
                book.merge_cells_by_sheet_name(sheet).map_err(damaged)?
            }
            book => {
                let range = book.worksheet_range(sheet).map_err(damaged)?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, value) in range.used_cells() {
                    grid.put((top + row as u32, left + column as u32), text(value, false))?;
                }
                if let Sheets::Xls(book) = book {
                    book.merge_cells_by_sheet_name(sheet).map_err(damaged)?
                } else {
                    Vec::new()
                }
            }
        };
        grid.spread(&merged)?;
        Ok(grid.rows.into_iter().map(|(row, cells)| Row { line: u64::from(row) + 1, cells: cells.into() }).collect())
    }
}

impl Grid {
    fn read_xlsx(&mut self, book: &mut Xlsx<Bytes<'_>>, sheet: &str) -> Result<(), Problem> {
        let mut cells = book.worksheet_cells_reader(sheet).map_err(damaged)?;
        // A % in quotes or after a backslash is only a label.
        let scales = |code: &str| code.split('"').step_by(2).any(|part| part.replace("\\%", "").contains('%'));
        let formats =
            cells.styles().iter().map(|style| style.number_format.as_ref().map_or("", |format| &format.format_code));
        let signs: Vec<_> = formats.map(|code| (scales(code), code.contains('±') || code.contains("+/-"))).collect();
        let mut valueless = HashSet::new();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let (value, (is_percent, is_tolerance)): (Data, _) =
                (cell.get_value().clone().into(), signs.get(style).copied().unwrap_or_default());
            valueless.extend((value == Data::Empty).then_some(cell.get_position()));
            let sign = if is_tolerance && matches!(value, Data::Float(_) | Data::Int(_)) { "±" } else { "" };
            self.put(cell.get_position(), sign.to_owned() + &text(&value, is_percent))?;
        }
        drop(cells);
        // A program that writes formulas may leave their values for the spreadsheet to work out.
        let mut formulas = book.worksheet_cells_reader(sheet).map_err(damaged)?;
        while let Some(cell) = if valueless.is_empty() { None } else { formulas.next_formula().map_err(damaged)? } {
            if valueless.remove(&cell.get_position()) && !cell.get_value().is_empty() {
                self.put(cell.get_position(), "a formula that was never calculated".to_owned())?;
            }
        }
        Ok(())
    }

    fn put(&mut self, (row, column): (u32, u32), text: String) -> Result<(), Problem> {
        if text.is_empty() {
            return Ok(());
        }
        if column >= MOST_COLUMNS || self.bytes > MOST_UNPACKED_BYTES {
            return Err(too_large());
        }
        let (cells, column) = (self.rows.entry(row).or_default(), column as usize);
        self.bytes += (text.len() + size_of::<String>() * (column + 1).saturating_sub(cells.len())) as u64;
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = text;
        Ok(())
    }

    fn spread(&mut self, merged: &[Dimensions]) -> Result<(), Problem> {
        let mut count = 0;
        for &Dimensions { start, end } in merged {
            let Some(text) = self.rows.get(&start.0).and_then(|cells| cells.get(start.1 as usize)).cloned() else {
                continue;
            };
            for row in start.0..=end.0 {
                for column in start.1..=end.1.min(MOST_COLUMNS - 1) {
                    count += 1;
                    if count > MOST_MERGED_CELLS {
                        return Err(too_large());
                    }
                    self.put((row, column), text.clone())?;
                }
            }
        }
        Ok(())
    }
}

fn text(value: &Data, is_percent: bool) -> String {
    match value {
        Data::Float(share) if is_percent => format!("{}%", number::brief(share * 100.0, 13)),
        Data::Int(share) if is_percent => format!("{share}00%"),
        Data::Float(number) => number.to_string(),
        // Such as 1/8 that a spreadsheet took for the eighth of January. Its serial number must not be read.
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => "a date".to_owned(),
        other => other.to_string(),
    }
}
