//! Finds a table's headings: under any titles, over up to three rows, or down the first column.

use std::collections::HashSet;

use super::Row;
use super::meaning::Vocabulary;
use crate::quantity::is_figure;

pub(super) const MOST_ROWS_SEARCHED: usize = 40;
const MOST_HEIGHT: usize = 3;
const MOST_COLUMNS: usize = 256;

pub(super) struct Header {
    pub headings: Vec<String>,
    /// The rows that the headings are in, and those above them.
    pub rows: Vec<Row>,
    pub titles: Vec<Row>,
    pub score: usize,
    /// How many different inputs it names.
    pub inputs: usize,
    /// For a table of labels and values, which is read turned on its side: the line of each label.
    pub turned_lines: Option<Vec<u64>>,
}

/// The header, and the rows under it.
pub(super) fn split(mut rows: Vec<Row>, vocabulary: &Vocabulary<'_>) -> Option<(Header, Vec<Row>)> {
    rows.retain(|row| row.filled().next().is_some());
    let header = find(&rows, vocabulary)?;
    let mut rows = if header.turned_lines.is_some() { turned(&rows, vocabulary) } else { rows };
    rows.drain(..header.titles.len() + header.rows.len());
    Some((header, rows))
}

pub(super) fn find(rows: &[Row], vocabulary: &Vocabulary<'_>) -> Option<Header> {
    let upright = best(rows, vocabulary);
    if rows.len() >= MOST_ROWS_SEARCHED || upright.as_ref().is_some_and(|header| header.inputs > 2) {
        return upright;
    }
    let turned_lines = Some(rows.iter().map(|row| row.line).collect());
    let on_its_side = best(&turned(rows, vocabulary), vocabulary).map(|header| Header { turned_lines, ..header });
    let least = upright.as_ref().map_or(0, |header| header.inputs);
    on_its_side.filter(|header| header.inputs > least).or(upright)
}

/// Columns as rows. A column of units goes up beside the labels.
fn turned(rows: &[Row], vocabulary: &Vocabulary<'_>) -> Vec<Row> {
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0).min(MOST_COLUMNS);
    let column = |index: usize| Row { line: index as u64 + 1, cells: rows.iter().map(|row| row.cell(index)).collect() };
    let mut columns: Vec<_> = (0..width).map(column).filter(|row| row.filled().next().is_some()).collect();
    let has_units = |row: &Row| row.filled().filter(|text| vocabulary.pack.units.named(text).is_some()).count() > 1;
    if let Some(units) = columns.iter().skip(1).position(has_units) {
        columns[1..=units + 1].rotate_right(1);
    }
    columns
}

fn best(rows: &[Row], vocabulary: &Vocabulary<'_>) -> Option<Header> {
    let rows = &rows[..rows.len().min(MOST_ROWS_SEARCHED)];
    let has_figures: Vec<_> = rows
        .iter()
        .map(|row| row.filled().take(MOST_COLUMNS).any(|text| is_figure(text, &vocabulary.pack.units)))
        .collect();
    let mut best: Option<Header> = None;
    for start in 0..rows.len() {
        // Figures under two inputs or more are the table's own, so its header has been passed.
        if has_figures[start]
            && best.as_ref().is_some_and(|best| best.inputs > 1 && best.titles.len() + best.rows.len() <= start)
        {
            break;
        }
        let is_title =
            rows[start].lone_text().is_some() && rows[start].cells.get(0).is_some_and(|text| !text.is_empty());
        for end in start + 1..=rows.len().min(start + MOST_HEIGHT) {
            if end > start + 1 && (is_title || has_figures[start] || has_figures[end - 1]) {
                break;
            }
            let headings = joined(&rows[start..end], vocabulary);
            let meanings: Vec<_> = headings.iter().map(|heading| vocabulary.meaning(heading)).collect();
            let score = meanings.iter().map(|meaning| meaning.score()).sum();
            let inputs = meanings
                .iter()
                .filter_map(|meaning| meaning.overridden.map(|index| usize::MAX - index).or(Some(meaning.input?.slot)));
            let inputs = inputs.collect::<HashSet<_>>().len();
            if inputs > 0 && best.as_ref().is_none_or(|best| score > best.score) {
                let (rows, titles) = (rows[start..end].to_vec(), rows[..start].to_vec());
                best = Some(Header { headings, rows, titles, score, inputs, turned_lines: None });
            }
        }
    }
    best
}

/// Each column's cells as one text. A cell that was merged across is in its first column only, so a column with
/// nothing above words that say too little alone, such as a unit, takes what is above its neighbour.
fn joined(rows: &[Row], vocabulary: &Vocabulary<'_>) -> Vec<String> {
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0).min(MOST_COLUMNS);
    let mut above = "";
    let heading = |column: usize| {
        let mut parts: Vec<_> = rows.iter().map(|row| row.cell(column)).filter(|text| !text.is_empty()).collect();
        parts.dedup();
        let text = parts.join(" ").split_whitespace().collect::<Vec<_>>().join(" ");
        if !rows[0].cell(column).is_empty() || text.is_empty() {
            above = rows[0].cell(column);
            return text;
        }
        let (alone, together) = (vocabulary.meaning(&text), format!("{above} {text}").trim().to_owned());
        if alone.input.is_none() && !alone.is_name && alone.results.is_empty() { together } else { text }
    };
    (0..width).map(heading).collect()
}
