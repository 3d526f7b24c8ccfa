//! What a pack says about the figures that reports claim.

use crate::expr::Expr;
use crate::quantity::Unit;

#[derive(Debug, Clone, Default)]
pub(crate) struct Auditing {
    /// Each key under `claimed`, with a figure that it may mean.
    pub claims: Vec<(String, Figure)>,
    pub conventions: Vec<Substitution>,
    pub slips: Vec<Substitution>,
    pub rounded: Vec<Figure>,
    /// As shares of a result.
    pub rounding: f64,
    pub carrying: f64,
    pub hidden_digits: f64,
    /// Each word for a verdict, and whether it passes.
    pub verdict_words: Vec<(String, bool)>,
    /// Those that say that no measurement was needed.
    pub exempting_words: Vec<String>,
    /// The phrases by which a report cites this pack's rules, and by which a heading names their authority.
    pub citations: Vec<String>,
    pub authority: Vec<String>,
    /// Each rule's id with a phrase that names it.
    pub rule_names: Vec<(String, String)>,
}

#[derive(Debug, Clone)]
pub(crate) struct Figure {
    /// As the pack names it, such as `limit of some-rule`.
    pub source: String,
    /// It has a value even where its rule does not apply.
    pub expr: Expr,
    pub unit: Unit,
    /// The rule that it is a part of.
    pub rule: Option<usize>,
    pub limit_on: Option<Expr>,
}

/// A convention or a slip: what labs put in the place of the pack's figures.
#[derive(Debug, Clone)]
pub(crate) struct Substitution {
    pub title: String,
    pub claims: Vec<String>,
    pub when: Option<Expr>,
    pub within: Option<f64>,
    /// A figure, and the formulas that labs use in its place.
    pub instead: Vec<(Expr, Vec<Expr>)>,
}

/// Whether a claim is of what a result is held against.
pub(crate) fn is_limit(claim: &str) -> bool {
    ["limit", "threshold"].contains(&claim)
}
