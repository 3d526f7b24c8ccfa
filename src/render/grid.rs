//! A table of thresholds.

use super::figures::{self, NO_FIGURE};
use super::terminal::{DIM, Screen, Span};
use crate::analysis::grid::Grid;
use crate::analysis::solve::ANSWER_DIGITS;
use crate::base::number::{brief, exact};
use crate::base::text::listed;

pub(crate) fn table(screen: &mut Screen, grid: &Grid) {
    screen.line([Span::new("Rules: ", DIM), figures::stamp(&grid.pack).into()]);
    let unit = if grid.unit.is_empty() { String::new() } else { format!(" in {}", grid.unit) };
    let with = if grid.with.is_empty() { String::new() } else { format!(", with {}", listed(&grid.with, "and")) };
    screen.line([format!("{}{unit}{with}", grid.figure).into()]);
    screen.blank();
    let distances = grid.distances_mm.iter().map(|&distance| format!(">{} mm", exact(distance)));
    let row = |(&frequency, values): (&f64, &Vec<Option<f64>>)| {
        let cells = values.iter().map(|value| value.map_or(NO_FIGURE.to_owned(), |value| brief(value, ANSWER_DIGITS)));
        [exact(frequency)].into_iter().chain(cells).map(Span::from).collect()
    };
    let headings: Vec<_> = [">MHz".to_owned()].into_iter().chain(distances).collect();
    screen.table(0, &headings, grid.frequencies_mhz.iter().zip(&grid.values).map(row).collect());
}

/// One line for each cell.
pub(crate) fn csv(grid: &Grid) -> String {
    let unit: String = grid.unit.to_lowercase().chars().filter(char::is_ascii_alphanumeric).collect();
    let mut text =
        format!("frequency_mhz,distance_mm,{}\n", format!("{}_{unit}", grid.figure).trim_matches(['_', '-']));
    for (&frequency, values) in grid.frequencies_mhz.iter().zip(&grid.values) {
        for (&distance, value) in grid.distances_mm.iter().zip(values) {
            text += &format!("{},{},{}\n", exact(frequency), exact(distance), value.map(exact).unwrap_or_default());
        }
    }
    text
}
