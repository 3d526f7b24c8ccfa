//! What became of every numeral and every text of a table or a report.

use serde::Serialize;

#[derive(Debug, Default, Serialize)]
pub(crate) struct Account {
    pub figures: Vec<FigureUse>,
    pub unread: Vec<UnreadText>,
}

#[derive(Debug, Serialize)]
pub(crate) struct FigureUse {
    /// The numeral, with its sign and its unit.
    pub text: String,
    pub at: String,
    #[serde(rename = "use")]
    pub kind: Use,
    pub why: &'static str,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Use {
    Input,
    Result,
    Rule,
    Other,
    /// It may be an input, and is tried as one.
    Open,
}

/// A text that was not understood, or a part of the file that was not read.
#[derive(Debug, Serialize)]
pub(crate) struct UnreadText {
    pub text: String,
    pub at: String,
}

impl Use {
    pub fn name(self) -> &'static str {
        match self {
            Self::Input => "input",
            Self::Result => "result",
            Self::Rule => "rule",
            Self::Other => "other",
            Self::Open => "open",
        }
    }
}
