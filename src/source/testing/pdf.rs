//! Lays out a small report on the pages of a PDF.

use std::ops::Range;

use super::pdf_file::{pdf_file, shown, stream, width};
use super::piece::{Cell, Piece, cells};

const MARGIN: f32 = 56.0;
const SIZE: f32 = 10.0;
/// In sizes of the font.
const PITCH: f32 = 1.2;
const PADDING: f32 = 0.6;
const MOST_CELL_WIDTH: f32 = 24.0;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) enum Rules {
    #[default]
    Grid,
    Horizontal,
    None,
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct PdfStyle {
    pub rules: Rules,
    /// The headings are shaded as Word does it, with a box for the cell and one for each line.
    pub is_shaded: bool,
    /// The pages are landscape, by `/Rotate`.
    pub is_rotated: bool,
}

struct Writer {
    style: PdfStyle,
    width: f32,
    height: f32,
    pages: Vec<String>,
    /// From the top of the page.
    y: f32,
}

pub(crate) fn pdf(pieces: &[Piece], style: PdfStyle) -> Vec<u8> {
    let (width, height) = if style.is_rotated { (842.0, 595.0) } else { (595.0, 842.0) };
    let mut writer = Writer { style, width, height, pages: vec![String::new()], y: MARGIN };
    for piece in pieces {
        match piece {
            Piece::Text(text) => writer.paragraph(text),
            Piece::Table(rows) => writer.table(&cells(rows)),
            Piece::PageBreak => writer.new_page(),
        }
    }
    let (turn, keys) = if style.is_rotated { ("0 1 -1 0 595 0 cm\n", "/Rotate 90") } else { ("", "") };
    let contents: Vec<_> = writer.pages.iter().map(|page| stream("", format!("{turn}{page}").as_bytes())).collect();
    pdf_file(&contents, keys, "", &[])
}

fn wrapped(text: &str, room: f32) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for line in text.split('\n') {
        lines.push(String::new());
        for word in line.split_whitespace() {
            let last = lines.last_mut().unwrap();
            let longer = if last.is_empty() { word.to_owned() } else { format!("{last} {word}") };
            if last.is_empty() || width(&longer) <= room + 0.01 { *last = longer } else { lines.push(word.to_owned()) }
        }
    }
    lines
}

/// The edges of the columns, in sizes of the font. Headings wrap to the width of what is under them.
fn edges(cells: &[Cell<'_>], headings: usize) -> Vec<f32> {
    let mut widths = vec![2.0; cells.iter().map(|cell| cell.columns.end).max().unwrap_or(0)];
    let mut cells: Vec<&Cell<'_>> = cells.iter().collect();
    cells.sort_by_key(|cell| cell.columns.len());
    for cell in cells {
        let room = if cell.rows.start < headings { 0.0 } else { MOST_CELL_WIDTH };
        let need = wrapped(cell.text, room).iter().map(|line| width(line)).fold(0.0, f32::max) + 2.0 * PADDING;
        let own = &mut widths[cell.columns.clone()];
        let lack = (need - own.iter().sum::<f32>()).max(0.0) / own.len() as f32;
        own.iter_mut().for_each(|width| *width += lack);
    }
    (0..=widths.len()).map(|end| widths[..end].iter().sum()).collect()
}

impl Writer {
    fn new_page(&mut self) {
        self.pages.push(String::new());
        self.y = MARGIN;
    }

    fn draw(&mut self, operators: &str) {
        self.pages.last_mut().unwrap().push_str(operators);
    }

    fn fill(&mut self, grey: f32, x: Range<f32>, y: Range<f32>) {
        let (bottom, width, height) = (self.height - y.end, x.end - x.start, y.end - y.start);
        self.draw(&format!("{grey} g {} {bottom} {width} {height} re f 0 g\n", x.start));
    }

    fn paragraph(&mut self, text: &str) {
        for line in wrapped(text, (self.width - 2.0 * MARGIN) / SIZE) {
            if self.y + PITCH * SIZE > self.height - MARGIN {
                self.new_page();
            }
            self.y += PITCH * SIZE;
            self.draw(&shown(MARGIN, self.height - self.y + 0.3 * SIZE, SIZE, &line));
        }
        self.y += 0.4 * SIZE;
    }

    fn table(&mut self, cells: &[Cell<'_>]) {
        let count = cells.iter().map(|cell| cell.rows.end).max().unwrap_or(0);
        let first = cells.iter().filter(|cell| cell.rows.start == 0);
        // Labels beside their values have no headings.
        let has_headings = first.clone().map(|cell| cell.columns.end).max() > Some(2);
        let headings = first.map(|cell| cell.rows.end).max().filter(|_| has_headings).unwrap_or(0);
        let edges = edges(cells, headings);
        let size = (0.9 * SIZE).min((self.width - 2.0 * MARGIN) / edges[edges.len() - 1]);
        let lines =
            |cell: &Cell<'_>| wrapped(cell.text, edges[cell.columns.end] - edges[cell.columns.start] - 2.0 * PADDING);
        let mut heights = vec![0.0; count];
        for (row, cell) in
            (0..count).flat_map(|row| cells.iter().filter(move |it| it.rows.end == row + 1).map(move |it| (row, it)))
        {
            let above: f32 = heights[cell.rows.start..row].iter().sum();
            heights[row] = f32::max(heights[row], size * (PITCH * lines(cell).len() as f32 + PADDING) - above);
        }
        heights.iter_mut().for_each(|height| *height = height.max(size * (PITCH + PADDING)));
        self.y += SIZE;
        let mut start = 0;
        while start < count {
            let y = |row: usize| self.y + heights[start..row].iter().sum::<f32>();
            let end = (start..count).find(|&row| y(row + 1) > self.height - MARGIN).unwrap_or(count).max(start + 1);
            // Headings stay with their first row.
            if start == 0 && end < count.min(headings + 2) && self.y > MARGIN {
                self.new_page();
                continue;
            }
            let ys: Vec<f32> = (start..=end).map(y).collect();
            for cell in cells.iter().filter(|cell| cell.rows.start < end && cell.rows.end > start) {
                let x = MARGIN + size * edges[cell.columns.start]..MARGIN + size * edges[cell.columns.end];
                let y = ys[cell.rows.start.max(start) - start]..ys[cell.rows.end.min(end) - start];
                let lines = if cell.rows.start < start { Vec::new() } else { lines(cell) };
                self.cell(&lines, x, y, size, cell.rows.start < headings);
            }
            (self.y, start) = (ys[ys.len() - 1] + 1.5 * SIZE, end);
            if start < count {
                self.new_page();
            }
        }
    }

    fn cell(&mut self, lines: &[String], x: Range<f32>, y: Range<f32>, size: f32, is_heading: bool) {
        let (rules, is_shaded) = (self.style.rules, is_heading && self.style.is_shaded);
        if is_shaded {
            self.fill(0.85, x.start + 0.25..x.end - 0.25, y.start + 0.25..y.end - 0.25);
        }
        // With no rules, only its place at the top shows which rows a merged cell covers.
        let spare = y.end - y.start - size * PITCH * lines.len() as f32;
        let top = y.start + if self.style.rules == Rules::None { size * PADDING / 2.0 } else { spare / 2.0 };
        for (at, line) in lines.iter().enumerate() {
            let top = top + size * PITCH * at as f32;
            if is_shaded {
                self.fill(0.85, x.start + size * PADDING..x.end - size * PADDING, top..top + size * PITCH);
            }
            let left = (x.start + x.end - size * width(line)) / 2.0;
            self.draw(&shown(left, self.height - top - 0.9 * size, size, line));
        }
        for edge in [y.start, y.end].into_iter().filter(|_| rules != Rules::None) {
            self.fill(0.0, x.clone(), edge - 0.24..edge + 0.24);
        }
        for edge in [x.start, x.end].into_iter().filter(|_| rules == Rules::Grid) {
            self.fill(0.0, edge - 0.24..edge + 0.24, y.clone());
        }
    }
}
