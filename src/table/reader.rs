//! Reads one row: what kind of row it is, its name, and its values.

use super::cells::{self, Choice, Source, Turn};
use super::doubts::GREATEST_USUAL_TOLERANCE;
use super::layout::{Layout, Role};
use super::meaning::Meaning;
use super::{Purpose, Row};
use crate::base::error::Problem;
use crate::base::number::{self, less};
use crate::base::text::quoted;
use crate::expr::{Expr, Frame};
use crate::pack::{Input, Setup};
use crate::quantity::{Reading, Worst, is_figure};

/// A first column that agrees with the others is passed over only if that loses less than this share of it.
const NEGLIGIBLE: f64 = 0.005;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Data,
    /// Empty, or the headings over again.
    Blank,
    Note,
    /// A few words and no values: the title of a section, or a transmitter that has none.
    Label,
}

impl Layout<'_> {
    pub fn kind(&self, row: &Row) -> Kind {
        let units = &self.pack.units;
        let begins_a_figure =
            |text: &str| matches!(text.as_bytes(), [b'0'..=b'9', ..] | [b'-' | b'<', b'0'..=b'9', ..]);
        let mut values = self.sources().map(|(at, _)| row.cell(at)).filter(|text| begins_a_figure(text));
        if values.next().is_some_and(|first| values.any(|other| other != first)) {
            return Kind::Data;
        }
        let is_heading = |heading: &Row| heading.filled().eq(row.filled());
        let Some(first) = row
            .filled()
            .find(|text| !cells::is_empty(text, units))
            .filter(|_| !self.header_rows.iter().any(is_heading))
        else {
            return Kind::Blank;
        };
        // A quotation mark that is never closed swallows the rows after it, which must not pass for a note.
        if self.sources().any(|(at, _)| is_figure(row.cell(at), units)) || self.has_swallowed_rows(row) {
            return Kind::Data;
        }
        // Other headings are no note either, since the rows under them would be misread.
        let is_other_heading =
            |(at, _)| matches!(self.vocabulary.meaning(row.cell(at)), Meaning { input: Some(_), is_sure: true, .. });
        if row.lone_text().is_none() && self.sources().any(is_other_heading) {
            return Kind::Data;
        }
        let is_prose = first.split_whitespace().count() > 3
            || first.contains(':')
            || ["note", "remark", "*", "#"].iter().any(|start| first.to_lowercase().starts_with(start));
        match row.lone_text() {
            Some(_) if !is_prose => Kind::Label,
            Some(_) => Kind::Note,
            // Commas in a sentence cut it into cells.
            None if is_prose
                && (row.filled().count() < self.columns.len()
                    || row.filled().skip(1).any(|text| text.contains(' '))) =>
            {
                Kind::Note
            }
            None => Kind::Data,
        }
    }

    /// Whether a row has a cell under every heading, though they may be empty.
    pub fn is_whole(&self, row: &Row) -> bool {
        self.is_workbook || row.cells.len() >= self.columns.len()
    }

    fn has_swallowed_rows(&self, row: &Row) -> bool {
        let is_row = |line: &str| line.matches([',', ';', '\t']).count() + 1 >= self.columns.len().max(2);
        !self.is_workbook
            && row.cells.len() < self.columns.len()
            && row.cells.iter().any(|text| text.contains('\n') && text.lines().any(is_row))
    }

    /// Appends the row's name, which may be in several columns.
    pub fn name(&self, row: &Row, name: &mut String) {
        for (at, column) in self.columns.iter().enumerate() {
            let is_name = matches!(column.role, Role::Name | Role::Input(Source { is_in_name: true, .. }));
            if is_name && !["", "/", "-", "--"].contains(&row.cell(at)) {
                name.extend((!name.is_empty()).then_some(' '));
                name.push_str(row.cell(at));
            }
        }
        if name.is_empty() {
            name.push_str(&self.radio(row).map_or_else(|| self.places.row(row), str::to_owned));
        }
    }

    pub(super) fn radio<'r>(&self, row: &'r Row) -> Option<&'r str> {
        let at = self.columns.iter().position(|column| matches!(column.role, Role::Radio))?;
        Some(row.cell(at)).filter(|text| !words_are_none(text))
    }
}

fn words_are_none(text: &str) -> bool {
    !text.contains(char::is_alphanumeric) || text.eq_ignore_ascii_case("n/a")
}

pub(crate) struct RowReader<'l, 'p> {
    layout: &'l Layout<'p>,
    /// In their turns.
    sources: Vec<(usize, &'l Source<'p>)>,
    base: Setup,
    /// The slots that the table can change.
    pub slots: Vec<usize>,
    pub has_lists: bool,
    has_doubtful_tolerance: bool,
    frame: Frame<'p>,
    /// The values of the last row read, over the base.
    pub setup: Setup,
    /// The columns that gave them, and those that turned out to be results.
    pub(super) taken: Vec<(usize, Choice<'p>)>,
    pub(super) results: Vec<(usize, Choice<'p>)>,
}

impl<'l, 'p> RowReader<'l, 'p> {
    /// `base` has what the table may lack.
    pub fn new(layout: &'l Layout<'p>, base: &Setup) -> Self {
        let mut sources: Vec<_> = layout.sources().collect();
        sources.sort_by_key(|(_, source)| (source.turn, source.input().measured_at_slot.is_some()));
        let inputs = || sources.iter().flat_map(|(_, source)| &source.options).map(|(input, _)| *input);
        let mut slots: Vec<_> = inputs()
            .flat_map(|input| [Some(input.slot), input.plus_minus_slot, input.measured_at_slot])
            .flatten()
            .collect();
        slots.sort_unstable();
        slots.dedup();
        let (has_lists, frame) =
            (inputs().any(|input| input.list.is_some()), Frame::new(&layout.pack.program, base.inputs.clone()));
        Self {
            layout,
            has_doubtful_tolerance: sources.iter().any(|(_, source)| source.may_be_tolerance),
            sources,
            base: base.clone(),
            slots,
            has_lists,
            frame,
            setup: base.clone(),
            taken: Vec::new(),
            results: Vec::new(),
        }
    }

    /// A problem comes with the row or the cell that it is in.
    pub fn read(&mut self, row: &Row) -> Result<(), (String, Problem)> {
        let (layout, units) = (self.layout, &self.layout.pack.units);
        self.slots.iter().for_each(|&slot| self.setup.inputs.values[slot] = self.base.inputs.values[slot]);
        self.setup.spans.clone_from(&self.base.spans);
        if self.has_lists {
            self.setup.inputs.lists.clone_from(&self.base.inputs.lists);
        }
        self.taken.clear();
        self.results.clear();
        if row.cells.len() != layout.columns.len() {
            self.check_width(row).map_err(|problem| (layout.places.row(row), problem))?;
        }
        for index in 0..self.sources.len() {
            let (at, source) = self.sources[index];
            let cell = row.cell(at);
            let is_a_choice = || source.input().choices().iter().any(|choice| choice.eq_ignore_ascii_case(cell));
            if let Some(value) = source.stands_alone.then(|| source.plain(cell, units)).flatten() {
                source.options[0].0.set(value, &mut self.setup);
                self.taken.push((at, source.options[0]));
            } else if !cells::is_empty(cell, units) || is_a_choice() {
                self.take(row, at, source, &source.text(cell))
                    .map_err(|problem| (layout.places.cell(row, at), problem))?;
            }
        }
        if self.taken.is_empty() {
            self.check_unheaded(row)?;
        }
        if self.has_doubtful_tolerance {
            self.check_tolerances(row)?;
        }
        let needs_distance = self.taken.iter().any(|(_, (input, _))| input.measured_at_slot.is_some());
        if needs_distance && layout.purpose != Purpose::Editing {
            layout.pack.check_complete(&self.setup).map_err(|problem| (layout.places.row(row), problem))
        } else {
            Ok(())
        }
    }

    /// A row with figures only where there is no heading is of another table.
    fn check_unheaded(&self, row: &Row) -> Result<(), (String, Problem)> {
        let is_unheaded = |at: usize| {
            self.layout
                .columns
                .get(at)
                .is_none_or(|column| column.heading.is_empty() && matches!(column.role, Role::LeftOut))
        };
        let found =
            (0..row.cells.len()).find(|&at| is_unheaded(at) && is_figure(row.cell(at), &self.layout.pack.units));
        let problem =
            Problem::new("this row's figures are under no heading", "put each table in a sheet or a file of its own");
        found.map_or(Ok(()), |_| Err((self.layout.places.row(row), problem)))
    }

    /// Under `Tune-up tolerance (dBm)`, a bare number that is below the measured power may well be the tolerance.
    fn check_tolerances(&mut self, row: &Row) -> Result<(), (String, Problem)> {
        for (at, source) in self.sources.clone().into_iter().filter(|(_, source)| source.may_be_tolerance) {
            let (cell, input) = (row.cell(at), source.options[0].0);
            let own = source
                .plain(cell, &self.layout.pack.units)
                .filter(|_| cell.parse().is_ok_and(|number: f64| 0.0 < number && number <= GREATEST_USUAL_TOLERANCE));
            if own
                .zip(input.headings.repeats.first().and_then(|figure| self.worked_out(figure)))
                .is_some_and(|(own, all)| less(own, all))
            {
                let cause = format!(
                    "{} could be a tolerance, or a `{}` that is below the measured power",
                    quoted(cell),
                    input.name
                );
                return Err((
                    self.layout.places.cell(row, at),
                    Problem::new(cause, format!("write ±{cell}, or the power with its unit")),
                ));
            }
        }
        Ok(())
    }

    fn check_width(&self, row: &Row) -> Result<(), Problem> {
        let width = self.layout.columns.len();
        if self.layout.has_swallowed_rows(row) {
            return Err(Problem::new("a quotation mark in this row is never closed", "close it, or remove it"));
        }
        if !self.layout.is_workbook
            && (width..row.cells.len()).any(|at| row.cell(at).contains(|c: char| c.is_ascii_digit()))
        {
            let cause = format!("the row has {} cells, and the headings {width}", row.cells.len());
            return Err(Problem::new(cause, "put quotation marks around a value that has the separator in it"));
        }
        Ok(())
    }

    fn take(&mut self, row: &Row, at: usize, source: &Source<'p>, text: &str) -> Result<(), Problem> {
        let units = &self.layout.pack.units;
        let (choice, reading) = match source.plain(text, units) {
            Some(value) => (source.options[0], Ok(Reading::exactly(value))),
            None => source
                .read(text, units)
                .map_or_else(|problem| (source.usual, Err(problem)), |(choice, reading)| (choice, Ok(reading))),
        };
        let earlier = self.taken.iter().position(|(_, (input, _))| input.slot == choice.0.slot);
        if source.turn != Turn::First || earlier.is_some() {
            let is_second = earlier.is_some_and(|earlier| !self.layout.are_rivals(self.taken[earlier].0, at));
            if self.is_result(source, choice, text, is_second) {
                self.results.push((at, choice));
                return Ok(());
            }
            if let Some(earlier) = earlier {
                if !self.outweighs(row, earlier, (at, choice), reading.as_ref().map_err(Problem::clone)?)? {
                    return Ok(());
                }
                self.taken.remove(earlier);
            }
        }
        match reading {
            Ok(reading) => choice.0.assign(reading, &mut self.setup),
            Err(_) if self.layout.purpose == Purpose::Editing => {}
            Err(problem) => return Err(self.with_column_hint(problem, at, choice)),
        }
        self.taken.push((at, choice));
        Ok(())
    }

    fn with_column_hint(&self, mut problem: Problem, at: usize, (input, unit): Choice<'_>) -> Problem {
        if let (None, Some(base), true) = (unit, input.unit(), problem.cause.contains("has no unit")) {
            let heading = &self.layout.columns[at].heading;
            problem.mend =
                format!("put the unit in the heading, or use --column \"{heading}={} in {}\"", input.name, base.symbol);
        }
        problem
    }

    fn worked_out(&mut self, figure: &Expr) -> Option<f64> {
        self.frame.inputs.clone_from(&self.setup.inputs);
        self.frame.restart();
        self.frame.eval(figure).get().filter(|value| value.is_finite())
    }

    /// Whether a cell only shows what the columns read so far give.
    fn is_result(&mut self, source: &Source<'p>, (input, unit): Choice<'p>, text: &str, is_second: bool) -> bool {
        let context = source.context(unit, &self.layout.pack.units);
        let Some(printed) = input.quantity().and_then(|quantity| quantity.printed(text, context).ok()) else {
            return false;
        };
        let ((low, high), is_for_audit) = (printed.interval(), self.layout.purpose == Purpose::Auditing);
        if let Some(derived) = input.headings.derived.as_ref().and_then(|figure| self.worked_out(figure)) {
            return is_for_audit
                || !less(derived, low)
                    && (is_second || printed.decimals > 0 || !less(derived * (1.0 + NEGLIGIBLE), printed.base()));
        }
        let shows = |figure: f64| {
            !less(figure, low)
                && !less(high, figure)
                && (is_second || !less(figure * (1.0 + NEGLIGIBLE), printed.base()))
        };
        is_for_audit && is_second && self.layout.pack.auditing.claims.iter().any(|(claim, _)| *claim == input.name)
            || input.headings.repeats.iter().any(|figure| self.worked_out(figure).is_some_and(shows))
    }

    /// Two columns for one input must agree. The one that the other is a rounding of counts; failing that, the worse.
    fn outweighs(
        &self,
        row: &Row,
        earlier: usize,
        later: (usize, Choice<'p>),
        reading: &Reading,
    ) -> Result<bool, Problem> {
        let (layout, input): (_, &Input) = (self.layout, later.1.0);
        let (old, new) = (self.setup.inputs.values[input.slot].number, reading.spans()[0].0);
        let has_tolerance = |reading: &Reading| matches!(reading, Reading::One { plus_minus: Some(_), .. });
        let interval = |(at, (input, unit)): (usize, Choice<'p>), value: f64| {
            let source = layout.sources().find(|&(other, _)| other == at).map(|(_, source)| source);
            let printed = source.zip(input.quantity()).and_then(|(source, quantity)| {
                quantity.printed(&source.text(row.cell(at)), source.context(unit, &layout.pack.units)).ok()
            });
            printed.map_or((value, value), |printed| printed.interval())
        };
        let (first, second) = (interval(self.taken[earlier], old), interval(later, new));
        let holds = |(low, high): (f64, f64), value: f64| !less(value, low) && !less(high, value);
        let is_worse = if input.quantity().is_some_and(|quantity| quantity.worst == Worst::Lowest) {
            less(new, old)
        } else {
            less(old, new)
        };
        let had_tolerance = input.plus_minus_slot.is_some_and(|slot| self.setup.inputs.values[slot].get().is_some());
        if layout.are_rivals(self.taken[earlier].0, later.0) && !had_tolerance && !has_tolerance(reading) {
            return Ok(is_worse);
        }
        let had_range = input.is_searched() && !self.setup.spans.is_empty();
        match (holds(second, old), holds(first, new)) {
            _ if had_range != matches!(reading, Reading::Spans(_)) && input.is_searched()
                || had_range && self.setup.spans != reading.spans() => {}
            (false, false) if less(first.1, second.0) || less(second.1, first.0) => {}
            _ if had_tolerance || has_tolerance(reading) => return Ok(!had_tolerance),
            (true, false) => return Ok(false),
            (false, true) => return Ok(true),
            _ => return Ok(is_worse),
        }
        let named = |at: usize| format!("{} under {}", quoted(row.cell(at)), quoted(&layout.columns[at].heading));
        let values = [old, new].map(|value| {
            input.unit().map_or_else(|| input.written(value), |unit| unit.label(&number::brief(value, 5)))
        });
        Err(Problem::new(
            format!(
                "{}: {} and {} do not agree ({} and {})",
                input.name,
                named(self.taken[earlier].0),
                named(later.0),
                values[0],
                values[1]
            ),
            format!(
                "correct one of them, or leave one out with --column \"{}=ignore\"",
                layout.columns[if is_worse { self.taken[earlier].0 } else { later.0 }].heading
            ),
        ))
    }
}
