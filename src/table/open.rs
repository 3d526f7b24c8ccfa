//! Opens a file that may be a device file or a table, and finds the table in it.

use std::io::{Cursor, Read};

use encoding_rs::Encoding;

use super::delimited::{DELIMITERS, Delimited};
use super::header::{self, Header};
use super::meaning::Vocabulary;
use super::workbook::{self, Workbook};
use super::{Options, Row, letters};
use crate::base::error::{Place, Problem};
use crate::base::suggestion::unknown;
use crate::base::{files, text};
use crate::device::Warning;
use crate::pack::Pack;
use crate::quantity::plain_letters;

const START_BYTES: u64 = 1 << 18;
/// The rows that are looked at before any is read, to settle units, decimal marks and merged cells.
const HEAD_ROWS: usize = 2000;

/// A file whose first bytes have been read.
pub(crate) struct Opened {
    pub name: String,
    start: Vec<u8>,
    rest: Box<dyn Read + Send>,
}

pub(crate) struct Table {
    name: String,
    pub(super) header: Header,
    /// The first rows under the headings; all of them, for a workbook.
    pub head: Vec<Row>,
    rest: Option<Delimited>,
    pub(super) hides_percent_signs: bool,
    pub(super) is_workbook: bool,
    pub(super) warnings: Vec<Warning>,
}

pub(crate) fn open(name: &str, mut bytes: Box<dyn Read + Send>) -> Result<Opened, Problem> {
    let mut start = Vec::new();
    bytes.by_ref().take(START_BYTES).read_to_end(&mut start).map_err(|error| files::unreadable(name, &error))?;
    Ok(Opened { name: name.to_owned(), start, rest: bytes })
}

impl Opened {
    /// By its name's ending, or else by its content.
    pub fn is_table(&self) -> bool {
        let ending = self.name.rsplit('.').next().unwrap_or_default().to_lowercase();
        if workbook::is_workbook(&self.start) || ["csv", "tsv", "xlsx", "xls", "ods"].contains(&ending.as_str()) {
            return true;
        }
        let start = text::encoding_of(&self.start).decode_with_bom_removal(&self.start).0;
        let lines = || start.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
        let is_yaml = lines().next().is_some_and(|line| line.starts_with(['{', '[']))
            || lines()
                .any(|line| line.trim_start_matches(['"', '\'']).starts_with("transmitters") && line.contains(':'));
        let is_row = |line: &str| line.contains(DELIMITERS.map(char::from)) && !line.contains(": ");
        !["yaml", "yml", "json"].contains(&ending.as_str()) && !is_yaml && lines().any(is_row)
    }

    pub fn bytes(mut self, most: u64) -> Result<Vec<u8>, Problem> {
        self.rest.take(most + 1).read_to_end(&mut self.start).map_err(|error| files::unreadable(&self.name, &error))?;
        if self.start.len() as u64 > most { Err(files::too_large(&self.name, most)) } else { Ok(self.start) }
    }

    pub fn table(self, options: &Options, pack: &Pack) -> Result<Table, Problem> {
        let (place, vocabulary) = (Place::named(&self.name), Vocabulary::new(pack, options));
        let table = if workbook::is_workbook(&self.start) {
            self.workbook(options, &vocabulary)
        } else {
            self.text(options, &vocabulary)
        };
        table.map_err(|problem| problem.at(&place))
    }

    fn text(self, options: &Options, vocabulary: &Vocabulary<'_>) -> Result<Table, Problem> {
        if self.start.trim_ascii().is_empty() {
            return Err(Problem::new("the file is empty", "check that it was saved"));
        }
        if options.sheet.is_some() {
            return Err(Problem::new("only a workbook has sheets", "leave out --sheet"));
        }
        let named = |label: &String| {
            let mend = "name one such as utf-8, windows-1252, gbk or euc-kr";
            Encoding::for_label_no_replacement(label.as_bytes())
                .ok_or_else(|| Problem::new(format!("unknown encoding {label}"), mend))
        };
        let encoding = options.encoding.as_ref().map_or_else(|| Ok(text::encoding_of(&self.start)), named)?;
        if text::is_binary(&encoding.decode_with_bom_removal(&self.start).0) {
            return Err(text::not_text(&self.name));
        }
        let score = |&delimiter: &u8| {
            let mut start = Delimited::new(&self.name, Cursor::new(self.start.clone()), encoding, delimiter);
            let rows = read_rows(&mut start, header::MOST_ROWS_SEARCHED).unwrap_or_default();
            header::find(&rows, vocabulary).map(|found| found.score)
        };
        let delimiter = DELIMITERS.into_iter().rev().max_by_key(score).unwrap_or(b',');
        let mut rest = Delimited::new(&self.name, Cursor::new(self.start).chain(self.rest), encoding, delimiter);
        let rows = read_rows(&mut rest, HEAD_ROWS)?;
        let rest = (rows.len() == HEAD_ROWS).then_some(rest);
        let message = format!("The file is read as {}.", encoding.name());
        let is_guessed = options.encoding.is_none() && !encoding.name().starts_with("UTF");
        let has_foreign_names = rows
            .iter()
            .flat_map(Row::filled)
            .any(|text| plain_letters(text).contains(|c: char| c.is_alphabetic() && !c.is_ascii()));
        let warnings =
            Vec::from_iter((is_guessed && has_foreign_names).then(|| {
                Warning::new("encoding-guessed", message).with_mend("If its names look wrong, use --encoding.")
            }));
        Ok(Table { rest, warnings, ..Table::of(self.name, rows, vocabulary)? })
    }

    fn workbook(self, options: &Options, vocabulary: &Vocabulary<'_>) -> Result<Table, Problem> {
        let name = self.name.clone();
        let bytes = self.bytes(workbook::MOST_BYTES)?;
        let mut book = Workbook::open(&bytes)?;
        let mut sheets = book.sheets();
        if let Some(wanted) = &options.sheet {
            let by_name =
                sheets.iter().position(|(name, _)| name.trim().to_lowercase() == wanted.trim().to_lowercase());
            let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < sheets.len());
            let index = by_name
                .or_else(by_number)
                .ok_or_else(|| unknown("sheet", wanted, sheets.iter().map(|(name, _)| name)))?;
            sheets = vec![(sheets.swap_remove(index).0, true)];
        }
        let (mut tables, mut first_problem) = (Vec::new(), None);
        for (sheet, _) in sheets.into_iter().filter(|&(_, is_visible)| is_visible) {
            match book.rows(&sheet).and_then(|rows| Table::of(format!("{name}, sheet {sheet}"), rows, vocabulary)) {
                Ok(table) => tables.push((sheet, table)),
                Err(problem) => drop(first_problem.get_or_insert(problem)),
            }
        }
        // A cover sheet may name a frequency too, so the sheet with the most inputs is taken.
        let best = (0..tables.len()).rev().max_by_key(|&index| tables[index].1.header.inputs);
        let (sheet, mut table) = tables.remove(best.ok_or_else(|| first_problem.unwrap_or_else(no_table))?);
        if !tables.is_empty() {
            let others = text::listed(tables.iter().map(|(name, _)| text::quoted(name)), "and");
            let message = format!("Only the sheet {} is read, and not {others}.", text::quoted(&sheet));
            table.warnings.push(Warning::new("sheets-left-out", message).with_mend("Choose with --sheet."));
        }
        Ok(Table { is_workbook: true, hides_percent_signs: book.hides_percent_signs(), ..table })
    }
}

fn no_table() -> Problem {
    Problem::new(
        "there is no table here with a heading that names an input",
        "head the columns like `Frequency (MHz)` and `Power (dBm)`, or name them with --column \"Heading=power_dbm\"",
    )
}

fn read_rows(rows: &mut Delimited, most: usize) -> Result<Vec<Row>, Problem> {
    let (mut all, mut row) = (Vec::new(), Row::default());
    while all.len() < most && rows.next(&mut row)? {
        all.push(row.clone());
    }
    Ok(all)
}

impl Table {
    fn of(name: String, rows: Vec<Row>, vocabulary: &Vocabulary<'_>) -> Result<Self, Problem> {
        let (header, head) = header::split(rows, vocabulary).ok_or_else(no_table)?;
        Ok(Self {
            name,
            header,
            head,
            rest: None,
            hides_percent_signs: false,
            is_workbook: false,
            warnings: Vec::new(),
        })
    }

    /// Whether `head` has all the rows.
    pub(super) fn is_whole(&self) -> bool {
        self.rest.is_none()
    }

    /// The rows after `head`, one at a time into `row`. False at the end.
    pub fn next_row(&mut self, row: &mut Row) -> Result<bool, Problem> {
        let has_row = self.rest.as_mut().map_or(Ok(false), |rest| rest.next(row))?;
        self.rest.take_if(|_| !has_row);
        Ok(has_row)
    }

    pub(super) fn places(&self) -> Places {
        Places { name: self.name.clone(), turned_lines: self.header.turned_lines.clone() }
    }
}

/// Names a table's rows and cells as a spreadsheet would.
#[derive(Clone)]
pub(crate) struct Places {
    name: String,
    turned_lines: Option<Vec<u64>>,
}

impl Places {
    pub fn file(&self) -> Place {
        Place::named(&self.name)
    }

    pub fn column(&self, column: usize) -> String {
        self.turned_lines.as_ref().map_or_else(|| letters(column), |lines| lines[column].to_string())
    }

    pub fn row(&self, row: &Row) -> String {
        match self.turned_lines {
            Some(_) => format!("column {}", letters(row.line as usize - 1)),
            None => format!("line {}", row.line),
        }
    }

    pub fn cell(&self, row: &Row, column: usize) -> String {
        match &self.turned_lines {
            Some(lines) => format!("line {0}, cell {1}{0}", lines[column], letters(row.line as usize - 1)),
            None => format!("line {0}, cell {1}{0}", row.line, letters(column)),
        }
    }

    pub fn within(&self, part: &str) -> Place {
        Place::named(format!("{}, {part}", self.name))
    }
}
