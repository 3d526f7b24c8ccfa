//! The notes, what the results come to, and the sentence for the user manual.

use std::collections::HashSet;

use super::Exhibit;
use super::equations::Source;
use super::selection::Test;
use crate::analysis::separation::Separation;
use crate::assess::{Assessment, Outcome, Status, unverified_warnings};
use crate::base::number::exact;
use crate::base::text::{listed, uncapitalised};
use crate::device::Warning;
use crate::pack::{Pack, Role};
use crate::render::check::{merged, next_steps};
use crate::render::document::{Document, Line};

/// These warnings are for whoever runs the program. The exhibit's last line and its draft mark say what a reader needs.
const NOT_FOR_THE_READER: [&str; 4] = ["user-pack", "file-not-used", "version-not-used", "pack-fails-examples"];

fn length(millimetres: f64) -> String {
    match millimetres {
        ..100.0 => format!("{} mm", exact(millimetres)),
        ..2000.0 => format!("{} cm", exact(millimetres / 10.0)),
        _ => format!("{} m", exact(millimetres / 1000.0)),
    }
}

/// A message that names the keys of a device file, with their titles in their place.
pub(super) fn in_words(pack: &Pack, message: &str) -> String {
    let mut inputs: Vec<_> = pack.inputs.iter().filter(|input| input.name.contains('_')).collect();
    inputs.sort_by_key(|input| std::cmp::Reverse(input.name.len()));
    inputs.into_iter().fold(message.replace('`', ""), |text, input| {
        let words = format!("“{}”", uncapitalised(input.title()));
        text.replace(&format!("--set {}=yes", input.name), &format!("the setting {words}")).replace(&input.name, &words)
    })
}

pub(super) fn notes(document: &mut Document, exhibits: &[Exhibit<'_>]) {
    let mut notes = Vec::new();
    for exhibit @ Exhibit { pack, assessment, bound, .. } in exhibits {
        let of_route = exhibit.unverified_in_route();
        let warnings = assessment
            .warnings
            .iter()
            .chain(&of_route)
            .filter(|warning| !NOT_FOR_THE_READER.contains(&warning.code.as_str()));
        let subject = |subject: &Option<String>| subject.clone().filter(|_| bound.setups.len() > 1);
        let mut own = merged(warnings.map(|it| (subject(&it.subject), in_words(pack, &it.message))).collect());
        own.extend(match (bound.setups.len(), bound.radios.all.len(), &assessment.simultaneous[..]) {
            (2.., 1, _) => {
                Some("The transmitters are taken as modes of one radio, and do not transmit together.".to_owned())
            }
            (_, 2.., []) => Some("The radios are declared not to transmit together.".to_owned()),
            _ => None,
        });
        own.extend(exhibit.house_rules_note());
        own.retain(|note| !notes.contains(note));
        notes.extend(own);
    }
    document.list("", notes.into_iter().map(Line::from));
}

impl Exhibit<'_> {
    /// A rule that is shown in place of the first may rest on other unverified readings.
    fn unverified_in_route(&self) -> Vec<Warning> {
        let of_test = |test: &Test| {
            let marks = Outcome::of(&self.pack.rules[test.rule?], &mut self.frame(test.row, test.point)).marks;
            let name = self.name(test.row);
            Some(unverified_warnings(self.pack, marks).map(move |warning| warning.about(name)))
        };
        let chosen =
            self.tests.iter().filter(|test| test.decides && self.assessment.transmitters[test.row].verdict.passes());
        chosen.filter_map(of_test).flatten().filter(|warning| !self.assessment.warnings.contains(warning)).collect()
    }

    fn house_rules_note(&self) -> Option<String> {
        let shown = self.tests.iter().filter_map(|test| Some(&self.pack.rules[test.rule?]));
        let of_groups = self.group_rules.iter().flatten().map(|&rule| &self.pack.group_rules[rule]);
        let mut seen = HashSet::new();
        let mut rules = shown.chain(of_groups).filter(|rule| seen.insert(&rule.block.id));
        rules.any(|rule| self.is_house_rule(rule)).then(|| {
            "A house rule has a limit or a formula that the author of the rule pack has set. It is not quoted from the \
             regulation."
                .to_owned()
        })
    }

    /// A device that fails a house rule may still meet the regulation.
    fn failed_house_rules(&self) -> Option<String> {
        let Assessment { transmitters, simultaneous, .. } = self.assessment;
        let of_transmitters = transmitters.iter().filter(|it| !it.verdict.passes()).flat_map(|it| &it.checks);
        let of_groups = simultaneous.iter().filter(|it| !it.verdict.passes()).flat_map(|it| &it.checks);
        let failed =
            of_transmitters.chain(of_groups).filter(|check| check.house_rule && check.status == Status::NotMet);
        let mut seen = HashSet::new();
        let titles: Vec<_> =
            failed.filter(|check| seen.insert(&check.rule)).map(|it| format!("“{}”", it.title)).collect();
        (!titles.is_empty()).then(|| {
            format!(
                "The device fails {} as a house rule. The regulation alone may give another result.",
                listed(titles, "and")
            )
        })
    }

    fn sentence(&self, key: &str, blank: &str, text: &str) -> String {
        self.pack.sentences.get(key).map(|sentence| sentence.replace(&format!("{{{blank}}}"), text)).unwrap_or_default()
    }

    pub(super) fn conclusion(&self, document: &mut Document, names_the_pack: bool, do_all_pass: bool) {
        let (mut cites, verdict) = (Vec::new(), self.verdict());
        let mut seen = HashSet::new();
        for rule in self.granting_rules().into_iter().filter(|rule| seen.insert(&rule.block.id)) {
            let as_house_rule = self.is_house_rule(rule).then(|| format!("the house rule “{}”", rule.block.title));
            cites.extend(as_house_rule.or(rule.block.cite.clone()).filter(|cite| !cites.contains(cite)));
        }
        let cites = if cites.is_empty() { self.pack.title.clone() } else { cites.join("; ") };
        let lead = if names_the_pack { format!("{}. ", self.pack.title) } else { String::new() };
        document.paragraph(Line::from(lead).then(Line::strong(self.sentence(verdict.name(), "citations", &cites))));
        document.paragraph(self.failed_house_rules().unwrap_or_default());
        let steps = next_steps(self.assessment)
            .into_iter()
            .map(|(subject, text)| (subject.filter(|_| self.bound.setups.len() > 1), in_words(self.pack, &text)));
        document.list("", merged(steps.collect()).into_iter().map(Line::from));
        // A distance under one pack is no advice while the device fails under another.
        if let Some(text) = self.for_the_manual().filter(|_| do_all_pass || !verdict.passes()) {
            document.paragraph(Line::strong("Separation distance for the user manual: ").then(text));
        }
    }

    fn for_the_manual(&self) -> Option<String> {
        let (separation, provisos) = Separation::of(self.bound, self.assessment.verdict.passes())?;
        // It is the route that is shown that the manual must keep to.
        let stated = self.pack.role(Role::Distance).ok().and_then(|input| {
            let mut givens = self.granting_rules().into_iter().flat_map(|rule| &rule.block.givens);
            let reads_it = givens.any(|given| Source::of(&given.symbol) == Some(Source::Input(input.slot)));
            let distances = self.bound.setups.iter().filter_map(|setup| setup.inputs.values[input.slot].get());
            distances.reduce(f64::max).filter(|_| reads_it && !self.options.rules.is_empty())
        });
        let separation = match (separation, stated) {
            (Separation::NotNeeded, Some(distance)) => Separation::Keep { distance, until: None, is_raised: false },
            _ => separation,
        };
        let plain = |key| self.sentence(key, "", "");
        let with = |key, distance| self.sentence(key, "distance", &length(distance));
        let mut sentences = match separation {
            Separation::NotNeeded => vec![plain("no_distance")],
            Separation::Unknown => vec![plain("distance_unknown")],
            Separation::NotPassing(least) => {
                [plain("not_passing")].into_iter().chain(least.map(|it| with("would_pass", it))).collect()
            }
            Separation::Keep { distance, until, is_raised } => {
                let first = if distance == 0.0 { plain("no_distance") } else { with("keep_distance", distance) };
                let more =
                    until.map(|until| with("only_up_to", until)).or(is_raised.then(|| plain("fails_further_out")));
                [first].into_iter().chain(more).collect()
            }
        };
        if !provisos.is_empty() {
            sentences.insert(1, self.sentence("only_where", "conditions", &listed(provisos, "and")));
        }
        Some(sentences.join(" "))
    }
}
