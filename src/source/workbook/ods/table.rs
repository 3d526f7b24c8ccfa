//! The rows and columns of one sheet. A repeat is only a count until a cell in it has text.

use std::ops::Range;

use super::cell::OpenCell;
use super::styles::Styles;
use super::text::Paragraphs;
use crate::source::rich::{self, Font};
use crate::source::workbook::book::Book;
use crate::source::workbook::limits::{Failure, MOST_COLUMNS};
use crate::source::workbook::package::{Node, Tag};
use crate::source::workbook::sheet::{Area, Sheet};
use crate::source::workbook::store::{Store, Style};

#[derive(Default)]
pub(super) struct Table {
    pub name: String,
    pub is_hidden: bool,
    pub sheet: Sheet,
    is_wanted: bool,
    /// Where the open row is repeated.
    rows: Range<u32>,
    column: u32,
    row_font: Option<Font>,
    column_fonts: Vec<Font>,
    cell: Option<OpenCell>,
    /// The open comment or drawing, and how many elements deep the reader is in it.
    note: Option<(Paragraphs, usize)>,
    plain: Style,
}

fn count(tag: &Tag<'_>, name: &str) -> u32 {
    tag.number::<u64>(name).map_or(1, |count| u32::try_from(count.max(1)).unwrap_or(u32::MAX))
}

fn is_hidden(tag: &Tag<'_>) -> bool {
    tag.is("visibility", &["collapse", "filter"])
}

impl Table {
    pub fn new(tag: &Tag<'_>, styles: &Styles, book: &Book) -> Self {
        let name = tag.text("name");
        Self { is_wanted: book.wants(&name), is_hidden: styles.hides(&tag.text("style-name")), name, ..Self::default() }
    }

    pub fn visit(&mut self, node: &Node<'_>, styles: &Styles, store: &mut Store) -> Result<(), Failure> {
        if !self.is_wanted {
            return Ok(());
        }
        if self.note.is_some() {
            return self.visit_note(node, styles, store);
        }
        let font = |tag: &Tag<'_>, name: &str| tag.get(name).map(|style| styles.font(&style, Font::default()));
        match (node, &mut self.cell) {
            (Node::Close("table-cell" | "covered-table-cell"), Some(cell)) => {
                let closed = cell.close(&self.plain, store)?;
                self.sheet.repeat(&cell.area, closed, store)?;
                self.cell = None;
            }
            // Anything in a cell that is not a paragraph is a comment or a drawing.
            (Node::Open(name, _), Some(cell)) if !cell.text.is_open() && !["p", "h"].contains(name) => {
                self.note = Some((Paragraphs::default(), 1));
            }
            (node, Some(cell)) => cell.text.visit(node, styles, cell.font)?,
            (Node::Open("shapes", _), None) => self.note = Some((Paragraphs::default(), 1)),
            (Node::Open("table-column", tag), None) => {
                let start = self.column_fonts.len() as u32;
                let end = start.saturating_add(count(tag, "number-columns-repeated")).min(MOST_COLUMNS);
                self.column_fonts.resize(end as usize, font(tag, "default-cell-style-name").unwrap_or_default());
                self.sheet.hide_columns(start..if is_hidden(tag) { end } else { start });
            }
            (Node::Open("table-row", tag), None) => {
                self.rows = self.rows.end..self.rows.end.saturating_add(count(tag, "number-rows-repeated"));
                (self.column, self.row_font) = (0, font(tag, "default-cell-style-name"));
                if is_hidden(tag) {
                    self.sheet.hide_rows(self.rows.clone());
                }
            }
            (Node::Open("table-cell" | "covered-table-cell", tag), None) => {
                let inherited = self.row_font.or(self.column_fonts.get(self.column as usize).copied());
                self.open_cell(tag, font(tag, "style-name").or(inherited).unwrap_or_default(), store)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn open_cell(&mut self, tag: &Tag<'_>, font: Font, store: &mut Store) -> Result<(), Failure> {
        let columns = self.column..self.column.saturating_add(count(tag, "number-columns-repeated"));
        let (height, width) = (count(tag, "number-rows-spanned"), count(tag, "number-columns-spanned"));
        // A blank merged cell may be repeated down the whole sheet.
        if (height, width) != (1, 1) && tag.get("value-type").is_some() {
            for row in self.rows.clone() {
                for column in columns.clone() {
                    self.sheet.merge(Area::new(row, column, height, width), store)?;
                }
            }
        } else if (height, width) != (1, 1) {
            self.sheet.merge(Area::new(self.rows.start, self.column, height, width), store)?;
        }
        self.column = columns.end;
        self.cell = Some(OpenCell::new(tag, Area { rows: self.rows.clone(), columns }, font));
        Ok(())
    }

    fn visit_note(&mut self, node: &Node<'_>, styles: &Styles, store: &mut Store) -> Result<(), Failure> {
        let Some((text, depth)) = &mut self.note else { return Ok(()) };
        text.visit(node, styles, Font::default())?;
        match node {
            Node::Open(..) => *depth += 1,
            Node::Close(_) => *depth -= 1,
            Node::Text(_) => {}
        }
        match self
            .note
            .take_if(|(_, depth)| *depth == 0)
            .map(|(text, _)| rich::flatten(&text.runs.all, Font::default()))
        {
            Some((note, false)) => self.sheet.note(self.rows.start, &note, store),
            _ => Ok(()),
        }
    }
}
