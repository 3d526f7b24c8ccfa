//! What every stage needs: errors that point at their cause, text, YAML, and the policy on numbers.

pub(crate) mod bisection;
pub(crate) mod date;
pub(crate) mod digest;
pub(crate) mod encoding;
pub(crate) mod error;
pub(crate) mod files;
pub(crate) mod number;
pub(crate) mod pasted;
mod raw_yaml;
pub(crate) mod schema;
pub(crate) mod shape;
pub(crate) mod suggestion;
pub(crate) mod text;
pub(crate) mod yaml;

#[cfg(test)]
pub(crate) fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(447_498);
    proptest::test_runner::Config { cases, rng_seed, failure_persistence: None, ..Default::default() }
}
