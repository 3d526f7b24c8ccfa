//! Finds steps that depend on themselves, and chains too long to evaluate safely.

use crate::base::error::Problem;
use crate::base::text::quoted;
use crate::pack::Pack;

/// Operations inside one another, through all the steps that they read. The evaluator recurses this deep.
const MOST_DEPTH: usize = 400;

#[derive(Clone, Copy)]
enum Visit {
    Unseen,
    Open,
    Done { depth: usize },
}

pub(super) fn check(pack: &Pack) -> Option<Problem> {
    let mut visits = vec![Visit::Unseen; pack.steps.len()];
    (0..pack.steps.len()).find_map(|step| depth(pack, step, &mut visits, &mut Vec::new()).err())
}

fn depth(pack: &Pack, step: usize, visits: &mut [Visit], path: &mut Vec<usize>) -> Result<usize, Problem> {
    let (name, place) = (&pack.steps[step].name, &pack.steps[step].place);
    let too_deep = || {
        let cause = format!("{} is part of a chain of more than {MOST_DEPTH} operations", quoted(name));
        Err(Problem::new(cause, "shorten the chain of steps").at(place))
    };
    match visits[step] {
        Visit::Done { depth } => return Ok(depth),
        Visit::Open => {
            let cycle = path.iter().skip_while(|&&other| other != step).chain([&step]);
            let names: Vec<_> = cycle.map(|&step| pack.steps[step].name.as_str()).collect();
            let cause = format!("the steps form a cycle: {}", names.join(" → "));
            return Err(Problem::new(cause, "work one of them out without the others").at(place));
        }
        Visit::Unseen if path.len() > MOST_DEPTH => return too_deep(),
        Visit::Unseen => visits[step] = Visit::Open,
    }
    path.push(step);
    let expr = &pack.program.steps[step];
    let mut deepest = 0;
    for read in expr.steps_read() {
        deepest = deepest.max(depth(pack, read, visits, path)?);
    }
    path.pop();
    let depth = deepest + expr.depth();
    visits[step] = Visit::Done { depth };
    if depth > MOST_DEPTH { too_deep() } else { Ok(depth) }
}
