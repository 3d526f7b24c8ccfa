//! Which lines of an aligned table make one row.

use std::ops::Range;

use super::aligned::under;
use super::geometry::Rect;
use super::lines::Line;
use super::regions::{TIGHT, figures, is_labelled, rules_between};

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
            heading_starts(own, columns, &|_| false)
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
fn heading_starts(lines: &[Line], columns: &[Rect], is_apart: &dyn Fn(usize) -> bool) -> Vec<usize> {
    let is_start = |&at: &usize| {
        let spans = |line: &Line| line.phrases.iter().map(|it| under(columns, it.rect)).collect::<Vec<_>>();
        let is_within = |own: &Range<usize>, wide: &Range<usize>| wide.contains(&own.start) && own.len() < wide.len();
        let (above, own) = (spans(&lines[at - 1]), spans(&lines[at]));
        let far_above = at.checked_sub(2).map(|at| spans(&lines[at])).unwrap_or_default();
        let is_under = |wide: &Range<usize>| own.iter().any(|own| is_within(own, wide));
        let is_fresh = |wide: &&Range<usize>| !above.iter().any(|it| is_within(it, wide));
        above.iter().chain(far_above.iter().filter(is_fresh)).any(is_under) || is_apart(at)
    };
    [0].into_iter().chain((1..lines.len()).filter(is_start)).collect()
}

/// The first line under the headings, which end at the widest step of those just above the first figures.
fn body_start(lines: &[Line], first_figures: usize) -> usize {
    let pitch = |at: usize| lines[at].pitch(&lines[at - 1]);
    let near = (first_figures.saturating_sub(2).max(1)..=first_figures).rev();
    near.reduce(|best, at| if pitch(at) > pitch(best) + 0.15 && pitch(best) < TIGHT { at } else { best }).unwrap_or(0)
}

/// Each row has one main line. The others go with the nearest.
fn unruled_starts(lines: &[Line], columns: &[Rect], has_figures: &dyn Fn(&Line) -> bool, is_top: bool) -> Vec<usize> {
    let first_figures = lines.iter().position(has_figures).filter(|_| is_top && columns.len() > 2);
    let body = first_figures.map_or(0, |first| body_start(lines, first));
    let pitch = |at: usize| if (1..lines.len()).contains(&at) { lines[at].pitch(&lines[at - 1]) } else { f32::MAX };
    let is_tied = |at: usize| (1..lines.len()).contains(&at) && lines[at].is_tied(&lines[at - 1]);
    let has_first = |at: usize| lines.get(at).is_some_and(|line| under(columns, line.phrases[0].rect).start == 0);
    let is_only_first = |at: usize| lines[at].phrases.len() == 1 && has_first(at);
    // A label for an even number of rows lies between two of them.
    let is_between = |at: usize| at > body && !is_only_first(body) && !has_first(at - 1) && !has_first(at + 1);
    let is_main = |&at: &usize| {
        let (line, first) = (&lines[at], &lines[at].phrases[0].string);
        let is_rest = pitch(at) < TIGHT && first.starts_with(|c: char| c.is_lowercase() || "([".contains(c));
        let is_full = (2 * line.phrases.len() > columns.len() || figures(line) > 0)
            && !is_rest
            && !is_tied(at)
            && !is_tied(at + 1);
        let is_alone = pitch(at).min(pitch(at + 1)) >= TIGHT;
        // A title between rows is as far from each.
        let is_even = at == body && at > 0 || (pitch(at) - pitch(at + 1)).abs() < 0.1;
        let is_title = is_even && !is_rest && !is_tied(at) && !is_tied(at + 1);
        match is_only_first(at) {
            true => first.ends_with(':') || (is_alone || is_title) && !is_between(at),
            false => has_figures(line) || is_alone || has_first(at) && (is_full || first.ends_with(':')),
        }
    };
    let mains: Vec<usize> = (body..lines.len()).filter(is_main).collect();
    // Lines with no figures that are as far apart as the rows, each with its own label, are rows too.
    let row_pitch = (body.max(1)..lines.len()).map(pitch).fold(0.0, f32::max);
    let is_label =
        |at: usize| has_first(at - 1) && has_first(at) && lines[at].phrases[0].string.starts_with(char::is_uppercase);
    let is_apart = |at: usize| pitch(at) > TIGHT + 0.3 || pitch(at) > row_pitch - 0.1 && is_label(at);
    let mut starts = if body > 0 { heading_starts(&lines[..body], columns, &is_apart) } else { Vec::new() };
    starts.push(body);
    // With even steps, wrapped text hangs from the line above.
    let wider = |best, at| if pitch(at) > pitch(best) + 0.1 { at } else { best };
    starts.extend(mains.windows(2).filter_map(|pair| (pair[0] + 1..=pair[1]).rev().reduce(wider)));
    starts
}
