//! Parts tables that stand beside each other.

use super::header::MOST_COLUMNS;
use super::vocabulary::Vocabulary;
use crate::source::Row;

impl Vocabulary<'_> {
    /// Tables that stand beside each other, with an empty column between them, each as rows of its own.
    pub(super) fn side_by_side(&self, rows: Vec<Row>) -> Vec<Vec<Row>> {
        const MOST_ROWS: usize = 1000;
        let mut is_filled = [false; MOST_COLUMNS];
        rows.iter().flat_map(Row::filled).filter(|(at, _)| *at < MOST_COLUMNS).for_each(|(at, _)| is_filled[at] = true);
        let part = |is_kept: &dyn Fn(usize) -> bool| -> Vec<Row> {
            let cut = |row: &Row| {
                let cells =
                    row.cells.iter().enumerate().map(|(at, text)| if is_kept(at) { text } else { "" }).collect();
                Row { cells, ..row.clone() }
            };
            rows.iter().map(cut).filter(|row| row.filled().next().is_some()).collect()
        };
        let stands_alone = |rows: &[Row]| {
            let has_input = |heading: &String| self.meaning(heading).input.is_some_and(|it| it.is_searched());
            let headers = (0..rows.len().min(8)).filter_map(|start| self.header_at(&rows[start..]));
            headers.take(1).any(|header| header.headings.iter().any(has_input))
                || rows.iter().take(8).filter(|row| self.is_label(row)).count() * 2 > rows.len().min(8)
        };
        let gaps = (1..MOST_COLUMNS).filter(|&at| rows.len() <= MOST_ROWS && is_filled[at - 1] && !is_filled[at]);
        for gap in gaps.filter(|&gap| is_filled[gap..].contains(&true)) {
            let (left, right) = (part(&|at| at < gap), part(&|at| at > gap));
            if stands_alone(&left) && stands_alone(&right) {
                return [left].into_iter().chain(self.side_by_side(right)).collect();
            }
        }
        vec![rows]
    }
}
