//! Parts a ruled row that holds several rows of figures with no rule between them.

use super::geometry::Rect;
use super::lines::Line;
use super::ruled::Draft;
use super::text::is_figure;

pub(super) fn parted(drafts: Vec<Draft>, height: usize) -> Vec<Draft> {
    let mut rows = vec![Vec::new(); height];
    for draft in drafts.iter().filter(|draft| draft.rows.len() == 1 && !draft.lines.is_empty()) {
        rows[draft.rows.start].push(draft);
    }
    let bases: Vec<Vec<f32>> = rows.iter().map(|row| bases(row)).collect();
    let mut starts = vec![0];
    bases.iter().for_each(|bases| starts.push(starts[starts.len() - 1] + bases.len().max(1)));
    let mut all = Vec::new();
    for draft in drafts {
        let (bases, rows) = (&bases[draft.rows.start], starts[draft.rows.start]..starts[draft.rows.end]);
        let nearest = |line: &Line| {
            let distance = |at: &usize| (bases[*at] - line.base).abs();
            (0..bases.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))
        };
        // Fewer lines that follow one another are one label, wrapped.
        let is_label = draft.lines.len() < bases.len()
            && draft.lines.windows(2).all(|pair| pair[1].pitch(&pair[0]) < 1.5 && !has_figure(&pair[1]));
        if draft.rows.len() > 1 || bases.is_empty() || is_label {
            all.push(Draft { rows, ..draft });
            continue;
        }
        for (at, row) in rows.enumerate() {
            let lines: Vec<Line> = draft.lines.iter().filter(|line| nearest(line) == Some(at)).cloned().collect();
            let text = Rect::around(lines.iter().map(|line| line.rect));
            let rect =
                if lines.is_empty() { draft.rect } else { Rect { top: text.top, bottom: text.bottom, ..draft.rect } };
            all.push(Draft { rows: row..row + 1, columns: draft.columns.clone(), rect, lines });
        }
    }
    all
}

fn has_figure(line: &Line) -> bool {
    is_figure(&line.phrases[0].string)
}

/// The baselines of the rows, if most cells with figures have several on the same ones.
fn bases(row: &[&Draft]) -> Vec<f32> {
    // A range that wraps ends its line with a dash.
    let is_whole = |line: &Line| has_figure(line) && !line.phrases[0].string.ends_with(['-', '–', '~', '/', '±']);
    let stacks: Vec<&[Line]> = row.iter().map(|it| &it.lines[..]).filter(|lines| lines.iter().all(is_whole)).collect();
    let Some(tallest) = stacks.iter().max_by_key(|lines| lines.len()) else { return Vec::new() };
    let is_level = |lines: &&&[Line]| {
        lines.len() == tallest.len() && lines.iter().zip(*tallest).all(|(a, b)| a.pitch(b).abs() < 0.3)
    };
    let level = stacks.iter().filter(is_level).count();
    let is_stacked = (2..=200).contains(&tallest.len()) && level > 1 && 2 * level >= stacks.len();
    if is_stacked { tallest.iter().map(|line| line.base).collect() } else { Vec::new() }
}
