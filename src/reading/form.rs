//! Labels down the side, with their values beside them. Such a table is read turned on its side.

use super::cell::{decimals_in, holds_figure, is_empty};
use super::header::MOST_COLUMNS;
use super::table::Table;
use super::vocabulary::Vocabulary;
use super::words::letters_of;
use crate::pack::WordList;
use crate::quantity::Context;
use crate::source::{Detail, Row};

/// One label, with its cells by their columns in the document.
struct Line<'r> {
    label: String,
    row: &'r Row,
    values: Vec<(usize, String)>,
}

impl Vocabulary<'_> {
    /// A line of text such as `Antenna gain: 2 dBi`, as a row of two cells.
    pub fn label_and_value(&self, text: &str, line: u64) -> Option<Row> {
        const MOST_BYTES: usize = 200;
        let (label, value) =
            text.split_once([':', '：']).or(text.split_once('=')).filter(|_| text.len() <= MOST_BYTES)?;
        let (meaning, value) = (self.meaning(label), value.trim().trim_end_matches(['.', ';', ',']));
        let is_word = || meaning.input.is_some_and(|input| input.read(value, Context::bare(&self.pack.units)).is_ok());
        let is_named = meaning.is_name && meaning.heading.strange == 0 && !value.contains(char::is_whitespace);
        let has_arithmetic = label.contains(['/', '*', '×', '√', '+'])
            && label.contains(char::is_numeric)
            && (!self.spans_of_figures(label).is_empty() || decimals_in(label).len() > 1);
        let is_worked = has_arithmetic || value.contains('=') && value.contains(['+', '*', '<', '≤', '×']);
        let is_figure = !is_worked && holds_figure(value, &self.pack.units) && label.split_whitespace().count() <= 8;
        (!label.trim().is_empty() && (is_figure || is_word() || is_named) && !self.quotes_the_pack(text)).then(|| Row {
            line,
            cells: vec![label.trim(), value].into(),
            ..Row::default()
        })
    }

    /// A line may have several labels, each with its value: `Gain (dBi) | 9 | Tolerance (dB) | 1`.
    pub fn pairs_in(&self, row: Row) -> Vec<Row> {
        let cells: Vec<_> = row.filled().collect();
        let is_label = |text: &str| {
            !holds_figure(text, &self.pack.units)
                && self.pack.units.named(text).is_none()
                && self.meaning(text).score() > 1
        };
        let begins = |&index: &usize| {
            is_label(cells[index].1)
                && holds_figure(cells[index + 1].1, &self.pack.units)
                && cells[index - 1].1 != cells[0].1
        };
        let starts: Vec<_> =
            (2..cells.len().min(MOST_COLUMNS).saturating_sub(1)).filter(begins).map(|index| cells[index].0).collect();
        let part = |(from, to): (&usize, &usize)| {
            let cells =
                row.cells.iter().enumerate().map(|(at, text)| if (*from..*to).contains(&at) { text } else { "" });
            Row { cells: cells.collect(), ..row.clone() }
        };
        [0].iter().chain(&starts).zip(starts.iter().chain([&usize::MAX])).map(part).collect()
    }

    /// A table for each run of lines in which no label comes twice. `like` says where they are.
    pub fn turned(&self, rows: &[Row], like: &Table) -> Vec<Table> {
        let mut lines: Vec<Line<'_>> = Vec::new();
        for line in rows.iter().map(|row| self.line(row)) {
            let meaning = self.meaning(&line.label);
            let is_unit =
                meaning.heading.words.is_empty() && meaning.heading.strange == 0 && !meaning.heading.units.is_empty();
            match lines.last_mut() {
                // The label's unit has a line of its own, and what stood beside its first line is a name.
                Some(last) if is_unit && !self.has_figures(last.row) => {
                    let label = format!("{} {}", std::mem::take(&mut last.label), line.label);
                    lines.push(Line { label, ..line });
                }
                _ => lines.push(line),
            }
        }
        // A data sheet has the least, the typical and the greatest value of one transmitter.
        let names_ends = |line: &Line<'_>| {
            line.values.iter().any(|(_, text)| text.len() < 9 && self.says(text, WordList::Typical))
                && line.values.len() > 1
        };
        if let Some(at) = lines.iter().position(names_ends) {
            lines.remove(at);
            for line in &mut lines {
                line.values.retain(|(_, text)| holds_figure(text, &self.pack.units));
                if let [(column, first), .., (_, last)] = &line.values[..] {
                    line.values = vec![(*column, format!("{first} to {last}"))];
                }
            }
        }
        let (mut tables, mut start) = (Vec::new(), 0);
        for end in 1..=lines.len() {
            let own = &lines[start..end];
            let comes_again = |next: &Line<'_>| {
                let letters = letters_of(&next.label);
                !letters.is_empty()
                    && own.iter().any(|line| letters_of(&line.label) == letters)
                    && self.meaning(&next.label).score() > 1
            };
            if own.len() == MOST_COLUMNS || lines.get(end).is_none_or(comes_again) {
                tables.push(self.table(own, like));
                start = end;
            }
        }
        tables
    }

    /// A cell with only a unit goes into the label, and so does a symbol between the label and its figures.
    fn line<'r>(&self, row: &'r Row) -> Line<'r> {
        let units = &self.pack.units;
        let mut cells = row.filled().take(MOST_COLUMNS).peekable();
        // The lines may be numbered.
        cells.next_if(|(_, text)| text.trim_end_matches('.').parse::<u8>().is_ok() && row.filled().count() > 2);
        let mut label = cells.next().map(|(_, text)| text.to_owned()).unwrap_or_default();
        while cells.next_if(|(_, text)| *text == label || ["=", ":"].contains(text)).is_some() {}
        let is_unit = |text: &str| units.named(text.trim_matches(['(', ')', '[', ']'])).is_some();
        let has_figures = self.has_figures(row);
        let (mut values, mut has_passed_figure) = (Vec::new(), false);
        for (column, text) in cells {
            has_passed_figure |= holds_figure(text, units);
            if has_figures && is_unit(text) {
                label += &format!(" ({})", text.trim_matches(['(', ')', '[', ']']));
            } else if has_figures
                && !has_passed_figure
                && !is_empty(text, units)
                && !text.split('(').next().unwrap_or(text).contains(char::is_numeric)
                && self.spans_of_figures(text).is_empty()
                && row.detail(column).is_none_or(|it| it.span.is_none() && !it.is_struck && it.fault.is_none())
            {
                label += &format!(" {text}");
            } else {
                values.push((column, text.to_owned()));
            }
        }
        Line { label, row, values }
    }

    fn table(&self, lines: &[Line<'_>], like: &Table) -> Table {
        let units = &self.pack.units;
        // A column is a transmitter if it has a figure. Any other is a remark on the first.
        let figures = lines.iter().flat_map(|line| &line.values).filter(|(_, text)| holds_figure(text, units));
        let mut columns: Vec<_> = figures.map(|&(column, _)| column).collect();
        columns.sort_unstable();
        columns.dedup();
        let is_single =
            lines.iter().all(|line| line.values.iter().filter(|(_, it)| holds_figure(it, units)).count() < 2);
        if is_single {
            columns = vec![columns.first().copied().unwrap_or(1)];
        }
        let cell = |line: &'_ Line<'_>, column: usize| -> (String, Option<Detail>) {
            let found = match &line.values[..] {
                values if is_single => values.iter().find(|(_, text)| holds_figure(text, units)).or(values.first()),
                // One value for all, from a cell that was merged across.
                [only] if only.0 == columns[0] => Some(only),
                values => values.iter().find(|(own, _)| *own == column),
            };
            found.map(|(at, text)| (text.clone(), line.row.detail(*at).cloned())).unwrap_or_default()
        };
        let row = |&column: &usize| {
            let (cells, details): (Vec<_>, Vec<_>) = lines.iter().map(|line| cell(line, column)).unzip();
            let details =
                details.into_iter().enumerate().filter_map(|(at, it)| Some((at, Detail { span: None, ..it? })));
            let is_hidden = like.hidden_columns.contains(&column);
            Row { line: column as u64 + 1, cells: cells.into(), details: details.collect(), is_hidden }
        };
        let mut places = like.places.clone();
        places.turned_lines = Some(lines.iter().map(|line| line.row.line).collect());
        Table {
            places,
            headings: lines.iter().map(|line| line.label.trim_end_matches(':').to_owned()).collect(),
            rows: columns.iter().map(row).collect(),
            hidden_columns: (0..lines.len()).filter(|&at| lines[at].row.is_hidden).collect(),
            shows_merges: true,
            is_hidden: like.is_hidden,
            ..Table::default()
        }
    }

    /// What stands on a line beside its label and its figures.
    pub fn remarks(&self, row: &Row) -> Option<String> {
        let line = self.line(row);
        let others = line.values.iter().skip(1).map(|(_, text)| text.as_str());
        let others: Vec<_> = others
            .filter(|it| it.contains(' ') || it.contains(char::is_numeric))
            .filter(|it| !holds_figure(it, &self.pack.units))
            .collect();
        (!others.is_empty()).then(|| others.join("; "))
    }
}
