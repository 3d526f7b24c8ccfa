//! Follows a page's tags, closing those that HTML lets an author leave open.

use super::style::{Look, Sheet};
use crate::base::error::Problem;
use crate::source::body::{Body, Content, Reach};
use crate::source::flow::too_large;
use crate::source::rich::PICTURE;
use crate::source::symbols::{self, SymbolFont};

const MOST_DEPTH: usize = 512;
const VOID: &str = "area base br col embed hr img input link meta param source track wbr";
const UNSEEN: &str = "script style title template noscript noembed noframes iframe svg xml datalist rt rp annotation";
const BLOCKS: &str = "address article aside blockquote body caption center dd details div dl dt fieldset figcaption \
    figure footer form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section summary table tbody td tfoot th \
    thead tr ul";

type Attribute<'a> = &'a dyn Fn(&str) -> Option<String>;

fn is_in(names: &str, name: &str) -> bool {
    names.split(' ').any(|it| it == name)
}

struct Element {
    name: String,
    look: Look,
    reach: Reach,
    is_block: bool,
}

#[derive(Default)]
pub(super) struct Elements {
    open: Vec<Element>,
    body: Body,
    sheet: Sheet,
    /// That of the style element that is open.
    css: String,
}

impl Elements {
    fn look(&self) -> Look {
        self.open.last().map_or_else(Look::default, |element| element.look)
    }

    /// Closes the innermost element of those names, unless one of `walls` is nearer.
    fn close_within(&mut self, names: &[&str], walls: &[&str]) {
        let is_either = |element: &Element| names.contains(&&*element.name) || walls.contains(&&*element.name);
        if let Some(at) = self.open.iter().rposition(is_either).filter(|&at| names.contains(&&*self.open[at].name)) {
            self.close_from(at);
        }
    }

    fn close_from(&mut self, depth: usize) {
        while self.open.len() > depth
            && let Some(element) = self.open.pop()
        {
            if element.name == "style" {
                self.sheet.add(&std::mem::take(&mut self.css));
            }
            if element.look.is_unseen || !element.is_block {
                continue;
            }
            self.end_line();
            match element.name.as_str() {
                "td" | "th" => self.body.close_cell(element.reach),
                "tr" => self.body.end_row(),
                "thead" | "tbody" | "tfoot" => self.body.end_rows(),
                "table" => self.body.close_table(),
                _ => {}
            }
        }
    }

    /// A line of only no-break spaces is a blank line, and one of other spaces is nothing.
    fn end_line(&mut self) {
        if self.body.runs.iter().all(|run| run.text.trim_matches(' ').is_empty()) {
            self.body.runs.clear();
            return;
        }
        // A break at the end of a block starts no new line.
        if let Some(last) = self.body.runs.last_mut() {
            let end = last.text.trim_end_matches(' ');
            last.text.truncate(end.strip_suffix('\n').unwrap_or(&last.text).len());
        }
        self.body.end_paragraph();
    }

    fn close_implied(&mut self, name: &str) {
        let nearest = |names: &[&str]| self.open.iter().rposition(|element| names.contains(&&*element.name));
        let parent = match name {
            "td" | "th" => nearest(&["tr", "thead", "tbody", "tfoot", "table"]),
            "tr" => nearest(&["thead", "tbody", "tfoot", "table"]),
            "thead" | "tbody" | "tfoot" => nearest(&["table"]),
            _ => None,
        };
        if let Some(parent) = parent {
            let lacks_row = matches!(name, "td" | "th") && self.open[parent].name != "tr";
            self.close_from(parent + 1);
            if lacks_row {
                self.open("tr", &|_| None, false);
            }
        }
        match name {
            "li" => self.close_within(&["li"], &["ul", "ol", "table"]),
            "dt" | "dd" => self.close_within(&["dt", "dd"], &["dl", "table"]),
            "option" => self.close_within(&["option"], &["select"]),
            _ => {}
        }
        if is_in(BLOCKS, name) {
            self.close_within(&["p"], &["table"]);
        }
    }

    pub fn open(&mut self, name: &str, attribute: Attribute<'_>, is_empty: bool) {
        self.close_implied(name);
        let text = |name: &str| attribute(name).unwrap_or_default().to_lowercase();
        let (mut look, style, is_block) = (self.look(), text("style"), is_in(BLOCKS, name));
        look.is_unseen |= is_in(UNSEEN, name);
        look.is_hidden |= attribute("hidden").is_some();
        look.is_unseen |= name == "option" && attribute("selected").is_none();
        look.font.is_raised |= name == "sup";
        look.font.is_shifted |= name == "sub";
        look.font.is_struck |= matches!(name, "s" | "del" | "strike");
        look.keeps_spaces |= name == "pre";
        look.symbols = attribute("face").map_or(look.symbols, |face| SymbolFont::named(&face));
        look.apply(&(self.sheet.declarations(name, &text("class"), &text("id")) + &style));
        if !look.is_unseen {
            if is_block {
                self.end_line();
            }
            let is_checked = attribute("checked").is_some();
            match (name, text("type").as_str()) {
                ("table", _) => self.body.open_table(),
                ("td" | "th", _) => self.body.open_cell(),
                ("img", _) => self.body.text(PICTURE, look.shown_font()),
                ("hr", _) => self.body.end_paragraph(),
                ("br", _) => self.body.text("\n", Default::default()),
                ("input", "checkbox" | "radio") => {
                    self.body.text(if is_checked { "☒" } else { "☐" }, look.shown_font())
                }
                ("input", "" | "text" | "number") => {
                    self.body.text(&attribute("value").unwrap_or_default(), look.shown_font())
                }
                // Word writes a tab as spaces.
                _ if style.contains("mso-tab-count") => self.body.text("\t", look.shown_font()),
                _ => {}
            }
        }
        let span = |name: &str| attribute(name).and_then(|count| count.trim().parse::<usize>().ok()).unwrap_or(1);
        let rows = Some(span("rowspan")).filter(|&rows| rows > 0).unwrap_or(usize::MAX);
        let reach = Reach { columns: span("colspan"), rows, goes_on: false };
        // Old pages never close their `font` elements.
        let is_spare = !is_block && !look.is_unseen && self.open.len() >= MOST_DEPTH / 2;
        if !(is_in(VOID, name) || is_empty && !is_block || is_spare) {
            self.open.push(Element { name: name.to_owned(), look, reach, is_block });
        }
    }

    pub fn close(&mut self, name: &str) {
        match name {
            "body" | "html" => {}
            _ if is_in(BLOCKS, name) => self.close_within(&[name], &["table"]),
            _ => self.close_within(&[name], &["table", "td", "th"]),
        }
    }

    pub fn text(&mut self, text: &str) {
        let look = self.look();
        if self.open.last().is_some_and(|element| element.name == "style") {
            self.css.push_str(text);
        } else if !look.is_unseen {
            let is_space = |c: char| c.is_ascii_whitespace() && !look.keeps_spaces;
            let seen = |c: char| if c.is_whitespace() { c } else { symbols::seen(c, look.symbols) };
            let text: String = text.chars().map(|c| if is_space(c) { ' ' } else { seen(c) }).collect();
            self.body.text(&if look.keeps_spaces { text.replace("  ", "\t") } else { text }, look.shown_font());
        }
    }

    pub fn check(&self) -> Result<(), Problem> {
        if self.open.len() > MOST_DEPTH {
            Err(too_large(&format!("{MOST_DEPTH} levels of HTML")))
        } else {
            self.body.check()
        }
    }

    pub fn contents(mut self) -> Vec<Content> {
        self.close_from(0);
        self.end_line();
        self.body.contents()
    }
}
