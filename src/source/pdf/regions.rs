//! Finds the runs of loose lines that may be tables.

use std::ops::Range;

use super::geometry::Rect;
use super::lines::Line;
use super::text::is_figure;

/// Steps from line to line, in sizes of the font: within a cell, and between rows with and without a rule.
pub(super) const TIGHT: f32 = 1.5;
const MOST_PITCH: f32 = 3.2;
const MOST_RULED_PITCH: f32 = 5.0;

/// The rules between two lines, but for underlining.
pub(super) fn rules_between<'a>(rules: &'a [Rect], above: &'a Line, below: &'a Line) -> impl Iterator<Item = Rect> {
    let (from, to) = (above.base, below.base - 0.5 * below.size);
    let is_underline = move |rule: &Rect| {
        let is_within = |it: Rect| rule.left > it.left - 1.5 && rule.right < it.right + 4.0;
        rule.top < above.base + 0.25 * above.size && above.phrases.iter().any(|phrase| is_within(phrase.rect))
    };
    let below = rules[rules.partition_point(|rule| rule.top <= from)..].iter();
    below.take_while(move |rule| rule.top < to).filter(move |rule| !is_underline(rule)).copied()
}

fn is_parted(line: &Line) -> bool {
    line.phrases.len() > 1
}

/// Whether a line has other text beside it that is half a line higher or lower.
pub(super) fn is_staggered(lines: &[Line], at: usize) -> bool {
    let mut pairs = lines[at.saturating_sub(1)..lines.len().min(at + 2)].windows(2);
    pairs.any(|pair| pair[1].is_tied(&pair[0]) && pair[0].rect.overlap(pair[1].rect) < -0.5 * pair[0].size)
}

pub(super) fn is_labelled(line: &Line) -> bool {
    is_parted(line) && line.phrases[0].string.ends_with([':', '：'])
}

pub(super) fn figures(line: &Line) -> usize {
    line.phrases.iter().filter(|phrase| is_figure(&phrase.string)).count()
}

/// How many of the widest line's phrases a line lies over or under.
fn crossed(line: &Line, widest: &Line) -> usize {
    widest.phrases.iter().filter(|phrase| phrase.rect.overlap(line.rect) > 0.0).count()
}

fn is_indented(line: &Line, widest: &Line) -> bool {
    line.rect.left > widest.phrases[0].rect.right
}

pub(super) fn regions(lines: &[Line], rules: &[Rect]) -> Vec<Range<usize>> {
    let (mut regions, mut free) = (Vec::new(), 0);
    while let Some(first) = (free..lines.len()).find(|&at| is_parted(&lines[at])) {
        let (end, widest) = downwards(lines, first, rules);
        let belongs = |at: usize| {
            let (line, below) = (&lines[at], &lines[at + 1]);
            let rule = rules_between(rules, line, below).next();
            let is_partial = |rule: Rect| rule.left > widest.phrases[0].rect.right;
            let is_heading = is_indented(line, widest) && !is_labelled(widest) && figures(&lines[first]) < 2;
            let is_in_column = crossed(line, widest) <= 1 && below.pitch(line) < TIGHT;
            let is_group = is_heading && below.pitch(line) < MOST_PITCH && is_under_rule(line, widest, rules);
            let is_beside = is_staggered(lines, at) && crossed(line, widest) <= 1;
            match rule {
                _ if is_beside && below.pitch(line) < MOST_PITCH => true,
                Some(rule) => is_group && (is_partial(rule) || crossed(line, widest) < widest.phrases.len() - 1),
                None => {
                    is_group
                        || is_in_column && (is_heading || below.is_tied(line) || is_under_rule(line, widest, rules))
                }
            }
        };
        let start = (free..first).rev().take_while(|&at| belongs(at)).last().unwrap_or(first);
        regions.push(start..end);
        free = end;
    }
    regions
}

fn is_under_rule(line: &Line, widest: &Line, rules: &[Rect]) -> bool {
    let is_wide = |rule: &Rect| rule.overlap(widest.rect) > 0.9 * widest.rect.width();
    rules.iter().any(|rule| (0.0..line.size).contains(&(line.rect.top + 1.0 - rule.top)) && is_wide(rule))
}

/// The end of the region that has `first` as its first parted line, and its line with the most phrases.
fn downwards<'a>(lines: &'a [Line], first: usize, rules: &[Rect]) -> (usize, &'a Line) {
    let (mut widest, mut end) = (&lines[first], first + 1);
    let (mut has_figures, mut usual) = (figures(widest) > 1, 0.0_f32);
    for at in first + 1..lines.len() {
        let (above, line) = (&lines[at - 1], &lines[at]);
        let pitch = line.pitch(above);
        let is_ruled = rules_between(rules, above, line).next().is_some();
        let is_wider_gap = has_figures && usual > 0.0 && pitch > usual + 0.8;
        if pitch > if is_ruled { MOST_RULED_PITCH } else { MOST_PITCH } {
            break;
        }
        if is_parted(line) {
            // A new heading follows a caption or a gap.
            let is_heading = has_figures && figures(line) == 0 && !is_labelled(line) && (end < at || is_wider_gap);
            let (few, many) = if line.phrases.len() < widest.phrases.len() { (line, widest) } else { (widest, line) };
            let is_other_kind = is_labelled(few) && !is_labelled(many) && many.phrases.len() > few.phrases.len();
            let is_after_caption = end < at && !has_figures && line.phrases.len() > widest.phrases.len() + 1;
            let is_after_gap = pitch > 2.2 && widest.phrases.len() == 2 && line.phrases.len() > 3 && at > first + 1;
            if is_heading
                || is_other_kind && !is_indented(many, few)
                || is_after_caption && at > first + 3
                || is_after_gap
            {
                break;
            }
            (widest, end) = (if line.phrases.len() > widest.phrases.len() { line } else { widest }, at + 1);
            has_figures |= figures(line) > 1;
        } else {
            let is_closed = lines.get(at + 1).is_some_and(|below| rules_between(rules, line, below).next().is_some());
            let is_banner = is_ruled && is_closed && !is_wider_gap && pitch < MOST_PITCH;
            let is_wrapped = !is_ruled && pitch < TIGHT && end == at;
            if !is_banner && (crossed(line, widest) > 1 || is_wider_gap || at > end + 2) {
                break;
            }
            let is_last_of_cell = is_indented(line, widest) || line.is_tied(above) || is_closed || pitch + 0.15 < usual;
            if is_wrapped && is_last_of_cell || end == at && is_staggered(lines, at) && is_labelled(widest) {
                end = at + 1;
            }
        }
        usual = usual.max(pitch);
    }
    (end, widest)
}
