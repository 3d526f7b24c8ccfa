//! What only the full form has: warnings, examples and inputs.

use super::Manual;
use crate::assess::Case;
use crate::pack::{Block, Input, Per};
use crate::render::document::Line;
use crate::render::typeset;

impl Manual<'_> {
    pub(super) fn notices(&mut self, block: &Block) {
        for (lead, notices) in [("It refuses a device when:", &block.refusals), ("It warns when:", &block.warnings)] {
            let conditions = notices.iter().filter_map(|notice| Some((&notice.when.as_ref()?.1, &notice.message.text)));
            let items: Vec<_> =
                conditions.map(|(when, message)| self.condition(when).with_asides([message.clone()])).collect();
            self.document.list(lead, items);
        }
    }

    pub(super) fn examples(&mut self, is_wanted: impl Fn(&Case) -> bool) {
        let mut last_source = Line::default();
        let row = |case: &Case| {
            let source = match (&case.published, &case.computed) {
                (Some(source), _) => Line::from("Published").with_asides([source.clone()]),
                (None, Some(method)) => Line::from("Computed").with_asides([method.clone()]),
                (None, None) => "Not stated".into(),
            };
            let is_same = std::mem::replace(&mut last_source, source.clone()) == source;
            let accepted = case.accepted.iter().map(|it| it.remark());
            let expected =
                Line::from(Case::written(&case.expect)).with_asides(case.note.clone().into_iter().chain(accepted));
            vec![if is_same { Line::default() } else { source }, case.inputs().into(), expected]
        };
        let rows = self.cases.iter().filter(|case| is_wanted(case)).map(row).collect();
        self.document.table(&["Example", "With", "Expected"], rows);
    }

    pub(super) fn inputs(&mut self) {
        self.document.heading(1, "Inputs and parameters");
        self.document
            .table(&["Name", "Symbol", "Of", "Values", "Default"], self.pack.inputs.iter().map(input).collect());
        self.examples(|case| case.subject.is_none());
    }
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
    let symbol =
        if input.naming.symbol.is_empty() { Line::default() } else { Line::math(typeset::symbol(&input.naming)) };
    vec![
        Line::from(input.name.as_str()).with_asides([input.help.clone()]),
        symbol,
        of.into(),
        values.into(),
        default.into(),
    ]
}
