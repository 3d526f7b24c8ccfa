//! Plots on scales of ratios, laid out as plain shapes that any picture format can draw.

mod panel;
pub(crate) mod png;
pub(crate) mod svg;

pub(crate) use self::panel::{Mark, Panel, Series};

pub(crate) type Point = (f64, f64);
pub(crate) type Colour = [u8; 3];

/// Told apart with any kind of colour vision.
pub(crate) const PALETTE: [Colour; 6] =
    [[0, 114, 178], [213, 94, 0], [0, 158, 115], [204, 121, 167], [230, 159, 0], [86, 180, 233]];
const INK: Colour = [27, 36, 48];
const WIDTH: f64 = 760.0;

pub(crate) enum Shape {
    Line {
        points: Vec<Point>,
        colour: Colour,
        width: f64,
        is_dashed: bool,
    },
    Area {
        points: Vec<Point>,
        colour: Colour,
    },
    /// `anchor` is the share of the text that lies left of `at`.
    Text {
        at: Point,
        text: String,
        size: f64,
        anchor: f64,
        colour: Colour,
    },
}

pub(crate) struct Picture {
    pub width: f64,
    pub height: f64,
    pub caption: String,
    pub shapes: Vec<Shape>,
}

/// One entry of a legend.
pub(crate) enum Key {
    Line(String, Colour, bool),
    Area(String, Colour),
    Mark(String, bool),
}

impl Picture {
    /// Panels in two columns, or one alone, over a legend.
    pub fn of(panels: &[Panel], legend: &[Key], caption: String) -> Self {
        let columns = panels.len().clamp(1, 2);
        let size = (WIDTH / columns as f64, if columns == 1 { 340.0 } else { 250.0 });
        let mut picture = Self { width: WIDTH, height: 0.0, caption, shapes: Vec::new() };
        for (index, panel) in panels.iter().enumerate() {
            let corner = ((index % columns) as f64 * size.0, (index / columns) as f64 * size.1);
            panel.draw(corner, size, &mut picture.shapes);
        }
        let (mut x, mut y) = (56.0, panels.len().div_ceil(columns) as f64 * size.1 + 10.0);
        for key in legend {
            let (Key::Line(label, ..) | Key::Area(label, _) | Key::Mark(label, _)) = key;
            let width = 44.0 + 6.4 * label.chars().count() as f64;
            if x + width > WIDTH {
                (x, y) = (56.0, y + 18.0);
            }
            picture.shapes.push(match *key {
                Key::Line(_, colour, is_dashed) => {
                    Shape::Line { points: vec![(x, y), (x + 24.0, y)], colour, width: 2.0, is_dashed }
                }
                Key::Area(_, colour) => Shape::Area { points: rectangle((x, y - 6.0), (x + 24.0, y + 6.0)), colour },
                Key::Mark(_, passes) => panel::marker((x + 16.0, y), passes, INK),
            });
            picture.shapes.push(text((x + 29.0, y + 4.0), label, 12.0, 0.0));
            x += width;
        }
        picture.height = y + 14.0;
        picture
    }

    /// With the caption drawn in it, for a picture that stands alone.
    pub fn captioned(mut self) -> Self {
        self.shapes.push(text((56.0, self.height + 10.0), &self.caption, 11.0, 0.0));
        self.height += 22.0;
        self
    }
}

fn text(at: Point, text: &str, size: f64, anchor: f64) -> Shape {
    Shape::Text { at, text: text.to_owned(), size, anchor, colour: INK }
}

fn rectangle((left, top): Point, (right, bottom): Point) -> Vec<Point> {
    vec![(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
}
