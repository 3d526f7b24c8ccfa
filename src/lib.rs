//! A rules engine for RF exposure assessments.
//!
//! The limits, formulas and rounding rules are in YAML packs; this crate holds no regulation. Load a [`Pack`] from a
//! [`Catalog`], [build](Device::builder) or [read](Device::from_file) a [`Device`], and [assess](Pack::assess) the one
//! under the other:
//!
//! ```
//! use rfexpo::{Catalog, Device, TransmitterBuilder, Verdict};
//!
//! let bluetooth = TransmitterBuilder::new("Bluetooth")
//!     .set("frequency", (2480.0, "MHz"))
//!     .set("power", (8.0, "dBm"))
//!     .set("gain", (0.0, "dBi"));
//! let earbud = Device::builder().set("distance", (5.0, "mm")).transmitter(bluetooth).build()?;
//!
//! let catalog = Catalog::built_in();
//! assert_eq!(catalog.load("v06")?.assess(&earbud)?.verdict(), Verdict::Exempt);
//! let assessment = catalog.load("d04")?.assess(&earbud)?;
//! assert_eq!(assessment.verdict(), Verdict::EvaluationRequired);
//! let check = assessment.results()[0].main_check();
//! assert!(check.is_some_and(|check| check.rule == "sar-based" && check.ratio > Some(2.0)));
//! # Ok::<(), rfexpo::Error>(())
//! ```
//!
//! The names of inputs are a pack's own: `rfexpo rules show PACK --full` lists them. [`Device::compare`] sets packs
//! side by side, [`Pack::solve`] finds the highest power or the least distance, and [`Pack::verdicts`] screens many
//! rows of numbers.
//!
//! | Feature | Adds |
//! |---|---|
//! | none | The engine, with the built-in packs: all of the above |
//! | `documents` | `Catalog::check` and `Catalog::audit`, which read tables, PDF, Word and HTML |
//! | `cli`, the default | That, and `run`: the command line, with the exhibits and the page |

// Much of the engine is there for the commands. The default build finds what is truly dead.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// Each module uses only those above it.
mod base;

mod quantity;

mod expr;

mod pack;

mod device;

mod assess;

mod analysis;

// The engine ends here.
#[cfg(feature = "documents")]
mod source;

#[cfg(feature = "documents")]
mod reading;

#[cfg(feature = "documents")]
mod audit;

#[cfg(feature = "documents")]
mod documents;

#[cfg(feature = "cli")]
mod batch;

#[cfg(feature = "cli")]
mod editing;

#[cfg(feature = "cli")]
mod portfolio;

#[cfg(feature = "cli")]
mod record;

#[cfg(feature = "cli")]
mod render;

#[cfg(feature = "cli")]
mod web;

#[cfg(feature = "cli")]
mod cli;

pub use analysis::compare::Comparison;
pub use analysis::solve::{Answer, Solution};
pub use assess::{
    Assessment, Check, DoubtResult, GroupResult, PackStamp, ReadingResult, Status, StepTrace, TermTrace,
    TransmitterResult,
};
#[cfg(feature = "documents")]
pub use audit::{Agreement, Audit, Finding, Subject, Unchecked};
pub use base::error::{Error, Problem};
#[cfg(feature = "cli")]
pub use cli::run;
pub use device::{Device, DeviceBuilder, TransmitterBuilder, Value, Warning};
pub use pack::{Catalog, Pack, Verdict};
