//! Steps as equations and tables.

use super::{Manual, lookup};
use crate::base::error::Place;
use crate::base::text::uncapitalised;
use crate::expr::{Atom, Expr, Term};
use crate::pack::{Formula, Given, HOUSE_RULE, Review, Step};
use crate::render::document::{Line, Math, Run};
use crate::render::typeset;

impl Manual<'_> {
    pub(super) fn condition(&mut self, formula: &Formula) -> Line {
        self.note_read(formula);
        self.editable(typeset::condition(formula), formula, "change")
    }

    fn editable(&self, line: Line, formula: &Formula, action: &str) -> Line {
        let file = self.pack.files.iter().find(|file| file.source.name == formula.place.file());
        let (Some(file), Place::Span(_, range)) = (file.filter(|_| self.form.is_editable), &formula.place) else {
            return line;
        };
        let names = formula.uses.iter().map(|(name, symbol)| {
            let unit = symbol.unit.as_ref().map(|unit| format!(", in {}", unit.symbol)).unwrap_or_default();
            format!("{name}: {}{unit}", uncapitalised(&symbol.naming.words))
        });
        let attributes = vec![
            ("action", action.to_owned()),
            ("file", file.path.clone()),
            ("at", range.start.to_string()),
            ("text", formula.text.split_whitespace().collect::<Vec<_>>().join(" ")),
            ("names", names.collect::<Vec<_>>().join("; ")),
        ];
        Line::of(Run::Editable(line, attributes))
    }

    /// `others` are the formulas outside the steps that use these symbols.
    pub(super) fn working(&mut self, givens: &[Given], slots: &[usize], others: &[&Formula]) {
        let pack = self.pack;
        let steps: Vec<_> =
            slots.iter().filter(|slot| self.shown.contains(slot)).map(|&slot| &pack.steps[slot]).collect();
        let rows = || steps.iter().flat_map(|step| &step.rows).map(|&row| &pack.rows[row]);
        let formulas =
            || rows().flat_map(|row| row.conditions.iter().chain([&row.formula])).chain(others.iter().copied());
        let is_read = |given: &Given| formulas().any(|it| it.symbol(&given.name).is_some());
        // A unit matters only in a product. A comparison shows its own.
        let tests = others.iter().filter_map(|it| it.condition.as_ref()).flat_map(|it| it.atoms());
        let sides = tests.flat_map(|atom| if let Atom::Chain(terms, _) = atom { &terms[..] } else { &[] });
        let terms: Vec<_> = rows().map(|row| &row.term).chain(sides).collect();
        let needs_unit = |given: &Given| terms.iter().any(|term| is_in_arithmetic(&given.name, term));
        let told =
            givens.iter().filter(|given| is_read(given) && given.symbol.choices.is_empty()).filter_map(|given| {
                if given.is_renamed || self.form.is_full {
                    return Some(typeset::meaning(given));
                }
                let unit = given.symbol.unit.as_ref().filter(|_| needs_unit(given))?;
                Some(Line::math(typeset::symbol(&given.symbol.naming)).then(format!(" in {}", unit.symbol)))
            });
        let constants = givens.iter().filter(|given| is_read(given)).filter_map(|given| {
            let Expr::Step(step) = given.symbol.expr.origin() else { return None };
            let (step, name) = (&pack.steps[*step], typeset::symbol(&given.symbol.naming));
            let [row] = step.rows[..] else { return None };
            let value = Math::figure(pack.rows[row].term.literal()?.to_string());
            Some(Line::math(name.equals(value.with_unit(step.unit.as_ref().map_or("", |unit| &unit.symbol)))))
        });
        let told = Line::joined(told.chain(constants), "; ");
        let table = steps.iter().flat_map(|step| self.rows_of(step)).collect();
        self.document.table(&["", "", ""], table);
        for (step, table) in steps.iter().filter_map(|step| Some((step, step.lookup.as_ref()?))) {
            lookup::grid(&mut self.document, step, table, self.form.has_plots || self.form.is_editable);
        }
        if !told.0.is_empty() {
            self.document.paragraph(Line::from("In these formulas: ").then(told).then("."));
        }
    }

    fn rows_of(&mut self, step: &Step) -> Vec<Vec<Line>> {
        let pack = self.pack;
        let unverified = |reason: &Option<String>| reason.as_ref().map(|reason| format!("Unverified: {reason}"));
        let lead = match step.naming.symbol.is_empty() {
            true => Line::default(),
            false => Line::math(typeset::symbol(&step.naming)).then(" = "),
        };
        if let Some(lookup) = &step.lookup {
            let uses = lookup.axes().map(|axis| (axis.name.clone(), axis.symbol.clone())).collect();
            let table = Formula { text: String::new(), uses, place: lookup.place.clone(), condition: None };
            self.note_read(&table);
            let button = self.form.is_editable.then(|| self.editable("Paste the table…".into(), &table, "set-lookup"));
            return vec![vec![self.title(step), lead.then("the value in the table below"), button.unwrap_or_default()]];
        }
        let mut lines = Vec::new();
        for (index, row) in step.rows.iter().map(|&row| &pack.rows[row]).enumerate() {
            self.note_read(&row.formula);
            let is_plain_number =
                matches!(row.term, Term::Number(_)) && !row.formula.text.contains(char::is_alphabetic);
            let unit = step.unit.as_ref().filter(|_| is_plain_number).map_or("", |unit| &unit.symbol);
            let value =
                self.editable(Line::math(typeset::formula(&row.formula).with_unit(unit)), &row.formula, "change");
            let (title, lead) = if index == 0 { (self.title(step), lead.clone()) } else { <_>::default() };
            let own_reason = row.unverified.as_ref().filter(|reason| step.unverified.as_ref() != Some(reason)).cloned();
            let when = row
                .conditions
                .iter()
                .map(|it| if it.uses.is_empty() { it.text.as_str().into() } else { self.condition(it) });
            let when = Line::joined(when, "; ");
            lines.push(vec![
                title,
                lead.then(value).with_asides(row.notes.iter().cloned().chain(unverified(&own_reason))),
                when,
            ]);
        }
        let ranges = step.rows.iter().filter_map(|&row| pack.rows[row].conditions.first());
        let is_a_range = |it: &&Formula| it.only_atom().and_then(Atom::interval).is_some();
        if let Some(first) = ranges.into_iter().find(is_a_range).filter(|_| self.form.is_editable && step.is_table) {
            let button = self.editable("Add a row…".into(), first, "add-row");
            lines.push(vec![Line::default(), button, Line::default()]);
        }
        lines
    }

    fn title(&self, step: &Step) -> Line {
        let unit = step.unit.as_ref().map(|unit| format!(" ({})", unit.symbol)).unwrap_or_default();
        let name = self.form.is_full.then(|| format!("Its name in the file is {}.", step.name));
        let unverified = step.unverified.as_ref().map(|reason| format!("Unverified: {reason}"));
        let edges =
            step.on_edge.as_ref().map(|which| format!("Where two rows share an edge, the {which} value is used."));
        let house_rule = step.is_house_rule.then(|| format!("{HOUSE_RULE}."));
        let of_block = |review: &&Review| self.pack.blocks().all(|block| block.review.as_ref() != Some(review));
        let review = step.review.as_ref().filter(of_block).map(typeset::review);
        let remarks = house_rule.into_iter().chain(edges).chain(step.notes.iter().cloned());
        let remarks: Vec<_> = remarks.chain(unverified).chain(review).chain(name).collect();
        Line::from(format!("{}{unit}", step.naming.words)).with_asides((!remarks.is_empty()).then(|| remarks.join(" ")))
    }
}

fn is_in_arithmetic(name: &str, term: &Term) -> bool {
    match term {
        Term::Binary(..) => term.mentions(name),
        Term::Call(_, arguments) if arguments.iter().any(|it| it.literal().is_some()) => term.mentions(name),
        Term::Call(function, _) if ["sqrt", "log10", "ln", "exp", "floor", "ceil"].contains(&function.as_str()) => {
            term.mentions(name)
        }
        _ => term.parts().into_iter().any(|part| is_in_arithmetic(name, part)),
    }
}
