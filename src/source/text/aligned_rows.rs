//! The rows of a table that is aligned by spaces, in which a heading or a name may wrap over several lines.

use super::columns::Columns;
use super::line::{Line, joined};
use crate::source::model::Row;

const MOST_HEADING_LINES: usize = 12;

pub(super) fn rows(lines: &[Line<'_>]) -> Vec<Row> {
    let (head, body) = lines.split_at(lines.iter().take(MOST_HEADING_LINES + 1).position(Line::is_data).unwrap_or(0));
    let unaligned = unaligned_heading(head, body);
    let columns = unaligned.map_or_else(|| Columns::of(head, body), Columns::of_heading);
    let body_row = |line: &Line<'_>| match unaligned {
        Some(_) if line.has_cells() => Row::new(line.number, line.phrases.iter().map(|phrase| joined(&phrase.words))),
        _ => Row::new(line.number, columns.cells(line, None)),
    };
    let mut rows: Vec<Row> = Vec::new();
    for line in head.iter().rev() {
        let is_headed = |column: usize| rows.iter().any(|row| !row.text(column).is_empty());
        rows.push(Row::new(line.number, columns.cells(line, Some(&is_headed))));
    }
    rows.reverse();
    join_wrapped_headings(&mut rows);
    for line in body {
        rows.push(body_row(line));
        join_wrapped_name(&mut rows);
    }
    rows
}

/// The heading, if every row has as many cells as it has but they do not stand under it. Their order then decides.
fn unaligned_heading<'a, 'b>(head: &'a [Line<'b>], body: &[Line<'_>]) -> Option<&'a Line<'b>> {
    let heading = head.iter().max_by_key(|line| line.phrases.len())?;
    let columns = Columns::of_heading(heading);
    let rows = || body.iter().filter(|line| line.has_cells());
    let heads_all = head.iter().flat_map(|line| &line.phrases).all(|phrase| columns.has_column_for(phrase));
    let is_full = rows().all(|line| line.phrases.len() == heading.phrases.len());
    (heads_all && is_full && !rows().all(|line| columns.align_with(line))).then_some(heading)
}

/// Makes one row of the lines down to the last that gives units or has no label. Those under it may be rows of words.
fn join_wrapped_headings(rows: &mut Vec<Row>) {
    let is_wrapped = |row: &Row| row.text(0).is_empty() || row.filled().any(|(_, text)| text.starts_with(['(', '（']));
    let Some(last) = rows.iter().rposition(is_wrapped).filter(|_| rows[0].cells.len() > 2) else { return };
    let cell = |column: usize| {
        let parts = rows[..=last].iter().map(|row| row.text(column)).filter(|text| !text.is_empty());
        parts.collect::<Vec<_>>().join(" ")
    };
    let row = Row::new(rows[last].line, (0..rows[0].cells.len()).map(cell));
    rows.splice(..=last, [row]);
}

/// A name that wraps may stand half above and half below the line of its figures.
fn join_wrapped_name(rows: &mut Vec<Row>) {
    let [.., above, row, below] = &rows[..] else { return };
    let is_name = |row: &Row| row.filled().map(|(column, _)| column).eq([0]);
    if is_name(above) && is_name(below) && row.text(0).is_empty() && below.line == above.line + 2 {
        let name = format!("{} {}", above.text(0), below.text(0));
        let row = Row::new(row.line, [name.as_str()].into_iter().chain(row.cells.iter().skip(1)));
        rows.splice(rows.len() - 3.., [row]);
    }
}
