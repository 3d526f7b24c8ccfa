//! Chooses among the ways to split a text into cells.

use std::cmp::Reverse;

use super::delimited::Rest;
use super::stream::Stream;
use super::{aligned, line, markdown};
use crate::base::error::Problem;
use crate::source::model::{Block, Grid, Row};

const SAMPLE_LINES: usize = 150;
/// The lines of a sample that come before the first row of figures, for its headings.
const LEAD_LINES: usize = 30;

pub(super) type Fit<'a> = &'a dyn Fn(&[Block]) -> usize;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Layout {
    Delimited(u8),
    Markdown,
    Aligned,
}

impl Layout {
    /// `is_whole` is false if the file goes on after `text`.
    pub fn choose(text: &str, ending: &str, is_whole: bool, fit: Fit<'_>) -> Self {
        Self::best(text, ending, is_whole, fit, Some(fit))
    }

    fn best(text: &str, ending: &str, is_whole: bool, fit: Fit<'_>, fit_of_fences: Option<Fit<'_>>) -> Self {
        let sample = sample(text);
        let is_markdown = ["md", "markdown"].contains(&ending) || markdown::has_table_or_fence(text);
        let has_markup = is_markdown || is_whole && markdown::has_markup(sample);
        let is_plain_csv = (["csv", "tsv"].contains(&ending) || !is_whole) && !sample.contains("  ");
        let has = |delimiter: u8| sample.as_bytes().contains(&delimiter);
        // In the order of preference.
        let candidates = [
            (Self::Delimited(b'\t'), has(b'\t')),
            (Self::Markdown, has_markup),
            (Self::Delimited(b','), is_plain_csv),
            (Self::Aligned, !has(b'\t') || sample.contains("  ")),
            (Self::Delimited(b';'), has(b';')),
            (Self::Delimited(b','), !is_plain_csv),
            // Split at its bars alone, Markdown would keep its marks in the cells.
            (Self::Delimited(b'|'), has(b'|') && !has_markup),
        ];
        let score = |layout: &Self| {
            let blocks = layout.blocks(sample, 1, fit_of_fences).unwrap_or_default();
            let regularity = regularity(&blocks);
            let is_tabbed = *layout == Self::Delimited(b'\t') && regularity > 0;
            // Cutting headings into more pieces can raise the fit, so a layout with marks of its own counts for more.
            let weight = match layout {
                Self::Markdown if is_markdown => 8,
                _ if is_tabbed => 6,
                Self::Delimited(_) if regularity > 0 => 5,
                // Sentences have commas too.
                Self::Delimited(b',') if !is_plain_csv && !has(b'\t') && ending != "csv" && is_prose(&blocks) => 0,
                _ => 4,
            };
            Reverse((weight * fit(&blocks), *layout == Self::Markdown && is_markdown, is_tabbed, regularity))
        };
        let layouts = candidates.into_iter().filter(|&(_, applies)| applies).map(|(layout, _)| layout);
        layouts.min_by_key(score).unwrap_or(Self::Delimited(b','))
    }

    /// The text in a code fence has a layout of its own, which `fit` chooses. A fence in a fence is plain text.
    pub fn blocks(self, text: &str, first_line: u64, fit: Option<Fit<'_>>) -> Result<Vec<Block>, Problem> {
        match self {
            Self::Delimited(delimiter) => {
                let rows = Rest::new("the code block", Stream::of(text), delimiter, first_line).rows(usize::MAX)?;
                Ok(vec![Block::Grid(Grid { rows, ..Grid::default() })])
            }
            Self::Markdown => markdown::blocks(text, first_line, &|code, line| {
                fit.map_or(Self::Aligned, |fit| Self::best(code, "", true, fit, None)).blocks(code, line, None)
            }),
            Self::Aligned => Ok(aligned::blocks(text, first_line)),
        }
    }
}

/// The first lines of a text, or those around its first row of figures if a long preamble comes before it.
fn sample(text: &str) -> &str {
    let is_figures = |line: &str| {
        let words = || line.split([' ', '\t', ',', ';', '|']).filter(|word| !word.is_empty());
        let figures = words().filter(|word| line::is_numeral(word.trim_matches(['"', '*']))).count();
        figures >= 3 && 2 * figures >= words().count()
    };
    let lines = || text.split_inclusive('\n');
    let first = lines().position(is_figures).filter(|first| first + LEAD_LINES > SAMPLE_LINES);
    let skipped = first.map_or(0, |first| first - LEAD_LINES);
    let offset = |count: usize| lines().take(count).map(str::len).sum::<usize>();
    &text[offset(skipped)..offset(skipped + SAMPLE_LINES)]
}

/// Whether a space follows every comma.
fn is_prose(blocks: &[Block]) -> bool {
    let mut rows = blocks.iter().filter_map(Block::grid).flat_map(|grid| &grid.rows);
    rows.all(|row| row.cells.iter().skip(1).all(|text| text.starts_with(' ')))
}

/// The cells in rows that are as wide as the row above. A sentence that is cut at its commas counts for nothing.
fn regularity(blocks: &[Block]) -> usize {
    let is_sentence = |row: &Row| {
        row.cells.iter().skip(1).all(|text| text.starts_with(' '))
            && !row.filled().any(|(_, text)| line::is_numeral(text))
    };
    let is_regular = |pair: &&[Row]| {
        pair[0].cells.len() == pair[1].cells.len()
            && pair.iter().all(|row| row.filled().count() > 1)
            && !is_sentence(&pair[1])
    };
    let pairs = blocks.iter().filter_map(Block::grid).flat_map(|grid| grid.rows.windows(2));
    pairs.filter(is_regular).map(|pair| pair[1].filled().count()).sum()
}
