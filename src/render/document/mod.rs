//! A document that says nothing of its format, and a thin writer for each format.

mod docx;
pub(crate) mod html;
mod logo;
mod markdown;
mod math;
mod pdf;
pub(crate) mod text;
mod xlsx;

use std::path::Path;

use unicode_width::UnicodeWidthStr;

pub(crate) use self::logo::Logo;
use super::plot::Picture;
use crate::base::error::Problem;
use crate::expr::Term;
use crate::pack::Verdict;

#[derive(Default)]
pub(crate) struct Document {
    pub title: String,
    pub subtitle: String,
    /// For the foot of every printed page.
    pub footer: String,
    pub logo: Option<Logo>,
    pub paper: Option<Paper>,
    pub parts: Vec<Part>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Paper {
    Letter,
    A4,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    Docx,
    #[value(alias = "htm")]
    Html,
    Pdf,
    #[value(alias = "markdown")]
    Md,
    Xlsx,
}

pub(crate) enum Part {
    /// Of level 1 or 2, below the title.
    Heading(u8, String),
    Paragraph(Line),
    List(Vec<Line>),
    Formula(Line),
    /// Labels with their values.
    Facts(Vec<(String, Line)>),
    Table(Table),
    Picture(Picture),
    /// Empty lines to sign.
    Signatures,
}

pub(crate) struct Table {
    /// One that begins with `>` heads a column of figures.
    pub headings: Vec<String>,
    pub rows: Vec<Vec<Line>>,
}

impl Table {
    fn signatures() -> Self {
        let row = |role: &str| vec![role.into(), Line::default(), Line::default(), Line::default()];
        let headings = ["Role", "Name", "Signature", "Date"].map(String::from).to_vec();
        Self { headings, rows: ["Prepared by", "Reviewed by", "Approved by"].map(row).to_vec() }
    }

    /// Each column's share of the width, for the formats that do not lay tables out themselves.
    fn shares(&self) -> Vec<f64> {
        let width = |(column, heading): (usize, &String)| {
            let runs = self.rows.iter().flat_map(|row| row[column].0.split(|run| matches!(run, Run::Aside(_))));
            let longest = runs.map(|runs| Line(runs.to_vec()).plain().width()).max().unwrap_or(0);
            let word = heading.split(' ').map(str::len).max().unwrap_or(0);
            let has_asides = self
                .rows
                .iter()
                .flat_map(|row| &row[column].0)
                .any(|run| matches!(run, Run::Aside(text) if text.len() > 40));
            (if longest == 0 || has_asides { longest.max(24) } else { longest }).max(word).min(36) as f64
                * if heading.starts_with('>') { 1.4 } else { 1.0 }
                + 3.0
        };
        let widths: Vec<_> = self.headings.iter().enumerate().map(width).collect();
        widths.iter().map(|width| width / widths.iter().sum::<f64>()).collect()
    }
}

/// Every text in it is shown as it is: no writer reads markup into it.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Line(pub Vec<Run>);

#[derive(Clone, PartialEq)]
pub(crate) enum Run {
    Text(String),
    Strong(String),
    /// A remark, on a line of its own where the format allows.
    Aside(String),
    Math(Term),
    Verdict(Verdict),
}

impl<T: Into<String>> From<T> for Line {
    fn from(text: T) -> Self {
        Self(Some(text.into()).filter(|text| !text.is_empty()).map(Run::Text).into_iter().collect())
    }
}

impl Line {
    pub fn of(run: Run) -> Self {
        Self(vec![run])
    }

    pub fn name(name: &str) -> Self {
        Self::of(Run::Math(Term::Name(name.to_owned())))
    }

    pub fn then(mut self, more: impl Into<Self>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    pub fn with_asides(mut self, asides: impl IntoIterator<Item = String>) -> Self {
        self.0.extend(asides.into_iter().map(Run::Aside));
        self
    }

    pub fn joined(lines: impl IntoIterator<Item = Self>, joint: &str) -> Self {
        lines.into_iter().reduce(|all, line| all.then(joint).then(line)).unwrap_or_default()
    }

    pub fn plain(&self) -> String {
        let text = |(index, run): (usize, &Run)| match run {
            Run::Text(text) | Run::Strong(text) => text.clone(),
            Run::Aside(text) if index == 0 => text.clone(),
            Run::Aside(text) => format!(" ({text})"),
            Run::Math(term) => math::in_line(term),
            Run::Verdict(verdict) => verdict.to_string(),
        };
        self.0.iter().enumerate().map(text).collect()
    }
}

impl Document {
    /// `browser` prints a PDF. Without it, one is looked for.
    pub fn write(&self, format: Format, browser: Option<&Path>) -> Result<Vec<u8>, Problem> {
        let failed = |error: &dyn std::error::Error| {
            Problem::new(format!("cannot make the document: {error}"), "try another format")
        };
        match format {
            Format::Docx => docx::of(self).map_err(|error| failed(&*error)),
            Format::Html => Ok(html::page(self).into_bytes()),
            Format::Pdf => pdf::print(&html::page(self), browser),
            Format::Md => Ok(markdown::of(self).into_bytes()),
            Format::Xlsx => xlsx::of(self).map_err(|error| failed(&error)),
        }
    }

    pub fn heading(&mut self, level: u8, text: impl Into<String>) {
        self.parts.push(Part::Heading(level, text.into()));
    }

    pub fn paragraph(&mut self, line: impl Into<Line>) {
        self.parts.extend(Some(line.into()).filter(|line| !line.0.is_empty()).map(Part::Paragraph));
    }

    /// Adds nothing, not even `lead`, if there are no items.
    pub fn list(&mut self, lead: &str, items: impl IntoIterator<Item = Line>) {
        let items: Vec<_> = items.into_iter().collect();
        if !items.is_empty() {
            self.paragraph(lead);
            self.parts.push(Part::List(items));
        }
    }

    /// Leaves out those with no value.
    pub fn facts<'a>(&mut self, facts: impl IntoIterator<Item = (&'a str, Line)>) {
        let facts = facts.into_iter().filter(|(_, value)| !value.0.is_empty());
        let facts: Vec<_> = facts.map(|(label, value)| (label.to_owned(), value)).collect();
        self.parts.extend((!facts.is_empty()).then_some(Part::Facts(facts)));
    }

    /// Leaves out the columns that are empty in every row, and the table if it has no rows.
    pub fn table(&mut self, headings: &[impl AsRef<str>], rows: Vec<Vec<Line>>) {
        let is_filled: Vec<_> =
            (0..headings.len()).map(|column| rows.iter().any(|row| !row[column].0.is_empty())).collect();
        fn filled<T>(cells: impl IntoIterator<Item = T>, is_filled: &[bool]) -> Vec<T> {
            cells.into_iter().zip(is_filled).filter_map(|(cell, is_filled)| is_filled.then_some(cell)).collect()
        }
        let headings = filled(headings.iter().map(|heading| heading.as_ref().to_owned()), &is_filled);
        let rows: Vec<_> = rows.into_iter().map(|row| filled(row, &is_filled)).collect();
        self.parts.extend((!rows.is_empty()).then_some(Part::Table(Table { headings, rows })));
    }
}
