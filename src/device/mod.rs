//! Devices: reading their files, and giving their values to a pack's inputs.

mod account;
mod as_json;
mod band;
mod bind;
mod builder;
mod doubt;
mod doubtful;
mod file;
pub(crate) mod format;
mod model;
mod overriding;
mod radios;
pub(crate) mod schema;
mod stored;
mod written;

pub(crate) use account::{Account, FigureUse, UnreadText, Use};
pub(crate) use bind::{Bound, assign_all, input_for_key};
pub use builder::{DeviceBuilder, TransmitterBuilder, Value};
pub(crate) use doubt::{Answer, Change, Doubt, TECHNOLOGIES_NOT_SUMMED, TEXT_NOT_UNDERSTOOD};
pub(crate) use file::MOST_TRANSMITTERS;
pub(crate) use model::{Claimed, ColumnNote, Entry, Spot, Transmitter, names_in};
pub use model::{Device, Warning};
pub(crate) use radios::Radio;
