//! Joins wrapped lines into paragraphs.

use super::geometry::Rect;
use super::lines::Line;
use super::text::Text;
use crate::source::symbols::is_list_mark;

/// How the loose lines of a page are set.
pub(super) struct Setting {
    page: Rect,
    /// Where the longest line ends, and where a full one would.
    longest: f32,
    right: f32,
    /// The usual step from line to line, in sizes of the font.
    pitch: f32,
}

impl Setting {
    pub fn new(lines: &[&Line], page: Rect) -> Self {
        let mut pitches: Vec<f32> =
            lines.windows(2).map(|pair| pair[1].pitch(pair[0])).filter(|&it| it > 1.0).collect();
        pitches.sort_by(f32::total_cmp);
        let pitch = pitches.get(pitches.len() / 4).map_or(1.2, |pitch| pitch.clamp(1.15, 1.8));
        let prose = lines.iter().filter(|line| line.phrases.len() == 1 && line.rect.width() > 0.5 * page.width());
        let longest = prose.clone().map(|line| line.rect.right).fold(page.left, f32::max);
        // The longest of a few lines need not be full. The right margin is then taken to be much like the left.
        let is_sure = prose.filter(|line| line.rect.right > longest - 2.0 * line.size).count() > 2;
        let margin = lines.iter().map(|line| line.rect.left - page.left).fold(page.width(), f32::min);
        Self { page, longest, right: if is_sure { longest } else { longest.max(page.right - margin - 15.0) }, pitch }
    }

    /// Each paragraph, and whether a blank line's worth of space is before it.
    pub fn paragraphs(&self, lines: &[Line]) -> Vec<(Text, bool)> {
        let mut paragraphs: Vec<(Text, bool)> = Vec::new();
        for (at, line) in lines.iter().enumerate() {
            let (text, above) = (line.text(), at.checked_sub(1).map(|at| &lines[at]));
            match (paragraphs.last_mut(), above) {
                (Some((paragraph, _)), Some(above)) if self.wraps(above, &paragraph.string, line, &text) => {
                    let is_hyphened =
                        paragraph.string.strip_suffix('-').is_some_and(|it| it.ends_with(char::is_alphanumeric));
                    paragraph.append(if is_hyphened { "" } else { " " }, &text);
                }
                _ => paragraphs.push((text, above.is_none_or(|above| self.is_apart(above, line)))),
            }
        }
        paragraphs
    }

    fn is_apart(&self, above: &Line, line: &Line) -> bool {
        let space = line.base - above.base - (line.size - above.size).max(0.0);
        space / line.size.min(above.size) > self.pitch + 1.0
    }

    fn wraps(&self, above: &Line, before: &str, line: &Line, text: &Text) -> bool {
        let word = text.string.split(' ').next().unwrap_or_default();
        let word_width = text.boxes[word.chars().count().max(1) - 1].right - line.rect.left;
        let is_long = above.rect.right > self.page.left + 0.62 * self.page.width() && before.contains(' ');
        let is_full = above.rect.right + word_width + line.size > self.right;
        let is_alike = (0.85..1.18).contains(&(line.size / above.size)) && line.rect.left < above.rect.x();
        let is_spread =
            |line: &Line| line.phrases.windows(2).any(|it| -it[0].rect.overlap(it[1].rect) > 4.0 * line.size);
        if !is_long
            || !is_alike
            || self.is_apart(above, line)
            || is_spread(line)
            || is_list_mark(word) && word != text.string
        {
            return false;
        }
        let last_word = before.rsplit(' ').next().unwrap_or_default();
        let dangles = before.ends_with([',', '=', '+', '×', '/', '(', '≤', '<'])
            || ["the", "a", "an", "of", "and", "or", "is", "to", "with", "at", "for", "in"].contains(&last_word);
        if is_formula(&text.string) || is_labelled(&text.string) || is_spread(above) {
            return dangles && above.rect.right + word_width + line.size > self.longest;
        }
        if before.ends_with(['.', ':', ';', '。']) {
            return is_full && line.pitch(above) < 1.15 * self.pitch;
        }
        is_full
            || (dangles || word.starts_with(char::is_lowercase))
                && above.rect.right + word_width > self.longest - 6.0 * line.size
    }
}

/// Such as `S = PG/4πR²` and `Power density = 0.1`.
fn is_formula(text: &str) -> bool {
    let most_words = if text.starts_with(char::is_lowercase) { 1 } else { 4 };
    text.split_once('=').is_some_and(|(name, _)| name.split_whitespace().count() <= most_words && !name.contains(", "))
}

fn is_labelled(text: &str) -> bool {
    let is_label = |label: &str| {
        label.split_whitespace().count() <= 5 && !label.contains(", ") && label.contains(char::is_alphabetic)
    };
    // The year of a standard follows a colon too.
    let is_year = |label: &str, value: &str| label.ends_with(char::is_numeric) && value.starts_with(char::is_numeric);
    let parts = text.split_once([':', '：']).filter(|_| !text.starts_with(char::is_lowercase));
    parts.is_some_and(|(label, value)| is_label(label) && !is_year(label, value))
}
