//! Text in runs, some of them raised or struck out.

use super::symbols::{self, SymbolFont};

/// Stands in a text where the document has a picture.
pub(super) const PICTURE: &str = "\u{fffc}";

/// What a font does to the meaning of its text.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Font {
    /// It is struck out or hidden.
    pub is_struck: bool,
    pub is_raised: bool,
    /// It is off the line in another way, such as a subscript.
    pub is_shifted: bool,
    pub symbols: Option<SymbolFont>,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Run {
    pub text: String,
    /// With none, the run is in its cell's font.
    pub font: Option<Font>,
}

/// The text of the runs as the model gives it, and whether all of it is struck out.
pub(super) fn flatten(runs: &[Run], cell_font: Font) -> (String, bool) {
    let font = |run: &Run| run.font.unwrap_or(cell_font);
    let visible = || runs.iter().filter(|run| !run.text.trim().is_empty());
    let is_struck = visible().next().is_some() && visible().all(|run| font(run).is_struck);
    let (mut text, mut was_raised, mut was_shifted) = (String::new(), false, false);
    for run in runs.iter().filter(|run| !run.text.is_empty() && (is_struck || !font(run).is_struck)) {
        let Font { is_raised, is_shifted, symbols, .. } = font(run);
        let seen = |c| if c < ' ' || symbols.is_none() { c } else { symbols::seen(c, symbols) };
        let own: String = run.text.chars().map(seen).collect();
        let joins_digits = text.ends_with(char::is_numeric) && own.starts_with(char::is_numeric);
        let is_raised = is_raised && !own.trim().is_empty() || is_shifted && !was_shifted && joins_digits;
        if is_raised && !was_raised {
            text.push('^');
            text.push_str(own.trim_start());
        } else {
            // A mark before a figure must not become its first digit.
            let ends_mark = was_raised && !is_raised && own.starts_with(char::is_alphanumeric);
            if ends_mark || was_shifted && !is_shifted && joins_digits {
                text.push(' ');
            }
            text.push_str(&own);
        }
        (was_raised, was_shifted) = (is_raised, is_shifted);
    }
    (text, is_struck)
}
