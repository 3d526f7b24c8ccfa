//! Finds the cells that were merged before a table was saved as text, which leaves the value in one of them only.

use std::collections::HashMap;
use std::ops::Range;

use super::cell::{is_ditto, stored};
use super::kind::Kind;
use super::layout::{Layout, Merged};
use super::role::Role;
use super::topic::Purpose;
use crate::source::Row;

/// A blank name shows that cells were merged. Among the rows that share a name, a column with one value beside that
/// name was merged too. Any other blank under a value may have been. A mark such as `/` is never filled.
pub(super) fn cells(layout: &Layout<'_>, rows: &[Row], is_whole: bool) -> HashMap<(u64, usize), Merged> {
    let mut merged = HashMap::new();
    let is_data =
        |row: &&Row| layout.kind(row) == Kind::Data && layout.fields().any(|(at, _)| !row.text(at).is_empty());
    let rows: Vec<_> = rows.iter().filter(is_data).collect();
    let is_label = |at: &usize| matches!(layout.columns[*at].roles[0], Role::Name | Role::Radio);
    let labels = (0..layout.columns.len()).filter(is_label).filter(|_| is_whole);
    let labels: Vec<_> = labels.map(|at| (at, blocks(&rows, at))).collect();
    let is_screening = layout.purpose == Purpose::Screening;
    for (at, column) in layout.columns.iter().enumerate() {
        let mut fill = |row: &Row, from: &Row, is_certain: bool| {
            merged.entry((row.line, at)).or_insert_with(|| Merged { text: stored(from, at).to_owned(), is_certain });
        };
        let mut above = None;
        for row in &rows {
            match above {
                Some(from) if is_ditto(row.text(at)) => fill(row, from, true),
                _ => above = Some(*row).filter(|row| !row.text(at).is_empty()).or(above),
            }
        }
        let input = column.fields().next().map(|field| field.input());
        // A value that is needed leaves no other reading. One that lowers the exposure does.
        let is_needed =
            input.is_some_and(|input| !input.is_optional && input.default.is_none() && !layout.is_flagged(input));
        let is_value = input.is_some() || matches!(column.roles[0], Role::Count);
        for (label, blocks) in labels.iter().filter(|(label, _)| *label == at || is_value) {
            for (own, block) in blocks {
                let is_only = rows[block.clone()].iter().filter(|row| !row.text(at).is_empty()).count() == 1;
                let blanks = rows[block.clone()].iter().filter(|row| row.text(at).is_empty());
                if is_only && !rows[*own].text(at).is_empty() {
                    blanks.for_each(|row| fill(row, rows[*own], *label == at || is_needed && !is_screening));
                }
            }
        }
        // Each row has a power of its own, and a measurement is of one row.
        let may_be_shared = is_value
            && input.is_none_or(|input| !input.rises_with_power() && !input.is_measured && !layout.is_flagged(input));
        // One value at the top of a column of several blanks is for all of them.
        let is_for_all = rows.len() > 2 && rows[1..].iter().all(|row| row.text(at).is_empty());
        let mut above = rows.iter().find(|row| !row.text(at).is_empty());
        for row in rows.iter().filter(|_| may_be_shared && is_whole && !is_screening && !layout.shows_merges) {
            match above {
                Some(from) if row.text(at).is_empty() => fill(row, from, is_needed && is_for_all),
                _ => above = Some(row),
            }
        }
    }
    merged
}

/// The row of each label, and the rows that it stands for: those from it down, or if the first is blank, those around it.
fn blocks(rows: &[&Row], at: usize) -> Vec<(usize, Range<usize>)> {
    let labelled: Vec<_> = (0..rows.len()).filter(|&index| !rows[index].text(at).is_empty()).collect();
    let is_centred = labelled.first().is_some_and(|&first| first > 0);
    let mut start = 0;
    let block = |(index, &own): (usize, &usize)| {
        let end = match labelled.get(index + 1) {
            Some(&next) if is_centred => next.min(2 * own + 1 - start),
            next => next.copied().unwrap_or(rows.len()),
        };
        (own, std::mem::replace(&mut start, end)..end)
    };
    labelled.iter().enumerate().map(block).filter(|(_, block)| block.len() > 1).collect()
}
