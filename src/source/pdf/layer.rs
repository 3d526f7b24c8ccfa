//! The text of a page that runs one way, turned upright, as ruled tables and loose lines.

use std::cmp::Reverse;

use super::geometry::Rect;
use super::ink::{Glyph, Ink};
use super::lattice::is_horizontal;
use super::lines::{Line, lines};
use super::table::Table;
use super::{fractions, ruled};

pub(super) enum Piece {
    Line(Line),
    Table(Table),
}

/// A page, turned so that a layer is upright.
#[derive(Debug, Clone, Copy)]
pub(super) struct View {
    /// Counted from 1.
    pub number: u32,
    pub turn: u8,
    pub rect: Rect,
}

pub(super) struct Layer {
    pub view: View,
    /// From the top.
    pub pieces: Vec<Piece>,
    /// The horizontal rules that are in no table, from the top.
    pub rules: Vec<Rect>,
    /// The running header and footer, where this is their first page.
    pub header: Vec<Piece>,
    pub footer: Vec<Piece>,
}

impl Piece {
    pub fn rect(&self) -> Rect {
        match self {
            Self::Line(line) => line.rect,
            Self::Table(table) => table.rect,
        }
    }
}

/// The layer with the most text comes first.
pub(super) fn layers(ink: Ink, number: u32) -> Vec<Layer> {
    let Ink { page, mut glyphs, rules, .. } = ink;
    let mut counts = [0_usize; 4];
    glyphs.iter().for_each(|glyph| counts[usize::from(glyph.turn)] += 1);
    let mut turns: Vec<u8> = (0..4).filter(|&turn| counts[usize::from(turn)] > 0).collect();
    turns.sort_by_key(|&turn| Reverse(counts[usize::from(turn)]));
    let turned =
        |glyph: &Glyph, by: u8| Glyph { rect: glyph.rect.turned(by), turn: (glyph.turn + 4 - by) % 4, ..*glyph };
    let mut layers = Vec::new();
    // Tables go first, since each takes the sideways text in its cells.
    for turn in turns {
        let mut rules: Vec<Rect> = rules.iter().map(|rule| rule.turned(turn)).collect();
        let view = View { number, turn, rect: page.turned(turn) };
        glyphs.iter_mut().for_each(|glyph| *glyph = turned(glyph, turn));
        fractions::flatten(&mut glyphs, &mut rules);
        let tables = ruled::tables(&rules, &mut glyphs, view.rect);
        glyphs.iter_mut().for_each(|glyph| *glyph = turned(glyph, (4 - turn) % 4));
        rules.retain(|rule| is_horizontal(rule) && !tables.iter().any(|table| table.rect.touches(*rule, 2.0)));
        rules.sort_by(|a, b| a.top.total_cmp(&b.top));
        let pieces = tables.into_iter().map(Piece::Table).collect();
        layers.push(Layer { view, pieces, rules, header: Vec::new(), footer: Vec::new() });
    }
    for layer in &mut layers {
        let turn = layer.view.turn;
        let own = glyphs.iter().filter(|glyph| glyph.turn == turn).map(|glyph| turned(glyph, turn));
        layer.pieces.extend(lines(&own.collect::<Vec<_>>()).into_iter().map(Piece::Line));
        let level = |piece: &Piece| match piece {
            Piece::Line(line) => line.base,
            Piece::Table(table) => table.rect.top.round(),
        };
        layer.pieces.sort_by(|a, b| level(a).total_cmp(&level(b)).then(a.rect().left.total_cmp(&b.rect().left)));
    }
    layers.retain(|layer| !layer.pieces.is_empty());
    layers
}
