//! Runs the examples of a pack.

mod accepted;
mod case;
mod expect;
mod observe;

use std::sync::OnceLock;

pub(crate) use self::accepted::Acceptance;
pub(crate) use self::case::Case;
pub(crate) use self::expect::Mismatch;
pub(crate) use self::observe::Observed;
use crate::base::error::{Error, Result};
use crate::pack::{Origin, Pack, Rule, Verdict};

/// A pack, ready to be checked against examples.
///
/// An example was written without knowledge of a cap that was added later, and must not fail because of it. So an
/// example that fails is run again with more and more caps lifted: the house caps of each file in turn, from the
/// pack's own file inwards, and then all caps.
pub(crate) struct Examiner<'p> {
    pack: &'p Pack,
    /// Each set of caps to lift, by their ids, and the pack without them once it is needed.
    without_caps: Vec<(Vec<&'p str>, OnceLock<Pack>)>,
}

impl<'p> Examiner<'p> {
    pub fn new(pack: &'p Pack) -> Self {
        let ids = |is_lifted: &dyn Fn(&Rule) -> bool| -> Vec<_> {
            pack.all_rules().filter(|rule| is_lifted(rule)).map(|rule| rule.block.id.as_str()).collect()
        };
        let file_of = |rule: &Rule| pack.files.iter().position(|file| file.source.name == rule.block.place.file());
        let mut sets: Vec<_> =
            (0..pack.files.len()).map(|last| ids(&|it| it.is_house_cap && file_of(it) <= Some(last))).collect();
        sets.push(ids(&|rule| rule.is_house_cap || rule.is_only_a_cap));
        sets.dedup();
        let sets = sets.into_iter().filter(|set| !set.is_empty());
        Self { pack, without_caps: sets.map(|set| (set, OnceLock::new())).collect() }
    }

    /// Succeeds if every expectation holds.
    pub fn run<'a>(&'a self, case: &'a Case) -> Result<Observed<'a>> {
        let (observed, mismatches) = self.compare(case)?;
        Error::if_any(mismatches.iter().map(Mismatch::problem).collect()).map(|()| observed)
    }

    /// What the case gives, and the expectations that do not hold.
    pub fn compare<'a>(&'a self, case: &'a Case) -> Result<(Observed<'a>, Vec<Mismatch>)> {
        let count = |outcome: &Result<(_, Vec<Mismatch>)>| outcome.as_ref().map_or(usize::MAX, |(_, all)| all.len());
        let mut best = case.run(self.pack);
        for (caps, pack) in self.without_caps.iter().filter(|(caps, _)| !caps.contains(&case.of.as_str())) {
            if count(&best) == 0 {
                break;
            }
            let outcome = case.run(pack.get_or_init(|| lifted(self.pack, caps)));
            if count(&outcome) < count(&best) {
                best = outcome;
            }
        }
        best
    }
}

fn lifted(pack: &Pack, caps: &[&str]) -> Pack {
    let mut pack = Pack { files: Vec::new(), ..pack.clone() };
    for rule in pack.rules.iter_mut().chain(&mut pack.group_rules).filter(|rule| caps.contains(&rule.block.id.as_str()))
    {
        (rule.overrides, rule.otherwise) = (false, Verdict::Exempt);
        rule.block.advice.clear();
    }
    pack
}

impl Pack {
    /// How many of a working copy's examples fail. A built-in pack and a release passed theirs when they were made.
    pub(crate) fn failing_examples(&self) -> usize {
        *self.failing_examples.get_or_init(|| {
            let examiner = matches!(self.origin, Origin::User | Origin::ReplacesBuiltIn).then(|| Examiner::new(self));
            let failing =
                |examiner: Examiner<'_>| Case::all(self).iter().filter(|case| examiner.run(case).is_err()).count();
            examiner.map_or(0, failing) + self.stray_examples.len()
        })
    }
}
