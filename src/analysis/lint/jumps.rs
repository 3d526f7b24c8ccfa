//! Finds tables whose rows do not meet. A mistyped constant shows this way, so a true jump needs a note.

use crate::base::error::Problem;
use crate::base::number;
use crate::base::text::quoted;
use crate::expr::{Expr, Frame, Interval, Value};
use crate::pack::{Pack, Step};

pub(super) fn findings(pack: &Pack) -> Vec<Problem> {
    let mut setup = pack.defaults.clone();
    pack.fill_with_typical(&mut setup);
    // Any value of the other inputs shows whether two formulas meet.
    for input in pack.inputs.iter().filter(|input| !input.is_optional && input.list.is_none()) {
        if setup.inputs.values[input.slot].get().is_none() {
            input.set(if input.choices().is_empty() { 7.0 } else { 0.0 }, &mut setup);
        }
    }
    let (mut frame, mut findings) = (Frame::new(&pack.program, setup.inputs.clone()), Vec::new());
    for (step, expr) in pack.steps.iter().zip(&pack.program.steps).filter(|(step, _)| step.lookup.is_none()) {
        expr.walk(&mut |expr| {
            let Expr::Table { key, rows, .. } = expr else { return };
            for pair in rows.windows(2).filter(|pair| number::equal(pair[0].0.high, pair[1].0.low)) {
                frame.inputs.clone_from(&setup.inputs);
                frame.restart();
                frame.force(key.origin(), Value::known(key.at_origin(pair[1].0.low)));
                findings.extend(jump(pack, step, pair, &mut frame));
            }
        });
    }
    findings
}

fn jump(pack: &Pack, step: &Step, pair: &[(Interval, Expr)], frame: &mut Frame<'_>) -> Option<Problem> {
    let (below, above) = (frame.eval(&pair[0].1).get()?, frame.eval(&pair[1].1).get()?);
    let mut rows = Vec::new();
    for (_, body) in pair {
        body.walk(&mut |expr| {
            rows.extend(if let Expr::Row { row, .. } = expr { Some(&pack.rows[*row]) } else { None })
        });
    }
    let edge = pair[1].0.low;
    let names_edge = |note: &String| {
        let words = note.split(|c: char| !c.is_ascii_digit() && c != '.');
        words.filter_map(|word| word.trim_end_matches('.').parse().ok()).any(|number| number::equal(number, edge))
    };
    if (below - above).abs() <= 1e-9 * below.abs()
        || step.notes.iter().chain(rows.iter().flat_map(|row| &row.notes)).any(names_edge)
    {
        return None;
    }
    let (digits, edge) = (number::digits_to_tell_apart(below, above), number::exact(edge));
    let (below, above) = (number::brief(below, digits), number::brief(above, digits));
    let problem = Problem::new(
        format!("the table of {} jumps at {edge}, from {below} to {above}", quoted(&step.name)),
        format!("check the two rows; if the regulation jumps there, add a `note` to the step that names {edge}"),
    );
    Some(problem.at(rows.last().map_or(&step.place, |row| &row.formula.place)))
}
