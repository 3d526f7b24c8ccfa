//! The keys of a pack file that are about labs' tables and reports.

use super::word_list::WordList;
use crate::base::shape::Shape::{Flag, List, Map, Text, TextOr};
use crate::base::shape::{Record, Shape, optional, required};

pub(super) static COLUMNS: Record = Record {
    name: "columns",
    keys: &[
        WordList::KEYS,
        &[
            optional("topics", Map(&List(&Text)), "by input, phrases of a text that may change it"),
            optional("technologies", Map(&List(&Text)), "by technology, the phrases that name it in a row"),
            optional("about", Map(&List(&Text)), "for each key under `device`, the labels that give it"),
            optional(
                "harmless",
                Map(&List(&Text)),
                "by dimension, phrases that head a figure that does not affect the exposure",
            ),
            optional(
                "unknown",
                List(&Text),
                "the inputs that a figure under an unknown heading may be, the likeliest first",
            ),
            optional(
                "bare_numbers",
                Map(&Text),
                "the units that labs leave out, the likeliest first, each with its usual numbers",
            ),
            optional("usual_tolerance", Text, "the greatest tolerance that labs write as a bare number"),
            optional("translations", Map(&Text), "by phrase, its words in other languages, parted by commas"),
            optional("unscaled", Map(&Text), "by measurement, the step that scales it to the maximum power"),
            optional("results", Map(&List(&Text)), "words that head results, by the claim that `audit` takes them for"),
            optional("repeats", Map(&List(&Text)), "by input, the steps that a second column for it may show"),
            optional("derived", Map(&Text), "by input, the step that its column shows unless it is higher"),
        ],
    ],
};

pub(super) static AUDIT: Record = Record {
    name: "audit",
    keys: &[&[
        optional("claims", Map(&List(&TextOr(&FIGURE))), "for each key under `claimed`, the figures that it may mean"),
        optional("conventions", Map(&Shape::Record(&HABIT)), "habits of labs that are no mistakes"),
        optional("slips", Map(&Shape::Record(&HABIT)), "mistakes that may explain a wrong figure"),
        optional("rounded", List(&Text), "the figures that labs round or cut before they go on, as `name in unit`"),
        optional("rounding", Text, "how far such roundings may move a result, in %"),
        optional(
            "carrying",
            Text,
            "how far a printed figure may be from its value, for a report to go on from it, in %",
        ),
        optional("hidden_digits", Text, "how far the unprinted digits of the inputs may move a result, in %"),
        optional("passing_words", List(&Text), "what reports write for a verdict that passes"),
        optional("exempting_words", List(&Text), "those of them that say that no measurement was needed"),
        optional("cited_as", List(&Text), "phrases by which a report cites these rules"),
        optional("authority", List(&Text), "words by which a heading or a caption names their authority"),
        optional("rule_names", Map(&List(&Text)), "for each rule, the phrases by which a report names it"),
        optional("failing_words", List(&Text), "what they write for one that does not"),
    ]],
};

static FIGURE: Record = Record {
    name: "figure",
    keys: &[&[
        required("figure", Text, "an input, a step or a part of a rule, as `name in unit`"),
        optional("limit_on", Text, "what must not exceed it, if the rule's own test does not read it"),
    ]],
};

static HABIT: Record = Record {
    name: "habit",
    keys: &[&[
        required("title", Text, "what the lab did, as a finding says it"),
        optional("note", List(&Text), "anything else that an auditor should know"),
        optional("for", List(&Text), "the claims that it can explain; all of them by default"),
        optional("given", Map(&Text), "the symbols of the formulas, as `symbol: name in unit`"),
        optional("when", Text, "the condition under which it can happen"),
        optional("within", Text, "how far it may move the figure that it replaces, in %"),
        required("instead", Map(&List(&Text)), "by symbol, the formula used in its place; a list gives alternatives"),
    ]],
};

pub(super) static SYSTEM: Record = Record {
    name: "technology",
    keys: &[&[
        optional("cite", Text, "where its figures are from").source(),
        optional("note", List(&Text), "anything else that an auditor should know").wording(),
        optional("unverified", Text, "why its ranges could not be checked against a source").source(),
        optional("names", List(&Text), "other names for it; parts with a space between may stand anywhere in a row"),
        optional("usual", Flag, "a band with no technology beside it is of this one"),
        optional("unsure", List(&Text), "the bands whose number counts only beside a name of more than one letter"),
        optional("implies", Map(&Text), "inputs that every transmitter in one of its bands or channels has"),
        optional("ranges", Map(&Text), "by band, the range on which a device transmits"),
        optional("channels", Map(&Text), "by run of channels, the first and the last centre: `1-13: 2412-2472 MHz`"),
    ]],
};

pub(super) static SERVICE: Record = Record {
    name: "service",
    keys: &[&[
        optional("note", List(&Text), "anything else that an auditor should know").wording(),
        optional("unverified", Text, "why it could not be checked against a source").source(),
        required("bands", List(&Text), "its bands, each as its technology and its number"),
        required("gives", Map(&Text), "inputs for a transmitter that states none of those that services give"),
    ]],
};
