//! Reads one part that holds text: the document's body, a header, a footer, the notes or the comments.

use std::collections::HashSet;
use std::mem::take;

use super::equation::Equation;
use super::format::{Format, Styles, is_on};
use crate::source::body::{Body, Reach};
use crate::source::rich::{Font, PICTURE, Run};
use crate::source::symbols::{self, SymbolFont};
use crate::source::workbook::{Failure, Node, Tag};

const MOST_INSTRUCTION_BYTES: usize = 200;
const MOST_MARGINS: usize = 100;

/// The headers and footers of the sections.
#[derive(Default)]
pub(super) struct Margins {
    /// The element's name, the kind of page, and the part's id.
    references: Vec<[String; 3]>,
    has_title_page: bool,
}

impl Margins {
    /// The ids of the parts that are shown. One for a title page is shown only if there is such a page.
    pub fn shown(&self, element: &str) -> Vec<&str> {
        let is_shown = |[name, page, _]: &&[String; 3]| name == element && (page != "first" || self.has_title_page);
        let mut shown: Vec<_> = self.references.iter().filter(is_shown).collect();
        shown.sort_by_key(|[_, page, _]| page != "first");
        let mut seen = HashSet::new();
        shown.into_iter().map(|[_, _, id]| id.as_str()).filter(|id| seen.insert(*id)).collect()
    }
}

/// A field of a form, whose value is not in the text.
#[derive(Default)]
struct Field {
    is_checked: bool,
    choice: usize,
    choices: Vec<String>,
}

pub(super) struct Story<'a> {
    pub body: Body,
    pub margins: Margins,
    styles: &'a Styles,
    /// The names of the open elements.
    path: Vec<String>,
    /// The depth of the element that is left out with all in it.
    skipped: Option<usize>,
    equation: Option<Equation>,
    /// By the paragraph's style, by the run's style, and by the run itself.
    formats: [Format; 3],
    is_joined_to_next: bool,
    cells: Vec<Reach>,
    /// The paragraphs that text boxes have broken into.
    broken: Vec<(Vec<Run>, [Format; 3])>,
    field: Field,
    /// The instruction of the field that is open.
    instruction: String,
    length_before_field: usize,
}

impl<'a> Story<'a> {
    pub fn new(styles: &'a Styles) -> Self {
        let (body, margins, formats, field) = Default::default();
        let (path, cells, broken, instruction) = Default::default();
        let (skipped, equation) = (None, None);
        Self {
            body,
            margins,
            styles,
            path,
            skipped,
            equation,
            formats,
            is_joined_to_next: false,
            cells,
            broken,
            field,
            instruction,
            length_before_field: 0,
        }
    }

    pub fn visit(&mut self, node: &Node<'_>) -> Result<(), Failure> {
        if let Node::Open(name, tag) = node {
            self.skipped = self.skipped.or_else(|| self.left_out(name, tag));
        }
        if self.skipped.is_some() {
        } else if let Some(equation) = &mut self.equation {
            if let Some(text) = equation.visit(node) {
                self.equation = None;
                self.body.text(&text, Font::default());
            }
        } else {
            match node {
                Node::Open(name, tag) => self.open(name, tag),
                Node::Text(text) if self.above(0) == "t" => self.text(&text.replace(['\n', '\r'], " "), None),
                Node::Text(text) if self.above(0) == "instrText" && self.instruction.len() < MOST_INSTRUCTION_BYTES => {
                    self.instruction.push_str(text)
                }
                Node::Text(_) => {}
                Node::Close(name) => self.close(name),
            }
        }
        match node {
            Node::Open(name, _) => self.path.push((*name).to_owned()),
            Node::Close(_) => {
                self.path.pop();
                self.skipped = self.skipped.filter(|&depth| depth < self.path.len());
            }
            Node::Text(_) => {}
        }
        self.body.check().map_err(Failure::Refused)
    }

    fn text_length(&self) -> usize {
        self.body.runs.iter().map(|run| run.text.len()).sum()
    }

    /// The name of an open element, from the innermost.
    fn above(&self, steps: usize) -> &str {
        self.path.iter().rev().nth(steps).map_or("", String::as_str)
    }

    fn left_out(&self, name: &str, tag: &Tag<'_>) -> Option<usize> {
        let depth = self.path.len();
        match (self.above(0), name) {
            ("trPr", "del") => self.path.iter().rposition(|name| name == "tr"),
            ("rPr", "del" | "moveFrom") => None,
            // A drawing is given twice, and a change keeps the properties that were.
            (_, "del" | "moveFrom" | "Fallback" | "rt" | "sdtPr") => Some(depth),
            (_, "footnote" | "endnote") if tag.get("type").is_some_and(|kind| kind != "normal") => Some(depth),
            _ => name.ends_with("Change").then_some(depth),
        }
    }

    fn text(&mut self, text: &str, symbols: Option<SymbolFont>) {
        let format = self.formats[2].over(self.formats[1]).over(self.formats[0]);
        let seen = |c| if c < ' ' { c } else { symbols::seen(c, symbols.or(format.symbols())) };
        self.body.text(&text.chars().map(seen).collect::<String>(), format.font());
    }

    /// A field such as `SYMBOL 177 \f "Symbol"` stands for one character, and Word stores no result for it.
    fn symbol_field(&mut self, instruction: &str) {
        let mut words = instruction.split_whitespace();
        let Some(code) = words.next().filter(|it| it.eq_ignore_ascii_case("symbol")).and(words.next()) else { return };
        let number = code.strip_prefix("0x").map_or_else(|| code.parse(), |digits| u32::from_str_radix(digits, 16));
        let font = instruction.split_once("\\f").and_then(|(_, rest)| SymbolFont::named(rest.split('\\').next()?));
        let character = number.ok().and_then(char::from_u32).or(code.chars().next());
        self.text(&String::from_iter(character), font);
    }

    fn open(&mut self, name: &str, tag: &Tag<'_>) {
        let is_of_paragraph_mark = self.above(1) == "pPr";
        let parent = self.path.last().map_or("", String::as_str);
        match (parent, name) {
            (_, "p") => self.formats = Default::default(),
            (_, "r") => self.formats[1..].fill(Format::default()),
            ("pPr", "pStyle") => self.formats[0] = self.styles.format(&tag.text("val")),
            ("rPr", "del" | "moveFrom" | "vanish") if is_of_paragraph_mark => self.is_joined_to_next = is_on(tag),
            ("rPr", _) if is_of_paragraph_mark => {}
            ("rPr", "rStyle") => self.formats[1] = self.styles.format(&tag.text("val")),
            ("rPr", _) => self.formats[2].set(name, tag),
            ("r", "tab" | "ptab") => self.text("\t", None),
            ("r", "br" | "cr") => self.text("\n", None),
            ("r", "noBreakHyphen") => self.text("-", None),
            ("r", "sym") => {
                let code = u32::from_str_radix(&tag.text("char"), 16).ok().and_then(char::from_u32);
                self.text(&String::from_iter(code), SymbolFont::named(&tag.text("font")));
            }
            ("r", "footnoteReference" | "endnoteReference") | (_, "footnote" | "endnote") => {
                self.body.text(&tag.text("id"), Font { is_raised: true, ..Font::default() });
            }
            // A field with a stored result has the mark `separate` before its end.
            ("r", "fldChar") => {
                let instruction = take(&mut self.instruction);
                if tag.is("fldCharType", &["end"]) {
                    self.symbol_field(&instruction);
                }
            }
            (_, "fldSimple") => (self.instruction, self.length_before_field) = (tag.text("instr"), self.text_length()),
            // An embedded object has a picture of itself, and is read from its own part.
            (_, "blip" | "imagedata") if !self.path.iter().any(|it| it == "object") => {
                self.body.text(PICTURE, Font::default())
            }
            (_, "oMath") => self.equation = Some(Equation::new()),
            (_, "txbxContent") => self.broken.push((take(&mut self.body.runs), self.formats)),
            ("checkBox", "default" | "checked") => self.field.is_checked = is_on(tag),
            ("ddList", "default" | "result") => self.field.choice = tag.number("val").unwrap_or(0),
            ("ddList", "listEntry") if self.field.choices.len() < 100 => self.field.choices.push(tag.text("val")),
            (_, "tbl") => self.body.open_table(),
            ("trPr", "gridBefore") => self.body.skip_columns(tag.number("val").unwrap_or(0)),
            (_, "tc") => {
                self.body.open_cell();
                self.cells.push(Reach::ONE);
            }
            ("tcPr", _) => match (name, self.cells.last_mut()) {
                ("gridSpan", Some(cell)) => cell.columns = tag.number("val").unwrap_or(1),
                ("vMerge", Some(cell)) => cell.goes_on = !tag.is("val", &["restart"]),
                _ => {}
            },
            ("sectPr", _) if self.margins.references.len() > MOST_MARGINS => {}
            ("sectPr", "titlePg") => self.margins.has_title_page |= is_on(tag),
            ("sectPr", "headerReference" | "footerReference") => {
                self.margins.references.push([name.to_owned(), tag.text("type"), tag.text("id")]);
            }
            _ => {}
        }
    }

    fn close(&mut self, name: &str) {
        match name {
            "p" if take(&mut self.is_joined_to_next) => {}
            "p" => self.body.end_paragraph(),
            "fldSimple" => {
                let instruction = take(&mut self.instruction);
                if self.text_length() == self.length_before_field {
                    self.symbol_field(&instruction);
                }
            }
            "txbxContent" => (self.body.runs, self.formats) = self.broken.pop().unwrap_or_default(),
            "checkBox" => {
                let is_checked = take(&mut self.field).is_checked;
                self.text(if is_checked { "☒" } else { "☐" }, None);
            }
            "ddList" => {
                let Field { choice, choices, .. } = take(&mut self.field);
                self.text(choices.get(choice).map_or("", String::as_str), None);
            }
            "tc" => {
                if !self.body.runs.is_empty() {
                    self.body.end_paragraph();
                }
                self.body.close_cell(self.cells.pop().unwrap_or(Reach::ONE));
            }
            "tr" => self.body.end_row(),
            "tbl" => self.body.close_table(),
            "body" => self.body.end_paragraph(),
            _ => {}
        }
    }
}
