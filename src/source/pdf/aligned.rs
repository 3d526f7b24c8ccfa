//! Tables whose columns show only in how their text lines up.

use std::ops::Range;

use super::geometry::Rect;
use super::lines::Line;
use super::regions::{figures, is_labelled, is_staggered, rules_between};
use super::table::{Cell, Table};
use super::text::Text;
use super::{aligned_merges, aligned_rows};

const MOST_COLUMNS: usize = 64;

pub(super) fn table(lines: &[Line], rules: &[Rect]) -> Option<Table> {
    let columns = columns(lines)?;
    let phrases = || lines.iter().flat_map(|line| &line.phrases);
    let spanning = phrases().filter(|phrase| under(&columns, phrase.rect).len() > 1).count();
    // The parts of a displayed formula lie above one another too.
    let signs = phrases().filter(|phrase| phrase.string.starts_with('=') || phrase.string.ends_with('=')).count();
    let is_stacked = lines.windows(2).any(|pair| pair[1].is_tied(&pair[0]));
    if 3 * spanning > phrases().count() || signs > 0 && (is_stacked || 2 * signs >= lines.len()) {
        return None;
    }
    let rows = aligned_rows::rows(lines, &columns, rules);
    let mut cells: Vec<Cell> = Vec::new();
    for (row, range) in rows.iter().enumerate() {
        let below = lines.get(range.end).map(|below| rules_between(rules, &lines[range.end - 1], below).collect());
        let below: Vec<Rect> =
            below.filter(|_| lines[range.clone()].iter().all(|it| figures(it) == 0)).unwrap_or_default();
        cells.extend(row_cells(&lines[range.clone()], row, &columns, &below));
    }
    aligned_merges::merge_downwards(&mut cells, lines, &rows, &columns, rules);
    Some(Table { rect: Rect::around(lines.iter().map(|line| line.rect)), columns, cells, is_ruled: false })
}

/// The columns that a phrase lies in. One that lies between two is in both.
pub(super) fn under(columns: &[Rect], rect: Rect) -> Range<usize> {
    let start = columns.partition_point(|column| column.right <= rect.left);
    let end = columns.partition_point(|column| column.left < rect.right);
    if start < end { start..end } else { start.saturating_sub(1)..(start + 1).min(columns.len()) }
}

/// Narrow phrases mark the columns, and wider ones widen them unless they span several.
fn columns(lines: &[Line]) -> Option<Vec<Rect>> {
    let is_parted = |at: &usize| lines[*at].phrases.len() > 1 || is_staggered(lines, *at);
    let parted = || (0..lines.len()).filter(is_parted).map(|at| &lines[at]);
    let most = parted().map(|line| line.phrases.len()).max()?;
    let is_full = |line: &Line| line.phrases.len() == most;
    let mut phrases: Vec<_> = parted().flat_map(|line| line.phrases.iter().map(move |it| (it.rect, line))).collect();
    phrases.sort_by(|a, b| is_full(b.1).cmp(&is_full(a.1)).then(a.0.width().total_cmp(&b.0.width())));
    let mut columns: Vec<Rect> = Vec::new();
    for (rect, line) in phrases {
        let start = columns.partition_point(|column| column.right <= rect.left);
        let count = columns[start..].iter().take_while(|column| column.left < rect.right).count();
        let is_over_two =
            start > 0 && start < columns.len() && figures(line) == 0 && !is_full(line) && !is_labelled(line) && {
                let middle = columns[start - 1].union(columns[start]).x();
                (rect.x() - middle).abs() < line.size
                    && columns[start].left - columns[start - 1].right < rect.width() + 4.0 * line.size
            };
        match count {
            0 if is_over_two => {}
            0 if columns.len() == MOST_COLUMNS => return None,
            0 => columns.insert(start, rect),
            1 => columns[start] = columns[start].union(rect),
            _ => {}
        }
    }
    join_halves(&mut columns, lines);
    (columns.len() > 1).then_some(columns)
}

/// A heading at the left and its figures at the right are one column, since no row has text in both.
fn join_halves(columns: &mut Vec<Rect>, lines: &[Line]) {
    loop {
        let has = |lines: &[Line], at: usize| {
            lines.iter().flat_map(|line| &line.phrases).any(|phrase| under(columns, phrase.rect) == (at..at + 1))
        };
        let rows = || lines.chunk_by(|above, line| line.is_tied(above));
        let gap = |at: &usize| columns[*at].left - columns[at - 1].right;
        let halves = (1..columns.len()).filter(|&at| !rows().any(|row| has(row, at - 1) && has(row, at)));
        let Some(at) = halves.min_by(|a, b| gap(a).total_cmp(&gap(b))) else { return };
        columns[at - 1] = columns[at - 1].union(columns[at]);
        columns.remove(at);
    }
}

/// A short rule `below` a heading shows the columns that it spans.
fn row_cells(lines: &[Line], row: usize, columns: &[Rect], below: &[Rect]) -> Vec<Cell> {
    let phrases = || lines.iter().flat_map(|line| &line.phrases);
    let span = |phrase: &Text| {
        let is_own = |rule: &&Rect| {
            phrase.rect.overlap(**rule) > 0.0
                && phrases().all(|it| it.rect.overlap(**rule) <= 0.0 || it.rect.overlap(phrase.rect) > 0.0)
        };
        under(columns, below.iter().find(is_own).map_or(phrase.rect, |rule| rule.union(phrase.rect)))
    };
    let spans: Vec<Range<usize>> = phrases().map(span).collect();
    let band = Rect::around(lines.iter().map(|line| line.rect));
    let (mut cells, mut start) = (Vec::new(), 0);
    for end in (1..=columns.len()).filter(|&end| !spans.iter().any(|span| span.start < end && end < span.end)) {
        let mut text = Text::default();
        for (phrase, _) in phrases().zip(&spans).filter(|(_, span)| (start..end).contains(&span.start)) {
            let is_beside =
                text.boxes.last().is_some_and(|last| last.right <= phrase.rect.left && last.bottom > phrase.rect.y());
            text.append(if is_beside { " " } else { "\n" }, phrase);
        }
        let rect = Rect { left: columns[start].left, right: columns[end - 1].right, ..band };
        cells.push(Cell { rows: row..row + 1, columns: start..end, rect, text });
        start = end;
    }
    cells
}
