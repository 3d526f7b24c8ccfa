//! The exhibit as a workbook whose formulas are generated from the pack, so that its results follow its inputs.

mod field;
mod formula;
mod lookup;
mod results;
mod sheet;
mod together;
mod verdict;
mod working;

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Image, Workbook, XlsxError};

use self::field::Field;
use self::results::FIRST_FIELD;
use self::sheet::{At, Look, Sheet};
use self::working::Working;
use super::document::{Document, Line, Paper, Part};
use crate::assess::{Assessment, Evaluator, Survey};
use crate::base::error::Problem;
use crate::base::number::equal;
use crate::base::text::{printable, shortened};
use crate::device::Bound;
use crate::expr::{Frame, Value};
use crate::pack::{Rule, Verdict};

/// Each is a column of the working.
const MOST_POINTS: usize = 5000;
const MOST_RADIOS_PAIRED: usize = 12;
/// What the working shows for an input that is no number, or is out of its range.
const INVALID: &str = "invalid";

/// A transmitter at one frequency.
struct Point {
    row: usize,
    at: f64,
}

/// The sheets of one pack.
struct Book<'p> {
    bound: &'p Bound<'p>,
    assessment: &'p Assessment,
    /// The ids of the rules to show wherever they are met.
    wanted: &'p [String],
    surveys: Vec<Survey>,
    points: Vec<Point>,
    fields: Vec<Field<'p>>,
    /// What tells its sheets from those of another pack.
    suffix: String,
    /// The row of the headings of the results.
    top: u32,
}

/// The cells that hold the outcome for a transmitter or a group, and what they give.
struct Outcome<'p> {
    rules: &'p [Rule],
    /// The number of the rule to show.
    number: String,
    /// For each rule, its value and its limit.
    figures: Vec<[String; 2]>,
    verdict_cell: String,
    rule: Option<usize>,
    values: [Value; 2],
    verdict: Verdict,
}

pub(super) fn of(
    assessed: &[(Bound<'_>, &Assessment)],
    wanted: &[String],
    document: &Document,
) -> Result<Vec<u8>, Problem> {
    let section = |name: &str| {
        let ranges = document.sections.iter().filter(move |(own, _)| *own == name);
        ranges.flat_map(|(_, range)| &document.parts[range.clone()]).flat_map(lines).collect::<Vec<_>>()
    };
    let opening = [vec![document.subtitle.clone()], section("device"), section("source")].concat();
    let mut books = Vec::new();
    for (index, (bound, assessment)) in assessed.iter().enumerate() {
        let surveys = bound.surveys(&mut Evaluator::new(bound.pack))?;
        let points = points(bound, &surveys);
        if points.len() > MOST_POINTS {
            let cause = format!(
                "a workbook takes up to {MOST_POINTS} transmitters and frequencies, and this has {}",
                points.len()
            );
            return Err(Problem::new(cause, "use `rfexpo batch`, or another format"));
        }
        let name: String = bound.pack.aliases.first().unwrap_or(&bound.pack.id).chars().take(16).collect();
        let suffix = if assessed.len() == 1 { String::new() } else { format!(" {} {name}", index + 1) };
        let (fields, top) = (Field::all(bound), opening.len() as u32 + 4);
        books.push(Book { bound, assessment, wanted, surveys, points, fields, suffix, top });
    }
    // The conclusion in words is left out, since it would not follow the inputs.
    let closing = section("notes");
    write(&books, document, &opening, &closing)
        .map_err(|error| Problem::new(format!("cannot make the workbook: {error}"), "try another format"))
}

fn lines(part: &Part) -> Vec<String> {
    match part {
        Part::Paragraph(line) => vec![line.plain()],
        Part::List(items) => items.iter().map(Line::plain).collect(),
        Part::Facts(facts) => facts.iter().map(|(label, value)| format!("{label}: {}", value.plain())).collect(),
        _ => Vec::new(),
    }
}

/// A range has a line for each point at which a rule or a term is at its worst, and for its ends and the edges in it.
fn points(bound: &Bound<'_>, surveys: &[Survey]) -> Vec<Point> {
    let (pack, mut all, mut evaluator) = (bound.pack, Vec::new(), Evaluator::new(bound.pack));
    let edges = pack.searched_input().map_or(&[][..], |input| pack.edges_of(input));
    for (row, (setup, survey)) in bound.setups.iter().zip(surveys).enumerate() {
        let mut own = vec![survey.points[0]];
        evaluator.load(setup);
        for rule in pack.rules.iter().filter(|_| !setup.spans.is_empty()) {
            let mut ratio = |at: f64| {
                evaluator.move_to(at);
                Some((crate::assess::Outcome::of(rule, &mut evaluator.frame).ratio(rule), at))
                    .filter(|(ratio, _)| !ratio.is_nan())
            };
            let ratios = survey.points.iter().filter_map(|&at| ratio(at));
            own.extend(
                ratios
                    .reduce(|worst, it| if crate::base::number::less(worst.0, it.0) { it } else { worst })
                    .map(|(_, at)| at),
            );
        }
        for &(low, high) in &setup.spans {
            own.extend(edges.iter().filter(|&&edge| low < edge && edge < high).chain([&low, &high]));
            own.extend(survey.terms.iter().map(|peak| peak.at));
        }
        own.sort_by(f64::total_cmp);
        own.dedup_by(|a, b| equal(*a, *b));
        all.extend(own.into_iter().map(|at| Point { row, at }));
    }
    all
}

fn write(
    books: &[Book<'_>],
    document: &Document,
    opening: &[String],
    closing: &[String],
) -> Result<Vec<u8>, XlsxError> {
    let (mut results, mut others) = (Vec::new(), Vec::new());
    for (index, book) in books.iter().enumerate() {
        let (working, mut sheet) = (Working::plan(book), Sheet::new(book.sheet_name("Exhibit"))?);
        let (together, groups) = together::write(book, &working)?;
        sheet.text((0, 0), &format!("{}: {}", document.title, book.bound.pack.title), Look::Title)?;
        opening.iter().zip(1..).try_for_each(|(line, row)| sheet.text((row, 0), line, Look::Plain))?;
        sheet.text(
            (book.top - 2, 0),
            "Change a shaded cell, and the results follow. The other sheets have each step.",
            Look::Plain,
        )?;
        let end = book.results(&mut sheet, &working, &groups, books.first().filter(|_| index > 0))?;
        sheet.text(
            (end, 0),
            if closing.is_empty() { "" } else { "Notes on the inputs as first stated:" },
            Look::Plain,
        )?;
        closing.iter().zip(end + 1..).try_for_each(|(line, row)| sheet.text((row, 0), line, Look::Plain))?;
        if let Some(logo) = &document.logo {
            let (width, height) = logo.millimetres();
            let image = Image::new_from_buffer(&logo.bytes)?.set_scale_to_size(width * 3.78, height * 3.78, true);
            sheet.inner.insert_image(0, 11, &image.set_alt_text("Logo"))?;
        }
        results.push(sheet);
        others.push(working.write(book)?);
        others.extend((!groups.is_empty()).then_some(together));
    }
    let mut workbook = Workbook::new();
    // The time of writing would make every copy differ.
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    let footer = format!("&L&8 {}&R&8Page &P of &N", shortened(&printable(&document.footer), 100).replace('&', "&&"));
    for mut sheet in results.into_iter().chain(others) {
        sheet.inner.set_paper_size(if document.paper == Some(Paper::A4) { 9 } else { 1 }).set_footer(&footer);
        workbook.push_worksheet(sheet.inner);
    }
    workbook.save_to_buffer()
}

impl<'p> Book<'p> {
    fn sheet_name(&self, kind: &str) -> String {
        format!("{kind}{}", self.suffix)
    }

    fn frame(&self, point: &Point) -> Frame<'p> {
        let mut evaluator = Evaluator::new(self.bound.pack);
        evaluator.load(&self.bound.setups[point.row]);
        evaluator.move_to(point.at);
        evaluator.frame
    }

    fn input_at(&self, point: usize, field: usize) -> At {
        (self.top + 1 + point as u32, FIRST_FIELD + field as u16)
    }

    fn input_cell(&self, point: usize, field: usize) -> String {
        Sheet::reference(&self.sheet_name("Exhibit"), self.input_at(point, field))
    }
}
