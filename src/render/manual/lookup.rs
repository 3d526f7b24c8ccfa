//! A lookup table as a grid, with its rules in words and a plot.

use crate::base::number::{brief, exact};
use crate::base::text::uncapitalised;
use crate::pack::{Axis, Lookup, Step};
use crate::render::document::{Document, Line, Part};
use crate::render::figures::{NO_FIGURE, with_unit};
use crate::render::plot::{Key, PALETTE, Panel, Picture, Series};

/// The number of points with which the plot draws each stretch between two rows.
const POINTS_PER_ROW: usize = 8;

pub(crate) fn grid(document: &mut Document, step: &Step, lookup: &Lookup, has_plot: bool) {
    let name = with_brackets(&step.naming.words, step.unit.as_ref().map_or("", |unit| &unit.symbol));
    let axes: Vec<_> = lookup.axes().map(|axis| uncapitalised(&axis.symbol.naming.words)).collect();
    let title = Line::strong(format!("{name}, by {}", axes.join(" and ")));
    if lookup.is_empty() {
        return document.paragraph(title.then(": the table is empty."));
    }
    document.paragraph(title);
    let columns = column_names(lookup, &name);
    let headings: Vec<_> = [&label(&lookup.rows)].into_iter().chain(&columns).map(|it| format!(">{it}")).collect();
    let row = |(key, cells): (&f64, &Vec<Option<f64>>)| {
        let cells = cells.iter().map(|cell| cell.map_or(NO_FIGURE.to_owned(), |value| brief(value, 12)));
        [exact(*key)].into_iter().chain(cells).map(Line::from).collect()
    };
    document.table(&headings, lookup.rows.keys.iter().zip(&lookup.cells).map(row).collect());
    let rules: Vec<_> = lookup.axes().zip(["row", "column"]).map(|(axis, kind)| in_words(axis, kind)).collect();
    document.paragraph(rules.join(" "));
    document.parts.extend(has_plot.then(|| plot(lookup, &name, columns)).flatten().map(Part::Picture));
}

/// How an axis is read between and outside its keys.
pub(crate) fn in_words(axis: &Axis, kind: &str) -> String {
    let between = match axis.is_linear {
        true => format!("Between two {kind}s, the value is interpolated linearly."),
        false => format!("Between two {kind}s, the one with the lower heading applies."),
    };
    let outside = if axis.extends { format!("the nearest {kind} applies") } else { "there is no value".to_owned() };
    format!("{between} Outside the {kind}s, {outside}.")
}

fn with_brackets(words: &str, unit: &str) -> String {
    if unit.is_empty() { words.to_owned() } else { format!("{words} ({unit})") }
}

pub(crate) fn label(axis: &Axis) -> String {
    with_brackets(&axis.symbol.naming.words, axis.unit_symbol())
}

fn column_names(lookup: &Lookup, step_name: &str) -> Vec<String> {
    let names = |axis: &Axis| axis.keys.iter().map(|&key| with_unit(exact(key), axis.unit_symbol())).collect();
    lookup.columns.as_ref().map_or(vec![step_name.to_owned()], names)
}

/// A curve for each column. The axes are logarithmic, so a table with no positive figures has no plot.
fn plot(lookup: &Lookup, name: &str, columns: Vec<String>) -> Option<Picture> {
    let keys = &lookup.rows.keys;
    let between = |pair: &[f64]| {
        let (from, to) = (pair[0], pair[1]);
        let inner = (0..POINTS_PER_ROW).map(move |at| from + (to - from) * at as f64 / POINTS_PER_ROW as f64);
        inner.chain([to - (to - from) * 1e-6, to])
    };
    let points: Vec<_> = keys.windows(2).flat_map(between).filter(|&x| x > 0.0).collect();
    let value = |x: f64, column: usize| {
        let position = lookup.rows.position(x)?;
        let [low, high] = [position.floor(), position.ceil()].map(|row| lookup.cells[row as usize][column]);
        Some(low? + (high? - low?) * position.fract()).filter(|&value| value > 0.0)
    };
    let (mut series, mut legend) = (Vec::new(), Vec::new());
    for (column, label) in columns.into_iter().enumerate() {
        let (colour, is_dashed) = (PALETTE[column % PALETTE.len()], column / PALETTE.len() % 2 == 1);
        series.push(Series { curve: points.iter().map(|&x| (x, value(x, column))).collect(), colour, is_dashed });
        legend.push(Key::Line(label, colour, is_dashed));
    }
    series.iter().flat_map(|it| &it.curve).find(|(_, value)| value.is_some())?;
    let panel = Panel {
        x_label: uncapitalised(&label(&lookup.rows)),
        y_label: uncapitalised(name),
        series,
        ..Panel::default()
    };
    Some(Picture::of(
        &[panel],
        &legend,
        "The figures of the table. A mistyped figure shows as a bend in its curve.".to_owned(),
    ))
}
