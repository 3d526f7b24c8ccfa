//! The sheet of working: a row for each input and step, and a column for each transmitter.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use rust_xlsxwriter::XlsxError;

use super::field::{Field, Key, Part};
use super::formula::{self, Cells, NO_VALUE, UNKNOWN, quoted};
use super::lookup::Placed;
use super::sheet::{Look, Sheet, address, shown};
use super::{Book, Point, verdict};
use crate::assess::Outcome;
use crate::expr::{Aggregate, Expr, Value};
use crate::pack::{Pack, Rule};
use crate::render::document::Line;
use crate::render::manual::lookup::in_words;
use crate::render::typeset;

const LABELS: [(&str, u8); 4] = [("Quantity", 44), ("Symbol", 10), ("Unit", 9), ("Equation", 60)];
const FIRST_COLUMN: u16 = LABELS.len() as u16;

pub(super) struct Working {
    pub name: String,
    order: Vec<Key>,
    rows: HashMap<Key, u32>,
}

/// The cells of one transmitter's column.
struct Column<'w> {
    working: &'w Working,
    column: u16,
    lists: &'w [Vec<Value>],
    item: usize,
}

impl Column<'_> {
    fn cell(&self, key: Key) -> String {
        self.working.rows.get(&key).map_or(UNKNOWN.to_owned(), |&row| address((row, self.column)))
    }
}

impl Cells for Column<'_> {
    fn input(&mut self, slot: usize) -> String {
        self.cell(Key::Input(slot))
    }

    fn step(&mut self, slot: usize) -> String {
        self.cell(Key::Step(slot))
    }

    fn item(&mut self, list: usize, _: Option<usize>) -> String {
        self.cell(Key::Item(list, self.item))
    }

    fn over(&mut self, aggregate: Aggregate, list: usize, body: &Expr) -> String {
        let items = (0..self.lists[list].len()).map(|item| formula::strict(body, &mut Column { item, ..*self }));
        let items = items.collect::<Vec<_>>();
        match aggregate {
            Aggregate::Count => format!("({}+0*SUM({}))", items.len(), items.join(",")),
            _ => format!("{}({})", formula::function_of(aggregate), items.join(",")),
        }
    }
}

/// What a row of a step says of itself: its words, symbol, unit and equation.
pub(super) fn labels_of_step(pack: &Pack, slot: usize) -> [String; 4] {
    let step = &pack.steps[slot];
    let unit = |unit: Option<&crate::quantity::Unit>| unit.map(|unit| unit.symbol.clone()).unwrap_or_default();
    if let Some(rule) = pack.all_rules().find(|rule| rule.has_part(slot)) {
        let part = ["applies (1 or 0)", "value", "limit", "test holds (1 or 0)", "ratio"][slot - rule.applies_step];
        let has_unit = [rule.value_step, rule.limit_step].contains(&slot);
        let equation = if part.starts_with("test") { typeset::condition(&rule.test).plain() } else { String::new() };
        let cite = rule.block.cite.clone().filter(|_| slot == rule.applies_step);
        return [
            format!("{}: {part}", rule.block.title),
            String::new(),
            unit(rule.unit.as_ref().filter(|_| has_unit)),
            cite.unwrap_or(equation),
        ];
    }
    if let Some(requirement) =
        pack.all_rules().flat_map(|rule| rule.requirements.iter().chain(&rule.group.among)).find(|it| it.step == slot)
    {
        return [
            "Condition (1 or 0)".to_owned(),
            String::new(),
            String::new(),
            typeset::condition(&requirement.condition).plain(),
        ];
    }
    let case = |&row: &usize| {
        let row = &pack.rows[row];
        let when =
            Line::joined(row.conditions.iter().filter(|it| !it.uses.is_empty()).map(typeset::condition), " and ")
                .plain();
        format!("{}{}{when}", typeset::formula(&row.formula).plain(), if when.is_empty() { "" } else { " if " })
    };
    let symbol = if step.naming.symbol.is_empty() { String::new() } else { typeset::symbol(&step.naming).plain() };
    let equation = match &step.lookup {
        Some(lookup) if lookup.is_empty() => "The table is empty".to_owned(),
        Some(_) => "From the table at the foot of this sheet".to_owned(),
        None => step.rows.iter().map(case).collect::<Vec<_>>().join("; "),
    };
    [step.naming.words.clone(), symbol, unit(step.unit.as_ref()), equation]
}

impl Working {
    pub fn plan(book: &Book<'_>) -> Self {
        let pack = book.bound.pack;
        let terms = || {
            pack.group_rules.iter().filter(|_| !book.bound.radios.groups.is_empty()).flat_map(|rule| &rule.group.terms)
        };
        let (mut steps, mut inputs) = (Vec::new(), BTreeSet::new());
        let mut add = |expr: &Expr, steps: &mut Vec<Key>| visit(pack, expr, steps, &mut inputs);
        pack.outputs.iter().for_each(|output| add(&output.expr, &mut steps));
        for (index, rule) in pack.rules.iter().enumerate() {
            (rule.applies_step..=rule.ratio_step()).for_each(|step| add(&Expr::Step(step), &mut steps));
            steps.push(Key::Status(index));
        }
        steps.extend([Key::ShownRule, Key::Verdict]);
        for (_, symbol, list) in terms() {
            add(&symbol.expr, &mut steps);
            steps.push(Key::Term(*list));
        }
        let items = pack.inputs.iter().filter_map(|input| input.list).flat_map(|list| {
            (0..book.bound.setups.iter().map(|setup| setup.inputs.lists[list].len()).max().unwrap_or(0))
                .map(move |item| Key::Item(list, item))
        });
        let order: Vec<_> = inputs.into_iter().map(Key::Input).chain(items).chain(steps).collect();
        Self { name: book.sheet_name("Working"), rows: order.iter().copied().zip(1..).collect(), order }
    }

    /// A cell, as another sheet refers to it.
    pub fn reference(&self, key: Key, point: usize) -> Option<String> {
        Some(Sheet::reference(&self.name, (*self.rows.get(&key)?, FIRST_COLUMN + point as u16)))
    }

    /// The range of the inputs of one column.
    pub fn inputs_of(&self, point: usize) -> String {
        let rows = self.order.iter().take_while(|key| matches!(key, Key::Input(_) | Key::Item(..))).count().max(1);
        let column = FIRST_COLUMN + point as u16;
        format!("{}:{}", Sheet::reference(&self.name, (1, column)), address((rows as u32, column)))
    }

    /// The lookup tables that have figures, by their steps. They are under the last row of the working.
    fn tables<'p>(&self, pack: &'p Pack) -> BTreeMap<usize, Placed<'p>> {
        let mut top = self.order.len() as u32 + 2;
        let placed = self.order.iter().filter_map(|key| {
            let &Key::Position(slot, 0) = key else { return None };
            let (step, lookup) = (&pack.steps[slot], pack.steps[slot].lookup.as_deref()?);
            let next = top + Placed::height(lookup);
            Some((slot, Placed { step, lookup, top: std::mem::replace(&mut top, next) }))
        });
        placed.collect()
    }

    pub fn write(&self, book: &Book<'_>) -> Result<Sheet, XlsxError> {
        let (pack, mut sheet) = (book.bound.pack, Sheet::new(self.name.clone())?);
        sheet.inner.set_freeze_panes(1, 1)?.set_column_range_width(
            FIRST_COLUMN,
            FIRST_COLUMN + book.points.len() as u16,
            16,
        )?;
        for ((heading, width), column) in LABELS.into_iter().zip(0..) {
            sheet.text((0, column), heading, Look::Heading)?;
            sheet.inner.set_column_width(column, width)?;
        }
        for (key, row) in self.order.iter().zip(1..) {
            labels(pack, *key)
                .iter()
                .zip(0..)
                .try_for_each(|(text, column)| sheet.text((row, column), text, Look::Result))?;
        }
        self.tables(pack).values().try_for_each(|table| table.write(&mut sheet))?;
        for (index, point) in book.points.iter().enumerate() {
            sheet.text(
                (0, FIRST_COLUMN + index as u16),
                &book.bound.device.transmitters[point.row].name,
                Look::Heading,
            )?;
            self.write_column(book, (index, point), &mut sheet)?;
        }
        Ok(sheet)
    }

    fn write_column(
        &self,
        book: &Book<'_>,
        (index, point): (usize, &Point),
        sheet: &mut Sheet,
    ) -> Result<(), XlsxError> {
        let (pack, mut frame) = (book.bound.pack, book.frame(point));
        let (lists, tables) = (&book.bound.setups[point.row].inputs.lists, self.tables(pack));
        let mut cells = Column { working: self, column: FIRST_COLUMN + index as u16, lists, item: 0 };
        let test = |(index, rule): (usize, _)| verdict::Test {
            rule,
            status: cells.cell(Key::Status(index)),
            ratio: cells.cell(Key::Step(Rule::ratio_step(rule))),
        };
        let tests: Vec<_> = pack.rules.iter().enumerate().map(test).collect();
        let (shown_rule, own_verdict) = verdict::decided(&pack.rules, &mut frame, book.wanted);
        for (&key, row) in self.order.iter().zip(1..) {
            let at = (row, cells.column);
            let (formula, result) = match key {
                Key::Input(_) | Key::Item(..) => {
                    let value = match key {
                        Key::Item(list, item) => lists[list].get(item).copied().unwrap_or(Value::NONE),
                        Key::Input(slot) => frame.inputs.values[slot],
                        _ => Value::NONE,
                    };
                    match book.fields.iter().position(|field| field.key == key) {
                        Some(field) => {
                            let cell = book.input_cell(index, field);
                            (read(&book.fields[field], &cell, value.get().is_some()), shown(value))
                        }
                        None if value.get().is_some() => {
                            sheet.number(at, value.get(), Look::Input)?;
                            continue;
                        }
                        None => {
                            sheet.text(at, NO_VALUE, Look::Input)?;
                            continue;
                        }
                    }
                }
                Key::Position(step, which) => {
                    let axis = tables[&step].lookup.axes().nth(which);
                    let position = axis.and_then(|axis| axis.position(frame.eval(&axis.symbol.expr).get()?));
                    (
                        tables[&step].position(which, &mut cells),
                        shown(position.map_or(Value::NONE, |it| Value::known(it + 1.0))),
                    )
                }
                Key::Step(step) if let Some(table) = tables.get(&step) => {
                    let column = table.lookup.columns.as_ref().map(|_| cells.cell(Key::Position(step, 1)));
                    (table.value(&cells.cell(Key::Position(step, 0)), column.as_deref()), shown(frame.step(step)))
                }
                Key::Step(step) => (formula::of_cell(&pack.program.steps[step], &mut cells), shown(frame.step(step))),
                Key::Term(list) => {
                    let mut terms = pack.group_rules.iter().flat_map(|rule| &rule.group.terms);
                    let expr = terms.find(|(.., own)| *own == list).map_or(&Expr::NONE, |(_, symbol, _)| &symbol.expr);
                    (formula::of_cell(expr, &mut cells), shown(frame.eval(expr)))
                }
                Key::Status(index) => {
                    let rule = &pack.rules[index];
                    let [applies, met] = [rule.applies_step, rule.met_step()].map(|step| cells.step(step));
                    let (formula, words) = verdict::status(&applies, &met, &Outcome::of(rule, &mut frame));
                    (formula, words.to_owned())
                }
                Key::ShownRule => {
                    (verdict::shown_rule(&tests, book.wanted), shown_rule.map_or(0, |rule| rule + 1).to_string())
                }
                Key::Verdict => (verdict::verdict(&tests, &cells.cell(Key::ShownRule)), own_verdict.to_string()),
            };
            sheet.formula(
                at,
                &formula,
                &result,
                if matches!(key, Key::Status(_) | Key::Verdict) { Look::Verdict } else { Look::Result },
            )?;
        }
        Ok(())
    }
}

/// Adds the steps that an expression reads, each after those that it reads.
fn visit(pack: &Pack, expr: &Expr, steps: &mut Vec<Key>, inputs: &mut BTreeSet<usize>) {
    expr.walk(&mut |part| match part {
        Expr::Input(slot) => drop(inputs.insert(*slot)),
        Expr::Step(step) if !steps.contains(&Key::Step(*step)) => {
            visit(pack, &pack.program.steps[*step], steps, inputs);
            let lookup = pack.steps[*step].lookup.iter().filter(|lookup| !lookup.is_empty());
            steps.extend(lookup.flat_map(|lookup| 0..lookup.axes().count()).map(|which| Key::Position(*step, which)));
            steps.push(Key::Step(*step));
        }
        _ => {}
    });
}

/// An input in its base unit, from the cell that it is typed in. A cell that was filled may not be emptied, since the
/// device could then pass for want of its tolerance or its measurement.
fn read(field: &Field<'_>, cell: &str, is_filled: bool) -> String {
    let (invalid, choices) = (quoted(super::INVALID), field.input.choices());
    let empty = if is_filled { invalid.clone() } else { quoted(NO_VALUE) };
    if !choices.is_empty() {
        let cases = choices.iter().enumerate().rev();
        return format!(
            "={}",
            cases.fold(format!("IF({cell}=\"\",{empty},{invalid})"), |other, (at, it)| format!(
                "IF({cell}={},{at},{other})",
                quoted(it)
            ))
        );
    }
    let value = field.unit.map_or(cell.to_owned(), |unit| formula::to_base(unit.scale, cell));
    let quantity = field.input.quantity().filter(|_| field.part == Part::Value);
    let bounds = quantity.into_iter().flat_map(|it| [(">", it.above), (">=", it.at_least), ("<=", it.at_most)]);
    let checks = bounds.filter_map(|(sign, bound)| Some(format!("{value}{sign}{}", bound?))).chain(["TRUE".to_owned()]);
    format!(
        "=IF(ISNUMBER({cell}),IF(AND({}),{value},{invalid}),IF({cell}=\"\",{empty},{invalid}))",
        checks.collect::<Vec<_>>().join(",")
    )
}

fn labels(pack: &Pack, key: Key) -> [String; 4] {
    let only = |words: String| [words, String::new(), String::new(), String::new()];
    match key {
        Key::Step(step) => labels_of_step(pack, step),
        Key::Input(_) | Key::Item(..) => {
            let Some(field) = Field::of(pack, key) else { return only(String::new()) };
            let choices = field.input.choices().iter().enumerate().map(|(at, choice)| format!("{at} is {choice}"));
            let symbol = (field.part == Part::Value && !field.input.naming.symbol.is_empty())
                .then(|| typeset::symbol(&field.input.naming).plain());
            [
                field.title(),
                symbol.unwrap_or_default(),
                field.unit.map(|it| it.symbol.clone()).unwrap_or_default(),
                choices.collect::<Vec<_>>().join("; "),
            ]
        }
        Key::Term(list) => {
            let owner =
                pack.group_rules.iter().find_map(|rule| Some((rule, rule.group.terms.iter().find(|it| it.2 == list)?)));
            only(
                owner
                    .map(|(rule, (_, symbol, _))| format!("{}: {}", rule.block.title, symbol.naming.words))
                    .unwrap_or_default(),
            )
        }
        Key::Position(step, which) => {
            let (step, kind) = (&pack.steps[step], ["row", "column"][which]);
            let rules = step.lookup.as_ref().and_then(|lookup| Some(in_words(lookup.axes().nth(which)?, kind)));
            [
                format!("{}: {kind} of the table", step.naming.words),
                String::new(),
                String::new(),
                rules.unwrap_or_default(),
            ]
        }
        Key::Status(rule) => only(format!("{}. {}", rule + 1, pack.rules[rule].block.title)),
        Key::ShownRule => only("Number of the rule that decides".to_owned()),
        Key::Verdict => only("Verdict".to_owned()),
    }
}
