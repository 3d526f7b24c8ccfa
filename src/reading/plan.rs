//! Works out a table's layout: the roles of its columns, the order in which they are read, and what to warn about.

use std::sync::Arc;

use super::cell::{may_be_figure, sample};
use super::field::{Field, Order};
use super::layout::Layout;
use super::remarks::Remarks;
use super::role::{Column, Role};
use super::statement::{Reach, Statement};
use super::table::{Note, Table};
use super::topic::Options;
use super::vocabulary::Vocabulary;
use super::{checksum, merged, roles};
use crate::base::error::{Problem, Result};
use crate::device::{Entry, Warning, assign_all, input_for_key};
use crate::pack::WordList;
use crate::quantity::{DecimalMark, Unit};

const MOST_COLUMNS_IN_DOUBT: usize = 40;
const ROWS_THAT_SHOW_THE_MARK: usize = 2000;

/// `is_whole` is false of a table that goes on past the rows in hand.
pub(super) fn layout<'p>(
    table: &Table,
    is_whole: bool,
    vocabulary: Arc<Vocabulary<'p>>,
    (statements, remarks): (Vec<Statement<'p>>, Remarks<'p>),
    options: &Options,
    given: &[Entry],
) -> Result<Layout<'p>> {
    let pack = vocabulary.pack;
    let mut base = pack.defaults.clone();
    assign_all(pack, given, &mut base)?;
    let columns = table.headings.iter().zip(vocabulary.meanings(table));
    let mut layout = Layout {
        pack,
        places: table.places.clone(),
        warnings: Vec::new(),
        base,
        flagged: given.iter().filter_map(|entry| Some(input_for_key(pack, entry.key.text())?.0.slot)).collect(),
        columns: columns
            .map(|(heading, meaning)| Column {
                heading: heading.clone(),
                meaning,
                choices: super::choices_in(heading, pack),
                roles: Vec::new(),
            })
            .collect(),
        input_columns: Vec::new(),
        remarks,
        statements,
        merged: <_>::default(),
        settled: <_>::default(),
        high_results: Vec::new(),
        names_with_figures: Vec::new(),
        names_of_powers: Vec::new(),
        columns_without_figures: Vec::new(),
        weighs_text: false,
        bands: None,
        vocabulary,
        heading_rows: table.heading_rows.clone(),
        purpose: options.purpose,
        shows_merges: table.shows_merges,
        is_hidden: table.is_hidden,
        mark: DecimalMark::Unknown,
    };
    layout.add_unheaded_columns(table);
    layout.find_calculated_fields();
    layout.find_measured_fields();
    layout.find_limits();
    layout.add_distances_in_headings();
    layout.guess_chains();
    layout.follow_notes_on_chains(&table.rows);
    roles::assign(&mut layout, table, &options.columns)?;
    layout.refuse_too_many_doubts()?;
    layout.weighs_text = layout.has_text_to_weigh(&table.rows);
    layout.doubt_small_maxima(table);
    layout.weigh_fields()?;
    layout.find_names_with_figures(table);
    layout.find_columns_without_figures(table);
    layout.find_decimal_marks(table);
    layout.order_fields(table);
    layout.merged = merged::cells(&layout, &table.rows, is_whole);
    layout.bands = layout.find_bands(&table.rows);

    checksum::settle(&mut layout, &table.rows);
    layout.order_fields(table);
    layout.warn();
    Ok(layout)
}

impl Layout<'_> {
    fn refuse_too_many_doubts(&self) -> Result<(), Problem> {
        let count = self.columns.iter().filter(|column| column.roles.len() > 1).count();
        if count <= MOST_COLUMNS_IN_DOUBT {
            return Ok(());
        }
        let cause = format!(
            "the table has {count} columns of figures whose meaning is not known, and the limit is {MOST_COLUMNS_IN_DOUBT}"
        );
        Err(Problem::new(cause, "remove those columns, or say what they are with --column").at(&self.places.file()))
    }

    /// In text, a cell past the last heading is a mistake, since a separator may have cut a value in two.
    fn add_unheaded_columns(&mut self, table: &Table) {
        let width = table.rows.iter().filter(|_| self.shows_merges).map(|row| row.cells.len()).max().unwrap_or(0);
        let unheaded =
            || Column { heading: String::new(), meaning: <_>::default(), choices: Vec::new(), roles: Vec::new() };
        self.columns.resize_with(width.max(self.columns.len()), unheaded);
    }

    /// `Power density at 20 cm` gives the distance.
    fn add_distances_in_headings(&mut self) {
        let Some(distance) = self.pack.inputs.iter().find(|input| input.is_distance() && !input.is_optional) else {
            return;
        };
        for column in &self.columns {
            let meaning = &column.meaning;
            let is_exposure = meaning.input.is_none() && !meaning.results.is_empty() && !meaning.has(WordList::Rules);
            let Some(figure) = meaning.heading.suffix.trim().strip_prefix('@').filter(|_| is_exposure) else {
                continue;
            };
            let text = format!("{} {}", distance.name, figure.trim());
            let note = Note {
                places: self.places.clone(),
                line: self.places.line,
                text,
                is_attached: true,
                is_unread_row: false,
            };
            let statement = self.vocabulary.statement_of_note(&note);
            self.statements
                .splice(..0, statement.map(|it| Statement { reach: Reach::Own, text: column.heading.clone(), ..it }));
        }
    }

    fn find_names_with_figures(&mut self, table: &Table) {
        let is_wanted =
            |value: &super::prose::Value<'_>| !value.input.is_searched() || !self.has_column_for(value.input);
        let has_figure = |cell: &&str| self.vocabulary.figures_in(cell).iter().any(is_wanted);
        // Amateurs name a band by its wavelength.
        let is_name = |at: &usize| {
            matches!(self.columns[*at].roles[0], Role::Name | Role::Radio)
                && !self.columns[*at].meaning.has(WordList::Bands)
        };
        let names = (0..self.columns.len()).filter(is_name);
        let names: Vec<_> = names.map(|at| (at, sample(&table.rows, at, &self.pack.units))).collect();
        let those = |holds: &dyn Fn(&&str) -> bool| {
            names.iter().filter(|(_, cells)| cells.iter().any(holds)).map(|&(at, _)| at).collect()
        };
        let names_a_power = |cell: &&str| self.vocabulary.radiated_power_named(cell).is_some();
        (self.names_with_figures, self.names_of_powers) = (those(&has_figure), those(&names_a_power));
    }

    fn find_columns_without_figures(&mut self, table: &Table) {
        let is_open = |(at, column): &(usize, &Column<'_>)| {
            !matches!(column.roles[0], Role::Name | Role::Radio)
                && column.certain_field().is_none()
                && !table.rows.iter().any(|row| may_be_figure(row.text(*at)))
        };
        self.columns_without_figures = self.columns.iter().enumerate().filter(is_open).map(|(at, _)| at).collect();
    }

    fn find_decimal_marks(&mut self, table: &Table) {
        let rows = &table.rows[..table.rows.len().min(ROWS_THAT_SHOW_THE_MARK)];
        let shown_in = |at: usize| agreed(rows.iter().map(|row| DecimalMark::shown_by(row.text(at))));
        let is_numeric = |at: &usize| {
            matches!(self.columns[*at].roles[0], Role::Input(Field { is_in_name: false, .. }) | Role::Claim(_))
        };
        let marks: Vec<_> = (0..self.columns.len()).map(|at| Some(at).filter(is_numeric).and_then(shown_in)).collect();
        self.mark = agreed(marks.iter().flatten().copied()).unwrap_or_default();
        for (column, mark) in self.columns.iter_mut().zip(marks) {
            for role in &mut column.roles {
                if let Role::Input(field) = role {
                    field.mark = mark.unwrap_or(self.mark);
                }
            }
        }
    }

    fn order_fields(&mut self, table: &Table) {
        self.input_columns = self.fields().map(|(at, _)| at).collect();
        let mut orders = Vec::new();
        for (at, column) in self.columns.iter().enumerate() {
            orders.extend(column.fields().map(|field| {
                let order = self.order_of(at, field, table);
                let slot = field.options[0].0.slot;
                let holds =
                    |other: &Column<'_>| other.fields().flat_map(|it| &it.options).any(|(input, _)| input.slot == slot);
                let has_rival = self.columns.iter().enumerate().any(|(other, column)| other != at && holds(column));
                let is_as_written =
                    field.suffix.is_empty() && !field.is_share && !field.is_in_name && field.more_columns == 0;
                let is_qualified = field.input().rises_with_power()
                    && (self.has_power_of_one_chain()
                        || self.columns.iter().any(|it| it.meaning.chain.is_some())
                        || self.columns.iter().any(|it| it.meaning.has(WordList::Bursts)) && self.may_be_averaged(at))
                    || !self.included_in(at).is_empty();
                (order, order == Order::First && !has_rival && is_as_written && !is_qualified)
            }));
        }
        let roles = self.columns.iter_mut().flat_map(|column| &mut column.roles);
        let fields = roles.filter_map(|role| if let Role::Input(field) = role { Some(field) } else { None });
        fields.zip(orders).for_each(|(field, order)| (field.order, field.stands_alone) = order);
    }

    fn order_of(&self, at: usize, field: &Field<'_>, table: &Table) -> Order {
        let (own, column) = (field.input(), &self.columns[at]);
        let others = || self.fields().filter(|&(other, _)| other != at);
        let is_other_chain = |other: &Column<'_>| {
            let chain = &other.meaning.chain;
            other.fields().any(|it| it.input().slot == own.slot) && chain.is_some() && *chain != column.meaning.chain
        };
        let is_chain = column.meaning.chain.is_some() && self.columns.iter().any(is_other_chain);
        // Of several columns for one input, the one that the others could be worked out from is read first.
        let rank = |at: usize, field: &Field<'_>| {
            let has_tolerance =
                sample(&table.rows, at, &self.pack.units).iter().any(|it| it.contains('±') || it.contains("+/"));
            let is_total = self.columns[at].meaning.has(WordList::Totals);
            let is_plain = !has_tolerance && field.more_columns == 0;
            (
                self.columns[at].meaning.chain.is_none(),
                self.pack.inputs.iter().any(|it| self.columns[at].meaning.has_any(&it.headings.already_in)),
                !self.included_in(at).is_empty(),
                is_plain,
                is_total,
                !field.usual.1.is_some_and(Unit::is_decibels),
                at,
            )
        };
        let may_repeat = |(other, it): (usize, &Field<'_>)| match it.input().slot == own.slot {
            true => rank(other, it) < rank(at, field),
            false => {
                let is_worked_out = column.meaning.has(WordList::Totals) || !self.included_in(at).is_empty();
                is_worked_out && !own.headings.repeats.is_empty() && !it.input().headings.repeats.is_empty()
            }
        };
        match column.meaning.named {
            _ if is_chain && (own.headings.derived.is_none() || !others().any(|(_, it)| it.input().is_gain())) => {
                Order::Chain
            }
            None if own.headings.derived.is_some() => Order::MayBeDerived,
            _ if column.certain_field().is_none() || others().any(may_repeat) => Order::MayRepeat,
            _ => Order::First,
        }
    }

    fn warn(&mut self) {
        let flagged =
            self.flagged.iter().map(|&slot| &self.pack.inputs[slot]).filter(|input| self.has_column_for(input));
        let message =
            |name: &str| format!("The table has a column for `{name}`, so the flag serves only its empty cells.");
        let mut warnings: Vec<_> = flagged.map(|input| Warning::new("flag-fills-gaps", message(&input.name))).collect();
        for (at, field) in
            self.fields().filter(|(_, field)| field.order != Order::Chain && !field.input().is_searched())
        {
            // Two headings for one input in one unit, such as peak and average power, are two figures and not one twice.
            let is_rival = |&(other, it): &(usize, &Field<'_>)| {
                other < at
                    && it.order != Order::Chain
                    && (it.input().slot, it.usual.1) == (field.input().slot, field.usual.1)
                    && self.columns[other].meaning.heading.words != self.columns[at].meaning.heading.words
            };
            warnings.extend(self.fields().find(is_rival).map(|(other, _)| self.worse_counts(other, at, field.input())));
        }
        self.warnings.extend(warnings);
    }
}

/// The mark, if all that show one show the same; `Unknown` if they differ; nothing if none does.
fn agreed(marks: impl Iterator<Item = DecimalMark>) -> Option<DecimalMark> {
    let mut shown = marks.filter(|&mark| mark != DecimalMark::Unknown);
    shown.next().map(|first| if shown.all(|mark| mark == first) { first } else { DecimalMark::Unknown })
}
