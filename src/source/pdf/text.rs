//! Text that knows where each of its characters is.

use super::geometry::Rect;

#[derive(Debug, Clone, Default)]
pub(super) struct Text {
    pub string: String,
    /// One for each character.
    pub boxes: Vec<Rect>,
    pub rect: Rect,
}

impl Text {
    pub fn push(&mut self, character: char, rect: Rect) {
        self.rect = if self.is_empty() { rect } else { self.rect.union(rect) };
        self.string.push(character);
        self.boxes.push(rect);
    }

    pub fn is_empty(&self) -> bool {
        self.string.is_empty()
    }

    pub fn append(&mut self, joint: &str, other: &Self) {
        if other.is_empty() {
            return;
        }
        if let Some(&last) = self.boxes.last() {
            joint.chars().for_each(|c| self.push(c, last));
        }
        self.rect = if self.is_empty() { other.rect } else { self.rect.union(other.rect) };
        self.string.push_str(&other.string);
        self.boxes.extend(&other.boxes);
    }

    pub fn joined<'a>(joint: &str, parts: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut whole = Self::default();
        parts.into_iter().for_each(|part| whole.append(joint, part));
        whole
    }

    pub fn turned_back(mut self, quarters: u8) -> Self {
        self.boxes.iter_mut().chain([&mut self.rect]).for_each(|rect| *rect = rect.turned_back(quarters));
        self
    }

    /// The box of the nth occurrence of `part`, with any white space for any other.
    pub fn find(&self, part: &str, nth: usize) -> Option<Rect> {
        let plain = |text: &str| text.replace(char::is_whitespace, " ");
        let (string, part) = (plain(&self.string), plain(part));
        let (at, _) = string.match_indices(&part).nth(nth)?;
        let boxes = self.boxes.iter().skip(string[..at].chars().count()).take(part.chars().count());
        boxes.copied().reduce(Rect::union)
    }
}

/// Whether the text is numbers, with at most short units. A heading seldom is, but for `1-g SAR`.
pub(super) fn is_figure(text: &str) -> bool {
    let number = text.trim_start_matches(['-', '−', '–', '+', '±', '<', '>', '≤', '≥', '~', '.', ' ']);
    let is_short = || number.split(|c: char| !c.is_alphabetic()).all(|word| word.chars().count() <= 4 && word != "g");
    number.starts_with(|c: char| c.is_ascii_digit()) && is_short()
}
