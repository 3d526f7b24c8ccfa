//! From a document to devices, claims and doubts. What its words mean is the pack's to say.
//!
//! `find` cuts a document into tables and notes. `layout` gives each column its possible roles, and `checksum` removes
//! those that the printed results refute. `row` reads one row under one set of answers, and `device` turns the
//! differences into doubts. Three parts keep anything from being lost: `ledger` accounts for every numeral, `proof`
//! holds the only reasons to set aside a figure in a sentence, and `unread_text` weighs the words that are not understood.

mod about;
mod averages;
mod bands;
mod bare_figures;
mod by_context;
mod captions;
mod cell;
mod chains;
mod checksum;
mod claims;
mod clauses;
mod conclusion;
mod contents;
mod device;
mod distances;
mod field;
mod find;
mod form;
mod further_claims;
mod header;
mod heading;
mod input_roles;
mod kind;
mod layout;
mod ledger;
mod left_aside;
mod merged;
mod plan;
mod proof;
mod prose;
mod question;
mod rank;
mod remarks;
mod rivals;
mod role;
mod roles;
mod row;
mod row_cell;
mod says_together;
mod section;
mod sentences;
mod side_by_side;
mod stated;
mod statement;
mod table;
#[cfg(test)]
mod tests;
mod together;
mod topic;
mod totals;
mod unknown;
mod unread;
mod unread_text;
mod vocabulary;
mod words;

pub(crate) use self::cell::decimals_in;
pub(crate) use self::conclusion::Comparison;
pub(crate) use self::contents::Contents;
pub(crate) use self::further_claims::Further;
pub(crate) use self::kind::Kind;
pub(crate) use self::layout::Layout;
pub(crate) use self::row::RowReader;
pub(crate) use self::topic::{Options, Purpose, Topic};
pub(crate) use self::totals::Total;
pub(crate) use self::vocabulary::choices_in;
pub(crate) use self::words::{letters_of, words_of};
