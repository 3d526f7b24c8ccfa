//! The keys of a pack file.

use super::format_of_results::{EXHIBIT, SAFE_DISTANCES, SOLVING};
use super::format_of_words::{AUDIT, COLUMNS, SERVICE, SYSTEM};
use crate::base::shape::Shape::{Flag, List, Map, Text, TextOr, Word};
use crate::base::shape::{Key, Purpose, Record, Shape, optional, required, required_unless};

pub(crate) static PACK: Record = Record {
    name: "pack file",
    keys: &[&[
        required("format", Word(&["1"]), "the version of the pack format, 1"),
        optional("id", Text, "the pack's name. A file with none can only be included"),
        optional("aliases", List(&Text), "short names for the pack"),
        optional("version", Text, "the pack's version, such as 1.0.0"),
        optional("title", Text, "what the pack is, in one line").wording(),
        optional("summary", Text, "what the pack covers and what it does not"),
        optional("effective", Shape::Record(&EFFECTIVE), "the dates between which the rules are in force"),
        optional("include", List(&Text), "packs by name, or files by their path without .yaml"),
        optional(
            "settings_in",
            List(&Text),
            "files with its audit settings, vocabulary and exhibit wording, and no rules",
        ),
        optional("examples_in", Text, "the file of this one's examples, named as an include is"),
        optional("examples", Map(&List(&Shape::Record(&EXAMPLE))), "in such a file: by rule, definition or input")
            .wording(),
        optional("accepted", List(&Shape::Record(&ACCEPTED)), "results of examples that were accepted after an edit"),
        optional("reviews", List(&Shape::Record(&REVIEW)), "clauses that a reviewer checked against their source"),
        optional("defaults", Shape::Record(&DEFAULTS), "in common/defaults only: the packs to use if none is named"),
        optional("identifiers", Map(&Text), "further keys under `device`, each with its label, as `fcc_id: FCC ID`"),
        optional("units", Map(&Shape::Record(&UNIT)), "units beyond the built-in ones, by symbol"),
        optional("inputs", Map(&Shape::Record(&INPUT)), "what a device file may say, by key"),
        optional("parameters", Map(&Shape::Record(&INPUT)), "settings for --set, each with a default"),
        optional("assumes", Map(&Text), "other defaults for the inputs of included files"),
        optional("bands", Map(&Shape::Record(&SYSTEM)), "by technology, its bands and channels"),
        optional("services", Map(&Shape::Record(&SERVICE)), "what a band gives a transmitter besides its range"),
        optional("outputs", Map(&Text), "figures reported for each transmitter, as `field: name in unit`"),
        optional("columns", Shape::Record(&COLUMNS), "how the columns of a lab's table are recognised"),
        optional("vocabulary", Map(&Shape::Record(&VOCABULARY)), "by input, the words by which it is recognised"),
        optional("solving", Map(&Shape::Record(&SOLVING)), "how an input is set free when `solve` varies it"),
        optional("definitions", Map(&Shape::Record(&DEFINITION)), "sections of steps that any rule may read"),
        optional("rules", Map(&Shape::Record(&RULE)), "rules for one transmitter, in the order in which they decide"),
        optional("group_rules", Map(&Shape::Record(&GROUP_RULE)), "rules for radios that transmit together"),
        optional("exhibit", Shape::Record(&EXHIBIT), "what an exhibit shows and says"),
        optional("audit", Shape::Record(&AUDIT), "what a report's claims mean, and what may explain a difference"),
    ]],
};

/// Whether a key of a rule, a definition, a step or an input has no effect on results and names no source.
pub(crate) fn is_wording(name: &str) -> bool {
    let records = [&INPUT, &DEFINITION, &RULE, &GROUP_RULE, &STEP];
    records.iter().filter_map(|record| record.key(name)).any(|key| key.purpose == Purpose::Wording)
}

static DEFAULTS: Record = Record {
    name: "defaults",
    keys: &[&[
        optional("pack", Text, "the pack for a device that names none"),
        optional("compare", List(&Text), "the packs that `compare` and the page begin with"),
    ]],
};

static ACCEPTED: Record = Record {
    name: "accepted result",
    keys: &[&[
        required("of", Text, "the rule, definition or input that the example belongs to"),
        optional("with", Text, "the example's inputs, as `rules accept` writes them"),
        required("key", Text, "what the example expects, such as ratio or verdict"),
        required("was", Text, "the value that is written in the example"),
        required("now", Text, "the value that the changed rule gives"),
        required("by", Text, "who accepted it"),
        required("date", Text, "when it was accepted"),
    ]],
};

static REVIEW: Record = Record {
    name: "review",
    keys: &[&[
        required("clause", Text, "a rule or a definition, or one of its steps as RULE.STEP"),
        required("by", Text, "who checked it"),
        required("date", Text, "when it was checked"),
        required("document", Text, "the copy of the source that it was checked against"),
        required("content", Text, "the start of the clause's hash; an edit of the clause ends the review"),
    ]],
};

const SYMBOL: Key =
    optional("symbol", Text, "its symbol in equations; what follows an underscore is a subscript").wording();

static EFFECTIVE: Record = Record {
    name: "period",
    keys: &[&[optional("from", Text, "the first day, as 2025-03-31"), optional("until", Text, "the last day")]],
};

static UNIT: Record = Record {
    name: "unit",
    keys: &[&[
        optional("dimension", Text, "a new dimension, of which this is the base unit"),
        optional("of", Text, "the base unit that this one converts to"),
        optional("times", Text, "the factor to the base unit"),
        optional("plus", Text, "the offset to the base unit"),
    ]],
};

static INPUT: Record = Record {
    name: "input",
    keys: &[
        &[
            required("help", Text, "one line that says what it is").wording(),
            optional("title", Text, "what it is called, in a few words").wording(),
            SYMBOL,
            optional("phrases", Map(&Text), "by choice, the clause that says so: `the device is an implant`").wording(),
            optional(
                "role",
                Word(&["power", "frequency", "distance"]),
                "the axis of tables, plots and searches that it is",
            ),
            optional("examples", List(&Shape::Record(&EXAMPLE)), "values that it takes or refuses").wording(),
            optional("dimension", Text, "what it measures, such as power or distance; a plain number by default"),
            optional("choices", List(&Text), "the words that it may be, in place of a dimension"),
            optional("names", Word(&["band", "channel"]), "it names one of `bands`, in place of a dimension"),
            optional("per", Word(&["transmitter", "device", "pair"]), "what it belongs to; a transmitter by default"),
            optional("default", Text, "its value when it is not given"),
            optional(
                "optional",
                Flag,
                "when it is absent, rules that read it are not applicable, rather than incomplete",
            ),
            optional(
                "typical",
                List(&Text),
                "values for tables, plots and searches; the first is used where one is needed",
            )
            .wording(),
            optional("above", Text, "it must be greater than this"),
            optional("at_least", Text, "its lowest valid value"),
            optional("at_most", Text, "its highest valid value"),
            optional("worst", Word(&["highest", "lowest", "search"]), "which value of a range counts"),
            optional("list", Flag, "it has a value for each of several parts"),
            optional("plus_minus", Flag, "a ± figure is kept apart, in dB, as NAME.plus_minus"),
            optional("period", Flag, "a fraction may be given as times on air, whose period is kept as NAME.period"),
            optional("plain_share", Flag, "a fraction with no unit is a share of one, so 0.4 is 40 %"),
            optional("either_sign", Flag, "a minus sign changes nothing, as on a loss"),
            optional("measured_at", Text, "the input that takes the distance after an @"),
            optional("measured", Flag, "it is a measurement, which holds for one power and distance only"),
            optional("limit", Flag, "it is a limit on the device, and no figure of it"),
            optional("radiated", Flag, "it has the antenna's gain in it"),
        ],
        WORDS_OF_AN_INPUT,
    ],
};

const WORDS_OF_AN_INPUT: &[Key] = &[
    optional("words", Map(&List(&Text)), "by value, the other words for it").wording(),
    optional("band_names", Map(&Text), "round figures that may name a band, each with the band's range").wording(),
    optional("band_column_names", Map(&Text), "the same, for figures that are names only in a column of bands")
        .wording(),
    optional("for_each_chain", Text, "the list that gives this input for each chain").wording(),
    optional("headings", List(&Text), "phrases that head its column in a lab's table, besides its name").wording(),
    optional("last_resort_headings", List(&Text), "phrases that count only if no other column is this input").wording(),
    optional("already_in_headings", List(&Text), "phrases that head another input's figure with this one in it")
        .wording(),
    optional("customary", List(&Text), "the values by which its column is known under any heading").wording(),
    optional("maybe_in_headings", List(&Text), "phrases that leave it open whether this one is in it").wording(),
    optional("column_may_hold", List(&Text), "other inputs that labs put under its headings").wording(),
];

static VOCABULARY: Record = Record { name: "vocabulary", keys: &[WORDS_OF_AN_INPUT] };

const SOURCED: &[Key] = &[
    optional("title", Text, "what it is, in a few words").wording(),
    optional("cite", Text, "the paragraph of the regulation").source(),
    optional(
        "note",
        List(&Text),
        "a reading chosen where the text is unclear, or anything else an auditor should know",
    )
    .wording(),
    optional("unverified", Text, "why it could not be checked against a source").source(),
];

static WORKING: [Key; 2] = [
    optional("given", Map(&Text), "the symbols of the formulas, as `symbol: name in unit`"),
    optional("steps", Map(&TextOr(&STEP)), "named formulas and tables"),
];

static SECTION: [Key; 6] = [
    optional("source", Text, "the document that it was checked against, its edition, and where that was seen").source(),
    optional("verified", Word(&["rule-text", "quoted"]), "read in the rule itself, or in filings that quote it")
        .source(),
    optional("warnings", List(&Shape::Record(&WARNING)), "what to warn about"),
    optional("refusals", List(&Shape::Record(&REFUSAL)), "inputs that make no sense together"),
    optional("advice", List(&Shape::Record(&ADVICE)), "what to do next when the verdict does not pass").wording(),
    optional("examples", List(&Shape::Record(&EXAMPLE)), "worked cases, which `rules test` runs").wording(),
];

static DECIDING: [Key; 8] = [
    optional("cited_in", Text, "in place of `cite`: the definition whose citation it takes").source(),
    required_unless(
        "cap",
        "grants",
        Word(&["exempt", "compliant", "nothing"]),
        "the verdict when the test is met: exempt or compliant",
    ),
    optional(
        "otherwise",
        Word(&["evaluation-required", "exceeds-limit"]),
        "the verdict when it is not, and no rule is",
    ),
    optional("overrides", Flag, "when the test is not met, `otherwise` holds even if another rule is met"),
    optional("applies", List(&TextOr(&REQUIREMENT)), "conditions that must all hold for the rule to apply"),
    required_unless("cap", "test", Text, "one comparison of a value with its limit"),
    optional("cap", Text, "in place of `test`: a comparison that must hold, whatever other rule is met"),
    optional("report_in", Text, "the unit in which the value and the limit are reported"),
];

static DEFINITION: Record = Record {
    name: "definition",
    keys: &[
        SOURCED,
        &WORKING,
        &SECTION,
        &[
            optional("replaceable", Flag, "a definition of the same id in another file takes its place").wording(),
            optional("brief", List(&Text), "the only steps that the short form of `rules show` has").wording(),
        ],
    ],
};

static RULE: Record = Record {
    name: "rule",
    keys: &[
        SOURCED,
        &WORKING,
        &SECTION,
        &DECIDING,
        &[
            optional("beside", Text, "a step to show beside the value").wording(),
            optional(
                "safe_distances",
                Shape::Record(&SAFE_DISTANCES),
                "where its formula meets the limit of each tier",
            ),
        ],
    ],
};

static GROUP_RULE: Record = Record {
    name: "group rule",
    keys: &[
        SOURCED,
        &WORKING,
        &SECTION,
        &DECIDING,
        &[
            required("each_source", Shape::Record(&EACH_SOURCE), "terms; each radio brings the highest over its modes"),
            optional("each_pair", Shape::Record(&EACH_PAIR), "steps for each pair of radios, with TERM_1 and TERM_2"),
        ],
    ],
};

static EACH_SOURCE: Record = Record { name: "each_source", keys: &[&WORKING] };

static EACH_PAIR: Record = Record {
    name: "each_pair",
    keys: &[&WORKING, &[optional("among", Text, "the condition on its terms that a radio must meet to be paired")]],
};

static BODY: [Key; 5] = [
    optional("formula", Text, "arithmetic on the symbols and other steps"),
    optional("table", Map(&TextOr(&ROW)), "a formula for each range of one symbol, or for each of its choices"),
    optional("cases", Map(&TextOr(&ROW)), "a formula for the first condition that holds; the last is `otherwise`"),
    optional("on_edge", Word(&["lower", "higher"]), "which value counts where two rows share an edge"),
    optional("outside", Word(&["none"]), "there is no value beyond the first and last rows"),
];

static STEP: Record = Record {
    name: "step",
    keys: &[
        SOURCED,
        &BODY,
        &[
            optional("lookup", Shape::Record(&LOOKUP), "a table of figures by one or two symbols"),
            optional("unit", Text, "the unit of its value"),
            SYMBOL,
            optional("for_information", Flag, "it is shown in the working, and nothing needs to read it").wording(),
        ],
    ],
};

static LOOKUP: Record = Record {
    name: "lookup",
    keys: &[&[
        required("rows", Shape::Record(&Record { name: "axis", keys: &[AXIS] }), "what the keys of `values` are"),
        optional("columns", Shape::Record(&LOOKUP_COLUMNS), "what the places in each row are"),
        optional("values", Map(&List(&Text)), "for each row, its figures. With no rows, the step has no value"),
    ]],
};

const AXIS: &[Key] = &[
    required("of", Text, "the symbol that is looked up"),
    required(
        "between",
        Word(&["linear", "previous"]),
        "between two keys: linear, or previous for the lower key's value",
    ),
    required("outside", Word(&["nearest", "none"]), "outside the keys: nearest for the nearest key's value, or none"),
];

static LOOKUP_COLUMNS: Record = Record {
    name: "axis of columns",
    keys: &[AXIS, &[required("at", List(&Text), "the key of each column, in rising order")]],
};

static ROW: Record = Record {
    name: "row",
    keys: &[
        &BODY,
        &[
            optional("note", List(&Text), "what an auditor should know about this row").wording(),
            optional("unverified", Text, "why it could not be checked against a source").source(),
        ],
    ],
};

static REQUIREMENT: Record = Record {
    name: "condition",
    keys: &[&[
        required("when", Text, "the condition"),
        optional("otherwise", Text, "the reason to give when it fails").wording(),
        optional("title", Text, "what `solve` calls the bound that it sets").wording(),
    ]],
};

const MESSAGE: Key = required("message", Text, "what to say; {name} gives a value").wording();

static WARNING: Record = Record {
    name: "warning",
    keys: &[&[required("code", Text, "a short name for scripts"), required("when", Text, "the condition"), MESSAGE]],
};

static REFUSAL: Record = Record {
    name: "refusal",
    keys: &[&[
        required("when", Text, "the condition"),
        MESSAGE,
        required("mend", Text, "what the user should change").wording(),
    ]],
};

static ADVICE: Record = Record {
    name: "advice",
    keys: &[&[optional("when", Text, "the condition; by default, that the rule is not met"), MESSAGE]],
};

static CASE: [Key; 4] = [
    optional("with", Map(&List(&Text)), "inputs and parameters, as in a device file"),
    optional("sources", List(&Map(&List(&Text))), "for a group rule, the inputs of each radio"),
    optional(
        "expect",
        Map(&Text),
        "status, verdict, rule, value, limit, ratio, warnings, advice, unverified, refused, a step or an input",
    ),
    optional("note", Text, "what the case shows").wording(),
];

static EXAMPLE: Record = Record {
    name: "example",
    keys: &[
        &CASE,
        &[
            optional("published", Text, "the report or table that prints the expected figures"),
            optional("computed", Text, "how the expected figures were worked out"),
            optional("cases", List(&Shape::Record(&Record { name: "case", keys: &[&CASE] })), "variations on `with`"),
        ],
    ],
};
