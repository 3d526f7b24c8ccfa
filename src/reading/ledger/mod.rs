//! The ledger of a document's numerals.
//!
//! Every numeral enters it straight from the source, before any table is found. The reader then claims each for one
//! use. The figures can only be had by closing the ledger, which makes an open figure of each that was not claimed.

mod claims;
mod tokens;

use std::collections::{HashMap, HashSet, VecDeque};

use self::tokens::{Numeral, numerals_in};
use super::table::{PageStarts, Places};
use crate::device::{FigureUse, Use};
use crate::quantity::Units;
use crate::source::{Block, Part, letters};

/// Numerals are claimed nearly in their order, so only the first few of a very long line are searched.
const MOST_SEARCHED: usize = 2000;

/// A use, with the reason for it.
pub(super) type Claim = (Use, &'static str);

#[derive(Clone)]
struct Entry {
    numeral: Numeral,
    /// Its place among the ledger's parts.
    part: usize,
    line: u64,
    column: Option<usize>,
    claim: Option<Claim>,
}

#[derive(Clone, Default)]
pub(super) struct Ledger {
    /// The file, or each of its sheets.
    parts: Vec<Places>,
    entries: Vec<Entry>,
    /// The entries of each line that are still to be claimed, by the name of its part.
    unclaimed: HashMap<(String, u64), VecDeque<usize>>,
}

/// A figure that no part of the reader has seen.
pub(super) struct Unclaimed {
    pub text: String,
    pub at: String,
}

impl Ledger {
    pub fn enter(&mut self, file: &str, blocks: &[Block], pages: &PageStarts, units: &Units) {
        for block in blocks {
            let places = Places::new(file, block.part(), pages);
            let name = places.file().file().to_owned();
            self.parts.push(places);
            for (line, column, text) in texts_of(block) {
                let part = self.parts.len() - 1;
                let start = self.entries.len();
                let entry = |numeral| Entry { numeral, part, line, column, claim: None };
                self.entries.extend(numerals_in(text, units).into_iter().map(entry));
                if self.entries.len() > start {
                    self.unclaimed.entry((name.clone(), line)).or_default().extend(start..self.entries.len());
                }
            }
        }
    }

    /// Claims each numeral of `text` among those of its line, in its own column if it is there.
    fn claim(
        &mut self,
        at: &Origin<'_>,
        text: &str,
        units: &Units,
        mut claim_for: impl FnMut(&Numeral) -> Option<Claim>,
    ) {
        let Some(free) = self.unclaimed.get_mut(&(at.places.file().file().to_owned(), at.line)) else { return };
        for numeral in numerals_in(text, units) {
            let entry = |place: usize| &self.entries[free[place]];
            let mut same = (0..free.len().min(MOST_SEARCHED)).filter(|&it| entry(it).numeral.digits == numeral.digits);
            let in_column = at.column.and_then(|column| same.clone().find(|&it| entry(it).column == Some(column)));
            let place = in_column.or_else(|| same.next().filter(|_| !at.is_exact));
            if let Some(index) = place.and_then(|place| free.remove(place)) {
                self.entries[index].claim = claim_for(&numeral);
            }
        }
    }

    /// Every figure, and apart from that the open ones that nothing has claimed.
    fn close(self) -> (Vec<FigureUse>, Vec<Unclaimed>) {
        // The headings of a long table are printed again on each page.
        let is_heading = |entry: &&Entry| entry.claim == Some(claims::HEADING);
        let headings: HashSet<_> =
            self.entries.iter().filter(is_heading).map(|it| (it.column, it.numeral.text.clone())).collect();
        let mut unclaimed = Vec::new();
        let figure = |Entry { numeral, part, line, column, claim }| {
            let places: &Places = &self.parts[part];
            let cell = column.map(|column| format!(", column {}", letters(column))).unwrap_or_default();
            let at = places.within(&format!("{}{cell}", places.line(line))).to_string();
            let repeated = || headings.contains(&(column, numeral.text.clone())).then_some(claims::HEADING);
            let (kind, why) = claim.or_else(repeated).unwrap_or_else(|| {
                unclaimed.push(Unclaimed { text: numeral.text.clone(), at: at.clone() });
                (Use::Open, "It is in a part of the file that was not understood.")
            });
            FigureUse { text: numeral.text, at, kind, why }
        };
        (self.entries.into_iter().map(figure).collect(), unclaimed)
    }
}

/// Where a text stood in the document.
struct Origin<'a> {
    places: &'a Places,
    line: u64,
    column: Option<usize>,
    /// The text is one cell that is still in its own column.
    is_exact: bool,
}

/// Each paragraph and cell. A merged cell counts once, in its first line and column.
fn texts_of(block: &Block) -> Vec<(u64, Option<usize>, &str)> {
    let Some(grid) = block.grid() else { return block.texts() };
    let cells = grid.rows.iter().flat_map(|row| row.filled().map(move |(at, text)| (row, at, text)));
    let firsts = cells.filter(|&(row, at, _)| {
        let span = row.detail(at).and_then(|detail| detail.span.as_ref());
        span.is_none_or(|span| (span.lines.start, span.columns.start) == (row.line, at))
    });
    firsts.map(|(row, at, text)| (row.line, Some(at), text)).collect()
}

/// The name that a part has in places.
pub(super) fn place_of(file: &str, part: &Part, line: u64, pages: &PageStarts) -> String {
    let places = Places::new(file, part, pages);
    let within = if let Part::Page(page) = part { format!("page {page}") } else { places.line(line.max(1)) };
    places.within(&within).to_string()
}
