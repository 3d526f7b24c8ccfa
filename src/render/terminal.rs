//! Tables and paragraphs for a terminal. Styles are written as escapes, which the output stream drops elsewhere.

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use crate::base::error::Problem;
use crate::base::text::printable;
use crate::pack::Verdict;

const LINE_WIDTH: usize = 110;

pub(crate) const PLAIN: Style = Style::new();
pub(crate) const BOLD: Style = Style::new().bold();
pub(crate) const DIM: Style = Style::new().dimmed();
pub(crate) const GOOD: Style = AnsiColor::Green.on_default().bold();
pub(crate) const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();
pub(crate) const BAD: Style = AnsiColor::Red.on_default().bold();

pub(crate) fn style_of(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Exempt | Verdict::Compliant => GOOD,
        Verdict::Incomplete | Verdict::EvaluationRequired => DOUBTFUL,
        Verdict::ExceedsLimit => BAD,
    }
}

/// Text that is safe to show, in a style.
#[derive(Clone)]
pub(crate) struct Span(String, Style);

impl Span {
    pub fn new(text: impl AsRef<str>, style: Style) -> Self {
        Self(printable(text.as_ref()), style)
    }

    pub fn verdict(verdict: Verdict) -> Self {
        Self::new(verdict.name(), style_of(verdict))
    }
}

impl<T: AsRef<str>> From<T> for Span {
    fn from(text: T) -> Self {
        Self::new(text, PLAIN)
    }
}

/// All text reaches the terminal through here, so none of a user's can carry an escape.
#[derive(Default)]
pub(crate) struct Screen(String);

impl Screen {
    pub fn line(&mut self, spans: impl IntoIterator<Item = Span>) {
        for Span(text, style) in spans.into_iter().filter(|span| !span.0.is_empty()) {
            self.0 += &format!("{style}{text}{style:#}");
        }
        self.0.truncate(self.0.trim_end_matches(' ').len());
        self.0.push('\n');
    }

    pub fn blank(&mut self) {
        if !self.0.is_empty() && !self.0.ends_with("\n\n") {
            self.0.push('\n');
        }
    }

    pub fn heading(&mut self, text: impl AsRef<str>) {
        self.blank();
        self.line([Span::new(text, BOLD)]);
    }

    /// Wrapped text. Lines after the first hang two further in, if `hangs`.
    pub fn paragraph(&mut self, indent: usize, text: &str, hangs: bool) {
        let mut line = " ".repeat(indent);
        for word in text.split_whitespace() {
            if line.width() + word.width() > LINE_WIDTH && !line.trim().is_empty() {
                let full = std::mem::replace(&mut line, " ".repeat(indent + if hangs { 2 } else { 0 }));
                self.line([full.into()]);
            }
            line = line + word + " ";
        }
        self.line([line.into()]);
    }

    /// A problem as errors are shown, under another label.
    pub fn problem(&mut self, label: &str, style: Style, problem: &Problem) {
        self.blank();
        for (index, line) in problem.to_string().lines().enumerate() {
            self.line((index == 0).then(|| Span::new(format!("{label}: "), style)).into_iter().chain([line.into()]));
        }
    }

    /// Columns under headings. A heading that begins with `>` sets its column to the right.
    pub fn table(&mut self, indent: usize, headings: &[impl AsRef<str>], rows: Vec<Vec<Span>>) {
        const WIDEST_ALIGNED: usize = 72;
        let header: Vec<_> =
            headings.iter().map(|heading| Span::new(heading.as_ref().trim_start_matches('>'), DIM)).collect();
        let rows: Vec<_> =
            header.iter().any(|cell| !cell.0.is_empty()).then_some(header).into_iter().chain(rows).collect();
        let width = |column: usize| {
            let widths = rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.0.width());
            widths.filter(|&width| width <= WIDEST_ALIGNED).max().unwrap_or(0)
        };
        let widths: Vec<_> = (0..headings.len()).map(width).collect();
        for row in rows {
            let mut spans = vec![" ".repeat(indent).into()];
            for ((cell, width), heading) in row.into_iter().zip(&widths).zip(headings) {
                let padding = " ".repeat(width.saturating_sub(cell.0.width())).into();
                spans.extend(if heading.as_ref().starts_with('>') { [padding, cell] } else { [cell, padding] });
                spans.push("  ".into());
            }
            self.line(spans);
        }
    }

    pub fn into_lines(self) -> Vec<Self> {
        self.0.split_inclusive('\n').map(|line| Self(line.to_owned())).collect()
    }

    pub fn append(&mut self, others: impl IntoIterator<Item = Self>) {
        self.0.extend(others.into_iter().map(|other| other.0));
    }

    pub fn finish(self) -> String {
        self.0
    }
}
