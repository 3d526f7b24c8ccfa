//! A document as tables of transmitters, and what the rest of it says about them.

use super::cell::decimals_in;
use super::find::Finder;
use super::ledger::Ledger;
use super::left_aside::{Skipped, note_of};
use super::rank::Rank;
use super::table::{Item, Note, PageStarts, Table};
use super::topic::{Options, Purpose};
use super::vocabulary::{Meaning, Vocabulary};
use super::words::letters_of;
use super::{about, section};
use crate::base::error::{Place, Problem, Result};
use crate::base::suggestion::unknown;
use crate::device::Warning;
use crate::pack::{Pack, WordList};
use crate::source::{Block, Omitted, Opened, Pages, Rest, Row, Unread, letters};

const MOST_TABLES: usize = 500;
const LEAST_NOTES_OF_A_REPORT: usize = 10;
/// The rows that are looked at together when a long file changes its headings.
const ROWS_AT_ONCE: usize = 2000;

pub(crate) struct Contents {
    pub name: String,
    /// What the document says that the device is.
    pub(super) about: Vec<(String, String)>,
    /// What was read, if that was for an audit or an import.
    pub blocks: Vec<Block>,
    pub page_starts: PageStarts,
    pub pages: Option<Pages>,
    pub(super) options: Options,
    pub(super) items: Vec<Item>,
    /// The tables of transmitters, by their places among the items.
    pub(super) tables: Vec<usize>,
    pub(super) unread: Vec<Unread>,
    pub(super) ledger: Ledger,
    /// The paragraphs that are hidden or struck out.
    pub(super) withdrawn: Vec<Note>,
    /// The rows of tables that are about something else.
    pub(super) other_subjects: Vec<Note>,
    pub(super) skipped: Vec<Skipped>,
    pub warnings: Vec<Warning>,
    /// The table that the rest of a long text file goes on from.
    pub(super) open: Option<usize>,
    /// Rows before those in hand have been let go.
    pub(super) has_rows_above: bool,
    pub rest: Option<Rest>,
}

impl Contents {
    /// Rows past `most_rows` stay in `rest`.
    pub fn read(opened: Opened, options: &Options, pack: &Pack, most_rows: usize) -> Result<Self, Problem> {
        let vocabulary = Vocabulary::new(pack, &options.columns);
        let fit = |blocks: &[Block]| {
            let mut finder = Finder::new(&vocabulary);
            finder.blocks("", blocks.to_vec());
            finder.score
        };
        let (mut document, mut rest) = opened.read(&options.source, &fit)?;
        if let Some(Block::Grid(grid)) = document.blocks.last_mut() {
            read_more(&mut rest, &mut grid.rows, most_rows)?;
        }
        let (about, page_starts) = (about::of(&document.blocks, pack), PageStarts::of(&document.blocks));
        let mut skipped = vocabulary.pictures_in(&document, &page_starts);
        let (mut blocks, shortened) = section::about_exposure(document.blocks, &vocabulary);
        let part = |what: String| Skipped { what, at: document.name.clone(), may_hold_rows: false };
        skipped.extend(shortened.iter().map(|warning| part(warning.message.clone())));
        skipped.extend(document.unread.iter().map(|it| part(format!("{} cannot be read: {}", it.sheet, it.cause))));
        let withdrawn =
            document.omitted.into_iter().filter_map(|it| if let Omitted::Withdrawn(it) = it { Some(it) } else { None });
        let withdrawn: Vec<_> = withdrawn.collect();
        let mut ledger = Ledger::default();
        if !matches!(options.purpose, Purpose::Screening | Purpose::Auditing) {
            ledger.enter(&document.name, &blocks, &page_starts, &pack.units);
            ledger.enter(
                &document.name,
                &Vec::from_iter(withdrawn.iter().cloned().map(Block::Paragraph)),
                &page_starts,
                &pack.units,
            );
        }
        let withdrawn =
            withdrawn.into_iter().map(|it| note_of(&document.name, &it.part, it.line, it.text, &page_starts)).collect();
        let kept =
            if matches!(options.purpose, Purpose::Auditing | Purpose::Importing) { blocks.clone() } else { Vec::new() };
        let other_subjects = vocabulary.take_other_subjects(&document.name, &mut blocks, &page_starts);
        let mut finder = Finder::new(&vocabulary);
        finder.blocks(&document.name, blocks);
        let guessed = document.guessed_encoding.map(|encoding| {
            Warning::new("encoding-guessed", format!("The file is read as {encoding}."))
                .with_mend("If its names look wrong, use --encoding.")
        });
        let pictured = (!document.pictured_pages.is_empty()).then(|| {
            let pages = crate::base::text::listed(document.pictured_pages.iter().take(20).map(u32::to_string), "and");
            Warning::new("pages-left-out", format!("These pages are pictures with no text, and are not read: {pages}."))
                .with_mend("If they have results, run them through OCR.")
        });
        let mut contents = Self {
            name: document.name,
            options: options.clone(),
            open: finder.open_table(),
            has_rows_above: false,
            items: finder.items,
            tables: Vec::new(),
            unread: document.unread,
            ledger,
            withdrawn,
            other_subjects,
            skipped,
            warnings: guessed.into_iter().chain(shortened).chain(pictured).collect(),
            about,
            blocks: kept,
            page_starts,
            pages: document.pages,
            rest,
        };
        contents.add_sentences_as_tables(&vocabulary);
        contents.choose_tables(&vocabulary, 0).and_then(|()| contents.check_named_columns(&vocabulary))?;
        Ok(contents)
    }

    /// Lets go of the rows in hand, and finds the tables in `rows` and in some more of the file. Gives the notes among
    /// them that come too late for the rows above.
    pub fn go_on(&mut self, mut rows: Vec<Row>, pack: &Pack) -> Result<Vec<Problem>, Problem> {
        let vocabulary = Vocabulary::new(pack, &self.options.columns);
        read_more(&mut self.rest, &mut rows, ROWS_AT_ONCE)?;
        let last = self.open.or(self.tables.last().copied()).and_then(|at| self.table(at)).cloned().unwrap_or_default();
        let finder = Finder::under(&vocabulary, &last, self.open.is_some(), rows);
        // Notes with figures, and those that touch a topic, still hold for the rows to come.
        let holds = |note: &Note| {
            vocabulary.statement_of_note(note).is_some()
                || vocabulary.unread_in(&note.text).iter().any(|(_, topics)| !topics.is_empty())
        };
        self.items.retain(|item| matches!(item, Item::Note(note) if holds(note)));
        let kept = self.items.len();
        self.open = finder.open_table().map(|at| kept + at);
        self.items.extend(finder.items);
        self.has_rows_above = true;
        self.choose_tables(&vocabulary, kept)?;
        Ok(self.late_notes(kept, &vocabulary))
    }

    /// Frees the rows that have been assessed. The headings and the notes stay.
    pub fn let_go_of_rows(&mut self) {
        for &at in &self.tables {
            if let Item::Table(table) = &mut self.items[at] {
                table.rows = Vec::new();
            }
        }
    }

    pub(super) fn table(&self, at: usize) -> Option<&Table> {
        if let Item::Table(table) = self.items.get(at)? { Some(table) } else { None }
    }

    /// Those with no transmitters in them.
    pub(super) fn other_tables(&self) -> impl Iterator<Item = &Table> {
        (0..self.items.len()).filter(|at| !self.tables.contains(at)).filter_map(|at| self.table(at))
    }

    pub(super) fn notes(&self) -> impl Iterator<Item = &Note> {
        self.items.iter().filter_map(|item| if let Item::Note(note) = item { Some(note) } else { None })
    }

    /// The rows of each table of transmitters, and whether the rest of the file goes on from them.
    pub fn rows(&self) -> impl Iterator<Item = (&[Row], bool)> {
        let goes_on = |at: usize| self.rest.is_some() && self.open == Some(at);
        self.tables.iter().filter_map(move |&at| Some((self.table(at)?.rows.as_slice(), goes_on(at))))
    }

    /// Whether the item is a note that has given the rows after it another unit.
    pub(super) fn changes_units(&self, at: usize) -> bool {
        let units = |at: usize| self.table(at).map(|table| &table.units);
        self.tables.contains(&(at + 1))
            && units(at + 1).is_some_and(|it| !it.is_empty())
            && units(at + 1) != units(at.wrapping_sub(1))
    }

    fn has_rows(&self, at: usize) -> bool {
        self.table(at).is_some_and(|table| !table.rows.is_empty()) || self.open == Some(at) && self.rest.is_some()
    }

    /// A table of transmitters has a power or a measurement. If none has, those with the most inputs are taken.
    fn choose_tables(&mut self, vocabulary: &Vocabulary<'_>, from: usize) -> Result<(), Problem> {
        let ranks: Vec<_> =
            (from..self.items.len()).filter_map(|at| Some((at, vocabulary.rank(self.table(at)?)?))).collect();
        let has_any_rows = ranks.iter().any(|&(at, _)| self.has_rows(at));
        // In a report, labels and values with no result describe the device that a table then assesses.
        let is_report = self.notes().count() >= LEAST_NOTES_OF_A_REPORT;
        let describes = |rank: Rank| {
            is_report && rank.is_form && !rank.has_result && ranks.iter().any(|(_, it)| it.is_whole && it.has_result)
        };
        // The table whose rows have been let go is still the one that a note is measured against.
        let goes_on = |at: usize| self.has_rows_above && at == from;
        let ranks: Vec<_> = ranks
            .iter()
            .copied()
            .filter(|&(at, rank)| !describes(rank) && (self.has_rows(at) || !has_any_rows || goes_on(at)))
            .collect();
        let best = ranks.iter().map(|&(_, rank)| rank).max().unwrap_or_default();
        let is_chosen = |rank: Rank| rank.is_whole || rank.is_like(best) || rank.has_power && !best.is_whole;
        self.tables = ranks.into_iter().filter(|&(_, rank)| is_chosen(rank)).map(|(at, _)| at).collect();
        let with_rows: Vec<_> = self.tables.iter().copied().filter(|&at| self.has_rows(at)).collect();
        let problem = match (self.tables.len(), with_rows.len()) {
            (_, count) if count > MOST_TABLES => Problem::new(
                format!("the file has more than {MOST_TABLES} tables"),
                "split it, or give all its rows the same headings",
            ),
            (0, _) if !self.has_rows_above => self.no_table(vocabulary),
            _ => {
                self.tables = with_rows;
                return Ok(());
            }
        };
        Err(problem.at(&Place::named(&self.name)))
    }

    /// Says what the file is, as far as that can be told.
    fn no_table(&self, vocabulary: &Vocabulary<'_>) -> Problem {
        let cause = "there is no table here with a heading that names an input, and no sentence that gives a power";
        let is_about_radio = |note: &Note| {
            note.is_unread_row
                || vocabulary.says(&note.text, WordList::Sections)
                || !vocabulary.figures_in(&note.text).is_empty()
        };
        let is_prose = self.notes().any(|note| note.text.ends_with('.')) && self.notes().count() == self.items.len();
        if self.skipped.iter().any(|it| it.what.contains("picture")) {
            let mend = "add text with an OCR program such as ocrmypdf, or ask the lab for the original file";
            Problem::new(format!("{cause}; the file has pictures, as a scan does, and they cannot be read"), mend)
        } else if is_prose && !self.notes().any(is_about_radio) {
            Problem::new(
                format!("{cause}; the document does not seem to be about RF exposure"),
                "check that it is the right file",
            )
        } else {
            let mend = "head the columns like `Frequency (MHz)` and `Power (dBm)`, or name them with --column \"Heading=power in dBm\"";
            Problem::new(cause, mend)
        }
    }

    /// Whether it is a long report that prints its own results, in a column or in a worked formula.
    pub(super) fn is_worked_report(&self, vocabulary: &Vocabulary<'_>) -> bool {
        let is_result = |meaning: &Meaning<'_>| meaning.input.is_none() && !meaning.results.is_empty();
        let has_result = |item: &Item| match item {
            Item::Note(note) | Item::Table(Table { sentence: Some(note), .. }) => {
                note.text.rsplit_once('=').is_some_and(|(_, it)| !decimals_in(it).is_empty())
            }
            Item::Table(table) => {
                !table.rows.is_empty()
                    && !vocabulary.quotes_limits(table)
                    && vocabulary.meanings(table).iter().any(is_result)
            }
        };
        self.notes().count() >= LEAST_NOTES_OF_A_REPORT && self.items.iter().any(has_result)
    }

    fn check_named_columns(&self, vocabulary: &Vocabulary<'_>) -> Result<(), Problem> {
        let tables = || (0..self.items.len()).filter_map(|at| self.table(at));
        for written in &self.options.columns {
            let place = Place::named(format!("--column {written}"));
            let Some((heading, _)) = written.rsplit_once('=') else {
                return Err(
                    Problem::new("this names no key", "write \"Heading=key\", or \"Heading=ignore\"").at(&place)
                );
            };
            let is_named = |table: &Table, at: usize| {
                let by_heading =
                    vocabulary.meaning(&table.headings[at]).named.map(|index| &self.options.columns[index]);
                let is_same = |other: &String| {
                    other.rsplit_once('=').is_some_and(|(it, _)| letters_of(it) == letters_of(heading))
                };
                by_heading.is_some_and(is_same)
                    || [letters(at), table.places.column(at)].iter().any(|it| it.eq_ignore_ascii_case(heading.trim()))
            };
            if !tables().any(|table| (0..table.headings.len()).any(|at| is_named(table, at))) {
                return Err(unknown("heading", heading, tables().flat_map(|table| &table.headings)).at(&place));
            }
        }
        Ok(())
    }

    /// Whether the blocks that were kept have prose.
    pub fn is_report(&self) -> bool {
        self.blocks.iter().any(|block| block.grid().is_none())
    }

    /// Tells, on any thread, whether whoever asked for it has gone away.
    pub fn abandonment(&self) -> impl Fn() -> bool + Sync + use<> {
        let stop = self.options.source.stop.clone();
        move || stop.as_ref().is_some_and(|stop| stop.load(std::sync::atomic::Ordering::Relaxed))
    }

    pub fn no_rows(&self) -> Problem {
        Problem::new("the table has no rows under its headings", "add a row for each transmitter")
            .at(&Place::named(&self.name))
    }
}

fn read_more(rest: &mut Option<Rest>, rows: &mut Vec<Row>, most: usize) -> Result<(), Problem> {
    let mut row = Row::default();
    while let Some(more) = rest.as_mut().filter(|_| rows.len() < most) {
        match more.next(&mut row)? {
            true => rows.extend(row.filled().next().map(|_| row.clone())),
            false => *rest = None,
        }
    }
    Ok(())
}
