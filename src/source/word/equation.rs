//! Writes an Office Math equation on one line.

use crate::source::workbook::Node;

/// An element that is still open, with the text of each child that has closed.
#[derive(Default)]
struct Element {
    text: String,
    children: Vec<(String, String)>,
}

pub(super) struct Equation {
    open: Vec<Element>,
    is_in_text: bool,
}

/// The properties that hold a sign.
const SIGNS: [&str; 4] = ["begChr", "sepChr", "endChr", "chr"];

impl Equation {
    pub fn new() -> Self {
        Self { open: vec![Element::default()], is_in_text: false }
    }

    /// Gives the text once the equation has closed.
    pub fn visit(&mut self, node: &Node<'_>) -> Option<String> {
        match node {
            Node::Open(name, tag) => {
                self.is_in_text = *name == "t";
                let text = if SIGNS.contains(name) { tag.text("val") } else { String::new() };
                self.open.push(Element { text, children: Vec::new() });
            }
            Node::Text(text) if self.is_in_text => self.open.last_mut()?.text.push_str(text),
            Node::Text(_) => {}
            Node::Close(name) => {
                self.is_in_text = false;
                let element = self.open.pop()?;
                let Some(parent) = self.open.last_mut() else { return Some(element.written(name)) };
                if name.ends_with("Pr") {
                    parent.children.extend(element.children.into_iter().filter(|(name, _)| SIGNS.contains(&&**name)));
                } else {
                    let text = element.written(name);
                    if !text.is_empty() || SIGNS.contains(name) {
                        parent.children.push(((*name).to_owned(), text));
                    }
                }
            }
        }
        None
    }
}

impl Element {
    fn all(&self, name: &str) -> Vec<&str> {
        self.children.iter().filter(|(own, _)| own == name).map(|(_, text)| text.as_str()).collect()
    }

    fn written(&self, name: &str) -> String {
        let or = |name: &str, usual| self.all(name).first().copied().unwrap_or(usual);
        let part = |name: &str| or(name, "");
        let power = || if part("sup").is_empty() { String::new() } else { format!("^{}", grouped(part("sup"))) };
        match name {
            "f" => format!("({})/({})", part("num"), part("den")),
            "rad" if ["", "2"].contains(&part("deg")) => format!("√({})", part("e")),
            "rad" => format!("({})^(1/{})", part("e"), grouped(part("deg"))),
            "sSup" | "sSub" | "sSubSup" => format!("{}{}{}", part("e"), part("sub"), power()),
            "d" => format!("{}{}{}", or("begChr", "("), self.all("e").join(or("sepChr", "|")), or("endChr", ")")),
            "nary" if part("sub").is_empty() => format!("{}{} {}", or("chr", "∫"), power(), part("e")),
            "nary" => format!("{}_{}{} {}", or("chr", "∫"), grouped(part("sub")), power(), part("e")),
            "func" if part("e").starts_with('(') => format!("{}{}", part("fName"), part("e")),
            "func" => format!("{}({})", part("fName"), part("e")),
            "eqArr" => self.all("e").join("\n"),
            "m" => self.all("mr").join("\n"),
            "mr" => self.all("e").join(" "),
            "acc" | "groupChr" => part("e").to_owned(),
            _ => self.children.iter().fold(self.text.clone(), |mut text, (_, next)| {
                // What follows a power must not become part of it.
                let ends_raised = text.trim_end_matches(char::is_alphanumeric).ends_with('^');
                if ends_raised && next.starts_with(char::is_alphanumeric) {
                    text.push(' ');
                }
                text + next
            }),
        }
    }
}

fn grouped(text: &str) -> String {
    let is_one = text.chars().count() == 1 || text.chars().all(|c| c.is_ascii_digit());
    if is_one { text.to_owned() } else { format!("({text})") }
}
