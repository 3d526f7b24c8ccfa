//! What the user says about a document, and what it can still leave open.

use crate::source;

#[derive(Default, Clone)]
pub(crate) struct Options {
    pub source: source::Options,
    /// Each as `Heading=key`.
    pub columns: Vec<String>,
    pub purpose: Purpose,
    /// The user has read the texts that are not understood, and they change nothing.
    pub accepts_unread: bool,
}

#[derive(Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    #[default]
    Assessing,
    /// Rows are independent, so none takes a value from another on a guess.
    Screening,
    /// A figure that could have been worked out from other columns is a claim, even where it does not agree with them.
    Auditing,
    /// As for assessing, with the text kept, so that the rules that it cites can be found.
    Importing,
    /// A cell that cannot be read is kept as it is, to be mended.
    Editing,
}

/// What a doubt in a table is about. But for a column's, each has two answers: no (0) and yes (1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Topic {
    /// Which of its roles a column has.
    Column(usize),
    /// A round figure names a whole band.
    Band,
    /// A row stands for all the bands in its name, and not only for the one that its frequency is in.
    FurtherBands,
    /// What is hidden or struck out counts.
    Withdrawn,
    /// The blank cells of a column were merged with the value beside them.
    Merged(usize),
    /// Powers under like headings are of chains that transmit at once.
    Chains,
    /// The power is that of one chain among those that a column counts.
    Count(usize),
    /// The power is that of one chain, and nothing counts them.
    Uncounted,
    /// The gain is that of one antenna among several that send the same signal.
    ArrayGain,
    /// A column's figure has an input in it already, such as the duty cycle.
    Included(usize),
    /// A column shows the duty cycle, as an average or in decibels.
    Averaged(usize),
    /// A column's measurement has yet to be scaled to the maximum power.
    Unscaled(usize),
    /// A column that may be a result is a measurement, and the tolerance comes on top of it.
    Measured(usize),
    /// The power of a row is of the kind that this column names, or else a note, such as ERP.
    Radiated(Option<usize>),
    /// A note, by its place among the table's statements, holds for the rows.
    Statement(usize),
    /// The figures in a column of text hold for their rows.
    Remark(usize),
    /// A column's printed result is right, though the inputs give less.
    Printed(usize),
    /// A text that is not understood gives the input in this slot its worst case. It is in a column, or else a note.
    UnreadText(usize, Option<usize>),
}

impl Topic {
    pub fn is_precaution(self) -> bool {
        matches!(self, Self::UnreadText(..))
    }
}
