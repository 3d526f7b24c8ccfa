//! Finds the columns of aligned lines, and puts each phrase in its cell.

use std::ops::Range;

use super::line::{Line, Phrase, Word, is_numeral, joined};

type Extent = Range<usize>;

/// The extents of the columns, from left to right. They do not overlap.
#[derive(Default)]
pub(super) struct Columns(Vec<Extent>);

impl Columns {
    pub fn of_heading(line: &Line<'_>) -> Self {
        Self(line.phrases.iter().map(|phrase| phrase.extent.clone()).collect())
    }

    pub fn has_column_for(&self, phrase: &Phrase<'_>) -> bool {
        !self.under(&phrase.extent).is_empty()
    }

    /// Whether the phrases stand in a column each, but for one at most.
    pub fn align_with(&self, line: &Line<'_>) -> bool {
        let under = || line.phrases.iter().map(|phrase| self.under(&phrase.extent));
        let columns: Vec<_> = under().flatten().collect();
        under().all(|under| under.len() <= 1) && columns.len() + 1 >= self.0.len() && columns.is_sorted_by(|a, b| a < b)
    }

    /// The fullest rows come first, since in the others a phrase may be two cells that touch.
    pub fn of(head: &[Line<'_>], body: &[Line<'_>]) -> Self {
        let mut columns = Self::default();
        let mut rows: Vec<_> = body.iter().filter(|line| line.has_cells()).collect();
        rows.sort_by_key(|line| std::cmp::Reverse(line.phrases.len()));
        rows.iter().flat_map(|line| &line.phrases).for_each(|phrase| columns.add(&phrase.extent));
        for (index, line) in head.iter().enumerate().rev() {
            for phrase in &line.phrases {
                if columns.is_several_headings(phrase) && !has_text(&head[index + 1..], &phrase.extent) {
                    columns.add_touching(phrase);
                } else {
                    columns.add_heading(&phrase.extent, &head[..=index], &head[index + 1..]);
                }
            }
        }
        columns
    }

    fn add_touching(&mut self, headings: &Phrase<'_>) {
        let is_over = |(word, column): &(&Word<'_>, usize)| self.under(&word.extent) == (*column..column + 1);
        let words: Vec<_> = headings.words.iter().zip(self.share_out(headings)).filter(is_over).collect();
        words.into_iter().for_each(|(word, _)| self.add(&word.extent));
    }

    /// A heading over no figures heads a neighbour that has none, or two that have only lower ones, or a blank column.
    fn add_heading(&mut self, extent: &Extent, upper: &[Line<'_>], lower: &[Line<'_>]) {
        let under = self.under(extent);
        if !under.is_empty() {
            // Only a column's lowest heading is sure to be its own.
            if !has_text(lower, &self.0[under.start]) {
                self.add(extent);
            }
            return;
        }
        let (line, beside) = (&upper[upper.len() - 1..], [under.start.wrapping_sub(1), under.start]);
        let free = beside.map(|index| self.0.get(index).filter(|column| !has_text(line, column)));
        let unheaded = free.into_iter().flatten().filter(|column| !has_text(upper, column) && !has_text(lower, column));
        match unheaded.max_by_key(|column| overlap(column, extent)) {
            Some(column) => self.add(&(column.start.min(extent.start)..column.end.max(extent.end))),
            None if free.iter().all(|column| column.is_some_and(|column| has_text(lower, column))) => {}
            None => self.add(extent),
        }
    }

    /// The columns of a heading that has others under it: those that it is most nearly centred over.
    fn spanned(&self, extent: &Extent, line: &Line<'_>, is_headed: &dyn Fn(usize) -> bool) -> Range<usize> {
        let under = self.under(extent);
        if self.0.get(under.start).is_some_and(|column| column.start == extent.start) {
            return under;
        }
        let is_taken = |column: usize| {
            line.phrases.iter().any(|other| other.extent != *extent && overlap(&other.extent, &self.0[column]) > 0)
        };
        let is_open = |column: usize| column < self.0.len() && is_headed(column) && !is_taken(column);
        let starts = under.start.saturating_sub(1)..=under.start + 1;
        let spans = starts.flat_map(|start| (under.end.saturating_sub(1)..=under.end + 1).map(move |end| start..end));
        let off_centre = |span: &Range<usize>| {
            (self.0[span.start].start + self.0[span.end - 1].end).abs_diff(extent.start + extent.end)
        };
        let is_likely = |span: &Range<usize>| !span.is_empty() && span.len() <= under.len().max(2);
        let spans = spans.filter(|span| is_likely(span) && span.clone().all(is_open));
        let nearest = self.nearest(extent);
        spans
            .chain(std::iter::once(nearest..nearest + 1))
            .min_by_key(|span| (off_centre(span), span.len()))
            .unwrap_or(under)
    }

    /// The columns that an extent overlaps. With none, the range is empty and starts where its column would be.
    fn under(&self, extent: &Extent) -> Range<usize> {
        self.0.partition_point(|column| column.end <= extent.start)
            ..self.0.partition_point(|column| column.start < extent.end)
    }

    fn add(&mut self, extent: &Extent) {
        let under = self.under(extent);
        match &mut self.0[under.clone()] {
            [] => self.0.insert(under.start, extent.clone()),
            [column] => *column = column.start.min(extent.start)..column.end.max(extent.end),
            _ => {}
        }
    }

    fn nearest(&self, extent: &Extent) -> usize {
        let under = self.under(extent);
        let around = under.start.saturating_sub(1)..(under.end + 1).min(self.0.len());
        around.rev().max_by_key(|&index| overlap(&self.0[index], extent)).unwrap_or(0)
    }

    /// For a line of headings, `is_headed` tells which columns have a heading on a lower line.
    pub fn cells(&self, line: &Line<'_>, is_headed: Option<&dyn Fn(usize) -> bool>) -> Vec<String> {
        let mut cells = vec![String::new(); self.0.len()];
        let mut put = |column: usize, text: &str| {
            let cell = &mut cells[column];
            cell.extend([if cell.is_empty() { "" } else { " " }, text]);
        };
        for phrase in &line.phrases {
            let (under, text) = (self.under(&phrase.extent), joined(&phrase.words));
            let figures = phrase.words.iter().filter(|word| is_numeral(word.text)).count();
            match is_headed {
                Some(is_headed) if under.clone().all(is_headed) && !self.is_several_headings(phrase) => {
                    self.spanned(&phrase.extent, line, is_headed).for_each(|column| put(column, &text));
                }
                _ if under.len() == 1 => put(under.start, &text),
                None if figures == 0 || !line.has_cells() && 2 * figures <= phrase.words.len() => {
                    put(if under.is_empty() { self.nearest(&phrase.extent) } else { under.start }, &text);
                }
                _ => self.share_out(phrase).into_iter().zip(&phrase.words).for_each(|(at, word)| put(at, word.text)),
            }
        }
        cells
    }

    /// Each word's column. A unit in brackets stays with the word before it, and ends that word's heading.
    fn share_out(&self, phrase: &Phrase<'_>) -> Vec<usize> {
        let under = self.under(&phrase.extent);
        let ends_heading = |text: &str| text.ends_with([')', '）']);
        let mut columns: Vec<usize> = phrase.words.iter().map(|word| self.nearest(&word.extent)).collect();
        let units = phrase.words.iter().filter(|word| ends_heading(word.text)).count();
        let has_unit_each = units == under.len() && phrase.words.last().is_some_and(|word| ends_heading(word.text));
        if has_unit_each {
            columns[0] = under.start;
        }
        for index in 1..columns.len() {
            let follows_unit = ends_heading(phrase.words[index - 1].text);
            if has_unit_each {
                columns[index] = columns[index - 1] + usize::from(follows_unit);
            } else if !follows_unit && phrase.words[index].text.starts_with(['(', '（']) {
                columns[index] = columns[index - 1];
            }
        }
        columns
    }

    /// Headings that touch each stand over the middle of a column, and begin with a capital.
    fn is_several_headings(&self, phrase: &Phrase<'_>) -> bool {
        let columns = self.share_out(phrase);
        let mut under = self.under(&phrase.extent);
        under.len() > 1
            && under.all(|column| {
                let words = || phrase.words.iter().zip(&columns).filter(|(_, at)| **at == column).map(|(word, _)| word);
                let middle = self.0[column].start.midpoint(self.0[column].end);
                words().next().zip(words().next_back()).is_some_and(|(first, last)| {
                    !first.text.starts_with(char::is_lowercase)
                        && (first.extent.start..last.extent.end).contains(&middle)
                })
            })
    }
}

fn has_text(lines: &[Line<'_>], column: &Extent) -> bool {
    lines.iter().flat_map(|line| &line.phrases).any(|phrase| overlap(&phrase.extent, column) > 0)
}

/// Negative for the distance between extents that are apart.
fn overlap(a: &Extent, b: &Extent) -> isize {
    a.end.min(b.end) as isize - a.start.max(b.start) as isize
}
