//! Reads the values of one row.

use super::cells::{self, Choice, Source, Turn};
use super::doubts::GREATEST_USUAL_TOLERANCE;
use super::layout::{Layout, Role};
use super::{Purpose, Row};
use crate::base::error::Problem;
use crate::base::number::less;
use crate::base::text::quoted;
use crate::expr::Frame;
use crate::pack::Setup;
use crate::quantity::{Reading, is_figure};

pub(crate) struct RowReader<'l, 'p> {
    pub(super) layout: &'l Layout<'p>,
    /// In their turns.
    sources: Vec<(usize, &'l Source<'p>)>,
    base: Setup,
    /// The slots that the table can change.
    pub slots: Vec<usize>,
    pub has_lists: bool,
    has_doubtful_tolerance: bool,
    pub(super) frame: Frame<'p>,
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
        let mut slots: Vec<_> = inputs().flat_map(|input| input.slots()).collect();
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
}
