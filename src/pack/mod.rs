//! Rule packs: finding them, loading their files, checking them and compiling them.

mod auditing;
mod built_in;
mod catalog;
mod columns;
mod compile;
pub(crate) mod format;
mod input;
mod load;
mod model;
mod superseded;
mod verdict;
mod version;
mod words;
mod written;

pub(crate) use auditing::{Figure, Substitution, is_limit};
pub(crate) use built_in::built_in_files;
pub use catalog::Catalog;
pub(crate) use catalog::Entry as CatalogEntry;
pub(crate) use columns::{Headings, WordList};
pub(crate) use input::{Accepts, Input, Per, Setup};
pub(crate) use load::{Origin, PackFile, definitions};
pub use model::Pack;
pub(crate) use model::{
    Block, Formula, Given, GroupParts, Message, Notice, Output, Requirement, Row, Rule, Solving, Step, Verification,
};
pub use verdict::Verdict;
pub(crate) use version::Version;
pub(crate) use words::Words;
