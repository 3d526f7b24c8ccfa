//! What a pack says, without its comments, layout, wording and examples, and whichever file it says it in.

use crate::base::error::Place;
use crate::base::number;
use crate::base::yaml::Node;
use crate::expr::{Condition, Term};
use crate::pack::format::is_wording;
use crate::pack::{Pack, definitions, sections_of};

pub(super) struct Item {
    /// What it is, such as `rule` or `row`.
    pub kind: String,
    pub name: String,
    pub text: String,
    pub place: Place,
    pub parts: Vec<Item>,
}

impl Item {
    fn new(kind: &str, name: &str, at: &Node) -> Self {
        let (kind, name) = (kind.to_owned(), name.to_owned());
        Self { kind, name, text: String::new(), place: at.place.clone(), parts: Vec::new() }
    }

    pub fn label(&self) -> String {
        format!("{} {}", self.kind, self.name).trim().to_owned()
    }

    /// Its own text; for a rule its comparison, and for a row of a lookup its cells.
    pub fn summary(&self) -> String {
        let main = self.parts.iter().filter(|part| ["test", "cap", "column"].contains(&part.kind.as_str()));
        if self.text.is_empty() {
            main.map(|part| part.text.as_str()).collect::<Vec<_>>().join(", ")
        } else {
            self.text.clone()
        }
    }

    /// Whether its place among the others of its kind matters.
    pub fn is_ordered(&self) -> bool {
        ["rule", "group rule", "case"].contains(&self.kind.as_str())
    }
}

pub(super) fn of(pack: &Pack) -> Vec<Item> {
    let sections = [
        ("rules", "rule"),
        ("group_rules", "group rule"),
        ("definitions", "definition"),
        ("inputs", "input"),
        ("parameters", "parameter"),
        ("units", "unit"),
        ("outputs", "output"),
        ("solving", "solving for"),
        ("assumes", "default of"),
    ];
    let mut items = Vec::from_iter(pack.files[0].node.get("effective").map(|node| item("effective", "", node, node)));
    for (section, kind) in sections {
        let entries = pack.files.iter().flat_map(|file| file.node.entries_of(section));
        let entries: Vec<_> = if section == "definitions" { definitions(&pack.files) } else { entries.collect() };
        items.extend(entries.into_iter().map(|(name, node)| item(kind, name.text(), name, node)));
    }
    let with_bands: Vec<_> = pack.files.iter().filter_map(sections_of).collect();
    for (section, kind) in [("bands", "bands of"), ("services", "service")] {
        let entries = with_bands.iter().flat_map(|node| node.entries_of(section));
        items.extend(entries.map(|(name, node)| item(kind, name.text(), name, node)));
    }
    for review in pack.files.iter().flat_map(|file| file.node.items_of("reviews")) {
        let [clause, by, date, document] =
            ["clause", "by", "date", "document"].map(|key| review.text_of(key).unwrap_or_default());
        items.push(Item { text: format!("{by}, {date}, {document}"), ..Item::new("review of", &clause, review) });
    }
    items
}

fn item(kind: &str, name: &str, at: &Node, node: &Node) -> Item {
    let mut item = Item::new(kind, name, at);
    if !node.is_map() {
        let is_formula = ["step", "row", "case", "test", "cap", "among"].contains(&kind);
        let words = |node: &Node| if is_formula { formula(node) } else { words(node) };
        item.text = node.items().iter().map(words).collect::<Vec<_>>().join(", ");
    }
    for (key, value) in node.entries().iter().filter(|(_, value)| !value.is_empty()) {
        let named = |kind, name: fn(&Node) -> String| {
            value.entries().iter().map(move |(key, node)| self::item(kind, &name(key), key, node))
        };
        let conditions = |kind| {
            let conditions = value.items().iter().map(|node| node.get("when").unwrap_or(node));
            conditions.map(move |when| Item::new(kind, &formula(when), when))
        };
        match key.text() {
            key if is_wording(key) || value.text() == "false" => {}
            "formula" => (item.text, item.place) = (formula(value), value.place.clone()),
            "ranges" | "channels" | "gives" | "implies" => item.parts.extend(named("entry", words)),
            "lookup" => item.parts.extend(lookup(value)),
            "given" => item.parts.extend(named("symbol", words)),
            "steps" => item.parts.extend(named("step", words)),
            "table" => item.parts.extend(named("row", formula)),
            "cases" => item.parts.extend(named("case", formula)),
            "applies" => item.parts.extend(conditions("applies when")),
            "warnings" => item.parts.extend(conditions("warns when")),
            "refusals" => item.parts.extend(conditions("refuses when")),
            "unverified" => item.parts.push(Item::new("unverified mark", "", key)),
            "cite" => item.parts.push(self::item("citation", "", key, value)),
            other => item.parts.push(self::item(other, "", key, value)),
        }
    }
    item
}

/// How each axis is read, and then each row with its cells.
fn lookup(node: &Node) -> Vec<Item> {
    let columns = node.get("columns").map_or(&[][..], |columns| columns.items_of("at"));
    let axis = |key: &str| {
        let own = node.get(key)?;
        let settings =
            ["of", "between", "outside"].map(|key| format!("{key} {}", own.text_of(key).unwrap_or_default()));
        Some(Item { text: settings.join(", "), ..Item::new("lookup", key, own) })
    };
    let row = |(key, cells): &(Node, Node)| {
        let cell =
            |(column, cell): (&Node, &Node)| Item { text: words(cell), ..Item::new("column", &words(column), cell) };
        let parts: Vec<_> = columns.iter().zip(cells.items()).map(cell).collect();
        let text = if parts.is_empty() { cells.items().iter().map(words).collect() } else { String::new() };
        Item { text, parts, ..Item::new("table row", &words(key), key) }
    };
    ["rows", "columns"].into_iter().filter_map(axis).chain(node.entries_of("values").iter().map(row)).collect()
}

/// Spacing, brackets and the spelling of numbers made uniform.
fn formula(node: &Node) -> String {
    let term = Term::parse(node.text(), &node.place).map(|term| term.to_string());
    term.or_else(|_| Condition::parse(node.text(), &node.place).map(|it| it.bracketed().to_string()))
        .unwrap_or_else(|_| words(node))
}

fn words(node: &Node) -> String {
    // A citation's 1.1310 is no number, so only a value that begins with one is touched.
    let mut words: Vec<_> = node.text().split_whitespace().map(str::to_owned).collect();
    if let [first] | [first, _] = &mut words[..]
        && let Ok(number) = first.parse::<f64>()
    {
        *first = number::brief(number, 15);
    }
    words.join(" ")
}
