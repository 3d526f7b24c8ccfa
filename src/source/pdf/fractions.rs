//! Sets a displayed fraction on the line of its formula, as `(a)/(b)`.

use super::geometry::Rect;
use super::ink::Glyph;
use super::lattice::is_horizontal;
use super::lines::base;

const MOST_BAR_WIDTH: f32 = 400.0;
const MOST_BARS: usize = 200;

/// Takes each fraction's bar out of `rules`.
pub(super) fn flatten(glyphs: &mut Vec<Glyph>, rules: &mut Vec<Rect>) {
    let is_free = |bar: &Rect| !rules.iter().any(|rule| !is_horizontal(rule) && rule.touches(*bar, 2.0));
    let bars = rules.iter().filter(|bar| is_horizontal(bar) && bar.width() < MOST_BAR_WIDTH).take(MOST_BARS);
    let mut bars: Vec<Rect> = bars.copied().filter(is_free).collect();
    // A fraction within another has the shorter bar.
    bars.sort_by(|a, b| a.width().total_cmp(&b.width()));
    for bar in bars {
        if flatten_one(glyphs, bar).is_some() {
            rules.retain(|rule| *rule != bar);
        }
    }
}

fn flatten_one(glyphs: &mut Vec<Glyph>, bar: Rect) -> Option<()> {
    // Underlining has no sign at its own height.
    let is_sign = |glyph: &&Glyph| {
        let (size, gap) = (glyph.rect.height(), -glyph.rect.overlap(bar));
        (glyph.rect.y() - bar.top).abs() < 0.25 * size
            && (-0.5..1.2 * size).contains(&gap)
            && "=≈≤≥<>+−×·⋅∙*√".contains(glyph.character)
    };
    let sign = *glyphs.iter().find(is_sign)?;
    let reach = 1.25 * sign.rect.height();
    let (over, under) = (Rect { top: bar.top - reach, ..bar }, Rect { bottom: bar.top + reach, ..bar });
    let part = |area: Rect| {
        let part: Vec<Glyph> = glyphs.iter().filter(|glyph| area.holds_middle_of(glyph.rect)).copied().collect();
        let rect = Rect::around(part.iter().map(|glyph| glyph.rect));
        (!part.is_empty() && (rect.x() - bar.x()).abs() < 0.5 * reach).then_some((part, rect))
    };
    let parts = [part(over)?, part(under)?];
    glyphs.retain(|glyph| !over.union(under).holds_middle_of(glyph.rect));
    // All of it is squeezed into the bar's width, so it keeps its place in the line.
    let mark = 0.3 * sign.rect.height();
    let scale = bar.width() / (parts[0].1.width() + parts[1].1.width() + 5.0 * mark);
    let mut left = bar.left;
    let marks = |text: &str, left: &mut f32, glyphs: &mut Vec<Glyph>| {
        for character in text.chars() {
            let rect = Rect { left: *left, right: *left + scale * mark, ..sign.rect };
            glyphs.push(Glyph { character, rect, follows_space: false, ..sign });
            *left = rect.right;
        }
    };
    for ((part, rect), opening) in parts.into_iter().zip(["(", ")/("]) {
        marks(opening, &mut left, glyphs);
        let largest = part.iter().max_by(|a, b| a.rect.height().total_cmp(&b.rect.height()))?;
        let (drop, x) = (base(&sign) - base(largest), |x: f32| left + scale * (x - rect.left));
        glyphs.extend(part.iter().map(|glyph| {
            let Rect { left, top, right, bottom } = glyph.rect;
            Glyph { rect: Rect { left: x(left), top: top + drop, right: x(right), bottom: bottom + drop }, ..*glyph }
        }));
        left += scale * rect.width();
    }
    marks(")", &mut left, glyphs);
    Some(())
}
