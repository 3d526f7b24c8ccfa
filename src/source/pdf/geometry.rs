//! Boxes on a page, in points, with y growing downwards.

use hayro::kurbo;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Rect {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

impl Rect {
    pub fn width(self) -> f32 {
        self.right - self.left
    }

    pub fn height(self) -> f32 {
        self.bottom - self.top
    }

    pub fn area(self) -> f32 {
        self.width().max(0.0) * self.height().max(0.0)
    }

    pub fn x(self) -> f32 {
        (self.left + self.right) / 2.0
    }

    pub fn y(self) -> f32 {
        (self.top + self.bottom) / 2.0
    }

    pub fn union(self, other: Self) -> Self {
        let (left, top) = (self.left.min(other.left), self.top.min(other.top));
        Self { left, top, right: self.right.max(other.right), bottom: self.bottom.max(other.bottom) }
    }

    pub fn around(all: impl IntoIterator<Item = Self>) -> Self {
        all.into_iter().reduce(Self::union).unwrap_or_default()
    }

    pub fn within(self, other: Self) -> Self {
        let (left, top) = (self.left.max(other.left), self.top.max(other.top));
        Self { left, top, right: self.right.min(other.right), bottom: self.bottom.min(other.bottom) }
    }

    pub fn touches(self, other: Self, slack: f32) -> bool {
        let common = self.within(other);
        common.width() >= -slack && common.height() >= -slack
    }

    /// The width that the two share, or less than zero by the gap between them.
    pub fn overlap(self, other: Self) -> f32 {
        self.within(other).width()
    }

    pub fn holds_middle_of(self, other: Self) -> bool {
        (self.left..self.right).contains(&other.x()) && (self.top..self.bottom).contains(&other.y())
    }

    /// Turned anticlockwise about the origin, so that text that ran that many quarters clockwise is upright.
    pub fn turned(self, quarters: u8) -> Self {
        (0..quarters % 4).fold(self, |it, _| Self { left: it.top, top: -it.right, right: it.bottom, bottom: -it.left })
    }

    pub fn turned_back(self, quarters: u8) -> Self {
        self.turned(4 - quarters % 4)
    }
}

impl From<kurbo::Rect> for Rect {
    fn from(rect: kurbo::Rect) -> Self {
        let rect = rect.abs();
        Self { left: rect.x0 as f32, top: rect.y0 as f32, right: rect.x1 as f32, bottom: rect.y1 as f32 }
    }
}
