//! Fills the cells that were merged before a table was saved as text, which leaves the value in one of them only.

use std::ops::Range;

use super::kind::Kind;
use super::layout::{Layout, Role};
use super::{Purpose, Row};
use crate::base::text::{listed, quoted};
use crate::device::Warning;

/// A blank name shows that cells were merged. Within the rows that share a name, a column with one value, beside
/// the name, was merged too. That is a guess, so it has a warning; a mark such as `/` is never filled.
pub(super) fn fill(layout: &Layout<'_>, rows: &mut [Row]) -> Option<Warning> {
    let is_data: Vec<_> = rows
        .iter()
        .map(|row| layout.kind(row) == Kind::Data && layout.sources().any(|(at, _)| !row.cell(at).is_empty()))
        .collect();
    let mut rows: Vec<_> = rows.iter_mut().zip(is_data).filter_map(|(row, is_data)| is_data.then_some(row)).collect();
    let columns = || layout.columns.iter().enumerate();
    let labels = columns().filter(|(_, column)| matches!(column.role, Role::Name | Role::Radio));
    let all_blocks: Vec<_> = labels.map(|(at, _)| (at, blocks(&rows, at))).collect();
    let mut guessed = Vec::new();
    for (label, blocks) in all_blocks {
        for (at, column) in columns().filter(|&(at, column)| {
            at == label || matches!(column.role, Role::Input(_)) && layout.purpose != Purpose::Screening
        }) {
            let filled = blocks
                .iter()
                .filter(|(own, block)| !rows[*own].cell(at).is_empty() && spread(&mut rows[block.clone()], at))
                .count();
            if filled > 0 && !matches!(column.role, Role::Name) && !guessed.contains(&quoted(&column.heading)) {
                guessed.push(quoted(&column.heading));
            }
        }
    }
    let message =
        format!("Blank cells under {} are taken as merged with the value beside them.", listed(&guessed, "and"));
    (!guessed.is_empty())
        .then(|| Warning::new("merged-cells-assumed", message).with_mend("Write / where there is none."))
}

/// The row of each label, and the rows that it stands for: those from it down, or if the first is blank, those around it.
fn blocks(rows: &[&mut Row], at: usize) -> Vec<(usize, Range<usize>)> {
    let labelled: Vec<_> = (0..rows.len()).filter(|&index| !rows[index].cell(at).is_empty()).collect();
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

fn spread(rows: &mut [&mut Row], at: usize) -> bool {
    let mut values = rows.iter().map(|row| row.cell(at)).filter(|text| !text.is_empty());
    let (Some(value), None) = (values.next().map(str::to_owned), values.next()) else { return false };
    rows.iter_mut().for_each(|row| row.set(at, &value));
    true
}
