//! The keys of a device file, other than the inputs that packs declare.

use crate::base::shape::Shape::{List, Map, Text, Word};
use crate::base::shape::{Record, Shape, optional, required};

pub(crate) static DEVICE: Record = Record {
    name: "device file",
    keys: &[&[
        optional("format", Word(&["1"]), "the version of the device file format, 1"),
        optional("device", Shape::TextOr(&ABOUT), "what the device is called, and whose it is"),
        optional("rules", Text, "the pack to assess it under: an id, an alias, id@version or a path"),
        optional("date", Text, "the date of the assessment, as 2025-03-31"),
        optional("report", Shape::Record(&REPORT), "what the exhibit says of itself"),
        optional("notes", List(&Text), "assumptions, which every result repeats among its warnings"),
        optional("parameters", Map(&Text), "values for the pack's parameters"),
        required("transmitters", List(&Shape::Open(&TRANSMITTER)), "a list with one item for each mode of each radio"),
        optional("simultaneous", List(&List(&Text)), "the groups of radios that transmit together; [] for none"),
        optional("pairs", List(&Shape::Open(&PAIR)), "inputs that belong to two radios"),
    ]],
};

pub(crate) static ABOUT: Record = Record {
    name: "device",
    keys: &[&[
        optional("name", Text, "Product"),
        optional("model", Text, "Model"),
        optional("fcc_id", Text, "FCC ID"),
        optional("applicant", Text, "Applicant"),
        optional("manufacturer", Text, "Manufacturer"),
        optional("description", Text, "Description"),
    ]],
};

static REPORT: Record = Record {
    name: "report",
    keys: &[&[
        optional("lab", Text, "the name of the laboratory"),
        optional("address", Text, "the laboratory's address"),
        optional("number", Text, "the report's number"),
        optional("logo", Text, "a PNG or JPEG file, by its path from the device file, or as a data: address"),
        optional("paper", Word(&["letter", "a4"]), "the size of the pages; letter by default"),
    ]],
};

pub(crate) static TRANSMITTER: Record = Record {
    name: "transmitter",
    keys: &[&[
        optional("name", Text, "what to call this row"),
        optional("radio", Text, "rows of one radio are its modes, and never transmit together"),
        optional("claimed", Map(&Text), "figures as a report prints them, for `audit`"),
    ]],
};

pub(crate) static PAIR: Record =
    Record { name: "pair", keys: &[&[required("radios", List(&Text), "the names of the two radios")]] };
