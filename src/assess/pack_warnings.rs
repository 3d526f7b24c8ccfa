//! The warnings that are about the pack, and not about the device.

use crate::base::date::Date;
use crate::base::error::Problem;
use crate::base::text::{capitalised, counted, listed};
use crate::device::{Bound, Warning};
use crate::expr::Expr;
use crate::pack::{Origin, Pack};

impl Bound<'_> {
    pub(super) fn pack_warnings(&self) -> Vec<Warning> {
        let pack = self.pack;
        let mut warnings = pack.own_warnings();
        let date = self.device.date.unwrap_or_else(Date::today);
        let early = pack.effective_from.filter(|&from| date < from).map(|from| format!("takes effect on {from}"));
        let late =
            pack.effective_until.filter(|&until| until < date).map(|until| format!("was in effect until {until}"));
        let message = early.or(late).map(|period| match self.device.date {
            Some(_) => format!("The device is dated {date}, but {} {period}.", pack.id),
            None => format!("{} {} {period}.", pack.id, pack.version_label()),
        });
        warnings.extend(message.map(|message| Warning::new("pack-not-in-effect", message)));
        warnings
    }
}

impl Pack {
    /// What its user should know of the pack itself: that it is not the built-in one, or fails its examples.
    pub(crate) fn own_warnings(&self) -> Vec<Warning> {
        let users = || self.all_files().filter(|file| !file.is_built_in);
        let own_files = listed(users().take(3).map(|file| &file.source.name), "and");
        let more = if users().count() > 3 { ", among others" } else { "" };
        let message =
            format!("A user's pack stands in for the built-in {}. It is read from {own_files}{more}.", self.id);
        let stands_in = (self.origin == Origin::ReplacesBuiltIn).then(|| Warning::new("user-pack", message));
        let caveats = self.superseded.iter().chain(&self.caveats);
        let caveats = caveats.map(|caveat| Warning::new(caveat.code, &caveat.message).with_mend(&caveat.mend));
        let fails = Some(self.failing_examples()).filter(|&count| count > 0).map(|count| {
            let message =
                format!("The pack fails {} of its own, so its results are a draft.", counted(count, "example"));
            Warning::new("pack-fails-examples", message).with_mend("`rfexpo rules test` lists them.")
        });
        let idle = self.all_rules().filter(|rule| rule.grants.is_none() && !rule.overrides).map(|rule| {
            let message = format!("The rule {} does not hold back a device that meets another.", rule.block.id);
            Warning::new("cap-not-enforced", message).with_mend("To make it do so, write its `test` as `cap`.")
        });
        let narrow = self.caps_on_stated_figures().map(|problem| {
            Warning::new("cap-not-enforced", format!("{}.", capitalised(&problem.cause)))
                .with_mend(format!("{}.", capitalised(&problem.mend)))
        });
        stands_in.into_iter().chain(caveats).chain(fails).chain(idle).chain(narrow).collect()
    }

    /// A power can be stated in several ways, so a cap on one of them misses the others, and any tolerance.
    pub(crate) fn caps_on_stated_figures(&self) -> impl Iterator<Item = Problem> {
        let step_of = |expr: &Expr| if let Expr::Step(step) = expr.origin() { Some(*step) } else { None };
        let steps = self.outputs.iter().filter_map(move |output| step_of(&output.expr));
        let worked_out = listed(steps.map(|step| &self.steps[step].name), "or");
        self.rules.iter().filter(|rule| rule.is_only_a_cap).filter_map(move |rule| {
            let mut read = rule.test.uses.iter().filter_map(|(_, symbol)| match symbol.expr.origin() {
                Expr::Input(slot) => self.inputs.get(*slot),
                _ => None,
            });
            let input = read.find(|input| input.rises_with_power() && !worked_out.is_empty())?;
            let cause = format!(
                "the cap {} reads `{}` only as it is stated, with no tolerance, and misses a power that is stated otherwise",
                rule.block.id, input.name
            );
            Some(Problem::new(cause, format!("under `given`, read a step such as {worked_out}")).at(&rule.test.place))
        })
    }
}
