//! Reads small tables.
