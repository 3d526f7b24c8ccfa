//! A document as one sheet of a workbook. A figure is a number, with its unit in the cell's format.

use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, Image, Workbook, Worksheet, XlsxError,
};
use unicode_width::UnicodeWidthStr;

use super::{Document, Line, Paper, Part, Run, Table};
use crate::base::text::{printable, shortened};
use crate::render::plot::png;

/// The sheet is a grid of narrow columns, which each table merges to its own widths.
const COLUMNS: u16 = 40;
const COLUMN_PIXELS: u32 = 21;
const CHARACTERS_PER_COLUMN: f64 = 3.1;
const LINE_POINTS: f64 = 13.0;
const MOST_CHARS: usize = 16_000;

struct Sheet {
    sheet: Worksheet,
    row: u32,
}

fn plain() -> Format {
    Format::new().set_font_name("Arial").set_font_size(9).set_text_wrap().set_align(FormatAlign::VerticalCenter)
}

fn boxed() -> Format {
    plain().set_border(FormatBorder::Thin).set_border_color(0xC9D1DB)
}

fn heading() -> Format {
    boxed().set_bold().set_background_color(0xEDF2F7)
}

pub(super) fn of(document: &Document) -> Result<Vec<u8>, XlsxError> {
    let mut sheet = Sheet { sheet: Worksheet::new(), row: 0 };
    sheet
        .sheet
        .set_name("Exhibit")?
        .set_column_range_width_pixels(0, COLUMNS - 1, COLUMN_PIXELS)?
        .set_screen_gridlines(false);
    sheet.sheet.set_print_fit_to_pages(1, 0).set_paper_size(if document.paper == Some(Paper::A4) { 9 } else { 1 });
    sheet.sheet.set_footer(format!(
        "&L&8 {}&R&8Page &P of &N",
        shortened(&printable(&document.footer), 100).replace('&', "&&")
    ));
    if let Some(logo) = &document.logo {
        let (width, height) = logo.millimetres();
        sheet.picture(&logo.bytes, (width * 3.78, height * 3.78), "Logo")?;
    }
    let title =
        |size: u8| plain().set_bold().set_font_size(size).set_font_color(0x1F4E79).set_align(FormatAlign::Bottom);
    sheet.line(vec![(document.title.as_str().into(), 1.0, title(16))], 26.0)?;
    sheet.text(&document.subtitle.as_str().into())?;
    for part in &document.parts {
        match part {
            Part::Heading(level, text) => sheet.line(vec![(text.into(), 1.0, title(14 - 2 * level))], 28.0)?,
            Part::Paragraph(text) | Part::Formula(text) => sheet.text(text)?,
            Part::List(items) => items.iter().try_for_each(|item| sheet.text(&Line::from("• ").then(item.clone())))?,
            Part::Facts(facts) => {
                facts.iter().try_for_each(|(label, value)| {
                    sheet.line(vec![(label.into(), 0.25, heading()), (value.clone(), 0.75, boxed())], 0.0)
                })?;
                sheet.row += 1;
            }
            Part::Table(table) => sheet.table(table, 0.0)?,
            Part::Signatures => sheet.table(&Table::signatures(), 30.0)?,
            Part::Picture(plot) => {
                sheet.picture(&png::of(plot), (plot.width, plot.height), &plot.caption)?;
                sheet.text(&plot.caption.as_str().into())?;
            }
        }
    }
    let mut book = Workbook::new();
    // The time of writing would make every copy differ.
    book.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    book.push_worksheet(sheet.sheet);
    book.save_to_buffer()
}

/// A figure's number, and the format that shows it as it is written.
fn as_number(line: &Line) -> Option<(f64, String)> {
    let [Run::Text(text), ..] = &line.0[..] else { return None };
    let (digits, unit) = text.split_once(' ').unwrap_or((text, ""));
    let number = digits.parse().ok().filter(|_| !digits.contains(char::is_alphabetic) && !unit.contains('"'))?;
    let decimals = digits.split_once('.').map(|(_, fraction)| format!(".{}", "0".repeat(fraction.len())));
    Some((number, format!("0{}\"{}\"", decimals.unwrap_or_default(), &line.plain()[digits.len()..])))
}

impl Sheet {
    fn text(&mut self, text: &Line) -> Result<(), XlsxError> {
        self.line(vec![(text.clone(), 1.0, plain())], 0.0)
    }

    fn picture(&mut self, bytes: &[u8], (width, height): (f64, f64), about: &str) -> Result<(), XlsxError> {
        let image =
            Image::new_from_buffer(bytes)?.set_scale_to_size(width, height, true).set_alt_text(shortened(about, 200));
        self.sheet.set_row_height_pixels(self.row, height as u32 + 4)?.insert_image(self.row, 0, &image)?;
        self.row += 1;
        Ok(())
    }

    fn table(&mut self, table: &Table, least_height: f64) -> Result<(), XlsxError> {
        let aligned = |format: Format, label: &String| {
            if label.starts_with('>') { format.set_align(FormatAlign::Right) } else { format }
        };
        let columns: Vec<_> = table.headings.iter().zip(table.shares()).collect();
        self.line(
            columns
                .iter()
                .map(|&(label, share)| (label.trim_start_matches('>').into(), share, aligned(heading(), label)))
                .collect(),
            0.0,
        )?;
        for row in &table.rows {
            let cells =
                row.iter().zip(&columns).map(|(text, &(label, share))| (text.clone(), share, aligned(boxed(), label)));
            self.line(cells.collect(), least_height)?;
            for ((text, (label, _)), column) in
                row.iter().zip(&columns).zip(starts(columns.iter().map(|&(_, share)| share)))
            {
                if let Some((number, shown)) = as_number(text).filter(|_| label.starts_with('>')) {
                    let format =
                        boxed().set_align(FormatAlign::Right).set_num_format(shown).unset_text_wrap().set_shrink();
                    self.sheet.write_number_with_format(self.row - 1, column, number, &format)?;
                }
            }
        }
        self.row += 1;
        Ok(())
    }

    /// Cells with their shares of the width. A merged cell does not grow with its text, so the height is worked out.
    fn line(&mut self, cells: Vec<(Line, f64, Format)>, least_height: f64) -> Result<(), XlsxError> {
        let (starts, mut height) = (starts(cells.iter().map(|&(_, share, _)| share)), least_height);
        for ((text, _, format), span) in cells.iter().zip(starts.windows(2)) {
            let text = shortened(&printable(&text.plain()), MOST_CHARS);
            let lines = (text.width() as f64 / (CHARACTERS_PER_COLUMN * f64::from(span[1] - span[0]))).ceil().max(1.0);
            height = height.max(3.0 + LINE_POINTS * lines);
            self.sheet.merge_range(self.row, span[0], self.row, span[1] - 1, &text, format)?;
        }
        self.sheet.set_row_height(self.row, height.min(400.0))?;
        self.row += 1;
        Ok(())
    }
}

/// The first column of each cell, and then the end. Each cell has at least two columns.
fn starts(shares: impl ExactSizeIterator<Item = f64>) -> Vec<u16> {
    let spare = f64::from(COLUMNS.saturating_sub(2 * shares.len() as u16));
    let ends = shares.scan(0.0, |end, share| {
        *end += 2.0 + share * spare;
        Some(f64::round(*end) as u16)
    });
    [0].into_iter().chain(ends).collect()
}
