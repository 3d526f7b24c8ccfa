//! Columns and notes as a file, in a random layout and format.

use rust_xlsxwriter::{Format, Workbook};
use unicode_width::UnicodeWidthStr;

use super::columns::{Column, Dressed};
use super::known::Dice;

type Grid = Vec<Vec<String>>;

pub(super) struct File {
    pub name: &'static str,
    pub bytes: Vec<u8>,
    /// For the message of a test that fails.
    pub shown: String,
}

pub(super) fn file(dressed: &Dressed, dice: &mut Dice) -> File {
    let (format, count) = (dice.below(6), dressed.columns[0].cells.len());
    let is_split = dressed.columns.iter().any(|column| column.is_continuation);
    let merges_in = if format == 5 { 2 } else { 16 };
    let mut grids = match dice.below(6) {
        0 if count > 1 => {
            vec![grid(&dressed.columns, 0..1, merges_in, dice), grid(&dressed.columns, 1..count, merges_in, dice)]
        }
        1 if !is_split && format != 4 => vec![turned(&dressed.columns, dice)],
        _ => vec![grid(&dressed.columns, 0..count, merges_in, dice)],
    };
    if format == 1 {
        let is_figure =
            |cell: &&mut String| cell.starts_with(|c: char| c.is_ascii_digit() || c == '-') && !cell.contains("HT");
        grids.iter_mut().flatten().flatten().filter(is_figure).for_each(|cell| *cell = cell.replace('.', ","));
    }
    let table = |grid: &Grid| match format {
        0 | 5 => delimited(grid, ","),
        1 => delimited(grid, ";"),
        2 => delimited(grid, "\t"),
        3 => markdown(grid),
        _ => aligned(grid),
    };
    let parts = dressed.caption.iter().cloned().chain(grids.iter().map(table)).chain(dressed.note.clone());
    let shown = parts.collect::<Vec<_>>().join("\n\n");
    let bytes = if format == 5 { workbook(dressed, &grids) } else { shown.clone().into_bytes() };
    File { name: ["a.csv", "a.csv", "a.tsv", "a.md", "a.txt", "a.xlsx"][format], bytes, shown }
}

fn with_unit(text: &str, unit: &str, is_heading: bool) -> String {
    match unit {
        "" => text.to_owned(),
        _ if is_heading => format!("{text} ({unit})"),
        _ => format!("{text} {unit}"),
    }
}

/// The units are in the headings, in a row of their own, or in the cells.
fn grid(columns: &[Column], rows: std::ops::Range<usize>, merges_in: usize, dice: &mut Dice) -> Grid {
    let mut groups: Vec<_> = columns.chunk_by(|_, next| next.is_continuation).collect();
    dice.shuffle(&mut groups[1..]);
    let columns = groups.concat();
    let style = dice.below(if columns.iter().any(|column| column.is_continuation) { 2 } else { 3 });
    let line = |cell: &dyn Fn(&Column) -> String| columns.iter().map(cell).collect::<Vec<_>>();
    let mut grid = vec![line(&|it| with_unit(&it.heading, if style == 0 { it.unit } else { "" }, true))];
    grid.extend((style == 1).then(|| line(&|it| with_unit("", it.unit, true).trim().to_owned())));
    // A cell that was merged with the one above it is blank.
    let merges = dice.one_in(merges_in);
    let is_merged = |it: &Column, row: usize| {
        merges && row > rows.start && it.cells[row] == it.cells[row - 1] && ["dBi", "mm", "cm", "dB"].contains(&it.unit)
    };
    let cell = |it: &Column, row: usize| with_unit(&it.cells[row], if style == 2 { it.unit } else { "" }, false);
    grid.extend(rows.clone().map(|row| line(&|it| if is_merged(it, row) { String::new() } else { cell(it, row) })));
    grid
}

fn turned(columns: &[Column], dice: &mut Dice) -> Grid {
    let in_cells = dice.one_in(2);
    let line = |it: &Column| {
        let (of_heading, of_cells) = if in_cells { ("", it.unit) } else { (it.unit, "") };
        let cells = it.cells.iter().map(|cell| with_unit(cell, of_cells, false));
        [with_unit(&it.heading, of_heading, true)].into_iter().chain(cells).collect()
    };
    columns.iter().map(line).collect()
}

fn delimited(grid: &Grid, separator: &str) -> String {
    let cell = |text: &String| if text.contains(separator) { format!("\"{text}\"") } else { text.clone() };
    grid.iter().map(|row| row.iter().map(cell).collect::<Vec<_>>().join(separator)).collect::<Vec<_>>().join("\n")
}

/// The last row is bold.
fn markdown(grid: &Grid) -> String {
    let line = |(at, row): (usize, &Vec<String>)| {
        let cell =
            |text: &String| if at + 1 == grid.len() && !text.is_empty() { format!("**{text}**") } else { text.clone() };
        let rule = if at == 0 { format!("\n|{}", "---|".repeat(row.len())) } else { String::new() };
        format!("| {} |{rule}", row.iter().map(cell).collect::<Vec<_>>().join(" | "))
    };
    grid.iter().enumerate().map(line).collect::<Vec<_>>().join("\n")
}

fn aligned(grid: &Grid) -> String {
    let width = |at: usize| grid.iter().map(|row| row[at].width()).max().unwrap_or(0) + 3;
    let cell = |(at, text): (usize, &String)| format!("{text}{}", " ".repeat(width(at) - text.width()));
    grid.iter().map(|row| row.iter().enumerate().map(cell).collect::<String>()).collect::<Vec<_>>().join("\n")
}

/// Each table has a sheet, and blank cells under a figure are merged with it.
fn workbook(dressed: &Dressed, grids: &[Grid]) -> Vec<u8> {
    let mut book = Workbook::new();
    for grid in grids {
        let sheet = book.add_worksheet();
        for (line, text) in [(0, &dressed.caption), (grid.len() as u32 + 3, &dressed.note)] {
            sheet.write(line, 0, text.as_deref().unwrap_or_default()).unwrap();
        }
        for (at, row) in grid.iter().enumerate() {
            for (column, text) in row.iter().enumerate().filter(|(_, text)| !text.is_empty()) {
                let (line, place) = (at as u32 + 2, column as u16);
                let blanks = grid[at + 1..].iter().take_while(|row| row[column].is_empty()).count() as u32;
                if blanks > 0 {
                    sheet.merge_range(line, place, line + blanks, place, "", &Format::new()).unwrap();
                }
                match text.parse::<f64>() {
                    Ok(number) => sheet.write(line, place, number).unwrap(),
                    Err(_) => sheet.write(line, place, text).unwrap(),
                };
            }
        }
    }
    book.save_to_buffer().unwrap()
}
