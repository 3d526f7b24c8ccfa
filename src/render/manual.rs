//! A pack as a document for auditors.

use super::document::{Document, Line, Part, Run};
use super::rule_parts::{condition, steps, symbols, verification};
use super::{figures, thresholds};
use crate::analysis::examples::Case;
use crate::device::Entry;
use crate::pack::{Block, Given, Input, Pack, Per, Rule, Verification};

pub(crate) fn of(pack: &Pack, with_plots: bool) -> Document {
    let stamp = figures::stamp(&pack.into());
    let mut document =
        Document { title: pack.title.clone(), subtitle: stamp.clone(), footer: stamp, ..Document::default() };
    document.paragraph(pack.summary.as_str());
    let period = [("from", pack.effective_from), ("until", pack.effective_until)];
    let period: Vec<_> = period.iter().filter_map(|(word, date)| Some(format!("{word} {}", (*date)?))).collect();
    document.facts([
        ("In effect", period.join(" ").into()),
        ("SHA-256", pack.sha256.as_str().into()),
        ("Files", Line::joined(pack.files.iter().map(|file| file.source.name.as_str().into()), ", ")),
    ]);
    overview(&mut document, pack);

    let cases = Case::all(pack);
    let sections =
        [("Rules for one transmitter", &pack.rules), ("Rules for radios that transmit together", &pack.group_rules)];
    let mut subject = pack.definitions.len();
    for (heading, rules) in sections.into_iter().filter(|(_, rules)| !rules.is_empty()) {
        document.heading(1, heading);
        for one in rules {
            rule(&mut document, pack, one);
            let has_plot = with_plots && one.group.terms.is_empty();
            document.parts.extend(has_plot.then(|| thresholds::of_rule(pack, one)).flatten().map(Part::Picture));
            examples(&mut document, &cases, subject);
            subject += 1;
        }
    }
    document.heading(1, "Definitions");
    for (subject, block) in pack.definitions.iter().enumerate() {
        head(&mut document, block, Line::default());
        working(&mut document, pack, &block.givens, &block.steps);
        notices(&mut document, block);
        examples(&mut document, &cases, subject);
    }
    document.heading(1, "Inputs and parameters");
    document.table(&["Name", "Of", "Values", "Default"], pack.inputs.iter().map(input).collect());
    document
}

fn overview(document: &mut Document, pack: &Pack) {
    document.heading(1, "Overview");
    document.paragraph(
        "The rules are tried in this order, and the first that is met decides, unless one that overrides is not met.",
    );
    let row = |rule: &Rule| {
        let Block { id, cite, verification: own, .. } = &rule.block;
        let status = if let Verification::Unverified(_) = own { "Unverified".to_owned() } else { verification(own) };
        let grants = rule.grants.map_or("nothing".into(), |verdict| Line::of(Run::Verdict(verdict)));
        vec![id.as_str().into(), cite.clone().unwrap_or_default().into(), grants, status.into()]
    };
    for (heading, rules) in [("One transmitter", &pack.rules), ("Together", &pack.group_rules)] {
        document.table(&[heading, "Citation", "Grants", "Verification"], rules.iter().map(row).collect());
    }
    document.list("Unverified in this pack:", pack.unverified.iter().map(|(_, reason)| reason.as_str().into()));
}

fn head(document: &mut Document, block: &Block, outcome: Line) {
    document.heading(2, format!("{}: {}", block.id, block.title));
    document.facts([
        ("Citation", block.cite.as_deref().unwrap_or("None is given").into()),
        ("Verification", verification(&block.verification).into()),
        ("Outcome", outcome),
        ("Written at", block.place.to_string().into()),
    ]);
    block.notes.iter().for_each(|note| document.paragraph(note.as_str()));
}

fn working(document: &mut Document, pack: &Pack, givens: &[Given], slots: &[usize]) {
    document.paragraph(symbols(givens, str::to_owned));
    steps(document, pack, slots, |_, _| true);
}

fn rule(document: &mut Document, pack: &Pack, rule: &Rule) {
    let outcome = format!(
        "If met, {}. If not, {} {}.",
        rule.grants.map_or("nothing", |verdict| verdict.name()),
        rule.otherwise,
        if rule.overrides { "even if another rule is met" } else { "unless another rule is met" }
    );
    head(document, &rule.block, outcome.into());
    let group = &rule.group;
    if !group.terms.is_empty() {
        let terms = Line::joined(group.terms.iter().map(|(name, ..)| Line::name(name)), ", ");
        document.paragraph(
            Line::from("Each radio brings its highest ").then(terms).then(" over its modes and frequencies."),
        );
        working(document, pack, &group.source_givens, &group.source_steps);
    }
    if !group.pair_steps.is_empty() {
        let among = group.among.as_ref().map(|among| Line::from(" with ").then(condition(&among.condition.text)));
        document.paragraph(Line::from("For each pair of radios").then(among.unwrap_or_default()).then(":"));
        working(
            document,
            pack,
            &group.pair_givens,
            &group.pair_steps.iter().map(|&(step, _)| step).collect::<Vec<_>>(),
        );
    }
    document.paragraph(symbols(&rule.block.givens, str::to_owned));
    document.list("It applies when:", rule.requirements.iter().map(|item| condition(&item.condition.text)));
    steps(document, pack, &rule.block.steps, |_, _| true);
    document.paragraph(Line::of(Run::Strong("It is met when:".to_owned())));
    document.parts.push(Part::Formula(condition(&rule.test.text)));
    notices(document, &rule.block);
}

fn notices(document: &mut Document, block: &Block) {
    for (lead, notices) in [("It refuses a device when:", &block.refusals), ("It warns when:", &block.warnings)] {
        let conditions = notices.iter().filter_map(|notice| Some((&notice.when.as_ref()?.1, &notice.message.text)));
        document.list(lead, conditions.map(|(when, message)| condition(when).with_asides([message.clone()])));
    }
}

fn examples(document: &mut Document, cases: &[Case], subject: usize) {
    let entries = |entries: &[Entry]| {
        let values =
            |entry: &Entry| entry.value.items().iter().map(|item| item.text()).collect::<Vec<_>>().join(" and ");
        entries.iter().map(|entry| format!("{} {}", entry.key.text(), values(entry))).collect::<Vec<_>>().join(", ")
    };
    let mut last_source = Line::default();
    let row = |case: &Case| {
        let source = match (&case.published, &case.computed) {
            (Some(source), _) => Line::from("Published").with_asides([source.clone()]),
            (None, Some(method)) => Line::from("Computed").with_asides([method.clone()]),
            (None, None) => "Not stated".into(),
        };
        let is_same = std::mem::replace(&mut last_source, source.clone()) == source;
        let radios = case.sources.iter().map(|source| format!("[{}]", entries(source)));
        let inputs: Vec<_> = [entries(&case.with)].into_iter().chain(radios).collect();
        let expected = Line::from(entries(&case.expect)).with_asides(case.note.clone());
        vec![if is_same { Line::default() } else { source }, inputs.join(" ").trim().into(), expected]
    };
    document.table(
        &["Example", "With", "Expected"],
        cases.iter().filter(|case| case.subject == subject).map(row).collect(),
    );
}

fn input(input: &Input) -> Vec<Line> {
    let of = match input.per {
        _ if input.is_parameter => "parameter",
        Per::Transmitter => "transmitter",
        Per::Device => "device",
        Per::Pair => "pair",
    };
    let values = input.quantity().map_or(input.choices().join(", "), |quantity| {
        [quantity.base.dimension.clone()].into_iter().chain(quantity.range_in_words()).collect::<Vec<_>>().join(", ")
    });
    let default = input.default.as_deref().unwrap_or(if input.is_optional { "optional" } else { "none" });
    vec![Line::from(input.name.as_str()).with_asides([input.help.clone()]), of.into(), values.into(), default.into()]
}
