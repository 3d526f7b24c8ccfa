//! The cells that a set of crossing rules encloses.

use std::ops::Range;

use super::geometry::Rect;
use super::marks::SLACK;

/// More is graph paper.
const MOST_SLOTS: usize = 20_000;

pub(super) struct Lattice {
    pub rect: Rect,
    pub xs: Vec<f32>,
    pub ys: Vec<f32>,
    /// The rows and columns of each cell.
    pub cells: Vec<(Range<usize>, Range<usize>)>,
    /// The cell at each row and column.
    owners: Vec<usize>,
}

pub(super) fn is_horizontal(rule: &Rect) -> bool {
    rule.width() > rule.height()
}

/// The smallest comes first, so a table comes before any frame around it.
pub(super) fn lattices(rules: &[Rect]) -> Vec<Lattice> {
    let mut left = rules.to_vec();
    let mut lattices = Vec::new();
    while let Some(first) = left.pop() {
        let (mut group, mut next) = (vec![first], 0);
        while let Some(&rule) = group.get(next) {
            group.extend(left.extract_if(.., |other| other.touches(rule, SLACK)));
            next += 1;
        }
        lattices.extend(Lattice::new(&group));
    }
    lattices.sort_by(|a, b| a.rect.area().total_cmp(&b.rect.area()));
    lattices
}

/// The positions of the rules, with each one's pieces. The ends count, since a table may have no outer border.
fn levels(mut rules: Vec<Rect>, bounds: Rect) -> (Vec<f32>, Vec<Vec<Rect>>) {
    rules.extend([bounds.top, bounds.bottom].map(|y| Rect { top: y, bottom: y, ..bounds }));
    rules.sort_by(|a, b| a.top.total_cmp(&b.top));
    let levels = rules.chunk_by(|a, b| b.top - a.top <= SLACK + 0.5);
    levels.map(|level| ((level[0].top + level[level.len() - 1].top) / 2.0, level.to_vec())).unzip()
}

fn covers(rules: &[Rect], from: f32, to: f32) -> bool {
    let length: f32 = rules.iter().map(|rule| (rule.right.min(to) - rule.left.max(from)).max(0.0)).sum();
    length >= (to - from - 2.0 * SLACK).max(0.5 * (to - from))
}

impl Lattice {
    fn new(rules: &[Rect]) -> Option<Self> {
        let rect = Rect::around(rules.iter().copied());
        let (across, down): (Vec<Rect>, Vec<Rect>) = rules.iter().partition(|rule| is_horizontal(rule));
        let mirrored = |it: Rect| Rect { left: it.top, top: it.left, right: it.bottom, bottom: it.right };
        let (ys, across) = levels(across, rect);
        let (xs, down) = levels(down.into_iter().map(mirrored).collect(), mirrored(rect));
        let (width, height) = (xs.len() - 1, ys.len() - 1);
        if width < 2 || height < 1 || width * height > MOST_SLOTS {
            return None;
        }
        let has_left = |row: usize, column: usize| covers(&down[column], ys[row], ys[row + 1]);
        let has_top = |row: usize, column: usize| covers(&across[row], xs[column], xs[column + 1]);
        let (mut cells, mut owners) = (Vec::new(), vec![usize::MAX; width * height]);
        for slot in 0..owners.len() {
            if owners[slot] != usize::MAX {
                continue;
            }
            let (top, left) = (slot / width, slot % width);
            let is_end = |&column: &usize| has_left(top, column) || owners[top * width + column] != usize::MAX;
            let right = (left + 1..width).find(is_end).unwrap_or(width);
            let is_end = |&row: &usize| {
                let ruled = (left..right).filter(|&column| has_top(row, column)).map(|it| xs[it + 1] - xs[it]);
                ruled.sum::<f32>() > 0.5 * (xs[right] - xs[left]) || (left + 1..right).any(|it| has_left(row, it))
            };
            let bottom = (top + 1..height).find(is_end).unwrap_or(height);
            (top..bottom).for_each(|row| owners[row * width..][left..right].fill(cells.len()));
            cells.push((top..bottom, left..right));
        }
        Some(Self { rect, xs, ys, cells, owners })
    }

    pub fn rect_of(&self, rows: &Range<usize>, columns: &Range<usize>) -> Rect {
        let (xs, ys) = (&self.xs, &self.ys);
        Rect { left: xs[columns.start], top: ys[rows.start], right: xs[columns.end], bottom: ys[rows.end] }
    }

    pub fn column_at(&self, x: f32) -> usize {
        self.xs[1..self.xs.len() - 1].partition_point(|&edge| edge <= x)
    }

    pub fn cell_at(&self, rect: Rect) -> usize {
        let row = self.ys[1..self.ys.len() - 1].partition_point(|&edge| edge <= rect.y());
        self.owners[row * (self.xs.len() - 1) + self.column_at(rect.x())]
    }
}
