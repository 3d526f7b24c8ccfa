//! A pack as a document for auditors. The short form has all that a verdict rests on, and nothing else.

mod annex;
pub(crate) mod lookup;
mod rule;
mod steps;

use std::collections::{BTreeMap, HashSet};

use super::document::{Document, Line};
use super::{figures, typeset};
use crate::assess::Case;
use crate::base::number;
use crate::base::text::{counted, uncapitalised};
use crate::expr::Expr;
use crate::pack::{Block, Formula, Pack, Provenance};

#[derive(Clone, Copy, Default)]
pub(crate) struct Form {
    pub is_full: bool,
    pub has_plots: bool,
    /// Each limit, edge and formula says where it is written, so that the page can change it.
    pub is_editable: bool,
}

struct Manual<'p> {
    pack: &'p Pack,
    form: Form,
    /// The steps that are set out.
    shown: HashSet<usize>,
    /// The inputs and the steps that what is set out reads.
    inputs_read: HashSet<usize>,
    steps_read: HashSet<usize>,
    cases: Vec<Case>,
    document: Document,
}

pub(crate) fn of(pack: &Pack, form: Form) -> Document {
    let stamp = figures::stamp(&pack.into());
    let document =
        Document { title: pack.title.clone(), subtitle: stamp.clone(), footer: stamp, ..Document::default() };
    let (shown, cases) = (shown_steps(pack, form), if form.is_full { Case::all(pack) } else { Vec::new() });
    let (inputs_read, steps_read) = <_>::default();
    let mut manual = Manual { pack, form, shown, inputs_read, steps_read, cases, document };
    manual.opening();
    let mut subject = pack.definitions.len();
    for (heading, rules) in [("One transmitter", &pack.rules), ("Radios that transmit together", &pack.group_rules)] {
        for (index, rule) in rules.iter().enumerate() {
            if index == 0 {
                manual.document.heading(1, heading);
            }
            if index == 0 && !rule.group.terms.is_empty() {
                manual
                    .document
                    .paragraph("For each radio, the highest value over all its modes and frequencies is used.");
            }
            manual.rule(rule, subject);
            subject += 1;
        }
    }
    manual.definitions();
    manual.symbols();
    if form.is_full {
        manual.inputs();
    }
    manual.document
}

/// A step that a user has edited or reviewed is never left out.
fn shown_steps(pack: &Pack, form: Form) -> HashSet<usize> {
    if form.is_full {
        return (0..pack.steps.len()).collect();
    }
    let mut shown = pack.deciding_steps();
    for block in &pack.definitions {
        let Some(brief) = &block.brief else { continue };
        let is_marked = |step: usize| pack.steps[step].is_house_rule || pack.steps[step].review.is_some();
        shown.retain(|step| !block.steps.contains(step) || brief.contains(step) || is_marked(*step));
    }
    shown
}

impl Manual<'_> {
    fn opening(&mut self) {
        let pack = self.pack;
        let period = [("from", pack.effective_from), ("until", pack.effective_until)];
        let period: Vec<_> = period.iter().filter_map(|(word, date)| Some(format!("{word} {}", (*date)?))).collect();
        let period = if period.is_empty() { String::new() } else { format!(" In effect {}.", period.join(" ")) };
        self.document.paragraph(format!("{}{period}", pack.summary).trim());
        self.document.paragraph(
            "The rules are tried in order, and the first that is met decides. If none is met, an evaluation is required. \
             In a list of cases, the first case whose condition is true is used. A rule that needs a value of “none” \
             does not apply.",
        );
        if pack.failing_examples() > 0 {
            self.document.paragraph(Line::strong("This pack fails some of its own examples."));
        }
        if let Some(release) = &pack.release {
            let [date, by, reason] =
                ["released", "by", "reason"].map(|key| release.head.text_of(key).unwrap_or_default());
            self.document.paragraph(format!("Released on {date} by {by}. Reason: {reason}"));
        }
        let accepted = pack.acceptances().count();
        if accepted > 0 {
            self.document.paragraph(format!(
                "Its examples have {} accepted from the changed rules, and not calculated independently.",
                counted(accepted, "expected value")
            ));
        }
        if pack.has_reviews() {
            let clauses = Provenance::all_clauses(&pack.files).into_iter().filter(|it| !it.unverified.is_empty());
            let reviewed = clauses.filter_map(|it| Some(format!("{}: {}", it.name, typeset::review(&it.review?))));
            self.document.list("These clauses were unverified, and have been reviewed:", reviewed.map(Line::from));
        }
        if self.form.is_full {
            let files = Line::joined(pack.files.iter().map(|file| file.source.name.as_str().into()), ", ");
            let hashes = [("SHA-256 of the rules", pack.rules_sha256()), ("SHA-256 of the files", pack.sha256())];
            self.document.facts(hashes.into_iter().map(|(label, hash)| (label, hash.into())).chain([("Files", files)]));
        }
    }

    fn definitions(&mut self) {
        let pack = self.pack;
        let is_shown = |block: &Block| self.form.is_full || block.steps.iter().any(|step| self.shown.contains(step));
        let mut shown: Vec<_> = pack.definitions.iter().enumerate().filter(|(_, block)| is_shown(block)).collect();
        shown.sort_by_key(|(_, block)| pack.files.iter().position(|file| file.source.name == block.place.file()));
        for (index, &(subject, block)) in shown.iter().enumerate() {
            if index == 0 {
                self.document.heading(1, "Limits and definitions");
            }
            self.head(block, block.title.clone());
            self.working(&block.givens, &block.steps, &[]);
            self.close(block, subject);
        }
    }

    fn note_read(&mut self, formula: &Formula) {
        for (_, symbol) in &formula.uses {
            self.steps_read.extend(symbol.expr.steps_read());
            match symbol.expr.origin() {
                Expr::Input(slot) => drop(self.inputs_read.insert(*slot)),
                Expr::Item(list) => {
                    let inputs = self.pack.inputs.iter().filter(|input| input.list == Some(*list));
                    self.inputs_read.extend(inputs.map(|input| input.slot));
                }
                _ => {}
            }
        }
    }

    /// What the device states, and the steps that only the full form sets out.
    fn symbols(&mut self) {
        let pack = self.pack;
        let inputs = pack.inputs.iter().filter(|input| self.inputs_read.contains(&input.slot));
        let (numbers, choices): (Vec<_>, Vec<_>) = inputs.partition(|input| input.quantity().is_some());
        let stated = numbers.iter().map(|input| (&input.naming, input.default.as_ref()));
        let hidden = (0..pack.steps.len()).filter(|step| self.steps_read.contains(step) && !self.shown.contains(step));
        let hidden = hidden.map(|step| (&pack.steps[step].naming, None));
        let mut meanings = BTreeMap::new();
        for (naming, default) in stated.chain(hidden).filter(|(naming, _)| !naming.symbol.is_empty()) {
            let brief = |text: &String| text.parse().map_or_else(|_| text.clone(), |value| number::brief(value, 7));
            let default = default.map(brief).map(|value| format!(" ({value} by default)")).unwrap_or_default();
            let row = vec![Line::math(typeset::symbol(naming)), format!("{}{default}", naming.words).into()];
            meanings.insert((naming.symbol.to_lowercase(), &naming.words), row);
        }
        self.document.heading(1, "Symbols");
        self.document.table(&["Symbol", "Meaning"], meanings.into_values().collect());
        let defaults = choices.iter().filter_map(|input| {
            input
                .naming
                .phrases
                .get(pack.defaults.inputs.values[input.slot].get()? as usize)
                .map(|it| uncapitalised(it))
        });
        let defaults = defaults.collect::<Vec<_>>().join("; ");
        self.document.paragraph(if defaults.is_empty() {
            defaults
        } else {
            format!("Unless the device file says otherwise, the following is assumed: {defaults}.")
        });
    }
}
