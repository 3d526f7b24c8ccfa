mod generated;
mod layout;
mod refusals;
mod text;

use crate::source::testing::outline;
use crate::source::testing::pdf_file::{pdf_file, shown, stream};

fn file(pages: &[String]) -> Vec<u8> {
    pdf_file(&pages.iter().map(|page| stream("", page.as_bytes())).collect::<Vec<_>>(), "", "", &[])
}

fn lines(page: &str) -> Vec<String> {
    outline("a", file(&[page.to_owned()]))
}

/// Rows such as `a|b` in 10 points, with columns 100 apart from 72.
fn rows(top: f32, step: f32, rows: &[&str]) -> String {
    let row = |(row, text): (usize, &&str)| {
        let cell = |(column, text)| shown(72.0 + 100.0 * column as f32, top - step * row as f32, 10.0, text);
        text.split('|').enumerate().map(cell).collect::<String>()
    };
    rows.iter().enumerate().map(row).collect()
}

/// A stroke at each x and each y, from the first of the others to the last.
fn grid(xs: &[u32], ys: &[u32]) -> String {
    let down = xs.iter().map(|x| format!("{x} {} m {x} {} l S\n", ys[0], ys[ys.len() - 1]));
    down.chain(ys.iter().map(|y| format!("{} {y} m {} {y} l S\n", xs[0], xs[xs.len() - 1]))).collect()
}
