//! Which lines of an aligned table make one row.

use std::ops::Range;

use super::aligned::under;
use super::geometry::Rect;
use super::lines::Line;
use super::regions::{TIGHT, figures, is_labelled, rules_between};

/// Lines that are nearer overlap, as where cells of different heights are centred.
const OVERLAPPING: f32 = 0.9;

pub(super) fn rows(lines: &[Line], columns: &[Rect], rules: &[Rect]) -> Vec<Range<usize>> {
    let is_ruled = |at: &usize| rules_between(rules, &lines[at - 1], &lines[*at]).next().is_some();
    let mut edges: Vec<usize> = [0].into_iter().chain((1..lines.len()).filter(is_ruled)).collect();
    edges.push(lines.len());
    let has_figures = |line: &Line| {
        is_labelled(line) || line.phrases.len() > 1 && (figures(line) > 1 || figures(line) == 1 && columns.len() <= 3)
    };
    let mut starts = Vec::new();
    for band in edges.windows(2).map(|pair| pair[0]..pair[1]) {
        let own = &lines[band.clone()];
        let count = own.iter().filter(|line| has_figures(line)).count();
        let is_heading = band.end < lines.len() && count == 0 && !lines[..band.start].iter().any(has_figures);
        let is_close = own.windows(2).all(|pair| pair[1].pitch(&pair[0]) < TIGHT + 0.3);
        let within = if is_heading && (columns.len() > 2 || edges.len() == 3) {
            heading_starts(own, columns, f32::MAX)
        } else if edges.len() > 3 && count <= 1 && is_close {
            vec![0]
        } else {
            unruled_starts(own, columns, &has_figures, band.start == 0)
        };
        starts.extend(within.into_iter().map(|at| band.start + at));
    }
    starts.push(lines.len());
    starts.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

/// Headings are one row, but for a row of those that span several columns.
fn heading_starts(lines: &[Line], columns: &[Rect], most_pitch: f32) -> Vec<usize> {
    let is_start = |&at: &usize| {
        let spans = |line: &Line| line.phrases.iter().map(|it| under(columns, it.rect)).collect::<Vec<_>>();
        let is_within = |own: &Range<usize>, wide: &Range<usize>| wide.contains(&own.start) && own.len() < wide.len();
        let (above, own) = (spans(&lines[at - 1]), spans(&lines[at]));
        let far_above = at.checked_sub(2).map(|at| spans(&lines[at])).unwrap_or_default();
        let is_under = |wide: &Range<usize>| own.iter().any(|own| is_within(own, wide));
        let is_fresh = |wide: &&Range<usize>| !above.iter().any(|it| is_within(it, wide));
        above.iter().chain(far_above.iter().filter(is_fresh)).any(is_under)
            || lines[at].pitch(&lines[at - 1]) > most_pitch
    };
    [0].into_iter().chain((1..lines.len()).filter(is_start)).collect()
}

/// Each row has one main line. The others go with the nearest.
fn unruled_starts(lines: &[Line], columns: &[Rect], has_figures: &dyn Fn(&Line) -> bool, is_top: bool) -> Vec<usize> {
    let pitch = |at: usize| lines[at].pitch(&lines[at - 1]);
    let first_figures = lines.iter().position(has_figures).filter(|_| is_top && columns.len() > 2);
    // The headings end at the widest step of those just above the first figures.
    let body = first_figures.map_or(0, |first| {
        let near = (first.saturating_sub(2).max(1)..=first).rev();
        near.reduce(|best, at| if pitch(at) > pitch(best) + 0.15 && pitch(best) < TIGHT { at } else { best })
            .unwrap_or(0)
    });
    let is_main = |&at: &usize| {
        let line = &lines[at];
        let first = &line.phrases[0];
        let is_rest =
            at > 0 && pitch(at) < TIGHT && first.string.starts_with(|c: char| c.is_lowercase() || "([".contains(c));
        let is_full = under(columns, first.rect).start == 0 && 2 * line.phrases.len() > columns.len();
        let is_tied = |at: usize| at > 0 && at < lines.len() && pitch(at) < OVERLAPPING;
        let is_alone = (at == 0 || pitch(at) >= TIGHT) && (at + 1 == lines.len() || pitch(at + 1) >= TIGHT);
        has_figures(line) || is_alone || is_full && !is_rest && !(is_tied(at) || is_tied(at + 1))
    };
    let mains: Vec<usize> = (body..lines.len()).filter(is_main).collect();
    let mut starts = if body > 0 { heading_starts(&lines[..body], columns, TIGHT + 0.3) } else { Vec::new() };
    starts.push(body);
    for pair in mains.windows(2) {
        // With even steps, wrapped text hangs from the line above.
        let steps = (pair[0] + 1..=pair[1]).rev();
        let start = steps.reduce(|best, at| if pitch(at) > pitch(best) + 0.1 { at } else { best }).unwrap_or(pair[1]);
        // A title between rows is a row of its own.
        let is_title = |at: usize| {
            let line = &lines[at];
            let is_first = line.phrases.len() == 1 && under(columns, line.rect).start == 0;
            is_first
                && line.phrases[0].string.starts_with(char::is_uppercase)
                && (pitch(at) - pitch(at + 1)).abs() < 0.1
                && pitch(at) > OVERLAPPING
        };
        if pair[1] == pair[0] + 2 && is_title(pair[0] + 1) {
            starts.extend([pair[0] + 1, pair[1]]);
        } else {
            starts.push(start);
        }
    }
    starts
}
