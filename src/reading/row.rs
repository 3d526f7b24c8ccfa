//! Reads the values of one row, under one set of answers to the table's doubts.

use super::cell::{bare_number, holds_figure, is_run_together};
use super::field::{Field, Order};
use super::layout::Layout;
use super::prose::Value;
use super::role::Role;
use super::topic::{Purpose, Topic};
use crate::base::error::Problem;
use crate::device::Warning;
use crate::expr::{Expr, Frame};
use crate::pack::{Input, Setup};
use crate::quantity::{DecimalMark, Reading, Unit};
use crate::source::Row;

pub(crate) struct RowReader<'l, 'p> {
    pub(super) layout: &'l Layout<'p>,
    /// Each with its column and its place among that column's roles, in the order in which they are read.
    fields: Vec<(usize, usize, &'l Field<'p>)>,
    /// Nothing but its cells bears on a row.
    is_plain: bool,
    /// And each column is one input, whose plain numbers need no second look.
    has_plain_columns: bool,
    /// The slots that the table's columns can change.
    pub slots: Vec<usize>,
    pub(super) frame: Frame<'p>,
    /// The answers to read under. Any other topic has its likeliest.
    pub chosen: Vec<(Topic, usize)>,
    /// The topics that the last row depended on, and that are still open.
    pub asked: Vec<Topic>,
    /// The values of the last row, over the base.
    pub setup: Setup,
    /// It has a list, or a value outside `slots`.
    pub is_unusual: bool,
    pub is_left_out: bool,
    /// A figure that it needs is nowhere.
    pub is_incomplete: bool,
    pub warnings: Vec<Warning>,
    pub(super) taken: Vec<Taken<'p>>,
    /// The cells that turned out to show what the others give.
    pub(super) results: Vec<Taken<'p>>,
    /// In decibels, on every power.
    pub(super) rise: f64,
    /// What its cells say beside their values.
    pub(super) asides: Vec<(usize, Value<'p>)>,
    pub(super) chains: Vec<(Taken<'p>, Reading)>,
    pub(super) chains_added: usize,
    /// Of each antenna, where each has a column.
    pub(super) gains: Vec<f64>,
    /// The columns whose figures count, and have another input in them.
    pub(super) including: Vec<usize>,
}

/// A value that a row gives.
#[derive(Clone)]
pub(super) struct Taken<'p> {
    pub input: &'p Input,
    pub unit: Option<&'p Unit>,
    pub mark: DecimalMark,
    pub column: Option<usize>,
    /// Its place among the table's statements, if it is from one.
    pub statement: Option<usize>,
    /// Nothing if it is the cell's own.
    pub text: Option<String>,
}

impl<'p> Taken<'p> {
    /// A value that has its unit in its text.
    pub fn written(input: &'p Input, text: String, column: Option<usize>) -> Self {
        Self { input, unit: None, mark: DecimalMark::Unknown, column, statement: None, text: Some(text) }
    }

    pub fn text<'r>(&'r self, row: &'r Row) -> &'r str {
        self.text.as_deref().or(self.column.map(|at| row.text(at))).unwrap_or_default()
    }
}

impl<'l, 'p> RowReader<'l, 'p> {
    pub fn new(layout: &'l Layout<'p>) -> Self {
        let columns = layout.columns.iter().enumerate();
        let roles = columns
            .flat_map(|(at, column)| column.roles.iter().enumerate().map(move |(index, role)| (at, index, role)));
        let mut fields: Vec<_> =
            roles.clone().filter_map(|(at, index, role)| Some((at, index, role.field()?))).collect();
        fields.sort_by_key(|(.., field)| (field.order, field.input().measured_at_slot.is_some()));
        let of_statements = layout.statements.iter().flat_map(|it| it.values()).map(|it| it.input);
        let inputs = fields.iter().flat_map(|(.., field)| &field.options).map(|(input, _)| *input).chain(of_statements);
        let mut slots: Vec<_> = inputs.flat_map(Input::slots).collect();
        slots.sort_unstable();
        slots.dedup();
        let is_simple = |role: &Role<'_>| match role {
            Role::Input(field) => field.order != Order::Chain && !field.input().is_measured,
            Role::Count | Role::Rise(_) | Role::Remark => false,
            _ => true,
        };
        let is_plain = roles.clone().all(|(.., role)| is_simple(role))
            && layout.statements.is_empty()
            && !layout.weighs_text
            && layout.high_results.is_empty()
            && layout.names_with_figures.is_empty()
            && layout.names_of_powers.is_empty()
            && layout.remarks.radiated.is_none()
            && !layout.remarks.are_correlated
            && !layout.has_power_of_one_chain();
        let stands_alone = |&(at, _, field): &(usize, usize, &Field<'_>)| {
            field.stands_alone && layout.columns[at].roles.len() == 1 && field.options[0].0.measured_at_slot.is_none()
        };
        Self {
            layout,
            is_plain,
            has_plain_columns: is_plain
                && !layout.is_hidden
                && layout.bands.is_none()
                && layout.base.spans.is_empty()
                && fields.len() > 1
                && fields.iter().all(stands_alone),
            fields,
            slots,
            frame: Frame::new(&layout.pack.program, layout.base.inputs.clone()),
            chosen: Vec::new(),
            asked: Vec::new(),
            setup: layout.base.clone(),
            is_unusual: false,
            is_left_out: false,
            is_incomplete: false,
            warnings: Vec::new(),
            taken: Vec::new(),
            results: Vec::new(),
            rise: 0.0,
            asides: Vec::new(),
            chains: Vec::new(),
            chains_added: 0,
            gains: Vec::new(),
            including: Vec::new(),
        }
    }

    /// The answer to a topic.
    pub(super) fn ask(&mut self, topic: Topic) -> usize {
        let open = self.layout.answers(topic);
        if open.len() > 1 && !self.asked.contains(&topic) {
            self.asked.push(topic);
        }
        self.chosen.iter().find(|(own, _)| *own == topic).map_or(open[0], |&(_, answer)| answer)
    }

    pub(super) fn says_yes(&mut self, topic: Topic) -> bool {
        self.ask(topic) == 1
    }

    /// A column's role in the row in hand.
    pub(super) fn role(&mut self, at: usize) -> &'l Role<'p> {
        &self.layout.columns[at].roles[self.ask(Topic::Column(at))]
    }

    /// A problem comes with the row or the cell that it is in.
    pub fn read(&mut self, row: &Row) -> Result<(), (String, Problem)> {
        let (layout, units) = (self.layout, &self.layout.pack.units);
        self.restart();
        if row.cells.len() > layout.columns.len() {
            self.check_width(row).map_err(|problem| (layout.places.row(row), problem))?;
        }
        if !layout.is_plain(row) && layout.input_columns.len() > 1 && is_run_together(row, units) {
            let problem = Problem::new("this row's values are all in one cell", "part them as in the other rows");
            return Err((layout.places.row(row), problem));
        }
        let is_bare = row.details.is_empty();
        if !is_bare || row.is_hidden || layout.is_hidden {
            let is_struck = |(at, _)| row.text(at).is_empty() || row.detail(at).is_some_and(|it| it.is_struck);
            let is_name_struck = || {
                (0..layout.columns.len()).any(|at| {
                    matches!(layout.columns[at].roles[0], Role::Name) && !row.text(at).is_empty() && is_struck((at, ()))
                })
            };
            let is_withdrawn = row.is_hidden
                || layout.is_hidden
                || layout.fields().all(|(at, _)| is_struck((at, ())))
                || is_name_struck();
            self.is_left_out = is_withdrawn && !self.says_yes(Topic::Withdrawn);
        }
        let mut has_applied = self.is_plain;
        for index in 0..self.fields.len() {
            let (at, role, field) = self.fields[index];
            if field.order == Order::MayBeDerived && !std::mem::replace(&mut has_applied, true) {
                self.apply_statements(row, false);
            }
            if layout.columns[at].roles.len() > 1 && (self.is_blank(row, at) || self.ask(Topic::Column(at)) != role) {
                continue;
            }
            let (input, unit) = field.options[0];
            let plain = (field.stands_alone && is_bare).then(|| field.plain(row.text(at), units)).flatten();
            if let Some(value) = plain.filter(|&value| !input.is_searched() || !layout.pack.may_name_a_band(value)) {
                input.set(value, &mut self.setup);
                self.taken.push(Taken { input, unit, mark: field.mark, column: Some(at), statement: None, text: None });
            } else {
                self.read_cell(row, at, field).map_err(|problem| (layout.places.cell(row, at), problem))?;
            }
            if !self.chains.is_empty() && self.fields.get(index + 1).is_none_or(|next| next.2.order != Order::Chain) {
                self.join_chains(row);
            }
        }
        if !self.is_plain || !self.asides.is_empty() || !self.including.is_empty() {
            self.join_chains(row);
            if !has_applied || self.is_plain {
                self.apply_statements(row, false);
            }
            self.add_the_rest(row);
        }
        if let Some(usual) = &layout.bands {
            self.take_band(row, usual);
        }
        if self.taken.iter().all(|taken| taken.column.is_none()) {
            self.check_unheaded(row).map_err(|problem| (layout.places.row(row), problem))?;
        }
        if self.taken.iter().any(|taken| taken.input.measured_at_slot.is_some()) && layout.purpose != Purpose::Editing {
            layout.pack.check_complete(&self.setup).map_err(|problem| (layout.places.row(row), problem))?;
        }
        Ok(())
    }

    /// The slot of each column, if the table has no doubts, so that `read_numbers` can serve.
    pub fn slots_of_numbers(&self) -> Option<Vec<usize>> {
        self.has_plain_columns.then(|| self.fields.iter().map(|(.., field)| field.options[0].0.slot).collect())
    }

    /// A short cut to the values that `read` gives, for a row of plain numbers. `take` gets each with its place among
    /// `slots_of_numbers`. If the answer is false, the row has to be read in full.
    #[inline]
    pub fn read_numbers(&self, row: &Row, mut take: impl FnMut(usize, f64)) -> bool {
        let layout = self.layout;
        if !self.has_plain_columns || !row.details.is_empty() || row.is_hidden || row.cells.len() > layout.columns.len()
        {
            return false;
        }
        for (place, &(at, _, field)) in self.fields.iter().enumerate() {
            match row.cells.get(at).and_then(|text| field.plain(text, &layout.pack.units)) {
                Some(value) if !field.options[0].0.is_searched() || !layout.pack.may_name_a_band(value) => {
                    take(place, value)
                }
                _ => return false,
            }
        }
        true
    }

    #[inline]
    fn restart(&mut self) {
        let base = &self.layout.base;
        if std::mem::take(&mut self.is_unusual) {
            self.setup.inputs.clone_from(&base.inputs);
        }
        self.slots.iter().for_each(|&slot| self.setup.inputs.values[slot] = base.inputs.values[slot]);
        self.setup.spans.clone_from(&base.spans);
        (self.is_left_out, self.is_incomplete, self.rise, self.chains_added) = (false, false, 0.0, 0);
        self.asked.clear();
        self.taken.clear();
        self.results.clear();
        self.warnings.clear();
        self.asides.clear();
        self.chains.clear();
        self.gains.clear();
        self.including.clear();
    }

    fn add_the_rest(&mut self, row: &Row) {
        self.apply_statements(row, true);
        self.take_power_as_named(row);
        self.take_out_what_is_included();
        self.take_duty_cycle_in_decibels(row);
        self.count_chains(row);
        for at in 0..self.layout.columns.len() {
            let may_rise = self.layout.columns[at].roles.iter().any(|role| matches!(role, Role::Rise(_)));
            let number = may_rise.then(|| leading_number(row.text(at))).flatten();
            if let Some(number) = number.filter(|&number| number > 0.0)
                && let Role::Rise(rise) = self.role(at)
            {
                self.rise += rise.in_decibels(number);
            }
        }
        for &at in &self.layout.high_results {
            let shortfall = self.shortfall(row, at).filter(|_| self.says_yes(Topic::Printed(at)));
            self.rise = self.rise.max(shortfall.unwrap_or(0.0));
        }
        self.try_worst_cases(row);
        self.scale_measurements(row);
        if self.rise > 0.0 {
            self.layout.pack.raise(self.rise, &mut self.setup);
            self.is_unusual = true;
        }
    }

    /// Where an input is among the values taken so far.
    pub(super) fn place_of(&self, input: &Input) -> Option<usize> {
        self.taken.iter().position(|taken| taken.input.slot == input.slot)
    }

    /// Gives an input a value, in place of any that it has.
    pub(super) fn put(&mut self, taken: Taken<'p>, reading: Reading) {
        self.is_unusual |= taken.input.list.is_some() || !self.slots.contains(&taken.input.slot);
        taken.input.assign(reading, &mut self.setup);
        self.taken.retain(|other| other.input.slot != taken.input.slot);
        self.taken.push(taken);
    }

    /// A figure of the pack, for the values taken so far.
    pub(super) fn worked_out(&mut self, figure: &Expr) -> Option<f64> {
        self.frame.inputs.clone_from(&self.setup.inputs);
        self.frame.restart();
        self.frame.eval(figure).get().filter(|value| value.is_finite())
    }

    /// A row with figures only where there is no heading is of another table.
    fn check_unheaded(&self, row: &Row) -> Result<(), Problem> {
        let is_unheaded = |at: usize| self.layout.columns.get(at).is_none_or(|column| column.heading.is_empty());
        match row.filled().any(|(at, text)| is_unheaded(at) && holds_figure(text, &self.layout.pack.units)) {
            true => Err(Problem::new(
                "this row's figures are under no heading",
                "put each table in a sheet or a file of its own",
            )),
            false => Ok(()),
        }
    }

    fn check_width(&self, row: &Row) -> Result<(), Problem> {
        let width = self.layout.columns.len();
        if (width..row.cells.len()).any(|at| row.text(at).contains(|c: char| c.is_ascii_digit())) {
            let cause = format!("the row has {} cells, and the headings {width}", row.cells.len());
            return Err(Problem::new(cause, "put quotation marks around a value that has the separator in it"));
        }
        Ok(())
    }
}

/// The number in `+3 dB` or `20%`.
fn leading_number(text: &str) -> Option<f64> {
    let text = text.trim_start_matches("+/-").trim_start_matches(['±', '+', ' ']);
    bare_number(text.trim_end_matches(|c: char| c.is_alphabetic() || " %".contains(c)))
}
