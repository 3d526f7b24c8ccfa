//! Tries the combinations of answers to a set of doubts, and says what they come to together.

use std::collections::BTreeMap;

use crate::pack::Verdict;

/// With more doubts than this, no pass is given.
pub(crate) const MOST_DOUBTS: usize = 24;
/// A reading must be this much nearer to its limits to be shown in place of the likeliest.
const NOTABLY_WORSE: f64 = 1.06;

/// One answer to each doubt, by its place among that doubt's answers.
pub(crate) type Choices = Vec<usize>;

/// How a reading comes out. The order is from best to worst.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub(crate) struct Severity {
    pub verdict: Verdict,
    /// How many transmitters and groups it has, and how many rules failed before theirs were met.
    pub depth: usize,
    /// The sum of their ratios.
    pub ratio: f64,
}

impl Severity {
    /// Of a reading that cannot be assessed.
    pub const UNKNOWN: Self = Self { verdict: Verdict::Incomplete, depth: 0, ratio: 0.0 };
}

pub(crate) struct Weighed {
    pub verdict: Verdict,
    /// The reading whose figures are shown.
    pub shown: Choices,
    /// For each doubt, the verdict under each answer. The other doubts have the answers that let it decide, if any do.
    pub verdicts: Vec<Vec<Verdict>>,
    pub tried: Vec<Choices>,
}

struct Trials<'a, F> {
    counts: &'a [usize],
    judge: F,
    tried: BTreeMap<Choices, Severity>,
}

impl<F: FnMut(&[usize]) -> Severity> Trials<'_, F> {
    fn of(&mut self, choices: &[usize]) -> Severity {
        if !self.tried.contains_key(choices) {
            self.tried.insert(choices.to_vec(), (self.judge)(choices));
        }
        self.tried[choices]
    }

    /// From the likeliest reading, changes one answer at a time for as long as that leads further.
    fn climb(&mut self, is_further: impl Fn(Severity, Severity) -> bool) {
        let mut choices = vec![0; self.counts.len()];
        let mut has_moved = true;
        while std::mem::take(&mut has_moved) {
            for (doubt, answer) in
                self.counts.iter().enumerate().flat_map(|(at, &count)| (0..count).map(move |it| (at, it)))
            {
                let other = with(&choices, doubt, answer);
                if is_further(self.of(&other), self.of(&choices)) {
                    (choices, has_moved) = (other, true);
                }
            }
        }
    }

    fn verdicts(&mut self, doubt: usize, around: &[usize]) -> Vec<Verdict> {
        (0..self.counts[doubt]).map(|answer| self.of(&with(around, doubt, answer)).verdict).collect()
    }
}

fn with(choices: &[usize], doubt: usize, answer: usize) -> Choices {
    let mut choices = choices.to_vec();
    choices[doubt] = answer;
    choices
}

pub(crate) fn decides(verdicts: &[Verdict]) -> bool {
    verdicts.iter().any(|verdict| verdict.passes()) && !verdicts.iter().all(|verdict| verdict.passes())
}

/// `counts` has the number of answers to each doubt. Up to `most` combinations are all tried. Past that, the worst and
/// the best are found one doubt at a time, since nearly every doubt has a worse direction.
///
/// A doubt among the `precautions` can hold up a pass, but the reading that is shown has its first answer.
pub(crate) fn weigh(
    counts: &[usize],
    precautions: &[usize],
    most: usize,
    judge: impl FnMut(&[usize]) -> Severity,
) -> Weighed {
    let likeliest = vec![0; counts.len()];
    let mut trials = Trials { counts, judge, tried: BTreeMap::new() };
    let first = trials.of(&likeliest);
    if counts.len() > MOST_DOUBTS {
        let verdicts = (0..counts.len()).map(|doubt| vec![Verdict::Incomplete; counts[doubt]]).collect();
        let verdict = first.verdict.max(Verdict::Incomplete);
        return Weighed { verdict, shown: likeliest.clone(), verdicts, tried: vec![likeliest] };
    }
    match counts.iter().try_fold(1usize, |all, &count| all.checked_mul(count)).filter(|&all| all <= most) {
        Some(all) => {
            for number in 0..all {
                let digits =
                    counts.iter().scan(number, |rest, &count| Some(std::mem::replace(rest, *rest / count) % count));
                trials.of(&digits.collect::<Vec<_>>());
            }
        }
        None => {
            trials.climb(|other, own| other > own);
            trials.climb(|other, own| other < own);
        }
    }
    let mut tried: Vec<_> = trials.tried.iter().map(|(choices, &severity)| (choices.clone(), severity)).collect();
    tried.sort_by_key(|(choices, _)| choices.iter().filter(|&&answer| answer > 0).count());
    let failing = tried.iter().find(|(_, severity)| !severity.verdict.passes());
    let (verdict, shown) = match failing {
        None => {
            let plain = tried.iter().filter(|(choices, _)| precautions.iter().all(|&doubt| choices[doubt] == 0));
            let (worst, severity) = plain.fold(&tried[0], |own, other| if other.1 > own.1 { other } else { own });
            let is_notable = *severity > Severity { ratio: first.ratio * NOTABLY_WORSE, ..first };
            (severity.verdict, if is_notable { worst.clone() } else { likeliest })
        }
        Some(_) if tried.iter().all(|(_, severity)| !severity.verdict.passes()) => (first.verdict, likeliest),
        Some((failing, _)) => (Verdict::Incomplete, failing.clone()),
    };
    let of_doubt = |doubt: usize| {
        let differs = |(choices, severity): &&(Choices, Severity)| {
            let other = |answer| trials.tried.get(&with(choices, doubt, answer));
            (0..counts[doubt]).filter_map(other).any(|other| other.verdict.passes() != severity.verdict.passes())
        };
        let around = tried.iter().find(differs).map_or(&shown, |(choices, _)| choices);
        trials.verdicts(doubt, around)
    };
    let verdicts: Vec<_> = (0..counts.len()).map(of_doubt).collect();
    let verdict = if verdicts.iter().any(|own| decides(own)) { Verdict::Incomplete } else { verdict };
    let shown = precautions.iter().fold(shown, |shown, &doubt| with(&shown, doubt, 0));
    tried.retain(|(choices, _)| precautions.iter().all(|&doubt| choices[doubt] == 0 || decides(&verdicts[doubt])));
    Weighed { verdict, shown, verdicts, tried: tried.into_iter().map(|(choices, _)| choices).collect() }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each second answer adds its share of the limit.
    fn of(shares: &[f64], most: usize) -> Weighed {
        weigh(&vec![2; shares.len()], &[], most, |choices| {
            let ratio = 0.1 + choices.iter().zip(shares).map(|(&answer, share)| answer as f64 * share).sum::<f64>();
            Severity { verdict: if ratio <= 1.0 { Verdict::Compliant } else { Verdict::ExceedsLimit }, depth: 0, ratio }
        })
    }

    #[test]
    fn two_doubts_that_fail_only_together_both_decide() {
        for most in [1, 256] {
            let weighed = of(&[0.5, 0.0, 0.5], most);
            assert_eq!(weighed.verdict, Verdict::Incomplete);
            assert_eq!(weighed.verdicts.iter().map(|own| decides(own)).collect::<Vec<_>>(), [true, false, true]);
        }
    }

    #[test]
    fn many_doubts_that_all_pass_show_the_worst_and_too_many_give_no_pass() {
        let weighed = of(&[0.01; MOST_DOUBTS], 256);
        assert_eq!((weighed.verdict, weighed.shown), (Verdict::Compliant, vec![1; MOST_DOUBTS]));
        assert_eq!(of(&[0.01; MOST_DOUBTS + 1], 256).verdict, Verdict::Incomplete);
    }
}
