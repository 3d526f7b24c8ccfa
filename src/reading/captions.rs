//! Which table each note is about, and so what goes into each table's layout.

use std::collections::HashSet;
use std::sync::Arc;

use super::contents::Contents;
use super::layout::Layout;
use super::plan;
use super::statement::{Reach, Statement};
use super::table::{Item, Table};
use super::topic::Purpose;
use super::vocabulary::Vocabulary;
use crate::base::error::{Place, Problem, Result};
use crate::device::Entry;
use crate::pack::Pack;

const MOST_STATEMENTS: usize = 200;

impl Contents {
    /// How each table of transmitters is read under a pack. `given` are the inputs and parameters from flags.
    pub fn layouts<'p>(&self, pack: &'p Pack, given: &[Entry]) -> Result<Vec<Layout<'p>>> {
        let mut vocabulary = Vocabulary::new(pack, &self.options.columns);
        vocabulary.is_for_worked_report = self.is_worked_report(&vocabulary);
        let vocabulary = Arc::new(vocabulary);
        let statement = |at: usize| Some((at, self.owner_of(at, &vocabulary), self.statement(at, &vocabulary)?));
        let statements: Vec<_> = (0..self.items.len()).filter_map(statement).collect();
        if statements.iter().filter(|(.., it)| it.reach != Reach::SameTransmitter).count() > MOST_STATEMENTS {
            let cause = format!("the file has more than {MOST_STATEMENTS} notes with figures");
            return Err(Problem::new(cause, "keep only the tables of transmitters")
                .at(&Place::named(&self.name))
                .into());
        }
        let text = |at: usize| match &self.items[at] {
            Item::Note(note) if !self.changes_units(at) => Some(note.text.as_str()),
            _ => None,
        };
        let mut remarks = vocabulary.remarks_in((0..self.items.len()).filter_map(text));
        remarks.weighs_text = !self.options.accepts_unread && !vocabulary.is_for_worked_report;
        remarks.concerns = if remarks.weighs_text { self.concerns(&vocabulary) } else { Vec::new() };
        let withdrawn = self.withdrawn.iter().filter_map(|note| vocabulary.doubtful_statement(note, true));
        let withdrawn: Vec<_> = withdrawn.take(MOST_STATEMENTS).collect();
        let layout = |&at: &usize| {
            let table = self.table(at).filter(|_| !self.abandonment()())?;
            let mut own: Vec<_> = statements.iter().filter(|(other, ..)| *other != at).cloned().collect();
            for (other, owner, statement) in own.iter_mut().filter(|(.., it)| it.reach == Reach::General) {
                let is_between = self.tables.iter().any(|&it| at.min(*other) < it && it < at.max(*other));
                statement.reach =
                    owner.map_or(if is_between { Reach::Distant } else { Reach::General }, |owner| match owner == at {
                        true => Reach::Own,
                        false if *other == at + 1 && self.is_between_rows(*other, &vocabulary) => Reach::Between,
                        false => Reach::Borrowed,
                    });
            }
            // A later table's caption serves only a table of the same transmitters.
            own.retain(|(other, owner, it)| {
                let is_of_same =
                    || owner.and_then(|owner| self.table(owner)).is_some_and(|it| have_same_names(table, it));
                it.reach != Reach::Borrowed || *other < at || table.sentence.is_some() || is_of_same()
            });
            own.sort_by_key(|(other, _, statement)| (statement.reach, other.abs_diff(at)));
            let is_whole = self.rest.is_none() || self.open != Some(at);
            let of_sentence = table.sentence.as_ref().and_then(|note| vocabulary.doubtful_statement(note, false));
            let statements = own.into_iter().map(|(.., it)| it).chain(of_sentence).chain(withdrawn.clone()).collect();
            Some(plan::layout(table, is_whole, vocabulary.clone(), (statements, remarks.clone()), &self.options, given))
        };
        self.tables.iter().filter_map(layout).collect()
    }

    /// The notes, from the item at `from` on, that may be meant for rows which have been let go.
    pub(super) fn late_notes(&self, from: usize, vocabulary: &Vocabulary<'_>) -> Vec<Problem> {
        let is_late = |at: usize| self.owner_of(at, vocabulary).is_none() || self.is_between_rows(at, vocabulary);
        let late = (from..self.items.len()).filter(|&at| is_late(at)).filter_map(|at| self.statement(at, vocabulary));
        let problem = |statement: Statement<'_>| {
            let cause = "this note gives a figure for rows that have been written already";
            Problem::new(cause, "put it above the table, or in a column").at(&statement.place)
        };
        late.filter(|statement| statement.reach != Reach::SameTransmitter).map(problem).collect()
    }

    fn statement<'p>(&self, at: usize, vocabulary: &Vocabulary<'p>) -> Option<Statement<'p>> {
        match &self.items[at] {
            Item::Note(note) => vocabulary.statement_of_note(note),
            Item::Table(table) if !self.tables.contains(&at) => {
                vocabulary.statement_of_table(table).filter(|_| !vocabulary.quotes_limits(table))
            }
            Item::Table(_) if self.tables.len() < 2 || self.options.purpose == Purpose::Screening => None,
            Item::Table(table) if table.sentence.is_some() => {
                Some(Statement { reach: Reach::Borrowed, ..vocabulary.statement_of_table(table)? })
            }
            Item::Table(table) => {
                Some(Statement { reach: Reach::SameTransmitter, ..vocabulary.statement_of_table(table)? })
            }
        }
    }

    /// Whether a note parts the rows under one set of headings, and is the first to give its inputs. The rows above it
    /// then have no caption of its kind, so it may be meant for them too.
    fn is_between_rows(&self, at: usize, vocabulary: &Vocabulary<'_>) -> bool {
        let headed_at = |at: usize| Some(self.table(at)?.heading_rows.first()?.line);
        let slots = |at: usize| -> Vec<_> {
            let statement = self.statement(at, vocabulary).filter(|it| it.reach != Reach::SameTransmitter);
            statement.iter().flat_map(Statement::values).map(|value| value.input.slot).collect()
        };
        let is_first = || {
            let own = slots(at);
            (0..at).rev().flat_map(slots).all(|slot| !own.contains(&slot))
        };
        headed_at(at.wrapping_sub(1)).is_some_and(|line| headed_at(at + 1) == Some(line)) && is_first()
    }

    /// The table that a note is the caption of. A remark under a table may be meant for all of them, so it has none.
    fn owner_of(&self, at: usize, vocabulary: &Vocabulary<'_>) -> Option<usize> {
        let (text, is_attached) = match &self.items[at] {
            Item::Note(note) => (note.text.as_str(), note.is_attached),
            Item::Table(form) if form.places.turned_lines.is_some() && self.tables.contains(&(at + 1)) => ("", false),
            Item::Table(_) => return None,
        };
        let next = self.tables.iter().copied().find(|&table| table > at)?;
        let is_remark = vocabulary.is_remark(text) && (self.has_rows_above || self.tables[0] < at);
        let has_captions = |table: usize| table > 0 && !self.tables.contains(&(table - 1));
        // The title of a whole document stands where its first table's caption would.
        let is_title =
            next == self.tables[0] && (at + 1 < next || !self.tables[1..].iter().all(|&it| has_captions(it)));
        let is_under_last = is_attached && self.table(at.wrapping_sub(1)).is_some() && at + 1 < next;
        (!is_remark && !is_title && !is_under_last).then_some(next)
    }
}

/// Whether each name in the first column of `own` is in that of `other`.
fn have_same_names(own: &Table, other: &Table) -> bool {
    const MOST_ROWS: usize = 200;
    fn names(table: &Table) -> impl Iterator<Item = &str> {
        table.rows.iter().take(MOST_ROWS).map(|row| row.text(0)).filter(|name| name.contains(char::is_alphabetic))
    }
    let others: HashSet<_> = names(other).collect();
    names(own).next().is_some() && names(own).all(|name| others.contains(name))
}
