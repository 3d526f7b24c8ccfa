//! One rule: its citation, its test, its range and its working.

use super::Manual;
use crate::base::text::listed;
use crate::pack::{Block, Rule, Verdict, Verification};
use crate::render::document::{Line, Part};
use crate::render::{thresholds, typeset};

impl Manual<'_> {
    pub(super) fn head(&mut self, block: &Block, title: String) {
        self.document.heading(2, title);
        let cite = block.cite.as_deref().unwrap_or("No citation is given");
        let is_stated = block.review.is_none() || block.verification != Verification::NotStated;
        let stated = is_stated.then(|| typeset::verification(&block.verification));
        let source = block.source.as_ref().map(|source| format!("Source: {}.", source.trim_end_matches('.')));
        let checks: Vec<_> =
            stated.into_iter().chain(source).chain(block.review.as_ref().map(typeset::review)).collect();
        self.document.paragraph(Line::strong(format!("{cite}. ")).then(checks.join(" ")));
        let (changed, others): (Vec<_>, Vec<_>) =
            block.steps.iter().map(|&step| &self.pack.steps[step]).partition(|step| step.is_house_rule);
        if !changed.is_empty() {
            let names = listed(changed.iter().map(|step| format!("“{}”", step.naming.words)), "and");
            let cite = others.iter().find_map(|step| step.cite.as_ref());
            let rest = cite.map(|cite| format!(" The other steps are from {cite}.")).unwrap_or_default();
            self.document.paragraph(format!("The change is in {names}.{rest}"));
        }
        if self.form.is_full {
            self.document.facts([("Written at", format!("{}, as {}", block.place, block.id).into())]);
        }
    }

    pub(super) fn close(&mut self, block: &Block, subject: usize) {
        self.document.paragraph(block.notes.join(" "));
        if self.form.is_full {
            self.notices(block);
            self.examples(|case| case.subject == Some(subject));
        }
    }

    pub(super) fn rule(&mut self, rule: &Rule, subject: usize) {
        self.head(&rule.block, format!("{} [{}]", rule.block.title, rule.block.id));
        let changed = self.pack.house_steps_under(rule).into_iter().filter(|step| !rule.block.steps.contains(step));
        let names: Vec<_> = changed.map(|step| format!("“{}”", self.pack.steps[step].naming.words)).collect();
        if !names.is_empty() {
            self.document.paragraph(format!("Its result is a house rule where it uses {}.", listed(names, "or")));
        }
        let lead = match rule.grants {
            Some(Verdict::Exempt) => "Exempt if ",
            Some(_) => "Compliant if ",
            None if rule.overrides => "Required: ",
            None => "Tested for information only: ",
        };
        let failure = match (rule.otherwise, rule.overrides) {
            (Verdict::ExceedsLimit, true) => ". Otherwise the limit is exceeded, even if another rule is met.",
            (Verdict::ExceedsLimit, false) => ". Otherwise the limit is exceeded.",
            (_, true) => ". Otherwise an evaluation is required, even if another rule is met.",
            (_, false) => "",
        };
        let test = self.condition(&rule.test);
        self.document.parts.push(Part::Formula(Line::strong(lead).then(test).then(failure)));
        let range = Line::joined(rule.requirements.iter().map(|it| self.condition(&it.condition)), ", and ");
        if !range.0.is_empty() {
            self.document.parts.push(Part::Formula(Line::strong("Applies only if ").then(range)));
        }

        let (group, conditions) = (&rule.group, rule.requirements.iter().map(|it| &it.condition));
        let own: Vec<_> = conditions.chain([&rule.test]).collect();
        self.working(&group.source_givens, &group.source_steps, &own);
        if !group.pair_steps.is_empty() {
            let among = group.among.as_ref().map(|among| Line::from(" with ").then(self.condition(&among.condition)));
            self.document.paragraph(Line::from("For each pair of radios").then(among.unwrap_or_default()).then(":"));
            self.working(&group.pair_givens, &group.pair_steps.iter().map(|&(step, _)| step).collect::<Vec<_>>(), &[]);
        }
        self.working(&rule.block.givens, &rule.block.steps, &own);
        self.close(&rule.block, subject);
        let has_plot = self.form.has_plots && group.terms.is_empty();
        self.document.parts.extend(has_plot.then(|| thresholds::of_rule(self.pack, rule)).flatten().map(Part::Picture));
    }
}
