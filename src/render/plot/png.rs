//! A picture as PNG, for the formats that take no SVG. Its font is built in, so it is the same on every machine.

use tiny_skia::{Color, FillRule, Paint, Path, PathBuilder, Pixmap, Stroke, StrokeDash, Transform};
use ttf_parser::{Face, OutlineBuilder};

use super::{Colour, Picture, Point, Shape};

const SCALE: f32 = 2.5;
/// This font is wider than the one that the layout allows for.
const NARROWING: f32 = 0.9;

pub(crate) fn of(picture: &Picture) -> Vec<u8> {
    draw(picture).unwrap_or_default()
}

fn draw(picture: &Picture) -> Option<Vec<u8>> {
    let mut pixels = Pixmap::new((picture.width as f32 * SCALE) as u32, (picture.height as f32 * SCALE) as u32)?;
    pixels.fill(Color::WHITE);
    let (face, scale) = (Face::parse(dejavu::sans::regular(), 0).ok()?, Transform::from_scale(SCALE, SCALE));
    for shape in &picture.shapes {
        match shape {
            Shape::Line { points, colour, width, is_dashed } if let Some(path) = path(points) => {
                let dash = is_dashed.then(|| StrokeDash::new(vec![6.0, 4.0], 0.0)).flatten();
                pixels.stroke_path(
                    &path,
                    &paint(*colour),
                    &Stroke { width: *width as f32, dash, ..Stroke::default() },
                    scale,
                    None,
                );
            }
            Shape::Area { points, colour } if let Some(path) = path(points) => {
                pixels.fill_path(&path, &paint(*colour), FillRule::Winding, scale, None)
            }
            Shape::Text { at, text, size, anchor, colour } if let Some((path, width)) = outline(&face, text) => {
                let unit = NARROWING * *size as f32 / f32::from(face.units_per_em());
                let place = scale
                    .pre_translate(at.0 as f32 - *anchor as f32 * width * unit, at.1 as f32)
                    .pre_scale(unit, -unit);
                pixels.fill_path(&path, &paint(*colour), FillRule::Winding, place, None);
            }
            _ => {}
        }
    }
    pixels.encode_png().ok()
}

fn paint([red, green, blue]: Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, 255);
    paint
}

fn path(points: &[Point]) -> Option<Path> {
    let (mut path, (first, rest)) = (PathBuilder::new(), points.split_first()?);
    path.move_to(first.0 as f32, first.1 as f32);
    rest.iter().for_each(|&(x, y)| path.line_to(x as f32, y as f32));
    path.finish()
}

/// The letters of a text and their width, in the font's units.
fn outline(face: &Face<'_>, text: &str) -> Option<(Path, f32)> {
    let mut pen = Pen { path: PathBuilder::new(), left: 0.0 };
    for glyph in text.chars().map(|c| face.glyph_index(c).unwrap_or_default()) {
        face.outline_glyph(glyph, &mut pen);
        pen.left += f32::from(face.glyph_hor_advance(glyph).unwrap_or(0));
    }
    Some((pen.path.finish()?, pen.left))
}

struct Pen {
    path: PathBuilder,
    left: f32,
}

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.left + x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.left + x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.path.quad_to(self.left + x1, y1, self.left + x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.path.cubic_to(self.left + x1, y1, self.left + x2, y2, self.left + x, y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}
