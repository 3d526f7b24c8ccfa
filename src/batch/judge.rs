//! Assesses one row under one pack.

use super::output::Cell;
use super::plan::{Plan, filled_cells};
use crate::assess::{Decision, Evaluator, Outcome, Severity, UNVERIFIED, decides, weigh};
use crate::base::error::Problem;
use crate::base::text::quoted;
use crate::device::{Doubt, Warning};
use crate::expr::BLOCK_ROWS;
use crate::pack::Verdict;
use crate::reading::{Kind, RowReader, Topic};
use crate::source::Row;

const MOST_READINGS: usize = 64;

/// One pack's view of a row.
pub(super) struct Judge<'a> {
    pub plan: &'a Plan<'a>,
    reader: RowReader<'a, 'a>,
    /// One for each of the plan's programs, and last, one for any row.
    evaluators: Vec<Evaluator<'a>>,
    /// For the rows of the block that are plain numbers.
    for_numbers: Option<Evaluator<'a>>,
    pub are_numbers: [bool; BLOCK_ROWS],
    /// Nothing for a bad row.
    decision: Option<Decision>,
    /// The house cap that is nearer than the rule that grants the verdict.
    nearest_cap: Option<(usize, Outcome)>,
    has_house_caps: bool,
    safe_distances: Vec<(String, f64)>,
    pub message: String,
    codes: String,
    /// About the table, for the summary.
    pub warnings: Vec<Warning>,
    /// Those met so far in the chunk, in words.
    pub doubts: Vec<(Topic, Doubt)>,
}

impl<'a> Judge<'a> {
    pub fn new(plan: &'a Plan<'a>) -> Self {
        let pack = plan.layout.pack;
        let programs = plan.programs.iter().map(|(_, program)| program).chain([&pack.program]);
        let loaded = |program| {
            let mut evaluator = Evaluator::running(pack, program);
            evaluator.load(&plan.layout.base);
            evaluator
        };
        let (evaluators, for_numbers) =
            (programs.map(loaded).collect(), plan.for_numbers.as_ref().map(|it| loaded(&it.0)));
        let reader = RowReader::new(&plan.layout);
        let (are_numbers, (decision, safe_distances, message, codes, warnings, doubts)) =
            ([false; BLOCK_ROWS], <_>::default());
        Self {
            plan,
            reader,
            evaluators,
            for_numbers,
            are_numbers,
            decision,
            nearest_cap: None,
            has_house_caps: pack.rules.iter().any(|rule| rule.is_house_cap),
            safe_distances,
            message,
            codes,
            warnings,
            doubts,
        }
    }

    /// Reads those of a block's rows that are plain numbers.
    pub fn begin_block(&mut self, rows: &[Row]) {
        let Some((evaluator, (_, slots))) = self.for_numbers.as_mut().zip(self.plan.for_numbers.as_ref()) else {
            return;
        };
        let columns = evaluator.frame.begin_block(slots);
        for (at, row) in rows.iter().enumerate() {
            self.are_numbers[at] = self.reader.read_numbers(row, |place, value| columns[place].1[at] = value);
        }
    }

    /// False if that row of the block has to be judged in full, as has any with an error to name.
    #[inline]
    pub fn judge_numbers(&mut self, at: usize) -> bool {
        let Some(evaluator) = self.for_numbers.as_mut().filter(|_| self.are_numbers[at]) else { return false };
        evaluator.frame.move_to_row(at);
        self.codes.clear();
        self.decision = decide_at_a_point(evaluator, &mut self.codes).ok();
        if self.has_house_caps {
            self.nearest_cap =
                self.decision.and_then(|it| it.nearest_cap(&evaluator.pack.rules, &mut evaluator.frame, None));
        }
        self.decision.inspect(|decision| advise(evaluator, decision, &mut self.message)).is_some()
    }

    pub fn judge(&mut self, row: &Row, kind: Kind) -> Result<(), (String, Problem)> {
        let layout = &self.plan.layout;
        self.decision = None;
        if kind == Kind::Label && !layout.is_whole(row) {
            let name = row.filled().next().map_or("", |(_, text)| text);
            self.codes.clear();
            let problem = Problem::new(format!("{} has no values", quoted(name)), "add them, or remove the row");
            return Err((layout.places.row(row), problem));
        }
        self.reader.chosen.clear();
        let mut decision = self.read_and_decide(row)?;
        if !self.reader.asked.is_empty() {
            decision = self.weigh_doubts(row)?;
        }
        for warning in self.reader.warnings.drain(..) {
            add_code(&mut self.codes, &warning.code);
            self.warnings.push(warning);
        }
        self.decision = Some(decision);
        Ok(())
    }

    #[inline]
    fn read_and_decide(&mut self, row: &Row) -> Result<Decision, (String, Problem)> {
        self.codes.clear();
        self.reader.read(row)?;
        let (filled, general) = (filled_cells(&self.reader), self.plan.programs.len());
        let own = self.plan.programs.iter().position(|&(served, _)| Some(served) == filled);
        // Only the general program can name the step that failed.
        let decision = self.decide(own.unwrap_or(general)).or_else(|_| self.decide(general));
        decision.map_err(|problem| (self.plan.layout.places.row(row), problem))
    }

    /// Decides a row under each reading. Its figures are then those of the reading that is shown.
    fn weigh_doubts(&mut self, row: &Row) -> Result<Decision, (String, Problem)> {
        let (layout, topics) = (&self.plan.layout, self.reader.asked.clone());
        let answers: Vec<_> = topics.iter().map(|&topic| layout.answers(topic)).collect();
        let chosen = |choices: &[usize]| (0..topics.len()).map(|at| (topics[at], answers[at][choices[at]])).collect();
        let precautions: Vec<_> = (0..topics.len()).filter(|&at| topics[at].is_precaution()).collect();
        let weighed =
            weigh(&answers.iter().map(Vec::len).collect::<Vec<_>>(), &precautions, MOST_READINGS, |choices| {
                self.reader.chosen = chosen(choices);
                let decision = self.read_and_decide(row).ok();
                let decision = decision.filter(|it| !self.reader.is_incomplete || !it.verdict.passes());
                decision.map_or(Severity::UNKNOWN, |it| Severity::of(&it, &layout.pack.rules))
            });
        self.reader.chosen = chosen(&weighed.shown);
        let decision = self.read_and_decide(row).or_else(|_| {
            self.reader.chosen.clear();
            self.read_and_decide(row)
        })?;
        let mut questions = Vec::new();
        for (&topic, verdicts) in
            topics.iter().zip(&weighed.verdicts).filter(|(topic, it)| !topic.is_precaution() || decides(it))
        {
            let at = self.doubts.iter().position(|(known, _)| *known == topic).unwrap_or_else(|| {
                let doubt = layout.doubt(topic);
                self.warnings.push(doubt.warning(None));
                self.doubts.push((topic, doubt));
                self.doubts.len() - 1
            });
            add_code(&mut self.codes, &self.doubts[at].1.code);
            questions.extend(decides(verdicts).then(|| self.doubts[at].1.question.clone()));
        }
        if !questions.is_empty() {
            self.message = questions.join(" ");
        }
        Ok(Decision { verdict: weighed.verdict, ..decision })
    }

    fn decide(&mut self, program: usize) -> Result<Decision, Problem> {
        let (evaluator, setup, codes) = (&mut self.evaluators[program], &self.reader.setup, &mut self.codes);
        let decision = if setup.spans.is_empty() && !self.reader.is_unusual {
            match program < self.plan.programs.len() {
                true => evaluator.load_slots(setup, &self.reader.slots),
                // An unusual row may have left its values in any slot.
                false => evaluator.load(setup),
            }
            decide_at_a_point(evaluator, codes)?
        } else {
            let survey = evaluator.survey(setup, false)?;
            evaluator.warnings(&survey)?.iter().for_each(|warning| add_code(codes, &warning.code));
            evaluator.move_to(survey.points[0]);
            survey.decision
        };
        if self.has_house_caps {
            self.nearest_cap = match setup.spans.is_empty() {
                true => decision.nearest_cap(&evaluator.pack.rules, &mut evaluator.frame, None),
                false => {
                    evaluator.survey(setup, false).map(|it| evaluator.nearest_cap(&it))?.map(|(rule, it, _)| (rule, it))
                }
            };
        }
        if !self.plan.tiers.is_empty() {
            let points = if setup.spans.is_empty() { vec![f64::NAN] } else { evaluator.survey(setup, false)?.points };
            self.safe_distances = evaluator.safe_distances(&points).map(|it| it.tiers).unwrap_or_default();
        }
        advise(evaluator, &decision, &mut self.message);
        Ok(decision)
    }

    pub fn verdict(&self) -> Option<Verdict> {
        self.decision.as_ref().map(|decision| decision.verdict)
    }

    pub fn verdict_cell(&self) -> Cell<'_> {
        Cell::Word(self.verdict().map_or("error", Verdict::name))
    }

    pub fn safe_distance_cells(&self) -> impl Iterator<Item = Cell<'_>> {
        let own = |tier: &String| self.safe_distances.iter().find(|(own, _)| own == tier && self.decision.is_some());
        self.plan.tiers.iter().map(move |tier| Cell::Number(own(tier).map_or(f64::NAN, |&(_, distance)| distance)))
    }

    pub fn cells<'c>(&'c self, name: &'c str, line: u64) -> [Cell<'c>; 11] {
        let (rules, passes) = (&self.plan.layout.pack.rules, self.verdict().is_some_and(Verdict::passes));
        let main = self.decision.as_ref().and_then(|decision| decision.shown.as_ref());
        let (granting, nearest) = if passes { (main, self.nearest_cap.as_ref()) } else { (None, main) };
        let shown = nearest.or(main).map(|(rule, outcome)| (&rules[*rule], outcome));
        let [value, limit, ratio] =
            shown.map_or([f64::NAN; 3], |(rule, it)| [it.value, it.limit, it.ratio(rule)]).map(Cell::Number);
        let [rule, nearest] =
            [granting, nearest].map(|it| Cell::Word(it.map_or("", |(rule, _)| &rules[*rule].block.id)));
        let unit = shown.and_then(|(rule, _)| rule.unit.as_ref()).map_or("", |unit| &unit.symbol);
        let [name, unit, message, codes] = [name, unit, &self.message, &self.codes].map(Cell::Text);
        [name, self.verdict_cell(), rule, value, limit, unit, ratio, message, codes, nearest, Cell::Count(line)]
    }
}

#[inline]
fn decide_at_a_point(evaluator: &mut Evaluator<'_>, codes: &mut String) -> Result<Decision, Problem> {
    let decision = evaluator.decide()?;
    evaluator.notices().for_each(|notice| add_code(codes, &notice.code));
    if decision.marks().is_unverified() {
        add_code(codes, UNVERIFIED);
    }
    evaluator.check_finite().map(|()| decision)
}

/// Where a rule is shown, its figures say why the row fails.
#[inline]
fn advise(evaluator: &mut Evaluator<'_>, decision: &Decision, message: &mut String) {
    message.clear();
    if decision.shown.is_none() || decision.verdict == Verdict::Incomplete {
        *message = evaluator.advice(decision).unwrap_or_default();
    }
}

fn add_code(codes: &mut String, code: &str) {
    if !codes.split(' ').any(|known| known == code) {
        codes.extend([if codes.is_empty() { "" } else { " " }, code]);
    }
}
