//! Uses the results that a table prints to tell what its columns mean: the reading that reproduces them is the lab's.

use std::collections::BTreeMap;

use super::kind::Kind;
use super::layout::Layout;
use super::prose::Value;
use super::role::Role;
use super::row::RowReader;
use super::statement::{Reach, Statement};
use super::topic::{Purpose, Topic};
use crate::base::number::less;
use crate::base::text::quoted;
use crate::device::Warning;
use crate::source::Row;

const SAMPLE_ROWS: usize = 12;
/// A power and a gain that are printed to 0.01 dB give a figure within this share of its value.
const SAME_FIGURE: f64 = 0.003;
const MOST_READINGS: usize = 64;
const ROWS_SEARCHED_FOR_HIGH_RESULTS: usize = 2000;

/// How the sample comes out under one reading.
#[derive(Default, Clone)]
struct Score {
    errors: usize,
    /// By column, the rows whose printed figure it reproduces, and those for which it gives any.
    matches: BTreeMap<usize, [usize; 2]>,
    /// For each row, its highest power.
    powers: Vec<f64>,
}

/// Removes the answers that the table itself refutes.
pub(super) fn settle(layout: &mut Layout<'_>, rows: &[Row]) {
    let data: Vec<_> =
        rows.iter().take(ROWS_SEARCHED_FOR_HIGH_RESULTS).filter(|row| layout.kind(row) == Kind::Data).collect();
    let sample: Vec<_> = data.iter().copied().step_by(data.len().div_ceil(SAMPLE_ROWS).max(1)).collect();
    if layout.purpose != Purpose::Screening {
        set_aside_working(layout, &sample);
        infer_missing_inputs(layout, &sample);
    }
    for topic in open_topics(layout, &sample) {
        let scores: Vec<_> = layout
            .answers(topic)
            .into_iter()
            .map(|answer| (answer, score(layout, &sample, &[(topic, answer)])))
            .collect();
        let is_plausible = |(answer, own): &&(usize, Score)| {
            let most = if let Topic::Column(at) = topic {
                layout.columns[at].roles[*answer].field().and_then(|it| it.most_rise)
            } else {
                None
            };
            let rises = own.powers.iter().zip(&scores[0].1.powers).map(|(own, first)| 10.0 * (own / first).log10());
            let is_readable =
                2 * own.errors <= sample.len() || scores.iter().all(|(_, other)| other.errors >= own.errors);
            is_readable && most.is_none_or(|most| !rises.into_iter().any(|rise| rise > most))
        };
        let kept: Vec<_> = scores.iter().filter(is_plausible).map(|(answer, _)| *answer).collect();
        layout.keep(topic, &kept);
    }
    // What a name or a mark means is no matter of arithmetic.
    let topics = open_topics(layout, &sample).into_iter();
    for topic in topics.filter(|it| {
        let is_of_names = matches!(it, Topic::Band | Topic::FurtherBands | Topic::Withdrawn);
        !is_of_names && !matches!(it, Topic::Uncounted | Topic::Unscaled(_) | Topic::Measured(_))
    }) {
        let others = other_topics(layout, &sample, topic);
        let scores: Vec<_> = layout
            .answers(topic)
            .into_iter()
            .map(|answer| (answer, best_score(layout, &sample, (topic, answer), &others)))
            .collect();
        let kept: Vec<_> = scores
            .iter()
            .filter(|(answer, own)| !layout.is_refuted(topic, *answer, own, &scores, sample.len()))
            .map(|(answer, _)| *answer)
            .collect();
        // That the lab did not calculate with a note does not make the note untrue.
        if matches!(topic, Topic::Statement(_) | Topic::Remark(_)) && kept == [0] {
            continue;
        }
        let is_shown = scores.iter().any(|(_, it)| it.matches.values().any(|&[matches, _]| matches > 0));
        if let (&[only], true) = (
            &kept[..],
            scores.len() > 1 && is_shown && !topic.is_precaution() && !layout.has_been_assumed(topic, &kept),
        ) {
            let question = layout.question(topic);
            let message =
                format!("{} The printed results show that it is: {}.", question.question, question.answers[only]);
            layout.warnings.push(Warning::new("settled-by-results", message));
        }
        layout.keep(topic, &kept);
    }
    if layout.purpose != Purpose::Auditing {
        let mut reader = RowReader::new(layout);
        let claims: Vec<_> =
            (0..layout.columns.len()).filter(|&at| matches!(layout.columns[at].roles[..], [Role::Claim(_)])).collect();
        let mut high = Vec::new();
        for row in data.iter().filter(|_| !claims.is_empty()) {
            if reader.read(row).is_ok() {
                high.extend(
                    claims
                        .iter()
                        .filter(|&&at| !high.contains(&at) && reader.shortfall(row, at).is_some())
                        .collect::<Vec<_>>(),
                );
            }
        }
        layout.high_results = high;
    }
}

/// A worked formula that comes to one row's own power or gain is that row's working, and says nothing of the others.
fn set_aside_working(layout: &mut Layout<'_>, sample: &[&Row]) {
    let is_working = |it: &Statement<'_>| {
        it.text.matches('=').count() > 1
            && it.values().all(|value| value.input.rises_with_power() || value.input.is_gain())
    };
    let working: Vec<_> = (0..layout.statements.len()).filter(|&at| is_working(&layout.statements[at])).collect();
    let reaches: Vec<_> =
        working.iter().map(|&at| std::mem::replace(&mut layout.statements[at].reach, Reach::Borrowed)).collect();
    let (mut reader, mut own_figures) = (RowReader::new(layout), Vec::new());
    for row in sample.iter().filter(|_| !working.is_empty()) {
        let inputs = layout.pack.inputs.iter().filter(|input| input.rises_with_power());
        if reader.read(row).is_ok()
            && reader.taken.iter().all(|it| it.statement.is_none() || !it.input.rises_with_power())
        {
            let figures = inputs.flat_map(|input| input.headings.derived.iter().chain(&input.headings.repeats));
            let outputs =
                layout.pack.outputs.iter().filter(|it| it.unit.as_ref().is_some_and(|it| it.dimension == "power"));
            let figures = figures.chain(outputs.map(|output| &output.expr));
            own_figures.extend(figures.filter_map(|figure| reader.worked_out(figure)).map(|it| (false, it)));
            let gains = reader.taken.iter().filter(|it| it.input.is_gain() && it.column.is_some());
            own_figures.extend(gains.map(|it| (true, reader.setup.inputs.values[it.input.slot].number)));
        }
    }
    for (at, reach) in working.into_iter().zip(reaches) {
        let is_of_a_row = |value: &Value<'_>| {
            let mut alike = own_figures.iter().filter(|(is_gain, _)| *is_gain == value.input.is_gain());
            alike.any(|(_, own)| (value.reading.highest() / own - 1.0).abs() < SAME_FIGURE)
        };
        if !layout.statements[at].values().all(is_of_a_row) {
            layout.statements[at].reach = reach;
        }
    }
}

/// A table may never state the customary distance at which its results were calculated.
fn infer_missing_inputs(layout: &mut Layout<'_>, sample: &[&Row]) {
    let pack = layout.pack;
    for input in pack.inputs.iter().filter(|input| !input.headings.customary.is_empty()) {
        if layout.may_be_given(input) {
            continue;
        }
        let before = score(layout, sample, &[]);
        for &value in &input.headings.customary {
            let text = input.written(value);
            layout.statements.insert(0, Statement::inferred(input, value, layout.places.file()));
            let is_shown = |(at, &[matches, _]): (&usize, &[usize; 2])| {
                2 * matches > sample.len() && before.matches.get(at).is_none_or(|[matches, _]| *matches == 0)
            };
            if score(layout, sample, &[]).matches.iter().any(is_shown) {
                let message = format!("No `{}` is stated. {text} gives the printed results, and is taken.", input.name);
                layout.warnings.push(Warning::new("input-inferred", message));
                break;
            }
            layout.statements.remove(0);
        }
    }
}

fn open_topics(layout: &Layout<'_>, sample: &[&Row]) -> Vec<Topic> {
    let mut reader = RowReader::new(layout);
    let mut topics: Vec<_> =
        (0..layout.columns.len()).filter(|&at| layout.columns[at].roles.len() > 1).map(Topic::Column).collect();
    for row in sample {
        drop(reader.read(row));
        topics.extend(&reader.asked);
    }
    topics.sort_unstable();
    topics.dedup();
    topics
}

fn score(layout: &Layout<'_>, sample: &[&Row], chosen: &[(Topic, usize)]) -> Score {
    let (mut reader, mut score) = (RowReader::new(layout), Score::default());
    reader.chosen = chosen.to_vec();
    for row in sample {
        let is_read = reader.read(row).is_ok();
        score.errors += usize::from(!is_read);
        let powers =
            layout.pack.outputs.iter().filter(|it| it.unit.as_ref().is_some_and(|unit| unit.dimension == "power"));
        let powers = powers.filter_map(|it| Some(it.unit.as_ref()?.scale.to_base(reader.worked_out(&it.expr)?)));
        score.powers.push(powers.fold(f64::NAN, f64::max));
        for at in (0..layout.columns.len()).filter(|_| is_read) {
            if let Some(is_match) = reader.reproduces(row, at) {
                let [matches, all] = score.matches.entry(at).or_default();
                (*matches, *all) = (*matches + usize::from(is_match), *all + 1);
            }
        }
    }
    score
}

/// The open topics besides `topic`, if the table has results that their answers could change.
fn other_topics(layout: &Layout<'_>, sample: &[&Row], topic: Topic) -> Vec<Topic> {
    let has_results = layout.columns.iter().any(|it| it.may_be_claim() || it.fields().any(|it| !it.stands_alone));
    let mut others = if has_results { open_topics(layout, sample) } else { Vec::new() };
    others.retain(|&other| other != topic);
    others
}

/// The score of an answer, with the answers to the other topics that suit it best.
fn best_score(layout: &Layout<'_>, sample: &[&Row], chosen: (Topic, usize), others: &[Topic]) -> Score {
    let mut readings = vec![vec![chosen]];
    for &other in others {
        let answers = layout.answers(other);
        if readings.len() * answers.len() <= MOST_READINGS {
            let with =
                |own: &Vec<_>| answers.iter().map(|&it| [own.as_slice(), &[(other, it)]].concat()).collect::<Vec<_>>();
            readings = readings.iter().flat_map(with).collect();
        }
    }
    let scores = readings.iter().rev().map(|chosen| score(layout, sample, chosen));
    scores.max_by_key(|score| score.matches.values().map(|[matches, _]| matches).sum::<usize>()).unwrap_or_default()
}

impl Layout<'_> {
    fn is_refuted(&self, topic: Topic, answer: usize, own: &Score, all: &[(usize, Score)], rows: usize) -> bool {
        let matches = |score: &Score, at: &usize| score.matches.get(at).map_or(0, |[matches, _]| *matches);
        // One row that fits no reading is a mistake of the lab's, so most rows must agree, and not all.
        let is_better = |a: &Score, b: &Score, counts: &dyn Fn(usize) -> bool| {
            a.matches.iter().any(|(at, &[own, _])| counts(*at) && 2 * own > rows && own > matches(b, at))
        };
        let refutes = |(other_answer, other): &(usize, Score)| {
            // A power in a second unit, or an EIRP, is a step on the way. It cannot show that nothing is added later.
            let is_no_lower = other.powers.iter().zip(&own.powers).all(|(other, own)| !less(*other, *own));
            let is_of_units = matches!(topic, Topic::Column(at) if [answer, *other_answer].iter().all(|&it| self.columns[at].roles[it].field().is_some()));
            let is_final = |at: usize| self.columns[at].may_be_claim();
            // A column under an unknown heading may equal a result by chance, so it is no proof of itself or of another.
            let is_unknown = |at: usize| {
                let meaning = &self.columns[at].meaning;
                meaning.input.is_none() && meaning.results.is_empty() && !is_final(at)
            };
            let is_proof = |at: usize| match is_unknown(at) {
                true => is_no_lower && topic == Topic::Column(at),
                false => is_no_lower || is_of_units || is_final(at),
            };
            is_better(other, own, &is_proof) && !is_better(own, other, &|_| true)
        };
        if all.iter().any(refutes) {
            return true;
        }
        // A column that is headed as an input is a result only if it comes out as one, or a flag gives that input.
        let Topic::Column(at) = topic else { return false };
        let roles = &self.columns[at].roles;
        let Some(input) = self.columns[at].fields().next().filter(|it| it.most_rise.is_none()).map(|it| it.input())
        else {
            return false;
        };
        let is_other = |(other, it): (usize, &super::role::Column<'_>)| {
            other != at && it.certain_field().is_some_and(|it| it.input().slot == input.slot)
        };
        let has_other = self.columns.iter().enumerate().any(is_other);
        let is_tried = own.matches.contains_key(&at) || !input.is_measured && !input.rises_with_power();
        matches!(roles[answer], Role::Claim(_))
            && is_tried
            && matches(own, &at) == 0
            && !self.is_flagged(input)
            && !has_other
    }

    /// Whether the only answer left is the one that the heading says.
    fn has_been_assumed(&self, topic: Topic, kept: &[usize]) -> bool {
        matches!(topic, Topic::Column(at) if kept == [0] && self.columns[at].meaning.is_sure && self.columns[at].may_be_claim())
    }

    fn keep(&mut self, topic: Topic, answers: &[usize]) {
        match (topic, answers) {
            (_, []) => {}
            (Topic::Column(at), _) => {
                let was_doubted = self.columns[at].roles.len() > 1;
                let mut indices = 0..;
                self.columns[at].roles.retain(|_| indices.next().is_some_and(|index| answers.contains(&index)));
                if was_doubted
                    && matches!(self.columns[at].roles[..], [Role::Harmless])
                    && !self.columns[at].meaning.heading.units.is_empty()
                {
                    let why = format!("since {} is not known", quoted(&self.columns[at].heading));
                    self.warnings.push(self.left_out(at, &why));
                }
            }
            (_, &[only]) => drop(self.settled.insert(topic, only)),
            _ => {}
        }
    }
}
