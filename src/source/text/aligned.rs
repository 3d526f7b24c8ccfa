//! Finds the tables in text that is aligned by spaces. The other lines are paragraphs.

use super::line::{Line, is_ruler};
use super::{aligned_rows, single_spaced};
use crate::source::model::{Block, Grid, Paragraph, Part, Row};

/// The most lines between two lines of a table: blank ones, rulers, and cells that wrap.
const MOST_GAP: u64 = 6;
/// A line with more cells is no part of a table, which bounds the work of finding columns.
const MOST_COLUMNS: usize = 256;

pub(super) fn blocks(text: &str, first_line: u64) -> Vec<Block> {
    let (mut blocks, mut number, has_pages) = (Vec::new(), first_line, text.contains('\x0c'));
    for (page, text) in (1..).zip(text.split('\x0c')) {
        let part = if has_pages { Part::Page(page) } else { Part::Whole };
        let lines = (number..).zip(text.split('\n')).filter(|(_, text)| !is_ruler(text));
        let lines: Vec<_> =
            lines.map(|(number, text)| Line::new(number, text)).filter(|line| !line.phrases.is_empty()).collect();
        number += text.matches('\n').count() as u64;
        let mut rest = &lines[..];
        while let [line, ..] = rest {
            let (block, count) = match table(rest) {
                Some((rows, count)) => (Block::Grid(Grid { part: part.clone(), rows, ..Grid::default() }), count),
                None => {
                    let text = line.text.trim().to_owned();
                    (Block::Paragraph(Paragraph { part: part.clone(), line: line.number, text }), 1)
                }
            };
            blocks.push(block);
            rest = &rest[count..];
        }
    }
    blocks
}

/// The table that begins at the first line, and how many of the lines it takes.
fn table(lines: &[Line<'_>]) -> Option<(Vec<Row>, usize)> {
    let tabbed = lines.iter().take_while(|line| line.text.trim().contains('\t')).count();
    if tabbed > 0 {
        return Some((
            lines[..tabbed].iter().map(|line| Row::new(line.number, line.text.split('\t'))).collect(),
            tabbed,
        ));
    }
    match length(lines) {
        Some(count) => Some((aligned_rows::rows(&lines[..count]), count)),
        None => single_spaced::rows(lines).map(|rows| {
            let count = rows.len();
            (rows, count)
        }),
    }
}

fn length(lines: &[Line<'_>]) -> Option<usize> {
    let has_cells = |line: &Line<'_>| line.has_cells() && line.phrases.len() <= MOST_COLUMNS;
    let first = lines.iter().take(3).position(has_cells)?;
    if !(0..first).all(|index| is_wrapped_cell(&lines[index], &lines[index + 1], &lines[first])) {
        return None;
    }
    let (mut last, mut last_data) = (first, Some(&lines[first]).filter(|line| line.is_data()));
    for (index, line) in lines.iter().enumerate().skip(first + 1) {
        if line.number - lines[last].number > MOST_GAP || line.text.contains('\t') {
            break;
        }
        if has_cells(line) {
            if !continues(&lines[last..=index], last_data) {
                break;
            }
            last = index;
            last_data = Some(line).filter(|line| line.is_data()).or(last_data);
        }
    }
    let wraps = lines.get(last + 1).is_some_and(|line| is_wrapped_cell(line, &lines[last], &lines[last]));
    (last > first).then_some(last + 1 + usize::from(wraps))
}

/// Whether a lone phrase above or below a table is a part of it. A caption or a note begins at the margin, or is long.
fn is_wrapped_cell(line: &Line<'_>, neighbour: &Line<'_>, row: &Line<'_>) -> bool {
    let [phrase] = &line.phrases[..] else { return false };
    line.number.abs_diff(neighbour.number) == 1
        && phrase.words.len() <= 4
        && phrase.extent.start >= row.phrases[0].extent.end
        && !line.text.contains([':', '\t'])
}

/// Whether the last of the lines is in the same table as the first. Those between them have no cells.
fn continues(lines: &[Line<'_>], last_data: Option<&Line<'_>>) -> bool {
    let [above, between @ .., line] = lines else { return false };
    let has_prose = between.iter().flat_map(|line| &line.phrases).any(|phrase| phrase.words.len() > 5);
    let (is_apart, width) = (line.number > above.number + 1, line.phrases.len());
    let Some(data) = last_data else {
        // A line of units goes on with the headings above it, however few they are.
        let (label, first) = (&above.phrases[0], &line.phrases[0]);
        let is_heading = label.extent.start <= first.extent.start && !first.is_bracketed();
        let follows_labels = is_apart && above.phrases.len() == 2 && is_heading;
        return !(has_prose || follows_labels && width > 2 && !line.is_data());
    };
    if line.is_data() {
        let follows_labels = is_apart && data.phrases.len() == 2 && width > 3;
        return width == data.phrases.len() || !(has_prose || follows_labels);
    }
    let is_wordy = |text: &str| text.matches(char::is_alphabetic).count() >= 3;
    let headings = line.phrases.iter().filter(|phrase| phrase.words.iter().any(|word| is_wordy(word.text))).count();
    let has_units = line.text.matches(['(', '（']).count() >= 2;
    let is_heading = has_units || headings > 2 && (headings > data.phrases.len() || is_apart && headings == width);
    !has_prose && !is_heading
}
