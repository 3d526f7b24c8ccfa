//! Turns the contents of a Word document or a web page into grids and paragraphs.

use std::collections::HashSet;
use std::ops::Range;

use super::body::{Cell, Content};
use super::flow::{self, Flow};
use super::model::{Document, Part};
use super::rich::{self, Font, PICTURE, Run};
use super::spans::{self, among};
use super::symbols::is_list_mark;
use crate::base::error::Problem;

pub(super) fn document(name: &str, contents: &[Content]) -> Result<Document, Problem> {
    let mut flow = Flow::default();
    add(contents, &mut flow)?;
    if flow.blocks.is_empty() {
        let mend = "if its pages are pictures, print it to a PDF and add text with an OCR program";
        return Err(Problem::new("the document has no text", mend));
    }
    Ok(Document { omitted: flow.omitted, ..Document::new(name, flow.blocks) })
}

fn add(contents: &[Content], flow: &mut Flow) -> Result<(), Problem> {
    let mut tabbed: Vec<Vec<String>> = Vec::new();
    for content in contents {
        let runs = match content {
            Content::Paragraph(runs) => runs,
            Content::Table(cells) => {
                add_tabbed(&mut tabbed, flow)?;
                add_table(cells, flow)?;
                continue;
            }
        };
        let (text, is_struck) = rich::flatten(runs, Font::default());
        if is_struck && !tidy(&text).is_empty() {
            flow.withdrawn(tidy(&text));
        } else if text.contains(PICTURE) {
            flow.picture(Part::Whole);
        }
        for line in text.split('\n').filter(|_| !is_struck) {
            let mut fields: Vec<String> = line.split('\t').map(tidy).filter(|field| !field.is_empty()).collect();
            if fields.len() > 1 && is_list_mark(&fields[0]) {
                let mark = fields.remove(0);
                fields[0] = format!("{mark} {}", fields[0]);
            }
            // A colon may be set at a tab stop of its own.
            if let Some(value) = fields.get(1).and_then(|field| field.strip_prefix(':')).map(tidy) {
                fields[0].push(':');
                fields.splice(1..2, Some(value).filter(|value| !value.is_empty()));
            }
            let is_formula = fields.iter().any(|field| field.starts_with('=') || field.ends_with('='));
            if (2..=flow::MOST_COLUMNS).contains(&fields.len()) && !is_formula {
                tabbed.push(fields);
                continue;
            }
            add_tabbed(&mut tabbed, flow)?;
            if fields.is_empty() {
                flow.gap();
            } else {
                flow.paragraph(Part::Whole, fields.join(" "))?;
            }
        }
    }
    add_tabbed(&mut tabbed, flow)
}

fn tidy(text: &str) -> String {
    let shown = text.replace(['\u{ad}', '\u{200b}', '\u{feff}'], "").replace(PICTURE, " ");
    shown.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn add_tabbed(rows: &mut Vec<Vec<String>>, flow: &mut Flow) -> Result<(), Problem> {
    let mut cells = Vec::new();
    for (row, fields) in rows.drain(..).enumerate() {
        let cell = |(at, text)| flow::Cell { rows: row..row + 1, columns: at..at + 1, text, is_struck: false };
        cells.extend(fields.into_iter().enumerate().map(cell));
    }
    if !cells.is_empty() {
        flow.gap();
        flow.table(Part::Whole, &cells, false)?;
    }
    Ok(())
}

/// A box around text is no table, and nor is a row that holds one: they only lay out the page.
fn add_table(cells: &[Cell], flow: &mut Flow) -> Result<(), Problem> {
    let mut end = 0;
    let mut bands = Vec::new();
    for (at, cell) in cells.iter().enumerate() {
        if cell.rows.start >= end {
            bands.push(at..at);
        }
        end = end.max(cell.rows.end);
        bands.last_mut().into_iter().for_each(|band| band.end = at + 1);
    }
    let holds_table = |cell: &Cell| cell.contents.iter().any(|content| matches!(content, Content::Table(_)));
    let is_layout = |band: &Range<usize>| cells[band.clone()].iter().any(holds_table);
    for part in bands.chunk_by(|a, b| is_layout(a) == is_layout(b)) {
        let cells = &cells[part[0].start..part[part.len() - 1].end];
        flow.gap();
        if is_layout(&part[0]) || part.iter().all(|band| band.len() == 1) {
            cells.iter().try_for_each(|cell| add(&cell.contents, flow))?;
        } else {
            flow.table(Part::Whole, &plain(cells), true)?;
            let has_picture = |it: &Content| matches!(it, Content::Paragraph(runs) if runs.iter().any(|run| run.text.contains(PICTURE)));
            cells
                .iter()
                .flat_map(|cell| &cell.contents)
                .filter(|it| has_picture(it))
                .for_each(|_| flow.picture(Part::Whole));
        }
        flow.gap();
    }
    Ok(())
}

/// Word adds a thin column to its grid wherever two rows do not quite line up.
fn plain(cells: &[Cell]) -> Vec<flow::Cell> {
    let mut cells: Vec<flow::Cell> = cells.iter().map(with_text).collect();
    let filled = cells.iter().filter(|cell| !cell.text.is_empty());
    let Some(top) = filled.clone().map(|cell| cell.rows.start).min() else { return Vec::new() };
    let rows: HashSet<usize> = filled.map(|cell| cell.rows.start).collect();
    cells.retain(|cell| rows.contains(&cell.rows.start));
    let columns = spans::needed(cells.iter().map(|cell| cell.columns.clone()).collect(), |_| 1.0);
    for cell in &mut cells {
        (cell.rows, cell.columns) = (cell.rows.start - top..cell.rows.end - top, among(&columns, &cell.columns));
    }
    cells
}

fn with_text(cell: &Cell) -> flow::Cell {
    let mut all: Vec<Run> = Vec::new();
    for content in &cell.contents {
        if let Content::Paragraph(runs) = content {
            all.extend(runs.iter().cloned().chain([Run { text: "\n".into(), font: None }]));
        }
    }
    let (text, is_struck) = rich::flatten(&all, Font::default());
    let lines: Vec<String> = text.split('\n').map(tidy).filter(|line| !line.is_empty()).collect();
    flow::Cell { rows: cell.rows.clone(), columns: cell.columns.clone(), text: lines.join("\n"), is_struck }
}
