//! The keys of a pack file.

use crate::base::shape::Shape::{Flag, List, Map, Text, TextOr, Word};
use crate::base::shape::{Key, Record, Shape, optional, required};

pub(crate) static PACK: Record = Record {
    name: "pack file",
    keys: &[&[
        required("format", Word(&["1"]), "the version of the pack format, 1"),
        optional("id", Text, "the pack's name. A file with none can only be included"),
        optional("aliases", List(&Text), "short names for the pack"),
        optional("version", Text, "the pack's version, such as 1.0.0"),
        optional("title", Text, "what the pack is, in one line"),
        optional("summary", Text, "what the pack covers and what it does not"),
        optional("effective", Shape::Record(&EFFECTIVE), "the dates between which the rules are in force"),
        optional("include", List(&Text), "other files, by their path in the rules folder without .yaml"),
        optional("units", Map(&Shape::Record(&UNIT)), "units beyond the built-in ones, by symbol"),
        optional("inputs", Map(&Shape::Record(&INPUT)), "what a device file may say, by key"),
        optional("parameters", Map(&Shape::Record(&INPUT)), "settings for --set, each with a default"),
        optional("outputs", Map(&Text), "figures reported for each transmitter, as `field: name in unit`"),
        optional("columns", Shape::Record(&COLUMNS), "how the columns of a lab's table are recognised"),
        optional("solving", Map(&Shape::Record(&SOLVING)), "how an input is set free when `solve` varies it"),
        optional("definitions", Map(&Shape::Record(&DEFINITION)), "sections of steps that any rule may read"),
        optional("rules", Map(&Shape::Record(&RULE)), "rules for one transmitter, in the order in which they decide"),
        optional("group_rules", Map(&Shape::Record(&GROUP_RULE)), "rules for radios that transmit together"),
        optional("audit", Shape::Record(&AUDIT), "what a report's claims mean, and what may explain a difference"),
    ]],
};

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
    keys: &[&[
        required("help", Text, "one line that says what it is"),
        optional("dimension", Text, "what it measures, such as power or distance; a plain number by default"),
        optional("choices", List(&Text), "the words that it may be, in place of a dimension"),
        optional("per", Word(&["transmitter", "device", "pair"]), "what it belongs to; a transmitter by default"),
        optional("default", Text, "its value when it is not given"),
        optional("optional", Flag, "when it is absent, rules that read it are not applicable, rather than incomplete"),
        optional(
            "typical",
            List(&Text),
            "values for tables, plots and searches; the first is used where one is needed",
        ),
        optional("above", Text, "it must be greater than this"),
        optional("at_least", Text, "its lowest valid value"),
        optional("at_most", Text, "its highest valid value"),
        optional("worst", Word(&["highest", "lowest", "search"]), "which value of a range counts"),
        optional("list", Flag, "it has a value for each of several parts"),
        optional("plus_minus", Flag, "a ± figure is kept apart, in dB, as NAME.plus_minus"),
        optional("period", Flag, "a fraction may be given as times on air, whose period is kept as NAME.period"),
        optional("plain_share", Flag, "a fraction with no unit is a share of one, so 0.4 is 40 %"),
        optional("either_sign", Flag, "a minus sign changes nothing, as on a loss"),
        optional("words", Map(&List(&Text)), "by value, the other words for it"),
        optional("measured_at", Text, "the input that takes the distance after an @"),
        optional("measured", Flag, "it is a measurement, which holds for one power and distance only"),
        optional("radiated", Flag, "it has the antenna's gain in it"),
        optional("band_names", Map(&Text), "round figures that may name a band, each with the band's range"),
        optional("band_column_names", Map(&Text), "the same, for figures that are names only in a column of bands"),
        optional("for_each_chain", Text, "the list that gives this input for each chain"),
        optional("headings", List(&Text), "phrases that head its column in a lab's table, besides its name"),
        optional("last_resort_headings", List(&Text), "phrases that count only if no other column is this input"),
        optional("already_in_headings", List(&Text), "phrases that head another input's figure with this one in it"),
        optional("customary", List(&Text), "the values by which its column is known under any heading"),
        optional("maybe_in_headings", List(&Text), "phrases that leave it open whether this one is in it"),
        optional("column_may_hold", List(&Text), "other inputs that labs put under its headings"),
    ]],
};

static COLUMNS: Record = Record {
    name: "columns",
    keys: &[&[
        optional("name", List(&Text), "words that head the names of rows"),
        optional("radio", List(&Text), "words that head the names of radios"),
        optional("filler", List(&Text), "words that change nothing in a heading"),
        optional("unclear", List(&Text), "words that leave it open what a figure is"),
        optional("suspect", List(&Text), "words of a gain that comes on top of the antenna's"),
        optional("totals", List(&Text), "words of a figure that may have been worked out from other columns"),
        optional("bands", List(&Text), "words of a column in which a round figure names a whole range"),
        optional("chains", List(&Text), "words that a number or a letter follows to name one chain, as in ANT1"),
        optional("chain_names", List(&Text), "words that name one chain alone"),
        optional("counts", List(&Text), "phrases that head a number of chains or carriers"),
        optional("carriers", List(&Text), "of those, the ones that count carriers"),
        optional("each", List(&Text), "phrases for the figure of one chain among several"),
        optional("combined", List(&Text), "phrases for the figure of all chains together"),
        optional("sums", List(&Text), "words in the name of a row that is of all chains together"),
        optional("together", List(&Text), "words for chains that transmit at once"),
        optional("apart", List(&Text), "words for chains that take turns"),
        optional("simultaneous", List(&Text), "words of a note that says that radios transmit together"),
        optional("denials", List(&Text), "words that turn such a note round"),
        optional("ends", List(&Text), "words for one end of a range"),
        optional("received", List(&Text), "words of what a device receives"),
        optional("transmitted", List(&Text), "words that show that a heading is of what it transmits too"),
        optional("elsewhere", List(&Text), "words of a distance that may be to something other than a person"),
        optional("rules", List(&Text), "words of a sentence or a heading that quotes a rule"),
        optional("limit_tables", List(&Text), "phrases that head a column of a quoted table of limits"),
        optional("notes", List(&Text), "words that begin a remark"),
        optional("units", List(&Text), "words that head a column of units"),
        optional("estimates", List(&Text), "words of a figure that is calculated and not measured"),
        optional("scaled", List(&Text), "words of a measurement that is scaled to the maximum power"),
        optional("makers", List(&Text), "words of a limit on power that may be the maker's own"),
        optional("joining", List(&Text), "words in a sentence after which another figure's label may begin"),
        optional("sections", List(&Text), "phrases that show the part of a long report that is about exposure"),
        optional("about", Map(&List(&Text)), "for each key under `device`, the labels that give it"),
        optional("readings", List(&Text), "words of a power as the instrument shows it"),
        optional("typical", List(&Text), "words over the values of a data sheet, between the least and the greatest"),
        optional("bounds", List(&Text), "words that make a bound of the figure after them"),
        optional("settings", List(&Text), "words of a figure that is a setting and not a level"),
        optional("ceilings", List(&Text), "words of a result that may be the maker's highest power"),
        optional("bursts", List(&Text), "words of an average that is taken while on air only"),
        optional("harmless", Map(&List(&Text)), "by dimension, phrases that head a figure with no bearing on exposure"),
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
        optional("translations", Map(&Text), "by phrase, its words in other languages, parted by commas"),
        optional("unscaled", Map(&Text), "by measurement, the step that scales it to the maximum power"),
        optional("results", Map(&List(&Text)), "words that head results, by the claim that `audit` takes them for"),
        optional("repeats", Map(&List(&Text)), "by input, the steps that a second column for it may show"),
        optional("derived", Map(&Text), "by input, the step that its column shows unless it is higher"),
    ]],
};

static AUDIT: Record = Record {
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

static SOLVING: Record = Record {
    name: "solving",
    keys: &[&[
        optional("now", Text, "the figure that the answer compares with, as `name in unit`"),
        optional("without", List(&Text), "the inputs that the answer stands in for"),
        optional("holding", Map(&Text), "inputs that are held at a step's present value, as `input: name in unit`"),
    ]],
};

const SOURCED: &[Key] = &[
    optional("title", Text, "what it is, in a few words"),
    optional("cite", Text, "the paragraph of the regulation"),
    optional(
        "note",
        List(&Text),
        "a reading chosen where the text is unclear, or anything else an auditor should know",
    ),
    optional("unverified", Text, "why it could not be checked against a source"),
];

static WORKING: [Key; 2] = [
    optional("given", Map(&Text), "the symbols of the formulas, as `symbol: name in unit`"),
    optional("steps", Map(&TextOr(&STEP)), "named formulas and tables"),
];

static SECTION: [Key; 5] = [
    optional("verified", Word(&["rule-text", "quoted"]), "read in the rule itself, or in filings that quote it"),
    optional("warnings", List(&Shape::Record(&WARNING)), "what to warn about"),
    optional("refusals", List(&Shape::Record(&REFUSAL)), "inputs that make no sense together"),
    optional("advice", List(&Shape::Record(&ADVICE)), "what to do next when the verdict does not pass"),
    optional("examples", List(&Shape::Record(&EXAMPLE)), "worked cases, which `rules test` runs"),
];

static DECIDING: [Key; 6] = [
    required(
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
    required("test", Text, "one comparison of a value with its limit"),
    optional("report_in", Text, "the unit in which the value and the limit are reported"),
];

static DEFINITION: Record = Record {
    name: "definition",
    keys: &[
        SOURCED,
        &WORKING,
        &SECTION,
        &[optional("replaceable", Flag, "a definition of the same id in another file takes its place")],
    ],
};

static RULE: Record = Record {
    name: "rule",
    keys: &[SOURCED, &WORKING, &SECTION, &DECIDING, &[optional("beside", Text, "a step to show beside the value")]],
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
            optional("unit", Text, "the unit of its value"),
            optional("for_information", Flag, "it is shown in the working, and nothing needs to read it"),
        ],
    ],
};

static ROW: Record = Record {
    name: "row",
    keys: &[
        &BODY,
        &[
            optional("note", List(&Text), "what an auditor should know about this row"),
            optional("unverified", Text, "why it could not be checked against a source"),
        ],
    ],
};

static REQUIREMENT: Record = Record {
    name: "condition",
    keys: &[&[
        required("when", Text, "the condition"),
        optional("otherwise", Text, "the reason to give when it fails"),
    ]],
};

const MESSAGE: Key = required("message", Text, "what to say; {name} gives a value");

static WARNING: Record = Record {
    name: "warning",
    keys: &[&[required("code", Text, "a short name for scripts"), required("when", Text, "the condition"), MESSAGE]],
};

static REFUSAL: Record = Record {
    name: "refusal",
    keys: &[&[required("when", Text, "the condition"), MESSAGE, required("mend", Text, "what the user should change")]],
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
        "status, verdict, rule, value, limit, ratio, warnings, advice, unverified, refused or any step",
    ),
    optional("note", Text, "what the case shows"),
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
