//! Tables with rules between their columns. A frame or a box lets its text go.

use std::collections::BTreeSet;
use std::mem::take;
use std::ops::Range;

use super::geometry::Rect;
use super::ink::Glyph;
use super::lattice::{Lattice, lattices};
use super::lines::{Line, cell_lines};
use super::regions::figures;
use super::table::{Cell, Table};
use super::text::{Text, is_figure};
use super::{running, unruled_rows};
use crate::source::spans::{among, needed};

/// An empty cell that is narrower is the space in a double rule, or between rows that do not quite line up.
const SLIVER: f32 = 6.5;
/// A cell as wide as its table, with more lines, holds the page's prose.
const MOST_BANNER_LINES: usize = 3;

/// A cell whose lines are still apart.
#[derive(Clone)]
pub(super) struct Draft {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub rect: Rect,
    pub lines: Vec<Line>,
}

/// Takes the glyphs of each upright table out of `glyphs`.
pub(super) fn tables(rules: &[Rect], glyphs: &mut Vec<Glyph>, page: Rect) -> Vec<Table> {
    let mut tables: Vec<Table> = Vec::new();
    for lattice in lattices(rules).iter().take(500) {
        let mut inside = vec![Vec::new(); lattice.cells.len()];
        let (mut upright, mut sideways) = (0, 0);
        for glyph in glyphs.iter().filter(|glyph| lattice.rect.holds_middle_of(glyph.rect)) {
            inside[lattice.cell_at(glyph.rect)].push(*glyph);
            *if glyph.turn == 0 { &mut upright } else { &mut sideways } += 1;
        }
        // Sideways headings may have more letters than the figures under them.
        let filled =
            |is_upright| inside.iter().filter(|it| it.first().is_some_and(|it| (it.turn == 0) == is_upright)).count();
        if upright == 0 || sideways > upright && filled(false) > filled(true) {
            continue;
        }
        let drafts = lattice.cells.iter().zip(inside).flat_map(|((rows, columns), glyphs)| {
            let (rect, lines) = (lattice.rect_of(rows, columns), cell_lines(glyphs));
            by_columns(Draft { rows: rows.clone(), columns: columns.clone(), rect, lines }, lattice)
        });
        let parts = parts(bands(drafts.collect()), &tables, page);
        for table in parts.into_iter().filter_map(|drafts| table(drafts, lattice)) {
            glyphs.retain(|glyph| !table.rect.holds_middle_of(glyph.rect));
            tables.push(table);
        }
    }
    tables
}

/// Some tables rule the columns of only some rows. Text that keeps to those columns is not merged.
fn by_columns(draft: Draft, lattice: &Lattice) -> Vec<Draft> {
    let phrases = || draft.lines.iter().flat_map(|line| &line.phrases);
    let column = |phrase: &Text| lattice.column_at(phrase.rect.left);
    let is_apart = |line: &Line| line.phrases.windows(2).all(|pair| column(&pair[0]) < column(&pair[1]));
    let is_parted = draft.lines.iter().any(|line| line.phrases.len() > 1)
        && draft.lines.iter().all(is_apart)
        && phrases().all(|phrase| column(phrase) == lattice.column_at(phrase.rect.right))
        && (phrases().any(|it| is_figure(&it.string))
            || draft.lines.iter().any(|it| it.phrases.len() == draft.columns.len()));
    if !is_parted {
        return vec![draft];
    }
    let part = |at: usize| {
        let line = |line: &Line| {
            let phrase = line.phrases.iter().find(|phrase| column(phrase) == at)?;
            Some(Line { phrases: vec![phrase.clone()], rect: phrase.rect, ..*line })
        };
        let (rows, columns) = (draft.rows.clone(), at..at + 1);
        let rect = lattice.rect_of(&rows, &columns);
        Draft { rows, columns, rect, lines: draft.lines.iter().filter_map(line).collect() }
    };
    draft.columns.clone().map(part).collect()
}

/// The cells in groups of rows that no merged cell leaves.
fn bands(drafts: Vec<Draft>) -> Vec<Vec<Draft>> {
    let (mut bands, mut end): (Vec<Vec<Draft>>, _) = (Vec::new(), 0);
    for draft in drafts {
        let is_new = draft.rows.start >= end;
        end = end.max(draft.rows.end);
        match bands.last_mut() {
            Some(band) if !is_new => band.push(draft),
            _ => bands.push(vec![draft]),
        }
    }
    bands
}

/// Forms draw their header, their frame and their tables with rules that all meet.
fn parts(bands: Vec<Vec<Draft>>, found: &[Table], page: Rect) -> Vec<Vec<Draft>> {
    let (mut parts, mut part): (Vec<Vec<Draft>>, Vec<Draft>) = Default::default();
    // The part's inner edges, and the cells as wide as the table that have come since its last other row.
    let (mut edges, mut banners): (BTreeSet<usize>, Vec<Draft>) = Default::default();
    let mut is_header = false;
    for band in bands {
        if is_frame(&band, found, page) {
            part.append(&mut banners);
            parts.push(take(&mut part));
            edges.clear();
            continue;
        } else if band.len() == 1 {
            banners.extend(band);
            continue;
        }
        let own: BTreeSet<usize> = band.iter().map(|draft| draft.columns.start).filter(|&edge| edge > 0).collect();
        let is_nested = own.is_subset(&edges) || edges.is_subset(&own);
        let is_apart = banners.iter().any(|banner| banner.lines.is_empty() && banner.rect.height() > SLIVER);
        let is_other = !is_nested && (!banners.is_empty() || own.is_disjoint(&edges));
        if !edges.is_empty() && (is_other || own != edges && (is_apart || is_header)) {
            parts.push(take(&mut part));
            (is_header, banners, edges) = Default::default();
        }
        let is_high = band[0].rect.bottom < page.top + running::REACH * page.height();
        let mut phrases = band.iter().flat_map(|draft| &draft.lines).flat_map(|line| &line.phrases);
        is_header |= is_high && phrases.any(|phrase| running::is_page_number(&phrase.string));
        edges.extend(own);
        part.append(&mut banners);
        part.extend(band);
    }
    part.append(&mut banners);
    parts.push(part);
    parts
}

fn is_frame(band: &[Draft], found: &[Table], page: Rect) -> bool {
    let holds_table = |draft: &Draft| found.iter().any(|table| draft.rect.holds_middle_of(table.rect));
    let is_body = |draft: &Draft| draft.rect.area() > 0.3 * page.area() && draft.rect.width() > 0.5 * page.width();
    let is_prose = |draft: &Draft| draft.lines.len() > MOST_BANNER_LINES || draft.rect.height() > 0.2 * page.height();
    band.iter().any(|draft| holds_table(draft) || is_body(draft)) || matches!(band, [only] if is_prose(only))
}

fn table(mut drafts: Vec<Draft>, lattice: &Lattice) -> Option<Table> {
    let rect = Rect::around(drafts.iter().map(|draft| draft.rect));
    let top = drafts.iter().find(|draft| !draft.lines.is_empty())?.rows.start;
    let is_sliver = |draft: &Draft| draft.rect.width().min(draft.rect.height()) < SLIVER;
    drafts.retain(|draft| !draft.lines.is_empty() || !is_sliver(draft) && draft.rows.end > top);
    let rows =
        needed(drafts.iter().map(|draft| draft.rows.clone()).collect(), |at| lattice.ys[at + 1] - lattice.ys[at]);
    let columns =
        needed(drafts.iter().map(|draft| draft.columns.clone()).collect(), |at| lattice.xs[at + 1] - lattice.xs[at]);
    let filled = drafts.iter().filter(|draft| !draft.lines.is_empty()).count();
    // A plot's grid has few labels in it.
    if columns.len() < 2 || columns.len() > 64 || filled < 2 || 8 * filled < drafts.len() || lacks_rules(&drafts) {
        return None;
    }
    for draft in &mut drafts {
        (draft.rows, draft.columns) = (among(&rows, &draft.rows), among(&columns, &draft.columns));
    }
    let cell = |Draft { rows, columns, rect, lines }| {
        let lines: Vec<Text> = lines.iter().map(Line::text).collect();
        Cell { rows, columns, rect, text: Text::joined("\n", &lines) }
    };
    let cells = unruled_rows::parted(drafts, rows.len()).into_iter().map(cell).collect();
    let columns = columns.iter().map(|&at| Rect { left: lattice.xs[at], right: lattice.xs[at + 1], ..rect }).collect();
    Some(Table { rect, columns, cells, is_ruled: true })
}

/// Most figures stand side by side with no rule between, so their alignment is the better guide.
fn lacks_rules(drafts: &[Draft]) -> bool {
    let counts = || drafts.iter().flat_map(|draft| &draft.lines).map(figures);
    counts().filter(|&count| count > 1).count() > counts().filter(|&count| count == 1).count().max(1)
}
