//! The ways in which a lab may depart from the pack.

use super::calculation::Calculation;
use crate::base::text::counted;
use crate::expr::Expr;
use crate::pack::{Figure, Pack, Substitution};

/// Inputs and steps, each with the value that it is given.
pub(super) type Overrides = Vec<(Expr, f64)>;

/// One way to depart from the pack.
#[derive(Clone)]
pub(super) enum Deviation<'p> {
    /// With one of its alternatives.
    Substitution(&'p Substitution, usize),
    /// A figure to so many significant digits, or cut to them.
    Rounded { figure: &'p Figure, digits: usize, is_cut: bool },
    /// What to call it, a figure, and the formula used in its place.
    Other(String, Expr, Expr),
}

impl<'p> Deviation<'p> {
    pub fn of_substitutions(substitutions: &'p [Substitution], claim: &str) -> Vec<Self> {
        let substitutions = substitutions.iter().filter(|substitution| {
            substitution.claims.is_empty() || substitution.claims.iter().any(|own| own == claim)
        });
        let count = |substitution: &Substitution| {
            substitution.instead.iter().map(|(_, formulas)| formulas.len()).max().unwrap_or(0)
        };
        substitutions
            .flat_map(|substitution| {
                (0..count(substitution)).map(move |alternative| Self::Substitution(substitution, alternative))
            })
            .collect()
    }

    pub fn is_rounding(&self) -> bool {
        matches!(self, Self::Rounded { .. })
    }

    pub fn is_another_input(&self) -> bool {
        matches!(self, Self::Other(_, Expr::Input(_), _))
    }

    /// Besides the one that it changes.
    pub fn other_steps_read(&self) -> Vec<usize> {
        let Self::Substitution(substitution, _) = self else { return Vec::new() };
        let read = substitution.instead.iter().flat_map(|(_, formulas)| formulas).flat_map(Expr::steps_read);
        read.filter(|&step| Expr::Step(step) != *self.target()).collect()
    }

    /// The other ends of a transmitter's range.
    pub fn of_ends(calculation: &Calculation<'_>) -> Vec<Self> {
        const MOST_SPANS: usize = 12;
        let Some(input) = calculation.pack.searched_input() else { return Vec::new() };
        let ends = calculation.bound.setups[calculation.row]
            .spans
            .iter()
            .take(MOST_SPANS)
            .flat_map(|&(low, high)| [low, high]);
        let title = |at| format!("taken at {}, not at the worst point", input.written(at));
        ends.map(|at| Self::Other(title(at), Expr::Input(input.slot), Expr::number(at))).collect()
    }

    /// The input or step that it changes first.
    pub fn target(&self) -> &Expr {
        match self {
            Self::Substitution(substitution, _) => substitution.instead[0].0.origin(),
            Self::Rounded { figure, .. } => figure.expr.origin(),
            Self::Other(_, target, _) => target.origin(),
        }
    }

    pub fn title(&self, pack: &Pack) -> String {
        match self {
            Self::Substitution(substitution, _) => substitution.title.clone(),
            Self::Rounded { figure, digits, is_cut } => {
                let name = if let Expr::Step(step) = self.target() { &pack.steps[*step].name } else { &figure.source };
                let unit =
                    if figure.unit.symbol.is_empty() { String::new() } else { format!(" in {}", figure.unit.symbol) };
                format!("{name}{unit} {} to {}", if *is_cut { "cut" } else { "rounded" }, counted(*digits, "digit"))
            }
            Self::Other(title, ..) => title.clone(),
        }
    }
}
