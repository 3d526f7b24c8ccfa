//! The cells of one sheet.

use super::reference;
use super::strings::RichText;
use crate::source::rich::Run;
use crate::source::workbook::limits::Failure;
use crate::source::workbook::package::{Node, Package, Tag};
use crate::source::workbook::sheet::Sheet;
use crate::source::workbook::store::{Cell, Shared, Store, Style};

/// What the workbook says for all its sheets.
#[derive(Default)]
pub(super) struct Context {
    pub styles: Vec<Style>,
    pub strings: Vec<Shared>,
    /// A library that does not calculate stores 0 for each formula, and asks the spreadsheet to calculate on loading.
    pub has_placeholders: bool,
    plain: Style,
}

/// The cell whose element is open.
#[derive(Default)]
struct OpenCell {
    kind: String,
    style: usize,
    value: String,
    has_value: bool,
    has_formula: bool,
    text: RichText,
}

pub(super) fn read(
    package: &mut Package<'_>,
    path: &str,
    context: &Context,
    store: &mut Store,
) -> Result<Sheet, Failure> {
    let (mut sheet, mut cell) = (Sheet::default(), OpenCell::default());
    let (mut row, mut column, mut is_in_cell, mut is_in_value) = (0u32, 0u32, false, false);
    let mut margin = None::<String>;
    let is_margin = |name: &str| name != "headerFooter" && (name.ends_with("Header") || name.ends_with("Footer"));
    let is_hidden = |tag: &Tag<'_>, size: &str| tag.is_true("hidden") || tag.number(size) == Some(0.0);
    package.walk(path, |node| {
        match node {
            Node::Open("c", tag) => {
                (row, column) = tag.get("r").map_or(Ok((row, column)), |place| reference::cell(&place))?;
                cell.open(&tag);
                is_in_cell = true;
            }
            Node::Close("c") => {
                sheet.put(row, column, cell.close(context, store)?, store)?;
                (column, is_in_cell) = (column.saturating_add(1), false);
            }
            Node::Open("v", _) if is_in_cell => (cell.has_value, is_in_value) = (true, true),
            Node::Close("v") => is_in_value = false,
            Node::Text(text) if is_in_value => {
                store.budget.spend(text.len() as u64)?;
                cell.value.push_str(text);
            }
            Node::Open("f", _) => cell.has_formula = true,
            node if is_in_cell => cell.text.visit(&node)?,
            Node::Open("row", tag) => {
                (row, column) = (tag.number::<u32>("r").map_or(row, |line| line.saturating_sub(1)), 0);
                if is_hidden(&tag, "ht") {
                    sheet.hide_rows(row..row.saturating_add(1));
                }
            }
            Node::Close("row") => row = row.saturating_add(1),
            Node::Open("col", tag) if is_hidden(&tag, "width") => {
                sheet.hide_columns(tag.number("min").unwrap_or(1u32).saturating_sub(1)..tag.number("max").unwrap_or(0));
            }
            Node::Open(name, _) if is_margin(name) => margin = Some(String::new()),
            Node::Text(text) if let Some(margin) = &mut margin => margin.push_str(text),
            Node::Close(name) if is_margin(name) => {
                sheet.note(row.saturating_add(1), &without_codes(&margin.take().unwrap_or_default()), store)?;
            }
            Node::Open("mergeCell", tag) => sheet.merge(reference::area(&tag.text("ref"))?, store)?,
            _ => {}
        }
        Ok(())
    })?;
    Ok(sheet)
}

/// The text of a header or a footer, with its left, centre and right parts on lines of their own.
fn without_codes(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, code)) = rest.split_once('&') {
        plain.push_str(before);
        let mut after = code.chars();
        rest = match after.next() {
            Some('"') => after.as_str().split_once('"').map_or("", |(_, rest)| rest),
            Some('0'..='9') => code.trim_start_matches(|c: char| c.is_ascii_digit()),
            Some('K') => code.get(7..).unwrap_or_default(),
            other => {
                plain.push(match other {
                    Some('&') => '&',
                    Some('L' | 'C' | 'R') => '\n',
                    _ => ' ',
                });
                after.as_str()
            }
        };
    }
    plain + rest
}

impl OpenCell {
    fn open(&mut self, tag: &Tag<'_>) {
        self.kind.replace_range(.., &tag.get("t").unwrap_or_default());
        (self.style, self.has_value, self.has_formula) = (tag.number("s").unwrap_or(0), false, false);
        self.value.clear();
        self.text.clear();
    }

    fn close(&mut self, context: &Context, store: &mut Store) -> Result<Cell, Failure> {
        let (style, value) = (context.styles.get(self.style).unwrap_or(&context.plain), self.value.trim());
        let runs = self.text.runs();
        if self.has_formula && runs.is_empty() && self.kind != "s" {
            let is_missing = !self.has_value || value.is_empty() && self.kind != "str";
            if is_missing || context.has_placeholders && (value.is_empty() || value.parse() == Ok(0.0)) {
                return store.never_calculated(style.font);
            }
        }
        match (self.kind.as_str(), value.parse::<f64>()) {
            _ if !runs.is_empty() => store.runs(runs, style),
            _ if value.is_empty() => Ok(Cell::default()),
            ("s", _) => store.shared(value.parse().ok().and_then(|index: usize| context.strings.get(index)), style),
            ("b", _) => store.boolean(["1", "true"].contains(&value), style.font),
            ("e", _) => store.error(value, style.font),
            ("d", _) => store.date(style.font),
            ("" | "n", Ok(number)) => store.number(number, style),
            _ => store.runs(&[Run { text: value.to_owned(), font: None }], style),
        }
    }
}
