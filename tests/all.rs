//! The product as its users meet it, one file for each of their tasks.
#![allow(clippy::unwrap_used)]

mod auditing;
mod broken_input;
mod changing_rules;
mod command_line;
mod comparing;
mod compatibility;
mod coverage;
#[cfg(unix)]
mod docs;
mod documents;
mod editing;
mod exhibits;
mod groups;
mod house_rules;
mod law;
mod ledger;
mod library;
mod lookups;
mod manual_sentence;
mod markets;
mod other_packs;
mod output_files;
mod pack_format;
mod packs;
mod power_chain;
mod properties;
mod published_tables;
mod ranges;
mod readings;
mod records;
mod releases;
mod reports;
mod reviewing;
mod screening;
mod server;
mod serving;
mod solving;
mod support;
mod tables;
mod values;
mod versions;
