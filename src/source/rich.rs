//! Text in runs, some of them raised or struck out.

/// What a font does to the meaning of its text.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Font {
    pub is_struck: bool,
    pub is_raised: bool,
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
    let (mut text, mut was_raised) = (String::new(), false);
    for run in runs.iter().filter(|run| !run.text.is_empty() && (is_struck || !font(run).is_struck)) {
        let is_raised = font(run).is_raised && !run.text.trim().is_empty();
        if is_raised && !was_raised {
            text.push('^');
            text.push_str(run.text.trim_start());
        } else {
            // A mark before a figure must not become its first digit.
            if was_raised && !is_raised && run.text.starts_with(char::is_alphanumeric) {
                text.push(' ');
            }
            text.push_str(&run.text);
        }
        was_raised = is_raised;
    }
    (text, is_struck)
}
