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

fn is_indented(line: &Line, widest: &Line) -> bool {
    line.rect.left > widest.phrases[0].rect.right
}

pub(super) fn regions(lines: &[Line], rules: &[Rect]) -> Vec<Range<usize>> {
    let (mut regions, mut free) = (Vec::new(), 0);
    while let Some(first) = (free..lines.len()).find(|&at| is_parted(&lines[at])) {
        let (widest, end, has_figures) = (&lines[first], first + 1, figures(&lines[first]) > 1);
        let mut region = Region { lines, rules, first, end, widest, has_figures, pitch: 0.0 };
        region.grow();
        let start = (free..first).rev().take_while(|&at| region.takes_above(at)).last().unwrap_or(first);
        regions.push(start..region.end);
        free = region.end;
    }
    regions
}

struct Region<'a> {
    lines: &'a [Line],
    rules: &'a [Rect],
    /// The first line that has several phrases.
    first: usize,
    end: usize,
    /// The line with the most phrases.
    widest: &'a Line,
    has_figures: bool,
    /// The longest step so far.
    pitch: f32,
}

impl Region<'_> {
    /// How many of the widest line's phrases a box lies over or under.
    fn crossed(&self, rect: Rect) -> usize {
        self.widest.phrases.iter().filter(|phrase| phrase.rect.overlap(rect) > 0.0).count()
    }

    fn rule_above(&self, at: usize) -> Option<Rect> {
        rules_between(self.rules, &self.lines[at - 1], self.lines.get(at)?).next()
    }

    fn is_after_gap(&self, at: usize, gap: f32) -> bool {
        let is_body = self.has_figures || is_labelled(self.widest);
        is_body && self.pitch > 0.0 && self.lines[at].pitch(&self.lines[at - 1]) > self.pitch + gap
    }

    fn grow(&mut self) {
        for at in self.first + 1..self.lines.len() {
            let (above, line) = (&self.lines[at - 1], &self.lines[at]);
            let most_pitch = if self.rule_above(at).is_some() { MOST_RULED_PITCH } else { MOST_PITCH };
            let is_end = if is_parted(line) { self.starts_another(at) } else { self.is_prose(at) };
            if is_end || line.pitch(above) > most_pitch {
                return;
            }
            if line.phrases.len() > self.widest.phrases.len() {
                self.widest = line;
            }
            if is_parted(line) || self.end == at && self.ends_cell(at) {
                self.end = at + 1;
            }
            self.has_figures |= figures(line) > 1;
            self.pitch = self.pitch.max(line.pitch(above));
        }
    }

    /// Another table begins with headings or with other columns, and most often after a caption or a gap.
    fn starts_another(&self, at: usize) -> bool {
        let (line, widest) = (&self.lines[at], self.widest);
        let (few, many) = if line.phrases.len() < widest.phrases.len() { (line, widest) } else { (widest, line) };
        let is_wider = many.phrases.len() > few.phrases.len();
        let is_other_kind = is_labelled(few) && !is_labelled(many) && is_wider && !is_indented(many, few);
        let is_heading = self.has_figures && figures(line) == 0 && !is_labelled(line);
        let is_misfit = line.phrases.iter().any(|phrase| self.crossed(phrase.rect) != 1);
        let is_after_caption = self.end < at && !is_staggered(self.lines, at - 1);
        let is_after_labels = widest.phrases.len() == 2 && line.phrases.len() > 3 && at > self.first + 1;
        is_other_kind
            || is_heading && (self.end < at || self.is_after_gap(at, 0.8))
            || is_misfit && !self.has_figures && is_after_caption && at > self.first + 3
            || is_after_labels && line.pitch(&self.lines[at - 1]) > 2.2
    }

    /// A line of one phrase stays if it keeps to a column, or has a ruled row to itself.
    fn is_prose(&self, at: usize) -> bool {
        let line = &self.lines[at];
        let is_ruled = self.rule_above(at).is_some() && self.rule_above(at + 1).is_some();
        let is_banner = is_ruled && !self.is_after_gap(at, 0.8) && line.pitch(&self.lines[at - 1]) < MOST_PITCH;
        !is_banner && (self.crossed(line.rect) > 1 || self.is_after_gap(at, 0.45) || at > self.end + 2)
    }

    /// Whether a line of one phrase belongs even if no row follows it.
    fn ends_cell(&self, at: usize) -> bool {
        let (above, line) = (&self.lines[at - 1], &self.lines[at]);
        let is_wrapped = self.rule_above(at).is_none() && line.pitch(above) < TIGHT;
        let is_closer = line.is_tied(above) || line.pitch(above) + 0.15 < self.pitch;
        is_wrapped && (is_indented(line, self.widest) || is_closer || self.rule_above(at + 1).is_some())
            || is_staggered(self.lines, at) && is_labelled(self.widest)
    }

    /// Whether a line of one phrase is the top of a tall heading, or a heading over several columns.
    fn takes_above(&self, at: usize) -> bool {
        let (line, below, widest) = (&self.lines[at], &self.lines[at + 1], self.widest);
        let is_wide = |rule: &Rect| rule.overlap(widest.rect) > 0.9 * widest.rect.width();
        let is_just_above = |rule: &Rect| (0.0..line.size).contains(&(line.rect.top + 1.0 - rule.top));
        let is_under_rule = self.rules.iter().any(|rule| is_just_above(rule) && is_wide(rule));
        let is_heading = is_indented(line, widest) && !is_labelled(widest) && figures(&self.lines[self.first]) < 2;
        let (is_near, crossed) = (below.pitch(line) < MOST_PITCH, self.crossed(line.rect));
        let is_group = is_heading && is_near && is_under_rule;
        let is_wrapped = below.pitch(line) < TIGHT && (is_heading || below.is_tied(line) || is_under_rule);
        match self.rule_above(at + 1) {
            _ if is_near && crossed <= 1 && is_staggered(self.lines, at) => true,
            Some(rule) => is_group && (rule.left > widest.phrases[0].rect.right || crossed < widest.phrases.len() - 1),
            None => is_group || is_wrapped && crossed <= 1,
        }
    }
}
