//! Reads one cell of a row as an input.

use super::cell::{holds_figure, is_empty, without_marks};
use super::field::{Field, InputIn, Order};
use super::row::{RowReader, Taken};
use super::topic::{Purpose, Topic};
use crate::base::error::Problem;
use crate::base::text::quoted;
use crate::device::Warning;
use crate::pack::WordList;
use crate::quantity::Reading;
use crate::source::{Fault, Row};
use std::borrow::Cow;

impl<'l, 'p> RowReader<'l, 'p> {
    pub(super) fn is_blank(&self, row: &Row, at: usize) -> bool {
        is_empty(row.text(at), &self.layout.pack.units) && !self.layout.merged.contains_key(&(row.line, at))
    }

    /// A cell's text, or that of the one that it was merged with. Nothing if it is empty, or struck out for good.
    pub(super) fn text_of<'r>(&mut self, row: &'r Row, at: usize, own: Cow<'r, str>) -> Option<Cow<'r, str>>
    where
        'l: 'r,
    {
        let layout = self.layout;
        if let Some(merged) = layout.merged.get(&(row.line, at)) {
            if merged.is_certain && own.is_empty() {
                let message = format!(
                    "Blank cells under {} are taken as merged with the value beside them.",
                    quoted(&layout.columns[at].heading)
                );
                self.warnings
                    .push(Warning::new("merged-cells-assumed", message).with_mend("Write / where there is none."));
            }
            let text = Some(merged.text.as_str()).filter(|text| !is_empty(text, &layout.pack.units))?;
            return (merged.is_certain || self.says_yes(Topic::Merged(at))).then_some(text.into());
        }
        let is_struck = row.detail(at).is_some_and(|detail| detail.is_struck);
        (!is_struck || self.is_left_out || self.says_yes(Topic::Withdrawn)).then_some(own)
    }

    pub(super) fn read_cell(&mut self, row: &Row, at: usize, field: &Field<'p>) -> Result<(), Problem> {
        let (layout, units) = (self.layout, &self.layout.pack.units);
        let Some(cell) = self.text_of(row, at, field.cell(row, at)) else { return Ok(()) };
        let is_a_word = || field.input().words.value_of(&cell).is_some();
        let is_a_guess = layout.columns[at].certain_field().is_none();
        if is_empty(&cell, units) && !is_a_word() || is_a_guess && !holds_figure(&cell, units) && !is_a_word() {
            return Ok(());
        }
        let cell = self.worst_of_several(field, &cell).map_or(cell, Cow::Owned);
        let text = field.completed(without_marks(&cell)).into_owned();
        let read = match row.detail(at).and_then(|detail| detail.fault) {
            Some(fault) => Err(faulty(fault, &text).about(&field.input().name)),
            None => field.read(&text, units).map(|(input, reading)| (input, reading, text.clone())),
        };
        let ((input, unit), reading, text) =
            match read.or_else(|problem| self.among_words(at, field, &cell).ok_or(problem)) {
                Ok(read) => read,
                Err(_)
                    if layout.purpose == Purpose::Editing
                        || layout.purpose == Purpose::Auditing && field.order == Order::MayBeDerived =>
                {
                    let taken = Taken {
                        input: field.input(),
                        unit: field.usual.1,
                        mark: field.mark,
                        column: Some(at),
                        statement: None,
                        text: Some(text),
                    };
                    self.taken.extend(
                        (layout.purpose == Purpose::Editing && self.place_of(taken.input).is_none()).then_some(taken),
                    );
                    return Ok(());
                }
                Err(problem) => return Err(self.with_column_hint(problem, at, field.usual)),
            };
        let mut taken = Taken { input, unit, mark: field.mark, column: Some(at), statement: None, text: Some(text) };
        let mut reading = reading;
        let (is_band, context) = (layout.columns[at].meaning.has(WordList::Bands), field.context(unit, units));
        let (may_be_band, is_named) = (input.is_searched(), layout.columns[at].meaning.named.is_some());
        if let Some(band) = may_be_band
            .then(|| layout.pack.band_named(&input.standing_alone(taken.text(row), context), is_band))
            .flatten()
        {
            let text = if !is_named && self.says_yes(Topic::Band) { band.whole } else { band.exact };
            (reading, taken) = (input.read(&text, context)?, Taken::written(input, text, Some(at)));
        }
        if field.order == Order::Chain {
            self.chains.push((taken, reading));
        } else {
            self.offer(row, field, taken, reading);
        }
        Ok(())
    }

    /// The worst of the values in a cell that has one on each line, or a word with each: `-18 typ. / -14 max.`
    fn worst_of_several(&self, field: &Field<'p>, cell: &str) -> Option<String> {
        let (vocabulary, input) = (&self.layout.vocabulary, field.input());
        let is_qualifier = |word: &&str| {
            !word.contains(char::is_numeric)
                && [WordList::Typical, WordList::Ends].into_iter().any(|list| vocabulary.says(word, list))
        };
        if input.is_searched() || !cell.contains(['\n', '/', ';']) {
            return None;
        }
        let has_words = cell.split_whitespace().any(|word| is_qualifier(&word));
        let items: Vec<_> = if has_words { cell.split(['\n', '/', ';']).collect() } else { cell.lines().collect() };
        // `10` over `-12` may be one range that was broken at its dash.
        let is_negative = |item: &&str| item.trim_start().starts_with(['-', '−', '–']);
        if items.len() < 2 || !has_words && !is_negative(&items[0]) && items.iter().any(is_negative) {
            return None;
        }
        let read = |item: &str| {
            let text = item.split_whitespace().filter(|word| !is_qualifier(word)).collect::<Vec<_>>().join(" ");
            let ((own, _), reading) =
                field.read(&field.completed(text.as_str().into()), &self.layout.pack.units).ok()?;
            let is_single = matches!(reading, Reading::One { plus_minus: None, .. }) && !text.starts_with(['+', '±']);
            (own.slot == input.slot && is_single).then_some((reading.highest(), text))
        };
        let values: Vec<_> = items.into_iter().map(read).collect::<Option<_>>()?;
        values
            .into_iter()
            .reduce(|worst, it| if input.is_worse(it.0, worst.0) { it } else { worst })
            .map(|(_, text)| text)
    }

    /// The value in a cell that has more, such as `86.19 dBuV/m (f=433.92 MHz)` or one figure on each line.
    fn among_words(&mut self, at: usize, field: &Field<'p>, cell: &str) -> Option<(InputIn<'p>, Reading, String)> {
        let (vocabulary, units) = (&self.layout.vocabulary, &self.layout.pack.units);
        let plain = crate::quantity::plain_letters(cell);
        let spans = vocabulary.spans_of_figures(&plain);
        let mut parts: Vec<_> = spans.iter().map(|span| &plain[span.clone()]).collect();
        let rest = spans
            .iter()
            .rev()
            .fold(plain.clone(), |rest, span| format!("{} {}", &rest[..span.start], &rest[span.end..]));
        let read = |text: &str| {
            let text = field.completed(text.trim().into()).into_owned();
            field.read(&text, units).ok().map(|(input, reading)| (input, reading, text))
        };
        if plain.contains('\n') && plain.lines().all(|line| read(line).is_some()) {
            parts = plain.lines().collect();
        } else if rest.contains(char::is_numeric)
            || !rest.contains(char::is_alphabetic) && !rest.contains(':')
            || rest.contains(['<', '>', '≤', '≥', '+', '/'])
        {
            return None;
        }
        let mut own: Vec<_> = parts.iter().filter_map(|part| read(part)).collect();
        let slot = own.first()?.0.0.slot;
        self.asides.extend(
            vocabulary
                .figures_in(&plain)
                .into_iter()
                .filter(|it| it.input.unit().map(|it| &it.dimension) != own[0].0.0.unit().map(|it| &it.dimension))
                .map(|it| (at, it)),
        );
        if own[0].0.0.is_searched() {
            return read(&own.iter().map(|(.., text)| text.as_str()).collect::<Vec<_>>().join("; "));
        }
        own.retain(|((input, _), ..)| input.slot == slot);
        own.into_iter()
            .reduce(|worst, other| if other.0.0.is_worse(other.1.highest(), worst.1.highest()) { other } else { worst })
    }

    fn with_column_hint(&self, mut problem: Problem, at: usize, (input, unit): InputIn<'_>) -> Problem {
        if let (None, Some(base), true) = (unit, input.unit(), problem.cause.contains("has no unit")) {
            let heading = self.layout.column_name(at);
            problem.mend =
                format!("put the unit in the heading, or use --column \"{heading}={} in {}\"", input.name, base.symbol);
        }
        problem
    }
}

fn faulty(fault: Fault, text: &str) -> Problem {
    match fault {
        Fault::NeverCalculated => {
            Problem::new("this formula was never calculated", "open the workbook in a spreadsheet, and save it")
        }
        Fault::Date => {
            Problem::new("the spreadsheet has made a date of this value", "format the cell as text, and type it again")
        }
        Fault::Error => Problem::new(format!("the spreadsheet shows the error {}", quoted(text)), "mend its formula"),
    }
}
