//! A table as a PDF viewer copies it, with one space between cells. The units in its headings show the columns.

use super::line::{Line, is_numeral};
use crate::source::model::Row;

/// The table whose headings are on the first line, with a row for each line. None if any row could be split two ways.
pub(super) fn rows(lines: &[Line<'_>]) -> Option<Vec<Row>> {
    let (heading, lines) = lines.split_first()?;
    let words: Vec<_> = heading.text.split_whitespace().collect();
    let ends_in_unit = |word: &&str| word.ends_with([')', '）', ']']);
    let (with_units, trailing) = words.split_at(words.iter().rposition(ends_in_unit)? + 1);
    let mut headings: Vec<_> = with_units.split_inclusive(ends_in_unit).map(|words| words.join(" ")).collect();
    let width = headings.len();
    if width < 2 || with_units.iter().filter(|word| is_numeral(word)).count() >= width {
        return None;
    }
    let mut rows = Vec::new();
    for line in lines {
        let text = line.text.replace(" ± ", "±").replace(" ±", "±");
        let words: Vec<_> = text.split_whitespace().collect();
        let figures = words.iter().filter(|word| is_numeral(word)).count();
        if figures == 0 || figures < width && 3 * figures < words.len() {
            break;
        }
        rows.push((line.number, split(&words, width, trailing.len())?));
    }
    let has_names = rows.iter().any(|(_, cells)| !cells[0].is_empty());
    if has_names {
        let (label, first) = split_label(&headings[0])?;
        headings.splice(..1, [label, first]);
    }
    headings.extend(trailing.iter().map(|&word| word.to_owned()));
    let body = rows.iter().map(|(line, cells)| Row::new(*line, &cells[usize::from(!has_names)..]));
    (!rows.is_empty()).then(|| [Row::new(heading.number, headings)].into_iter().chain(body).collect())
}

/// A name, then exactly `width` figures, then `trailing` words. A name that ends in a number could be a figure more.
fn split(words: &[&str], width: usize, trailing: usize) -> Option<Vec<String>> {
    let is_value = |word: &&&str| is_numeral(word) || ["N/A", "n/a", "/", "--"].contains(word);
    let end = words.len().checked_sub(trailing)?;
    let figures = words[..end].iter().rev().take_while(is_value).count();
    let (name, cells) = words.split_at(end - figures);
    (figures == width).then(|| [name.join(" ")].into_iter().chain(cells.iter().map(|&cell| cell.to_owned())).collect())
}

/// The heading of the names has no unit, so it runs into the next. It is given as few words as may be.
fn split_label(heading: &str) -> Option<(String, String)> {
    let words: Vec<_> = heading.split(' ').collect();
    let ends_label = |word: &&str| ["mode", "name", "type"].contains(&word.to_lowercase().as_str());
    let (label, rest) = words.split_at(1 + usize::from(words.get(1).is_some_and(ends_label)));
    let has_words = rest.first().is_some_and(|word| !word.starts_with(['(', '（', '[']));
    has_words.then(|| (label.join(" "), rest.join(" ")))
}
