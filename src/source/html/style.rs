//! The little of CSS that changes what text means.

use std::collections::HashMap;

use crate::source::rich::Font;
use crate::source::symbols::SymbolFont;

const PROPERTIES: [&str; 8] = [
    "position",
    "display",
    "visibility",
    "mso-hide",
    "text-decoration",
    "vertical-align",
    "font-family",
    "white-space",
];
const MOST_RULES: usize = 20_000;
const MOST_RULE_BYTES: usize = 1000;

#[derive(Clone, Copy, Default)]
pub(super) struct Look {
    pub font: Font,
    /// It is never shown as text, such as a script.
    pub is_unseen: bool,
    /// A style hides it. Another style may show it again, so its text is kept.
    pub is_hidden: bool,
    pub keeps_spaces: bool,
    pub symbols: Option<SymbolFont>,
}

impl Look {
    pub fn shown_font(&self) -> Font {
        Font { is_struck: self.font.is_struck || self.is_hidden, ..self.font }
    }

    /// Takes on declarations in lower case. Of those for one property, the last wins.
    pub fn apply(&mut self, declarations: &str) {
        let outer = *self;
        for (property, value) in declarations.split(';').filter_map(|it| it.split_once(':')) {
            let value = value.trim().trim_end_matches("!important").trim();
            match property.trim() {
                "display" => self.is_hidden = outer.is_hidden || value == "none",
                "visibility" | "mso-hide" => self.is_hidden |= ["hidden", "collapse", "all"].contains(&value),
                "text-decoration" | "text-decoration-line" => {
                    self.font.is_struck = outer.font.is_struck || value.contains("line-through");
                }
                "vertical-align" => {
                    self.font.is_raised = outer.font.is_raised || value == "super";
                    self.font.is_shifted =
                        outer.font.is_shifted || !["baseline", "top", "middle", "bottom"].contains(&value);
                }
                "position" => self.font.is_shifted |= value == "relative",
                "font-family" => self.symbols = value.split(',').next().and_then(SymbolFont::named),
                "white-space" => self.keeps_spaces = value == "pre",
                _ => {}
            }
        }
    }
}

/// The rules whose selector is one class or one id, such as `.note`, `span.note` and `#note`.
#[derive(Default)]
pub(super) struct Sheet(HashMap<String, String>);

impl Sheet {
    pub fn add(&mut self, css: &str) {
        let css = css.to_lowercase().replace("<!--", "");
        let mut parts = css.split("/*");
        let first = parts.next().unwrap_or_default();
        let css: String = [first].into_iter().chain(parts.filter_map(|it| Some(it.split_once("*/")?.1))).collect();
        let mut depth = 0;
        for rule in css.split('}') {
            // Rules within `@media` are for other screens, or for print.
            if let Some((selectors, declarations)) = rule.split_once('{').filter(|it| depth == 0 && !it.1.contains('{'))
            {
                self.add_rule(selectors, declarations);
            }
            depth = (depth + rule.matches('{').count()).saturating_sub(1);
        }
    }

    fn add_rule(&mut self, selectors: &str, declarations: &str) {
        let matters = |it: &&str| PROPERTIES.iter().any(|property| it.trim_start().starts_with(property));
        let kept: String = declarations.split(';').filter(matters).map(|it| format!("{it};")).collect();
        for selector in selectors.split(',').map(str::trim).filter(|it| it.contains(['.', '#'])) {
            if !kept.is_empty() && self.0.len() < MOST_RULES {
                let own = self.0.entry(selector.to_owned()).or_default();
                if own.len() + kept.len() < MOST_RULE_BYTES {
                    own.push_str(&kept);
                }
            }
        }
    }

    pub fn declarations(&self, element: &str, classes: &str, id: &str) -> String {
        let of_class = |class| [format!(".{class}"), format!("{element}.{class}")];
        let selectors = classes.split_whitespace().take(16).flat_map(of_class).chain([format!("#{id}")]);
        selectors.filter_map(|selector| self.0.get(&selector.to_lowercase())).map(String::as_str).collect()
    }
}
