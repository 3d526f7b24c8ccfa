//! Questions about packs and devices that take many assessments to answer.

pub(crate) mod examples;
