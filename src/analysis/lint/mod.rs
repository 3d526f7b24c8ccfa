//! Finds what is doubtful in a pack.

mod idle_edits;
mod jumps;
mod never;
mod unclear;
mod unreachable;

use std::collections::HashSet;

pub(crate) use self::idle_edits::idle_edits;
use crate::base::error::Problem;
use crate::base::text::quoted;
use crate::pack::{Block, Pack, Step};

/// `others` may include the same files, so a step that one of them reads is not unused. In a pack that does not
/// load, a broken formula reads nothing, so only a step that is named nowhere else is certainly unused.
pub(crate) fn findings(pack: &Pack, others: &[Pack], loads: bool) -> Vec<Problem> {
    let mut findings = Vec::new();
    for block in pack.blocks() {
        if block.cite.is_none() {
            let problem =
                Problem::new(format!("{} has no citation", quoted(&block.id)), "add `cite`, with the paragraph");
            findings.push(problem.at(&block.place));
        }
        for example in block.examples.iter().filter(|node| node.get("published").or(node.get("computed")).is_none()) {
            let at = example.entries().first().map_or(example, |(key, _)| key);
            let mend = "add `published` with the report or table, or `computed` with the method";
            findings.push(at.problem("this example does not say where its figures come from", mend));
        }
    }
    let name = |step: &Step| (step.place.file().to_owned(), step.name.clone());
    let used_elsewhere: HashSet<_> = (others.iter().filter(|other| other.sha256 != pack.sha256))
        .flat_map(|other| used_steps(other).into_iter().map(|step| &other.steps[step]))
        .filter(|step| step.place.file() != pack.files[0].source.name)
        .map(name)
        .collect();
    let used = used_steps(pack);
    let is_named_twice = |name: &str| {
        let words =
            pack.files.iter().flat_map(|file| file.source.text.split(|c: char| !c.is_alphanumeric() && c != '_'));
        words.filter(|&word| word == name).nth(1).is_some()
    };
    for (slot, step) in pack.steps.iter().enumerate() {
        let is_used =
            used.contains(&slot) || used_elsewhere.contains(&name(step)) || !loads && is_named_twice(&step.name);
        if step.is_written() && !is_used {
            let mend = "remove it, read it in a formula, or mark it `for_information: true`";
            findings.push(Problem::new(format!("the step {} is unused", quoted(&step.name)), mend).at(&step.place));
        }
    }
    if loads {
        findings.extend(unclear::findings(pack));
    }
    if !pack.has_cycle {
        findings.extend(pack.all_rules().filter_map(|rule| never::finding(pack, rule)));
        findings.extend(unreachable::findings(pack));
        findings.extend(jumps::findings(pack));
    }
    findings
}

/// The steps that a test, a condition, a message or an output rests on, and those that are there to be shown.
fn used_steps(pack: &Pack) -> HashSet<usize> {
    let is_root = |&slot: &usize| !pack.steps[slot].is_written() || pack.steps[slot].is_for_information;
    let mut to_visit: Vec<_> = (0..pack.steps.len()).filter(is_root).collect();
    to_visit.extend(pack.all_rules().filter_map(|rule| rule.beside_step));
    let axes = pack.steps.iter().flat_map(|step| &step.lookup).flat_map(|lookup| lookup.axes());
    to_visit.extend(axes.flat_map(|axis| axis.symbol.expr.steps_read()));
    to_visit.extend(pack.rules.iter().flat_map(|rule| &rule.safe_distances).flat_map(|it| it.distance.steps_read()));
    to_visit.extend(pack.solving.iter().filter_map(|solving| solving.cap));
    let notices = pack.blocks().flat_map(Block::notices);
    let reasons = pack.all_rules().flat_map(|rule| &rule.requirements).filter_map(|item| item.reason.as_ref());
    let messages = notices.map(|notice| &notice.message).chain(reasons);
    let exprs = (messages.flat_map(|message| &message.uses).map(|(_, symbol)| &symbol.expr))
        .chain(pack.group_rules.iter().flat_map(|rule| &rule.group.terms).map(|(_, symbol, _)| &symbol.expr))
        .chain(pack.outputs.iter().map(|output| &output.expr))
        .chain(pack.inputs.iter().flat_map(|input| {
            input.headings.repeats.iter().chain(&input.headings.derived).chain(&input.headings.unscaled)
        }))
        .chain(
            pack.solving.iter().flat_map(|solving| solving.holding.iter().map(|(_, expr)| expr).chain(&solving.now)),
        );
    to_visit.extend(exprs.flat_map(|expr| expr.steps_read()));
    for rule in &pack.group_rules {
        let formulas =
            rule.block.steps.iter().flat_map(|&step| &pack.steps[step].rows).map(|&row| &pack.rows[row].formula);
        let formulas = formulas.chain(rule.requirements.iter().map(|item| &item.condition)).chain([&rule.test]);
        let lists: Vec<_> = formulas.flat_map(|formula| &formula.uses).filter_map(|(_, symbol)| symbol.list).collect();
        to_visit.extend(rule.group.pair_steps.iter().filter(|(_, list)| lists.contains(list)).map(|&(step, _)| step));
    }
    pack.steps_under(to_visit)
}
