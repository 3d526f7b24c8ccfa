//! One pair of axes, with its curves and marks.

use super::{Colour, INK, Point, Shape, rectangle, text};
use crate::analysis::chart::Curve;
use crate::base::number;

const GRID: Colour = [222, 227, 233];
const FRAME: Colour = [150, 160, 172];

pub(crate) struct Series {
    pub curve: Curve,
    pub colour: Colour,
    pub is_dashed: bool,
}

pub(crate) struct Mark {
    pub at: Point,
    pub label: String,
    pub passes: bool,
    pub colour: Colour,
}

#[derive(Default)]
pub(crate) struct Panel {
    pub title: String,
    pub x_label: String,
    pub y_label: String,
    pub series: Vec<Series>,
    pub marks: Vec<Mark>,
    /// Fills the space between the first two curves: where the second is the lower, and where it is the higher.
    pub between: Option<[Colour; 2]>,
}

/// A dot for a pass and a triangle for anything else, so that colour is not needed.
pub(super) fn marker((x, y): Point, passes: bool, colour: Colour) -> Shape {
    let (corners, radius) = if passes { (16, 4.0) } else { (3, 6.0) };
    let corner = |index: i32| {
        let angle = std::f64::consts::TAU * f64::from(index) / f64::from(corners);
        (x + radius * angle.sin(), y - radius * angle.cos())
    };
    Shape::Area { points: (0..corners).map(corner).collect(), colour }
}

impl Panel {
    pub(super) fn draw(&self, corner: Point, size: Point, shapes: &mut Vec<Shape>) {
        let (left, top) = (corner.0 + 56.0, corner.1 + 26.0);
        let (right, bottom) = (corner.0 + size.0 - 18.0, corner.1 + size.1 - 40.0);
        let points = self.series.iter().flat_map(|series| &series.curve).copied();
        let points = points.chain(self.marks.iter().map(|mark| (mark.at.0, Some(mark.at.1))));
        let (low, high) = span(points.clone().filter_map(|(_, y)| y));
        let (across, up) =
            (span(points.filter_map(|(x, y)| y.and(Some(x)))), ((low - 0.05).floor(), (high + 0.05).ceil()));
        let share = |value: f64, (low, high): Point| ((value.log10() - low) / (high - low)).clamp(0.0, 1.0);
        let place = |(x, y): Point| (left + (right - left) * share(x, across), bottom - (bottom - top) * share(y, up));
        let line = |points, colour, width| Shape::Line { points, colour, width, is_dashed: false };

        if let (Some(colours), [first, second, ..]) = (self.between, &self.series[..]) {
            let pairs: Vec<_> = first
                .curve
                .iter()
                .zip(&second.curve)
                .map(|(a, b)| (a.0, a.1.unwrap_or(0.0), b.1.unwrap_or(0.0)))
                .collect();
            for run in
                pairs.chunk_by(|a, b| a.1.total_cmp(&a.2) == b.1.total_cmp(&b.2)).filter(|run| run[0].1 != run[0].2)
            {
                let outline = run.iter().map(|&(x, y, _)| (x, y)).chain(run.iter().rev().map(|&(x, _, y)| (x, y)));
                shapes.push(Shape::Area {
                    points: outline.map(place).collect(),
                    colour: colours[usize::from(run[0].2 > run[0].1)],
                });
            }
        }
        for tick in ticks(across, (right - left) / 40.0) {
            let x = place((tick, 1.0)).0;
            shapes.extend([
                line(vec![(x, top), (x, bottom)], GRID, 1.0),
                text((x, bottom + 15.0), &label(tick), 11.0, 0.5),
            ]);
        }
        for tick in ticks(up, (bottom - top) / 22.0) {
            let y = place((1.0, tick)).1;
            shapes.extend([
                line(vec![(left, y), (right, y)], GRID, 1.0),
                text((left - 5.0, y + 4.0), &label(tick), 11.0, 1.0),
            ]);
        }
        shapes.push(line(rectangle((left, top), (right, bottom)), FRAME, 1.0));
        shapes.push(text((left, top - 8.0), &self.y_label, 11.0, 0.0));
        shapes.push(text((right, top - 8.0), &self.title, 13.0, 1.0));
        shapes.push(text((left.midpoint(right), bottom + 30.0), &self.x_label, 11.0, 0.5));
        for &Series { ref curve, colour, is_dashed } in &self.series {
            for run in curve.split(|(_, y)| y.is_none()).filter(|run| run.len() > 1) {
                let points = run.iter().filter_map(|&(x, y)| Some(place((x, y?)))).collect();
                shapes.push(Shape::Line { points, colour, width: 2.0, is_dashed });
            }
        }
        let mut taken: Vec<Point> = self.marks.iter().map(|mark| place(mark.at)).collect();
        for mark in &self.marks {
            let at = place(mark.at);
            shapes.push(marker(at, mark.passes, mark.colour));
            // In a crowd, a label is left out.
            let is_free =
                |&(x, y): &Point| taken.iter().all(|other| (other.0 - x).abs() > 12.0 || (other.1 - y).abs() > 9.0);
            let spots = [(13.0, 0.0), (-13.0, 0.0), (0.0, -11.0), (0.0, 11.0)].map(|(x, y)| (at.0 + x, at.1 + y));
            if let Some((x, y)) = spots.into_iter().find(is_free) {
                taken.push((x, y));
                shapes.push(Shape::Text {
                    at: (x, y + 4.0),
                    text: mark.label.clone(),
                    size: 10.0,
                    anchor: 0.5,
                    colour: INK,
                });
            }
        }
    }
}

/// The logarithms of the least and the greatest.
fn span(values: impl Iterator<Item = f64>) -> Point {
    let logarithms = values.map(f64::log10).filter(|value| value.is_finite());
    logarithms
        .map(|value| (value, value))
        .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
        .map_or((0.0, 1.0), |(low, high)| (low, high.max(low + 1e-6)))
}

fn ticks((low, high): Point, most: f64) -> Vec<f64> {
    let factors: &[f64] = if 3.0 * (high - low) <= most { &[1.0, 2.0, 5.0] } else { &[1.0] };
    let decades = (low.floor() as i32..=high.ceil() as i32).step_by(((high - low) / most).ceil().max(1.0) as usize);
    let all = decades.flat_map(|decade| factors.iter().map(move |factor| factor * 10f64.powi(decade)));
    all.filter(|tick| (low - 1e-9..=high + 1e-9).contains(&tick.log10())).collect()
}

fn label(tick: f64) -> String {
    if (1e-3..1e6).contains(&tick) { number::brief(tick, 1) } else { format!("{tick:.0e}") }
}
