//! Finds the cells of an aligned table that stand for several rows.

use std::ops::Range;

use super::geometry::Rect;
use super::lines::Line;
use super::regions::{figures, rules_between};
use super::table::Cell;
use super::text::Text;

pub(super) fn merge_downwards(
    cells: &mut Vec<Cell>,
    lines: &[Line],
    rows: &[Range<usize>],
    columns: &[Rect],
    rules: &[Rect],
) {
    let above = |row: &Range<usize>| match row.start {
        0 => Vec::new(),
        start => rules_between(rules, &lines[start - 1], &lines[start]).collect(),
    };
    let above: Vec<Vec<Rect>> = rows.iter().map(above).collect();
    let of_figures = |row: &Range<usize>| lines[row.clone()].iter().find(|line| figures(line) > 1);
    let middles: Vec<Option<f32>> = rows.iter().map(|row| of_figures(row).map(|line| line.rect.y())).collect();
    for (at, column) in columns.iter().enumerate() {
        let own: Vec<usize> = (0..cells.len()).filter(|&it| cells[it].columns == (at..at + 1)).collect();
        let mut groups = by_rules(&own, cells, *column, &above);
        if groups.is_empty() {
            // One text in the middle of a column may be a remark on its own row.
            groups = by_centring(&own, cells, &middles).filter(|it| at == 0 || it.len() > 1).unwrap_or_default();
        }
        for group in groups {
            let text = Text::joined("\n", group.iter().map(|&it| &cells[it].text));
            let rows = cells[group[0]].rows.start..cells[group[group.len() - 1]].rows.end;
            let rect = Rect::around(group.iter().map(|&it| cells[it].rect));
            group.iter().for_each(|&it| cells[it].rows = 0..0);
            cells[group[0]] = Cell { rows, columns: at..at + 1, rect, text };
        }
    }
    cells.retain(|cell| !cell.rows.is_empty());
}

/// Rules that stop short of a column, or that part only groups of rows, show how far its one text reaches.
fn by_rules<'a>(own: &'a [usize], cells: &[Cell], column: Rect, above: &[Vec<Rect>]) -> Vec<&'a [usize]> {
    let is_closed = |row: usize| above[row].iter().any(|rule| rule.overlap(column) > 0.5 * column.width());
    // One rule under the headings says nothing of the rows.
    let has_groups = (0..above.len()).filter(|&row| is_closed(row)).count() > 1;
    let is_joined = |row: usize| !is_closed(row) && (has_groups || !above[row].is_empty());
    let is_next = |&a: &usize, &b: &usize| cells[a].rows.end == cells[b].rows.start && is_joined(cells[b].rows.start);
    let is_merged = |group: &&[usize]| {
        let filled = group.iter().filter(|&&it| !cells[it].text.is_empty()).count();
        let is_ruled_beside = group[1..].iter().all(|&it| !above[cells[it].rows.start].is_empty());
        group.len() > 1 && (filled == 1 || is_ruled_beside && filled > 0)
    };
    own.chunk_by(is_next).filter(is_merged).collect()
}

/// With no rules, each text is in the middle of its rows. Left there, it would seem to be for those below it only.
fn by_centring<'a>(own: &'a [usize], cells: &[Cell], middles: &[Option<f32>]) -> Option<Vec<&'a [usize]>> {
    let middle = |at: usize| middles[cells[at].rows.start];
    let mut rest = &own[own.iter().position(|&at| middle(at).is_some())?..];
    let mut groups = Vec::new();
    while let Some(&first) = rest.first() {
        let label = rest.iter().position(|&at| !cells[at].text.is_empty())?;
        let (text, top) = (&cells[rest[label]].text, middle(first)?);
        let room = 1 + rest[label + 1..].iter().take_while(|&&at| cells[at].text.is_empty()).count();
        let is_last = |&at: &usize| middle(rest[at]).is_some_and(|it| ((top + it) / 2.0 - text.rect.y()).abs() < 2.0);
        let (group, below) = rest.split_at((label..label + room).find(is_last)? + 1);
        let is_whole = cells[group[group.len() - 1]].rows.end - cells[first].rows.start == group.len();
        groups.push(is_whole.then_some(group)?);
        rest = below;
    }
    groups.retain(|group| group.len() > 1);
    Some(groups)
}
