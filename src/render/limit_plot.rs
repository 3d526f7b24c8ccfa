//! The transmitters against a rule's limit.

use crate::analysis::chart::{Chart, limit_curve};
use crate::assess::{Assessment, Evaluator, Status};
use crate::base::text::shortened;
use crate::device::Bound;
use crate::render::plot::{Key, Mark, PALETTE, Panel, Picture, Series};
use crate::render::thresholds::axis_label;

/// More lines than this cannot be told apart.
const MOST_CURVES: usize = 24;

pub(crate) fn against_limit(
    bound: &Bound<'_>,
    assessment: &Assessment,
    index: usize,
    rows: &[usize],
) -> Option<Picture> {
    let (pack, results) = (bound.pack, &assessment.transmitters);
    let (along, rule) = (pack.searched_input()?, &pack.rules[index]);
    let rows: Vec<_> = rows.iter().copied().filter(|&row| results[row].point.is_finite()).collect();
    let points = rows.iter().map(|&row| results[row].point);
    let samples =
        Chart::samples(along, (points.clone().reduce(f64::min)? / 3.0, points.reduce(f64::max)? * 3.0), &[pack]);
    let mut panel = Panel { x_label: axis_label(along), ..Panel::default() };
    panel.y_label = rule.unit.as_ref().map_or("value".to_owned(), |unit| format!("value ({})", unit.symbol));
    let (mut evaluator, mut numbers) = (Evaluator::new(pack), Vec::<Vec<String>>::new());
    for row in rows {
        let (curve, check) =
            (limit_curve(&mut evaluator, rule, &bound.setups[row], &samples), &results[row].checks[index]);
        let own = panel.series.iter().position(|series| series.curve == curve).unwrap_or(panel.series.len());
        let (colour, label) = (PALETTE[own % PALETTE.len()], (row + 1).to_string());
        if own == panel.series.len() && own < MOST_CURVES {
            panel.series.push(Series { curve, colour, is_dashed: own / PALETTE.len() % 2 == 1 });
            numbers.push(Vec::new());
        }
        numbers.get_mut(own).into_iter().for_each(|numbers| numbers.push(label.clone()));
        // A value that is rounded to zero has no place on a scale of ratios.
        let value = check.value.filter(|&value| value > 0.0).or(check.beside.as_ref().map(|&(_, value)| value));
        let at = (results[row].point, value.unwrap_or(0.0));
        panel.marks.push(Mark { at, label, passes: check.status == Status::Met, colour });
    }
    let key = |(series, numbers): (&Series, &Vec<String>)| {
        let label = if panel.series.len() == 1 {
            "limit".to_owned()
        } else {
            format!("limit for No. {}", shortened(&numbers.join(", "), 24))
        };
        Key::Line(label, series.colour, series.is_dashed)
    };
    let mut legend: Vec<_> = panel.series.iter().zip(&numbers).map(key).collect();
    legend.extend([Key::Mark("met".to_owned(), true), Key::Mark("not met".to_owned(), false)]);
    let caption = format!("{}: each transmitter, by its number, against its limit.", rule.block.title);
    Some(Picture::of(&[panel], &legend, caption))
}
