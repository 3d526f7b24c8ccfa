//! Tells rules from shading and from check boxes.

use hayro::kurbo::{self, Affine, BezPath, PathEl, Point};

use super::geometry::Rect;
use super::ink::Glyph;

pub(super) type Colour = [u8; 3];

const MOST_THICKNESS: f32 = 3.2;
/// Rules nearer than this are one, and ends as near meet.
pub(super) const SLACK: f32 = 2.5;
/// Past these a page is a plot or a drawing.
const MOST_PIECES: usize = 200_000;
const MOST_RULES: usize = 3000;
const MOST_SHAPES: usize = 3000;

#[derive(Default)]
pub(super) struct Marks {
    pieces: Vec<(Rect, Colour)>,
    shades: Vec<(Rect, Colour)>,
    squares: Vec<Rect>,
    slants: Vec<Rect>,
    pub curves: usize,
}

pub(super) fn is_thin(rect: Rect) -> bool {
    rect.width().min(rect.height()) <= MOST_THICKNESS
}

pub(super) fn is_pale(colour: Colour) -> bool {
    colour.into_iter().map(u32::from).sum::<u32>() > 420
}

fn is_white(colour: Colour) -> bool {
    colour.into_iter().all(|part| part > 250)
}

fn keep<T>(list: &mut Vec<T>, item: T, most: usize) {
    if list.len() < most {
        list.push(item);
    }
}

fn between(from: Point, to: Point) -> Rect {
    kurbo::Rect::from_points(from, to).into()
}

impl Marks {
    pub fn fill(&mut self, rect: Rect, colour: Colour, clip: Rect) {
        if !(rect.width() + rect.height()).is_finite() || !rect.touches(clip, 0.5) {
            return;
        }
        if is_thin(rect) {
            keep(&mut self.pieces, (rect.within(clip), colour), MOST_PIECES);
        } else if !is_white(colour) {
            keep(&mut self.shades, (rect, colour), MOST_SHAPES);
        }
    }

    pub fn path(&mut self, path: &BezPath, to_page: Affine, is_stroked: bool, colour: Colour, clip: Rect) {
        let mut outlines = Vec::new();
        for elements in path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_))) {
            let curves = elements.iter().filter(|it| matches!(it, PathEl::CurveTo(..) | PathEl::QuadTo(..))).count();
            self.curves += curves;
            let Some(start) = elements[0].end_point() else { continue };
            let points: Vec<Point> = elements.iter().map(|it| to_page * it.end_point().unwrap_or(start)).collect();
            let bounds = Rect::around(points.iter().map(|&point| between(point, point)));
            let sides = || points.windows(2).map(|pair| between(pair[0], pair[1]));
            let is_level = |side: &Rect| side.width().min(side.height()) < 0.6;
            let is_box = curves == 0 && (4..=6).contains(&points.len()) && sides().all(|side| is_level(&side));
            let is_small = (4.0..15.0).contains(&bounds.width()) && (4.0..15.0).contains(&bounds.height());
            if is_stroked && is_box && is_small && (bounds.width() - bounds.height()).abs() < 1.0 {
                keep(&mut self.squares, bounds, MOST_SHAPES);
            } else if is_small && !is_box && curves == 0 && points.len() < 14 && sides().any(|it| !is_level(&it)) {
                keep(&mut self.slants, bounds, MOST_SHAPES);
            } else if is_stroked {
                let straight = sides().zip(&elements[1..]).filter(|(_, it)| !matches!(it, PathEl::CurveTo(..)));
                straight.filter(|(side, _)| is_level(side)).for_each(|(side, _)| self.fill(side, colour, clip));
            } else if is_box {
                outlines.push(bounds);
            } else if curves == 0 && is_thin(bounds) {
                self.fill(bounds, colour, clip);
            }
        }
        match outlines[..] {
            // A border may be filled as one box less another.
            [outer, inner] if !is_thin(inner) && is_rim(outer, inner) => {
                let Rect { left, top, right, bottom } = outer;
                let sides = [Rect { right: left, ..outer }, Rect { left: right, ..outer }];
                let ends = [Rect { bottom: top, ..outer }, Rect { top: bottom, ..outer }];
                sides.into_iter().chain(ends).for_each(|side| self.fill(side, colour, clip));
            }
            _ => outlines.into_iter().for_each(|outline| self.fill(outline, colour, clip)),
        }
    }

    /// Word draws a form's check box as a square, with two strokes across it.
    pub fn check_boxes(&self, glyphs: &[Glyph]) -> Vec<Glyph> {
        let found = self.squares.iter().take(300).filter_map(|&square| {
            let is_beside =
                |glyph: &&Glyph| glyph.rect.touches(square, 20.0) && glyph.rect.within(square).height() > 2.0;
            let mut beside = glyphs.iter().filter(is_beside);
            let text = beside.clone().find(|glyph| glyph.turn == 0)?;
            let is_empty = beside.all(|glyph| !square.holds_middle_of(glyph.rect));
            let character = if self.slants.iter().any(|&slant| square.holds_middle_of(slant)) { '☒' } else { '☐' };
            let rect = Rect { left: square.left, right: square.right, ..text.rect };
            is_empty.then_some(Glyph { character, rect, follows_space: true, ..*text })
        });
        found.collect()
    }

    /// Each rule has no thickness, and is joined from the pieces that it was drawn in.
    pub fn rules(&self) -> Vec<Rect> {
        let pieces: Vec<Rect> = self.pieces.iter().filter(|piece| self.is_rule(piece)).map(|piece| piece.0).collect();
        let mut rules = joined(pieces.iter().copied());
        rules.extend(joined(pieces.iter().map(|piece| piece.turned(1))).iter().map(|rule| rule.turned_back(1)));
        if rules.len() > MOST_RULES {
            rules.sort_by(|a, b| (b.width() + b.height()).total_cmp(&(a.width() + a.height())));
            rules.truncate(MOST_RULES);
        }
        rules
    }

    /// Word shades a cell's padding in strips, some as thin as a rule.
    fn is_rule(&self, &(piece, colour): &(Rect, Colour)) -> bool {
        if !is_pale(colour) || self.pieces.len() > 10 * MOST_RULES {
            return !is_white(colour);
        }
        let mut beside = self.shades.iter().filter(|(shade, _)| shade.touches(piece, 0.3));
        if is_white(colour) { beside.next().is_some() } else { !beside.any(|(_, shade)| *shade == colour) }
    }
}

fn is_rim(outer: Rect, inner: Rect) -> bool {
    let gaps = [inner.left - outer.left, inner.top - outer.top, outer.right - inner.right, outer.bottom - inner.bottom];
    gaps.into_iter().all(|gap| gap.abs() <= MOST_THICKNESS)
}

/// The horizontal rules among the pieces. Dots and dashes join too.
fn joined(pieces: impl Iterator<Item = Rect>) -> Vec<Rect> {
    let mut pieces: Vec<Rect> = pieces.filter(|piece| piece.height() <= MOST_THICKNESS).collect();
    pieces.retain(|piece| piece.width() >= 0.9 * piece.height());
    pieces.sort_by(|a, b| a.y().total_cmp(&b.y()));
    let (mut rules, mut rest) = (Vec::new(), &mut pieces[..]);
    while let Some(first) = rest.first().map(|piece| piece.y()) {
        let count = rest.partition_point(|piece| piece.y() <= first + 1.0).max(1);
        let (level, below) = rest.split_at_mut(count);
        level.sort_by(|a, b| a.left.total_cmp(&b.left));
        let start = rules.len();
        for piece in level {
            match rules[start..].last_mut() {
                Some(Rect { right, .. }) if piece.left <= *right + SLACK => *right = right.max(piece.right),
                _ => rules.push(Rect { top: piece.y(), bottom: piece.y(), ..*piece }),
            }
        }
        rest = below;
    }
    rules.retain(|rule| rule.width() > 2.0 * SLACK);
    rules
}
