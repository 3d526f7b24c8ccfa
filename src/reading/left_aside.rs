//! The parts of a document that are not searched for transmitters: pictures, and tables about other subjects.

use super::ledger::place_of;
use super::table::{Note, PageStarts, Places};
use super::vocabulary::Vocabulary;
use crate::base::text::{quoted, shortened};
use crate::pack::WordList;
use crate::source::{Block, Document, Omitted, Paragraph, Part, Row};

const MOST_PICTURES_WITH_CAPTIONS: usize = 500;
const MOST_WORDS_OF_A_CAPTION: usize = 14;

/// A part of the file that was not read.
pub(super) struct Skipped {
    pub what: String,
    pub at: String,
    /// It is a picture whose caption is that of a table of powers or results.
    pub may_hold_rows: bool,
}

pub(super) fn note_of(file: &str, part: &Part, line: u64, text: String, pages: &PageStarts) -> Note {
    Note { places: Places::new(file, part, pages), line, text, is_attached: false, is_unread_row: false }
}

impl Vocabulary<'_> {
    pub fn pictures_in(&self, document: &Document, pages: &PageStarts) -> Vec<Skipped> {
        let picture = |(index, (part, line)): (usize, (&Part, u64))| {
            let blocks = if index < MOST_PICTURES_WITH_CAPTIONS { &document.blocks[..] } else { &[] };
            let caption = captions(blocks, part, line)
                .find(|text| self.is_caption_of_table(text, !matches!(part, Part::Page(_))));
            let what =
                caption.map_or("A picture".to_owned(), |it| format!("A picture beside {}", quoted(&shortened(it, 80))));
            Skipped { what, at: place_of(&document.name, part, line, pages), may_hold_rows: caption.is_some() }
        };
        let pictures = document
            .omitted
            .iter()
            .filter_map(|it| if let Omitted::Picture { part, line } = it { Some((part, *line)) } else { None });
        let page = |&page: &u32| Skipped {
            what: "A page that is a picture".to_owned(),
            at: place_of(&document.name, &Part::Page(page), 0, pages),
            may_hold_rows: false,
        };
        pictures.enumerate().map(picture).chain(document.pictured_pages.iter().map(page)).collect()
    }

    /// `is_beside` is false if the text is only known to be on the same page.
    fn is_caption_of_table(&self, text: &str, is_beside: bool) -> bool {
        let words = self.words_in(text);
        let is_table =
            self.has_phrase(&words.known, WordList::Tables) && !self.has_phrase(&words.known, WordList::Rules);
        // A title has no unknown word and no value, unlike a sentence about the power.
        let is_title_of_power = || {
            words.strange == 0
                && self.names_an_input(&words.known, |it| it.rises_with_power() || it.is_gain())
                && !self.names_a_result(&words.known)
                && self.figures_in(text).iter().all(|it| it.input.is_searched())
        };
        text.split_whitespace().count() <= MOST_WORDS_OF_A_CAPTION && (is_table || is_beside && is_title_of_power())
    }

    /// Takes the tables of test equipment and of measurement uncertainty out of the blocks, and gives their rows.
    pub fn take_other_subjects(&self, file: &str, blocks: &mut [Block], pages: &PageStarts) -> Vec<Note> {
        let mut taken = Vec::new();
        for block in blocks {
            let Block::Grid(grid) = block else { continue };
            let (mut is_other, mut last_line) = (false, 0);
            grid.rows.retain(|row| {
                let is_first = std::mem::replace(&mut last_line, row.line) + 1 != row.line;
                if is_first || is_other || !row.cells.as_slice().contains(char::is_numeric) {
                    is_other = (is_other && !is_first || self.heads_other_subject(row)) && !self.heads_a_power(row);
                }
                let text = || row.filled().map(|(_, text)| text).collect::<Vec<_>>().join(" | ");
                taken.extend(is_other.then(|| note_of(file, &grid.part, row.line, text(), pages)));
                !is_other
            });
        }
        taken
    }

    /// The whole label of a column must say so.
    fn heads_other_subject(&self, row: &Row) -> bool {
        let is_whole_label =
            |(_, text): (usize, &str)| self.is_only(text.split('(').next().unwrap_or(text), WordList::OtherSubjects);
        row.filled().count() > 1 && !self.has_figures(row) && row.filled().any(is_whole_label)
    }

    fn heads_a_power(&self, row: &Row) -> bool {
        let is_power = |(_, text): (usize, &str)| {
            let meaning = self.meaning(text);
            let has_unit = |input| self.fitting(input, &meaning.heading.units).is_some();
            !text.contains(char::is_numeric) && self.pack.inputs.iter().any(|it| it.rises_with_power() && has_unit(it))
                || meaning.is_sure && meaning.input.is_some_and(|it| it.is_distance())
        };
        row.filled().any(is_power)
    }
}

/// The paragraphs before and after a picture, unless they belong to a table that follows. In a PDF, those of its page.
fn captions<'b>(blocks: &'b [Block], part: &'b Part, line: u64) -> impl Iterator<Item = &'b str> {
    let is_paged = matches!(part, Part::Page(_));
    let own: Vec<_> = (0..blocks.len()).filter(|&at| blocks[at].part() == part).collect();
    let next = own.partition_point(|&at| blocks[at].line().is_some_and(|own| own <= line));
    let near = if is_paged { 0..own.len() } else { next.saturating_sub(1)..own.len().min(next + 1) };
    let has_no_table = !is_paged || own.iter().all(|&at| blocks[at].grid().is_none());
    let caption = move |at: usize| match &blocks[at] {
        Block::Paragraph(Paragraph { text, line: own, .. }) if has_no_table => {
            (*own <= line || blocks.get(at + 1).is_none_or(|it| it.grid().is_none())).then_some(text.as_str())
        }
        _ => None,
    };
    near.filter_map(move |index| caption(own[index]))
}
