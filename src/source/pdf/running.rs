//! Finds running headers and footers, and keeps each on its first page only.

use std::collections::{HashMap, HashSet};

use super::layer::{Layer, Piece};

/// Shares of the page's height. Only headers and footers are in the margin, and they may reach far beyond it.
const MARGIN: f32 = 0.07;
pub(super) const REACH: f32 = 0.22;
const MOST_PIECES: usize = 10;
const PAGE_WORDS: [&str; 14] = [
    "page", "seite", "blatt", "pag", "pagina", "página", "sida", "side", "sivu", "strona", "strana", "sheet", "页",
    "頁",
];

/// A piece near the top or the bottom of a page.
struct Sighting {
    layer: usize,
    /// Counted from the edge.
    depth: usize,
    page: u32,
    distance: f32,
    numbers: Vec<i64>,
    is_in_margin: bool,
}

/// Such as `Seite 3 von 12`.
pub(super) fn is_page_number(text: &str) -> bool {
    let word = text.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default().to_lowercase();
    PAGE_WORDS.contains(&&*word) && text.contains(|c: char| c.is_ascii_digit())
}

fn text(piece: &Piece) -> String {
    match piece {
        Piece::Line(line) => line.phrases.iter().map(|phrase| phrase.string.as_str()).collect::<Vec<_>>().join(" "),
        Piece::Table(table) => table.cells.iter().map(|cell| cell.text.string.as_str()).collect::<Vec<_>>().join(" "),
    }
}

pub(super) fn set_apart(layers: &mut [Layer], pages: usize) {
    for is_top in [true, false] {
        // Whether each running piece is the first of its kind.
        let mut running: HashMap<(usize, usize), bool> = HashMap::new();
        for (words, mut sightings) in sightings(layers, is_top) {
            sightings.sort_by(|a, b| a.distance.total_cmp(&b.distance));
            for place in sightings.chunk_by_mut(|a, b| b.distance - a.distance < 3.0) {
                place.sort_by_key(|sighting| sighting.page);
                if is_running(&words, place, pages) && !(is_top && is_table_heading(layers, &place[0])) {
                    running.extend(place.iter().enumerate().map(|(at, it)| ((it.layer, it.depth), at == 0)));
                }
            }
        }
        for (at, layer) in layers.iter_mut().enumerate() {
            for &is_first in (0..).map_while(|depth| running.get(&(at, depth))) {
                match (is_top, is_first) {
                    (true, true) => layer.header.push(layer.pieces.remove(0)),
                    (true, false) => drop(layer.pieces.remove(0)),
                    (false, true) => drop(layer.footer.splice(..0, layer.pieces.pop())),
                    (false, false) => drop(layer.pieces.pop()),
                }
            }
        }
    }
}

/// By their text, less its digits and spaces.
fn sightings(layers: &[Layer], is_top: bool) -> HashMap<String, Vec<Sighting>> {
    let mut all: HashMap<String, Vec<Sighting>> = HashMap::new();
    for (at, layer) in layers.iter().enumerate() {
        let (page, count) = (layer.view.rect, layer.pieces.len());
        for depth in 0..count.min(MOST_PIECES) {
            let piece = &layer.pieces[if is_top { depth } else { count - 1 - depth }];
            let distance = if is_top { piece.rect().bottom - page.top } else { page.bottom - piece.rect().top };
            if distance > REACH * page.height() {
                break;
            }
            let text = text(piece);
            let numbers = text.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
            let numbers = numbers.map(|digits| digits.parse().unwrap_or(0)).collect();
            let is_in_margin = distance < MARGIN * page.height().max(page.width());
            let words = text.replace(|c: char| c.is_ascii_digit() || c.is_whitespace(), "").to_lowercase();
            let sighting = Sighting { layer: at, depth, page: layer.view.number, distance, numbers, is_in_margin };
            all.entry(words).or_default().push(sighting);
        }
    }
    all
}

/// Rows of figures differ only in their digits too. So a number may change only as the page's does.
fn is_running(words: &str, place: &[Sighting], pages: usize) -> bool {
    let is_bare = !words.contains(char::is_alphabetic) && place[0].numbers.len() <= 2 || ["of", "von"].contains(&words);
    let names_page = is_bare || PAGE_WORDS.iter().any(|word| words.contains(word));
    let is_furniture = names_page || place[0].is_in_margin;
    let is_alike = |pair: &&[Sighting]| {
        let step = i64::from(pair[1].page - pair[0].page);
        let changes = pair[0].numbers.iter().zip(&pair[1].numbers).filter(|(a, b)| a != b);
        pair[0].numbers.len() == pair[1].numbers.len()
            && changes.into_iter().all(|(a, b)| is_furniture && b - a == step)
    };
    let unlike = place.len() - 1 - place.windows(2).filter(is_alike).count();
    let count = place.iter().map(|sighting| sighting.page).collect::<HashSet<_>>().len();
    // An annex has its own header, and may count its pages afresh.
    let is_regular = unlike == 0 || names_page && !is_bare && 4 * unlike < count;
    is_regular && count > 1 && (2 * count > pages || count > 2 && is_furniture)
}

/// A table's heading that is repeated on each page was first seen further down the page before.
fn is_table_heading(layers: &[Layer], first: &Sighting) -> bool {
    let piece = &layers[first.layer].pieces[first.depth];
    let is_same = |other: &Piece| matches!(other, Piece::Line(_)) && text(other) == text(piece);
    let before = layers.iter().filter(|layer| layer.view.number + 1 == first.page);
    !first.is_in_margin && before.flat_map(|layer| &layer.pieces).any(is_same)
}
