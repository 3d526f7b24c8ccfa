//! What a report says that the device is.

use super::words::letters_of;
use crate::pack::Pack;
use crate::source::Block;

const MOST_BLOCKS: usize = 150;
const MOST_ROWS: usize = 40;
const LONGEST_LABEL: usize = 60;
const LONGEST_VALUE: usize = 120;

/// The first value under each label that the pack knows, by its key in a device file.
pub(super) fn of(blocks: &[Block], pack: &Pack) -> Vec<(String, String)> {
    let labels: Vec<_> = pack.columns.about.iter().map(|(key, label)| (key, letters_of(label))).collect();
    let mut about: Vec<(String, String)> = Vec::new();
    for (label, value) in blocks.iter().take(MOST_BLOCKS).flat_map(labels_and_values) {
        let (label, value) = (letters_of(label), value.trim_matches([' ', ':', '：']));
        let is_value = value.contains(char::is_alphanumeric) && value.len() <= LONGEST_VALUE && value != "N/A";
        let key = labels.iter().find(|(key, own)| *own == label && about.iter().all(|(known, _)| known != *key));
        about.extend(key.filter(|_| is_value).map(|(key, _)| (key.to_string(), value.replace('\n', " "))));
    }
    about
}

fn labels_and_values(block: &Block) -> Vec<(&str, &str)> {
    let mut pairs = match block {
        Block::Paragraph(paragraph) => Vec::from_iter(paragraph.text.split_once([':', '：'])),
        Block::Grid(grid) => {
            let pairs = grid.rows.iter().take(MOST_ROWS).filter_map(|row| {
                let mut cells: Vec<_> = row.filled().map(|(_, text)| text).filter(|text| *text != ":").collect();
                cells.dedup();
                match cells[..] {
                    [text] => text.split_once([':', '：']),
                    // Over figures, two cells are headings.
                    [label, value] if !value.contains('(') => Some((label, value)),
                    _ => None,
                }
            });
            pairs.collect()
        }
    };
    pairs.retain(|(label, _)| label.len() <= LONGEST_LABEL);
    pairs
}
