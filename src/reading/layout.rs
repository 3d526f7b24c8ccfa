//! All that is known of a table before its rows are read.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::field::{Field, Order};
use super::remarks::Remarks;
use super::role::{Column, Role};
use super::statement::{Reach, Statement};
use super::table::Places;
use super::topic::{Purpose, Topic};
use super::vocabulary::Vocabulary;
use crate::device::{ColumnNote, Warning};
use crate::pack::{Input, Pack, Setup};
use crate::quantity::DecimalMark;
use crate::source::Row;

pub(crate) struct Layout<'p> {
    pub pack: &'p Pack,
    pub places: Places,
    pub warnings: Vec<Warning>,
    /// The pack's defaults, with what the flags give.
    pub base: Setup,
    /// The slots of the inputs that flags give.
    pub(super) flagged: Vec<usize>,
    pub(super) remarks: Remarks<'p>,
    pub(super) columns: Vec<Column<'p>>,
    /// Those that are an input under their likeliest role.
    pub(super) input_columns: Vec<usize>,
    /// The nearest first.
    pub(super) statements: Vec<Statement<'p>>,
    /// By line and column, the blank cells that may have been merged with another.
    pub(super) merged: HashMap<(u64, usize), Merged>,
    /// The answers that are left where evidence has removed some.
    pub(super) settled: BTreeMap<Topic, usize>,
    /// The columns of results that are over their limit in a row whose inputs give less.
    pub(super) high_results: Vec<usize>,
    /// The columns of names in which some have a figure with its unit, such as `5 W mode`.
    pub(super) names_with_figures: Vec<usize>,
    /// The columns of names in which some say what the row's power is, such as `ERP`.
    pub(super) names_of_powers: Vec<usize>,
    /// Those that got their roles with no figure to go by.
    pub(super) columns_without_figures: Vec<usize>,
    /// A text that is not understood may change the rows.
    pub(super) weighs_text: bool,
    /// See `find_bands`.
    pub(super) bands: Option<String>,
    pub(super) vocabulary: Arc<Vocabulary<'p>>,
    pub(super) heading_rows: Vec<Row>,
    pub(super) purpose: Purpose,
    pub(super) shows_merges: bool,
    pub(super) is_hidden: bool,
    /// The decimal mark of the table as a whole.
    pub(super) mark: DecimalMark,
}

pub(super) struct Merged {
    pub text: String,
    pub is_certain: bool,
}

impl<'p> Layout<'p> {
    /// The columns that are an input under their likeliest role.
    pub(super) fn fields(&self) -> impl Iterator<Item = (usize, &Field<'p>)> {
        self.columns.iter().enumerate().filter_map(|(at, column)| Some((at, column.roles.first()?.field()?)))
    }

    pub(super) fn has_column_for(&self, input: &Input) -> bool {
        self.fields().any(|(_, field)| field.input().slot == input.slot)
    }

    pub(super) fn is_flagged(&self, input: &Input) -> bool {
        self.flagged.contains(&input.slot)
    }

    /// Whether a note or another table gives an input.
    pub(super) fn is_stated(&self, input: &Input) -> bool {
        let mut values = self.statements.iter().flat_map(|it| it.values());
        values.any(|value| value.input.slot == input.slot && value.is_sure)
    }

    /// Whether a flag, a note, or a column under any of its roles gives an input.
    pub(super) fn may_be_given(&self, input: &Input) -> bool {
        let has_column = self.columns.iter().flat_map(Column::fields).any(|it| it.input().slot == input.slot);
        has_column || self.is_flagged(input) || self.is_stated(input)
    }

    /// Whether the table's own caption or another of its headings gives an input a value that these cells do not have.
    pub(super) fn is_stated_otherwise(&self, field: &Field<'p>, cells: &[&str]) -> bool {
        let own = self.statements.iter().filter(|it| it.reach == Reach::Own).flat_map(|it| it.values());
        let mut own = own.filter(|value| value.input.slot == field.input().slot && value.is_sure);
        own.next().is_some_and(|value| {
            field.readings(cells, &self.pack.units).all(|it| it.highest() != value.reading.highest())
        })
    }

    /// The answers to a topic that are still open, the likeliest first.
    pub fn answers(&self, topic: Topic) -> Vec<usize> {
        match topic {
            _ if let Some(&answer) = self.settled.get(&topic) => vec![answer],
            Topic::Column(at) => (0..self.columns[at].roles.len()).collect(),
            Topic::Withdrawn | Topic::Merged(_) | Topic::Uncounted | Topic::Unscaled(_) => vec![1, 0],
            _ => vec![0, 1],
        }
    }

    pub fn notes(&self) -> Vec<ColumnNote> {
        let note = |(at, column): (usize, &Column<'_>)| {
            let (read_as, unit, remark) = match &column.roles[0] {
                Role::Input(field) => {
                    let remark = match field.order {
                        Order::Chain => Some("one of several chains"),
                        Order::First => None,
                        Order::MayRepeat => Some("checked against the other columns"),
                        Order::MayBeDerived => Some("a result, unless it is above what the other columns give"),
                    };
                    (Some(field.input().name.clone()), field.usual.1, remark)
                }
                Role::Claim(_) if self.purpose == Purpose::Auditing => (Some("claimed".to_owned()), None, None),
                Role::Claim(_) => (None, None, Some("a result")),
                Role::Remark | Role::Harmless => (None, None, None),
                other => (Some(other.key()), None, None),
            };
            ColumnNote {
                column: self.places.column(at),
                heading: column.heading.clone(),
                read_as,
                unit: unit.map(|unit| unit.symbol.clone()),
                remark: if column.roles.len() > 1 { Some("in doubt") } else { remark },
            }
        };
        let notes = self.columns.iter().enumerate().map(note);
        notes.filter(|note| note.read_as.is_some() || !note.heading.is_empty() || note.remark.is_some()).collect()
    }
}
