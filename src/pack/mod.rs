//! Rule packs: finding them, loading their files, checking them and compiling them.

mod assembly;
mod auditing;
mod band_names;
mod band_sections;
mod bands;
mod built_in;
mod by_name;
mod catalog;
mod caveat;
mod columns;
mod compile;
mod entry;
mod fingerprint;
mod folder;
pub(crate) mod format;
mod format_of_results;
mod format_of_words;
mod input;
mod load;
mod lookup;
mod model;
mod moved;
mod parts;
mod provenance;
mod release;
mod selection;
mod setup;
mod standing;
mod table_words;
mod tree;
mod verdict;
mod version;
mod word_list;
mod words;
mod written;

pub(crate) use auditing::{Figure, Substitution, is_limit};
pub(crate) use band_sections::sections_of;
pub(crate) use bands::Band;
#[cfg(feature = "documents")]
pub(crate) use built_in::law_texts;
pub(crate) use built_in::{about_versions, built_in_files};
pub use catalog::Catalog;
pub(crate) use catalog::DEFAULTS_FILE;
pub(crate) use columns::Headings;
pub(crate) use entry::Entry as CatalogEntry;
pub(crate) use input::{Accepts, Input, Per, Role, Setup};
pub(crate) use load::{Edits, Origin, PackFile, definitions};
pub(crate) use lookup::{Axis, Lookup};
pub use model::Pack;
pub(crate) use parts::{
    Block, Formula, Given, GroupParts, Message, Notice, Output, Region, Requirement, Row, Rule, SafeDistances, Solving,
    Step, Verification,
};
pub(crate) use provenance::{Clause, HOUSE_RULE, Provenance, Review};
pub(crate) use release::Release;
pub(crate) use standing::Standing;
pub use verdict::Verdict;
pub(crate) use version::Version;
pub(crate) use word_list::WordList;
pub(crate) use words::Words;
