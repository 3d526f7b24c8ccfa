//! What a pack says about the figures that reports claim.

use crate::expr::Expr;
use crate::quantity::Unit;

#[derive(Debug, Clone, Default)]
pub(crate) struct Auditing {
    /// Each key under `claimed`, with a figure that it may mean.
    pub claims: Vec<(String, Figure)>,
    pub conventions: Vec<Habit>,
    pub slips: Vec<Habit>,
    pub rounded: Vec<Figure>,
    /// As shares of a result.
    pub rounding: f64,
    pub carrying: f64,
    pub hidden_digits: f64,
    /// Each word for a verdict, and whether it passes.
    pub verdict_words: Vec<(String, bool)>,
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

#[derive(Debug, Clone)]
pub(crate) struct Habit {
    pub title: String,
    pub claims: Vec<String>,
    pub when: Option<Expr>,
    pub within: Option<f64>,
    /// A figure, and the formulas that labs use in its place.
    pub instead: Vec<(Expr, Vec<Expr>)>,
}
