//! Assesses rows, on one thread.

use super::output::{Cell, Form, Lines};
use super::plan::{Plan, filled_cells};
use crate::assess::{Decision, Evaluator, UNVERIFIED};
use crate::base::error::Problem;
use crate::base::text::quoted;
use crate::device::Warning;
use crate::pack::Verdict;
use crate::table::{Kind, Row, RowReader};

const MOST_REMARKS: usize = 20;

#[derive(Default)]
pub(crate) struct Tally {
    pub rows: u64,
    pub errors: u64,
    /// For each pack, the rows with each verdict.
    pub verdicts: Vec<[u64; Verdict::ALL.len()]>,
    pub changed: u64,
    /// Rows that pass under the first pack, and not under a later one.
    pub lost: u64,
    /// The first few bad rows, and notes that were not read.
    pub problems: Vec<Problem>,
    pub warnings: Vec<Warning>,
}

impl Tally {
    pub(super) fn add(&mut self, other: Self) {
        (self.rows, self.errors) = (self.rows + other.rows, self.errors + other.errors);
        (self.changed, self.lost) = (self.changed + other.changed, self.lost + other.lost);
        self.verdicts.resize(other.verdicts.len(), <_>::default());
        let counts = self.verdicts.iter_mut().flatten().zip(other.verdicts.iter().flatten());
        counts.for_each(|(count, more)| *count += more);
        self.problems.extend(other.problems.into_iter().take(MOST_REMARKS - self.problems.len()));
        self.warnings.extend(other.warnings.into_iter().take(MOST_REMARKS - self.warnings.len()));
    }
}

pub(super) fn headings(plans: &[Plan<'_>]) -> Vec<String> {
    let own =
        ["name", "verdict", "rule", "value", "limit", "unit", "ratio", "message", "warnings", "nearest_rule", "line"];
    let of_packs = plans.iter().map(|plan| format!("verdict_{}", plan.label)).chain(["changed".to_owned()]);
    own.map(str::to_owned).into_iter().chain(of_packs.filter(|_| plans.len() > 1)).collect()
}

/// One pack's view of a row.
struct Judge<'a> {
    plan: &'a Plan<'a>,
    reader: RowReader<'a, 'a>,
    /// One for each of the plan's programs, and last, one for any row.
    evaluators: Vec<Evaluator<'a>>,
    /// Nothing for a bad row.
    decision: Option<Decision>,
    message: String,
    codes: String,
}

impl<'a> Judge<'a> {
    fn new(plan: &'a Plan<'a>) -> Self {
        let pack = plan.layout.pack;
        let programs = plan.programs.iter().map(|(_, program)| program).chain([&pack.program]);
        let mut evaluators: Vec<_> = programs.map(|program| Evaluator::running(pack, program)).collect();
        evaluators.iter_mut().for_each(|evaluator| evaluator.load(&plan.base));
        let reader = RowReader::new(&plan.layout, &plan.base);
        Self { plan, reader, evaluators, decision: None, message: String::new(), codes: String::new() }
    }

    fn judge(&mut self, row: &Row, kind: Kind) -> Result<(), (String, Problem)> {
        let layout = &self.plan.layout;
        self.decision = None;
        self.message.clear();
        self.codes.clear();
        if kind == Kind::Label && !layout.is_whole(row) {
            let problem = Problem::new(format!("{} has no values", quoted(row.cell(0))), "add them, or remove the row");
            return Err((layout.places.row(row), problem));
        }
        self.reader.read(row)?;
        let (filled, general) = (filled_cells(&self.reader), self.plan.programs.len());
        let own = self.plan.programs.iter().position(|&(served, _)| Some(served) == filled);
        // Only the general program can name the step that failed.
        let decision = self.decide(own.unwrap_or(general)).or_else(|_| self.decide(general));
        self.decision = Some(decision.map_err(|problem| (layout.places.row(row), problem))?);
        Ok(())
    }

    fn decide(&mut self, program: usize) -> Result<Decision, Problem> {
        let (evaluator, setup, codes) = (&mut self.evaluators[program], &self.reader.setup, &mut self.codes);
        let mut note = |code: &str| codes.extend([if codes.is_empty() { "" } else { " " }, code]);
        let decision = if setup.spans.is_empty() && !self.reader.has_lists {
            evaluator.load_slots(setup, &self.reader.slots);
            let decision = evaluator.decide()?;
            evaluator.notices().for_each(|notice| note(&notice.code));
            if decision.marks().is_unverified() {
                note(UNVERIFIED);
            }
            evaluator.check_finite().map(|()| decision)?
        } else {
            let survey = evaluator.survey(setup, false)?;
            let mut warnings = evaluator.warnings(&survey)?;
            warnings.dedup_by(|a, b| a.code == b.code);
            warnings.iter().for_each(|warning| note(&warning.code));
            evaluator.move_to(survey.points[0]);
            survey.decision
        };
        // Where a rule is shown, its figures say why the row fails.
        if decision.shown.is_none() || decision.verdict == Verdict::Incomplete {
            self.message = evaluator.advice(&decision).unwrap_or_default();
        }
        Ok(decision)
    }

    fn verdict(&self) -> Option<Verdict> {
        self.decision.as_ref().map(|decision| decision.verdict)
    }

    fn verdict_cell(&self) -> Cell<'_> {
        Cell::Word(self.verdict().map_or("error", Verdict::name))
    }

    fn cells<'c>(&'c self, name: &'c str, line: u64) -> [Cell<'c>; 11] {
        let shown = self.decision.as_ref().and_then(|decision| decision.shown.as_ref());
        let shown = shown.map(|(rule, outcome)| (&self.plan.layout.pack.rules[*rule], outcome));
        let [value, limit, ratio] =
            shown.map_or([f64::NAN; 3], |(rule, it)| [it.value, it.limit, it.ratio(rule)]).map(Cell::Number);
        let id = shown.map_or("", |(rule, _)| &rule.block.id);
        let [rule, nearest] =
            if self.verdict().is_some_and(Verdict::passes) { [id, ""] } else { ["", id] }.map(Cell::Word);
        let unit = shown.and_then(|(rule, _)| rule.unit.as_ref()).map_or("", |unit| &unit.symbol);
        let [name, unit, message, codes] = [name, unit, &self.message, &self.codes].map(Cell::Text);
        [name, self.verdict_cell(), rule, value, limit, unit, ratio, message, codes, nearest, Cell::Count(line)]
    }
}

pub(super) struct Worker<'a> {
    judges: Vec<Judge<'a>>,
    name: String,
}

impl<'a> Worker<'a> {
    pub fn new(plans: &'a [Plan<'a>]) -> Self {
        Self { judges: plans.iter().map(Judge::new).collect(), name: String::new() }
    }

    pub fn assess(&mut self, rows: &[Row], form: Form, headings: &[String]) -> (Lines, Tally) {
        let Plan { layout, .. } = self.judges[0].plan;
        let mut lines = Lines::new(form, rows.len());
        let mut tally = Tally { verdicts: vec![<_>::default(); self.judges.len()], ..Tally::default() };
        for row in rows {
            match layout.kind(row) {
                Kind::Blank => {}
                Kind::Note => tally.warnings.extend(layout.note_warning(row)),
                kind => {
                    let changes = self.judge(row, kind, &mut tally);
                    self.name.clear();
                    layout.name(row, &mut self.name);
                    // With several packs, the figures are of the first with the worst verdict, so none hides a failure.
                    let worst =
                        self.judges.iter().rev().max_by_key(|judge| (judge.decision.is_none(), judge.verdict()));
                    let cells = worst.unwrap_or(&self.judges[0]).cells(&self.name, row.line);
                    if self.judges.len() == 1 {
                        lines.push(&cells, headings);
                    } else {
                        let more = self.judges.iter().map(Judge::verdict_cell).chain([Cell::Word(if changes {
                            "yes"
                        } else {
                            "no"
                        })]);
                        lines.push(&cells.into_iter().chain(more).collect::<Vec<_>>(), headings);
                    }
                }
            }
        }
        (lines, tally)
    }

    /// Whether the row's verdict differs between the packs.
    fn judge(&mut self, row: &Row, kind: Kind, tally: &mut Tally) -> bool {
        let mut first_problem = None;
        for (judge, counts) in self.judges.iter_mut().zip(&mut tally.verdicts) {
            if let Err((part, problem)) = judge.judge(row, kind) {
                judge.message = format!("{part}: {}; {}", problem.cause, problem.mend);
                first_problem.get_or_insert(problem.at(&judge.plan.layout.places.within(&part)));
            }
            judge.verdict().into_iter().for_each(|verdict| counts[verdict as usize] += 1);
        }
        let (first, later) = (self.judges[0].verdict(), || self.judges[1..].iter().map(Judge::verdict));
        let changes = first_problem.is_none() && later().any(|verdict| verdict != first);
        let passes = |verdict: Option<Verdict>| verdict.is_some_and(Verdict::passes);
        tally.rows += 1;
        tally.changed += u64::from(changes);
        tally.lost += u64::from(changes && passes(first) && !later().all(passes));
        tally.errors += u64::from(first_problem.is_some());
        tally.problems.extend(first_problem.filter(|_| tally.problems.len() < MOST_REMARKS));
        changes
    }
}
