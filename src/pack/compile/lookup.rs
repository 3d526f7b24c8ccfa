//! Lookup tables. Each is checked, and then compiled as a table of formulas, so the evaluator needs nothing new.

use std::sync::Arc;

use super::Compiler;
use super::step::Path;
use crate::base::error::{Place, Problem};
use crate::base::number::{brief, less};
use crate::base::text::{counted, quoted};
use crate::base::yaml::{Content, Node};
use crate::expr::{Expr, Term};
use crate::pack::{Axis, Lookup};
use crate::quantity::{Context, Quantity, Unit};

/// Enough digits that a figure reads back as the same number.
const DIGITS: usize = 15;

/// A part of an axis that has one formula.
struct Segment {
    condition: String,
    /// The key whose value it takes, or the lower of two.
    index: usize,
    is_interpolated: bool,
}

impl Compiler {
    pub(super) fn lookup(&mut self, path: &Path<'_>, name: &Node, step: &Node) -> Result<Expr, Problem> {
        let Some((key, node)) = step.entries().iter().find(|(key, _)| key.text() == "lookup") else {
            return Ok(Expr::NONE);
        };
        // The check of the file's shape has reported a missing key.
        let Some(rows) = node.get("rows") else { return Ok(Expr::NONE) };
        let entries = node.entries_of("values");
        let rows = self.axis(path, rows, entries.iter().map(|(key, _)| key), "row")?;
        let columns =
            node.get("columns").map(|it| self.axis(path, it, it.items_of("at").iter(), "column")).transpose()?;
        let width = columns.as_ref().map_or(1, |columns| columns.keys.len());
        if entries.len() * width > Lookup::MOST_CELLS {
            let cause =
                format!("the table has {} cells, and the limit is {}", entries.len() * width, Lookup::MOST_CELLS);
            return Err(key.problem(cause, "remove the rows that interpolation gives, or use a formula"));
        }
        let unit = self.pack.steps[path.step].unit.clone();
        let cells = entries.iter().map(|(key, row)| self.cells(key, row, columns.as_ref(), unit.as_ref()));
        let lookup = Lookup { cells: cells.collect::<Result<_, _>>()?, rows, columns, place: key.place.clone() };
        let expr = match lookup.is_empty() {
            true => Expr::NONE,
            false => self.table(path, name, &as_table(&lookup, entries))?,
        };
        self.pack.steps[path.step].lookup = Some(Arc::new(lookup));
        Ok(expr)
    }

    fn axis<'n>(
        &self,
        path: &Path<'_>,
        node: &Node,
        keys: impl Iterator<Item = &'n Node>,
        kind: &str,
    ) -> Result<Axis, Problem> {
        let of = node.get("of").unwrap_or(node);
        let (term, formula) = self.lowered(path.scope, of, |lowering| {
            let term = Term::parse(of.text(), &of.place)?;
            lowering.term(&term).map(|_| term)
        })?;
        let (Term::Name(_), [(name, symbol)]) = (term, &formula.uses[..]) else {
            return Err(of.problem(
                format!("the {kind}s of a lookup must be of one symbol"),
                "name a symbol under `given`, or a step",
            ));
        };
        let mut axis = Axis {
            name: name.clone(),
            symbol: symbol.clone(),
            keys: Vec::new(),
            places: Vec::new(),
            is_linear: node.text_of("between").as_deref() == Some("linear"),
            extends: node.text_of("outside").as_deref() == Some("nearest"),
        };
        for key in keys {
            let value = self
                .number_in(key, symbol.unit.as_ref())
                .map_err(|problem| problem.about(&format!("a {kind} heading")))?;
            if let Some(&before) = axis.keys.last().filter(|&&before| !less(before, value)) {
                let cause = format!(
                    "the {kind} {} is not above the {kind} before it, {}",
                    quoted(key.text()),
                    brief(before, DIGITS)
                );
                return Err(key.problem(cause, format!("sort the {kind}s in rising order, and list each once")));
            }
            axis.keys.push(value);
            axis.places.push(key.place.clone());
        }
        Ok(axis)
    }

    fn cells(
        &self,
        key: &Node,
        row: &Node,
        columns: Option<&Axis>,
        unit: Option<&Unit>,
    ) -> Result<Vec<Option<f64>>, Problem> {
        let (cells, width) = (row.items(), columns.map_or(1, |columns| columns.keys.len()));
        let name = |index: usize| {
            let column =
                columns.and_then(|it| it.keys.get(index)).map(|key| format!(", column {}", brief(*key, DIGITS)));
            format!("row {}{}", key.text(), column.unwrap_or_default())
        };
        let counts =
            format!("the row has {}, and the table has {}", counted(cells.len(), "value"), counted(width, "column"));
        let mend = "give one value for each column, with a point as the decimal mark; write `none` for an empty cell";
        if let Some(extra) = cells.get(width) {
            let cause = format!("{} in row {} has no column: {counts}", quoted(extra.text()), key.text());
            return Err(extra.problem(cause, mend));
        }
        if cells.len() < width {
            return Err(key.problem(format!("the cell at {} is missing: {counts}", name(cells.len())), mend));
        }
        let cell = |(index, cell): (usize, &Node)| match cell.text().trim() {
            "none" => Ok(None),
            _ => self
                .number_in(cell, unit)
                .map(Some)
                .map_err(|problem| problem.about(&format!("the cell at {}", name(index)))),
        };
        cells.iter().enumerate().map(cell).collect()
    }

    /// A plain number in `unit`, or a figure with any unit of its dimension.
    fn number_in(&self, node: &Node, unit: Option<&Unit>) -> Result<f64, Problem> {
        let plain = node.text().trim().parse().ok().filter(|number: &f64| number.is_finite());
        let with_unit = || {
            let printed = Quantity::any(unit?).printed(node.text(), Context::bare(&self.pack.units)).ok()?;
            Some(unit?.scale.express(printed.base())).filter(|number| number.is_finite())
        };
        plain.or_else(with_unit).ok_or_else(|| {
            let in_unit =
                unit.map(|unit| format!(" in {}, or a number with its unit", unit.symbol)).unwrap_or_default();
            node.problem(format!("{} is not a number", quoted(node.text())), format!("write a number{in_unit}"))
        })
    }
}

/// The same step, written with `table`.
fn as_table(lookup: &Lookup, entries: &[(Node, Node)]) -> Node {
    let columns = lookup.columns.as_ref().map(|axis| (axis, segments(axis)));
    let row = |row: Segment| {
        let (key, cells) = &entries[row.index];
        let cell = |column: Option<&Segment>| {
            let place = &cells.items()[column.map_or(0, |it| it.index)].place;
            Node::scalar(formula(lookup, &row, column).unwrap_or("none".to_owned()), place)
        };
        let body = columns.as_ref().map_or_else(
            || cell(None),
            |(axis, columns)| {
                let entry = |it: &Segment| (Node::scalar(&it.condition, &axis.places[it.index]), cell(Some(it)));
                table(columns.iter().map(entry).collect(), &key.place)
            },
        );
        (Node::scalar(&row.condition, &key.place), body)
    };
    table(segments(&lookup.rows).into_iter().map(row).collect(), &lookup.place)
}

fn table(rows: Vec<(Node, Node)>, place: &Place) -> Node {
    let map = |entries| Node { place: place.clone(), content: Content::Map(entries) };
    let text = |text: &str| Node::scalar(text, place);
    map(vec![(text("table"), map(rows)), (text("outside"), text("none"))])
}

fn segments(axis: &Axis) -> Vec<Segment> {
    let (name, mut segments) = (&axis.name, Vec::new());
    for (index, key) in axis.keys.iter().map(|&key| brief(key, DIGITS)).enumerate() {
        let mut add = |condition, is_interpolated| segments.push(Segment { condition, index, is_interpolated });
        if index == 0 && axis.extends {
            add(format!("{name} < {key}"), false);
        }
        match axis.keys.get(index + 1).map(|&next| brief(next, DIGITS)) {
            Some(next) if axis.is_linear => {
                add(format!("{name} == {key}"), false);
                add(format!("{key} < {name} < {next}"), true);
            }
            Some(next) => add(format!("{key} <= {name} < {next}"), false),
            None => add(format!("{name} {} {key}", if axis.extends { ">=" } else { "==" }), false),
        }
    }
    segments
}

/// Nothing if it needs a cell that is empty.
fn formula(lookup: &Lookup, row: &Segment, column: Option<&Segment>) -> Option<String> {
    let in_row = |row: usize| {
        let cell = |column: usize| lookup.cells[row][column].map(operand);
        match lookup.columns.as_ref().zip(column) {
            Some((axis, column)) => interpolated(axis, column, &cell),
            None => cell(0),
        }
    };
    let is_nested = row.is_interpolated && column.is_some_and(|column| column.is_interpolated);
    interpolated(&lookup.rows, row, &|row| in_row(row).map(|text| if is_nested { format!("({text})") } else { text }))
}

fn interpolated(axis: &Axis, segment: &Segment, value: &dyn Fn(usize) -> Option<String>) -> Option<String> {
    let low = value(segment.index)?;
    if !segment.is_interpolated {
        return Some(low);
    }
    let (high, [from, to]) = (value(segment.index + 1)?, [0, 1].map(|next| operand(axis.keys[segment.index + next])));
    Some(format!("{low} + ({high} - {low}) * ({} - {from}) / ({to} - {from})", axis.name))
}

fn operand(number: f64) -> String {
    if number < 0.0 { format!("({})", brief(number, DIGITS)) } else { brief(number, DIGITS) }
}
