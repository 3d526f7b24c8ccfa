//! Finds the part of a long report that is about exposure. The tables of power in its other parts are no claims.

use std::collections::BTreeSet;

use super::vocabulary::Vocabulary;
use crate::base::text::listed;
use crate::device::Warning;
use crate::pack::WordList;
use crate::source::{Block, Part};

/// A shorter report is read whole.
const MOST_PAGES: u32 = 12;
const MOST_BLOCKS: usize = 600;
/// Where there are no pages, so many blocks stand in for one.
const BLOCKS_BEFORE: usize = 4;
const BLOCKS_AFTER: usize = 25;
const MOST_GAINS: usize = 10;

fn page_of(block: &Block) -> Option<u32> {
    if let Part::Page(page) = block.part() { Some(*page) } else { None }
}

pub(super) fn about_exposure(blocks: Vec<Block>, vocabulary: &Vocabulary<'_>) -> (Vec<Block>, Option<Warning>) {
    let last_page = blocks.iter().rev().find_map(page_of);
    let is_workbook = blocks.iter().any(|block| matches!(block.part(), Part::Sheet { .. }));
    if is_workbook || last_page.map_or(blocks.len() <= MOST_BLOCKS, |last| last <= MOST_PAGES) {
        return (blocks, None);
    }
    let lists = vocabulary.pack.columns.lists.iter();
    let phrases: Vec<_> =
        lists.filter(|(list, _)| *list == WordList::Sections).map(|(_, it)| it.to_lowercase()).collect();
    let has_phrase = |text: &str| {
        let text = text.to_lowercase().replace('\n', " ").replace('^', "").replace('²', "2");
        let is_alone = |(at, phrase): (usize, &str)| {
            !text[..at].ends_with(char::is_alphabetic) && !text[at + phrase.len()..].starts_with(char::is_alphabetic)
        };
        phrases.iter().any(|phrase| text.match_indices(phrase.as_str()).any(is_alone))
    };
    let found: Vec<_> = (0..blocks.len()).filter(|&at| blocks[at].texts().iter().any(|it| has_phrase(it.2))).collect();
    if found.is_empty() {
        return (blocks, None);
    }
    let mut pages: BTreeSet<_> = found.iter().filter_map(|&at| page_of(&blocks[at])).collect();
    // A table may go on over the next pages.
    for pair in blocks.windows(2) {
        let width = |block: &Block| Some(block.grid()?.rows.first()?.cells.len());
        if page_of(&pair[0]).is_some_and(|page| pages.contains(&page))
            && width(&pair[0]).is_some()
            && width(&pair[0]) == width(&pair[1])
        {
            pages.extend(page_of(&pair[1]));
        }
    }
    let is_near = |at: usize| {
        found.get(found.partition_point(|&it| it + BLOCKS_AFTER < at)).is_some_and(|&it| it <= at + BLOCKS_BEFORE)
    };
    let (mut kept, mut gains) = (Vec::new(), 0);
    for (at, block) in blocks.into_iter().enumerate() {
        if page_of(&block).map_or_else(|| is_near(at), |page| pages.contains(&page)) {
            kept.push(block);
        } else if let Some(gain) = (gains < MOST_GAINS).then(|| vocabulary.gain_in(block)).flatten() {
            kept.push(gain);
            gains += 1;
        }
    }
    let part = match pages.len() {
        0 => "the part".to_owned(),
        1 => format!("page {}", listed(pages.iter().map(u32::to_string), "and")),
        2..=8 => format!("pages {}", listed(pages.iter().map(u32::to_string), "and")),
        count => format!("{count} pages"),
    };
    (
        kept,
        Some(Warning::new("pages-left-out", format!("Only {part} about exposure, and the antenna's gain, are read."))),
    )
}

impl Vocabulary<'_> {
    /// The labels and values in a block that give an antenna's gain, which stands with the description of the device.
    fn gain_in(&self, block: Block) -> Option<Block> {
        const LONGEST: usize = 120;
        let symbol = &self.pack.inputs.iter().find(|input| input.is_gain())?.unit()?.symbol;
        let gives_gain = |label: &str, whole: &str| {
            whole.len() <= LONGEST && whole.contains(symbol) && self.meaning(label).input.is_some_and(|it| it.is_gain())
        };
        match block {
            Block::Paragraph(ref it) => gives_gain(it.text.split_once([':', '：'])?.0, &it.text).then_some(block),
            Block::Grid(mut grid) => {
                grid.rows.retain(|row| {
                    row.filled().count() <= 3 && gives_gain(row.text(0), row.cells.as_slice()) && self.has_figures(row)
                });
                (!grid.rows.is_empty()).then_some(Block::Grid(grid))
            }
        }
    }
}
