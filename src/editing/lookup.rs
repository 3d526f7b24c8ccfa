//! Replaces the figures of a lookup table with those of a pasted text.

use serde::Deserialize;

use super::pasted_table;
use super::splice::{self, only_as_text, span};
use crate::base::error::{Place, Problem};
use crate::base::number::{brief, less};
use crate::base::text::counted;
use crate::pack::{Axis, Lookup, Pack, PackFile, Step};

#[derive(Deserialize)]
pub(crate) struct NewFigures {
    pub file: String,
    /// The first byte of the key `lookup`.
    at: usize,
    text: String,
}

impl NewFigures {
    /// The step that has the table. An edit of the table does not move it.
    pub fn step<'p>(&self, pack: &'p Pack) -> Result<(&'p Step, &'p Lookup), Problem> {
        let file = pack.files.iter().find(|file| file.path == self.file).ok_or_else(only_as_text)?;
        let is_it = |lookup: &&Lookup| matches!(&lookup.place, Place::Span(source, range) if source.name == file.source.name && range.start == self.at);
        pack.steps.iter().find_map(|step| Some((step, step.lookup.as_deref().filter(is_it)?))).ok_or_else(only_as_text)
    }

    /// The new text of the file, and the pasted lines that have a figure and were not used.
    pub fn applied(&self, pack: &Pack, file: &PackFile) -> Result<(String, Vec<String>), Problem> {
        let (step, lookup) = self.step(pack)?;
        let mut table = pasted_table::read(&self.text, lookup, step.unit.as_ref(), &pack.units)?;
        if let Some(own) = lookup.columns.as_ref().filter(|_| table.columns.is_empty()) {
            if own.keys.len() != table.rows[0].1.len() {
                let cause = format!("the text has no headings for its {}", counted(table.rows[0].1.len(), "column"));
                return Err(Problem::new(cause, "copy the line of headings too"));
            }
            table.columns.clone_from(&own.keys);
        }
        refuse_unsorted("row", &table.rows.iter().map(|&(key, _)| key).collect::<Vec<_>>())?;
        refuse_unsorted("column", &table.columns)?;
        // A heading such as `≤ 300` means that its figures apply from zero.
        let needs_zero = |axis: &Axis, is_open: bool, first: f64| is_open && !axis.extends && first > 0.0;
        if lookup.columns.as_ref().is_some_and(|axis| needs_zero(axis, table.is_open_below[1], table.columns[0])) {
            table.columns.insert(0, 0.0);
            table.rows.iter_mut().for_each(|(_, cells)| cells.insert(0, cells[0]));
        }
        if needs_zero(&lookup.rows, table.is_open_below[0], table.rows[0].0) {
            table.rows.insert(0, (0.0, table.rows[0].1.clone()));
        }

        let list = |cells: &mut dyn Iterator<Item = Option<f64>>| {
            format!(
                "[{}]",
                cells.map(|it| it.map_or("none".to_owned(), |it| brief(it, 12))).collect::<Vec<_>>().join(", ")
            )
        };
        let mut lines = vec!["lookup:".to_owned(), format!("  rows: {{ {} }}", settings(&lookup.rows))];
        if let Some(axis) = &lookup.columns {
            lines.push(format!(
                "  columns: {{ {}, at: {} }}",
                settings(axis),
                list(&mut table.columns.iter().copied().map(Some))
            ));
        }
        lines.push("  values:".to_owned());
        lines.extend(
            table
                .rows
                .iter()
                .map(|(key, cells)| format!("    {}: {}", brief(*key, 12), list(&mut cells.iter().copied()))),
        );

        let (text, root) = (&file.source.text, splice::parsed(&file.path, &file.source.text)?);
        let key = splice::scalars(&root).into_iter().find(|node| span(node).start == self.at);
        let (range, indent) = key.and_then(|key| splice::lines_of(text, key)).ok_or_else(only_as_text)?;
        let new: String = lines.iter().map(|line| format!("{}{line}\n", " ".repeat(indent))).collect();
        Ok((format!("{}{new}{}", &text[..range.start], &text[range.end..]), table.unused_lines))
    }
}

fn refuse_unsorted(kind: &str, keys: &[f64]) -> Result<(), Problem> {
    let Some(pair) = keys.windows(2).find(|pair| !less(pair[0], pair[1])) else { return Ok(()) };
    let cause = format!("the {kind} {} is not above the {kind} before it, {}", brief(pair[1], 12), brief(pair[0], 12));
    Err(Problem::new(cause, format!("sort the {kind}s in rising order, and list each once")))
}

fn settings(axis: &Axis) -> String {
    let (between, outside) =
        (if axis.is_linear { "linear" } else { "previous" }, if axis.extends { "nearest" } else { "none" });
    format!("of: {}, between: {between}, outside: {outside}", axis.name)
}
