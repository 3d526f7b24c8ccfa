//! Reads one part that holds text: the document's body, a header, a footer or the notes.

use std::mem::take;

use super::equation::Equation;
use super::format::{Format, Styles, is_on};
use crate::source::body::{Body, Reach};
use crate::source::rich::{Font, Run};
use crate::source::symbols::{self, SymbolFont};
use crate::source::workbook::{Failure, Node, Tag};

/// The first section's headers and footers.
#[derive(Default)]
pub(super) struct Margins {
    /// The element's name, the kind of page, and the part's id.
    references: Vec<[String; 3]>,
    has_title_page: bool,
    is_complete: bool,
}

impl Margins {
    /// That of the title page, if there is one, and that of the other pages.
    pub fn first(&self, element: &str) -> Vec<&str> {
        let find = |page: &str| self.references.iter().find(|[name, own, _]| name == element && own == page);
        let found = [find("first").filter(|_| self.has_title_page), find("default")];
        found.into_iter().flatten().map(|[_, _, id]| id.as_str()).collect()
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
}

impl<'a> Story<'a> {
    pub fn new(styles: &'a Styles) -> Self {
        let (body, margins, formats, field) = Default::default();
        let (path, cells, broken) = Default::default();
        let (skipped, equation) = (None, None);
        Self { body, margins, styles, path, skipped, equation, formats, is_joined_to_next: false, cells, broken, field }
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
        if let Some(font) = format.font() {
            self.body.text(&text.chars().map(seen).collect::<String>(), font);
        }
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
                self.body.text(&tag.text("id"), Font { is_raised: true, is_struck: false });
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
            ("sectPr", _) if self.margins.is_complete || self.margins.references.len() > 10 => {}
            ("sectPr", "titlePg") => self.margins.has_title_page = is_on(tag),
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
            "sectPr" => self.margins.is_complete = !self.margins.references.is_empty(),
            _ => {}
        }
    }
}
